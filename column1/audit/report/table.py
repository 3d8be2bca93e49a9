"""The audit as text for a terminal: one row for each load case, and the findings under them."""

import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence

from column1.audit.codes import AS_DESIGNED, Basis
from column1.audit.report import numbers, wording
from column1.audit.results import CaseAudit, Kind, ProblemAudit, Verdict
from column1.audit.summary import Summary
from column1.audit.units import units_of
from column1.colour import Colour, paint
from column1.devices.text import printable
from column1.notices import Notice

_WIDTH = 100
_ROW = "  {:>4}  {:>10}  {:<8}  {loads}{:>{width}}  {}  {}"
_VERDICT_WIDTH = 11
_OF_A_PAGE = (
    "A short page is taken to hide no opposed loads, bending about y, swapped bars or rounded "
    "strengths."
)
_COLOURS = {
    Verdict.INADEQUATE: (Colour.BOLD, Colour.RED),
    Verdict.NOT_CHECKED: (Colour.BOLD, Colour.YELLOW),
    Verdict.ADEQUATE: (Colour.GREEN,),
}


class Table:
    """With `brief`, findings are named and not spelt out. With `named`, each input is named."""

    def __init__(
        self,
        write: Callable[[str], object],
        basis: Basis,
        *,
        colour: bool = False,
        brief: bool = False,
        named: bool = False,
    ) -> None:
        self._write, self._colour, self._brief, self._named = write, colour, brief, named
        self._opening = _wrapped(basis.description)
        self._source = ""
        self._new_loads = basis.member is not AS_DESIGNED.member
        self._new_code = basis.section is not AS_DESIGNED.section
        self._assumptions: dict[str, None] = {}
        self._passed_a_page = False

    def add(self, problem: ProblemAudit) -> None:
        lines, self._opening = [*self._opening, ""], []
        if self._named and problem.source != self._source:
            lines += [paint(f"== {problem.source} ==", Colour.BOLD, on=self._colour), ""]
            self._source = problem.source
        lines += self._problem(problem)
        if not self._brief:
            lines += _findings(problem)
            if self._new_code or problem.recovered:
                self._assumptions |= {a: None for case in problem.cases for a in case.assumptions}
        elif problem.recovered:
            self._passed_a_page |= any(case.verdict is Verdict.ADEQUATE for case in problem.cases)
        lines += _working(problem)
        self._put(lines)

    def finish(self, summary: Summary, omissions: Sequence[Notice]) -> None:
        lines = [""]
        if self._assumptions:
            lines.append("Assumed, wherever it applies:")
            for assumption in self._assumptions:
                lines += _wrapped(assumption, "  - ", "    ")
            lines.append("")
        lines += [_OF_A_PAGE] * self._passed_a_page
        for notice in omissions:
            lines += _wrapped(f"Not checked: {wording.omission_text(notice)}", "", "    ")
        if summary.within_tolerance:
            lines.append(f"* {wording.TOLERANCE_NOTE}")
        self._put([*lines, *_wrapped(wording.tally(summary))])

    def _put(self, lines: Iterable[str]) -> None:
        self._write("".join(f"{line.rstrip()}\n" for line in lines))

    def _problem(self, problem: ProblemAudit) -> Iterator[str]:
        yield f"Problem {problem.number}: {printable(problem.heading)}"
        if problem.design_code and problem.cases:
            units = units_of(problem.design_code)
            layouts = (case.section for case in problem.cases if case.section)
            sections = (wording.section_text(layout, units.length_unit) for layout in layouts)
            yield f"  {'; '.join([units.title, *dict.fromkeys(sections)])}"
            yield from self._rows(problem.cases)
        if not problem.finished:
            yield f"  {wording.UNFINISHED_NOTE}"

    def _rows(self, cases: Sequence[CaseAudit]) -> Iterator[str]:
        width = max(len("Exact ratio"), *(len(wording.exact_text(case)) for case in cases))

        def row(*cells: object, loads: str) -> str:
            return _ROW.format(*cells, width=width, loads=f"{loads:<13}" * self._new_loads)

        titles = "Case", "1984 ratio", "In 1984", "Exact ratio", "Verdict".ljust(_VERDICT_WIDTH)
        yield row(*titles, "Findings", loads="Loads")
        for case in cases:
            verdict = wording.verdict_text(case).ljust(_VERDICT_WIDTH)
            yield row(
                case.number,
                wording.legacy_text(case),
                wording.legacy_verdict(case),
                wording.exact_text(case),
                paint(verdict, *_COLOURS[case.verdict], on=self._colour),
                ", ".join(wording.reasons(case)),
                loads=case.combination or "-",
            )


def _findings(problem: ProblemAudit) -> Iterator[str]:
    for finding, cases in wording.shared_findings(problem):
        if finding.kind is not Kind.NOTE:
            label = ", ".join(filter(None, (finding.kind.replace("-", " "), cases)))
            yield from _wrapped(f"{label}: {finding.message} [{finding.name}]", "  ", "    ")


def _working(problem: ProblemAudit) -> Iterator[str]:
    for case in problem.cases:
        group = ""
        for step in case.working.steps if case.working else ():
            if step.group != group:
                group = step.group
                yield f"  Case {case.number}. {group}"
            value = f"{numbers.result(step.value)} {step.unit}".rstrip()
            sides = " = ".join(filter(None, (step.symbol, step.formula, step.numbers, value)))
            yield f"    {step.name}: {sides}{f'  [{step.clause}]' * bool(step.clause)}"


def _wrapped(text: str, first: str = "", rest: str = "") -> list[str]:
    if len(first + text) <= _WIDTH:
        return [first + text]
    return textwrap.wrap(
        text,
        _WIDTH,
        initial_indent=first,
        subsequent_indent=rest,
        break_long_words=False,
        break_on_hyphens=False,
    )
