"""The two systems of units. A deck's code fixes its units, whichever code the audit applies."""

from collections.abc import Mapping
from typing import NamedTuple

from column1.port.common.flags import Code

FORCE_UNIT = 1000  # newtons in a kN, and pounds in a kip


class UnitSystem(NamedTuple):
    """Millimetres and MPa, or inches and psi, with the bars that are made in them."""

    title: str  # of the code of 1977 that goes with these units
    metric: bool
    length_unit: str
    force_unit: str
    moment_unit: float  # N-mm in a kN-m, or lb-in in a kip-ft
    diameters: Mapping[int, float]  # by bar size
    usual_lateral: int  # the size of a tie or spiral that is left blank
    widest_untied_gap: float  # clear, from a bar with no tie to one that is held, in every code

    def length(self, value: float) -> str:
        return f"{value:.0f} mm" if self.metric else f"{round(value, 2):g} in"

    def force(self, value: float) -> str:
        return f"{value:.{0 if abs(value) >= 10 else 1}f} {self.force_unit}"


_METRIC_BARS = {6: 6.0, 10: 11.3, 15: 16.0, 20: 19.5, 25: 25.2, 30: 29.9, 35: 35.7}
_METRIC_BARS |= {45: 43.7, 55: 56.4}
_INCH_BARS = {size: size / 8 for size in range(3, 9)}
_INCH_BARS |= {9: 1.128, 10: 1.27, 11: 1.41, 14: 1.693, 18: 2.257}

METRIC = UnitSystem("CSA A23.3-M77", True, "mm", "kN", 1e6, _METRIC_BARS, 10, 150)
IMPERIAL = UnitSystem("ACI 318-77", False, "in", "kips", 12e3, _INCH_BARS, 3, 6)


def units_of(code: Code) -> UnitSystem:
    return METRIC if code is Code.CSA else IMPERIAL
