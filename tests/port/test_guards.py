"""A problem that cannot finish stops with its cause, and takes no other problem with it."""

import pytest

import column1
from column1.port.added.defects import DEFECTS
from tests.helpers import CARDS, CLOCK

EXAMPLE = (CARDS / "column1/example3.dat").read_text()
GUARDS = [name for name, defect in DEFECTS.items() if defect.level == "error"]
GUARDS.remove("after-an-error")  # That one is bad input, which ends the deck.


def first_problem(name):
    return (CARDS / f"column1/defects/{name}.dat").read_text().splitlines(keepends=True)[:8]


@pytest.mark.parametrize("name", GUARDS)
def test_later_problems_still_run(name, command, tmp_path):
    deck = tmp_path / "deck.dat"
    deck.write_text("".join(first_problem(name)) + " 1\n" + EXAMPLE)
    status, out, err = command("run", deck, "--clock", CLOCK)
    assert status == 2
    assert out == column1.run(EXAMPLE, clock=CLOCK).printout
    [error] = [line for line in err.splitlines() if line.startswith("error")]
    assert error.startswith(f"error: {deck}, problem 1, load case 1: ")
    assert error.endswith(f"[{name}]")


def test_finished_load_cases_are_printed_and_later_ones_passed_over():
    deck = (CARDS / "column1/example1.dat").read_text().replace("1880.   2160.", "   0.      0.")
    result = column1.run(deck)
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
