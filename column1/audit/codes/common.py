"""The formulas that several codes share, and the forms in which a code gives its figures.

Each code cites its own clause for the formulas that it takes from here.
"""

import math
from typing import NamedTuple

from column1.audit.units import FORCE_UNIT
from column1.audit.working import FORCE, STIFFNESS, STRESS, rule

DEAD_FACTOR, LIVE_FACTOR = 1.4, 1.7  # those that a factored card already carries


class Combination(NamedTuple):
    dead: float
    live: float

    def __str__(self) -> str:
        return f"{self.dead:g}D + {self.live:g}L" if self.live else f"{self.dead:g}D"


class Stresses(NamedTuple):
    """The materials at the ultimate limit state, with any material factors."""

    block: float  # the uniform stress in the concrete
    beta1: float  # the depth of that block, over the neutral axis's
    strain: float  # of the most compressed concrete
    fy: float
    es: float


class Facts(NamedTuple):
    """What a code may want to know of a section, to give its strength."""

    metric: bool
    spiral: bool
    fc: float
    fy: float
    es: float
    gross_area: float
    steel_area: float
    least_side: float


class Failure(NamedTuple):
    """The section as it fails along a load's ray. Forces are nominal, in the cards' units."""

    load: float
    tension_strain: float  # of the deepest bar
    balanced_load: float


class Detailing(NamedTuple):
    """A code's limits on bars, ties and spirals, in the deck's unit of length."""

    least_gap: float  # clear, between bars
    clear_pitch: tuple[float, float]  # least and greatest
    least_spiral: float  # diameter
    even_bars: bool
    fewest_in_tied_circle: int
    clauses: tuple[str, str, str, str]  # on the steel ratio, the bars, ties and spirals


@rule(
    "Modulus of the concrete",
    "E_c = 0.043 × {w_c}^1.5 × √{f'_c} | 33 × {w_c}^1.5 × √{f'_c}",
    STRESS,
)
def concrete_modulus(wc: float, fc: float, metric: bool) -> float:
    return (0.043 if metric else 33) * wc * math.sqrt(wc * fc)


@rule("Sustained share of the axial load", "β_d = min(max({P_sus} / {P_u}, 0), 1)")
def axial_share(p_sus: float, pu: float, *moments: float) -> float:
    return min(max(p_sus / pu, 0.0), 1.0)


@rule("Stiffness", "EI = (0.2 × {E_c} × {I_g} + {E_s} × {I_se}) / (1 + {β_d})", STIFFNESS)
def stiffness(ec: float, ig: float, es: float, ise: float, beta_d: float) -> float:
    return (0.2 * ec * ig + es * ise) / (1 + beta_d)


@rule("Critical load", "P_c = π² × {EI} / ({k} × {l_u})² / 1000", FORCE)
def critical_load(ei: float, k: float, lu: float) -> float:
    return math.pi**2 * ei / (k * lu) ** 2 / FORCE_UNIT


@rule("Magnifier between the ends", "δ = max({C_m} / (1 - {P_u} / ({φ_K} × {P_c})), 1)")
def braced_magnifier(cm: float, pu: float, phi_k: float, pc: float) -> float:
    return max(cm / (1 - pu / (phi_k * pc)), 1.0)


@rule("Sway magnifier", "δ_s = 1 / (1 - {ΣP_u} / ({φ_K} × {ΣP_c}))")
def sway_magnifier(sum_pu: float, phi_k: float, sum_pc: float) -> float:
    return 1 / (1 - sum_pu / (phi_k * sum_pc))


@rule("Stress in the block", "f_b = 0.85 × {f'_c}", STRESS)
def block_stress(fc: float) -> float:
    return 0.85 * fc


@rule("Squash load", "P_o = ({f_b} × ({A_g} - {A_st}) + {f_y} × {A_st}) / 1000", FORCE)
def squash_load(fb: float, ag: float, ast: float, fy: float) -> float:
    return (fb * (ag - ast) + fy * ast) / FORCE_UNIT


@rule("Ceiling on the axial load", "P_max = {α} × {φ_o} × {P_o}", FORCE)
def axial_ceiling(alpha: float, phi_o: float, po: float) -> float:
    return alpha * phi_o * po


def least_spiral_ratio(gross_area: float, core_area: float, fc: float, fyt: float) -> float:
    """Section 3.10 of the report, and ACI 318-19 25.7.3.3."""
    return 0.45 * (gross_area / core_area - 1) * fc / fyt


def spiral_volume(wire: float, core: float) -> float:
    """A spiral's ratio of steel to core, times its pitch."""
    return math.pi * wire**2 * (core - wire) / core**2


def greatest_tie_spacing(bar: float, tie: float, least_side: float) -> float:
    """Section 3.10 of the report, and ACI 318-19 25.7.2.1."""
    return min(16 * bar, 48 * tie, least_side)
