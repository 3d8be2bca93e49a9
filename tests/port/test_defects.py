"""Each defect has a deck that shows it, keeps its wrong answer, and is named in a notice."""

import pytest

import column1
from column1.port.added.defects import DEFECTS, QUIRKS
from tests.helpers import CARDS, CLOCK, ROOT, words

DECKS = CARDS / "column1/defects"

# What each deck prints. The figures were first found by a separate restoration of the listing.
PRINTED = {
    "below-balance": "IS 1.553 TIMES",
    "below-balance-design": "IS 1.408 TIMES",
    "contour-accepts": "ENTERED SECTION IS ADEQUATE",
    "contour-rejects": "ENTERED SECTION IS NOT ADEQUATE",
    "y-buckling": "IS 1.466 TIMES",
    "y-sway": "IS 1.416 TIMES",
    "weak-axis": "CX = 8.0 IN., CY = 30.0 IN.",
    "beta-d": "IS 1.563 TIMES",
    "creep": "IS 1.331 TIMES",
    "no-axial-cap": "IS 0.975 TIMES",
    "compression-steel": "IS 1.004 TIMES",
    "circle-as-square": "IS 1.032 TIMES",
    "spiral-any-shape": "IS 0.985 TIMES",
    "stale-steel": "IS 1.170 TIMES",
    "minimum-steel": "REINFORCEMENT RATIO = 0.002",
    "spiral-pitch": "#10 WITH 19. MM PITCH",
    "very-slender": "X-AXIS = 5.39",
    "csa-long-output": "TYPE = TIED DESIGN CODE = CSA A23.3-M77 TYPE = TIED DESIGN CODE",
    "csa-tie-25": "CX = 1400. MM",
    "many-bars": "IS 1.033 TIMES",
    "frozen-dimensions": "DESIGN CANNOT BE COMPLETED",
    "stale-cover": "IS 1.196 TIMES",
    "sticky-ties": "# 4 @",
    "second-design": "IS 3.299 TIMES",
    "oblong-square": "CX = 12.0 IN., CY = 24.0 IN.",
    "double-curvature": "SLENDERNESS EFFECT MUST BE CONSIDERED",
    "stale-ties": "IN Y-FACES ONLY TIES : # 3 @",
    "tension": "SELECTED THE AXIAL LOAD CAPACITY UNDER APPLIED MOMENT IS -4.055 TIMES",
}
NOT_PRINTED = {
    "tied-circle": "TIES : #",
    "interior-ties": "LATERAL TIES REQUIRED",
    "spiral-splices": "LAP SPLICES",
    "arcsine": "SPLICES",
    "curvature": "CURVATURE ABOUT X-AXIS",
    "y-buckling": "MAGNIFICATION",
    "after-an-error": "INVALID",
}


def run(name):
    try:
        return column1.run(DECKS / f"{name}.dat", clock=CLOCK)
    except column1.InputError as error:
        return error.result


def text(name):
    return " ".join(line for page in words(run(name).printout) for line in page)


@pytest.mark.parametrize("name", DEFECTS)
def test_the_deck_gives_its_notice_at_its_level(name):
    result, level = run(name), DEFECTS[name].level
    levels = {notice.level for notice in result.notices if notice.name == name}
    if DEFECTS[name] in QUIRKS:
        assert not levels
        assert name in result.problems[0].cases[0].defects
    else:
        assert level in levels


@pytest.mark.parametrize(("name", "expected"), PRINTED.items())
def test_the_printout_keeps_the_defect(name, expected):
    assert expected in text(name)


@pytest.mark.parametrize(("name", "omitted"), NOT_PRINTED.items())
def test_the_printout_keeps_the_omission(name, omitted):
    assert omitted not in text(name)


def test_every_deck_and_every_entry_of_the_manual_is_in_the_catalogue():
    decks = {path.stem for path in DECKS.glob("*.dat")}
    assert decks == {*DEFECTS, "below-balance-design"}
    rows = (ROOT / "docs/defects.md").read_text().splitlines()
    assert {row.split("`")[1] for row in rows if row.startswith("| `")} == set(DEFECTS)


@pytest.mark.parametrize(
    ("name", "places"),
    [
        ("below-balance-design", [("below-balance", 1, 1)]),
        ("beta-d", [("beta-d", 2, 1)]),
        ("stale-steel", [("stale-steel", 2, 2)]),
        ("contour-rejects", []),
        ("frozen-dimensions", []),
    ],
)
def test_only_the_load_case_that_is_touched_is_called_unsafe(name, places):
    unsafe = [notice for notice in run(name).notices if notice.level == "unsafe"]
    assert [(notice.name, notice.problem, notice.case) for notice in unsafe] == places


def test_an_unsafe_defect_is_only_a_warning_where_the_section_is_rejected():
    [notice] = run("beta-d").problems[0].notices
    assert (notice.level, notice.name) == ("warning", "below-balance")


@pytest.mark.parametrize(
    ("length_y", "reason"),
    [("240.", "buckles about y"), (" 90.", "minimum moment"), (" 40.", None)],
)
def test_the_weak_axis_notice_uses_the_length_about_y_if_the_card_has_one(length_y, reason):
    deck = (DECKS / "weak-axis.dat").read_text()
    deck = deck.replace("   0  0.000        0.", f"   1  1.000      {length_y}")
    messages = [n.message for n in column1.run(deck).notices if n.name == "weak-axis"]
    assert [reason in message for message in messages] == ([True] if reason else [])


def test_reading_a1_decides_whether_the_axial_ceiling_is_passed():
    listed = column1.run(DECKS / "no-axial-cap.dat", edition="as-listed")
    assert "0.870 TIMES" in listed.printout
    assert "no-axial-cap" not in {notice.name for notice in listed.notices}


def test_our_own_bytes_for_long_output(snapshot):
    snapshot(run("stale-ties").printout, "column1/long-output.txt")
