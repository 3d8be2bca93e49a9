"""Seeded decks that mix plausible problems with odd and senseless ones."""

from column1.port.common import layouts
from tools.benchmark.decks import design

ODD_VALUES = {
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


def odd_deck(random):
    """One to three problems, joined by any option, with a few fields given odd values."""
    lines, option, cases = [], 1, 1
    for number in range(random.randint(1, 3)):
        values = design(random, f"ODD PROBLEM {number + 1}")
        for name in random.sample(sorted(ODD_VALUES), random.choice([0, 2, 4, 8])):
            values[name] = random.choice(ODD_VALUES[name])
        if option == 1:
            cases = values["NLC"] = random.randint(1, 2)
        lines.append(values["HEADING"])
        lines += [layout.punch(values) for layout in layouts.COLUMN_CARDS[FIRST_CARD[option] :]]
        for _ in range(cases):
            lines += [layouts.X_LOADS.punch(values), layouts.Y_LOADS.punch(values)]
            values["DESIGN"] = random.choice("LLLDC")
        option = random.choice([1, 1, 2, 3, 4, 5])
        lines.append(f" {option}")
    return "\n".join([*lines[:-1], " 6", ""])
