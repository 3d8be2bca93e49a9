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
NO_MOMENT = {"MDXT": 0, "MLXT": 0}
BIAXIAL = {"BENDING": "B", "YBRACING": 1, "KY": 1, "LUY": 100}
SHORT_Y = {"YBRACING": 1, "KY": 1, "LUY": 60}
METRIC = {"CODE": "C", "FPC": 30, "FY": 400, "FSY": 400, "CX": 500, "BSMIN": 25, "BSMAX": 25} | {
    "LUX": 2500,
    "PD": 1300,
    "PL": 1300,
}


def column(**changes):
    return cards(COLUMN | changes) + " 6\n"


def checked(code="as-designed", scope=None, **changes):
    [case] = audit(column(**changes), code, scope=scope).cases
    return case


def shipped(name, **options):
    folder = "column1" if name.startswith("example") else "column1/defects"
    return audit(CARDS / folder / f"{name}.dat", clock=CLOCK, **options)


def kinds(case):
    return {finding.name: finding.kind for finding in (*case.rules_met, *case.findings)}


def said(case, name):
    """The words of every finding of that name."""
    return " ".join(f.message for f in (*case.findings, *case.rules_met) if f.name == name)
