"""What text recognition reads that was never printed: sprocket holes, specks and garbled rules."""

import re
from collections.abc import Sequence
from functools import lru_cache

from column1.compare.look_alikes import DIGIT_SHAPED
from column1.compare.tokens import Sort, Token
from column1.compare.vocabulary import is_known, known_words

_PIECE = re.compile(r"\S+")
_ROUND = re.compile(r"[@©®°●•○◦&§¢€]{1,2}|[eoO]")  # a hole, and hardly anything else
_ROUND_CHARACTERS = frozenset("OQCDGSB0235689")
_FEWEST_HOLES = 4
_WIDEST_HOLE = 3  # characters
_QUANTITY = re.compile(r"[0-9][.,][0-9]|[0-9]{3}[.,]|(?:= *|(?<!\S)# *)[0-9]+(?![^\s.,])")
_RULE_CHARACTERS = frozenset("*+#KkREOoaeIi2Xx")  # what a row of asterisks is mostly read as
_SHORTEST_RULE = 12  # characters


def shows_holes(lines: Sequence[str]) -> bool:
    """Whether round things stand at the ends of many lines, as only sprocket holes do."""
    inked = [pieces for line in lines if (pieces := line.split())]
    holes = sum(
        bool(_ROUND.fullmatch(pieces[0]))
        + bool(len(pieces) > 1 and _ROUND.fullmatch(pieces[-1]))
        + (pieces[0] == "0" and not any(piece[0].isdigit() for piece in pieces[1:2]))
        for pieces in inked
    )
    return holes >= max(_FEWEST_HOLES, len(inked) / 20)


@lru_cache(1024)  # Most lines of a long printout are repeats.
def between_holes(text: str) -> range:
    """The columns of a line that are too far from its ends, or too like print, to be a hole."""
    pieces = list(_PIECE.finditer(text))
    for end in (0, -1):
        while pieces and _could_be_hole(pieces[end][0]):
            if any(map(str.isalnum, pieces.pop(end)[0])):
                break
    return range(pieces[0].start(), pieces[-1].end()) if pieces else range(0)


def _could_be_hole(piece: str) -> bool:
    if len(piece) > _WIDEST_HOLE or not set(piece).isdisjoint("XYxy-+#="):
        return False
    plain = "".join(filter(str.isalnum, piece))
    if any(map(str.isdigit, plain)):
        return plain in _ROUND_CHARACTERS and "." not in piece
    is_round = set(plain.replace("e", "").upper()) <= _ROUND_CHARACTERS
    if plain.isupper():
        return is_round and not is_known(plain)
    return len(plain) < _WIDEST_HOLE and (is_round or not is_known(plain))


def is_foreign(token: Token) -> bool:
    """Whether a token is a mark that no line printer has, such as © or a Chinese character."""
    return token.sort is Sort.MARK and (not token.text.isascii() or token.text in "~%")


def may_hide_print(tokens: Sequence[Token], index: int) -> bool:
    """Whether a mark may be what is left of a digit, a sign or a short word such as NOT."""
    token = tokens[index]
    if len(token.text) > 1:
        return is_foreign(token) or token.text[0] == "?"
    before = tokens[index - 1 : index] if not token.spaced else []
    after = [each for each in tokens[index + 1 : index + 2] if not each.spaced]
    if token.text in "~¬一":  # a minus, even across a blank
        after = list(tokens[index + 1 : index + 2])
    touches_number = any(each.sort is Sort.NUMBER for each in (*before, *after))
    return touches_number and (is_foreign(token) or token.text in DIGIT_SHAPED)


def says_nothing(text: str) -> bool:
    """Whether a line has no quantity, and no more of the programs' words than chance gives."""
    words = [word for word in known_words(text) if not set(word) <= _RULE_CHARACTERS]
    inked = len("".join(text.split()))
    long_words = [word for word in words if len(word) > 3]
    chance = sum(map(len, words)) < inked / 3 and sum(map(len, long_words)) <= inked / 10
    return chance and not _QUANTITY.search(text)


@lru_cache(1024)
def looks_like_rule(text: str) -> bool:
    """Whether a line is a row of asterisks, or what an engine makes of one: KKK RK 2K eK."""
    inked = "".join(text.split())
    typical = sum(each in _RULE_CHARACTERS or not each.isascii() for each in inked)
    return len(inked) >= _SHORTEST_RULE and typical >= 0.7 * len(inked) and says_nothing(text)
