"""Which figures a problem gets, and each one as SVG that can stand inside a page."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from matplotlib.axes import Axes

from column1 import plotting
from column1.audit import wording
from column1.audit.codes import basis_for
from column1.audit.curves import Curves, curves_of
from column1.audit.diagrams import draw_contour, draw_diagram, plane
from column1.audit.drawing import draw_section
from column1.audit.results import CaseAudit, ProblemAudit, Standard
from column1.audit.units import units_of
from column1.port.added.results import Units

_INCHES = 4.2, 4.0
_WHOLE, _GRAPH = (0.0, 0.02, 1.0, 0.98), (0.155, 0.265, 0.79, 0.715)
_MOST_CASES = 6  # in one diagram
_IDENTIFIER = re.compile(r'(\bid="|href="#|url\(#)')
_NOT_INLINE = re.compile(r"\A.*?(?=<svg)|<metadata>.*?</metadata>|<style.*?</style>", re.DOTALL)


class Plan(NamedTuple):
    """A figure that has not been drawn yet."""

    caption: str
    draw: Callable[[Axes], None]
    box: tuple[float, float, float, float] = _GRAPH


def plans(problem: ProblemAudit, standard: Standard) -> Iterator[Plan]:
    """Each section, and then its diagrams, those of the worst load cases first."""
    if not (problem.design_code and problem.units):
        return
    rules = units_of(problem.design_code)
    ranked = sorted(problem.cases, key=lambda case: case.rank)
    for layout in dict.fromkeys(case.section for case in ranked if case.section):
        cases = [case for case in ranked if case.section == layout]
        caption = f"Section: {wording.section_text(layout, rules.length_unit)}"
        if len(cases) < len(ranked):
            caption += f" ({_numbers(cases)})"
        yield Plan(caption, partial(draw_section, layout=layout, rules=rules), _WHOLE)
        solved = [case for case in cases if case.exact_ratio is not None]
        if solved and solved[0].materials:
            strength = curves_of(problem, solved[0], basis_for(standard))
            yield from _diagrams(solved, strength, problem.units)


def _diagrams(cases: list[CaseAudit], strength: Curves, units: Units) -> Iterator[Plan]:
    # A ratio is a claim along the load's ray, which only a diagram can show.
    waiting = [
        case for case in cases if case.legacy_ratio is not None or not _has_contour(case, strength)
    ]
    for case in cases:
        if case in waiting:
            together = [other for other in waiting if plane(other) == plane(case)][:_MOST_CASES]
            waiting = [other for other in waiting if other not in together]
            draw = partial(draw_diagram, strength=strength, cases=together, units=units)
            yield Plan(f"Interaction diagram, {_numbers(together)}", draw)
        if _has_contour(case, strength):
            contour = partial(draw_contour, strength=strength, case=case, units=units)
            yield Plan(f"Load contour, {_numbers([case])}", contour)


def _has_contour(case: CaseAudit, strength: Curves) -> bool:
    """Whether the bending is biaxial, at an axial load that the section can carry."""
    capacity = case.capacity
    return bool(capacity and capacity.mx and capacity.my) and strength.has_contour(case.pu)


def _numbers(cases: list[CaseAudit]) -> str:
    return wording.case_list(sorted(case.number for case in cases))


def inline_svg(plan: Plan, prefix: str) -> str:
    """Every id gets the `prefix`, since all the figures of a page share one set of names."""
    figure = plotting.new_figure()
    figure.set_layout_engine("none")
    figure.set_size_inches(*_INCHES)
    plan.draw(figure.add_axes(plan.box))
    svg = _NOT_INLINE.sub("", plotting.render(figure, "svg").decode())
    return re.sub(r"\s*\n\s*", " ", _IDENTIFIER.sub(rf"\g<1>{prefix}-", svg))
