"""From the end moments about one axis to its design moment: least moment and magnifiers."""

import math

from column1.audit.codes.common import axial_share
from column1.audit.member import Loading, Member, has_length, has_storey_loads
from column1.audit.results import AxisCheck
from column1.audit.working import AREA, FORCE, INERTIA, LENGTH, MOMENT, UNWRITTEN, Rule, Sheet, rule

SWAY_LIMIT = 22


@rule("Moment at the top", "M_top = {γ_D} × {M_D} + {γ_L} × {M_L}", MOMENT, "loads")
def _top_moment(gamma_d: float, md: float, gamma_l: float, ml: float) -> float:
    return gamma_d * md + gamma_l * ml


_bottom_moment = _top_moment._replace(name="Moment at the bottom", symbol="M_bot")


@rule(
    "Least moment", "M_min = {P_u} × {e_min} / 1000 | {P_u} × {e_min} / 12", MOMENT, "least moment"
)
def _least_moment(pu: float, e_min: float, metric: bool) -> float:
    return pu * e_min / (1000 if metric else 12)


@rule("Inertia of the concrete", "I_g = {b} × {h}^3 / 12", INERTIA)
def _rectangle_inertia(b: float, h: float) -> float:
    return b * h**3 / 12


@rule("Inertia of the concrete", "I_g = π × {h}^4 / 64", INERTIA)
def _circle_inertia(b: float, h: float) -> float:
    return math.pi * h**4 / 64


@rule("Radius of gyration", "r = √({I_g} / {A_g})", LENGTH, "slenderness")
def _gyration(ig: float, ag: float) -> float:
    return math.sqrt(ig / ag)


@rule("Slenderness", "kl_u/r = {k} × {l_u} / {r}", clause="slenderness")
def _slenderness(k: float, lu: float, r: float) -> float:
    return k * lu / r


@rule("Inertia of the bars", "I_se = {A_b} × {Σz²}", INERTIA, "stiffness")
def _steel_inertia(ab: float, sum_z: float) -> float:
    return ab * sum_z


@rule("Sustained axial load", "P_sus = {γ_D} × {P_D}", FORCE)
def _sustained_load(gamma_d: float, pd: float) -> float:
    return gamma_d * pd


@rule("Load on the storey", "ΣP_u = {share} × {SPU}", FORCE)
def _storey_load(share: float, spu: float) -> float:
    return share * spu


@rule("Design moment", "M_c = {δ} × max({M_u}, {M_min})", MOMENT, "magnifier")
def _braced_moment(delta: float, mu: float, m_min: float) -> float:
    return delta * max(mu, m_min)


class Bending:
    """The steps about one axis, "x" or "y". `check` is where they end."""

    def __init__(self, member: Member, loads: Loading, name: str, work: Sheet = UNWRITTEN) -> None:
        self._member, self._loads, self._name, self._work = member, loads, name, work
        self._axis = axis = member.axis(name)
        layout = member.layout
        self._sides = (layout.cx, layout.cy) if name == "x" else (layout.cy, layout.cx)
        work.begin(f"Bending about {name}")
        top = work(_top_moment, loads.dead, axis.dead_top, loads.live, axis.live_top)
        bottom = work(_bottom_moment, loads.dead, axis.dead_bottom, loads.live, axis.live_bottom)
        self._ends = (top, bottom) if abs(top) < abs(bottom) else (bottom, top)
        self._mu = work.note("The larger, without its sign", "M_u", abs(self._ends[1]), MOMENT)
        self.applied = self._mu
        """The design moment as it would be with no least moment."""
        if loads.pu > 0 and has_length(axis):
            self.check = self._with_length()
        else:
            least = self._least(slender=False)
            self.check = AxisCheck(self._mu, least, work(_braced_moment, 1.0, self._mu, least))

    def _least(self, *, slender: bool) -> float:
        code, work, metric = self._member.code, self._work, self._member.units.metric
        if self._loads.pu <= 0 or not (slender or code.LEAST_MOMENT_IF_SHORT):
            return 0.0
        spiral = self._member.layout.confined
        least = code.least_spiral_eccentricity if spiral else code.least_eccentricity
        return work(_least_moment, self._loads.pu, work(least, self._sides[1], metric), metric)

    def _with_length(self) -> AxisCheck:
        member, axis, work, mu = self._member, self._axis, self._work, self._mu
        code, layout = member.code, member.layout
        inertia = work(_circle_inertia if layout.circular else _rectangle_inertia, *self._sides)
        radius = work(_gyration, inertia, layout.area)
        # With no end moments, the least moment bends the column in single curvature.
        ends = work(code.end_ratio, *(self._ends if mu else (1.0, 1.0)))
        slenderness = own = work(_slenderness, axis.k, axis.length, radius)
        k, sways = axis.k, False
        if not axis.braced:
            work.note("Limit for sway", "limit", SWAY_LIMIT, clause="slenderness")
            sways = slenderness >= member.margin * SWAY_LIMIT
            k = work.note("Length factor between the ends", "k", member.k_between_ends)
            own = work(_slenderness, k, axis.length, radius)
        limit = work(code.short_limit, ends)
        bows = own >= member.margin * limit
        least = self._least(slender=sways or bows)

        beta_d = cm = critical = None
        sway: float | None = 1.0
        braced: float | None = 1.0
        stable = True
        if sways or bows:
            phi = code.stiffness_factor(layout.confined, work)
            beta_d, pc = self._critical_load(k, inertia, least, phi)
            critical = phi * pc
            if bows:
                cm, stable = work(code.cm, ends), self._loads.pu < critical
                braced = (
                    work(code.braced_magnifier, cm, self._loads.pu, phi, pc) if stable else None
                )
            if sways:
                sway, stands = self._storey(phi)
                stable = stable and stands
        design = magnifier = None
        if stable and braced:
            design = self._design_moment(sway or 1.0, braced, least, work)
            self.applied = self._design_moment(sway or 1.0, braced, 0.0, UNWRITTEN)
            magnifier = design / max(mu, least) if design else 1.0
        return AxisCheck(
            end_moment=mu,
            minimum_moment=least,
            design_moment=design,
            braced=axis.braced,
            effective_length=axis.k * axis.length,
            slenderness=slenderness,
            slenderness_limit=limit if axis.braced else SWAY_LIMIT,
            beta_d=beta_d,
            cm=cm,
            critical_load=critical,
            magnifier=magnifier,
            sway_magnifier=None if axis.braced else sway,
            braced_magnifier=braced,
        )

    def _critical_load(
        self, k: float, inertia: float, least: float, phi: float
    ) -> tuple[float, float]:
        """The sustained share, and the critical load between the ends."""
        (inputs, layout, units, code, _, _), loads, work = self._member, self._loads, self._work
        axis, materials = self._axis, inputs.materials
        arms = sum(bar[self._name == "x"] ** 2 for bar in layout.embedded)
        work.note("Bars' arms, squared and summed", "Σz²", arms, AREA)
        steel = work(_steel_inertia, layout.bar_area, arms)
        ec = work(code.concrete_modulus, materials.density, materials.fc, units.metric)
        moment = loads.dead * max(abs(axis.dead_top), abs(axis.dead_bottom))
        work.note("Larger dead moment, factored", "M_sus", moment, MOMENT)
        sustained = work(_sustained_load, loads.dead, inputs.dead_load), loads.pu, moment

        def with_creep(share: Rule, work: Sheet) -> tuple[float, float]:
            beta_d = work(share, *sustained, self._mu, least)
            stiffness = work(code.stiffness, ec, inertia, materials.steel_modulus, steel, beta_d)
            return beta_d, work(code.critical_load, stiffness, k, axis.length)

        # A column that creeps to buckling under its axial load is not saved by a live moment.
        buckles = loads.pu >= phi * with_creep(axial_share, UNWRITTEN)[1]
        creeps_more = axial_share(*sustained) > code.sustained_share(*sustained, self._mu, least)
        return with_creep(axial_share if buckles and creeps_more else code.sustained_share, work)

    def _storey(self, phi: float) -> tuple[float | None, bool]:
        """The sway magnifier, if the deck gives one, and whether the storey stands."""
        inputs, work = self._member.inputs, self._work
        if not has_storey_loads(inputs):
            return None, True
        work.note("Share of SPU that is present", "share", self._loads.storey_share)
        load = work(_storey_load, self._loads.storey_share, inputs.storey_load)
        critical = work.note(
            "Critical load of the storey", "ΣP_c", inputs.storey_critical_load, FORCE
        )
        if load >= phi * critical:
            return None, False
        return work(self._member.code.sway_magnifier, load, phi, critical), True

    def _design_moment(self, sway: float, braced: float, least: float, work: Sheet) -> float:
        if self._axis.braced:
            return work(_braced_moment, braced, self._mu, least)
        return work(self._member.code.sway_moment, sway, braced, self._mu, least)
