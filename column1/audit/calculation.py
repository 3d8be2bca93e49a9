"""The governing check written out, so that a reader with a calculator can reach its ratio."""

import math
from dataclasses import replace

from column1.audit.block import stress_block, tidy
from column1.audit.demand import Outcome
from column1.audit.member import loading
from column1.audit.results import BarForce, Capacity, Working
from column1.audit.slenderness import Bending
from column1.audit.strength import Load, Strength
from column1.audit.ultimate import Crossing
from column1.audit.units import FORCE_UNIT
from column1.audit.working import AREA, FORCE, MOMENT, Sheet, WrittenSheet, rule


@rule("Area of the concrete", "A_g = {C_x} × {C_y}", AREA)
def _rectangle_area(cx: float, cy: float) -> float:
    return cx * cy


@rule("Area of the concrete", "A_g = π × {d}² / 4", AREA)
def _circle_area(d: float) -> float:
    return math.pi * d**2 / 4


_bar_area = _circle_area._replace(name="Area of one bar", symbol="A_b")


@rule("Area of the bars", "A_st = {n} × {A_b}", AREA)
def _steel_area(n: float, ab: float) -> float:
    return n * ab


@rule("Force in the concrete", "C_c = {f_b} × {A_c} / 1000", FORCE, "block")
def _concrete_force(fb: float, ac: float) -> float:
    return fb * ac / FORCE_UNIT


@rule("Nominal axial load", "P_n = {C_c} + {ΣF}", FORCE, "strength")
def _nominal_load(cc: float, sum_f: float) -> float:
    return cc + sum_f


@rule(
    "Nominal moment about x",
    "M_nx = ({C_c} × {y_c} + {ΣFy}) / 1000 | ({C_c} × {y_c} + {ΣFy}) / 12",
    MOMENT,
    "strength",
)
def _nominal_mx(cc: float, yc: float, sum_fy: float, metric: bool) -> float:
    return (cc * yc + sum_fy) / (1000 if metric else 12)


@rule(
    "Nominal moment about y",
    "M_ny = ({C_c} × {x_c} + {ΣFx}) / 1000 | ({C_c} × {x_c} + {ΣFx}) / 12",
    MOMENT,
    "strength",
)
def _nominal_my(cc: float, xc: float, sum_fx: float, metric: bool) -> float:
    return _nominal_mx(cc, xc, sum_fx, metric)


@rule("Tension strain, deepest bar", "ε_t = {ε_cu} × ({d_t} / {c} - 1)", clause="strength")
def _tension_strain(strain_cu: float, dt: float, c: float) -> float:
    return strain_cu * (dt / c - 1)


@rule("Nominal ratio, by axial load", "R_n = {P_n} / {P_u}")
def _by_load(pn: float, pu: float) -> float:
    return pn / pu


@rule("Nominal ratio, by moment about x", "R_n = {M_nx} / {M_x}")
def _by_mx(m_nx: float, mx: float) -> float:
    return m_nx / mx


@rule("Nominal ratio, by moment about y", "R_n = {M_ny} / {M_y}")
def _by_my(m_ny: float, my: float) -> float:
    return m_ny / my


@rule("Exact ratio", "R = {φ} × {R_n}", clause="ratio")
def _ratio(phi: float, rn: float) -> float:
    return phi * rn


@rule("Exact ratio", "R = min({φ} × {R_n}, {P_max} / {P_u})", clause="ratio")
def _capped_ratio(phi: float, rn: float, p_max: float, pu: float) -> float:
    return min(phi * rn, p_max / pu)


def working(outcome: Outcome, strength: Strength) -> Working:
    member, layout = outcome.member, strength.layout
    clauses = member.code.MEMBER_CLAUSES | strength.code.SECTION_CLAUSES
    work = WrittenSheet(clauses, metric=member.units.metric)
    work.begin("Section")
    if layout.circular:
        work(_circle_area, layout.cx)
    else:
        work(_rectangle_area, layout.cx, layout.cy)
    work(_steel_area, len(layout.embedded), work(_bar_area, layout.bar_diameter))
    loads = loading(member, outcome.governing.loads.combination, work)
    for name in "xy":
        Bending(member, loads, name, work)
    if outcome.capacity is None:
        work.begin("Capacity")
        work.note("Exact ratio, as it is unstable", "R", 0.0)
        return Working(tuple(work.steps))
    found = _at_failure(strength, outcome.governing.greatest, outcome.capacity, work)
    return replace(found, steps=tuple(work.steps))


def _at_failure(strength: Strength, design: Load, capacity: Capacity, work: Sheet) -> Working:
    code, facts, ultimate = strength.code, strength.facts, strength.ultimate
    pu, mx, my = design.pu, capacity.mx, capacity.my
    apart = (abs(mx), abs(my)) != design[1:]
    work.begin(
        f"The section at failure{', with the least moment about one axis at a time' * apart}"
    )
    work.note("Moment about x, governing", "M_x", mx, MOMENT, "least moment" * apart)
    work.note("Moment about y, governing", "M_y", my, MOMENT, "least moment" * apart)
    stresses, crossing = code.stresses(facts, work), strength.crossing(pu, mx, my)
    axis, bars = crossing.axis, _bar_forces(strength, crossing)
    area, x, y = stress_block(ultimate, axis, work)
    concrete = work(_concrete_force, stresses.block, area)
    if math.isfinite(axis.depth):
        work(_tension_strain, stresses.strain, max(bar.depth for bar in bars), axis.depth)
    unit = "kN-mm | kip-in"
    steel = work.note("Forces in the bars, summed", "ΣF", sum(bar.force for bar in bars), FORCE)
    times_y = work.note("Each times its y", "ΣFy", tidy(sum(b.force * b.y for b in bars)), unit)
    times_x = work.note("Each times its x", "ΣFx", tidy(sum(b.force * b.x for b in bars)), unit)
    pn = work(_nominal_load, concrete, steel)
    mnx = work(_nominal_mx, concrete, y, times_y, facts.metric)
    mny = work(_nominal_my, concrete, x, times_x, facts.metric)

    work.begin("Capacity")
    # The three agree, which shows that the neutral axis is the right one.
    for ratio, nominal, load in ((_by_load, pn, pu), (_by_mx, mnx, mx), (_by_my, mny, my)):
        if load:
            work(ratio, nominal, load)
    phi = code.phi(facts, strength.failure(crossing, pu, mx, my), work)
    ceiling = code.ceiling(facts, stresses, work) if pu > 0 else None
    if ceiling is None:
        work(_ratio, phi, crossing.reach)
    else:
        work(_capped_ratio, phi, crossing.reach, ceiling, pu)
    return Working((), bars, () if strength.layout.circular else tuple(ultimate.corners(axis)))


def _bar_forces(strength: Strength, crossing: Crossing) -> tuple[BarForce, ...]:
    (block, _, _, fy, es), layout, axis = strength.stresses, strength.layout, crossing.axis
    bars = []
    for n, depth in enumerate(strength.ultimate.bar_depths(axis.turn)):
        strain = strength.ultimate.strain(axis, depth)
        stress, displaced = min(max(es * strain, -fy), fy), block * (n in crossing.displacing)
        force = (stress - displaced) * layout.bar_area / FORCE_UNIT
        x, y = map(tidy, layout.embedded[n])
        bars.append(BarForce(x, y, layout.bar_area, depth, strain, stress, displaced, force))
    return tuple(bars)
