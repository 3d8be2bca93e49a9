"""The decks that a candidate is tried on, each with what our port makes of it."""

import time
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from column1.devices.text import Source
from column1.errors import InputError
from column1.identify import Kind, identify
from column1.notices import Notice
from column1.samples import sample_root
from column1.verify.editing import put_together, take_apart
from column1.verify.features import DEFECTS, EXAMPLES, GIVEN, INVALID, VARIED
from column1.verify.observe import Observed, observe
from column1.verify.varied import invalid_decks, varied_deck

LARGEST_FILE = 2**24  # bytes. A deck is held in memory, with two printouts of it.
_STORED = {"example*.dat": EXAMPLES, "defects/*.dat": DEFECTS, "arithmetic-matters.dat": DEFECTS}


class Deck(NamedTuple):
    name: str
    group: str
    cards: bytes


class Reference(NamedTuple):
    """A deck that our port finishes."""

    cards: bytes
    ours: Observed
    seconds: float


def given_decks(sources: Iterable[Source]) -> list[Deck]:
    """All are read at once, so that a slip in the last does not waste the run."""
    return [
        Deck(each.name, GIVEN, _cards(Source(each.name, each.read_bytes(LARGEST_FILE))))
        for each in sources
    ]


def _cards(source: Source) -> bytes:
    """A deck is given to a command just as it was saved, but a schedule is punched first."""
    parts = take_apart(source)
    is_schedule = identify(source).kind in (Kind.SCHEDULE, Kind.WORKBOOK)
    return put_together(parts) if is_schedule else source.read_bytes()


def sample_decks() -> list[Deck]:
    root = sample_root()
    stored = [
        Deck(path.relative_to(root).as_posix(), group, path.read_bytes())
        for pattern, group in _STORED.items()
        for path in sorted((root / "cards" / "column1").glob(pattern))
    ]
    invalid = [Deck(f"invalid {name}", INVALID, text.encode()) for name, text in invalid_decks()]
    return stored + invalid


def varied_decks(count: int, seed: int) -> Iterator[Deck]:
    for number in range(1, count + 1):
        yield Deck(f"varied deck {number}", VARIED, varied_deck(number, seed).encode())


def reference(cards: bytes, digested: Collection[str]) -> tuple[Reference | None, list[Notice]]:
    """Our run of a deck, less its problems that cannot finish, and why they cannot.

    There the original hangs, overruns its memory or stops, so there is no answer to hold to.
    """
    errors: list[Notice] = []
    while True:
        start = time.perf_counter()
        try:
            ours = observe(cards, digested=digested)
            # The original has a message for an invalid entry, and goes on to the next problem.
            if all(error.name == "invalid-entry" for error in ours.errors):
                return Reference(cards, ours, time.perf_counter() - start), errors
            errors += ours.errors
            both = zip(take_apart(Source.of(cards)), ours.problems, strict=False)
        except InputError as error:
            return None, [*errors, error.notice]
        parts = [part for part, problem in both if problem.finished]
        if not 0 < len(parts) < len(ours.problems):
            return None, errors
        cards = put_together(parts)
