"""Factored loads, minimum eccentricity, magnification and stability (sections 3.3 and 3.6)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from column1.audit import codes
from column1.audit.codes import Rules
from column1.audit.layout import Layout
from column1.audit.results import AxisCheck, Finding, Kind, Materials
from column1.port.added.results import AxisInput, Inputs

_SWAY_LIMIT = 22


def factored(inputs: Inputs, dead: float, live: float = 0.0) -> float:
    return dead + live if inputs.factored else codes.DEAD_FACTOR * dead + codes.LIVE_FACTOR * live


def has_length(axis: AxisInput) -> bool:
    return axis.k > 0 and axis.length > 0


def has_moments(axis: AxisInput) -> bool:
    return any((axis.dead_top, axis.live_top, axis.dead_bottom, axis.live_bottom))


@dataclass(frozen=True)
class Member:
    """A column under one load case. An axis is named "x" or "y"."""

    inputs: Inputs
    layout: Layout
    materials: Materials
    rules: Rules

    @property
    def pu(self) -> float:
        return factored(self.inputs, self.inputs.dead_load, self.inputs.live_load)

    @property
    def _phi(self) -> float:
        return codes.SPIRAL_PHI if self.layout.confined else codes.TIED_PHI

    def bend(self, name: str, axis: AxisInput) -> AxisCheck:
        """The design moment. It is left unmagnified where the deck lacks the data."""
        inputs, layout, pu = self.inputs, self.layout, self.pu
        top = factored(inputs, axis.dead_top, axis.live_top)
        bottom = factored(inputs, axis.dead_bottom, axis.live_bottom)
        m1, m2 = sorted((top, bottom), key=abs)
        depth = layout.cy if name == "x" else layout.cx
        eccentricity = self.rules.least_eccentricity(depth, spiral=layout.confined)
        minimum = max(pu, 0) * eccentricity * codes.FORCE_UNIT / self.rules.moment_unit
        moment = max(abs(m2), minimum)
        check = AxisCheck(abs(m2), minimum, moment)
        if pu <= 0 or not has_length(axis):
            return check

        length, ends = axis.k * axis.length, m1 / m2 if m2 else 1.0
        slenderness = length / math.sqrt(self._gross_inertia(name) / layout.shape.area)
        limit = 34 - 12 * ends if axis.braced else _SWAY_LIMIT
        check = replace(
            check,
            braced=axis.braced,
            effective_length=length,
            slenderness=slenderness,
            slenderness_limit=limit,
        )
        if slenderness < limit:
            return replace(check, magnifier=1.0)

        beta_d = self._beta_d(axis, m2)
        if axis.braced:
            cm, critical = max(0.6 + 0.4 * ends, 0.4), self._critical_load(name, length, beta_d)
            share = pu / critical
        else:
            # The storey decides the magnifier, but the column must also stand between its ends.
            cm, critical = 1.0, self._critical_load(name, min(length, axis.length), beta_d)
            if min(inputs.storey_load, inputs.storey_critical_load) <= 0:
                return replace(check, beta_d=beta_d, critical_load=critical)
            share = inputs.storey_load / (self._phi * inputs.storey_critical_load)
        check = replace(check, beta_d=beta_d, cm=cm, critical_load=critical)
        if share >= 1:
            return replace(check, design_moment=None)
        magnifier = max(cm / (1 - share), 1.0)
        return replace(check, magnifier=magnifier, design_moment=magnifier * moment)

    def stability(self, name: str, check: AxisCheck) -> Iterator[Finding]:
        """What is wrong with a `bend` about an axis that has a length."""
        if check.slenderness is None or check.critical_load is None:
            return
        force, inputs = self.rules.force, self.inputs
        loads = f"{force(check.critical_load)}, under a load of {force(self.pu)}"
        if check.design_moment is None and check.braced:
            reason = f"The column buckles about {name}: its critical load, with phi, is {loads}."
            yield Finding(f"{name}-buckling", Kind.FAILURE, reason)
        elif check.design_moment is None:
            reason = (
                f"The storey is unstable about {name}: it carries {force(inputs.storey_load)}, and "
                f"its critical load, with phi, is {force(self._phi * inputs.storey_critical_load)}."
            )
            yield Finding(f"{name}-sway", Kind.FAILURE, reason)
        elif not check.braced:
            if check.magnifier is None:
                reason = (
                    f"The column is slender and unbraced about {name}, and the deck lacks the "
                    "storey's loads (SPU, SPC). The exact ratio leaves that moment unmagnified."
                )
                yield Finding("storey-loads", Kind.DOUBT, reason)
            elif inputs.storey_load < self.pu and not math.isclose(inputs.storey_load, self.pu):
                reason = (
                    f"The storey's load (SPU) of {force(inputs.storey_load)} is less than this one "
                    "column's, so the magnifier is too low."
                )
                yield Finding("storey-loads", Kind.DOUBT, reason)
            if self.pu >= check.critical_load:
                reason = (
                    f"The storey is not the only danger: pinned and held at its ends, the column "
                    f"itself buckles about {name} at {loads}."
                )
                yield Finding("member-buckling", Kind.DOUBT, reason)
        if check.slenderness > codes.GREATEST_SLENDERNESS:
            reason = (
                f"kl/r about {name} is {check.slenderness:.0f}. Above {codes.GREATEST_SLENDERNESS} "
                "a magnifier is not enough, and a second-order analysis is needed."
            )
            yield Finding("very-slender", Kind.DOUBT, reason)

    def _gross_inertia(self, name: str) -> float:
        return self.layout.shape.ixx if name == "x" else self.layout.shape.iyy

    def _beta_d(self, axis: AxisInput, m2: float) -> float:
        """The sustained share of the moment. With no end moments, that of the minimum moment."""
        if m2:
            dead, total = max(abs(axis.dead_top), abs(axis.dead_bottom)), abs(m2)
        else:
            dead, total = abs(self.inputs.dead_load), self.pu
        return min(factored(self.inputs, dead) / total, 1.0)

    def _critical_load(self, name: str, length: float, beta_d: float) -> float:
        """Equations 3.6.2 and 3.6.4, times phi."""
        arms = [y if name == "x" else x for x, y in self.layout.embedded]
        steel = self.materials.steel_modulus * self.layout.bar_area * sum(a * a for a in arms)
        concrete = 0.2 * self.materials.concrete_modulus * self._gross_inertia(name)
        euler = (math.pi / length) ** 2 * (concrete + steel) / (1 + beta_d)
        return self._phi * euler / codes.FORCE_UNIT
