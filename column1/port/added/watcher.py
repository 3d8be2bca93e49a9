"""Our end of the seam: it fills in the witness, calls the guards, and writes the trace."""

from column1.arithmetic.machine import Real
from column1.devices.cards import Card
from column1.port.added import deck, guards
from column1.port.added.defects import Defect
from column1.port.added.entry_defects import doubt_entries
from column1.port.added.witness import AxisNotes, Trial, WatchedRun
from column1.port.common import layouts
from column1.port.common.flags import Fit, Method, Slenderness, Verdict
from column1.port.common.readings import Reading
from column1.port.common.watch import Watch

_OBSTACLES = {
    Fit.TOO_MANY: "1% of steel needs more bars of the largest size than are permitted",
    Fit.CROWDED_ALONG_CX: "the bars do not fit their face",
    Fit.CROWDED_ALONG_CY: "the bars do not fit their face",
    Fit.TOO_MUCH_STEEL: "the bars exceed the greatest steel ratio",
}


class Watcher(Watch):
    def __init__(self, run: WatchedRun) -> None:
        self._run, self._witness, self._trace = run, run.witness, run.job.trace
        self._notes: AxisNotes | Trial = Trial()  # where `note` writes
        self._halvings = 0
        self._section = ""  # as it was when the trial began

    def enter(self, routine: str) -> None:
        run, witness = self._run, self._witness
        witness.routines.append(routine)
        match routine:
            case "REINI1":  # It is called for every size of bar, and would swamp the trace.
                return
            case "REINF1":
                witness.placed = ""
                guards.check_ties(run)
            case "SLEN1":
                witness.trial = Trial()
                witness.trials += 1
                guards.spend(run, 10)
                witness.trial.axes["X"] = self._notes = AxisNotes()
                self._halvings, self._section = 0, self._describe() if self._trace else ""
            case "SLEN2":
                witness.trial.axes["Y"] = self._notes = AxisNotes()
                self._halvings = 0
            case "ADEQU1" | "ADEQU2":
                self._notes = witness.trial
            case "LOAD1":
                deck.expect_load_case(run)
            case "PROBL1":
                deck.expect_option(run)
        if self._trace:
            self._trace(f"  {routine}")

    def leave(self, routine: str, result: object) -> None:
        run, witness = self._run, self._witness
        match routine:
            case "REINF1" if result:
                guards.check_bars(run)
                witness.placed = "XY" if run.biaxial else "X"
            case "REINF1":  # The last trial that was analysed is not the one that is printed.
                witness.trial = Trial()
            case "SLEN1" | "SLEN2" if result is not Slenderness.MAGNIFIED:
                witness.obstacle = "the column buckles about x"
                self._end_trial(Verdict.REFUSED if result is Slenderness.REFUSED else "buckles")
            case "CAPAC1" | "CAPAC2":
                self.note(analysed=True)
            case "ADEQU1" | "ADEQU2":
                by_ratio = Method.BRESLER if run.biaxial else Method.UNIAXIAL
                trial = witness.trial
                trial.method = Method.LOAD_CONTOUR if trial.ratio is None else by_ratio
                witness.obstacle = "the section is judged too weak"
                self._end_trial(Verdict.ADEQUATE if result else Verdict.NOT_ADEQUATE)
            case "DIMEN1" if not result:
                witness.placed = ""
            case "INPUT1":
                witness.placed = ""
                if result and run.csa and run.card(layouts.CONTROL).integer("OUT") == 1:
                    witness.readings.add(Reading.TIE_TABLE_LENGTH)
                    Defect.CSA_LONG_OUTPUT.tell(run.job, "OUT is 1", witness.problem)
        witness.routines.pop()

    def card(self, card: Card) -> None:
        witness = self._witness
        witness.cards[card.layout.title] = card
        doubt_entries(self._run, card)
        if card.layout is layouts.HEADING:
            witness.begin_problem()
            if self._trace:
                self._trace(f"problem {witness.problem}: {self._run.heading}")
        elif card.layout is layouts.CONCRETE:
            witness.placed, witness.designed_size = "", False
        elif card.layout is layouts.STEEL:
            witness.placed = ""
            deck.doubt_steel(self._run, card)

    def invalid(self, card: Card, field: str, reason: str) -> None:
        job, self._witness.invalid = self._run.job, True
        error = job.reader.refuse(card, field, f"{reason}, so COLUMN1 abandons the problem")
        job.notify(error.notice._replace(name="invalid-entry", problem=self._witness.problem))

    def reading(self, reading: Reading) -> None:
        self._witness.readings.add(reading)

    def note(self, **figures: Real | bool) -> None:
        vars(self._notes).update(figures)

    def misfit(self, fit: Fit) -> None:
        self._witness.obstacle = _OBSTACLES[fit]
        if self._trace:
            self._trace(f"    {self._describe()}: {_OBSTACLES[fit]}")
        guards.check_misfit(self._run, fit)
        guards.spend(self._run, 1)

    def halving(self) -> None:
        self._halvings += 1
        if self._halvings >= guards.MOST_HALVINGS:
            raise guards.no_neutral_axis(self._run)

    def _end_trial(self, outcome: str) -> None:
        if self._trace:
            trial, number = self._witness.trial, self._witness.trials
            figures = ("ratio", trial.ratio), ("index", trial.contour_index)
            shown = "".join(f", {name} {value:.3f}" for name, value in figures if value is not None)
            self._trace(f"    trial {number}: {self._section}{shown}: {outcome}")

    def _describe(self) -> str:
        run = self._run
        return f"{run.concrete.cx:g} x {run.concrete.cy:g}, {run.steel.count} #{run.bar_size}"
