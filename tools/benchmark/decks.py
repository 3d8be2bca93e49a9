"""Seeded, varied COLUMN1 design problems, for the benchmark, the lesson and the tests.

They are model-made and plausible, not taken from buildings. They cover both codes and column
types, every shape, bar pattern and dimension flag, and short, slender, unbraced and biaxial
columns. Like real decks, a few send the original into a search that never ends.
"""

from random import Random

from column1.devices.cards import Value
from column1.port.common.layouts import COLUMN_CARDS, LOAD_CARDS


def cards(values: dict[str, Value]) -> str:
    """One problem with one load case, without its option card."""
    return "".join(layout.punch(values) + "\n" for layout in COLUMN_CARDS + LOAD_CARDS)


def problems(count: int, seed: int = 1984) -> list[str]:
    random = Random(seed)
    return [cards(design(random, f"VARIED PROBLEM {n}")) for n in range(1, count + 1)]


def deck(parts: list[str]) -> str:
    return " 1\n".join(parts) + " 6\n"


def design(random: Random, heading: str) -> dict[str, Value]:
    """The fields of one design problem. Sizes are chosen in kips and inches, and scaled for CSA."""
    choice, uniform = random.choice, random.uniform
    csa, spiral, biaxial = (random.random() < share for share in (0.5, 0.25, 0.4))
    length, force, moment = (25, 4.45, 1.356) if csa else (1, 1, 1)
    load = 150 * 12 ** random.random()
    side = 2 * round((load / 2.2) ** 0.5 / 2 + 1)
    shape = "C" if spiral else choice("SSRRRC")
    values: dict[str, Value] = {
        "HEADING": heading,
        "CODE": "C" if csa else "A",
        "TYPE": "S" if spiral else "T",
        "NLC": 1,
        "FPC": choice((25, 30, 35, 40) if csa else (3000, 4000, 5000, 6000)),
        "FY": choice((300, 350, 400) if csa else (40000, 50000, 60000)),
        "FSY": 400 if csa else 60000,
        "SHAPE": shape,
        "RFACE": "C" if shape == "C" else choice("BBXY"),
        "PG": choice((0, 0, 0.02, 0.04, 0.06)),
        "BSMIN": choice((0, 0, 20, 25) if csa else (0, 0, 6, 8)),
        "BENDING": "B" if biaxial else "U",
        "FACT": "F",
        "PD": round(0.55 * load * force),
        "PL": round(0.45 * load * force),
        "DESIGN": "D",
    }
    if shape == "R":
        given: list[dict[str, Value]] = [
            {"CX": side * length},
            {"CY": side * length},
            {"R": choice((0.6, 0.7, 0.75, 0.8, 0.9, 1.2, 1.25, 1.5))},
            {"CX": side * length, "CY": (side + 6) * length},
            {},
        ]
        values |= choice(given)
    for axis in "XY" if biaxial else "X":
        braced = random.random() < 0.8
        values[f"{axis}BRACING"] = int(braced)
        values[f"K{axis}"] = choice((0.75, 0.85, 1.0) if braced else (1.2, 1.5))
        values[f"LU{axis}"] = 6 * random.randint(16, 44) * length
        if not braced:
            values |= {"SPU": round(15 * load * force), "SPC": round(100 * load * force)}
        top = load * side / 12 * uniform(0.03, 0.3) * moment
        for end, total in (("T", top), ("B", top * uniform(-1, 1))):
            values[f"MD{axis}{end}"] = round(0.5 * total)
            values[f"ML{axis}{end}"] = round(0.5 * total)
    return values
