"""The arithmetic on column dimensions that DIMEN1, REINF1, SLEN1 and MODIF1 share (section 3.4)."""

from column1.arithmetic.machine import Real
from column1.port.common.flags import Freedom
from column1.port.common.readings import Reading
from column1.port.common.run import Run, Write


def round_down(length: Real, step: Real) -> Real:
    return step * int(length / step)


def at_least_minimum(run: Run, length: Real, name: str, write: Write) -> Real:
    """A computed CX or CY, raised if need be to the least that can be built."""
    if length > run.rules.least_side:
        return length
    if run.long:
        write(f"(6X,'MINIMUM DIMENSION {name} IS USED'/)")
    return run.rules.least_side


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
