"""Loads, creep, sway and the readings that cast doubt, on each side of each limit."""

import math
from functools import partial

import pytest
from pytest import approx

from column1.audit.codes.common import axial_share
from tests.audit.decks import BIAXIAL, METRIC, NO_MOMENT, SHORT_Y, SPIRAL, checked, kinds, said

RADIUS = 20 / math.sqrt(12)
STIFFNESS = 0.2 * 33 * 145**1.5 * math.sqrt(4000) * 20**4 / 12 + 29e6 * 6 * math.pi / 4 * 7.625**2
SINGLE, DOUBLE = {"MDXB": 100, "MLXB": 100}, {"MDXB": -100, "MLXB": -100}
SWAY = {"XBRACING": 0, "KX": 1.5, "SPU": 7000, "SPC": 100_000} | SHORT_Y

old = partial(checked, "as-designed", "member")
new = partial(checked, "aci318-19", "member")


def euler(length, beta_d):
    return math.pi**2 * STIFFNESS / (1 + beta_d) / length**2 / 1000


def edge(audit, field, low, high, test):
    """The two cases either side of where `test` turns true, as a field rises in whole steps."""
    assert (test(audit(**{field: low})), test(audit(**{field: high}))) == (False, True)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if test(audit(**{field: middle})) else (middle, high)
    return audit(**{field: low}), audit(**{field: high})


@pytest.mark.parametrize(
    ("audit", "limit"), [(old, 0.97), (new, 1), (partial(checked, "csa-a23.3-19"), 1)]
)
def test_the_least_adequate_ratio(audit, limit):
    passes, fails = edge(audit, "MLXT", 100, 900, lambda case: case.verdict != "adequate")
    assert limit + 0.003 > passes.exact_ratio >= limit > fails.exact_ratio
    assert (passes.within_tolerance, fails.verdict) == (limit < 1, "inadequate")
    assert not audit().within_tolerance


@pytest.mark.parametrize(
    ("audit", "changes", "combination", "pu"),
    [
        (old, {"FACT": "U"}, "1.4D + 1.7L", 930),
        (old, {"FACT": "U", "MLXT": -100, "MDXT": 300}, "1.4D", 420),
        (old, {"MLXT": -300, "MDXT": 300}, "1.4D", 300),
        (old, {"PL": -100, "MLXT": 0}, "1.4D", 300),
        (old, BIAXIAL | {"PL": 0, "MLXT": 0, "MDYB": 200, "MLYB": -200}, "1.4D", 300),
        (new, {"FACT": "U"}, "1.2D + 1.6L", 840),
        (new, {}, "1.2D + 1.6L", 300 * 1.2 / 1.4 + 300 * 1.6 / 1.7),
        (new, {"FACT": "U", "PL": 38, "MLXT": 13}, "1.2D + 1.6L", 420.8),
        (new, {"FACT": "U", "PL": 37, "MLXT": 12}, "1.4D", 420),
        (new, {"PL": 0, "MLXT": 0}, "1.4D", 300),
    ],
)
def test_the_governing_combination(audit, changes, combination, pu):
    case = audit(**changes)
    assert (case.combination, case.pu) == (combination, approx(pu))


def test_dead_load_alone_may_be_nothing_or_bending_but_not_tension():
    assert old(PD=0, MDXT=0).verdict == old(PD=0).verdict == "adequate"
    assert "under dead load alone" in said(old(PD=-1), "tension")
    assert "dead load alone (1.4D)" in said(old(PD=0, MDXT=300, MLXT=-300), "strength")


@pytest.mark.parametrize(
    ("audit", "changes", "limit"),
    [
        (old, SINGLE, 22),
        (old, {}, 34),
        (old, DOUBLE, 46),
        (old, NO_MOMENT, 22),
        (new, SINGLE, 22),
        (new, {}, 34),
        (new, {"MDXB": -25, "MLXB": -25}, 37),
        (new, DOUBLE, 40),
        (new, NO_MOMENT, 22),
        (old, SWAY | {"KX": 1}, 22),
        (new, SWAY | {"KX": 1}, 22),
    ],
)
def test_where_a_column_turns_slender(audit, changes, limit):
    short, slender = (audit(**changes, LUX=round(limit * RADIUS + by, 1)).x for by in (-0.1, 0.1))
    assert (short.critical_load, short.magnifier) == (None, 1)
    assert (slender.critical_load > 0, slender.slenderness_limit) == (True, approx(limit))


def test_a_column_exactly_at_the_limit_is_slender():
    assert old(**SPIRAL | SINGLE, LUX=110).x.magnifier > 1


@pytest.mark.parametrize(
    ("changes", "beta_d"),
    [
        ({"MDXT": 30, "MLXT": 170}, 0.15),
        ({"MDXT": 0, "MLXT": 200, "MDXB": -50}, 0.25),
        ({"MDXT": 0, "MLXT": 0}, 0.5),
        ({"MDXT": 0, "MLXT": 59}, 0.5),
        ({"MDXT": 0, "MLXT": 120}, 0.25),
        ({"MDXT": 45, "MLXT": 5}, 0.75),
        ({"MDXT": 90, "MLXT": -10}, 1),
        ({"MDXT": 0, "MLXT": 200, "LUX": 368}, 0.15),
        ({"MDXT": 0, "MLXT": 200, "LUX": 369}, 0.5),  # where the axial load's creep buckles it
    ],
)
def test_the_sustained_share(changes, beta_d):
    check = old(**{"LUX": 300} | changes).x
    assert check.beta_d == approx(beta_d)
    assert check.critical_load == approx(0.7 * euler(check.effective_length, beta_d))


def test_todays_braced_magnifier():
    check = new(**SHORT_Y, FACT="U", PD=200, LUX=360, MDXB=-90, MLXB=-90).x
    critical = 0.75 * euler(360, 240 / 720)
    assert (check.beta_d, check.cm, check.critical_load) == approx((1 / 3, 0.24, critical))
    assert check.design_moment == approx(280 * 0.24 / (1 - 720 / critical))


@pytest.mark.parametrize(("audit", "phi", "pu"), [(old, 0.7, 930), (new, 0.75, 840)])
def test_where_a_column_and_a_storey_buckle(audit, phi, pu):
    length = math.sqrt(phi * euler(1, (1.4 if audit is old else 1.2) * 300 / pu) / pu)
    loads = NO_MOMENT | SHORT_Y | {"FACT": "U"}
    stands, falls = (audit(**loads, LUX=round(length + by, 1)) for by in (-0.1, 0.1))
    assert ("x-buckling" in kinds(stands), kinds(falls)["x-buckling"]) == (False, "failure")
    stands, falls = (audit(**SWAY | {"SPU": phi * 10_000 + by, "SPC": 10_000}) for by in (-1, 0))
    assert ("x-sway" in kinds(stands), kinds(falls)["x-sway"]) == (False, "failure")
    assert (falls.exact_ratio, "x-buckling" in kinds(falls)) == (0, False)


def test_a_spiral_raises_the_critical_load_only_as_designed():
    tied = SPIRAL | {"TYPE": "T", "LUX": 200, "DS": 4}
    for audit, rise in ((old, 0.75 / 0.7), (new, 1)):
        loads = [audit(**tied | {"TYPE": kind}).x.critical_load for kind in "TS"]
        assert loads[1] == approx(rise * loads[0])


def test_the_larger_magnifier_counts_as_designed_and_both_count_today():
    then, now = (audit(**SWAY | SINGLE, LUX=160).x for audit in (old, new))
    assert (then.sway_magnifier, now.sway_magnifier) == approx((1 / 0.9, 1 / (1 - 0.07 / 0.75)))
    assert then.braced_magnifier == approx(1 / (1 - 600 / (0.7 * euler(160, 0.5))))
    assert then.design_moment == approx(200 * then.braced_magnifier)
    assert now.design_moment == approx(now.end_moment * now.sway_magnifier * now.braced_magnifier)
    assert old(**SWAY | SINGLE | {"SPC": 50_000}, LUX=160).x.design_moment == approx(250)


def test_between_its_ends_a_column_passes_is_in_doubt_or_fails_whatever_k_is():
    sways = partial(old, **SWAY | SINGLE | {"KX": 1})
    passes, doubt = edge(sways, "LUX", 150, 400, lambda case: case.verdict != "adequate")
    assert passes.exact_ratio >= 0.97 > doubt.exact_ratio
    assert (doubt.verdict, kinds(doubt)["sway-member"]) == ("not-checked", "doubt")
    doubt, fails = edge(sways, "LUX", 400, 800, lambda case: case.verdict == "inadequate")
    assert kinds(doubt)["member-buckling"] == kinds(fails)["member-buckling"] == "doubt"
    assert "even with its ends fixed" in said(fails, "strength")
    halves = (old(**SHORT_Y | SINGLE, KX=0.5, LUX=c.inputs.x.length) for c in (doubt, fails))
    assert [case.exact_ratio >= 0.97 for case in halves] == [True, False]


def test_k_is_in_doubt_only_where_it_matters():
    braced, short = old(**SHORT_Y | SINGLE, LUX=330), old(**SWAY, MDXT=900)
    storey = old(**SWAY | SINGLE | {"SPC": 14_000}, LUX=135)
    for case in (braced, short, storey):
        assert case.verdict == "inadequate"
        assert all(finding.kind != "doubt" for finding in case.findings)
    assert "fixed" not in said(braced, "strength") + said(short, "strength")


def test_an_unstable_column_and_an_unstable_storey_are_told_apart():
    column, storey = old(**SWAY, LUX=800), old(**SWAY | {"SPC": 9000})
    assert ("x-buckling" in kinds(column), "x-sway" in kinds(column)) == (True, False)
    assert "carries 7000 kips, and its critical load, with phi, is 6300" in said(storey, "x-sway")
    assert "x-sway" not in kinds(old(**SWAY | {"XBRACING": 1}, LUX=400))


def test_without_the_storeys_loads_the_sway_is_left_out():
    case = old(YBRACING=0, KY=1.5, LUY=100, MDYT=90)
    assert (case.verdict, case.capacity.my) == ("not-checked", 90)


def test_today_the_least_moments_are_never_taken_together():
    slender = NO_MOMENT | BIAXIAL | {"LUX": 130, "LUY": 130, "PD": 880, "PL": 0}
    assert new(**slender).verdict == "adequate"
    together = new(**slender | {"MDXT": 88, "MDXB": 88, "MDYT": 88, "MDYB": 88})
    assert together.verdict == "inadequate"


def test_the_sustained_share_is_at_most_all():
    assert [axial_share(dead, 200) for dead in (-1, 100, 300)] == [0, 0.5, 1]


def test_the_storey_sheds_load_with_the_column():
    case = old(**SWAY | {"SPC": 20_000}, MDXT=300, MLXT=-300)
    assert (case.combination, case.x.magnifier) == ("1.4D", approx(1 / (1 - 3500 / 14_000)))
    lifted = old(**SWAY | {"SPC": 20_000}, PL=-100, MDXT=10, MLXT=0)
    assert (lifted.combination, lifted.x.magnifier) == ("1.4D", approx(2))


@pytest.mark.parametrize(
    ("sound", "doubtful"),
    [
        ({"SPU": 600}, {"SPU": 599}),
        ({"SPC": 0, "KX": 1}, {"SPC": 0}),
        ({"SPU": 0, "KX": 1}, {"SPU": 0}),
        ({"KX": 1, "SPC": 10_001}, {"KX": 1, "SPC": 10_000}),
    ],
)
def test_the_storeys_loads(sound, doubtful):
    assert old(**SWAY | sound).verdict == "adequate"
    case = old(**SWAY | doubtful)
    assert (case.verdict, kinds(case)["storey-loads"]) == ("not-checked", "doubt")


def test_a_magnifier_is_not_enough_above_a_slenderness_of_100():
    light = SHORT_Y | {"PD": 30, "PL": 30, "MDXT": 20, "MLXT": 20}
    assert [old(**light, LUX=length).verdict for length in (577, 578)] == [
        "adequate",
        "not-checked",
    ]
    assert new(**light, LUX=578).verdict == "adequate"


def test_today_slenderness_may_add_no_more_than_40_percent():
    slender = partial(new, **SHORT_Y | SINGLE | {"MDXT": 50, "MLXT": 50, "MDXB": 50, "MLXB": 50})
    passes, fails = edge(slender, "LUX", 150, 300, lambda case: case.verdict != "adequate")
    assert 1.39 < passes.x.magnifier <= 1.4 < fails.x.magnifier
    assert (fails.exact_ratio > 1, kinds(fails)["second-order-limit"]) == (True, "failure")


def test_the_least_moment_of_each_code():
    assert old(**METRIC | NO_MOMENT | {"CX": 240}).x.minimum_moment == approx(2600 * 0.025)
    assert old(**METRIC | NO_MOMENT | {"CX": 260}).x.minimum_moment == approx(2600 * 0.026)
    assert old(**METRIC | SPIRAL | {"CX": 480}).x.minimum_moment == approx(2600 * 0.025)
    assert old(**SPIRAL).x.minimum_moment == approx(60)
    assert old(SHAPE="R", CX=10, CY=30).y.minimum_moment == approx(600 * 0.9 / 12)
    short, slender = (new(**NO_MOMENT, FACT="U", LUX=length).x for length in (120, 130))
    assert (short.design_moment, slender.minimum_moment) == (0, approx(840 * 1.2 / 12))
    metric = new(**METRIC | NO_MOMENT | {"LUX": 4000})
    assert metric.x.minimum_moment == approx(metric.pu * 0.030)


def test_both_least_moments_at_once_are_only_a_doubt():
    both = partial(old, **METRIC | NO_MOMENT | BIAXIAL | {"LUY": 2500, "PL": 0})
    passes, doubt = edge(
        lambda PD: both(PD=PD), "PD", 3000, 4300, lambda c: c.verdict != "adequate"
    )
    assert (kinds(doubt)["both-eccentricities"], doubt.exact_ratio > 1) == ("doubt", True)
    assert "0.969" in said(doubt, "both-eccentricities")
    assert 0 in (passes.capacity.mx, passes.capacity.my)
    assert both(PD=4300, BENDING="U").verdict == "adequate"
    assert both(PD=4300, BENDING="U", MDYT=1).verdict == "not-checked"


def test_a_biaxial_deck_has_the_least_moment_beside_the_real_one():
    assert (old(**BIAXIAL).capacity.mx, old(**BIAXIAL).capacity.my) == (200, approx(60))
    assert (old().capacity.mx, old().capacity.my) == (200, 0)
    about_y = old(**BIAXIAL | NO_MOMENT, MDYT=200).capacity
    assert (about_y.mx, about_y.my) == (approx(60), 200)


def in_doubt(case):
    return case.verdict != "adequate"


def test_small_end_moments_cannot_save_a_slender_column():
    bare = partial(old, **SHORT_Y | NO_MOMENT)
    cases = edge(partial(bare, MLXT=59, MLXB=-59), "LUX", 200, 400, in_doubt)
    assert kinds(cases[1])["single-curvature"] == "doubt"
    assert [bare(LUX=c.inputs.x.length).exact_ratio >= 0.97 for c in cases] == [True, False]


def test_larger_ones_can_unless_it_would_clearly_fail_without_them():
    bare = partial(old, **SHORT_Y | NO_MOMENT)
    cases = edge(partial(bare, MLXT=61, MLXB=-61), "LUX", 200, 400, in_doubt)
    assert kinds(cases[1])["single-curvature"] == "doubt"
    assert [bare(LUX=c.inputs.x.length).exact_ratio >= 0.85 for c in cases] == [True, False]


@pytest.mark.parametrize("axis", "XY")
def test_a_live_moment_cannot_save_a_column_that_would_clearly_fail_without_it(axis):
    def cancelled(dead, live=None):
        moments = {f"MD{axis}B": dead, f"ML{axis}B": -100 if live is None else live}
        return old(**BIAXIAL | NO_MOMENT | moments, PD=400, PL=500)

    cases = edge(cancelled, "dead", 100, 260, in_doubt)
    assert "alone, the ratio would be 0.84" in said(cases[1], "live-moments")
    without = (cancelled(getattr(c.inputs, axis.lower()).dead_bottom, 0) for c in cases)
    assert [case.exact_ratio >= 0.85 for case in without] == [True, False]


def test_a_column_that_is_barely_short_is_tried_as_a_slender_one():
    heavy = SHORT_Y | {"PD": 750, "PL": 0, "MDXT": 180, "MLXT": 0, "MDXB": -180}
    limit = 46 * RADIUS
    found = [kinds(old(**heavy, LUX=round(limit * s, 1))) for s in (0.968, 0.972, 0.998)]
    assert "barely-short" in kinds(old(**heavy | {"KY": 1, "LUY": 130}, LUX=265))
    assert [each.get("barely-short") for each in found] == [None, "doubt", "doubt"]


@pytest.mark.parametrize(
    ("changes", "doubted"),
    [
        ({}, False),
        ({"YBRACING": 1}, False),
        ({"KX": 0}, True),
        ({"KY": 1}, True),
        ({"LUY": 100}, True),
        ({"MLYB": 1}, True),
        ({"BENDING": "B"}, True),
    ],
)
def test_a_length_that_should_have_been_given(changes, doubted):
    case = old(**changes)
    assert (in_doubt(case), "no-length" in kinds(case)) == (doubted, doubted)


@pytest.mark.parametrize(
    ("audit", "changes", "kind", "words"),
    [
        (old, {}, "not-checked", "would be short about y"),
        (old, {"LUX": 200, "KX": 0.75}, "not-checked", "(150 in), the column's y axis would not"),
        (old, {"LUX": 300, "MDXT": 30, "MLXT": 30, "CX": 19.5}, "not-checked", "would give 1."),
        (old, {"LUX": 215, "CX": 14}, "doubt", "an exact ratio of only"),
        (old, {"LUX": 240, "CX": 14}, "doubt", "would buckle about y"),
        (old, {"LUX": 300, "CX": 10, "PD": 20, "PL": 20}, "doubt", "kl/r of 104"),
        (old, {"XBRACING": 0, "CX": 15}, "doubt", "not shown to be stable"),
        (new, {"LUX": 200, "CX": 15, "MDXT": 50, "MLXT": 50}, "doubt", "above the code's limit"),
    ],
)
def test_the_y_axis_is_tried_held_as_x_is(audit, changes, kind, words):
    case = audit(**{"SHAPE": "R", "CY": 20, "MDXT": 70, "MLXT": 70} | changes)
    assert (kinds(case)["weak-axis"], words in said(case, "weak-axis")) == (kind, True)
    assert case.verdict == ("not-checked" if kind == "doubt" else "adequate")
