"""Pages with a wrong number, fragments, and text that is not COLUMN1's."""

import pytest

import column1
from column1.recover import rebuild, recover
from tests.helpers import ARCHIVE
from tests.recover.pages import archived, changed, example, joined, long_output, printed

OTHER_PROGRAM = (ARCHIVE / "rccolumn/problem-01.txt").read_text()


@pytest.mark.parametrize(
    ("number", "right", "wrong", "quantity"),
    [
        (2, "27691.", "27891.", "concrete modulus"),
        (2, "30.", "80.", "FPC"),
        (2, "0.026", "0.028", "steel ratio"),
        (2, "700.", "760.", "CX"),
        (2, "0.974", "1.974", "capacity ratio"),
        (2, "8800.", "3800.", "PU"),
        (5, "0.865", "0.365", "capacity ratio"),
    ],
)
def test_a_wrong_number_is_named_and_left_as_it_is(number, right, wrong, quantity):
    page = changed(archived(number), f" {right}", f" {wrong}")
    found = recover(page)
    (problem,) = found.problems
    first = problem.suspects[0]
    assert (found.status, first.printed, first.expected) == (1, wrong, right)
    assert first.quantity.startswith(quantity)
    assert wrong in page.split("\n")[first.line - 1]
    assert problem.differences
    if quantity.isupper():
        assert f" {wrong}" in found.deck


@pytest.mark.parametrize(
    ("before", "right", "wrong"), [("LIVE LOAD =     ", "336.", "386."), ("IS  ", "1.053", "1.058")]
)
def test_a_wrong_number_on_a_long_page(before, right, wrong):
    found = recover(changed(printed(long_output(3)), before + right, before + wrong))
    assert (found.status, found.problems[0].suspects[0][3:]) == (1, (wrong, right))


def test_a_lost_verdict_is_a_difference():
    found = recover(changed(archived(5), "** SECTION IS NOT ADEQUATE FOR THIS LOADING **", ""))
    assert found.status == 1
    assert "NOT ADEQUATE" in str(found)


def test_an_odd_cover_is_a_warning():
    found = recover(printed(changed(example(5), "R   15.0  24.0", "R   15.0  24.0 0.00  3.4")))
    assert found.status == 0
    assert [notice.name for notice in found.notices] == ["odd-cover"]


def test_the_search_is_bounded_by_work(monkeypatch):
    monkeypatch.setattr(rebuild, "MOST_RUNS", 5)
    monkeypatch.setattr(rebuild, "MOST_RUNS_FOR_SUSPECTS", 5)
    (problem,) = recover(changed(archived(2), "0.974", "1.974")).problems
    assert not problem.reprinted
    assert problem.runs < 25


def pages():
    return printed(joined(example(1), example(2), example(4))).split("\f\n")


@pytest.mark.parametrize(
    ("text", "whole"),
    [
        pytest.param(lambda: "\f\n".join(pages()[1:]), 2, id="no first page"),
        pytest.param(lambda: "\f\n".join(pages()[:3] + pages()[4:]), 2, id="no middle page"),
        pytest.param(lambda: "\f\n".join(pages()[:4])[:-700], 2, id="cut short"),
        pytest.param(lambda: archived(2) + OTHER_PROGRAM + archived(5), 2, id="other between"),
        pytest.param(lambda: OTHER_PROGRAM + printed(example(2)), 1, id="other first"),
        pytest.param(lambda: ARCHIVE / "column1/example1-interactive.txt", 1, id="revisions"),
    ],
)
def test_the_whole_problems_beside_a_fragment_are_recovered(text, whole):
    found = recover(text())
    assert found.status == 2
    assert [notice.name for notice in found.notices] == ["fragment"]
    assert sum(problem.reprinted for problem in found.problems) == whole
    assert len(column1.run(found.deck).problems) == whole


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (OTHER_PROGRAM, "printed by rccolumn"),
        (example(1), "looks like a deck"),
        (archived(2)[:420], "fragment"),
        (changed(archived(2), "MUY = 0.", "MUY = @."), "proofread lines 12 to 14"),
    ],
    ids=["other program", "deck", "fragment", "unreadable"],
)
def test_a_file_with_no_whole_problem_is_refused(text, message):
    with pytest.raises(column1.InputError, match=message):
        recover(text)
