"""What a short printout leaves open about each load case, in full. The audit judges all of it."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from column1.facts import Facts
from column1.port.added.results import Section
from column1.recover.cards import DEFAULTS, Cards, true_size
from column1.recover.cover import OTHER_TIES, Covers, every_cover, is_analysed, placing_column
from column1.recover.ends import Ends, ends_of, stiffnesses
from column1.recover.page import Block, Page
from column1.recover.storey import swaying
from column1.recover.trials import Trials


class Opening(NamedTuple):
    """One load case."""

    page: Page
    case: Block
    sections: tuple[Section, ...]  # the strongest, then the weakest
    ends: dict[str, Ends]  # by axis
    swaying: str  # the axes that needed the storey's loads


def openings(
    page: Page, cards: Cards, section: Section, facts: Facts, trials: Trials
) -> Iterator[Opening]:
    """`cards` must reprint the page, and `section` is one that they give."""
    covers = Covers(page, trials)
    extremes = _extreme_covers(page, cards, section, facts, covers)
    sections = [iter(found) for each in extremes if (found := covers.sections(*each))]
    for part in page.by_section():
        column = {**cards.column, **placing_column(part), "DS": cards.column.get("DS", 0)}
        stiffness = [
            stiffnesses(part, column | {"DC": cover} | ({"DS": tie} if tie else {}), trials)
            for cover, tie in extremes
        ]
        own = tuple(map(next, sections)) if is_analysed(part) else ()
        own = own or tuple(replace(section, cover=cover) for cover, _ in extremes)
        own = _resized(own[0], part.cases[0], 1), _resized(own[1], part.cases[0], 0)
        for case in part.cases:
            ends = {
                axis: ends_of(part, case, axis, [each[axis] for each in stiffness])
                for axis in part.axes
            }
            yield Opening(part, case, own, ends, swaying(part, stiffness[0]))


def _resized(section: Section, printed: Block, end: int) -> Section:
    """With the least (0) or the greatest (1) size that rounds to the printed one."""
    cx, cy = (printed.figures.get(name, printed.figures["CX"]) for name in ("CX", "CY"))
    return replace(section, cx=true_size(cx)[end], cy=true_size(cy)[end])


def _extreme_covers(
    page: Page, cards: Cards, section: Section, facts: Facts, covers: Covers
) -> list[tuple[float, float]]:
    """The cover and tie that put the bars furthest out, and furthest in."""
    hidden_tie = "DS" not in page.cases[0]
    found = float(cards.column.get("DC") or DEFAULTS["DC"][page.metric])
    own = found, float(cards.column.get("DS", 0)) * hidden_tie
    if facts.cover:
        ties = (
            sorted((DEFAULTS["DS"][page.metric], *OTHER_TIES[page.metric])) if hidden_tie else [0]
        )
        places = [each for each in product([facts.cover], ties) if covers.allow(*each)] or [own]
        return [places[0], places[-1]]
    # COLUMN1 does not notice two faces of bars that overlap, but a builder would have.
    bars, lateral, across = section.bars, section.lateral, min(section.cx, section.cy)
    room = across / 2 - bars.diameter - lateral.diameter if bars and lateral else across
    buildable = [cover for cover in every_cover(page) if cover < room]
    # A thicker tie does what more cover does, so one tie serves for all.
    return [(cover, own[1]) for cover in covers.around(found, buildable, own[1])]
