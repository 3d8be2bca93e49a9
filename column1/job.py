"""What a program is given when it runs, and what it must provide."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import datetime
from enum import StrEnum
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from column1.arithmetic.machine import Arithmetic
from column1.devices.cards import Card
from column1.devices.printer import Printer
from column1.devices.reader import CardReader
from column1.devices.terminal import Terminal
from column1.errors import InputError
from column1.notices import Level, Notice, Notify

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Each program has its own frozen dataclass for a finished problem. Its fields are its JSON.
Problem = Any
Read = TypeVar("Read")


class Edition(StrEnum):
    """Where a listing disagrees with its own results, which of the two to follow."""

    AS_RUN = "as-run"
    AS_LISTED = "as-listed"


class Options(NamedTuple):
    """The options of `run`, checked, with the program's defaults filled in."""

    program: str
    arithmetic: Arithmetic | None  # None for a program whose machine has a number type of its own
    edition: Edition
    clock: datetime
    asa: bool
    strict: bool
    iterations: int | None
    encoding: str | None
    sheet: str | None = None  # of a workbook


class Job(NamedTuple):
    """One run of one deck: its options and its devices."""

    options: Options
    reader: CardReader
    printer: Printer
    notify: Notify
    trace: Callable[[str], object] | None  # takes one line; None when nobody is watching
    punch: Callable[[str], object]  # takes one card
    # If the cards were punched from a schedule, rewords a notice to name its row.
    locate: Callable[[Notice], Notice] = lambda notice: notice
    wants_results: bool = True  # If not, the program may yield anything for a problem.

    def tell(
        self, level: Level, name: str, message: str, problem: int, case: int | None = None
    ) -> None:
        """Give a notice about a problem. One at the level ERROR makes the exit status 2."""
        self.notify(Notice(level, name, message, self.reader.name, problem, case))


class Explained(NamedTuple):
    """A card for `explain`, with the units and defaults that depend on the cards before it."""

    card: Card
    units: Mapping[str, str] | None = None  # by field name, in place of the layout's
    defaults: Mapping[str, str] | None = None


def as_read(problems: Iterator[Problem], cards: list[Read]) -> Iterator[Read]:
    """For `explain`: what working the problems adds to `cards`, up to and with one at fault."""
    try:
        for _ in problems:
            yield from cards
            cards.clear()
    except InputError:
        yield from cards
        raise
    yield from cards


class Program(NamedTuple):
    """One of the old programs. `column1.programs` says where to find each."""

    # Prints each problem and then yields it. Bad input raises InputError; a problem that
    # cannot finish gives an ERROR notice, and the next one runs.
    run: Callable[[Job], Iterator[Problem]]
    # Reads the same cards, and computes nothing.
    explain: Callable[[Job], Iterator[Explained]]
    # Its own machine first. Any name but ibm370, float32 and float64 is for show, and stands alone.
    arithmetics: tuple[str, ...]
    editions: tuple[Edition, ...] = (Edition.AS_RUN,)
    takes: frozenset[str] = frozenset()  # which of "iterations" and "punch" apply
    # Like `run`, at a terminal. The job's printer takes the hard copy.
    converse: Callable[[Job, Terminal], Iterator[Problem]] | None = None
    # Draws finished problems on an empty figure, and sets its size.
    plot: Callable[[Sequence[Problem], "Figure"], None] | None = None
