"""CAPAC2: the capacity about y, at the eccentricity of the applied load (section 3.7)."""

from column1.port.bar_rows import Arrangement, capacity_with_rows
from column1.port.capac1 import list_capacity
from column1.port.common.flags import Pattern
from column1.port.common.run import Run
from column1.port.inertia import row_count
from column1.port.two_faces import capacity_with_two_faces


def capac2(run: Run) -> None:
    run.enter("CAPAC2")
    depth, width = run.concrete.cx, run.concrete.cy
    run.detail("(3X,'CAPACITY CHECK FOR BENDING ABOUT Y-AXIS'/1X,70('*'))")
    bars = rows_about_y(run)
    if bars is None:
        run.enter("CAPA21")
        capacity_with_two_faces(run, run.y, depth, width)
    else:
        run.enter("CAPA22")
        capacity_with_rows(run, run.y, depth, width, bars)
    list_capacity(run, run.y, "F8.3")


def rows_about_y(run: Run) -> Arrangement | None:
    steel = run.steel
    if steel.pattern is Pattern.X_FACES:
        return None
    odd_pairs = steel.count // 2 % 2 == 1
    if steel.pattern is Pattern.Y_FACES:
        return Arrangement(max(row_count(steel.count - 1), 1), 0, odd_pairs, circle=False)
    if steel.pattern is Pattern.BOTH:
        rows = max(row_count(2 * steel.ny - 1), 0)
        return Arrangement(rows, steel.nx, steel.ny % 2 == 1, circle=False)
    # A circle's first bar lies on the x axis, so about y there is always one at each end.
    return Arrangement(max(row_count(steel.count - 3), 1), 1, not odd_pairs, circle=True)
