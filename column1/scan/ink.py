"""Telling the print from the paper: bars, shadows, ruled lines and holes are taken away."""

from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

Picture = NDArray[Any]  # rows of pixels


def dark_on_light(grey: Picture) -> Picture:
    """The page, reversed if it is a negative, as microfilm is."""
    if np.median(grey[::8, ::8]) > 128:
        return grey
    step = 1 + max(grey.shape) // 1500
    small = np.ascontiguousarray(grey[::step, ::step])
    strokes = small.astype(np.float32) - cv2.medianBlur(small, 21)
    return 255 - grey if np.sum(strokes**3) > 0 else grey


def ink_on(grey: Picture, stroke: int) -> tuple[Picture, Picture]:
    """How dark each pixel is beside the paper round it, from 0 to 1, and where the blots are.

    Whatever is broader than `stroke` pixels is paper. Where it is dark as well, it is a blot: a
    sprocket hole, the scanner's lid, or something that hides the print.
    """
    square = np.ones((stroke | 1, stroke | 1), np.uint8)
    calm = cv2.blur(grey, (3, 3))
    paper = cv2.morphologyEx(
        cv2.morphologyEx(calm, cv2.MORPH_CLOSE, square), cv2.MORPH_OPEN, square
    )
    dark = paper < 0.3 * np.percentile(paper[::8, ::8], 90)
    blots = cv2.dilate(dark.view(np.uint8), square).view(bool)
    ink = 1 - grey.astype(np.float32) / np.maximum(paper, 1)
    ink -= np.median(ink[::8, ::8])
    ink[blots] = 0
    return ink, blots


def without_rules(ink: Picture, length: int) -> Picture:
    """The ink, less every level or upright line that runs unbroken for `length` pixels."""
    return cv2.transpose(
        _without_level_rules(cv2.transpose(_without_level_rules(ink, length)), length)
    )


def _without_level_rules(ink: Picture, length: int) -> Picture:
    calm = cv2.blur(cv2.convertScaleAbs(np.maximum(ink, 0), alpha=255), (9, 3))
    faintest = cv2.morphologyEx(calm, cv2.MORPH_OPEN, np.ones((1, length | 1), np.uint8))
    # A rule is followed well past where it was found, because a scanner breaks thin ones.
    ruled = cv2.dilate((faintest > 9).view(np.uint8), np.ones((5, 2 * length), np.uint8)).view(bool)
    rows = ruled.any(axis=1)
    # A rule's shade is taken from the left or from the right, so that it holds to both its ends.
    part = ink[rows]
    sides = ([np.roll(part, way * 7 * n, axis=1) for n in range(9)] for way in (-1, 1))
    shade = np.maximum(*(np.sort(np.stack(side, axis=-1))[..., 2] for side in sides)).clip(0, 0.9)
    ink[rows] = np.where(ruled[rows], (part - shade) / (1 - shade), part)
    return ink


def marks_in(ink: Picture) -> Picture:
    """Where the ink is surely more than the grain of the paper."""
    calm = cv2.GaussianBlur(ink, (0, 0), 0.8)
    sample = calm[::3, ::3]
    floor = max(0.06, 5 * grain(sample))
    inked = sample[sample > floor]
    marks: Picture = calm > max(floor, 0.35 * np.percentile(inked, 90) if inked.size else 1)
    return marks


def grain(ink: Picture) -> float:
    """The standard deviation of blank paper, which is most of any page."""
    return 1.5 * float(np.median(np.abs(ink - np.median(ink))))


def usual_size(marks: Picture) -> tuple[float, float] | None:
    """The width and height of a typical character, or None if there are only specks."""
    stats = cv2.connectedComponentsWithStats(marks.view(np.uint8))[2][1:]
    width, height, area = stats[:, 2], stats[:, 3], stats[:, 4]
    kept = (np.minimum(width, height) >= 4) & (np.maximum(width, height) >= 6)
    kept &= np.maximum(width, height) ** 2 < 40 * area  # no ruled lines, however they slant
    if not kept.any():
        return None
    weights = np.sqrt(area[kept])  # Neither many specks nor one large stamp may decide.
    weights = np.minimum(weights, 3 * np.median(weights))
    return _largest_common(width[kept], weights), _largest_common(height[kept], weights)


def _largest_common(sizes: Picture, weights: Picture) -> float:
    """On a short page the asterisks outnumber the capitals, so the commonest size will not do."""
    values = np.unique(sizes)
    shares = np.array([weights[abs(sizes - value) <= 0.1 * value].sum() for value in values])
    largest = values[shares >= 0.2 * shares.max()].max()
    common = values[np.argmax(shares * (values >= 0.72 * largest))]
    return float(np.median(sizes[abs(sizes - common) <= 0.12 * common]))
