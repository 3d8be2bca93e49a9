"""Finding which way the lines of print run, and turning the page so that they are level."""

from typing import NamedTuple

import cv2
import numpy as np

from column1.scan.ink import Picture, ink_on, marks_in, usual_size

MAX_SKEW = 15  # degrees
_SURVEY_PIXELS = 3e6


class Survey(NamedTuple):
    """Whether the page is upside down is left open: only reading it can tell."""

    angles: tuple[float, float]  # degrees anticlockwise that level the lines; the likelier first
    sizes: tuple[float, ...]  # of a character, roughly, in pixels; the likelier first


def survey(grey: Picture) -> Survey | None:
    """None if the page is blank."""
    scale = min(1, max((_SURVEY_PIXELS / grey.size) ** 0.5, 1400 / min(grey.shape)))
    marks = marks_in(ink_on(resized(grey, scale, scale), 15)[0])
    if marks.sum() < 20:
        return None
    # Print that touches ruled lines cannot be measured yet, so the paper's size gives a guess too.
    sizes = [min(marks.shape) / 95] if min(marks.shape) > 700 else []
    if sides := usual_size(marks):
        size = min(max(sides), 1.4 * min(sides))  # Characters that touch make wide marks.
        sizes = [size, *(guess for guess in sizes if not 0.7 < guess / size < 1.4)]
    if not sizes:
        return None
    size = sizes[0]
    y, x = np.nonzero(marks)
    step = 1 + len(x) // 20_000
    level, sideways = (_levelling(x[::step], y[::step], around, size) for around in (0, 90))
    # Out of focus, characters run together along their lines and not across them.
    shrink = min(1, 6 / size)
    haze = cv2.GaussianBlur(resized(marks.astype(np.float32), shrink, shrink), (0, 0), 2)
    down, along = (np.square(np.diff(haze, axis=axis)).sum() for axis in (0, 1))
    angles = (level, sideways) if down >= along else (sideways, level)
    return Survey(angles, tuple(each / scale for each in sizes))


def _levelling(x: Picture, y: Picture, around: float, size: float) -> float:
    """The angle at which the marks fall most sharply into rows."""

    def sharpness(angle: float) -> float:
        turn = np.radians(angle)
        rows = (y * np.cos(turn) - x * np.sin(turn)) * 16 / size
        counts = np.bincount((rows - rows.min()).astype(int) + 16, minlength=32)
        # Smoothing hides the rows of pixels, which would favour no turn at all.
        return float(np.square(np.convolve(counts, [1, 2, 3, 2, 0, -2, -3, -2, -1])).sum())

    for reach, step in ((MAX_SKEW, 0.25), (0.25, 0.025)):
        steps = sorted(range(-round(reach / step), round(reach / step) + 1), key=abs)
        around = max((around + step * n for n in steps), key=sharpness)
    return round(around, 3)


def turned_size(width: int, height: int, angle: float) -> tuple[int, int]:
    cos, sin = abs(np.cos(np.radians(angle))), abs(np.sin(np.radians(angle)))
    return round(width * cos + height * sin), round(width * sin + height * cos)


def turned(picture: Picture, angle: float) -> Picture:
    """Turned anticlockwise about its middle, on a canvas that holds all of it."""
    if angle % 90 == 0:
        return np.ascontiguousarray(np.rot90(picture, round(angle / 90)))
    height, width = picture.shape[:2]
    size = turned_size(width, height, angle)
    matrix = cv2.getRotationMatrix2D(((width - 1) / 2, (height - 1) / 2), angle, 1)
    matrix[:, 2] += (size[0] - width) / 2, (size[1] - height) / 2
    paper = (float(np.median(picture[::16, ::16])),) * 3
    return cv2.warpAffine(picture, matrix, size, borderValue=paper)


def resized(picture: Picture, across: float, down: float) -> Picture:
    size = max(1, round(picture.shape[1] * across)), max(1, round(picture.shape[0] * down))
    return cv2.resize(picture, size, interpolation=cv2.INTER_AREA if down < 1 else cv2.INTER_CUBIC)
