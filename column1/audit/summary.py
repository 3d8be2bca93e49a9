"""The totals of an audit, kept as it goes."""

from dataclasses import dataclass

from column1.audit.results import ProblemAudit, Verdict
from column1.notices import Level, Notice


def is_omission(notice: Notice) -> bool:
    """Whether a notice says that part of an input, and so perhaps a column, was never read."""
    return notice.name == "unread-cards" or (notice.level is Level.ERROR and not notice.problem)


@dataclass
class Summary:
    """How many there are of each thing. The three verdicts count load cases."""

    problems: int = 0
    cases: int = 0
    inadequate: int = 0
    not_checked: int = 0  # with one more for each of the `omissions`
    adequate: int = 0
    within_tolerance: int = 0  # adequate only by the report's 3%
    wrongly_accepted: int = 0  # inadequate, though COLUMN1 accepted them
    breaches: int = 0  # problems that break a detailing rule
    unfinished: int = 0  # problems
    omissions: int = 0  # unread cards, and inputs that could not be read to their end

    def add(self, problem: ProblemAudit) -> None:
        self.problems += 1
        self.breaches += problem.breaks_a_rule
        self.unfinished += not (problem.finished and problem.cases)
        for case in problem.cases:
            self.cases += 1
            self.inadequate += case.verdict is Verdict.INADEQUATE
            self.not_checked += case.verdict is Verdict.NOT_CHECKED
            self.adequate += case.verdict is Verdict.ADEQUATE
            self.within_tolerance += case.within_tolerance
            self.wrongly_accepted += case.wrongly_accepted

    def note(self, notice: Notice) -> None:
        self.omissions += is_omission(notice)
        self.not_checked += is_omission(notice)

    @property
    def verdict(self) -> Verdict:
        """Adequate only if something was audited, and nothing was left out or in doubt."""
        if self.inadequate:
            return Verdict.INADEQUATE
        whole = self.adequate and not (self.not_checked or self.unfinished)
        return Verdict.ADEQUATE if whole else Verdict.NOT_CHECKED
