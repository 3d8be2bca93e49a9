"""IEEE 754 single and double precision, for comparison with modern compilers."""

import math
from collections.abc import Callable
from struct import Struct
from typing import Self

from column1.arithmetic.machine import with_library
from column1.arithmetic.words import MachineFloat

_pack, _unpack = Struct("<f").pack, Struct("<f").unpack


def _rounded(operation: Callable[[float, float], float]) -> Callable[["Single", float], "Single"]:
    def method(self: "Single", other: float) -> "Single":
        exact = operation(self, other if type(other) is Single else Single.operand(other))
        return Single(_unpack(_pack(exact))[0])

    return method


class Single(MachineFloat):
    """A 32-bit float. Rounding the double result of + - * / gives the correctly rounded one."""

    __slots__ = ()

    @classmethod
    def of(cls, value: float) -> Self:
        return cls(_unpack(_pack(value))[0])

    __add__, __sub__ = _rounded(float.__add__), _rounded(float.__sub__)
    __mul__, __truediv__ = _rounded(float.__mul__), _rounded(float.__truediv__)


FLOAT32 = with_library(
    "float32", Single.of, Single.of, Single.of, lambda x, y: Single.of(math.pow(x, y))
)
FLOAT64 = with_library("float64", float, float, float, math.pow)
