"""ADEQU1, lines 3039-3143: is the section strong enough in uniaxial bending? (section 3.7.1)"""

from column1.arithmetic.machine import Real
from column1.port.common.flags import Task
from column1.port.common.run import Run, subroutine

_RATIO = (
    "6X,'FOR SECTION {} THE AXIAL LOAD CAPACITY'/6X,'UNDER APPLIED MOMENT IS',F7.3,' TIMES'/"
    "6X,'THE APPLIED AXIAL LOAD'"
)
ENTERED = f"({_RATIO.format('ENTERED')}/)"
SELECTED = f"({_RATIO.format('SELECTED')}/)"
REJECTED = (
    f"({_RATIO.format('SELECTED')},', AND IS NOT ACCEPTABLE,'/6X,'INCREASING REINFORCEMENT'/)"
)
NOT_ADEQUATE = "(6X,'** SECTION IS NOT ADEQUATE FOR THIS LOADING **'/)"


@subroutine
def adequ1(run: Run) -> bool:
    axis, phi = run.x, run.rules.phi
    if run.loads.axial < low_load(run):
        raised = raised_phi(run, axis.balanced_load)
        axis.axial_capacity = axis.axial_capacity * raised / phi
        axis.moment_capacity = axis.moment_capacity * raised / phi
    run.detail("(' ADEQUACY CHECK FOR UNI-AXIAL BENDING :'/)")
    return judge_axial_capacity(run, axis.axial_capacity)


def low_load(run: Run) -> Real:
    """The load below which phi may rise."""
    return run.k[0.1] * run.materials.fc * run.concrete.area


def raised_phi(run: Run, balanced_load: Real) -> Real:
    """PHIVN, which climbs to 0.9 at no load (Fig. 3.7.3)."""
    phi = run.rules.phi
    start = min(low_load(run), balanced_load / phi)
    return max(phi + (run.k[0.9] - phi) * (start - run.loads.axial) / start, phi)


def judge_axial_capacity(run: Run, capacity: Real) -> bool:
    """Compare a capacity with the load, forgiving 3%, and write the comment. ADEQU2 does too."""
    k, load = run.k, run.loads.axial
    ratio = capacity / load
    run.watch.note(ratio=ratio)
    within_tolerance = ratio - k[1] + k[0.03] >= 0
    if run.control.task is not Task.DESIGN:
        run.comment_and_show(ENTERED, ratio)
        if not within_tolerance:
            run.comment_and_show(NOT_ADEQUATE)
        return within_tolerance
    if capacity >= load or within_tolerance:
        run.comment_and_show(SELECTED, ratio)
        return True
    (run.comment_and_show if run.long else run.comment)(REJECTED, ratio)
    return False
