"""Characters that text recognition takes for one another."""

import re
from functools import lru_cache
from itertools import permutations

LOOK_ALIKES = "OoIlSs"  # letters that are read as digits without a second thought
AS_DIGITS = str.maketrans(LOOK_ALIKES, "001155")
DIGIT = f"[0-9{LOOK_ALIKES}]"
DIGIT_SHAPED = frozenset("@!?[]()|/&$")  # marks that may be a misread digit

_SKELETON = str.maketrans("OILS", "0115")
_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")
# Worn type turns any character of a group into any other.
_LETTER_SHAPES = (
    "0OQDU 0OCG 0O@ G6 C( 1ILT 1IJ I|!][ 7T TY YV UV B8 BS B3 S58 S$ BR BE EF E£ FP PR PD "
    "MNH MW KX KR A4 AR Z2 Z7 oD oU oQ pD gS yU yV rI rT iT iL lI lT tI tL nN nH eC"
)
_DIGIT_SHAPES = "0689 38 35 56 58 17 14 27"


def _pairs(groups: str) -> frozenset[tuple[str, ...]]:
    return frozenset(pair for group in groups.split() for pair in permutations(group, 2))


SIMILAR_LETTERS = _pairs(_LETTER_SHAPES)
SIMILAR_DIGITS = _pairs(_DIGIT_SHAPES)


def look_alike(one: str, other: str) -> bool:
    return one.translate(AS_DIGITS) == other.translate(AS_DIGITS)


@lru_cache(1024)
def skeleton(text: str) -> str:
    """The letters and digits that survive any damage. It finds text; it never proves it equal."""
    return _NOT_ALPHANUMERIC.sub("", text).upper().translate(_SKELETON)
