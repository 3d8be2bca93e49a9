"""The holes that a keypunch makes for each character, as rows of the card."""

from collections.abc import Mapping
from typing import NamedTuple

ROWS = (12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9)  # from the top of the card
Holes = tuple[int, ...]


class Keypunch(NamedTuple):
    name: str
    holes: Mapping[str, Holes]


def _run(characters: str, zone: Holes, first: int, *below: int) -> dict[str, Holes]:
    """Characters that share their zone punches, and step down the card one row at a time."""
    return {each: (*zone, row, *below) for row, each in enumerate(characters, first)}


_COMMON = (
    {" ": (), "-": (11,)}
    | _run("0123456789", (), 0)
    | _run("ABCDEFGHI", (12,), 1)
    | _run("JKLMNOPQR", (11,), 1)
    | _run("/STUVWXYZ", (0,), 1)
)
# The System/370's. Lower case had no key, but had a code.
IBM_029 = Keypunch(
    "IBM 029",
    _COMMON
    | {"&": (12,)}
    | _run(":#@'=\"", (), 2, 8)
    | _run("¢.<(+|", (12,), 2, 8)
    | _run("!$*);¬", (11,), 2, 8)
    | _run("\\,%_>?", (0,), 2, 8)
    | _run("abcdefghi", (12, 0), 1)
    | _run("jklmnopqr", (12, 11), 1)
    | _run("~stuvwxyz", (11, 0), 1),
)
# The IBM 1620's, with the FORTRAN keyboard
IBM_026 = Keypunch(
    "IBM 026",
    _COMMON
    | {"+": (12,)}
    | _run("=@", (), 3, 8)
    | _run(".)", (12,), 3, 8)
    | _run("$*", (11,), 3, 8)
    | _run(",(", (0,), 3, 8),
)


def keypunch_for(program: str) -> Keypunch | None:
    """None for the Apple II, whose lines were typed."""
    if program == "rccolumn":
        return None
    return IBM_026 if program.startswith("ibm1620") else IBM_029
