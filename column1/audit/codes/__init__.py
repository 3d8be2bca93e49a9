"""The building codes. Each is one module of pure functions, and a `Basis` picks which apply.

A code gives the strength of a section. Some also give the rules for the member: its loads, its
slenderness and its detailing. The rest of the audit sees only the two protocols below.
"""

from typing import NamedTuple, Protocol

from column1.audit.codes import aci318_19, as_designed, csa_a23_3_19
from column1.audit.codes.common import Combination, Detailing, Facts, Failure, Stresses
from column1.audit.results import Scope, Standard
from column1.audit.working import Rule, Sheet
from column1.errors import UsageError


class SectionCode(Protocol):
    TITLE: str
    LEAST_RATIO: float  # the lowest that is adequate
    SECTION_CLAUSES: dict[str, str]  # by topic

    def stresses(self, facts: Facts, work: Sheet) -> Stresses: ...
    def least_phi(self, spiral: bool, work: Sheet) -> float: ...
    def phi(self, facts: Facts, failure: Failure, work: Sheet) -> float: ...
    def ceiling(self, facts: Facts, stresses: Stresses, work: Sheet) -> float | None: ...
    def assumptions(self, facts: Facts) -> list[str]: ...


class MemberCode(Protocol):
    COMBINATIONS: tuple[Combination, Combination]  # with the live load, and without it
    MEMBER_CLAUSES: dict[str, str]  # by topic
    GREATEST_SLENDERNESS: float  # beyond which a magnifier is not enough
    GREATEST_MAGNIFIER: float
    LEAST_MOMENT_IF_SHORT: bool
    LEAST_MOMENTS_APART: bool  # whether the code says to take one axis at a time

    concrete_modulus: Rule
    least_eccentricity: Rule
    least_spiral_eccentricity: Rule
    end_ratio: Rule
    short_limit: Rule
    sustained_share: Rule
    stiffness: Rule
    critical_load: Rule
    cm: Rule
    braced_magnifier: Rule
    sway_magnifier: Rule
    sway_moment: Rule

    def stiffness_factor(self, spiral: bool, work: Sheet) -> float: ...
    def detailing(self, metric: bool) -> Detailing: ...
    def least_tie(self, bar: float, metric: bool) -> float: ...


_SECTIONS: dict[Standard, SectionCode] = {
    Standard.AS_DESIGNED: as_designed,
    Standard.ACI_318_19: aci318_19,
    Standard.CSA_A23_3_19: csa_a23_3_19,
}
_MEMBERS: dict[Standard, MemberCode] = {
    Standard.AS_DESIGNED: as_designed,
    Standard.ACI_318_19: aci318_19,
}
_OLD_DEMAND = (
    "Load factors, minimum eccentricity and slenderness remain those of 1984; detailing is not "
    "checked."
)
_DESCRIPTIONS = {
    (Standard.AS_DESIGNED, Scope.MEMBER): "Rechecked by exact mechanics, to the rules that "
    "COLUMN1 was following.",
    (Standard.AS_DESIGNED, Scope.SECTION): "Rechecked by exact mechanics, to the rules that "
    "COLUMN1 was following; detailing is not checked.",
    (Standard.ACI_318_19, Scope.SECTION): "ACI 318-19 for section strength only, with no 3% "
    f"tolerance. {_OLD_DEMAND}",
    (Standard.ACI_318_19, Scope.MEMBER): "ACI 318-19 for the member under gravity load: load "
    "combinations, slenderness, section strength and detailing, with no 3% tolerance.",
    (Standard.CSA_A23_3_19, Scope.SECTION): "CSA A23.3-19 for section strength only, with no 3% "
    f"tolerance. {_OLD_DEMAND}",
}
_LEFT_OUT = (
    "The audit is of the deck, and not of the building. Shear, splices, wind, earthquake, fire "
    "and the column's present condition are not covered.",
    "The clauses come from COLUMN1's report and from secondary sources, not from a code's own "
    "text.",
)


class Basis(NamedTuple):
    """What a column is judged by. Get one from `basis_for`."""

    standard: Standard
    scope: Scope

    @property
    def section(self) -> SectionCode:
        return _SECTIONS[self.standard]

    @property
    def member(self) -> MemberCode:
        """A check of the section alone keeps the loads and slenderness of 1984."""
        return _MEMBERS[self.standard if self.scope is Scope.MEMBER else Standard.AS_DESIGNED]

    @property
    def description(self) -> str:
        return _DESCRIPTIONS[self]

    @property
    def limits(self) -> tuple[str, ...]:
        """What is covered and what is left out, in sentences for a report."""
        loads = " and ".join(map(str, self.member.COMBINATIONS))
        method = (
            f"Each load case is checked under {loads}. The ratio is the design strength along the "
            f"ray of the design load, over that load, and must reach {self.section.LEAST_RATIO:g}."
        )
        return self.description, method, *_LEFT_OUT


AS_DESIGNED = Basis(Standard.AS_DESIGNED, Scope.MEMBER)


def basis_for(code: str = Standard.AS_DESIGNED, scope: str | None = None) -> Basis:
    """With no scope, a later code is for the section alone."""
    if code not in list(Standard):
        raise UsageError(f"there is no code {code!r}; choose {' or '.join(Standard)}")
    if scope is None:
        scope = Scope.MEMBER if code == Standard.AS_DESIGNED else Scope.SECTION
    if scope not in list(Scope):
        raise UsageError(f"there is no scope {scope!r}; choose {' or '.join(Scope)}")
    if scope == Scope.MEMBER and code not in _MEMBERS:
        raise UsageError(
            f"{code} has no member scope, because its formulas for slenderness and detailing "
            "could not be confirmed from any source; use the section scope"
        )
    return Basis(Standard(code), Scope(scope))
