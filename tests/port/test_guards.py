"""A problem that cannot finish stops with its cause, and takes no other problem with it."""

from random import Random

import pytest

import column1
from column1.port.added import guards
from column1.port.added.defects import DEFECTS
from column1.verify.decks import deck, odd_deck, problems
from tests.helpers import CARDS, CLOCK

EXAMPLE = (CARDS / "column1/example3.dat").read_text()
GUARDS = [name for name, defect in DEFECTS.items() if defect.level == "error"]
GUARDS.remove("after-an-error")  # That one is bad input, which ends the deck.


def first_problem(name):
    return (CARDS / f"column1/defects/{name}.dat").read_text().splitlines(keepends=True)[:8]


@pytest.mark.parametrize("name", GUARDS)
def test_later_problems_still_run(name, command, tmp_path):
    path = tmp_path / "deck.dat"
    path.write_text("".join(first_problem(name)) + " 1\n" + EXAMPLE)
    status, out, err = command("run", path, "--clock", CLOCK)
    assert status == 2
    assert out == column1.run(EXAMPLE, clock=CLOCK).printout
    [error] = [line for line in err.splitlines() if line.startswith("error")]
    assert error.startswith(f"error: {path}, problem 1, load case 1: ")
    assert error.endswith(f"[{name}]")


def test_finished_load_cases_are_printed_and_later_ones_passed_over():
    text = (CARDS / "column1/example1.dat").read_text().replace("1880.   2160.", "   0.      0.")
    result = column1.run(text)
    [problem] = result.problems
    assert [case.verdict for case in problem.cases] == ["adequate", "stopped"]
    assert (result.ok, problem.finished, problem.cases[1].section) == (False, False, None)
    assert "0.986 TIMES" in result.printout
    assert "ADDITIONAL LOAD" not in result.printout


def test_a_runaway_does_not_become_the_next_problem_s_entered_size():
    loads = "F     900.      0.    100.      0.    100.      0.\nD\n"
    *column, _, _ = first_problem("endless-growth")
    after = column1.run("".join(first_problem("endless-growth")) + f" 5\nNEXT\n{loads} 6\n")
    alone = column1.run("".join(column) + f"{loads} 6\n")
    assert after.problems[1].cases[0].section == alone.problems[0].cases[0].section


@pytest.mark.parametrize("pattern", "XY")
def test_a_section_beyond_the_machine_s_precision(pattern):
    cards = first_problem("below-balance")
    cards[3:6] = ["R  9.E+6 9.E+6\n", f"{pattern}  0.0000   0   6   8   8\n", "U    1\n"]
    [notice] = [n for n in column1.run("".join(cards) + " 6\n").notices if n.level == "error"]
    assert notice.name == "endless-loop"
    assert "precision" in notice.message


FINE_STEPS = """FINE STEPS
A T  1 {long}
  4000. 60000. 60000.
S    0.0   0.0 0.00  0.0  0.5  0.5
B  0.0000   0   0   0   0  0 0 0
B    1  1.000      120.   1  1.000      120.
F    3000.      0.   2500.      0.   2500.      0.
D    2500.      0.   2500.      0.
 6
"""


def cases(text, **options):
    try:
        result = column1.run(text, arithmetic="float64", **options)
    except column1.InputError as error:
        result = error.result
    return [case for problem in result.problems for case in problem.cases]


@pytest.mark.parametrize(("long", "trace"), [(0, False), (1, False), (0, True)])
def test_a_long_search_ends_whatever_is_printed(long, trace):
    [case] = cases(FINE_STEPS.format(long=long), trace=trace)
    assert (case.verdict, case.section.cx, case.section.cy) == ("adequate", 47, 47)


def test_the_limit_on_work_falls_at_the_same_trial_whatever_is_printed(monkeypatch):
    monkeypatch.setattr(guards, "WORK_LIMIT", 900)
    runs = [(0, False), (1, False), (0, True)]
    stops = {
        (case.defects, case.trials)
        for long, trace in runs
        for case in cases(FINE_STEPS.format(long=long), trace=trace)
    }
    [(defects, _)] = stops
    assert defects == ("long-search",)


def test_a_search_that_is_called_endless_does_not_end_when_it_is_let_run(monkeypatch):
    texts = [deck([part]) for part in problems(60, seed=3)]
    texts += [odd_deck(Random(seed)) for seed in range(120)]
    texts += ["".join(first_problem(name)) + " 6\n" for name in ("endless-loop", "endless-growth")]
    endless = [t for t in texts if any("endless" in "".join(c.defects) for c in cases(t)[:1])]
    assert len(endless) >= 6
    monkeypatch.setattr(guards, "check_misfit", lambda run, fit: None)
    monkeypatch.setattr(guards, "WORK_LIMIT", 5000)
    assert {cases(text)[0].defects for text in endless} == {("long-search",)}


def test_a_density_that_overflows_names_its_card(command, tmp_path):
    cards = first_problem("below-balance")
    cards[2] = "  4000. 60000. 60000.  1.E30\n"
    path = tmp_path / "deck.dat"
    path.write_text(EXAMPLE.replace(" 6\n", " 1\n") + "".join(cards) + " 6\n")
    status, out, err = command("run", path, "--arithmetic", "float32")
    assert (status, "TIMES" in out) == (2, True)
    assert "card 12: material card, columns 22-28, WC" in err
