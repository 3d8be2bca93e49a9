"""COLUMN1's blank COMMON, in typed blocks (lines 436-450).

Values are in newtons and millimetres, or pounds and inches. Like COMMON, everything starts at
zero and is never cleared: what the original left stale between problems is stale here too.
"""

from typing import Any

from column1.arithmetic.machine import Real
from column1.port.common import flags

MAX_ROWS = 12  # the length of X, Y and the arrays of strains and forces


def _word(*fortran: str, start: object = 0) -> Any:
    """A variable: the class keeps its FORTRAN names and its first value."""
    return fortran, start


class Block:
    """A part of COMMON. Its REAL variables start at the zero of the run's own number type."""

    def __init__(self, zero: Real) -> None:
        for name, kind in type(self).__annotations__.items():
            _, start = getattr(self, name)
            if kind == list[Real]:
                start = [zero] * len(start)
            elif isinstance(start, list | dict):
                start = start.copy()
            setattr(self, name, zero if kind is Real else start)


class Control(Block):
    """The flags that steer the main program. None stands for an invalid letter."""

    code: flags.Code | None = _word("TCODE", start=None)
    column_type: flags.ColumnType | None = _word("TTYPE", start=None)
    bending: flags.Bending | None = _word("TBEND", start=None)
    task: flags.Task | None = _word("TDESIG", start=None)
    case_count: int = _word("NLC")
    long_output: bool = _word("TOUT", start=False)
    option: int = _word("TPROB", start=flags.Option.ALL)
    revision: int = _word("TREVIS")


class Rules(Block):
    """What INPUT1 takes from the building code."""

    bar_sizes: list[int] = _word("TBS", start=[0] * 9)
    bar_diameters: list[Real] = _word("DB", start=[0] * 9)
    tie_diameters: dict[int, Real] = _word("LATDS", start={})
    phi: Real = _word("PHIV")
    axial_factor: Real = _word("RFAC")
    least_side: Real = _word("MINDIM")
    least_gap: Real = _word("SB1")  # between bars
    widest_gap: Real = _word("SMAX")  # between bars that need no tie
    least_eccentricity: Real = _word("EMIN")
    least_spiral: Real = _word("DSMIN")
    least_clear_pitch: Real = _word("SSMIN")
    greatest_clear_pitch: Real = _word("SSMAX")
    moment_unit: Real = _word()  # one kN-m or kip-ft
    axis_tolerance: Real = _word("DIFFER")


class Materials(Block):
    """What MATPP1 reads and works out."""

    fc: Real = _word("FPC")
    fy: Real = _word("FY")
    lateral_fy: Real = _word("FSY")
    density: Real = _word("WC")
    ec: Real = _word("EC")
    es: Real = _word("ES")
    beta1: Real = _word("B1")
    yield_strain: Real = _word("ESMAX")


class Concrete(Block):
    """The outline of the trial section."""

    shape: flags.Shape | None = _word("TSHAPE", start=None)
    cx: Real = _word("CX")
    cy: Real = _word("CY")
    aspect: Real = _word("R")
    entered_cover: Real = _word()  # GEOM1's own, like the other entries that COMMON has no word for
    entered_x_step: Real = _word()
    entered_y_step: Real = _word()
    cover: Real = _word("DCC")
    x_step: Real = _word("CXINCR")
    y_step: Real = _word("CYINCR")
    area: Real = _word("AG")
    inertia_factor: Real = _word("CG")  # the moment of inertia is CG * area * depth**2
    freedom: flags.Freedom = _word("TDIMFG", start=flags.Freedom.NONE)
    too_small: bool = _word("TESTDI", start=False)


class Steel(Block):
    """Bar sizes are places in `Rules.bar_sizes`, counted from 0."""

    pattern: flags.Pattern | None = _word("TRFACE", start=None)
    greatest_ratio: Real = _word("PG")
    entered_limit: int = _word("TBMAXX")
    limit: int = _word("TBMAX")  # on the number of bars
    entered_count: int = _word("NBS")
    entered_smallest: int = _word()
    entered_largest: int = _word()
    smallest: int = _word("TI")
    largest: int = _word("TK")
    size: int | None = _word("J", start=None)
    count: int = _word("NMAX")
    nx: int = _word("NX")
    ny: int = _word("NY")
    least_area: Real = _word("AS")
    area: Real = _word("AST")
    x_area: Real = _word("ASX")
    y_area: Real = _word("ASY")
    gap: Real = _word("SB")
    x_gap: Real = _word("SBX")
    y_gap: Real = _word("SBY")
    inset: Real = _word("DP")  # from a face to the centres of its bars
    step: flags.Step = _word("TMODAS", start=flags.Step.FRESH)
    modified: bool = _word("TESTMO", start=False)
    tie_size: int = _word("TDSSS")
    tie_diameter: Real = _word("DSS")
    tie_spacing: Real = _word("SPACE")
    pitch: Real = _word("PITCH")
    spacers: int = _word("NSPACR")


class Axis(Block):
    """Bending about one axis. Each field has two FORTRAN names: for x, and for y."""

    def __init__(self, zero: Real, name: str) -> None:
        super().__init__(zero)
        self.name = name  # X or Y

    braced: bool = _word("TXBRAC", "TYBRAC", start=False)
    k: Real = _word("KX", "KY")
    length: Real = _word("LUX", "LUY")
    m1: Real = _word("MX1", "MY1")  # the smaller end moment
    m2: Real = _word("MX2", "MY2")
    beta_d: Real = _word("BDX", "BDY")
    rows: list[Real] = _word("Y", "X", start=[0] * MAX_ROWS)
    steel_inertia: Real = _word("ISEX", "ISEY")
    eccentricity: Real = _word("EY", "EX")
    moment: Real = _word("MAPPX", "MAPPY")  # after magnification
    axial_capacity: Real = _word("PUDESX", "PUDESY")
    moment_capacity: Real = _word("MUDESX", "MUDESY")
    balanced_load: Real = _word("PBX", "PBY")
    neutral_axis: Real = _word("YC", "XC")
    balanced_axis: Real = _word("YB", "XB")


class Loads(Block):
    """Factored loads that belong to neither axis."""

    axial: Real = _word("PU")
    storey_load: Real = _word("SPU")
    storey_critical: Real = _word("SPC")
