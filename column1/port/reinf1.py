"""REINF1 and REINI1: choose bars that fit the section, enlarging it if none do (section 3.5)."""

from enum import Enum, auto

from column1.port.added import guards
from column1.port.common.flags import Freedom, Pattern, Step, Task
from column1.port.common.run import Run
from column1.port.common.sizing import enlarge
from column1.port.inertia import angle_between_bars, locate_bars

_NEW_TRIAL = (
    "(6X,'NEW TRIAL CONCRETE DIMENSION :'/2X,'CX = ',F6.1,2X,'CY = ',F6.1,2X,'IN PROJECT UNITS'/)"
)
_TOO_FEW = "(6X,'THE CODE REQUIREMENT FOR MINIMUM NUMBER'/6X,'OF LONGITUDINAL BARS IS NOT MEET.'/)"
_CANNOT = "(6X,'DESIGN CANNOT BE COMPLETED'/6X,'CONSISTENT WITH THE ENTERED RESTRAINTS'/)"
_BARS = (
    "(3X,'NUMBER OF LONGITUDINAL BARS=',I4/3X,'BAR SIZE=#',I4/"
    "3X,'CLEAR BAR SPACING=',F6.2,' IN/MM'/3X,'LATERAL TIES DIAMETER=',F6.3,' IN/MM')"
)
_BARS_IN_BOTH_FACES = (
    "(3X,'X-FACES',37X,'Y-FACES'//"
    "' NUMBER OF LONGITUDINAL BARS=',I4,6X,'NUMBER OF LONGITUDINAL BARS=',I4/"
    "' STEEL AREA=',F12.1,' SQ.IN/SQ.MM',17X,'STEEL AREA=',F12.1,' SQ.IN/SQ.MM'/"
    "' CLEAR BAR SPACING=',F6.2,' IN/MM',22X,'CLEAR BAR SPACING=',F6.2,' IN/MM'//"
    "10X,'ADDITIONAL INFORMATION ---'/10X,'BAR SIZE=#',I4/"
    "10X,'LATERAL TIES DIAMETER=',F6.3,' IN/MM')"
)
_TIE_TABLE_WORDS = 20


class Fit(Enum):
    """What came of trying one bar size and number in the section."""

    PLACED = auto()
    TOO_FEW = auto()
    TOO_MANY = auto()
    CROWDED = auto()
    TOO_MUCH_STEEL = auto()


_OBSTACLES = {
    Fit.TOO_MANY: "1% of steel needs more bars of the largest size than are permitted",
    Fit.CROWDED: "the bars do not fit their face",
    Fit.TOO_MUCH_STEEL: "the bars exceed the greatest steel ratio",
}


def reinf1(run: Run) -> bool:
    """Returns False if no bars satisfy the entered restraints."""
    run.enter("REINF1")
    concrete, steel = run.concrete, run.steel
    run.comments.clear()  # REWIND 8: only the last trial's comments are ever printed.
    run.witness.placed.clear()
    if not 0 < steel.tie_size <= _TIE_TABLE_WORDS and not _is_known_overrun(run):
        raise guards.tie_overrun(steel.tie_size)
    if run.long and steel.modified:
        run.comment(_NEW_TRIAL, concrete.cx, concrete.cy)
    run.detail("(' SELECTED REINFORCEMENT DETAILS :'/)")

    if steel.step is Step.MORE_BARS:
        fit = _place(run)
    elif steel.step is Step.NEXT_SIZE:
        fit = _count_and_place(run)
    elif run.control.task is Task.DESIGN:
        steel.size = steel.smallest
        fit = _count_and_place(run)
    else:
        steel.size = steel.largest = steel.smallest
        steel.count = steel.entered_count
        fit = _place(run)

    while fit is not Fit.PLACED:
        if fit is Fit.TOO_FEW:
            run.comment_and_show(_TOO_FEW)
            return False
        run.witness.obstacle = _OBSTACLES[fit]
        if run.job.trace:
            run.job.trace(f"    {describe(run)}: {_OBSTACLES[fit]}")
        assert steel.size is not None
        larger_may_help = fit is not Fit.TOO_MUCH_STEEL and not steel.entered_count
        if larger_may_help and steel.size < steel.largest:
            steel.size += 1
        elif concrete.freedom is Freedom.NONE:
            run.comment_and_show(_CANNOT)
            return False
        else:
            enlarge(run)
            if run.long:
                run.comment(_NEW_TRIAL, concrete.cx, concrete.cy)
            steel.size = steel.smallest
        fit = _count_and_place(run)

    locate_bars(run)
    if run.long:
        run.detail("(3X,'PG DESIGN=',F6.4/)", steel.area / concrete.area)
    return True


def describe(run: Run) -> str:
    """The trial section, for the trace."""
    return f"{run.concrete.cx:g} x {run.concrete.cy:g}, {run.steel.count} #{run.bar_size}"


def _is_known_overrun(run: Run) -> bool:
    """Whether we know what the word of COMMON that stands for this tie size holds."""
    return run.steel.tie_size in ((25, 30, 35, 45) if run.csa else (25, 30, 35))


def _count_and_place(run: Run) -> Fit:
    """Try the fewest bars of the present size that make up about 1% of steel."""
    steel = run.steel
    if steel.entered_count:
        steel.count = steel.entered_count
        return _place(run)
    needed = steel.least_area / run.bar_area
    count = int(needed + run.k[0.5])
    steel.count = count + count % 2
    if steel.count < needed:
        run.witness.readings.add("A16")
    if not steel.entered_limit:
        steel.limit = _most_bars(run)
    if steel.count > steel.limit:
        guards.spend(run, 1)
        return Fit.TOO_MANY
    return _place(run)


def _most_bars(run: Run) -> int:
    """Table 3.1."""
    k, concrete, pattern = run.k, run.concrete, run.steel.pattern
    side = concrete.cx
    if pattern is Pattern.X_FACES or (pattern is Pattern.BOTH and concrete.cx > concrete.cy):
        side = concrete.cy
    module = 200 if run.csa else 8
    return 8 if side <= 2 * module else int(side / k[module] + k[1]) * 4


def _place(run: Run) -> Fit:
    guards.spend(run, 2)
    k, steel, diameter = run.k, run.steel, run.bar_diameter
    steel.gap = max(k[1.5] * diameter, run.rules.least_gap)
    _reini1(run)
    steel.inset = run.concrete.cover + steel.tie_diameter + diameter * k[0.5]
    if steel.pattern is Pattern.BOTH:
        return _place_in_both_faces(run)
    if steel.pattern is Pattern.CIRCLE:
        return _place_in_circle(run)
    return _place_in_two_faces(run)


def _reini1(run: Run) -> None:
    """Enlarge the ties or spiral to suit the bars. They never shrink again (defect sticky-ties)."""
    k, steel = run.k, run.steel
    if not run.tied:
        too_thin = steel.tie_diameter <= run.rules.least_spiral
        replacement = (6 if run.csa else 4), run.rules.least_spiral
    elif run.csa:
        # The limit is 0.3 times the bar's number, not its diameter.
        too_thin = steel.tie_diameter <= (k[11.3] if run.bar_size > 30 else k[0.3] * run.bar_size)
        replacement = 10, k[11.3]
    else:
        too_thin = run.bar_size > 10 and steel.tie_diameter <= k[0.5]
        replacement = 4, k[0.5]
    if too_thin:
        steel.tie_size, steel.tie_diameter = replacement


def _place_in_two_faces(run: Run) -> Fit:
    steel, diameter = run.steel, run.bar_diameter
    face = run.concrete.cy if steel.pattern is Pattern.X_FACES else run.concrete.cx
    room = face - run.k[2] * steel.inset
    gaps = int(steel.count / 2 + 0.51) - 1
    needed = (diameter + steel.gap) * gaps  # Not worked out again if the count is raised below.
    if steel.count < 4:
        if not _may_add_bars(run):
            return Fit.TOO_FEW
        steel.count, gaps = 4, 1
    if needed > room:
        _list_bars(run)
        return Fit.CROWDED
    if not _within_ratio(run, run.bar_area * steel.count):
        return Fit.TOO_MUCH_STEEL
    steel.gap = (room - diameter * gaps) / gaps
    run.detail(_BARS, steel.count, run.bar_size, steel.gap, steel.tie_diameter)
    return Fit.PLACED


def _place_in_both_faces(run: Run) -> Fit:
    steel, diameter = run.steel, run.bar_diameter
    if not steel.entered_count:
        # An odd pair of bars goes where it helps the larger moment.
        to_x, to_y = (0.0, 0.51) if abs(run.x.m2) >= abs(run.y.m2) else (0.51, 0.0)
        steel.nx, steel.ny = int((steel.count + 4) / 4 + to_x), int((steel.count - 4) / 4 + to_y)
    if steel.nx < 2:
        if not _may_add_bars(run):
            return Fit.TOO_FEW
        steel.nx = 2
    x_gaps, y_gaps = steel.nx - 1, steel.ny + 1
    insets = run.k[2] * steel.inset
    x_room, y_room = run.concrete.cy - insets, run.concrete.cx - insets
    centres = diameter + steel.gap
    if centres * x_gaps > x_room or centres * y_gaps > y_room:
        _list_bars(run)
        return Fit.CROWDED
    steel.x_area, steel.y_area = run.bar_area * (2 * steel.nx), run.bar_area * (2 * steel.ny)
    if not _within_ratio(run, steel.x_area + steel.y_area):
        return Fit.TOO_MUCH_STEEL
    if steel.ny < 0:
        raise guards.no_bars()
    steel.x_gap = (x_room - diameter * x_gaps) / x_gaps
    steel.y_gap = (y_room - diameter * y_gaps) / y_gaps
    faces = 2 * steel.nx, 2 * steel.ny, steel.x_area, steel.y_area, steel.x_gap, steel.y_gap
    run.detail(_BARS_IN_BOTH_FACES, *faces, run.bar_size, steel.tie_diameter)
    return Fit.PLACED


def _place_in_circle(run: Run) -> Fit:
    steel, diameter = run.steel, run.bar_diameter
    ring = run.concrete.cx - run.k[2] * steel.inset
    room = run.pi * ring
    needed = (diameter + steel.gap) * steel.count  # Not worked out again either.
    if steel.count < 6:
        if not _may_add_bars(run):
            return Fit.TOO_FEW
        steel.count = 6
    if needed > room:
        _list_bars(run)
        return Fit.CROWDED
    if not _within_ratio(run, run.bar_area * steel.count):
        return Fit.TOO_MUCH_STEEL
    steel.gap = room / steel.count - diameter
    if run.long:
        run.detail(_BARS, steel.count, run.bar_size, steel.gap, steel.tie_diameter)
        run.detail("(3X,'ANGLE BETWEEN BARS=',F7.3,3X,'RADIAN')", angle_between_bars(run, ring))
        run.detail("(3X,'DIAMETER OF LONGITUDINAL STEEL CIRCLE=',F7.2,' IN/MM')", ring)
    return Fit.PLACED


def _may_add_bars(run: Run) -> bool:
    """There are too few bars. A design takes the code's minimum; a check is refused."""
    _list_bars(run)
    return run.control.task is Task.DESIGN


def _within_ratio(run: Run, area: float) -> bool:
    run.steel.area = area
    return area / run.concrete.area <= run.steel.greatest_ratio


def _list_bars(run: Run) -> None:
    """The long output's table of an arrangement that would not do."""
    if not run.long:
        return
    steel = run.steel
    values = run.bar_size, steel.gap, steel.tie_diameter
    if steel.pattern is Pattern.BOTH:
        run.detail("(3X,'NX',6X,'NY',4X,'BS(J)',6X,'SB',6X,'DSS')")
        run.detail("(I5,2X,I5,2X,I5,2F10.3/)", steel.nx, steel.ny, *values)
    else:
        run.detail("(2X,'NMAX',2X,'BS(J)',6X,'SB',6X,'DSS')")
        run.detail("(I5,2X,I5,2F10.3/)", steel.count, *values)
