"""Subroutines SHIFT and MOMENT: the sweep of depths, and the turning of the axis at each.

The original puts no limit on the search, so the guards here are ours.
"""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from column1.arithmetic.machine import Arithmetic, Constants, Real
from column1.companions.biaxial.defects import Defect
from column1.companions.biaxial.forces import Forces, Section
from column1.companions.biaxial.results import Column, Row, Sweep
from column1.companions.biaxial.rotation import Rotation, Turn
from column1.errors import GuardError

MOST_DEPTHS = 149  # The arrays hold 150, and the first place is not a row.

# Work is counted in bars: a trial costs its own, and a fixed number for everything else.
_WORK_AT_ONE_DEPTH = 3_000_000
_OVERHEAD_IN_BARS = 12
_EMULATION_COST = 12  # of a number type written in Python, against a plain float
_ASTRAY_SHARE = 0.25  # of that work, for an axis that has left the quadrant and may come round
_DEPTHS_AT_THE_LIMIT = 10  # how many times that work a whole problem may take


class _Eccentricity(NamedTuple):
    x: Real
    y: Real


class Search:
    """One problem's sweep."""

    def __init__(
        self,
        column: Column,
        sweep: Sweep,
        machine: Arithmetic,
        trace: Callable[[str], object] | None = None,
    ) -> None:
        self._sweep = sweep
        self._machine = machine
        self._k = Constants(machine.constant)
        self._trace = trace
        self._section = Section(column, machine)
        self._given = _Eccentricity(machine.read(sweep.ex_in), machine.read(sweep.ey_in))
        cost = len(column.bars) + _OVERHEAD_IN_BARS
        if self._machine.name != "float64":
            cost *= _EMULATION_COST
        self._most_trials = _WORK_AT_ONE_DEPTH // cost
        self._trials_left = self._most_trials * _DEPTHS_AT_THE_LIMIT

    def rows(self) -> Iterator[Row]:
        """Down from the first depth, as far as the first load that is not positive."""
        if not (self._sweep.ex_in and self._sweep.ey_in):
            name = "EY" if self._sweep.ex_in else "EX"
            raise Defect.ZERO_ECCENTRICITY.stop(f"{name} is zero")
        first = self._machine.read(self._sweep.first_depth_ratio)
        step = self._machine.read(self._sweep.depth_ratio_step)
        try:
            depths = first / step
            if depths >= MOST_DEPTHS + 1:
                raise Defect.TOO_MANY_DEPTHS.stop(f"EK1/DKY is {depths:.6g}")
            depth = first + step
            for _ in range(int(depths)):
                depth -= step
                row = self._settle(depth)
                yield row
                if row.load_kips <= 0:
                    return
        except (ZeroDivisionError, OverflowError) as fault:
            what = "overflows" if isinstance(fault, OverflowError) else "divides by zero"
            raise Defect.ARITHMETIC_FAULT.stop(f"the search {what}") from None

    def _settle(self, depth: Real) -> Row:
        """Turn the axis about a point on the load's line until the moments are as EY to EX."""
        given, b, h = self._given, self._section.width, self._section.depth
        ratio = given.x / given.y
        angle = self._machine.constant(math.atan(ratio))
        slope = self._tan(angle)
        offset = depth * h - (h / 2 - b * given.y / (2 * given.x))
        pivot_x = offset * self._machine.cos(angle) * self._machine.sin(angle)  # XP
        pivot_y = depth * h - pivot_x * slope  # YP
        if self._trace:
            self._trace(f"SHIFT   EKY={depth:.6g} XP={pivot_x:.6g} YP={pivot_y:.6g}")
        step = self._machine.read(self._sweep.angle_step_rad)
        by_x, by_y = Rotation(step), Rotation(step)
        ky, assumed, state = depth, given, None
        trials = 0
        while True:
            trials += 1
            # STEEL drops the signs, which folds an axis that has left the quadrant back into it.
            kx, ky = abs(ky * h / (b * slope)), abs(ky)
            forces = self._trial(angle, kx, ky)
            if self._balances(forces, assumed):
                break
            size = abs(forces.load)
            found = _Eccentricity(forces.moment_y / size, forces.moment_x / size)
            if found == given or (found.x != found.y and found.y and found.x / found.y == ratio):
                break
            if found.x != given.x:
                assumed = _Eccentricity(found.y * ratio, found.y)
                rotation, lag = by_x, assumed.x - found.x
            else:
                assumed = _Eccentricity(found.x, found.x / ratio)
                rotation, lag = by_y, found.y - assumed.y
            if rotation.turn is None:
                # The Y routines' trials count against X's one chance to choose its direction.
                may_choose = rotation is by_y or trials == 1
                rotation.turn = Turn.ANTICLOCKWISE if may_choose and lag < 0 else Turn.CLOCKWISE
            angle = rotation.next_angle(angle, lag)
            before, state = state, (angle, assumed, by_x.bracket, by_y.bracket)
            if state == before or self._spent(angle, trials):
                raise self._no_end(depth, angle, trials, repeats=state == before)
            slope = self._tan(angle)
            ky = (pivot_y + slope * pivot_x) / h
        squares = forces.moment_x * forces.moment_x + forces.moment_y * forces.moment_y
        moment = self._machine.power(squares, self._k[0.5]) if squares else squares
        load, moment_x, moment_y = map(float, forces)
        ex, ey = map(float, assumed)
        return Row(load, moment_x, moment_y, float(moment), ex, ey, float(kx), float(ky), trials)

    def _trial(self, angle: Real, kx: Real, ky: Real) -> Forces:
        forces = self._section.forces(kx, ky)
        if not all(map(math.isfinite, forces)):
            raise OverflowError
        if self._trace:
            self._trace(
                f"MOMENT  THY={angle:.7f} EKX={kx:.6g} EKY={ky:.6g} PU={forces.load:.4f} "
                f"UMXC={forces.moment_x:.4f} UMYC={forces.moment_y:.4f}"
            )
        return forces

    def _balances(self, forces: Forces, assumed: _Eccentricity) -> bool:
        """Whether the load, at the last trial's eccentricity, gives the moments within 1.41%."""
        load, total = forces.load, self._k[0.0]
        for arm, internal in ((assumed.y, forces.moment_x), (assumed.x, forces.moment_y)):
            external = load * arm
            if external == internal:
                continue
            if load >= 0 and not external:
                return False
            error = (external + internal if load < 0 else external - internal) / external
            total += error * error
        return total <= self._k[0.0002]

    def _tan(self, angle: Real) -> Real:
        return self._machine.constant(math.tan(angle))

    def _spent(self, angle: Real, trials: int) -> bool:
        """Count a trial that failed, and say whether it is the last that can be allowed."""
        self._trials_left -= 1
        share = 1 if _in_quadrant(angle) else _ASTRAY_SHARE
        return trials >= share * self._most_trials or self._trials_left <= 0

    def _no_end(self, depth: Real, angle: Real, trials: int, *, repeats: bool) -> GuardError:
        """Why the search at one depth has been stopped."""
        sweep = self._sweep
        where = f"at depth EKY = {depth:.6g}, after {trials:,} trials"
        if (sweep.ex_in < 0) != (sweep.ey_in < 0):
            return Defect.OPPOSITE_SIGNS.stop(f"no balance {where}")
        if sweep.angle_step_rad <= 0:
            return Defect.NO_ROTATION.stop(f"DTHY is {sweep.angle_step_rad:g}: no balance {where}")
        if not _in_quadrant(angle):
            turned = f"the axis has turned to {math.degrees(angle):,.0f} degrees {where}"
            return Defect.SEARCH_RUNS_AWAY.stop(turned)
        if repeats:
            return Defect.SEARCH_STUCK.stop(f"the same trial repeats {where}")
        return Defect.SEARCH_TOO_LONG.stop(f"the bound on work is reached {where}")


def _in_quadrant(angle: Real) -> bool:
    return 0 < float(angle) < math.pi / 2
