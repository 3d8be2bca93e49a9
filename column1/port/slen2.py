"""SLEN2, lines 3145-3310: slenderness about y (section 3.6).

Unlike SLEN1, it never asks whether the column or the storey buckles (defects y-buckling, y-sway).
"""

from column1.port.common import magnifier
from column1.port.common.flags import Slenderness
from column1.port.common.readings import Reading
from column1.port.common.run import Run, subroutine


@subroutine
def slen2(run: Run) -> Slenderness:
    axis, depth = run.y, run.concrete.cx
    run.detail("(3X,'CHECK SLENDERNESS EFFECTS BENDING ABOUT Y-AXIS'/1X,70('*'))")
    if not magnifier.is_slender(run, axis, depth):
        factor = None
    elif axis.braced:
        critical = magnifier.critical_load(run, axis, depth)
        factor = magnifier.braced_magnifier(run, axis, critical)
    elif magnifier.lacks_storey_loads(run):
        run.comment_and_show(magnifier.MORE_INPUT, "Y")
        return Slenderness.REFUSED
    else:
        factor = magnifier.sway_magnifier(run)

    if factor is not None and (axis.braced or not run.csa):
        run.watch.reading(Reading.SLENDER_CONSTANTS_Y)
    factor = magnifier.magnify(run, axis, depth, factor)
    if factor > run.k[1.001]:
        run.comment_and_show(f"({magnifier.MAGNIFICATION})", "Y", factor)
    return Slenderness.MAGNIFIED
