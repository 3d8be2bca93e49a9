"""The analysis program's three input cards (FORMAT 1001 in Schmitz's Appendix C)."""

from collections.abc import Iterator

from column1.companions.ibm1620.model import Axis, Column
from column1.devices.cards import Card, Field, Layout
from column1.devices.reader import CardReader
from column1.job import Explained, Job


def layout(title: str, spec: str, *fields: Field) -> Layout:
    """Schmitz's decks punch no decimal points, and his machine knew nothing of commas."""
    return Layout(title, spec, *fields, implied_points=True, commas=False)


BARS_X = Field("NI", "bars along AB and along DC, corners included")
BARS_Y = Field("NJ", "bars along AD and along BC, corners included")

SECTION = layout(
    "section",
    "(4F6.2,F5.2,2F12.2)",
    Field("DY", "length of faces AD and BC", "in"),
    Field("DX", "length of faces AB and DC", "in"),
    Field("CV", "cover to the centres of the bars", "in"),
    Field("CBX", "bar spacing along AB and DC", "in"),
    Field("CBY", "bar spacing along AD and BC", "in"),
    Field("DXE", "distance of the load from AD", "in"),
    Field("DYE", "distance of the load from DC", "in"),
)
LOAD = layout(
    "axis and load",
    "(4F6.2,F5.2,3F12.2,2I3)",
    Field("DDY1", "assumed neutral axis, from D along AD", "in"),
    Field("DDX1", "assumed neutral axis, from D along DC", "in"),
    Field("DBY1", "assumed neutral axis, from B along BC", "in"),
    Field("DBX1", "assumed neutral axis, from B along AB", "in"),
    Field("AS", "area of one bar", "in2"),
    Field("P", "axial load, compression positive", "lb"),
    Field("OMX", "moment about XX, compressing DC", "lb-in"),
    Field("OMY", "moment about YY, compressing BC", "lb-in"),
    BARS_X,
    BARS_Y,
)
RATIOS = layout(
    "modular ratio",
    "(2F6.2)",
    Field("AN", "modular ratio n, for bars in tension"),
    Field("ANM1", "n - 1, for bars in compression"),
)


def read_column(reader: CardReader) -> tuple[Column, Axis]:
    """The column, and the first guess at its neutral axis."""
    entered = {name: each.value for card in _cards(reader) for name, each in card.entries.items()}
    axis = Axis(*(float(entered.pop(name)) for name in ("DDY1", "DDX1", "DBY1", "DBX1")))
    return Column._make(entered.values()), axis  # Its fields are in the order of the cards.


def finish(reader: CardReader) -> None:
    reader.finish("the program reads one column and never returns for another; use a deck for each")


def explain(job: Job) -> Iterator[Explained]:
    yield from map(Explained, _cards(job.reader))
    finish(job.reader)


def check_bar_counts(reader: CardReader, card: Card) -> None:
    for name in ("NI", "NJ"):
        if card.integer(name) < 2:
            raise reader.refuse(card, name, "is too few: each face has its two corner bars")


def bar_count(bars_x: int, bars_y: int) -> int:
    return 2 * bars_x + 2 * (bars_y - 2)


def _cards(reader: CardReader) -> Iterator[Card]:
    """Each card is handed over before it is checked, so that `explain` shows the one at fault."""
    for kind in (SECTION, LOAD, RATIOS):
        yield (card := reader.read(kind))
        reader.check_signs(card, ("DY", "DX", "AN"), ("CV", "CBX", "CBY", "AS", "ANM1"))
        if kind is SECTION:
            _check_cover(reader, card)
        elif kind is LOAD:
            check_bar_counts(reader, card)


def _check_cover(reader: CardReader, card: Card) -> None:
    side = min(("DY", "DX"), key=card.real)
    if 2 * card.real("CV") > card.real(side):
        reason = f"is more than half of {side}, {card.real(side):g}"
        if "." not in card.text[card.entries[side].start : card.entries[side].end]:
            reason += " (a number without a point has two implied decimals)"
        raise reader.refuse(card, "CV", reason)
