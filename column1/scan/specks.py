"""Dropping the specks and smudges that fell just where a character could be."""

from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from column1.scan.cells import DOTS, Cell, Rows, Shape
from column1.scan.characters import SURE, UNSURE, words_of


class _Point(NamedTuple):
    """The page's usual decimal point. A speck is smaller or fainter."""

    area: float = 1
    shade: float = 0.8  # its darkness over that of the letters near it


def without_specks(rows: Rows) -> Rows:
    """The rows after they have been read. What could change a number is kept, as doubtful."""
    rows = _within_margins(rows)
    large = [cell.darkness for row in rows for cell in row if cell.shape is Shape.LARGE]
    usual = median(large or [1.0])
    shades = [[cell.darkness / _ink_near(cell, row, usual) for cell in row] for row in rows]
    dots = [
        (cell.area, shade)
        for row, row_shades in zip(rows, shades, strict=True)
        for cell, shade in zip(row, row_shades, strict=True)
        if cell.shape is Shape.DOT and cell.character == "."
    ]
    point = _Point(*map(median, zip(*dots, strict=True))) if len(dots) > 2 else _Point()
    kept = (_kept(row, each, point) for row, each in zip(rows, shades, strict=True))
    return [row for row in kept if len(row) > 3 or any(c.shape is Shape.LARGE for c in row)]


def _within_margins(rows: Rows) -> Rows:
    """Torn holes and staples leave short, unreadable marks, well to the side of all the print."""

    def is_print(word: Sequence[Cell]) -> bool:
        return len(word) > 3 or any(c.character.isalnum() and c.confidence > SURE for c in word)

    printed = [c.column for row in rows for word in words_of(row) if is_print(word) for c in word]
    if not printed:
        return rows
    left, right = min(printed) - 4, max(printed) + 6
    return [[cell for cell in row if left < cell.column < right] for row in rows]


def _ink_near(cell: Cell, row: Sequence[Cell], usual: float) -> float:
    """A ribbon fades in patches, so a mark is judged by its neighbours."""
    near = [
        other.darkness
        for other in row
        if other.shape is Shape.LARGE and 0 < abs(other.column - cell.column) <= 4
    ]
    return median(near) if len(near) > 1 else usual


def _kept(row: list[Cell], shades: list[float], point: _Point) -> list[Cell]:
    columns = {cell.column for cell in row}
    digits = {cell.column for cell in row if cell.character.isdigit() and cell.confidence > 0.5}
    stars = {cell.column for cell in row if cell.character == "*"}
    kept = []
    for cell, shade in zip(row, shades, strict=True):
        after, before = cell.column - 1 in digits, cell.column + 1 in digits
        starred = cell.character == "*" and {cell.column - 1, cell.column + 1} & stars
        if cell.shape in DOTS and not starred:
            size, weight = min(cell.area / point.area, 1.2), shade / point.shade
            least = 0.7 if after else 0.8  # A point is expected after a digit.
            speck = (size < least and weight < 0.8) or size * weight < least - 0.55
            raised = cell.shape is Shape.RAISED_DOT
            speck |= raised and not (after or before)
            needed = after and before
            unsure = before and not after and (raised or size < 0.85 or weight < 0.5)
        else:
            alone = not {cell.column - 1, cell.column + 1} & columns
            small = cell.shape in (Shape.SMALL, Shape.DASH)
            faint = cell.shape is not Shape.HIDDEN and shade < (0.35 if small else 0.2)
            tiny = cell.area < (2 if alone and cell.confidence < SURE else 0.8) * point.area
            speck = (faint and cell.confidence < SURE) or (small and tiny)
            needed, unsure = before or (after and cell.shape is Shape.LARGE), False
        if speck or unsure:
            cell.confidence = min(cell.confidence, UNSURE)
        if needed or not speck:
            kept.append(cell)
    columns = {cell.column for cell in kept}
    return [c for c in kept if c.shape not in DOTS or {c.column - 1, c.column + 1} & columns]
