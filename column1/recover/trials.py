"""Running candidate decks, within a limit on work."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from column1 import api
from column1.arithmetic.ieee import FLOAT64
from column1.devices.text import Source
from column1.errors import InputError
from column1.job import Options
from column1.port.added.results import LoadCase, Problem
from column1.recover.cards import Cards, deck_of
from column1.recover.page import Page
from column1.recover.reader import read_run

_SECTIONS_IN_A_RUN = 10  # A design that tries this many sections counts as one run more.


class WorkSpent(Exception):
    """A search has had all its runs."""


class Printed(NamedTuple):
    """What COLUMN1 made of one problem."""

    problem: Problem
    text: str

    def page(self) -> Page:
        return read_run(self.text)


def run_deck(deck: str, name: str, options: Options) -> Iterator[Printed]:
    pages: list[str] = []
    for problem in api.stream(api.make_job(Source(name, deck), options, pages.append, _ignore)):
        yield Printed(problem, "".join(pages))
        pages.clear()


def _ignore(notice: object) -> None:
    """Each problem keeps its own notices."""


class Trials:
    """Counts runs and never looks at a clock, so every machine gives the same answer."""

    def __init__(self, options: Options, most_runs: float) -> None:
        self.options, self.most_runs = options, most_runs
        self.runs = 0

    def run(self, cards: Cards, after: Sequence[Cards] = ()) -> Printed | None:
        """None if the cards cannot be punched or read."""
        return self._run([*after, cards], self.options)

    def probe(self, cards: Cards) -> Sequence[LoadCase]:
        """The load cases of cards that ask a question, and so need not match to the last bit."""
        printed = self._run([cards], self.options._replace(arithmetic=FLOAT64))
        return printed.problem.cases if printed else ()

    def _run(self, problems: Sequence[Cards], options: Options) -> Printed | None:
        if self.runs >= self.most_runs:
            raise WorkSpent
        self.runs += len(problems)
        try:
            printed = list(run_deck(deck_of(problems), "candidate", options))
        except (InputError, ValueError):
            return None
        cases = [case for each in printed for case in each.problem.cases]
        self.runs += sum(case.trials for case in cases) // _SECTIONS_IN_A_RUN
        return printed[-1] if len(printed) == len(problems) else None
