"""Cutting the page into its characters, and leaving the specks behind."""

from dataclasses import dataclass
from enum import Enum, auto

import cv2
import numpy as np

from column1.scan.grid import CAPITAL, PITCH, Sheet, columns_of, rows_of
from column1.scan.ink import Picture, grain, marks_in

HEIGHT = 32  # of a cell's picture, with room for a comma's tail
_TOP, _BASE = (HEIGHT - CAPITAL) // 2, (HEIGHT + CAPITAL) // 2
_BEYOND = 8  # how far past a cell one must look to tell a comma from the top of the next line
_JITTER = 6  # how far above or below its line a worn printer may strike a character


class Shape(Enum):
    LARGE = auto()  # a letter, a digit, or a sign as tall or as wide
    SMALL = auto()  # a comma, a colon or the like
    DASH = auto()
    DOT = auto()  # round, and where a point would be, though it may be a speck
    RAISED_DOT = auto()  # a point struck too high, a worn minus, or most likely a speck
    HIDDEN = auto()  # under a blot or a hole


@dataclass
class Cell:
    column: int
    x: int  # its middle, on the sheet
    y: int
    shape: Shape
    picture: Picture  # with its darkest ink at 1, however faded it was
    darkness: float  # of its darkest ink, on the paper
    area: int  # of its ink, in pixels
    character: str = "?"
    confidence: float = 0.0
    across: float = 0.0  # pixels from the middle of the cell to that of its ink


DOTS = (Shape.DOT, Shape.RAISED_DOT)
Rows = list[list[Cell]]


def cut(sheet: Sheet) -> Rows:
    """The cells that hold print, row by row from the top."""
    marks = marks_in(sheet.ink)
    rows = [y for y in rows_of(marks) if HEIGHT <= y < len(marks) - HEIGHT]
    if not rows:
        return []
    calm = cv2.GaussianBlur(sheet.ink, (0, 0), 1.1)
    usual = float(np.percentile(calm[marks], 80))
    floor = max(0.11 * usual, 5 * grain(calm[::3, ::3]))
    found = {}
    for y, middles in zip(rows, columns_of(marks, rows), strict=True):
        found[y] = _row(sheet, calm, y, middles, floor)
        for cell in found[y]:  # What one row has taken, a row of specks beside it must not.
            calm[_place(cell.x, cell.y)][_TOP - 3 : _BASE + 4] = 0
    return _without_misplaced_dots([found[y] for y in sorted(found)])


def _without_misplaced_dots(rows: Rows) -> Rows:
    """A dot well off the middle of its cell is a speck, unless most of the page's dots are so."""
    dots = [cell.across for row in rows for cell in row if cell.shape is Shape.DOT]
    usual = float(np.median(dots)) if len(dots) > 5 else 0.0

    def is_placed(cell: Cell) -> bool:
        small = cell.shape in DOTS or (cell.shape is Shape.SMALL and cell.area < 25)
        return not small or cell.across > -3 or (usual < -2 and abs(cell.across - usual) < 3)

    return [kept for row in rows if (kept := _near_print(list(filter(is_placed, row))))]


def _place(x: int, y: int, more: int = 0) -> tuple[slice, slice]:
    half = HEIGHT // 2 + more
    return np.s_[y - half : y + half, x - PITCH // 2 : x + PITCH // 2]


def _row(sheet: Sheet, calm: Picture, y: int, middles: Picture, floor: float) -> list[Cell]:
    across = middles[:, None] + np.arange(-PITCH // 2, PITCH // 2)
    reach = CAPITAL // 2 + _JITTER
    band = calm[y - reach : y + reach][:, across].transpose(1, 0, 2)
    peaks = band[:, 3:-3, 4:-5].max(axis=(1, 2))
    offsets = _offsets(band, peaks, floor)
    cells = []
    for column in np.flatnonzero(peaks > floor).tolist():
        x, middle = int(middles[column]), y + int(offsets[column])
        if cell := _cell(column, x, middle, sheet.ink, calm, floor):
            cells.append(cell)
    hidden = sheet.blots[y - CAPITAL // 2 : y + CAPITAL // 2][:, across].mean(axis=(0, 2)) > 0.4
    return _with_hidden(_near_print(cells), hidden, middles, y)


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
    calm = calm[_place(x, y, _BEYOND)]
    peak = float(calm[_BEYOND + _TOP - 2 : _BEYOND + _BASE + 3, 4:-6].max())
    if peak <= floor:
        return None
    # Faint strokes are needed to join a letter up, but they would swell a dot.
    marks = _Marks(calm > max(0.25 * peak, 0.8 * floor))
    height = marks.high[marks.own].max(initial=0)
    shape, own = Shape.LARGE, marks.own
    if height < 19 and marks.area[own].sum() <= 130:
        marks = _Marks(calm > max(0.45 * peak, 0.7 * floor))
        shape, own = marks.character()
        if shape is Shape.DASH and height > 9:  # a plus sign whose upright is faint
            shape = Shape.LARGE
    trace_of_rule = (marks.wide[own] == PITCH).any() and marks.high[own].sum() < 8
    if not own.any() or (trace_of_rule and peak < 3 * floor):
        return None
    inked = calm[marks.pixels(own, 1)]
    darkness, area = float(np.percentile(inked, 97)), int((inked > inked.max() / 2).sum())
    kept = ~marks.pixels(~marks.in_row, 3) if shape is Shape.LARGE else marks.pixels(own, 5)
    picture = ink[_place(x, y)] / darkness * kept[_BEYOND:-_BEYOND]
    return Cell(column, x, y, shape, picture, darkness, area, across=float(marks.across[own][0]))


class _Marks:
    """The separate marks in and about a cell. Each measure is an array, with one item a mark."""

    def __init__(self, inked: Picture) -> None:
        _, labels, stats, middles = cv2.connectedComponentsWithStats(inked.view(np.uint8))
        self._labels: Picture = labels
        self.wide, self.high, self.area = stats[1:, 2:].T
        self.across = middles[1:, 0] - (PITCH - 1) / 2  # pixels from the middle
        self.down = (middles[1:, 1] - _BEYOND - _TOP) / CAPITAL  # The baseline is at 1.
        self.in_row = (self.down > -0.15) & (self.down < 1.27)
        self.own = self.in_row & (abs(self.across) < 7.5)

    def character(self) -> tuple[Shape, Picture]:
        """The shape of the cell's character, and which marks are part of it: none for a speck."""
        own, aside, length = self.own, abs(self.across), np.maximum(self.wide, self.high)
        if self.high[own].sum() >= 17 or (length[own] >= 11).any():
            return Shape.LARGE, own
        placed = own & (((aside < 3) & (self.down > 0.35)) | ((aside < 5) & (length >= 7)))
        if not placed.any():  # Some types set their point close up to the character before.
            placed = own & (self.across < 0) & (self.down > 0.75) & (self.down < 1.05)
        if not placed.any():
            return Shape.DOT, placed
        main = np.where(placed, self.area - 3 * aside, -99).argmax()
        stacked = abs(self.across - self.across[main]) < 3
        twin = (self.down < 0.5) & (abs(self.down - self.down[main]) < 0.1)
        own = own & (stacked | twin) & (self.area > 0.3 * self.area[main])
        if own.sum() > 1:
            return Shape.SMALL, own
        moments = cv2.moments(self.pixels(own, 1).view(np.uint8))
        across, down, slant = moments["mu20"], moments["mu02"], moments["mu11"]
        low = self.down[main] > 0.6
        if across > 2.6 * down and length[main] >= 7 and self.down[main] < 0.85:
            return Shape.DASH, own
        oval = np.hypot(across - down, 2 * slant) > 0.27 * (across + down)
        if length[main] > (7 if low and not oval else 6):
            return Shape.SMALL, own
        return Shape.DOT if low else Shape.RAISED_DOT, own

    def pixels(self, chosen: Picture, width: int) -> Picture:
        """Where the chosen marks are, drawn again with a pen of this width."""
        pixels = np.append(False, chosen)[self._labels].view(np.uint8)
        return cv2.dilate(pixels, np.ones((width, width))).view(bool)


def _near_print(cells: list[Cell]) -> list[Cell]:
    """A dot is print only next to other print, and a small mark only within reach of some."""
    columns = np.array([cell.column for cell in cells])
    kept = [
        cell
        for cell in cells
        if cell.shape is Shape.LARGE
        or (abs(columns - cell.column) <= (1 if cell.shape in DOTS else 12)).sum() > 1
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
            by_column[column] = Cell(column, int(middles[column]), y, Shape.HIDDEN, blank, 0, 0)
    return [by_column[column] for column in sorted(by_column)]
