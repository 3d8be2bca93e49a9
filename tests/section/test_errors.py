"""What the solver refuses, and how it says so."""

from math import inf, nan

import pytest

from column1.errors import Column1Error
from column1.section import (
    Circle,
    ColdWorked,
    ElasticPlastic,
    MultiLinear,
    Parabola,
    Polygon,
    Section,
    StressBlock,
)
from tests.section.samples import ELL, MATERIALS, sample

CONCRETE, STEEL = MATERIALS["block"]
SQUARE = sample("square/block")


def with_bars(*bars, shape=ELL):
    return Section(shape, bars, CONCRETE, STEEL)


@pytest.mark.parametrize(
    ("request_", "message"),
    [
        (lambda: Polygon([(0, 0), (4, 4), (4, 0), (0, 5)]), "crosses itself"),
        (lambda: Polygon([(0, 0), (4, 0), (4, 4), (2, 0), (0, 4)]), "touches itself"),
        (lambda: Polygon([(0, 0), (1, 1), (2, 2)]), "has no width"),
        (lambda: Polygon([(0, 0), (4, 0), (4, 4)] * 2), "touches itself"),
        (lambda: Polygon([(0, 0), (4, 0), (4, 1e-12), (0, 4)]), "too close"),
        (lambda: Polygon([(0, 0), (1, 1), (0, 0)]), "three different vertices"),
        (lambda: Polygon([]), "three different vertices"),
        (lambda: Polygon([(0, 0), (1, nan), (2, 0)]), "must be finite"),
        (lambda: Polygon([(0, 0), (1,), (2, 0)]), "regular array"),
        (lambda: Circle(0), "diameter must be a positive number"),
        (lambda: Circle(10, centre=(1, inf)), "must be finite"),
        (lambda: ELL.cover(1, 1, -1), "must not be negative"),
        (lambda: ELL.contains(nan, 1), "must be finite"),
        (lambda: StressBlock(-4, 0.85), "fc must be a positive number"),
        (lambda: StressBlock("4", 0.85), "fc must be a positive number"),
        (lambda: StressBlock(4, 85), "beta1 cannot exceed 1"),
        (lambda: Parabola(20, peak_strain=0.004), "cannot exceed ultimate_strain"),
        (lambda: ElasticPlastic(60, nan), "es must be a positive number"),
        (lambda: ColdWorked(inf, 2e5), "fy must be a positive number"),
        (lambda: MultiLinear([]), "must start with a positive"),
        (lambda: MultiLinear([(0.002, 60), (0.003, 50)]), "never fall"),
        (lambda: with_bars((2, 2, 1), (12, 12, 1)), r"bar 2, at \(12, 12\), is not inside"),
        (lambda: with_bars((0, 2, 1)), "not inside"),
        (lambda: with_bars((7.5, 7.5, 1), shape=Circle(20)), "not inside"),
        (lambda: with_bars((2, 2, 0)), "positive area"),
        (lambda: with_bars((2, 2, 400)), "leaves no concrete"),
        (lambda: with_bars((2, 2)), r"list of \(x, y, area\)"),
        (lambda: with_bars(shape=ELL.vertices), "Polygon or a Circle"),
        (lambda: Section(ELL, [], STEEL, STEEL), "concrete must be"),
        (lambda: Section(ELL, [], CONCRETE, CONCRETE), "steel must be"),
        (lambda: with_bars().load_factor(1, 0, 0), "needs at least one bar"),
        (lambda: with_bars().balanced(0), "needs at least one bar"),
        (lambda: SQUARE.forces(0, -1), "depth must be zero or more"),
        (lambda: SQUARE.forces(0, nan), "depth must be zero or more"),
        (lambda: SQUARE.forces(inf, 1), "angle_deg must be finite"),
        (lambda: SQUARE.load_factor([1, 0], 0, 0), "load of zero"),
        (lambda: SQUARE.load_factor(1, [0, nan], 0), "mx must be finite"),
        (lambda: SQUARE.load_factor(1, 2j, 0), "mx must be real"),
        (lambda: SQUARE.load_factor(None, 1, 0), "p must be real"),
        (lambda: SQUARE.load_factor([1, 2], [1, 2, 3], 0), "do not match"),
        (lambda: SQUARE.contour(2000), "from -480 in tension to 1812.8 in compression"),
        (lambda: SQUARE.contour([1, 2]), "p must be one number"),
        (lambda: SQUARE.contour(0, points=2), "3 or more"),
        (lambda: SQUARE.diagram(0, points=3.5), "whole number"),
        (lambda: SQUARE.diagram_towards(0, 0), "moment of zero"),
    ],
)
def test_refusals(request_, message):
    with pytest.raises(Column1Error, match=message) as refusal:
        request_()
    assert isinstance(refusal.value, ValueError)


def test_nothing_can_be_left_half_changed():
    circle, steel = Circle(20), MultiLinear([(0.002, 60)])
    section = Section(circle, [(0, 5, 1), (0, -5, 1)], StressBlock(4, 0.85), steel)
    before = section.load_factor(100, 500, 0)
    for part, name in (section, "steel"), (section, "bars"), (circle, "area"), (steel, "points"):
        with pytest.raises(AttributeError, match="make a new"):
            setattr(part, name, None)
        with pytest.raises(AttributeError):
            delattr(part, name)
    assert (section.steel, section.load_factor(100, 500, 0)) == (steel, before)
