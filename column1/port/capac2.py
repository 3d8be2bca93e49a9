"""CAPAC2, lines 3312-3377: the capacity about y, at the load's eccentricity (section 3.7)."""

from column1.port.capa21 import capa21
from column1.port.capa22 import capa22
from column1.port.capac1 import list_capacity
from column1.port.common.flags import Pattern
from column1.port.common.run import Run, subroutine


@subroutine
def capac2(run: Run) -> None:
    run.detail("(3X,'CAPACITY CHECK FOR BENDING ABOUT Y-AXIS'/1X,70('*'))")
    if run.steel.pattern is Pattern.X_FACES:
        capa21(run)
    else:
        capa22(run)
    list_capacity(run, run.y, "F8.3")
