"""A rectangle or a circle at its ultimate strain, in plain floats.

This gives the forces at one neutral axis, for `ray.py` to search and for the working to show.
Forces are in newtons or pounds, and lengths in mm or inches.
"""

import math
from typing import NamedTuple

from column1.audit.codes.common import Stresses
from column1.audit.layout import Layout, Point

Forces = tuple[float, float, float]  # P, Mx and My
Displacing = frozenset[int]  # the bars that take the place of stressed concrete


class Axis(NamedTuple):
    """A neutral axis. A turn of 0 compresses the +y face, and one of pi/2 the +x face."""

    turn: float
    depth: float  # from the most compressed point


class Crossing(NamedTuple):
    """Where a load's ray leaves the interaction surface."""

    reach: float  # the nominal capacity, over the load
    axis: Axis
    displacing: Displacing


class Ultimate:
    def __init__(self, layout: Layout, stresses: Stresses) -> None:
        self.layout, self.stresses = layout, stresses
        self._bars, self._bar_area = layout.embedded, layout.bar_area
        self._half_x, self._half_y = layout.cx / 2, layout.cy / 2

    def top(self, turn: float) -> float:
        """How far the most compressed point is from the centre, across the neutral axis."""
        if self.layout.circular:
            return self._half_x
        return abs(math.sin(turn)) * self._half_x + abs(math.cos(turn)) * self._half_y

    def bar_depths(self, turn: float) -> list[float]:
        sin, cos, top = math.sin(turn), math.cos(turn), self.top(turn)
        return [top - x * sin - y * cos for x, y in self._bars]

    def strain(self, axis: Axis, bar_depth: float) -> float:
        """Compression is positive."""
        return self.stresses.strain * (1 - bar_depth / axis.depth)

    def displacing(self, axis: Axis) -> Displacing:
        edge = self.stresses.beta1 * axis.depth
        return frozenset(n for n, depth in enumerate(self.bar_depths(axis.turn)) if depth <= edge)

    def corners(self, axis: Axis) -> list[Point]:
        """The part of a rectangle that lies in the stress block, anticlockwise."""
        x, y, sin, cos = self._half_x, self._half_y, math.sin(axis.turn), math.cos(axis.turn)
        edge = abs(sin) * x + abs(cos) * y - self.stresses.beta1 * axis.depth
        corners, (x0, y0) = [], (-x, y)
        height0 = x0 * sin + y0 * cos - edge
        for x1, y1 in ((-x, -y), (x, -y), (x, y), (-x, y)):
            height1 = x1 * sin + y1 * cos - edge
            if (height0 < 0) != (height1 < 0):
                share = height0 / (height0 - height1)
                corners.append((x0 + share * (x1 - x0), y0 + share * (y1 - y0)))
            if height1 >= 0:
                corners.append((x1, y1))
            x0, y0, height0 = x1, y1, height1
        return corners

    def block(self, axis: Axis) -> Forces:
        """The area of the stress block, and its first moments about x and y."""
        if self.layout.circular:
            radius = self._half_x
            rise = max(radius - self.stresses.beta1 * axis.depth, -radius)
            chord = math.sqrt(radius**2 - rise**2)
            moment = 2 / 3 * chord**3
            area = radius**2 * math.acos(rise / radius) - rise * chord
            return area, moment * math.cos(axis.turn), moment * math.sin(axis.turn)
        corners = self.corners(axis)
        area = about_x = about_y = 0.0
        x0, y0 = corners[-1] if corners else (0.0, 0.0)
        for x1, y1 in corners:
            twice = x0 * y1 - x1 * y0
            area += twice
            about_x += twice * (y0 + y1)
            about_y += twice * (x0 + x1)
            x0, y0 = x1, y1
        return area / 2, about_x / 6, about_y / 6

    def displaced(self, displacing: Displacing) -> Forces:
        """What the stress block loses to those bars."""
        force, bars = self.stresses.block * self._bar_area, [self._bars[n] for n in displacing]
        return force * len(bars), force * sum(y for _, y in bars), force * sum(x for x, _ in bars)

    def forces(self, axis: Axis, displaced: Forces) -> Forces:
        block, _, strain, fy, es = self.stresses
        slope = strain * es / axis.depth
        centre = strain * es - slope * self.top(axis.turn)
        along_x, along_y = slope * math.sin(axis.turn), slope * math.cos(axis.turn)
        p = mx = my = 0.0
        for x, y in self._bars:
            stress = centre + along_x * x + along_y * y
            stress = fy if stress > fy else -fy if stress < -fy else stress
            p += stress
            mx += stress * y
            my += stress * x
        (area, about_x, about_y), bar = self.block(axis), self._bar_area
        return (
            bar * p + block * area - displaced[0],
            bar * mx + block * about_x - displaced[1],
            bar * my + block * about_y - displaced[2],
        )

    def true_forces(self, axis: Axis) -> Forces:
        return self.forces(axis, self.displaced(self.displacing(axis)))
