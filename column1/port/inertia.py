"""The second half of REINF1: where the bars lie, and their moment of inertia (section 3.6.2).

A row is a pair of bars at one distance from an axis. Rows are counted on one side of it only.
"""

from column1.port.added import guards
from column1.port.common.flags import Pattern
from column1.port.common.run import Run
from column1.port.common.state import Axis


def row_count(bars: int) -> int:
    """TL"""
    return int(bars / 4 + 0.51)


def angle_between_bars(run: Run, ring: float) -> float:
    """HETA"""
    return run.pi * ring / run.steel.count / (run.k[0.5] * ring)


def locate_bars(run: Run) -> None:
    run.x.steel_inertia = _about_x(run)
    run.witness.placed.add("X")
    if run.biaxial:
        run.y.steel_inertia = _about_y(run)
        run.witness.placed.add("Y")


def _about_x(run: Run) -> float:
    k, steel, depth = run.k, run.steel, run.concrete.cy
    if steel.pattern is Pattern.CIRCLE:
        ring = run.concrete.cx - k[2] * steel.inset
        angle, radius, sin = angle_between_bars(run, ring), k[0.5] * ring, run.machine.sin
        rows = _numbered(run, steel.count - 4)
        squares = _store(run.x, [radius * sin(angle * row) for row in rows])
        on_y_axis = k[0.5] * (ring * ring) if steel.count // 2 % 2 == 0 else k[0]
        return steel.area * (on_y_axis + k[4] * squares) / steel.count
    gamma = (depth - k[2] * steel.inset) / depth
    if steel.pattern is Pattern.X_FACES:
        return _along_two_faces(run, run.x, gamma, depth)
    if steel.pattern is Pattern.Y_FACES:
        return _across_two_faces(run, steel.area, gamma, depth)
    first, centres = k[0.5] * gamma * depth, steel.x_gap + run.bar_diameter
    squares = _store(run.x, _inwards(run, first, centres, 2 * steel.nx - 1))
    ends = _across_two_faces(run, steel.y_area, gamma, depth)
    return ends + k[2] * steel.x_area * squares / steel.nx


def _about_y(run: Run) -> float:
    k, steel, depth = run.k, run.steel, run.concrete.cx
    if steel.pattern is Pattern.CIRCLE:
        ring = depth - k[2] * steel.inset
        angle, radius, cos = angle_between_bars(run, ring), k[0.5] * ring, run.machine.cos
        rows = _numbered(run, steel.count - 3)
        squares = _store(run.y, [radius * cos(angle * row) for row in rows])
        return steel.area * (k[0.5] * (ring * ring) + k[4] * squares) / steel.count
    gamma = (depth - k[2] * steel.inset) / depth
    if steel.pattern is Pattern.X_FACES:
        return _across_two_faces(run, steel.area, gamma, depth)
    if steel.pattern is Pattern.Y_FACES:
        return _along_two_faces(run, run.y, gamma, depth)
    first = k[0.5] * gamma * depth - run.bar_diameter - steel.y_gap  # inside the corner bar
    squares = _store(run.y, _inwards(run, first, steel.y_gap + run.bar_diameter, 2 * steel.ny - 1))
    ends = _across_two_faces(run, steel.x_area, gamma, depth)
    return ends + k[2] * steel.y_area * squares / steel.ny if steel.ny else ends


def _along_two_faces(run: Run, axis: Axis, gamma: float, depth: float) -> float:
    steel = run.steel
    first, centres = run.k[0.5] * gamma * depth, run.bar_diameter + steel.gap
    squares = _store(axis, _inwards(run, first, centres, steel.count - 1))
    return run.k[4] * steel.area * squares / steel.count


def _across_two_faces(run: Run, area: float, gamma: float, depth: float) -> float:
    return run.k[0.25] * area * (gamma * gamma) * (depth * depth)


def _inwards(run: Run, first: float, centres: float, bars: int) -> list[float]:
    """The rows along a face, from the outermost."""
    return [first, *[first - centres * (row - 1) for row in _numbered(run, bars)[1:]]]


def _numbered(run: Run, bars: int) -> range:
    """The rows, from 1. A FORTRAN IV loop runs at least once."""
    guards.check_rows(run, row_count(bars))
    return range(1, max(row_count(bars), 1) + 1)


def _store(axis: Axis, distances: list[float]) -> float:
    """Keep the rows' distances from the axis, and return the sum of their squares."""
    axis.rows[: len(distances)] = distances
    squares = distances[0] * distances[0]
    for distance in distances[1:]:
        squares += distance * distance
    return squares
