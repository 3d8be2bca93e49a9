"""One page image to its lines of words."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from column1.scan.cells import Cell, cut
from column1.scan.characters import SURE, name_cells, read_row, words_of
from column1.scan.grid import CAPITAL, PITCH, Sheet, level_sheet
from column1.scan.ink import Picture
from column1.scan.results import Box, Line, Word, line_numbers
from column1.scan.upright import survey

Rows = list[list[Cell]]


class _Way(NamedTuple):
    """One way up for a page, and how well a sample of it reads."""

    legibility: float
    sheet: Sheet
    rows: Rows | None


def read_image(grey: Picture) -> tuple[float, tuple[Line, ...]]:
    """The angle that sets the page upright, and its lines."""
    ways = _ways_up(grey)
    if not ways:
        return 0, ()
    _, sheet, rows = max(ways, key=lambda way: way.legibility)
    rows = rows or cut(sheet)
    name_cells(rows)
    return sheet.angle, _lines(rows, sheet)


def _ways_up(grey: Picture) -> list[_Way]:
    ways: list[_Way] = []
    found = survey(grey)
    if found is None:
        return []
    for angle in found.angles:
        sheet = level_sheet(grey, angle, found.size)
        if sheet and (rows := cut(sheet)):
            sample = _sample(rows)
            ways.append(_Way(_legibility(sample), sheet, rows))
            ways.append(
                _Way(_legibility(list(map(_upside_down, sample))), sheet.upside_down(), None)
            )
            if max(way.legibility for way in ways) > 0.85:
                break
    return ways


def _sample(rows: Rows) -> Rows:
    """The starts of the rows that have most words. A row of asterisks reads alike both ways."""
    return [row[:14] for row in sorted(rows, key=lambda row: -len(list(words_of(row))))[:3]]


def _upside_down(row: Sequence[Cell]) -> list[Cell]:
    return [
        replace(cell, column=-cell.column, picture=cell.picture[::-1, ::-1]) for cell in row[::-1]
    ]


def _legibility(rows: Rows) -> float:
    return float(np.vstack(list(map(read_row, rows))).max(axis=1).mean())


def _lines(rows: Rows, sheet: Sheet) -> tuple[Line, ...]:
    first = min(row[0].column for row in rows)
    numbers = line_numbers([float(np.median([cell.y for cell in row])) for row in rows], PITCH)
    return tuple(
        Line.of(number, [_word(cells, first, sheet) for cells in words_of(row)])
        for number, row in zip(numbers, rows, strict=True)
    )


def _word(cells: Sequence[Cell], first: int, sheet: Sheet) -> Word:
    ys = [cell.y for cell in cells]
    box = Box(
        *sheet.unstretched(cells[0].x - PITCH / 2, min(ys) - 0.6 * CAPITAL),
        *sheet.unstretched(cells[-1].x + PITCH / 2, max(ys) + 0.65 * CAPITAL),
    )
    confidence = round(min(cell.confidence for cell in cells), 3)
    text = "".join(cell.character for cell in cells)
    return Word(text, cells[0].column - first + 1, box, confidence, confidence < SURE)
