"""The four ROTAT and four BISEC subroutines, which differ only in their signs.

Each turns the neutral axis in equal steps until it has gone too far, and then halves the last step.
"""

from enum import IntEnum

from column1.arithmetic.machine import Real


class Turn(IntEnum):
    CLOCKWISE = 1
    ANTICLOCKWISE = -1


class Rotation:
    """The search for the angle at one depth, on the evidence of one eccentricity."""

    def __init__(self, step: Real) -> None:
        self._step = step
        self.turn: Turn | None = None
        self.bracket: tuple[Real, Real] | None = None  # XL and XR: short of it, and past it

    def next_angle(self, angle: Real, lag: Real) -> Real:
        """`lag` is positive where the axis needs turning clockwise. `turn` must have been set."""
        step = self._step
        if self.turn is Turn.ANTICLOCKWISE:
            step, lag = -step, -lag
        if self.bracket:
            short, past = self.bracket
            self.bracket = (angle, past) if lag > 0 else (short, angle)
        elif lag < 0:
            self.bracket = (angle - step, angle)
        else:
            return angle + step
        return (self.bracket[0] + self.bracket[1]) / 2
