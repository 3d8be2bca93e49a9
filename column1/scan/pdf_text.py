"""The text that a PDF was made from, put back in its lines and columns."""

import ctypes
import math
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median
from typing import Any, NamedTuple

from pypdfium2 import raw

from column1.scan.files import area, pictures_on
from column1.scan.results import Box, Line, Word, line_numbers

_PLAIN = str.maketrans(
    "\xad\u2010\u2011\u2012\u2013\u2014\u2212\u2217\u2018\u2019\u201c\u201d", "-------*''\"\""
)


class _Letter(NamedTuple):
    """Places are in points, from the top left of the upright page."""

    text: str
    left: float
    right: float
    top: float
    base: float
    bottom: float


class OwnText(NamedTuple):
    turned: int
    lines: tuple[Line, ...]


def own_text(page: Any, scale: float) -> OwnText | None:
    """None if the page has to be read from its picture. `scale` is pixels to the point.

    A scanner hides its own reading behind the picture, and that is often worse than ours.
    """
    width, height = page.get_size()
    if sum(map(area, pictures_on(page))) > width * height / 20:
        return None
    text = page.get_textpage()
    indexes = [n for n in range(text.count_chars()) if _is_shown(text, n)]
    if not indexes:
        return None
    angles = (math.degrees(raw.FPDFText_GetCharAngle(text, n)) for n in indexes)
    quarters = Counter(round((angle + page.get_rotation()) / 90) % 4 for angle in angles)
    turn = quarters.most_common(1)[0][0]
    letters = [_letter(page, text, n, turn) for n in indexes]
    if sum(not letter.text.isprintable() for letter in letters) > len(letters) / 20:
        return None  # The font does not say which characters it draws.
    return OwnText(90 * turn, _lines(letters, scale))


def _is_shown(text: Any, index: int) -> bool:
    code = raw.FPDFText_GetUnicode(text, index)
    if code > 0x10FFFF or chr(code).isspace() or raw.FPDFText_IsGenerated(text, index):
        return False
    mode = raw.FPDFTextObj_GetTextRenderMode(raw.FPDFText_GetTextObject(text, index))
    return bool(mode != raw.FPDF_TEXTRENDERMODE_INVISIBLE)


def _letter(page: Any, text: Any, index: int, turn: int) -> _Letter:
    width, height = (round(100 * side) for side in page.get_size()[:: -1 if turn % 2 else 1])

    def upright(x: float, y: float) -> tuple[float, float]:
        across, down = ctypes.c_int(), ctypes.c_int()
        raw.FPDF_PageToDevice(page, 0, 0, width, height, -turn % 4, x, y, across, down)
        return across.value / 100, down.value / 100

    x, y = ctypes.c_double(), ctypes.c_double()
    raw.FPDFText_GetCharOrigin(text, index, x, y)
    left, base = upright(x.value, y.value)
    box = text.get_charbox(index, loose=True)
    xs, ys = zip(upright(*box[:2]), upright(*box[2:]), strict=True)
    # PDFium takes a minus at the end of a line for a hyphen, and gives it a code of its own.
    hyphen = raw.FPDFText_IsHyphen(text, index) == 1
    character = "-" if hyphen else chr(raw.FPDFText_GetUnicode(text, index))
    character = unicodedata.normalize("NFKC", character).translate(_PLAIN)
    return _Letter(character, left, max(xs), min(ys), base, max(ys))


def _lines(letters: list[_Letter], scale: float) -> tuple[Line, ...]:
    pitch = max(median(letter.right - letter.left for letter in letters), 0.5)
    margin = min(letter.left for letter in letters)
    rows: list[list[_Letter]] = []
    for letter in sorted(letters, key=lambda letter: letter.base):
        if not rows or letter.base - rows[-1][0].base > pitch / 2:
            rows.append([])
        rows[-1].append(letter)
    for row in rows:
        row.sort(key=lambda letter: letter.left)
    steps = [b.left - a.left for row in rows for a, b in pairwise(row)]
    near = [step for step in steps if 0.7 * pitch < step < 1.4 * pitch]
    pitch = sum(near) / len(near) if near else pitch
    numbers = line_numbers([row[0].base for row in rows], pitch)
    return tuple(
        Line.of(number, list(_words(row, margin, pitch, scale)))
        for number, row in zip(numbers, rows, strict=True)
    )


def _words(row: Sequence[_Letter], margin: float, pitch: float, scale: float) -> Iterator[Word]:
    groups = [[row[0]]]
    for before, letter in pairwise(row):
        if letter.left - before.left < pitch / 8 and letter.text in (before.text, "_"):
            continue  # overprinted, to embolden or to underline
        if letter.left - before.right > pitch / 3:
            groups.append([])
        groups[-1].append(letter)
    free = 1
    for group in groups:
        text = "".join(each.text if each.text.isprintable() else "?" for each in group)
        column = max(free, 1 + min(round((group[0].left - margin) / pitch), 1000))
        sides = (
            group[0].left,
            min(e.top for e in group),
            group[-1].right,
            max(e.bottom for e in group),
        )
        sure = all(each.text.isprintable() for each in group)
        yield Word(
            text, column, Box(*(round(scale * side) for side in sides)), float(sure), not sure
        )
        free = column + len(text) + 1
