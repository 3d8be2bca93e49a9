"""What we watch while COLUMN1 works. The original kept none of this, and never reads it.

The typed results and the notices are made from it once a load case has finished.
"""

from dataclasses import dataclass, field

from column1.devices.cards import Card
from column1.port.common.flags import Method


@dataclass(slots=True)
class AxisNotes:
    """The last trial's bending about one axis."""

    slenderness: float
    magnifier: float = 1.0
    critical_load: float | None = None  # of a slender braced column, times phi
    minimum_governs: bool = False
    analysed: bool = False  # the capacities in `Axis` belong to this trial
    balanced_load: float = 0.0
    two_faces: bool = False  # they came from CAPA11 or CAPA21
    at_balance: bool = False  # the search for the neutral axis ended against its lower limit


@dataclass(slots=True)
class Trial:
    """The last section that was tried under this load case."""

    axes: dict[str, AxisNotes] = field(default_factory=dict)
    method: Method | None = None
    ratio: float | None = None  # RATIOP or RATPX
    contour_index: float | None = None  # BI
    equivalent_moment: float | None = None  # MOXREQ or MOYREQ


@dataclass(slots=True)
class Witness:
    cards: dict[str, Card] = field(default_factory=dict)  # the last of each kind, by title
    placed: set[str] = field(default_factory=set)  # axes whose bar rows belong to this section
    designed_size: bool = False  # CX and CY came from the program, not from the concrete card
    readings: set[str] = field(default_factory=set)  # doubtful readings met in this problem
    # The rest is begun afresh for each load case.
    trial: Trial = field(default_factory=Trial)
    trials: int = 0
    work: int = 0
    obstacle: str = ""  # why the last trial was turned down
    defects: dict[str, str] = field(default_factory=dict)  # met on the way; name and reason

    def begin_case(self) -> None:
        self.trial, self.trials, self.work, self.obstacle, self.defects = Trial(), 0, 0, "", {}
