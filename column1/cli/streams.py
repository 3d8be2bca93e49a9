"""Keeping a command going when its streams are closed, and letting it tidy up when it is killed."""

import errno
import io
import os
import signal
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout, suppress
from pathlib import Path
from typing import IO, Any, TextIO, cast

from column1.errors import Column1Error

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
    # Fill any closed descriptor, or the next file to be opened would get a library's warnings.
    while (spare := os.open(os.devnull, os.O_RDWR)) <= 2:
        pass
    os.close(spare)
    with ExitStack() as stack:
        for stream, redirect in ((sys.stdout, redirect_stdout), (sys.stderr, redirect_stderr)):
            if stream is None or getattr(stream, "closed", False):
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


@contextmanager
def on_signals(handler: Callable[[int, Any], object]) -> Iterator[None]:
    """Handle Ctrl-C, being killed and losing the terminal, unless they are being ignored."""
    with ExitStack() as stack:
        for name in ("SIGINT", "SIGTERM", "SIGHUP"):
            number = getattr(signal, name, None)
            if number and signal.getsignal(number) in (signal.SIG_DFL, signal.default_int_handler):
                with suppress(ValueError):  # Only the main thread may do this.
                    stack.callback(signal.signal, number, signal.signal(number, handler))
        yield
