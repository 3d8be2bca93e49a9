"""Can the cards be believed? Values out of range, and entries that contradict each other."""

from collections.abc import Iterator

from column1 import ranges
from column1.audit.results import Finding, Kind
from column1.audit.units import UnitSystem
from column1.port.added.results import LoadCase
from column1.port.common.flags import Pattern, Shape, Task

Findings = Iterator[Finding]


def implausible(case: LoadCase, origin: LoadCase, units: UnitSystem) -> Findings:
    """`origin` is the case that designed or entered the section."""
    materials, x, y = case.inputs.materials, case.inputs.x, case.inputs.y
    values = {
        "FPC": materials.fc,
        "FY": materials.fy,
        "FSY": materials.lateral_fy,
        "WC": materials.density,
        "ES": materials.steel_modulus,
        "CX": origin.inputs.entered_cx,
        "CY": origin.inputs.entered_cy,
        "DC": origin.section.cover if origin.section else 0.0,
    }
    for name, axis in (("X", x), ("Y", y)):
        values |= {f"{name}BRACING": axis.braced, f"K{name}": axis.k, f"LU{name}": axis.length}
    for entry in ranges.implausible(values, metric=units.metric):
        yield Finding(ranges.NOTICE, Kind.DOUBT, f"{entry}.")


def contradictions(origin: LoadCase, units: UnitSystem) -> Findings:
    """Where the cards describe no one section, so that the one audited may not be the one meant."""
    for reason in _of_size(origin):
        yield Finding("entered-size", Kind.DOUBT, reason)
    yield from _of_bars(origin, units)


def is_sized(case: LoadCase) -> bool:
    """Whether the cards fix both sides."""
    assert case.section
    inputs = case.inputs
    given = (inputs.entered_cx > 0) + (inputs.entered_cy > 0)
    in_ratio = case.section.shape is not Shape.RECTANGULAR or inputs.entered_aspect > 0.1
    return given == 2 or (given == 1 and in_ratio)


def _of_size(origin: LoadCase) -> Iterator[str]:
    inputs, section = origin.inputs, origin.section
    assert section
    cx, cy, aspect = inputs.entered_cx, inputs.entered_cy, inputs.entered_aspect
    both, checked = cx > 0 and cy > 0, origin.task is Task.CHECK
    if section.shape is Shape.RECTANGULAR:
        if both and aspect > 0 and abs(cx / cy - aspect) >= 0.01:
            yield f"CX and CY are {cx:g} and {cy:g}, which is not the ratio R of {aspect:g}."
    elif both and cx != cy:
        yield f"The section is {section.shape}, but CX is {cx:g} and CY is {cy:g}."
    elif checked and aspect > 0 and aspect != 1:
        yield f"The section is {section.shape}, but its ratio R is {aspect:g}."
    if checked and not is_sized(origin) and "frozen-dimensions" not in origin.defects:
        yield (
            "This is a check, but the cards do not give the whole size of the section. COLUMN1 "
            f"chose {section.cx:g} x {section.cy:g}, which need not be the column's."
        )


def _of_bars(origin: LoadCase, units: UnitSystem) -> Findings:
    entered, section = origin.inputs.entered_steel, origin.section
    assert section and section.bars
    if entered is None:
        return
    placed = 2 * (entered.per_x_face + entered.per_y_face)
    if section.bars.pattern is Pattern.BOTH and entered.count and entered.count != placed:
        reason = (
            f"NBS is {entered.count}, but NX of {entered.per_x_face} and NY of "
            f"{entered.per_y_face} make {placed} bars."
        )
        yield Finding("bar-count-mismatch", Kind.DOUBT, reason)
    if origin.task is not Task.CHECK:
        return
    taken = f"The check is made with #{section.bars.size}"
    if not entered.smallest:
        reason = f"This is a check, but BSMIN gives no bar size. {taken}."
    elif entered.smallest not in units.diameters:
        reason = f"{units.title} has no #{entered.smallest} bar. {taken}, as COLUMN1's was."
    elif 0 < entered.largest < entered.smallest:
        reason = f"The smallest bar, #{entered.smallest}, is above the largest, #{entered.largest}."
    else:
        return
    yield Finding("entered-bars", Kind.DOUBT, reason)
