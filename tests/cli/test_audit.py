"""column1 audit."""

import json
import os
import subprocess
import sys

import pytest

from column1.audit.results import ratio_text
from tests.audit.decks import column
from tests.helpers import CARDS, ROOT

DECKS = CARDS / "column1"
UNSAFE = DECKS / "defects/below-balance-design.dat"


@pytest.mark.parametrize(("number", "status"), [(1, 1), (2, 0), (3, 0), (4, 0), (5, 1)])
def test_the_examples(number, status, command, snapshot):
    done = command("audit", DECKS / f"example{number}.dat")
    assert done.status == status
    snapshot(done.out, f"audit/example{number}.txt")


def test_json(command):
    done = command("audit", UNSAFE, "--json")
    document = json.loads(done.out)
    assert (done.status, document["format"], document["format_version"]) == (1, "column1-audit", 1)
    [problem] = document["problems"]
    [case] = problem["cases"]
    assert problem["heading"] == UNSAFE.read_text().splitlines()[0]
    assert (round(case["legacy_ratio"], 3), round(case["exact_ratio"], 3)) == (1.408, 0.137)
    assert case["verdict"] == "inadequate"
    assert "below-balance" in [finding["name"] for finding in case["findings"]]


def test_the_later_code_says_what_it_covers(command):
    assert "section strength only" in command("audit", UNSAFE, "--code", "aci318-19").out


def test_a_ratio_is_never_rounded_up_to_a_limit():
    assert [ratio_text(each) for each in (0.9699, 0.97, 0.9999)] == ["0.969", "0.970", "0.999"]


def test_a_stopped_problem_gives_2_and_the_others_are_still_audited(command):
    done = command("audit", DECKS / "defects/many-bars.dat", "--quiet")
    assert (done.status, "[many-bars]" in done.err) == (2, True)
    assert "1 not checked, 1 adequate" in done.out


def test_a_heading_cannot_drive_the_terminal(command, tmp_path):
    (tmp_path / "deck").write_text(column().replace("PLAIN", "A\x1b[2JB"))
    done = command("audit", tmp_path / "deck")
    assert "Problem 1: A" in done.out
    assert "\x1b" not in done.out + done.err


def test_html_is_written_beside_the_table_but_never_over_the_deck(command, tmp_path):
    deck, page = tmp_path / "deck.dat", tmp_path / "page.html"
    deck.write_text(column())
    assert "1 adequate" in command("audit", deck, "--html", page).out
    assert "<svg" in page.read_text()
    assert command("audit", deck, "--html", deck).status == 2
    assert deck.read_text() == column()


def test_a_missing_deck_leaves_an_earlier_report(command, tmp_path):
    page = tmp_path / "page.html"
    page.write_text("earlier")
    done = command("audit", tmp_path / "missing.dat", "--html", page)
    assert (done.status, done.out, page.read_text()) == (2, "", "earlier")
    assert "missing.dat" in done.err


def test_without_the_plot_extra_the_error_says_what_to_install(command, monkeypatch):
    monkeypatch.setitem(sys.modules, "jinja2", None)
    done = command("audit", UNSAFE, "--html", "never-written.html")
    assert (done.status, "[plot]" in done.err) == (2, True)


def test_a_closed_pipe_does_not_turn_inadequate_into_0():
    reader, writer = os.pipe()
    os.close(reader)
    arguments = [sys.executable, "-m", "column1", "audit", DECKS / "defects/stale-steel.dat"]
    done = subprocess.run(arguments, stdout=writer, stderr=writer, cwd=ROOT)
    os.close(writer)
    assert done.returncode == 1
