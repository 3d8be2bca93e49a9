"""One page image to its lines of words."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from string import digits
from typing import NamedTuple

import numpy as np

from column1.scan.cells import Cell, Rows, cut
from column1.scan.characters import SURE, UNSURE, name_cells, read_row, words_of
from column1.scan.free_type import read_free_type
from column1.scan.grid import CAPITAL, PITCH, Sheet, level_sheet
from column1.scan.ink import Picture, dark_on_light
from column1.scan.results import Box, Line, Word, line_numbers
from column1.scan.specks import without_specks
from column1.scan.upright import survey

_LEGIBLE = 0.8  # the mean confidence of a sample that is the right way up; upside down it is 0.5
_HOPELESS = 0.4


class _Way(NamedTuple):
    """One way up for a page, and how well a sample of it reads."""

    legibility: float
    sheet: Sheet
    rows: Rows | None  # if it has been cut already


def read_image(grey: Picture) -> tuple[float, tuple[Line, ...]]:
    """The angle that sets the page upright, and its lines."""
    ways = _ways_up(dark_on_light(grey))
    if not ways:
        return 0, ()
    legibility, sheet, rows = max(ways, key=lambda way: way.legibility)
    if legibility < _LEGIBLE:
        free = max(map(_as_free_type, ways), key=lambda way: way.legibility)
        if free.legibility > _LEGIBLE + 0.1:
            return free.sheet.angle, _lines(read_free_type(free.sheet), free.sheet)
    rows = rows or cut(sheet)
    if rows and legibility > _HOPELESS:  # Otherwise every cell stays a question mark.
        name_cells(rows)
        rows = without_specks(rows)
    return sheet.angle, _lines(rows, sheet)


def _ways_up(grey: Picture) -> list[_Way]:
    found = survey(grey)
    if found is None:
        return []
    ways: list[_Way] = []
    for size, angle in product(found.sizes, found.angles):
        sheet = level_sheet(grey, angle, size)
        if sheet and (rows := cut(sheet)):
            sample = _sample(rows)
            over = list(map(_upside_down, sample))
            ways.append(_Way(_legibility(sample), sheet, rows))
            ways.append(_Way(_legibility(over), sheet.upside_down(), None))
            if max(way.legibility for way in ways) > _LEGIBLE:
                break
    return ways


def _sample(rows: Rows) -> Rows:
    """The starts of four rows that look like words. A row of asterisks reads alike both ways."""

    def in_words(row: Sequence[Cell]) -> int:
        return sum(len(word) for word in words_of(row) if 1 < len(word) < 15)

    rows = [row for row in rows if in_words(row) > 3] or rows
    best = sorted(rows, key=in_words, reverse=True)[: max(len(rows) // 2, 4)]
    return [row[:12] for row in best[:: max(len(best) // 4, 1)][:4]]


def _as_free_type(way: _Way) -> _Way:
    cells = [cell for row in read_free_type(way.sheet, 4) for cell in row]
    sure = [cell.confidence for cell in cells if cell.character.isalnum() or not cell.confidence]
    return _Way(sum(sure) / (len(sure) + 1), way.sheet, None)


def _upside_down(row: Sequence[Cell]) -> list[Cell]:
    return [
        replace(cell, column=-cell.column, picture=cell.picture[::-1, ::-1]) for cell in row[::-1]
    ]


def _legibility(rows: Rows) -> float:
    return float(np.vstack(list(map(read_row, rows))).max(axis=1).mean())


def _lines(rows: Rows, sheet: Sheet) -> tuple[Line, ...]:
    if not rows:
        return ()
    _distrust_if_poor(rows)
    first = min(row[0].column for row in rows)
    numbers = line_numbers([float(np.median([cell.y for cell in row])) for row in rows], PITCH)
    return tuple(
        Line.of(number, [_word(cells, first, sheet) for cells in words_of(row)])
        for number, row in zip(numbers, rows, strict=True)
    )


def _distrust_if_poor(rows: Rows) -> None:
    """Where a third of the words are doubtful, the digits that seem sure cannot be trusted.

    Nor can any 8 or 9, say, where a third of them are doubtful: they may all be slashed zeros.
    """
    words = [min(cell.confidence for cell in word) for row in rows for word in words_of(row)]
    for digit in digits:
        cells = [cell for row in rows for cell in row if cell.character == digit]
        unsure = sum(cell.confidence < SURE for cell in cells)
        if np.percentile(words, 33) < SURE or (digit != "0" and unsure >= max(3, len(cells) / 3)):
            for cell in cells:
                cell.confidence = min(cell.confidence, UNSURE)


def _word(cells: Sequence[Cell], first: int, sheet: Sheet) -> Word:
    ys = [cell.y for cell in cells]
    box = Box(
        *sheet.unstretched(cells[0].x - PITCH / 2, min(ys) - 0.6 * CAPITAL),
        *sheet.unstretched(cells[-1].x + PITCH / 2, max(ys) + 0.65 * CAPITAL),
    )
    confidence = round(min(cell.confidence for cell in cells), 3)
    text = "".join(cell.character for cell in cells)
    return Word(text, cells[0].column - first + 1, box, confidence, confidence < SURE)
