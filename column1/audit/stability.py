"""Does the member stand, and carry its design loads? The failures, and what the deck lacks."""

import math
from collections.abc import Iterator

from column1.audit.demand import Demand, Outcome, outcome_of
from column1.audit.member import Member, has_storey_loads, load_of_1984
from column1.audit.results import AxisCheck, Finding, Kind, ratio_text
from column1.audit.strength import Strength
from column1.audit.working import UNWRITTEN

Findings = Iterator[Finding]

_FIXED_ENDS = 0.5  # the least k of a column whose ends are held in place


def failures(outcome: Outcome, strength: Strength) -> Findings:
    """An unbraced column's k between its ends is not known, so it must fail with the least."""
    least = strength.code.LEAST_RATIO
    if not outcome.fails(least):
        return
    certain = outcome
    if any(bows_unbraced(check) for demand in outcome.demands for _, check in demand.axes):
        certain = outcome_of(outcome.member._replace(k_between_ends=_FIXED_ENDS), strength)
        if certain.ratio > outcome.ratio or not certain.fails(least):
            yield _between_ends(outcome, certain)
    for demand in certain.demands:
        if not demand.stable:
            yield from _unstable(certain.member, demand)
            return
    for demand, name, magnifier in certain.overmagnified():
        reason = (
            f"Under {demand.loads.combination}, slenderness raises the moment about {name} "
            f"{magnifier:.2f} times. The code allows {outcome.member.code.GREATEST_MAGNIFIER:g}."
        )
        yield Finding("second-order-limit", Kind.FAILURE, reason)
    if certain.capacity and certain.ratio < least:
        limit = (
            "The axial ceiling is" if certain.capacity.ceiling_governs else "The section carries"
        )
        reason = f"{limit} {ratio_text(certain.ratio)} times the design load"
        if not certain.governing.loads.combination.live:
            reason += f", under dead load alone ({certain.governing.loads.combination})"
        yield Finding("strength", Kind.FAILURE, f"{reason}{_even_if_fixed(certain.member)}.")


def bows_unbraced(check: AxisCheck) -> bool:
    """Whether an unbraced column is slender enough to be magnified between its own ends."""
    return check.braced is False and check.braced_magnifier != 1


def _even_if_fixed(member: Member) -> str:
    return ", even with its ends fixed" if member.k_between_ends == _FIXED_ENDS else ""


def _between_ends(pinned: Outcome, fixed: Outcome) -> Finding:
    if pinned.ratio:
        name, result = "sway-member", f"its ratio is {ratio_text(pinned.ratio)}"
        if worst := max((magnifier for _, _, magnifier in pinned.overmagnified()), default=None):
            result += f", and its magnifier {worst:.2f}"
    else:
        name, result = "member-buckling", "it buckles"
    reason = (
        "An unbraced column also bends between its own ends, and the deck gives no k for that. "
        f"With k = 1 {result}; with k = {_FIXED_ENDS} the ratio is {ratio_text(fixed.ratio)}."
    )
    return Finding(name, Kind.DOUBT, reason)


def _unstable(member: Member, demand: Demand) -> Findings:
    force, inputs, loads = member.units.force, member.inputs, demand.loads
    for name, check in demand.axes:
        if check.design_moment is not None:
            continue
        if check.braced_magnifier is None and check.critical_load:
            fixed = "" if check.braced else _even_if_fixed(member)
            reason = (
                f"The column buckles about {name}{fixed}: its critical load, with phi, is "
                f"{force(check.critical_load)}, under a load of {force(loads.pu)}."
            )
            yield Finding(f"{name}-buckling", Kind.FAILURE, reason)
        if not check.braced and check.sway_magnifier is None and has_storey_loads(inputs):
            phi = member.code.stiffness_factor(member.layout.confined, UNWRITTEN)
            reason = (
                f"The storey is unstable about {name}: it carries "
                f"{force(loads.storey_share * inputs.storey_load)}, and its critical load, with "
                f"phi, is {force(phi * inputs.storey_critical_load)}."
            )
            yield Finding(f"{name}-sway", Kind.FAILURE, reason)


def beyond_the_method(outcome: Outcome) -> Findings:
    """Where the moment magnifier has too little to go on, or does not apply."""
    member, full = outcome.member, outcome.demands[0]
    if full.loads.pu <= 0 or outcome.demands[-1].loads.pu < 0:
        when = " under dead load alone" * (full.loads.pu > 0)
        reason = (
            f"The column is in tension{when}, which the rules for columns and their splices do not "
            "cover. The exact ratio is that of the section alone."
        )
        yield Finding("tension", Kind.DOUBT, reason)
    for name, check in full.axes:
        if check.slenderness is None:
            continue
        if not check.braced:
            yield from _storey_loads(member, name, short=check.sway_magnifier == 1)
        if check.slenderness > (greatest := member.code.GREATEST_SLENDERNESS):
            reason = (
                f"kl/r about {name} is {check.slenderness:.0f}. Above {greatest:g} a magnifier is "
                "not enough, and a second-order analysis is needed."
            )
            yield Finding("very-slender", Kind.DOUBT, reason)


def _storey_loads(member: Member, name: str, *, short: bool) -> Findings:
    inputs, own = member.inputs, load_of_1984(member.inputs)
    if short:
        phi = member.code.stiffness_factor(member.layout.confined, UNWRITTEN)
        if has_storey_loads(inputs) and inputs.storey_load >= phi * inputs.storey_critical_load:
            reason = (
                f"The column is short about {name}, but SPU and SPC say that its storey buckles."
            )
            yield Finding("storey-loads", Kind.DOUBT, reason)
    elif not has_storey_loads(inputs):
        reason = (
            f"The column is slender and unbraced about {name}, and the deck lacks the storey's "
            "loads (SPU, SPC). The exact ratio leaves out the sway."
        )
        yield Finding("storey-loads", Kind.DOUBT, reason)
    elif inputs.storey_load < own and not math.isclose(inputs.storey_load, own):
        reason = (
            f"The storey's load (SPU) of {member.units.force(inputs.storey_load)} is less than "
            "this one column's, so the magnifier is too low."
        )
        yield Finding("storey-loads", Kind.DOUBT, reason)
