"""A reinforced-concrete section, and the questions that can be asked of it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike

from column1.section.arrays import Array
from column1.section.axial import carry
from column1.section.checks import (
    SectionError,
    broadcast,
    finite,
    numbers,
    require_count,
    single,
    table,
)
from column1.section.concrete import Concrete
from column1.section.fixed import Fixed
from column1.section.rays import RaySolver
from column1.section.shape import ROUNDING, Shape
from column1.section.steel import Steel
from column1.section.surface import Surface

Value = TypeVar("Value", float, Array)


class Bar(NamedTuple):
    """A bar takes the strain at its centre."""

    x: float
    y: float
    area: float


@dataclass(frozen=True)
class State(Generic[Value]):
    """The section at its ultimate strain: floats for one neutral axis, or arrays for many."""

    p: Value
    """Axial force, compression positive."""
    mx: Value
    """Moment about the gross centroid, positive when it compresses the +y side."""
    my: Value
    """Moment about the gross centroid, positive when it compresses the +x side."""
    angle_deg: Value
    """Of the neutral axis, anticlockwise from +x: 0 compresses the +y face, 90 the -x face."""
    depth: Value
    """From the most compressed point to the neutral axis: 0 in pure tension, inf at squash."""
    tension_strain: Value
    """Of the deepest bar, tension positive: inf in pure tension, and NaN if there are no bars."""

    @property
    def moment(self) -> Value:
        """The size of the resultant moment."""
        size: Value = (self.mx**2 + self.my**2) ** 0.5
        return size


class Section(Fixed):
    """A shape, its bars as (x, y, area), and their materials. Every strength is nominal.

    With `deduct_displaced`, the concrete that a bar takes the place of carries no stress.
    A section cannot be changed once it is made.
    """

    def __init__(
        self,
        shape: Shape,
        bars: ArrayLike,
        concrete: Concrete,
        steel: Steel,
        *,
        deduct_displaced: bool = True,
    ) -> None:
        if not isinstance(shape, Shape):
            raise SectionError("shape must be a Polygon or a Circle")
        if not isinstance(concrete, Concrete):
            raise SectionError("concrete must be a StressBlock or a Parabola")
        if not isinstance(steel, Steel):
            raise SectionError("steel must be ElasticPlastic, ColdWorked or MultiLinear")
        rows = table("bars", bars, "x", "y", "area")
        self.shape, self.concrete, self.steel = shape, concrete, steel
        self.bars = tuple(Bar(*row) for row in rows.tolist())
        self.steel_area = float(rows[:, 2].sum())
        self._require_bars_to_fit()
        self._surface = Surface(shape, rows, concrete, steel, deduct_displaced)

    @property
    def squash(self) -> State[float]:
        """Uniform compression. An unsymmetrical section has moments here."""
        return self.forces(0.0, np.inf)

    @property
    def tension(self) -> State[float]:
        """Every bar at full strength in tension; `p` is negative."""
        return self.bending_capacity(self._surface.tension[0], 0.0)

    @overload
    def forces(self, angle_deg: float, depth: float) -> State[float]: ...
    @overload
    def forces(self, angle_deg: ArrayLike, depth: ArrayLike) -> State[Array]: ...
    def forces(self, angle_deg: ArrayLike, depth: ArrayLike) -> State[Any]:
        """The state at a given neutral axis. The depth may be anything from 0 to inf."""
        shape, (degrees, depths) = broadcast(
            finite("angle_deg", angle_deg), numbers("depth", depth)
        )
        if not (depths >= 0).all():
            raise SectionError("depth must be zero or more")
        forces = self._surface.forces(np.radians(degrees), depths)
        return self._state(shape, forces, degrees, depths)

    @overload
    def balanced(self, angle_deg: float) -> State[float]: ...
    @overload
    def balanced(self, angle_deg: ArrayLike) -> State[Array]: ...
    def balanced(self, angle_deg: ArrayLike) -> State[Any]:
        """The state in which the deepest bar has just reached the steel's `yield_strain`."""
        self._require_bars("a balanced point")
        degrees = finite("angle_deg", angle_deg)
        deepest = self._surface.bar_depths(np.radians(degrees.ravel())).max(axis=0)
        share = 1 / (1 + self.steel.yield_strain / self.concrete.ultimate_strain)
        return self.forces(degrees, share * deepest.reshape(degrees.shape))

    @overload
    def bending_capacity(self, p: float, angle_deg: float) -> State[float]: ...
    @overload
    def bending_capacity(self, p: ArrayLike, angle_deg: ArrayLike) -> State[Array]: ...
    def bending_capacity(self, p: ArrayLike, angle_deg: ArrayLike) -> State[Any]:
        """The state that carries the axial load `p` with the neutral axis at a given angle."""
        shape, (loads, degrees) = broadcast(finite("p", p), finite("angle_deg", angle_deg))
        depth, forces = carry(self._surface, loads, np.radians(degrees))
        return self._state(shape, forces, degrees, depth)

    def contour(self, p: float, points: int = 48) -> State[Array]:
        """The load contour at `p`, at equal steps of neutral-axis angle from 0. It is left open."""
        require_count(points, 3)
        return self.bending_capacity(single("p", p), np.arange(points) * 360 / points)

    def diagram(self, angle_deg: float, points: int = 35) -> State[Array]:
        """The interaction diagram at one neutral-axis angle, in equal steps from squash down."""
        require_count(points, 2)
        loads = np.linspace(self._surface.squash[0], self._surface.tension[0], points)
        return self.bending_capacity(loads, single("angle_deg", angle_deg))

    def diagram_towards(self, mx: float, my: float, points: int = 35) -> State[Array]:
        """The interaction diagram in the plane of the P axis and a moment, from +P round to -P.

        Only the direction of (mx, my) matters. The neutral axis turns as it must to keep it.
        """
        require_count(points, 2)
        moment = np.array([single("mx", mx), single("my", my)])
        if not moment.any():
            raise SectionError("a moment of zero has no direction, and so no diagram")
        bending = self.capacity(0.0, *moment)
        scale = np.array([[self.squash.p], [bending.mx], [bending.my]])

        def curve(turn: Array) -> State[Array]:
            # Written with sines so that the two ends are exactly axial.
            sideways = np.minimum(turn, 1 - turn)
            rows: list[Array] = list(
                scale * np.sin(np.pi * np.array([0.5 - turn, sideways, sideways]))
            )
            return self.capacity(*rows)

        # Evenly spread rays would crowd one end of the curve, so a first pass measures it out.
        turn = np.linspace(0.0, 1.0, 129)
        rough = curve(turn)
        chords = np.hypot(
            np.diff(rough.p) / np.ptp(rough.p), np.diff(rough.moment) / rough.moment.max()
        )
        along = np.concatenate([[0.0], chords.cumsum()])
        return curve(np.interp(np.linspace(0, along[-1], points), along, turn))

    @overload
    def capacity(self, p: float, mx: float, my: float) -> State[float]: ...
    @overload
    def capacity(self, p: ArrayLike, mx: ArrayLike, my: ArrayLike) -> State[Array]: ...
    def capacity(self, p: ArrayLike, mx: ArrayLike, my: ArrayLike) -> State[Any]:
        """The state at which the section fails if the load grows in proportion."""
        shape, loads = broadcast(finite("p", p), finite("mx", mx), finite("my", my))
        factor, (angle, level) = self._follow(loads)
        degrees = 180 - (180 - np.degrees(angle)) % 360
        return self._state(shape, factor * loads, degrees, self._surface.depth(level))

    @overload
    def load_factor(self, p: float, mx: float, my: float) -> float: ...
    @overload
    def load_factor(self, p: ArrayLike, mx: ArrayLike, my: ArrayLike) -> Array: ...
    def load_factor(self, p: ArrayLike, mx: ArrayLike, my: ArrayLike) -> float | Array:
        """The capacity along the load's ray, over the load: below 1, the section fails."""
        shape, loads = broadcast(finite("p", p), finite("mx", mx), finite("my", my))
        return _shaped(self._follow(loads)[0], shape)

    @cached_property
    def _rays(self) -> RaySolver:
        return RaySolver(self._surface)

    def _follow(self, loads: Array) -> tuple[Array, Array]:
        """The load factor and the neutral axis for each column of `loads`."""
        self._require_bars("a load factor")
        scaled = loads / self._surface.units
        length = np.hypot(scaled[0], np.hypot(scaled[1], scaled[2]))
        if (length < 1e-300).any():
            raise SectionError("a load of zero has no direction, and so no load factor")
        axis, reach = self._rays.solve(scaled / length)
        if np.isnan(reach).any():
            p, mx, my = loads[:, np.isnan(reach).argmax()]
            raise SectionError(f"found no neutral axis for the load P={p:g}, Mx={mx:g}, My={my:g}")
        return reach / length, axis

    def _state(
        self, shape: tuple[int, ...], forces: Array, degrees: Array, depth: Array
    ) -> State[Any]:
        strain = self._surface.tension_strain(np.radians(degrees), depth)
        fields: list[Any] = [_shaped(row, shape) for row in (*forces, degrees, depth, strain)]
        return State(*fields)

    def _require_bars(self, purpose: str) -> None:
        if not self.bars:
            raise SectionError(f"{purpose} needs at least one bar, and this section has none")

    def _require_bars_to_fit(self) -> None:
        for number, (x, y, area) in enumerate(self.bars, start=1):
            if area <= 0:
                raise SectionError(f"bar {number} must have a positive area, not {area:g}")
            if self.shape.cover(x, y) <= ROUNDING * self.shape.size:
                raise SectionError(f"bar {number}, at ({x:g}, {y:g}), is not inside the concrete")
        if self.steel_area >= self.shape.area:
            raise SectionError(
                f"the bars' area, {self.steel_area:g}, leaves no concrete "
                f"in a section of area {self.shape.area:g}"
            )


def _shaped(values: Array, shape: tuple[int, ...]) -> float | Array:
    return values.reshape(shape) if shape else float(values[0])
