"""column1 audit."""

import json
import os
import subprocess
import sys

import pytest

from column1.audit import audit
from column1.audit.results import ratio_text
from column1.documents import dumps
from column1.verify.decks import cards, deck, problems
from tests.audit.decks import COLUMN, column
from tests.helpers import ARCHIVE, CARDS, CLOCK, ROOT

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
    path, page = tmp_path / "deck.dat", tmp_path / "page.html"
    path.write_text(column())
    assert "1 adequate" in command("audit", path, "--html", page).out
    assert "<svg" in page.read_text()
    assert command("audit", path, "--html", path).status == 2
    assert path.read_text() == column()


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


def test_the_command_and_the_python_function_agree(command, tmp_path):
    inputs, page, sheet = [UNSAFE, DECKS / "schedule.csv"], tmp_path / "page", tmp_path / "sheet"
    options = "--code", "aci318-19", "--scope", "member", "--clock", CLOCK, "--checker", "C"
    done = command("audit", *inputs, *options, "--json", "--html", page, "--csv", sheet)
    result = audit(inputs, "aci318-19", scope="member", clock=CLOCK)
    assert done.out == dumps(result.to_dict())
    assert page.read_text(encoding="utf-8") == result.to_html(checker="C")
    assert sheet.read_bytes().decode() == result.to_csv()
    sources = [problem["source"] for problem in json.loads(done.out)["problems"]]
    assert list(dict.fromkeys(sources)) == list(map(str, inputs))


def test_a_bad_input_stops_no_other_and_jobs_change_nothing(command, tmp_path):
    inputs = DECKS / "example2.dat", tmp_path / "missing.dat", UNSAFE
    outputs = []
    for jobs in (1, 2):
        page = tmp_path / f"{jobs}.html"
        done = command("audit", *inputs, "--jobs", jobs, "--clock", CLOCK, "--html", page)
        outputs.append((done, page.read_bytes()))
    assert outputs[0] == outputs[1]
    assert done.status == 2
    assert f"== {UNSAFE} ==" in done.out
    assert f"Not checked: {inputs[1]}: cannot read" in " ".join(done.out.split())
    assert "1 inadequate, 1 not checked, 1 adequate" in " ".join(done.out.split())


def test_unread_cards_show_under_quiet_and_count_as_not_checked(command, tmp_path):
    (tmp_path / "deck").write_text(column() + UNSAFE.read_text())
    done = command("audit", tmp_path / "deck", "--quiet")
    assert (done.status, "[unread-cards]" in done.err) == (0, True)
    assert "1 not checked, 1 adequate" in done.out
    done = command("audit", tmp_path / "deck", "--json", "--fail-on", "not-checked")
    assert (done.status, json.loads(done.out)["summary"]["not_checked"]) == (1, 1)


@pytest.mark.parametrize(
    ("changes", "statuses"), [({}, (0, 0)), ({"LUX": 0}, (0, 1)), ({"PD": 1500}, (1, 1))]
)
def test_fail_on(changes, statuses, command, tmp_path):
    (tmp_path / "deck").write_text(column(**changes))
    levels = "inadequate", "not-checked"
    assert (
        tuple(command("audit", tmp_path / "deck", "--fail-on", x).status for x in levels)
        == statuses
    )


def test_an_absurd_problem_is_not_checked_and_the_others_are(command, tmp_path):
    absurd = column().splitlines(keepends=True)[:-1]
    absurd[3] = "R 1.E30,20.,0.,0.,0.,0.,\n"
    (tmp_path / "deck").write_text(deck(["".join(absurd), cards(COLUMN)]))
    done = command("audit", tmp_path / "deck", "--json", "--html", tmp_path / "page")
    cases = [problem["cases"][0] for problem in json.loads(done.out)["problems"]]
    assert [case["verdict"] for case in cases] == ["not-checked", "adequate"]


def test_the_working_is_printed_only_if_asked_for(command):
    line = "Area of the concrete: A_g = C_x × C_y = 12 × 12 = 144 in²"
    assert line in command("audit", UNSAFE, "--working").out
    assert line not in command("audit", UNSAFE).out


def test_csv_on_standard_output_takes_the_place_of_the_table(command):
    assert command("audit", UNSAFE, "--csv", "-").out == audit(UNSAFE).to_csv()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--code", "csa-a23.3-19", "--scope", "member"], "could not be confirmed"),
        (["--csv", "-", "--json"], "cannot both"),
        (["--csv", UNSAFE], "also an input"),
        (["--engineer", "E"], "add --html"),
    ],
)
def test_bad_usage(arguments, words, command):
    done = command("audit", UNSAFE, *arguments)
    assert (done.status, done.out, words in done.err) == (2, "", True)


def test_a_later_code_shows_the_governing_loads_and_its_assumptions(command, tmp_path):
    (tmp_path / "deck").write_text(column(PL=0, MLXT=0))
    text = command("audit", tmp_path / "deck", "--code", "aci318-19", "--scope", "member").out
    assert text.split("Findings\n")[1].split()[3] == "1.4D"
    assert "unfactored again" in text.split("Assumed, wherever it applies:")[1]


def test_a_printout_shows_its_range_in_every_form(command, tmp_path):
    printout, page, sheet = ARCHIVE / "column1/example3.txt", tmp_path / "page", tmp_path / "sheet"
    [problem] = json.loads(command("audit", printout, "--json").out)["problems"]
    low, high = map(ratio_text, problem["cases"][0]["ratio_range"])
    done = command("audit", printout, "--html", page, "--csv", sheet)
    html = page.read_text(encoding="utf-8")
    assert problem["recovered"] and float(low) < 0.97 < float(high)
    assert f"{low} to {high}  not checked" in done.out
    assert f"not-checked,{low},{high}," in sheet.read_text(encoding="utf-8")
    assert f"{low} to {high}" in html and "worst deck" in html and "Input, as entered" not in html


def test_a_fact_settles_a_printout_and_is_not_applied_to_a_deck(command):
    inputs = ARCHIVE / "column1/example3.txt", DECKS / "example3.dat"
    done = command("audit", *inputs, "--dead-share", 0.4, "--fail-on", "not-checked")
    assert (done.status, done.err.count("[facts-unused]")) == (0, 1)


def test_without_the_scan_extra_the_other_inputs_are_still_audited(command, monkeypatch, tmp_path):
    (tmp_path / "scan.pdf").write_bytes(b"%PDF-1.4\n")
    monkeypatch.setitem(sys.modules, "pypdfium2", None)
    done = command("audit", tmp_path / "scan.pdf", UNSAFE)
    assert (done.status, "[scan]" in done.err, "1 inadequate" in done.out) == (2, True, True)


def test_a_plain_audit_does_not_load_numpy(tmp_path):
    """It would double the memory. The last stress block here can end just at a row of bars."""
    (tmp_path / "deck").write_text(deck(problems(1065)[-10:]))
    script = "import sys; from column1.cli import main; main(); sys.exit('numpy' in sys.modules)"
    arguments = "-c", script, "audit", tmp_path / "deck"
    done = subprocess.run([sys.executable, *arguments], cwd=ROOT, capture_output=True)
    assert (done.returncode, b"10 load cases" in done.stdout) == (0, True)
