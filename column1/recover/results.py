"""What `recover` found. The fields of these types are the keys of `recover --json`."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from column1.compare.results import Difference
from column1.devices.cards import Value


class Origin(StrEnum):
    READ = "read"  # The page prints it.
    INFERRED = "inferred"  # The page narrows it to a range.
    ASSUMED = "assumed"  # The page says nothing of it.
    SUPPLIED = "supplied"  # The user gave it.


class Label(NamedTuple):
    """One field of the recovered deck. A value of 0 is a blank, which takes the default."""

    field: str
    case: int | None  # None for the column's own cards
    value: Value
    origin: Origin
    range: tuple[float, float] | None = None
    note: str = ""


class Choice(StrEnum):
    """How the recovered deck arrives at the printed section."""

    SEARCHED = "searched"  # COLUMN1's own search finds the size and the bars again.
    BARS_SEARCHED = "bars-searched"  # The size is entered, and its search finds the bars.
    FIXED = "fixed"  # The cards leave it no choice.


class Suspect(NamedTuple):
    """A number that may be misread or altered. With `expected` there, the page is reprinted."""

    quantity: str
    case: int | None
    line: int  # of the file
    printed: str
    expected: str


@dataclass(frozen=True)
class RecoveredProblem:
    number: int  # in the printout, counting fragments
    heading: str
    line: int  # where it begins in the file
    reprinted: bool = False
    unrecovered: str | None = None  # why there are no cards for it
    long_output: bool = False
    section: Choice | None = None
    fields: tuple[Label, ...] = ()
    differences: tuple[Difference, ...] = ()  # between the page and what its cards print
    doubts: tuple[Difference, ...] = ()  # places in a scan to look up on the paper
    suspects: tuple[Suspect, ...] = ()  # the likeliest first
    runs: int = 0  # of COLUMN1, that the search took
