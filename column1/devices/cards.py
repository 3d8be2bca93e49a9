"""Card layouts. One table serves the reader, its messages, `explain` and `punch`."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from column1.devices import formats
from column1.devices.formats import Edit
from column1.devices.text import printable

Value = float | str


class Field(NamedTuple):
    name: str  # as in the program's manual
    meaning: str
    unit: str = ""
    default: str = ""  # what the program takes a zero or a blank to mean
    choices: Mapping[Value, str] | None = None  # the valid codes, each with its meaning


class Layout:
    """A kind of card: a FORMAT, and a field for each of its data descriptors.

    `implied_points` says that the program's own decks leave decimal points out, so that doing so
    is no slip. `commas` says that its machine lets a comma end a field. Where it did not, the
    reader accepts commas as a repair.
    """

    def __init__(
        self,
        title: str,
        spec: str,
        *fields: Field,
        implied_points: bool = False,
        commas: bool = True,
    ) -> None:
        self.title = title
        self.spec = spec
        self.fields = fields
        self.implied_points = implied_points
        self.commas = commas

    @cached_property
    def columns(self) -> list[tuple[Field, Edit]]:
        return list(zip(self.fields, formats.edits(self.spec), strict=True))

    def punch(self, values: Mapping[str, Value]) -> str:
        """A card in exact columns. Fields left out are zero; none is ever rounded."""
        card = ""
        for field, edit in self.columns:
            value = values.get(field.name, "" if edit.kind == "A" else 0)
            card = card.ljust(edit.start) + punch_field(edit, value)
        return card.rstrip()


def punch_field(edit: Edit, value: Value) -> str:
    """A field that reads back as exactly `value`, or a ValueError."""
    if isinstance(value, str):
        if len(value) <= edit.width:
            return value.ljust(edit.width)
    else:
        if edit.kind == "I" and value % 1 == 0:
            value = int(value)
        # A written point overrides the FORMAT's, so a value may bring more decimals, or fewer.
        for decimals in (*range(edit.decimals, edit.width), *range(edit.decimals)):
            text = edit._replace(decimals=decimals).write(value)
            if "*" not in text and edit.read(text) == value:
                return text
    raise ValueError(f"does not fit the {edit.width} columns of its field")


class Entry(NamedTuple):
    """One field as it was read. A comma can move it from the columns that its layout gives."""

    field: Field
    edit: Edit
    start: int  # from 0
    end: int
    value: Value

    @property
    def columns(self) -> str:
        return column_range(self.start, self.end)


class Card(NamedTuple):
    """A card that has been read. `text` is the card after any repairs."""

    layout: Layout
    number: int  # the line of the file
    text: str
    entries: Mapping[str, Entry]

    def real(self, name: str) -> float:
        return float(self.entries[name].value)

    def integer(self, name: str) -> int:
        return int(self.entries[name].value)

    def word(self, name: str) -> str:
        return str(self.entries[name].value)


def column_range(start: int, end: int) -> str:
    return f"{start + 1}-{end}" if end > start + 1 else str(start + 1)


def ruled(text: str, start: int = 0, end: int = 0) -> str:
    """A card under a column ruler, with the columns from `start` to `end` marked."""
    shown = printable(text[:160]).rstrip()
    tens = max(2, -(-max(len(shown), min(end, 160)) // 10))
    ruler = "".join(f"....+....{ten % 10}" for ten in range(1, tens + 1))
    marks = (" " * start + "^" * (end - start))[:160].rstrip()
    return "\n".join([ruler, shown, marks] if marks else [ruler, shown])
