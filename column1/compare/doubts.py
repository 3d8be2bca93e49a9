"""When a mismatch in recognised text may be only a misreading, so that the paper must decide.

Nothing here makes two things the same: a doubt is reported, as a difference is.
"""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from column1.compare import noise
from column1.compare.agreement import can_be_lost
from column1.compare.look_alikes import AS_DIGITS, DIGIT_SHAPED, SIMILAR_DIGITS, skeleton
from column1.compare.misreadings import is_doubled, is_in_margin, piece_ends
from column1.compare.passages import Passage
from column1.compare.results import Doubt
from column1.compare.tokens import Sort, Token
from column1.compare.vocabulary import distance, is_known

_LONGEST_STRAY = 3  # characters
_LONGEST_LIKENED = 200  # characters; a longer stretch is not one misread phrase
_ALIKE = 0.5


def past_broken_number(read: Passage, x: int, facing: Passage, y: int) -> int | None:
    """If a number is due and what comes next is not a well-formed one: where it ends."""
    expected, *then = facing.tokens[y : y + 2]
    if not read.may_be_misread or expected.sort is not Sort.NUMBER or expected.guessed:
        return None
    tokens = read.tokens
    stop = x
    for end in piece_ends(read, x):
        token = tokens[end - 1]
        if (token.sort is Sort.WORD and is_known(token.text)) or token.sort is Sort.OVERFLOW:
            break
        if end - 1 > x and any(token.text == each.text for each in then):
            break
        if token.text[0] in "-+#=" and (end - 1 > x or token.sort is Sort.MARK):
            break
        if token.sort is not Sort.MARK or not can_be_lost(tokens, end - 1, None):
            stop = end
    text = read.spelt(range(x, stop))
    if stop == x + 1 and tokens[x].sort is Sort.NUMBER:
        return _past_parted_number(read, x, expected, then)
    fits = 0 < len(text) <= len(expected.text) + 2
    return stop if fits or (stop > x and _digits(text) == _digits(expected.text)) else None


def _past_parted_number(read: Passage, x: int, expected: Token, then: list[Token]) -> int | None:
    """As many digits as are due, but with the point lost or a blank among them."""
    first, digits = read.tokens[x], _digits(expected.text)
    if first.text.startswith("-") != expected.text.startswith("-"):
        return None
    if _digits(first.text) == digits:
        return None if "." in first.text.rstrip(".") or "." not in expected.text else x + 1
    for stop in range(x + 2, min(x + 3, len(read.tokens)) + 1):
        if read.tokens[stop - 1].sort is Sort.NUMBER and not read.breaks(x, stop - 1):
            joined = _digits(read.spelt(range(x, stop)))
            apart = any(each.is_field for each in then)  # The second may be a field of its own.
            return stop if joined == digits or (len(joined) == len(digits) and not apart) else None
    return None


def _digits(text: str) -> str:
    return re.sub("[^0-9]", "", text.translate(AS_DIGITS))


def has_similar_digits(one: Token, other: Token) -> bool:
    """Whether two numbers differ only by digits that are often confused, as 0 is with 8."""
    read, due = (token.text.translate(AS_DIGITS).rstrip(".") for token in (one, other))
    return _reads_as(read, due) or any(
        _reads_as(read, due[:at] + "0" + due[at:])  # A dotted zero is often read twice over.
        for at in range(len(due))
        if len(read) == len(due) + 1 and due[at] == "0" and len(due) < _LONGEST_LIKENED
    )


def _reads_as(read: str, due: str) -> bool:
    return len(read) == len(due) and all(
        ours == theirs or (ours, theirs) in SIMILAR_DIGITS
        for ours, theirs in zip(read, due, strict=True)
    )


def doubt_of_words(
    read: Passage, span: range, expected: Sequence[Token], *, verdict: bool
) -> Doubt | None:
    """Why tokens that are not the expected ones may still be a misreading of them."""
    if not read.may_be_misread or not span:
        return None
    tokens = read.tokens[span.start : span.stop]
    text, due = read.spelt(span), "".join([token.text for token in expected])
    if any(noise.may_hide_print(read.tokens, index) for index in span):
        return Doubt.UNREADABLE
    if read.line(span.start).is_heading:
        if len(due) > 2 and _is_one_edit(text, due) and not _digits_differ(tokens, expected):
            return Doubt.UNREADABLE  # A title's words are the user's, so either may be right.
        return Doubt.STRAY if all(is_in_margin(read, index) for index in span) else None
    words = [token.text for token in tokens if token.sort is Sort.WORD]
    unknown = [word for word in words if not _is_plain(word)]
    if not skeleton(due):
        in_margin = all(is_in_margin(read, n) or (n and is_doubled(read, n - 1)) for n in span)
        meaningless = noise.says_nothing(read.spelt(span, " ")) and not re.search("[0-9]", text)
        stray = unknown and (meaningless or len(text) <= _LONGEST_STRAY)
        return Doubt.STRAY if in_margin or stray or not skeleton(text) else None
    if unknown and (verdict or len(due) <= _LONGEST_STRAY or _alike(text, due)):
        return Doubt.UNREADABLE
    # NO for NOT is a faded letter, where INADEQUATE for ADEQUATE is another word.
    faded = (verdict or len(text) < len(due)) and _is_one_edit(text, due)
    return Doubt.UNREADABLE if faded or (not words and _alike(text, due)) else None


def _is_plain(word: str) -> bool:
    """Whether a word is surely one of the program's. Pl may be PL, but as well PU."""
    return word.upper() in ("X", "Y") or (is_known(word) and (len(word) > 2 or not word.istitle()))


def _is_one_edit(text: str, due: str) -> bool:
    return max(len(text), len(due)) < _LONGEST_LIKENED and distance(text, due.upper()) <= 2


def may_stand_for(read: Passage, index: int, expected: str) -> Doubt | None:
    """Why a token that was passed over as noise may be all that is left of the expected text."""
    token = read.tokens[index]
    if read.unsure(range(index, index + 1)):
        return Doubt.UNSURE
    blot = token.sort is not Sort.MARK or noise.is_foreign(token) or token.text in DIGIT_SHAPED
    small = len(expected) <= _LONGEST_STRAY or not any(map(str.isalpha, expected))
    return Doubt.UNREADABLE if blot and small else None


def _digits_differ(*sides: Sequence[Token]) -> bool:
    one, other = ([each.key for each in side if each.sort is Sort.NUMBER] for side in sides)
    return bool(one and other) and one != other


def _alike(text: str, due: str) -> bool:
    return (
        max(len(text), len(due)) < _LONGEST_LIKENED
        and SequenceMatcher(None, skeleton(text), skeleton(due)).ratio() >= _ALIKE
    )
