"""CAPA12 and CAPA22: the capacity with bars spread through the depth (section 3.7).

The two routines count their bars differently, which CAPAC1 and CAPAC2 say in an `Arrangement`;
the rest of their arithmetic is the same.
"""

from functools import reduce
from operator import add, mul
from typing import NamedTuple

from column1.port.added import guards
from column1.port.common.run import Run
from column1.port.common.state import Axis


class Arrangement(NamedTuple):
    rows: int  # TL: pairs of bars on each side of the axis
    end_bars: int  # bars in each extreme face that are not in a row
    centre_pair: bool  # a pair lies on the axis
    circle: bool
    # In a circle about x, the centre pair counts even in tension, and the end bars only while
    # the near one is compressed. Elsewhere the centre pair is dropped when it is in tension.
    circle_about_x: bool = False


class Forces(NamedTuple):
    """The internal forces at one neutral axis. Near ones are positive in compression, far ones
    in tension."""

    concrete: float  # CC
    concrete_arm: float  # YCC
    near: list[float]  # CS
    far: list[float]  # FT
    near_end: float  # CSR
    centre: float  # CSC
    far_end: float  # FTL


def capacity_with_rows(run: Run, axis: Axis, depth: float, width: float, bars: Arrangement) -> None:
    guards.check_rows(run, bars.rows)
    section = RowSection(run, axis, depth, width, bars)
    two, tolerance = run.k[2], run.rules.axis_tolerance

    # Halve the interval until the forces have no moment about the applied load. The search
    # starts at balance, so it cannot find an axis below that (defect below-balance). The test
    # comes before the forces, so those that are kept belong to the last midpoint but one.
    low, high, forces = section.balanced, depth / run.materials.beta1, None
    for _ in range(guards.MOST_HALVINGS):
        neutral = (low + high) / two
        if abs(high - low) < tolerance:
            break
        forces = section.at(neutral)
        unbalance = section.moment_about_load(forces)
        if unbalance == 0:
            break
        low, high = (low, neutral) if unbalance < 0 else (neutral, high)
    else:
        raise guards.no_neutral_axis(run)

    forces = forces or section.at_balance()
    axis.neutral_axis, axis.balanced_axis = neutral, section.balanced
    axis.axial_capacity = run.rules.phi * section.axial_force(forces)
    axis.moment_capacity = run.rules.phi * section.moment_about_axis(forces)
    axis.balanced_load = section.balanced_load
    notes = run.witness.trial.axes[axis.name]
    notes.analysed, notes.at_balance = True, low == section.balanced


class RowSection:
    """A trial section, with every product that does not depend on the neutral axis made once."""

    def __init__(self, run: Run, axis: Axis, depth: float, width: float, bars: Arrangement) -> None:
        k, materials, diameter = run.k, run.materials, run.bar_diameter
        self.run, self.bars, self.pi = run, bars, run.pi
        self.fc, self.es, self.beta1 = materials.fc, materials.es, materials.beta1
        self.yield_strain = materials.yield_strain
        self.depth, self.width, self.inset = depth, width, run.steel.inset
        self.rows = axis.rows[: bars.rows]
        self.zero, self.half, self.four, self.crushing = k[0], k[0.5], k[4], k[0.003]
        self.tensile_yield, self.block_stress = -self.yield_strain, k[0.85] * self.fc
        self.half_depth = k[0.5] * self.depth
        self.reach, self.end_arm = self.depth - self.inset, self.half_depth - self.inset
        self.balanced = self.crushing * self.reach / (self.crushing + self.yield_strain)
        # Four times the area of a pair, and of the end bars; each force is then divided by 4.
        self.squared = squared = diameter * diameter
        self.pair, self.ends = k[2] * self.pi * squared, self.pi * k[bars.end_bars] * squared
        self.pair_stiffness, self.ends_stiffness = self.pair * self.es, self.ends * self.es
        self.pair_displaces = self.pair * k[0.85] * self.fc / self.four
        self.ends_displace = self.ends * k[0.85] * self.fc / self.four
        self.depths = [(row, row + self.half_depth) for row in self.rows]
        # Lever arms about the applied load, near and far.
        self.eccentricity = eccentricity = axis.eccentricity
        self.arms = [(row - eccentricity, row + eccentricity) for row in self.rows]
        self.end_arms = self.end_arm - eccentricity, self.end_arm + eccentricity

    def at(self, neutral: float) -> Forces:
        far_end = self.zero
        if self.ends:
            far_end = self._tension((self.reach - neutral) * self.crushing / neutral)
            if far_end < 0:
                far_end += self.ends_displace
        forces = self._forces(neutral, self.crushing, neutral, far_end)
        # Compressed far rows displace concrete, but the search ends at the first row in tension.
        far = forces.far
        for index, force in enumerate(far):
            if force > 0:
                break
            far[index] = force + self.pair_displaces
        return forces

    def at_balance(self) -> Forces:
        strain, span = self.yield_strain, self.reach - self.balanced
        return self._forces(self.balanced, strain, span, self._tension(strain))

    def balanced_load(self) -> float:
        k, forces = self.run.k, self.at_balance()
        in_tension = next((n for n, force in enumerate(forces.far) if force < 0), self.bars.rows)
        displaced = k[2] * (self.bars.rows - in_tension) * self.pi * self.squared  # FTF
        displaced = displaced * k[0.85] * self.fc / self.four
        load = forces.concrete + forces.near_end + forces.centre + self._total(forces.near)
        return self.run.rules.phi * (load - forces.far_end - self._total(forces.far) - displaced)

    def axial_force(self, forces: Forces) -> float:
        compression = forces.near_end + self._total(forces.near) + forces.centre + forces.concrete
        return compression - forces.far_end - self._total(forces.far)

    def moment_about_axis(self, forces: Forces) -> float:
        moment = forces.far_end * self.end_arm + forces.near_end * self.end_arm
        moment += forces.concrete * forces.concrete_arm
        moment += self._total(list(map(mul, forces.far, self.rows)))
        return moment + self._total(list(map(mul, forces.near, self.rows)))

    def moment_about_load(self, forces: Forces) -> float:
        """F12 and F22"""
        concrete, concrete_arm, near, far, near_end, centre, far_end = forces
        near_moment = far_moment = self.zero
        for index, (near_arm, far_arm) in enumerate(self.arms):
            near_moment += near[index] * near_arm
            far_moment += far[index] * far_arm
        moment = far_moment + near_moment
        if self.ends:
            moment = moment + far_end * self.end_arms[1] + near_end * self.end_arms[0]
        if centre:
            moment -= centre * self.eccentricity
        return moment - concrete * (self.eccentricity - concrete_arm)

    def _total(self, values: list[float]) -> float:
        """Left to right. From Python 3.12, `sum` compensates for rounding, as FORTRAN did not."""
        return reduce(add, values) if values else self.zero

    def _forces(self, neutral: float, far_strain: float, far_span: float, far_end: float) -> Forces:
        """The strain in the far rows is `far_strain` at `far_span` beyond the neutral axis."""
        crushing, four, bars = self.crushing, self.four, self.bars
        beyond_centre = neutral - self.half_depth
        near, far = [], []
        for row, depth in self.depths:
            near.append(self._compression(self.pair, (beyond_centre + row) * crushing / neutral))
            strain = (depth - neutral) * far_strain / far_span
            if not self.tensile_yield <= strain <= self.yield_strain:
                strain = self._yielded(strain)
            far.append(self.pair_stiffness * strain / four)
        near_end = centre = self.zero
        if self.ends and (neutral > self.inset or not bars.circle_about_x):
            near_end = self._compression(self.ends, (neutral - self.inset) * crushing / neutral)
        else:
            far_end = self.zero
        if bars.centre_pair and (beyond_centre > 0 or bars.circle_about_x):
            centre = self._compression(self.pair, beyond_centre * crushing / neutral)
        block = self.beta1 * neutral
        if bars.circle:
            area, arm = self._segment(block)
            concrete = self.block_stress * area
        else:
            concrete = self.block_stress * block * self.width
            arm = self.half_depth - self.half * block
        return Forces(concrete, arm, near, far, near_end, centre, far_end)

    def _compression(self, bars: float, strain: float) -> float:
        if not self.tensile_yield <= strain <= self.yield_strain:
            strain = self._yielded(strain)
        return bars * (self.es * strain - self.block_stress) / self.four

    def _tension(self, strain: float) -> float:
        """The force in the far end bars."""
        if not self.tensile_yield <= strain <= self.yield_strain:
            strain = self._yielded(strain)
        return self.ends_stiffness * strain / self.four

    def _yielded(self, strain: float) -> float:
        """The yield strain with this one's sign, by a way that can cost the last bit."""
        return self.yield_strain * strain / (strain if strain > 0 else -strain)

    def _segment(self, block: float) -> tuple[float, float]:
        """The area of a circle's stress block, and the distance of its centroid from the centre."""
        machine, k, segments = self.run.machine, self.run.k, self.run.segments
        depth, radius = self.depth, self.half_depth
        if (known := segments.get((depth, block))) is not None:
            return known
        angle = machine.acos(abs(block - radius) / radius)
        if block > radius:
            angle = self.pi - angle
        sine, squared = machine.sin(angle), depth * depth
        area = squared * (angle - sine * machine.cos(angle)) / self.four
        arm = squared * depth * (sine * sine * sine) / k[12] / area
        segments[depth, block] = area, arm
        return area, arm
