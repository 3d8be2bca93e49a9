"""PROBL1, lines 4794-4870: what to do after a problem (Appendix A.3(g))."""

from column1.port.common import layouts
from column1.port.common.flags import Option, Revision, Step
from column1.port.common.run import Run, subroutine

_NEXT_PROMPT = """\
NEXT OPTION=? REVISE ABOVE PROBLEM, ENTER 1
              GO TO NEXT PROBLEM, ENTER 2
              TERMINATION OF PROGRAM, ENTER 3
"""
_OPTION_PROMPT = """\
NEXT OPTION=? ALL DATA REENTERED, ENTER 1
              FOLLOWING CONCRETE GEOM. VARIED WITH HEADING, ENTER 2
              FOLLOWING STEEL GEOM. VARIED WITH HEADING, ENTER 3
              FOLLOWING STABILITY GEOM. VARIED WITH HEAD., ENTER 4
              FOLLOWING LOADING PROP. VARIED WITH HEADING, ENTER 5
              LAST COLUMN DESIGN PROBLEM, ENTER 6
"""
_REVISE_PROMPT = """\
REVISE OPTION=? ALTER MATERIAL ONLY, ENTER 1
                ALTER CONCRETE GEOM. ONLY, ENTER 2
                ALTER STEEL GEOM. ONLY, ENTER 3
                ALTER STABILITY GEOM. ONLY, ENTER 4
                ALTER LOADS ONLY, ENTER 5
"""
REVISED = "(' REVISE OPTION = ALTER {} PROPERTIES ONLY'/)"
REVISIONS: dict[int, str] = {
    Revision.MATERIALS: "MATERIAL",
    Revision.CONCRETE: "CONCRETE OF GEOMETRY",
    Revision.STEEL: "STEEL OF GEOMETRY",
    Revision.STABILITY: "STABILITY OF GEOMETRY",
    Revision.LOADS: "LOADS",
}


@subroutine
def probl1(run: Run) -> bool:
    """Returns whether the same problem is to be revised; if not, the option says what follows.

    A number out of range falls through its computed GO TO, to the statement after it.
    """
    control = run.control
    run.steel.step, control.revision, control.option = Step.FRESH, 0, 0
    if not run.terminal:
        control.option = run.read(layouts.OPTION).integer("OPTION")
        return False
    match run.read(layouts.NEXT, _NEXT_PROMPT).integer("NEXT"):
        case 1:
            control.revision = run.read(layouts.REVISE, _REVISE_PROMPT).integer("REVISE")
            altered = REVISIONS.get(control.revision, REVISIONS[Revision.MATERIALS])
            run.comment(REVISED.format(altered))
            return True
        case 2:
            control.option = run.read(layouts.TYPED_OPTION, _OPTION_PROMPT).integer("OPTION")
        case _:
            control.option = Option.STOP
    return False
