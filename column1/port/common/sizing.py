"""The arithmetic on column dimensions that DIMEN1, REINF1, SLEN1 and MODIF1 share (section 3.4)."""

from column1.arithmetic.machine import Real
from column1.port.common.flags import Freedom
from column1.port.common.readings import Reading
from column1.port.common.run import Run


def round_down(length: Real, step: Real) -> Real:
    return step * int(length / step)


def round_up(run: Run, length: Real, step: Real) -> Real:
    return step * int(length / step + run.k[0.999])


def new_side(run: Run, name: str, length: Real, *, buckled: bool = False) -> Real:
    """CX or CY in whole steps, and no less than can be built. SLEN1 rounds up, and DIMEN1 down."""
    step = run.concrete.x_step if name == "CX" else run.concrete.y_step
    length = round_up(run, length, step) if buckled else round_down(length, step)
    if length <= run.rules.least_side and run.long:
        write = run.comment_and_show if buckled else run.page_and_show
        write(f"(6X,'MINIMUM DIMENSION {name} IS USED'/)")
    return max(run.rules.least_side, length)


def circle_area(run: Run, diameter: Real) -> Real:
    return run.pi * (diameter * diameter) / run.k[4]


def set_area(run: Run, *, circle: bool) -> None:
    """The gross area, and the 1% of it from which the search for bars begins."""
    concrete = run.concrete
    concrete.area = circle_area(run, concrete.cx) if circle else concrete.cx * concrete.cy
    run.steel.least_area = run.k[0.01] * concrete.area


def enlarge(run: Run) -> None:
    """Add one increment to the section, which must have a dimension that is free."""
    concrete = run.concrete
    freedom, wide = concrete.freedom, concrete.cx >= concrete.cy
    if freedom is Freedom.CY or (freedom is not Freedom.CX and wide):
        concrete.cy += concrete.y_step
        if freedom is Freedom.IN_RATIO:
            concrete.cx = round_down(concrete.cy * concrete.aspect, concrete.x_step)
            if concrete.aspect != 1:
                run.watch.reading(Reading.GROWTH_IN_RATIO)
    else:
        concrete.cx += concrete.x_step
        if freedom is Freedom.IN_RATIO:
            concrete.cy = round_down(concrete.cx / concrete.aspect, concrete.y_step)
        elif freedom is Freedom.EITHER:
            run.watch.reading(Reading.SMALLER_SIDE_GROWS)
    set_area(run, circle=freedom is Freedom.IN_RATIO and run.circular)
