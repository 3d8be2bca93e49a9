"""Auditing a deck from Python."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from column1 import api
from column1.audit.codes import basis_for
from column1.audit.problems import Auditor
from column1.audit.results import CaseAudit, ProblemAudit, Standard, Verdict
from column1.audit.wording import scope
from column1.devices.printer import FORM_FEED
from column1.devices.text import Readable, Source
from column1.documents import document
from column1.errors import InputError, UsageError
from column1.job import Options
from column1.notices import Level, Notice, Notify
from column1.options import arithmetic_name, check_options
from column1.port.added.results import Problem


class Audit(NamedTuple):
    """Everything that the audit of one deck found."""

    source: str
    code: Standard
    options: Options
    problems: list[ProblemAudit]
    notices: list[Notice]  # those of COLUMN1's run

    @property
    def cases(self) -> list[CaseAudit]:
        return [case for problem in self.problems for case in problem.cases]

    @property
    def ok(self) -> bool:
        """Whether every problem finished. This says nothing about a column's adequacy."""
        return all(notice.level is not Level.ERROR for notice in self.notices)

    @property
    def inadequate(self) -> bool:
        """Whether any load case is."""
        return any(case.verdict is Verdict.INADEQUATE for case in self.cases)

    def to_dict(self) -> dict[str, Any]:
        """What `column1 audit --json` prints."""
        return document(
            "audit",
            source=self.source,
            code=self.code,
            scope=scope(self.code),
            arithmetic=arithmetic_name(self.options),
            edition=self.options.edition,
            clock=self.options.clock.isoformat(timespec="seconds"),
            problems=self.problems,
            notices=self.notices,
        )

    def to_html(self) -> str:
        """What `column1 audit --html` writes. It needs the plot extra."""
        from column1.audit.report import render

        return render(self)


def audit(deck: Readable, code: str = Standard.AS_DESIGNED, **run_options: Any) -> Audit:
    """Run a COLUMN1 deck, given as `column1.run` takes it, and recheck every load case.

    A deck that cannot be read to its end raises InputError, whose `result` is the Audit of the
    problems that did finish. A problem that cannot finish makes `Audit.ok` false.
    """
    if code not in list(Standard):
        raise UsageError(f"there is no code {code!r}; choose {' or '.join(Standard)}")
    options = check_options(**run_options)
    if options.program != "column1":
        raise UsageError(f"only COLUMN1 decks can be audited, not those of {options.program}")
    source = Source.of(deck)
    result = Audit(source.name, Standard(code), options, [], [])
    try:
        result.problems.extend(stream(source, options, result.code, result.notices.append))
    except InputError as error:
        result.notices.append(error.notice)
        error.result = result  # type: ignore[assignment]
        raise
    return result


def stream(
    source: Source, options: Options, standard: Standard, notify: Notify
) -> Iterator[ProblemAudit]:
    """Audit a deck a problem at a time."""
    pages: list[str] = []
    auditor = Auditor(basis_for(standard))
    problem: Problem
    for problem in api.stream(api.make_job(source, options, pages.append, notify)):
        yield auditor.problem(problem, "".join(pages).removeprefix(FORM_FEED))
        pages.clear()
