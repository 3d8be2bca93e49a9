"""One load case, from its cards to its verdict."""

from dataclasses import replace

from column1.audit import entries, gaps
from column1.audit.assumptions import assumptions
from column1.audit.calculation import working
from column1.audit.codes import AS_DESIGNED, Basis
from column1.audit.demand import Outcome, outcome_of
from column1.audit.detailing import Detailer
from column1.audit.doubts import missing_lengths, near_misses
from column1.audit.member import Member, load_of_1984
from column1.audit.results import CaseAudit, Finding, Kind, Materials, Scope, Verdict, ratio_text
from column1.audit.sections import Settled
from column1.audit.soundness import soundness
from column1.audit.stability import beyond_the_method, failures
from column1.audit.strength import Strength
from column1.audit.units import UnitSystem
from column1.port.added.results import LoadCase

_GRAVITY = {kind: place for place, kind in enumerate(Kind)}


def audit_case(
    case: LoadCase,
    settled: Settled | Finding,
    units: UnitSystem,
    basis: Basis,
    *,
    explained: bool = True,
    worked: bool = False,
) -> CaseAudit:
    """`settled` is the section, or the reason that there is none.

    `explained` adds why COLUMN1's answer differs, and `worked` the lines of the calculation.
    Neither changes the ratio or the verdict.
    """
    result = _unchecked(case)
    origin = case if isinstance(settled, Finding) else settled.origin
    findings = list(entries.implausible(case, origin, units))
    if isinstance(settled, Finding):
        return _judged(result, [settled, *findings], basis)
    member = Member(case.inputs, settled.layout, units, basis.member)
    try:
        findings += entries.contradictions(origin, units)
        if not findings and "doubtful-input" in case.defects:  # an entry that COLUMN1 dropped
            reason = "An entry is implausible, and COLUMN1 took its default in place of it."
            findings.append(Finding("doubtful-input", Kind.DOUBT, reason))
        findings += _of_section(member, origin, basis)
        strength = Strength(member.layout, case.inputs.materials, units, basis.section)
        result = replace(result, section=member.layout, materials=_materials(member, strength))
        if member.layout.fits and member.layout.embedded:
            outcome = outcome_of(member, strength)
            findings += _of_member(outcome, strength)
            if explained:
                findings = _explained(case, outcome, basis, findings)
            result = _solved(result, outcome, strength, worked)
    except (ArithmeticError, ValueError) as error:  # Absurd figures; a SectionError is one too.
        findings.append(Finding("unsolved", Kind.DOUBT, f"No exact answer: {error}."))
    return _judged(result, findings, basis)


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
        pu=load_of_1984(case.inputs),
        legacy_moments=moments,
        legacy_pu=load_of_1984(case.inputs),
        inputs=case.inputs,
    )


def _materials(member: Member, strength: Strength) -> Materials:
    """The material card, with the concrete's modulus and stress block worked out afresh."""
    card = member.inputs.materials
    modulus = member.code.concrete_modulus(card.density, card.fc, member.units.metric)
    beta1 = strength.stresses.beta1
    return Materials(card.fc, card.fy, card.lateral_fy, modulus, card.steel_modulus, beta1)


def _of_section(member: Member, origin: LoadCase, basis: Basis) -> list[Finding]:
    """A check of the section alone leaves out detailing, unless its strength rests on it."""
    detailing = Detailer(member, origin).findings()
    kept = (f for f in detailing if basis.scope is Scope.MEMBER or f.kind is Kind.DOUBT)
    return [*soundness(member.layout, origin, member.units), *kept]


def _of_member(outcome: Outcome, strength: Strength) -> list[Finding]:
    found = [*failures(outcome, strength), *beyond_the_method(outcome)]
    found += missing_lengths(outcome, strength)
    if not outcome.fails(strength.code.LEAST_RATIO):
        found += near_misses(outcome, strength)
    return found


def _explained(
    case: LoadCase, outcome: Outcome, basis: Basis, findings: list[Finding]
) -> list[Finding]:
    """A gap is explained under the rules that COLUMN1 followed, whatever code was asked for."""
    if basis.section is AS_DESIGNED.section:
        return gaps.explain(case, outcome, findings)
    member = outcome.member._replace(code=AS_DESIGNED.member)
    strength = Strength(member.layout, case.inputs.materials, member.units, AS_DESIGNED.section)
    old = outcome_of(member, strength)
    findings = gaps.explain(case, old, findings)
    if outcome.capacity or old.capacity:
        reason = f"As designed, the exact ratio is {ratio_text(old.ratio)}"
        reason += f", with a phi of {old.capacity.phi:.2f}." if old.capacity else "."
        if now := outcome.capacity:
            phi = "each material has its own factor" if now.phi == 1 else f"phi is {now.phi:.2f}"
            ceiling = ", and the axial ceiling governs" * now.ceiling_governs
            reason = f"Under {basis.section.TITLE} {phi}{ceiling}. {reason}"
        findings.append(Finding("later-code", Kind.GAP, reason))
    return findings


def _solved(result: CaseAudit, outcome: Outcome, strength: Strength, worked: bool) -> CaseAudit:
    governing = outcome.governing
    return replace(
        result,
        exact_ratio=outcome.ratio,
        pu=governing.loads.pu,
        x=governing.x.check,
        y=governing.y.check,
        capacity=outcome.capacity,
        combination=str(governing.loads.combination),
        assumptions=tuple(assumptions(outcome, strength)),
        working=working(outcome, strength) if worked else None,
    )


def _judged(result: CaseAudit, findings: list[Finding], basis: Basis) -> CaseAudit:
    kinds, ratio = {finding.kind for finding in findings}, result.exact_ratio
    if Kind.FAILURE in kinds:
        verdict = Verdict.INADEQUATE
    elif Kind.DOUBT in kinds or ratio is None or not ratio >= basis.section.LEAST_RATIO:
        verdict = Verdict.NOT_CHECKED
    else:
        verdict = Verdict.ADEQUATE
    ordered = sorted(dict.fromkeys(findings), key=lambda finding: _GRAVITY[finding.kind])
    return replace(
        result,
        verdict=verdict,
        within_tolerance=verdict is Verdict.ADEQUATE and ratio is not None and ratio < 1,
        findings=tuple(finding for finding in ordered if finding.kind is not Kind.MET),
        rules_met=tuple(finding for finding in ordered if finding.kind is Kind.MET),
    )
