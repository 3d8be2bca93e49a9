"""Cutting one card into fields as the machine did, and noticing where that misleads."""

import re
from functools import lru_cache
from typing import NamedTuple

from column1.devices.cards import Entry, Field, Layout, Value, column_range, punch_field
from column1.devices.formats import Edit
from column1.devices.text import CARD, printable

_DATA_COLUMNS = 72  # The rest of a card is for its sequence number.
_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[ED][-+]?[0-9]+)?")
_BLANK_AFTER_EXPONENT = re.compile(r"[0-9.][-+ED]+[0-9]* +$")
_DECIMAL_COMMA = re.compile(r" *[-+]?[0-9]+,[0-9]+(?= |$)")
_THOUSANDS = re.compile(r" +[-+]?[0-9]{1,3}(?:,[0-9]{3})+\.[0-9]*(?= |$)")
_EXPONENT = "the blanks after it count as zeros in the exponent"
_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\u2010\u2011\u2012\u2013\u2212", "-")
    | dict.fromkeys("\u200b\ufeff", "")
)


class Slip(NamedTuple):
    """Something on a card that the machine refused (`fatal`) or would have misread."""

    name: str
    message: str
    start: int
    end: int
    fix: str
    fatal: bool = False


class Reading(NamedTuple):
    text: str
    entries: dict[str, Entry]
    slips: list[Slip]

    @property
    def fatal(self) -> bool:
        return any(slip.fatal for slip in self.slips)


def tidy(text: str) -> str:
    """Plain blanks and minus signs for those that editors and PDFs put in their place."""
    return text if text.isascii() else text.translate(_LOOKALIKES)


def without_sequence(text: str) -> str:
    """The card less its sequence number, which no program here reads."""
    text = text.rstrip(" ")
    runs_on = "," in text[_DATA_COLUMNS:]
    return text[:_DATA_COLUMNS].rstrip(" ") if len(text) <= CARD and not runs_on else text


@lru_cache(maxsize=128)  # A deck repeats most of its cards, and the reader looks ahead.
def read_fields(layout: Layout, text: str, *, strict: bool = False) -> Reading:
    """Read a card. `strict` turns off everything that the original machine did not do."""
    if strict:
        return _Cutter(layout, without_sequence(text), repair=False).read()
    text = tidy(text).strip("\f").rstrip(" \t")
    text = text.upper() if text.isascii() else text
    if "\t" in text:
        return _read_tabs(layout, text)
    return _Cutter(layout, without_sequence(text), repair=True).read()


def _read_tabs(layout: Layout, text: str) -> Reading:
    """A tab may stand for blanks up to a tab stop, or separate fields. Exactly one must work."""
    guesses = {
        "stops every 8 columns": text.expandtabs(8),
        "stops every 4 columns": text.expandtabs(4),
        "field separators": _from_cells(layout, text.split("\t")),
    }
    valid: dict[tuple[Value, ...], tuple[str, Reading]] = {}
    for meaning, guess in guesses.items():
        reading = _Cutter(layout, without_sequence(guess), repair=True).read()
        if guess and not reading.slips:
            values = tuple(entry.value for entry in reading.entries.values())
            valid.setdefault(values, (meaning, reading))
    tab, fix = text.index("\t"), "replace the tabs with blanks, or end each field with a comma"
    if len(valid) == 1:
        [(meaning, reading)] = valid.values()
        message = f"tabs were read as {meaning}, the only reading that makes a valid card"
        return reading._replace(slips=[Slip("tabs", message, 0, 0, fix)])
    how = "more than one reading" if valid else "no reading"
    message = f"column {tab + 1} holds a tab, and {how} of the tabs makes a valid card"
    return Reading(text, {}, [Slip("tabs", message, tab, tab + 1, fix, fatal=True)])


def _from_cells(layout: Layout, cells: list[str]) -> str:
    """The card whose fields are these cells, or nothing if there is no such card."""
    convert = {"A": str, "I": int, "F": float}
    if len(cells) > len(layout.fields):
        return ""
    try:
        pairs = zip(layout.columns, map(str.strip, cells), strict=False)
        return layout.punch({f.name: convert[e.kind](cell) for (f, e), cell in pairs if cell})
    except ValueError:
        return ""


class _Cutter:
    """Walks along one card, a field at a time."""

    def __init__(self, layout: Layout, text: str, *, repair: bool) -> None:
        self.layout = layout
        self.text = text
        self.repair = repair
        self.commas = layout.commas or repair
        self.position = 0
        self.shift = 0  # how far commas have moved the fields from their columns
        self.after_comma = False
        self.separated = False  # a comma follows a letter, which no machine allowed
        self.slips: list[Slip] = []
        self.displaced = False  # a slip has been found that upsets the fields after it

    def read(self) -> Reading:
        entries: dict[str, Entry] = {}
        for field, edit in self.layout.columns:
            if self.after_comma:  # The next field begins at once, even if the FORMAT has a gap.
                self.shift = self.position - edit.start
            start = edit.start + self.shift
            end = self._letter_end(start, edit) if edit.kind == "A" else self._end(start, edit)
            self.shift = self.position - edit.start - edit.width
            characters = self.text[start:end].ljust(end - start)
            try:
                entry = Entry(field, edit, start, end, edit.read(characters))
            except ValueError as error:
                self._refuse(field, edit, start, end, str(error))
                return Reading(self.text, entries, self.slips)
            entries[field.name] = entry
            if not self.displaced:
                self._inspect(entry, characters)
        if not self.displaced and (rest := self.text[self.position :].lstrip(" ,")):
            start, end = len(self.text) - len(rest), len(self.text)
            message = f"columns {column_range(start, end)}: text after the last field is not read"
            fix = f"check the card against its FORMAT, {self.layout.spec}"
            self.slips.append(Slip("trailing-text", message, start, end, fix))
        return Reading(self.text, entries, self.slips)

    def _letter_end(self, start: int, edit: Edit) -> int:
        self.position = start + edit.width
        comma = self.text.find(",", start + 1, self.position + 1)
        if self.repair and comma >= 0:
            self.separated = True
            self.position = comma + 1
            return comma
        return self.position

    def _end(self, start: int, edit: Edit) -> int:
        """Where a number ends: at the edge of its field, or at a comma."""
        edge = start + edit.width
        comma = self.text.find(",", start) if self.commas else -1
        if comma < 0 and self.separated and len(self.text) > start:
            comma = len(self.text)
        ended = 0 <= comma < edge or (comma >= edge and self._reaches(start, comma, edit))
        if ended and edit.kind == "F" and not (self.after_comma or self.separated):
            self._inspect_comma(start, comma)
        self.after_comma = ended
        self.position = comma + 1 if ended else edge
        return comma if ended else edge

    def _reaches(self, start: int, comma: int, edit: Edit) -> bool:
        """Whether a comma beyond a field's edge was plainly meant to end that field."""
        if not self.repair:
            return False
        if comma == start + edit.width:
            return True
        typed = self.text[start:comma]
        number = typed.lstrip(" ")
        free = self.after_comma or self.separated or (edit.kind == "F" and "." in number)
        return free and len(typed) - len(number) < edit.width and bool(_NUMBER.fullmatch(number))

    def _inspect_comma(self, start: int, comma: int) -> None:
        number = _DECIMAL_COMMA.match(self.text, start) or _THOUSANDS.match(self.text, start)
        if number and not self.displaced:
            typed = number.group().strip()
            meant = typed.replace(",", "" if "." in typed else ".")
            field = next(f for f, e in self.layout.columns if e.start + self.shift == start)
            message = (
                f"{_place(field, start, number.end())}: the comma in '{typed}' ends the field, "
                f"so only '{self.text[start:comma].strip()}' is read here and the rest moves on"
            )
            fix = f"write {meant}; if two numbers are meant, end the second with a comma too"
            self.slips.append(Slip("decimal-comma", message, start, number.end(), fix))
            self.displaced = True

    def _inspect(self, entry: Entry, characters: str) -> None:
        field, edit, start, end, value = entry
        typed = characters.strip(" ")
        if edit.kind != "A" and typed.strip("0. "):
            if self._straddles(entry):
                return
            if _BLANK_AFTER_EXPONENT.search(characters):
                reason, fix = _EXPONENT, _right_justified(edit, typed)
                self._misread(entry, "blank-in-exponent", reason, characters, fix)
                return
            whole, point, fraction = characters.lstrip(" ").partition(".")
            if " " in whole or " " in fraction.rstrip(" "):
                joined = " " not in typed
                name = "left-justified" if joined else "blank-in-number"
                fix = _rewrite(entry, typed) if joined else "put one number in each field"
                self._misread(entry, name, "blanks count as zeros", characters, fix)
                return
            if edit.decimals and not point and not self.layout.implied_points:
                reason = f"{edit} supplies the missing point"
                self._misread(entry, "implied-point", reason, characters, _rewrite(entry, typed))
        if field.choices and value not in field.choices:
            codes = ", ".join(f"{code} ({meaning})" for code, meaning in field.choices.items())
            message = f"{_place(field, start, end)}: '{printable(str(value))}' is not a valid code"
            self.slips.append(Slip("unknown-code", message, start, end, f"use one of {codes}"))

    def _straddles(self, entry: Entry) -> bool:
        """Whether one number runs over the field's edge into a neighbour that it does not fill."""
        text, edge = self.text, entry.end
        if self.after_comma or " " in text[edge - 1 : edge + 1] or edge >= len(text):
            return False
        first = max(text.rfind(" ", 0, edge) + 1, entry.start)
        last = (text + " ").index(" ", edge)
        edges = {edit.start + edit.width + self.shift for _, edit in self.layout.columns}
        if last in edges or not _NUMBER.fullmatch(text, first, last):
            return False
        message = (
            f"{_place(entry.field, entry.start, edge)}: '{text[first:last]}' runs past column "
            f"{edge}, so {entry.value:g} is read here and '{text[edge:last]}' is left over"
        )
        fix = f"keep each number inside its own columns, as in {self.layout.spec}"
        self.slips.append(Slip("straddles-fields", message, first, last, fix))
        self.displaced = True
        return True

    def _misread(self, entry: Entry, name: str, reason: str, characters: str, fix: str) -> None:
        place = _place(entry.field, entry.start, entry.end)
        message = f"{place}: '{characters.lstrip()}' is read as {entry.value:.12g}, since {reason}"
        self.slips.append(Slip(name, message, entry.start, entry.end, fix))

    def _refuse(self, field: Field, edit: Edit, start: int, end: int, reason: str) -> None:
        characters = self.text[start:end].ljust(end - start)
        typed = characters.strip(" ")
        fix = f"{edit} takes a sign and digits" + (", with one point" if edit.kind == "F" else "")
        if _NUMBER.fullmatch(meant := typed.translate(str.maketrans("OIL", "011"))):
            fix = f"a letter stands for a digit: write {meant}" if meant != typed else fix
        if "large" in reason and _BLANK_AFTER_EXPONENT.search(characters):
            reason, fix = f"{reason}, since {_EXPONENT}", _right_justified(edit, typed)
        message = f"{_place(field, start, end)}: '{printable(typed)}' {reason}"
        self.slips.append(Slip("bad-number", message, start, end, fix, fatal=True))


def _place(field: Field, start: int, end: int) -> str:
    return f"columns {column_range(start, end)}, {field.name} ({field.meaning})"


def _right_justified(edit: Edit, typed: str) -> str:
    columns = column_range(edit.start, edit.start + edit.width)
    field = typed.rjust(edit.width)
    return f"right-justify it: punch '{field}' in columns {columns}, or type '{typed},'"


def _rewrite(entry: Entry, typed: str) -> str:
    """How to punch what was probably meant."""
    try:
        meant = int(typed) if entry.edit.kind == "I" else float(typed)
        columns = column_range(entry.start, entry.start + entry.edit.width)
        field = punch_field(entry.edit, meant)
    except ValueError:
        return "write the number with its point, at the right of its field"
    comma = typed if entry.edit.kind == "I" else f"{typed}."
    return f"for {typed}, punch '{field}' in columns {columns}, or type '{comma},'"
