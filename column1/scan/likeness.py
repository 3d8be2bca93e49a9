"""A second opinion, from the page itself: one printer strikes every 8 with the same type.

The characters that the recogniser is sure of are averaged into a picture of each. A cell is then
held against those pictures, which know the typeface as the recogniser cannot.
"""

from collections.abc import Sequence

import cv2
import numpy as np

from column1.scan.ink import Picture

_SHIFTS = [(down, across) for down in range(-3, 4) for across in (-1, 0, 1)]


def likeness(pictures: Sequence[Picture], chances: Picture) -> Picture:
    """For each cell, its correlation with the page's other prints of each character.

    A character of which there is no other sure print is given the benefit of the doubt: it fits as
    well as any, unless one fits better than most cells fit their own.
    """
    calm = _calmed(pictures)
    labels = chances.argmax(axis=1)
    members = (chances > 0.8).astype(np.float32)
    cells = np.arange(len(calm))
    placed = _unit(calm)
    for _ in range(2):  # The first round only moves each cell to where it fits best.
        totals = members.T @ placed
        others = totals[labels] - members[cells, labels, None] * placed  # None vouches for itself.
        types, others = _unit(totals), _unit(others)
        fits = np.full(chances.shape, -1, np.float32)
        for shift in _SHIFTS:
            moved = _unit(np.roll(calm, shift, axis=(1, 2)))
            fit = moved @ types.T
            fit[cells, labels] = np.einsum("ij,ij->i", moved, others)
            better = fit[cells, labels] > fits[cells, labels]
            placed[better] = moved[better]
            fits = np.maximum(fits, fit)
    known = members.sum(axis=0) - members > 0
    if not known[cells, labels].any():
        return np.zeros_like(fits)
    usual = np.percentile(fits[cells, labels][known[cells, labels]], 25)
    return np.where(known, fits, np.minimum(fits.max(axis=1, keepdims=True), usual))


def all_alike(pictures: Sequence[Picture]) -> tuple[Picture, Picture]:
    """The average of the pictures, each moved to its best place, and how well each fits it."""
    calm = _calmed(pictures)
    shifts = [(down, 0) for down in range(-5, 6)]
    mean = _unit(calm.mean(axis=0)[None])[0]
    for _ in range(2):
        moved = np.array([_unit(np.roll(calm, shift, axis=(1, 2))) for shift in shifts])
        fits = moved @ mean
        best = fits.argmax(axis=0)
        mean = _unit(moved[best, np.arange(len(calm))].mean(axis=0)[None])[0]
    placed = [np.roll(each, shifts[n], axis=(0, 1)) for each, n in zip(pictures, best, strict=True)]
    return np.mean(placed, axis=0), fits.max(axis=0)


def _calmed(pictures: Sequence[Picture]) -> Picture:
    return np.array([cv2.GaussianBlur(each, (0, 0), 1.0).clip(0, 0.8) for each in pictures])


def _unit(pictures: Picture) -> Picture:
    flat = pictures.reshape(len(pictures), -1)
    flat = flat - flat.mean(axis=1, keepdims=True)
    return np.asarray(flat / (np.linalg.norm(flat, axis=1, keepdims=True) + 1e-4))
