"""The end of REINF1, lines 2041-2152: the bars' places and moment of inertia (section 3.6.2).

A row is a pair of bars at one distance from an axis. Rows are counted on one side of it only.
"""

from column1.arithmetic.machine import Real
from column1.port.common.flags import Pattern
from column1.port.common.run import Run
from column1.port.common.state import MAX_ROWS, Axis


def row_count(bars: int) -> int:
    """TL, but at least 1: a FORTRAN IV loop runs once, whatever its limit."""
    rows = int(bars / 4 + 0.51)
    if rows > MAX_ROWS:
        raise IndexError(rows)  # The original goes on, into the next array.
    return rows if rows > 1 else 1


def angle_between_bars(run: Run, ring: Real) -> Real:
    """HETA"""
    return run.pi * ring / run.steel.count / (run.k[0.5] * ring)


def locate_bars(run: Run) -> None:
    run.x.steel_inertia = _about_x(run)
    if run.biaxial:
        run.y.steel_inertia = _about_y(run)


def _about_x(run: Run) -> Real:
    k, steel, depth = run.k, run.steel, run.concrete.cy
    if steel.pattern is Pattern.CIRCLE:
        ring = run.concrete.cx - k[2] * steel.inset
        angle, radius, sin = angle_between_bars(run, ring), k[0.5] * ring, run.machine.sin
        rows = range(1, row_count(steel.count - 4) + 1)
        squares = _store(run.x, [radius * sin(angle * row) for row in rows])
        on_y_axis = k[0.5] * (ring * ring) if steel.count // 2 % 2 == 0 else k[0]
        return steel.area * (on_y_axis + k[4] * squares) / steel.count
    gamma = (depth - k[2] * steel.inset) / depth
    if steel.pattern is Pattern.X_FACES:
        return _along_two_faces(run, run.x, gamma, depth)
    if steel.pattern is Pattern.Y_FACES:
        return _across_two_faces(run, steel.area, gamma, depth)
    first, centres = k[0.5] * gamma * depth, steel.x_gap + run.bar_diameter
    squares = _store(run.x, _inwards(first, centres, 2 * steel.nx - 1))
    ends = _across_two_faces(run, steel.y_area, gamma, depth)
    return ends + k[2] * steel.x_area * squares / steel.nx


def _about_y(run: Run) -> Real:
    k, steel, depth = run.k, run.steel, run.concrete.cx
    if steel.pattern is Pattern.CIRCLE:
        ring = depth - k[2] * steel.inset
        angle, radius, cos = angle_between_bars(run, ring), k[0.5] * ring, run.machine.cos
        rows = range(1, row_count(steel.count - 3) + 1)
        squares = _store(run.y, [radius * cos(angle * row) for row in rows])
        return steel.area * (k[0.5] * (ring * ring) + k[4] * squares) / steel.count
    gamma = (depth - k[2] * steel.inset) / depth
    if steel.pattern is Pattern.X_FACES:
        return _across_two_faces(run, steel.area, gamma, depth)
    if steel.pattern is Pattern.Y_FACES:
        return _along_two_faces(run, run.y, gamma, depth)
    first = k[0.5] * gamma * depth - run.bar_diameter - steel.y_gap  # inside the corner bar
    squares = _store(run.y, _inwards(first, steel.y_gap + run.bar_diameter, 2 * steel.ny - 1))
    ends = _across_two_faces(run, steel.x_area, gamma, depth)
    return ends + k[2] * steel.y_area * squares / steel.ny if steel.ny else ends


def _along_two_faces(run: Run, axis: Axis, gamma: Real, depth: Real) -> Real:
    steel = run.steel
    first, centres = run.k[0.5] * gamma * depth, run.bar_diameter + steel.gap
    squares = _store(axis, _inwards(first, centres, steel.count - 1))
    return run.k[4] * steel.area * squares / steel.count


def _across_two_faces(run: Run, area: Real, gamma: Real, depth: Real) -> Real:
    return run.k[0.25] * area * (gamma * gamma) * (depth * depth)


def _inwards(first: Real, centres: Real, bars: int) -> list[Real]:
    """The rows along a face, from the outermost."""
    return [first - centres * row for row in range(row_count(bars))]


def _store(axis: Axis, distances: list[Real]) -> Real:
    """Keep the rows' distances from the axis, and return the sum of their squares."""
    axis.rows[: len(distances)] = distances
    squares = distances[0] * distances[0]
    for distance in distances[1:]:
        squares += distance * distance
    return squares
