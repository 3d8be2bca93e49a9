"""The stress block's area and centroid, written out."""

import math

from column1.audit.ultimate import Axis, Ultimate
from column1.audit.working import AREA, LENGTH, Sheet, rule

_AREA, _CENTROID = "Area of the stress block", "Centroid of the block"


@rule("Depth of the stress block", "a = {β_1} × {c}", LENGTH, "block")
def _depth(beta1: float, c: float) -> float:
    return beta1 * c


@rule(_AREA, "A_c = {b} × min({a}, {h})", AREA)
def _strip_area(b: float, a: float, h: float) -> float:
    return b * min(a, h)


@rule(_CENTROID, "z_c = max({h} - {a}, 0) / 2", LENGTH)
def _strip_arm(a: float, h: float) -> float:
    return max(h - a, 0) / 2


@rule("Half the block's angle", "ω = acos(max(1 - 2 × {a} / {h}, -1))", "rad")
def _half_angle(a: float, h: float) -> float:
    return math.acos(max(1 - 2 * a / h, -1))


@rule(_AREA, "A_c = {h}² × ({ω} - sin({ω}) × cos({ω})) / 4", AREA)
def _segment_area(h: float, omega: float) -> float:
    return h**2 * (omega - math.sin(omega) * math.cos(omega)) / 4


@rule(_CENTROID, "z_c = ({h} × sin({ω}))^3 / (12 × {A_c})", LENGTH)
def _segment_arm(h: float, omega: float, ac: float) -> float:
    return (h * math.sin(omega)) ** 3 / (12 * ac)


@rule(f"{_CENTROID}, along x", "x_c = -{z_c} × sin({θ} × π / 180)", LENGTH)
def _along_x(zc: float, theta: float) -> float:
    return tidy(-zc * math.sin(math.radians(theta)))


@rule(f"{_CENTROID}, along y", "y_c = {z_c} × cos({θ} × π / 180)", LENGTH)
def _along_y(zc: float, theta: float) -> float:
    return tidy(zc * math.cos(math.radians(theta)))


def stress_block(ultimate: Ultimate, axis: Axis, work: Sheet) -> tuple[float, float, float]:
    """Its area, and the x and y of its centroid."""
    layout, degrees = ultimate.layout, tidy(-math.degrees(axis.turn))
    source = ""
    if math.isfinite(axis.depth):
        work.note("Neutral axis angle, by trial", "θ", degrees, "°")
        depth = work.note("Neutral axis depth, by trial", "c", axis.depth, LENGTH)
        a, source = work(_depth, ultimate.stresses.beta1, depth), ", from the corners"
        if layout.circular:
            angle = work(_half_angle, a, layout.cx)
            area = work(_segment_area, layout.cx, angle)
            arm = work(_segment_arm, layout.cx, angle, area) if area else 0.0
            return area, work(_along_x, arm, degrees), work(_along_y, arm, degrees)
        if degrees % 90 == 0:
            b, h = (layout.cy, layout.cx) if degrees % 180 else (layout.cx, layout.cy)
            area, arm = work(_strip_area, b, a, h), work(_strip_arm, a, h)
            return area, work(_along_x, arm, degrees), work(_along_y, arm, degrees)
    area, about_x, about_y = ultimate.block(axis)
    return (
        work.note(f"Block's area{source}", "A_c", area, AREA),
        work.note(f"Block's x{source}", "x_c", tidy(about_y / (area or 1)), LENGTH),
        work.note(f"Block's y{source}", "y_c", tidy(about_x / (area or 1)), LENGTH),
    )


def tidy(value: float) -> float:
    """Zero for what is zero but for rounding."""
    return round(value, 7) + 0.0
