"""The arithmetic that SLEN1 and SLEN2 share (sections 3.6.1 and 3.6.3).

`depth` is the column's dimension across the axis of bending: CY for x, and CX for y.
"""

from column1.job import Edition
from column1.port.added.witness import AxisNotes
from column1.port.common.run import Run
from column1.port.common.state import Axis, Outline

MORE_INPUT = (
    "(6X,'THIS IS A LONG UNBRACED FRAME. MORE INPUT'/6X,'PARAMETERS WILL BE REQUIRED TO COMPUTE'/"
    "6X,'MOMENT MAGNIFIER ABOUT ',A1,'-AXIS ONLY'/)"
)
MAGNIFICATION = "6X,'MAGNIFICATION FACTOR FOR MOMENT ABOUT ',A1,'-AXIS =',F6.2/"
_MUST_MAGNIFY = (
    "(6X,'SLENDERNESS EFFECT MUST BE CONSIDERED'/6X,'BY MAGNIFYING MOMENT ABOUT ',A1,'-AXIS'/)"
)
_MINIMUM_GOVERNS = (
    "(6X,'MINIMUM ECCENTRICITY ABOUT ',A1,'-AXIS GOVERNS'/"
    "6X,'DESIGN MOMENT ABOUT ',A1,'-AXIS =',F9.0/6X,'IN PROJECT UNITS'/)"
)


def begin_axis(run: Run, axis: Axis, depth: float) -> Outline:
    """Begin a trial's bending about one axis."""
    key = axis.name, depth, run.concrete.area
    if key not in run.outlines:
        run.outlines[key] = _outline(run, axis, depth)
    outline = run.outlines[key]
    run.witness.trial.axes[axis.name] = AxisNotes(outline.slenderness)
    if axis.braced and outline.slender:
        run.detail(_MUST_MAGNIFY, axis.name)
    elif axis.braced:
        run.detail("(6X,'SLENDERNESS EFFECT MAY BE NEGLECTED'/)")
    return outline


def _outline(run: Run, axis: Axis, depth: float) -> Outline:
    k, concrete, load = run.k, run.concrete, run.loads.axial
    inertia = concrete.inertia_factor * concrete.area * (depth * depth)
    slenderness = axis.k * axis.length / run.machine.sqrt(inertia / concrete.area)
    if axis.braced:
        # The sign of M1/M2 is lost, so double curvature earns no credit (defect double-curvature).
        ratio = abs(axis.m1 / axis.m2) if axis.m2 else k[1]
        slender = slenderness >= k[34] - k[12] * ratio
    else:
        slender = slenderness > 22
    eccentricity = abs(axis.m2) / load
    least = _least_eccentricity(run, axis, depth, eccentricity, short=not slender)
    stiffness, moment = k[0.2] * run.materials.ec * inertia, load * max(eccentricity, least)
    return Outline(slenderness, slender, stiffness, eccentricity <= least, moment)


def lacks_storey_loads(run: Run) -> bool:
    return max(run.loads.storey_load, run.loads.storey_critical) <= run.k[0.1]


def critical_load(run: Run, axis: Axis, outline: Outline) -> float:
    """Phi times Pc, by equations 3.6.2 and 3.6.4."""
    length = axis.k * axis.length
    stiffness = outline.stiffness + run.materials.es * axis.steel_inertia
    stiffness /= run.k[1] + axis.beta_d
    critical = run.rules.phi * (run.pi * run.pi * stiffness / (length * length))
    run.witness.trial.axes[axis.name].critical_load = critical
    return critical


def braced_magnifier(run: Run, axis: Axis, critical: float) -> float:
    """Equations 3.6.1 and 3.6.3."""
    k = run.k
    ratio = axis.m1 / axis.m2 if abs(axis.m2) > k[0.1] else k[1]
    return max(k[0.6] + k[0.4] * ratio, k[0.4]) / (k[1] - run.loads.axial / critical)


def sway_magnifier(run: Run) -> float:
    one, loads = run.k[1], run.loads
    return one / (one - loads.storey_load / (run.rules.phi * loads.storey_critical))


def magnify(run: Run, axis: Axis, outline: Outline, factor: float | None) -> float:
    """Set the design moment, and return the factor applied. A short column has no `factor`."""
    k, moment, notes = run.k, outline.moment, run.witness.trial.axes[axis.name]
    notes.minimum_governs = outline.minimum_governs
    if notes.minimum_governs:
        run.comment_and_show(_MINIMUM_GOVERNS, axis.name, axis.name, moment / run.rules.moment_unit)
    # Past the critical load the factor is negative, and this makes it 1 (defect y-buckling).
    notes.magnifier = factor = k[1] if factor is None else max(factor, k[1])
    axis.moment = factor * moment
    axis.eccentricity = axis.moment / run.loads.axial
    return factor


def _least_eccentricity(run: Run, axis: Axis, depth: float, actual: float, short: bool) -> float:
    k = run.k
    csa = max(k[0.1 if run.tied else 0.05] * depth, run.rules.least_eccentricity)
    if run.csa:
        return csa
    aci = k[0.6] + k[0.03] * depth
    if not short:
        return aci
    # The listing sends short ACI columns to the CSA rule; Fig. 4.4.2 shows that the run did not.
    if actual <= max(aci, csa):
        run.witness.readings.add("A1" if axis is run.x else "A2")
    return csa if run.job.options.edition is Edition.AS_LISTED else aci
