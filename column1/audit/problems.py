"""The way in to the audit's rules: COLUMN1's typed results in, verdicts out."""

from dataclasses import replace

from column1.audit.case import audit_case
from column1.audit.codes import AS_DESIGNED, Basis
from column1.audit.notices import settled
from column1.audit.results import CaseAudit, ProblemAudit
from column1.audit.sections import Sections, settle
from column1.audit.units import units_of
from column1.notices import Level
from column1.port.added.results import LoadCase, Problem


class Auditor:
    """Audits the problems of one deck. Give it every one, in order."""

    def __init__(self, basis: Basis = AS_DESIGNED) -> None:
        self.basis = basis
        self._sections = Sections()

    def problem(
        self, problem: Problem, printout: str = "", *, working: bool = False
    ) -> ProblemAudit:
        """`working` writes out each case's calculation."""
        cases = []
        if problem.code:
            for case in problem.cases:
                section, units = self._sections.of(problem, case), units_of(problem.code)
                cases.append(audit_case(case, section, units, self.basis, worked=working))
        return ProblemAudit(
            number=problem.number,
            heading=problem.heading,
            design_code=problem.code,
            units=problem.units,
            finished=problem.finished,
            cases=tuple(cases),
            notices=problem.notices,
            printout=printout,
            source=problem.source,
        )

    def settle(self, problem: Problem) -> Problem:
        """The problem with its unsafe notices settled, for `column1 run --audit`."""
        others = (notice for notice in problem.notices if notice.level is not Level.UNSAFE)
        return replace(problem, notices=(*others, *settled(self.problem(problem))))


def recheck(
    problem: Problem, case: LoadCase, basis: Basis = AS_DESIGNED, origin: LoadCase | None = None
) -> CaseAudit:
    """The ratio and verdict of one case, whose inputs may have been changed, and no more.

    For a further load, `origin` is the case that designed or entered the section.
    """
    assert problem.code
    section = settle(problem, origin or case)
    return audit_case(case, section, units_of(problem.code), basis, explained=False)
