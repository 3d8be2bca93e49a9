"""The plausible range of each entry on COLUMN1's cards, and the slip behind a value outside it.

The ranges are wide: they catch a wrong unit or a wrong point, and are no code's limits.
`run`, `explain`, `punch` and `audit` all warn from this one table.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

NOTICE = "implausible-value"


class Range(NamedTuple):
    """`slips` are the units that get typed by mistake, each with its size in the right unit."""

    least: float
    greatest: float
    unit: str = ""
    slips: tuple[tuple[str, float], ...] = ()

    def __contains__(self, value: object) -> bool:
        return isinstance(value, int | float) and self.least <= value <= self.greatest


class Implausible(NamedTuple):
    """One entry that is out of range. `reason` follows its value in a sentence."""

    field: str
    value: float
    reason: str  # "is outside the plausible 900 to 21,000 mm: probably metres for mm"
    fix: str  # "if so, enter 8000"

    def __str__(self) -> str:
        return f"{self.field} of {self.value:g} {self.reason}"


_MPA = ("psi", 1 / 145.038), ("ksi", 6.89476), ("kPa", 0.001), ("GPa", 1000.0)
_PSI = ("ksi", 1000.0), ("MPa", 145.038)
_MM = ("metres", 1000.0), ("inches", 25.4), ("cm", 10.0), ("feet", 304.8)
_INCHES = ("feet", 12.0), ("mm", 1 / 25.4), ("metres", 39.3701)
_ZEROS = ("an extra zero", 0.1), ("a missing zero", 10.0)
_POINTS = ("a misplaced decimal point", 100.0), ("a misplaced decimal point", 1000.0)

# Each pair is for a CSA deck and for an ACI deck.
_STEEL = Range(200, 700, "MPa", _MPA), Range(30_000, 100_000, "psi", _PSI)
_SIDE = Range(150, 2500, "mm", _MM), Range(6, 100, "inches", _INCHES)
_LENGTH = Range(900, 21_000, "mm", _MM), Range(36, 840, "inches", _INCHES)
RANGES = {
    "FPC": (Range(10, 100, "MPa", _MPA), Range(1500, 15_000, "psi", _PSI)),
    "FY": _STEEL,
    "FSY": _STEEL,
    "WC": (
        Range(1350, 2700, "kg/m3", (("pcf", 16.0185), ("kN/m3", 101.972))),
        Range(85, 170, "pcf", (("kg/m3", 1 / 16.0185), ("kips per cubic foot", 1000.0))),
    ),
    "ES": (Range(170_000, 220_000, "MPa", _MPA), Range(25_000_000, 32_000_000, "psi", _PSI)),
    "CX": _SIDE,
    "CY": _SIDE,
    "DC": (Range(12, 125, "mm", _MM), Range(0.5, 5, "inches", _INCHES)),
    "LUX": _LENGTH,
    "LUY": _LENGTH,
}
BRACED_K, UNBRACED_K = Range(0.5, 5), Range(1, 5)


def implausible(values: Mapping[str, object], *, metric: bool) -> Iterator[Implausible]:
    """The entries that are out of range, given some or all of a problem's fields by name.

    A zero is a blank, and is let pass. KX is judged by XBRACING, and KY by YBRACING.
    """
    for field, value in values.items():
        if not isinstance(value, int | float) or not value:
            continue
        if field in ("KX", "KY"):
            yield from _length_factor(field, value, values.get(f"{field[1]}BRACING") == 1)
        elif field in RANGES and value not in (plausible := RANGES[field][not metric]):
            yield _outside(field, value, plausible)


def _length_factor(field: str, k: float, braced: bool) -> Iterator[Implausible]:
    plausible = BRACED_K if braced else UNBRACED_K
    if not braced and 0.1 < k < UNBRACED_K.least:
        flag = f"{field[1]}BRACING"
        reason = "is below 1, the least for an unbraced column: probably a braced column's k"
        yield Implausible(field, k, reason, f"enter 1 or more, or set {flag} to 1 if it is braced")
    elif k not in plausible:
        yield _outside(field, k, plausible)


def _outside(field: str, value: float, plausible: Range) -> Implausible:
    least, greatest, unit, slips = plausible
    reason = f"is outside the plausible {least:,} to {greatest:,} {unit}".rstrip()
    units = [(f"{slip} for {unit}", scale) for slip, scale in slips]
    likely = [
        (slip, value * scale)
        for slip, scale in (*units, *_ZEROS, ("a stray minus sign", -1.0))
        if value * scale in plausible
    ] or [(slip, value * scale) for slip, scale in _POINTS if value * scale in plausible]
    if not likely:
        fix = "check the value, its unit and its decimal point"
        return Implausible(field, value, f"{reason}: probably a wrong digit or unit", fix)
    # Two slips can explain one value: 12 is a length in feet, or in metres.
    names = ", or ".join(slip for slip, _ in likely[:2])
    meant = " or ".join(dict.fromkeys(f"{float(f'{value:.4g}'):.10g}" for _, value in likely[:2]))
    return Implausible(field, value, f"{reason}: probably {names}", f"if so, enter {meant}")
