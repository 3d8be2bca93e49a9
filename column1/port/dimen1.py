"""DIMEN1, lines 1445-1761: the first trial size, and which sides may change (section 3.4.2)."""

from column1.arithmetic.machine import Real
from column1.port.common.flags import Freedom, Shape, Task
from column1.port.common.readings import Reading
from column1.port.common.run import Run, subroutine
from column1.port.common.sizing import circle_area, new_side, set_area

_WRONG_RATIO = "6X,'GEOMETRIC INPUT DATA IS WRONG DUE TO ASPECT RATIO'"
TOO_SMALL = "6X,'THE GIVEN DIMENSION {} IS LESS THAN THE MINIMUM DIMENSION'/"


@subroutine
def dimen1(run: Run) -> bool:
    """Returns False if an entered dimension is too small to build."""
    k, concrete = run.k, run.concrete
    concrete.inertia_factor = k[1] / k[12]
    concrete.area = agg(run)

    entered = {"CX": concrete.cx, "CY": concrete.cy}
    entered = {name: length for name, length in entered.items() if length > k[0.1]}
    small = [name for name, length in entered.items() if length < run.rules.least_side]
    concrete.too_small = bool(small)
    if small:
        _refuse(run, small[0])
        return False

    if len(entered) == 2 or (entered and concrete.aspect > k[0.1]):
        _fix_dimensions(run, list(entered))
    elif "CX" in entered:
        concrete.freedom = Freedom.CY
        concrete.cy = new_side(run, "CY", concrete.area / concrete.cx)
    elif "CY" in entered:
        concrete.freedom = Freedom.CX
        concrete.cx = new_side(run, "CX", concrete.area / concrete.cy)
    elif concrete.aspect > k[0.01]:
        _size_in_ratio(run)
    else:
        _size_from_moments(run)

    circle = run.circular and concrete.freedom in (Freedom.NONE, Freedom.IN_RATIO)
    if circle:
        concrete.inertia_factor = k[1] / k[16]
    if concrete.freedom is Freedom.NONE and run.control.task is not Task.DESIGN:
        concrete.area = circle_area(run, concrete.cx) if circle else concrete.cx * concrete.cy
        _tell(run, "(6X,'ADEQUACY CHECK OF DESIGN COLUMN SECTION'/)")
        return True
    set_area(run, circle=circle)
    _tell(run, "(' INITIAL TRIAL CONCRETE DIMENSION :'/)")
    if run.circular:
        _tell(run, "(2X,'DIAMETER = ',F6.1,' IN/MM'/)", concrete.cx)
    else:
        _tell(run, "(2X,'CX = ',F6.1,' IN/MM, CY = ',F6.1,' IN/MM'/)", concrete.cx, concrete.cy)
    return True


def agg(run: Run) -> Real:
    """AGG, lines 1763-1770: the area that would carry the load alone, with the most steel."""
    concrete = run.k[0.85] * run.materials.fc
    stress = concrete + run.steel.greatest_ratio * (run.materials.fy - concrete)
    return run.loads.axial / (run.rules.phi * run.rules.axial_factor * stress)


def _tell(run: Run, spec: str, *values: Real) -> None:
    if run.long:
        run.page_and_show(spec, *values)


def _refuse(run: Run, name: str) -> None:
    message = TOO_SMALL.format(name)
    titled = f"(' COMMENTS :'//{message})"
    run.show(titled)
    if run.long:
        run.page(titled)
    else:
        run.comment(f"({message})")


def _fix_dimensions(run: Run, entered: list[str]) -> None:
    k, concrete = run.k, run.concrete
    rectangle = concrete.shape is Shape.RECTANGULAR
    concrete.freedom = Freedom.NONE
    if entered == ["CX"]:
        if not rectangle and abs(concrete.aspect - 1) > k[0.1]:
            _reset_aspect(run)
        concrete.cy = concrete.cx / concrete.aspect
    elif entered == ["CY"]:
        _limit_aspect(run)
        concrete.cx = concrete.cy * concrete.aspect
    elif abs(concrete.cx / concrete.cy - concrete.aspect) >= k[0.01]:
        if not rectangle:
            _tell(run, f"({_WRONG_RATIO}/6X,'FOR NON RECT. SHAPE'/)")
            concrete.cy = concrete.cx
        elif concrete.aspect > k[0.1]:
            _tell(run, f"({_WRONG_RATIO}/)")


def _limit_aspect(run: Run) -> None:
    """A square or a circle loses a ratio above 1, but keeps one below (defect oblong-square)."""
    if run.concrete.shape is not Shape.RECTANGULAR:
        if run.concrete.aspect > 1:
            _reset_aspect(run)
        elif run.concrete.aspect < 1:
            run.watch.reading(Reading.OBLONG_SQUARE)


def _reset_aspect(run: Run) -> None:
    _tell(run, f"({_WRONG_RATIO},','/6X,'SET IT EQUAL TO 1.0'/)")
    run.concrete.aspect = run.k[1]


def _size_in_ratio(run: Run) -> None:
    concrete, sqrt = run.concrete, run.machine.sqrt
    concrete.freedom = Freedom.IN_RATIO
    _limit_aspect(run)
    if run.circular:
        concrete.cx = concrete.cy = new_side(run, "CX", sqrt(4 * concrete.area / run.pi))
    else:
        concrete.cy = new_side(run, "CY", sqrt(concrete.area / concrete.aspect))
        concrete.cx = new_side(run, "CX", concrete.cy * concrete.aspect)


def _size_from_moments(run: Run) -> None:
    """Equations 3.4.2 and 3.4.3."""
    concrete, mx, my = run.concrete, run.x.m2, run.y.m2
    concrete.freedom = Freedom.EITHER
    if run.biaxial:
        run.watch.reading(Reading.SIZE_FROM_MOMENTS if mx and my else Reading.RATIO_WITHOUT_MOMENT)
        concrete.aspect = abs(my / mx) if mx and my else run.k[1]
        concrete.cx = new_side(run, "CX", run.machine.sqrt(concrete.area * concrete.aspect))
        concrete.cy = new_side(run, "CY", concrete.cx / concrete.aspect)
    else:
        concrete.cy = new_side(run, "CY", abs(mx) / (run.k[0.1] * run.loads.axial))
        concrete.cx = new_side(run, "CX", concrete.area / concrete.cy)
