"""A section's strength as lines for a diagram, in the units of the cards.

Every point is found as a load case's own ratio is, so a line cannot disagree with a verdict.
"""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from column1.audit.layout import Point
from column1.audit.strength import Load, Strength
from column1.audit.units import FORCE_UNIT

_NEARLY_AXIAL = 0.004  # radians
_FIRST_RAYS = 8  # in a quarter turn
_MOST_HALVINGS = 4
_FLAT = 0.002  # how far a chord may stray from the curve, as a share of the curve's size
_CONTOUR_POINTS, _MOST_TRIALS = 13, 30


class Diagram(NamedTuple):
    """Points of (moment, axial load), from the top down."""

    nominal: list[Point]
    design: list[Point]


def diagram(strength: Strength, plane: Point, *, tension: bool) -> Diagram:
    """The interaction diagram for moments in the direction `plane`, a unit (Mx, My)."""
    along_x, along_y = map(abs, plane)
    load = _squash(strength)
    moment = 2 * strength.along(Load(0.0, along_x, along_y)).nominal_ratio

    def ratios(turn: float) -> Point:
        m = moment * math.sin(turn)
        found = strength.along(Load(round(load * math.cos(turn), 9), m * along_x, m * along_y))
        return found.nominal_ratio, found.ratio

    def between(first: float, last: float, halvings: int) -> Iterator[float]:
        """More rays where either line bends, as at the balanced point and the ceiling."""
        middle = (first + last) / 2
        yield first
        # Along a straight line, the reciprocal of the distance varies as a cosine.
        spread = 2 * math.cos(middle - first)
        triples = zip(ratios(first), ratios(middle), ratios(last), strict=True)
        if halvings and any(abs(spread / (1 / a + 1 / c) - b) > _FLAT for a, b, c in triples):
            yield from list(between(first, middle, halvings - 1))[1:]
            yield from between(middle, last, halvings - 1)
        else:
            yield middle

    end = math.pi - _NEARLY_AXIAL if tension else math.pi / 2
    rays = _FIRST_RAYS * (1 + tension)
    coarse = [_NEARLY_AXIAL + (end - _NEARLY_AXIAL) * n / rays for n in range(rays + 1)]
    turns = [turn for pair in pairwise(coarse) for turn in between(*pair, _MOST_HALVINGS)]
    result = Diagram([], [])
    for turn in (*turns, coarse[-1]):
        for line, ratio in zip(result, ratios(turn), strict=True):
            line.append((ratio * moment * math.sin(turn), ratio * load * math.cos(turn)))
    return result


def contour(strength: Strength, pu: float) -> list[Point]:
    """The design moments (Mx, My) that the section carries together with `pu`, if any."""
    least = 1e-4 * _squash(strength) * strength.layout.cx * FORCE_UNIT / strength.units.moment_unit
    if pu <= 0 or strength.along(Load(pu, least, least)).ratio < 1.01:
        return []
    about_x = _greatest(strength, Load(pu, least, 0.0), 1e3)
    about_y = _greatest(strength, Load(pu, 0.0, least), 1e3)
    points = [about_x]
    for n in range(1, _CONTOUR_POINTS - 1):
        turn = math.pi / 2 * n / (_CONTOUR_POINTS - 1)
        mx, my = about_x[0] * math.cos(turn), about_y[1] * math.sin(turn)
        points.append(_greatest(strength, Load(pu, mx / 2, my / 2), 2))
    return [*points, about_y]


def _greatest(strength: Strength, start: Load, guess: float) -> Point:
    """The moments, in the proportion of `start`, at which the ratio is 1; by false position."""

    def excess(scale: float) -> float:
        found = strength.along(Load(start.pu, scale * start.mx, scale * start.my))
        return 1 / (found.phi * found.nominal_ratio) - 1

    low, high = 1.0, guess
    for _ in range(_MOST_TRIALS):
        if excess(low) > 0:
            low /= 2
        elif excess(high) < 0:
            low, high = high, 2 * high
        else:
            scale = low - excess(low) * (high - low) / (excess(high) - excess(low))
            low, high = (scale, high) if excess(scale) < 0 else (low, scale)
            if abs(excess(scale)) < 0.001:
                return scale * start.mx, scale * start.my
    return low * start.mx, low * start.my


def _squash(strength: Strength) -> float:
    facts, stresses = strength.facts, strength.stresses
    return (stresses.block * facts.gross_area + stresses.fy * facts.steel_area) / FORCE_UNIT
