"""The main program, lines 235-424: one problem after another, in batch or at the terminal.

The numbers in brackets are the steps of the report's Appendix B.
"""

from collections.abc import Callable, Iterator

from column1.devices.terminal import Terminal
from column1.port.adequ1 import adequ1
from column1.port.adequ2 import adequ2
from column1.port.capac1 import capac1
from column1.port.capac2 import capac2
from column1.port.common import layouts
from column1.port.common.flags import Freedom, Option, Revision, Slenderness, Task, Verdict
from column1.port.common.run import Run
from column1.port.dimen1 import dimen1
from column1.port.geom1 import geom1
from column1.port.input1 import input1
from column1.port.load1 import load1
from column1.port.matpp1 import matpp1
from column1.port.modif1 import modif1
from column1.port.output import output
from column1.port.probl1 import probl1
from column1.port.reinf1 import reinf1
from column1.port.slen1 import slen1
from column1.port.slen2 import slen2
from column1.port.sort import sort
from column1.port.spirs1 import spirs1
from column1.port.ties1 import ties1

_MODE_PROMPT = "MODE? TYPE 0=BATCH, OR TYPE 1=INTERACTIVE,\nTHEN PRESS RETURN KEY\n"
_HEADING_PROMPT = "HEADING= DESCRIPTIVE IDENTIFIER NOT EXCEEDING\n         60 CHARACTERS\n"
_MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC"


def is_interactive(terminal: Terminal) -> bool:
    """Lines 236-240 ask for the mode. Anything but 1 means batch."""
    terminal.screen(_MODE_PROMPT)
    return terminal.read(layouts.MODE).integer("MODE") == 1


def main(run: Run, work: Callable[[Run], None]) -> Iterator[None]:
    """Lines 241-419. It pauses after each problem, when `sort.pages` has that problem's pages.

    `work` is given each load case once its cards are read. It calls `search` and then `report`.
    """
    control = run.control
    while True:
        _head_page(run)
        if _read_column(run):
            for _ in range(control.case_count):
                if not load1(run):
                    break
                work(run)
        while probl1(run):  # (37) The problem is to be revised.
            sort(run)
            _revise(run)
            work(run)
        yield
        if not Option.ALL <= control.option <= Option.LOADS or not _kept_cards_are_valid(run):
            return


def _head_page(run: Run) -> None:
    """Lines 241-253."""
    run.read_heading(_HEADING_PROMPT)
    run.unsorted.clear()
    run.page("('1',1X,A60,'PAGE 1'/1X,60('*')/)", run.heading)
    clock = run.job.options.clock
    date = f"{_MONTHS.split()[clock.month - 1]} {clock.day:2}, {clock.year:4}"
    run.page("(33X,A8,5X,A12/)", f"{clock:%H:%M:%S}", date)


def _read_column(run: Run) -> bool:
    """Lines 254-300: the cards that the option calls for. Returns whether they were valid."""
    if run.control.option == Option.ALL and not (input1(run) and matpp1(run)):
        return False
    return run.control.option == Option.LOADS or geom1(run)


def _revise(run: Run) -> None:
    """Lines 271-306. No test there catches a number out of range, so all is asked for again."""
    revision = run.control.revision
    everything = not Revision.MATERIALS <= revision <= Revision.LOADS
    if everything or revision == Revision.MATERIALS:
        matpp1(run)
    if everything or Revision.CONCRETE <= revision <= Revision.STABILITY:
        geom1(run)
    if everything or revision == Revision.LOADS:
        load1(run)


def search(run: Run) -> Verdict:
    """Lines 320-376: try sections until one is adequate, or no other is permitted."""
    task = run.control.task
    if task is Task.FURTHER_LOAD:
        run.concrete.freedom = Freedom.NONE
    elif not dimen1(run):
        return Verdict.REFUSED

    while task is Task.FURTHER_LOAD or reinf1(run):  # (16)
        slenderness = slen1(run)  # (18)
        if slenderness is Slenderness.ENLARGED:
            continue
        if slenderness is Slenderness.REFUSED:
            break
        capac1(run)  # (20)
        if not run.biaxial:
            adequate = adequ1(run)  # (22)
        elif slen2(run) is Slenderness.REFUSED:  # (23)
            break
        else:
            capac2(run)  # (25)
            adequate = adequ2(run)  # (26)

        if task is not Task.DESIGN:  # (27)
            return Verdict.ADEQUATE if adequate else Verdict.NOT_ADEQUATE
        if adequate:
            (ties1 if run.tied else spirs1)(run)  # (30)
            return Verdict.ADEQUATE
        if not modif1(run):  # (28)
            break
    return Verdict.REFUSED


def report(run: Run) -> None:
    """Lines 378-390. The long output has been written on the way."""
    if not run.long:
        output(run)
    sort(run)


def _kept_cards_are_valid(run: Run) -> bool:
    """Lines 398-416: an option goes ahead only if the cards that it keeps were valid."""
    control, materials = run.control, run.materials
    strengths = min(materials.fc, materials.fy, materials.lateral_fy) > 0
    kept: dict[Option, object] = {
        Option.CONCRETE: control.code and control.column_type and strengths,
        Option.STEEL: run.concrete.shape,
        Option.STABILITY: run.steel.pattern,
        Option.LOADS: control.bending and control.task,
    }
    return all(valid for first_use, valid in kept.items() if control.option >= first_use)
