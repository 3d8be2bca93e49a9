"""MODIF1: the next trial, after one that was too weak (section 3.8)."""

from column1.port.common.flags import Freedom, Step
from column1.port.common.run import Run
from column1.port.common.sizing import enlarge


def can_modify(run: Run) -> bool:
    steel = run.steel
    larger = steel.size is not None and steel.size < steel.largest
    return run.concrete.freedom is not Freedom.NONE or larger or _may_add_bars(run)


def _may_add_bars(run: Run) -> bool:
    return not run.steel.entered_count and run.steel.count < run.steel.limit


def modif1(run: Run) -> bool:
    """More bars, else larger bars, else more concrete. Returns False if none is permitted."""
    run.enter("MODIF1")
    concrete, steel = run.concrete, run.steel
    assert steel.size is not None
    run.detail("(' MODIFICATION INFORMATION :'/)")
    run.witness.obstacle = "the section is judged too weak"
    steel.modified = True
    if _may_add_bars(run):
        steel.count += 2
        steel.step = Step.MORE_BARS
    elif steel.size < steel.largest:
        steel.size += 1
        steel.step = Step.NEXT_SIZE
    elif concrete.freedom is Freedom.NONE:
        write = run.comment_and_show if run.long else run.comment
        write("(6X,'DESIGN CANNOT BE COMPLETED'/6X,'CONSISTENT WITH ENTERED RESTRAINTS'/)")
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
