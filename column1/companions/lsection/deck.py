"""The READ statement, which is the same in all four listings."""

from collections.abc import Iterator

from column1.companions.lsection.results import Column
from column1.devices.cards import Card, Field, Layout
from column1.devices.reader import CardReader

MOST_SECTIONS = 10

SECTION = Layout(
    "section",
    "(5F6.2,F10.2)",
    Field("B1", "side of the square cut from one corner", "mm"),
    Field("B", "side of the whole square", "mm"),
    Field("DC", "cover to the centre of the steel", "mm"),
    Field("FCK", "cube strength of the concrete", "N/mm2"),
    Field("FY", "strength of the steel; 250 means mild steel", "N/mm2"),
    Field("ES", "modulus of the steel", "N/mm2"),
    commas=False,
)


def cards(reader: CardReader) -> Iterator[Card]:
    for _ in range(MOST_SECTIONS):
        yield reader.read(SECTION)
        if reader.at_end():
            return
    reader.finish(f"the program stops after {MOST_SECTIONS} sections")


def column(reader: CardReader, card: Card) -> Column:
    """The section on a card, or an error if there can be no such section."""
    reader.check_signs(card, ("B", "FCK", "FY", "ES"), ("B1", "DC"))
    leg = card.real("B") - card.real("B1")
    if leg <= 0:
        raise reader.refuse(card, "B1", "must be less than B, which is the second field")
    if 2 * card.real("DC") >= leg:
        raise reader.refuse(card, "DC", f"leaves no room for steel in a leg {leg:g} mm thick")
    return Column(*(card.real(field.name) for field in SECTION.fields))
