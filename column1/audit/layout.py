"""Where the bars really lie (sections 3.2 and 3.5 of the report). The origin is the centre."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, starmap

from column1.port.added.results import Bars
from column1.port.common.flags import Pattern

Point = tuple[float, float]


@dataclass(frozen=True)
class Layout:
    """The section that a builder would make from the printout."""

    circular: bool
    cx: float
    cy: float
    cover: float
    pattern: Pattern
    bar_size: int
    bar_diameter: float
    bars: tuple[Point, ...]
    spiral: bool  # on the deck's word; `confined` says whether it counts as one
    lateral_size: int
    lateral_diameter: float
    lateral_spacing: float | None  # of the ties, or the spiral's pitch; only a design has one

    @property
    def area(self) -> float:
        return math.pi * self.cx**2 / 4 if self.circular else self.cx * self.cy

    @property
    def bar_area(self) -> float:
        return math.pi * self.bar_diameter**2 / 4

    @property
    def steel_ratio(self) -> float:
        return len(self.bars) * self.bar_area / self.area

    @property
    def inset(self) -> float:
        """From a face to the centres of its bars."""
        return self.cover + self.lateral_diameter + self.bar_diameter / 2

    @property
    def confined(self) -> bool:
        """Section 2.1 allows a spiral only round a circle of bars, in a circle or a square."""
        return self.spiral and self.pattern is Pattern.CIRCLE and self.cx == self.cy

    @cached_property
    def covers(self) -> tuple[float, ...]:
        """The concrete outside each bar. It is negative for one that breaks the surface."""
        half_x, half_y = (self.cx - self.bar_diameter) / 2, (self.cy - self.bar_diameter) / 2
        if self.circular:
            return tuple(half_x - math.hypot(x, y) for x, y in self.bars)
        return tuple(min(half_x - abs(x), half_y - abs(y)) for x, y in self.bars)

    @cached_property
    def embedded(self) -> tuple[Point, ...]:
        """The bars that are wholly in the concrete. No other carries anything."""
        return tuple(bar for bar, cover in zip(self.bars, self.covers, strict=True) if cover >= 0)

    @cached_property
    def least_gap(self) -> float:
        """The clear distance between the two closest bars."""
        centres = min(starmap(math.dist, combinations(self.bars, 2)), default=math.inf)
        return centres - self.bar_diameter

    @property
    def fits(self) -> bool:
        """Whether there is room inside the ties for the bars not to overlap."""
        across = self.cx if self.pattern is Pattern.CIRCLE else min(self.cx, self.cy)
        return across >= 2 * self.inset and self.least_gap >= 0

    @cached_property
    def symmetrical(self) -> bool:
        """About both axes."""
        places = {(round(x, 6), round(y, 6)) for x, y in self.embedded}
        return all((-x, y) in places and (x, -y) in places for x, y in places)

    def face(self, name: str) -> list[Point]:
        """The bars along the fuller x-face or y-face, in order and with the corners."""
        along_x = name == "y"
        if self.pattern not in (Pattern.BOTH, Pattern.Y_FACES if along_x else Pattern.X_FACES):
            return []
        edge = (self.cy if along_x else self.cx) / 2 - self.inset
        return sorted(bar for bar in self.bars if math.isclose(bar[along_x], edge))

    def untied_gap(self, name: str) -> float:
        """The clear distance beside the interior bars of a face, or 0 if it has none."""
        face = self.face(name)
        return math.dist(face[0], face[1]) - self.bar_diameter if len(face) > 2 else 0.0


def place(bars: Bars, half_x: float, half_y: float) -> tuple[Point, ...]:
    """The bar centres, given how far from the centre those of the x-faces and y-faces lie."""
    if bars.pattern is Pattern.CIRCLE:
        turns = [math.tau * n / bars.count for n in range(bars.count)]
        return tuple((half_x * math.cos(turn), half_x * math.sin(turn)) for turn in turns)
    if bars.pattern is Pattern.BOTH:
        sides = _spread(bars.per_x_face or 0, half_y)
        between = _spread((bars.per_y_face or 0) + 2, half_x)[1:-1]
        x_faces = [(x, y) for x in (half_x, -half_x) for y in sides]
        return (*x_faces, *((x, y) for y in (half_y, -half_y) for x in between))
    shares = (1, bars.count - bars.count // 2), (-1, bars.count // 2)
    if bars.pattern is Pattern.X_FACES:
        return tuple((side * half_x, y) for side, n in shares for y in _spread(n, half_y))
    return tuple((x, side * half_y) for side, n in shares for x in _spread(n, half_x))


def _spread(count: int, half: float) -> list[float]:
    """Evenly from -half to half. A lone bar goes in the middle."""
    return [half * (2 * n / (count - 1) - 1) for n in range(count)] if count != 1 else [0.0]
