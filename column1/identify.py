"""What kind of file a command has been given, and which command it is for.

Only the start of the file is looked at, and its name is not. A file that is not plainly anything
is UNKNOWN, and is left to the command, which can say what is wrong with it card by card.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from enum import Enum
from itertools import islice
from typing import NamedTuple

from column1.devices.fields import tidy, without_sequence
from column1.devices.reader import is_job_control
from column1.devices.text import Source, read_lines
from column1.errors import InputError


class Kind(Enum):
    """Each value is the kind in a sentence."""

    DECK = "a deck"
    KEYS = "a file of typed lines"
    SCHEDULE = "a schedule"
    WORKBOOK = "a workbook"
    PRINTOUT = "a printout"
    PDF = "a PDF"
    IMAGE = "an image"
    UNKNOWN = "a file of no known kind"


class Identity(NamedTuple):
    kind: Kind
    program: str | None = None  # whose deck, typed lines or printout it is, if that shows


_LINES = 60  # how many are looked at
_L_SECTIONS = ("uniax1", "uniax2", "biax1", "biax2")  # They all read the same card.
_IMAGES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+", b"GIF89a")
_ZIP, _OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:E[-+]?[0-9]+)?"
_CONTROL_CARD = r"[AC][ ,\t]{1,3}[TS](?:[ ,\t][0-9 ,\t]*)?"
_HEADERS = "column|heading|code|fc|fpc|fy|shape|pattern|rface|loads|dead|live|pd|pl|cx|cy"
# What each program prints, without its blanks, which a scan moves about.
_PRINTED = {
    "column1": (
        r"PAGE[0-9]+$|[0-9]:[0-9]{2}:[0-9]{2}[A-Z]{3}|TYPE=(?:TIED|SPIRAL)|DESIGNCODE=|EFF\.LENGTH="
        r"|MATERIALPROPERTIES:|COMP\.STRENGTH=|YIELDSTRESS=|LOADCONDITION:|CONCRETEDIMENSION:"
        r"|REINFORCEMENTRATIO=|NEXTOPTION=\?|REVISEOPTION=|MODE\?TYPE|PRESSRETURNKEY"
    ),
    "rccolumn": r"RC\.COLUMN|PROBLEMMENU:|<RETURN>|REDUCTIONFACTOR=|INPUTTHELOADS|AXIALLOAD,PN",
    "biaxial": r"NUMBEROFTHEPROBLEMS|MATERIALTYPES|THERESULTOFTHELOADS",
    "uniax1": r"XU=[0-9.]+|P1=[0-9.]+",
    "ibm1620-list": r"JIM|FACTORRX",
    "ibm1620": r"^(?:[-+][0-9]+\.){3}",  # Its punched cards have decimals, and are not printouts.
}


def identify(source: Source, encoding: str | None = None) -> Identity:
    """What the file most likely is. It can still be read from its start, even if it is a pipe."""
    return next(_possible(source, encoding), Identity(Kind.UNKNOWN))


def expect(
    source: Source, *kinds: Kind, program: str | None = None, encoding: str | None = None
) -> Identity:
    """Which of these kinds the file is, or UNKNOWN. Anything else is an InputError that says what
    to do with it. With `program`, a deck or typed lines must be that program's.
    """
    wrong = None
    for found in _possible(source, encoding):
        is_input = found.kind in (Kind.DECK, Kind.KEYS)
        programs = _L_SECTIONS if found.program in _L_SECTIONS else (found.program,)
        if found.kind in kinds and (program is None or program in programs or not is_input):
            return found
        wrong = wrong or found
    if wrong is None:
        return Identity(Kind.UNKNOWN)
    named = wrong.kind in (Kind.DECK, Kind.KEYS) and wrong.program != program
    wanted = _described(Identity(kinds[0], program if named else None))
    raise InputError(
        f"this looks like {_described(wrong)}, not {wanted}",
        name="not-a-deck" if kinds[0] is Kind.DECK else "wrong-file",
        source=source.name,
        detail=f"fix: {_remedy(wrong, source.name, kinds)}",
    )


def _described(identity: Identity) -> str:
    kind, program = identity
    if program is None or kind not in (Kind.DECK, Kind.KEYS):
        return kind.value
    return f"{kind.value} for {'the L-section programs' if program in _L_SECTIONS else program}"


def _remedy(found: Identity, name: str, wanted: tuple[Kind, ...]) -> str:
    file = name if re.fullmatch(r"[\w./\\:+-]+", name) else "FILE"
    option = "" if found.program in (None, "column1") else f" --program {found.program}"
    match found.kind:
        case Kind.KEYS if not option or wanted[0] is Kind.KEYS:
            return f"run it with column1 interactive --keys {file}{option}"
        case Kind.DECK | Kind.KEYS:
            others = f" (or {', '.join(_L_SECTIONS[1:])})" * (found.program in _L_SECTIONS)
            run = f"run it with column1 run {file}{option}{others}"
            compare = f"; to compare a printout with it, column1 diff PRINTOUT --deck {file}"
            return run + (compare + option) * (Kind.PRINTOUT in wanted)
        case Kind.SCHEDULE | Kind.WORKBOOK:
            return f"column1 run {file} designs its columns, and column1 punch {file} makes a deck"
        case Kind.PRINTOUT:
            recover = f", or rebuild its deck with column1 recover {file}" * (not option)
            return f"compare it with column1 diff {file} --deck DECK{option}{recover}"
    return (
        f"read its text with column1 scan {file}, or rebuild its deck with column1 recover {file}"
    )


def _possible(source: Source, encoding: str | None) -> Iterator[Identity]:
    """All that the file could be, the likeliest first. A COLUMN1 deck is known soonest."""
    if not isinstance(source.content, str):
        head = source.head()
        if kind := _binary_kind(head):
            yield Identity(kind)
            return
        source = Source(source.name, head)
    lines: list[str] = []
    with suppress(InputError):  # Whoever reads the file will meet the damage, and report it.
        lines.extend(islice(read_lines(source, encoding), _LINES))
    typed = [_as_card(line) for line in lines if not is_job_control(line)]
    cards = [card for card in typed if card.strip()]
    yield from _column1_input(cards, typed)
    if _is_schedule(lines):
        yield Identity(Kind.SCHEDULE)
    elif program := _printed_by(lines):
        yield Identity(Kind.PRINTOUT, program)
    elif _is_table(lines):  # The schedule's reader can say which headers it lacks.
        yield Identity(Kind.SCHEDULE)
    elif cards:
        yield from _companion_input(cards, typed)


def _binary_kind(head: bytes) -> Kind | None:
    if head.startswith(_OFFICE) or (
        head.startswith(_ZIP) and (b"xl/" in head or b"opendocument.spreadsheet" in head)
    ):
        return Kind.WORKBOOK
    if head.startswith(_IMAGES) or head[8:15] == b"WEBPVP8" or head[4:12] == b"ftypheic":
        return Kind.IMAGE
    return Kind.PDF if b"%PDF-1." in head[:1024] or head.startswith(b"%PDF-2.") else None


def _as_card(line: str) -> str:
    return without_sequence(tidy(line[:256])).strip("\f").upper()


def _column1_input(cards: list[str], typed: list[str]) -> Iterator[Identity]:
    """The control card comes after a heading, which may be blank, and perhaps a mode."""
    control = [bool(re.fullmatch(_CONTROL_CARD, card.strip())) for card in cards[:3]]
    if not any(control):
        return
    if any(control[:2]) or cards[0].strip(" ,") != "1":
        yield Identity(Kind.DECK, "column1")
    if not typed[0][:1].strip(" 0123456789"):  # Any mode but 1, even a blank, means batch.
        yield Identity(Kind.KEYS, "column1")


def _is_schedule(lines: list[str]) -> bool:
    """Whether a row of headers is near the top."""
    declared = re.match('"?sep=(.)', lines[0], re.IGNORECASE) if lines else None
    separator = re.escape(declared[1]) if declared else "[,;\t|]"
    header = re.compile(rf"[\W_]*({_HEADERS})(?:[\W_].*)?", re.IGNORECASE)
    for line in lines[:40]:
        cells = (header.fullmatch(cell.replace("'", "")) for cell in re.split(separator, line))
        known = {cell[1].lower() for cell in cells if cell}
        if len(known) > 2 and not re.search('=|": ', line):
            return True
    return False


def _is_table(lines: list[str]) -> bool:
    """Whether the file begins with five or more words between commas, and a row as long."""
    titles, row, *_ = [re.split("[,;]", line) for line in [*lines[:2], "", ""]]
    return len(row) == len(titles) > 4 and all(re.search("[A-Za-z]", title) for title in titles)


def _printed_by(lines: list[str]) -> str | None:
    text = "\n".join("".join(line[:1024].split()) for line in lines).upper()
    for program, phrases in _PRINTED.items():
        if len(set(re.findall(phrases, text, re.MULTILINE))) > 1:
            return program
    return None


def _companion_input(cards: list[str], typed: list[str]) -> Iterator[Identity]:
    """These decks are all numbers, so they are known by their shapes."""
    widths = [len(card) for card in cards]
    unsigned = all(re.fullmatch(r"[-0-9. E]+", card) for card in cards[:3])
    if unsigned and len(cards) > 2 and widths[0] == 53 and widths[1] == 71 and widths[2] <= 12:
        yield Identity(Kind.DECK, "ibm1620")
    if re.fullmatch(r"(?:[ 0-9]{3}\.[0-9]{2}){5}[ 0-9]{7}\.[0-9]{0,2}", cards[0]):
        yield Identity(Kind.DECK, _L_SECTIONS[0])
    if re.fullmatch(r"[ 0-9]{2}[0-9]  [ 0-9]{2}[0-9]", cards[0]) and widths[1:3] == [42, 39]:
        yield Identity(Kind.DECK, "ibm1620-list")
    # The number of problems, three sizes and a strain, two eccentricities, and bar 1
    values = rf"[0-9]+(?: {_NUMBER}){{3}} 0?\.0[0-9]+(?: {_NUMBER}){{2}} 1 "
    if re.match(values, " ".join(" ".join(cards).replace(",", " ").split())):
        yield Identity(Kind.DECK, "biaxial")
    # A choice from the menu, and then short answers, one of them E or M for the load
    answers = [line.strip() for line in typed[:12]]
    short = max(map(len, answers)) < 16
    if short and re.fullmatch("[1-7]", cards[0].strip()) and {"E", "M"} & set(answers):
        yield Identity(Kind.KEYS, "rccolumn")
        yield Identity(Kind.DECK, "rccolumn")  # They are what `run` takes for this program.
