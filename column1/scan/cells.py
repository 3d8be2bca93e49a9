"""Cutting the page into its characters, and leaving the specks behind."""

from dataclasses import dataclass
from enum import Enum, auto

import cv2
import numpy as np

from column1.scan.grid import CAPITAL, PITCH, Sheet, columns_of, rows_of
from column1.scan.ink import Picture, grain, marks_in

HEIGHT = 32  # of a cell's picture, with room for a comma's tail
_TOP, _BASE = (HEIGHT - CAPITAL) // 2, (HEIGHT + CAPITAL) // 2
_JITTER = 6  # how far above or below its line a worn printer may strike a character


class Shape(Enum):
    LARGE = auto()  # a letter, a digit, or a sign as tall or as wide
    SMALL = auto()  # a comma, a colon, a dash or the like
    DOT = auto()  # just where a point would be, though it may be a speck
    HIDDEN = auto()  # under a blot or a hole


@dataclass
class Cell:
    column: int
    x: int  # its middle, on the sheet
    y: int
    shape: Shape
    picture: Picture  # with its darkest ink at 1, however faded it was
    darkness: float  # of its darkest ink, on the paper
    character: str = "?"
    confidence: float = 0.0


def cut(sheet: Sheet) -> list[list[Cell]]:
    """The cells that hold print, row by row from the top."""
    marks = marks_in(sheet.ink)
    rows = [y for y in rows_of(marks) if HEIGHT <= y < len(marks) - HEIGHT]
    if not rows:
        return []
    calm = cv2.GaussianBlur(sheet.ink, (0, 0), 1.1)
    usual = float(np.percentile(calm[marks], 80))
    floor = max(0.11 * usual, 4.5 * grain(calm[::3, ::3]))
    found = {}
    for y, middles in zip(rows, columns_of(marks, rows), strict=True):
        found[y] = _row(sheet, calm, y, middles, floor)
        for cell in found[y]:  # What one row has taken, a row of specks beside it must not.
            calm[_place(cell.x, cell.y)][_TOP - 3 : _BASE + 4] = 0
    return [found[y] for y in sorted(found) if found[y]]


def _place(x: int, y: int) -> tuple[slice, slice]:
    return np.s_[y - HEIGHT // 2 : y + HEIGHT // 2, x - PITCH // 2 : x + PITCH // 2]


def _row(sheet: Sheet, calm: Picture, y: int, middles: Picture, floor: float) -> list[Cell]:
    across = middles[:, None] + np.arange(-PITCH // 2, PITCH // 2)
    reach = CAPITAL // 2 + _JITTER
    band = calm[y - reach : y + reach][:, across].transpose(1, 0, 2)
    peaks = band[:, 3:-3, 5:-5].max(axis=(1, 2))
    offsets = _offsets(band, peaks, floor)
    cells = []
    for column in np.flatnonzero(peaks > floor).tolist():
        x, middle = int(middles[column]), y + int(offsets[column])
        if cell := _cell(column, x, middle, sheet.ink, calm, floor):
            cells.append(cell)
    hidden = sheet.blots[y - CAPITAL // 2 : y + CAPITAL // 2][:, across].mean(axis=(0, 2)) > 0.4
    return _with_hidden(_without_specks(cells), hidden, middles, y)


def _offsets(band: Picture, peaks: Picture, floor: float) -> Picture:
    """How far each character was struck below the row. Short ones follow their neighbours."""
    inked = (band[:, :, 2:-2].max(axis=2) / np.maximum(peaks, floor)[:, None]).clip(0.15, 0.55)
    inked = (inked - 0.15) / 0.4
    windows = np.lib.stride_tricks.sliding_window_view(inked, CAPITAL, axis=1).mean(axis=2)
    best = windows.max(axis=1)
    fits = np.exp((windows - best[:, None]) * 60)
    own = fits @ np.arange(-_JITTER, _JITTER + 1) / fits.sum(axis=1)
    tall = (best > 0.85) & (peaks > floor)
    columns = np.arange(len(own))
    near = np.exp(-np.abs(np.subtract.outer(columns, columns)) / 6) * tall
    offsets: Picture = np.rint(np.where(tall, own, near @ own / (near.sum(axis=1) + 0.01))).astype(
        int
    )
    return offsets


def _cell(column: int, x: int, y: int, ink: Picture, calm: Picture, floor: float) -> Cell | None:
    """None for a speck, or for the edge of the character beside, above or below."""
    calm = calm[_place(x, y)]
    peak = float(calm[_TOP - 2 : _BASE + 2, 6:-6].max())
    if peak <= floor:
        return None
    marked = (calm > max(0.45 * peak, 0.7 * floor)).view(np.uint8)
    _, labels, stats, middles = cv2.connectedComponentsWithStats(marked)
    aside, down = np.abs(middles[1:, 0] - (PITCH - 1) / 2), (middles[1:, 1] - _TOP) / CAPITAL
    own = (aside < 7.5) & (down > -0.15) & (down < 1.2)
    if not own.any():
        return None
    wide, high = stats[1:, 2], stats[1:, 3]
    if wide[own].max() == PITCH and high[own].sum() < 7 and peak < 2.5 * floor:
        return None  # the last trace of a ruled line
    if high[own].sum() >= 16 or max(wide[own].max(), high[own].max()) >= 11:
        shape = Shape.LARGE
    else:
        longer = np.maximum(wide, high) >= 7
        placed = own & (aside < 3) & (down > 0.6)
        if (own & (aside < 3.5) & longer).any() or (placed.any() and own.sum() > 1):
            shape = Shape.SMALL
        elif placed.any():
            shape = Shape.DOT
        else:
            return None
    foreign = np.isin(labels, 1 + np.flatnonzero((down < -0.15) | (down > 1.2))).view(np.uint8)
    darkness = max(peak, float(np.percentile(calm[np.isin(labels, 1 + np.flatnonzero(own))], 95)))
    picture = ink[_place(x, y)] / darkness * (1 - cv2.dilate(foreign, np.ones((3, 3))))
    return Cell(column, x, y, shape, picture, darkness)


def _without_specks(cells: list[Cell]) -> list[Cell]:
    """A dot is print only next to other print, and a small mark only within reach of some."""
    columns = np.array([cell.column for cell in cells])
    reach = {Shape.DOT: 1, Shape.SMALL: 12, Shape.LARGE: 0}
    kept = [
        cell
        for cell in cells
        if cell.shape is Shape.LARGE or (abs(columns - cell.column) <= reach[cell.shape]).sum() > 1
    ]
    return kept if len(kept) > 3 or any(cell.shape is Shape.LARGE for cell in kept) else []


def _with_hidden(cells: list[Cell], hidden: Picture, middles: Picture, y: int) -> list[Cell]:
    """A blot that touches print, or lies within a line, may hide some more."""
    if not cells or not hidden.any():
        return cells
    by_column = {cell.column: cell for cell in cells}
    blank = np.zeros((HEIGHT, PITCH), np.float32)
    for column in np.flatnonzero(hidden).tolist():
        if cells[0].column - 2 <= column <= cells[-1].column + 2:
            by_column[column] = Cell(column, int(middles[column]), y, Shape.HIDDEN, blank, 0)
    return [by_column[column] for column in sorted(by_column)]
