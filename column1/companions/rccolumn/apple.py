"""What the port must know of the Apple itself: where an error stops, and when its stack fills."""

from enum import Enum
from typing import Self

from column1.arithmetic.applesoft import ApplesoftError, Float40, Operand

_STACK_BYTES = 183  # what Applesoft lets subroutines, loops and one assignment use between them
_CALL_BYTES = 7


class Leftover(Enum):
    """What a jump out of a subroutine or a loop leaves on the stack, by its size in bytes."""

    DESIGN_REPORT = _CALL_BYTES  # 2160
    FIRST_TRIAL = 2 * _CALL_BYTES  # 1990 and 4490
    DEPTH_LOOP = 18  # 2090


class Apple:
    """The interpreter's side of one run."""

    def __init__(self) -> None:
        self.line_number = 0
        self.leftovers: list[Leftover] = []

    def line(self, number: int) -> Self:
        """Say which line of the listing the coming arithmetic is on: an error prints it."""
        self.line_number = number
        return self

    def store(self, value: Operand) -> Float40:
        """An assignment, which rounds the guard bits away."""
        return Float40.of(value).rounded()

    def nest(self, calls: int, expression_bytes: int) -> Self:
        """Check that the stack has room for an expression, `calls` subroutines down."""
        leaked = sum(leftover.value for leftover in self.leftovers)
        if leaked + calls * _CALL_BYTES + expression_bytes > _STACK_BYTES:
            raise ApplesoftError("OUT OF MEMORY")
        return self

    def stray_return(self) -> Leftover:
        """Where a RETURN with no call of its own goes."""
        while self.leftovers:
            if (leftover := self.leftovers.pop()) is not Leftover.DEPTH_LOOP:
                return leftover
        raise ApplesoftError("RETURN WITHOUT GOSUB")


class Halving:
    """Watches an interval-halving search. Once its limits repeat exactly, it can never end."""

    def __init__(self) -> None:
        self._seen: set[tuple[float, float]] = set()

    def repeats(self, one_limit: Float40, other_limit: Float40) -> bool:
        limits = float(one_limit), float(other_limit)
        repeated = limits in self._seen
        self._seen.add(limits)
        return repeated
