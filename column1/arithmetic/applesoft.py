"""Applesoft BASIC's 40-bit floating point, as on the Apple II+.

    byte  0                     1 .................... 4     (5)
          exponent of 2,        32-bit mantissa; the sign    8 guard bits, which a result keeps
          biased by 128         replaces its leading 1       until it is stored or set aside

Applesoft rounds the left operand of every operator, and leaves the right one its guard bits. So
`a * b` and `b * a` can differ, and a port must keep its listing's order.
"""

from functools import total_ordering
from math import ldexp
from typing import Self

_BIAS = 128
_BITS = 40
_GUARD = 0xFF
_TOP_EXPONENT = 255


class ApplesoftError(ArithmeticError):
    """An error that stops a program. Its text is Applesoft's name for it."""


OVERFLOW = "OVERFLOW"
DIVISION_BY_ZERO = "DIVISION BY ZERO"
ILLEGAL_QUANTITY = "ILLEGAL QUANTITY"


@total_ordering
class Float40:
    """One number. It mixes with whole numbers only, so that no double can leak in."""

    __slots__ = ("exponent", "mantissa", "negative")

    def __init__(self, negative: bool, exponent: int, mantissa: int) -> None:
        self.negative = negative
        self.exponent = exponent  # 0 for zero
        self.mantissa = mantissa  # 40 bits, the first of them 1

    @staticmethod
    def of(value: "Operand") -> "Float40":
        if isinstance(value, Float40):
            return value
        if type(value) is not int or abs(value) >> 32:
            raise TypeError(f"{value!r} is not an Applesoft number or a 32-bit whole number")
        return _normalised(value < 0, _BIAS + _BITS, abs(value))

    @classmethod
    def from_hex(cls, stored: str) -> Self:
        """The number that a variable holds in these five bytes."""
        word = int(stored, 16)
        if not word >> 32:
            return cls(False, 0, 0)
        return cls(bool(word >> 31 & 1), word >> 32, (word & 0x7FFFFFFF | 1 << 31) << 8)

    def hex(self) -> str:
        """The five bytes that an assignment stores."""
        stored = self.rounded()
        word = stored.exponent << 32 | stored.negative << 31 | stored.mantissa >> 8 & 0x7FFFFFFF
        return f"{word:010X}"

    def rounded(self) -> "Float40":
        """The number as a variable holds it."""
        if not self.mantissa & _GUARD:
            return self
        return _normalised(self.negative, self.exponent, self.mantissa + 0x80 & ~_GUARD)

    def floor(self) -> "Float40":
        """INT, which sees the guard bits."""
        return self if self.exponent >= _BIAS + 32 else Float40.of(self.whole())

    def whole(self) -> int:
        """The greatest whole number that is not above this one."""
        signed = -self.mantissa if self.negative else self.mantissa
        places = _BIAS + _BITS - self.exponent
        return signed >> places if places > 0 else signed << -places

    def scaled(self, power: int) -> "Float40":
        """This number times a power of two."""
        return _normalised(self.negative, self.exponent + power, self.mantissa)

    def sqrt(self) -> "Float40":
        return self**HALF

    def __float__(self) -> float:
        signed = -self.mantissa if self.negative else self.mantissa
        return ldexp(signed, self.exponent - _BIAS - _BITS)

    def __repr__(self) -> str:
        return f"<Float40 {float(self)!r}>"

    def __bool__(self) -> bool:
        return self.exponent > 0

    def __neg__(self) -> "Float40":
        return Float40(not self.negative, self.exponent, self.mantissa) if self.exponent else self

    def __abs__(self) -> "Float40":
        return -self if self.negative else self

    def __add__(self, other: "Operand") -> "Float40":
        right = Float40.of(other)
        return _sum(self.rounded(), right, right.negative)

    def __sub__(self, other: "Operand") -> "Float40":
        right = Float40.of(other)
        return _sum(self.rounded(), right, not right.negative)

    def __mul__(self, other: "Operand") -> "Float40":
        left, right = self.rounded(), Float40.of(other)
        if not (left.exponent and right.exponent):
            return ZERO
        exponent = _within_range(left.exponent + right.exponent - _BIAS)
        product = _product(left.mantissa >> 8, right.mantissa)
        return _normalised(left.negative != right.negative, exponent, product)

    def __truediv__(self, other: "Operand") -> "Float40":
        left, right = self.rounded(), Float40.of(other).rounded()
        if not right.exponent:
            raise ApplesoftError(DIVISION_BY_ZERO)
        if not left.exponent:
            return ZERO
        exponent = _within_range(left.exponent - right.exponent + _BIAS + 1)
        quotient = (left.mantissa << 33) // right.mantissa  # Only two guard bits are worked out.
        return _normalised(left.negative != right.negative, exponent, quotient << 6)

    def __pow__(self, other: "Operand") -> "Float40":
        """By logarithms, even for a whole power: 7 ^ 2 is 49.0000001."""
        base, power = self.rounded(), Float40.of(other).rounded()
        if not power:
            return _exp(ZERO)
        if not base:
            return ZERO
        if base.negative and power != power.floor():
            raise ApplesoftError(ILLEGAL_QUANTITY)
        size = _exp(power * _log(abs(base)))
        return -size if base.negative and power.whole() % 2 else size

    def __radd__(self, other: int) -> "Float40":
        return Float40.of(other) + self

    def __rsub__(self, other: int) -> "Float40":
        return Float40.of(other) - self

    def __rmul__(self, other: int) -> "Float40":
        return Float40.of(other) * self

    def __rtruediv__(self, other: int) -> "Float40":
        return Float40.of(other) / self

    def compare(self, other: "Operand") -> int:
        """-1, 0 or 1, as this number is below, equal to or above the other."""
        left, right = self.rounded(), Float40.of(other)
        if left.negative != right.negative:
            return -1 if left.negative else 1
        leading = (left.mantissa >> 16) - (right.mantissa >> 16)
        difference = left.exponent - right.exponent or leading
        if not difference:
            # Only the last byte of the right operand is rounded, and its carry is lost.
            difference = (left.mantissa >> 8) - (right.mantissa + 0x80 >> 8)
            if not difference % 256:
                return 0
        return 1 if (difference > 0) != left.negative else -1

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Float40 | int):
            return NotImplemented
        return self.compare(other) == 0

    def __hash__(self) -> int:
        return hash(float(self.rounded()))

    def __lt__(self, other: "Operand") -> bool:
        return self.compare(other) < 0


Operand = Float40 | int

ZERO = Float40(False, 0, 0)
HALF = Float40.from_hex("8000000000")
ONE = Float40.from_hex("8100000000")

_ROOT_HALF = Float40.from_hex("803504F334")
_ROOT_TWO = Float40.from_hex("813504F334")
_LN_2 = Float40.from_hex("80317217F8")
_LOG2_E = Float40.from_hex("8138AA3B29")
_LOG_SERIES = tuple(map(Float40.from_hex, ("7F5E56CB79", "80139B0B64", "8076389316", "8238AA3B20")))
_EXP_SERIES = (
    *map(Float40.from_hex, ("7134583E56", "74167EB31B", "772FEEE385", "7A1D841C2A")),
    *map(Float40.from_hex, ("7C6359580A", "7E75FDE7C6", "8031721810", "8100000000")),
)


def _within_range(exponent: int) -> int:
    if exponent > _TOP_EXPONENT:
        raise ApplesoftError(OVERFLOW)
    return exponent


def _normalised(negative: bool, exponent: int, mantissa: int) -> Float40:
    """Shift a mantissa until it has 40 bits. Underflow gives zero, without complaint."""
    excess = mantissa.bit_length() - _BITS
    exponent += excess
    if not mantissa or exponent <= 0:
        return ZERO
    mantissa = mantissa >> excess if excess > 0 else mantissa << -excess
    return Float40(negative, _within_range(exponent), mantissa)


def _sum(left: Float40, right: Float40, right_negative: bool) -> Float40:
    if not right.exponent:
        return left
    if not left.exponent:
        return Float40(right_negative, right.exponent, right.mantissa)
    exponent = max(left.exponent, right.exponent)
    first = left.mantissa >> exponent - left.exponent
    second = right.mantissa >> exponent - right.exponent
    total = first + second if left.negative == right_negative else first - second
    if abs(total) <= _GUARD:
        return ZERO
    return _normalised(left.negative != (total < 0), exponent, abs(total))


def _product(left: int, right: int) -> int:
    """The top 40 bits of a 32-bit mantissa times a 40-bit one."""
    if right & 0xFF0000:
        return left * right >> 32
    total, previous = 0, 1
    for byte in right.to_bytes(5, "little"):
        total = (total >> 8) + left * byte
        if not (byte or previous):
            total >>= 1  # The ROM's own bug: a second zero byte shifts nine places, not eight.
        previous = byte
    return total


def _polynomial(coefficients: tuple[Float40, ...], argument: Float40) -> Float40:
    argument = argument.rounded()
    total = coefficients[1] + coefficients[0] * argument
    for coefficient in coefficients[2:]:
        total = coefficient + argument * total
    return total


def _log(number: Float40) -> Float40:
    fraction = Float40(False, _BIAS, number.mantissa)
    reduced = (ONE - _ROOT_TWO / (_ROOT_HALF + fraction)).rounded()
    series = reduced * _polynomial(_LOG_SERIES, reduced * reduced)
    return _LN_2 * (-HALF + series + (number.exponent - _BIAS))


def _exp(number: Float40) -> Float40:
    binary = _LOG2_E * number
    if binary:
        binary = _normalised(binary.negative, binary.exponent, binary.mantissa + 0x50)
    twos = Float40(binary.negative, binary.exponent, binary.mantissa & ~_GUARD).whole()
    if twos <= -_BIAS:
        return ZERO
    _within_range(twos + _BIAS + 1)
    return _polynomial(_EXP_SERIES, -(twos - binary)).scaled(twos)
