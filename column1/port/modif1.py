"""MODIF1, lines 4008-4127: the next trial, after one that was too weak (section 3.8)."""

from column1.port.common.flags import Freedom, Step
from column1.port.common.run import Run, subroutine
from column1.port.common.sizing import enlarge

CANNOT = "(6X,'DESIGN CANNOT BE COMPLETED'/6X,'CONSISTENT WITH ENTERED RESTRAINTS'/)"


@subroutine
def modif1(run: Run) -> bool:
    """More bars, else larger bars, else more concrete. Returns False if none is permitted."""
    concrete, steel = run.concrete, run.steel
    assert steel.size is not None
    run.detail("(' MODIFICATION INFORMATION :'/)")
    steel.modified = True
    if not steel.entered_count and steel.count < steel.limit:
        steel.count += 2
        steel.step = Step.MORE_BARS
    elif steel.size < steel.largest:
        steel.size += 1
        steel.step = Step.NEXT_SIZE
    elif concrete.freedom is Freedom.NONE:
        write = run.comment_and_show if run.long else run.comment
        write(CANNOT)
        steel.modified = False
    else:
        enlarge(run)
        steel.step = Step.FRESH
        run.detail("(6X,'MODIFIED CONCRETE DIMENSION :')")
        if run.circular:
            run.detail("(2X,'DIAMETER = ',F6.1,2X,'IN PROJECT UNITS'/)", concrete.cx)
        else:
            spec = "(2X,'CX = ',F6.1,2X,'CY = ',F6.1,2X,'IN PROJECT UNITS'/)"
            run.detail(spec, concrete.cx, concrete.cy)
    return steel.modified
