"""The audit as text for a terminal: one row for each load case, and the findings under them."""

import textwrap
from collections.abc import Iterator

from column1.audit import wording
from column1.audit.api import Audit
from column1.audit.results import CaseAudit, Kind, ProblemAudit, Verdict
from column1.audit.units import units_of
from column1.colour import Colour, paint
from column1.devices.text import printable

_WIDTH = 100
_ROW = "  {:>4}  {:>10}  {:<8}  {:>11}  {}  {}"
_VERDICT_WIDTH = 11
_COLOURS = {
    Verdict.INADEQUATE: (Colour.BOLD, Colour.RED),
    Verdict.NOT_CHECKED: (Colour.BOLD, Colour.YELLOW),
    Verdict.ADEQUATE: (Colour.GREEN,),
}


def render(audit: Audit, *, colour: bool = False, brief: bool = False) -> str:
    """With `brief`, the findings are named in the rows and not spelt out."""
    lines = textwrap.wrap(wording.scope(audit.code), _WIDTH)
    for problem in audit.problems:
        lines += ["", *_problem(problem, colour)]
        if not brief:
            lines += _findings(problem)
    lines.append("")
    if any(case.within_tolerance for case in audit.cases):
        lines.append(f"* {wording.TOLERANCE_NOTE}")
    lines += textwrap.wrap(wording.tally(audit.problems), _WIDTH)
    return "".join(f"{line.rstrip()}\n" for line in lines)


def _problem(problem: ProblemAudit, colour: bool) -> Iterator[str]:
    yield f"Problem {problem.number}: {printable(problem.heading)}"
    if problem.design_code and problem.cases:
        rules = units_of(problem.design_code)
        layouts = [case.section for case in problem.cases if case.section]
        sections = dict.fromkeys(wording.section_text(each, rules.length_unit) for each in layouts)
        yield f"  {'; '.join([rules.title, *sections])}"
        verdict = "Verdict".ljust(_VERDICT_WIDTH)
        yield _ROW.format("Case", "1984 ratio", "In 1984", "Exact ratio", verdict, "Findings")
        yield from (_row(case, colour) for case in problem.cases)
    if not problem.finished:
        yield "  COLUMN1 could not finish this problem. Any load case not listed is not checked."


def _row(case: CaseAudit, colour: bool) -> str:
    verdict = wording.verdict_text(case).ljust(_VERDICT_WIDTH)
    return _ROW.format(
        case.number,
        wording.legacy_text(case),
        wording.legacy_verdict(case),
        wording.ratio_text(case.exact_ratio),
        paint(verdict, *_COLOURS[case.verdict], on=colour),
        ", ".join(wording.reasons(case)),
    )


def _findings(problem: ProblemAudit) -> Iterator[str]:
    for finding, cases in wording.shared_findings(problem):
        if finding.kind is not Kind.NOTE:
            label = ", ".join(filter(None, (finding.kind.replace("-", " "), cases)))
            text = f"{label}: {finding.message} [{finding.name}]"
            yield from textwrap.wrap(
                text, _WIDTH, initial_indent="  ", subsequent_indent="    ", break_on_hyphens=False
            )
