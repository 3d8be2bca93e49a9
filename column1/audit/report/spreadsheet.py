"""The audit as CSV: a row for each load case, and one for anything that was left unchecked."""

import csv
import io
import math
import re
from collections.abc import Callable, Mapping, Sequence

from column1.audit.codes import Basis
from column1.audit.report import wording
from column1.audit.results import CaseAudit, Kind, ProblemAudit, Verdict, ratio_text
from column1.audit.summary import Summary
from column1.audit.units import units_of
from column1.devices.text import printable
from column1.notices import Level, Notice

COLUMNS = (
    *("source", "problem", "heading", "case", "verdict", "exact_ratio", "greatest_ratio"),
    *("within_tolerance", "legacy_ratio", "legacy_verdict", "task", "section", "combination"),
    *("pu", "mx", "my", "force_unit", "moment_unit", "phi", "designed_to", "code", "scope"),
    *("findings", "messages", "assumptions"),
)
_MARK = "\ufeff"  # Without it, Excel reads the file in the computer's own code page.
_FORMULA = r"\s*[-=+@\uff0d\uff1d\uff0b\uff20]"
_MONTH = (
    r"(?:JAN(?:UARY)?|FEB(?:RUARY)?|MAR(?:CH)?|APR(?:IL)?|MAY|JUNE?|JULY?|AUG(?:UST)?"
    r"|SEP(?:T|TEMBER)?|OCT(?:OBER)?|NOV(?:EMBER)?|DEC(?:EMBER)?)"
)
_NUMBER_OR_DATE = rf"(?=.*\d)(?:[-+\d\s.,/:%$()]|(?<=\d)E|{_MONTH}|[AP]M)+$"
_NOT_TEXT = re.compile(rf"{_FORMULA}|{_NUMBER_OR_DATE}|(?:TRUE|FALSE)$", re.IGNORECASE)
# Where the list separator is a semicolon, Excel starts a new cell at each one.
_FORMULA_WITHIN = re.compile(rf';(?=["\s]*{_FORMULA})')


class Spreadsheet:
    def __init__(self, write: Callable[[str], object], basis: Basis) -> None:
        self._write = write
        self._basis = {"code": basis.standard, "scope": basis.scope}
        self._opening = f"{_MARK}{','.join(COLUMNS)}\r\n"

    def add(self, problem: ProblemAudit) -> None:
        place = {
            "source": as_text(problem.source),
            "problem": problem.number,
            "heading": as_text(problem.heading),
        }
        for case in problem.cases:
            self._put(place | _case(problem, case))
        if not (problem.finished and problem.cases):
            causes = (f"Cause: {n.message}." for n in problem.notices if n.level is Level.ERROR)
            message = " ".join([wording.UNFINISHED_NOTE, *causes])
            self._put(place | _unchecked("unfinished", message))

    def finish(self, summary: Summary, omissions: Sequence[Notice]) -> None:
        for notice in omissions:
            row = _unchecked(notice.name, wording.omission_text(notice))
            self._put({"source": as_text(notice.source)} | row)

    def _put(self, row: Mapping[str, object]) -> None:
        line = io.StringIO()
        csv.DictWriter(line, COLUMNS).writerow({**row, **self._basis})
        self._write(self._opening + line.getvalue())
        self._opening = ""


def as_text(text: str) -> str:
    """An apostrophe goes before whatever a spreadsheet would take for a formula, number or date."""
    text = _FORMULA_WITHIN.sub(";'", printable(text))
    return f"'{text}" if _NOT_TEXT.match(text) else text


def _case(problem: ProblemAudit, case: CaseAudit) -> dict[str, object]:
    assert problem.design_code and problem.units
    units, capacity = units_of(problem.design_code), case.capacity
    least, greatest = case.ratio_range or (case.exact_ratio, None)
    told = [finding.message for finding in case.findings if finding.kind is not Kind.NOTE]
    return {
        "case": case.number,
        "verdict": case.verdict,
        "exact_ratio": ratio_text(least) if _is_number(least) else "",
        "greatest_ratio": ratio_text(greatest) if _is_number(greatest) else "",
        "within_tolerance": "yes" * case.within_tolerance,
        "legacy_ratio": wording.legacy_text(case) if _is_number(case.legacy_ratio) else "",
        "legacy_verdict": wording.legacy_verdict(case),
        "task": case.task,
        "section": case.section and as_text(wording.section_text(case.section, units.length_unit)),
        "combination": case.combination,
        "pu": f"{case.pu:.6g}",
        "mx": capacity and f"{abs(capacity.mx):.6g}",
        "my": capacity and f"{abs(capacity.my):.6g}",
        "force_unit": problem.units.force,
        "moment_unit": problem.units.moment,
        "phi": capacity and f"{capacity.phi:.3f}",
        "designed_to": units.title,
        "findings": " ".join(wording.reasons(case)),
        "messages": as_text(" ".join(told)),
        "assumptions": as_text(" ".join(case.assumptions)),
    }


def _unchecked(name: str, message: str) -> dict[str, object]:
    return {"verdict": Verdict.NOT_CHECKED, "findings": name, "messages": as_text(message)}


def _is_number(value: float | None) -> bool:
    return value is not None and math.isfinite(value)
