"""Can the section be built, and how does it differ from the one that COLUMN1 analysed?"""

import math
from collections.abc import Iterator

from column1.audit.layout import Layout
from column1.audit.results import Finding, Kind
from column1.audit.units import UnitSystem
from column1.port.added.results import LoadCase
from column1.port.common.flags import Shape


def soundness(layout: Layout, origin: LoadCase, units: UnitSystem) -> Iterator[Finding]:
    """Whatever changes the section that is solved, under any code."""
    described = origin.section
    assert described and described.bars and described.lateral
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
        size = f"{described.cx:g} x {described.cy:g} {units.length_unit}"
        reason = f"COLUMN1 made the {described.shape} section {size}. It is checked as {taken}."
        yield Finding("oblong-square", Kind.GAP, reason)
    if described.bars.size != layout.bar_size:
        reason = f"COLUMN1 used #{described.bars.size} bars, not the #{layout.bar_size} entered."
        yield Finding("swapped-bars", Kind.GAP, reason)
    size, real = f"#{layout.lateral_size}", units.length(layout.lateral_diameter)
    if layout.lateral_size not in units.diameters:
        reason = f"{units.title} has no {size} bar for a tie or spiral; one of {real} is assumed."
        yield Finding("tie-size", Kind.BREACH, reason)
    elif described.lateral.size != layout.lateral_size:
        reason = f"COLUMN1 used #{described.lateral.size} round the bars, not the {size} entered."
        yield Finding("swapped-ties", Kind.NOTE, reason)
    elif not math.isclose(described.lateral.diameter, layout.lateral_diameter, rel_tol=0.01):
        reason = (
            f"COLUMN1 took the {size} ties to be {units.length(described.lateral.diameter)} thick. "
            f"The bars are placed here for the real {real}."
        )
        yield Finding("csa-tie-25", Kind.GAP, reason)
