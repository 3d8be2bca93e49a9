"""GEOM1: the concrete, steel and stability cards, and their defaults (Appendix A.3(e))."""

from bisect import bisect_left

from column1.devices.cards import Card
from column1.port import geom1_text as text
from column1.port.common import layouts
from column1.port.common.flags import Code, Option, Revision, Shape
from column1.port.common.run import Run
from column1.port.input1 import BAR_DIAMETERS, TIE_DIAMETERS

_DEFAULT_TIE = {Code.CSA: 10, Code.ACI: 3}
_DEFAULT_LARGEST_BAR = {Code.CSA: 35, Code.ACI: 11}


def geom1(run: Run) -> bool:
    """Returns whether the cards were valid. Reading stops at the first that is not."""
    run.enter("GEOM1")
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


def entered_tie_size(run: Run) -> int:
    size = run.witness.cards[layouts.STEEL.title].integer("DS")
    return size or _DEFAULT_TIE[_code(run)]


def _code(run: Run) -> Code:
    return Code.CSA if run.csa else Code.ACI


def _read_concrete(run: Run) -> bool:
    concrete = run.concrete
    card = run.read(layouts.CONCRETE, text.CONCRETE_PROMPT)
    concrete.cx, concrete.cy, concrete.aspect = (run.real(card, name) for name in ("CX", "CY", "R"))
    concrete.shape = run.choose(card, "SHAPE", layouts.SHAPES, text.BAD_SHAPE, text.SHAPE_AGAIN)
    run.witness.placed.clear()
    run.witness.designed_size = False
    if run.long and concrete.shape:
        text.echo_concrete(run, card)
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
    run.witness.placed.clear()
    if steel.pattern is None:
        return False
    largest = card.integer("BSMAX")
    steel.smallest = _place_in_table(run, card.integer("BSMIN"))
    steel.largest = _place_in_table(
        run, largest if largest > 1 else _DEFAULT_LARGEST_BAR[_code(run)]
    )
    _warn_of_unknown_sizes(run, card)
    if card.real("PG") > 0.08:
        reason = "is above the code's limit, and is taken as 0.08"
        run.job.reader.doubt(card, "PG", "steel-ratio", reason, "for 3%, punch 0.03")
    if run.long:
        text.echo_steel(run, card)
    return True


def _place_in_table(run: Run, size: int) -> int:
    """A size that the code does not have is taken as the next larger, or the largest."""
    sizes = list(BAR_DIAMETERS[_code(run)])
    return min(bisect_left(sizes, size), len(sizes) - 1)


def _warn_of_unknown_sizes(run: Run, card: Card) -> None:
    for name, table in (("BSMIN", BAR_DIAMETERS), ("BSMAX", BAR_DIAMETERS), ("DS", TIE_DIAMETERS)):
        size, sizes = card.integer(name), table[_code(run)]
        if size and size not in sizes:
            place = run.steel.smallest if name == "BSMIN" else run.steel.largest
            taken = "" if name == "DS" else f", and is taken as #{run.rules.bar_sizes[place]}"
            reason = f"is not one of {_code(run).name}'s bar sizes{taken}"
            fix = f"use one of {', '.join(map(str, sizes))}"
            run.job.reader.doubt(card, name, "unknown-bar-size", reason, fix)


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

    def entered_or_kept(name: str, kept: float) -> float:
        """Only INPUT1 restores the defaults, so a blank keeps the last problem's value."""
        entered = run.real(run.witness.cards[layouts.CONCRETE.title], name)
        return entered if entered > k[0.1] else kept

    concrete.cover = entered_or_kept("DC", concrete.cover)
    concrete.x_step = entered_or_kept("CXINCR", concrete.x_step)
    concrete.y_step = entered_or_kept("CYINCR", concrete.y_step)
    steel.tie_size = steel.tie_size or _DEFAULT_TIE[_code(run)]
    diameters = run.rules.tie_diameters | overrun_ties(run)
    steel.tie_diameter = diameters.get(steel.tie_size, k[0])


def overrun_ties(run: Run) -> dict[int, float]:
    """LATDS has 20 words. These tie sizes take their diameter from the variables after it."""
    return {25: run.materials.lateral_fy, 30: run.x.length, 35: run.loads.storey_critical}
