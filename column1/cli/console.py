"""Standard output, standard error, and the files that stand in for them."""

import errno
import io
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout, suppress
from pathlib import Path
from typing import IO, Any, TextIO, cast

from column1.colour import Colour, paint, wants_colour
from column1.devices.files import descriptor, replacing
from column1.errors import Column1Error
from column1.notices import Level, Notice

_COLOURS = {
    Level.ERROR: (Colour.BOLD, Colour.RED),
    Level.UNSAFE: (Colour.BOLD, Colour.MAGENTA),
    Level.WARNING: (Colour.BOLD, Colour.YELLOW),
    Level.NOTE: (Colour.CYAN,),
}
# Windows gives EINVAL for a closed pipe.
_NOBODY_READS = (errno.EPIPE, errno.EINVAL, errno.EBADF, errno.ECONNRESET)


class _Guarded:
    """A standard stream that outlives its reader.

    What is written after `| head` has left goes nowhere, and the command carries on. To stop there
    would leave files stale and errors unreported, and to exit with 0 would be a false all-clear.
    """

    def __init__(self, stream: IO[Any], *, essential: bool) -> None:
        self._stream = stream
        self._essential = essential  # whether any other failure, such as a full disk, is an error
        self._is_terminal = stream.isatty()
        self.abandoned = False

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    @property
    def buffer(self) -> "_Guarded":
        self.flush()
        return _Guarded(cast(TextIO, self._stream).buffer, essential=self._essential)

    def write(self, text: str | bytes) -> int:
        self._attempt(self._stream.write, text)
        return len(text)

    def writelines(self, lines: Iterable[str]) -> None:
        for line in lines:
            self.write(line)

    def flush(self) -> None:
        self._attempt(self._stream.flush)

    def _attempt(self, action: Callable[..., object], *arguments: object) -> None:
        try:
            if not self.abandoned:
                action(*arguments)
        except OSError as error:
            self.abandoned = True
            with suppress(OSError), Path(os.devnull).open("wb") as nowhere:
                os.dup2(nowhere.fileno(), self._stream.fileno())  # for Python's own last flush
            closed = isinstance(error, BrokenPipeError) or error.errno in _NOBODY_READS
            if self._essential and not (closed or self._is_terminal):
                reason = (error.strerror or str(error)).lower()
                raise Column1Error(f"cannot write to standard output: {reason}") from None


@contextmanager
def guarded_streams() -> Iterator[None]:
    """Inside this, standard output and error take any text, whether or not they are open."""
    with ExitStack() as stack:
        for stream, redirect in ((sys.stdout, redirect_stdout), (sys.stderr, redirect_stderr)):
            if stream is None or stream.closed:
                stream = stack.enter_context(Path(os.devnull).open("w"))
            if isinstance(stream, io.TextIOWrapper):
                encoding = None if stream.isatty() else "utf-8"
                stream.reconfigure(encoding=encoding, errors="replace")
            guarded = cast(TextIO, _Guarded(stream, essential=redirect is redirect_stdout))
            stack.enter_context(redirect(guarded))
            stack.callback(_last_flush, guarded)
        yield


def _last_flush(stream: TextIO) -> None:
    with suppress(Column1Error):  # Only a command that has failed already leaves anything.
        stream.flush()


def nobody_is_reading() -> bool:
    """Whether standard output is a pipe that its reader has closed."""
    return getattr(sys.stdout, "abandoned", False)


def report(notice: Notice) -> None:
    """Print a notice on standard error, after the pages that came before it."""
    text = str(notice)
    if wants_colour(sys.stderr):
        text = text.replace(notice.level, paint(notice.level, *_COLOURS[notice.level]), 1)
    sys.stdout.flush()
    print(text, file=sys.stderr, flush=True)


class Reporter:
    """Prints notices as they come, and remembers whether one was an error."""

    def __init__(self, *, quiet: bool = False) -> None:
        self.quiet = quiet
        self.failed = False

    def __call__(self, notice: Notice) -> None:
        self.failed |= notice.level is Level.ERROR
        if not self.quiet or notice.level in (Level.ERROR, Level.UNSAFE):
            report(notice)

    @property
    def status(self) -> int:
        return 2 if self.failed else 0


def is_stdout(name: str | None) -> bool:
    """Whether what is written to this name goes to standard output."""
    return name is None or name == "-" or descriptor(Path(name)) == 1


@contextmanager
def output(name: str | None) -> Iterator[Callable[[str], object]]:
    """Where a command's text goes. A file is replaced whole, and not at all if it gets nothing."""
    if is_stdout(name):
        yield sys.stdout.write
        return
    with binary_output(name) as write:
        yield lambda text: write(text.encode(errors="replace"))


@contextmanager
def binary_output(name: str | None) -> Iterator[Callable[[bytes], object]]:
    """`output`, for bytes."""
    if name is None or is_stdout(name):
        yield sys.stdout.buffer.write
        return
    with replacing(Path(name)) as draft:
        draft.keep = False

        def write(data: bytes) -> None:
            draft.keep |= bool(data)
            draft.stream.write(data)

        yield write
