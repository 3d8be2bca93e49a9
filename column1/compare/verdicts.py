"""Which differences change what a program concluded about a column."""

import re
from collections.abc import Sequence
from decimal import Decimal

from column1.compare.look_alikes import skeleton
from column1.compare.tokens import Sort, Token

ACCEPTED_RATIO = Decimal("0.97")  # COLUMN1 allows a column to be 3% too weak

_PHRASES = (
    "NOT ADEQUATE",
    "INADEQUATE",
    "ADEQUATE",
    "NOT ACCEPTABLE",
    "ACCEPTABLE",
    "CANNOT BE COMPLETED",
    "IS NOT MEET",  # COLUMN1's spelling
    "INVALID",
    "IS WRONG",
    "SUM OF CRITICAL LOAD IS LESS",
    "ERROR",  # Applesoft has stopped the program
)
_VERDICT = re.compile("|".join(map(skeleton, _PHRASES)))
_BEFORE_RATIO = skeleton("MOMENT IS")
_AFTER_RATIO = skeleton("TIMES")
_CONTEXT = 6  # tokens, enough to hold the rest of any phrase


def _spelt(tokens: Sequence[Token]) -> str:
    return skeleton("".join([token.text for token in tokens]))


def changes_verdict(tokens: Sequence[Token], span: range, replacement: Sequence[Token]) -> bool:
    """Whether the verdicts stated are others once `replacement` stands for the tokens in `span`."""
    before = _spelt(tokens[max(span.start - _CONTEXT, 0) : span.start])
    after = _spelt(tokens[span.stop : span.stop + _CONTEXT])
    one, other = (
        _VERDICT.findall(before + _spelt(middle) + after)
        for middle in (tokens[span.start : span.stop], replacement)
    )
    return one != other


def is_capacity_ratio(tokens: Sequence[Token], index: int) -> bool:
    return _spelt(tokens[max(index - 3, 0) : index]).endswith(_BEFORE_RATIO) and _spelt(
        tokens[index + 1 : index + 3]
    ).startswith(_AFTER_RATIO)


def crosses_limit(one: Token, other: Token) -> bool:
    """Whether only one of two capacity ratios passes. One too large for its field does."""
    passes = [
        token.sort is Sort.OVERFLOW or token.value >= ACCEPTED_RATIO for token in (one, other)
    ]
    return passes[0] != passes[1]
