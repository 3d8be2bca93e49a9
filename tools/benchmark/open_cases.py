"""Are the cases that a short printout leaves undecided truly open, and what does a fact buy?

    python -m tools.benchmark.open_cases [PROBLEMS [SEED]]

A case is proved open by a second real deck that prints the same page and gets another verdict.
"""

import sys
from collections import Counter
from collections.abc import Iterator
from itertools import product
from random import Random

import column1
from column1.audit import Verdict, audit
from column1.devices.text import Source
from column1.facts import NO_FACTS, Facts
from column1.options import check_options
from column1.port.added.results import LoadCase
from column1.recover.api import recovery
from column1.recover.cards import Cards, Fields, deck_of, fitted
from column1.recover.cover import placing_column
from column1.recover.ends import Ends, ends_of, stiffnesses
from column1.recover.openings import openings
from column1.recover.page import Span
from column1.recover.rebuild import Rebuilt
from column1.recover.trials import Trials
from tools.benchmark import lost_decks
from tools.benchmark.measure import CLOCK

PROBLEMS, SEED = 150, 1979
OPTIONS = check_options(clock=CLOCK)


def _printout(cards: Cards) -> str:
    return column1.run(deck_of([cards]), clock=CLOCK).printout


def _undecided(cards: Cards, facts: Facts, counts: Counter[str]) -> Iterator[tuple[int, Verdict]]:
    """Each case that the deck decides and its page does not, with the deck's verdict."""
    pairs = zip(
        audit(deck_of([cards])).cases, audit(_printout(cards), facts=facts).cases, strict=True
    )
    for n, (true, ours) in enumerate(pairs):
        if true.verdict is not Verdict.NOT_CHECKED:
            counts["decided"] += 1
            counts["contradicted"] += ours.verdict not in (true.verdict, Verdict.NOT_CHECKED)
            if ours.verdict is Verdict.NOT_CHECKED:
                counts["undecided"] += 1
                counts["with a range"] += ours.ratio_range is not None
                if ours.ratio_range:
                    yield n, true.verdict


def _rebuilt(page: str, facts: Facts) -> Rebuilt:
    return recovery(Source.of(page), OPTIONS, facts)[1][0]


def is_open(page: str, n: int, verdict: Verdict) -> bool:
    """Whether some deck prints the page and gives its nth case another verdict."""
    for rebuilt in _with_extreme_covers(page, n):
        for cards in _rivals(rebuilt, n, weak=verdict is Verdict.ADEQUATE):
            if _printout(cards) == page and audit(deck_of([cards])).cases[n].verdict is not verdict:
                return True
    return False


def _with_extreme_covers(page: str, n: int) -> Iterator[Rebuilt]:
    yield (first := _rebuilt(page, NO_FACTS))
    section, trials = first.printed.problem.cases[0].section, Trials(OPTIONS, float("inf"))
    for extreme in list(openings(first.page, first.cards, section, NO_FACTS, trials))[n].sections:
        if (other := _rebuilt(page, Facts(cover=extreme.cover))).matched:
            yield other


def _rivals(rebuilt: Rebuilt, n: int, *, weak: bool) -> Iterator[Cards]:
    """The recovered cards, with what COLUMN1 does not see of one case pushed to an extreme."""
    page, cards, case = rebuilt.page, rebuilt.fixed, rebuilt.printed.problem.cases[n]
    column = {**cards.column, **placing_column(page), "DS": cards.column.get("DS", 0)}
    stiffness = stiffnesses(page, column, Trials(OPTIONS, float("inf")))
    choices = [
        list(_moments(ends_of(page, page.cases[n], axis, [stiffness[axis]]), case, weak))
        for axis in page.axes
    ]
    for axis in (axis for axis in page.axes if not (weak or page.is_braced(axis))):
        k, length = (cards.column[name] for name in (f"K{axis}", f"LU{axis}"))
        cards = cards.changed({f"K{axis}": 2 * k, f"LU{axis}": fitted(length / 2, 3)})
    for share, *moments in product((1, 0, 0.5, 0.2), *choices):
        dead = fitted(share * case.pu)
        loads = {**cards.cases[n], "PD": dead, "PL": fitted(case.pu - dead)}
        loads |= {name: value for axis in moments for name, value in axis.items()}
        yield cards._replace(cases=[*cards.cases[:n], loads, *cards.cases[n + 1 :]])


def _moments(ends: Ends, case: LoadCase, weak: bool) -> Iterator[Fields]:
    """End moments that keep the magnifier. Weak ones are negative, which hides their creep."""
    axis, result = ends.axis, case.x if ends.axis == "X" else case.y
    larger, factor = case.mux if axis == "X" else case.muy, result and result.magnifier
    middle = ends.share_of_critical.at(0)
    ends, pairs = ends._replace(share_of_critical=Span(middle, middle)), []
    factors = Span(factor, factor) if factor and factor > 1.001 else Span(1, 1.001)
    for ratio in ends.ratios(NO_FACTS):
        for low, high in ends.creeps(ratio, factors):
            creep, curved = max(low, 0), f"CURVATURE{axis}" in ends.case
            if creep <= min(high + 1e-9, abs(ratio) if weak else 1) and bool(ratio) == curved:
                pairs.append((ratio, creep))
    for ratio, creep in {*pairs[:1], *pairs[1:2], *pairs[-1:]}:
        top, bottom = (-larger, -ratio * larger) if weak else (larger, ratio * larger)
        dead = (top, creep * larger * (1 if bottom > 0 else -1)) if weak else (creep * top, 0)
        values = dead[0], top - dead[0], dead[1], bottom - dead[1]
        names = (f"M{kind}{axis}{end}" for end in "TB" for kind in "DL")
        yield dict(zip(names, (fitted(value) + 0.0 for value in values), strict=True))
    yield {}


def main(problems: int = PROBLEMS, seed: int = SEED) -> None:
    random, alone, helped = Random(seed), Counter[str](), Counter[str]()
    for _ in range(problems):
        cards = lost_decks.problem(random, "OPEN").changed({"OUT": 0})
        for n, verdict in _undecided(cards, NO_FACTS, alone):
            alone["proved open"] += is_open(_printout(cards), n, verdict)
        share = round(random.uniform(0.15, 0.9), 2)
        cards = lost_decks.problem(random, "HELPED", share).changed({"OUT": 0})
        list(_undecided(cards, Facts(dead_share=share), helped))
    print(f"From the page alone: {dict(alone)}\nWith the dead share: {dict(helped)}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
