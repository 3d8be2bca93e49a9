"""The seeded decks that `verify` tries: the designs of `decks`, with every other entry varied too.

They are model-made. Most entries are plausible, and a few lie at or beyond a limit of the program,
since that is where two ports part.
"""

from collections.abc import Iterator
from random import Random

from column1.devices.cards import Value
from column1.port.common.layouts import COLUMN_CARDS, LOAD_CARDS
from column1.verify.decks import FIRST_CARD, cards, deck, design

Values = dict[str, Value]
_BARS = {False: (5, 6, 7, 8, 9, 10, 11, 14, 18), True: (15, 20, 25, 30, 35, 45, 55)}
_INVALID: Values = dict.fromkeys(("CODE", "TYPE", "SHAPE", "RFACE", "BENDING", "DESIGN"), "Z")
_INVALID |= dict.fromkeys(("FPC", "FY", "FSY"), 0)
_TIES = {False: (3, 4, 5, 6), True: (10, 15, 20)}


def varied_deck(number: int, seed: int) -> str:
    """One to three problems, joined by any option. A deck is the same whatever the count."""
    random = Random(f"{seed} {number}")
    lines: list[str] = []
    values: Values = {}
    for problem in range(1, random.choice((1, 2, 3, 3)) + 1):
        option = random.choice((1, 1, 1, 1, 2, 2, 3, 4, 5)) if values else 1
        values = _next_problem(random, values, option)
        lines += [f" {option}", f"VARIED DECK {number}, PROBLEM {problem}"]
        lines += [layout.punch(values) for layout in COLUMN_CARDS[FIRST_CARD[option] :]]
        for case in range(int(values["NLC"])):
            loads = _further_load(random, values) if case or option > 3 else values
            lines += [layout.punch(loads) for layout in LOAD_CARDS]
    return "\n".join([*lines[1:], " 6", ""])


def invalid_decks() -> Iterator[tuple[str, str]]:
    """For each entry that COLUMN1 checks, a problem that ends there, and then a sound one."""
    sound = design(Random(0), "AFTER AN INVALID ENTRY") | {"OUT": 1}
    layouts = COLUMN_CARDS + LOAD_CARDS
    for last, layout in enumerate(layouts, 1):
        for name in (field.name for field in layout.fields if field.name in _INVALID):
            values = sound | {"HEADING": f"INVALID {name}", name: _INVALID[name]}
            abandoned = "".join(f"{each.punch(values)}\n" for each in layouts[:last])
            yield name, deck([abandoned, cards(sound)])


def _next_problem(random: Random, last: Values, option: int) -> Values:
    """Where the option keeps cards, the new ones are drawn until they suit them."""
    kept = [
        field.name for layout in COLUMN_CARDS[1 : FIRST_CARD[option]] for field in layout.fields
    ]
    while True:
        values = design(random, "")
        if all(values[name] == last[name] for name in ("CODE", "SHAPE") if name in kept):
            break
    values |= {"NLC": random.choice((1, 1, 2, 3)), "OUT": int(random.random() < 0.3)}
    for vary in (_materials, _concrete, _steel, _stability, _loads, _near_a_limit):
        vary(random, values, values["CODE"] == "C")
    if option > 2:
        values |= {field.name: last.get(field.name, 0) for field in LOAD_CARDS[0].fields[:3]}
    return values | {name: last.get(name, 0) for name in kept}


def _sometimes(random: Random, values: Values, share: float, **choices: tuple[Value, ...]) -> None:
    for name, among in choices.items():
        if random.random() < share:
            values[name] = random.choice(among)


def _materials(random: Random, values: Values, csa: bool) -> None:
    if csa:
        _sometimes(random, values, 0.2, FPC=(19, 20, 41, 45, 60), FY=(299, 401, 500))
        _sometimes(random, values, 0.2, FSY=(250, 300, 500), WC=(1800, 2300), ES=(190000,))
    else:
        _sometimes(random, values, 0.2, FPC=(1999, 2000, 6001, 7000, 9000), FY=(39999, 75000))
        _sometimes(random, values, 0.2, FSY=(33000, 40000, 60001), WC=(110, 150), ES=(30000000,))


def _concrete(random: Random, values: Values, csa: bool) -> None:
    inch = 25 if csa else 1
    kips = (float(values["PD"]) + float(values["PL"])) / (4.45 if csa else 1)
    side = round((kips / 2.2) ** 0.5 * random.uniform(0.9, 1.5)) * inch
    _sometimes(random, values, 0.2, DC=(inch, 2 * inch, 3 * inch))
    _sometimes(random, values, 0.2, CXINCR=(inch, 3 * inch), CYINCR=(inch, 4 * inch))
    if random.random() < 0.35:
        values["CX"] = side
        if values["SHAPE"] == "R":
            values["CY"] = side + random.randint(-3, 10) * inch
        if random.random() < 0.5:
            values["DESIGN"] = "C"
    least = (200, 199) if csa else (8, 7.9)
    _sometimes(random, values, 0.05, CX=least, CY=(*least, side, side))
    _sometimes(random, values, 0.12, R=(0.5, 0.8, 1, 1.05, 1.15, 1.5, 2))
    _sometimes(random, values, 0.03, RFACE=("X", "Y", "B", "C"), TYPE=("T", "S"))


def _steel(random: Random, values: Values, csa: bool) -> None:
    bars = _BARS[csa]
    _sometimes(random, values, 0.25, BSMIN=bars, BSMAX=bars[3:], DS=_TIES[csa])
    _sometimes(random, values, 0.1, BMAXX=(4, 6, 8, 12, 20), PG=(0.005, 0.015, 0.08, 0.1))
    if values["DESIGN"] == "C" or random.random() < 0.15:
        nx, ny = random.choice((1, 2, 2, 3, 3, 4, 5, 6)), random.randint(0, 4)
        values |= {"NBS": 2 * (nx + ny), "NX": nx, "NY": ny, "PG": 0.08}
        values["BSMIN"] = random.choice(bars[:-2])


def _stability(random: Random, values: Values, csa: bool) -> None:
    for length in ("LUX", "LUY"):
        if length in values and random.random() < 0.35:
            values[length] = round(float(values[length]) * random.choice((0.4, 1.5, 2, 3)))
    if "SPU" in values:
        critical = float(values["SPC"])
        _sometimes(random, values, 0.15, SPU=(0, critical, round(0.5 * critical)))
        if random.random() < 0.15:
            values |= {"SPU": 0, "SPC": 0}


def _loads(random: Random, values: Values, csa: bool) -> None:
    """Light loads reach the rules for a low axial force, and small moments the least one."""
    axial = random.choice((1, 1, 1, 1, 1, 0.3, 0.1))
    bending = {axis: random.choice((1, 1, 1, 1, 2, 0.2, 0)) for axis in "XY"}
    values["FACT"] = random.choice("FFU")
    unfactor = 0.65 if values["FACT"] == "U" else 1
    for name in _load_fields(values):
        scale = axial if name.startswith("P") else bending[name[2]]
        values[name] = round(float(values[name]) * scale * unfactor * random.uniform(0.6, 1.4))
    if random.random() < 0.25:
        values |= {name: -float(values[name]) for name in _load_fields(values) if name[0] == "M"}


def _near_a_limit(random: Random, values: Values, csa: bool) -> None:
    """Entries that chance would seldom bring together, or bring so close to a test."""
    inch = 25 if csa else 1
    if values["DESIGN"] == "C":  # A design would take very long over such entries.
        tiny = dict.fromkeys(("DC", "CXINCR", "CYINCR", "WC"), (0.1, 0.2))
        _sometimes(random, values, 0.08, **tiny, FPC=(1,), FSY=(1,))
    elif values["TYPE"] == "S" and random.random() < 0.4:  # The spacers depend on both of these.
        sizes = (499, 500, 600, 601, 749, 750) if csa else (19.9, 20, 24, 24.1, 29.9, 30)
        values |= {"CX": random.choice(sizes), "DS": random.choice(_TIES[csa]), "PG": 0.08}
    elif values["SHAPE"] == "R" and random.random() < 0.25:  # It buckles, with both sides free.
        values |= {"CX": 0, "CY": 0, "R": 0, "XBRACING": 1, "LUX": random.randint(250, 450) * inch}


def _further_load(random: Random, values: Values) -> Values:
    scale = random.choice((1, 1, 0.5, 0.15))
    loads = {
        name: round(float(values[name]) * random.uniform(0.3, 1.5) * (scale if "P" in name else 1))
        for name in _load_fields(values)
    }
    return values | loads | {"DESIGN": random.choice("LLLD")}


def _load_fields(values: Values) -> list[str]:
    return [name for name in values if name in ("PD", "PL") or name.startswith(("MD", "ML"))]
