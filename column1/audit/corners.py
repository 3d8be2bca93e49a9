"""The weakest and the strongest decks that a printout allows for one load case.

The exact ratio falls as the cover, the moments, the end ratio, the creep and the storey's load
rise. So it is enough to try the corners of what the page leaves open. A corner may combine
extremes that no one deck has, which can only widen the range.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from column1 import ranges
from column1.audit.codes.common import DEAD_FACTOR, LIVE_FACTOR
from column1.facts import Facts
from column1.port.added.results import AxisInput, Inputs, Section
from column1.recover.ends import RATIO_STEP, Ends
from column1.recover.openings import Opening
from column1.recover.page import Block, Span
from column1.recover.storey import storey_shares

_STOREY = 10  # times this column's load; only the ratio of the storey's two sums matters
_LIGHTEST_MIX = 0.87  # the dead share at which 1.2 D + 1.6 L meets 1.4 D
_HALF = 0.5  # of the last place that a load or a length is printed to


class Corner(NamedTuple):
    inputs: Inputs
    section: Section | None = None  # None for that of the recovered deck


class ShortCorners(NamedTuple):
    """`inputs` are the recovered deck's. `refactored` says that the code has other load factors."""

    opening: Opening
    inputs: Inputs
    facts: Facts
    refactored: bool

    def weakest(self) -> Iterator[Corner]:
        """Dead load alone is checked too, and is worst with all the moment and little else."""
        opening, known = self.opening, self.facts.dead_share
        light, heavy = opening.case.figures["PU"].span
        axes = {name: self._weakest_axis(ends) for name, ends in opening.ends.items()}
        shares = [1.0, 0.0, *self._low_load_shares(heavy)] if known is None else [known]
        for load, share in (*product([heavy], shares), (light, shares[0])):
            yield self._corner(load, share, axes, -1)

    def strongest(self) -> Iterator[Corner]:
        opening, known = self.opening, self.facts.dead_share
        light, heavy = opening.case.figures["PU"].span
        mixes = [0.0, 0.5, _LIGHTEST_MIX] if self.refactored and known is None else [0.0]
        choices = [self._strongest_ends(ends) for ends in opening.ends.values()]
        for mix, chosen in product(mixes, product(*choices)):
            axes = {
                name: self._axis(ends, 0, ratio, max(creep, mix))
                for (name, ends), (ratio, creep) in zip(opening.ends.items(), chosen, strict=True)
            }
            share = max(mix, *(creep for _, creep in chosen))
            yield self._corner(light, share, axes, 0)
            yield self._corner(heavy, share, axes, 0)
            if known is None and share:
                yield self._corner(light, 0, axes, 0)

    def _low_load_shares(self, load: float) -> list[float]:
        """Where phi stops rising, a section can be weaker in bending than with no load at all."""
        case = self.opening.case if "CX" in self.opening.case else self.opening.page.cases[0]
        area = case["CX"] * (case["CY"] or case["CX"] * math.pi / 4)
        low_load = 0.1 * self.inputs.materials.fc * area / 1000
        return [n * low_load / load for n in (1, 2, 3) if n * low_load < load]

    def _weakest_axis(self, ends: Ends) -> AxisInput:
        possible = ends.ratios(self.facts) or [1.0]
        ratio = next((ratio for ratio, _ in ends.allowed(self.facts)), possible[0])
        ratio = min(ratio + RATIO_STEP, possible[0]) if ends.case[f"MU{ends.axis}"] else 1.0
        known = self.facts.dead_share
        least = min((creeps.low for _, creeps in ends.allowed(self.facts)), default=0.0)
        return self._axis(ends, 1, ratio, 1.0 if known is None else max(known, least))

    def _strongest_ends(self, ends: Ends) -> set[tuple[float, float]]:
        """The lowest end ratio with its least creep, and the least creep with its lowest ratio."""
        possible, known = ends.ratios(self.facts) or [1.0], self.facts.dead_share
        allowed = [(ratio, creeps.low) for ratio, creeps in ends.allowed(self.facts)][::-1]
        if not allowed:  # As when there is no moment, and so no end ratio.
            return {(possible[-1] if ends.case[f"MU{ends.axis}"] else 1.0, known or 0.0)}
        return {
            (max(ratio - RATIO_STEP, possible[-1]), creep if known is None else known)
            for ratio, creep in (min(allowed), min(allowed, key=lambda each: each[1]))
        }

    def _axis(self, ends: Ends, side: int, ratio: float, share: float) -> AxisInput:
        """`side` is 1 for the greatest moment and length, and 0 for the least."""
        page = self.opening.page
        moment = max(ends.case.figures[f"MU{ends.axis}"].span[side], 0.001)
        printed = page.column.figures[f"KL{ends.axis}"]
        length = printed.value and printed.span[side]
        # Any k that leaves the length plausible will do, but an unbraced column is better short.
        lengths = ranges.RANGES["LUX"][not page.metric]
        factors = Span(length / lengths.greatest * 1.001, length / lengths.least / 1.001)
        plausible = ranges.BRACED_K if ends.braced else ranges.UNBRACED_K
        k = Span(*plausible[:2]).clamp(factors.clamp(1 if side or ends.braced else math.inf))
        k = k if ends.braced else self.facts.k or k
        dead, live = share * moment, (1 - share) * moment
        return AxisInput(ends.braced, k, length / k, dead, live, ratio * dead, ratio * live)

    def _corner(self, load: float, share: float, axes: dict[str, AxisInput], side: int) -> Corner:
        """`side` is -1 for the greatest cover and storey load, and 0 for the least."""
        opening = self.opening
        shares = storey_shares(opening.page, self.facts, opening.swaying)
        storey = max(shares[side][side], 1e-6) if shares else None
        inputs = replace(
            self.inputs,
            factored=True,
            dead_load=share * load,
            live_load=(1 - share) * load,
            x=axes["X"],
            y=axes.get("Y", self.inputs.y),
            storey_load=_STOREY * load if storey else 0.0,
            storey_critical_load=_STOREY * load / storey if storey else 0.0,
        )
        return Corner(inputs, opening.sections[side])


class LongCorners(NamedTuple):
    """A long printout echoes every card, and leaves open only the rounding of its figures."""

    case: Block
    inputs: Inputs

    def weakest(self) -> Iterator[Corner]:
        return (self._corner(load, 1) for load in (1, -1))

    def strongest(self) -> Iterator[Corner]:
        return (self._corner(load, -1) for load in (-1, 1))

    def _corner(self, load_side: int, side: int) -> Corner:
        inputs = self.inputs
        axial = [(self.case["PD"], self.case["PL"])]
        ((dead, live),) = self._within("PU", axial, load_side, load_side)
        x, y = (self._axis(name, axis, side) for name, axis in (("X", inputs.x), ("Y", inputs.y)))
        storey = inputs.storey_load and inputs.storey_load + side * _HALF
        critical = inputs.storey_critical_load and inputs.storey_critical_load - side * _HALF
        loads = replace(inputs, dead_load=dead, live_load=live, x=x, y=y)
        return Corner(replace(loads, storey_load=storey, storey_critical_load=critical))

    def _axis(self, name: str, axis: AxisInput, side: int) -> AxisInput:
        """Both ends move towards the sense of the larger, which also adds to single curvature."""
        ends = [(self.case[f"MD{name}{end}"], self.case[f"ML{name}{end}"]) for end in "TB"]
        sense = math.copysign(side, side * max(map(self._factored, ends), key=abs))
        top, bottom = self._within(f"MU{name}", ends, sense, side)
        length = axis.length and round(axis.length) + side * _HALF
        return AxisInput(axis.braced, axis.k, length, *top, *bottom)

    def _within(
        self, total: str, pairs: list[tuple[float, float]], sense: float, side: int
    ) -> list[tuple[float, float]]:
        """Dead and live figures moved by their rounding, then scaled to an end of their total's."""
        moved = [
            (dead and dead + sense * _HALF, live and live + sense * _HALF) for dead, live in pairs
        ]
        greatest = max(abs(self._factored(pair)) for pair in moved)
        printed = greatest and self.case[total] > 0
        scale = self.case.figures[total].span.at(side) / greatest if printed else 1.0
        return [(dead * scale, live * scale) for dead, live in moved]

    def _factored(self, pair: tuple[float, float]) -> float:
        dead, live = pair
        return dead + live if self.inputs.factored else DEAD_FACTOR * dead + LIVE_FACTOR * live
