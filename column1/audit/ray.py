"""The capacity of a symmetrical section along one load's ray.

`column1.section` answers for any shape, and is fastest with many loads at once. The audit has a few
loads for each of many sections, and this finds the same answers far sooner, without loading NumPy.
A test holds the two together, and the general solver takes whatever this one cannot settle.
"""

import math
from collections.abc import Iterator

from column1.audit.ultimate import Axis, Crossing, Displacing, Forces, Ultimate

_TOLERANCE, _NUDGE = 1e-9, 1e-7
_MOST_STEPS, _MOST_SHEETS = 25, 30


class Ray:
    """One load on a section that is symmetrical about both axes. No moment may be negative.

    The surface steps wherever a bar enters the stress block. With the displacing bars held fixed
    it is a continuous sheet, so the ray is crossed with each sheet nearby, and the nearest wins.
    """

    def __init__(self, section: Ultimate, load: Forces) -> None:
        self._section, self._load = section, load
        cx, cy = section.layout.cx, section.layout.cy
        p, mx, my = load
        # Moments over these arms are of a size with the axial load.
        self._arm_x, self._arm_y, self._size = cy / 3, cx / 3, max(cx, cy)
        self._moment = math.hypot(mx / self._arm_x, my / self._arm_y)
        self._length = math.hypot(p, self._moment)
        self._turn = math.atan2(my / cx**2, mx / cy**2)  # as if it were elastic
        self._skew = bool(mx and my)

    def crossing(self) -> Crossing | None:
        """None if the search does not settle."""
        section = self._section
        if not self._moment:
            squash = Axis(0.0, math.inf)
            reach = section.true_forces(squash)[0] / self._load[0]
            return Crossing(reach, squash, section.displacing(squash)) if reach > 0 else None
        start = self._first_guess()
        waiting, real = [(section.displacing(start), start)], []
        tried: dict[Displacing, Crossing] = {}
        while waiting:
            sheet, guess = waiting.pop()
            if sheet in tried:
                continue
            found = self._cross(sheet, guess)
            if found is None or len(tried) == _MOST_SHEETS:
                return None
            tried[sheet] = found
            if (own := section.displacing(found.axis)) == sheet:
                real.append(found)
                waiting += [(other, found.axis) for other in self._neighbours(found)]
            else:
                waiting.append((own, found.axis))
        # A ray can slip between two sheets, and then lies on neither.
        return min(real or tried.values(), key=lambda crossing: crossing.reach)

    def _neighbours(self, found: Crossing) -> Iterator[Displacing]:
        """The sheets on which the block's edge has passed bars that it now nearly touches."""
        section, axis = self._section, found.axis
        edge, near = section.stresses.beta1 * axis.depth, section.layout.bar_diameter / 2
        gaps = {n: d - edge for n, d in enumerate(section.bar_depths(axis.turn))}
        gaps = {n: round(gap / near, 9) for n, gap in gaps.items() if abs(gap) < near}
        for bar, gap in gaps.items():
            passed = {n for n, other in gaps.items() if 0 < other <= gap or gap <= other <= 0}
            yield found.displacing ^ passed
            if self._skew:
                yield found.displacing ^ {bar}

    def _seen(self, forces: Forces) -> Forces:
        """Forces along the ray, and the two angles by which they miss it."""
        (p, mx, my), moment = self._load, self._moment
        cos, sin = mx / self._arm_x / moment, my / self._arm_y / moment
        about_x, about_y = forces[1] / self._arm_x, forces[2] / self._arm_y
        bending, sideways = about_x * cos + about_y * sin, about_y * cos - about_x * sin
        along = (forces[0] * p + bending * moment) / self._length
        above = (forces[0] * moment - bending * p) / self._length
        return along, math.atan2(above, along), math.atan2(sideways, abs(along))

    def _axis(self, turn: float, level: float) -> Axis:
        """The level runs from 0 in pure tension to 1 at the squash load."""
        return Axis(turn, self._size * level / (1 - level))

    def _first_guess(self) -> Axis:
        """False position on the depth alone, between the two ends of the surface."""
        slope = math.atan2(self._load[0], self._moment)
        low, high = (0.0, -math.pi / 2 - slope), (1.0, math.pi / 2 - slope)
        level = math.sqrt(2) - 1  # A round figure can put the block's edge on a row of bars.
        for _ in range(6):
            axis = self._axis(self._turn, level)
            miss = self._seen(self._section.forces(axis, (0.0, 0.0, 0.0)))[1]
            if abs(miss) < 0.03:
                break
            if miss < 0:
                low, high = (level, miss), (high[0], high[1] * 0.7)
            else:
                low, high = (low[0], low[1] * 0.7), (level, miss)
            level = low[0] + (high[0] - low[0]) * low[1] / (low[1] - high[1])
        return axis

    def _cross(self, sheet: Displacing, guess: Axis) -> Crossing | None:
        """Newton's method, halving any step that makes the miss worse."""
        section, displaced = self._section, self._section.displaced(sheet)

        def seen(turn: float, level: float) -> Forces:
            return self._seen(section.forces(self._axis(turn, level), displaced))

        turn, level = guess.turn, guess.depth / (guess.depth + self._size)
        least, turn_step, level_step = math.inf, 0.0, 0.0
        for _ in range(_MOST_STEPS):
            along, above, aside = seen(turn + turn_step, level + level_step)
            miss = math.hypot(above, aside)
            if miss >= least:
                turn_step, level_step = turn_step / 2, level_step / 2
                continue
            turn, level, least = turn + turn_step, level + level_step, miss
            if miss < _TOLERANCE:
                return Crossing(along / self._length, self._axis(turn, level), sheet)
            _, a, c = seen(turn, level + _NUDGE)
            _, b, d = seen(turn + _NUDGE, level) if self._skew else (0.0, above, aside + _NUDGE)
            a, b, c, d = a - above, b - above, c - aside, d - aside
            if not (determinant := (a * d - b * c) / _NUDGE):
                return None
            level_step = (b * aside - d * above) / determinant
            turn_step = (c * above - a * aside) / determinant if self._skew else 0.0
            room = min(0.1, 0.9 * (level if level_step < 0 else 1 - 2 * _NUDGE - level))
            excess = max(abs(turn_step) / 0.3, abs(level_step) / room, 1.0)
            turn_step, level_step = turn_step / excess, level_step / excess
        return None
