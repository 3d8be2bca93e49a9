"""Seeded columns that clearly fail, and ways to change one that cannot make it sound."""

from dataclasses import replace
from functools import cache
from random import Random

import column1
from column1.audit.codes import basis_for
from column1.audit.problems import recheck
from column1.verify import decks
from tools.benchmark.notices import varied

BASES = [
    basis_for("as-designed"),
    basis_for("aci318-19", "section"),
    basis_for("aci318-19", "member"),
    basis_for("csa-a23.3-19"),
]
CLEARLY = 0.85
MOMENTS = ("dead_top", "live_top", "dead_bottom", "live_bottom")


@cache
def designs(count, seed):
    random = Random(seed)
    parts = [decks.cards(varied(random, f"DESIGN {n}")) for n in range(count)]
    problems = column1.run(decks.deck(parts), arithmetic="float64").problems
    return [problem for problem in problems if problem.cases[0].verdict == "adequate"]


def audited(problem, inputs, basis):
    return recheck(problem, replace(problem.cases[0], inputs=inputs), basis)


def failing(basis, count, seed):
    """Each design, lengthened or loaded a little at a time until it has just clearly failed."""
    random = Random(seed)
    for problem in designs(count, seed):
        inputs, change = problem.cases[0].inputs, random.choice([heavier, heavier, longer, bent])
        for _ in range(25):
            case = audited(problem, inputs, basis)
            if case.exact_ratio is not None and case.exact_ratio < CLEARLY:
                yield problem, inputs
                break
            inputs = change(inputs, 1.1)


def on_axes(inputs, change, names="xy"):
    return replace(inputs, **{name: change(getattr(inputs, name)) for name in names})


def scaled(values, factor, names):
    return replace(values, **{name: getattr(values, name) * factor for name in names})


def heavier(inputs, factor):
    return scaled(inputs, factor, ("dead_load", "live_load", "storey_load", "storey_critical_load"))


def longer(inputs, factor, names="xy"):
    return on_axes(inputs, lambda axis: scaled(axis, factor, ["length"]), names)


def bent(inputs, factor, names="xy"):
    return on_axes(inputs, lambda axis: scaled(axis, factor, MOMENTS), names)


def less_bracing(inputs, random):
    load = 1.7 * (inputs.dead_load + inputs.live_load)
    if not inputs.storey_load:
        inputs = replace(inputs, storey_load=10 * load, storey_critical_load=1000 * load)
    for name in "xy":
        if (axis := getattr(inputs, name)).braced:
            k = random.choice([axis.k, 1, 1.2, 2])
            yield replace(inputs, **{name: replace(axis, braced=False, k=max(k, axis.k))})


def more_length(inputs, random):
    for names in ("x", "y", "xy"):
        yield longer(inputs, random.uniform(1, 1.5), names)


def a_weaker_material(inputs, random):
    for name in ("fc", "fy", "density", "steel_modulus"):
        yield replace(inputs, materials=scaled(inputs.materials, random.uniform(0.7, 1), [name]))


def a_larger_moment(inputs, random):
    """More of the same at both ends, or more at the end that has most."""
    for name in "xy":
        yield bent(inputs, random.choice([1.1, 1.5, 3]), name)
        axis = getattr(inputs, name)
        dead, live = (1, 1) if inputs.factored else (1.4, 1.7)
        top = dead * axis.dead_top + live * axis.live_top
        bottom = dead * axis.dead_bottom + live * axis.live_bottom
        end, moment = ("top", top) if abs(top) >= abs(bottom) else ("bottom", bottom)
        for field in (f"dead_{end}", f"live_{end}"):
            more = random.choice([0.1, 0.5, 2]) * (moment or 0.05 * inputs.dead_load)
            if axis.dead_top * axis.live_top >= 0 <= axis.dead_bottom * axis.live_bottom:
                larger = replace(axis, **{field: getattr(axis, field) + more})
                yield replace(inputs, **{name: larger})


def a_trifling_load(inputs, random):
    trifle = 0.002 * (inputs.dead_load + inputs.live_load)

    def nudged(values, names, size):
        steps = {name: random.choice([-size, 0, size]) for name in names}
        return replace(values, **{name: getattr(values, name) + steps[name] for name in names})

    yield nudged(inputs, ("dead_load", "live_load"), trifle)
    for names in ("x", "y", "xy"):
        yield on_axes(inputs, lambda axis: nudged(axis, MOMENTS, trifle / 10), names)


def leaving_data_out(inputs, random):
    for field in ("storey_load", "storey_critical_load"):
        yield replace(inputs, **{field: 0.0})
    for name in "xy":
        for blank in ({"k": 0.0}, {"length": 0.0}, {"k": 0.0, "length": 0.0, "braced": False}):
            # A uniaxial deck that says nothing about y is taken to be held as it is about x.
            hides_more = name == "y" and inputs.y.k * inputs.y.length > inputs.x.k * inputs.x.length
            if not (len(blank) > 1 and inputs.bending == "uniaxial" and hides_more):
                yield on_axes(inputs, lambda axis, blank=blank: replace(axis, **blank), name)


CHANGES = [
    less_bracing,
    more_length,
    a_weaker_material,
    a_larger_moment,
    a_trifling_load,
    leaving_data_out,
]
