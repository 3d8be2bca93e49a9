"""The axial capacity at a given eccentricity (2250-2370, 3410-4000; thesis sections 2.2.2, 3.1).

Lengths are in metres and stresses in MPa, so forces are in MN until they are scaled to kN.
"""

from typing import NamedTuple

from column1.arithmetic.applesoft import HALF, ZERO, Float40
from column1.arithmetic.applesoft_text import val
from column1.companions.rccolumn.apple import Halving
from column1.companions.rccolumn.defects import Defect
from column1.companions.rccolumn.questions import STEEL_MODULUS
from column1.companions.rccolumn.state import Axis, Run

AXIAL_CEILING = val(".8")  # of the squash load

_BLOCK = val(".85")  # the stress block, over the concrete's strength
_CRUSHING_STRAIN = val(".003").rounded()  # K3
_GREATEST_STEEL_STRAIN = val(".05").rounded()
_DEEPEST_AXIS = val("1.5")  # over the effective depth
_JUST_UNDER, _JUST_OVER = val(".995"), val("1.005")

# Stack bytes for the three most deeply nested expressions, one of which is always the first
# to run out of memory: 12 for each operator that waits, and 5 for each open bracket.
_SQUASH_BYTES, _COMPRESSION_ARM_BYTES, _TENSION_ARM_BYTES = 53, 58, 63


class Capacity(NamedTuple):
    """In kN."""

    design: Float40  # NN
    nominal: dict[Axis, Float40]  # PX and PY: bent about one axis alone, without phi
    squash: Float40  # P0


class _Point(NamedTuple):
    axial: Float40  # P, kN
    eccentricity: Float40  # E, m


class _Side(NamedTuple):
    """The steel on one side of the neutral axis."""

    reach: Float40  # CD, TD: from the axis to the face steel
    yielded: Float40  # CP, TP: how much of the web has yielded
    stress: Float40  # CS, TS: in the face steel


def find_capacity(run: Run, calls: int = 0) -> Capacity:
    """The section's capacity, by Bresler's reciprocal loads if it is bent both ways.

    `calls` is how many subroutines of the original are open, each taking room on its stack.
    """
    phi = run.loads.phi
    diagram = _Diagram(run, Axis.X, calls)
    about_x = diagram.capacity()
    design = run.line(2270).store(about_x * phi)
    nominal = {Axis.X: about_x}
    if run.choice.biaxial:
        turned = _turn_steel(run, diagram.face_area, diagram.web_area)
        nominal[Axis.Y] = about_y = _Diagram(run, Axis.Y, calls, turned).capacity()
        # Turning the steel back need not restore its last bits.
        run.section.face_area, run.section.web_area = _turn_steel(run, *turned)
        design = run.line(2370).store(phi / (1 / about_x + 1 / about_y - 1 / diagram.squash))
    run.trace("capacity", design=design, squash=diagram.squash)
    return Capacity(design, nominal, diagram.squash)


def _turn_steel(run: Run, face_area: Float40, web_area: Float40) -> tuple[Float40, Float40]:
    """Seen along the other axis, each side is a face and the two faces are the web."""
    return run.line(4430).store(web_area * HALF), run.line(4430).store(2 * face_area)


class _Diagram:
    """The load-moment interaction diagram about one axis."""

    def __init__(
        self, run: Run, axis: Axis, calls: int, steel: tuple[Float40, Float40] | None = None
    ) -> None:
        section, line = run.section, run.line
        self.run = run
        self.axis = axis
        self.calls = calls + 2
        self.face_area, self.web_area = steel or (section.face_area, section.web_area)
        self.width = axis.either(section.width, section.depth)
        self.depth = section.depth_in(axis)
        self.target = (run.loads.eccentricity[axis] / 100).rounded()
        run.screen.show("SOLVING", column=17)
        run.work += 1
        self.effective_depth = line(3420).store(self.depth - section.cover)
        concrete, steel_yield = run.materials.concrete, run.materials.steel
        line(4420).nest(self.calls, _SQUASH_BYTES)
        self.squash = line(4420).store(
            1000 * _BLOCK * concrete * section.gross_area
            + 1000 * section.steel_area * (steel_yield - _BLOCK * concrete)
        )

    def capacity(self) -> Float40:
        line, target = self.run.line, self.target
        if target <= (self.depth / 10).rounded():
            return line(3440).store(AXIAL_CEILING * self.squash)
        axis_depth = line(3460).store(600 / (600 + self.run.materials.steel) * self.effective_depth)
        balanced = self._point(axis_depth)
        if target < balanced.eccentricity:
            return self._search(axis_depth, line(3490).store(_DEEPEST_AXIS * self.effective_depth))
        if balanced.eccentricity == target:
            return balanced.axial
        return self._search(self._pure_bending_axis(), axis_depth)

    def _pure_bending_axis(self) -> Float40:
        """Halve the range of the tension steel's strain until the axial force is about zero."""
        line, halving = self.run.line, Halving()
        high, low = _GREATEST_STEEL_STRAIN, (self.run.materials.steel / STEEL_MODULUS).rounded()
        while not halving.repeats(high, low):
            strain = line(3560).store((high + low) / 2)
            axis_depth = line(3560).store(
                self.effective_depth * _CRUSHING_STRAIN / (_CRUSHING_STRAIN + strain)
            )
            axial = self._point(axis_depth).axial
            if axial > self.squash / 1000:
                low = strain
            elif abs(axial) <= self.squash / 1000:
                return axis_depth
            else:
                high = strain
        percent = 100 * float(self.run.section.steel_ratio)
        raise Defect.ENDLESS_BENDING_SEARCH.stop(f"{self._case()} and {percent:.3g}% of steel")

    def _search(self, shallow: Float40, deep: Float40) -> Float40:
        """Halve the range of the neutral axis until the eccentricity is within 0.5%."""
        line, halving = self.run.line, Halving()
        while not halving.repeats(shallow, deep):
            axis_depth = line(3620).store((deep + shallow) / 2)
            point = self._point(axis_depth)
            if point.eccentricity < self.target * _JUST_UNDER:
                deep = axis_depth
            elif point.eccentricity > self.target * _JUST_OVER:
                shallow = axis_depth
            else:
                return point.axial
        raise Defect.ENDLESS_AXIS_SEARCH.stop(self._case())

    def _case(self) -> str:
        section = self.run.section
        size = f"{100 * float(section.width):.4g} x {100 * float(section.depth):.4g} cm"
        return f"a {size} section with E{self.axis} = {100 * float(self.target):.4g} cm"

    def _point(self, axis_depth: Float40) -> _Point:
        """The resultant when the neutral axis is at this depth (thesis equations 3.1 to 3.8)."""
        run, line, cover = self.run, self.run.line, self.run.section.cover
        concrete, steel, beta1 = run.materials.concrete, run.materials.steel, run.materials.beta1
        run.work += 1
        middle = line(3720).store(self.depth / 2)
        above = line(3720).store(axis_depth - cover)
        below = line(3720).store(self.effective_depth - axis_depth)
        elastic = line(3730).store(run.materials.yield_strain * axis_depth / _CRUSHING_STRAIN)
        web_depth = line(3730).store(self.effective_depth - cover)
        top = self._side(above, elastic, axis_depth, 3810)
        bottom = self._side(below, elastic, axis_depth, 3820)

        top_face = line(3840).store((top.stress - _BLOCK * concrete) * self.face_area)
        top_yielded = line(3850).store(
            (steel - _BLOCK * concrete) * self.web_area * top.yielded / web_depth
        )
        top_elastic = line(3860).store(self._elastic_web(top, web_depth))
        bottom_face = line(3870).store(bottom.stress * self.face_area)
        bottom_yielded = line(3880).store(steel * self.web_area * bottom.yielded / web_depth)
        bottom_elastic = line(3890).store(self._elastic_web(bottom, web_depth))
        block = line(3900).store(_BLOCK * beta1 * concrete * self.width * axis_depth)
        line(3910)
        compression = block + top_face + top_yielded + top_elastic
        axial = ((compression - bottom_face - bottom_yielded - bottom_elastic) * 1000).rounded()

        moment = line(3920).store(block * (middle - beta1 * axis_depth / 2))
        arm = middle - cover
        moment = line(3930).store(moment + top_face * arm)
        moment = line(3940).store(moment + top_yielded * (arm - top.yielded / 2))
        line(3950).nest(self.calls, _COMPRESSION_ARM_BYTES)
        moment = line(3950).store(moment + top_elastic * _elastic_arm(top, arm))
        moment = line(3960).store(moment + bottom_face * arm)
        moment = line(3970).store(moment + bottom_yielded * (arm - bottom.yielded / 2))
        line(3980).nest(self.calls, _TENSION_ARM_BYTES)
        moment = line(3980).store((moment + bottom_elastic * _elastic_arm(bottom, arm)) * 1000)
        point = _Point(axial, line(3990).store(moment / axial))
        run.trace(f"  axis {self.axis}", c=axis_depth, p=axial, e=point.eccentricity)
        return point

    def _side(self, reach: Float40, elastic: Float40, axis_depth: Float40, at: int) -> _Side:
        line = self.run.line
        yielded = max(ZERO, (reach - elastic).rounded())
        strain = line(3770).store(reach / axis_depth * _CRUSHING_STRAIN)
        stress = line(at).store(STEEL_MODULUS * strain)
        return _Side(reach, yielded, min(stress, self.run.materials.steel))

    def _elastic_web(self, side: _Side, web_depth: Float40) -> Float40:
        return side.stress / 2 * self.web_area * (side.reach - side.yielded) / web_depth


def _elastic_arm(side: _Side, face_arm: Float40) -> Float40:
    return face_arm - side.yielded - (side.reach - side.yielded) / 3
