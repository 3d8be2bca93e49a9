"""The phrases that the terminal, the spreadsheet and the HTML report share."""

from collections.abc import Sequence
from typing import NamedTuple

from column1.audit.codes import Basis
from column1.audit.layout import Layout
from column1.audit.report import numbers
from column1.audit.results import CaseAudit, Finding, Kind, ProblemAudit, Standard, ratio_text
from column1.audit.summary import Summary
from column1.devices.text import printable
from column1.job import Options
from column1.notices import Notice
from column1.port.added.results import Inputs
from column1.port.common import flags

TOLERANCE_NOTE = "Below 1, but adequate by the 3% tolerance of the 1984 report."
UNFINISHED_NOTE = "This problem could not finish. Any load case not listed is not checked."

_PATTERNS = {
    flags.Pattern.X_FACES: "in the x-faces",
    flags.Pattern.Y_FACES: "in the y-faces",
    flags.Pattern.BOTH: "in all faces",
    flags.Pattern.CIRCLE: "in a circle",
}
_LEGACY_VERDICTS = {
    flags.Verdict.ADEQUATE: "accepted",
    flags.Verdict.NOT_ADEQUATE: "rejected",
    flags.Verdict.REFUSED: "refused",
    flags.Verdict.STOPPED: "stopped",
}


class Shared(NamedTuple):
    """A finding, and the load cases of one problem that have it."""

    finding: Finding
    cases: str


class Title(NamedTuple):
    """What the title block says. The three names are left blank to be filled in by hand."""

    source: str
    basis: Basis
    options: Options
    project: str = ""
    engineer: str = ""
    checker: str = ""


def exact_text(case: CaseAudit) -> str:
    """The exact ratio, or its range over the decks that a printout allows."""
    ends = dict.fromkeys(map(ratio_text, case.ratio_range or (case.exact_ratio,)))
    return " to ".join(ends)


def legacy_text(case: CaseAudit) -> str:
    """COLUMN1's ratio, rounded as its printout has it."""
    ratio = case.legacy_ratio
    return f"{ratio:.3f}" if ratio is not None and abs(ratio) < 1000 else ratio_text(ratio)


def legacy_verdict(case: CaseAudit) -> str:
    return _LEGACY_VERDICTS[case.legacy_verdict]


def verdict_text(case: CaseAudit) -> str:
    return case.verdict.replace("-", " ") + "*" * case.within_tolerance


def reasons(case: CaseAudit) -> list[str]:
    """The names for a case's row. A plain want of strength is named only if nothing explains it."""
    shown = (Kind.FAILURE, Kind.DOUBT, Kind.GAP, Kind.BREACH)
    names = list(dict.fromkeys(f.name for f in case.findings if f.kind in shown))
    if any(finding.kind is Kind.GAP for finding in case.findings) and "strength" in names:
        names.remove("strength")
    return names


def section_text(layout: Layout, unit: str) -> str:
    size = f"{layout.cx:g} x {layout.cy:g} {unit}"
    if layout.circular:
        size = f"{layout.cx:g} {unit} round"
    return f"{size}, {bars_text(layout)}, {'spiral' if layout.spiral else 'tied'}"


def bars_text(layout: Layout) -> str:
    return f"{len(layout.bars)} #{layout.bar_size} {_PATTERNS[layout.pattern]}"


def section_entries(inputs: Inputs) -> str:
    """The fields that fix the section or guide its design, under their names on the cards."""
    fields = {"CX": inputs.entered_cx, "CY": inputs.entered_cy, "R": inputs.entered_aspect}
    if steel := inputs.entered_steel:
        fields |= {"NBS": steel.count, "BSMIN": steel.smallest, "BSMAX": steel.largest}
        fields |= {"NX": steel.per_x_face, "NY": steel.per_y_face, "DS": steel.lateral}
    given = [f"{name} {numbers.entered(value)}" for name, value in fields.items() if value]
    return ", ".join(given) or "no size and no bars"


def basis_text(basis: Basis) -> str:
    name = "As designed" if basis.standard is Standard.AS_DESIGNED else basis.section.TITLE
    return f"{name}, {basis.scope}"


def shared_findings(problem: ProblemAudit, *, met: bool = False) -> list[Shared]:
    """Each finding once, gravest first; or each rule that was met."""
    cases: dict[Finding, list[int]] = {}
    for case in problem.cases:
        for finding in case.rules_met if met else case.findings:
            cases.setdefault(finding, []).append(case.number)
    ordered = sorted(cases, key=lambda finding: list(Kind).index(finding.kind))
    everywhere = len(problem.cases)
    return [Shared(f, "" if len(cases[f]) == everywhere else case_list(cases[f])) for f in ordered]


def case_list(cases: Sequence[int]) -> str:
    return f"case{'s' * (len(cases) > 1)} {', '.join(map(str, cases))}"


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def omission_text(notice: Notice) -> str:
    place = f"{notice.source}, card {notice.card}" if notice.card else notice.source
    return printable(f"{place}: {notice.message}")


def tally(summary: Summary) -> str:
    text = f"{count(summary.cases, 'load case')} in {count(summary.problems, 'problem')}"
    if summary.omissions:
        text += f", and {count(summary.omissions, 'input')} not read in full"
    verdicts = {
        "inadequate": summary.inadequate,
        "not checked": summary.not_checked,
        "adequate": summary.adequate,
    }
    parts = [f"{number:,} {verdict}" for verdict, number in verdicts.items() if number]
    text += f": {', '.join(parts)}." if parts else "."
    if summary.wrongly_accepted:
        text += f" COLUMN1 accepted {summary.wrongly_accepted:,} of the inadequate."
    if summary.breaches:
        text += f" A detailing rule is broken in {count(summary.breaches, 'problem')}."
    if summary.unfinished:
        text += f" {count(summary.unfinished, 'problem')} could not finish."
    return text
