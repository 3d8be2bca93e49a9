"""CAPA12, lines 2705-3016: the capacity about x, with bars through the depth (section 3.7).

Near bars lie on the compressed side of the centre, and their forces are positive in compression.
Those of the far bars are positive in tension.
"""

from collections.abc import Iterable
from functools import reduce
from operator import add, mul
from typing import NamedTuple

from column1.arithmetic.machine import Real
from column1.port.common.flags import Pattern
from column1.port.common.inertia import row_count
from column1.port.common.run import Run, subroutine
from column1.port.common.state import Axis


class Bars(NamedTuple):
    rows: int  # TL: pairs of bars on each side of the centre
    ends: int  # bars in each extreme face that are not in a row
    centre_pair: bool  # a pair lies on the centre line


@subroutine
def capa12(run: Run) -> None:
    steel, odd_pairs = run.steel, run.steel.count // 2 % 2 == 1
    if steel.pattern is Pattern.X_FACES:
        bars = Bars(row_count(steel.count - 1), 0, odd_pairs)
    elif steel.pattern is Pattern.BOTH:
        bars = Bars(row_count(2 * steel.nx - 1), steel.ny, steel.nx % 2 == 1)
    else:
        bars = Bars(row_count(steel.count - 4), 0 if odd_pairs else 1, True)
    through_the_depth(run, run.x, bars, depth=run.concrete.cy, width=run.concrete.cx)


def through_the_depth(run: Run, axis: Axis, bars: Bars, depth: Real, width: Real) -> None:
    """The body of CAPA12, and of its twin CAPA22."""
    forces, phi = Forces(run, axis, bars, depth, width), run.rules.phi
    axis.balanced_axis = forces.balanced
    axis.balanced_load = phi * forces.at_balance()

    # Halve the interval until the forces have no moment about the applied load. The search
    # starts at balance, so it cannot find an axis below that (defect below-balance). The test
    # comes before the forces, so those that are kept belong to the last midpoint but one.
    low, high = forces.balanced, depth / run.materials.beta1
    while True:
        neutral = (low + high) / 2
        if abs(high - low) < run.rules.axis_tolerance:
            break
        forces.at(neutral)
        unbalance = f12(forces, axis.eccentricity)
        if unbalance == 0:
            break
        low, high = (low, neutral) if unbalance < 0 else (neutral, high)
        run.watch.halving()

    axis.neutral_axis = neutral
    axis.axial_capacity = phi * forces.axial()
    axis.moment_capacity = phi * forces.moment()


def f12(forces: "Forces", eccentricity: Real) -> Real:
    """F12, lines 3019-3037: the moment of the internal forces about the applied load."""
    near = far = forces.zero
    for index, row in enumerate(forces.rows):
        near += forces.near[index] * (row - eccentricity)
        far += forces.far[index] * (row + eccentricity)
    return (
        far
        + near
        + forces.far_end * (forces.end_arm + eccentricity)
        + forces.near_end * (forces.end_arm - eccentricity)
        - forces.centre * eccentricity
        - forces.concrete * (eccentricity - forces.concrete_arm)
    )


class Forces:
    """The internal forces at the neutral axis that was tried last."""

    concrete: Real  # CC
    concrete_arm: Real  # YCC, from the centre
    near: list[Real]  # CS, a row at a time
    far: list[Real]  # FT
    near_end: Real  # CSR
    far_end: Real  # FTL
    centre: Real  # CSC

    def __init__(self, run: Run, axis: Axis, bars: Bars, depth: Real, width: Real) -> None:
        k, materials, diameter = run.k, run.materials, run.bar_diameter
        self.run, self.bars, self.depth, self.width = run, bars, depth, width
        self.circle = run.steel.pattern is Pattern.CIRCLE
        self.circle_about_x = self.circle and axis is run.x
        self.zero, self.crushing, self.block_stress = k[0], k[0.003], k[0.85] * materials.fc
        self.es, self.beta1, self.yields = materials.es, materials.beta1, materials.yield_strain
        self.rows, self.middle, self.inset = axis.rows[: bars.rows], depth / 2, run.steel.inset
        self.reach, self.end_arm = depth - self.inset, self.middle - self.inset
        self.balanced = self.crushing * self.reach / (self.crushing + self.yields)
        # Four times the area of a pair, and of the end bars; each force is then divided by 4.
        self.pair = run.pi * 2 * (diameter * diameter)
        self.ends = run.pi * bars.ends * (diameter * diameter)
        self.pair_displaces = self.pair * k[0.85] * materials.fc / 4
        self.ends_displace = self.ends * k[0.85] * materials.fc / 4

    def at_balance(self) -> Real:
        """Try the axis at which the far end just yields, and return the load there."""
        run, far_end = self.run, self.ends * self.es * self.yields / 4
        self._find(self.balanced, self.yields, self.reach - self.balanced, far_end)
        compressed = next((len(self.far) - n for n, force in enumerate(self.far) if force < 0), 0)
        bars = run.pi * (2 * compressed) * (run.bar_diameter * run.bar_diameter)
        displaced = bars * run.k[0.85] * run.materials.fc / 4  # FTF
        load = self.concrete + self.near_end + self.centre + self._total(self.near)
        return load - self.far_end - self._total(self.far) - displaced

    def at(self, neutral: Real) -> None:
        far_end = self.zero
        if self.ends:
            strain = self._limited((self.reach - neutral) * self.crushing / neutral)
            far_end = self.ends * self.es * strain / 4
            if far_end < 0:
                far_end += self.ends_displace
        self._find(neutral, self.crushing, neutral, far_end)
        # Compressed far rows displace concrete, but the search ends at the first row in tension.
        for index, force in enumerate(self.far):
            if force > 0:
                break
            self.far[index] = force + self.pair_displaces

    def axial(self) -> Real:
        compression = self.near_end + self._total(self.near) + self.centre + self.concrete
        return compression - self.far_end - self._total(self.far)

    def moment(self) -> Real:
        """About the centre."""
        moment = self.far_end * self.end_arm + self.near_end * self.end_arm
        moment += self.concrete * self.concrete_arm
        moment += self._total(map(mul, self.far, self.rows))
        return moment + self._total(map(mul, self.near, self.rows))

    def _find(self, neutral: Real, far_strain: Real, far_span: Real, far_end: Real) -> None:
        """The strain in the far rows is `far_strain` at `far_span` beyond the neutral axis."""
        crushing, pair, past_centre = self.crushing, self.pair, neutral - self.middle
        self.near, self.far = near, far = [], []
        for row in self.rows:
            near.append(self._compression(pair, (past_centre + row) * crushing / neutral))
            strain = self._limited((row + self.middle - neutral) * far_strain / far_span)
            far.append(pair * self.es * strain / 4)
        # In a circle about x, the end bars count only while the near one is compressed, and the
        # centre pair even in tension. Elsewhere that pair is dropped when it is in tension.
        self.near_end = self.far_end = self.centre = self.zero
        if self.ends and (neutral > self.inset or not self.circle_about_x):
            strain = (neutral - self.inset) * crushing / neutral
            self.near_end, self.far_end = self._compression(self.ends, strain), far_end
        if self.bars.centre_pair and (past_centre > 0 or self.circle_about_x):
            self.centre = self._compression(pair, past_centre * crushing / neutral)
        block = self.beta1 * neutral
        if self.circle:
            area, self.concrete_arm = self._segment(block)
            self.concrete = self.block_stress * area
        else:
            self.concrete = self.block_stress * block * self.width
            self.concrete_arm = self.middle - block / 2

    def _compression(self, bars: Real, strain: Real) -> Real:
        return bars * (self.es * self._limited(strain) - self.block_stress) / 4

    def _limited(self, strain: Real) -> Real:
        """No more than the yield strain, whose sign is found by a way that can cost a bit."""
        size = abs(strain)
        return self.yields * strain / size if size > self.yields else strain

    def _segment(self, block: Real) -> tuple[Real, Real]:
        """The area of a circle's stress block, and the distance of its centroid from the centre."""
        machine, depth, radius = self.run.machine, self.depth, self.middle
        angle = machine.acos(abs(block - radius) / radius)
        if block > radius:
            angle = self.run.pi - angle
        sine = machine.sin(angle)
        area = depth * depth * (angle - sine * machine.cos(angle)) / 4
        return area, depth * depth * depth * (sine * sine * sine) / 12 / area

    def _total(self, values: Iterable[Real]) -> Real:
        """Left to right. From Python 3.12, `sum` compensates for rounding, as FORTRAN did not."""
        return reduce(add, values, self.zero)
