"""The scores and the smallest failure, as text."""

from collections.abc import Iterator, Sequence

from column1.colour import Colour, paint
from column1.verify.observe import COMMENTS, PAGE
from column1.verify.results import Divergence, Failure, Fault, Score, Shown, Smallest

FAULTS = {
    Fault.DESIGN: "another design or verdict",
    Fault.CRASH: "a crash",
    Fault.HANG: "a hang",
    Fault.FLOOD: "a flood of output",
    Fault.PRINTOUT: "another printout",
    Fault.COMMON: "the same printout, but a difference inside",
}
_MOST_CARDS = 30


def score_lines(scores: Sequence[Score], colour: bool) -> Iterator[str]:
    """In two columns, so that it fits a screen with the failure below it."""
    cells = []
    for feature, passed, decks in scores:
        cell = f"{feature:18}{passed:5} of {decks:<5}{100 * passed // decks:3}%"
        cells.append(paint(cell, Colour.RED, on=colour and passed < decks))
    half = -(-len(cells) // 2)
    yield "Decks passed, by feature:"
    for row in range(half):
        yield "  " + "     ".join(cells[row::half])


def failure_lines(smallest: Smallest) -> Iterator[str]:
    cards = smallest.cards.splitlines()
    saved = f", saved as {smallest.path}" if smallest.path else ""
    yield f"The smallest failure (from {smallest.failure.deck}){saved}:"
    yield from (f"  | {card}" for card in cards[:_MOST_CARDS])
    if len(cards) > _MOST_CARDS:
        yield f"  and {len(cards) - _MOST_CARDS} more cards"
    yield from _failure(smallest.failure)
    if smallest.divergence:
        yield from _divergence("First difference", smallest.divergence)
    if smallest.beyond_rounding not in (None, smallest.divergence):
        assert smallest.beyond_rounding
        yield from _divergence("First that is more than rounding", smallest.beyond_rounding)


def _failure(failure: Failure) -> Iterator[str]:
    where = f" ({failure.subroutine})" if failure.subroutine else ""
    yield ""
    yield f"{FAULTS[failure.fault].capitalize()}{where}: {failure.detail}"
    if failure.our_line != failure.their_line:
        if failure.fault is Fault.DESIGN:
            yield "  The first line that differs:"
        yield from _pair(_line(failure.our_line), _line(failure.their_line))
    if failure.messages:
        yield "  Its last messages:"
        yield from (f"    {line}" for line in failure.messages)


def _divergence(title: str, found: Divergence) -> Iterator[str]:
    name = f"{found.fortran} (run.{found.variable})" if found.fortran else found.variable
    yield ""
    yield f"{title}: {found.subroutine}, call {found.call}, in {name}"
    show = _line if found.variable in (PAGE, COMMENTS) else str
    yield from _pair(show(found.ours), show(found.theirs))
    if found.others:
        yield f"  That call also differs in {', '.join(found.others[:12])}."


def _pair(ours: str, theirs: str) -> Iterator[str]:
    yield f"  ours:      {ours[:200]}"
    yield f"  candidate: {theirs[:200]}"


def _line(text: Shown) -> str:
    return "(no such line)" if text is None else f"'{text}'".replace("\f", "(new page)")
