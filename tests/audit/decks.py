"""One plain column, whose figures can be worked out on paper, and variations on it."""

from column1.audit import audit
from column1.verify.decks import cards
from tests.helpers import CARDS, CLOCK

# 20 x 20 in., short and braced, with 8 #8 bars whose centres are 2.375 in. from the faces.
COLUMN = (
    {"HEADING": "PLAIN", "CODE": "A", "TYPE": "T", "NLC": 1}
    | {"FPC": 4000, "FY": 60000, "FSY": 60000, "SHAPE": "S", "CX": 20}
    | {"RFACE": "B", "NBS": 8, "BSMIN": 8, "BSMAX": 8, "NX": 3, "NY": 1}
    | {"BENDING": "U", "XBRACING": 1, "KX": 1, "LUX": 100}
    | {"FACT": "F", "PD": 300, "PL": 300, "MDXT": 100, "MLXT": 100, "DESIGN": "C"}
)
SPIRAL = {"TYPE": "S", "SHAPE": "C", "RFACE": "C", "NX": 0, "NY": 0}


def column(**changes):
    return cards(COLUMN | changes) + " 6\n"


def checked(code="as-designed", **changes):
    [case] = audit(column(**changes), code).cases
    return case


def shipped(name, **options):
    folder = "column1" if name.startswith("example") else "column1/defects"
    return audit(CARDS / folder / f"{name}.dat", clock=CLOCK, **options)


def kinds(case):
    return {finding.name: finding.kind for finding in (*case.rules_met, *case.findings)}
