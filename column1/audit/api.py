"""Auditing from Python."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from column1.audit.codes import Basis, basis_for
from column1.audit.inputs import Request, stream
from column1.audit.report import wording
from column1.audit.results import CaseAudit, ProblemAudit, Scope, Standard, Verdict
from column1.audit.summary import Summary, is_omission
from column1.devices.text import Readable, Source
from column1.errors import InputError, UsageError
from column1.facts import NO_FACTS, Facts
from column1.job import Options
from column1.notices import Level, Notice
from column1.options import arithmetic_name, check_options
from column1.records import GrownTuple

if TYPE_CHECKING:  # Each output is imported when it is asked for, so that the table comes sooner.
    from column1.audit.report.page import Report
    from column1.audit.report.spreadsheet import Spreadsheet


@dataclass(frozen=True)
class Audit(GrownTuple):
    """Everything that an audit found. In a notebook it shows its summary and worst columns."""

    _fields = ("source", "code", "options", "problems", "notices")

    source: str  # the input's name, or with several, how many there are
    code: Standard
    options: Options
    problems: list[ProblemAudit]  # of all the inputs, each with its own `source`
    notices: list[Notice]  # about the inputs, and about COLUMN1's run
    scope_name: Scope | None = None  # as given to --scope; None stands for the code's usual one
    sources: tuple[str, ...] = ()  # the name of every input

    @classmethod
    def begin(cls, sources: Sequence[Source], request: Request) -> "Audit":
        """An audit that has found nothing yet."""
        names, (code, scope) = tuple(source.name for source in sources), request.basis
        name = names[0] if len(names) == 1 else wording.count(len(names), "input")
        return cls(name, code, request.options, [], [], scope, names)

    @property
    def scope(self) -> str:
        """What was checked, in a sentence."""
        return self._basis.description

    @property
    def cases(self) -> list[CaseAudit]:
        """The load cases of every problem."""
        return [case for problem in self.problems for case in problem.cases]

    @property
    def ok(self) -> bool:
        """Whether every problem finished. This says nothing about a column's adequacy."""
        return all(notice.level is not Level.ERROR for notice in self.notices)

    @property
    def inadequate(self) -> bool:
        """Whether any load case is."""
        return any(case.verdict is Verdict.INADEQUATE for case in self.cases)

    @property
    def summary(self) -> Summary:
        """The totals. Its `verdict` is adequate only if nothing was in doubt or left unread."""
        summary = Summary()
        for problem in self.problems:
            summary.add(problem)
        for notice in self.notices:
            summary.note(notice)
        return summary

    def to_dict(self) -> dict[str, Any]:
        """What `column1 audit --json` prints."""
        from column1.documents import document

        return document(
            "audit",
            source=self.source,
            sources=self.sources,
            code=self.code,
            scope=self.scope,
            scope_name=self._basis.scope,
            arithmetic=arithmetic_name(self.options),
            edition=self.options.edition,
            clock=self.options.clock.isoformat(timespec="seconds"),
            problems=self.problems,
            notices=self.notices,
            summary=self.summary,
        )

    def to_html(self, *, project: str = "", engineer: str = "", checker: str = "") -> str:
        """What `column1 audit --html` writes. It needs the plot extra."""
        from column1.audit.report.page import Report

        parts: list[str] = []
        title = wording.Title(self.source, self._basis, self.options, project, engineer, checker)
        self._fill(Report(parts.append, title))
        return "".join(parts)

    def to_csv(self) -> str:
        """What `column1 audit --csv` writes. Save it as UTF-8, with `newline=""`."""
        from column1.audit.report.spreadsheet import Spreadsheet

        parts: list[str] = []
        self._fill(Spreadsheet(parts.append, self._basis))
        return "".join(parts)

    def _repr_html_(self) -> str | None:
        from column1.audit.report.page import fragment

        title = wording.Title(self.source, self._basis, self.options)
        try:
            return fragment(self.problems, title, self.summary, self._omissions)
        except UsageError:  # Without the plot extra, a notebook shows plain text.
            return None

    @property
    def _basis(self) -> Basis:
        return basis_for(self.code, self.scope_name)

    @property
    def _omissions(self) -> list[Notice]:
        return list(filter(is_omission, self.notices))

    def _fill(self, output: "Report | Spreadsheet") -> None:
        for problem in self.problems:
            output.add(problem)
        output.finish(self.summary, self._omissions)


def audit(
    deck: Readable | Sequence[Readable], code: str = Standard.AS_DESIGNED, **run_options: Any
) -> Audit:
    """Recheck every load case of a COLUMN1 deck, schedule, printout or scan.

    An input is a path, its bytes, or its text, and `code` is that of `--code`. The keywords are
    those of `column1.run`, and these: `scope`, as `--scope`; `facts`, the `Facts` that a printout
    does not show; and `working=True`, which keeps each case's calculation.

    An input that cannot be read to its end raises InputError, whose `result` is the Audit of the
    problems that did finish. Given a list of inputs, it goes on to the next instead. Either that,
    or a problem that cannot finish, makes `Audit.ok` false.
    """
    basis = basis_for(code, run_options.pop("scope", None))
    facts = run_options.pop("facts", NO_FACTS)
    if not isinstance(facts, Facts):
        raise UsageError("facts must be a column1.audit.Facts, such as Facts(dead_share=0.6)")
    working = bool(run_options.pop("working", False))
    options = check_options(**run_options)
    if options.program != "column1":
        raise UsageError(f"only COLUMN1 decks can be audited, not those of {options.program}")
    several = isinstance(deck, list | tuple) and not isinstance(deck, Source)
    inputs: Any = deck if several else [deck]
    sources, request = (
        list(map(Source.of, inputs)),
        Request(basis, options, facts.checked(), working),
    )
    if not sources:
        raise UsageError("the list of inputs is empty")
    result = Audit.begin(sources, request)
    for source in sources:
        try:
            result.problems.extend(stream(source, request, result.notices.append))
        except InputError as error:
            result.notices.append(error.notice)
            if not several:
                error.result = result
                raise
    return result
