"""A reviewer with a calculator can reach the report's ratio. Only the HTML is read here."""

import math
import re

import pytest

from column1.audit import audit
from column1.verify.decks import deck, problems
from tests.audit.decks import SPIRAL, column
from tests.audit.report.reading import Page

BRACED = {"FACT": "U", "PD": 220, "PL": 130, "LUX": 280, "MDXT": 60, "MLXT": 45, "MDXB": 40}
SWAY = BRACED | {"XBRACING": 0, "KX": 1.3, "LUX": 170, "SPU": 6000, "SPC": 42000}
BIAXIAL = BRACED | {"SHAPE": "R", "CY": 18, "BENDING": "B", "MDYT": 50, "MLYT": 30, "MDYB": 45}
BIAXIAL |= {"YBRACING": 1, "KY": 0.9, "LUY": 250}
BASES = [
    ("as-designed", None),
    ("aci318-19", "section"),
    ("aci318-19", "member"),
    ("csa-a23.3-19", None),
]


def keyed(expression):
    """What a calculator gives for a printed expression."""
    for printed, typed in {"×": "*", "^": "**", "²": "**2", "π": "pi", "√(": "sqrt("}.items():
        expression = expression.replace(printed, typed)
    keys = {name: getattr(math, name) for name in ("pi", "sqrt", "sin", "cos", "acos")}
    return eval(re.sub(r"√([0-9.]+)", r"sqrt(\1)", expression), keys)


def lines(page):
    """The working's lines, as symbol, numbers and result."""
    for row in page.rows("working"):
        if len(row) == 5:
            result = re.match(r"-?[0-9.]+( × 10\^[0-9]+)?", row[3])[0]
            yield row[1].split(" = ")[0], row[2], keyed(result)


def design_moment(page, axis, pu, factors, modern):
    """From the echoed input alone, by the code's formulas as a textbook has them."""
    [section], loads = page.records("sections"), page.records("loads")
    row, (dead, live) = loads["xy".index(axis)], factors
    k, length = float(row["k"]), float(row["l_u"])
    top, bottom = (
        dead * float(row[f"{end} M_D"]) + live * float(row[f"{end} M_L"])
        for end in ("Top", "Bottom")
    )
    if not (top or bottom):
        return 0.0
    m1, m2 = sorted((top, bottom))
    b, h = (float(section[name]) for name in (("C_x", "C_y") if axis == "x" else ("C_y", "C_x")))
    arms = [float(bar["y" if axis == "x" else "x"]) for bar in page.records("bars")]
    steel = float(section["E_s"]) * bar_area(section) * sum(arm**2 for arm in arms)
    modulus = 33 * float(section["w_c"]) ** 1.5 * math.sqrt(float(section["f'_c"]))
    sustained = dead * (float(loads[0]["P_D"]) / pu if modern else float(row["Top M_D"]) / m2)
    stiffness = (0.2 * modulus * b * h**3 / 12 + steel) / (1 + sustained)
    phi, moment = 0.75 if modern else 0.7, m2
    if "unbraced" in row["About"]:
        moment /= 1 - float(loads[0]["ΣP_u"]) / (phi * float(loads[0]["ΣP_c"]))
        k = 1
    critical = math.pi**2 * stiffness / (k * length) ** 2 / 1000
    return moment * max((0.6 + 0.4 * m1 / m2) / (1 - pu / (phi * critical)), 1)


def bar_area(section):
    return math.pi * float(section["Bar ⌀"]) ** 2 / 4


def nominal_strength(page, angle, depth):
    """P, Mx and My at the printed neutral axis, with the concrete summed in small squares."""
    [section] = page.records("sections")
    cx, cy, fc, fy, es = (float(section[n]) for n in ("C_x", "C_y", "f'_c", "f_y", "E_s"))
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    top = (abs(cos) * cy + abs(sin) * cx) / 2
    forces, count = [], 60
    for i in range(count):
        for j in range(count):
            x, y = cx * ((i + 0.5) / count - 0.5), cy * ((j + 0.5) / count - 0.5)
            inside = (0.85 * depth - (top - (y * cos - x * sin))) / (2 * top / count) + 0.5
            forces.append((0.85 * fc * cx * cy / count**2 * min(max(inside, 0), 1), x, y))
    for bar in page.records("bars"):
        x, y = float(bar["x"]), float(bar["y"])
        below = top - (y * cos - x * sin)
        stress = min(max(es * 0.003 * (1 - below / depth), -fy), fy)
        force = (stress - 0.85 * fc * (below < 0.85 * depth)) * bar_area(section)
        assert force / 1000 == pytest.approx(float(bar["F"]), abs=0.02)
        forces.append((force, x, y))
    return (
        sum(f for f, _, _ in forces) / 1000,
        sum(f * y for f, _, y in forces) / 12000,
        sum(f * x for f, x, _ in forces) / 12000,
    )


@pytest.mark.parametrize("modern", [False, True])
@pytest.mark.parametrize("changes", [BRACED, SWAY, BIAXIAL], ids=["braced", "sway", "biaxial"])
def test_a_case_is_recomputed_from_the_printed_input_and_neutral_axis(changes, modern):
    code = "aci318-19" if modern else "as-designed"
    page = Page(audit(column(**changes), code, scope="member").to_html())
    [result], loads = page.records("results"), page.records("loads")[0]
    printed = {symbol: value for symbol, _, value in lines(page)}
    factors = [float(each) for each in re.findall(r"[0-9.]+", result["Governing loads"])]
    pu = factors[0] * float(loads["P_D"]) + factors[1] * float(loads["P_L"])
    mx, my = (design_moment(page, axis, pu, factors, modern) for axis in "xy")
    pn, mnx, mny = nominal_strength(page, printed["θ"], printed["c"])

    assert mx > 1.05 * (factors[0] * 60 + factors[1] * 45)  # The column is slender.
    assert (pn / pu * mx, pn / pu * my) == pytest.approx((mnx, mny), rel=0.002, abs=0.01)
    past_yield = -min(float(bar["ε"]) for bar in page.records("bars")) - 60 / 29000
    phi = 0.65 + 0.25 * max(past_yield, 0) / 0.003 if modern else 0.7
    assert phi * pn / pu == pytest.approx(float(result["Exact ratio"]), abs=0.002)


@pytest.mark.parametrize(("code", "scope"), BASES)
def test_every_line_gives_its_result_and_the_last_gives_the_ratio(code, scope):
    decks = [column(**each) for each in (BRACED, SWAY, BIAXIAL, SWAY | SPIRAL, {"PL": -500})]
    decks += [deck([each]) for each in problems(8, seed=5)]
    formulas = 0
    for text in decks:
        page = Page(audit(text, code, scope=scope).to_html())
        working = list(lines(page))
        for symbol, numbers, value in working:
            if numbers:
                assert keyed(numbers) == pytest.approx(value, rel=0.002, abs=2e-3), symbol
                formulas += 1
        if working:
            ratio = float(page.records("results")[0]["Exact ratio"])
            assert working[-1][::2] == ("R", pytest.approx(ratio, abs=0.001))
    assert formulas > 300


@pytest.mark.parametrize(("code", "scope"), BASES)
def test_the_working_that_is_shown_is_the_one_that_gave_the_verdict(code, scope):
    text = deck(problems(4, seed=7))
    kept, redone = (audit(text, code, scope=scope, working=w, clock="1984-01-01") for w in (1, 0))
    assert any(case.working for case in kept.cases)
    assert kept.to_html() == redone.to_html()
