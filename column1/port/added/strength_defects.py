"""Did this answer's strength rest on a defect? Each test gives the reason, or nothing.

They look at the last trial only, in plain floats, and change nothing. A defect that moves the
answer by less than the program's own 3% tolerance, or 1% where that is easily known, is let pass.
"""

import math
from collections.abc import Iterator

from column1.arithmetic.machine import Real
from column1.port.added.defects import Defect
from column1.port.added.witness import AxisNotes, WatchedRun
from column1.port.common import layouts
from column1.port.common.flags import Method, Pattern, Shape, Task, Verdict
from column1.port.common.state import Axis

Found = Iterator[tuple[Defect, str]]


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
            yield from _stability(run, axis, notes, float(depth))
    yield from _section(run)
    yield from _axial_cap(run)
    if trial.method is Method.UNIAXIAL:
        yield from _weak_axis(run)


def _force(run: WatchedRun, force: Real | float) -> str:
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


def _stability(run: WatchedRun, axis: Axis, notes: AxisNotes, depth: float) -> Found:
    loads, load = run.loads, float(run.loads.axial)
    if notes.critical_load is None:
        sways = not axis.braced and notes.slenderness > 22
        storey_critical = run.rules.phi * loads.storey_critical
        if sways and storey_critical <= loads.storey_load:
            yield (
                Defect.Y_SWAY,
                f"the storey is unstable about y (SPU {_force(run, loads.storey_load)}, phi SPC "
                f"{_force(run, storey_critical)}), which is tested only about x",
            )
        return
    critical = float(notes.critical_load)
    if load > critical:
        yield (
            Defect.Y_BUCKLING,
            f"the column buckles about y at {_force(run, critical)}, under a load of "
            f"{_force(run, load)}; buckling is tested only about x",
        )
        return
    yield from _creep(run, axis, notes, critical, depth)


def _creep(run: WatchedRun, axis: Axis, notes: AxisNotes, critical: float, depth: float) -> Found:
    load, beta_d = float(run.loads.axial), _true_beta_d(run, axis)
    weaker = critical * (1 + float(axis.beta_d)) / (1 + beta_d)
    if load < weaker:
        cm = max(0.6 + 0.4 * float(axis.m1) / float(axis.m2), 0.4) if axis.m2 else 1.0
        used = float(axis.eccentricity) / depth
        true = used * cm / (1 - load / weaker) / float(notes.magnifier)
        if _rough_strength(used) <= 1.01 * _rough_strength(true):
            return
    name, cause = Defect.BETA_D, "the larger dead moment is negative"
    if not axis.m2:
        name, cause = Defect.CREEP, "there are no end moments"
    effect = "the magnifier is too low" if load < weaker else "with creep the column buckles"
    yield (
        name,
        f"the creep ratio about {axis.name.lower()} is taken as {axis.beta_d:.2f}, not "
        f"{beta_d:.2f}, because {cause}; {effect}",
    )


def _true_beta_d(run: WatchedRun, axis: Axis) -> float:
    """The dead share of the moment. That of a minimum moment is the dead share of the load."""
    loads = run.witness.cards[layouts.X_LOADS.title]
    factor = 1.0 if loads.word("FACT") == "F" else 1.4
    if not axis.m2:
        return min(factor * abs(loads.real("PD")) * 1000 / float(run.loads.axial), 1.0)
    card = loads if axis is run.x else run.witness.cards[layouts.Y_LOADS.title]
    dead = max(abs(card.real(f"MD{axis.name}{end}")) for end in "TB")
    return factor * dead * float(run.rules.moment_unit) / abs(float(axis.m2))


def _rough_strength(eccentricity_over_depth: float) -> float:
    """About how a capacity falls with its eccentricity, above the balanced point."""
    return 1 / (1 + 3 * eccentricity_over_depth)


def _section(run: WatchedRun) -> Found:
    concrete, in_circle = run.concrete, run.steel.pattern is Pattern.CIRCLE
    oblong = concrete.cx != concrete.cy
    if run.circular and not in_circle:
        yield (
            Defect.CIRCLE_AS_SQUARE,
            "the round section is analysed as the square that encloses it",
        )
    if in_circle and oblong and (run.biaxial or concrete.cy > concrete.cx):
        larger = max(concrete.cx, concrete.cy)
        yield (
            Defect.CIRCLE_IN_OBLONG,
            f"the section is analysed as a circle of diameter {larger:g}, which does not fit in it",
        )
    if not run.tied and (not in_circle or (oblong and concrete.shape is Shape.RECTANGULAR)):
        yield (
            Defect.SPIRAL_ANY_SHAPE,
            "phi is the spiral's 0.75, but no spiral can confine this section",
        )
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
            f"the load of {_force(run, load)} is above ACI's ceiling of {_force(run, ceiling)}, "
            "which the program does not apply",
        )


def _weak_axis(run: WatchedRun) -> Found:
    """The deck need not describe the y axis, so take it to be held as x is, unless it does."""
    width, depth, load = float(run.concrete.cx), float(run.concrete.cy), float(run.loads.axial)
    held = run.y if run.y.k * run.y.length > 0 else run.x
    length = float(held.k) * float(held.length)
    inertia = float(run.concrete.inertia_factor) * float(run.concrete.area) * width**2
    if length <= 22 * math.sqrt(inertia / float(run.concrete.area)):
        return
    if width >= depth and length <= float(run.x.k) * float(run.x.length):
        return  # No weaker than the axis that was checked.
    stiffness = 0.4 * float(run.materials.ec) * inertia / (1 + float(run.x.beta_d))  # Eq. 3.6.5
    critical = float(run.rules.phi) * math.pi**2 * stiffness / length**2
    unless = f"unless it is held about y more closely than every {length:g} {run.length_unit}"
    if load >= critical:
        reason = f"the column buckles about y at roughly {_force(run, critical)}"
        yield Defect.WEAK_AXIS, f"{reason} {unless}; a uniaxial run ignores that axis"
        return
    least = max(0.1 * width, 25) if run.csa else 0.6 + 0.03 * width
    about_y, about_x = least / (1 - load / critical) / width, float(run.x.eccentricity) / depth
    ratio = float(run.witness.trial.ratio or 0)
    if ratio * _rough_strength(about_y) / _rough_strength(about_x) < 0.9 * min(ratio, 1):
        reason = "the magnified minimum moment about y is likely to govern"
        yield Defect.WEAK_AXIS, f"{reason} {unless}; a uniaxial run ignores that axis"
