"""Whether two runs of tokens are the same characters, divided or damaged differently."""

from collections.abc import Sequence
from typing import NamedTuple

from column1.compare.look_alikes import LOOK_ALIKES, look_alike
from column1.compare.noise import may_hide_print
from column1.compare.results import Damage
from column1.compare.tokens import Sort, Token

_PUNCTUATION = frozenset(".,:;=#@()[]<>'\"*/?!+-\u2022")
_LONGEST_DEBRIS = 8  # marks between a sign and its number


class Agreement(NamedTuple):
    """The tokens agree as far as these positions."""

    left: int
    right: int
    damage: frozenset[Damage] = frozenset()


def can_be_lost(tokens: Sequence[Token], index: int, facing: Token | None) -> bool:
    """Whether a token is mere punctuation. `facing` is what the other side has in its place."""
    token = tokens[index]
    facing_number = facing is not None and facing.sort is Sort.NUMBER
    if token.sort is Sort.OVERFLOW:  # Emphasis around a word, as in ***NOTE***, is no field.
        after = tokens[index + 1 : index + 2]
        on_word = (not token.spaced and tokens[index - 1].sort is Sort.WORD) or any(
            following.sort is Sort.WORD and not following.spaced for following in after
        )
        return on_word and not facing_number
    if token.sort is not Sort.MARK or token.text[0] not in _PUNCTUATION:
        return False
    if token.text != "-" and token.text[0] != ".":
        return not may_hide_print(tokens, index)
    if index and tokens[index - 1].sort is Sort.WORD and _comes_next(tokens, index, "="):
        return True
    if _is_in_leader(tokens, index):
        return True
    for following in tokens[index + 1 : index + _LONGEST_DEBRIS]:
        if following.sort is Sort.MARK and following.text != "#" and token.text == "-":
            continue
        if following.sort is Sort.NUMBER or (facing_number and following.text[0] in LOOK_ALIKES):
            # It may be a sign or a point; a full stop, a row of dots or a second point is not.
            could_be_point = token.text == "." and token.spaced and "." not in following.text
            return token.text != "-" and following.spaced and not could_be_point
        break
    return True


def _is_in_leader(tokens: Sequence[Token], index: int) -> bool:
    """Whether a dash is a misread dot in a row of them, as in QUIT, .-. 1."""
    row = tokens[max(index - 1, 0) : index + 2]
    dotted = [token.text[0] for token in row if token.sort is Sort.MARK] == [".", "-", "."]
    return dotted and not (row[1].spaced or row[2].spaced)


def _comes_next(tokens: Sequence[Token], index: int, text: str) -> bool:
    return any(token.text == text for token in tokens[index + 1 : index + 2])


class _Cursor:
    """Moves through tokens a character at a time."""

    def __init__(self, tokens: Sequence[Token], index: int) -> None:
        self.tokens, self.index, self.column = tokens, index, 0
        self.skipped = False  # punctuation has been passed over since the last character

    @property
    def token(self) -> Token | None:
        return self.tokens[self.index] if self.index < len(self.tokens) else None

    @property
    def character(self) -> str:
        return token.text[self.column] if (token := self.token) else ""

    @property
    def after_gap(self) -> bool:
        return self.skipped or (self.column == 0 and self.tokens[self.index].spaced)

    @property
    def inside_number(self) -> bool:
        """Whether a gap here would cut a number in two."""
        token = self.tokens[self.index]
        return token.sort is Sort.NUMBER and self.column > 0 and not token.guessed

    def advance(self) -> None:
        self.skipped = False
        self.column += 1
        if self.column == len(self.tokens[self.index].text):
            self.index, self.column = self.index + 1, 0

    def skip(self, facing: Token | None) -> bool:
        """Pass over punctuation, or the point that ends a number, if that is what comes next."""
        if (token := self.token) is None:
            return False
        if token.sort is Sort.NUMBER:
            if token.text[self.column :] != ".":
                return False
        elif token.sort is Sort.OVERFLOW and self.column:  # The other side's run was shorter.
            if facing is not None and facing.is_field:
                return False
        elif not can_be_lost(self.tokens, self.index, facing):
            return False
        self.index, self.column, self.skipped = self.index + 1, 0, True
        return True


def agree(
    left: Sequence[Token], x: int, right: Sequence[Token], y: int, *, ocr: bool
) -> Agreement | None:
    """Read on from both positions until both are at the end of a token, if the characters agree."""
    ours, theirs = _Cursor(left, x), _Cursor(right, y)
    if ocr and _same_leader(ours, theirs):
        return Agreement(x + 1, y + 1, frozenset([Damage.PUNCTUATION]))
    damage: set[Damage] = set()
    last = ("", "")
    while True:
        pair = ours.character, theirs.character
        if all(pair) and (pair[0] == pair[1] or (ocr and _misread(*pair, damage))):
            if any(last) and ours.after_gap != theirs.after_gap:
                joined, parted = (theirs, 0) if ours.after_gap else (ours, 1)
                if joined.inside_number and not _may_part(last[parted], pair[parted], joined, ocr):
                    return None
                damage.add(Damage.BLANKS)
            last = pair
            ours.advance()
            theirs.advance()
        elif ocr and (ours.skip(theirs.token) or theirs.skip(ours.token)):
            damage.add(Damage.PUNCTUATION)
        else:
            return None
        if ours.column == theirs.column == 0:
            return Agreement(ours.index, theirs.index, frozenset(damage if ocr else ()))


def _same_leader(ours: _Cursor, theirs: _Cursor) -> bool:
    """Whether both are rows of dashes, or of dots that stand clear of any number."""
    one, other = ours.token, theirs.token
    if one is None or other is None or set(one.text + other.text) not in ({"-"}, {"."}):
        return False
    return one.text[0] == "-" or (
        can_be_lost(ours.tokens, ours.index, other)
        and can_be_lost(theirs.tokens, theirs.index, one)
    )


def _misread(one: str, other: str, damage: set[Damage]) -> bool:
    if one.upper() == other.upper():
        damage.add(Damage.CASE)
    elif look_alike(one, other):
        damage.add(Damage.LOOK_ALIKES)
    else:
        return False
    return True


def _may_part(before: str, after: str, joined: _Cursor, ocr: bool) -> bool:
    """Whether a gap between two characters is harmless, though the other side has one number."""
    if before in "+-":
        return True
    if not ocr:
        return False
    # IS0.986 reads as the one number 150.986, until it is seen beside IS 0.986.
    ours = joined.tokens[joined.index].text[joined.column - 1 : joined.column + 1]
    same_letter = any(c.isalpha() and c == d for c, d in zip(ours, before + after, strict=True))
    return same_letter or "." in (before, after)
