"""One load case, from its cards to its verdict."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from column1.audit import codes, gaps
from column1.audit.codes import Rules
from column1.audit.detailing import detailing, soundness
from column1.audit.results import AxisCheck, Capacity, CaseAudit, Finding, Kind, Standard, Verdict
from column1.audit.sections import Settled
from column1.audit.slenderness import Member, factored, has_length, has_moments
from column1.audit.strength import Strength
from column1.audit.wording import ratio_text
from column1.port.added.results import LoadCase
from column1.port.common.flags import Bending
from column1.section import SectionError


def audit_case(
    case: LoadCase, settled: Settled | Finding, rules: Rules, standard: Standard
) -> CaseAudit:
    """`settled` is the section, or the reason that there is none."""
    result = _unchecked(case)
    if isinstance(settled, Finding):
        return _judged(result, [settled], standard)

    layout = settled.layout
    materials = codes.materials_of(case.inputs.materials, rules, standard)
    result = replace(result, section=layout, materials=materials)
    findings = list(soundness(layout, settled.origin, rules))
    if standard is Standard.AS_DESIGNED:
        findings += detailing(layout, settled.origin, materials, rules)
    if layout.fits and layout.embedded:
        member = Member(case.inputs, layout, materials, rules)
        try:
            result, findings = _solved(result, findings, case, member, standard)
        except SectionError as error:
            findings.append(Finding("unsolved", Kind.DOUBT, f"No exact answer: {error}."))
    return _judged(result, findings, standard)


def _unchecked(case: LoadCase) -> CaseAudit:
    moments = None
    if case.x and case.x.design_moment is not None:
        moments = case.x.design_moment, (case.y and case.y.design_moment) or 0.0
    return CaseAudit(
        number=case.number,
        task=case.task,
        legacy_ratio=case.ratio,
        legacy_verdict=case.verdict,
        exact_ratio=None,
        verdict=Verdict.NOT_CHECKED,
        within_tolerance=False,
        findings=(),
        defects=case.defects,
        pu=factored(case.inputs, case.inputs.dead_load, case.inputs.live_load),
        legacy_moments=moments,
    )


def _judged(result: CaseAudit, findings: list[Finding], standard: Standard) -> CaseAudit:
    kinds, ratio = {finding.kind for finding in findings}, result.exact_ratio
    if Kind.FAILURE in kinds:
        verdict = Verdict.INADEQUATE
    elif Kind.DOUBT in kinds or ratio is None or not ratio >= codes.least_ratio(standard):
        verdict = Verdict.NOT_CHECKED
    else:
        verdict = Verdict.ADEQUATE
    ordered = sorted(dict.fromkeys(findings), key=lambda finding: list(Kind).index(finding.kind))
    return replace(
        result,
        verdict=verdict,
        within_tolerance=verdict is Verdict.ADEQUATE and ratio is not None and ratio < 1,
        findings=tuple(finding for finding in ordered if finding.kind is not Kind.MET),
        rules_met=tuple(finding for finding in ordered if finding.kind is Kind.MET),
    )


class _Demand(NamedTuple):
    """The design moments about both axes."""

    member: Member
    x: AxisCheck
    y: AxisCheck | None  # None if the deck says nothing about y

    def capacity(self, strength: Strength) -> Capacity | None:
        """None if the column is unstable, and so has no design moment."""
        inputs, pu = self.member.inputs, self.member.pu
        mx, my = self.x.design_moment, self.y.design_moment if self.y else 0.0
        if mx is None or my is None:
            return None
        if inputs.bending is Bending.BIAXIAL or has_moments(inputs.y) or not my:
            return strength.along(pu, mx, my)
        # All that bends a uniaxial column about y is the minimum eccentricity, which acts alone.
        each = strength.along(pu, mx, 0.0), strength.along(pu, 0.0, my)
        return min(each, key=lambda capacity: capacity.ratio)


def _ratio(capacity: Capacity | None) -> float:
    """As the load nears the critical one the design moment grows without limit, so this is 0."""
    return capacity.ratio if capacity else 0.0


def _solved(
    result: CaseAudit, findings: list[Finding], case: LoadCase, member: Member, standard: Standard
) -> tuple[CaseAudit, list[Finding]]:
    inputs, layout, rules = member.inputs, member.layout, member.rules
    uses_y = inputs.bending is Bending.BIAXIAL or has_length(inputs.y) or has_moments(inputs.y)
    y = member.bend("y", inputs.y) if uses_y else None
    demand = _Demand(member, member.bend("x", inputs.x), y)
    strength = Strength(layout, member.materials, rules, standard)
    capacity = as_designed = demand.capacity(strength)
    findings = [*findings, *_stability(demand, strength, capacity, standard)]

    # A gap is explained under the rules that COLUMN1 was following, whichever code is asked for.
    if capacity and standard is not Standard.AS_DESIGNED:
        old = codes.materials_of(inputs.materials, rules, Standard.AS_DESIGNED)
        as_designed = demand.capacity(Strength(layout, old, rules, Standard.AS_DESIGNED))
    if as_designed:
        findings += _omissions(member, as_designed)
    findings = gaps.explain(case, _ratio(as_designed), layout, (demand.x, y), findings)
    if capacity and as_designed and capacity is not as_designed:
        reason = (
            f"Under ACI 318-19 phi is {capacity.phi:.2f}"
            f"{', and the axial ceiling governs' * capacity.ceiling_governs}. As designed, phi is "
            f"{as_designed.phi:.2f} and the exact ratio is {ratio_text(as_designed.ratio)}."
        )
        findings.append(Finding("later-code", Kind.GAP, reason))
    if capacity and capacity.ratio < codes.least_ratio(standard):
        limit = "The axial ceiling is" if capacity.ceiling_governs else "The section carries"
        reason = f"{limit} {ratio_text(capacity.ratio)} times the design load."
        findings.append(Finding("strength", Kind.FAILURE, reason))
    solved = replace(result, exact_ratio=_ratio(capacity), x=demand.x, y=y, capacity=capacity)
    return solved, findings


def _omissions(member: Member, capacity: Capacity) -> Iterator[Finding]:
    """What governs here, and COLUMN1 never looks at."""
    if capacity.ceiling is not None and capacity.ceiling_governs:
        reason = (
            f"ACI's ceiling on axial load, {member.rules.force(capacity.ceiling)}, governs. "
            "COLUMN1 does not apply it."
        )
        yield Finding("no-axial-cap", Kind.GAP, reason)
    if member.inputs.bending is Bending.UNIAXIAL and capacity.my:
        what = "moments about y are included" if capacity.mx else "restraint about y governs"
        yield Finding(
            "weak-axis", Kind.GAP, f"The cards' {what}. A uniaxial run ignores that axis."
        )


def _stability(
    demand: _Demand, strength: Strength, capacity: Capacity | None, standard: Standard
) -> Iterator[Finding]:
    member, inputs = demand.member, demand.member.inputs
    if member.pu <= 0:
        reason = (
            "The column is in tension, which the report's rules and splices do not cover. "
            "The exact ratio is that of the section alone."
        )
        yield Finding("tension", Kind.DOUBT, reason)
        return
    yield from member.stability("x", demand.x)
    if not has_length(inputs.x):
        reason = "The deck gives no effective length about x, so the column is taken as short."
        yield Finding("no-length", Kind.DOUBT, reason)
    if not (demand.y and has_length(inputs.y)):
        yield _undescribed_axis(demand, strength, _ratio(capacity), standard)
        return
    yield from member.stability("y", demand.y)
    if inputs.bending is Bending.UNIAXIAL and demand.y.design_moment is None:
        reason = "The cards describe the y axis, but a uniaxial run ignores it."
        yield Finding("weak-axis", Kind.GAP, reason)


def _undescribed_axis(
    demand: _Demand, strength: Strength, ratio: float, standard: Standard
) -> Finding:
    """Try the column held about y as it is about x. A guess can cast doubt, but cannot condemn."""
    member, x, y = demand.member, demand.member.inputs.x, demand.member.inputs.y
    held = replace(
        y, braced=x.braced, k=y.k if y.k > 0 else x.k, length=y.length if y.length > 0 else x.length
    )
    check = member.bend("y", held)
    unknown = "The deck gives no effective length about y."
    if check.slenderness is None or check.effective_length is None:
        return Finding("weak-axis", Kind.NOT_CHECKED, unknown)
    start = f"{unknown} Held as about x ({member.rules.length(check.effective_length)}), the column"
    if check.critical_load is None:
        return Finding("weak-axis", Kind.NOT_CHECKED, f"{start} would be short about y.")

    guessed = _ratio(demand._replace(y=check).capacity(strength))
    if member.pu >= check.critical_load:
        loads = f"{member.rules.force(check.critical_load)}, under {member.rules.force(member.pu)}"
        outcome = f"would buckle about y at {loads}"
    elif check.magnifier is None:
        outcome = "would be slender about y, in a storey that is not shown to be stable"
    elif check.slenderness > codes.GREATEST_SLENDERNESS:
        outcome = f"would have a kl/r of {check.slenderness:.0f} about y"
    elif guessed < min(ratio, codes.least_ratio(standard)):
        outcome = f"would have an exact ratio of only {ratio_text(guessed)}"
    else:
        effect = "would not govern" if guessed >= ratio else f"would give {ratio_text(guessed)}"
        return Finding("weak-axis", Kind.NOT_CHECKED, f"{start}'s y axis {effect}.")
    return Finding("weak-axis", Kind.DOUBT, f"{start} {outcome}. Find out how it is held.")
