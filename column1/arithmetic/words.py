"""Machine words held in doubles, and System/370's short hexadecimal one.

    bit   0     1 ............ 7   8 ............................ 31
          sign  exponent of 16,    six hexadecimal digits of fraction,
                biased by 64       the first of them not zero

Its results are chopped, never rounded. A word has 21 to 24 significant bits, so a double holds any
word, and any product of two, exactly; each operation is done in doubles and then chopped.

A design spends most of its time here. So the installer compiles this same file with Cython if it
can, taking the C types from words.pxd. After an edit, install again.
"""

from typing import Any, NoReturn, Self

from column1.arithmetic import doubles

_SMALLEST, _TOO_LARGE = 16.0**-65, 16.0**63
_EXACT_INTEGERS = 16.0**6
# The value of 1 in the sixth digit, for each binary exponent from -259 to 252.
_UNITS = [16.0 ** ((exponent + 3) // 4 - 6) for exponent in range(-259, 253)]


class MachineFloat(float):
    """A machine's REAL, held exactly in a double.

    A float subclass silently returns a plain float from any operator it leaves out, and one such
    value would carry 53 bits into the rest of a sum. So every operator is defined or refused, and
    an operand must be of the same type, or an integer, which FORTRAN converts.
    """

    __slots__ = ()

    @classmethod
    def of(cls, value: Any) -> Self:
        """Convert as the machine converts the result of an operation."""
        raise NotImplementedError

    @classmethod
    def operand(cls, value: object) -> Self:
        if type(value) is not int:
            raise TypeError(f"{cls.__name__} cannot be mixed with {type(value).__name__}")
        return cls.of(value)

    def __radd__(self, other: Any) -> Any:
        return self.operand(other) + self

    def __rsub__(self, other: Any) -> Any:
        return self.operand(other) - self

    def __rmul__(self, other: Any) -> Any:
        return self.operand(other) * self

    def __rtruediv__(self, other: Any) -> Any:
        return self.operand(other) / self

    def __neg__(self) -> Self:
        return type(self)(0.0 - doubles.plain(self))

    def __pos__(self) -> Self:
        return self

    def __abs__(self) -> Self:
        return self if doubles.plain(self) >= 0 else -self

    def __pow__(self, other: Any, modulus: Any = None) -> NoReturn:
        raise _no_instruction(self)

    def __rpow__(self, other: Any, modulus: Any = None) -> NoReturn:
        raise _no_instruction(self)

    def __mod__(self, other: Any) -> NoReturn:
        raise _no_instruction(self)

    def __rmod__(self, other: Any) -> NoReturn:
        raise _no_instruction(self)

    def __floordiv__(self, other: Any) -> NoReturn:
        raise _no_instruction(self)

    def __rfloordiv__(self, other: Any) -> NoReturn:
        raise _no_instruction(self)

    def __divmod__(self, other: Any) -> NoReturn:
        raise _no_instruction(self)

    def __rdivmod__(self, other: Any) -> NoReturn:
        raise _no_instruction(self)


def _no_instruction(word: object) -> Exception:
    return TypeError(f"the machine has no such instruction for {type(word).__name__}")


class Short(MachineFloat):
    """One 32-bit word of System/370. Make it with `of`, `nearest` or `from_word`."""

    __slots__ = ()

    @classmethod
    def of(cls, value: Any) -> "Short":
        return _chopped(float(value))

    @classmethod
    def nearest(cls, value: Any) -> "Short":
        exact = float(value)
        half = _unit(exact) / 2 if _SMALLEST <= abs(exact) < _TOO_LARGE else 0.0
        return _chopped(exact + half if exact > 0 else exact - half)

    @classmethod
    def from_word(cls, word: int) -> "Short":
        if not 0 <= word <= 0xFFFFFFFF:
            raise ValueError(f"{word:#x} is not a 32-bit word")
        size = (word & 0xFFFFFF) * 16.0 ** ((word >> 24 & 0x7F) - 64 - 6)
        return _chopped(-size if word >> 31 else size)

    @property
    def word(self) -> int:
        size = abs(doubles.plain(self))
        if not size:
            return 0
        exponent = (int(doubles.frexp(size)[1]) + 3) // 4
        return int(self < 0) << 31 | (exponent + 64) << 24 | int(size / _unit(size))

    def __add__(self, other: Any) -> "Short":
        return _sum(doubles.plain(self), _operand(other))

    def __sub__(self, other: Any) -> "Short":
        return _sum(doubles.plain(self), -_operand(other))

    def __mul__(self, other: Any) -> "Short":
        return _chopped(doubles.plain(self) * _operand(other))

    def __rmul__(self, other: Any) -> "Short":
        return _chopped(doubles.plain(self) * _operand(other))

    def __abs__(self) -> "Short":
        return doubles.wrap(Short, abs(doubles.plain(self)))

    def __truediv__(self, other: Any) -> "Short":
        """The double is too close to the true quotient to chop differently."""
        return _chopped(doubles.plain(self) / _operand(other))


def _operand(value: Any) -> float:
    if type(value) is Short:
        return doubles.plain(value)
    if type(value) is int and abs(float(value)) <= _EXACT_INTEGERS:
        return float(value)
    return doubles.plain(Short.operand(value))


def _unit(value: float) -> float:
    return _UNITS[doubles.frexp(value)[1] + 259]


def _chopped(value: float) -> Short:
    """The first six hexadecimal digits. Underflow gives zero."""
    if _SMALLEST <= abs(value) < _TOO_LARGE:
        unit = _unit(value)
        return doubles.wrap(Short, doubles.trunc(value / unit) * unit)
    if abs(value) < _SMALLEST:
        return doubles.wrap(Short, 0.0)
    raise OverflowError("exponent overflow")


def _sum(a: float, b: float) -> Short:
    """The smaller number is shifted right, and loses whatever passes one guard digit.

    With like signs, chopping the sum would drop those digits in any case.
    """
    if a * b < 0.0:
        if abs(a) < abs(b):
            a, b = b, a
        guard = _unit(a) / 16
        b = doubles.trunc(b / guard) * guard
    return _chopped(a + b)
