"""What `verify` finds. The fields are the keys of `--json`."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple

from column1.documents import document
from column1.notices import Notice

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
    fault: Fault
    detail: str  # one line
    deck: str = ""
    our_line: str | None = None  # the first line of the printouts that differs
    their_line: str | None = None
    messages: tuple[str, ...] = ()  # the candidate's last words, as on its standard error
    subroutine: str | None = None  # the swapped one that crashed, hung or flooded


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
    feature: str
    passed: int
    decks: int


class LeftOut(NamedTuple):
    deck: str
    reason: str


@dataclass(frozen=True)
class Verification:
    """The outcome of `verify`. It is true when the candidate passed every deck."""

    candidate: str
    seed: int
    decks: int  # how many were scored
    passed: int
    features: list[Score]
    failures: list[Failure]
    smallest: Smallest | None
    left_out: list[LeftOut]
    notices: list[Notice]

    @property
    def same(self) -> bool:
        return self.passed == self.decks > 0

    @property
    def status(self) -> int:
        """The command's exit status: 0 same, 1 different."""
        return int(not self.same)

    def __bool__(self) -> bool:
        return self.same

    def __str__(self) -> str:
        from column1.verify.report import render

        return render(self)

    def to_dict(self) -> dict[str, Any]:
        """What `column1 verify --json` prints."""
        return document("verify", same=self.same, **vars(self))
