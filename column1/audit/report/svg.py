"""Just enough SVG for the report's figures.

A report draws every column, and a plotting library takes some fifty times as long over each.
A figure has no ids and no style sheet, so any number of them can stand in one page.
"""

from collections.abc import Iterable
from html import escape
from typing import NamedTuple

Point = tuple[float, float]

INK, FAINT, BLUE, ALARM = "#1d2733", "#7b8794", "#2f5d8a", "#b3261e"
TYPE_SIZE = 12
WIDTH, HEIGHT = 400, 330


class Pen(NamedTuple):
    colour: str = INK
    width: float = 1
    dashes: str = ""
    fill: str = "none"

    def __str__(self) -> str:
        dashes = f' stroke-dasharray="{self.dashes}"' if self.dashes else ""
        return f'stroke="{self.colour}" stroke-width="{self.width:.3g}" fill="{self.fill}"{dashes}'


class Canvas:
    """Points are in pixels from the top left corner. What is drawn later lies on top."""

    def __init__(self, width: int = WIDTH, height: int = HEIGHT) -> None:
        self._size = f'width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
        self._parts: list[str] = []

    def __str__(self) -> str:
        return (
            f'<svg {self._size} font-family="Helvetica, Arial, sans-serif" '
            f'font-size="{TYPE_SIZE}" stroke-linejoin="round">{"".join(self._parts)}</svg>'
        )

    def line(self, points: Iterable[Point], pen: Pen, *, closed: bool = False) -> None:
        places = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        self._parts.append(f'<{"polygon" if closed else "polyline"} points="{places}" {pen}/>')

    def circle(self, centre: Point, radius: float, pen: Pen) -> None:
        x, y = centre
        self._parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" {pen}/>')

    def rectangle(self, centre: Point, half: Point, pen: Pen, rounding: float = 0) -> None:
        (x, y), (across, up) = centre, half
        self._parts.append(
            f'<rect x="{x - across:.1f}" y="{y - up:.1f}" width="{2 * across:.1f}" '
            f'height="{2 * up:.1f}" rx="{rounding:.1f}" {pen}/>'
        )

    def text(
        self, at: Point, text: str, anchor: str = "middle", colour: str = INK, upright: bool = False
    ) -> None:
        """`at` is on the baseline, at the text's "start", "middle" or "end"."""
        x, y = at
        turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if upright else ""
        self._parts.append(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}"{turn}>'
            f"{escape(text)}</text>"
        )


def text_width(text: str) -> float:
    """Enough for figures in any usual sans-serif font."""
    return 0.62 * TYPE_SIZE * len(text)


class Symbol(NamedTuple):
    """How something is marked in a figure, and so in its legend."""

    shape: str  # "line", "area", "circle" or "diamond"
    pen: Pen
    radius: float = 0

    def mark(self, canvas: Canvas, at: Point) -> None:
        (x, y), r = at, self.radius
        if self.shape == "circle":
            canvas.circle(at, r, self.pen)
        elif self.shape == "diamond":
            canvas.line([(x - r, y), (x, y - r), (x + r, y), (x, y + r)], self.pen, closed=True)
        elif self.shape == "area":
            canvas.rectangle(at, (10, 5), self.pen)
        else:
            canvas.line([(x - 11, y), (x + 11, y)], self.pen)

    @property
    def sample(self) -> str:
        canvas = Canvas(24, 14)
        self.mark(canvas, (12, 7))
        return str(canvas)


class Figure(NamedTuple):
    """The legend is set as text beside the picture, where it wraps and cannot be cut off."""

    caption: str
    svg: str
    legend: dict[str, Symbol]
    width: int = WIDTH
