"""What the solver and its users may ask of a concrete outline."""

from abc import ABC, abstractmethod
from typing import Protocol

from column1.section.arrays import Array
from column1.section.checks import SectionError, finite
from column1.section.fixed import Fixed

# Lengths that differ by less than this share of the shape's size are taken as equal.
ROUNDING = 1e-10


class Profile(Protocol):
    """A shape seen from its compressed side, once for each of many neutral-axis angles.

    `d` is depth below the most compressed point, and `s` is distance from the centroid along
    the neutral axis. An integral comes as three rows: of the weight, times `d`, and times `s`.
    """

    top: Array
    """Height of the most compressed point above the centroid."""
    height: Array
    """Depth of the least compressed point."""

    def cap(self, depth: Array) -> Array:
        """Integrate 1 over the concrete above `depth`."""

    def parabolic_band(self, start: Array, end: Array) -> Array:
        """Integrate ((d - start) / (end - start))**2 over the concrete between two depths."""


class Shape(Fixed, ABC):
    """The gross concrete. Second moments are about axes through its centroid."""

    area: float
    centroid: tuple[float, float]
    ixx: float
    """Integral of y squared: resists Mx."""
    iyy: float
    """Integral of x squared: resists My."""
    ixy: float
    bounds: tuple[float, float, float, float]
    """Least x, least y, greatest x, greatest y."""

    @property
    def size(self) -> float:
        """The longer side of the bounding box."""
        left, bottom, right, top = self.bounds
        return max(right - left, top - bottom)

    def cover(self, x: float, y: float, diameter: float = 0.0) -> float:
        """Clear distance from a point, or a bar, to the nearest face. Negative if it is outside."""
        if finite("x, y and diameter", (x, y, diameter))[2] < 0:
            raise SectionError(f"diameter must not be negative, as {diameter!r} is")
        return self._distance_inside(x, y) - diameter / 2

    def contains(self, x: float, y: float, diameter: float = 0.0) -> bool:
        """Whether a point, or the whole of a bar, lies in the shape. It may touch a face."""
        return bool(self.cover(x, y, diameter) >= -ROUNDING * self.size)

    @abstractmethod
    def _distance_inside(self, x: float, y: float) -> float:
        """Distance to the outline, negative outside it."""

    @abstractmethod
    def profile(self, normal: Array) -> Profile:
        """The shape seen along each column (x, y) of `normal`, towards the compressed side."""
