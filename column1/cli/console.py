"""Standard output, standard error, and the files that stand in for them."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from column1.colour import Colour, paint, wants_colour
from column1.devices.files import replacing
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
    with despite_closed_pipe(sys.stderr):
        print(text, file=sys.stderr)


def discard(stream: TextIO) -> None:
    """Send the rest of a stream nowhere, so that even Python's last flush is quiet."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


@contextmanager
def despite_closed_pipe(stream: TextIO) -> Iterator[None]:
    """Carry on if the reader leaves. The usual exit with 0 could be taken for an all-clear."""
    try:
        yield
        stream.flush()
    except BrokenPipeError:
        discard(stream)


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


@contextmanager
def output(name: str | None) -> Iterator[Callable[[str], object]]:
    """Where a command's text goes. A file that gets nothing stays as it was."""
    if name is None or name == "-":
        yield sys.stdout.write
        return
    with replacing(Path(name)) as draft:
        draft.keep = False

        def write(text: str) -> None:
            draft.keep = True
            draft.write(text)

        yield write
