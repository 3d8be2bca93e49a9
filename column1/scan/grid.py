"""The grid that a line printer strikes on: rows of print, and columns of one width.

The page is stretched until every character has the same cell, whatever the type and the scanner.
"""

from typing import NamedTuple

import cv2
import numpy as np

from column1.scan.ink import Picture, ink_on, marks_in, usual_size, without_rules
from column1.scan.upright import resized, turned, turned_size

PITCH = 20  # pixels from one column to the next, once the page is stretched
CAPITAL = 20  # the height of a capital letter
MARGIN = 2 * PITCH  # of blank paper, added on every side so that no cell is cut short
_MAX_PIXELS = 40e6


class Sheet(NamedTuple):
    """A level page, stretched, with nothing on it but print and specks."""

    ink: Picture
    blots: Picture
    angle: float  # by which the stored page was turned
    size: tuple[int, int]  # of the turned page, before it was stretched
    stretch: float  # how much more it was stretched across than down

    def upside_down(self) -> "Sheet":
        ink, blots = turned(self.ink, 180), turned(self.blots, 180)
        return self._replace(ink=ink, blots=blots, angle=self.angle + 180)

    def unstretched(self, x: float, y: float) -> tuple[int, int]:
        """Where a point is on the turned page."""
        height, width = (side - 2 * MARGIN for side in self.ink.shape)
        across, down = np.clip([(x - MARGIN) / width, (y - MARGIN) / height], 0, 1)
        return round(across * self.size[0]), round(down * self.size[1])


def level_sheet(grey: Picture, angle: float, size: float) -> Sheet | None:
    """The page turned by `angle`, given the rough size of its characters. None if it is blank."""
    scale = min(CAPITAL / size, (_MAX_PIXELS / grey.size) ** 0.5)
    ink, blots = ink_on(turned(resized(grey, scale, scale), angle), 13)
    ink = without_rules(ink, 18 * CAPITAL)
    marks = marks_in(ink)
    sides = usual_size(marks)
    if sides is None or not CAPITAL / 2.5 < sides[1] < CAPITAL * 2.5:
        return None
    across, down = PITCH / _pitch(marks, sides[1]), CAPITAL / sides[1]
    ink, blots = (
        np.pad(resized(each, across, down), MARGIN) for each in (ink, blots.view(np.uint8))
    )
    return Sheet(ink, blots, angle, turned_size(grey.shape[1], grey.shape[0], angle), across / down)


def _pitch(marks: Picture, height: float) -> float:
    """The distance between columns: the length of the wave that the print makes along its rows."""
    half = round(height / 2)
    rows = [marks[max(y - half, 0) : y + half].any(axis=0) for y in rows_of(marks, height)]
    length = 16 * marks.shape[1]
    waves = np.abs(np.fft.rfft(np.array(rows, np.float32), length))
    power = np.square(waves).sum(axis=0)
    counts = np.arange(round(length / height / 1.6), round(length / height / 0.55))
    # The two stems of a letter make a second wave, half as long, which must not be taken for it.
    best = counts[np.argmax(power[counts] + 0.5 * power[2 * counts])]
    # Sparse print, such as A = B, makes one twice as long.
    if length / best / 2 > 0.62 * height and power[2 * best] > 0.2 * power[best]:
        best = 2 * best - 8 + np.argmax(power[2 * best - 8 : 2 * best + 9])
    return float(length / best)


def rows_of(marks: Picture, height: float = CAPITAL) -> list[int]:
    """The middle of every row that may hold print, fullest first."""
    stats = cv2.connectedComponentsWithStats(marks.view(np.uint8))[2][1:]
    top, wide, high = stats[:, 1], stats[:, 2], stats[:, 3]
    # A mark that joins two lines counts for both, and one lower than a capital counts for less.
    half = np.where(high > 1.6 * height, height, high) / 2
    middles = np.concatenate([top + half, top + high - half]).astype(int)
    weights = np.tile(wide * np.minimum(high / height, 1) ** 2, 2)
    counts = np.bincount(middles, weights, len(marks))
    strength = cv2.GaussianBlur(counts[None], (0, 0), height / 7)[0]
    rising = np.diff(strength, prepend=0, append=0)
    tops = np.flatnonzero((rising[:-1] > 0) & (rising[1:] <= 0))
    taken = np.zeros(len(marks), bool)
    rows = []
    for y in tops[np.argsort(-strength[tops], kind="stable")].tolist():
        if not taken[y]:
            rows.append(y)
            taken[max(0, round(y - 0.95 * height)) : round(y + 0.95 * height) + 1] = True
    return rows


def columns_of(marks: Picture, rows: list[int]) -> list[Picture]:
    """For each row, the middle of each column. Paper stretches, so each row bends the grid."""
    x = np.arange(marks.shape[1])
    wave = np.exp(-2j * np.pi * x / PITCH)
    inked = [marks[max(y - CAPITAL // 2, 0) : y + CAPITAL // 2].any(axis=0) for y in rows]
    waves = np.array(inked) * wave
    whole = _smoothed(waves.sum(axis=0, keepdims=True), 12 * PITCH)[0]
    whole += 0.01 * whole.mean()
    near = 0.3 * np.exp(-np.abs(np.subtract.outer(rows, rows)) / (8 * CAPITAL))
    local = (near + np.eye(len(rows))) @ _smoothed(waves, 8 * PITCH) + 0.02 * whole
    phases = np.unwrap(np.angle(whole)) + np.unwrap(np.angle(local * whole.conj()))
    numbers = np.arange(1, marks.shape[1] // PITCH)
    middles = [np.interp(numbers, x / PITCH + phase / (2 * np.pi), x) for phase in phases]
    return [each.round().clip(PITCH, len(x) - PITCH).astype(int) for each in middles]


def _smoothed(waves: Picture, spread: int) -> Picture:
    offsets = np.arange(-3 * spread, 3 * spread + 1)
    bell = np.exp(-0.5 * np.square(offsets / spread))[None]
    real, imaginary = (
        cv2.filter2D(np.ascontiguousarray(part), -1, bell, borderType=cv2.BORDER_CONSTANT)
        for part in (waves.real, waves.imag)
    )
    return real + 1j * imaginary
