"""SLEN2: slenderness about y (section 3.6).

Unlike SLEN1, it never asks whether the column or the storey buckles (defects y-buckling, y-sway).
"""

from column1.port.added import guards
from column1.port.common import magnifier
from column1.port.common.flags import Slenderness
from column1.port.common.run import Run


def slen2(run: Run) -> Slenderness:
    run.enter("SLEN2")
    axis = run.y
    run.detail("(3X,'CHECK SLENDERNESS EFFECTS BENDING ABOUT Y-AXIS'/1X,70('*'))")
    outline = magnifier.begin_axis(run, axis, run.concrete.cx)
    if not outline.slender:
        factor = None
    elif axis.braced:
        critical = magnifier.critical_load(run, axis, outline)
        factor = magnifier.braced_magnifier(run, axis, critical)
    elif magnifier.lacks_storey_loads(run):
        run.comment_and_show(magnifier.MORE_INPUT, "Y")
        return Slenderness.REFUSED
    elif run.loads.storey_critical == 0:
        raise guards.no_storey_critical()
    else:
        factor = magnifier.sway_magnifier(run)

    if factor is not None and (axis.braced or not run.csa):
        run.witness.readings.add("A4")
    factor = magnifier.magnify(run, axis, outline, factor)
    if factor > run.k[1.001]:
        run.comment_and_show(f"({magnifier.MAGNIFICATION})", "Y", factor)
    return Slenderness.MAGNIFIED
