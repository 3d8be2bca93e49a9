"""SLEN1, lines 2187-2562: slenderness about x; a column that buckles is enlarged (section 3.6)."""

from column1.arithmetic.machine import Real
from column1.port.common import magnifier
from column1.port.common.flags import Freedom, Slenderness, Step
from column1.port.common.readings import Reading
from column1.port.common.run import Run, subroutine
from column1.port.common.sizing import new_side, round_up, set_area

STOREY_UNSTABLE = "(6X,'SUM OF CRITICAL LOAD IS LESS THAN'/6X,'SUM OF NOMINAL AXIAL LOAD'/)"
_TOO_SMALL = "(6X,'THE CROSS SECTION OF COLUMN IS TOO SMALL'/6X,'TO PROVIDE STABILITY'/)"
CONSTANT = (
    "(6X,'COLUMN DIMENSIONS ARE CONSTANT AND THE'/"
    "6X,'SECTION IS NOT ADEQUATE TO PROVIDE STABILITY'/)"
)


@subroutine
def slen1(run: Run) -> Slenderness:
    axis, depth, loads = run.x, run.concrete.cy, run.loads
    run.detail("(' CHECK SLENDERNESS EFFECTS BENDING ABOUT X-AXIS :'/)")
    if not magnifier.is_slender(run, axis, depth):
        factor = None
    elif axis.braced:
        critical = magnifier.critical_load(run, axis, depth)
        if critical <= loads.axial:
            return _buckles(run)
        factor = magnifier.braced_magnifier(run, axis, critical)
    elif magnifier.lacks_storey_loads(run):
        run.comment_and_show(magnifier.MORE_INPUT, "X")
        return Slenderness.REFUSED
    elif run.rules.phi * loads.storey_critical <= loads.storey_load:
        run.comment_and_show(STOREY_UNSTABLE)
        return Slenderness.REFUSED
    else:
        factor = magnifier.sway_magnifier(run)

    factor = magnifier.magnify(run, axis, depth, factor)
    if factor > run.k[1.001]:
        run.comment(f"({magnifier.MAGNIFICATION})", "X", factor)
        run.show(f"(' COMMENTS :'//{magnifier.MAGNIFICATION})", "X", factor)
    return Slenderness.MAGNIFIED


def _buckles(run: Run) -> Slenderness:
    k, concrete, axis = run.k, run.concrete, run.x
    run.detail(_TOO_SMALL)
    if concrete.freedom is Freedom.NONE:
        run.comment_and_show(CONSTANT)
        return Slenderness.REFUSED

    # Equation 3.6.6: the moment of inertia that would just carry the load.
    length = axis.k * axis.length / run.pi
    inertia = run.loads.axial / run.rules.phi * (length * length) * (k[1] + axis.beta_d)
    inertia /= k[0.4] * run.materials.ec
    circle = concrete.freedom is Freedom.IN_RATIO and run.circular
    if concrete.freedom is Freedom.CY:
        _deepen(run, inertia)
    elif concrete.freedom is Freedom.CX or (concrete.freedom is Freedom.EITHER and not run.biaxial):
        _widen(run, inertia)
    elif circle:
        _widen_circle(run, inertia)
    else:
        _enlarge_in_ratio(run, inertia)
    set_area(run, circle=circle)
    run.steel.step = Step.FRESH

    run.detail("(' NEW TRIAL CONCRETE DIM. :'/)")
    if run.circular:
        run.detail("(6X,'DIAMETER = ',F6.1,' IN/MM'/)", concrete.cx)
    else:
        run.detail("(6X,'CX = ',F6.1,' IN/MM',5X,'CY = ',F6.1,' IN/MM'/)", concrete.cx, concrete.cy)
    return Slenderness.ENLARGED


def _deepen(run: Run, inertia: Real) -> None:
    concrete = run.concrete
    cubed = inertia * (concrete.cx * concrete.cx) / concrete.inertia_factor
    area = run.machine.power(cubed, run.k[0.333333])
    if area > concrete.area:
        concrete.cy = new_side(run, "CY", area / concrete.cx, buckled=True)
    else:
        concrete.cy += concrete.y_step


def _widen(run: Run, inertia: Real) -> None:
    concrete = run.concrete
    area = inertia / (concrete.inertia_factor * (concrete.cy * concrete.cy))
    if area > concrete.area:
        concrete.cx = new_side(run, "CX", area / concrete.cy, buckled=True)
    else:
        concrete.cx += concrete.x_step


def _widen_circle(run: Run, inertia: Real) -> None:
    concrete, sqrt = run.concrete, run.machine.sqrt
    area = sqrt(run.pi * inertia / (4 * concrete.inertia_factor))
    if area > concrete.area:
        concrete.cx = new_side(run, "CX", sqrt(4 * area / run.pi), buckled=True)
    else:
        concrete.cx += concrete.x_step
    concrete.cy = concrete.cx


def _enlarge_in_ratio(run: Run, inertia: Real) -> None:
    concrete, sqrt = run.concrete, run.machine.sqrt
    ratio_entered = concrete.freedom is Freedom.IN_RATIO
    area = sqrt(concrete.aspect * inertia / concrete.inertia_factor)
    if ratio_entered and concrete.aspect != 1:
        run.watch.reading(Reading.AREA_AFTER_BUCKLING)
    if area > concrete.area:
        concrete.cx = new_side(run, "CX", sqrt(concrete.aspect * area), buckled=True)
    elif concrete.cx <= concrete.cy:
        concrete.cx += concrete.x_step
    elif ratio_entered:
        deeper = concrete.cy + concrete.y_step
        concrete.cx = new_side(run, "CX", deeper * concrete.aspect, buckled=True)
        run.watch.reading(Reading.GROWTH_IN_RATIO)
    else:
        concrete.cy += concrete.y_step
        concrete.cx = round_up(run, concrete.cy * concrete.aspect, concrete.x_step)
        run.watch.reading(Reading.WIDTH_AFTER_BUCKLING)
        return
    concrete.cy = new_side(run, "CY", concrete.cx / concrete.aspect, buckled=True)
