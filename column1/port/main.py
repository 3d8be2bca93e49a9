"""The main program: one problem after another, in batch or at the terminal (Appendix B)."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from column1.devices.terminal import Terminal
from column1.errors import EndOfInput, InputError
from column1.job import Job
from column1.notices import Level, Notice
from column1.port.added import deck, readings, results, summary
from column1.port.added.case import run_case
from column1.port.common import layouts
from column1.port.common.flags import Option, Revision, Verdict
from column1.port.common.run import Run
from column1.port.geom1 import geom1
from column1.port.input1 import input1
from column1.port.load1 import load1
from column1.port.matpp1 import matpp1
from column1.port.probl1 import probl1
from column1.port.sort import append_comments, paginate

_MODE_PROMPT = "MODE? TYPE 0=BATCH, OR TYPE 1=INTERACTIVE,\nTHEN PRESS RETURN KEY\n"
_HEADING_PROMPT = "HEADING= DESCRIPTIVE IDENTIFIER NOT EXCEEDING\n         60 CHARACTERS\n"
_MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC"


def is_interactive(terminal: Terminal) -> bool:
    """Ask for the mode. Anything but 1 means batch."""
    terminal.screen(_MODE_PROMPT)
    return terminal.read(layouts.MODE).integer("MODE") == 1


@dataclass
class _Sheet:
    """The problem in hand."""

    heading: str
    cases: list[results.LoadCase] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    whole: int = 0  # how many records of unit 6 belong to finished work
    finished: bool = True


class Main:
    """With `solve` false, the cards are read and nothing is designed or printed."""

    def __init__(self, job: Job, terminal: Terminal | None = None, *, solve: bool = True) -> None:
        self._notify = job.notify
        self._solve = solve
        self._sheet = _Sheet("")
        self._readings_told: set[str] = set()
        self.run = Run(job._replace(notify=self._keep_notice))
        self.run.terminal = terminal

    def problems(self) -> Iterator[results.Problem]:
        run, reader = self.run, self.run.job.reader
        if not run.terminal:
            deck.skip_mode_card(reader)
        while True:
            self._begin_problem()
            try:
                self._work()
            except (InputError, KeyboardInterrupt):
                self._sheet.finished = False
                if self._sheet.cases:
                    yield self._end_problem()
                raise
            yield self._end_problem()
            if reason := self._reason_to_stop():
                reader.finish(reason)
                return

    def _keep_notice(self, notice: Notice) -> None:
        self._sheet.notices.append(notice)
        self._notify(notice)

    def _begin_problem(self) -> None:
        run, clock = self.run, self.run.job.options.clock
        if run.terminal:
            run.terminal.screen(_HEADING_PROMPT)
            typed = run.terminal.line("the heading")
            heading = run.job.reader.parse_heading(layouts.HEADING, typed).word("HEADING")
        else:
            heading = deck.read_heading(run)
        run.problem += 1
        if run.job.trace:
            run.job.trace(f"problem {run.problem}: {heading}")
        self._sheet = _Sheet(heading)
        run.witness.readings.clear()
        run.unsorted.clear()
        run.page("('1',1X,A60,'PAGE 1'/1X,60('*')/)", heading)
        date = f"{_MONTHS.split()[clock.month - 1]} {clock.day:2}, {clock.year:4}"
        run.page("(33X,A8,5X,A12/)", f"{clock:%H:%M:%S}", date)

    def _work(self) -> None:
        """The problem's cards and load cases, then each revision, up to the next option."""
        run, sheet = self.run, self._sheet
        valid = self._read_column() and self._load_cases()
        while self._read_option(after_invalid_card=not valid):
            append_comments(run)
            self._revise()
        if not valid:
            sheet.whole, sheet.finished = len(run.unsorted), False

    def _read_column(self) -> bool:
        run, option = self.run, self.run.control.option
        if option == Option.ALL and not (input1(run) and matpp1(run)):
            return False
        return option == Option.LOADS or geom1(run)

    def _load_cases(self) -> bool:
        run, stopped = self.run, False
        for number in range(1, run.control.case_count + 1):
            if not run.terminal:
                deck.expect_load_case(run, number)
            if not load1(run):
                return False
            # After a guard, the problem's other cards are read only to reach the next problem.
            stopped = stopped or not self._solve_case()
        return True

    def _revise(self) -> None:
        run, revision = self.run, self.run.control.revision
        routines = {Revision.MATERIALS: matpp1, Revision.LOADS: load1}
        if revision in list(Revision):
            routines.get(Revision(revision), geom1)(run)
        else:  # No test in the main program catches it, so every line is asked for again.
            for routine in (matpp1, geom1, load1):
                routine(run)
        self._solve_case()

    def _solve_case(self) -> bool:
        """Returns False if a guard stopped it."""
        run, sheet = self.run, self._sheet
        if not self._solve:
            return True
        case = run_case(run, len(sheet.cases) + 1)
        sheet.cases.append(case)
        if case.verdict is Verdict.STOPPED:
            sheet.finished = False
            return False
        sheet.whole = len(run.unsorted)
        return True

    def _read_option(self, *, after_invalid_card: bool) -> bool:
        run, reader = self.run, self.run.job.reader
        if not run.terminal:
            deck.expect_option(run, after_invalid_card=after_invalid_card)
        try:
            return probl1(run)
        except EndOfInput:
            if reader.strict:
                raise
        run.control.option = Option.STOP
        message = "the input ends where the option should be, so 'stop' is assumed"
        reader.warn("no-option-card", message, level=Level.NOTE)
        return False

    def _end_problem(self) -> results.Problem:
        run, sheet, control = self.run, self._sheet, self.run.control
        del run.unsorted[sheet.whole :]
        pages = paginate(run.unsorted, sheet.heading)
        if sum(record.startswith("1") for record in pages) > 2:
            run.witness.readings.add("A44")
        if self._solve:
            run.job.printer.records(pages)
        rests_on = readings.in_order(run.witness.readings)
        for reading in rests_on:
            if reading.name in readings.NOTICED - self._readings_told:
                self._readings_told.add(reading.name)
                message = (
                    f"the result rests on reading {reading.name} of the scan: {reading.adopted}"
                )
                run.job.tell(Level.NOTE, "doubtful-reading", message, run.problem)
        return results.Problem(
            number=run.problem,
            source=run.job.reader.name,
            heading=sheet.heading.strip(),
            code=control.code,
            column_type=control.column_type if control.code else None,
            units=summary.units(control.code) if control.code else None,
            finished=sheet.finished,
            cases=tuple(sheet.cases),
            readings=rests_on,
            notices=tuple(sheet.notices),
        )

    def _reason_to_stop(self) -> str:
        """An option goes ahead only if the cards that it keeps were valid."""
        run, control, materials = self.run, self.run.control, self.run.materials
        option = control.option
        if not Option.ALL <= option <= Option.LOADS:
            return f"option {option} has ended the run" if not run.terminal else "the run has ended"
        strengths = min(materials.fc, materials.fy, materials.lateral_fy) > 0
        kept: dict[Option, object] = {
            Option.CONCRETE: control.code and control.column_type and strengths,
            Option.STEEL: run.concrete.shape,
            Option.STABILITY: run.steel.pattern,
            Option.LOADS: control.bending and control.task,
        }
        if all(valid for first_use, valid in kept.items() if option >= first_use):
            return ""
        return f"option {option} would keep an invalid card, so COLUMN1 stops; use option 1"
