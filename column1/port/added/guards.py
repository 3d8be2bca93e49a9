"""Where the original hangs, runs away, divides by zero or overruns an array, we stop.

Each guard counts work or tests a value. None reads a clock, the output option or the trace, so a
deck always stops at the same place. A search is called endless only where that can be proved.
"""

from column1.errors import GuardError
from column1.port.added.defects import Defect
from column1.port.added.witness import WatchedRun
from column1.port.common.flags import Fit, Freedom, Pattern, Task
from column1.port.common.sizing import circle_area
from column1.port.common.state import MAX_ROWS

WORK_LIMIT = 200_000  # Bars that do not fit cost 1, and a trial section 10.
MOST_HALVINGS = 64  # By then the two limits are neighbours in any of our number types.
_LARGEST_SIDE = {"mm": 99_999, "in.": 9_999}  # Beyond this the printout shows only asterisks.
_TIE_TABLE_WORDS = 20


def check_case(run: WatchedRun) -> None:
    if run.loads.axial == 0:
        raise Defect.ZERO_LOAD.stop("the axial load is zero")
    if run.control.task is Task.FURTHER_LOAD and run.steel.size is None:
        raise Defect.NO_SECTION.stop("this is a further load case (L), and there is no section")


def check_ties(run: WatchedRun) -> None:
    """For a few sizes beyond the table, we know what the word of COMMON holds."""
    size, known = run.steel.tie_size, (25, 30, 35, 45) if run.csa else (25, 30, 35)
    if not 0 < size <= _TIE_TABLE_WORDS and size not in known:
        raise Defect.TIE_OVERRUN.stop(f"the tie size is #{size}")


def check_bars(run: WatchedRun) -> None:
    if run.steel.pattern is Pattern.BOTH and run.steel.ny < 0:
        raise Defect.NO_BARS.stop(f"each y-face comes to have {run.steel.ny} bars")


def spend(run: WatchedRun, work: int) -> None:
    witness, concrete = run.witness, run.concrete
    witness.work += work
    grows = concrete.freedom is not Freedom.NONE
    too_large = grows and max(concrete.cx, concrete.cy) > _LARGEST_SIDE[run.length_unit]
    if too_large or witness.work > WORK_LIMIT:
        raise Defect.LONG_SEARCH.stop(_reached(run))


def check_misfit(run: WatchedRun, fit: Fit) -> None:
    """Stop if REINF1 is about to enlarge the section, and no larger one can take the bars."""
    steel, freedom = run.steel, run.concrete.freedom
    assert steel.size is not None
    if steel.entered_count:
        fixed = {Freedom.CY: Fit.CROWDED_ALONG_CX, Freedom.CX: Fit.CROWDED_ALONG_CY}.get(freedom)
        endless = fit is fixed and steel.size == steel.smallest
    else:
        endless = fit is Fit.TOO_MANY and steel.size >= steel.largest and _outgrows_bars(run)
    if endless and freedom in (Freedom.CX, Freedom.CY):
        raise Defect.ENDLESS_LOOP.stop(f"only {freedom.name} may grow; {_reached(run)}")
    if endless and freedom is not Freedom.NONE:
        raise Defect.ENDLESS_GROWTH.stop(_reached(run))


def _outgrows_bars(run: WatchedRun) -> bool:
    """Whether 1% of steel needs too many bars in every section that can follow this one.

    The bars needed grow with the area. The limit grows with one side at most, and runs no more
    than 4 ahead of that proportion. So once the need is 5 past the limit, it stays past it. Sides
    that are kept in a ratio are rounded down, and so are each taken to be a step shorter.
    """
    concrete, area = run.concrete, float(run.steel.least_area)
    if concrete.freedom is Freedom.IN_RATIO:
        cx, cy, aspect = float(concrete.cx), float(concrete.cy), float(concrete.aspect)
        least_cx = min(cx, cy * aspect) - float(concrete.x_step)
        least_cy = min(cy, cx / aspect) - float(concrete.y_step)
        if min(least_cx, least_cy) <= 0:
            return False
        area *= least_cx * least_cy / (cx * cy) if not run.circular else (least_cx / cx) ** 2
    return area / float(circle_area(run, run.bar_diameter)) > run.steel.limit + 5


def no_neutral_axis(run: WatchedRun) -> GuardError:
    facts = f"a section of {run.size} is beyond the machine's precision"
    return Defect.ENDLESS_LOOP.stop(f"{facts}, so its neutral axis is never found")


def translate(run: WatchedRun, error: Exception) -> GuardError:
    """What an exception in the port means for the original."""
    routine = run.witness.routines[-1]
    if isinstance(error, IndexError):
        facts = f"{run.steel.count or run.bar_count} bars make {error} rows on each side of an axis"
        return Defect.MANY_BARS.stop(f"{facts}, and the arrays hold {MAX_ROWS}")
    cause = "overflows" if isinstance(error, OverflowError) else "takes a root of a negative number"
    if isinstance(error, ZeroDivisionError):
        cause = "divides by zero"
        if routine == "REINF1":
            check_bars(run)
        if routine == "SLEN2" and not run.y.braced and run.loads.storey_critical == 0:
            return Defect.ZERO_STOREY_LOAD.stop("the column is slender and unbraced about y")
    return Defect.BAD_ARITHMETIC.stop(f"{routine} {cause} on a section of {run.size}")


def _reached(run: WatchedRun) -> str:
    still = f", and still {run.witness.obstacle}" if run.witness.obstacle else ""
    return f"the search has reached {run.size}{still}"
