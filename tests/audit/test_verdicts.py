"""The exact ratios of the shipped decks, and the findings that explain them."""

import json
from random import Random

import pytest

import column1
from column1.audit import audit
from column1.documents import dumps
from column1.verify.decks import cards, odd_deck
from tests.audit.decks import COLUMN, checked, column, kinds, shipped
from tests.audit.worse import BASES


# These ratios were worked out separately, before the audit was written.
@pytest.mark.parametrize(
    ("name", "ratio", "verdict"),
    [
        ("example1", 0.989, "adequate"),
        ("example5", 0.981, "adequate"),
        ("below-balance", 0.195, "inadequate"),
        ("below-balance-design", 0.137, "inadequate"),
        ("contour-accepts", 0.124, "inadequate"),
        ("compression-steel", 0.805, "inadequate"),
    ],
)
def test_the_exact_ratio(name, ratio, verdict):
    case = shipped(name).cases[0]
    assert (case.exact_ratio, case.verdict) == (pytest.approx(ratio, rel=0.005), verdict)
    assert case.within_tolerance == (verdict == "adequate")


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("below-balance", "never sought below balance"),
        ("contour-accepts", "not by the capacities"),
        ("compression-steel", "assumed to yield"),
        ("circle-as-square", "4 of the 8 bars lie outside the concrete"),
        ("y-buckling", "buckles about y"),
        ("y-sway", "storey is unstable about y"),
        ("beta-d", "with its sign"),
        ("creep", "no end moments"),
        ("no-axial-cap", "2094 kips"),
        ("spiral-any-shape", "checked as a tied one"),
        ("stale-steel", "another section"),
    ],
)
def test_a_wrongly_accepted_column_is_inadequate_under_the_name_of_its_defect(name, words):
    case = shipped(name).cases[-1]
    assert case.wrongly_accepted
    assert any(words in finding.message for finding in case.findings if finding.name == name)


@pytest.mark.parametrize("name", ["weak-axis", "very-slender", "endless-loop"])
def test_a_case_that_the_deck_cannot_settle_is_not_checked(name):
    case = shipped(name).cases[0]
    assert (case.verdict, kinds(case)[name]) == ("not-checked", "doubt")


def test_a_column_in_tension_can_fail_but_cannot_pass():
    assert shipped("tension").cases[0].verdict == "inadequate"
    light = checked(PD=-10, PL=0, MDXT=1, MLXT=0)
    assert (light.verdict, kinds(light)["tension"], light.exact_ratio > 1) == (
        "not-checked",
        "doubt",
        True,
    )


def test_a_wrongly_rejected_column_is_adequate():
    [case] = shipped("contour-rejects").cases
    assert (case.legacy_verdict, case.verdict) == ("not-adequate", "adequate")
    assert kinds(case)["contour-rejects"] == "gap"


def test_the_last_trial_of_an_abandoned_design_is_not_audited():
    case = shipped("frozen-dimensions").cases[1]
    assert (case.section, case.exact_ratio, kinds(case)) == (None, None, {"refused": "doubt"})


@pytest.mark.parametrize(("option", "verdict"), [(5, "adequate"), (3, "not-checked")])
def test_a_further_load_in_a_later_problem_needs_the_section_to_be_unchanged(option, verdict):
    later = cards(COLUMN | {"DESIGN": "L", "NBS": 4, "NX": 2, "NY": 0}).splitlines(keepends=True)
    problem = "".join([later[0], *later[option + 1 :]])
    first, second = audit(f"{cards(COLUMN)} {option}\n{problem} 6\n").cases
    assert second.verdict == verdict
    assert second.exact_ratio == (first.exact_ratio if option == 5 else None)


def test_bars_that_overlap_cannot_be_adequate():
    case = checked(CX=10, NBS=16, BSMIN=18, BSMAX=18, NX=5, NY=3)
    assert (case.verdict, kinds(case)["bars-overlap"]) == ("inadequate", "failure")


def test_a_deck_cut_short_keeps_its_finished_problems():
    with pytest.raises(column1.InputError) as raised:
        audit(column().replace(" 6\n", " 1\nSECOND\nA T  1 0\n"))
    result = raised.value.result
    assert (result.ok, result.cases[0].verdict) == (False, "adequate")


@pytest.mark.parametrize("options", [{"code": "aci318-77"}, {"program": "biaxial"}])
def test_an_unknown_code_or_another_program_is_refused(options):
    with pytest.raises(column1.UsageError):
        audit(column(), **options)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(60))
def test_an_odd_deck_is_never_called_adequate_without_the_strength(seed):
    code, scope = BASES[seed % len(BASES)]
    try:
        result = audit(odd_deck(Random(seed)), code, scope=scope, arithmetic="float64")
    except column1.InputError as error:
        result = error.result
    assert result.to_csv().count("\r\n") > len(result.problems)
    for problem in json.loads(dumps(result.to_dict()), parse_constant=pytest.fail)["problems"]:
        for case in problem["cases"]:
            grave = {"failure", "doubt"} & {finding["kind"] for finding in case["findings"]}
            assert (case["verdict"] == "adequate") == (not grave)
            assert grave or case["exact_ratio"] >= 0.97
