"""Subroutines STEEL and AREA: the forces at one neutral axis (Banjar, 1983, equations 18-58).

The corner at +x, +y is the most compressed. The axis cuts the two faces that meet there at
`kx` widths and `ky` depths from it. Moments are about the middle of the rectangle.
"""

from typing import NamedTuple

from column1.arithmetic.machine import Arithmetic, Constants, Real
from column1.companions.biaxial.results import Column

BETA1 = 0.85


class Forces(NamedTuple):
    load: Real  # PU
    moment_x: Real  # UMXC
    moment_y: Real  # UMYC


class _Block(NamedTuple):
    """The compressed concrete."""

    area: Real  # AC
    x: Real  # XC
    y: Real  # YC


class _Side(NamedTuple):
    """One side of the rectangle, and where the neutral axis cuts its line."""

    length: Real
    k: Real
    reach: Real  # BXB or BYH: where the edge of the stress block cuts it


class Section:
    """A column in its machine's numbers."""

    def __init__(self, column: Column, machine: Arithmetic) -> None:
        read = machine.read
        self._k = Constants(machine.constant)
        self.width, self.depth = read(column.width_in), read(column.depth_in)
        self._strength = read(column.concrete_strength_ksi)
        self._strain = read(column.ultimate_strain)
        self._bars = [
            tuple(map(read, (bar.x_in, bar.y_in, bar.area_in2, bar.modulus_ksi, bar.yield_ksi)))
            for bar in column.bars
        ]

    def forces(self, kx: Real, ky: Real) -> Forces:
        steel = self._steel(kx, ky)
        block = self._block(kx, ky)
        concrete = block.area * self._k[0.85] * self._strength
        return Forces(
            concrete + steel.load,
            steel.moment_x + concrete * block.y,
            steel.moment_y + concrete * block.x,
        )

    def _steel(self, kx: Real, ky: Real) -> Forces:
        k = self._k
        half_width, half_depth = self.width / 2, self.depth / 2
        across, down = kx * self.width, ky * self.depth
        displaced = k[0.85] * self._strength
        load = moment_x = moment_y = zero = k[0.0]
        for x, y, area, modulus, strength in self._bars:
            strain = self._strain * (1 - (half_width - x) / across - (half_depth - y) / down)
            stress = strain * modulus
            # Any compressed bar displaces concrete, even one that lies below the stress block.
            if stress >= strength:
                stress = strength - displaced
            elif stress <= -strength:
                stress = -strength
            elif stress > 0:
                stress -= displaced
            force = stress * area
            load += force
            moment_x += force * y
            moment_y += force * x
        return Forces(
            load,
            moment_x if abs(moment_x) > k[0.0001] else zero,
            moment_y if abs(moment_y) > k[0.0001] else zero,
        )

    def _block(self, kx: Real, ky: Real) -> _Block:
        """The five cases of Figure 12: a triangle, less whatever overhangs the section."""
        beta, b, h = self._k[BETA1], self.width, self.depth
        across, down = _Side(b, kx, beta * kx * b), _Side(h, ky, beta * ky * h)
        triangle = beta * beta * ky * kx * h * b / 2
        if across.reach <= b and down.reach <= h:
            return _Block(triangle, b / 2 - across.reach / 3, h / 2 - down.reach / 3)
        if down.reach <= h:
            return _Block(*self._trapezium(triangle, across, down))
        if across.reach <= b:
            area, y, x = self._trapezium(triangle, down, across)
            return _Block(area, x, y)
        if down.reach * (across.reach - b) / across.reach >= h:
            return _Block(b * h, self._k[0.0], self._k[0.0])
        area = triangle - self._overhang(across, down) - self._overhang(down, across)
        bare_x, bare_y = b - self._far_edge(down, across), h - self._far_edge(across, down)
        return _Block(
            area,
            (b * b * h / 2 - bare_x * bare_x * bare_y / 6) / area - b / 2,
            (b * (h * h) / 2 - bare_x * (bare_y * bare_y) / 6) / area - h / 2,
        )

    def _trapezium(self, triangle: Real, full: _Side, other: _Side) -> tuple[Real, Real, Real]:
        """A block that spans one side: its area, and its centroid along that side and the other."""
        area = triangle - self._overhang(full, other)
        short = self._far_edge(full, other)
        taper = other.reach - short
        span = full.length
        return (
            area,
            span / 2 - span * span / 2 * (short + taper / 3) / area,
            other.length / 2 - span / 2 * (short * short + taper * (short + taper / 3)) / area,
        )

    def _overhang(self, passed: _Side, other: _Side) -> Real:
        """The area of the triangle that lies beyond the end of one side."""
        beta, excess = self._k[BETA1], passed.reach - passed.length
        twice_reach = 2 * beta * passed.k * passed.length
        return excess * excess * beta * other.k * other.length / twice_reach

    def _far_edge(self, passed: _Side, other: _Side) -> Real:
        """How deep the block is at the far end of one side."""
        excess = passed.reach - passed.length
        return excess * self._k[BETA1] * other.k * other.length / passed.reach
