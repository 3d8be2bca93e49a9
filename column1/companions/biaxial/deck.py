"""The main program's READ statements (Banjar, 1983, appendix, "Computer data input and notes")."""

from collections.abc import Callable, Iterator

from column1.companions.biaxial.defects import Defect
from column1.devices.cards import Field, ruled
from column1.devices.listed import ListLayout, ListReader, Record

_BAR_NUMBER = Field("NBN", "bar number; 0 ends the list")

PROBLEMS = ListLayout("problems", Field("N", "number of problems"), integers={"N"})
CONCRETE = ListLayout(
    "concrete",
    Field("B", "width, along x", "in"),
    Field("H", "depth, along y", "in"),
    Field("FC", "cylinder strength", "ksi"),
    Field("ECMAX", "greatest strain in the concrete"),
)
ECCENTRICITY = ListLayout(
    "eccentricity",
    Field("EX", "eccentricity along x", "in"),
    Field("EY", "eccentricity along y", "in"),
)
STEEL = ListLayout(
    "steel",
    _BAR_NUMBER,
    Field("AS", "area of the bar", "in2"),
    Field("EE", "modulus of elasticity", "ksi"),
    Field("YSS", "yield strength", "ksi"),
    integers={"NBN"},
)
COORDINATES = ListLayout(
    "coordinate",
    _BAR_NUMBER,
    Field("XX", "x, from the middle of the section", "in"),
    Field("YY", "y, from the middle of the section", "in"),
    integers={"NBN"},
)
AXIS = ListLayout(
    "neutral-axis",
    Field("EK1", "first depth of the neutral axis, over H"),
    Field("DKY", "step in that depth"),
    Field("DTHY", "step in the angle of the axis", "rad"),
)
PLOT = ListLayout(
    "plot", Field("NOPT", "diagrams: 0 none, 1 one, any other three"), integers={"NOPT"}
)

_BAR_LISTS = (STEEL, COORDINATES)
_POSITIVE = frozenset({"N", "B", "H", "FC", "ECMAX", "EE", "YSS", "EK1", "DKY"})


def records(
    lists: ListReader, announce: Callable[[ListLayout], object] = lambda layout: None
) -> Iterator[Record]:
    """Every READ of a deck. A record is checked once the caller has had it, to print or show.

    `announce` is called before each kind of card is read, where the original prints a heading.
    """
    announce(PROBLEMS)
    count = lists.read(PROBLEMS)
    yield count
    _check(lists, count)
    for _ in range(count.integer("N")):
        for layout in (CONCRETE, ECCENTRICITY, STEEL, COORDINATES, AXIS, PLOT):
            announce(layout)
            while True:
                record = lists.read(layout)
                yield record
                _check(lists, record)
                if layout not in _BAR_LISTS or ends_list(record):
                    break
    lists.reader.finish(f"the first card gives the number of problems as {count.integer('N')}")


def ends_list(record: Record) -> bool:
    return record.layout in _BAR_LISTS and record.integer("NBN") == 0


def _check(lists: ListReader, record: Record) -> None:
    reader = lists.reader
    _check_end_of_list(lists, record)
    if ends_list(record):
        return
    for card in record.cards:
        reader.check_signs(card, _POSITIVE, ("AS",))
    if record.layout is AXIS and record.real("EK1") < record.real("DKY"):
        raise reader.refuse(record.card("EK1"), "EK1", "is less than DKY, which leaves no depth")


def _check_end_of_list(lists: ListReader, record: Record) -> None:
    """A list that is not properly ended swallows the cards after it."""
    first, *rest = record.cards
    if ends_list(record) and any(e.value for card in rest for e in card.entries.values()):
        defect = Defect.SHORT_END_CARD
        facts = f"this card is used up to fill card {first.number}, which ends a list of bars"
    elif (
        record.layout is STEEL
        and record.after_blank
        and record.integer("NBN") == 1
        and len(first.entries) == len(COORDINATES.fields)
    ):
        defect = Defect.BLANK_END_CARD
        facts = f"card {first.number} looks like coordinates, but is read with this one as steel"
    else:
        return
    defect.warn(lists.reader, facts, ruled(rest[-1].text))
