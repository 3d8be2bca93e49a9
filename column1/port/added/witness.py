"""What we record while COLUMN1 works. The typed results and the notices are made from it."""

from typing import NamedTuple

from column1.arithmetic.machine import Real
from column1.devices.cards import Card, Layout
from column1.job import Job
from column1.notices import Notice
from column1.port.common import layouts
from column1.port.common.flags import Method, Pattern
from column1.port.common.readings import Reading
from column1.port.common.run import Run
from column1.port.common.state import Axis


class EnteredAxis(NamedTuple):
    """What the cards say about one axis, in their own units."""

    braced: bool
    k: float
    length: float
    dead_top: float = 0.0
    live_top: float = 0.0
    dead_bottom: float = 0.0
    live_bottom: float = 0.0


def decimal(value: Real) -> float:
    """An entered or tabulated value without the machine's noise: 11.3, not 11.299999."""
    return float(f"{float(value):.6g}")


class AxisNotes:
    """The last trial's bending about one axis."""

    slenderness: Real
    magnifier: Real | int = 1
    critical_load: Real | None = None  # of a slender braced column, times phi
    minimum_governs = False
    analysed = False  # the capacities in `Axis` belong to this trial


class Trial:
    """The last section that was tried under this load case."""

    method: Method | None = None
    ratio: Real | None = None  # RATIOP or RATPX
    contour_index: Real | None = None  # BI
    equivalent_moment: Real | None = None  # MOXREQ or MOYREQ
    undefined_arcsine = False

    def __init__(self) -> None:
        self.axes: dict[str, AxisNotes] = {}


class Witness:
    def __init__(self) -> None:
        self.routines = ["MAIN"]  # those that have been called and have not returned
        self.cards: dict[str, Card] = {}  # the last of each kind, by title
        self.placed = ""  # the axes whose bar rows belong to this section
        self.designed_size = False  # CX and CY came from the program, not from the concrete card
        self.trial, self.trials, self.work = Trial(), 0, 0  # of the load case in hand
        self.obstacle = ""  # why the last trial was turned down
        self.problem = -1
        self.begin_problem()

    def begin_problem(self) -> None:
        self.problem += 1
        self.cases = 0  # load cases that have been worked
        self.notices: list[Notice] = []
        self.readings: set[Reading] = set()
        self.load_cards = 0  # pairs read so far
        self.finished_records = 0  # how much of unit 6 belongs to finished load cases
        self.invalid = self.stopped = False  # by a card, or by a guard


class WatchedRun(Run):
    """A run as our code sees it. The subroutines take a plain `Run`, which has no witness."""

    def __init__(self, job: Job) -> None:
        super().__init__(job)
        self.witness = Witness()

    def card(self, layout: Layout) -> Card:
        """The last of its kind."""
        return self.witness.cards[layout.title]

    def entered(self, axis: Axis) -> EnteredAxis:
        stability = self.card(layouts.STABILITY)
        loads = self.card(layouts.X_LOADS if axis is self.x else layouts.Y_LOADS)
        moments = (loads.real(name) for name in loads.entries if name.startswith("M"))
        k, length = stability.real(f"K{axis.name}"), stability.real(f"LU{axis.name}")
        return EnteredAxis(axis.braced, k, length, *moments)

    @property
    def bar_count(self) -> int:
        steel = self.steel
        return 2 * (steel.nx + steel.ny) if steel.pattern is Pattern.BOTH else steel.count

    @property
    def length_unit(self) -> str:
        return "mm" if self.csa else "in."

    @property
    def size(self) -> str:
        return f"{self.concrete.cx:g} x {self.concrete.cy:g} {self.length_unit}"
