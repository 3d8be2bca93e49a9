"""One verdict from the audits of all the corners, and the fact that would settle a doubt."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from column1.audit.corners import Corner, ShortCorners
from column1.audit.results import CaseAudit, Finding, Kind, Verdict, ratio_text
from column1.audit.roundings import LongCorners
from column1.facts import option
from column1.recover.storey import storey_shares

Judge = Callable[[Corner], CaseAudit]

_REQUESTS = {
    "dead-load": f"the dead load: give its share of the factored load with {option('dead_share')}",
    "end-moment": "the smaller end moment: give its ratio to the larger with "
    f"{option('end_ratio')}",
    "unsupported-length": f"the unsupported length: give the length factor with {option('k')}",
    "cover": f"the cover: give it with {option('cover')}",
    "storey-loads": f"the storey's loads: give SPU / SPC with {option('storey_share')}",
    "exact-figures": "the loads before they were rounded for the page: enter them in the deck that "
    "`column1 recover` writes, and audit that",
}


class Spread(NamedTuple):
    """The corners of one load case, with their audits, worst first."""

    corners: list[tuple[Corner, CaseAudit]]

    @classmethod
    def of(cls, corners: ShortCorners | LongCorners, judge: Judge) -> "Spread":
        unique = dict.fromkeys((*corners.weakest(), *corners.strongest()))
        return cls(sorted(((each, judge(each)) for each in unique), key=lambda each: each[1].rank))

    @property
    def verdicts(self) -> set[Verdict]:
        return {audit.verdict for _, audit in self.corners}

    @property
    def verdict(self) -> Verdict:
        return self.verdicts.pop() if len(self.verdicts) == 1 else Verdict.NOT_CHECKED

    @property
    def ratios(self) -> tuple[float, float] | None:
        """A corner that has no ratio, as when its bars overlap, counts as 0."""
        found = [audit.exact_ratio for _, audit in self.corners]
        ratios = [ratio or 0.0 for ratio in found]
        return None if {*found} == {None} else (min(ratios), max(ratios))

    @property
    def width(self) -> float:
        low, high = self.ratios or (0, 0)
        return high - low

    def summary(self, worst: CaseAudit) -> CaseAudit:
        """`worst` is the fuller audit of the first corner."""
        everywhere = set.intersection(
            *({(f.name, f.kind) for f in audit.findings} for _, audit in self.corners)
        )
        findings = [
            self._qualified(finding, (finding.name, finding.kind) in everywhere)
            for finding in worst.findings
        ]
        return replace(
            worst,
            verdict=self.verdict,
            within_tolerance=worst.within_tolerance and self.verdict is Verdict.ADEQUATE,
            findings=tuple(findings),
            ratio_range=self.ratios,
        )

    def _qualified(self, finding: Finding, everywhere: bool) -> Finding:
        if finding.kind is not Kind.FAILURE and (everywhere or finding.kind is not Kind.DOUBT):
            return finding
        kind = finding.kind if self.verdict is Verdict.INADEQUATE else Kind.DOUBT
        message = f"With the worst deck that the page allows: {finding.message}"
        return Finding(finding.name, kind, message)


def missing_fact(spread: Spread, corners: ShortCorners | LongCorners, judge: Judge) -> Finding:
    """For corners that disagree. Each fact is supposed in turn, at its extremes."""
    scores = {"exact-figures": (0.0, -0.9 * spread.width)}
    for name, supposed in _suppositions(corners) if isinstance(corners, ShortCorners) else ():
        spreads = [Spread.of(each, judge) for each in supposed]
        decided = sum(each.verdict is not Verdict.NOT_CHECKED for each in spreads) / len(spreads)
        scores[name] = decided, -sum(each.width for each in spreads) / len(spreads)
    # Where several would do, the one that an engineer is likeliest to find is asked for.
    name = max((name for name in _REQUESTS if name in scores), key=lambda name: scores[name][0])
    if not scores[name][0]:
        name = max(scores, key=lambda name: scores[name][1])
    low, high = map(ratio_text, spread.ratios or (None, None))
    ratios = f"an exact ratio of {low}" if low == high else f"exact ratios from {low} to {high}"
    settles = "settle it" if scores[name][0] or name == "exact-figures" else "narrow that most"
    message = (
        f"The decks that print this page have {ratios}, and no one verdict. What would {settles} "
        f"is {_REQUESTS[name]}."
    )
    return Finding(name, Kind.DOUBT, message)


def _suppositions(corners: ShortCorners) -> Iterator[tuple[str, list[ShortCorners]]]:
    opening, facts = corners.opening, corners.facts
    allowed = [list(ends.allowed(facts)) for ends in opening.ends.values()]

    def supposing(name: str, *values: float) -> list[ShortCorners]:
        return [corners._replace(facts=facts._replace(**{name: value})) for value in {*values}]

    if facts.dead_share is None:
        least = max(min((creeps.low for _, creeps in each), default=0.0) for each in allowed)
        yield "dead-load", supposing("dead_share", least, max(least, 0.5), 1.0)
    if facts.end_ratio is None and (ratios := [r for each in allowed for r, _ in each if r]):
        yield "end-moment", supposing("end_ratio", min(ratios), max(ratios))
    if facts.k is None and not all(ends.braced for ends in opening.ends.values()):
        yield "unsupported-length", supposing("k", 1.0, 2.0)
    if facts.cover is None:
        each = (opening._replace(sections=(section,)) for section in opening.sections)
        yield "cover", [corners._replace(opening=one) for one in each]
    if len(shares := storey_shares(opening.page, facts, opening.swaying)) > 1:
        yield "storey-loads", supposing("storey_share", *(span.high for span in shares))
