"""Which section is audited, whether it can be built, and what its shape does to its strength."""

import math

import pytest
from pytest import approx

from column1.audit import audit
from column1.section import ElasticPlastic, Polygon, Section, StressBlock
from column1.verify.decks import cards
from tests.audit.decks import BIAXIAL, COLUMN, METRIC, SPIRAL, checked, kinds, said, shipped

LIGHT = {"PD": 5, "PL": 5, "MDXT": 1, "MLXT": 1, "LUX": 40}


def solver(case):
    layout, materials = case.section, case.materials
    x, y = layout.cx / 2, layout.cy / 2
    return Section(
        Polygon([(-x, -y), (x, -y), (x, y), (-x, y)]),
        [(*bar, layout.bar_area) for bar in layout.bars],
        StressBlock(materials.fc, materials.beta1),
        ElasticPlastic(materials.fy, materials.steel_modulus),
    )


@pytest.mark.parametrize("faces", ["X", "Y"])
def test_a_lopsided_cage_is_taken_the_worst_of_four_ways(faces):
    case = checked(**BIAXIAL, SHAPE="R", CY=24, RFACE=faces, NBS=5, MDYT=150, PD=50, PL=50)
    signs = [(x, y) for x in (1, -1) for y in (1, -1)]
    each = [solver(case).load_factor(100e3, x * 200 * 12e3, y * 150 * 12e3) for x, y in signs]
    assert max(each) > 1.01 * min(each)
    assert case.capacity.nominal_ratio == approx(min(each))
    assert (abs(case.capacity.mx), abs(case.capacity.my)) == (200, 150)
    state = solver(case).capacity(100e3, case.capacity.mx * 12e3, case.capacity.my * 12e3)
    assert (case.capacity.angle_deg, case.capacity.depth) == approx((state.angle_deg, state.depth))


@pytest.mark.parametrize(
    ("changes", "angle"),
    [
        ({"CX": 20, "CY": 10, "RFACE": "Y", "MDXT": 20}, 0),
        ({"CX": 10, "CY": 20, "RFACE": "X", "MDXT": 0, "MDYT": 20}, 90),
    ],
)
def test_phi_rises_below_the_balanced_load_where_that_is_the_lower(changes, angle):
    thin = {"SHAPE": "R", "NBS": 10, "DC": 2.5, "PD": 2, "PL": 0, "MLXT": 0, "LUX": 40}
    case = checked(**thin | changes)
    balanced = solver(case).balanced(angle).p / 1000
    assert case.exact_ratio * case.pu < balanced < 0.1 * 4 * 200
    assert case.capacity.phi == approx(0.9 - 0.2 * case.exact_ratio * case.pu / balanced)


def test_phi_cannot_rise_if_the_balanced_load_is_tension():
    thin = {"SHAPE": "R", "CX": 20, "CY": 10, "RFACE": "Y", "NBS": 12, "DC": 3, "LUX": 40}
    case = checked(**thin, PD=2, PL=0)
    assert (solver(case).balanced(0).p < 0, case.capacity.phi) == (True, 0.7)
    assert checked(**thin, PD=-2, PL=0).capacity.phi == 0.9


def test_a_circles_radius_of_gyration_and_a_metric_modulus():
    assert checked(**SPIRAL).x.slenderness == approx(100 / 5)
    assert checked(**METRIC).materials.concrete_modulus == approx(0.043 * 2400**1.5 * math.sqrt(30))


def test_the_concrete_outside_each_bar():
    layout = checked(SHAPE="R", CY=30).section
    assert layout.covers == approx([1.5 + 0.375] * 8)
    ring = checked(SHAPE="R", CX=20, CY=16, RFACE="C", NBS=8)
    assert (len(ring.section.embedded), kinds(ring)["circle-in-oblong"]) == (6, "failure")


@pytest.mark.parametrize(("cover", "buildable"), [(3.1, True), (3.2, False)])
def test_the_ties_must_leave_room_for_a_bar(cover, buildable):
    case = checked(**LIGHT, SHAPE="R", CY=8, DC=cover, RFACE="X", NBS=2)
    assert ("bars-overlap" not in kinds(case), case.exact_ratio is not None) == (buildable,) * 2
    assert all(y == 0 for _, y in case.section.bars)


@pytest.mark.parametrize(
    "changes",
    [{"RFACE": "Y", "NBS": 0}, {"RFACE": "Y", "NBS": 401}, {"NX": 0, "NY": 0}, {"NX": -1, "NY": 3}],
)
def test_a_count_of_bars_that_describes_no_section(changes):
    case = checked(**changes)
    assert (case.verdict, case.within_tolerance, case.section) == ("not-checked", False, None)
    assert said(case, "bar-count").startswith("A count of ")


def test_a_refused_design_is_not_a_column_although_its_size_was_given():
    case = checked(DESIGN="D", PD=3000)
    assert (case.legacy_verdict, case.section, kinds(case)) == (
        "refused",
        None,
        {"refused": "doubt"},
    )


@pytest.mark.parametrize(
    ("option", "changes", "stale"),
    [
        (4, {"LUX": 600}, False),
        (3, {"LUX": 600, "RFACE": "Y"}, True),
        (3, {"LUX": 600, "BSMIN": 7}, True),
        (4, BIAXIAL, True),
    ],
)
def test_a_further_load_needs_the_section_that_was_settled(option, changes, stale):
    heading, *later = cards(COLUMN | {"DESIGN": "L"} | changes).splitlines(keepends=True)
    _, case = audit(f"{cards(COLUMN)} {option}\n{heading}{''.join(later[option:])} 6\n").cases
    assert (case.section is None, "stale-steel" in kinds(case)) == (stale, stale)


def test_what_differs_from_the_section_that_column1_analysed():
    plain = {"spiral-any-shape", "oblong-square", "swapped-ties", "swapped-bars", "csa-tie-25"}
    assert not plain & {*kinds(checked()), *kinds(checked(**SPIRAL, DS=4))}
    assert "swapped-ties" in kinds(checked(**SPIRAL, DS=3))
    for name in ("oblong-square", "csa-tie-25", "spiral-any-shape"):
        assert name in kinds(shipped(name).cases[0])


def test_column1s_own_design_moments_are_kept():
    assert checked().legacy_moments == (200, 0)
    assert checked(**BIAXIAL, MDYT=90).legacy_moments == approx((200, 90), abs=0.001)
