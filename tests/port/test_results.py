"""The typed results, their JSON and the trace."""

import json
from pathlib import Path

import pytest

import column1
from column1.arithmetic.ibm370 import system370
from tests.helpers import CARDS, CLOCK, ROOT


def test_a_tied_design():
    [problem] = column1.run(CARDS / "column1/example3.dat").problems
    [case] = problem.cases
    assert (problem.heading, problem.code) == ("SLENDER BRACED COLUMN (ACI)", "aci-318-77")
    assert (problem.units.force, problem.units.moment) == ("kips", "kip-ft")
    assert (case.inputs.dead_load, case.inputs.x.live_bottom, case.inputs.x.length) == (
        224,
        196,
        330,
    )
    assert (case.pu, round(case.mux), case.verdict) == (560, 327, "adequate")
    section, bars = case.section, case.section.bars
    assert (section.cx, section.cy, section.cover) == (20, 22, 1.5)
    assert (bars.count, bars.size, bars.per_x_face, bars.per_y_face) == (10, 10, 3, 2)
    assert (section.lateral.size, section.lateral.spacing, section.lateral.pitch) == (3, 18, None)
    assert (round(case.x.magnifier, 2), round(case.ratio, 3), case.y) == (1.41, 1.053, None)
    assert case.x.axial_capacity == pytest.approx(case.ratio * case.pu, rel=1e-5)
    assert "TANGENTIAL LAP SPLICES CAN BE USED" in case.comments
    assert type(case.ratio) is type(case.x.magnifier) is type(section.cx) is float


def test_a_spiral_and_a_rejected_check():
    lateral = column1.run(CARDS / "column1/example2.dat").problems[0].cases[0].section.lateral
    assert (lateral.size, lateral.spacing, round(lateral.pitch), lateral.spacers) == (
        10,
        None,
        50,
        3,
    )
    cases = column1.run(CARDS / "column1/example5.dat").problems[0].cases
    assert [(case.task, case.verdict) for case in cases] == [
        ("check", "adequate"),
        ("further-load", "not-adequate"),
    ]


def test_a_guess_that_bears_on_the_result_is_told_once_and_listed_for_each_problem():
    deck = (CARDS / "column1/example2.dat").read_text().replace("    30.", "    40.")
    result = column1.run(deck.replace("\n 6\n", "\n 1\n") + deck)
    assert ["A9" in {r.name for r in problem.readings} for problem in result.problems] == [True] * 2
    [notice] = [notice for notice in result.notices if notice.name == "doubtful-reading"]
    assert "A9" in notice.message


def test_the_json_of_format_version_1(command, snapshot, monkeypatch):
    monkeypatch.chdir(ROOT)
    deck = Path("cards/column1/example4.dat")
    status, out, _ = command("run", deck, "--json", "--clock", CLOCK)
    assert status == 0
    assert json.loads(out) == column1.run(deck, clock=CLOCK).to_dict()
    snapshot(out, "column1/example4.json")


def test_the_trace_shows_each_subroutine_and_trial(snapshot):
    result = column1.run(CARDS / "column1/example4.dat", trace=True)
    trials = [line for line in result.trace if line.startswith("    trial")]
    assert len(trials) == sum(case.trials for case in result.problems[0].cases)
    snapshot("\n".join(result.trace) + "\n", "column1/example4.trace")


def test_a_deck_may_be_a_path_a_string_or_bytes():
    path = CARDS / "column1/example2.dat"
    forms = path, str(path), path.read_text(), path.read_bytes()
    assert len({column1.run(form, clock=CLOCK).printout for form in forms}) == 1


def test_how_read_converts_can_be_switched():
    deck = (CARDS / "column1/defects/oblong-square.dat").read_text().replace("0.50", "0.80")
    deck = deck.replace("F     600.", "F     950.")
    first_trials = [
        next(
            line
            for line in column1.run(deck, arithmetic=machine, trace=True).trace
            if " x " in line
        )
        for machine in (system370(), system370(round_input=True))
    ]
    assert ["14 x 20" in first_trials[0], "16 x 20" in first_trials[1]] == [True, True]


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ({"program": "column2"}, "no program"),
        ({"arithmetic": "vax"}, "runs in ibm370 or"),
        ({"edition": "latest"}, "no edition"),
        ({"clock": "noon"}, "1984-01-27T00:52:23"),
        ({"iterations": 3}, "no number of iterations"),
        ({"program": "ibm1620", "iterations": 0}, "from 1"),
        ({"encoding": "zip"}, "not a known text encoding"),
    ],
)
def test_a_wrong_option(options, complaint):
    with pytest.raises(column1.UsageError, match=complaint):
        column1.run(CARDS / "column1/example1.dat", **options)


def test_results_compare_hash_and_show_by_their_fields():
    first, again, other = (
        column1.run(CARDS / f"column1/example{number}.dat").problems[0] for number in (2, 2, 3)
    )
    assert first == again != other
    assert first.cases[0] != first.cases[0].section
    assert len({first, again, other}) == 2
    assert repr(first.units).startswith("Units(length='mm', area='mm2', ")
