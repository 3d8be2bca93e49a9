"""The audit's own quick solver, held to the general one."""

import math
from random import Random

import pytest
from pytest import approx

from column1.audit.ray import Ray
from column1.audit.sections import settle
from column1.audit.strength import Load, Strength
from column1.audit.units import units_of
from tests.audit import worse


def strengths():
    for number, problem in enumerate(worse.designs(45, 0)):
        case, code = problem.cases[0], worse.BASES[number % 4].section
        layout = settle(problem, case).layout
        yield Strength(layout, case.inputs.materials, units_of(problem.code), code)


def test_both_solvers_find_the_same_capacity():
    random, differ = Random(1984), 0
    for strength in strengths():
        loads = []
        for axial in (1, 1, 1, 1, 1, 1, 1, 1, 0, -1):
            arm, turn = 10 ** random.uniform(-1.3, 0.7), random.uniform(0, math.pi / 2)
            cos, sin = random.choice([(1, 0), (0, 1), *[(math.cos(turn), math.sin(turn))] * 2])
            loads.append((axial, arm * strength.layout.cy * cos, arm * strength.layout.cx * sin))
        exact = strength.section.load_factor(*zip(*loads, strict=True))
        for load, factor in zip(loads, exact, strict=True):
            found = Ray(strength.ultimate, load).crossing()
            assert found is None or found.reach == approx(factor, rel=1e-3)
            differ += found is None or found.reach != approx(factor)
    assert differ <= 4  # of about 450; with bars on the block's edge, each search is local


@pytest.mark.parametrize("load", [Load(100, 0, 0), Load(-100, 0, 0), Load(100, 0.001, 0.001)])
def test_a_load_at_an_end_of_the_surface(load):
    for strength in list(strengths())[:5]:
        unit = strength.units.moment_unit
        exact = strength.section.load_factor(1000 * load.pu, unit * load.mx, unit * load.my)
        assert strength.along(load).nominal_ratio == approx(exact)


def test_a_floor_under_a_ratio_is_one():
    strength, random = next(strengths()), Random(1)
    loads = [Load(*(random.uniform(1, 100) for _ in range(3))) for _ in range(30)]
    shares = [strength.at_least(load) / strength.along(load).ratio for load in loads]
    assert 0.8 < max(shares) <= 1
    strength.along(Load(0, 500, 500))
    assert strength.at_least(Load(-1, 0, 0)) == strength.at_least(Load(1, 400, 400)) == 0
