"""One load case from its cards to its result: solve it, print it, and say what it rests on."""

from dataclasses import replace

from column1.errors import GuardError
from column1.notices import Level
from column1.port.added import guards, results, summary
from column1.port.added.defects import DEFECTS
from column1.port.added.detail_defects import detail_defects, inherited_defects
from column1.port.added.readings import note_readings
from column1.port.added.strength_defects import strength_defects
from column1.port.added.witness import Trial
from column1.port.common.flags import Freedom, Step, Task, Verdict
from column1.port.common.run import Run
from column1.port.output import output
from column1.port.search import solve
from column1.port.sort import append_comments


def run_case(run: Run, number: int) -> results.LoadCase:
    concrete, witness = run.concrete, run.witness
    witness.begin_case()
    run.outlines.clear()
    run.segments.clear()
    found = dict(inherited_defects(run))
    before = concrete.cx, concrete.cy, concrete.aspect
    try:
        verdict = _guarded(run)
    except GuardError as stop:
        # Undo the runaway, so that a later problem does not take its dimensions as entered.
        concrete.cx, concrete.cy, concrete.aspect = before
        run.steel.size, run.steel.step, witness.trial = None, Step.FRESH, Trial()
        run.comments.clear()
        run.job.tell(Level.ERROR, stop.name, str(stop), run.problem, number)
        return summary.load_case(run, number, Verdict.STOPPED, [stop.name])

    if run.control.task is not Task.FURTHER_LOAD and not concrete.too_small:
        witness.designed_size |= concrete.freedom is not Freedom.NONE
    found = dict(strength_defects(run, verdict)) | dict(detail_defects(run, verdict)) | found
    found |= witness.defects
    note_readings(run, verdict)
    case = summary.load_case(run, number, verdict, list(found))
    if not run.long:
        output(run)
    append_comments(run)
    comments = tuple(line for record in run.last_comments if (line := record.strip()))
    for name, reason in found.items():
        _notify(run, number, verdict, name, reason)
    return replace(case, comments=comments)


def _guarded(run: Run) -> Verdict:
    try:
        verdict = solve(run)
        for axis in (run.x, run.y):
            if (notes := run.witness.trial.axes.get(axis.name)) and notes.analysed:
                notes.balanced_load = axis.balanced_load()
    except (ArithmeticError, ValueError) as error:
        raise guards.bad_arithmetic(run, error) from None
    return verdict


def _notify(run: Run, number: int, verdict: Verdict, name: str, reason: str) -> None:
    level = DEFECTS[name].level
    if level is Level.UNSAFE and verdict is not Verdict.ADEQUATE:
        level, reason = Level.WARNING, f"{reason} (the section is not accepted in any case)"
    if level:
        run.job.tell(level, name, reason, run.problem, number)
