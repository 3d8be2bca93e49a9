"""CAPAC1: the capacity about x, at the eccentricity of the applied load (section 3.7)."""

from column1.port.bar_rows import Arrangement, capacity_with_rows
from column1.port.common.flags import Pattern
from column1.port.common.run import Run
from column1.port.common.state import Axis
from column1.port.inertia import row_count
from column1.port.two_faces import capacity_with_two_faces


def capac1(run: Run) -> None:
    run.enter("CAPAC1")
    depth, width = run.concrete.cy, run.concrete.cx
    run.detail("(' CAPACITY CHECK FOR BENDING ABOUT X-AXIS :'/)")
    bars = rows_about_x(run)
    if bars is None:
        run.enter("CAPA11")
        capacity_with_two_faces(run, run.x, depth, width)
    else:
        run.enter("CAPA12")
        capacity_with_rows(run, run.x, depth, width, bars)
    list_capacity(run, run.x, "F8.1")


def rows_about_x(run: Run) -> Arrangement | None:
    """The pattern alone decides, never the shape (defects circle-as-square, circle-in-oblong)."""
    steel = run.steel
    if steel.pattern is Pattern.Y_FACES:
        return None
    odd_pairs = steel.count // 2 % 2 == 1
    if steel.pattern is Pattern.X_FACES:
        return Arrangement(_rows(steel.count - 1), 0, odd_pairs, circle=False)
    if steel.pattern is Pattern.BOTH:
        return Arrangement(_rows(2 * steel.nx - 1), steel.ny, steel.nx % 2 == 1, circle=False)
    end_bars = 0 if odd_pairs else 1
    return Arrangement(_rows(steel.count - 4), end_bars, True, circle=True, circle_about_x=True)


def _rows(bars: int) -> int:
    return max(row_count(bars), 1)  # A FORTRAN IV loop runs at least once.


def list_capacity(run: Run, axis: Axis, length: str) -> None:
    """The long output of CAPAC1 and CAPAC2, which print a length in different fields."""
    if run.long:
        run.comment_and_show(
            f"(3X,'LOCATION OF NEUTRAL AXIS // {axis.name}-AXIS=',{length},' IN/MM'/"
            f"3X,'NEUTRAL AXIS AT BALANCED CONDITION=',{length},' IN/MM'/"
            f"3X,'DESIGN AXIAL LOAD WITH ONLY {axis.name}-AXIS BENDING=',F8.0,' KIPS/KN'/"
            f"3X,'DESIGN MOMENT ABOUT {axis.name}-AXIS ONLY=',F8.0,' KIP-FT/KN-M'/"
            "3X,'LOAD AT BALANCED STRAIN CONDITION=',F8.0,' KIPS/KN'/)",
            axis.neutral_axis,
            axis.balanced_axis,
            axis.axial_capacity / run.k[1000],
            axis.moment_capacity / run.rules.moment_unit,
            axis.balanced_load() / run.k[1000],
        )
