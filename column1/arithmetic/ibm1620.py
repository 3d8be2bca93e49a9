"""IBM 1620 FORTRAN's decimal floating point, as its subroutines of September 1961 worked it.

    1 2 0 0 0 0 0 0   0 2     is .12 x 10**2
    eight digits,     a power of ten,
    the first not 0   from -99 to 99

The rules for each operation are inferred from the printouts of Schmitz (1961).
"""

from typing import Self

from column1.arithmetic.words import MachineFloat

DIGITS = 8
_LARGEST_EXPONENT = 99


class Word(MachineFloat):
    """One floating-point field. Make it with `of`.

    Its value is exactly `digits * 10**scale`. The float is the nearest double to that, which is
    close enough to order any two words and to recover their digits.
    """

    __slots__ = ("digits", "scale")
    digits: int  # eight of them, with the sign; or zero
    scale: int

    @classmethod
    def of(cls, value: float) -> Self:
        """The first eight digits of a number as it is written."""
        if isinstance(value, int):
            return cls._chopped(value, 0)
        # Fifteen digits are all that a double keeps of what was written.
        mantissa, _, exponent = f"{value:.14e}".partition("e")
        if not exponent:
            raise OverflowError(f"the machine cannot hold {value}")
        return cls._chopped(int(mantissa.replace(".", "")), int(exponent) - 14)

    @classmethod
    def _chopped(cls, digits: int, scale: int) -> Self:
        excess = len(str(abs(digits))) - DIGITS
        digits, scale = _shift(digits, excess), scale + excess
        if not digits or scale + DIGITS < -_LARGEST_EXPONENT:
            digits, scale = 0, -_LARGEST_EXPONENT - DIGITS
        elif scale + DIGITS > _LARGEST_EXPONENT:
            raise OverflowError("exponent overflow")
        word = cls(digits / 10**-scale if scale < 0 else digits * 10**scale)
        word.digits, word.scale = digits, scale
        return word

    @property
    def exponent(self) -> int:
        """The power of ten, with the point before the first digit."""
        return self.scale + DIGITS

    def units(self, decimals: int) -> int:
        """How many whole units of that decimal place the word holds. Output never rounds."""
        return _shift(self.digits, -self.scale - decimals)

    def __neg__(self) -> Self:
        return self._chopped(-self.digits, self.scale)

    def __abs__(self) -> Self:
        return self._chopped(abs(self.digits), self.scale)

    def __add__(self, other: float) -> "Word":
        """There is no guard digit: what is shifted off the smaller operand is lost."""
        other = _word(other)
        scale = max(self.scale, other.scale)
        total = _shift(self.digits, scale - self.scale) + _shift(other.digits, scale - other.scale)
        return Word._chopped(total, scale)

    def __sub__(self, other: float) -> "Word":
        return self + -_word(other)

    def __mul__(self, other: float) -> "Word":
        """The one operation that rounds. Halves are assumed to go away from zero."""
        other = _word(other)
        product = self.digits * other.digits
        half = 5 * 10 ** (DIGITS - 1 if abs(product) >= 10 ** (2 * DIGITS - 1) else DIGITS - 2)
        rounded = product + half if product > 0 else product - half if product else 0
        return Word._chopped(rounded, self.scale + other.scale)

    def __truediv__(self, other: float) -> "Word":
        """Eight quotient digits are developed. When the first is 0, only seven are significant."""
        other = _word(other)
        quotient = abs(self.digits) * 10 ** (DIGITS - 1) // abs(other.digits)
        if (self.digits < 0) != (other.digits < 0):
            quotient = -quotient
        return Word._chopped(quotient, self.scale - other.scale - (DIGITS - 1))


def _word(operand: float) -> Word:
    return operand if type(operand) is Word else Word.operand(operand)


def _shift(digits: int, places: int) -> int:
    """Move digits to the right, dropping those that fall off, or to the left if `places` < 0."""
    power: int = 10 ** abs(places)
    if places <= 0:
        return digits * power
    return digits // power if digits >= 0 else -(-digits // power)
