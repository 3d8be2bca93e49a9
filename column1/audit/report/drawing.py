"""A dimensioned drawing of a section, with its bars and ties (as Figs 4.1.5 to 4.4.3)."""

import math
from collections.abc import Iterator

from column1.audit.layout import Layout
from column1.audit.report import svg, wording
from column1.audit.report.svg import ALARM, BLUE, FAINT, INK, Canvas, Figure, Pen, Point, Symbol
from column1.audit.results import CaseAudit
from column1.audit.units import UnitSystem
from column1.port.common.flags import Pattern

_CENTRE = 222.0, 164.0
_ROOM = 130, 106  # half the width and height that the section may take, in pixels
_STEP = 24  # from one dimension line to the next
_CONCRETE, _OUTLINE = Pen("none", 0, fill="#eeece8"), Pen(INK, 1.5)
_BLOCK, _NEUTRAL_AXIS = Pen("none", 0, fill="#f0dfc2"), Pen("#9a5b00", 1.3, "7 4")
_TIE, _INTERIOR_TIE = Pen(BLUE, 1.8), Pen(BLUE, 1.1, "5 3")
_THIN, _TICK, _CENTRE_LINE = Pen(INK, 0.6), Pen(INK, 1.2), Pen(FAINT, 0.6, "14 4 2 4")


def section_drawing(case: CaseAudit, units: UnitSystem) -> Figure:
    """The section, with its stress block as it fails under this case."""
    assert case.section
    drawing = _Drawing(case.section, units)
    drawing.concrete(case)
    drawing.steel()
    drawing.dimensions()
    drawing.labels()
    caption = f"Section: {wording.section_text(case.section, units.length_unit)}"
    return Figure(caption, str(drawing.canvas), drawing.legend)


class _Drawing:
    def __init__(self, layout: Layout, units: UnitSystem) -> None:
        self.canvas = Canvas()
        self.legend: dict[str, Symbol] = {}
        self._layout, self._units = layout, units
        # Bars that do not fit can lie outside the concrete.
        reach_x = max(layout.cx / 2, *(abs(x) + layout.bar_diameter / 2 for x, _ in layout.bars))
        reach_y = max(layout.cy / 2, *(abs(y) + layout.bar_diameter / 2 for _, y in layout.bars))
        self._scale = min(_ROOM[0] / reach_x, _ROOM[1] / reach_y)
        self._half = layout.cx / 2, layout.cy / 2
        inset = layout.cover + layout.lateral_diameter / 2
        self._tie = layout.cx / 2 - inset, layout.cy / 2 - inset  # the corner of its centre line

    def concrete(self, case: CaseAudit) -> None:
        self._shape(self._half, _CONCRETE, round_=self._layout.circular)
        if case.capacity and case.materials:
            turn = -math.radians(case.capacity.angle_deg)
            self._failure(turn, case.capacity.depth, case.materials.beta1, case.number)
        self._shape(self._half, _OUTLINE, round_=self._layout.circular)
        (x, y), beyond = self._half, 8 / self._scale
        self._line([(-x - beyond, 0), (x + beyond, 0)], _CENTRE_LINE)
        self._line([(0, -y - beyond), (0, y + beyond)], _CENTRE_LINE)
        self.canvas.text(self._pixel((x, 0), 15, 3.5), "x", colour=FAINT)
        self.canvas.text(self._pixel((0, y), 0, -13), "y", colour=FAINT)

    def steel(self) -> None:
        layout, (x, y) = self._layout, self._tie
        bend = (layout.bar_diameter + layout.lateral_diameter) / 2
        if layout.fits:
            self._shape(self._tie, _TIE, round_=layout.pattern is Pattern.CIRCLE, bend=bend)
            for face, (bar_x, bar_y) in self._tied_bars():
                across = [(-x, bar_y + bend), (x, bar_y + bend)]
                upright = [(bar_x + bend, -y), (bar_x + bend, y)]
                self._line(across if face == "x" else upright, _INTERIOR_TIE)
                self.legend["Interior ties that the bars call for"] = Symbol("line", _INTERIOR_TIE)
        radius, embedded = max(layout.bar_diameter / 2 * self._scale, 1.2), set(layout.embedded)
        for bar in layout.bars:
            pen = Pen("none", 0, fill=INK if layout.fits and bar in embedded else ALARM)
            self.canvas.circle(self._pixel(bar), radius, pen)
            if pen.fill == ALARM:
                self.legend["Bars that do not fit"] = Symbol("circle", pen, 4)

    def dimensions(self) -> None:
        layout, (x, y), length = self._layout, self._half, self._units.length
        unit, ring = self._units.length_unit, layout.pattern is Pattern.CIRCLE
        below = [(x, f"{'diameter' if layout.circular else 'CX ='} {layout.cx:g} {unit}")]
        beside = [] if layout.circular else [(y, f"CY = {layout.cy:g} {unit}")]
        if layout.fits:
            half_x, half_y = x - layout.inset, y - layout.inset
            below.insert(0, (half_x, "bar circle " * ring + length(2 * half_x)))
            beside[:0] = [] if ring else [(half_y, length(2 * half_y))]
        for row, (half, text) in enumerate(below, start=1):
            self._dimension([(-half, -y), (half, -y)], (0, 1), row, text)
        for row, (half, text) in enumerate(beside, start=1):
            self._dimension([(-x, -half), (-x, half)], (-1, 0), row, text)

    def labels(self) -> None:
        layout, length, (x, y) = self._layout, self._units.length, self._tie
        bars = f"{len(layout.bars)} #{layout.bar_size} bars", f"steel {layout.steel_ratio:.2%}"
        self._callout(max(layout.bars, key=lambda bar: bar[1] - 0.6 * bar[0]), bars, -1, INK)
        lateral = f"#{layout.lateral_size} {'spiral' if layout.spiral else 'ties'}"
        if layout.lateral_spacing:
            lateral += f" at {length(layout.lateral_spacing)}"
        on_tie = (0.5 * x, 0.866 * x) if layout.pattern is Pattern.CIRCLE else (0.6 * x, y)
        target = on_tie if layout.fits else None
        self._callout(target, (lateral, f"cover {length(layout.cover)}"), 1, BLUE)

    def _failure(self, turn: float, depth: float, beta1: float, case: int) -> None:
        x, y = self._half
        outline = [(-x, -y), (x, -y), (x, y), (-x, y)]
        if self._layout.circular:
            turns = (turn + math.tau * n / 72 for n in range(72))
            outline = [(x * math.sin(each), x * math.cos(each)) for each in turns]
        heights = [px * math.sin(turn) + py * math.cos(turn) for px, py in outline]
        block, _ = _cut(outline, heights, max(heights) - beta1 * depth)
        self._line(block, _BLOCK)
        self.legend[f"Stress block, case {case}"] = Symbol("area", _BLOCK)
        if ends := _cut(outline, heights, max(heights) - depth)[1]:
            self._line(ends, _NEUTRAL_AXIS)
            name = f"Neutral axis, c = {self._units.length(depth)}"
            self.legend[name] = Symbol("line", _NEUTRAL_AXIS)

    def _tied_bars(self) -> Iterator[tuple[str, Point]]:
        """Every interior bar of a face whose bars are far apart; otherwise every second one."""
        for face in "xy":
            inner = self._layout.face(face)[1:-1]
            wide = self._layout.untied_gap(face) > self._units.widest_untied_gap
            yield from ((face, bar) for bar in (inner if wide else inner[1::2]))

    def _dimension(self, ends: list[Point], out: Point, row: int, text: str) -> None:
        """A dimension between two points of a face, set off from it in the direction `out`."""

        def moved(point: Point, pixels: float) -> Point:
            return self._pixel(point, out[0] * pixels, out[1] * pixels)

        offset = 4 + row * _STEP
        self.canvas.line([moved(end, offset) for end in ends], _THIN)
        narrow = math.dist(*ends) * self._scale < svg.text_width(text)
        for end in ends:
            x, y = moved(end, offset)
            self.canvas.line([(x - 3, y + 3), (x + 3, y - 3)], _TICK)
            self.canvas.line([moved(end, 4), moved(end, offset + 4)], _THIN)
        (x0, y0), (x1, y1) = (moved(end, offset) for end in ends)
        if narrow and out[0]:  # The text would cross the witness lines, so it goes past the end.
            self.canvas.text(
                (x1 + 4, self._pixel((0, self._half[1]))[1] - 7), text, "start", upright=True
            )
        elif narrow:
            self.canvas.text((self._pixel(self._half)[0] + 8, y1 + 4), text, "start")
        elif out[0]:
            self.canvas.text((x0 - 4, (y0 + y1) / 2), text, upright=True)
        else:
            self.canvas.text(((x0 + x1) / 2, y0 - 4), text)

    def _callout(
        self, target: Point | None, lines: tuple[str, str], side: int, colour: str
    ) -> None:
        """Two lines of text above the section, on its left (-1) or right (1)."""
        x, anchor = _CENTRE[0] + side * 34, "end" if side < 0 else "start"
        for row, line in enumerate(lines):
            self.canvas.text((x, 15 + 14 * row), line, anchor, colour)
        if target:
            self.canvas.line([(x + side * 28, 34), self._pixel(target)], Pen(colour, 0.6))

    def _shape(self, half: Point, pen: Pen, *, round_: bool, bend: float = 0) -> None:
        across, up = half[0] * self._scale, half[1] * self._scale
        if round_:
            self.canvas.circle(_CENTRE, across, pen)
        else:
            self.canvas.rectangle(_CENTRE, (across, up), pen, bend * self._scale)

    def _line(self, points: list[Point], pen: Pen) -> None:
        self.canvas.line(map(self._pixel, points), pen)

    def _pixel(self, point: Point, right: float = 0, down: float = 0) -> Point:
        x, y = point
        return _CENTRE[0] + x * self._scale + right, _CENTRE[1] - y * self._scale + down


def _cut(
    outline: list[Point], heights: list[float], level: float
) -> tuple[list[Point], list[Point]]:
    """The part of an outline that is above a level, and the points where it crosses it."""
    above, crossings = [], []
    for n, ((x1, y1), high) in enumerate(zip(outline, heights, strict=True)):
        (x0, y0), before = outline[n - 1], heights[n - 1]
        if (before < level) != (high < level):
            share = (level - before) / (high - before)
            crossings.append((x0 + share * (x1 - x0), y0 + share * (y1 - y0)))
            above.append(crossings[-1])
        if high >= level:
            above.append((x1, y1))
    return above, crossings
