"""What --dead-share would give, for an engineer who knows the share only roughly."""

from itertools import groupby

from column1.audit.corners import ShortCorners
from column1.audit.results import Verdict
from column1.audit.spread import Judge, Spread

_IF = "If the axial load and the moments are equally dead"
WHATEVER_THE_SHARE = {
    verdict: f"{_IF}, it is {verdict}, whatever the share (tried in tenths). If they may not be, "
    "enter them in the deck that `column1 recover` writes, and audit that."
    for verdict in (Verdict.ADEQUATE, Verdict.INADEQUATE)
}


def by_dead_share(corners: ShortCorners, judge: Judge) -> str:
    """In words; none if no share that the page allows gives a verdict."""
    verdicts = {}
    for share in (tenths / 10 for tenths in range(11)):
        facts = corners.facts._replace(dead_share=share)
        if all(any(ends.allowed(facts)) for ends in corners.opening.ends.values()):
            verdicts[share] = Spread.of(corners._replace(facts=facts), judge).verdict
    runs = [(verdict, list(shares)) for verdict, shares in groupby(verdicts, verdicts.__getitem__)]
    parts = [
        f"{verdict} at {shares[0]:g}" + f" to {shares[-1]:g}" * (len(shares) > 1)
        for verdict, shares in runs
        if verdict is not Verdict.NOT_CHECKED
    ]
    if not parts:
        return ""
    if len(runs) == 1:
        return WHATEVER_THE_SHARE[runs[0][0]]
    return f"{_IF}, then with that share tried in tenths it is {', and '.join(parts)}."
