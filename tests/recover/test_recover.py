"""Decks are recovered from whole printouts, and say where each field comes from."""

import json

import pytest

import column1
from column1.port.common import layouts
from column1.recover import Choice, Facts, Origin, recover
from tests.helpers import ARCHIVE, CARDS, FAULTS, ROOT, words
from tests.recover.pages import (
    SWAY,
    archived,
    changed,
    example,
    field,
    joined,
    long_output,
    printed,
)


def reprints(deck):
    """Recover from what a deck prints, and hold the result to it without our own comparison."""
    page = printed(deck)
    found = recover(page)
    assert (found.status, printed(found.deck)) == (0, page)
    return found


@pytest.mark.parametrize("folder", ["archive", "scans"])
@pytest.mark.parametrize("number", range(1, 6))
def test_the_reports_printouts_are_reprinted(folder, number):
    found = recover(ROOT / f"golden/{folder}/column1/example{number}.txt")
    assert found.reprinted
    assert words(printed(found.deck)) == words(printed(example(number)))


def test_every_field_of_the_deck_is_labelled():
    (problem,) = recover(archived(1)).problems
    names = [each.name for card in layouts.COLUMN_CARDS for each in card.fields]
    names += [each.name for card in layouts.LOAD_CARDS for each in card.fields] * 3
    assert [label.field for label in problem.fields] == names
    assert field(problem, "FPC")[2:4] == (30, Origin.READ)
    assert field(problem, "PD", 2)[2:4] == (6304, Origin.ASSUMED)
    assert all(label.range for label in problem.fields if label.origin is Origin.INFERRED)


@pytest.mark.parametrize(
    ("number", "choice"), [(1, Choice.SEARCHED), (4, Choice.BARS_SEARCHED), (5, Choice.FIXED)]
)
def test_as_much_is_left_to_the_search_as_it_finds_again(number, choice):
    assert recover(archived(number)).problems[0].section is choice


def test_the_cover_and_the_storey_are_inferred_with_ranges_that_hold_the_truth():
    (problem,) = reprints(SWAY).problems
    cover, load, critical = (field(problem, name) for name in ("DC", "SPU", "SPC"))
    assert cover.origin is critical.origin is Origin.INFERRED
    assert cover.range[0] <= 2 <= cover.range[1] < 3
    assert critical.range[0] <= load.value * 30000 / 5000 <= critical.range[1]


def test_a_strength_gets_back_its_decimal_from_the_modulus():
    (problem,) = reprints(changed(example(2), "    30.", "   27.6")).problems
    assert field(problem, "FPC")[2:4] == (27.6, Origin.INFERRED)


def test_a_long_printout_gives_back_its_own_cards():
    deck = long_output(3)
    found = reprints(deck)
    assert found.deck == changed(deck, "0.000        0.", "0.000        0.      0.      0.")
    assert field(found.problems[0], "MLXB", 1)[2:4] == (196, Origin.READ)


def test_a_long_printout_gets_back_the_decimals_that_it_drops():
    deck = changed(long_output(3), "0.90  0.0", "0.90 1.75")
    (problem,) = reprints(changed(deck, "    224.", "   224.4")).problems
    assert field(problem, "DC")[2:4] == (1.75, Origin.INFERRED)


def test_problems_that_keep_earlier_cards():
    further = "F     400.      0.    200.\nL\n"
    for first in (long_output(3), example(3)):
        found = reprints(f"{first.removesuffix(' 6' + chr(10))} 5\nMORE LOAD\n{further} 6\n")
        assert "\n 5\nMORE LOAD\nF " in found.deck


def test_a_long_problem_shows_what_a_short_one_left_behind():
    """The short design must reject a trial, or the long one loses its first NEW TRIAL."""
    short = changed(example(3), "0.0000   0   0   9  18", "0.0600   0   0   7  18")
    fixed = long_output(5)
    assert "NEW TRIAL" in printed(joined(short, fixed))
    assert "NEW TRIAL" not in printed(fixed)
    reprints(joined(short, fixed))


@pytest.mark.parametrize(
    "name", ["ratio-at-its-edge", "few-loads-fit", "false-size", "false-cover"]
)
def test_a_page_that_few_decks_print_is_not_blamed(name):
    deck = (ROOT / f"tests/recover/decks/{name}.dat").read_text()
    assert reprints(deck).notices == []


@pytest.mark.parametrize(
    "name",
    ["second-design", "y-buckling", "y-sway", "tied-circle", "stale-ties", "contour-rejects"],
)
def test_the_pages_of_defects(name):
    reprints((CARDS / f"column1/defects/{name}.dat").read_text())


@pytest.mark.parametrize("name", ["fba133", "machine-control", "overprint"])
def test_printouts_from_old_media(name):
    assert recover(FAULTS / f"printout-{name}.txt").reprinted


def test_supplied_facts_go_into_the_deck():
    facts = Facts(dead_share=0.5, cover=2, k=1.5, end_ratio=-0.4, storey_share=1 / 6)
    (problem,) = recover(printed(SWAY), facts=facts).problems
    assert problem.reprinted
    for name, case, value in (("DC", None, 2), ("KX", None, 1.5), ("PD", 1, 221)):
        assert field(problem, name, case)[2:4] == (pytest.approx(value, abs=0.3), Origin.SUPPLIED)


def test_a_fact_that_the_page_contradicts_is_not_passed_over():
    found = recover(archived(1), facts=Facts(cover=90))
    assert found.status == 1
    assert [notice.name for notice in found.notices] == ["facts-contradicted"]


@pytest.mark.parametrize("facts", [Facts(dead_share=40), Facts(k=float("nan")), Facts(cover="2")])
def test_a_senseless_fact_is_refused(facts):
    with pytest.raises(column1.UsageError, match="must be from"):
        recover(archived(1), facts=facts)


def test_the_command_writes_the_deck_and_an_account(command, tmp_path):
    page, deck = ARCHIVE / "column1/example5.txt", tmp_path / "lost.dat"
    piped, filed = command("recover", page), command("recover", page, "-o", deck)
    assert (piped.status, piped.out, piped.err) == (0, deck.read_text(), filed.out)
    assert filed.out.startswith("Problem 1, RECT. TIED COLUMN CHECK: reprinted\n")
    assert command("diff", page, "--deck", deck).status == 0
    document = json.loads(command("recover", page, "--json").out)
    assert (document["format"], document["reprinted"]) == ("column1-recover", True)
    assert document["deck"] == piped.out
    assert document["problems"][0]["fields"][1]["origin"] == "read"


def test_the_command_never_writes_over_its_input_or_writes_nothing(command, tmp_path):
    page, deck = tmp_path / "page.txt", tmp_path / "kept.dat"
    page.write_text("NO COLUMN HERE\n")
    deck.write_text("kept")
    assert [command("recover", page, "-o", name).status for name in (page, deck)] == [2, 2]
    assert (page.read_text(), deck.read_text()) == ("NO COLUMN HERE\n", "kept")
