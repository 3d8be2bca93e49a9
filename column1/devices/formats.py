"""FORMAT strings, under FORTRAN IV rules. The only module that uses fortranformat.

The library's writer lays out each FORMAT: its text, blanks, repeats and records. Data fields are
converted here, because version 2.0 prints 99.6 under F8.0 as `10 .`, reads `    -120` as 0 when
blanks are zeros, and takes `1_000` for a number.
"""

import re
from functools import cache
from typing import NamedTuple, SupportsFloat

from fortranformat import FortranRecordWriter

Printable = SupportsFloat | str

# Quoted text, the count of Hollerith text, blanks, a data field, or any other letter.
_DESCRIPTOR = re.compile(
    r"'[^']*'|\"[^\"]*\"|(?P<letters>\d+)H|(?P<blanks>\d+)X"
    r"|(?P<repeat>\d*)(?P<field>[AIF]\d+(?:\.\d+)?)|(?P<other>[A-Z])",
    re.IGNORECASE,
)
_MARK = "\x1f"
_INTEGER = re.compile(r"[-+]?[0-9]*")
_REAL = re.compile(r"([-+]?)([0-9]*)(\.[0-9]*)?(?:[ED]([-+]?[0-9]+)|([-+][0-9]+))?")
_LARGEST = 1e37  # Every number type holds this much.


class Edit(NamedTuple):
    """One data field of a FORMAT: its letter, its place on the record (from 0) and its decimals."""

    kind: str
    start: int
    width: int
    decimals: int

    def __str__(self) -> str:
        return f"{self.kind}{self.width}" + (f".{self.decimals}" if self.kind == "F" else "")

    def write(self, value: Printable) -> str:
        if isinstance(value, str):
            return value[: self.width].ljust(self.width)
        text = f"{value:d}" if self.kind == "I" else fixed(value, self.decimals)
        if len(text) > self.width and self.decimals and text.startswith(("0.", "-0.")):
            text = text.replace("0.", ".", 1)
        return text.rjust(self.width) if len(text) <= self.width else "*" * self.width

    def read(self, text: str) -> float | str:
        """The value of a field's characters. Blanks after the first character are zeros."""
        if self.kind == "A":
            return text.rstrip(" ")
        digits = text.lstrip(" ").replace(" ", "0")
        if self.kind == "I":
            if not _INTEGER.fullmatch(digits):
                raise ValueError("is not a whole number")
            return int(digits) if digits.lstrip("+-") else 0
        match = _REAL.fullmatch(digits)
        if not match:
            raise ValueError("is not a number")
        sign, whole, fraction, exponent, bare_exponent = match.groups()
        if (exponent or bare_exponent) and not (whole or (fraction or "").strip(".")):
            raise ValueError("is not a number")
        power = int(exponent or bare_exponent or 0) - (0 if fraction else self.decimals)
        value = float(f"{sign}0{whole}{fraction or ''}e{power}")
        if abs(value) > _LARGEST:
            raise ValueError("is too large a number")
        return value + 0.0  # Never a negative zero.


def fixed(number: SupportsFloat, decimals: int) -> str:
    """The digits of an F field. Halves round away from zero, and the point is always shown."""
    value = float(number)
    if value - value != 0:  # Infinite or undefined: too wide for any field.
        return "*" * 99
    if value * (2 << decimals) % 2 == 1:  # Exactly half way, where Python would round to even.
        value *= 1 + 2**-50
    return f"{value + 0.0:#.{decimals}f}"


def _with_fields_as_text(spec: str) -> str:
    """The FORMAT with each data field quoted between marks, so that writing shows their places."""
    text, done, quoted = "", 0, False
    while found := _DESCRIPTOR.search(spec, done):
        end = found.end() + int(found["letters"] or 0)
        between, piece = spec[done : found.start()], spec[found.start() : end]
        if found["other"]:
            raise ValueError(f"the edit descriptor {piece} in {spec} is not supported")
        if found["blanks"]:  # The writer would drop those at the end of a record.
            piece = repr(" " * int(found["blanks"]))
        if found["field"]:
            piece = "'" + f"{_MARK}{found['field']}{_MARK}" * int(found["repeat"] or 1) + "'"
        if quoted and between == "," and piece[0] == "'":  # One long text is parsed sooner.
            text, between, piece = text[:-1], "", piece[1:]
        text, done, quoted = text + between + piece, end, not found["letters"] and piece[-1] == "'"
    return text + spec[done:]


@cache
def parts(spec: str) -> tuple[tuple[str | Edit, ...], ...]:
    """The FORMAT's records, each a row of literal text and data fields by turns."""
    records = []
    for line in FortranRecordWriter(_with_fields_as_text(spec)).write([]).split("\n"):
        record: list[str | Edit] = []
        column = 0
        for place, piece in enumerate(line.removesuffix("\r").split(_MARK)):
            if place % 2:
                width, _, decimals = piece[1:].partition(".")
                record.append(Edit(piece[0].upper(), column, int(width), int(decimals or 0)))
            else:
                record.append(piece)
            column += int(width) if place % 2 else len(piece)
        records.append(tuple(record))
    return tuple(records)


def edits(spec: str) -> list[Edit]:
    """The data fields of a FORMAT, in order."""
    return [part for record in parts(spec) for part in record if isinstance(part, Edit)]


def write(spec: str, *values: Printable) -> list[str]:
    """The records that one WRITE produces, given one value for each data field."""
    left = list(reversed(values))
    records = [
        "".join([part if isinstance(part, str) else part.write(left.pop()) for part in record])
        for record in parts(spec)
    ]
    if left:
        raise ValueError(f"{len(values)} values are too many for {spec}")
    return records
