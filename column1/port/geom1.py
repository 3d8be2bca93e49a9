"""GEOM1, lines 789-1155: the concrete, steel and stability cards (Appendix A.3(e))."""

from bisect import bisect_left

from column1.arithmetic.machine import Real
from column1.port.common import geom1_text as text
from column1.port.common import layouts
from column1.port.common.flags import Code, Option, Revision, Shape
from column1.port.common.run import Run, subroutine
from column1.port.input1 import BAR_DIAMETERS

DEFAULT_TIE = {Code.CSA: 10, Code.ACI: 3}
_DEFAULT_LARGEST_BAR = {Code.CSA: 35, Code.ACI: 11}


@subroutine
def geom1(run: Run) -> bool:
    """Returns whether the cards were valid. Reading stops at the first that is not."""
    readers = [_read_concrete, _read_steel, _read_stability]
    if Revision.CONCRETE <= run.control.revision <= Revision.STABILITY:
        readers = [readers[run.control.revision - Revision.CONCRETE]]
    elif run.control.option > Option.CONCRETE:
        readers = readers[run.control.option - Option.CONCRETE :]
    if not all(read(run) for read in readers):
        return False
    _apply_defaults(run)
    if run.long:
        text.echo_defaults(run)
    return True


def _read_concrete(run: Run) -> bool:
    concrete = run.concrete
    card = run.read(layouts.CONCRETE, text.CONCRETE_PROMPT)
    concrete.cx, concrete.cy, concrete.aspect = (run.real(card, name) for name in ("CX", "CY", "R"))
    concrete.entered_cover, concrete.entered_x_step, concrete.entered_y_step = (
        run.real(card, name) for name in ("DC", "CXINCR", "CYINCR")
    )
    concrete.shape = run.choose(card, "SHAPE", layouts.SHAPES, text.BAD_SHAPE, text.SHAPE_AGAIN)
    if run.long and concrete.shape:
        text.echo_concrete(run)
    return concrete.shape is not None


def _read_steel(run: Run) -> bool:
    steel = run.steel
    card = run.read(layouts.STEEL, text.STEEL_PROMPT)
    steel.greatest_ratio = run.real(card, "PG")
    steel.entered_limit, steel.entered_count = card.integer("BMAXX"), card.integer("NBS")
    steel.tie_size, steel.nx, steel.ny = (card.integer(name) for name in ("DS", "NX", "NY"))
    steel.limit = steel.entered_limit or steel.limit
    steel.pattern = run.choose(
        card, "RFACE", layouts.PATTERNS, text.BAD_PATTERN, text.PATTERN_AGAIN
    )
    if steel.pattern is None:
        return False
    steel.entered_smallest, steel.entered_largest = card.integer("BSMIN"), card.integer("BSMAX")
    steel.smallest, steel.largest = bar_range(run, steel.entered_smallest, steel.entered_largest)
    if run.long:
        text.echo_steel(run)
    return True


def bar_range(run: Run, smallest: int, largest: int) -> tuple[int, int]:
    """TI and TK. A size that the code does not have is taken as the next larger, or the largest."""
    *sizes, _ = BAR_DIAMETERS[run.code]
    largest = largest if largest > 1 else _DEFAULT_LARGEST_BAR[run.code]
    return bisect_left(sizes, smallest), bisect_left(sizes, largest)


def _read_stability(run: Run) -> bool:
    card = run.read(layouts.STABILITY, text.STABILITY_PROMPT)
    for axis in (run.x, run.y):
        axis.braced = card.integer(f"{axis.name}BRACING") == 1
        axis.k, axis.length = run.real(card, f"K{axis.name}"), run.real(card, f"LU{axis.name}")
    run.loads.storey_load = run.real(card, "SPU") * run.k[1000]
    run.loads.storey_critical = run.real(card, "SPC") * run.k[1000]
    bending = run.choose(card, "BENDING", layouts.BENDINGS, text.BAD_BENDING, text.BENDING_AGAIN)
    run.control.bending = bending
    if run.long and bending:
        text.echo_stability(run, card)
    return bending is not None


def _apply_defaults(run: Run) -> None:
    k, concrete, steel = run.k, run.concrete, run.steel
    if concrete.aspect <= 0 and concrete.shape is not Shape.RECTANGULAR:
        concrete.aspect = k[1]
    if steel.greatest_ratio <= k[0.0001]:
        steel.greatest_ratio = k[0.03]
    steel.greatest_ratio = min(max(steel.greatest_ratio, k[0.01]), k[0.08])

    # Only INPUT1 restores these defaults, so a blank keeps the last value (defect stale-cover).
    if concrete.entered_cover > k[0.1]:
        concrete.cover = concrete.entered_cover
    if concrete.entered_x_step > k[0.1]:
        concrete.x_step = concrete.entered_x_step
    if concrete.entered_y_step > k[0.1]:
        concrete.y_step = concrete.entered_y_step
    steel.tie_size = steel.tie_size or DEFAULT_TIE[run.code]
    diameters = run.rules.tie_diameters | overrun_ties(run)
    steel.tie_diameter = diameters.get(steel.tie_size, k[0])


def overrun_ties(run: Run) -> dict[int, Real]:
    """LATDS has 20 words. These tie sizes take their diameter from the variables after it."""
    return {25: run.materials.lateral_fy, 30: run.x.length, 35: run.loads.storey_critical}
