"""Did this answer's strength rest on a defect? Each test gives the reason, or nothing.

They look at the last trial only, in plain floats, and change nothing. A defect that moves the
answer by less than the program's own 3% tolerance, or 1% where that is easily known, is let pass.
"""

from column1.arithmetic.machine import Real
from column1.defects import Found
from column1.port.added.defects import Defect
from column1.port.added.witness import AxisNotes, WatchedRun
from column1.port.common.flags import Method, Pattern, Shape, Task, Verdict
from column1.port.common.state import Axis


def strength_defects(run: WatchedRun, verdict: Verdict) -> Found:
    trial = run.witness.trial
    if trial.method is None:
        return
    if run.loads.axial < 0:
        yield Defect.TENSION, "the axial load is negative, and the program handles only compression"
        return
    if trial.method is Method.LOAD_CONTOUR:
        yield _contour(verdict)
    for axis, depth in ((run.x, run.concrete.cy), (run.y, run.concrete.cx)):
        if notes := trial.axes.get(axis.name):
            yield from _capacity(run, axis, float(depth))
            yield from _stability(run, axis, notes)
    yield from _section(run)
    yield from _axial_cap(run)
    if trial.method is Method.BRESLER and verdict is Verdict.ADEQUATE:
        yield from _reciprocal_load(run)


def force(run: WatchedRun, force: Real | float) -> str:
    return f"{float(force) / 1000:.0f} {'kN' if run.csa else 'kips'}"


def _contour(verdict: Verdict) -> tuple[Defect, str]:
    reason = "the load contour test looks only at the proportion of the two moments, not their size"
    if verdict is Verdict.ADEQUATE:
        return Defect.CONTOUR_ACCEPTS, f"{reason}, so ADEQUATE says nothing about the section"
    return Defect.CONTOUR_REJECTS, f"{reason}, so the section may well be adequate"


def _capacity(run: WatchedRun, axis: Axis, depth: float) -> Found:
    if run.witness.trial.method is Method.LOAD_CONTOUR or axis.axial_capacity <= 0:
        return  # No capacity has a say in that verdict.
    about, capacity = f"about {axis.name.lower()}", float(axis.axial_capacity)
    carried, applied = float(axis.moment_capacity) / capacity, float(axis.eccentricity)
    # A search that ever raised its lower limit ends at least 3/4 of its tolerance above balance.
    above_balance = float(axis.neutral_axis - axis.balanced_axis)
    if above_balance < 0.6 * float(run.rules.axis_tolerance) and applied > 1.03 * carried:
        yield (
            Defect.BELOW_BALANCE,
            f"the capacity {about} is the one at an eccentricity of {carried:.1f} "
            f"{run.length_unit}, but the load is at {applied:.1f}; the program never looks below "
            "the balanced point, so the ratio is too high",
        )
    if run.steel.pattern is (Pattern.Y_FACES if axis is run.x else Pattern.X_FACES):
        strain = 0.003 * (1 - float(run.steel.inset) / float(axis.neutral_axis))
        stress, fy = strain * float(run.materials.es), float(run.materials.fy)
        missing = (fy - stress) * float(run.steel.area) / 2 * float(run.rules.phi)
        if missing > 0.01 * capacity:
            yield (
                Defect.COMPRESSION_STEEL,
                f"the compression bars {about} are assumed to yield, but in a section {depth:g} "
                f"{run.length_unit} deep they reach only {max(stress, 0) / fy:.0%} of FY",
            )


def _stability(run: WatchedRun, axis: Axis, notes: AxisNotes) -> Found:
    loads, load = run.loads, float(run.loads.axial)
    if notes.critical_load is None:
        sways = not axis.braced and notes.slenderness > 22
        storey_critical = run.rules.phi * loads.storey_critical
        if sways and storey_critical <= loads.storey_load:
            yield (
                Defect.Y_SWAY,
                f"the storey is unstable about y (SPU {force(run, loads.storey_load)}, phi SPC "
                f"{force(run, storey_critical)}), which is tested only about x",
            )
        return
    critical = float(notes.critical_load)
    if load > critical:
        yield (
            Defect.Y_BUCKLING,
            f"the column buckles about y at {force(run, critical)}, under a load of "
            f"{force(run, load)}; buckling is tested only about x",
        )


def _section(run: WatchedRun) -> Found:
    concrete, in_circle = run.concrete, run.steel.pattern is Pattern.CIRCLE
    oblong = concrete.cx != concrete.cy
    if run.circular and not in_circle:
        reason = "the round section is analysed as the square that encloses it"
        yield Defect.CIRCLE_AS_SQUARE, reason
    if in_circle and oblong and (run.biaxial or concrete.cy > concrete.cx):
        larger = max(concrete.cx, concrete.cy)
        reason = (
            f"the section is analysed as a circle of diameter {larger:g}, which does not fit in it"
        )
        yield Defect.CIRCLE_IN_OBLONG, reason
    if not run.tied and (not in_circle or (oblong and concrete.shape is Shape.RECTANGULAR)):
        reason = "phi is the spiral's 0.75, but no spiral can confine this section"
        yield Defect.SPIRAL_ANY_SHAPE, reason
    if run.steel.pattern is not Pattern.BOTH and run.steel.gap < 0:
        yield Defect.BARS_OVERLAP, "the bars overlap, so the section cannot be built"
    stale = any(name not in run.witness.placed for name in run.witness.trial.axes)
    if stale and run.control.task is Task.FURTHER_LOAD:
        yield (
            Defect.STALE_STEEL,
            "no bars have been placed in this section for this bending, so the ratio is worked "
            "out from steel that is left over from earlier",
        )


def _axial_cap(run: WatchedRun) -> Found:
    area, steel = float(run.concrete.area), float(run.steel.area)
    squash = 0.85 * float(run.materials.fc) * (area - steel) + float(run.materials.fy) * steel
    ceiling = float(run.rules.axial_factor) * float(run.rules.phi) * squash
    ratio, load = run.witness.trial.ratio, float(run.loads.axial)
    if not run.csa and ratio is not None and ceiling / load < 0.97 <= float(ratio):
        yield (
            Defect.NO_AXIAL_CAP,
            f"the load of {force(run, load)} is above ACI's ceiling of {force(run, ceiling)}, "
            "which the program does not apply",
        )


def _reciprocal_load(run: WatchedRun) -> Found:
    """The formula is at its worst near the balanced load, when both axes count."""
    load, ratio = float(run.loads.axial), float(run.witness.trial.ratio or 0)
    light = load < 0.22 * float(run.materials.fc) * float(run.concrete.area)
    weaker = float(min(run.x.axial_capacity, run.y.axial_capacity))
    if light and ratio < 1.03 and weaker > 1.25 * load:
        reason = "at this light load, Bresler's formula can overstate the ratio by a tenth"
        yield Defect.RECIPROCAL_LOAD, f"{reason}, and {ratio:.3f} leaves no room for that"
