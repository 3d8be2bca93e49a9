"""Which section a load case is checked on, if any.

COLUMN1 reports a section for almost every case, but it may be a rejected trial, or what an earlier
problem left behind. Only one that the program finished, or that the deck describes, is audited.
A check has the steel that was entered, whatever COLUMN1 put in its place.
"""

from dataclasses import dataclass, replace

from column1.audit.entries import is_sized
from column1.audit.layout import Layout, place
from column1.audit.results import Finding, Kind
from column1.audit.units import UnitSystem, units_of
from column1.port.added.defects import DEFECTS
from column1.port.added.results import Bars, EnteredSteel, LoadCase, Problem
from column1.port.common.flags import ColumnType, Pattern, Shape, Task, Verdict

_MOST_BARS = 400  # more than the two-digit fields NX and NY can ask for


@dataclass(frozen=True)
class Settled:
    """A section, and the load case that designed or entered it."""

    layout: Layout
    origin: LoadCase
    problem: int


class Sections:
    """Follows a deck, since a further load case can refer to an earlier problem's section."""

    def __init__(self) -> None:
        self._last: Settled | Finding = _doubt("no-section", "no section has been described")

    def of(self, problem: Problem, case: LoadCase) -> Settled | Finding:
        """The section, or the reason that there is none. Ask for every case, in order."""
        if case.section is None:
            self._last = _doubt("no-section", "COLUMN1 stopped before this case had a section")
            return settle(problem, case)
        if case.task is not Task.FURTHER_LOAD:
            self._last = settle(problem, case)
        elif isinstance(self._last, Settled) and not _continues(self._last, problem, case):
            reason = "the section's cards were read again, and no design or check has followed"
            self._last = _doubt("stale-steel", f"{reason}, so the bars are not known")
        return self._last


def _doubt(name: str, reason: str) -> Finding:
    return Finding(name, Kind.DOUBT, f"{reason[0].upper()}{reason[1:]}.")


def _continues(last: Settled, problem: Problem, case: LoadCase) -> bool:
    if last.problem == problem.number:
        return True
    now, then = case.section, last.origin.section
    assert now and then
    same = replace(now, lateral=None) == replace(then, lateral=None)
    same_steel = case.inputs.entered_steel == last.origin.inputs.entered_steel
    return same and same_steel and "stale-steel" not in case.defects


def settle(problem: Problem, case: LoadCase) -> Settled | Finding:
    """The section that a design or a check stands for, or the reason that there is none."""
    section = case.section
    if section is None:
        name = case.defects[0]
        return Finding(name, Kind.DOUBT, f"COLUMN1 could not finish. {DEFECTS[name].explanation}")
    if section.bars is None or section.lateral is None:
        return _doubt("refused", "COLUMN1 refused a dimension below its minimum, and chose no bars")
    checked = case.task is Task.CHECK
    if case.verdict is Verdict.REFUSED and not (checked and is_sized(case)):
        reason = (
            "COLUMN1 gave up, so the section in its printout is only the last one that it tried"
        )
        return _doubt("refused", reason)
    assert problem.code
    units, entered = units_of(problem.code), case.inputs.entered_steel if checked else None
    bars = _as_entered(section.bars, entered, units) if entered else section.bars
    if not 0 < bars.count <= _MOST_BARS or min(bars.per_x_face or 0, bars.per_y_face or 0) < 0:
        return _doubt("bar-count", f"a count of {bars.count} bars describes no section")

    # The printout names the tie by its size, so that is what was built, whatever COLUMN1 assumed.
    lateral, circular = section.lateral, section.shape is Shape.CIRCULAR
    size = (entered and entered.lateral) or lateral.size
    layout = Layout(
        circular=circular,
        cx=section.cx,
        cy=section.cx if circular else section.cy,
        cover=section.cover,
        pattern=bars.pattern,
        bar_size=bars.size,
        bar_diameter=bars.diameter,
        bars=(),
        spiral=problem.column_type is ColumnType.SPIRAL,
        lateral_size=size,
        lateral_diameter=units.diameters.get(size, units.diameters[units.usual_lateral]),
        lateral_spacing=lateral.pitch if lateral.spacing is None else lateral.spacing,
    )
    centres = place(bars, layout.cx / 2 - layout.inset, layout.cy / 2 - layout.inset)
    return Settled(replace(layout, bars=centres), case, problem.number)


def _as_entered(bars: Bars, entered: EnteredSteel, units: UnitSystem) -> Bars:
    if entered.smallest in units.diameters:
        bars = replace(bars, size=entered.smallest, diameter=units.diameters[entered.smallest])
    if bars.pattern is not Pattern.BOTH:
        return replace(bars, count=entered.count)
    faces = entered.per_x_face, entered.per_y_face
    return replace(bars, count=2 * sum(faces), per_x_face=faces[0], per_y_face=faces[1])
