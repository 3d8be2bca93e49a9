"""A dimensioned drawing of a section, with its bars and ties (as Figs 4.1.5 to 4.4.3)."""

from matplotlib.axes import Axes
from matplotlib.patches import Circle, FancyBboxPatch, Rectangle

from column1.audit.layout import Layout, Point
from column1.audit.units import UnitSystem
from column1.port.common.flags import Pattern

INK, FAINT, ALARM, TYPE_SIZE = "#1d2733", "#7b8794", "#b3261e", 9
_CONCRETE, _TIE = "#e9e7e2", "#2f5d8a"


def draw_section(axes: Axes, layout: Layout, rules: UnitSystem) -> None:
    size = max(layout.cx, layout.cy)
    axes.set_axis_off()
    axes.set_aspect("equal")
    axes.set_xlim(-0.78 * size, 0.78 * size)
    axes.set_ylim(-0.78 * size, 0.78 * size)
    _concrete(axes, layout, size)
    if layout.fits:
        _ties(axes, layout, rules)
    for bar in layout.bars:
        colour = INK if layout.fits and bar in layout.embedded else ALARM
        axes.add_patch(Circle(bar, layout.bar_diameter / 2, color=colour, lw=0.3, zorder=5))
    _dimensions(axes, layout, rules, size)
    _labels(axes, layout, rules, size)


def _concrete(axes: Axes, layout: Layout, size: float) -> None:
    x, y, beyond = layout.cx / 2, layout.cy / 2, 0.05 * size
    outline = Circle((0, 0), x) if layout.circular else Rectangle((-x, -y), 2 * x, 2 * y)
    outline.set(facecolor=_CONCRETE, edgecolor=INK, linewidth=1.3)
    axes.add_patch(outline)
    for name, end_x, end_y in (("x", x + beyond, 0.0), ("y", 0.0, y + beyond)):
        axes.plot([-end_x, end_x], [-end_y, end_y], color=FAINT, lw=0.5, dashes=(14, 4, 2, 4))
        place = (end_x + beyond / 2, 0.0) if end_x else (0.0, end_y + beyond / 2)
        axes.text(
            *place, name, color=FAINT, style="italic", ha="center", va="center", size=TYPE_SIZE
        )


def _tie_corner(layout: Layout) -> Point:
    """Half the width and depth of the outer tie's centre line."""
    inset = layout.cover + layout.lateral_diameter / 2
    return layout.cx / 2 - inset, layout.cy / 2 - inset


def _ties(axes: Axes, layout: Layout, rules: UnitSystem) -> None:
    x, y = _tie_corner(layout)
    bend = (layout.bar_diameter + layout.lateral_diameter) / 2
    tie: Circle | FancyBboxPatch = Circle((0, 0), x)
    if layout.pattern is not Pattern.CIRCLE:
        box = (bend - x, bend - y), 2 * (x - bend), 2 * (y - bend)
        tie = FancyBboxPatch(*box, boxstyle=f"round,pad={bend}")
    tie.set(fill=False, edgecolor=_TIE, linewidth=1.6, zorder=3)
    axes.add_patch(tie)
    for name in _tied_faces(layout, rules):
        for bar_x, bar_y in layout.face(name)[1:-1]:
            beside_x, beside_y = [bar_x + bend] * 2, [bar_y + bend] * 2
            line = ([-x, x], beside_y) if name == "x" else (beside_x, [-y, y])
            axes.plot(*line, color=_TIE, lw=1, dashes=(4, 2), zorder=3)


def _tied_faces(layout: Layout, rules: UnitSystem) -> list[str]:
    return [name for name in "xy" if layout.untied_gap(name) > rules.widest_untied_gap]


def _dimensions(axes: Axes, layout: Layout, rules: UnitSystem, size: float) -> None:
    x, y, step = layout.cx / 2, layout.cy / 2, 0.105 * size
    width = f"{'diameter' if layout.circular else 'CX ='} {layout.cx:g} {rules.length_unit}"
    between = 2 * (x - layout.inset)
    rows = [(x, width)]
    if layout.fits and layout.pattern is Pattern.CIRCLE:
        rows.insert(0, (between / 2, f"bar circle {rules.length(between)}"))
    elif layout.fits:
        rows.insert(0, (between / 2, rules.length(between)))
    for row, (half, text) in enumerate(rows, start=1):
        _dimension(axes, half, -y, -y - row * step, text, upright=False)
    if layout.circular:
        return
    rows = [(y, f"CY = {layout.cy:g} {rules.length_unit}")]
    if layout.fits and layout.pattern is not Pattern.CIRCLE:
        rows.insert(0, (y - layout.inset, rules.length(2 * (y - layout.inset))))
    for row, (half, text) in enumerate(rows, start=1):
        _dimension(axes, half, -x, -x - (row + 0.1) * step, text, upright=True)


def _dimension(axes: Axes, half: float, face: float, at: float, text: str, upright: bool) -> None:
    """A dimension from -half to half, on a line at `at`, with witness lines from the `face`."""

    def line(along: list[float], across: list[float], ticks: bool = False) -> None:
        points = (across, along) if upright else (along, across)
        axes.plot(*points, color=INK, lw=0.5, marker=(2, 0, -45) if ticks else "", ms=7, mew=0.9)

    line([-half, half], [at, at], ticks=True)
    reach = at - face
    for end in (-half, half):
        line([end, end], [face + 0.1 * reach, at + 0.1 * reach])
    axes.annotate(
        text,
        (at, 0) if upright else (0, at),
        xytext=(-1.5, 0) if upright else (0, 1.5),
        textcoords="offset points",
        ha="right" if upright else "center",
        va="center" if upright else "bottom",
        rotation=90 * upright,
        size=TYPE_SIZE,
        color=INK,
    )


def _labels(axes: Axes, layout: Layout, rules: UnitSystem, size: float) -> None:
    spacing, (tie_x, tie_y) = layout.lateral_spacing, _tie_corner(layout)
    lateral = f"#{layout.lateral_size} {'spiral' if layout.spiral else 'ties'}"
    if spacing:
        lateral += f" at {rules.length(spacing)}"
    lateral += f"\ncover {rules.length(layout.cover)}"
    on_tie = (0.45 * tie_x, tie_y)
    if layout.pattern is Pattern.CIRCLE:
        on_tie = (0.5 * tie_x, 0.866 * tie_x)
    bars = f"{len(layout.bars)} #{layout.bar_size} bars\nsteel {layout.steel_ratio:.2%}"
    top_left = max(layout.bars, key=lambda bar: bar[1] - 0.6 * bar[0])
    height = layout.cy / 2 + 0.17 * size
    for text, target, side, colour in ((bars, top_left, -1, INK), (lateral, on_tie, 1, _TIE)):
        axes.annotate(
            text,
            target,
            xytext=(side * 0.4 * size, height),
            ha="center",
            va="center",
            size=TYPE_SIZE,
            color=colour,
            arrowprops={"arrowstyle": "-", "color": colour, "lw": 0.5, "shrinkB": 0},
        )
    if layout.fits and _tied_faces(layout, rules):
        note = "Dashed: interior ties that the spacing calls for"
        axes.text(0, -layout.cy / 2 - 0.3 * size, note, ha="center", color=_TIE, size=TYPE_SIZE - 1)
