"""A pair of axes with round ticks, a legend, and labels that keep clear of each other."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from column1.audit.report import svg
from column1.audit.report.svg import FAINT, Canvas, Figure, Pen, Point, Symbol

_LEFT, _RIGHT_MARGIN, _TOP, _BOTTOM = 64, 22, 10, svg.HEIGHT - 40
_GRID, _FRAME, _LEADER = Pen("#e4e7eb", 0.7), Pen(FAINT, 0.9), Pen(svg.INK, 0.5)


class Axis(NamedTuple):
    """An axis takes in zero and all its `values`, with a little to spare."""

    title: str
    values: Sequence[float]

    def ticks(self, most_steps: int) -> list[float]:
        low, high = 1.04 * min(0, *self.values), 1.04 * max(0, *self.values)
        least = (high - low) / most_steps or 1
        power = 10.0 ** math.floor(math.log10(least))
        step = next(power * m for m in (1, 2, 2.5, 5, 10) if power * m >= least)
        first, last = math.floor(low / step), max(math.ceil(high / step), 1)
        return [n * step for n in range(first, last + 1)]


class _Box(NamedTuple):
    """A centre, and half a width and height."""

    x: float
    y: float
    across: float
    up: float

    def meets(self, other: "_Box") -> bool:
        apart_x, apart_y = abs(self.x - other.x), abs(self.y - other.y)
        return apart_x < self.across + other.across and apart_y < self.up + other.up


class Chart:
    """Points are in the axes' units. A `name` puts the thing in the legend."""

    def __init__(self, across: Axis, up: Axis, width: int) -> None:
        self._width, self._right = width, width - _RIGHT_MARGIN
        self._across, self._up = across.ticks((self._right - _LEFT) // 44), up.ticks(7)
        self._canvas = Canvas(width)
        self._legend: dict[str, Symbol] = {}
        self._taken: list[_Box] = []
        self._lines: list[list[Point]] = []
        self._labels: dict[Point, list[str]] = {}
        self._draw_axes(across.title, up.title)

    def holds(self, point: Point) -> bool:
        return 0 <= _share(point[0], self._across) <= 1 and 0 <= _share(point[1], self._up) <= 1

    def line(self, points: Iterable[Point], pen: Pen, name: str = "") -> None:
        self._lines.append(list(map(self._pixel, points)))
        self._canvas.line(self._lines[-1], pen)
        self.note(name, Symbol("line", pen))

    def level(self, value: float, pen: Pen, name: str) -> None:
        self.line([(self._across[0], value), (self._across[-1], value)], pen, name)

    def mark(self, point: Point, symbol: Symbol, name: str) -> None:
        symbol.mark(self._canvas, self._pixel(point))
        self._taken.append(_Box(*self._pixel(point), symbol.radius, symbol.radius))
        self.note(name, symbol)

    def note(self, name: str, symbol: Symbol) -> None:
        if name:
            self._legend[name] = symbol

    def label(self, point: Point, text: str) -> None:
        """Labels are placed last, once all else is known. Marks that overlap share one."""
        pixel = self._pixel(point)
        shared = next((each for each in self._labels if math.dist(each, pixel) < 5), pixel)
        self._labels.setdefault(shared, []).append(text)

    def finished(self, caption: str) -> Figure:
        if self._labels:
            self._taken += (_Box(*point, 1, 1) for line in self._lines for point in _along(line))
        for point, texts in self._labels.items():
            text = ", ".join(texts)
            places = list(_places(point, svg.text_width(text) / 2))
            box = next(filter(self._is_free, places), places[0])
            self._taken.append(box)
            edge = (
                min(max(point[0], box.x - box.across), box.x + box.across),
                min(max(point[1], box.y - box.up), box.y + box.up),
            )
            self._canvas.line([point, edge], _LEADER)
            self._canvas.text((box.x, box.y + 0.36 * svg.TYPE_SIZE), text)
        return Figure(caption, str(self._canvas), self._legend, self._width)

    def _is_free(self, box: _Box) -> bool:
        inside = _LEFT + box.across < box.x < self._width - box.across
        return inside and box.up < box.y < _BOTTOM - box.up and not any(map(box.meets, self._taken))

    def _pixel(self, point: Point) -> Point:
        return (
            _LEFT + (self._right - _LEFT) * _share(point[0], self._across),
            _BOTTOM + (_TOP - _BOTTOM) * _share(point[1], self._up),
        )

    def _draw_axes(self, across: str, up: str) -> None:
        canvas = self._canvas
        for tick in self._across:
            x, _ = self._pixel((tick, 0))
            canvas.line([(x, _TOP), (x, _BOTTOM)], _GRID if tick else _FRAME)
            canvas.text((x, _BOTTOM + 15), _tick_text(tick))
        for tick in self._up:
            _, y = self._pixel((0, tick))
            canvas.line([(_LEFT, y), (self._right, y)], _GRID if tick else _FRAME)
            canvas.text((_LEFT - 5, y + 4), _tick_text(tick), "end")
        canvas.text(((_LEFT + self._right) / 2, svg.HEIGHT - 7), across)
        canvas.text((12, (_TOP + _BOTTOM) / 2), up, upright=True)


def _share(value: float, ticks: list[float]) -> float:
    return (value - ticks[0]) / (ticks[-1] - ticks[0])


def _along(line: list[Point]) -> Iterator[Point]:
    """Points on a line, too close together for a label to fit between them."""
    for (x0, y0), (x1, y1) in pairwise(line):
        steps = int(math.dist((x0, y0), (x1, y1)) / 5) + 1
        yield from ((x0 + (x1 - x0) * n / steps, y0 + (y1 - y0) * n / steps) for n in range(steps))


def _places(point: Point, half_width: float) -> Iterator[_Box]:
    """Where a point's label might go, in ever wider rings."""
    half_height = 0.6 * svg.TYPE_SIZE
    for gap in range(7, 160, 9):
        for degrees in (0, -45, 45, -90, 90, 180, -135, 135):
            turn = math.radians(degrees)
            x = point[0] + math.cos(turn) * (gap + half_width)
            yield _Box(x, point[1] + math.sin(turn) * (gap + half_height), half_width, half_height)


def _tick_text(value: float) -> str:
    text = f"{value:g}" if abs(value) < 1e6 else f"{value:.3g}".replace("e+0", "e")
    return text.replace("-", "\N{MINUS SIGN}")
