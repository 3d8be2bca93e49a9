"""What each of the port's FORMATs tells of a deck. The wording itself stays in the port."""

from collections.abc import Iterator, Mapping
from enum import Enum, auto
from itertools import product
from typing import NamedTuple

from column1.devices.cards import Value
from column1.port import (
    adequ1,
    adequ2,
    dimen1,
    load1,
    matpp1,
    modif1,
    output,
    probl1,
    reinf1,
    slen1,
)
from column1.port.common import geom1_text, layouts, magnifier, splices
from column1.port.common.flags import Code, Pattern, Shape
from column1.port.input1 import CODE_TITLES

END_MOMENTS = [
    field.name for card in layouts.LOAD_CARDS for field in card.fields if field.name[0] == "M"
]


class Place(Enum):
    COLUMN = auto()
    NEW_CASE = auto()
    CASE = auto()
    END = auto()  # of what a deck could have printed


class Phrase(NamedTuple):
    """FORMATs that are printed together. A ? in a name stands for the axis that they print."""

    place: Place
    specs: tuple[str, ...]
    fields: list[str]  # a name for each data field
    words: Mapping[str, Value]  # what it says by being there


def _phrase(place: Place, specs: str | list[str], fields: str = "", **words: Value) -> Phrase:
    return Phrase(place, (specs,) if isinstance(specs, str) else (*specs,), fields.split(), words)


def phrases() -> Iterator[Phrase]:
    """Where one begins with the whole of another, it comes first."""
    for letter, code in layouts.CODES.items():
        yield from _of_code(letter, code)
    yield from _of_section()
    yield from _comments()
    yield from _echo_of_column()
    yield from _echo_of_loads()
    for altered in probl1.REVISIONS.values():
        yield _phrase(Place.END, probl1.REVISED.format(altered))


def _of_code(letter: str, code: Code) -> Iterator[Phrase]:
    csa, column, case = code is Code.CSA, Place.COLUMN, Place.CASE
    units = output.CSA_UNITS if csa else output.ACI_UNITS
    for initial, kind in layouts.TYPES.items():  # The long output has the same words.
        spec = output.TYPE.format(kind=kind.name, code=CODE_TITLES[code])
        yield _phrase(column, spec, CODE=letter, TYPE=initial)
    for axis, (flag, bracing) in product("XY", enumerate(("UNBRACED", "BRACED"))):
        spec = output.LENGTH.format(axis=axis, bracing=bracing, **units)
        yield _phrase(column, spec, f"KL{axis}", **{f"{axis}BRACING": flag})
    materials = output.CSA_MATERIALS if csa else output.ACI_MATERIALS
    yield _phrase(column, materials, "FPC WC EC FY ES _ FSY")
    for task_letter, task in layouts.TASKS.items():
        specs = [output.CONDITION.format(output.CONDITIONS[task]), output.LOADS.format(**units)]
        yield _phrase(Place.NEW_CASE, specs, "PU MUX MUY", DESIGN=task_letter)
    yield _phrase(case, output.DIAMETER.format(**units), "CX")
    yield _phrase(case, output.SIDES.format(**units), "CX CY")
    yield _phrase(case, output.TIES.format(**units), "DS SPACING")
    yield _phrase(case, output.SPIRAL.format(**units), "DS PITCH SPACERS")


def _of_section() -> Iterator[Phrase]:
    for letter, pattern in layouts.PATTERNS.items():
        if pattern is Pattern.BOTH:
            bars, fields = output.BARS_IN_BOTH, "RHO XBARS SIZE YBARS YSIZE"
        else:
            bars, fields = output.BARS.format(place=output.PLACES[pattern]), "RHO NBS SIZE"
        yield _phrase(Place.CASE, [output.STEEL_RATIO, bars], fields, RFACE=letter)


def _comments() -> Iterator[Phrase]:
    case = Place.CASE
    for kind, axis in product(("SINGLE", "DOUBLE"), "XY"):
        yield _phrase(case, load1.CURVATURE.format(kind, axis), "", **{f"CURVATURE{axis}": kind})
    yield _phrase(case, magnifier.MINIMUM_GOVERNS, "? ? MINIMUM?")
    yield _phrase(case, f"({magnifier.MAGNIFICATION})", "? MAGNIFIER?")
    yield _phrase(case, adequ1.REJECTED, "RATIO", VERDICT="rejected")
    yield _phrase(case, [adequ1.ENTERED, adequ1.NOT_ADEQUATE], "RATIO", VERDICT="rejected")
    for spec in (adequ1.SELECTED, adequ1.ENTERED):
        yield _phrase(case, spec, "RATIO", VERDICT="accepted")
    yield _phrase(case, adequ2.EQUIVALENT, "? EQUIVALENT", **{"EQUIVALENT?": 1})
    for task, negation in product(("SELECTED", "ENTERED"), ("", "NOT ")):
        verdict = "rejected" if negation else "accepted"
        yield _phrase(case, adequ2.VERDICT.format(task, negation, ""), VERDICT=verdict)
    for kind in ("TANGENTIAL", "NORMAL"):
        yield _phrase(case, splices.LAPS.format(kind), SPLICES=kind)
    yield _phrase(case, magnifier.MORE_INPUT, "?", REFUSED="no storey")
    for spec, reason in (
        (slen1.STOREY_UNSTABLE, "storey"),
        (slen1.CONSTANT, "buckles"),
        (reinf1.TOO_FEW, "too few bars"),
        (reinf1.CANNOT, "bars"),
        (modif1.CANNOT, "weak"),
        *((f"({dimen1.TOO_SMALL.format(name)})", "size") for name in ("CX", "CY")),
    ):
        yield _phrase(case, spec, REFUSED=reason)


def _echo_of_column() -> Iterator[Phrase]:
    column, text = Place.COLUMN, geom1_text
    yield _phrase(column, matpp1.ENTERED, "FPC WC FY ES FSY", OUT=1)
    for letter, shape in layouts.SHAPES.items():
        size, names = (text.DIAMETER, "CX") if shape is Shape.CIRCULAR else (text.SIDES, "CX CY R")
        specs = [text.SHAPE.format(shape.name), size, text.COVER]
        yield _phrase(column, specs, f"{names} DC CXINCR CYINCR", SHAPE=letter)
    for letter, pattern in layouts.PATTERNS.items():
        spec = text.STEEL.format(text.PATTERNS[pattern])
        yield _phrase(column, spec, "BSMIN BSMAX NBS PG BMAXX DS NX NY", RFACE=letter)
    for limit in ("MIN", "MAX"):
        spec = text.BAR_LIMIT.format("DEFAULT ", limit)
        yield _phrase(column, spec, "_", **{f"DEFAULT BS{limit}": 1})
    for letter, prefix in (("U", "UNI"), ("B", "BI")):
        specs = [text.BENDING.format(prefix), *map(text.RESTRAINT.format, "XY")]
        yield _phrase(column, specs, "XBRACING KX LUX YBRACING KY LUY", BENDING=letter)


def _echo_of_loads() -> Iterator[Phrase]:
    moments = [load1.END_MOMENT.format(name) for name in END_MOMENTS]
    for letter, prefix in (("F", ""), ("U", "UN")):
        specs = [load1.AXIAL_LOADS.format(prefix), *moments, load1.STOREY]
        fields = f"PD PL {' '.join(END_MOMENTS)} SPU SPC"
        yield _phrase(Place.NEW_CASE, specs, fields, FACT=letter, OUT=1)
    for letter, task in layouts.TASKS.items():
        yield _phrase(Place.CASE, load1.CONDITION.format(load1.CONDITIONS[task]), DESIGN=letter)
    yield _phrase(Place.CASE, load1.FACTORED_LOADS, "PU MUX MUY")
