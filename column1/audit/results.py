"""The audit's typed results. Their fields are the keys of `audit --json`.

Every number is in the units of the cards, which `ProblemAudit.units` names.
"""

import math
from dataclasses import dataclass
from enum import StrEnum

from column1.audit.layout import Layout, Point
from column1.notices import Notice
from column1.port.added.results import Inputs, Units
from column1.port.common import flags
from column1.records import Record


class Standard(StrEnum):
    """The code that a column is judged by."""

    AS_DESIGNED = "as-designed"
    ACI_318_19 = "aci318-19"
    CSA_A23_3_19 = "csa-a23.3-19"


class Scope(StrEnum):
    """How much of the check is made under that code."""

    SECTION = "section"  # strength alone; loads and slenderness stay those of 1984
    MEMBER = "member"  # loads, slenderness and detailing too


class Verdict(StrEnum):
    """Worst first."""

    INADEQUATE = "inadequate"
    NOT_CHECKED = "not-checked"
    ADEQUATE = "adequate"


class Kind(StrEnum):
    """How a finding bears on the verdict. Gravest first."""

    FAILURE = "failure"  # makes the case inadequate
    DOUBT = "doubt"  # keeps the case from being called adequate
    GAP = "gap"  # explains why the two ratios differ
    BREACH = "breach"  # a detailing rule is broken; the verdict stands
    NOT_CHECKED = "not-checked"  # the deck lacks the data for one rule; the verdict stands
    NOTE = "note"
    MET = "met"


@dataclass(frozen=True, eq=False, repr=False)
class Finding(Record):
    """`name` is stable, and is the catalogue's wherever the catalogue has the same thing."""

    name: str
    kind: Kind
    message: str
    clause: str = ""  # of a detailing rule


@dataclass(frozen=True, eq=False, repr=False)
class Materials(Record):
    fc: float
    fy: float
    lateral_fy: float
    concrete_modulus: float
    steel_modulus: float
    beta1: float


@dataclass(frozen=True, eq=False, repr=False)
class AxisCheck(Record):
    """From the end moments about one axis to its design moment. None is for a step not taken."""

    end_moment: float  # the larger one, factored, without its sign
    minimum_moment: float
    design_moment: float | None  # None if the column is unstable
    braced: bool | None = None
    effective_length: float | None = None
    slenderness: float | None = None  # kl/r
    slenderness_limit: float | None = None  # below it, the column is short
    beta_d: float | None = None
    cm: float | None = None
    critical_load: float | None = None  # the column's own, between its ends, with phi
    magnifier: float | None = None  # the design moment, over the larger of the first two
    sway_magnifier: float | None = None  # the storey's, for an unbraced column
    braced_magnifier: float | None = None  # between the column's ends, braced or not


@dataclass(frozen=True, eq=False, repr=False)
class Capacity(Record):
    """The design strength along the ray of one load."""

    ratio: float
    mx: float  # the design moments, with the signs that are worst for the section
    my: float
    phi: float
    nominal_ratio: float  # before phi and the ceiling
    ceiling: float | None  # on the axial load, with phi; None under CSA A23.3-M77
    ceiling_governs: bool
    tension_strain: float  # of the deepest bar
    angle_deg: float = 0.0  # of the neutral axis: 0 compresses the +y face, and -90 the +x face
    depth: float = math.inf  # of the neutral axis; infinite, or null in JSON, with no moment


@dataclass(frozen=True, eq=False, repr=False)
class Step(Record):
    """One line of the working. In a symbol, what follows "_" is a subscript."""

    group: str  # the heading that it stands under
    name: str
    symbol: str
    formula: str  # empty for a value that was entered, looked up or solved for
    numbers: str  # the formula with the numbers put in
    value: float
    unit: str
    clause: str


@dataclass(frozen=True, eq=False, repr=False)
class BarForce(Record):
    """One bar as the section fails. Compression is positive."""

    x: float
    y: float
    area: float
    depth: float  # below the most compressed point
    strain: float
    stress: float
    displaced: float  # the stress in the concrete that it takes the place of
    force: float  # (stress - displaced) times the area


@dataclass(frozen=True, eq=False, repr=False)
class Working(Record):
    """The governing check, from the cards to the ratio."""

    steps: tuple[Step, ...]
    bars: tuple[BarForce, ...] = ()  # none if the column is unstable
    block: tuple[Point, ...] = ()  # the corners of a rectangle's stress block


@dataclass(frozen=True, eq=False, repr=False)
class CaseAudit(Record):
    number: int
    task: flags.Task
    legacy_ratio: float | None  # None where COLUMN1 printed no ratio
    legacy_verdict: flags.Verdict
    exact_ratio: float | None  # 0 for an unstable column; None if there is no section to solve
    verdict: Verdict
    within_tolerance: bool  # adequate only by the report's 3%
    findings: tuple[Finding, ...]  # gravest first
    defects: tuple[str, ...]  # those that COLUMN1's answer passed through, harmful or not
    pu: float  # under the combination that governs
    legacy_moments: tuple[float, float] | None  # COLUMN1's design moments about x and y
    rules_met: tuple[Finding, ...] = ()
    section: Layout | None = None
    materials: Materials | None = None
    x: AxisCheck | None = None
    y: AxisCheck | None = None
    capacity: Capacity | None = None
    legacy_pu: float | None = None  # COLUMN1's factored load
    combination: str | None = None  # the one that governs, as "1.4D + 1.7L"
    assumptions: tuple[str, ...] = ()  # those that the deck forces
    inputs: Inputs | None = None  # as entered
    working: Working | None = None  # only if it was asked for
    ratio_range: tuple[float, float] | None = None  # over the decks that a printout allows
    settled_by: str | None = None  # the one fact that such a printout lacks

    @property
    def rank(self) -> tuple[int, float]:
        """Sorts the worst case first."""
        return list(Verdict).index(self.verdict), self.exact_ratio or 0.0

    @property
    def wrongly_accepted(self) -> bool:
        return self.verdict is Verdict.INADEQUATE and self.legacy_verdict is flags.Verdict.ADEQUATE


@dataclass(frozen=True, eq=False, repr=False)
class ProblemAudit(Record):
    number: int
    heading: str
    design_code: flags.Code | None  # None after an invalid control card
    units: Units | None
    finished: bool
    cases: tuple[CaseAudit, ...]
    notices: tuple[Notice, ...]
    printout: str  # carried for the reader; the audit never looks at it
    source: str = ""  # the file
    recovered: bool = False  # from a printout, and not from a deck or a schedule

    @property
    def worst(self) -> CaseAudit | None:
        return min(self.cases, key=lambda case: case.rank, default=None)

    @property
    def breaks_a_rule(self) -> bool:
        return any(found.kind is Kind.BREACH for case in self.cases for found in case.findings)

    @property
    def verdict(self) -> Verdict:
        """That of the worst case. A problem with cases that never ran is at best not checked."""
        verdict = self.worst.verdict if self.worst else Verdict.NOT_CHECKED
        return verdict if self.finished or verdict is Verdict.INADEQUATE else Verdict.NOT_CHECKED

    @property
    def rank(self) -> tuple[int, float]:
        """Sorts the worst problem first."""
        return list(Verdict).index(self.verdict), self.worst.rank[1] if self.worst else 0.0


def ratio_text(ratio: float | None) -> str:
    """Three decimals, never rounded up to a limit that the ratio does not reach."""
    if ratio is None:
        return "-"
    for limit in (0.97, 1.0):
        if limit - 0.001 < ratio < limit:
            return f"{limit - 0.001:.3f}"
    return f"{ratio:.3f}" if abs(ratio) < 1000 else f"{ratio:.2g}"
