"""The notices for a finished problem: only those defects that its answer passed through.

Everything here is in doubles, and nothing here changes what is printed.
"""

from math import inf, isclose, pi

from column1.companions.rccolumn.capacity import AXIAL_CEILING, Capacity
from column1.companions.rccolumn.defects import Defect
from column1.companions.rccolumn.plane import Plane, Slip, Verdict
from column1.companions.rccolumn.slenderness import minimum_eccentricity, too_slender
from column1.companions.rccolumn.state import Run, Task
from column1.defects import Catalogue, Found

_LISTED_BARS = (10, 15, 20, 25, 30, 35, 45, 55)
_CM_FLOOR = 0.4
_MARGIN = 1 + 1e-6  # A difference smaller than this is rounding.


def review(run: Run, capacity: Capacity, planes: list[Plane]) -> None:
    """Give each notice once, with all its particulars."""
    found: dict[Catalogue, list[str]] = {}
    for finding, particulars in (
        *_loads(run, capacity),
        *_section(run),
        *_bars(run),
        *_slenderness(run, planes),
    ):
        found.setdefault(finding, []).append(particulars)
    for finding, remarks in found.items():
        run.tell(finding, ", and ".join(dict.fromkeys(remarks)))


def _loads(run: Run, capacity: Capacity) -> Found:
    load = float(run.loads.axial)
    if load < 0:
        yield Defect.TENSION_LOAD, f"the load of {load:g} kN is a tension"
        return
    for axis in run.choice.axes:
        eccentricity = float(run.loads.eccentricity[axis])
        if -eccentricity > 10 * float(run.section.depth_in(axis)) * _MARGIN > 0:
            yield Defect.NEGATIVE_ECCENTRICITY, f"E{axis} is {eccentricity:.4g} cm"
    ceiling = float(run.loads.phi) * float(AXIAL_CEILING) * float(capacity.squash)
    # A design claims only that its section carries the load.
    claimed = float(capacity.design) if run.choice.task is Task.ANALYSIS else load
    if claimed > ceiling * _MARGIN > 0:
        yield Defect.ABOVE_AXIAL_CEILING, f"{claimed:.1f} kN exceeds 0.8 phi P0, {ceiling:.1f} kN"


def _section(run: Run) -> Found:
    section, materials = run.section, run.materials
    width, depth = float(section.width), float(section.depth)
    thinnest = min(float(section.depth_in(axis)) for axis in run.choice.axes)
    faults = {
        "a side is not positive": min(width, depth) <= 0,
        "the cover puts the bars outside their half": not 0 <= 2 * float(section.cover) < thinnest,
        "a steel area is negative": section.face_area < 0 or section.web_area < 0,
        "the steel is larger than the section": float(section.steel_area) > abs(width * depth),
        "a strength is not positive": materials.concrete <= 0 or materials.steel <= 0,
    }
    yield from ((Defect.IMPOSSIBLE_SECTION, fault) for fault, found in faults.items() if found)
    if width * depth and not isclose(float(section.gross_area), width * depth, rel_tol=1e-6):
        ratio = float(section.steel_area) / (width * depth)
        yield Defect.WRONG_STEEL_RATIO, f"the steel ratio is really {ratio:.4f}"
    greatest = float(run.limits.greatest_depth)
    if run.choice.task is Task.SECTION_DESIGN and depth > greatest * _MARGIN:
        yield Defect.DEPTH_OVER_LIMIT, f"the depth exceeds the greatest, {100 * greatest:.4g} cm"


def _bars(run: Run) -> Found:
    bars = run.section.bars
    if bars is None or bars.size in _LISTED_BARS:
        return
    size, used = float(bars.size), 1e6 * float(run.section.bar_area)
    actual = pi * size**2 / 4
    finding = Defect.BAR_AREA_OVERSTATED if used > actual else Defect.UNLISTED_BAR_SIZE
    yield finding, f"a {size:g} mm bar has {actual:.0f} mm2, and {used:.0f} mm2 was used"


def _slenderness(run: Run, planes: list[Plane]) -> Found:
    if beyond := too_slender(planes):
        for plane in beyond:
            ratio = f"kl/r in {plane.axis} was {float(plane.ratio):.1f}, above 100"
            yield Defect.SLENDERNESS_FORGOTTEN, ratio
        return
    for plane in planes:
        if plane.verdict is Verdict.MAGNIFIED:
            yield from _magnification(run, plane)
        for slip in plane.slips:
            unsafe = _understates(run, plane, slip)
            yield slip.finding if unsafe else Defect.HARMLESS_SLIP, slip.particulars
    if len(planes) > 1 and not run.framing.finds_factors:
        yield Defect.Y_LENGTH_ASSUMED, f"the Y length is taken as {float(planes[0].length):g} m"


def _magnification(run: Run, plane: Plane) -> Found:
    axis, phi, load = plane.axis, float(run.loads.phi), float(run.loads.axial)
    for whose, applied, critical in (
        ("column", load, phi * float(plane.critical_load)),
        ("storey", float(plane.storey_load), phi * float(plane.storey_critical_load)),
    ):
        if applied > critical > 0:
            loads = f"{applied:.0f} kN exceeds phi Pc in {axis}, {critical:.0f} kN"
            yield Defect.BUCKLING_PASSES, f"the {whose}'s {loads}"
    least = float(minimum_eccentricity(run, axis))
    for name, moment, axial in (
        (f"M{axis}2", float(plane.larger_moment), load),
        (f"M{axis}3", float(plane.sway_moment), float(plane.sway_load)),
    ):
        if -moment / axial > least and _counts(run, plane, abs(moment) - least * abs(axial)):
            yield Defect.NEGATIVE_END_MOMENT, f"{name} is {moment:g} kN m"
    cm = float(plane.moment_factor)
    if cm < _CM_FLOOR and _magnifies_more(run, plane, _CM_FLOOR, float(plane.braced_factor)):
        yield Defect.CM_BELOW_FLOOR, f"Cm in {axis} is {cm:.3g}"


def _understates(run: Run, plane: Plane, slip: Slip) -> bool:
    """Whether the moment would have been greater without this slip."""
    if plane.verdict is Verdict.NEGLIGIBLE:
        due = slip.sway if plane.sways else slip.braced
        return due > 0 and due * float(plane.length) / float(plane.radius) > float(plane.limit)
    return slip.storey or _magnifies_more(run, plane, float(plane.moment_factor), slip.braced)


def _magnifies_more(run: Run, plane: Plane, cm: float, factor: float) -> bool:
    """Whether this Cm and braced k would have lowered the capacity."""
    share = float(run.loads.axial) / (float(run.loads.phi) * float(plane.critical_load))
    if share > 1:  # It buckles as it is, and has a notice of its own.
        return False
    share *= (factor / float(plane.braced_factor)) ** 2
    magnifier = cm / (1 - share) if share < 1 else inf
    used = float(plane.braced_magnifier)
    least = float(run.loads.axial) * float(minimum_eccentricity(run, plane.axis))
    moment = max(float(plane.larger_moment), least)
    return magnifier > used * _MARGIN and _counts(run, plane, (magnifier - used) * moment / used)


def _counts(run: Run, plane: Plane, missing_moment: float) -> bool:
    """Whether a moment, once magnified, takes the load off the flat top of the diagram."""
    magnifier = max(float(plane.braced_magnifier), float(plane.sway_magnifier))
    moment = float(run.loads.moment[plane.axis]) + magnifier * missing_moment
    return moment > float(run.loads.axial) * float(run.section.depth_in(plane.axis)) / 10
