"""ACI 318-77 and CSA A23.3-M77, as COLUMN1's report and listing give them.

A metric deck is under CSA, and any other under ACI. Clauses are the sections and equations of
Leung and Simmonds (1984).
"""

import math

from column1.audit.codes import common
from column1.audit.codes.common import Combination, Detailing, Facts, Failure, Stresses
from column1.audit.units import FORCE_UNIT
from column1.audit.working import FORCE, LENGTH, MOMENT, Sheet, rule

TITLE = "the rules of 1984"
LEAST_RATIO = 0.97  # section 3.7.1
BENDING_PHI = 0.90
SECTION_CLAUSES = {"block": "Report 3.7", "strength": "Report 3.7", "ratio": "Report 3.7.1"}

COMBINATIONS = (
    Combination(common.DEAD_FACTOR, common.LIVE_FACTOR),
    Combination(common.DEAD_FACTOR, 0.0),
)
MEMBER_CLAUSES = {
    "loads": "Report 3.3",
    "slenderness": "Report 3.6.1",
    "stiffness": "Report 3.6.2",
    "least moment": "Report 3.6.3",
    "magnifier": "Report 3.6.1, 3.6.3",
}
GREATEST_SLENDERNESS, GREATEST_MAGNIFIER = 100.0, math.inf
LEAST_MOMENT_IF_SHORT = True
LEAST_MOMENTS_APART = False  # COLUMN1 takes both at once, and the report does not say

concrete_modulus = common.concrete_modulus.citing("Listing, MATPP1")
stiffness = common.stiffness.citing("Report Eq. 3.6.4")
critical_load = common.critical_load.citing("Report Eq. 3.6.2")
braced_magnifier = common.braced_magnifier.citing("Report Eq. 3.6.1")
sway_magnifier = common.sway_magnifier.citing("Report 3.6.1")
block_stress = common.block_stress.citing("Report 3.7")
squash_load = common.squash_load.citing("Report 3.4.2")
axial_ceiling = common.axial_ceiling.citing("Report 3.4.2")


@rule(
    "Depth of the block, over c",
    "β_1 = min(max(0.85 - 0.008 × ({f'_c} - 30), 0.65), 0.85)"
    " | min(max(0.85 - 0.00005 × ({f'_c} - 4000), 0.65), 0.85)",
    clause="Listing, MATPP1",
)
def beta1(fc: float, metric: bool) -> float:
    drop = 0.008 * (fc - 30) if metric else 0.00005 * (fc - 4000)
    return min(max(0.85 - drop, 0.65), 0.85)


@rule(
    "Load below which φ rises",
    "P_low = min(0.1 × {f'_c} × {A_g} / 1000, {P_b})",
    FORCE,
    "Report 3.7.1",
)
def low_load(fc: float, ag: float, pb: float) -> float:
    return min(0.1 * fc * ag / FORCE_UNIT, pb)


@rule(
    "Strength reduction factor",
    "φ = max(0.9 / (1 + (0.9 - {φ_o}) × max({P_n}, 0) / {P_low}), {φ_o})",
    clause="Report 3.7.1",
)
def rising_phi(phi_o: float, pn: float, p_low: float) -> float:
    """Phi rises in a straight line as phi Pn falls to zero. This is that line, solved for phi."""
    return max(BENDING_PHI / (1 + (BENDING_PHI - phi_o) * max(pn, 0) / p_low), phi_o)


def least_phi(spiral: bool, work: Sheet) -> float:
    return work.note("φ in compression", "φ_o", 0.75 if spiral else 0.70, clause="Report 3.7.1")


def stresses(facts: Facts, work: Sheet) -> Stresses:
    strain = work.note("Crushing strain", "ε_cu", 0.003, clause="Report 3.7")
    block = work(block_stress, facts.fc), work(beta1, facts.fc, facts.metric)
    return Stresses(*block, strain, facts.fy, facts.es)


def phi(facts: Facts, failure: Failure, work: Sheet) -> float:
    least = least_phi(facts.spiral, work)
    balanced = work.note("Load at balanced strains", "P_b", failure.balanced_load, FORCE)
    low = work(low_load, facts.fc, facts.gross_area, balanced)
    if low > 0:
        return work(rising_phi, least, failure.load, low)
    value = least if failure.load > 0 else BENDING_PHI
    return work.note(rising_phi.name, "φ", value, clause=rising_phi.clause)


def ceiling(facts: Facts, stresses: Stresses, work: Sheet) -> float | None:
    """CSA has its larger least eccentricity instead."""
    if facts.metric:
        return None
    squash = work(squash_load, stresses.block, facts.gross_area, facts.steel_area, facts.fy)
    share = 0.85 if facts.spiral else 0.80
    work.note("Share of it that may be used", "α", share, clause=axial_ceiling.clause)
    return work(axial_ceiling, share, least_phi(facts.spiral, Sheet()), squash)


def assumptions(facts: Facts) -> list[str]:
    return []


@rule("Least eccentricity", "e_min = max(0.1 × {h}, 25) | 0.6 + 0.03 × {h}", LENGTH, "Report 3.6.3")
def least_eccentricity(h: float, metric: bool) -> float:
    return max(0.1 * h, 25) if metric else 0.6 + 0.03 * h


@rule(
    "Least eccentricity", "e_min = max(0.05 × {h}, 25) | 0.6 + 0.03 × {h}", LENGTH, "Report 3.6.3"
)
def least_spiral_eccentricity(h: float, metric: bool) -> float:
    return max(0.05 * h, 25) if metric else least_eccentricity(h, metric)


@rule("End ratio, single curvature +", "M_1/M_2 = {M_1} / {M_2}", "", "Report 3.6.1")
def end_ratio(m1: float, m2: float) -> float:
    return m1 / m2


@rule("Short below", "limit = 34 - 12 × {M_1/M_2}", clause="Report 3.6.1")
def short_limit(m1_m2: float) -> float:
    return 34 - 12 * m1_m2


@rule("Equivalent moment factor", "C_m = max(0.6 + 0.4 × {M_1/M_2}, 0.4)", "", "Report Eq. 3.6.3")
def cm(m1_m2: float) -> float:
    return max(0.6 + 0.4 * m1_m2, 0.4)


@rule(
    "Sustained share of the moment",
    "β_d = min(max({M_sus}, {P_sus} / {P_u} × {M_min}) / max({M_u}, {M_min}), 1)",
    clause="Report 3.6.1",
)
def sustained_share(p_sus: float, pu: float, m_sus: float, mu: float, m_min: float) -> float:
    """The report has the end moments alone. But the dead load sustains the least moment too."""
    return min(max(m_sus, p_sus / pu * m_min) / max(mu, m_min), 1.0)


def stiffness_factor(spiral: bool, work: Sheet) -> float:
    value = least_phi(spiral, Sheet())
    return work.note("Factor on the critical load", "φ_K", value, clause="Report Eq. 3.6.1")


@rule("Design moment", "M_c = max({δ_s}, {δ}) × max({M_u}, {M_min})", MOMENT, "magnifier")
def sway_moment(delta_s: float, delta: float, mu: float, m_min: float) -> float:
    return max(delta_s, delta) * max(mu, m_min)


def detailing(metric: bool) -> Detailing:
    """The least spiral is the listing's DSMIN."""
    clauses = "Report A.3(e)", "Report 3.5", "Report 3.10", "Report 3.10"
    if metric:
        return Detailing(40, (25, 75), 6, True, 6, clauses)
    return Detailing(1.5, (1, 3), 0.5, True, 6, clauses)


def least_tie(bar: float, metric: bool) -> float:
    """The listing's REINI1."""
    if metric:
        return 11.3 if bar > 30 else 0.3 * bar
    return 0.5 if bar > 1.27 else 0.375
