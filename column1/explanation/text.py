"""A card under a column ruler, with a table of its fields."""

from collections.abc import Iterator

from column1.devices.cards import ruled
from column1.devices.text import printable
from column1.explanation.results import CardReading
from column1.notices import Notice


def describe(part: CardReading | Notice) -> str:
    if isinstance(part, Notice):
        return f"{part._replace(source='')}\n\n"
    return "\n".join(_lines(part)) + "\n\n" + "".join(map(describe, part.notices))


def _lines(card: CardReading) -> Iterator[str]:
    yield printable(f"{card.place}: {card.title}  {card.format}".rstrip())
    yield from (f"    {line}" for line in ruled(card.text).split("\n"))
    rows = [("columns", "field", "value", "meaning")]
    rows += [(field.columns, field.name, field.shown, field.meaning) for field in card.fields]
    widths = [min(max(len(row[place]) for row in rows), 24) for place in range(3)]
    for *cells, meaning in rows:
        padded = [cell.ljust(width) for cell, width in zip(cells, widths, strict=True)]
        yield printable(f"    {'  '.join(padded)}  {meaning}".rstrip())
