"""What a braced column's magnifier says of its second end moment and of its dead load.

COLUMN1 takes the magnifier as Cm / (1 - (1 + creep) Pu / Pc). Cm rises with the end ratio, M1/M2,
and the creep is the dead share of the moment. One printed figure cannot fix both, but it ties
them together.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from column1.facts import Facts
from column1.recover.cards import Cards, Fields
from column1.recover.cover import magnifier
from column1.recover.page import Block, Page, Span
from column1.recover.trials import Trials

RATIO_STEP = 0.01
_LEEWAY = 0.025  # between a dead share that is supplied and that of the rounded moments
ANY_SHARE = Span(0, 1)


class Stiffness(NamedTuple):
    """A section bent about one axis."""

    slenderness: float  # kl/r
    softness: float  # 1 / Pc, with phi and without creep; 0 for a column that is never slender
    least_moment: float  # for a unit of axial load


def stiffnesses(part: Page, column: Fields, trials: Trials) -> dict[str, Stiffness]:
    """Measured by running the column braced, under a unit load and no moment."""
    unit_load: Fields = {"FACT": "F", "PL": 1, "DESIGN": part.cases[0].words["DESIGN"]}
    braced = Cards(column, [unit_load]).changed({"XBRACING": 1, "YBRACING": 1})
    found = dict.fromkeys(part.axes, Stiffness(0, 0, 0))
    for case in trials.probe(braced):
        for axis, result in zip(part.axes, (case.x, case.y), strict=False):
            if result and result.magnifier and result.design_moment:
                least = result.design_moment / result.magnifier
                found[axis] = Stiffness(result.slenderness, 1 - 1 / result.magnifier, least)
    return found


class Ends(NamedTuple):
    """One load case about one axis. The spans leave room for rounding and for the cover."""

    case: Block
    axis: str
    braced: bool
    slenderness: Span
    share_of_critical: Span  # Pu / Pc, without creep

    def allowed(self, facts: Facts, shares: Span = ANY_SHARE) -> Iterator[tuple[float, Span]]:
        """Each end ratio that fits the page, greatest first, with the creep that goes with it."""
        for ratio in self.ratios(facts):
            for creep in self.creeps(ratio, magnifier(self.case, self.axis)):
                for known in _known_creeps(ratio, facts, shares):
                    low, high = max(creep.low, known.low), min(creep.high, known.high)
                    if low <= high:
                        yield ratio, Span(low, high)

    def ratios(self, facts: Facts) -> list[float]:
        """Those that the line on curvature allows. About x, it is left out if an end is zero."""
        curvature = self.case.words.get(f"CURVATURE{self.axis}")
        if curvature is None:
            return [0]
        sign, steps = (1 if curvature == "SINGLE" else -1), round(1 / RATIO_STEP)
        if facts.end_ratio is not None:
            return [facts.end_ratio] if facts.end_ratio * sign >= 0 else []
        return sorted((sign * step / steps for step in range(steps + 1)), reverse=True)

    def creeps(self, ratio: float, factor: Span) -> Iterator[Span]:
        """The creeps with which an end ratio gives a magnifier within `factor`."""
        refusal, (light, heavy) = self.case.words.get("REFUSED"), self.share_of_critical
        buckles = refusal == "buckles" and self.axis == "X"
        reached = "VERDICT" in self.case or factor.low > 1
        limit, anything = 34 - 12 * abs(ratio), Span(0, float("inf"))
        if not (self.braced and (reached or buckles)):
            yield anything
            return
        if self.slenderness.low < limit and factor.low == 1 and not buckles:
            yield anything
        if self.slenderness.high < limit or light <= 0:
            return
        if not buckles:
            cm = max(0.6 + 0.4 * ratio, 0.4)
            least = (1 - cm / factor.low) / heavy - 1 if factor.low > 1 else 0
            yield Span(least, (1 - cm / factor.high) / light - 1)
        # About y, COLUMN1 takes a column that has buckled for one that needs no magnifier.
        if buckles or (self.axis == "Y" and factor.low == 1):
            yield anything._replace(low=1 / heavy - 1)


def ends_of(page: Page, case: Block, axis: str, stiffness: Sequence[Stiffness]) -> Ends:
    """Over the rounding of the load and the length, and the stiffnesses of several covers."""
    length, load = page.column.figures[f"KL{axis}"], case.figures["PU"].span
    shorter, longer = (end / length.value if length.value else 1 for end in length.span)
    slenderness, softness = stiffness[0].slenderness, [each.softness for each in stiffness]
    shares = Span(load.low * min(softness) * shorter**2, load.high * max(softness) * longer**2)
    slendernesses = Span(slenderness * shorter, slenderness * longer)
    return Ends(case, axis, page.is_braced(axis), slendernesses, shares)


def _known_creeps(ratio: float, facts: Facts, shares: Span) -> list[Span]:
    """COLUMN1 takes the creep from the wrong end if the larger moment is negative."""
    if facts.dead_share is None:
        return [shares]
    creeps = facts.dead_share, facts.dead_share * abs(ratio)
    return [Span(max(creep - _LEEWAY, 0), min(creep + _LEEWAY, 1)) for creep in creeps]
