"""A saved printout as its paper looked, with the carriage control of each line obeyed.

Column 1 may hold an ASA character, which moves the paper before the line is printed, or a machine
code, which is the byte that the printer itself was sent. A line may also be struck over another.
"""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import islice, zip_longest
from typing import NamedTuple

from column1.devices.text import Source, read_lines
from column1.errors import InputError
from column1.notices import Notify

MAX_LINES = 5_000_000  # about 100,000 pages, which are all held in memory

_SPACING = frozenset(" 0-+1")
_CHANNELS = frozenset("23456789ABC")  # skips to a punched hole in the printer's control tape
_NUMBER = re.compile(r"[-+0-9][0-9.]|-\s*[0-9.]")
_HEADING = re.compile(r"PAGE\s*+(?:[0-9]{1,6}|\*+)\s*+$")

# Each machine code, with the ASA character that moves the paper as far. One of _AFTER prints and
# then moves; one of _AT_ONCE only moves.
_AFTER = {0x01: "+", 0x09: " ", 0x11: "0", 0x19: "-", 0x89: "1"}
_AFTER |= dict.fromkeys(range(0x91, 0xE2, 8), " ")
_AT_ONCE = {code + 2: motion for code, motion in _AFTER.items()}
# A code may have been translated from EBCDIC with its line, or left as it was.
_ALPHABETS = [
    {bytes([code]).decode(codec, "replace"): code for code in _AFTER | _AT_ONCE}
    for codec in ("cp037", "cp1252", "latin-1")
]


class Paper(NamedTuple):
    """`lines` has an entry for each of the file's `records`, so their numbers are the same."""

    records: Sequence[str]
    # A form feed stands where a page begins. An overprint joins the line above, and leaves "".
    lines: list[str]
    controls: int  # how many records began with carriage control


def read_paper(
    source: Source, encoding: str | None = None, notify: Notify | None = None, *, asa: bool = False
) -> Paper:
    """A printout from a file. `asa` says that it has a control column; otherwise that is judged."""
    records = list(islice(read_lines(source, encoding, notify, overprints=True), MAX_LINES + 1))
    if len(records) > MAX_LINES:
        message = f"the printout has more lines than the limit of {MAX_LINES:,}; split it"
        raise InputError(message, name="file-too-large", source=source.name)
    return obey(records, asa=asa)


def obey(records: Sequence[str], *, asa: bool = False) -> Paper:
    """In doubt, column 1 is not control, since it might hold a sign or a digit."""
    if codes := _machine_codes(records):
        parted = _from_machine(records, codes)
    elif _has_asa(records, declared=asa):
        regular = all(_is_asa(record.lstrip("\f")[:1]) for record in records)
        parted = [_from_asa(record, regular) for record in records]
    else:
        parted = [("", record) for record in records]
    lines: list[str] = []
    above = 0
    for control, text in parted:
        if "\r" in text or "\b" in text:
            text = _restruck(text, controlled=bool(control))
        if control == "+" and lines and (both := _overprinted(lines[above], text)) is not None:
            lines[above], text = both, ""
        else:
            above = len(lines)
        lines.append("\f" + text if control == "1" else text)
    return Paper(records, lines, sum(bool(control) for control, _ in parted))


def _is_asa(character: str) -> bool:
    return not character or character in _SPACING or character in _CHANNELS


def _has_asa(records: Sequence[str], *, declared: bool) -> bool:
    """A few lines may lack their control, such as a banner or a message from the system."""
    lines = [line for record in records if (line := record.lstrip("\f")).strip()]
    strays = sum(not _is_asa(line[0]) for line in lines)
    headings = [line for line in lines if "PAGE" in line and _HEADING.search(line)]
    throws = [line for line in headings if line[0] == "1"]
    if strays:
        # Without control, a fifth of COLUMN1's lines begin with a letter.
        few = strays <= len(lines) // 12
        plain_throw = strays <= len(lines) // 2 and any(line.startswith("1 ") for line in throws)
        return plain_throw or (few and (declared or bool(throws)))
    if declared or throws or (headings and all(line[0] in _SPACING for line in lines)):
        return True
    return (
        any(line.startswith(" ") for line in lines)
        and any(line.startswith("1") and not re.search("[0-9]", line[1:]) for line in lines)
        and any(re.search("[A-Z]", line) for line in lines)
        and not any(_NUMBER.match(line) or line[0] in "ABC" for line in lines)
    )


def _from_asa(record: str, regular: bool) -> tuple[str, str]:
    """A record's control and its text. Unless the file is `regular`, any line may have none."""
    line = record.lstrip("\f")
    control, text = line[:1] or " ", line[1:]
    is_word = control.isalpha() and text[:1].strip()
    if not _is_asa(control) or (not regular and (is_word or _NUMBER.match(line))):
        return "", record
    return "1" if line != record else control, text


def _machine_codes(records: Sequence[str]) -> list[int] | None:
    """The code of each record, if they begin with codes. A line without one has 0."""
    seen = Counter(record[0] for record in records if record)
    alphabet = max(_ALPHABETS, key=lambda each: sum(seen[character] for character in each))
    found = seen.keys() & alphabet.keys()
    if "".join(found).isprintable() or found == {"\t"}:  # Some codes are letters, and one a tab.
        return None
    if sum(seen[character] for character in found) < 0.9 * seen.total():
        return None
    return [alphabet.get(record[:1], 0) for record in records]


def _from_machine(records: Iterable[str], codes: Iterable[int]) -> list[tuple[str, str]]:
    parted, owed = [], " "
    for record, code in zip(records, codes, strict=True):
        text = record[1:]
        if code in _AFTER:
            parted.append((owed, text))
            owed = _AFTER[code]
        elif code:
            parted.append((owed if owed == "1" or _AT_ONCE[code] == "+" else _AT_ONCE[code], text))
            owed = " "
        else:
            parted.append(("", record))
    return parted


def _restruck(text: str, *, controlled: bool) -> str:
    """A line on which the carriage went back, by a return or by backspaces."""
    text = re.sub(r"(.)(?:\x08\1)+|_\x08(.)|(.)\x08_", lambda m: m[m.lastindex or 0], text)
    line, *strikes = text.split("\r")
    for strike in strikes:
        both = _overprinted(line, strike)
        if both is None and controlled and strike[0] in " +":
            both = _overprinted(line, strike[1:])
        line = f"{line} {strike}" if both is None else both
    return line


def _overprinted(line: str, strike: str) -> str | None:
    """One line struck over another, to embolden or underline. None if that would hide a mark."""
    feeds = len(line) - len(line.lstrip("\f"))
    marks = []
    for under, over in zip_longest(line[feeds:], strike, fillvalue=" "):
        if over in (" ", "_", under):
            marks.append(under)
        elif under in " _":
            marks.append(over)
        else:
            return None
    return line[:feeds] + "".join(marks)
