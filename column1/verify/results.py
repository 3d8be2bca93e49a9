"""The parts of what `verify` finds. The fields are the keys of `--json`."""

from enum import StrEnum
from typing import NamedTuple

Shown = bool | int | float | str | None


class Fault(StrEnum):
    """How a candidate can fail a deck, the gravest first."""

    DESIGN = "design"  # another section, other bars or another verdict
    CRASH = "crash"
    HANG = "hang"
    FLOOD = "flood"
    PRINTOUT = "printout"
    COMMON = "common"  # the same printout, but a swapped subroutine left something else behind


class Failure(NamedTuple):
    """A deck that the candidate failed, and how."""

    fault: Fault
    detail: str  # one line
    deck: str = ""
    our_line: str | None = None  # the first line of the printouts that differs
    their_line: str | None = None
    messages: tuple[str, ...] = ()  # the candidate's last words, as on its standard error
    subroutine: str | None = None  # the swapped one that was running, or the only one


class Divergence(NamedTuple):
    """The first thing that a subroutine leaves different, having been given the same."""

    subroutine: str
    call: int  # which of that subroutine's calls in the deck, from 1
    variable: str  # as in the port: steel.tie_spacing, comments, or "the return value"
    fortran: str | None  # SPACE, DB(3), unit 8; None if the original has no such word
    ours: Shown
    theirs: Shown
    others: tuple[str, ...]  # whatever else differs after that call


class Smallest(NamedTuple):
    """The gravest failure, on a deck made as small as it would go."""

    cards: str
    path: str | None  # where it was saved
    failure: Failure
    divergence: Divergence | None
    beyond_rounding: Divergence | None  # in another arithmetic, the first of more than 0.1%


class Score(NamedTuple):
    """How many of the decks with one feature the candidate passed."""

    feature: str
    passed: int
    decks: int


class LeftOut(NamedTuple):
    """A deck that was not scored, and why."""

    deck: str
    reason: str
