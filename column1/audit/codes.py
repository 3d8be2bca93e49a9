"""The figures of the two 1977 codes as COLUMN1's report and listing give them, and ACI 318-19's.

Sections are those of Leung and Simmonds (1984).
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from column1.audit.results import Materials, Standard
from column1.port.added import results
from column1.port.common.flags import Code

DEAD_FACTOR, LIVE_FACTOR = 1.4, 1.7
TIED_PHI, SPIRAL_PHI, BENDING_PHI = 0.70, 0.75, 0.90  # section 3.7.1
TIED_PHI_318_19 = 0.65  # Table 21.2.2; the other two have not changed
TIED_CEILING, SPIRAL_CEILING = 0.80, 0.85  # section 3.4.2, and ACI 318-19 Table 22.4.2.1
TOLERANCE = 0.97  # section 3.7.1
GREATEST_SLENDERNESS = 100
LEAST_STEEL, GREATEST_STEEL = 0.01, 0.08  # Appendix A.3(e)
FORCE_UNIT = 1000  # newtons in a kN, and pounds in a kip


@dataclass(frozen=True)
class Rules:
    """What depends on the deck's code, in millimetres and MPa or in inches and psi."""

    title: str
    metric: bool
    length_unit: str
    force_unit: str
    moment_unit: float  # N-mm in a kN-m, or lb-in in a kip-ft
    least_gap: float  # between bars (section 3.5)
    widest_untied_gap: float  # section 3.10
    clear_pitch: tuple[float, float]  # least and greatest
    lateral_diameters: Mapping[int, float]  # by bar size
    usual_lateral: int  # Appendix A.3(e)
    greatest_fy_in_ceiling: float  # ACI 318-19 22.4.2.1

    def length(self, value: float) -> str:
        return f"{value:.0f} mm" if self.metric else f"{round(value, 2):g} in"

    def force(self, value: float) -> str:
        return f"{value:.{0 if abs(value) >= 10 else 1}f} {self.force_unit}"

    def least_eccentricity(self, depth: float, *, spiral: bool) -> float:
        if self.metric:
            return max((0.05 if spiral else 0.1) * depth, 25)
        return 0.6 + 0.03 * depth


def rules_for(code: Code) -> Rules:
    if code is Code.CSA:
        sizes = {6: 6.0, 10: 11.3, 15: 16.0, 20: 19.5, 25: 25.2, 30: 29.9, 35: 35.7}
        sizes |= {45: 43.7, 55: 56.4}
        return Rules("CSA A23.3-M77", True, "mm", "kN", 1e6, 40, 150, (25, 75), sizes, 10, 550)
    sizes = {size: size / 8 for size in range(3, 9)}
    sizes |= {9: 1.128, 10: 1.27, 11: 1.41, 14: 1.693, 18: 2.257}
    return Rules("ACI 318-77", False, "in", "kips", 12e3, 1.5, 6, (1, 3), sizes, 3, 80_000)


def least_ratio(standard: Standard) -> float:
    """The lowest adequate ratio. The report's tolerance is no part of a later code."""
    return TOLERANCE if standard is Standard.AS_DESIGNED else 1.0


def materials_of(entered: results.Materials, rules: Rules, standard: Standard) -> Materials:
    """The material card, with the concrete's modulus and stress block worked out afresh."""
    fc = entered.fc
    if not rules.metric:
        beta1 = 0.85 - 0.05 * (fc - 4000) / 1000
    elif standard is Standard.ACI_318_19:
        beta1 = 0.85 - 0.05 * (fc - 28) / 7 if fc < 55 else 0.65  # Table 22.2.2.4.3
    else:
        beta1 = 0.85 - 0.08 * (fc - 30) / 10
    return Materials(
        fc=fc,
        fy=entered.fy,
        lateral_fy=entered.lateral_fy,
        concrete_modulus=(0.043 if rules.metric else 33) * entered.density**1.5 * math.sqrt(fc),
        steel_modulus=entered.steel_modulus,
        beta1=min(max(beta1, 0.65), 0.85),
    )
