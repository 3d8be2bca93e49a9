"""Which section a load case is checked on, if any.

COLUMN1 reports a section for almost every case, but it may be a rejected trial, or what an earlier
problem left behind. Only one that the program finished, or that the deck describes, is audited.
"""

from dataclasses import dataclass, replace

from column1.audit.codes import Rules
from column1.audit.layout import Layout, place
from column1.audit.results import Finding, Kind
from column1.port.added.defects import DEFECTS
from column1.port.added.results import LoadCase, Problem, Section
from column1.port.common.flags import ColumnType, Shape, Task, Verdict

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

    def of(self, problem: Problem, case: LoadCase, rules: Rules) -> Settled | Finding:
        """The section, or the reason that there is none. Ask for every case, in order."""
        if case.section is None:
            name = case.defects[0]
            self._last = _doubt("no-section", "COLUMN1 stopped before this case had a section")
            return Finding(
                name, Kind.DOUBT, f"COLUMN1 could not finish. {DEFECTS[name].explanation}"
            )
        if case.task is not Task.FURTHER_LOAD:
            self._last = _settle(problem, case, case.section, rules)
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
    return same and "stale-steel" not in case.defects


def _settle(problem: Problem, case: LoadCase, section: Section, rules: Rules) -> Settled | Finding:
    bars, lateral = section.bars, section.lateral
    if bars is None or lateral is None:
        return _doubt("refused", "COLUMN1 refused a dimension below its minimum, and chose no bars")
    if case.verdict is Verdict.REFUSED and not _is_entered(case, section):
        reason = (
            "COLUMN1 gave up, so the section in its printout is only the last one that it tried"
        )
        return _doubt("refused", reason)
    if not 0 < bars.count <= _MOST_BARS or min(bars.per_x_face or 0, bars.per_y_face or 0) < 0:
        return _doubt("bar-count", f"a count of {bars.count} bars describes no section")

    # The printout names the tie by its size, so that is what was built, whatever COLUMN1 assumed.
    sizes = rules.lateral_diameters
    circular = section.shape is Shape.CIRCULAR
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
        lateral_size=lateral.size,
        lateral_diameter=sizes.get(lateral.size, sizes[rules.usual_lateral]),
        lateral_spacing=lateral.pitch if lateral.spacing is None else lateral.spacing,
    )
    centres = place(bars, layout.cx / 2 - layout.inset, layout.cy / 2 - layout.inset)
    return Settled(replace(layout, bars=centres), case, problem.number)


def _is_entered(case: LoadCase, section: Section) -> bool:
    """Whether the cards give the whole section, so that COLUMN1's refusal takes nothing from it."""
    if case.task is not Task.CHECK or "second-design" in case.defects:
        return False
    given = case.inputs.entered_cx > 0, case.inputs.entered_cy > 0
    return all(given) if section.shape is Shape.RECTANGULAR else any(given)
