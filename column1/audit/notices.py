"""A run's unsafe notices only suspect. The audit settles them, for `column1 run --audit`."""

from collections.abc import Iterator

from column1.audit.codes import as_designed
from column1.audit.results import CaseAudit, Kind, ProblemAudit, Verdict, ratio_text
from column1.notices import Level, Notice
from column1.port.added.defects import DEFECTS
from column1.port.common import flags


def is_unsafe(name: str) -> bool:
    return name in DEFECTS and DEFECTS[name].level is Level.UNSAFE


def is_rechecked(notice: Notice) -> bool:
    """Whether a notice of the run only suspects what the audit goes on to settle."""
    return is_unsafe(notice.name) or notice.name in ("contour-rejects", "very-slender")


def settled(problem: ProblemAudit) -> tuple[Notice, ...]:
    """The notices that take the place of all the problem's unsafe ones.

    Every accepted case that is inadequate has an unsafe notice, and no adequate case has.
    """
    return tuple(notice for case in problem.cases for notice in _of_case(problem, case))


def _of_case(problem: ProblemAudit, case: CaseAudit) -> Iterator[Notice]:
    ratio = ratio_text(case.exact_ratio)
    for notice in problem.notices:
        if notice.level is Level.UNSAFE and notice.case == case.number:
            if case.verdict is Verdict.ADEQUATE:
                message = (
                    f"{notice.message}; but the column is adequate, at an exact ratio of {ratio}"
                )
                notice = notice._replace(level=Level.NOTE, message=message)
            yield notice
    if case.legacy_verdict is not flags.Verdict.ADEQUATE or case.verdict is Verdict.ADEQUATE:
        return
    if case.verdict is Verdict.INADEQUATE:
        level, kind, outcome = Level.UNSAFE, Kind.FAILURE, "finds it inadequate"
    else:
        # A column that fails as far as the deck can show is unsafe until more is known.
        failing = case.exact_ratio is not None and case.exact_ratio < as_designed.LEAST_RATIO
        level = Level.UNSAFE if failing else Level.WARNING
        kind, outcome = Kind.DOUBT, "cannot confirm it"
    message = f"COLUMN1 accepts the column, but the audit {outcome}"
    if case.exact_ratio is not None:
        message += f" (exact ratio {ratio})"
    detail = "\n".join(finding.message for finding in case.findings if finding.kind is kind)
    name = f"audit-{case.verdict}"
    yield Notice(level, name, message, problem.source, problem.number, case.number, detail=detail)
