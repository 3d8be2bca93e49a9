"""Interaction diagrams and load contours, with the loads and COLUMN1's claims marked."""

import math
from collections.abc import Sequence

from column1.audit.report import curves, wording
from column1.audit.report.chart import Axis, Chart
from column1.audit.report.svg import ALARM, BLUE, FAINT, INK, WIDTH, Figure, Pen, Point, Symbol
from column1.audit.results import CaseAudit, ratio_text
from column1.audit.strength import Strength
from column1.port.added.results import Units

_NOMINAL, _DESIGN, _SAFE = Pen(FAINT, 1.1, "5 3"), Pen(BLUE, 2), Pen("none", 0, fill="#2f5d8a1f")
_RAY, _CLAIMED_RAY, _CLAIMED_LEVEL = Pen(FAINT, 0.8), Pen(ALARM, 0.8, "2 3"), Pen(ALARM, 1.3, "3 3")
_LOAD = Symbol("circle", Pen(INK, 0, fill=INK), 3.4)
_CAPACITY = Symbol("circle", Pen(BLUE, 1.4, fill="#fff"), 4.6)
_CLAIM = Symbol("diamond", Pen(ALARM, 1.5), 6)
_NARROW = 280  # so that two diagrams fit beside the section
_SAME_PLANE = math.radians(5)
_FARTHEST_CLAIM = 3  # times the rest of the diagram, which would otherwise shrink to nothing


def plane(case: CaseAudit) -> Point:
    """The direction (Mx, My) of the design moment, or of the axis about which there is none."""
    if case.capacity is None:
        return (1.0, 0.0) if case.x and case.x.design_moment is None else (0.0, 1.0)
    angle = math.atan2(case.capacity.my, case.capacity.mx)
    return round(math.cos(angle), 4), round(math.sin(angle), 4)


def diagrams(
    strength: Strength, case: CaseAudit, others: Sequence[CaseAudit], units: Units
) -> list[Figure]:
    """A case's interaction diagram, and its load contour if the bending is biaxial."""
    contour = _load_contour(strength, case, units)
    diagram = _interaction_diagram(strength, case, others, units, _NARROW if contour else WIDTH)
    return [diagram, contour] if contour else [diagram]


def _interaction_diagram(
    strength: Strength, case: CaseAudit, others: Sequence[CaseAudit], units: Units, width: int
) -> Figure:
    """Load against moment for `case`, with the loads of `others` in the same plane beside it."""
    (mx, my), cases = plane(case), [case, *others]
    nominal, design = curves.diagram(strength, (mx, my), tension=any(c.pu <= 0 for c in cases))
    moments, loads = map(list, zip(*nominal, *map(_load, cases), strict=True))
    claim = _claim(case)
    if claim and all(
        abs(value) <= _FARTHEST_CLAIM * max(map(abs, rest))
        for value, rest in zip(claim, (moments, loads), strict=True)
    ):
        moments.append(claim[0])
        loads.append(claim[1])
    about = "x" if not my else "y" if not mx else ""
    turn = math.degrees(math.atan2(abs(my), abs(mx)))
    title = f"Moment about {about}" if about else f"Moment at {turn:.0f}° to Mx"
    chart = Chart(
        Axis(f"{title} ({units.moment})", moments),
        Axis(f"Axial load ({units.force})", loads),
        width,
    )
    # CSA's resistances have their factors within them, so there is no nominal line to show.
    if nominal[-1] != design[-1]:
        chart.line(nominal, _NOMINAL, "Nominal strength")
    _design_curve(chart, [(0, design[0][1]), *design], "Design strength")
    if case.capacity:
        _mark_capacity(chart, case, case.capacity.ratio)
    else:
        _mark_instability(chart, case)
    for each in sorted(cases, key=lambda each: each.number):
        if each.capacity:
            chart.mark(_load(each), _LOAD, "Design loads, by case" if others else "Design load")
        if others:
            chart.label(_load(each), str(each.number))
    if claim:
        _mark_claim(chart, case, claim)
    return chart.finished(f"Interaction diagram, case {case.number}")


def _load_contour(strength: Strength, case: CaseAudit, units: Units) -> Figure | None:
    """My against Mx at the case's own axial load, if the section can carry that load."""
    capacity = case.capacity
    if not (capacity and capacity.mx and capacity.my):
        return None
    if not (curve := curves.contour(strength, case.pu, plane(case))):
        return None
    load = abs(capacity.mx), abs(capacity.my)
    claimed = case.legacy_ratio is None and case.legacy_pu == case.pu and case.legacy_moments
    across, up = zip(*curve, load, claimed or load, strict=True)
    chart = Chart(
        Axis(f"Moment about x ({units.moment})", across),
        Axis(f"Moment about y ({units.moment})", up),
        _NARROW,
    )
    _design_curve(chart, curve, f"Design strength at {strength.units.force(case.pu)}")
    chart.line([(0, 0), load], _RAY)
    chart.mark(load, _LOAD, "Design load")
    if claimed:
        chart.mark(claimed, _CLAIM, f"{wording.legacy_verdict(case).capitalize()} in 1984")
    return chart.finished(f"Load contour, case {case.number}")


def _design_curve(chart: Chart, curve: list[Point], name: str) -> None:
    chart.line([(0, 0), *curve], _SAFE)
    chart.line(curve, _DESIGN, name)


def _load(case: CaseAudit) -> Point:
    return math.hypot(case.capacity.mx, case.capacity.my) if case.capacity else 0.0, case.pu


def _mark_capacity(chart: Chart, case: CaseAudit, ratio: float) -> None:
    (moment, load), reach = _load(case), max(ratio, 1)
    chart.line([(0, 0), (reach * moment, reach * load)], _RAY)
    chart.mark((ratio * moment, ratio * load), _CAPACITY, f"Exact capacity: {ratio_text(ratio)}")


def _mark_instability(chart: Chart, case: CaseAudit) -> None:
    chart.level(case.pu, Pen(INK, 1.3), "Load: unstable, with no finite moment")
    check = case.x if plane(case)[0] else case.y
    if check and check.critical_load and check.critical_load <= case.pu:
        chart.level(check.critical_load, Pen(INK, 1.3, "8 3 2 3"), "Buckling load")


def _claim(case: CaseAudit) -> Point | None:
    """COLUMN1's ratio times its own design load; with no moment, if that lies in another plane."""
    ratio, load = case.legacy_ratio, case.legacy_pu
    if ratio is None or load is None or case.legacy_moments is None or not 0 < ratio < math.inf:
        return None
    (mx, my), (along_x, along_y) = case.legacy_moments, plane(case)
    in_plane = abs(math.atan2(my, mx) - math.atan2(abs(along_y), abs(along_x))) <= _SAME_PLANE
    return ratio * math.hypot(mx, my) * in_plane, ratio * load


def _mark_claim(chart: Chart, case: CaseAudit, claim: Point) -> None:
    name = (
        f"{'Capacity' if claim[0] else 'Axial load'} claimed in 1984: {wording.legacy_text(case)}"
    )
    if not chart.holds(claim):
        chart.note(f"{name}, off the diagram", _CLAIM)
    elif claim[0]:
        chart.line([(0, 0), claim], _CLAIMED_RAY)
        chart.mark(claim, _CLAIM, name)
    else:
        chart.level(claim[1], _CLAIMED_LEVEL, name)
