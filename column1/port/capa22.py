"""CAPA22, lines 3464-3771: the capacity about y, with bars through the width (section 3.7).

It is CAPA12 but for how it counts the bars, and its function F22, lines 3774-3794, is F12 again.
"""

from column1.port.capa12 import Bars, f12, through_the_depth
from column1.port.common.flags import Pattern
from column1.port.common.inertia import row_count
from column1.port.common.run import Run, subroutine

f22 = f12


@subroutine
def capa22(run: Run) -> None:
    steel, odd_pairs = run.steel, run.steel.count // 2 % 2 == 1
    if steel.pattern is Pattern.Y_FACES:
        bars = Bars(row_count(steel.count - 1), 0, odd_pairs)
    elif steel.pattern is Pattern.BOTH:
        rows = row_count(2 * steel.ny - 1) if steel.ny > 1 else 0
        bars = Bars(rows, steel.nx, steel.ny % 2 == 1)
    else:  # A circle's first bar lies on the x axis, so about y there is always one at each end.
        bars = Bars(row_count(steel.count - 3), 1, not odd_pairs)
    through_the_depth(run, run.y, bars, depth=run.concrete.cx, width=run.concrete.cy)
