"""Deciding what each cell is, and how sure that is. Nothing here knows what a page should say."""

from collections.abc import Iterator, Sequence

import cv2
import numpy as np

from column1.scan.cells import Cell, Shape
from column1.scan.ink import Picture
from column1.scan.likeness import likeness
from column1.scan.recogniser import ALPHABET, read_cells

SURE = 0.9  # A word with a character less sure than this is doubtful.
_REREAD = 0.99  # and one less sure than this is read again
_DIGIT = np.array([each.isdigit() for each in ALPHABET])
_LETTER = np.array([each.isalpha() for each in ALPHABET])
_ZERO, _OH = ALPHABET.index("0"), ALPHABET.index("O")


def words_of(row: Sequence[Cell]) -> Iterator[list[Cell]]:
    word: list[Cell] = []
    for cell in row:
        if word and cell.column > word[-1].column + 1:
            yield word
            word = []
        word.append(cell)
    if word:
        yield word


def read_row(row: Sequence[Cell]) -> Picture:
    """The recogniser's chances for each cell. Every gap is closed to one blank, to save time."""
    pictures: list[Picture] = []
    places: list[int] = []
    for word in words_of(row):
        places += range(len(pictures), len(pictures) + len(word))
        pictures += [*(cell.picture for cell in word), np.zeros_like(word[0].picture)]
    return read_cells(pictures[:-1])[places]


def name_cells(rows: Sequence[Sequence[Cell]]) -> None:
    """Give every cell its character and its confidence."""
    words = [word for row in rows for word in words_of(row)]
    ends = np.cumsum([len(word) for word in words])[:-1]
    chances = [_in_context(part) for part in np.split(np.vstack(list(map(read_row, rows))), ends)]
    fits = likeness([cell.picture for word in words for cell in word], np.vstack(chances))
    own = fits[np.arange(len(fits)), np.vstack(chances).argmax(axis=1)]
    usual = float(np.nanpercentile(own, 25)) if np.isfinite(own).any() else 0.9
    for word, first, fit in zip(words, chances, np.split(fits, ends), strict=True):
        weighed = _weighed(first, fit, usual)
        if weighed.max(axis=1).min() < _REREAD and first[:, _DIGIT].sum(axis=1).max() > 0.2:
            weighed = _weighed(np.mean([first, *_reread(word)], axis=0), fit, usual)
        for cell, chance in zip(word, weighed, strict=True):
            if cell.shape is not Shape.HIDDEN:
                cell.character, cell.confidence = ALPHABET[chance.argmax()], float(chance.max())


def _reread(word: Sequence[Cell]) -> Iterator[Picture]:
    """A number on its own, away from the words that may have swayed it: smaller, then bolder."""
    yield _in_context(read_cells([cell.picture for cell in word], 34))
    bold = [1.3 * cv2.GaussianBlur(cell.picture, (0, 0), 0.8) for cell in word]
    yield _in_context(read_cells(bold, 40))


def _in_context(chances: Picture) -> Picture:
    """Many printers make O and 0 alike, and some slash the one, some the other.

    So the nearest other character in the word decides between them.
    """
    chances = chances.copy()
    round_ = chances[:, _ZERO] + chances[:, _OH]
    digit = chances[:, _DIGIT].sum(axis=1) - chances[:, _ZERO]
    letter = chances[:, _LETTER].sum(axis=1) - chances[:, _OH]
    places = np.arange(len(chances))
    near = 0.3 ** np.abs(np.subtract.outer(places, places)) - np.eye(len(places))
    lean = near @ ((digit > 0.5) * 1.01 - (letter > 0.5))
    zero = lean >= 0
    chances[:, _ZERO], chances[:, _OH] = round_ * zero, round_ * ~zero
    return chances


def _weighed(chances: Picture, fits: Picture, usual: float) -> Picture:
    fits = np.nan_to_num(fits, nan=usual)
    fits[:, _ZERO] = fits[:, _OH] = fits[:, [_ZERO, _OH]].max(axis=1)
    weights = (chances + 1e-5) * np.exp(60 * (fits - fits.max(axis=1, keepdims=True)))
    return np.asarray(weights / weights.sum(axis=1, keepdims=True))
