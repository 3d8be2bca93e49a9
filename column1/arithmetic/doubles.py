"""What `words.py` needs of a double. For the compiler, doubles.pxd gives the same in C."""

from math import frexp, trunc

__all__ = ["frexp", "plain", "trunc", "wrap"]

plain = float  # the double that a word holds
wrap = float.__new__  # wrap(kind, double) makes a word, with no conversion
