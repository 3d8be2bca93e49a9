"""IEEE 754 single and double precision, for comparison with modern compilers."""

import math
from struct import Struct
from typing import Self

from column1.arithmetic.machine import with_library
from column1.arithmetic.words import MachineFloat

_pack, _unpack = Struct("<f").pack, Struct("<f").unpack


class Single(MachineFloat):
    """A 32-bit float. Rounding the double result of + - * / gives the correctly rounded one."""

    __slots__ = ()

    @classmethod
    def of(cls, value: float) -> Self:
        return cls(_unpack(_pack(value))[0])

    def __add__(self, other: float) -> "Single":
        if type(other) is not Single:
            other = Single.operand(other)
        return Single(_unpack(_pack(self.real + other.real))[0])

    def __sub__(self, other: float) -> "Single":
        if type(other) is not Single:
            other = Single.operand(other)
        return Single(_unpack(_pack(self.real - other.real))[0])

    def __mul__(self, other: float) -> "Single":
        if type(other) is not Single:
            other = Single.operand(other)
        return Single(_unpack(_pack(self.real * other.real))[0])

    def __truediv__(self, other: float) -> "Single":
        if type(other) is not Single:
            other = Single.operand(other)
        return Single(_unpack(_pack(self.real / other.real))[0])


FLOAT32 = with_library(
    "float32", Single.of, Single.of, Single.of, lambda x, y: Single.of(math.pow(x, y))
)
FLOAT64 = with_library("float64", float, float, float, math.pow)
