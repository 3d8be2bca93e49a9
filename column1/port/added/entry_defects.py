"""Entries that COLUMN1 takes as they come, although they cannot be what was meant."""

from collections.abc import Iterator

from column1 import ranges
from column1.defects import Found
from column1.devices.cards import Card
from column1.port.added.defects import Defect
from column1.port.added.witness import WatchedRun
from column1.port.common import layouts
from column1.port.common.flags import Task, Verdict

_WITH_RANGES = layouts.MATERIALS, layouts.CONCRETE, layouts.STABILITY

Doubt = tuple[str, str, str, str]  # the field, the notice's name, the reason and the fix


def doubt_entries(run: WatchedRun, card: Card) -> None:
    """Warn as the card is read."""
    for doubt in _doubts(run, card):
        run.job.reader.doubt(card, *doubt)


def entry_defects(run: WatchedRun, verdict: Verdict) -> Found:
    """An accepted column that rests on such an entry."""
    if verdict is not Verdict.ADEQUATE:
        return
    cards = run.witness.cards
    if fields := [doubt[0] for card in cards.values() for doubt in _doubts(run, card)]:
        reason = f"the answer rests on {', '.join(fields)}, which cannot be right as entered"
        yield Defect.DOUBTFUL_INPUT, reason
    entered = run.card(layouts.STEEL).integer("BSMIN")
    if run.control.task is Task.CHECK and 0 < entered < run.bar_size:
        reason = f"the section is checked with #{run.bar_size} bars, not the #{entered} entered"
        yield Defect.SWAPPED_BARS, reason


def _doubts(run: WatchedRun, card: Card) -> Iterator[Doubt]:
    if card.layout in _WITH_RANGES:
        values = {name: entry.value for name, entry in card.entries.items()}
        for found in ranges.implausible(values, metric=run.csa):
            yield found.field, ranges.NOTICE, found.reason, found.fix
    elif card.layout is layouts.STEEL and card.word("RFACE") == "B":
        count, nx, ny = (card.integer(name) for name in ("NBS", "NX", "NY"))
        if count and count != 2 * (nx + ny):
            reason = f"is not the {2 * (nx + ny)} bars that NX and NY place, and COLUMN1 uses those"
            yield "NBS", "bar-count-mismatch", reason, "make NBS equal to 2 x (NX + NY)"
