"""The phrases that the terminal and the HTML report share."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from column1.audit.codes import basis_for
from column1.audit.layout import Layout
from column1.audit.results import CaseAudit, Finding, Kind, ProblemAudit, Standard, Verdict
from column1.audit.results import ratio_text as ratio_text
from column1.port.common import flags

TOLERANCE_NOTE = "Below 1, but adequate by the 3% tolerance of the 1984 report."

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


def scope(standard: Standard) -> str:
    return basis_for(standard).description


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
    bars = f"{len(layout.bars)} #{layout.bar_size} {_PATTERNS[layout.pattern]}"
    return f"{size}, {bars}, {'spiral' if layout.spiral else 'tied'}"


def shared_findings(problem: ProblemAudit, *, met: bool = False) -> list[Shared]:
    """Each finding once, gravest first; or each rule that was met."""
    cases: dict[Finding, list[int]] = {}
    for case in problem.cases:
        for finding in case.rules_met if met else case.findings:
            cases.setdefault(finding, []).append(case.number)
    ordered = sorted(cases, key=lambda finding: list(Kind).index(finding.kind))
    everywhere = len(problem.cases)
    return [Shared(f, "" if len(cases[f]) == everywhere else case_list(cases[f])) for f in ordered]


def case_list(numbers: Sequence[int]) -> str:
    return f"case{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers))}"


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def tally(problems: Sequence[ProblemAudit]) -> str:
    cases = [case for problem in problems for case in problem.cases]
    verdicts = Counter(case.verdict for case in cases)
    parts = [f"{verdicts[v]:,} {v.replace('-', ' ')}" for v in Verdict if verdicts[v]]
    text = f"{count(len(cases), 'load case')} in {count(len(problems), 'problem')}"
    text += f": {', '.join(parts)}." if parts else "."
    if missed := sum(case.wrongly_accepted for case in cases):
        text += f" COLUMN1 accepted {missed:,} of the inadequate."
    if breaches := sum(problem.breaks_a_rule for problem in problems):
        text += f" A detailing rule is broken in {count(breaches, 'problem')}."
    if unfinished := sum(not problem.finished for problem in problems):
        text += f" {count(unfinished, 'problem')} could not finish."
    return text
