"""A card and its fields, as the program read them."""

from typing import NamedTuple

from column1.devices.cards import Entry, Value, column_range
from column1.devices.text import printable
from column1.job import Explained
from column1.notices import Notice
from column1.schedule.deck import Deck


class FieldReading(NamedTuple):
    """One field of a card."""

    name: str  # as in the program's manual
    first_column: int  # from 1
    last_column: int
    value: Value
    unit: str
    meaning: str  # with what its code stands for, or the default that a blank takes
    doubted: bool  # whether one of the card's notices is about it

    @property
    def columns(self) -> str:
        return column_range(self.first_column - 1, self.last_column)

    @property
    def shown(self) -> str:
        """The value with its unit."""
        if isinstance(self.value, str):
            return printable(self.value)
        return f"{self.value:.12g} {self.unit}".rstrip()


class CardReading(NamedTuple):
    """One card, after any repairs."""

    number: int  # the line of the deck
    row: int | None  # of the schedule, if the deck was punched from one
    title: str
    format: str
    text: str
    fields: tuple[FieldReading, ...]
    notices: tuple[Notice, ...]

    @property
    def place(self) -> str:
        return f"card {self.number}" + (f" (row {self.row})" if self.row else "")


def card_reading(explained: Explained, notices: list[Notice], deck: Deck | None) -> CardReading:
    """`deck` is given if the card was punched from a schedule."""
    layout, number, text, entries = explained.card
    said = " ".join(notice.message for notice in notices)
    fields = tuple(
        _field(entry, explained, f", {name} (" in said) for name, entry in entries.items()
    )
    row = deck.card_rows[number - 1] if deck else None
    notices = list(map(deck.locate, notices)) if deck else notices
    return CardReading(number, row, layout.title, layout.spec, text, fields, tuple(notices))


def _field(entry: Entry, explained: Explained, doubted: bool) -> FieldReading:
    field, value = entry.field, entry.value
    unit = (explained.units or {}).get(field.name, field.unit)
    default = (explained.defaults or {}).get(field.name, field.default)
    meaning = field.meaning
    if field.choices:
        meaning += f": {field.choices.get(value, 'not a valid code')}"
    elif default and not value:
        is_number = default.replace(".", "").isdecimal()
        meaning += f"; default: {default} {unit if is_number else ''}".rstrip()
    last = max(entry.end, entry.start + 1)
    return FieldReading(field.name, entry.start + 1, last, value, unit, meaning, doubted)
