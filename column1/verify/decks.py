"""Seeded, varied COLUMN1 decks, for `column1 verify`, the benchmark and the tests.

They are model-made and plausible, not taken from buildings. They cover both codes and column
types, every shape, bar pattern and dimension flag, and short, slender, unbraced and biaxial
columns. Like real decks, a few send the original into a search that never ends.
"""

from random import Random

from column1.devices.cards import Value
from column1.port.common.layouts import COLUMN_CARDS, LOAD_CARDS, X_LOADS, Y_LOADS

ODD_VALUES: dict[str, list[Value]] = {
    "OUT": [1, 1, 2],
    "FPC": [1, 15, 55, 9000, 0],
    "FY": [1, 500, 75000, 999999],
    "WC": [100, 1800, 0.2],
    "ES": [1, 190000, 30000000],
    "SHAPE": ["S", "R", "C", "C", "Q"],
    "CX": [5, 8, 12, 30, 300, 650, -4, 99999],
    "CY": [7, 10, 20, 250, 600, 9999],
    "R": [0.05, 0.5, 1, 1.05, 2, 50, -1],
    "DC": [0.75, 3, 60, 999],
    "CXINCR": [0.5, 1, 3, 25, 999],
    "CYINCR": [0.2, 1, 5, 100],
    "RFACE": ["X", "Y", "B", "C", "Z"],
    "PG": [0.005, 0.01, 0.08, 3],
    "BMAXX": [2, 6, 20, 200, -1],
    "NBS": [1, 2, 4, 5, 6, 8, 12, 70, -2],
    "BSMIN": [3, 9, 12, 14, 18, 30, 55],
    "BSMAX": [2, 7, 18, 25, 55],
    "DS": [2, 4, 5, 6, 15, 20, 21, 25, 30, 35, 45, 55, -1],
    "NX": [1, 2, 3, 5, 30],
    "NY": [1, 2, 3, -1],
    "BENDING": ["U", "B", "B", "T"],
    "XBRACING": [0, 1],
    "YBRACING": [0, 1],
    "KX": [0, 2.5, -1],
    "LUX": [0, 400, 900, 12000, 99999999],
    "KY": [0, 2],
    "LUY": [0, 500, 9000],
    "SPU": [0, 9000, -5],
    "SPC": [0, 5000, 900000],
    "FACT": ["U", "F", "X"],
    "PD": [0, 0.001, 5, 40, -3000, 9999999],
    "PL": [0, 0, 1],
    "MDXT": [0, -300, 900, 9999999],
    "MLXT": [0],
    "MDXB": [0, -300],
    "MLXB": [0],
    "MDYT": [0, 200, -900],
    "MLYT": [0],
    "DESIGN": ["C", "C", "L", "D", "K"],
}
FIRST_CARD = {1: 1, 2: 3, 3: 4, 4: 5, 5: 6}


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


def odd_deck(random: Random) -> str:
    """One to three problems, joined by any option, with a few fields given odd values."""
    lines, option, cases = [], 1, 1
    for number in range(random.randint(1, 3)):
        values = design(random, f"ODD PROBLEM {number + 1}")
        for name in random.sample(sorted(ODD_VALUES), random.choice([0, 2, 4, 8])):
            values[name] = random.choice(ODD_VALUES[name])
        if option == 1:
            cases = values["NLC"] = random.randint(1, 2)
        lines.append(str(values["HEADING"]))
        lines += [layout.punch(values) for layout in COLUMN_CARDS[FIRST_CARD[option] :]]
        for _ in range(cases):
            lines += [X_LOADS.punch(values), Y_LOADS.punch(values)]
            values["DESIGN"] = random.choice("LLLDC")
        option = random.choice([1, 1, 2, 3, 4, 5])
        lines.append(f" {option}")
    return "\n".join([*lines[:-1], " 6", ""])
