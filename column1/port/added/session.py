"""COLUMN1 under our watch: each problem becomes pages and notices."""

from collections.abc import Callable, Iterator

from column1.devices.terminal import Terminal
from column1.errors import EndOfInput, GuardError, InputError
from column1.job import Job
from column1.notices import Level, Notice
from column1.port import main, sort
from column1.port.added import deck, guards, readings
from column1.port.added.defects import QUIRKS
from column1.port.added.detail_defects import detail_defects, inherited_defects
from column1.port.added.entry_defects import entry_defects
from column1.port.added.member_defects import member_defects
from column1.port.added.strength_defects import strength_defects
from column1.port.added.watcher import Watcher
from column1.port.added.witness import Trial, WatchedRun
from column1.port.common.flags import Freedom, Option, Step, Task, Verdict
from column1.port.common.readings import Reading


class Session:
    """One run. With `solve` false, the cards are read and nothing is designed or printed."""

    def __init__(self, job: Job, terminal: Terminal | None = None, *, solve: bool = True) -> None:
        self._notify, self._solve = job.notify, solve
        self._readings_told: set[Reading] = set()
        self.run = WatchedRun(job._replace(notify=self._keep_notice))
        self.run.terminal, self.run.watch = terminal, Watcher(self.run)
        # Told each load case's verdict and defects, before OUTPUT clears the ties.
        self.on_case: Callable[[Verdict, list[str]], None] = lambda verdict, defects: None

    def problems(self) -> Iterator[bool]:
        """It pauses after each problem, and says whether that one finished."""
        run, reader, witness = self.run, self.run.job.reader, self.run.witness
        if not run.terminal:
            deck.skip_mode_card(reader)
        try:
            for _ in main.main(run, lambda _: self._work()):
                yield self._end_problem()
        except (InputError, KeyboardInterrupt) as error:
            at_option = isinstance(error, EndOfInput) and witness.routines[-1] == "PROBL1"
            if reader.strict or not at_option:
                if witness.cases:
                    yield self._end_problem(cut_short=True)
                raise
            run.control.option = Option.STOP
            message = "the input ends where the option should be, so 'stop' is assumed"
            reader.warn("no-option-card", message, level=Level.NOTE)
            yield self._end_problem()
        except OverflowError:  # while cards were read, so the place in the deck is lost
            if witness.cases:
                yield self._end_problem(cut_short=True)
            raise deck.overflow(run) from None
        reader.finish(deck.reason_to_stop(run))

    def _keep_notice(self, notice: Notice) -> None:
        self.run.witness.notices.append(notice)
        self._notify(notice)

    def _work(self) -> None:
        """After a guard, a batch problem's other load cards are read only to reach the next."""
        run, witness = self.run, self.run.witness
        if self._solve and (run.terminal or not witness.stopped):
            self._load_case(witness.cases + 1)
            witness.cases += 1

    def _load_case(self, number: int) -> None:
        run, concrete, witness = self.run, self.run.concrete, self.run.witness
        witness.trial, witness.trials, witness.work, witness.obstacle = Trial(), 0, 0, ""
        found = dict(inherited_defects(run))
        before = concrete.cx, concrete.cy, concrete.aspect
        try:
            verdict = self._search()
        except GuardError as stop:
            # Undo the runaway, so that a later problem does not take its dimensions as entered.
            concrete.cx, concrete.cy, concrete.aspect = before
            run.steel.size, run.steel.step = None, Step.FRESH
            witness.trial, witness.stopped, witness.routines = Trial(), True, ["MAIN"]
            run.comments.clear()
            run.job.tell(Level.ERROR, stop.name, str(stop), witness.problem, number)
            self.on_case(Verdict.STOPPED, [stop.name])
            return

        if run.control.task is not Task.FURTHER_LOAD and not concrete.too_small:
            witness.designed_size |= concrete.freedom is not Freedom.NONE
        found = dict(strength_defects(run, verdict)) | dict(detail_defects(run, verdict)) | found
        readings.note_readings(run, verdict)
        found |= dict(member_defects(run, verdict)) | dict(entry_defects(run, verdict))
        self.on_case(verdict, [defect.label for defect in found])
        main.report(run)
        witness.finished_records = len(run.unsorted)
        for defect, facts in found.items():
            level = defect.level
            if level is Level.UNSAFE and verdict is not Verdict.ADEQUATE:
                level, facts = Level.WARNING, f"{facts} (the section is not accepted in any case)"
            if defect not in QUIRKS:
                defect.tell(run.job, facts, witness.problem, number, level=level, explain=False)

    def _search(self) -> Verdict:
        guards.check_case(self.run)
        try:
            return main.search(self.run)
        except (ArithmeticError, IndexError, ValueError) as error:
            raise guards.translate(self.run, error) from None

    def _end_problem(self, *, cut_short: bool = False) -> bool:
        run, witness = self.run, self.run.witness
        if cut_short or not witness.invalid:
            del run.unsorted[witness.finished_records :]
        pages = sort.pages(run)
        if self._solve:
            run.job.printer.records(pages)
        for each in sorted(witness.readings - self._readings_told, key=lambda each: each.label):
            if each.number in readings.NOTICED:
                self._readings_told.add(each)
                message = f"the result rests on reading {each.label} of the scan: {each.adopted}"
                run.job.tell(Level.NOTE, "doubtful-reading", message, witness.problem)
        witness.cases = 0
        return not (cut_short or witness.invalid or witness.stopped)
