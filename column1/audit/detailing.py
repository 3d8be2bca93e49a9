"""Can the section be built, and does it keep the rules for bars, ties and spirals?

Sections 2.1, 3.5 and 3.10 of the report. Every rule gives a finding, even when it is met.
"""

import math
from collections.abc import Iterator

from column1.audit import codes
from column1.audit.codes import Rules
from column1.audit.layout import Layout
from column1.audit.results import Finding, Kind, Materials
from column1.port.added.results import LoadCase
from column1.port.common.flags import Pattern, Shape, Task

Findings = Iterator[Finding]

_SLACK = 1.001  # A figure that COLUMN1 set at its limit reaches us rounded.


def soundness(layout: Layout, origin: LoadCase, rules: Rules) -> Findings:
    """Whatever changes the section that is solved, under any code."""
    described = origin.section
    assert described and described.lateral
    count, outside = len(layout.bars), len(layout.bars) - len(layout.embedded)
    if not layout.fits:
        reason = "The bars overlap, or do not fit inside the ties: the section cannot be built."
        yield Finding("bars-overlap", Kind.FAILURE, reason)
    elif outside:
        reason = (
            f"{outside} of the {count} bars lie outside the concrete, so the section cannot be "
            "built as printed. The exact ratio counts only the others."
        )
        name = "circle-as-square" if layout.circular else "circle-in-oblong"
        yield Finding(name, Kind.FAILURE, reason)
    if layout.spiral and not layout.confined:
        reason = (
            "A spiral needs a circle of bars in a round or square section, so the column is "
            "checked as a tied one."
        )
        yield Finding("spiral-any-shape", Kind.BREACH, reason)
    if described.shape is not Shape.RECTANGULAR and described.cx != described.cy:
        taken = "a circle of the printed diameter" if layout.circular else "that rectangle"
        size = f"{described.cx:g} x {described.cy:g} {rules.length_unit}"
        reason = f"COLUMN1 made the {described.shape} section {size}. It is checked as {taken}."
        yield Finding("oblong-square", Kind.GAP, reason)
    size, real = f"#{layout.lateral_size}", rules.length(layout.lateral_diameter)
    if layout.lateral_size not in rules.lateral_diameters:
        reason = f"{rules.title} has no {size} bar for a tie or spiral; one of {real} is assumed."
        yield Finding("tie-size", Kind.BREACH, reason)
    elif not math.isclose(described.lateral.diameter, layout.lateral_diameter, rel_tol=0.01):
        reason = (
            f"COLUMN1 took the {size} ties to be {rules.length(described.lateral.diameter)} thick. "
            f"The bars are placed here for the real {real}."
        )
        yield Finding("csa-tie-25", Kind.GAP, reason)


def detailing(layout: Layout, origin: LoadCase, materials: Materials, rules: Rules) -> Findings:
    yield from _bars(layout, rules)
    if layout.confined:
        yield from _spiral(layout, materials, rules)
    elif not layout.spiral:
        yield _tie_spacing(layout, origin, rules)
        yield from _interior_ties(layout, origin, rules)


def _rule(name: str, met: bool, statement: str) -> Finding:
    return Finding(name, Kind.MET if met else Kind.BREACH, statement)


def _bars(layout: Layout, rules: Rules) -> Findings:
    ratio, count, length = layout.steel_ratio, len(layout.bars), rules.length
    limits = f"the limits are {codes.LEAST_STEEL:.0%} and {codes.GREATEST_STEEL:.0%}"
    too_much = ratio > codes.GREATEST_STEEL * _SLACK
    met = not too_much and ratio * _SLACK >= codes.LEAST_STEEL
    name = "maximum-steel" if too_much else "minimum-steel"
    yield _rule(name, met, f"The steel ratio is {ratio:.2%}; {limits}.")

    fewest = 6 if layout.pattern is Pattern.CIRCLE else 4
    statement = f"The number of bars is {count}; it must be even, and at least {fewest}."
    yield _rule("bar-count", count >= fewest and count % 2 == 0, statement)

    if count > 1 and layout.fits:
        least = max(1.5 * layout.bar_diameter, rules.least_gap)
        statement = f"The closest bars are {length(layout.least_gap)} clear; the least is"
        yield _rule(
            "bar-spacing", layout.least_gap * _SLACK >= least, f"{statement} {length(least)}."
        )

    cover = min(layout.covers) - layout.lateral_diameter
    if layout.embedded == layout.bars and cover * _SLACK < layout.cover:
        statement = f"The bars leave {length(cover)} of cover, where the deck asks for"
        yield _rule("cover", False, f"{statement} {length(layout.cover)}.")


def _tie_spacing(layout: Layout, origin: LoadCase, rules: Rules) -> Finding:
    most = min(16 * layout.bar_diameter, 48 * layout.lateral_diameter, layout.cx, layout.cy)
    limit, spacing = f"the greatest is {rules.length(most)}", layout.lateral_spacing
    if spacing is not None:
        statement = f"The tie spacing is {rules.length(spacing)}; {limit}."
        return _rule("tie-spacing", 0 < spacing <= most * _SLACK, statement)
    if origin.task is Task.DESIGN:
        return _rule("tied-circle", False, f"COLUMN1 gave these bars no tie spacing; {limit}.")
    return Finding("tie-spacing", Kind.NOT_CHECKED, f"The deck gives no tie spacing; {limit}.")


def _interior_ties(layout: Layout, origin: LoadCase, rules: Rules) -> Findings:
    gaps = {name: gap for name in "xy" if (gap := layout.untied_gap(name))}
    wide = {name: gap for name, gap in gaps.items() if gap > rules.widest_untied_gap}
    limit = rules.length(rules.widest_untied_gap)
    if not wide:
        if gaps:
            yield _rule(
                "interior-ties",
                True,
                f"No interior bar is more than {limit} clear, so none needs a tie of its own.",
            )
        return
    faces = " and ".join(f"{name}-faces ({rules.length(gap)})" for name, gap in wide.items())
    need = f"Interior bars are more than {limit} clear in the {faces}, and need ties of their own"
    if "interior-ties" in origin.defects:
        yield _rule("interior-ties", False, f"{need}. The printout leaves some of these out.")
    elif origin.task is Task.DESIGN:
        yield _rule("interior-ties", True, f"{need}, as the printout says.")
    else:
        yield Finding("interior-ties", Kind.NOT_CHECKED, f"{need}. The deck cannot show them.")


def _spiral(layout: Layout, materials: Materials, rules: Rules) -> Findings:
    core, wire, length = layout.cx - 2 * layout.cover, layout.lateral_diameter, rules.length
    if core <= wire:
        return
    needed = 0.45 * (layout.shape.area / (math.pi * core**2 / 4) - 1)
    needed *= materials.fc / materials.lateral_fy
    volume = math.pi * wire**2 * (core - wire) / core**2  # the spiral ratio, times the pitch
    least, most = rules.clear_pitch
    pitch = layout.lateral_spacing
    if not pitch:
        reason = (
            f"The deck gives no pitch. The spiral's phi is used, which holds only at a pitch of "
            f"{length(min(volume / needed, most + wire))} or less."
        )
        yield Finding("spiral-ratio", Kind.NOT_CHECKED, reason)
        return
    statement = f"The spiral ratio is {volume / pitch:.2%}; the least is {needed:.2%}."
    if volume / pitch * _SLACK >= needed:
        yield _rule("spiral-ratio", True, statement)
    else:
        yield Finding("spiral-ratio", Kind.DOUBT, f"{statement} The spiral's phi is not earned.")
    statement = f"The clear pitch is {length(pitch - wire)}; the limits are {length(least)} and"
    met = least / _SLACK <= pitch - wire <= most * _SLACK
    yield _rule("spiral-pitch", met, f"{statement} {length(most)}.")
