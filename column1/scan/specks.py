"""Dropping the specks and smudges that fell just where a character could be."""

from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from column1.scan.cells import Cell, Rows, Shape
from column1.scan.characters import UNSURE


class _Point(NamedTuple):
    """The page's usual decimal point. A speck is smaller or fainter."""

    area: float = 1
    shade: float = 0.8  # its darkness over that of the letters near it


def without_specks(rows: Rows) -> Rows:
    """The rows after they have been read. What could change a number is kept, as doubtful."""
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
    kept = []
    for cell, shade in zip(row, shades, strict=True):
        after, before = cell.column - 1 in digits, cell.column + 1 in digits
        if cell.shape is Shape.DOT:
            size, weight = min(cell.area / point.area, 1.2), shade / point.shade
            least = 0.7 if after else 0.8  # A point is expected after a digit.
            speck = (size < least and weight < 0.8) or size * weight < least - 0.55
            needed = after and before
            unsure = before and not after and (size < 0.85 or weight < 0.5)
        else:
            alone = not {cell.column - 1, cell.column + 1} & columns
            smudge = cell.shape is not Shape.HIDDEN and cell.confidence < 0.9 and shade < 0.2
            tiny = cell.shape is Shape.SMALL and cell.area < 2 * point.area
            speck = smudge or (tiny and alone and cell.confidence < 0.5)
            needed, unsure = before or (after and cell.shape is Shape.LARGE), False
        if speck or unsure:
            cell.confidence = min(cell.confidence, UNSURE)
        if needed or not speck:
            kept.append(cell)
    columns = {cell.column for cell in kept}
    return [c for c in kept if c.shape is not Shape.DOT or {c.column - 1, c.column + 1} & columns]
