"""Passing quickly over trials that are clearly too weak. The original has no such step.

Nine trials in ten fail, and the short output keeps nothing of them but the failure. So their
search for the neutral axis is rehearsed in plain doubles, and dropped as soon as an upper bound on
the capacity falls short. Whatever is in doubt goes to CAPAC1 and CAPAC2, in the run's own
arithmetic, and no number from here is ever stored. Long output and `--trace` work every trial
in full, and a test holds that the results are the same either way.

Throughout, `.real` is a machine number's plain double.
"""

import math
from collections.abc import Iterator
from itertools import zip_longest

from column1.port.bar_rows import Arrangement
from column1.port.capac1 import rows_about_x
from column1.port.capac2 import rows_about_y
from column1.port.common.flags import Task
from column1.port.common.run import Run
from column1.port.common.state import Axis
from column1.port.modif1 import can_modify

_DOUBT = 5e-5  # about ten times the worst rounding error of the coarsest arithmetic


def applies(run: Run) -> bool:
    """Whether this trial, if it fails, is replaced and forgotten."""
    if run.control.task is not Task.DESIGN or run.long or not can_modify(run):
        return False
    # At low load phi rises, and the biaxial test is of another kind.
    low_load = 0.1 * run.materials.fc.real * run.concrete.area.real
    return run.loads.axial.real > low_load * (1 + _DOUBT)


def is_clearly_too_weak(run: Run) -> bool:
    cx, cy = run.concrete.cx.real, run.concrete.cy.real
    needed = (0.97 - _DOUBT) * run.loads.axial.real / run.rules.phi.real
    about_x = _bounds(run, run.x, cy, cx, rows_about_x(run))
    if not run.biaxial:
        return any(bound < needed for bound in about_x)
    # Bresler's capacity rises with each of the two uniaxial ones, so it keeps the bound.
    steel, fc, fy = run.steel.area.real, run.materials.fc.real, run.materials.fy.real
    most = 1 / needed + 1 / (0.85 * fc * (run.concrete.area.real - steel) + fy * steel)
    x = y = math.inf
    for closer_x, closer_y in zip_longest(about_x, _bounds(run, run.y, cx, cy, rows_about_y(run))):
        x, y = closer_x or x, closer_y or y
        if 1 / x + 1 / y > most:
            return True
    return False


def _bounds(
    run: Run, axis: Axis, depth: float, width: float, bars: Arrangement | None
) -> Iterator[float]:
    """Ever closer upper bounds on the nominal capacity about one axis, while they are certain."""
    section = _Estimate(run, axis, depth, width, bars)
    eccentricity, tolerance = axis.eccentricity.real, run.rules.axis_tolerance.real
    # The force rises with the depth of the neutral axis, but for a drop as far bars begin to
    # displace concrete. So no axis above the upper limit carries more than that limit and the drop.
    drop = section.block_stress * section.half_steel
    greatest = section.block_stress * width * depth + 2 * section.fy * section.half_steel
    doubt = _DOUBT * greatest * (depth / 2 + eccentricity)
    low = 0.003 * (depth - section.inset) / (0.003 + run.materials.yield_strain.real)
    high, force = depth / section.beta1, 0.0
    if low <= section.inset:  # Even the near bars can be in tension, which has its own quirks.
        return
    while high - low > tolerance + _DOUBT * depth:
        neutral = (low + high) / 2
        force, moment = section.at(neutral)
        if force <= 0 or abs(moment - force * eccentricity) < doubt:
            return
        if moment < force * eccentricity:
            high = neutral
            yield force + drop
        else:
            low = neutral
    if force and high - low < tolerance - _DOUBT * depth:  # The real search ends here too.
        yield force if bars else section.at((low + high) / 2)[0]


class _Estimate:
    """The mechanics of `bar_rows`, or with no `bars` of `two_faces`, in any order of operations."""

    def __init__(
        self, run: Run, axis: Axis, depth: float, width: float, bars: Arrangement | None
    ) -> None:
        materials = run.materials
        self.fy, self.es, self.beta1 = materials.fy.real, materials.es.real, materials.beta1.real
        self.block_stress = 0.85 * materials.fc.real
        self.half_depth, self.width, self.inset = depth / 2, width, run.steel.inset.real
        self.half_steel = run.steel.area.real / 2
        self.bar = bar = math.pi * run.bar_diameter.real**2 / 4
        self.bars = bars
        self.layers = [(row.real, 2 * bar) for row in axis.rows[: bars.rows]] if bars else []
        if bars and bars.end_bars:
            self.layers.append((self.half_depth - self.inset, bars.end_bars * bar))

    def at(self, neutral: float) -> tuple[float, float]:
        """The axial force, and its moment about the centre."""
        bars, fy, displaced, radius = self.bars, self.fy, self.block_stress, self.half_depth
        block, arm = self.beta1 * neutral, radius - self.inset
        if bars and bars.circle:
            cosine = 1 - block / radius
            sine = math.sqrt(1 - cosine * cosine)
            force = displaced * radius * radius * (math.acos(cosine) - sine * cosine)
            moment = displaced * (radius * sine) ** 3 * 2 / 3
        else:
            force = displaced * block * self.width
            moment = force * (radius - block / 2)

        # The elastic stress, in compression, is `centre` there and grows by `slope`.
        slope = 0.003 * self.es / neutral
        centre = slope * (neutral - radius)
        if not bars:
            near, far, area = fy - displaced, centre - slope * arm, self.half_steel
            return force + area * (near + far), moment + area * (near - far) * arm

        if bars.centre_pair and (centre > 0 or bars.circle_about_x):
            force += 2 * self.bar * (_limited(centre, fy) - displaced)
        displacing = True  # Far rows displace concrete only until one is in tension.
        for index, (distance, area) in enumerate(self.layers):
            near = _limited(centre + slope * distance, fy) - displaced
            far = _limited(centre - slope * distance, fy)
            displacing = far >= 0 and (displacing or index == bars.rows)
            far -= displacing * displaced
            force += area * (near + far)
            moment += area * (near - far) * distance
        return force, moment


def _limited(stress: float, fy: float) -> float:
    return fy if stress > fy else -fy if stress < -fy else stress
