"""The phrases that the terminal and the HTML report share."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from column1.audit import codes
from column1.audit.layout import Layout
from column1.audit.results import CaseAudit, Finding, Kind, ProblemAudit, Standard, Verdict
from column1.port.common import flags

TOLERANCE_NOTE = "Below 1, but adequate by the 3% tolerance of the 1984 report."

_SCOPES = {
    Standard.AS_DESIGNED: "Rechecked by exact mechanics, to the rules that COLUMN1 was following.",
    Standard.ACI_318_19: "ACI 318-19 for section strength only, with no 3% tolerance. Load "
    "factors, minimum eccentricity and slenderness remain those of 1984; detailing is not checked.",
}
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
    return _SCOPES[standard]


def ratio_text(ratio: float | None) -> str:
    """Three decimals, never rounded up to a limit that the ratio does not reach."""
    if ratio is None:
        return "-"
    for limit in (codes.TOLERANCE, 1.0):
        if limit - 0.001 < ratio < limit:
            return f"{limit - 0.001:.3f}"
    return f"{ratio:.3f}" if abs(ratio) < 1000 else f"{ratio:.2g}"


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
