"""Seeded, model-made decks in which every field that a printout hides is varied.

They start from the designs of column1.verify.decks. Each deck has five problems.
"""

from functools import partial
from random import Random

import column1
from column1.devices.cards import Value
from column1.port.common.flags import Verdict
from column1.recover.cards import Cards, deck_of
from column1.verify.decks import design

PROBLEMS_IN_A_DECK = 5
_LONG_SHARE = 0.4  # of the ACI problems. CSA has no long output.
_COVERS = {"C": (25, 30, 35, 45, 50, 50, 60, 75, 38), "A": (1, 1.25, 1.75, 2, 2, 2.5, 3, 1.625)}


def decks(problems: int, seed: int, *, harsh: bool = False) -> list[str]:
    """`harsh` ones test that a page's range holds for the most lopsided dead loads."""
    random = Random(seed)
    made = [problem(random, f"LOST PROBLEM {n}") for n in range(1, problems + 1)]
    if harsh:
        made = [_harsher(random, cards) for cards in made]
    starts = range(0, problems, PROBLEMS_IN_A_DECK)
    return [deck_of(made[start : start + PROBLEMS_IN_A_DECK]) for start in starts]


def problem(random: Random, heading: str, dead_share: float | None = None) -> Cards:
    """One that COLUMN1 finishes. A `dead_share` holds for all its loads and moments."""
    while True:
        cards = _problem(random, heading, dead_share)
        if cards and column1.run(deck_of([cards])).ok:
            return cards


def _problem(random: Random, heading: str, dead_share: float | None) -> Cards | None:
    choice, chance = random.choice, random.random
    column = design(random, heading)
    csa = column["CODE"] == "C"
    column["OUT"] = int(not csa and chance() < _LONG_SHARE)
    if chance() < 0.35:
        column["DC"] = choice(_COVERS[str(column["CODE"])])
    if chance() < 0.15:
        column["DS"] = 15 if csa else choice((4, 5))
    if chance() < 0.15:
        column["CXINCR"] = column["CYINCR"] = 25 if csa else 1
    if chance() < 0.1:
        column["WC"] = choice((1850, 2300) if csa else (115, 150))
    loads = partial(_loads, random, dead_share)
    first = loads(column, 1, 1) | {"DESIGN": "D"}
    if chance() < 0.3:
        if not (section := _section_for(Cards(column, [first]))):
            return None
        column |= section
        first = loads(column, random.uniform(0.6, 1.25), random.uniform(0.5, 1.5))
        first["DESIGN"] = "C"
    further = [
        loads(column, random.uniform(0.35, 1.15), random.uniform(0.3, 1.5)) | {"DESIGN": "L"}
        for _ in range(choice((0, 0, 0, 1, 1, 2)))
    ]
    return Cards(column, [first, *further])


def _loads(
    random: Random, dead_share: float | None, base: dict[str, Value], axial: float, bending: float
) -> dict[str, Value]:
    """The dead shares of the load and of each moment are drawn apart, and any may be 0 or 1."""
    factored, decimals = random.random() < 0.5, random.choice((0, 0, 0, 0, 1))
    fields: dict[str, Value] = {"FACT": "F" if factored else "U"}

    def split(dead: str, live: str, total: float, share: float) -> None:
        fields[dead] = round(total * share / (1 if factored else 1.4), decimals)
        fields[live] = round(total * (1 - share) / (1 if factored else 1.7), decimals)

    def share() -> float:
        if dead_share is not None:
            return dead_share
        return random.choice((0, 1)) if random.random() < 0.1 else random.uniform(0.15, 0.9)

    split("PD", "PL", axial * (float(base["PD"]) + float(base["PL"])), share())
    for axis in "XY" if base["BENDING"] == "B" else "X":
        larger = 2 * bending * float(base[f"MD{axis}T"]) * random.choice((1, 1, 1, -1))
        larger *= random.random() > 0.04
        ratio, dead = random.choice((1, 1, 0, *(random.uniform(-1, 1) for _ in range(4)))), share()
        for end, total in zip(random.sample("TB", 2), (larger, ratio * larger), strict=True):
            split(f"MD{axis}{end}", f"ML{axis}{end}", total, dead)
    return fields


def _harsher(random: Random, cards: Cards) -> Cards:
    """The same sums, but the load and each end moment is all dead or all live, as a coin falls."""
    pairs = [("PD", "PL"), *((f"MD{end}", f"ML{end}") for end in ("XT", "XB", "YT", "YB"))]
    cases = [{**case, "FACT": "F"} for case in cards.cases]
    for old, new in zip(cards.cases, cases, strict=True):
        factors = (1, 1) if old["FACT"] == "F" else (1.4, 1.7)
        for pair in (pair for pair in pairs if pair[0] in old):
            total = round(sum(old[name] * each for name, each in zip(pair, factors, strict=True)))
            new |= zip(pair, random.sample((total, 0), 2), strict=True)
    return cards._replace(cases=cases)


def _section_for(cards: Cards) -> dict[str, Value] | None:
    """The cards that enter the section which COLUMN1 designs."""
    (case,) = column1.run(deck_of([cards])).problems[0].cases
    if case.verdict is not Verdict.ADEQUATE:
        return None
    section, bars = case.section, case.section.bars
    return {
        "CX": round(section.cx, 1),
        "CY": round(section.cy, 1) if cards.column["SHAPE"] == "R" else 0,
        "R": 0,
        "PG": 0.08,
        "NBS": bars.count,
        "BSMIN": bars.size,
        "NX": bars.per_x_face or 0,
        "NY": bars.per_y_face or 0,
    }
