"""What is forgiven in recognised text beyond its characters: holes, specks and misspelt words.

Each function takes the passage that may be misread first, and the one that faces it second.
None of them makes one digit pass for another.
"""

import re
from collections.abc import Iterator

from column1.compare import noise
from column1.compare.look_alikes import AS_DIGITS
from column1.compare.passages import Passage
from column1.compare.results import Damage
from column1.compare.tokens import Sort, Token
from column1.compare.vocabulary import names_an_axis, respelt

_LONGEST_PIECE = 6  # tokens that specks may break one word or number into
# What a mark that stands between blanks is read as. An = is never taken from a digit or a dash.
_MISREAD_MARKS = {
    "@": re.compile("[0689OQaeo©®]"),
    ":": re.compile("[1238IZilrsz]"),
    "=": re.compile("[EFmnuwxz]"),
    "**": re.compile("[KRXkx]{1,2}"),
}


def past_noise(read: Passage, x: int, facing: Passage, y: int) -> tuple[int, Damage] | None:
    """If a hole, a speck or a garbled rule comes next: where it ends, and which it is."""
    if not read.may_be_misread or x >= len(read.tokens):
        return None
    if _stands_for_mark(read, x, facing, y):
        return x + 1, Damage.PUNCTUATION
    if (due := facing.at(y)) and due.is_field and not _number_follows(read, x):
        return None  # It stands for the number.
    if is_hole(read, x):
        return x + 1, Damage.HOLES
    if is_speck(read, x):
        return x + 1, Damage.SPECKS
    line = read.line(x)
    if read.starts_line(x) and facing.follows_rule(y) and _is_underline(line.content.text):
        return x + len(line.content.tokens), Damage.RULES
    return None


def _stands_for_mark(read: Passage, x: int, facing: Passage, y: int) -> bool:
    """Whether a token is the mark that the other side has just had, and this side has not."""
    mark = facing.tokens[y - 1].text if y else ""
    token, following = read.tokens[x], read.at(x + 1)
    if mark not in _MISREAD_MARKS or not _MISREAD_MARKS[mark].fullmatch(token.text):
        return False
    if mark == "**":
        return token.text != "X"
    beside = [each.text for each in read.tokens[max(x - 1, 0) : x + 2]]
    alone = token.spaced and (following is None or following.spaced)
    due = facing.at(y)
    in_place_of_number = due is not None and due.is_field and not _number_follows(read, x)
    joins_number = mark == ":" and _beside_number(read, x)
    return alone and not (
        mark in beside or in_place_of_number or joins_number or read.line(x).is_heading
    )


def _number_follows(passage: Passage, index: int) -> bool:
    """Whether a number is next after this token, but for marks and what is in the margins."""
    for following in range(index + 1, min(index + _LONGEST_PIECE * 2, len(passage.tokens))):
        token = passage.tokens[following]
        if token.is_field or token.likeness.isdigit():
            return True
        if token.sort is Sort.WORD and not is_in_margin(passage, following):
            break
    return False


def is_hole(passage: Passage, index: int) -> bool:
    token, line = passage.tokens[index], passage.line(index)
    if not is_in_margin(passage, index):
        return False
    if line.is_heading and (token.text.isupper() or token.text.isdigit()):
        return False  # A title may well begin or end with a letter or a digit.
    if not noise.between_holes(line.content.text) and line.content.tidy.count(" ") == 1:
        return True  # A hole at each edge of a blank line.
    if token.text.translate(AS_DIGITS).isdigit() or token.text == "B":
        return not _beside_number(passage, index)
    return not noise.may_hide_print(passage.tokens, index) or not _beside_number(passage, index, 0)


def is_doubled(passage: Passage, index: int) -> bool:
    """Whether something in the margin reads just as the print beside it does: 8 8- #10 BARS."""
    if index >= len(passage.tokens) or not is_in_margin(passage, index):
        return False
    one, *following = passage.tokens[index : index + _LONGEST_PIECE]
    return one.text == next((each.text for each in following if each.sort is not Sort.MARK), "")


def is_in_margin(passage: Passage, index: int) -> bool:
    line = passage.line(index)
    return line.problem.printout.has_holes and (
        passage.tokens[index].start not in noise.between_holes(line.content.text)
    )


def _beside_number(passage: Passage, index: int, blanks: int = 2) -> bool:
    """Whether a token is so near a number, or the place for one, that it may be part of it."""
    token, text = passage.tokens[index], passage.line(index).content.text
    gap = rf"\s{{0,{blanks}}}"
    before, after = text[max(token.start - 12, 0) : token.start], text[token.end : token.end + 12]
    return bool(
        re.search(rf"(?:[0-9]\.?{gap}|(?:[=#]|\.\.)\s*)$", before)
        or re.match(rf"{gap}[-.]?[0-9]", after)
    )


def is_speck(passage: Passage, index: int) -> bool:
    token, line = passage.tokens[index], passage.line(index)
    if noise.is_foreign(token):
        names = line.is_heading and token.text.isalpha()
        return not (names or noise.may_hide_print(passage.tokens, index))
    # The printers had no lower case, so a small letter alone at the end of a line is dirt.
    tokens = [each for each in line.content.tokens if each.sort is not Sort.MARK]
    return (
        len(token.text) == 1
        and token.text.islower()
        and token in (tokens[0], tokens[-1])
        and token.spaced
        and not (line.is_heading or names_an_axis(token.text) or _beside_number(passage, index))
        and all(
            each.text.isupper() for each in tokens if len(each.text) > 3 and each.text.isalpha()
        )
    )


def _is_underline(text: str) -> bool:
    return noise.says_nothing(text) and not re.search("[0-9]", text)


def past_misspelling(read: Passage, x: int, expected: Token) -> int | None:
    """If the next word is a slight misreading that can only be `expected`: where it ends."""
    if not read.may_be_misread or expected.sort is not Sort.WORD:
        return None
    in_title = read.line(x).is_heading  # where any word at all may be meant
    for stop in piece_ends(read, x):
        text = read.spelt(range(x, stop))
        if respelt(text, by_shape=in_title) == expected.text.upper():
            following = read.at(stop)
            if not (following and following.sort is Sort.WORD and not following.spaced):
                return stop
    return None


def piece_ends(passage: Passage, start: int) -> Iterator[int]:
    """Where a run of tokens with no blank in it might end."""
    for stop in range(start + 1, min(start + _LONGEST_PIECE, len(passage.tokens)) + 1):
        yield stop
        if stop < len(passage.tokens) and (
            passage.tokens[stop].spaced or passage.starts_line(stop)
        ):
            return
