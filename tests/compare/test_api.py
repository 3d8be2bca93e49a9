"""`diff` with a deck: other arithmetics and editions, notices and bad requests."""

import gc
import io

import pytest

import column1
from column1 import InputError, UsageError
from column1.compare import diff
from column1.devices.text import Pipe, Source
from tests.compare.printouts import altered, deck, printed
from tests.helpers import CARDS, CLOCK

DEFECTS = CARDS / "column1" / "defects"


def matching(found):
    return {(tried.arithmetic, tried.edition) for tried in found.alternatives if tried.same}


def test_another_arithmetic_is_found_even_for_a_stream():
    cards = Source("pipe", Pipe(io.BytesIO(deck(3).read_bytes())))
    found = diff(printed(3, arithmetic="float64"), deck=cards)
    assert found.status == 1
    assert len(found.alternatives) == 5
    assert {arithmetic for arithmetic, _ in matching(found)} == {"float64"}
    assert "With --arithmetic float64 --edition as-run the deck matches." in str(found)


def test_another_edition_is_found():
    cards = CARDS / "lsection" / "defects" / "axial-load-lost.dat"
    listed = column1.run(cards, program="biax1", edition="as-listed").printout
    found = diff(listed, deck=cards, program="biax1")
    assert ("float32", "as-listed") in matching(found)
    assert {edition for _, edition in matching(found)} == {"as-listed"}


def test_nothing_else_is_tried_when_only_words_differ():
    found = diff(altered(printed(3), "SINGLE", "DOUBLE"), deck=deck(3))
    assert (found.same, found.alternatives) == (False, [])


def test_exact_needs_the_clock():
    assert diff(printed(2), deck=deck(2), exact=True, clock=CLOCK).same
    assert not diff(printed(2), deck=deck(2), exact=True, clock="1999-01-01").same


def test_notices_are_those_of_the_one_run():
    found = diff(printed(3), deck=deck(4))
    assert found.alternatives
    assert found.notices == column1.run(deck(4)).notices


def test_a_problem_that_cannot_finish_never_matches():
    endless = DEFECTS / "endless-loop.dat"
    with pytest.raises(InputError, match="printed nothing") as raised:
        diff(printed(1), deck=endless)
    assert "[endless-loop]" in raised.value.__notes__[0]
    first = deck(3).read_text().splitlines()[:-1]
    cards = "\n".join([*first, " 1", endless.read_text()])
    found = diff(column1.run(cards).printout, deck=cards)
    assert (found.differences, found.ok, found.same, found.status) == ([], False, False, 2)


def test_an_unreadable_deck_raises():
    with pytest.raises(InputError, match="card"):
        diff(printed(1), deck="TITLE\nC T X\n")


@pytest.mark.parametrize(
    ("request_", "message"),
    [
        ({}, "give another printout"),
        ({"other": "A\n", "deck": "A\n"}, "not both"),
        ({"other": "A\n", "exact": True, "ocr": True}, "--exact"),
        ({"other": "A\n", "exact": True, "last_digit": 1}, "--exact"),
        ({"other": "A\n", "last_digit": -1}, "whole number"),
        ({"other": "A\n", "last_digit": 0.5}, "whole number"),
        ({"other": "A\n", "arithmetic": "float32"}, "needs --deck"),
        ({"deck": "A\n", "program": "none"}, "no program"),
    ],
)
def test_bad_requests(request_, message):
    with pytest.raises(UsageError, match=message):
        diff("A\n", **request_)


def test_the_garbage_collector_is_left_running_even_after_an_error():
    with pytest.raises(column1.InputError):
        column1.diff("\n", "\n")
    assert gc.isenabled()
