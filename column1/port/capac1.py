"""CAPAC1, lines 2564-2625: the capacity about x, at the load's eccentricity (section 3.7)."""

from column1.port.capa11 import capa11
from column1.port.capa12 import capa12
from column1.port.common.flags import Pattern
from column1.port.common.run import Run, subroutine
from column1.port.common.state import Axis


@subroutine
def capac1(run: Run) -> None:
    """The pattern alone decides, never the shape (defects circle-as-square, circle-in-oblong)."""
    run.detail("(' CAPACITY CHECK FOR BENDING ABOUT X-AXIS :'/)")
    if run.steel.pattern is Pattern.Y_FACES:
        capa11(run)
    else:
        capa12(run)
    list_capacity(run, run.x, "F8.1")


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
            axis.balanced_load / run.k[1000],
        )
