"""Properties that hold for any deck: no hang, no traceback, nothing shared between runs."""

import json
from random import Random

from hypothesis import given, settings
from hypothesis import strategies as st

import column1
from column1.verify.decks import odd_deck
from tests.helpers import CARDS, CLOCK


def run(text, **options):
    try:
        return column1.run(text, clock=CLOCK, **options)
    except column1.InputError as error:
        return error.result


@settings(max_examples=150)
@given(st.integers(0, 2**32), st.sampled_from(["ibm370", "float32", "float64", "float64"]))
def test_any_deck_gives_results_or_a_clear_error(seed, arithmetic):
    result = run(odd_deck(Random(seed)), arithmetic=arithmetic)
    assert json.loads(json.dumps(result.to_dict(), allow_nan=False))["format_version"] == 1
    unfinished = not all(problem.finished for problem in result.problems) or not result.problems
    assert not (unfinished and result.ok)


def test_two_runs_share_nothing():
    stale = CARDS / "column1/defects/stale-ties.dat"
    before = run(CARDS / "column1/example5.dat").printout
    run(stale)
    assert run(CARDS / "column1/example5.dat").printout == before
