"""Other fair readings of the same deck. One of them can cast doubt, but cannot condemn.

The codes' rules have steps in them: a column is short or slender, and a trifling moment changes
its curvature. So a column that passes is also tried on the other side of the steps near it.
"""

from collections.abc import Iterator
from dataclasses import replace

from column1.audit.demand import Outcome, bends_about_y, outcome_of
from column1.audit.member import Member, has_length, has_moments
from column1.audit.results import AxisCheck, Finding, Kind, ratio_text
from column1.audit.slenderness import SWAY_LIMIT
from column1.audit.strength import Strength
from column1.port.added.results import AxisInput

Findings = Iterator[Finding]

CLEAR_FAILURE = 0.85  # A reading that is stricter than the code must give less, to raise a doubt.
_MARGIN = 0.97  # of the limit on slenderness


def near_misses(outcome: Outcome, strength: Strength) -> Findings:
    """For a column that passes."""
    yield from _both_least_moments(outcome, strength)
    for name, check in outcome.demands[0].axes:
        yield from _without_live_moments(outcome, strength, name)
        if (check.slenderness or 0) >= _MARGIN * SWAY_LIMIT and has_moments(
            outcome.member.axis(name)
        ):
            yield from _least_moment_alone(outcome, strength, name)
    yield from _barely_short(outcome, strength)


def _result(outcome: Outcome) -> str:
    if not outcome.ratio:
        return "the column would be unstable"
    if outcome.capacity is None:
        return "the magnifier would be above the code's limit"
    return f"the ratio would be {ratio_text(outcome.ratio)}"


def _both_least_moments(outcome: Outcome, strength: Strength) -> Findings:
    member, least = outcome.member, strength.code.LEAST_RATIO
    if member.code.LEAST_MOMENTS_APART or not bends_about_y(member):
        return
    for demand in outcome.demands:
        load = demand.greatest
        if any(load) and strength.at_least(load) < least > (ratio := strength.along(load).ratio):
            reason = (
                "The least eccentricity is taken about one axis at a time. With both design "
                f"moments at once, the ratio would be {ratio_text(ratio)}."
            )
            yield Finding("both-eccentricities", Kind.DOUBT, reason)
            return


def _without_live_moments(outcome: Outcome, strength: Strength, name: str) -> Findings:
    """Live load on every span gives the whole axial load, and can give no moment."""
    axis = outcome.member.axis(name)
    if not (axis.live_top or axis.live_bottom):
        return
    member = outcome.member.with_axis(name, replace(axis, live_top=0.0, live_bottom=0.0))
    other = outcome_of(member, strength, CLEAR_FAILURE, like=outcome)
    if other.ratio < CLEAR_FAILURE:
        reason = (
            f"The column passes only with its live moments about {name}. With the same axial load "
            f"and the dead moments alone, {_result(other)}."
        )
        yield Finding("live-moments", Kind.DOUBT, reason)


def _least_moment_alone(outcome: Outcome, strength: Strength, name: str) -> Findings:
    """Unequal end moments steady a column, but those below the least moment cannot be trusted."""
    axis, least = outcome.member.axis(name), strength.code.LEAST_RATIO
    bare = AxisInput(axis.braced, axis.k, axis.length, 0.0, 0.0, 0.0, 0.0)
    other = outcome_of(outcome.member.with_axis(name, bare), strength, least, like=outcome)
    real, uniform = (dict(each.demands[0].axes)[name] for each in (outcome, other))
    trifling = real.end_moment <= uniform.minimum_moment
    if other.ratio < CLEAR_FAILURE or (trifling and other.fails(least)):
        reason = (
            f"The column passes only because its end moments about {name} are unequal. Under the "
            f"least moment alone, in single curvature, {_result(other)}."
        )
        yield Finding("single-curvature", Kind.DOUBT, reason)


def _barely_short(outcome: Outcome, strength: Strength) -> Findings:
    if all((check.slenderness or 0) < _MARGIN * SWAY_LIMIT for _, check in outcome.demands[0].axes):
        return
    other = outcome_of(outcome.member._replace(margin=_MARGIN), strength, CLEAR_FAILURE)
    if other.ratio < CLEAR_FAILURE:
        reason = (
            f"The column is short by less than {1 - _MARGIN:.0%} of the limit on kl/r. Just over "
            f"that limit, {_result(other)}."
        )
        yield Finding("barely-short", Kind.DOUBT, reason)


def missing_lengths(outcome: Outcome, strength: Strength) -> Findings:
    member, (x, y) = outcome.member, (outcome.member.inputs.x, outcome.member.inputs.y)
    if outcome.demands[0].loads.pu <= 0:
        return
    # A deck that loads the y axis, or half describes it, should have given its length.
    for name, axis, needed in (("x", x, True), ("y", y, bends_about_y(member) or y.k or y.length)):
        if needed and not has_length(axis):
            reason = (
                f"The deck gives no effective length about {name}, so the column is taken as short."
            )
            yield Finding("no-length", Kind.DOUBT, reason)
    if not has_length(y):
        yield _undescribed_axis(outcome, strength)


def _undescribed_axis(outcome: Outcome, strength: Strength) -> Finding:
    """Try the column held about y as it is about x."""
    member, x, y = outcome.member, outcome.member.inputs.x, outcome.member.inputs.y
    held = replace(
        y, braced=x.braced, k=y.k if y.k > 0 else x.k, length=y.length if y.length > 0 else x.length
    )
    unknown = "The deck gives no effective length about y."
    if not has_length(held):
        return Finding("weak-axis", Kind.NOT_CHECKED, unknown)
    guess = outcome_of(member.with_axis("y", held), strength, outcome.ratio, like=outcome)
    check = guess.demands[0].y.check
    start = f"{unknown} Held as about x ({member.units.length(held.k * held.length)}), the column"
    if check.critical_load is None:
        return Finding("weak-axis", Kind.NOT_CHECKED, f"{start} would be short about y.")
    if danger := _danger(member, guess, check, strength.code.LEAST_RATIO):
        return Finding("weak-axis", Kind.DOUBT, f"{start} {danger}. Find out how it is held.")
    effect = f"would give {ratio_text(guess.ratio)}" if guess.capacity else "would not govern"
    return Finding("weak-axis", Kind.NOT_CHECKED, f"{start}'s y axis {effect}.")


def _danger(member: Member, guess: Outcome, check: AxisCheck, least_ratio: float) -> str:
    force = member.units.force
    for demand in guess.demands:
        if demand.y.check.braced_magnifier is None and (critical := demand.y.check.critical_load):
            return f"would buckle about y at {force(critical)}, under {force(demand.loads.pu)}"
    if not check.braced and check.sway_magnifier is None:
        return "would be slender about y, in a storey that is not shown to be stable"
    if check.slenderness and check.slenderness > member.code.GREATEST_SLENDERNESS:
        return f"would have a kl/r of {check.slenderness:.0f} about y"
    if guess.capacity and guess.ratio < least_ratio:
        return f"would have an exact ratio of only {ratio_text(guess.ratio)}"
    for _, name, magnifier in guess.overmagnified():
        if name == "y":
            return f"would have a magnifier of {magnifier:.2f} about y, above the code's limit"
    return ""
