"""No change that makes a column no better turns it from clearly failing to adequate."""

from functools import cache
from random import Random

import pytest

from tests.audit import worse


@cache
def failing(basis):
    return list(worse.failing(basis, count=45, seed=worse.BASES.index(basis)))


@pytest.mark.parametrize("change", worse.CHANGES)
@pytest.mark.parametrize("basis", worse.BASES, ids="-".join)
def test_a_clear_failure_is_never_made_adequate(basis, change):
    random, verdicts = Random(1984), []
    for problem, inputs in failing(basis):
        for changed in change(inputs, random):
            verdicts.append(worse.audited(problem, changed, basis).verdict)
            assert verdicts[-1] != "adequate", (problem.heading, inputs, changed)
    assert verdicts.count("inadequate") > 30
