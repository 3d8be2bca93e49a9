"""What the report shows of a load case beyond its results: its figures and its working."""

from typing import NamedTuple

from column1.audit.calculation import working
from column1.audit.codes import Basis
from column1.audit.demand import outcome_of
from column1.audit.member import Member
from column1.audit.report.diagrams import diagrams, plane
from column1.audit.report.drawing import section_drawing
from column1.audit.report.svg import Figure
from column1.audit.results import CaseAudit, ProblemAudit, Working
from column1.audit.strength import Strength
from column1.audit.units import units_of

_MOST_OTHERS = 7  # loads that are marked in the governing case's diagram


class Shown(NamedTuple):
    case: CaseAudit
    figures: list[Figure]
    working: Working | None


def governing(problem: ProblemAudit) -> CaseAudit | None:
    """The worst case that has a section to draw, and if possible a ratio."""
    drawn = (case for case in problem.cases if case.section)
    return min(drawn, key=lambda case: (case.exact_ratio is None, case.rank), default=None)


def shown(problem: ProblemAudit, case: CaseAudit, basis: Basis) -> Shown:
    """The working is written out only here, so that an audit with no report never pays for it."""
    if not (problem.design_code and problem.units and case.section and case.inputs):
        return Shown(case, [], None)
    units, result = units_of(problem.design_code), Shown(case, [], case.working)
    try:
        result.figures.append(section_drawing(case, units))
        if case.exact_ratio is not None:
            strength = Strength(case.section, case.inputs.materials, units, basis.section)
            member = Member(case.inputs, case.section, units, basis.member)
            written = case.working or working(outcome_of(member, strength), strength)
            result = result._replace(working=written)
            result.figures.extend(diagrams(strength, case, _others(problem, case), problem.units))
    except (ArithmeticError, ValueError) as error:  # Absurd figures; a SectionError is one too.
        result.figures.append(Figure(f"A figure could not be drawn: {error}", "", {}))
    return result


def _others(problem: ProblemAudit, case: CaseAudit) -> list[CaseAudit]:
    """The governing case's diagram also shows the worst loads that lie in its plane."""
    if case is not governing(problem):
        return []
    solved = (other for other in problem.cases if other.capacity and other is not case)
    alike = (other for other in solved if _diagram_of(other) == _diagram_of(case))
    return sorted(alike, key=lambda other: other.rank)[:_MOST_OTHERS]


def _diagram_of(case: CaseAudit) -> object:
    return case.section, case.materials, plane(case)
