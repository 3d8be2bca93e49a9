"""A line of print as words, numbers, overflowed fields and marks."""

import re
from collections.abc import Iterator
from decimal import Decimal
from enum import Enum, auto
from fractions import Fraction
from typing import NamedTuple

from column1.compare.look_alikes import AS_DIGITS, DIGIT, LOOK_ALIKES, skeleton


class Sort(Enum):
    WORD = auto()
    NUMBER = auto()
    OVERFLOW = auto()
    MARK = auto()


class Token(NamedTuple):
    sort: Sort
    text: str
    start: int
    key: str  # equal keys say the same thing, as .50 and 0.50 do
    likeness: str  # equal for what may be the same thing, damaged; only for finding one's place
    spaced: bool  # a blank, or the margin, comes before it
    guessed: bool = False  # cut from fields that touch, so it may really end elsewhere

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def is_field(self) -> bool:
        return self.sort is Sort.NUMBER or self.sort is Sort.OVERFLOW

    @property
    def value(self) -> Decimal:
        return _decimal(self.text)


_CHINESE = "\u3000-\u9fff"  # and Japanese: what some engines make of a speck
_LETTER = rf"[^\W\d_{_CHINESE}]"
# FORTRAN IV prints a blank for the exponent's plus sign. A third digit may be the next field's.
_EXPONENT = r"(?:[EeD][-+]?[0-9]{1,2}(?:[0-9](?![0-9.]))?|[ED] [0-9]{2}(?![0-9.]))"
_PLAIN = (
    r"(?P<touching>[-+]?(?:[0-9]++|(?<![\w.]))(?:\.[0-9]++(?=\.(?!\.)))++\.[0-9]*+(?![EeD][-+]))"
    rf"|(?P<number>[-+]?(?:[0-9]++\.(?!\.)[0-9]*+|(?<!{_LETTER})\.[0-9]++){_EXPONENT}?"
    r"|[-+]?[0-9]++(?:E[-+][0-9]{2}(?![0-9.]))?)"
    rf"|(?P<word>{_LETTER}+)"
    r"|(?P<overflow>\*{3,})"
    rf"|(?P<mark>\.{{2,}}|-+(?!\.?[0-9])|\*\*|\?+|(?:(?!{_LETTER})[^\s\x00-\x7f])+|\S)"
)
# A whole field made of digits and their look-alikes, with at least one of each.
_MISREAD = (
    rf"(?P<misread>[-+]?(?<![\w.])(?=[.{LOOK_ALIKES}]*+[0-9])(?=[.0-9]*+[{LOOK_ALIKES}])"
    rf"{DIGIT}*+\.?+{DIGIT}*+(?![\w.]))"
)
_TOKEN = re.compile(_PLAIN)
_SCANNED_TOKEN = re.compile(f"{_MISREAD}|{_PLAIN}")


def split(text: str, *, ocr: bool = False) -> tuple[Token, ...]:
    tokens = []
    for found in (_SCANNED_TOKEN if ocr else _TOKEN).finditer(text):
        piece, start, group = found[0], found.start(), found.lastgroup
        spaced = start == 0 or text[start - 1].isspace()
        if group == "touching":
            for number in _fields(piece):
                key = _number_key(number)
                tokens.append(Token(Sort.NUMBER, number, start, key, key, spaced, guessed=True))
                start, spaced = start + len(number), False
        elif group == "number":
            key = _number_key(piece)
            tokens.append(Token(Sort.NUMBER, piece, start, key, key, spaced))
        elif group == "misread":
            tokens.append(Token(Sort.NUMBER, piece, start, piece, _number_key(piece), spaced))
        elif group == "word":
            tokens.append(Token(Sort.WORD, piece, start, piece, skeleton(piece), spaced))
        elif group == "overflow":
            tokens.append(Token(Sort.OVERFLOW, piece, start, "***", "***", spaced))
        else:
            tokens.append(Token(Sort.MARK, piece, start, piece, piece, spaced))
    return tuple(tokens)


def _fields(run: str) -> Iterator[str]:
    """Cut 1234.5671234.567 in two, taking each field to have as many decimals as the last."""
    whole, *middle, last = run.split(".")
    for digits in middle:
        # A field without decimals needs a digit before its point.
        cut = len(last) if last or whole.strip("+-") else 1
        yield f"{whole}.{digits[:cut]}"
        whole = digits[cut:]
    if whole or last:
        yield f"{whole}.{last}"


def _decimal(text: str) -> Decimal:
    return Decimal(text.translate(AS_DIGITS).replace("D", "E").replace(" ", "+"))


def _number_key(text: str) -> str:
    if text.isdigit() and text[0] == "0" and len(text) > 1:
        return f"#{text}"  # No program pads a quantity with zeros, so this is part of a name.
    negative, digits, exponent = _decimal(text).as_tuple()
    figures = "".join(map(str, digits)).rstrip("0")
    if not figures:
        return "0e0"
    return f"{'-' * negative}{figures}e{int(exponent) + len(digits)}"


def units_apart(one: Token, other: Token) -> Fraction:
    """The distance between two numbers, in units of the finer one's last place."""
    first, second = one.value, other.value
    place = min(int(first.as_tuple().exponent), int(second.as_tuple().exponent))
    return abs(Fraction(first) - Fraction(second)) / Fraction(10) ** place


def relative_change(archived: Token, other: Token) -> float | None:
    if archived.sort is not Sort.NUMBER or other.sort is not Sort.NUMBER or not archived.value:
        return None
    before = Fraction(archived.value)
    try:
        return float((Fraction(other.value) - before) / abs(before))
    except OverflowError:
        return None
