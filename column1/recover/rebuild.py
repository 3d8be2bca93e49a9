"""From a printout to cards for each of its problems, and to what those cards print."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from column1.compare.printout import Printout
from column1.errors import InputError
from column1.facts import Facts
from column1.job import Options
from column1.port.common.flags import Option
from column1.recover import labels, plainer, suspects
from column1.recover.cards import Cards, deck_of
from column1.recover.cover import ROUND_COVERS
from column1.recover.long import LongSearch, are_new_trials, new_trials
from column1.recover.page import Page
from column1.recover.pieces import Piece, continues, pieces
from column1.recover.results import RecoveredProblem, Suspect
from column1.recover.short import ShortSearch
from column1.recover.trials import Printed, Trials, WorkSpent, run_deck

MOST_RUNS = 800  # to find one problem's cards
MOST_RUNS_FOR_SUSPECTS = 1200

_ORPHAN = "it goes on from an earlier problem's cards, and those cannot be found"


@dataclass
class Rebuilt:
    """One problem. `cards` is None if there is a `flaw`."""

    number: int
    piece: Piece
    page: Page  # A short one that goes on from earlier problems begins with their cases.
    flaw: str | None = None
    cards: Cards | None = None
    fixed: Cards | None = None  # before they were made plainer
    matched: bool = False  # in every figure that the search looks at
    suspects: tuple[Suspect, ...] = ()
    runs: int = 0
    printed: Printed | None = None
    foreign: int | None = None  # the first of some lines at its end that are no part of it
    result: RecoveredProblem = field(init=False)

    @property
    def odd_cover(self) -> float | None:
        """A cover that nobody would choose may only be making up for a misread figure."""
        cover = float(self.cards.column.get("DC", 0)) if self.cards and not self.page.long else 0
        return cover if cover and cover not in ROUND_COVERS[self.page.metric] else None

    @property
    def lacks_history(self) -> bool:
        """Whether the page differs from its cards only in lines that an earlier problem decides."""
        return self.matched and self.page.long and are_new_trials(self.result.differences)


class Rebuilder:
    def __init__(self, options: Options, facts: Facts) -> None:
        self._options, self._facts = options, facts
        self.problems: list[Rebuilt] = []

    def rebuild(self, printout: Printout, step: Callable[[], object] | None = None) -> str:
        """Fills `problems`, and returns their deck. `step` is called after each search."""
        for number, piece in enumerate(pieces(printout), 1):
            problem = Rebuilt(number, piece, piece.page, piece.flaw())
            if not problem.flaw:
                (self._long if piece.page.long else self._short)(problem)
            self.problems.append(problem)
            if step:
                step()
        self._run()
        if self._match_leftovers():
            self._run()
        for problem in self.problems:
            problem.result = self._result(problem)
        return deck_of(self._cards(self.problems))

    @staticmethod
    def _cards(problems: Sequence[Rebuilt]) -> list[Cards]:
        return [problem.cards for problem in problems if problem.cards]

    def _kept(self, page: Page) -> list[Rebuilt] | None:
        """The problems whose cards a page keeps, or None if they are not there."""
        kept: list[Rebuilt] = []
        for problem in reversed(self.problems) if continues(page) else ():
            cards = problem.cards
            if not cards or problem.page.long != page.long or len(cards.cases) != len(page.cases):
                return None
            kept.insert(0, problem)
            if cards.option == Option.ALL:
                return kept
        return None if continues(page) else kept

    def _long(self, problem: Rebuilt) -> None:
        if (kept := self._kept(problem.page)) is None:
            problem.flaw = _ORPHAN
            return
        after = self._cards(kept)
        trials = Trials(self._options, MOST_RUNS + len(after))
        search = LongSearch(problem.page, after, trials)
        problem.matched, problem.cards = search.find(), search.nearest
        if not problem.matched:
            trials.most_runs = trials.runs + MOST_RUNS_FOR_SUSPECTS + 1
            echo = LongSearch(problem.page, after, trials)
            echo.as_echoed()
            for each in (echo, search):
                problem.suspects, _ = suspects.in_long(problem.page, each, after, trials)
                if problem.suspects:  # Then the decimals of a search that failed mean nothing.
                    problem.cards = each.nearest
                    break
        problem.runs = trials.runs

    def _short(self, problem: Rebuilt) -> None:
        if (kept := self._kept(problem.page)) is None:
            problem.flaw = _ORPHAN
            return
        if kept:
            problem.page = replace(kept[-1].page, cases=kept[-1].page.cases + problem.page.cases)
        page, trials = problem.page, Trials(self._options, MOST_RUNS)
        search = ShortSearch(page, self._facts, trials)
        problem.matched = search.find()
        problem.fixed = problem.cards = search.nearest
        if kept and not problem.matched:
            problem.flaw, problem.cards, problem.page = _ORPHAN, None, problem.piece.page
        elif not problem.matched or (problem.odd_cover and not self._facts.cover and not kept):
            trials.most_runs = trials.runs + MOST_RUNS_FOR_SUSPECTS // (5 if problem.matched else 1)
            misses = search.first_misses if problem.matched else search.misses
            problem.suspects, nearest = suspects.in_short(page, misses, self._facts, trials)
            if nearest and not problem.matched:
                problem.fixed = problem.cards = nearest
        if problem.matched:
            search.simplify()
            _share_out(search.nearest, [*kept, problem])
        problem.runs = trials.runs

    def _run(self) -> None:
        """The whole deck at once, since each problem finds what the last one left in COMMON."""
        whole = [problem for problem in self.problems if problem.cards]
        for problem in whole:
            assert problem.cards
            try:
                problem.cards.punched()
            except ValueError:
                problem.cards, problem.flaw = None, "one of its figures is too long for a card"
        whole = [problem for problem in whole if problem.cards]
        with suppress(InputError):  # Those that it leaves unprinted are not reprinted.
            runs = run_deck(deck_of(self._cards(whole)), self._name, self._options) if whole else ()
            for problem, printed in zip(whole, runs, strict=False):
                problem.printed = printed

    @property
    def _name(self) -> str:
        return self.problems[0].piece.printout.name

    def _match_leftovers(self) -> bool:
        """A long printout shows whether an earlier design had to be modified, even a short one."""
        changed, trials = False, Trials(self._options, MOST_RUNS + 5 * len(self.problems))
        with suppress(WorkSpent):
            for n, problem in enumerate(self.problems):
                if problem.page.long and problem.matched and problem.printed:
                    wanted, printed = new_trials(problem.page), new_trials(problem.printed.page())
                    if wanted != printed:
                        changed |= self._try_earlier(n, wanted, trials)
        return changed

    def _try_earlier(self, index: int, wanted: int, trials: Trials) -> bool:
        cards, earlier = self.problems[index].cards, self.problems[:index]
        assert cards
        for changes in self._other_histories(earlier, trials):
            after = [changes.get(each.number, each.cards) for each in earlier]
            printed = trials.run(cards, [each for each in after if each])
            if printed and new_trials(printed.page()) == wanted:
                for each, new in zip(earlier, after, strict=True):
                    each.cards = new
                return True
        return False

    def _other_histories(
        self, earlier: Sequence[Rebuilt], trials: Trials
    ) -> Iterator[dict[int, Cards]]:
        """The same, in case an earlier change will do; one step of search; or no search."""
        short = [
            each
            for each, after in zip(earlier, [*earlier[1:], None], strict=False)
            if each.matched and each.fixed and not (after and continues(after.piece.page))
            if not continues(each.piece.page)
        ]
        yield {}
        for problem in reversed(short):
            assert problem.fixed
            for cards in plainer.with_rejected_trials(problem.page, problem.fixed):
                if ShortSearch(problem.page, self._facts, trials).attempt(cards):
                    yield {problem.number: cards}
        yield {problem.number: problem.fixed for problem in short if problem.fixed}

    def _result(self, problem: Rebuilt) -> RecoveredProblem:
        piece, page, cards = problem.piece, problem.page, problem.cards
        result = RecoveredProblem(problem.number, piece.page.title, piece.line, False, problem.flaw)
        if cards is None:
            return result
        differences, doubts, problem.foreign = piece.compared(
            problem.printed.text if problem.printed else ""
        )
        trials = Trials(self._options, float("inf"))
        if page.long:
            fields = tuple(labels.of_long(page, cards))
        else:
            fields = tuple(
                labels.of_short(page, cards, self._facts, trials, matched=problem.matched)
            )
        return replace(
            result,
            reprinted=not (differences or doubts),
            long_output=page.long,
            section=labels.choice_of(cards) if cards.option <= Option.CONCRETE else None,
            fields=fields,
            differences=differences,
            doubts=doubts,
            suspects=problem.suspects if differences or doubts or problem.matched else (),
            runs=problem.runs + trials.runs,
        )


def _share_out(cards: Cards, problems: Sequence[Rebuilt]) -> None:
    """Give each problem its own load cases. All but the first keep the column's cards."""
    count = len(cards.cases) // len(problems)
    for n, problem in enumerate(problems):
        cases, option = cards.cases[n * count :][:count], Option.LOADS if n else Option.ALL
        problem.cards = Cards({**cards.column, "HEADING": problem.piece.page.title}, cases, option)
