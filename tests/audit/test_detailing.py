"""Each rule for bars, ties and spirals, on each side of its limit."""

import math
from dataclasses import replace

import pytest

import column1
from column1.audit.codes import basis_for
from column1.audit.problems import recheck
from tests.audit.decks import METRIC, SPIRAL, checked, column, kinds, said, shipped

OLD, NEW, BOTH = ["as-designed"], ["aci318-19"], ["as-designed", "aci318-19"]
FACES = {"RFACE": "Y", "NBS": 4}
ROUND = SPIRAL | {"TYPE": "T"}


def bars(size):
    return {"BSMIN": size, "BSMAX": size}


# The codes, the rule, a column, a change that just keeps the rule, and one that just breaks it.
LIMITS = [
    (BOTH, "minimum-steel", {}, {"CX": 25}, {"CX": 25.1}),
    (BOTH, "maximum-steel", bars(18), {"CX": 20.1}, {"CX": 19.9}),
    (BOTH, "bar-count", FACES, {}, {"NBS": 2}),
    (OLD, "bar-count", FACES, {"NBS": 6}, {"NBS": 5}),
    (NEW, "bar-count", FACES, {"NBS": 5}, {"NBS": 3}),
    (BOTH, "bar-count", SPIRAL, {"NBS": 6}, {"NBS": 4}),
    (NEW, "bar-count", SPIRAL, {"NBS": 7}, {"NBS": 5}),
    (OLD, "bar-count", ROUND, {"NBS": 6}, {"NBS": 4}),
    (NEW, "bar-count", ROUND, {"NBS": 4}, {"NBS": 3}),
    (OLD, "bar-count", METRIC | ROUND, {"NBS": 6}, {"NBS": 7}),
    (NEW, "bar-count", METRIC | ROUND, {"NBS": 5}, {"NBS": 3}),
    (NEW, "bar-count", METRIC | ROUND, {"NBS": 4}, {"NBS": 2}),
    (BOTH, "bar-spacing", FACES | bars(6) | {"NBS": 16}, {"CX": 20.3}, {"CX": 20.2}),
    (BOTH, "bar-spacing", FACES | bars(10) | {"NBS": 12}, {"CX": 20.9}, {"CX": 20.8}),
    (BOTH, "bar-spacing", METRIC | FACES | {"NBS": 14}, {"CX": 520}, {"CX": 518}),
    (BOTH, "tie-size", {"DS": 3}, bars(10), bars(11)),
    (BOTH, "tie-size", bars(18), {"DS": 4}, {"DS": 3}),
    (BOTH, "tie-size", {}, {"DS": 11}, {"DS": 12}),
    (OLD, "tie-size", METRIC | {"DS": 6}, bars(20), bars(25)),
    (OLD, "tie-size", METRIC | bars(55), {"DS": 10}, {"DS": 6}),
    (NEW, "tie-size", METRIC | {"DS": 10}, bars(30), bars(35)),
    (NEW, "tie-size", METRIC | bars(15), {"DS": 10}, {"DS": 6}),
    (OLD, "spiral-size", SPIRAL, {"DS": 4}, {"DS": 3}),
    (NEW, "spiral-size", METRIC | SPIRAL, {"DS": 10}, {"DS": 6}),
]


@pytest.mark.parametrize(("codes", "name", "plain", "keeps", "breaks"), LIMITS)
def test_a_limit(codes, name, plain, keeps, breaks):
    for code in codes:
        kept, broken = (checked(code, "member", **plain | change) for change in (keeps, breaks))
        assert (kinds(kept).get(name, "met"), kinds(broken)[name]) == ("met", "breach")


def test_the_thinnest_spirals_that_are_allowed():
    assert kinds(checked("aci318-19", "member", **SPIRAL, DS=3))["spiral-size"] == "met"
    assert kinds(checked(**METRIC | SPIRAL, DS=6))["spiral-size"] == "met"


def spaced(code, spacing, scope="member", **changes):
    """The kinds of finding, had the printout given these ties or this pitch."""
    [problem] = column1.run(column(**changes)).problems
    [case] = problem.cases
    section = replace(case.section, lateral=replace(case.section.lateral, spacing=spacing))
    return kinds(recheck(problem, replace(case, section=section), basis_for(code, scope)))


@pytest.mark.parametrize("code", BOTH)
@pytest.mark.parametrize(
    ("changes", "most"),
    [({}, 16), (bars(10), 18), (bars(10) | {"SHAPE": "R", "CX": 17, "CY": 30}, 17)],
)
def test_the_spacing_of_ties(code, changes, most):
    found = [spaced(code, s, **changes)["tie-spacing"] for s in (0, 0.5, most, most + 0.05)]
    assert found == ["breach", "met", "met", "breach"]


@pytest.mark.parametrize("code", BOTH)
def test_the_spiral_ratio(code):
    least = 0.45 * (20**2 / 17**2 - 1) * 4000 / 60000
    pitch = math.pi * 0.5**2 * 16.5 / 17**2 / least
    found = [spaced(code, pitch * s, **SPIRAL, DS=4)["spiral-ratio"] for s in (1, 1.005)]
    assert found == ["met", "doubt"]
    assert spaced(code, pitch * 1.005, "section", **SPIRAL, DS=4)["spiral-ratio"] == "doubt"


@pytest.mark.parametrize("code", BOTH)
@pytest.mark.parametrize(
    ("changes", "wire", "least", "most"),
    [({"DS": 4}, 0.5, 1, 3), (METRIC | {"DS": 15}, 16, 25, 75)],
)
def test_the_clear_pitch(code, changes, wire, least, most):
    clear = least * 0.99, least, most, most * 1.01
    found = [spaced(code, wire + gap, **SPIRAL | changes)["spiral-pitch"] for gap in clear]
    assert found == ["breach", "met", "met", "breach"]


def test_a_spiral_that_no_pitch_could_make_strong_enough_is_a_doubt():
    cases = [checked(**SPIRAL, DS=3, FPC=fc) for fc in (6400, 6500)]
    assert [kinds(case)["spiral-ratio"] for case in cases] == ["not-checked", "doubt"]
    assert [case.verdict for case in cases] == ["adequate", "not-checked"]
    assert "3.5 in or less" in said(checked(**SPIRAL, DS=4), "spiral-ratio")


@pytest.mark.parametrize(
    ("changes", "kind", "words"),
    [
        ({"CX": 18.7}, "met", "may go without"),
        ({"CX": 18.8}, "not-checked", "more than 6 in clear in the x-faces (6.03 in) and y-faces"),
        (METRIC | {"CX": 478}, "met", "may go without"),
        (METRIC | {"CX": 479}, "not-checked", "more than 150 mm clear"),
        ({"RFACE": "X"}, "not-checked", "Every second bar in the x-faces needs a tie."),
        ({"CX": 16, "NBS": 10, "NY": 2}, "not-checked", "Every second bar in the y-faces"),
        ({"RFACE": "Y", "DESIGN": "D"}, "met", "The printout asks"),
        ({"DESIGN": "D"}, "breach", "The printout leaves"),
        (FACES, None, ""),
    ],
)
def test_interior_ties(changes, kind, words):
    case = checked(**changes)
    assert (kinds(case).get("interior-ties"), words in said(case, "interior-ties")) == (kind, True)


def test_a_check_gives_no_spacing_and_a_design_does():
    assert kinds(checked())["tie-spacing"] == "not-checked"
    assert kinds(checked(DESIGN="D"))["tie-spacing"] == "met"
    assert kinds(checked(**SPIRAL, DESIGN="D"))["spiral-ratio"] == "met"


def test_bars_in_the_faces_of_a_circle_eat_its_cover():
    assert "cover" not in kinds(checked(**ROUND))
    assert kinds(checked(**FACES, SHAPE="C", DC=3))["cover"] == "breach"


@pytest.mark.parametrize(("width", "verdict"), [(9.8, "adequate"), (9.7, "inadequate")])
def test_bars_may_touch_but_not_overlap(width, verdict):
    light = {"PD": 10, "PL": 10, "MDXT": 1, "MLXT": 1, "LUX": 40}
    assert checked(**light, RFACE="Y", NBS=12, CX=width).verdict == verdict


@pytest.mark.parametrize("name", ["spiral-pitch", "tied-circle", "interior-ties"])
def test_a_breach_is_reported_with_its_clause_and_leaves_the_verdict(name):
    [problem] = shipped(name).problems
    [finding] = [found for found in problem.cases[0].findings if found.name == name]
    assert (finding.kind, finding.clause, problem.verdict) == ("breach", "Report 3.10", "adequate")
