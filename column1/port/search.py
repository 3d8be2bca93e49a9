"""The inner loop of the main program: trial sections for one load case (Appendix B, 13 to 32)."""

from column1.port import shortcut
from column1.port.added import guards
from column1.port.added.witness import Trial
from column1.port.adequ1 import adequ1
from column1.port.adequ2 import adequ2
from column1.port.capac1 import capac1
from column1.port.capac2 import capac2
from column1.port.common.flags import Freedom, Slenderness, Task, Verdict
from column1.port.common.run import Run
from column1.port.dimen1 import dimen1
from column1.port.modif1 import modif1
from column1.port.reinf1 import describe, reinf1
from column1.port.slen1 import slen1
from column1.port.slen2 import slen2
from column1.port.spirs1 import spirs1
from column1.port.ties1 import ties1


def solve(run: Run) -> Verdict:
    guards.check_load(run)
    if run.control.task is Task.FURTHER_LOAD:
        if run.steel.size is None:
            raise guards.no_section()
        run.concrete.freedom = Freedom.NONE
        return _try_section(run) or Verdict.REFUSED
    if not dimen1(run):
        return Verdict.REFUSED

    while reinf1(run):
        verdict = _try_section(run)
        if verdict is None:  # SLEN1 has enlarged the section.
            continue
        if run.control.task is Task.CHECK or verdict is Verdict.REFUSED:
            return verdict
        if verdict is Verdict.ADEQUATE:
            (ties1 if run.tied else spirs1)(run)
            return verdict
        if not modif1(run):
            return Verdict.REFUSED
    run.witness.trial = Trial()  # The last one that was analysed is not the one that is printed.
    return Verdict.REFUSED


def _try_section(run: Run) -> Verdict | None:
    witness = run.witness
    witness.trial = trial = Trial()
    witness.trials += 1
    guards.spend(run, 20 if run.biaxial else 12)
    section = describe(run) if run.job.trace else ""
    verdict = _judge(run)
    if run.job.trace:
        figure = "" if trial.ratio is None else f", ratio {trial.ratio:.3f}"
        figure += "" if trial.contour_index is None else f", index {trial.contour_index:.3f}"
        run.job.trace(f"    trial {witness.trials}: {section}{figure}: {verdict or 'buckles'}")
    return verdict


def _judge(run: Run) -> Verdict | None:
    slenderness = slen1(run)
    if slenderness is not Slenderness.MAGNIFIED:
        return Verdict.REFUSED if slenderness is Slenderness.REFUSED else None
    if shortcut.applies(run):
        return _judge_unseen(run)
    guards.spend_on_capacities(run)
    capac1(run)
    if run.biaxial:
        if slen2(run) is Slenderness.REFUSED:
            return Verdict.REFUSED
        capac2(run)
    return _verdict(run)


def _judge_unseen(run: Run) -> Verdict:
    """The same verdict, sooner, for a trial that leaves no mark if it fails."""
    if run.biaxial and slen2(run) is Slenderness.REFUSED:
        capac1(run)
        return Verdict.REFUSED
    if not shortcut.is_clearly_too_weak(run):
        guards.spend_on_capacities(run)
    elif not run.job.trace:  # The trace shows every trial's ratio.
        return Verdict.NOT_ADEQUATE
    capac1(run)
    if run.biaxial:
        capac2(run)
    return _verdict(run)


def _verdict(run: Run) -> Verdict:
    adequate = adequ2(run) if run.biaxial else adequ1(run)
    return Verdict.ADEQUATE if adequate else Verdict.NOT_ADEQUATE
