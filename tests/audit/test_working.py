"""Each line of the working comes to its own value, and the last is the ratio."""

import math
import re

import pytest
from pytest import approx

import column1
from column1.audit.problems import Auditor
from column1.audit.working import figure
from tests.audit import worse
from tests.audit.decks import BIAXIAL, NO_MOMENT, column


def evaluated(numbers):
    text = numbers.replace("×", "*").replace("^", "**").replace("²", "**2").replace("π", "pi")
    text = re.sub(r"√([\d.]+)", r"sqrt(\1)", text).replace("√", "sqrt")
    return eval(text, dict(vars(math)))


def problems():
    odd = (
        NO_MOMENT | {"LUX": 60},
        {"RFACE": "Y", "NBS": 5},
        {"PD": -10, "PL": 0},
        {"PD": 0, "MDXT": 300, "MLXT": -300},
        BIAXIAL | {"LUY": 600},
    )
    return [*worse.designs(45, 0), *(column1.run(column(**each)).problems[0] for each in odd)]


@pytest.mark.parametrize("basis", worse.BASES, ids="-".join)
def test_every_line_comes_to_its_value(basis):
    for problem in problems():
        [case], [plain] = (Auditor(basis).problem(problem, working=w).cases for w in (True, False))
        steps, bars = case.working.steps, case.working.bars
        assert (plain.working, plain.findings) == (None, case.findings)
        assert (steps[-1].symbol, steps[-1].value) == ("R", approx(case.exact_ratio))
        for step in steps:
            assert not step.numbers or evaluated(step.numbers) == approx(step.value, 0.01, 0.02), (
                step
            )
        assert all(" " in step.clause and step.clause[0].isupper() for step in steps if step.clause)
        ratios = [step.value for step in steps if step.symbol == "R_n"]
        assert bool(ratios) == bool(bars) == bool(case.capacity)
        assert all(ratio == approx(case.capacity.nominal_ratio, rel=1e-4) for ratio in ratios)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1234.5678, "1234.6"),
        (1234567, "1234600"),
        (29e6, "(2.9 × 10^7)"),
        (-0.5, "(-0.5)"),
        (0.000012345678, "0.000012346"),
        (1e-12, "0"),
    ],
)
def test_a_figure(value, text):
    assert figure(value) == text
