"""The words that the programs print, and which of them a misread word can only have been."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from importlib.resources import files

from column1.compare.look_alikes import SIMILAR_LETTERS

_WORD = re.compile("[A-Za-z]+")
# Tesseract, unsure of a letter's case, gives it in both: MuUY.
_IN_BOTH_CASES = re.compile(
    "|".join(f"{c}(?={c.upper()})|(?<={c.upper()}){c}" for c in "cosuvwxyz")
)
_SWAP_AXES = str.maketrans("XY", "YX")
# What it costs to turn a word into its misreading, a character at a time.
_SLIGHT, _GROSS, _FORBIDDEN = 1, 2, 99


@cache
def _words(section: str = "") -> frozenset[str]:
    """All the words, or those from the heading `section` on."""
    text = files("column1.compare").joinpath("words.txt").read_text("ascii")
    text = text[text.index(f"# {section}") :]
    return frozenset(re.sub("#.*", "", text).split())


def is_known(word: str) -> bool:
    return word.upper() in _words()


def known_words(text: str) -> list[str]:
    return list(filter(is_known, _WORD.findall(text)))


def names_an_axis(word: str) -> bool:
    """Whether a word has a twin for the other axis, as MUX has."""
    twin = word.upper().translate(_SWAP_AXES)
    return twin != word.upper() and (len(word) == 1 or twin in _words())


@lru_cache(4096)
def respelt(read: str, *, by_shape: bool = False) -> str | None:
    """The program's word that `read` is a slight misreading of, if no other is as near.

    The word that the other printout has plays no part, so NBRACED is not taken for BRACED merely
    because that would match. `by_shape` allows only letters that look like the right ones.
    """
    if len(read) < 2 or is_known(read):
        return None
    read = _IN_BOTH_CASES.sub("", read)
    costs = {
        word: cost
        for length in (len(read) - 1, len(read), len(read) + 1)
        for word in _words_of_length(length)
        if (cost := _cost(read, word)) is not None
    }
    nearest = [word for word, cost in costs.items() if cost == min(costs.values())]
    if len(nearest) > 1:
        nearest = [word for word in nearest if word not in _words("Short names")]
    if len(nearest) != 1:
        return None
    (word,) = nearest
    if names_an_axis(word) and _axes(read.upper()) != _axes(word):
        return None
    alike = len(read) == len(word) and max(map(_change, read, word)) <= _SLIGHT
    return word if alike or not by_shape else None


@cache
def _words_of_length(length: int) -> Sequence[str]:
    return [word for word in _words() if len(word) == length]


def _axes(word: str) -> list[str]:
    return [letter for letter in word if letter in "XY"]


def _cost(read: str, word: str) -> int | None:
    """None if the two are too far apart. The longer a word, the more of it may be wrong."""
    allowed = 1 if len(word) < 4 else 2 if len(word) < 8 else 3
    if len(set(word) - set(read.upper())) > allowed:
        return None
    return cost if (cost := distance(read, word)) <= allowed else None


def distance(read: str, word: str) -> int:
    """An edit distance that knows shapes: 1 for a speck or a similar letter, 2 for another edit."""
    row = [_GROSS * length for length in range(len(word) + 1)]
    for character in read:
        added = _addition(character)
        above, row = row, [row[0] + added]
        for index, letter in enumerate(word):
            changed = above[index] + _change(character, letter)
            row.append(min(changed, above[index + 1] + added, row[index] + _GROSS))
    return row[-1]


def _addition(character: str) -> int:
    """A digit, an X or a Y that has run into a word says something of its own."""
    if character.isdigit() or character in "XYxy":
        return _FORBIDDEN
    return _GROSS if character.isalpha() else _SLIGHT


def _change(character: str, letter: str) -> int:
    if character.upper() == letter:
        return 0
    if (character, letter) in SIMILAR_LETTERS or (
        character in "cksuvwxz" and (character.upper(), letter) in SIMILAR_LETTERS
    ):
        return _SLIGHT
    return _FORBIDDEN if character.isdigit() else _GROSS
