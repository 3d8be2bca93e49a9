"""The arithmetic that SLEN1 and SLEN2 share (sections 3.6.1 and 3.6.3).

`depth` is the column's dimension across the axis of bending: CY for x, and CX for y.
"""

from column1.arithmetic.machine import Real
from column1.job import Edition
from column1.port.common.readings import Reading
from column1.port.common.run import Run
from column1.port.common.state import Axis

MORE_INPUT = (
    "(6X,'THIS IS A LONG UNBRACED FRAME. MORE INPUT'/6X,'PARAMETERS WILL BE REQUIRED TO COMPUTE'/"
    "6X,'MOMENT MAGNIFIER ABOUT ',A1,'-AXIS ONLY'/)"
)
MAGNIFICATION = "6X,'MAGNIFICATION FACTOR FOR MOMENT ABOUT ',A1,'-AXIS =',F6.2/"
_MUST_MAGNIFY = (
    "(6X,'SLENDERNESS EFFECT MUST BE CONSIDERED'/6X,'BY MAGNIFYING MOMENT ABOUT ',A1,'-AXIS'/)"
)
MINIMUM_GOVERNS = (
    "(6X,'MINIMUM ECCENTRICITY ABOUT ',A1,'-AXIS GOVERNS'/"
    "6X,'DESIGN MOMENT ABOUT ',A1,'-AXIS =',F9.0/6X,'IN PROJECT UNITS'/)"
)


def gross_inertia(run: Run, depth: Real) -> Real:
    return run.concrete.inertia_factor * run.concrete.area * (depth * depth)


def is_slender(run: Run, axis: Axis, depth: Real) -> bool:
    radius = run.machine.sqrt(gross_inertia(run, depth) / run.concrete.area)
    slenderness = axis.k * axis.length / radius
    run.watch.note(slenderness=slenderness)
    if not axis.braced:
        return slenderness > 22
    # The sign of M1/M2 is lost, so double curvature earns no credit (defect double-curvature).
    ratio = abs(axis.m1 / axis.m2) if axis.m2 else run.k[1]
    if slenderness < run.k[34] - ratio * 12:
        run.detail("(6X,'SLENDERNESS EFFECT MAY BE NEGLECTED'/)")
        return False
    run.detail(_MUST_MAGNIFY, axis.name)
    return True


def lacks_storey_loads(run: Run) -> bool:
    return max(run.loads.storey_load, run.loads.storey_critical) <= run.k[0.1]


def critical_load(run: Run, axis: Axis, depth: Real) -> Real:
    """Phi times Pc, by equations 3.6.2 and 3.6.4."""
    length = axis.k * axis.length
    concrete = run.k[0.2] * run.materials.ec * gross_inertia(run, depth)
    stiffness = (concrete + run.materials.es * axis.steel_inertia) / (axis.beta_d + 1)
    critical = run.rules.phi * (run.pi * run.pi * stiffness / (length * length))
    run.watch.note(critical_load=critical)
    return critical


def braced_magnifier(run: Run, axis: Axis, critical: Real) -> Real:
    """Equations 3.6.1 and 3.6.3."""
    k = run.k
    ratio = axis.m1 / axis.m2 if abs(axis.m2) > k[0.1] else k[1]
    return max(k[0.6] + k[0.4] * ratio, k[0.4]) / (k[1] - run.loads.axial / critical)


def sway_magnifier(run: Run) -> Real:
    one, loads = run.k[1], run.loads
    return one / (one - loads.storey_load / (run.rules.phi * loads.storey_critical))


def magnify(run: Run, axis: Axis, depth: Real, factor: Real | None) -> Real:
    """Set the design moment, and return the factor applied. A short column has no `factor`."""
    actual = abs(axis.m2) / run.loads.axial
    least = _least_eccentricity(run, axis, depth, actual, short=factor is None)
    minimum_governs = actual <= least
    moment = run.loads.axial * (least if minimum_governs else actual)
    if minimum_governs:
        run.comment_and_show(MINIMUM_GOVERNS, axis.name, axis.name, moment / run.rules.moment_unit)
    # Past the critical load the factor is negative, and this makes it 1 (defect y-buckling).
    factor = run.k[1] if factor is None or factor < 1 else factor
    run.watch.note(magnifier=factor, minimum_governs=minimum_governs)
    axis.moment = factor * moment
    axis.eccentricity = axis.moment / run.loads.axial
    return factor


def _least_eccentricity(run: Run, axis: Axis, depth: Real, actual: Real, short: bool) -> Real:
    k = run.k
    csa = max(k[0.1 if run.tied else 0.05] * depth, run.rules.least_eccentricity)
    if run.csa:
        return csa
    aci = k[0.6] + k[0.03] * depth
    if not short:
        return aci
    # The listing sends short ACI columns to the CSA rule; Fig. 4.4.2 shows that the run did not.
    if actual <= max(aci, csa):
        about_x = axis is run.x
        run.watch.reading(Reading.SHORT_ECCENTRICITY_X if about_x else Reading.SHORT_ECCENTRICITY_Y)
    return csa if run.job.options.edition is Edition.AS_LISTED else aci
