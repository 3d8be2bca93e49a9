"""What a FORTRAN program needs from its machine: a REAL type and the function library."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, Protocol, SupportsFloat, SupportsInt


class Real(SupportsFloat, SupportsInt, Protocol):
    """A number in the run's arithmetic, whichever that is.

    It mixes with its own kind and with integers. To mypy it is not a float, so a plain float in a
    sum or a comparison is an error: write `k[0.85]` for a constant, and `float(x)` to leave.
    """

    def __add__(self, other: "Real | int", /) -> "Real": ...
    def __sub__(self, other: "Real | int", /) -> "Real": ...
    def __mul__(self, other: "Real | int", /) -> "Real": ...
    def __truediv__(self, other: "Real | int", /) -> "Real": ...
    def __radd__(self, other: int, /) -> "Real": ...
    def __rsub__(self, other: int, /) -> "Real": ...
    def __rmul__(self, other: int, /) -> "Real": ...
    def __rtruediv__(self, other: int, /) -> "Real": ...
    def __eq__(self, other: object, /) -> bool: ...
    def __lt__(self, other: "Real | int", /) -> bool: ...
    def __le__(self, other: "Real | int", /) -> bool: ...
    def __gt__(self, other: "Real | int", /) -> bool: ...
    def __ge__(self, other: "Real | int", /) -> bool: ...
    def __neg__(self) -> "Real": ...
    def __abs__(self) -> "Real": ...


Convert = Callable[[float], Real]
Function = Callable[[Real], Real]


class Constants(dict[float, Real]):
    """A program's REAL constants in its machine's type: `k[0.85]` is what `0.85` compiled to."""

    def __init__(self, convert: Convert) -> None:
        super().__init__()
        self._convert = convert

    def __missing__(self, value: float) -> Real:
        self[value] = converted = self._convert(value)
        return converted


class Arithmetic(NamedTuple):
    """A number type, its two conversions from decimal, and its function library."""

    name: str
    constant: Convert  # a constant in the source text
    read: Convert  # a number on a card
    sqrt: Function
    sin: Function
    cos: Function
    asin: Function
    acos: Function
    power: Callable[[Real, Real], Real]  # X**Y, with a REAL exponent


def with_library(
    name: str,
    constant: Callable[[float], Any],
    read: Callable[[float], Any],
    nearest: Callable[[float], Any],
    power: Callable[[Any, Any], Any],
) -> Arithmetic:
    """An arithmetic whose library functions give the exact result, rounded by `nearest`."""

    def rounded(function: Callable[[SupportsFloat], float]) -> Function:
        return lambda x: nearest(function(x))

    sqrt, sin, cos, asin, acos = map(rounded, (math.sqrt, math.sin, math.cos, math.asin, math.acos))
    return Arithmetic(name, constant, read, sqrt, sin, cos, asin, acos, power)
