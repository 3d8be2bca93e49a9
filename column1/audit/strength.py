"""Design strength: the exact section, reduced by phi and cut off at the axial ceiling.

Loads go in and come out in the units of the cards.
"""

import math
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from column1.audit.codes import SectionCode
from column1.audit.codes.common import Facts, Failure
from column1.audit.layout import Layout
from column1.audit.ray import Ray
from column1.audit.results import Capacity
from column1.audit.ultimate import Axis, Crossing, Ultimate
from column1.audit.units import FORCE_UNIT, UnitSystem
from column1.audit.working import UNWRITTEN
from column1.port.added.results import Materials

if TYPE_CHECKING:
    from column1.section import Section


class Load(NamedTuple):
    """The moments have no sign."""

    pu: float
    mx: float
    my: float


class Strength:
    """One section under one code. It remembers the loads that it has solved."""

    def __init__(
        self, layout: Layout, materials: Materials, units: UnitSystem, code: SectionCode
    ) -> None:
        self.layout, self.units, self.code = layout, units, code
        self.facts = facts_of(layout, materials, units)
        self.stresses = code.stresses(self.facts, UNWRITTEN)
        self.ceiling = code.ceiling(self.facts, self.stresses, UNWRITTEN)
        self.ultimate = Ultimate(layout, self.stresses)
        self._solved: dict[Load, Capacity] = {}
        self._balanced: dict[int, float] = {}

    @cached_property
    def section(self) -> "Section":
        """For the general solver, which is loaded only if it is needed."""
        from column1.section import Circle, ElasticPlastic, Polygon, Section, StressBlock

        layout, (block, beta1, strain, fy, es) = self.layout, self.stresses
        x, y = layout.cx / 2, layout.cy / 2
        return Section(
            Circle(layout.cx) if layout.circular else Polygon([(-x, -y), (x, -y), (x, y), (-x, y)]),
            [(x, y, layout.bar_area) for x, y in layout.embedded],
            StressBlock(block, beta1, stress_factor=1.0, ultimate_strain=strain),
            ElasticPlastic(fy, es),
        )

    def along(self, load: Load) -> Capacity:
        """The capacity along a load's ray. A lopsided cage is taken the worse way round."""
        if load not in self._solved:
            signs = [(1, 1)] if self.layout.symmetrical else [(1, 1), (1, -1), (-1, 1), (-1, -1)]
            moments = dict.fromkeys((x * load.mx + 0.0, y * load.my + 0.0) for x, y in signs)
            each = [self._capacity(load.pu, mx, my) for mx, my in moments]
            self._solved[load] = min(each, key=lambda found: found.phi * found.nominal_ratio)
        return self._solved[load]

    def at_least(self, load: Load) -> float:
        """A floor under a load's ratio, from any solved load that was no less eccentric."""
        floor = 0.0
        for (pu, mx, my), capacity in self._solved.items():
            scale = load.pu / pu if pu > 0 else 0.0
            if scale > 0 and load.mx <= scale * mx and load.my <= scale * my:
                floor = max(floor, capacity.ratio / scale)
        return floor

    def crossing(self, pu: float, mx: float, my: float) -> Crossing:
        load = pu * FORCE_UNIT, mx * self.units.moment_unit, my * self.units.moment_unit
        if self.layout.symmetrical and (found := Ray(self.ultimate, load).crossing()):
            return found
        state = self.section.capacity(*load)
        axis = Axis(-math.radians(state.angle_deg), max(state.depth, 1e-9 * self.layout.cx))
        reach = math.hypot(state.p, state.mx, state.my) / math.hypot(*load)
        return Crossing(reach, axis, self.ultimate.displacing(axis))

    def failure(self, crossing: Crossing, pu: float, mx: float, my: float) -> Failure:
        deepest = max(self.ultimate.bar_depths(crossing.axis.turn))
        strain = -self.ultimate.strain(crossing.axis, deepest)
        return Failure(crossing.reach * pu, strain, self.balanced_load(mx, my))

    def balanced_load(self, mx: float, my: float) -> float:
        """The least of those about the axes that are bent."""
        faces = range(2 if self.layout.symmetrical else 4)
        bent = [face for face in faces if (my if face % 2 else mx)] or [0]
        return min(map(self._balanced_load, bent))

    def _balanced_load(self, face: int) -> float:
        if face not in self._balanced:
            turn, (_, _, strain, fy, es) = face * math.pi / 2, self.stresses
            depth = max(self.ultimate.bar_depths(turn)) * strain / (strain + fy / es)
            self._balanced[face] = self.ultimate.true_forces(Axis(turn, depth))[0] / FORCE_UNIT
        return self._balanced[face]

    def _capacity(self, pu: float, mx: float, my: float) -> Capacity:
        crossing = self.crossing(pu, mx, my)
        failure = self.failure(crossing, pu, mx, my)
        phi = self.code.phi(self.facts, failure, UNWRITTEN)
        ratio = phi * crossing.reach
        limit = self.ceiling / pu if self.ceiling is not None and pu > 0 else ratio
        return Capacity(
            ratio=min(ratio, limit),
            mx=mx,
            my=my,
            phi=phi,
            nominal_ratio=crossing.reach,
            ceiling=self.ceiling,
            ceiling_governs=limit < ratio,
            tension_strain=failure.tension_strain,
            angle_deg=0.0 - math.degrees(crossing.axis.turn),
            depth=crossing.axis.depth,
        )


def facts_of(layout: Layout, materials: Materials, units: UnitSystem) -> Facts:
    return Facts(
        metric=units.metric,
        spiral=layout.confined,
        fc=materials.fc,
        fy=materials.fy,
        es=materials.steel_modulus,
        gross_area=layout.area,
        steel_area=len(layout.embedded) * layout.bar_area,
        least_side=min(layout.cx, layout.cy),
    )
