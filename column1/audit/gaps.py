"""Why the 1984 answer and the exact one differ. Nothing here changes a ratio or a verdict."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from column1.audit.codes.as_designed import LEAST_RATIO
from column1.audit.demand import Demand, Outcome
from column1.audit.layout import Layout
from column1.audit.member import has_moments
from column1.audit.notices import is_unsafe
from column1.audit.results import Finding, Kind
from column1.audit.units import FORCE_UNIT
from column1.port.added.defects import DEFECTS
from column1.port.added.results import LoadCase
from column1.port.common.flags import Bending, Method, Pattern, Verdict

_AGREEMENT = 0.03
# Defects that make COLUMN1 understate a strength, and those that can move it either way.
_CAUTIOUS = ("contour-rejects", "double-curvature")
_EITHER_WAY = ("stale-steel", "tension", "circle-in-oblong")
# The run can only guess at these, and the audit has findings of its own about them.
_OWN = ("weak-axis", "sway-member", "dead-alone", "doubtful-input")


def overstatement(case: LoadCase, exact: float) -> int:
    """1 if COLUMN1 claimed more than the exact ratio, -1 if less, and 0 if the two agree."""
    if case.ratio is not None:
        if abs(case.ratio - exact) <= _AGREEMENT * exact:
            return 0
        return 1 if case.ratio > exact else -1
    if case.verdict is Verdict.REFUSED:
        return 0
    return (case.verdict is Verdict.ADEQUATE) - (exact >= LEAST_RATIO)


def explain(case: LoadCase, outcome: Outcome, own: Sequence[Finding]) -> list[Finding]:
    """The audit's `own` findings, and whatever else accounts for the as-designed `outcome`."""
    exact, layout, own = outcome.ratio, outcome.member.layout, [*own, *_omissions(outcome, own)]
    sign = overstatement(case, exact)
    if not sign:
        found = [replace(f, kind=Kind.NOTE) if f.kind is Kind.GAP else f for f in own]
        return [*found, *_without_gap(case, exact)]
    causes = [name for name in case.defects if _moves(name, sign) and name not in _OWN]
    named = {finding.name for finding in own}
    found = [Finding(n, Kind.GAP, DEFECTS[n].explanation) for n in causes if n not in named]
    own = [_with_cause(f) if f.name in causes and f.kind is Kind.FAILURE else f for f in own]
    unstable = exact == 0
    if not unstable and not {"beta-d", "creep", "double-curvature", "tension"} & set(causes):
        found += _magnifiers(case, outcome.demands[0], sign)
    if sign < 0 and layout.pattern is Pattern.CIRCLE and not layout.circular:
        reason = "COLUMN1 analyses a circle of bars in a round section, and so loses the corners."
        found.append(Finding("square-as-circle", Kind.GAP, reason))
    if not (causes or found or unstable or any(finding.kind is Kind.GAP for finding in own)):
        found.append(_approximation(case, layout, sign))
    return [*own, *found]


def _omissions(outcome: Outcome, own: Sequence[Finding]) -> Iterator[Finding]:
    """What governs here, and COLUMN1 never looks at."""
    member, demand, capacity = outcome.member, outcome.governing, outcome.capacity
    if capacity and capacity.ceiling is not None and capacity.ceiling_governs:
        reason = (
            f"ACI's ceiling on axial load, {member.units.force(capacity.ceiling)}, governs. "
            "COLUMN1 does not apply it."
        )
        yield Finding("no-axial-cap", Kind.GAP, reason)
    if demand is not outcome.demands[0]:
        reason = "Dead load alone governs. COLUMN1 always takes the live load to be present."
        yield Finding("dead-alone", Kind.GAP, reason)
    bowed = [check for _, check in demand.axes if check.braced is False and check.braced_magnifier]
    governs = any((check.braced_magnifier or 1) > (check.sway_magnifier or 1) for check in bowed)
    if governs and all(finding.name != "sway-member" for finding in own):
        reason = (
            "The column bends more between its ends than the storey sways. COLUMN1 ignores that."
        )
        yield Finding("sway-member", Kind.GAP, reason)
    doubted = any(f.name == "weak-axis" and f.kind is Kind.DOUBT for f in own)
    if member.inputs.bending is Bending.UNIAXIAL and not doubted:
        ignored = "A uniaxial run ignores that axis."
        if has_moments(member.inputs.y):
            reason = f"The cards' moments about y are included. {ignored}"
            yield Finding("weak-axis", Kind.GAP, reason)
        elif capacity and capacity.my:
            reason = f"The least eccentricity about y governs. {ignored}"
            yield Finding("weak-axis", Kind.GAP, reason)
        elif demand.y.check.design_moment is None:
            yield Finding("weak-axis", Kind.GAP, f"The cards describe the y axis. {ignored}")


def _with_cause(finding: Finding) -> Finding:
    explanation = DEFECTS[finding.name].explanation
    return replace(finding, message=f"{finding.message} In COLUMN1: {explanation}")


def _moves(name: str, sign: int) -> bool:
    return name in _EITHER_WAY or (is_unsafe(name) if sign > 0 else name in _CAUTIOUS)


def _without_gap(case: LoadCase, exact: float) -> Iterator[Finding]:
    if case.method is Method.LOAD_CONTOUR:
        reason = "COLUMN1's test ignores the size of the moments; its verdict happens to be right."
        if case.verdict is Verdict.ADEQUATE:
            yield Finding("contour-accepts", Kind.GAP, reason)
        else:
            yield Finding("contour-rejects", Kind.NOTE, reason)
    elif case.ratio is not None and (case.ratio >= LEAST_RATIO) != (exact >= LEAST_RATIO):
        reason = f"The ratios agree within {_AGREEMENT:.0%}, but lie either side of {LEAST_RATIO}."
        yield Finding("borderline", Kind.GAP, reason)
        if case.method is Method.BRESLER:
            yield _reciprocal_load()


def _magnifiers(case: LoadCase, demand: Demand, sign: int) -> Iterator[Finding]:
    for (name, new), old in zip(demand.axes, (case.x, case.y), strict=True):
        if not (old and old.design_moment and new.design_moment):
            continue
        if sign * (new.design_moment / old.design_moment - 1) > _AGREEMENT:
            reason = (
                f"The design moment about {name} is {new.design_moment:.0f} (magnifier "
                f"{new.magnifier or 1:.2f}); COLUMN1 used {old.design_moment:.0f} "
                f"({old.magnifier or 1:.2f})."
            )
            yield Finding("design-moment", Kind.GAP, reason)


def _approximation(case: LoadCase, layout: Layout, sign: int) -> Finding:
    """What is left when no defect is to blame."""
    if case.method is Method.BRESLER:
        return _reciprocal_load()
    if case.pu * FORCE_UNIT < 0.1 * case.inputs.materials.fc * layout.area:
        reason = (
            "COLUMN1 raises phi for the low applied load, and keeps it all the way to the "
            "capacity. The exact ratio has the phi of the load at failure."
        )
        return Finding("raised-phi", Kind.GAP, reason)
    x = case.x
    if x and x.design_moment and x.axial_capacity and x.moment_capacity:
        share = (x.moment_capacity / x.axial_capacity) / (x.design_moment / case.pu)
        if sign * (1 - share) > 0.01:
            reason = (
                "COLUMN1 stops its search for the neutral axis early. Its capacity is the one at "
                f"{share:.2f} times the load's eccentricity."
            )
            return Finding("coarse-search", Kind.GAP, reason)
    return Finding("unexplained", Kind.GAP, "No defect in the catalogue accounts for the gap.")


def _reciprocal_load() -> Finding:
    reason = "COLUMN1 combines the two axes by Bresler's reciprocal load, which is approximate."
    return Finding("reciprocal-load", Kind.GAP, reason)
