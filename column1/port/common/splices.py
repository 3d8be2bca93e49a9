"""What SPIRS1 and TIES1 both know about lap splices (section 3.9)."""

from column1.port.common.readings import Reading
from column1.port.common.run import Run

_NO_LAPS = (
    "(6X,'LAP SPLICES SHOULD NOT BE USED FOR DIAMETER'/"
    "6X,'BAR LARGER THAN',F9.4,2X,'IN PROJECT UNITS'/)"
)
LAPS = "(6X,'{} LAP SPLICES CAN BE USED'/)"


def has_large_bars(run: Run) -> bool:
    """From #25 or #8, the clear spacing is 1.5 bar diameters."""
    boundary = run.rules.bar_diameters[2 if run.csa else 3]
    if run.bar_diameter == boundary:
        run.watch.reading(Reading.LARGE_BAR_BOUNDARY)
    return run.bar_diameter >= boundary


def forbids_laps(run: Run) -> bool:
    """Bars above #35 or #11 may not be lapped. Says so, if these are."""
    largest = run.rules.bar_diameters[4 if run.csa else 6]
    if run.bar_diameter > largest:
        run.comment_and_show(_NO_LAPS, largest)
    return run.bar_diameter > largest


def recommend(run: Run, *, tangential: bool, normal: bool) -> None:
    if tangential or normal:
        run.comment_and_show(LAPS.format("TANGENTIAL" if tangential else "NORMAL"))
