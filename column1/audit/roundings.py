"""The weakest and the strongest decks that a long printout allows for one load case."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from column1.audit.codes.common import DEAD_FACTOR, LIVE_FACTOR
from column1.audit.corners import Corner
from column1.port.added.results import AxisInput, Inputs
from column1.recover.page import Block, Span

Pair = tuple[float, float]  # dead and live

_HALF = 0.5  # of the last place that a load or a length is printed to


class LongCorners(NamedTuple):
    """A long printout echoes every card, and leaves open only the rounding of its figures."""

    case: Block
    inputs: Inputs

    def weakest(self) -> Iterator[Corner]:
        return self._corners(1)

    def strongest(self) -> Iterator[Corner]:
        return self._corners(-1)

    def _corners(self, side: int) -> Iterator[Corner]:
        inputs, axial = self.inputs, [(self.case["PD"], self.case["PL"])]
        storey = inputs.storey_load and inputs.storey_load + side * _HALF
        critical = inputs.storey_critical_load and inputs.storey_critical_load - side * _HALF
        inputs = replace(inputs, storey_load=storey, storey_critical_load=critical)
        axes = self._axes("X", inputs.x, side), self._axes("Y", inputs.y, side)
        for load_side, x, y in product((side, -side), *axes):
            ((dead, live),) = self._within("PU", axial, load_side, load_side)
            yield Corner(replace(inputs, dead_load=dead, live_load=live, x=x, y=y))

    def _axes(self, name: str, axis: AxisInput, side: int) -> list[AxisInput]:
        """The weak side has the moments at their greatest, then the dead ones at their most
        alike, and then their sums at their most alike. The strong side has the reverse."""
        top, bottom = [(self.case[f"MD{name}{end}"], self.case[f"ML{name}{end}"]) for end in "TB"]
        # Which end is which makes no difference to the audit.
        larger, smaller = sorted((top, bottom), key=lambda pair: -abs(self._factored(pair)))
        sense = math.copysign(side, side * self._factored(larger))
        step = math.copysign(_HALF, larger[0] - smaller[0]) * side
        step *= larger[0] != smaller[0] or side < 0
        dead = larger[0] and larger[0] - step, smaller[0] and smaller[0] + step
        shrunk, grown = _moved(larger, -sense), _moved(smaller, sense)
        passed = abs(self._factored(grown)) > abs(self._factored(shrunk)) > 0
        scale = abs(self._factored(grown) / self._factored(shrunk)) if passed else 1
        choices = (
            self._within(f"MU{name}", [larger, smaller], sense, side),
            [(dead[0], larger[1]), (dead[1], smaller[1])],
            [(scale * shrunk[0], scale * shrunk[1]), grown],
        )
        length = axis.length and round(axis.length) + side * _HALF
        return [AxisInput(axis.braced, axis.k, length, *one, *other) for one, other in choices]

    def _within(self, total: str, pairs: list[Pair], sense: float, side: int) -> list[Pair]:
        """Figures moved by their rounding, and the greatest sum to an end of its own."""
        moved = [_moved(pair, sense) for pair in pairs]
        sums = list(map(self._factored, moved))
        if (greatest := max(map(abs, sums))) and self.case[total] > 0:
            limit = self.case.figures[total].span.at(side)
            sums = [math.copysign(limit, s) if abs(s) >= min(greatest, limit) else s for s in sums]
        return [self._shared(s, m[0], p[1]) for s, m, p in zip(sums, moved, pairs, strict=True)]

    def _shared(self, total: float, dead: float, shown_live: float) -> Pair:
        """Dead load is also checked alone, so the live figure gives way first, if it can."""
        per_dead, per_live = self._factored((1, 0)), self._factored((0, 1))
        live = (total - per_dead * dead) / per_live
        if dead:
            live = shown_live and Span(shown_live - _HALF, shown_live + _HALF).clamp(live)
            dead = (total - per_live * live) / per_dead
        return dead, live

    def _factored(self, pair: Pair) -> float:
        dead, live = pair
        return dead + live if self.inputs.factored else DEAD_FACTOR * dead + LIVE_FACTOR * live


def _moved(pair: Pair, sense: float) -> Pair:
    """A figure that is printed as 0 is taken to be 0."""
    dead, live = pair
    return dead and dead + sense * _HALF, live and live + sense * _HALF
