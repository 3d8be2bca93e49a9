"""A pair of axes with round ticks, a legend, and labels that keep clear of each other."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from column1.audit.report import svg
from column1.audit.report.svg import FAINT, Canvas, Figure, Pen, Point, Symbol

_LEFT, _RIGHT, _TOP, _BOTTOM = 64, svg.WIDTH - 18, 10, svg.HEIGHT - 40
_GRID, _FRAME, _LEADER = Pen("#e4e7eb", 0.7), Pen(FAINT, 0.9), Pen(svg.INK, 0.5)
_MOST_TICKS = 8


class Axis(NamedTuple):
    title: str
    ticks: list[float]

    def share(self, value: float) -> float:
        return (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


def axis(title: str, values: Sequence[float]) -> Axis:
    """An axis that takes in zero and all the `values`, with a little to spare."""
    low, high = 1.04 * min(0, *values), 1.04 * max(0, *values)
    least = (high - low) / (_MOST_TICKS - 1) or 1
    power = 10.0 ** math.floor(math.log10(least))
    step = next(power * m for m in (1, 2, 2.5, 5, 10) if power * m >= least)
    first, last = math.floor(low / step), max(math.ceil(high / step), 1)
    return Axis(title, [n * step for n in range(first, last + 1)])


class _Box(NamedTuple):
    """A centre, and half a width and height."""

    x: float
    y: float
    across: float
    up: float

    def meets(self, other: "_Box") -> bool:
        apart_x, apart_y = abs(self.x - other.x), abs(self.y - other.y)
        return apart_x < self.across + other.across and apart_y < self.up + other.up

    @property
    def on_the_chart(self) -> bool:
        inside_x = self.x - self.across > _LEFT and self.x + self.across < svg.WIDTH
        return inside_x and self.up < self.y < _BOTTOM - self.up


class Chart:
    """Points are in the axes' units. A `name` puts the thing in the legend."""

    def __init__(self, across: Axis, up: Axis) -> None:
        self.across, self.up = across, up
        self._canvas = Canvas()
        self._legend: dict[str, Symbol] = {}
        self._taken: list[_Box] = []
        self._lines: list[list[Point]] = []
        self._labels: dict[Point, list[str]] = {}
        self._draw_axes()

    def holds(self, point: Point) -> bool:
        return 0 <= self.across.share(point[0]) <= 1 and 0 <= self.up.share(point[1]) <= 1

    def line(self, points: Iterable[Point], pen: Pen, name: str = "") -> None:
        self._lines.append(list(map(self._pixel, points)))
        self._canvas.line(self._lines[-1], pen)
        self.note(name, Symbol("line", pen))

    def level(self, value: float, pen: Pen, name: str) -> None:
        self.line([(self.across.ticks[0], value), (self.across.ticks[-1], value)], pen, name)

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
        return Figure(caption, str(self._canvas), self._legend)

    def _is_free(self, box: _Box) -> bool:
        return box.on_the_chart and not any(map(box.meets, self._taken))

    def _pixel(self, point: Point) -> Point:
        return (
            _LEFT + (_RIGHT - _LEFT) * self.across.share(point[0]),
            _BOTTOM + (_TOP - _BOTTOM) * self.up.share(point[1]),
        )

    def _draw_axes(self) -> None:
        canvas = self._canvas
        for tick in self.across.ticks:
            x, _ = self._pixel((tick, 0))
            canvas.line([(x, _TOP), (x, _BOTTOM)], _GRID if tick else _FRAME)
            canvas.text((x, _BOTTOM + 15), _tick_text(tick))
        for tick in self.up.ticks:
            _, y = self._pixel((0, tick))
            canvas.line([(_LEFT, y), (_RIGHT, y)], _GRID if tick else _FRAME)
            canvas.text((_LEFT - 5, y + 4), _tick_text(tick), "end")
        canvas.text(((_LEFT + _RIGHT) / 2, svg.HEIGHT - 7), self.across.title)
        canvas.text((12, (_TOP + _BOTTOM) / 2), self.up.title, upright=True)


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
