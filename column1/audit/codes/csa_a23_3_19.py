"""CSA A23.3-19, for the strength of a section. docs/audit.md gives the sources.

The code factors each material, and not the member. Its figures are in MPa and mm, so those of an
imperial deck are converted.
"""

from column1.audit.codes import common
from column1.audit.codes.common import Facts, Failure, Stresses
from column1.audit.working import FORCE, STRESS, Sheet, rule

TITLE = "CSA A23.3-19"
LEAST_RATIO = 1.0
SECTION_CLAUSES = {"block": "CSA 10.1.7", "strength": "CSA 10.1", "ratio": "CSA 10.10"}
CONCRETE_PHI, STEEL_PHI = 0.65, 0.85  # 8.4.2 and 8.4.3
_PSI = 145.04  # in one MPa

squash_load = common.squash_load.citing("CSA 10.10.4")


@rule(
    "Stress in the block, over f'c",
    "α_1 = max(0.85 - 0.0015 × {f'_c}, 0.67) | max(0.85 - 0.0015 × {f'_c} / 145.04, 0.67)",
    clause="CSA 10.1.7",
)
def alpha1(fc: float, metric: bool) -> float:
    return max(0.85 - 0.0015 * (fc if metric else fc / _PSI), 0.67)


@rule(
    "Depth of the block, over c",
    "β_1 = max(0.97 - 0.0025 × {f'_c}, 0.67) | max(0.97 - 0.0025 × {f'_c} / 145.04, 0.67)",
    clause="CSA 10.1.7",
)
def beta1(fc: float, metric: bool) -> float:
    return max(0.97 - 0.0025 * (fc if metric else fc / _PSI), 0.67)


@rule("Factored stress in the block", "f_b = 0.65 × {α_1} × {f'_c}", STRESS, "CSA 8.4.2, 10.1.7")
def block_stress(alpha1: float, fc: float) -> float:
    return CONCRETE_PHI * alpha1 * fc


@rule(
    "Factored yield stress",
    "f_yr = 0.85 × min({f_y}, 500) | 0.85 × min({f_y}, 500 × 145.04)",
    STRESS,
    "CSA 8.4.3, 8.5.1",
)
def factored_yield(fy: float, metric: bool) -> float:
    return STEEL_PHI * min(fy, _greatest_fy(metric))


@rule("Factored modulus of the steel", "E_sr = 0.85 × {E_s}", STRESS, "CSA 8.4.3")
def factored_modulus(es: float) -> float:
    return STEEL_PHI * es


@rule(
    "Share of it that may be used",
    "α = min(0.2 + 0.002 × {h}, 0.8) | min(0.2 + 0.002 × 25.4 × {h}, 0.8)",
    clause="CSA 10.10.4",
)
def tied_share(h: float, metric: bool) -> float:
    """`h` is the smaller side."""
    return min(0.2 + 0.002 * (h if metric else 25.4 * h), 0.8)


@rule("Ceiling on the axial load", "P_max = {α} × {P_o}", FORCE, "CSA 10.10.4")
def axial_ceiling(alpha: float, po: float) -> float:
    return alpha * po


def _greatest_fy(metric: bool) -> float:
    return 500 if metric else 500 * _PSI


def least_phi(spiral: bool, work: Sheet) -> float:
    return 1.0


def stresses(facts: Facts, work: Sheet) -> Stresses:
    strain = work.note("Crushing strain", "ε_cu", 0.0035, clause="CSA 10.1.3")
    block = work(block_stress, work(alpha1, facts.fc, facts.metric), facts.fc)
    depth = work(beta1, facts.fc, facts.metric)
    steel = work(factored_yield, facts.fy, facts.metric), work(factored_modulus, facts.es)
    return Stresses(block, depth, strain, *steel)


def phi(facts: Facts, failure: Failure, work: Sheet) -> float:
    return work.note("No factor on the member", "φ", 1.0, clause="CSA 8.4")


def ceiling(facts: Facts, stresses: Stresses, work: Sheet) -> float | None:
    squash = work(squash_load, stresses.block, facts.gross_area, facts.steel_area, stresses.fy)
    if facts.spiral:
        share = work.note(tied_share.name, "α", 0.90, clause=tied_share.clause)
    else:
        share = work(tied_share, facts.least_side, facts.metric)
    return work(axial_ceiling, share, squash)


def assumptions(facts: Facts) -> list[str]:
    found = ["The deck is imperial, so its values are converted for CSA's formulas."]
    found *= not facts.metric
    if facts.fy > _greatest_fy(facts.metric):
        found.append("CSA counts no more than 500 MPa of the bars' yield stress.")
    return found
