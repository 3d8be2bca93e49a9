"""Which of the listings' defects a finished section has passed through."""

from collections.abc import Collection

from column1.companions.lsection.defects import Defect
from column1.companions.lsection.listings import UNIAX1, Listing
from column1.companions.lsection.results import Column, Problem
from column1.defects import Found

_SMALL_MM = 200  # Below this, the strips add more than about 2.5% to a BIAX capacity.
_KNEE = 0.00145  # the strain at which cold-worked steel leaves its straight line


def review(listing: Listing, problem: Problem, met: Collection[Defect]) -> Found:
    """`met` holds the defects that only the arithmetic can see."""
    column = problem.column
    notch = f"B1/B is {column.notch_mm / column.size_mm:.3g}"
    if listing is UNIAX1 and column.notch_mm:
        facts = f"UNIAX1 overstates the capacity of an L-section by up to 48% (here {notch})"
        yield Defect.FAR_ROW_TOO_LONG, facts
    if Defect.LEVER_ARM in met:
        yield Defect.LEVER_ARM, f"{notch}, which is more than 4/7"
    if Defect.DROPPED_ROWS in met:
        yield Defect.DROPPED_ROWS, "rows of steel across the section are left out"
    if listing.diagonal:
        yield from _diagonal(problem)
    elif column.notch_mm:
        yield Defect.CROSS_MOMENT, "the section is not symmetrical about the plane of bending"
    yield from _units(column)
    yield from _steel_curve(column)


def _diagonal(problem: Problem) -> Found:
    column = problem.column
    if column.size_mm < _SMALL_MM:
        yield Defect.COARSE_STRIPS, f"B is only {column.size_mm:g} mm"
    # Such rows are usually in net tension, where the design charts do not go.
    depths = [
        row.depth_mm
        for curve in problem.curves
        for row in curve.rows
        if row.depth_mm < 1.4142 * column.cover_mm and row.load_ratio >= 0
    ]
    if depths:
        yield Defect.STEEL_IN_COVER, f"rows down to XU = {max(depths):g} are slightly wrong"


def _units(column: Column) -> Found:
    plausible = {
        "B": (column.size_mm, 100, float("inf")),
        "FCK": (column.fck_mpa, 5, 100),
        "FY": (column.fy_mpa, 100, 1000),
        "ES": (column.es_mpa, 100_000, 300_000),
    }
    odd = [f"{name} = {x:g}" for name, (x, low, high) in plausible.items() if not low <= x <= high]
    if odd:
        yield Defect.UNITS, f"{', '.join(odd)} would be unusual for a real column"


def _steel_curve(column: Column) -> Found:
    if column.fy_mpa == 250:
        return
    strength = column.fy_mpa / 1.15
    before = min(_KNEE * column.es_mpa, strength)
    after = strength - 12831145.0 * (0.0038 - _KNEE) ** 2
    if abs(after - before) > 0.01 * before:
        defect = Defect.STEEL_CURVE_JUMPS if after > before else Defect.STEEL_CURVE_DROPS
        yield defect, f"at a strain of {_KNEE} the stress goes from {before:.0f} to {after:.0f}"
