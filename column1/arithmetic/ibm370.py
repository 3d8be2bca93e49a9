"""System/370 arithmetic: its conversions and function library, over the word of `words.py`."""

from math import exp, log

from column1.arithmetic import words
from column1.arithmetic.machine import Arithmetic, with_library
from column1.arithmetic.words import Short

__all__ = ["COMPILED", "IBM370", "Short", "system370"]

COMPILED = not words.__file__.endswith((".py", ".pyc"))


def _power(base: float, exponent: float) -> Short:
    """IBM's library goes through ALOG and EXP, which leaves 145**1.5 four units high."""
    return Short.nearest(exp(Short.nearest(log(base)) * exponent))


def system370(*, round_constants: bool = False, round_input: bool = False) -> Arithmetic:
    """The arithmetic of COLUMN1's machine.

    FORTRAN H chops constants. What FORTRAN G did, and whether READ chops or rounds, is not
    known; both chop here unless asked otherwise.
    """
    constant = Short.nearest if round_constants else Short.of
    read = Short.nearest if round_input else Short.of
    return with_library("ibm370", constant, read, Short.nearest, _power)


IBM370 = system370()
