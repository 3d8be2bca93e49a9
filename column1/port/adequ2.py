"""ADEQU2, lines 3797-4006: is the section strong enough in biaxial bending? (section 3.7.1)"""

from column1.arithmetic.machine import Real
from column1.port.adequ1 import judge_axial_capacity, low_load, raised_phi
from column1.port.common.flags import Task
from column1.port.common.readings import Reading
from column1.port.common.run import Run, subroutine

EQUIVALENT = (
    "(6X,'EQUIVALENT REQUIRED MOMENT ABOUT ',A1,'-AXIS'/6X,'ONLY =',F8.0,' IN PROJECT UNITS'/)"
)
VERDICT = "(6X,'{} SECTION IS {}ADEQUATE BASED ON'/6X,'MOMENT CAPACITIES{}'/)"


@subroutine
def adequ2(run: Run) -> bool:
    run.detail("(' ADEQUACY CHECK FOR BIAXIAL BENDING'/1X,70('*')/)")
    if run.loads.axial >= low_load(run):
        return _reciprocal_load(run)
    return _load_contour(run)


def _reciprocal_load(run: Run) -> bool:
    """Bresler's method."""
    materials, steel_area, one = run.materials, run.steel.area, run.k[1]
    concrete = run.k[0.85] * materials.fc * (run.concrete.area - steel_area)
    squash = run.rules.phi * (concrete + materials.fy * steel_area)
    reciprocal = one / run.x.axial_capacity + one / run.y.axial_capacity - one / squash
    return judge_axial_capacity(run, one / reciprocal)


def _load_contour(run: Run) -> bool:
    """Gouwens's two straight lines in place of the load contour."""
    x, y, phi, one = run.x, run.y, run.rules.phi, run.k[1]
    raised = raised_phi(run, min(x.balanced_load, y.balanced_load))
    x.moment_capacity = x.moment_capacity * raised / phi
    y.moment_capacity = y.moment_capacity * raised / phi
    mx, my = x.moment * raised / phi, y.moment * raised / phi  # The loads are raised with them.
    capacity_ratio = x.moment_capacity / y.moment_capacity
    beta = _contour_beta(run, run.loads.axial / raised)
    slope = (one - beta) / beta
    required_x = mx + my * capacity_ratio * slope
    required_y = my + mx / capacity_ratio * slope

    # The moments are divided by the required moments, where the capacities belong. So the index
    # depends on their proportion, and not on their size (defects contour-accepts, contour-rejects).
    if my / mx < one / capacity_ratio:
        name, required, index = "X", required_x, mx / required_x + my / required_y * slope
    else:
        name, required, index = "Y", required_y, mx / required_x * slope + my / required_y
    equivalent = required / run.rules.moment_unit
    run.watch.note(contour_index=index, equivalent_moment=equivalent)
    write = run.comment_and_show if run.long else run.comment
    write(EQUIVALENT, name, equivalent)

    adequate = index <= run.k[1.03]
    design = run.control.task is Task.DESIGN
    verdict = "SELECTED" if design else "ENTERED", "" if adequate else "NOT "
    if design and not adequate:
        write(VERDICT.format(*verdict, ", INCREASING REINFORCEMENT"))
    else:
        run.comment_and_show(VERDICT.format(*verdict, ""))
    return adequate


def _contour_beta(run: Run, nominal_load: Real) -> Real:
    """BB. The load is under a tenth of f'c Ag, so the formula for 0.25 or more is never needed."""
    k = run.k
    concrete = run.materials.fc * run.concrete.cx * run.concrete.cy
    steel = run.materials.fy * run.steel.area
    steel_index = steel / concrete
    if steel_index >= k[0.5]:
        least = k[0.485] + k[0.03] * (concrete / steel)
        run.watch.reading(Reading.CONTOUR_HEAVY_STEEL)
    else:
        least = k[0.545] + k[0.35] * ((k[0.5] - steel_index) * (k[0.5] - steel_index))
    below = k[0.25] - nominal_load / concrete
    return least + below * below * (k[0.85] - k[0.5] * steel_index)
