"""COLUMN1's blank COMMON, as dataclasses. Comments give the FORTRAN names.

Values are in newtons and millimetres, or pounds and inches. Like COMMON, everything starts at
zero and is never cleared: what the original left stale between problems is stale here too.
"""

from collections.abc import Callable
from dataclasses import dataclass, field

from column1.port.common.flags import (
    Bending,
    Code,
    ColumnType,
    Freedom,
    Option,
    Pattern,
    Shape,
    Step,
    Task,
)

MAX_ROWS = 12  # the length of X, Y and the arrays of strains and forces


@dataclass(slots=True)
class Control:
    """The flags that steer the main program. None stands for an invalid letter."""

    code: Code | None = None  # TCODE
    column_type: ColumnType | None = None  # TTYPE
    bending: Bending | None = None  # TBEND
    task: Task | None = None  # TDESIG
    case_count: int = 0  # NLC
    long_output: bool = False  # TOUT
    option: int = Option.ALL  # TPROB
    revision: int = 0  # TREVIS


@dataclass(slots=True)
class Rules:
    """What INPUT1 takes from the building code."""

    bar_sizes: list[int] = field(default_factory=lambda: [0] * 9)  # TBS
    bar_diameters: list[float] = field(default_factory=lambda: [0] * 9)  # DB
    bar_areas: list[float] = field(default_factory=lambda: [0] * 9)
    tie_diameters: dict[int, float] = field(default_factory=dict)  # LATDS
    phi: float = 0  # PHIV
    axial_factor: float = 0  # RFAC
    least_side: float = 0  # MINDIM
    least_gap: float = 0  # SB1, between bars
    widest_gap: float = 0  # SMAX, between bars that need no tie
    least_eccentricity: float = 0  # EMIN
    least_spiral: float = 0  # DSMIN
    least_clear_pitch: float = 0  # SSMIN
    greatest_clear_pitch: float = 0  # SSMAX
    moment_unit: float = 0  # one kN-m or kip-ft
    axis_tolerance: float = 0  # DIFFER


@dataclass(slots=True)
class Materials:
    fc: float = 0  # FPC
    fy: float = 0  # FY
    lateral_fy: float = 0  # FSY
    density: float = 0  # WC
    ec: float = 0  # EC
    es: float = 0  # ES
    beta1: float = 0  # B1
    yield_strain: float = 0  # ESMAX


@dataclass(slots=True)
class Concrete:
    shape: Shape | None = None  # TSHAPE
    cx: float = 0  # CX
    cy: float = 0  # CY
    aspect: float = 0  # R
    cover: float = 0  # DCC
    x_step: float = 0  # CXINCR
    y_step: float = 0  # CYINCR
    area: float = 0  # AG
    inertia_factor: float = 0  # CG: the moment of inertia is CG * area * depth**2
    freedom: Freedom = Freedom.NONE  # TDIMFG
    too_small: bool = False  # TESTDI


@dataclass(slots=True)
class Steel:
    """Bar sizes are places in `Rules.bar_sizes`, counted from 0."""

    pattern: Pattern | None = None  # TRFACE
    greatest_ratio: float = 0  # PG
    entered_limit: int = 0  # TBMAXX
    limit: int = 0  # TBMAX, on the number of bars
    entered_count: int = 0  # NBS
    smallest: int = 0  # TI
    largest: int = 0  # TK
    size: int | None = None  # J
    count: int = 0  # NMAX
    nx: int = 0  # NX
    ny: int = 0  # NY
    least_area: float = 0  # AS
    area: float = 0  # AST
    x_area: float = 0  # ASX
    y_area: float = 0  # ASY
    gap: float = 0  # SB
    x_gap: float = 0  # SBX
    y_gap: float = 0  # SBY
    inset: float = 0  # DP, from a face to the centres of its bars
    step: Step = Step.FRESH  # TMODAS
    modified: bool = False  # TESTMO
    tie_size: int = 0  # TDSSS
    tie_diameter: float = 0  # DSS
    tie_spacing: float = 0  # SPACE
    pitch: float = 0  # PITCH
    spacers: int = 0  # NSPACR


@dataclass(slots=True)
class Axis:
    """Bending about one axis. The FORTRAN names are those for x; y has their twins."""

    name: str
    braced: bool = False  # TXBRAC
    k: float = 0  # KX
    length: float = 0  # LUX
    m1: float = 0  # MX1, the smaller end moment
    m2: float = 0  # MX2
    beta_d: float = 0  # BDX
    rows: list[float] = field(default_factory=lambda: [0] * MAX_ROWS)  # Y
    steel_inertia: float = 0  # ISEX
    eccentricity: float = 0  # EY
    moment: float = 0  # MCX and MAPPX, after magnification
    axial_capacity: float = 0  # PUDESX
    moment_capacity: float = 0  # MUDESX
    balanced_load: Callable[[], float] = int  # PBX, worked out only for the few who ask
    neutral_axis: float = 0  # YC
    balanced_axis: float = 0  # YB


@dataclass(slots=True)
class Outline:
    """What SLEN1 and SLEN2 know about one axis from the concrete alone, whatever its bars."""

    slenderness: float
    slender: bool
    stiffness: float  # the concrete's part of equation 3.6.4
    minimum_governs: bool
    moment: float  # before it is magnified


@dataclass(slots=True)
class Loads:
    axial: float = 0  # PU
    storey_load: float = 0  # SPU
    storey_critical: float = 0  # SPC
