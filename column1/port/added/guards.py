"""Where the original hangs, runs away, divides by zero or overruns an array, we stop.

Each guard counts work or tests a value; none reads a clock, so a deck always stops at the same
place. The limits lie far beyond any design that can be built.
"""

from column1.errors import GuardError
from column1.port.common.flags import Freedom
from column1.port.common.run import Run
from column1.port.common.state import MAX_ROWS

WORK_LIMIT = 40_000  # Trying one bar size in a section costs 1 or 2.
MOST_HALVINGS = 64
_LARGEST_SIDE = {"mm": 99_999, "in.": 9_999}  # Beyond this the printout shows only asterisks.


def spend(run: Run, work: int) -> None:
    run.witness.work += work
    if run.witness.work > WORK_LIMIT:
        raise _runaway(run)


def spend_on_capacities(run: Run) -> None:
    spend(run, (10 + min(abs(run.steel.count), 4 * MAX_ROWS)) * (2 if run.biaxial else 1))


def check_size(run: Run) -> None:
    if max(run.concrete.cx, run.concrete.cy) > _LARGEST_SIDE[_unit(run)]:
        raise _runaway(run)


def check_rows(run: Run, rows: int) -> None:
    if rows > MAX_ROWS:
        steel = run.steel
        raise GuardError(
            "many-bars",
            f"{steel.count or 2 * (steel.nx + steel.ny)} bars make {rows} rows on each side of an "
            f"axis, and the arrays hold {MAX_ROWS}; use fewer, larger bars (NBS, BMAXX, BSMIN)",
        )


def check_load(run: Run) -> None:
    if run.loads.axial == 0:
        raise GuardError(
            "zero-load",
            "the axial load is zero, and COLUMN1 divides by it; enter PD or PL, "
            "or treat the member as a beam",
        )


def no_neutral_axis(run: Run) -> GuardError:
    return GuardError(
        "endless-loop",
        f"the search for the neutral axis does not end, since a section of {_size(run)} is beyond "
        "the machine's precision; check the dimensions and the moments",
    )


def no_bars() -> GuardError:
    return GuardError(
        "no-bars",
        "the y-faces come to have fewer than no bars, and COLUMN1 divides by zero; "
        "allow a smaller bar (BSMIN), or give NBS, NX and NY",
    )


def no_section() -> GuardError:
    return GuardError(
        "no-section",
        "this is a further load case (L), but no section has been designed or accepted; "
        "make the first load case D or C, and see that its section is not refused",
    )


def tie_overrun(size: int) -> GuardError:
    return GuardError(
        "tie-overrun",
        f"tie size #{size} lies outside COLUMN1's table, in other variables; set DS to 20 or less",
    )


def no_storey_critical() -> GuardError:
    return GuardError(
        "zero-storey-load",
        "the column is slender and unbraced about y, and COLUMN1 divides by SPC, which is zero; "
        "enter the storey's critical load",
    )


def bad_arithmetic(run: Run, error: Exception) -> GuardError:
    cause = "takes the root of a negative number"
    if isinstance(error, ArithmeticError):
        cause = "divides by zero" if isinstance(error, ZeroDivisionError) else "overflows"
    return GuardError(
        "bad-arithmetic",
        f"{run.routine} {cause} on a section of {_size(run)}; check that the loads, lengths and "
        "dimensions are positive and in the code's units (column1 explain shows them)",
    )


def _runaway(run: Run) -> GuardError:
    witness, freedom = run.witness, run.concrete.freedom
    state = f"it has reached {_size(run)}, and still {witness.obstacle}"
    if freedom in (Freedom.CX, Freedom.CY):
        fixed = "CY" if freedom is Freedom.CX else "CX"
        return GuardError(
            "endless-loop",
            f"the search does not end, since only {freedom.name} may grow: {state}; "
            f"enlarge {fixed} or leave it blank, or allow other bars (NBS, BSMAX, BMAXX, PG)",
        )
    return GuardError(
        "endless-growth",
        f"the search does not end: {state}; enter CX, CY or R nearer the size that you expect, "
        "or allow more or larger bars (NBS, BSMAX, BMAXX, PG)",
    )


def _unit(run: Run) -> str:
    return "mm" if run.csa else "in."


def _size(run: Run) -> str:
    return f"{run.concrete.cx:g} x {run.concrete.cy:g} {_unit(run)}"
