"""The later codes' sections, their scopes, and what they must assume."""

import math

import pytest
from pytest import approx

import column1
from column1.audit.codes import basis_for
from tests.audit.decks import METRIC, NO_MOMENT, SHORT_Y, SPIRAL, checked, said

CSA = "csa-a23.3-19"


@pytest.mark.parametrize(
    ("code", "changes", "strengths", "beta1"),
    [
        ("as-designed", {}, (3000, 5000, 9000), (0.85, 0.80, 0.65)),
        ("as-designed", METRIC, (25, 40, 60), (0.85, 0.77, 0.65)),
        ("aci318-19", {}, (3000, 5000, 9000), (0.85, 0.80, 0.65)),
        ("aci318-19", METRIC, (25, 35, 54, 55), (0.85, 0.80, 0.85 - 0.05 * 26 / 7, 0.65)),
        (CSA, METRIC, (20, 40, 119, 125), (0.92, 0.87, 0.6725, 0.67)),
        (CSA, {}, (5802,), (0.87,)),
    ],
)
def test_the_depth_of_the_block(code, changes, strengths, beta1):
    found = [checked(code, **changes | {"FPC": fc}).materials.beta1 for fc in strengths]
    assert found == approx(beta1, abs=1e-4)


@pytest.mark.parametrize(
    ("changes", "alpha1", "fy", "share"),
    [
        ({}, 0.805, 400, 0.80),
        ({"SHAPE": "R", "CX": 290, "CY": 600}, 0.805, 400, 0.78),
        ({"SHAPE": "R", "CX": 600, "CY": 250}, 0.805, 400, 0.70),
        (SPIRAL, 0.805, 400, 0.90),
        ({"FY": 550}, 0.805, 500, 0.80),
        ({"FPC": 125}, 0.67, 400, 0.80),
    ],
)
def test_csas_ceiling(changes, alpha1, fy, share):
    case = checked(CSA, **METRIC | changes)
    steel = 8 * math.pi * 25.2**2 / 4
    squash = 0.65 * alpha1 * case.materials.fc * (case.section.area - steel) + 0.85 * fy * steel
    assert (case.capacity.ceiling, case.capacity.phi) == (approx(share * squash / 1000), 1)


@pytest.mark.parametrize(("changes", "fy", "most"), [({}, 90_000, 80_000), (METRIC, 600, 550)])
def test_acis_ceiling_counts_only_so_much_of_the_steel(changes, fy, most):
    each = (checked("aci318-19", **changes | {"FY": f}).capacity for f in (fy, most, most - 1))
    above, at, below = (capacity.ceiling for capacity in each)
    assert above == at > below


@pytest.mark.parametrize(("code", "scope"), [(CSA, "section"), ("aci318-19", "member")])
@pytest.mark.parametrize("moments", [NO_MOMENT, {}, {"MDXT": 300}])
def test_either_system_of_units_gives_the_same_ratio(code, scope, moments):
    """Bars of 1 in. and 25.2 mm, and so on, differ a little."""
    inch = {"SHAPE": "R", "CX": 11, "CY": 20, "LUX": 60, "MDXT": 100, "MLXT": 100} | moments
    metric = METRIC | {"FPC": 27.58, "FY": 413.7, "PD": 1334.5, "PL": 1334.5, "DC": 36.4}
    metric |= {"SHAPE": "R", "CX": 279.4, "CY": 508, "LUX": 1524}
    metric |= {name: round(inch[name] * 1.3558, 1) for name in ("MDXT", "MLXT")}
    first, second = (checked(code, scope, **deck).capacity for deck in (inch, metric))
    assert first.ceiling * 4.448 == approx(second.ceiling, rel=0.01)
    if moments is not NO_MOMENT:  # The least eccentricities of 1984 differ.
        assert first.ratio == approx(second.ratio, rel=0.015)


def test_todays_least_moment_needs_a_length_that_makes_the_column_slender():
    assert checked("aci318-19", "member", **NO_MOMENT).y.minimum_moment == 0


def test_each_code_has_its_usual_scope():
    scopes = [basis_for(code).scope for code in ("as-designed", "aci318-19", CSA)]
    assert scopes == ["member", "section", "section"]
    assert checked("as-designed", "section").rules_met == checked(CSA).rules_met == ()
    assert checked(CSA, FACT="U").pu == checked("aci318-19", FACT="U").pu == approx(930)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((CSA, "member"), "could not be confirmed"),
        (("aci318-19", "frame"), "no scope"),
        (("aci318-14",), "no code"),
    ],
)
def test_what_is_refused(arguments, words):
    with pytest.raises(column1.UsageError, match=words):
        basis_for(*arguments)


SWAY = {"XBRACING": 0, "KX": 1.5, "SPU": 7000, "SPC": 100_000} | SHORT_Y


@pytest.mark.parametrize(
    ("basis", "words", "forced", "free"),
    [
        (("aci318-19", "member"), "unfactored again", {}, {"FACT": "U"}),
        (("aci318-19", "member"), "not told apart", SWAY, SWAY | {"KX": 1}),
        (("aci318-19", "member"), "load factors of 1977", SWAY, {}),
        (("as-designed",), "k = 1", SWAY, {}),
        (("as-designed",), "sustained", {"LUX": 240}, {}),
        (("as-designed",), "circle of bars", SPIRAL, {}),
        (("aci318-19",), "SI edition", METRIC, {}),
        ((CSA,), "converted", {}, METRIC),
        ((CSA,), "500 MPa", METRIC | {"FY": 501}, METRIC | {"FY": 500}),
        ((CSA,), "500 MPa", {"FY": 73_000}, {"FY": 72_000}),
    ],
)
def test_an_assumption_is_stated_where_the_deck_forces_it(basis, words, forced, free):
    stated = [words in " ".join(checked(*basis, **deck).assumptions) for deck in (forced, free)]
    assert stated == [True, False]
    assert checked().assumptions == ()


def test_a_later_code_is_set_beside_the_old():
    then = f"{checked().exact_ratio:.3f}"
    assert f"phi is 0.65. As designed, the exact ratio is {then}" in said(
        checked("aci318-19"), "later-code"
    )
    assert "its own factor" in said(checked(CSA), "later-code")
