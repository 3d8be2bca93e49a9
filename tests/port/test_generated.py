"""Properties that hold for any deck: no hang, no traceback, no stray double, no shortcut seen."""

import json
import operator
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import column1
from column1.arithmetic.ibm370 import Short
from column1.port import search, shortcut
from column1.port.capac1 import rows_about_x
from column1.port.capac2 import rows_about_y
from column1.verify.decks import deck, odd_deck, problems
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


@pytest.mark.parametrize(("arithmetic", "count"), [("ibm370", 40), ("float64", 300)])
def test_the_shortcut_changes_no_result(arithmetic, count, monkeypatch):
    text = deck(problems(count, seed=7))
    verdicts, screen = [], shortcut.is_clearly_too_weak

    def counted(run):
        verdicts.append(screen(run))
        return verdicts[-1]

    monkeypatch.setattr(shortcut, "is_clearly_too_weak", counted)
    quick = run(text, arithmetic=arithmetic)
    assert sum(verdicts) > 10 * count
    monkeypatch.setattr(shortcut, "applies", lambda run: False)
    full = run(text, arithmetic=arithmetic)
    assert (quick.printout, quick.problems) == (full.printout, full.problems)


def test_the_shortcuts_bounds_hold_and_close_on_the_real_capacity(monkeypatch):
    """The shortcut has mechanics of its own, which must stay in step with CAPAC1 and CAPAC2."""
    closest, adequ2 = [], search.adequ2

    def compared(run):
        cx, cy = float(run.concrete.cx), float(run.concrete.cy)
        for axis, *rest in ((run.x, cy, cx, rows_about_x(run)), (run.y, cx, cy, rows_about_y(run))):
            if bounds := list(shortcut._bounds(run, axis, *rest)):
                closest.append(min(bounds) * float(run.rules.phi) / float(axis.axial_capacity))
        return adequ2(run)

    monkeypatch.setattr(shortcut, "applies", lambda run: False)
    monkeypatch.setattr(search, "adequ2", compared)
    run(deck(problems(80, seed=11)))
    assert min(closest) > 1 - 1e-5
    assert sum(ratio < 1 + 1e-5 for ratio in closest) > 0.9 * len(closest) > 1000


def test_no_plain_float_is_even_compared_with_a_machine_word(monkeypatch):
    """Arithmetic on mixed types always raises. Comparisons are left native for speed, so they
    are made to raise here."""

    def strict(compare):
        def method(self, other):
            if type(other) is float:
                raise TypeError(f"a Short was compared with the plain float {other}")
            return compare(float(self), float(other))

        return method

    for name in ("lt", "le", "gt", "ge"):
        monkeypatch.setattr(Short, f"__{name}__", strict(getattr(operator, name)), raising=False)
    with pytest.raises(TypeError, match="plain float"):
        max(Short.of(1), 0.1)
    decks = [path.read_text() for path in CARDS.glob("column1/example?.dat")]
    decks += [deck(problems(30)), *(odd_deck(Random(seed)) for seed in range(40))]
    cases = [case for text in decks for problem in run(text).problems for case in problem.cases]
    assert len(cases) > 100


def test_two_runs_share_nothing():
    stale = CARDS / "column1/defects/stale-ties.dat"
    before = run(CARDS / "column1/example5.dat").printout
    run(stale)
    assert run(CARDS / "column1/example5.dat").printout == before
