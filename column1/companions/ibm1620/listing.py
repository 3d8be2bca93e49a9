"""The listing program (Schmitz's Appendix D), which types the cards that the analysis punched.

It reads its control card once, and then lists one iteration for each press of START.
"""

from collections.abc import Iterator
from itertools import count

from column1.companions.ibm1620.analysis import Face
from column1.companions.ibm1620.deck import BARS_X, BARS_Y, bar_count, check_bar_counts, layout
from column1.companions.ibm1620.defects import Defect
from column1.companions.ibm1620.model import BarCard, Crossings, Listing
from column1.companions.ibm1620.typewriter import BAR, DECIMALS, Console
from column1.devices.cards import Card, Field, Layout, ruled
from column1.devices.fields import read_fields
from column1.devices.reader import CardReader
from column1.errors import InputError
from column1.job import Explained, Job

CONTROL = layout("control", "(I3,2X,I3)", BARS_X, BARS_Y)
CROSSINGS = layout(
    "axis crossing",
    "(F9.3,2X,F9.3,2X,F9.3,2X,F9.3)",
    Field("RPX1", "from AD to where the axis crosses the bars near D", "in"),
    Field("RPY1", "from DC to that point", "in"),
    Field("RPX2", "from AD to where the axis crosses the bars near B", "in"),
    Field("RPY2", "from DC to that point", "in"),
)
_BAR_FIELDS = (
    Field("J", "row, counted from DC"),
    Field("I", "place in the row, counted from AD"),
    Field("M", "face", choices={face.value: face.name for face in Face}),
    Field("FACTR", "modular ratio of this bar"),
)
POSITION = layout(
    "bar position", BAR, *_BAR_FIELDS, Field("RX", "from AD", "in"), Field("RY", "from DC", "in")
)
ARM = layout(
    "bar distance",
    BAR,
    *_BAR_FIELDS,
    Field("DNAX", "from the centroid, along x", "in"),
    Field("DNAY", "from the centroid, along y", "in"),
)
_HEADINGS = {POSITION: "      RX       RY", ARM: "     DNAX     DNAY"}


def run(job: Job) -> Iterator[Listing]:
    reader, console = job.reader, Console(job)
    bars = _bars_listed(reader, _read_control(reader))
    for number in count(1):
        console.trace(f"iteration {number}: two tables of {bars} bars")
        crossings = Crossings(*_values(_read(reader, CROSSINGS, bars)))
        console.type(DECIMALS, *crossings)
        from_faces = _list_table(job, console, POSITION, bars, number)
        from_centroid = _list_table(job, console, ARM, bars, number)
        console.report_doubts(number)
        yield Listing(number, reader.name, crossings, from_faces, from_centroid)
        if reader.at_end():
            return


def explain(job: Job) -> Iterator[Explained]:
    reader = job.reader
    yield Explained(control := _read_control(reader))
    bars = _bars_listed(reader, control)
    while True:
        yield Explained(_read(reader, CROSSINGS, bars))
        for kind in (POSITION, ARM):
            yield from (Explained(_read(reader, kind, bars)) for _ in range(bars))
        if reader.at_end():
            return


def _list_table(
    job: Job, console: Console, kind: Layout, bars: int, number: int
) -> tuple[BarCard, ...]:
    job.printer.lines(["", f"  J    I    M  FACTOR{_HEADINGS[kind]}", ""])
    table = []
    for _ in range(bars):
        row, position, face, *reals = _values(_read(job.reader, kind, bars))
        table.append(BarCard(int(row), int(position), int(face), *reals))
        console.type(BAR, *table[-1])
    if (table[0].row, table[0].position) != (1, 1):
        detail = (
            f"the one that ends at card {job.reader.number} does not: "
            "check the order of the cards, and NI and NJ on the control card"
        )
        Defect.BARS_OUT_OF_ORDER.tell(job, detail, number)
    return tuple(table)


def _values(card: Card) -> list[float]:
    return [card.real(name) for name in card.entries]


def _read_control(reader: CardReader) -> Card:
    if reader.fits(CONTROL) or not reader.fits(CROSSINGS):
        return reader.read(CONTROL)
    text = reader.line("the control card")
    number, defect = reader.number, Defect.NO_CONTROL_CARD
    fix = "fix: put a line above this one with NI in columns 1-3 and NJ in columns 6-8"
    if needed := _control_for_coming_bars(reader):
        fix += f"; these cards need '{needed}'"
    detail = f"{ruled(text)}\n{fix}"
    raise InputError(
        defect.explanation, name=defect.label, source=reader.name, card=number, detail=detail
    )


def _control_for_coming_bars(reader: CardReader) -> str | None:
    """NI is the length of the first row, and NJ the number of the row along AB."""
    first_row = 0
    while reader.fits(POSITION):
        entries = read_fields(POSITION, reader.line("a card"), strict=reader.strict).entries
        first_row += entries["M"].value == Face.DC
        if entries["M"].value == Face.AB:
            try:
                return CONTROL.punch({"NI": first_row, "NJ": entries["J"].value})
            except ValueError:
                break
    return None


def _bars_listed(reader: CardReader, control: Card) -> int:
    check_bar_counts(reader, control)
    return bar_count(control.integer("NI"), control.integer("NJ"))


def _read(reader: CardReader, kind: Layout, bars: int) -> Card:
    """The next card, unless it is plainly of another kind, which the original would misread."""
    words = (reader.peek() or "").split()
    fix = "give the control card the NI and NJ of the analysis, and check that no card is lost"
    if len(words) == 2 and all(map(str.isdigit, words)):  # The punch signs every number.
        found = "a second control card"
        fix = "only the first is read as one; list each column's cards in a run of their own"
    elif kind is CROSSINGS and not reader.fits(kind) and reader.fits(POSITION):
        found = "a bar card"
    elif kind is not CROSSINGS and not reader.fits(kind) and reader.fits(CROSSINGS):
        found = f"an {CROSSINGS.title} card"
    else:
        return reader.read(kind)
    text, defect = reader.line("a card"), Defect.CARDS_OUT_OF_STEP
    message = (
        f"{defect.explanation}, which gives {bars} bars: "
        f"this is {found}, where the {kind.title} card should be"
    )
    raise reader.error(defect.label, message, f"{ruled(text)}\nfix: {fix}")
