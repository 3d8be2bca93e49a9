"""Our end of the seam: it fills in the witness, calls the guards, and writes the trace."""

from collections.abc import Callable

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
        self._on_entry: dict[str, Callable[[], None]] = {
            "LOAD1": lambda: deck.expect_load_case(run),
            "REINF1": self._begin_placing,
            "SLEN1": self._begin_trial,
            "SLEN2": lambda: self._begin_axis("Y"),
            "ADEQU1": lambda: self._begin_verdict(Method.UNIAXIAL),
            "ADEQU2": lambda: self._begin_verdict(Method.BRESLER),
            "PROBL1": lambda: deck.expect_option(run),
        }
        self._on_return = {
            "INPUT1": self._end_control_card,
            "DIMEN1": self._end_sizing,
            "REINF1": self._end_placing,
            "SLEN1": self._end_slenderness,
            "SLEN2": self._end_slenderness,
            "CAPAC1": self._end_capacity,
            "CAPAC2": self._end_capacity,
            "ADEQU1": self._end_verdict,
            "ADEQU2": self._end_verdict,
        }

    def enter(self, routine: str) -> None:
        self._witness.routines.append(routine)
        if begin := self._on_entry.get(routine):
            begin()
        if self._trace and routine != "REINI1":  # That one is called for every size of bar.
            self._trace(f"  {routine}")

    def leave(self, routine: str, result: object) -> None:
        if end := self._on_return.get(routine):
            end(result)
        self._witness.routines.pop()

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

    def _end_control_card(self, valid: object) -> None:
        run, witness = self._run, self._witness
        witness.placed = ""
        if valid and run.csa and witness.cards[layouts.CONTROL.title].integer("OUT") == 1:
            witness.readings.add(Reading.TIE_TABLE_LENGTH)
            Defect.CSA_LONG_OUTPUT.tell(run.job, "long output was asked for", witness.problem)

    def _end_sizing(self, sized: object) -> None:
        if not sized:
            self._witness.placed = ""

    def _begin_placing(self) -> None:
        self._witness.placed = ""
        guards.check_ties(self._run)

    def _end_placing(self, placed: object) -> None:
        if placed:
            guards.check_bars(self._run)
            self._witness.placed = "XY" if self._run.biaxial else "X"
        else:  # The last trial that was analysed is not the one that is printed.
            self._witness.trial = Trial()

    def _begin_trial(self) -> None:
        self._witness.trial = Trial()
        self._witness.trials += 1
        guards.spend(self._run, 10)
        self._begin_axis("X")
        if self._trace:
            self._section = self._describe()

    def _begin_axis(self, name: str) -> None:
        self._witness.trial.axes[name] = self._notes = AxisNotes()
        self._halvings = 0

    def _end_slenderness(self, outcome: object) -> None:
        if outcome is not Slenderness.MAGNIFIED:
            self._witness.obstacle = "the column buckles about x"
            self._end_trial(Verdict.REFUSED if outcome is Slenderness.REFUSED else "buckles")

    def _end_capacity(self, _: object) -> None:
        self.note(analysed=True)

    def _begin_verdict(self, method: Method) -> None:
        self._notes = trial = self._witness.trial
        trial.method = method

    def _end_verdict(self, adequate: object) -> None:
        if self._witness.trial.contour_index is not None:
            self._witness.trial.method = Method.LOAD_CONTOUR
        self._witness.obstacle = "the section is judged too weak"
        self._end_trial(Verdict.ADEQUATE if adequate else Verdict.NOT_ADEQUATE)

    def _end_trial(self, outcome: str) -> None:
        if self._trace:
            trial, number = self._witness.trial, self._witness.trials
            figures = ("ratio", trial.ratio), ("index", trial.contour_index)
            shown = "".join(f", {name} {value:.3f}" for name, value in figures if value is not None)
            self._trace(f"    trial {number}: {self._section}{shown}: {outcome}")

    def _describe(self) -> str:
        run = self._run
        return f"{run.concrete.cx:g} x {run.concrete.cy:g}, {run.steel.count} #{run.bar_size}"
