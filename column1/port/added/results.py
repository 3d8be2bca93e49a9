"""COLUMN1's typed results. Their fields are the keys of `--json`.

Every number is a plain float in the units of the cards, which `Problem.units` names.
"""

from dataclasses import dataclass, field

from column1.notices import Notice
from column1.port.common.flags import (
    Bending,
    Code,
    ColumnType,
    Method,
    Pattern,
    Shape,
    Task,
    Verdict,
)
from column1.records import Record


@dataclass(frozen=True, eq=False, repr=False)
class Units(Record):
    """The name of the unit of each kind of quantity."""

    length: str
    area: str
    force: str
    moment: str
    stress: str
    density: str


@dataclass(frozen=True, eq=False, repr=False)
class Materials(Record):
    """Strengths and moduli, with the defaults filled in."""

    fc: float  # the concrete's strength
    fy: float  # the bars' yield stress
    lateral_fy: float  # that of the ties or spiral
    density: float
    concrete_modulus: float
    steel_modulus: float
    beta1: float  # the stress block's depth over the neutral axis's


@dataclass(frozen=True, eq=False, repr=False)
class AxisInput(Record):
    """What the cards say about one axis. Ends of opposite sign mean double curvature."""

    braced: bool
    k: float  # the effective length factor
    length: float  # unsupported
    dead_top: float  # this and the next three are end moments
    live_top: float
    dead_bottom: float
    live_bottom: float


@dataclass(frozen=True, eq=False, repr=False)
class EnteredSteel(Record):
    """The steel card, before COLUMN1 replaced anything. A blank is 0."""

    count: int  # NBS
    smallest: int  # BSMIN, the bar size of a check
    largest: int
    lateral: int  # DS
    per_x_face: int
    per_y_face: int


@dataclass(frozen=True, eq=False, repr=False)
class Inputs(Record):
    """A load case's cards."""

    materials: Materials
    bending: Bending
    factored: bool  # if not, the program applies 1.4 and 1.7
    dead_load: float
    live_load: float
    x: AxisInput
    y: AxisInput  # as entered, although a uniaxial run ignores it
    storey_load: float  # SPU
    storey_critical_load: float  # SPC
    entered_cx: float  # 0 where the program was left to choose
    entered_cy: float
    greatest_steel_ratio: float
    # These two are for the audit, and are left out of the JSON.
    entered_aspect: float = field(default=0.0, metadata={"json": False})  # R
    entered_steel: EnteredSteel | None = field(default=None, metadata={"json": False})


@dataclass(frozen=True, eq=False, repr=False)
class Bars(Record):
    """The longitudinal steel."""

    pattern: Pattern
    size: int  # the bar's number
    diameter: float
    count: int
    per_x_face: int | None  # with bars in both faces; the corner bars belong to the x-faces
    per_y_face: int | None
    area: float  # of them all
    ratio: float  # their area over the gross area


@dataclass(frozen=True, eq=False, repr=False)
class Lateral(Record):
    """Ties or a spiral. Only a completed design has a spacing, or a pitch and spacers."""

    size: int
    diameter: float
    spacing: float | None
    pitch: float | None
    spacers: int | None


@dataclass(frozen=True, eq=False, repr=False)
class Section(Record):
    """The section as the printout describes it. A circle's diameter is `cx`."""

    shape: Shape
    cx: float
    cy: float
    cover: float  # clear, to the ties or spiral
    bars: Bars | None  # None if a dimension was too small for the program to go on
    lateral: Lateral | None


@dataclass(frozen=True, eq=False, repr=False)
class AxisResult(Record):
    """Bending about one axis. The capacities include phi, and are None if they were not reached."""

    slenderness: float  # kl/r
    magnifier: float | None
    minimum_eccentricity_governs: bool
    design_moment: float | None  # after the minimum eccentricity and the magnifier
    axial_capacity: float | None
    moment_capacity: float | None
    balanced_load: float | None
    neutral_axis: float | None


@dataclass(frozen=True, eq=False, repr=False)
class LoadCase(Record):
    """One load case; at the terminal, one revision."""

    number: int
    task: Task
    inputs: Inputs
    pu: float  # factored
    mux: float  # the larger factored end moment, without its sign
    muy: float
    verdict: Verdict  # COLUMN1's own, which can be wrong
    section: Section | None  # None if a guard stopped the case
    x: AxisResult | None
    y: AxisResult | None
    method: Method | None
    ratio: float | None  # capacity over load, as printed; the load contour method gives none
    contour_index: float | None  # the program accepts 1.03
    equivalent_moment: float | None
    trials: int  # how many sections were analysed
    comments: tuple[str, ...]  # the lines of the comment file
    defects: tuple[str, ...]  # the names of those that this answer passed through


@dataclass(frozen=True, eq=False, repr=False)
class Reading(Record):
    """A place where the scanned listing can be read in two ways."""

    name: str
    adopted: str
    confidence: str


@dataclass(frozen=True, eq=False, repr=False)
class Problem(Record):
    """One heading, with its column and its load cases."""

    number: int
    source: str
    heading: str
    code: Code | None  # None after an invalid control card
    column_type: ColumnType | None
    units: Units | None
    finished: bool  # False after an invalid card, a guard, or the end of the input
    cases: tuple[LoadCase, ...]
    readings: tuple[Reading, ...]  # the doubtful readings that this problem rests on
    notices: tuple[Notice, ...]
