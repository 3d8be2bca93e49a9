"""Standard output, standard error, and the files that stand in for them."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from column1.colour import Colour, paint, wants_colour
from column1.devices.files import descriptor, replacing
from column1.notices import Level, Notice

_COLOURS = {
    Level.ERROR: (Colour.BOLD, Colour.RED),
    Level.UNSAFE: (Colour.BOLD, Colour.MAGENTA),
    Level.WARNING: (Colour.BOLD, Colour.YELLOW),
    Level.NOTE: (Colour.CYAN,),
}


def report(notice: Notice) -> None:
    """Print a notice on standard error, after the pages that came before it."""
    text = str(notice)
    if wants_colour(sys.stderr):
        text = text.replace(notice.level, paint(notice.level, *_COLOURS[notice.level]), 1)
    sys.stdout.flush()
    print(text, file=sys.stderr, flush=True)


class Reporter:
    """Prints notices as they come, and remembers whether one was an error, or unsafe."""

    def __init__(self, *, quiet: bool = False) -> None:
        self.quiet = quiet
        self.failed = self.unsafe = False

    def __call__(self, notice: Notice) -> None:
        self.failed |= notice.level is Level.ERROR
        self.unsafe |= notice.level is Level.UNSAFE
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
