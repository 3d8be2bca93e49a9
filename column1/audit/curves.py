"""A section's strength as lines for a diagram, in the units of the cards."""

from typing import NamedTuple

import numpy as np

from column1.audit.codes import Basis
from column1.audit.codes.common import Failure
from column1.audit.results import CaseAudit, ProblemAudit
from column1.audit.strength import Strength
from column1.audit.units import FORCE_UNIT, units_of
from column1.audit.working import UNWRITTEN
from column1.section import State
from column1.section.arrays import Array


class Curve(NamedTuple):
    across: Array
    up: Array


class Curves:
    def __init__(self, strength: Strength) -> None:
        self._strength, self._section = strength, strength.section
        self._least_phi = strength.code.least_phi(strength.facts.spiral, UNWRITTEN)

    def diagram(self, mx: float, my: float, points: int = 120) -> tuple[Curve, Curve]:
        """The nominal and the design curve of load against moment, in the plane of a moment."""
        state = self._section.diagram_towards(mx, my, points)
        phi = self._phi(state, mx, my)
        nominal = Curve(state.moment / self._strength.units.moment_unit, state.p / FORCE_UNIT)
        loads = np.minimum(phi * nominal.up, self._strength.ceiling or np.inf)
        return nominal, Curve(phi * nominal.across, loads)

    def has_contour(self, pu: float) -> bool:
        """Whether an axial load leaves the section any design moment at all."""
        squash = self._least_phi * self._section.squash.p / FORCE_UNIT
        return 0 < pu < min(squash, self._strength.ceiling or squash)

    def contour(self, pu: float, mx: float, my: float, points: int = 145) -> Curve:
        """The design moments, My against Mx, that the section carries together with `pu`."""
        angles = np.linspace(0, 360, points)
        low, high = np.full_like(angles, self._least_phi), np.ones_like(angles)
        phi = low
        # Phi depends on the nominal state, whose load is Pu over phi, so it is found by halving.
        for _ in range(12):
            state = self._section.bending_capacity(pu * FORCE_UNIT / phi, angles)
            rises = self._phi(state, mx, my) > phi
            low, high = np.where(rises, phi, low), np.where(rises, high, phi)
            scale, phi = phi / self._strength.units.moment_unit, (low + high) / 2
            if (low == high).all():
                break
        return Curve(scale * state.mx, scale * state.my)

    def _phi(self, state: State[Array], mx: float, my: float) -> Array:
        strength, balanced = self._strength, self._strength.balanced_load(mx, my)
        states = zip((state.p / FORCE_UNIT).tolist(), state.tension_strain.tolist(), strict=True)
        failures = (Failure(load, strain, balanced) for load, strain in states)
        return np.array([strength.code.phi(strength.facts, at, UNWRITTEN) for at in failures])


def curves_of(problem: ProblemAudit, case: CaseAudit, basis: Basis) -> Curves:
    """For a case that has an exact ratio."""
    assert problem.design_code and case.section and case.inputs
    units = units_of(problem.design_code)
    return Curves(Strength(case.section, case.inputs.materials, units, basis.section))
