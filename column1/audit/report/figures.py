"""What the report shows of a load case beyond its results: its figures and its working."""

from collections.abc import Iterator
from typing import NamedTuple

from column1.audit.calculation import working
from column1.audit.codes import Basis
from column1.audit.demand import outcome_of
from column1.audit.member import Member
from column1.audit.report.diagrams import interaction_diagram, load_contour, plane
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
    if not (problem.design_code and case.section and case.inputs):
        return Shown(case, [], None)
    units, result = units_of(problem.design_code), Shown(case, [], case.working)
    try:
        result.figures.append(section_drawing(case, units))
        if case.exact_ratio is not None:
            strength = Strength(case.section, case.inputs.materials, units, basis.section)
            member = Member(case.inputs, case.section, units, basis.member)
            written = case.working or working(outcome_of(member, strength), strength)
            result = result._replace(working=written)
            result.figures.extend(_diagrams(problem, case, strength))
    except (ArithmeticError, ValueError) as error:  # Absurd figures; a SectionError is one too.
        result.figures.append(Figure(f"A figure could not be drawn: {error}", "", {}))
    return result


def _diagrams(problem: ProblemAudit, case: CaseAudit, strength: Strength) -> Iterator[Figure]:
    assert problem.units
    others = []
    if case is governing(problem):
        alike = (other for other in problem.cases if _shares_a_diagram(other, case))
        others = sorted(alike, key=lambda other: other.rank)[:_MOST_OTHERS]
    yield interaction_diagram(strength, case, others, problem.units)
    if contour := load_contour(strength, case, problem.units):
        yield contour


def _shares_a_diagram(other: CaseAudit, case: CaseAudit) -> bool:
    alike = (other.section, other.materials, plane(other)) == (
        case.section,
        case.materials,
        plane(case),
    )
    return alike and other is not case and other.capacity is not None
