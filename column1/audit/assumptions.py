"""What the audit had to assume, because a deck cannot say."""

from collections.abc import Iterator

from column1.audit.codes.common import DEAD_FACTOR, LIVE_FACTOR, Combination
from column1.audit.demand import Outcome
from column1.audit.strength import Strength
from column1.port.common.flags import Pattern


def assumptions(outcome: Outcome, strength: Strength) -> Iterator[str]:
    inputs, combinations = outcome.member.inputs, outcome.member.code.COMBINATIONS
    refactored = combinations[0] != Combination(DEAD_FACTOR, LIVE_FACTOR)
    if inputs.factored and refactored:
        yield (
            f"The card's loads are factored. They are unfactored again by {DEAD_FACTOR} (dead) and "
            f"{LIVE_FACTOR} (live), and then given today's factors."
        )
    checks = [check for demand in outcome.demands for _, check in demand.axes]
    if any(check.beta_d is not None for check in checks):
        yield "All the dead load is sustained, and none of the live. No load acts between the ends."
    if any(check.braced is False for check in checks):
        yield "Between its own ends, the unbraced column is taken to have k = 1."
    if any(check.sway_magnifier not in (None, 1) for check in checks):
        yield "Sway and gravity moments are not told apart, so the whole is magnified for sway."
        yield (
            "The storey's sums (SPU, SPC) serve both axes as entered, with the load factors of "
            "1977. Under dead load alone, SPU falls in the same proportion as this column's load."
        )
    if strength.layout.pattern is Pattern.CIRCLE:
        yield "The circle of bars is turned so that one bar lies on the x axis."
    yield from strength.code.assumptions(strength.facts)
