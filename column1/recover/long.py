"""The search for cards that reprint a long printout, which echoes all but some decimals."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from difflib import SequenceMatcher
from functools import cache, partial
from itertools import pairwise
from operator import itemgetter
from random import Random

from column1.compare.results import Difference
from column1.devices.cards import Layout, Value
from column1.port.common import layouts
from column1.port.common.flags import Option
from column1.port.reinf1 import NEW_TRIAL
from column1.recover.cards import DEFAULTS, Cards, Fields
from column1.recover.page import Block, Figure, Page
from column1.recover.phrases import END_MOMENTS
from column1.recover.reader import pattern_of
from column1.recover.trials import Trials, WorkSpent

Miss = tuple[Figure | None, str | None]  # a number on the page, and what the cards print for it

LOADS = ("PD", "PL", *END_MOMENTS)
_SUMS = {"PU": LOADS[:2], "MUX": LOADS[2:6], "MUY": LOADS[6:]}
_FIRST_WORDS = {
    Option.ALL: "CODE",
    Option.CONCRETE: "SHAPE",
    Option.STEEL: "RFACE",
    Option.STABILITY: "BENDING",
}
_NUMBER = re.compile(r"-?\d+\.?\d*")
_PASSES, _ROUNDS = 8, 40  # A pass gives the loads so many rounds at a time.
_DRAWS = 300  # for loads with the printed sums
_FAR = 60  # units of the last place, beyond which one miss is as bad as another
# The decimals that a field is likely to have lost, as a share of the last place printed.
_LOST = {
    "DC": (-0.5, 0.25, -0.25, 0.4, -0.4, 0.3, -0.3, 0.2, -0.2, 0.1, -0.1),
    "R": (-0.33, 0.33, -0.5, 0.4, -0.4, 0.15, -0.15),
    **dict.fromkeys(("CX", "CY", "CXINCR", "CYINCR"), (-0.5, 0.25, -0.25)),
    **dict.fromkeys(("WC", "LUX", "LUY"), (-0.5, 0.4, -0.4, 0.2, -0.2)),
}


def option_of(page: Page) -> Option:
    """The echo begins at the first card that was read."""
    echoed = (option for option, word in _FIRST_WORDS.items() if word in page.column)
    return next(echoed, Option.LOADS)


def echoed_cards(page: Page) -> Cards:
    column = {"HEADING": page.title, **_fields(page.column, layouts.COLUMN_CARDS)}
    column |= {name: page.cases[0][name] for name in ("SPU", "SPC")}
    for name in ("BSMIN", "BSMAX"):
        if name in page.column and f"DEFAULT {name}" in page.column:
            column[name] = 0 if column[name] == DEFAULTS[name][page.metric] else 2
    cases = [_fields(case, layouts.LOAD_CARDS) for case in page.cases]
    return Cards(column, cases, option_of(page))


def _fields(block: Block, cards: Sequence[Layout]) -> dict[str, Value]:
    names = [field.name for card in cards for field in card.fields if field.name in block]
    return {name: block.words.get(name, block[name]) for name in names}


class LongSearch:
    """`after` are the problems whose cards this one keeps."""

    def __init__(self, page: Page, after: Sequence[Cards], trials: Trials) -> None:
        self._page, self._after, self._trials = page, after, trials
        self._numbers = _numbers(page)
        self.nearest = echoed_cards(page)
        self.misses: list[list[Miss]] = []  # for the column, and then for each load case

    @property
    def distance(self) -> float:
        return sum(map(_size, self.misses)) if self.misses else float("inf")

    def as_echoed(self) -> bool:
        return self._attempt(self.nearest)

    def find(self) -> bool:
        """A decimal that brings the cards nearer may be wrong, and block the right ones. So each
        pass starts again from the echo, and they take turns to begin with the column."""
        random, ends = Random(0), []
        with suppress(WorkSpent):
            if self.as_echoed():
                return True
            echo, loads = (self.nearest, self.misses), partial(self._restore_loads, random)
            steps: list[Callable[[], bool]] = [self._restore_column, loads]
            if not all(map(_has_printed_sums, self._page.cases)):
                steps.reverse()  # The loads have lost decimals for certain.
            for _ in range(_PASSES):
                self.nearest, self.misses = echo
                if any(step() for step in steps * 2):
                    self._drop_needless(echo[0])
                    return True
                ends.append((self.distance, self.nearest, self.misses))
                steps.reverse()
        ends.append((self.distance, self.nearest, self.misses))
        distance, self.nearest, self.misses = min(ends, key=itemgetter(0))
        return not distance

    def _drop_needless(self, echo: Cards) -> None:
        for name, value in echo.column.items():
            plainer = self.nearest.changed({name: value})
            if plainer != self.nearest and not any(self._misses(plainer)):
                self.nearest = plainer

    def _misses(self, cards: Cards) -> list[list[Miss]]:
        printed = self._trials.run(cards, self._after)
        theirs = (_numbers(printed.page()) if printed else []) + [[]] * len(self._numbers)
        return [list(_unlike(*pair)) for pair in zip(self._numbers, theirs, strict=False)]

    def _attempt(self, cards: Cards, misses: list[list[Miss]] | None = None) -> bool:
        """`misses` are those of the cards, if they have been run already."""
        misses = misses or self._misses(cards)
        if sum(map(_size, misses)) < self.distance:
            self.nearest, self.misses = cards, misses
        return not self.distance

    def _restore_column(self) -> bool:
        # A circle's R is not echoed, but one above 1 is complained of.
        if self._page.column.words.get("SHAPE") == "C" and self._attempt(
            self.nearest.changed({"R": 2})
        ):
            return True
        for name, shares in _LOST.items():
            figure = self._page.column.figures.get(name)
            for share in (*shares, 0) if figure and figure.value else ():
                assert figure and figure.decimals is not None
                value = round(figure.value + share / 10**figure.decimals, 3)
                cards = self.nearest.changed({name: value})
                if cards != self.nearest and self._attempt(cards):
                    return True
        return False

    def _restore_loads(self, random: Random) -> bool:
        """Give each case that is not yet met other tenths, and keep those that bring it nearer."""
        for _ in range(_ROUNDS):
            cases = self.nearest.cases
            rows = zip(self._page.cases, cases, self.misses[1:], strict=True)
            tried = [
                _with_tenths(block, case, random) if misses else case
                for block, case, misses in rows
            ]
            now = self._misses(self.nearest._replace(cases=tried))
            pairs = zip(tried, cases, now[1:], self.misses[1:], strict=True)
            kept = [
                new if _size(after) < _size(before) else old for new, old, after, before in pairs
            ]
            if kept != cases and self._attempt(
                self.nearest._replace(cases=kept), now if kept == tried else None
            ):
                return True
        return False


def _size(misses: Sequence[Miss]) -> float:
    """A near miss counts for less, so that the search can tell when it is getting closer."""
    total = 0.0
    for figure, printed in misses:
        if figure and printed:
            last_place = 10.0 ** -len(printed.partition(".")[2])
            total += math.log(2 + min(abs(figure.value - float(printed)) / last_place, _FAR))
        else:
            total += math.log(_FAR)
    return total


def _fits(block: Block, total: str, values: Sequence[float]) -> bool:
    dead, live = (1, 1) if block.words["FACT"] == "F" else (1.4, 1.7)
    ends = zip(values[::2], values[1::2], strict=True)
    return abs(max(abs(dead * one + live * other) for one, other in ends) - block[total]) <= 0.5


def _has_printed_sums(block: Block) -> bool:
    return all(_fits(block, total, [block[n] for n in names]) for total, names in _SUMS.items())


def _with_tenths(block: Block, case: Fields, random: Random) -> Fields:
    """Loads that round to the echoed ones, and whose sums round to PU, MUX and MUY."""
    fields = dict(case)
    for total, names in _SUMS.items():
        present = [float(case.get(name, 0)) for name in names]
        if _fits(block, total, present) and random.random() < 0.4:
            continue
        for _ in range(_DRAWS):
            # Ends that print alike were most likely alike.
            drawn: dict[tuple[int, float], float] = {}
            for n, (size, value) in enumerate(
                zip(map(block.__getitem__, names), present, strict=True)
            ):
                other = round(size + random.randint(-5, 4) * math.copysign(0.1, size), 1)
                drawn[n % 2, size] = size and random.choice((value, other, other))
            values = [drawn[n % 2, block[name]] for n, name in enumerate(names)]
            if _fits(block, total, values):
                fields |= dict(zip(names, values, strict=True))
                break
    return fields


def _numbers(page: Page) -> list[list[Figure]]:
    """Every number, for the column and for each load case.

    The line that announces a new trial is left out: an earlier problem decides if it is printed.
    """
    text = _new_trial().sub(lambda line: " " * len(line[0]), page.text)
    starts = [case.figures["PD"].start for case in page.cases if "PD" in case]
    return [
        [Figure(number[0], 0, 0, number.start()) for number in _NUMBER.finditer(text, *span)]
        for span in pairwise([0, *starts, len(text)])
    ]


@cache
def _new_trial() -> re.Pattern[str]:
    return re.compile(pattern_of([NEW_TRIAL]))


def new_trials(page: Page) -> int:
    return len(_new_trial().findall(page.text))


def are_new_trials(differences: Sequence[Difference]) -> bool:
    """Whether all are announcements of a new trial, which only one side has."""
    sides = [(each.archived.value, each.other.value) for each in differences]
    rest, count = _new_trial().subn("", "\n".join(one or other or "" for one, other in sides))
    return count > 0 and not rest.strip() and not any(map(all, sides))


def _unlike(ours: list[Figure], theirs: list[Figure]) -> Iterator[Miss]:
    values = [each.value for each in ours], [each.value for each in theirs]
    if values[0] == values[1]:
        return
    for tag, a, b, c, d in SequenceMatcher(None, *values, autojunk=False).get_opcodes():
        for step in range(max(b - a, d - c)) if tag != "equal" else ():
            printed = theirs[c + step].text if c + step < d else None
            yield ours[a + step] if a + step < b else None, printed
