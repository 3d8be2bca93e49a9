"""COLUMN1's cards (Appendix A.3), in the order of a deck.

A unit or a default that depends on the code is written "CSA's | ACI's".
"""

from collections.abc import Mapping
from enum import StrEnum

from column1.devices.cards import Field, Layout, Value
from column1.port.common.flags import Bending, Code, ColumnType, Option, Pattern, Shape, Task

CODES = {"C": Code.CSA, "A": Code.ACI}
TYPES = {"T": ColumnType.TIED, "S": ColumnType.SPIRAL}
SHAPES = {"S": Shape.SQUARE, "R": Shape.RECTANGULAR, "C": Shape.CIRCULAR}
PATTERNS = {"X": Pattern.X_FACES, "Y": Pattern.Y_FACES, "B": Pattern.BOTH, "C": Pattern.CIRCLE}
BENDINGS = {"U": Bending.UNIAXIAL, "B": Bending.BIAXIAL}
TASKS = {"D": Task.DESIGN, "L": Task.FURTHER_LOAD, "C": Task.CHECK}

UNITS = "mm | in", "mm2 | in2", "kN | kips", "kN-m | kip-ft", "MPa | psi", "kg/m3 | pcf"
LENGTH, AREA, FORCE, MOMENT, STRESS, DENSITY = UNITS


def for_code(text: str, code: Code) -> str:
    """One side of a "CSA's | ACI's" entry."""
    return text.split(" | ")[0 if code is Code.CSA else -1]


def _letter(name: str, meaning: str, letters: Mapping[str, StrEnum]) -> Field:
    return Field(name, meaning, choices={letter: flag.value for letter, flag in letters.items()})


def _restraint(axis: str) -> tuple[Field, Field, Field]:
    about = f"about {axis.lower()}"
    return (
        Field(f"{axis}BRACING", f"bracing {about}", choices={0: "unbraced", 1: "braced"}),
        Field(f"K{axis}", f"effective length factor {about}"),
        Field(f"LU{axis}", f"unsupported length {about}", LENGTH),
    )


def _end_moments(axis: str) -> list[Field]:
    return [
        Field(f"M{kind[0].upper()}{axis}{end[0].upper()}", meaning, MOMENT)
        for end in ("top", "bottom")
        for kind in ("dead", "live")
        for meaning in [f"{kind} moment about {axis.lower()}, {end}"]
    ]


_CODE = _letter("CODE", "building code", CODES)
_TYPE = _letter("TYPE", "column type", TYPES)
_OUT = Field("OUT", "output", choices={0: "short", 1: "long"})
_OPTIONS: dict[Value, str] = {
    1: "all cards again",
    2: "heading, then from the concrete card",
    3: "heading, then from the steel card",
    4: "heading, then from the stability card",
    5: "heading, then the load cards",
    6: "stop",
}

HEADING = Layout("heading", "(A60)", Field("HEADING", "any text"))
CONTROL = Layout(
    "control", "(2A2,2I2)", _CODE, _TYPE, Field("NLC", "number of load cases", default="1"), _OUT
)
MATERIALS = Layout(
    "material",
    "(4F7.0,F12.0)",
    Field("FPC", "concrete strength", STRESS),
    Field("FY", "yield stress of the bars", STRESS),
    Field("FSY", "yield stress of ties or spiral", STRESS),
    Field("WC", "concrete density", DENSITY, "2400 | 145"),
    Field("ES", "steel modulus", STRESS, "200000 | 29000000"),
)
CONCRETE = Layout(
    "concrete",
    "(A2,2F6.1,F5.2,3F5.1)",
    _letter("SHAPE", "shape", SHAPES),
    Field("CX", "width, or diameter", LENGTH, "designed"),
    Field("CY", "depth", LENGTH, "CX/R, or designed"),
    Field("R", "ratio CX/CY", default="1, or free for a rectangle"),
    Field("DC", "clear cover", LENGTH, "40 | 1.5"),
    Field("CXINCR", "step in CX", LENGTH, "50 | 2"),
    Field("CYINCR", "step in CY", LENGTH, "50 | 2"),
)
STEEL = Layout(
    "steel",
    "(A2,F7.4,4I4,I3,2I2)",
    _letter("RFACE", "bar pattern", PATTERNS),
    Field("PG", "greatest steel ratio", default="0.03"),
    Field("BMAXX", "greatest number of bars", default="by section size"),
    Field("NBS", "number of bars", default="designed"),
    Field("BSMIN", "smallest bar size", default="15 | 5"),
    Field("BSMAX", "largest bar size", default="35 | 11"),
    Field("DS", "tie or spiral size", default="10 | 3"),
    Field("NX", "bars in each x-face, with corners"),
    Field("NY", "bars in each y-face, without corners"),
)
STABILITY = Layout(
    "stability",
    "(A2,I4,F7.3,F10.0,I4,F7.3,F10.0,2F8.0)",
    _letter("BENDING", "bending", BENDINGS),
    *_restraint("X"),
    *_restraint("Y"),
    Field("SPU", "storey's total factored load", FORCE),
    Field("SPC", "storey's total critical load", FORCE),
)
X_LOADS = Layout(
    "first load",
    "(A2,6F8.0)",
    Field("FACT", "load factors", choices={"U": "unfactored", "F": "factored"}),
    Field("PD", "dead axial load", FORCE),
    Field("PL", "live axial load", FORCE),
    *_end_moments("X"),
)
Y_LOADS = Layout("second load", "(A2,4F8.0)", _letter("DESIGN", "task", TASKS), *_end_moments("Y"))
OPTION = Layout("option", "(I2)", Field("OPTION", "what comes next", choices=_OPTIONS))

# Lines that are typed only at the terminal.
MODE = Layout("mode", "(I1)", Field("MODE", "mode", choices={0: "batch", 1: "interactive"}))
TYPED_CONTROL = Layout("control", "(2A2,I2)", _CODE, _TYPE, _OUT)
TYPED_OPTION = Layout("option", "(I1)", *OPTION.fields)
NEXT = Layout(
    "next option",
    "(I1)",
    Field("NEXT", "what comes next", choices={1: "revise", 2: "next problem", 3: "stop"}),
)
REVISE = Layout(
    "revise option",
    "(I1)",
    Field(
        "REVISE",
        "line to type again",
        choices={1: "material", 2: "concrete", 3: "steel", 4: "stability", 5: "loads"},
    ),
)

COLUMN_CARDS = (HEADING, CONTROL, MATERIALS, CONCRETE, STEEL, STABILITY)
LOAD_CARDS = (X_LOADS, Y_LOADS)
AFTER_HEADING: dict[int, Layout] = dict(
    zip(Option, (CONTROL, CONCRETE, STEEL, STABILITY, X_LOADS), strict=False)
)
