"""Explaining a deck from Python."""

from bisect import bisect, insort
from collections.abc import Iterator
from functools import partial
from math import inf
from typing import NamedTuple

from column1 import programs
from column1.api import make_job
from column1.devices.text import Readable, Source
from column1.errors import InputError
from column1.explanation import page, text
from column1.explanation.results import CardReading, card_reading
from column1.identify import Kind, identify
from column1.job import Options
from column1.notices import Level, Notice
from column1.options import check_options
from column1.schedule.deck import Deck, as_deck


class Explanation(NamedTuple):
    """Every card of one deck. `str()` gives what `column1 explain` prints."""

    source: str
    program: str
    parts: list[CardReading | Notice]  # in order; a notice about a card is in that card

    @property
    def cards(self) -> list[CardReading]:
        return [part for part in self.parts if isinstance(part, CardReading)]

    @property
    def notices(self) -> list[Notice]:
        return [notice for part in self.parts for notice in notices_in(part)]

    @property
    def ok(self) -> bool:
        """Whether the deck can be run as it stands."""
        return all(notice.level is not Level.ERROR for notice in self.notices)

    def to_html(self) -> str:
        """What `column1 explain --html` writes."""
        return page.document(self.source, self.program, self.parts)

    def _repr_html_(self) -> str:
        return page.fragment(self.source, self.program, self.parts)

    def __str__(self) -> str:
        return "".join(map(text.describe, self.parts))


def explain(
    deck: Readable,
    *,
    program: str = "column1",
    strict: bool = False,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Explanation:
    """Read a deck or a schedule, given as `column1.run` takes it, and design nothing.

    A file that cannot be read to its end raises InputError, whose `result` is the Explanation of
    the cards before the fault.
    """
    options = check_options(program, strict=strict, encoding=encoding, sheet=sheet)
    source = Source.of(deck)
    result = Explanation(source.name, program, [])
    try:
        result.parts.extend(stream(source, options))
    except InputError as error:
        result.parts.append(error.notice)
        error.result = result
        raise
    return result


def stream(source: Source, options: Options) -> Iterator[CardReading | Notice]:
    """Explain a deck a card at a time, keeping nothing."""
    waiting: list[Notice] = []  # by card, since a program may read far ahead of its explanation
    wait = partial(insort, waiting, key=_card)
    deck: Deck | None = None

    def taken(last_card: float) -> list[Notice]:
        due = waiting[: bisect(waiting, last_card, key=_card)]
        del waiting[: len(due)]
        return due

    def located(notice: Notice) -> Notice:
        return deck.locate(notice) if deck else notice

    try:
        kind, _ = identify(source, options.encoding)
        if options.program == "column1" and kind in (Kind.SCHEDULE, Kind.WORKBOOK):
            sheet, encoding = options.sheet, options.encoding
            deck = as_deck(source, sheet=sheet, encoding=encoding, notify=wait)
            source = Source(source.name, deck.text)
        job = make_job(source, options, lambda pages: None, wait)
        for explained in programs.load(options.program).explain(job):
            number = explained.card.number
            yield from map(located, taken(number - 1))
            yield card_reading(explained, taken(number), deck)
    except InputError as error:
        yield from map(located, taken(inf))
        error.notice = located(error.notice)
        raise
    yield from map(located, taken(inf))


def _card(notice: Notice) -> int:
    return notice.card or 0


def notices_in(part: CardReading | Notice) -> tuple[Notice, ...]:
    return (part,) if isinstance(part, Notice) else part.notices
