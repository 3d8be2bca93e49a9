"""Cards that leave the section to COLUMN1's own search, in place of fixing it."""

from collections.abc import Iterable, Iterator
from itertools import product

from column1.port.common.flags import Code
from column1.port.input1 import BAR_DIAMETERS
from column1.recover.cards import DEFAULTS, STEEL_RATIOS, Cards, Fields
from column1.recover.page import Page


def likely(page: Page, fixed: Cards) -> Iterator[Cards]:
    """A few, plainest first: with the size and the bars left open, and then only the bars."""
    first = page.cases[0]
    if first.words["DESIGN"] != "D" or "SIZE" not in first:
        return
    any_size, in_ratio = _open_sizes(page, fixed)
    any_bars, from_printed = _open_bars(page, 0), _open_bars(page, first["SIZE"])
    changes = {**any_size, **any_bars}, {**in_ratio, **from_printed}, any_bars, from_printed
    yield from _distinct(fixed, changes)


def others(page: Page, fixed: Cards) -> Iterator[Cards]:
    """Every usual steel card, for a page that one fixed set of bars cannot print."""
    if page.cases[0].words["DESIGN"] != "D" or "SIZE" not in page.cases[0]:
        return
    printed = [case["SIZE"] for case in page.cases if "SIZE" in case]
    for largest in ({}, {"BSMAX": max(printed)}):
        for ratio, smallest in product(STEEL_RATIOS, _sizes(page)):
            if smallest <= min(printed):
                limit = {"PG": 0 if ratio == STEEL_RATIOS[0] else ratio}
                yield fixed.changed({**_open_bars(page, smallest), **limit, **largest})


def with_rejected_trials(page: Page, fixed: Cards) -> Iterator[Cards]:
    """Cards with which the design may reject a trial on its way to the printed section."""
    return _distinct(fixed, _weaker_starts(page, fixed))


def _weaker_starts(page: Page, fixed: Cards) -> Iterator[Fields]:
    size = page.cases[0]["SIZE"]
    if page.cases[0].words["DESIGN"] == "D" and size:
        for smaller in [each for each in _sizes(page) if each < size][-1:]:
            yield {"BSMIN": smaller}
        yield _open_bars(page, size)
        sizes = [*_open_sizes(page, fixed), {"CX": 0}, {"CY": 0}, {}]
        for each in sizes:  # Much steel is allowed, so the first section is too small for these.
            yield {**each, "PG": max(STEEL_RATIOS)}
        for each, ratio, smallest in product(sizes, STEEL_RATIOS[:6], (size, 0)):
            yield {**_open_bars(page, smallest), "PG": ratio, **each}


def _distinct(fixed: Cards, changes: Iterable[Fields]) -> Iterator[Cards]:
    tried: list[Cards] = []
    for cards in map(fixed.changed, changes):
        if cards not in tried:
            tried.append(cards)
            yield cards


def _open_sizes(page: Page, fixed: Cards) -> tuple[Fields, Fields]:
    """Any size, and any in the printed proportions."""
    first, any_size = page.cases[0], {"CX": 0, "CY": 0}
    if fixed.column["SHAPE"] == "R" and first["CY"]:
        return any_size, {**any_size, "R": round(first["CX"] / first["CY"] * 20) / 20}
    return any_size, any_size


def _sizes(page: Page) -> list[int]:
    return list(BAR_DIAMETERS[Code.CSA if page.metric else Code.ACI])


def _open_bars(page: Page, smallest: float) -> Fields:
    largest = max(case["SIZE"] for case in page.cases)
    return {
        **dict.fromkeys(("NBS", "NX", "NY"), 0),
        "BSMIN": smallest if smallest > DEFAULTS["BSMIN"][page.metric] else 0,
        "BSMAX": largest if largest > DEFAULTS["BSMAX"][page.metric] else 0,
    }
