"""The decks that `verify` tries, takes apart and shrinks; and another arithmetic as candidate."""

import column1
from column1.devices.text import Source
from column1.verify import Fault, verify
from column1.verify.decks import deck, problems
from column1.verify.editing import put_together, take_apart
from column1.verify.features import DEFECTS, EXAMPLES, FEATURES, INVALID
from column1.verify.varied import varied_deck
from tests.helpers import CARDS, CLOCK


def printout(cards):
    return column1.run(cards, clock=CLOCK, strict=True).printout


def test_a_few_varied_decks_have_every_feature():
    found = verify(CARDS / "column1/example1.dat", count=25, arithmetic="ibm370")
    assert (found.same, found.decks) == (True, 26)
    assert set(FEATURES) - {score.feature for score in found.features} == {
        EXAMPLES,
        DEFECTS,
        INVALID,
    }


def test_a_deck_that_is_taken_apart_and_put_together_prints_the_same():
    decks = [varied_deck(number, 7) for number in range(12)]
    assert len(set(decks) | {varied_deck(0, 8)}) == 13
    for cards in decks:
        assert printout(put_together(take_apart(Source.of(cards)))) == printout(cards)


def test_an_arithmetic_is_traced_to_the_first_difference_and_to_the_one_that_matters():
    cards = CARDS / "column1/arithmetic-matters.dat"
    found = verify([CARDS / "column1/example5.dat", cards], arithmetic="float64")
    assert [failure.fault for failure in found.failures] == [Fault.PRINTOUT, Fault.DESIGN]
    first, large = found.smallest.divergence, found.smallest.beyond_rounding
    assert (first.subroutine, first.fortran) == ("MATPP1", "EC")
    assert (large.fortran in ("CX", "CY"), abs(large.ours - large.theirs)) == (True, 2)


def test_only_the_problem_that_cannot_finish_is_left_out():
    stopped = (CARDS / "column1/defects/zero-load.dat").read_text().removesuffix(" 6\n")
    first, second = problems(2)
    found = verify(deck([first, stopped, second]), arithmetic="ibm370")
    [notice] = found.notices
    assert (found.same, notice.name, notice.problem) == (True, "zero-load", 2)
    assert ("several problems", 1, 1) in found.features


def test_a_schedule_is_punched_first():
    assert verify(CARDS / "column1/schedule.csv", arithmetic="ibm370").same


def test_any_seed_gives_decks_that_can_be_punched():
    assert all(varied_deck(number, number % 3).endswith("\n 6\n") for number in range(600))
