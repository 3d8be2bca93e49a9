"""Colour at a terminal, for everything that prints in colour."""

import os
from enum import StrEnum
from typing import TextIO


class Colour(StrEnum):
    """Each value is the parameter of an ANSI escape sequence."""

    BOLD = "1"
    RED = "31"
    GREEN = "32"
    YELLOW = "33"
    MAGENTA = "35"
    CYAN = "36"


def paint(text: str, *colours: Colour, on: bool = True) -> str:
    """`text` in these colours, or just as it is unless colour is `on`."""
    return f"\x1b[{';'.join(colours)}m{text}\x1b[m" if on and colours else text


def wants_colour(stream: TextIO) -> bool:
    """Only a terminal does, and NO_COLOR or a dumb one turns it off."""
    plain = os.environ.get("NO_COLOR") or os.environ.get("TERM", "dumb") == "dumb"
    return stream.isatty() and not plain
