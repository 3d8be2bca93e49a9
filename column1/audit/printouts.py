"""Auditing a printout whose deck is lost, over every deck that could have printed it."""

from collections.abc import Iterator
from dataclasses import replace

from column1.audit.case import audit_case
from column1.audit.codes import Basis
from column1.audit.corners import Corner, ShortCorners
from column1.audit.dead_shares import by_dead_share
from column1.audit.results import CaseAudit, Finding, Kind, ProblemAudit, Verdict
from column1.audit.roundings import LongCorners
from column1.audit.sections import Sections, Settled, settle
from column1.audit.spread import Spread, missing_fact
from column1.audit.units import units_of
from column1.devices.text import Source
from column1.facts import NO_FACTS, Facts
from column1.job import Options
from column1.notices import Notify
from column1.port.added.results import LoadCase, Problem
from column1.port.common import flags
from column1.recover.api import recovery
from column1.recover.openings import Opening, openings
from column1.recover.page import Block
from column1.recover.pieces import continues
from column1.recover.rebuild import Rebuilt
from column1.recover.report import place_text, suspicion
from column1.recover.trials import Trials
from column1.scan.api import PageProgress

_OF_A_SHORT_PAGE = (
    "The deck is lost, so every deck that prints this page is judged, and the worst is shown.",
    "Live load adds to dead load at each end, and does not relieve it.",
    "The bars and the size are as printed, whatever was entered, and the bars do not overlap.",
    "Strengths, and sizes in round figures, are exact.",
)
_OF_A_UNIAXIAL_PAGE = "There is no moment about y, and the page does not say how that axis is held."
_OF_A_LONG_PAGE = (
    "The deck is lost. The page echoes it, and the worst rounding of its loads is shown.",
    "A load that is echoed as 0 is exactly 0.",
)


def audit_printout(
    source: Source,
    basis: Basis,
    options: Options,
    facts: Facts = NO_FACTS,
    notify: Notify | None = None,
    *,
    working: bool = False,
    progress: PageProgress | None = None,
) -> Iterator[ProblemAudit]:
    """Text or a scan. A file with no whole problem in it raises InputError."""
    found, problems = recovery(source, options, facts, notify, progress)
    sections = Sections()
    for rebuilt in problems:
        problem = rebuilt.printed.problem if rebuilt.printed else None
        auditor = _PageAuditor(rebuilt, basis, options, facts, working)
        yield ProblemAudit(
            number=rebuilt.number,
            heading=rebuilt.result.heading,
            design_code=problem.code if problem else None,
            units=problem.units if problem else None,
            finished=bool(problem and problem.finished and not rebuilt.foreign),
            cases=tuple(auditor.cases(problem, sections)) if problem else (),
            notices=tuple(each for each in found.notices if each.problem == rebuilt.number),
            printout=rebuilt.piece.text,
            source=source.name,
        )


class _PageAuditor:
    def __init__(
        self, rebuilt: Rebuilt, basis: Basis, options: Options, facts: Facts, working: bool
    ) -> None:
        self._rebuilt, self._basis, self._options = rebuilt, basis, options
        self._facts, self._working = facts, working
        self._reprinted = rebuilt.lacks_history or (
            rebuilt.matched and not rebuilt.result.differences
        )

    def cases(self, problem: Problem, sections: Sections) -> Iterator[CaseAudit]:
        assert problem.code
        page, units, cards = self._rebuilt.page, units_of(problem.code), self._rebuilt.cards
        opened: list[Opening] = []
        section = problem.cases[0].section if problem.cases else None
        if cards and section and self._reprinted and not page.long:
            trials = Trials(self._options, float("inf"))
            opened = list(openings(page, cards, section, self._facts, trials))
            opened = opened[-len(problem.cases) :]
        for n, case in enumerate(problem.cases):
            settled = sections.of(problem, case)
            if not self._reprinted:
                unchecked = audit_case(case, self._not_reprinted(), units, self._basis)
                yield _as_printed(unchecked, self._rebuilt.piece.page.cases[n])
            elif isinstance(settled, Finding):
                yield audit_case(case, settled, units, self._basis)
            elif page.long:
                yield self._over(LongCorners(page.cases[n], case.inputs), problem, case, settled)
            else:
                factors, _ = self._basis.member.COMBINATIONS
                corners = ShortCorners(opened[n], case.inputs, self._facts, factors)
                yield self._over(corners, problem, case, settled)

    def _over(
        self,
        corners: ShortCorners | LongCorners,
        problem: Problem,
        case: LoadCase,
        settled: Settled,
    ) -> CaseAudit:
        def judge(corner: Corner, *, shown: bool = False) -> CaseAudit:
            assert problem.code
            section: Settled | Finding = settled
            if corner.section:
                section = settle(problem, _with_section(settled.origin, corner))
            changed, units = replace(case, inputs=corner.inputs), units_of(problem.code)
            worked = shown and self._working
            return audit_case(changed, section, units, self._basis, explained=shown, worked=worked)

        spread = Spread.of(corners, judge)
        result = spread.summary(judge(spread.corners[0][0], shown=True))
        doubts = list(self._doubts(case))
        if len(spread.verdicts) > 1:
            request = missing_fact(spread, corners, judge)
            if request.name == "dead-load" and isinstance(corners, ShortCorners) and not doubts:
                message = f"{request.message} {by_dead_share(corners, judge)}"
                request = replace(request, message=message.rstrip())
            doubts.append(request)
        if doubts and result.verdict is not Verdict.INADEQUATE:
            result = replace(result, verdict=Verdict.NOT_CHECKED, within_tolerance=False)
            result = replace(result, settled_by=doubts[0].name)
        findings = sorted((*doubts, *result.findings), key=lambda each: list(Kind).index(each.kind))
        assumptions = (*self._assumptions(), *result.assumptions)
        return replace(result, findings=tuple(findings), assumptions=assumptions)

    def _not_reprinted(self) -> Finding:
        result = self._rebuilt.result
        if result.suspects:
            reason = f"One would if {suspicion(result.suspects[0])}. Look at the paper."
        else:
            reason = " ".join(map(place_text, (*result.differences, *result.doubts)[:1]))
        given = f" with {' '.join(self._facts.given)}" * bool(self._facts.given)
        message = f"No deck was found that reprints this page{given}. {reason}"
        return Finding("not-reprinted", Kind.DOUBT, message.strip())

    def _doubts(self, case: LoadCase) -> Iterator[Finding]:
        """Signs that the page allows more than the corners do."""
        piece, inputs = self._rebuilt.piece, case.inputs
        lines = {each.line for each in piece.unsure}
        lines |= {each.archived.line for each in self._rebuilt.result.doubts}
        if lines:
            places = ", ".join(map(str, sorted(lines)))
            reason = f"The reading of the scan is unsure on line{'s' * (len(lines) > 1)} {places}"
            advice = "Correct the text that `column1 scan` writes, and audit that."
            yield Finding("unsure-reading", Kind.DOUBT, f"{reason}. {advice}")
        if piece.page.long:
            return
        if continues(piece.page):
            reason = (
                "This problem keeps the section before it, but may have changed its lengths, "
                "which it does not print. Enter them in the recovered deck, and audit that."
            )
            yield Finding("lengths", Kind.DOUBT, reason)
        if any(axis.dead_top * axis.live_top < 0 for axis in (inputs.x, inputs.y)):
            reason = (
                "Only a dead moment greater than the printed one gives this magnifier, so the live "
                "load relieves it. Enter the dead load in the recovered deck, and audit that."
            )
            yield Finding("dead-load", Kind.DOUBT, reason)

    def _assumptions(self) -> Iterator[str]:
        page = self._rebuilt.page
        yield from _OF_A_LONG_PAGE if page.long else _OF_A_SHORT_PAGE
        if not page.long and "Y" not in page.axes:
            yield _OF_A_UNIAXIAL_PAGE
        if self._facts.given and not page.long:
            yield f"Supplied by the user: {' '.join(self._facts.given)}."
            if self._facts.dead_share is not None:
                yield "The moments have the same dead share as the axial load."


def _as_printed(audit: CaseAudit, printed: Block) -> CaseAudit:
    """With COLUMN1's answer taken from the page, since the nearest deck's is another."""
    verdicts = {"accepted": flags.Verdict.ADEQUATE, "rejected": flags.Verdict.NOT_ADEQUATE}
    verdict = None if "REFUSED" in printed else verdicts.get(str(printed.words.get("VERDICT")))
    return replace(
        audit,
        legacy_ratio=ratio.value if (ratio := printed.figures.get("RATIO")) else None,
        legacy_verdict=verdict or flags.Verdict.REFUSED,
        legacy_moments=None,
        legacy_pu=printed["PU"],
        pu=printed["PU"],
        defects=(),
        inputs=None,
    )


def _with_section(origin: LoadCase, corner: Corner) -> LoadCase:
    """The case that gave the section, with a corner's size, cover and tie."""
    entered = origin.inputs.entered_steel
    inputs = replace(origin.inputs, entered_steel=entered and replace(entered, lateral=0))
    assert origin.section and corner.section
    section = replace(corner.section, bars=origin.section.bars)
    return replace(origin, inputs=inputs, section=section)
