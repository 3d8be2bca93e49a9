"""ACI 318-19, for an existing column under gravity load. docs/audit.md gives the sources.

A metric deck takes the round figures of the code's SI edition.
"""

import math

from column1.audit.codes import common
from column1.audit.codes.common import Combination, Detailing, Facts, Failure, Stresses
from column1.audit.working import LENGTH, MOMENT, Sheet, rule

TITLE = "ACI 318-19"
LEAST_RATIO = 1.0
SECTION_CLAUSES = {"block": "ACI 22.2.2.4.1", "strength": "ACI 22.2", "ratio": "ACI 10.5.1"}

COMBINATIONS = Combination(1.2, 1.6), Combination(1.4, 0.0)
MEMBER_CLAUSES = {
    "loads": "ACI Table 5.3.1",
    "slenderness": "ACI 6.2.5",
    "stiffness": "ACI 6.6.4.4.4",
    "least moment": "ACI 6.6.4.5.4",
    "magnifier": "ACI 6.6.4.5",
}
GREATEST_SLENDERNESS, GREATEST_MAGNIFIER = math.inf, 1.4  # 6.2.5.3
LEAST_MOMENT_IF_SHORT, LEAST_MOMENTS_APART = False, True  # 6.6.4.5.4

concrete_modulus = common.concrete_modulus.citing("ACI 19.2.2.1")
stiffness = common.stiffness.citing("ACI 6.6.4.4.4")
sustained_share = common.axial_share.citing("ACI 6.6.4.4.4")
critical_load = common.critical_load.citing("ACI 6.6.4.4.2")
braced_magnifier = common.braced_magnifier.citing("ACI 6.6.4.5.2")
sway_magnifier = common.sway_magnifier.citing("ACI 6.6.4.6.2")
block_stress = common.block_stress.citing("ACI 22.2.2.4.1")
squash_load = common.squash_load.citing("ACI 22.4.2.2")
axial_ceiling = common.axial_ceiling.citing("ACI Table 22.4.2.1")


@rule(
    "Depth of the block, over c",
    "β_1 = min(max(0.85 - 0.05 × ({f'_c} - 28) / 7, 0.65), 0.85)"
    " | min(max(0.85 - 0.05 × ({f'_c} - 4000) / 1000, 0.65), 0.85)",
    clause="ACI Table 22.2.2.4.3",
)
def beta1(fc: float, metric: bool) -> float:
    steps = (fc - 28) / 7 if metric else (fc - 4000) / 1000
    return min(max(0.85 - 0.05 * steps, 0.65), 0.85)


@rule(
    "Strength reduction factor",
    "φ = {φ_o} + (0.9 - {φ_o}) × min(max(({ε_t} - {f_y} / {E_s}) / 0.003, 0), 1)",
    clause="ACI Table 21.2.2",
)
def phi_by_strain(phi_o: float, strain_t: float, fy: float, es: float) -> float:
    return phi_o + (0.9 - phi_o) * min(max((strain_t - fy / es) / 0.003, 0), 1)


def least_phi(spiral: bool, work: Sheet) -> float:
    return work.note("φ in compression", "φ_o", 0.75 if spiral else 0.65, "", phi_by_strain.clause)


def stresses(facts: Facts, work: Sheet) -> Stresses:
    strain = work.note("Crushing strain", "ε_cu", 0.003, clause="ACI 22.2.2.1")
    block = work(block_stress, facts.fc)
    if facts.metric and facts.fc >= 55:  # The SI table steps down a little before its line does.
        depth = work.note(beta1.name, beta1.symbol, 0.65, clause=beta1.clause)
    else:
        depth = work(beta1, facts.fc, facts.metric)
    return Stresses(block, depth, strain, facts.fy, facts.es)


def phi(facts: Facts, failure: Failure, work: Sheet) -> float:
    least = least_phi(facts.spiral, work)
    return work(phi_by_strain, least, failure.tension_strain, facts.fy, facts.es)


def ceiling(facts: Facts, stresses: Stresses, work: Sheet) -> float | None:
    """22.4.2.1 counts no more than 80,000 psi in the bars."""
    fy = min(facts.fy, 550 if facts.metric else 80_000)
    squash = work(squash_load, stresses.block, facts.gross_area, facts.steel_area, fy)
    share = 0.85 if facts.spiral else 0.80
    work.note("Share of it that may be used", "α", share, clause=axial_ceiling.clause)
    return work(axial_ceiling, share, least_phi(facts.spiral, Sheet()), squash)


def assumptions(facts: Facts) -> list[str]:
    return ["The deck is metric, so ACI's figures are those of its SI edition."] * facts.metric


@rule("Least eccentricity", "e_min = 15 + 0.03 × {h} | 0.6 + 0.03 × {h}", LENGTH, "ACI 6.6.4.5.4")
def least_eccentricity(h: float, metric: bool) -> float:
    return (15 if metric else 0.6) + 0.03 * h


least_spiral_eccentricity = least_eccentricity


@rule("End ratio, single curvature -", "M_1/M_2 = -{M_1} / {M_2}", "", "ACI 6.2.5.1")
def end_ratio(m1: float, m2: float) -> float:
    """On the cards, ends of the same sign mean single curvature."""
    return -m1 / m2


@rule("Short below", "limit = min(34 + 12 × {M_1/M_2}, 40)", clause="ACI 6.2.5.1")
def short_limit(m1_m2: float) -> float:
    return min(34 + 12 * m1_m2, 40.0)


@rule("Equivalent moment factor", "C_m = 0.6 - 0.4 × {M_1/M_2}", clause="ACI 6.6.4.5.3")
def cm(m1_m2: float) -> float:
    return 0.6 - 0.4 * m1_m2


def stiffness_factor(spiral: bool, work: Sheet) -> float:
    return work.note("Factor on the critical load", "φ_K", 0.75, clause=braced_magnifier.clause)


@rule("End moment with sway", "M_2 = {M_ns} + {δ_s} × {M_s}", MOMENT, "ACI 6.6.4.6.1")
def end_moment(m_ns: float, delta_s: float, ms: float) -> float:
    return m_ns + delta_s * ms


@rule(
    "Design moment", "M_c = {δ} × max({δ_s} × {M_u}, {M_min})", MOMENT, "ACI 6.6.4.6.1, 6.6.4.6.4"
)
def sway_moment(delta_s: float, delta: float, mu: float, m_min: float) -> float:
    """A deck has one set of end moments, so all of it is taken to come from sway."""
    return delta * max(end_moment(0.0, delta_s, mu), m_min)


def detailing(metric: bool) -> Detailing:
    clauses = "ACI 10.6.1.1", "ACI 10.7.3.1, 25.2.3", "ACI 25.7.2", "ACI 25.7.3"
    if metric:
        return Detailing(40, (25, 75), 9.5, False, 4, clauses)
    return Detailing(1.5, (1, 3), 0.375, False, 4, clauses)


def least_tie(bar: float, metric: bool) -> float:
    """25.7.2.2: #3 round bars up to #10, and #4 round larger ones."""
    largest, thin, thick = (32.3, 9.5, 12.7) if metric else (1.27, 0.375, 0.5)
    return thick if bar > largest else thin
