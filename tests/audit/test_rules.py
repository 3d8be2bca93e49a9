"""Each rule, against a figure worked out here from its formula."""

import math

import pytest
from pytest import approx

from tests.audit.decks import BIAXIAL, NO_MOMENT, SPIRAL, checked, kinds, shipped

STEEL = 8 * math.pi / 4


def test_bars_lie_inside_the_cover_and_the_ties():
    edge = 10 - 1.5 - 0.375 - 0.5
    grid = {(x, y) for x in (-edge, 0, edge) for y in (-edge, 0, edge) if x or y}
    assert set(checked().section.bars) == grid
    assert {x for x, _ in checked(RFACE="X").section.bars} == {-edge, edge}
    assert {y for _, y in checked(RFACE="Y").section.bars} == {-edge, edge}
    radii = [math.hypot(*bar) for bar in checked(**SPIRAL, DS=5).section.bars]
    assert radii == approx([10 - 1.5 - 0.625 - 0.5] * 8)


def test_unfactored_loads_take_their_factors():
    case = checked(FACT="U", PL=100, MLXT=50)
    assert (case.pu, case.x.design_moment) == approx((1.4 * 300 + 1.7 * 100, 1.4 * 100 + 1.7 * 50))


def test_the_minimum_eccentricity_of_each_code():
    assert checked(**NO_MOMENT).x.design_moment == approx(600 * (0.6 + 0.03 * 20) / 12)
    assert shipped("example1").cases[0].x.minimum_moment == approx(7256 * 0.1 * 0.650)
    assert shipped("example2").cases[0].x.design_moment == approx(8800 * 0.05 * 0.700)


@pytest.mark.parametrize(
    ("code", "changes", "share"),
    [
        ("as-designed", {}, 0.80 * 0.70),
        ("as-designed", SPIRAL, 0.85 * 0.75),
        ("aci318-19", {}, 0.80 * 0.65),
        ("aci318-19", SPIRAL, 0.85 * 0.75),
    ],
)
def test_the_axial_ceiling(code, changes, share):
    squash = 0.85 * 4 * ((math.pi * 100 if changes else 400) - STEEL) + 60 * STEEL
    capacity = checked(code, **NO_MOMENT, **changes).capacity
    assert capacity.ceiling == approx(share * squash)
    assert capacity.ratio == approx(
        min(share * squash / 600, capacity.phi * capacity.nominal_ratio)
    )


def test_csa_has_no_ceiling_until_the_later_code_is_asked_for():
    assert shipped("example1").cases[0].capacity.ceiling is None
    assert shipped("example1", code="aci318-19").cases[0].capacity.ceiling > 0


def test_phi_rises_in_a_straight_line_below_a_tenth_of_fc_ag():
    case = checked(PD=20, PL=20)
    design_load = case.exact_ratio * case.pu
    assert design_load < 160
    assert case.capacity.phi == approx(0.70 + 0.20 * (160 - design_load) / 160)
    assert checked().capacity.phi == 0.70


@pytest.mark.parametrize(
    ("load", "low", "high"), [(600, 0.65, 0.65), (220, 0.66, 0.89), (20, 0.9, 0.9)]
)
def test_the_later_phi_follows_the_tension_strain(load, low, high):
    capacity = checked("aci318-19", PD=load, PL=0).capacity
    line = 0.65 + 0.25 * (capacity.tension_strain - 60 / 29000) / 0.003
    assert capacity.phi == approx(min(max(line, 0.65), 0.90))
    assert low <= capacity.phi <= high


def test_the_later_code_has_no_tolerance_and_checks_no_detailing():
    case = shipped("example2", code="aci318-19").cases[0]
    assert (case.verdict, case.rules_met) == ("inadequate", ())
    assert kinds(case)["later-code"] == "gap"


@pytest.mark.parametrize(("bottom", "limit", "cm"), [(100, 22, 1.0), (0, 34, 0.6), (-50, 40, 0.4)])
def test_a_braced_magnifier(bottom, limit, cm):
    check = checked(LUX=360, MDXB=bottom, MLXB=bottom).x
    concrete = 0.2 * 33 * 145**1.5 * math.sqrt(4000) * 20**4 / 12
    stiffness = (concrete + 29e6 * 6 * math.pi / 4 * 7.625**2) / (1 + 0.5)
    critical = 0.7 * math.pi**2 * stiffness / 360**2 / 1000
    assert (check.slenderness, check.slenderness_limit) == approx((360 / (20 / 12**0.5), limit))
    assert (check.cm, check.critical_load) == approx((cm, critical))
    assert check.design_moment == approx(200 * max(cm / (1 - 600 / critical), 1))


def test_an_unbraced_magnifier_comes_from_the_storey():
    case = checked(XBRACING=0, KX=1.5, SPU=7000, SPC=50000)
    assert (case.x.magnifier, case.verdict) == (approx(1 / (1 - 7000 / 35000)), "adequate")


@pytest.mark.parametrize(
    ("changes", "name", "verdict"),
    [
        ({"XBRACING": 0, "KX": 1.5}, "storey-loads", "not-checked"),
        ({"XBRACING": 0, "KX": 1.5, "SPU": 100, "SPC": 9000}, "storey-loads", "not-checked"),
        ({"XBRACING": 0, "KX": 1.5, "SPU": 7000, "SPC": 9000}, "x-sway", "inadequate"),
        ({"XBRACING": 0, "LUX": 520, "SPU": 700, "SPC": 90000}, "member-buckling", "not-checked"),
        ({"LUX": 520}, "x-buckling", "inadequate"),
        ({"LUX": 0}, "no-length", "not-checked"),
        ({"YBRACING": 1, "KY": 1, "LUY": 520}, "y-buckling", "inadequate"),
    ],
)
def test_stability(changes, name, verdict):
    case = checked(**changes)
    assert (case.verdict, name in kinds(case)) == (verdict, True)


def test_a_square_is_as_strong_about_y_as_about_x():
    about_x = checked(**BIAXIAL, MDYT=40, MLYT=40)
    about_y = checked(**BIAXIAL, MDXT=-40, MLXT=-40, MDYT=100, MLYT=100)
    assert about_x.exact_ratio == approx(about_y.exact_ratio)
    assert about_x.exact_ratio < 0.97 * checked().exact_ratio


def test_moments_about_y_count_even_in_a_uniaxial_run():
    case = checked(MDYT=200, MLYT=200)
    assert (case.wrongly_accepted, case.capacity.my) == (True, 400)
    assert any(found.name == "weak-axis" and found.kind == "gap" for found in case.findings)
