"""A section's strength as lines for a diagram, in the units of the cards.

The lines are traced by moving the neutral axis, with the forces and the phi that give a load case
its ratio. A `plane` is the direction of a moment (Mx, My), with the signs that are worst.
"""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from column1.audit.layout import Point
from column1.audit.strength import Strength
from column1.audit.ultimate import Axis, Crossing
from column1.audit.units import FORCE_UNIT
from column1.audit.working import UNWRITTEN

_DEPTHS, _TURNS, _HALVINGS = 64, 18, 12


class Diagram(NamedTuple):
    """Points of (moment, axial load), from the top down."""

    nominal: list[Point]
    design: list[Point]


class _State(NamedTuple):
    p: float
    mx: float
    my: float
    phi: float


def diagram(strength: Strength, plane: Point, *, tension: bool) -> Diagram:
    """The interaction diagram in a plane. Without `tension`, it stops at zero load."""
    (along_x, along_y), towards = plane, math.atan2(plane[1], plane[0])

    def in_plane(level: float) -> _State:
        """The neutral axis turns as it must to keep the moment in the plane."""

        def sideways(turn: float) -> float:
            _, mx, my = strength.ultimate.true_forces(_axis(strength, turn, level))
            return round(my * along_x - mx * along_y, 3)

        turn = _root(sideways, towards - math.pi / 2, towards + math.pi / 2)
        return _state(strength, _axis(strength, turn, level), plane)

    nominal, design = [], []
    for level in (0.9999, *(n / _DEPTHS for n in range(_DEPTHS - 1, 0, -1)), 0.0001):
        p, mx, my, phi = in_plane(level)
        moment = max(mx * along_x + my * along_y, 0)
        nominal.append((moment, p))
        design.append((phi * moment, phi * p))
        if p < 0 and not tension:
            break
    least = -math.inf if tension else 0.0
    return Diagram(
        _between(nominal, least, math.inf), _between(design, least, strength.ceiling or math.inf)
    )


def contour(strength: Strength, pu: float, plane: Point) -> list[Point]:
    """The design moments that the section carries with `pu`, in the plane's quadrant, if any."""
    squash = _state(strength, _axis(strength, 0, 0.9999), plane)
    if not 0 < pu < min(0.99 * squash.phi * squash.p, strength.ceiling or math.inf):
        return []
    sign_x, sign_y = (math.copysign(1, each) for each in plane)
    layout = strength.layout

    def carrying(share: float) -> Point:
        # In an oblong section, equal turns of the axis would crowd one end of the line.
        angle = share * math.pi / 2
        turn = math.atan2(
            sign_y * math.sin(angle) * layout.cy, sign_x * math.cos(angle) * layout.cx
        )

        def spare(level: float) -> float:
            state = _state(strength, _axis(strength, turn, level), plane)
            return state.phi * state.p - pu

        _, mx, my, phi = _state(strength, _axis(strength, turn, _root(spare, 0, 1)), plane)
        return max(phi * mx * sign_x, 0), max(phi * my * sign_y, 0)

    return [carrying(n / _TURNS) for n in range(_TURNS + 1)]


def _axis(strength: Strength, turn: float, level: float) -> Axis:
    """The level runs from 0 in pure tension to 1 at the squash load."""
    return Axis(turn, strength.ultimate.top(turn) * level / (1 - level))


def _state(strength: Strength, axis: Axis, plane: Point) -> _State:
    p, mx, my = strength.ultimate.true_forces(axis)
    failure = strength.failure(Crossing(1, axis, frozenset()), p / FORCE_UNIT, *plane)
    phi, unit = strength.code.phi(strength.facts, failure, UNWRITTEN), strength.units.moment_unit
    return _State(p / FORCE_UNIT, mx / unit, my / unit, phi)


def _root(rising: Callable[[float], float], low: float, high: float) -> float:
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        if not (value := rising(middle)):
            return middle
        low, high = (middle, high) if value < 0 else (low, middle)
    return (low + high) / 2


def _between(line: list[Point], least: float, most: float) -> list[Point]:
    """The part of a falling line that lies between two loads."""
    kept = [point for point in line[:1] if point[1] <= most]
    for (m0, p0), (m1, p1) in pairwise(line):
        cuts = (limit for limit in (most, least) if p1 < limit < p0)
        kept += [(m0 + (m1 - m0) * (limit - p0) / (p1 - p0), limit) for limit in cuts]
        if least <= p1 <= most:
            kept.append((m1, p1))
    return kept
