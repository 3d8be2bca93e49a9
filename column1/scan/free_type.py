"""Reading type that keeps to no grid, such as a printout that was set again for a report.

There is no second opinion here, so less is taken on trust, and the columns are only near.
"""

from collections.abc import Iterator

import cv2
import numpy as np

from column1.scan.cells import HEIGHT, Cell, Rows, Shape
from column1.scan.grid import CAPITAL, Sheet, rows_of
from column1.scan.ink import Picture, marks_in
from column1.scan.recogniser import ALPHABET, STEP, read_strip

_ZOOM = 1.4
_GAP = 1.5 * CAPITAL  # Print further apart than this is read apart.
_WIDTH = 0.85 * CAPITAL  # of an average character


def read_free_type(sheet: Sheet, limit: int | None = None) -> Rows:
    """The rows from the top, or only a `limit` of the fullest."""
    marks = marks_in(sheet.ink)
    rows = [y for y in rows_of(marks) if HEIGHT <= y < len(marks) - HEIGHT][:limit]
    found = []
    for y in sorted(rows):
        row: list[Cell] = []
        for left, right in _runs(marks[y - CAPITAL // 2 : y + CAPITAL // 2 + 1], sheet.stretch):
            _read_run(sheet, y, left, right, row)
        found.append(row)
    return [row for row in found if row]


def _runs(marks: Picture, stretch: float) -> Iterator[tuple[int, int]]:
    inked = np.flatnonzero(marks.any(axis=0))
    for run in np.split(inked, 1 + np.flatnonzero(np.diff(inked) > _GAP * stretch)):
        if marks[:, run].sum() > 2 * CAPITAL * stretch:  # more than a speck
            yield max(int(run[0]) - CAPITAL // 2, 0), int(run[-1]) + CAPITAL // 2


def _read_run(sheet: Sheet, y: int, left: int, right: int, row: list[Cell]) -> None:
    """Add what is between `left` and `right` to the row."""
    ink = sheet.ink[y - HEIGHT // 2 : y + HEIGHT // 2, left:right]
    ink = ink / max(float(np.percentile(ink, 99)), 0.05)
    across = _ZOOM / sheet.stretch
    size = max(round(ink.shape[1] * across), 2 * STEP), round(HEIGHT * _ZOOM)
    chances, spaces = read_strip(cv2.resize(ink, size))
    best = np.where(chances.sum(axis=1) > 0.4, chances.argmax(axis=1), -1)
    starts = np.flatnonzero((best >= 0) & (best != np.append(-1, best[:-1]))).tolist()
    previous = None
    for step in starts:
        x = left + round((step + 0.5) * STEP / across)
        column = row[-1].column + 1 if row else 0
        if previous is None or spaces[previous:step].max() > 0.3:
            column = max(column + 1, round(x / sheet.stretch / _WIDTH))
        held = chances[step : step + 2, best[step]].max()
        row.append(
            Cell(column, x, y, Shape.LARGE, ink, 1, 0, ALPHABET[best[step]], float(held) ** 2)
        )
        previous = step
    if not starts and (ink > 0.5).any(axis=1).sum() > CAPITAL / 2:  # no mere rule
        column = max(row[-1].column + 2 if row else 0, round(left / sheet.stretch / _WIDTH))
        for n, x in enumerate((left + CAPITAL, (left + right) // 2, right - CAPITAL)):
            row.append(Cell(column + n, x, y, Shape.HIDDEN, ink, 1, 0))
