"""What a comparison is asked to overlook, and what it finds."""

from collections import Counter
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from column1.errors import UsageError
from column1.notices import Level, Notice
from column1.records import GrownTuple
from column1.scan.results import Box


@dataclass(frozen=True)
class Rules:
    """How strict a comparison is."""

    ocr: bool = False
    exact: bool = False
    last_digit: int = 0

    def __post_init__(self) -> None:
        if type(self.last_digit) is not int or self.last_digit < 0:
            raise UsageError(f"--last-digit must be a whole number from 0, not {self.last_digit!r}")
        if self.exact and (self.ocr or self.last_digit):
            raise UsageError("--exact ignores nothing, so it cannot go with --ocr or --last-digit")


class Kind(StrEnum):
    NUMBER = "number"  # an overflowed field counts as one
    WORDS = "words"
    MISSING = "missing"  # only in the archived printout
    EXTRA = "extra"  # only in the other
    MISSING_PROBLEM = "missing-problem"
    EXTRA_PROBLEM = "extra-problem"
    SPACING = "spacing"  # only an exact comparison reports it


class Ignored(StrEnum):
    SPACING = "spacing"
    BLANK_LINES = "blank-lines"
    RULES = "rules"
    CARRIAGE_CONTROL = "carriage-control"
    CLOCK_LINES = "clock-lines"
    PAGE_BREAKS = "page-breaks"


class Damage(StrEnum):
    """What a scan does to text without changing what it says."""

    LINES = "lines"
    BLANKS = "blanks"
    TABS = "tabs"
    MARKUP = "markup"
    PUNCTUATION = "punctuation"
    LOOK_ALIKES = "look-alikes"
    CASE = "case"
    SPECKS = "specks"
    HOLES = "holes"
    RULES = "rules"
    SPELLING = "spelling"
    PAGE_NUMBERS = "page-numbers"


class Doubt(StrEnum):
    """Why a place is neither the same nor different until somebody has looked at the paper."""

    UNSURE = "unsure"  # The reader of the scan said so.
    UNREADABLE = "unreadable"  # No program prints what was read.
    STRAY = "stray"  # It may be a speck or a hole, and it may be print.
    SIMILAR_DIGIT = "similar-digit"  # as 8 is to 0, in text that has other misreadings
    MOVED = "moved"  # The line is there, but may have been read out of order.


class Spot(NamedTuple):
    """A place on a page of a scan."""

    page: int  # of the file, from 1
    line: int  # on that page, from 1 at the first print
    box: Box


class Span(NamedTuple):
    """Characters of one line. Where a side lacks the text, an empty span shows where."""

    line: int
    column: int  # from 1, not counting carriage control
    length: int
    spot: Spot | None = None  # only in a scan


class Place(NamedTuple):
    """One side of a difference. Where this side lacks the text, the place is the nearest line."""

    problem: int
    page: int  # as the heading prints it; without headings, counted from the start of the file
    line: int  # of the file
    value: str | None  # None where this side lacks it
    text: str  # the whole line


@dataclass(frozen=True)
class Difference(GrownTuple):
    """One place where the printouts differ, or may."""

    _fields = ("kind", "verdict", "heading", "quantity", "archived", "other", "relative_change")

    kind: Kind
    verdict: bool  # whether it changes what the program concluded
    heading: str  # of the problem, where the program prints one
    quantity: str
    archived: Place
    other: Place
    relative_change: float | None = None  # (other - archived) / |archived|
    doubt: Doubt | None = None
    archived_spans: tuple[Span, ...] = ()
    other_spans: tuple[Span, ...] = ()


class Alternative(NamedTuple):
    """The deck run again, in another arithmetic or edition."""

    arithmetic: str
    edition: str
    same: bool
    differences: int | None  # None if the run did not finish


@dataclass
class Tally:
    """The counts that a comparison keeps as it goes."""

    numbers: int = 0
    tolerated: int = 0
    overflows: int = 0
    ignored: Counter[Ignored] = field(default_factory=Counter)
    damage: Counter[Damage] = field(default_factory=Counter)
    confusable: set[Difference] = field(default_factory=set)  # numbers such as 208. for 200.


@dataclass(frozen=True)
class Findings:
    """What a comparison found. It is true when the printouts are the same."""

    archived: str  # the names of the two
    other: str
    rules: Rules
    differences: list[Difference]  # changed verdicts first, then in the order of the printout
    numbers_compared: int
    numbers_tolerated: int  # unequal, but within `last_digit`
    overflows: int  # fields of asterisks on both sides, whose values nobody knows
    ignored: dict[Ignored, int]  # lines, in both printouts together
    damage: dict[Damage, int]
    alternatives: list[Alternative] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    doubts: list[Difference] = field(default_factory=list)  # places to look up on the paper

    @property
    def ok(self) -> bool:
        """Whether every problem of the deck finished, and every page of a scan was read."""
        return all(notice.level is not Level.ERROR for notice in self.notices)

    @property
    def same(self) -> bool:
        return self.ok and not self.differences and not self.doubts

    @property
    def status(self) -> int:
        """The command's exit status: 0 same, 1 different or doubtful, 2 trouble."""
        return int(not self.same) if self.ok else 2

    def __bool__(self) -> bool:
        return self.same
