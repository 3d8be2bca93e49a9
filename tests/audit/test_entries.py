"""A check has what was entered, and entries that disagree are a doubt."""

import pytest

from column1.audit import audit
from column1.verify.decks import cards
from tests.audit.decks import COLUMN, METRIC, checked, kinds

OBLONG = {"SHAPE": "R", "CY": 25}


@pytest.mark.parametrize(
    ("name", "agrees", "disagrees"),
    [
        ("entered-size", {"CY": 20}, {"CY": 19}),
        ("entered-size", {"R": 1}, {"R": 0.8}),
        ("entered-size", {"R": 0.8, "DESIGN": "D"}, {"CY": 21, "DESIGN": "D"}),
        ("entered-size", OBLONG | {"R": 0.8}, OBLONG | {"R": 0.82}),
        ("entered-size", OBLONG | {"CY": 0, "R": 0.8}, OBLONG | {"CY": 0}),
        ("entered-size", OBLONG | {"CX": 0, "R": 0.8}, {"CX": 0}),
        ("bar-count-mismatch", {"NBS": 0}, {"NBS": 10}),
        ("bar-count-mismatch", {"NBS": 6, "RFACE": "Y"}, {"NBS": 6}),
        ("entered-bars", {"BSMAX": 0}, {"BSMIN": 0}),
        ("entered-bars", {"BSMAX": 9}, {"BSMAX": 7}),
        ("entered-bars", {"BSMIN": 11, "BSMAX": 11}, {"BSMIN": 12, "BSMAX": 14}),
        ("entered-bars", {"BSMIN": 0, "DESIGN": "D"}, {"BSMIN": 0}),
        ("implausible-value", {"KY": 1, "LUY": 36}, {"KY": 1, "LUY": 35}),
        ("implausible-value", {"KX": 0.8}, {"KX": 0.8, "XBRACING": 0}),
        ("implausible-value", {"WC": 150}, {"WC": 2400}),
        ("implausible-value", {"ES": 30e6}, {"ES": 290e6}),
        ("implausible-value", {"FSY": 40000}, {"FSY": 40}),
        ("implausible-value", {"DC": 0.75}, {"DC": 0.2}),
        ("implausible-value", OBLONG | {"CY": 100}, OBLONG | {"CY": 200}),
        ("doubtful-input", METRIC, METRIC | {"DC": 0.05}),
    ],
)
def test_a_doubt_about_the_cards(name, agrees, disagrees):
    sound, doubtful = checked(**agrees), checked(**disagrees)
    assert (sound.verdict, name in kinds(sound)) == ("adequate", False)
    assert (doubtful.verdict != "adequate", kinds(doubtful)[name]) == (True, "doubt")


def test_a_check_has_the_steel_that_was_entered_and_a_design_what_was_printed():
    small = {"BSMIN": 4, "BSMAX": 4}
    assert checked(**small).section.bar_diameter == 0.5
    assert checked(**small, DESIGN="D").section.bar_size == 5
    heavy = {"BSMIN": 11, "BSMAX": 11}
    sizes = [checked(**heavy, **more).section.lateral_size for more in ({"DS": 3}, {"DS": 0})]
    assert sizes == [3, 4]
    assert checked(**heavy, DS=3, DESIGN="D", PG=0.04).section.lateral_size == 4


def test_a_further_load_keeps_the_entered_steel_and_the_doubts_about_it():
    first = cards(COLUMN | {"NLC": 2, "BSMIN": 4, "BSMAX": 4, "NBS": 10})
    further = cards(COLUMN | {"DESIGN": "L"}).splitlines(keepends=True)[-2:]
    _, case = audit(f"{first}{''.join(further)} 6\n").cases
    assert (case.section.bar_size, kinds(case)["bar-count-mismatch"]) == (4, "doubt")


def test_a_check_may_keep_the_size_of_an_earlier_design():
    design = cards(COLUMN | {"CX": 0, "DESIGN": "D"})
    heading, *rest = cards(COLUMN).splitlines(keepends=True)
    designed, case = audit(f"{design} 3\n{heading}{''.join(rest[3:])} 6\n").cases
    assert (case.section.cx, case.verdict) == (designed.section.cx, "adequate")
