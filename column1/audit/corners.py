"""The weakest and the strongest decks that a short printout allows for one load case.

The exact ratio falls as the cover, the moments, the end ratio, the creep and the storey's load
rise. So it is enough to try the corners of what the page leaves open. A corner may combine
extremes that no one deck has, which can only widen the range. Pure bending is the exception,
and there some covers in between are tried too.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from column1 import ranges
from column1.audit.codes.common import DEAD_FACTOR, LIVE_FACTOR, Combination
from column1.facts import Facts
from column1.port.added.results import AxisInput, Inputs, Section
from column1.recover.ends import RATIO_STEP, Ends
from column1.recover.openings import Opening
from column1.recover.page import Span
from column1.recover.storey import storey_shares

_STOREY = 10  # times this column's load; only the ratio of the storey's two sums matters
_COVER_LEANS = -0.6, -0.2, 0.2, 0.6  # between the thinnest and the thickest
_NEVER_SLENDER = 21  # kl/r, with room for the doubt about a column that is barely short


class Corner(NamedTuple):
    inputs: Inputs
    section: Section | None = None  # None for that of the recovered deck


class ShortCorners(NamedTuple):
    """`inputs` are the recovered deck's. `factors` are the code's, for dead and live load."""

    opening: Opening
    inputs: Inputs
    facts: Facts
    factors: Combination

    def weakest(self) -> Iterator[Corner]:
        """Dead load alone is checked too. It is worst with all the moment and little axial load,
        or, in a slender column, with all the axial load and the moments that steady it least."""
        opening, known = self.opening, self.facts.dead_share
        light, heavy = opening.case.figures["PU"].span
        axes = {name: self._weakest_axis(ends) for name, ends in opening.ends.items()}
        shares = [1.0, 0.0, *self._low_load_shares(heavy)] if known is None else [known]
        for load, share in (*product([heavy], shares), (light, shares[0])):
            yield self._corner(load, share, axes, -1)
        # With no axial load, even the near bars can be in tension, so any cover may be the worst.
        yield self._corner(heavy, min(shares), axes, 0)
        bent = self._corner(heavy, min(shares), axes, -1)
        thinnest, thickest = opening.sections[0], opening.sections[-1]
        for lean in _COVER_LEANS:
            cover = Span(thinnest.cover, thickest.cover).at(lean)
            yield bent._replace(section=replace(thickest, cover=cover))
        if known is None:
            splits = (_dead_moments(axes[name], ends) for name, ends in opening.ends.items())
            for split in product(*splits):
                yield self._corner(heavy, 1.0, dict(zip(axes, split, strict=True)), -1)

    def strongest(self) -> Iterator[Corner]:
        opening, known = self.opening, self.facts.dead_share
        light, heavy = opening.case.figures["PU"].span
        if known is None and self.factors != (DEAD_FACTOR, LIVE_FACTOR):
            yield from self._lightest()
            return
        for chosen in product(*map(self._strongest_ends, opening.ends.values())):
            axes = {
                name: self._axis(ends, 0, ratio, creep)
                for (name, ends), (ratio, creep) in zip(opening.ends.items(), chosen, strict=True)
            }
            share = max(creep for _, creep in chosen)
            yield self._corner(light, share, axes, 0)
            yield self._corner(heavy, share, axes, 0)
            if known is None and share:
                yield self._corner(light, 0, axes, 0)

    def _lightest(self) -> Iterator[Corner]:
        """Other factors shrink dead and live load unequally. Here all is live, and shrunk most."""
        dead = self.factors.dead / DEAD_FACTOR / (self.factors.live / LIVE_FACTOR)
        least, most = sorted((dead, 1.0))
        axes = {}
        for name, ends in self.opening.ends.items():
            axis = self._axis(ends, 0, min(self._strongest_ends(ends))[0], 0)
            smaller = min(least * axis.live_bottom, most * axis.live_bottom)
            larger = least * axis.live_top
            axes[name] = replace(axis, live_top=larger, live_bottom=max(smaller, -larger))
        light, heavy = self.opening.case.figures["PU"].span
        for lean in (-1, 0, 1):
            yield self._corner(Span(least * light, most * heavy).at(lean), 0, axes, 0)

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


def _dead_moments(axis: AxisInput, ends: Ends) -> list[AxisInput]:
    """An all-dead axis, and those with the same sums whose dead part bends it more uniformly."""
    if ends.slenderness.high < _NEVER_SLENDER:
        return [axis]
    larger, smaller = axis.dead_top, axis.dead_bottom
    uniform = (smaller, smaller) if smaller > 0 else (larger, 0.0)
    return [
        AxisInput(axis.braced, axis.k, axis.length, top, larger - top, bottom, smaller - bottom)
        for top, bottom in ((larger, smaller), uniform, (0.0, 0.0))
    ]
