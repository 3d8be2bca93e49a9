"""REINF1, lines 1772-2152: choose bars that fit, enlarging the section if none do (section 3.5)."""

from column1.arithmetic.machine import Real
from column1.port.common.flags import Fit, Freedom, Pattern, Step, Task
from column1.port.common.inertia import angle_between_bars, locate_bars
from column1.port.common.readings import Reading
from column1.port.common.run import Run, subroutine
from column1.port.common.sizing import circle_area, enlarge
from column1.port.reini1 import reini1

NEW_TRIAL = (
    "(6X,'NEW TRIAL CONCRETE DIMENSION :'/2X,'CX = ',F6.1,2X,'CY = ',F6.1,2X,'IN PROJECT UNITS'/)"
)
TOO_FEW = "(6X,'THE CODE REQUIREMENT FOR MINIMUM NUMBER'/6X,'OF LONGITUDINAL BARS IS NOT MEET.'/)"
CANNOT = "(6X,'DESIGN CANNOT BE COMPLETED'/6X,'CONSISTENT WITH THE ENTERED RESTRAINTS'/)"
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


@subroutine
def reinf1(run: Run) -> bool:
    """Returns False if no bars satisfy the entered restraints."""
    concrete, steel = run.concrete, run.steel
    run.comments.clear()  # REWIND 8: only the last trial's comments are ever printed.
    if run.long and steel.modified:
        run.comment(NEW_TRIAL, concrete.cx, concrete.cy)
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
            run.comment_and_show(TOO_FEW)
            return False
        run.watch.misfit(fit)
        assert steel.size is not None
        larger_may_help = fit is not Fit.TOO_MUCH_STEEL and not steel.entered_count
        if larger_may_help and steel.size < steel.largest:
            steel.size += 1
        elif concrete.freedom is Freedom.NONE:
            run.comment_and_show(CANNOT)
            return False
        else:
            enlarge(run)
            if run.long:
                run.comment(NEW_TRIAL, concrete.cx, concrete.cy)
            steel.size = steel.smallest
        fit = _count_and_place(run)

    locate_bars(run)
    if run.long:
        run.detail("(3X,'PG DESIGN=',F6.4/)", steel.area / concrete.area)
    return True


def _count_and_place(run: Run) -> Fit:
    """Try the fewest bars of the present size that make up about 1% of steel."""
    steel = run.steel
    if steel.entered_count:
        steel.count = steel.entered_count
        return _place(run)
    needed = steel.least_area / circle_area(run, run.bar_diameter)
    count = int(needed + run.k[0.5])
    steel.count = count + count % 2
    if steel.count < needed:
        run.watch.reading(Reading.FIRST_BAR_COUNT)
    if not steel.entered_limit:
        steel.limit = _most_bars(run)
    if steel.count > steel.limit:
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
    k, steel, diameter = run.k, run.steel, run.bar_diameter
    steel.gap = max(k[1.5] * diameter, run.rules.least_gap)
    reini1(run)
    steel.inset = run.concrete.cover + steel.tie_diameter + diameter * k[0.5]
    if steel.pattern is Pattern.BOTH:
        return _place_in_both_faces(run)
    if steel.pattern is Pattern.CIRCLE:
        return _place_in_circle(run)
    return _place_in_two_faces(run)


def _place_in_two_faces(run: Run) -> Fit:
    steel, diameter = run.steel, run.bar_diameter
    along_cy = steel.pattern is Pattern.X_FACES
    room = (run.concrete.cy if along_cy else run.concrete.cx) - run.k[2] * steel.inset
    gaps = int(steel.count / 2 + 0.51) - 1
    needed = (diameter + steel.gap) * gaps  # Not worked out again if the count is raised below.
    if steel.count < 4:
        if not _may_add_bars(run):
            return Fit.TOO_FEW
        steel.count, gaps = 4, 1
    if needed > room:
        _list_bars(run)
        return Fit.CROWDED_ALONG_CY if along_cy else Fit.CROWDED_ALONG_CX
    if not _within_ratio(run, circle_area(run, diameter) * steel.count):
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
        return Fit.CROWDED_ALONG_CY if centres * x_gaps > x_room else Fit.CROWDED_ALONG_CX
    bar = circle_area(run, diameter)
    steel.x_area, steel.y_area = bar * (2 * steel.nx), bar * (2 * steel.ny)
    if not _within_ratio(run, steel.x_area + steel.y_area):
        return Fit.TOO_MUCH_STEEL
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
        return Fit.CROWDED_ALONG_CX
    if not _within_ratio(run, circle_area(run, diameter) * steel.count):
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


def _within_ratio(run: Run, area: Real) -> bool:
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
