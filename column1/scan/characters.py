"""Deciding what each cell is, and how sure that is. Nothing here knows what a page should say."""

from collections.abc import Iterator, Sequence

import cv2
import numpy as np

from column1.scan.cells import Cell, Rows, Shape
from column1.scan.ink import Picture
from column1.scan.likeness import all_alike, likeness
from column1.scan.recogniser import ALPHABET, read_cells

SURE = 0.9  # A word with a character less sure than this is doubtful.
_REREAD = 0.99  # and one less sure than this is read again
UNSURE = 0.5  # the most that a character gets if some check speaks against it
_CLEAR_LEAD = 20  # how many times likelier a zero must be than any other digit
_UNHEARD_OF = 1e-5  # the chance of a character that the recogniser never thought of
_TRUST = 115  # A character that correlates better by 0.02 is ten times as likely.
# What a small mark can be, and how much less likely anything else is
_SIGNS = {
    Shape.DOT: (".", 0.003),
    Shape.RAISED_DOT: (".-*", 0.003),
    Shape.DASH: ("-", 0.0005),
    Shape.SMALL: (".,:;'\"-=*+", 1),
}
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


def name_cells(rows: Rows) -> None:
    """Give every cell its character and its confidence."""
    rows = [row for row in rows if not _name_rule(row)]
    if not rows:
        return
    words = [word for row in rows for word in words_of(row)]
    ends = np.cumsum([len(word) for word in words])[:-1]
    read = np.vstack([read_row(row) for row in rows])
    chances = list(map(_in_context, np.split(read, ends), words))
    fits = likeness([cell.picture for word in words for cell in word], np.vstack(chances))
    fits[:, _ZERO] = fits[:, _OH] = fits[:, [_ZERO, _OH]].max(axis=1)
    # A dash that was struck low matches the points better than the other dashes.
    fits[[cell.shape is Shape.DASH for word in words for cell in word]] = 0
    for word, first, fit in zip(words, chances, np.split(fits, ends), strict=True):
        weighed = _weighed(first, fit)
        if weighed.max(axis=1).min() < _REREAD and first[:, _DIGIT].max() > 0.2:
            weighed = _weighed(np.mean([first, *_reread(word)], axis=0), fit)
        for cell, chance, heard, seen in zip(word, weighed, first, fit, strict=True):
            if cell.shape is not Shape.HIDDEN:
                best = int(chance.argmax())
                cell.character, cell.confidence = ALPHABET[best], float(chance[best])
                if _disputed(best, heard, seen):
                    cell.confidence = min(cell.confidence, UNSURE)
        _settle_zeros(word)


def _settle_zeros(word: Sequence[Cell]) -> None:
    """Choose between O and 0 again, now that the other characters are known."""
    leans = _leans(np.array([[cell.character == each for each in ALPHABET] for cell in word]))
    for cell, lean in zip(word, leans, strict=True):
        if cell.character in "0O":
            cell.character = "0" if lean >= 0 else "O"


def _leans(chances: Picture) -> Picture:
    """For each cell of a word: above 0 if its nearest neighbours are digits, below if letters.

    Printers make O and 0 alike, or slash either one, so those two have no say.
    """
    digit = chances[:, _DIGIT].sum(axis=1) - chances[:, _ZERO]
    letter = chances[:, _LETTER].sum(axis=1) - chances[:, _OH]
    places = np.arange(len(chances))
    near = 0.3 ** np.abs(np.subtract.outer(places, places)) - np.eye(len(places))
    return np.asarray(near @ ((digit > 0.5) * 1.01 - (letter > 0.5)))


def _disputed(best: int, chances: Picture, fits: Picture) -> bool:
    """Whether either opinion is plainly for another digit, or both are lukewarm about this one."""
    others = _DIGIT & (np.arange(len(ALPHABET)) != best)
    if chances[others].max() > SURE:
        return True
    looks_other = fits[others].max() > fits[best] + 0.005
    # The recogniser is lukewarm about any slashed or dotted zero, which matters only if it has
    # another digit in mind.
    unrivalled = best == _ZERO and chances[best] > _CLEAR_LEAD * chances[others].max()
    lukewarm = max(fits[best], chances[best]) < SURE and not unrivalled
    return bool(_DIGIT[best] and (looks_other or lukewarm))


def _name_rule(row: Sequence[Cell]) -> bool:
    """Name the cells of a row that is one sign over and over, which bewilders the recogniser."""
    if len(row) < 10:
        return False
    mean, fits = all_alike([cell.picture for cell in row])
    if np.percentile(fits, 10) < 0.8:
        return False
    blank = np.zeros_like(mean)
    sign = ALPHABET[read_cells([mean, blank, mean, mean])[[0, 2, 3]].sum(axis=0).argmax()]
    odd = [cell.picture for cell, fit in zip(row, fits, strict=True) if fit < 0.75]
    if sign not in "*-=+#_." or any(
        read_cells([each])[0, _DIGIT | _LETTER].max() > SURE for each in odd
    ):
        return False
    if sign in "-_.":  # With no letters beside it, only its shape tells.
        inked = mean > mean.max() / 2
        sign = "-" if inked.any(axis=0).sum() > 1.2 * inked.any(axis=1).sum() else "."
    for cell in row:
        cell.character, cell.confidence = sign, float(np.median(fits))
        cell.shape = Shape.LARGE  # However small, it is no speck.
    return True


def _reread(word: Sequence[Cell]) -> Iterator[Picture]:
    """A number on its own, away from the words that may have swayed it: smaller, then bolder."""
    yield _in_context(read_cells([cell.picture for cell in word], 34), word)
    bold = [1.3 * cv2.GaussianBlur(cell.picture, (0, 0), 0.8) for cell in word]
    yield _in_context(read_cells(bold, 40), word)


def _in_context(chances: Picture, word: Sequence[Cell]) -> Picture:
    """The chances, given each cell's size and the other characters of its word."""
    chances = chances + _UNHEARD_OF
    for chance, cell in zip(chances, word, strict=True):
        if cell.shape in _SIGNS:
            signs, other = _SIGNS[cell.shape]
            chance[:] = np.where(
                [each in signs for each in ALPHABET], chance + 0.01, chance * other
            )
            chance /= chance.sum()
    known = chances.sum(axis=1, keepdims=True)  # The rest went to characters that are not ours.
    round_, lean = chances[:, _ZERO] + chances[:, _OH], _leans(chances)
    zero = lean >= 0
    chances[np.ix_(lean > 0.25, _LETTER)] *= 0.2
    chances[np.ix_(lean < -0.25, _DIGIT)] *= 0.2
    chances[:, _ZERO], chances[:, _OH] = round_ * zero, round_ * ~zero
    return np.asarray(chances * known / chances.sum(axis=1, keepdims=True))


def _weighed(chances: Picture, fits: Picture) -> Picture:
    """The two opinions as one."""
    weights = chances * np.exp(_TRUST * (fits - fits.max(axis=1, keepdims=True)))
    weights /= weights.sum(axis=1, keepdims=True)
    return np.asarray(weights)
