"""The diff command: its report, its streams and its exit status."""

import io
import json
import os
import subprocess
import sys

import pytest

from tests.compare.printouts import SCANS, altered, deck, printed
from tests.helpers import ARCHIVE, CARDS, ROOT

FAULTS = ROOT / "tests" / "faults"
PAPER = ARCHIVE / "column1" / "example5.txt"


@pytest.fixture
def changed(tmp_path):
    path = tmp_path / "changed.txt"
    path.write_text(altered(altered(printed(5), "266.", "267."), "0.985", "0.965"))
    return path


def test_a_scan_matches_its_deck_and_notices_go_to_standard_error(command):
    status, out, err = command("diff", SCANS / "example4.txt", "--deck", deck(4), "--ocr")
    assert status == 0
    assert out.startswith("Same: ")
    assert "Compared 32 numbers." in out
    assert "2 clock lines, 2 page breaks." in out
    assert "Scan damage, not counted as differences: 4 joined or split lines" in out
    assert "[contour-accepts]" in err
    assert "contour" not in out


def test_the_report(command, changed):
    status, out, err = command("diff", PAPER, changed)
    assert (status, err) == (1, "")
    assert out.splitlines()[:10] == [
        "VERDICT CHANGED  problem 1 (RECT. TIED COLUMN CHECK): axial capacity ratio",
        "  archived  page 1, line 22  0.985",
        "  other     page 1, line 37  0.965  (-2.03%)",
        "",
        "problem 1 (RECT. TIED COLUMN CHECK): MUX",
        "  archived  page 1, line 14  266.",
        "  other     page 1, line 22  267.  (+0.376%)",
        "",
        f"Different: 2 differences between {PAPER} and {changed}, 1 of them in a verdict.",
        "Compared 22 numbers.",
    ]


def test_json(command, changed):
    status, out, _ = command("diff", PAPER, changed, "--json", "--last-digit", 1)
    found = json.loads(out)
    assert (status, found["format"], found["same"], found["ok"]) == (1, "column1-diff", False, True)
    assert (found["numbers_compared"], found["numbers_tolerated"]) == (22, 1)
    assert found["ignored"]["clock-lines"] == 2
    (ratio,) = found["differences"]
    assert (ratio["kind"], ratio["verdict"]) == ("number", True)
    assert (ratio["archived"]["value"], ratio["other"]["value"]) == ("0.985", "0.965")
    assert ratio["relative_change"] == pytest.approx(-0.02 / 0.985)


def test_colour_on_a_terminal_and_none_from_the_files(command, tmp_path, monkeypatch):
    path = tmp_path / "escape.txt"
    path.write_text(altered(printed(5), "RECT.", "\x1b[2JRECT."))
    assert "\x1b" not in command("diff", path, PAPER).out
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    out = command("diff", path, PAPER).out
    assert "\x1b[31m?[2JRECT\x1b[m" in out
    assert "\x1b[2J" not in out


@pytest.mark.parametrize("kind", ["fba133", "machine-control", "overprint"])
def test_a_printout_as_a_mainframe_left_it(command, kind):
    status, out, _ = command("diff", FAULTS / f"printout-{kind}.txt", "--deck", deck(5))
    assert status == 0
    assert "Compared 22 numbers." in out


def test_no_verdict_is_changed_where_no_number_was_compared(command, tmp_path):
    (letter := tmp_path / "letter.txt").write_text("Dear Sir,\n")
    status, out, _ = command("diff", letter, PAPER)
    assert status == 1
    assert "VERDICT" not in out
    assert "No number could be lined up" in out


def test_no_verdict_is_changed_in_a_file_that_is_no_printout(command, tmp_path):
    (results := tmp_path / "results.json").write_text(command("run", deck(5), "--json").out)
    status, out, _ = command("diff", results, PAPER)
    assert status == 1
    assert "VERDICT" not in out


def test_doubts_are_listed_apart_in_every_form(command, tmp_path):
    (path := tmp_path / "read.txt").write_text(
        altered(altered(printed(5), "400.", "4©0."), "266.", "267.")
    )
    arguments = "diff", path, "--deck", deck(5), "--ocr"
    status, out, _ = command(*arguments, "--html", tmp_path / "page.html")
    assert status == 1
    assert out.splitlines()[4:8] == [
        "DOUBTFUL  problem 1 (RECT. TIED COLUMN CHECK): PU",
        "  archived  page 1, line 21  4©0.",
        "  other     page 1, line 21  400.",
        "  Look at the paper: this looks misread.",
    ]
    assert "1 difference between" in out
    assert "Doubtful places" in (tmp_path / "page.html").read_text()
    found = json.loads(command(*arguments, "--json").out)
    assert [[each["doubt"] for each in found[key]] for key in ("differences", "doubts")] == [
        [None],
        ["unreadable"],
    ]
    assert command(*arguments, "--html", "-").out.startswith("<!DOCTYPE html>")


def test_standard_input(command, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(deck(5).read_bytes())))
    status, out, _ = command("diff", PAPER, "--deck", "-", "--arithmetic", "float64")
    assert status == 1
    assert "With --arithmetic ibm370 --edition as-run the deck matches." in out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([PAPER], "column1 recover"),
        ([PAPER, FAULTS / "wrong-deck-to-diff.dat"], "--deck"),
        ([deck(5), "--deck", deck(5)], "looks like a deck"),
        ([ARCHIVE / "rccolumn/problem-01.txt", PAPER], "printed by rccolumn"),
        ([PAPER, PAPER, "--html", PAPER], "also an input"),
        ([PAPER, PAPER, "--html", "-", "--json"], "standard output"),
        ([PAPER, "absent.txt"], "absent.txt: cannot read"),
        ([PAPER, "--deck", "absent.dat"], "absent.dat: cannot read"),
        ([os.devnull, os.devnull], "no words or numbers"),
        (["-", "-"], "only once"),
        ([PAPER, PAPER, "--strict"], "needs --deck"),
        ([PAPER, "--deck", PAPER], "error: "),
        ([PAPER, "--deck", CARDS / "column1/defects/endless-loop.dat"], "error: "),
    ],
)
def test_trouble(command, arguments, message):
    status, out, err = command("diff", *arguments)
    assert status == 2
    assert message in err
    assert "Same" not in out


def test_a_reader_that_has_left_does_not_make_the_status_same(changed):
    reading, writing = os.pipe()
    os.close(reading)
    line = [sys.executable, "-m", "column1", "diff", PAPER, changed]
    done = subprocess.run(line, stdout=writing, stderr=subprocess.PIPE, cwd=ROOT, check=False)
    os.close(writing)
    assert (done.returncode, done.stderr) == (1, b"")
