"""Interaction diagrams and load contours, with the loads and COLUMN1's claims marked."""

import math
from collections.abc import Sequence

from matplotlib.axes import Axes

from column1.audit.curves import Curve, Curves
from column1.audit.drawing import ALARM, FAINT, INK, TYPE_SIZE
from column1.audit.layout import Point
from column1.audit.results import CaseAudit
from column1.audit.wording import legacy_text, legacy_verdict, ratio_text
from column1.port.added.results import Units

_CURVE, _SAFE = "#2f5d8a", "#e3edf7"
_SAME_PLANE = math.radians(5)


def plane(case: CaseAudit) -> Point:
    """The direction (Mx, My) of the design moment, or of the axis about which there is none."""
    if case.capacity is None:
        return (1.0, 0.0) if case.x and case.x.design_moment is None else (0.0, 1.0)
    angle = math.atan2(case.capacity.my, case.capacity.mx)
    return round(math.cos(angle), 4), round(math.sin(angle), 4)


def draw_diagram(axes: Axes, strength: Curves, cases: Sequence[CaseAudit], units: Units) -> None:
    """Load against moment, for cases that share a section and a plane."""
    mx, my = plane(cases[0])
    nominal, design = strength.diagram(mx, my)
    axes.plot(*nominal, color=FAINT, lw=0.9, dashes=(4, 2), label="Nominal strength")
    _design_curve(axes, design, "Design strength, exact")
    for case in cases:
        _mark_load(axes, case, alone=len(cases) == 1)
        _mark_claim(axes, case, alone=len(cases) == 1)
    axes.margins(0.08)
    axes.set_xlim(left=0)
    if all(case.pu > 0 for case in cases):
        axes.set_ylim(bottom=0)
    about = "x" if not my else "y" if not mx else ""
    turn = math.degrees(math.atan2(abs(my), abs(mx)))
    moment = f"Moment about {about}" if about else f"Resultant moment, {turn:.0f}° from Mx"
    _finish(axes, f"{moment} ({units.moment})", f"Axial load ({units.force})")


def draw_contour(axes: Axes, strength: Curves, case: CaseAudit, units: Units) -> None:
    """My against Mx at the case's own axial load, in the quadrant of its moments."""
    assert case.capacity
    mx, my = case.capacity.mx, case.capacity.my
    across, up = strength.contour(case.pu, mx, my)
    curve = Curve(across * math.copysign(1, mx), up * math.copysign(1, my))
    _design_curve(axes, curve, f"Design strength at {case.pu:.0f} {units.force}")
    load = abs(mx), abs(my)
    axes.plot([0, load[0]], [0, load[1]], color=FAINT, lw=0.6)
    axes.plot(*load, "o", color=INK, ms=5, zorder=5, label="Design load")
    if case.legacy_ratio is None and case.legacy_moments:
        label = f"{legacy_verdict(case).capitalize()} in 1984"
        axes.plot(*case.legacy_moments, "D", color=ALARM, mfc="none", ms=9, mew=1.3, label=label)
    reach = 1.12 * max(axes.dataLim.x1, axes.dataLim.y1)
    axes.set(xlim=(0, reach), ylim=(0, reach))
    _finish(axes, f"Moment about x ({units.moment})", f"Moment about y ({units.moment})")


def _design_curve(axes: Axes, curve: Curve, label: str) -> None:
    axes.fill(*curve, color=_SAFE, lw=0)
    axes.plot(*curve, color=_CURVE, lw=1.6, label=label)


def _mark_load(axes: Axes, case: CaseAudit, *, alone: bool) -> None:
    if case.capacity is None:
        _mark_instability(axes, case, alone=alone)
        return
    moment, ratio = math.hypot(case.capacity.mx, case.capacity.my), case.capacity.ratio
    reach = max(ratio, 1)
    axes.plot([0, reach * moment], [0, reach * case.pu], color=FAINT, lw=0.6)
    label = f"Exact capacity: {ratio_text(ratio)}" if alone else "Exact capacity"
    axes.plot(ratio * moment, ratio * case.pu, "o", color=_CURVE, mfc="white", ms=6, label=label)
    axes.plot(moment, case.pu, "o", color=INK, ms=4.5, zorder=5, label="Design load")
    if not alone:
        _label(axes, case, (moment, case.pu), (8, 1) if ratio < 1 else (6, -11))


def _mark_instability(axes: Axes, case: CaseAudit, *, alone: bool) -> None:
    axes.axhline(case.pu, color=INK, lw=1.1, label="Load: unstable, no finite moment")
    if not alone:
        _label(axes, case, (0, case.pu), (4, 3))
    axis = case.x if plane(case)[0] else case.y
    if axis and axis.braced and axis.critical_load:
        axes.axhline(
            axis.critical_load, color=INK, lw=1.1, dashes=(6, 2, 1, 2), label="Buckling load"
        )


def _mark_claim(axes: Axes, case: CaseAudit, *, alone: bool) -> None:
    """COLUMN1's ratio times its own design load; as a level, if that lies in another plane."""
    ratio = case.legacy_ratio
    if ratio is None or case.legacy_moments is None or not 0 < ratio < math.inf:
        return
    (mx, my), (along_x, along_y) = case.legacy_moments, plane(case)
    figure = f": {legacy_text(case)}" if alone else ""
    if abs(math.atan2(my, mx) - math.atan2(abs(along_y), abs(along_x))) > _SAME_PLANE:
        label = f"Axial load claimed in 1984{figure}"
        axes.axhline(ratio * case.pu, color=ALARM, lw=1.1, dashes=(2, 2), label=label)
        return
    moment, load = ratio * math.hypot(mx, my), ratio * case.pu
    axes.plot([0, moment], [0, load], color=ALARM, lw=0.6, dashes=(2, 3), zorder=1.5)
    label = f"Capacity claimed in 1984{figure}"
    axes.plot(moment, load, "D", color=ALARM, mfc="none", ms=7, mew=1.3, zorder=6, label=label)


def _label(axes: Axes, case: CaseAudit, point: Point, offset: Point) -> None:
    text = f"case {case.number}"
    axes.annotate(text, point, offset, textcoords="offset points", size=TYPE_SIZE - 1, color=INK)


def _finish(axes: Axes, across: str, up: str) -> None:
    axes.set_xlabel(across, size=TYPE_SIZE, color=INK)
    axes.set_ylabel(up, size=TYPE_SIZE, color=INK)
    axes.tick_params(labelsize=TYPE_SIZE - 1, color=FAINT, labelcolor=INK, length=3)
    axes.locator_params(nbins=6)
    axes.grid(color="#00000014", lw=0.6)
    axes.spines[["top", "right"]].set_visible(False)
    axes.spines[["left", "bottom"]].set_color(FAINT)
    handles, labels = axes.get_legend_handles_labels()
    once = dict(zip(labels, handles, strict=True))
    axes.legend(
        once.values(),
        once.keys(),
        loc="upper center",
        bbox_to_anchor=(0.44, -0.15),
        ncols=2,
        fontsize=TYPE_SIZE - 1,
        frameon=False,
        columnspacing=1,
        handlelength=1.6,
        handletextpad=0.5,
    )
