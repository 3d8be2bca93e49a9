"""The audit of a printout holds for every deck that prints it."""

import pytest

from column1.audit import Verdict, audit
from column1.recover import Facts, cards, recover
from tests.compare.test_scans import PDF, pages
from tests.helpers import CARDS, ROOT
from tests.recover.pages import SWAY, archived, changed, example, joined, long_output, printed
from tools.benchmark.recovering import measure

TWINS = [path.read_text() for path in sorted((CARDS / "column1/twins").glob("*.dat"))]


def agrees(deck, printout, **options):
    pairs = list(zip(audit(deck, **options).cases, audit(printout, **options).cases, strict=True))
    for true, ours in pairs:
        assert ours.verdict in (true.verdict, Verdict.NOT_CHECKED)
        assert ours.ratio_range[0] <= true.exact_ratio <= ours.ratio_range[1]
    return [ours for _, ours in pairs]


@pytest.mark.parametrize("folder", ["archive", "scans"])
@pytest.mark.parametrize("number", range(1, 6))
def test_the_reports_printouts_never_contradict_their_decks(folder, number):
    agrees(example(number), ROOT / f"golden/{folder}/column1/example{number}.txt")


@pytest.mark.parametrize(("code", "scope"), [("aci318-19", "member"), ("csa-a23.3-19", None)])
def test_under_later_codes(code, scope):
    for deck in (example(3), SWAY, TWINS[1]):
        agrees(deck, printed(deck), code=code, scope=scope)


def test_a_verdict_that_holds_across_the_range_is_given():
    verdicts = [case.verdict for case in audit(archived(1)).cases]
    assert verdicts == [Verdict.ADEQUATE, Verdict.NOT_CHECKED, Verdict.INADEQUATE]


def test_the_page_of_the_twins_asks_for_the_dead_load():
    (page,) = {printed(deck) for deck in TWINS}
    strong, weak = (audit(deck).cases[0].exact_ratio for deck in TWINS)
    assert weak < 0.2 < 1.2 < strong
    for deck in TWINS:
        (case,) = agrees(deck, page)
        assert (case.verdict, case.settled_by) == (Verdict.NOT_CHECKED, "dead-load")
        assert "the dead load" in case.findings[0].message


@pytest.mark.parametrize(
    ("page", "share", "verdict"),
    [(archived(3), 0.4, "adequate"), (printed(TWINS[0]), 0.6, "inadequate")],
    ids=["example 3", "twins"],
)
def test_the_dead_share_settles_it(page, share, verdict):
    assert audit(page).cases[0].settled_by == "dead-load"
    assert audit(page, facts=Facts(dead_share=share)).cases[0].verdict == verdict


def test_each_fact_narrows_the_range():
    page, given = printed(SWAY), {}
    widths = []
    for fact in ({}, {"dead_share": 0.54}, {"k": 1.5}, {"cover": 2}, {"end_ratio": -0.42}):
        given |= fact
        low, high = audit(page, facts=Facts(**given)).cases[0].ratio_range
        widths.append(high - low)
    assert widths == sorted(widths, reverse=True)
    assert widths[-1] < 0.03 < widths[0]


def test_a_long_page_leaves_open_only_its_rounding():
    (case,) = agrees(long_output(3), printed(long_output(3)))
    assert case.verdict is Verdict.ADEQUATE
    assert 0 < case.ratio_range[1] - case.ratio_range[0] < 0.02


def test_a_page_that_no_deck_reprints_is_not_checked():
    (case,) = audit(changed(archived(2), "27691.", "27891.")).cases
    assert (case.verdict, case.exact_ratio, case.legacy_ratio) == (Verdict.NOT_CHECKED, None, 0.974)
    assert "27691 and not 27891" in case.findings[0].message


def test_a_magnifier_that_shows_opposed_loads_is_a_doubt():
    deck = changed(SWAY, "U    0  1.500      180.", "U    1  1.000      330.")
    deck = changed(deck, "40.     30.    -20.    -10.", "60.    -30.     60.    -30.")
    (case,) = audit(printed(deck)).cases
    assert (case.verdict, case.settled_by) == (Verdict.NOT_CHECKED, "dead-load")


def test_a_refused_check_says_nothing_of_its_cover():
    deck = changed(changed(example(5), "0.0000   0   6   8", "0.0100   0   6   8"), "T  2", "T  1")
    deck = changed(deck, "F     460.      0.    300.      0.    300.      0.\nL\n", "")
    deck = changed(deck, "R   15.0  24.0", "R   15.0  24.0 0.00  3.0")
    assert "CANNOT BE COMPLETED" in printed(deck)
    agrees(deck, printed(deck))


CHECK = """\
A CHECK
A T  1 0
  5000. 40000. 60000.
{section}
{steel}
{stability}
F {loads}
C {y_moments}
 6
"""


def check(loads, length=108, y_moments=(), **changes):
    fields = {
        "section": "S   10.0",
        "steel": "B  0.0800   0   4   8   0  5 2 0",
        "stability": f"U    1  1.000{length:9}.   1  1.000      40.",
    }
    loads, y_moments = ("".join(f"{n:8.2f}" for n in each) for each in (loads, y_moments))
    return CHECK.format(**fields | changes, loads=loads, y_moments=y_moments)


@pytest.mark.parametrize(
    ("loads", "length"),
    [((275, 0, 0, 17, 0, -17), 82), ((275, 0, 0, 17, 0, 0), 82), ((244, 0, 2, 24, 2, 0), 92)],
    ids=["double curvature", "one end", "equal dead moments"],
)
def test_dead_load_alone_can_bend_a_column_that_its_live_moments_steady(loads, length):
    deck = check(loads, length)
    (true,), (ours,) = audit(deck).cases, agrees(deck, printed(deck))
    assert (true.combination, true.verdict) == ("1.4D", Verdict.INADEQUATE)
    assert ours.ratio_range[1] > 0.97


def test_pure_bending_can_be_weakest_at_a_middling_cover():
    steel = "B  0.0800   0   8   6   0  0 3 1"
    deck = check((0, 398, 67, 0, 96, 0), 228, section="R   16.0  22.0", steel=steel)
    deck = changed(deck, "5000. 40000.", "6000. 50000.")
    (true,), (ours,) = audit(deck).cases, agrees(deck, printed(deck))
    assert ours.ratio_range[0] <= true.exact_ratio == pytest.approx(1.352, abs=0.001)


def test_covers_are_tried_when_the_deck_is_found_with_other_ties(monkeypatch):
    monkeypatch.setattr(cards, "_punch_once", cards._punch_once.__wrapped__)  # with no memory
    deck = check(
        (351, 0, 0, -23, 0, 48),
        y_moments=(0, 95),
        section="C   18.0   0.0 0.00  1.0",
        steel="C  0.0800   0   6   8",
        stability="B    1  0.750      186.   1  1.000      192.",
    )
    assert " 8   8  5" in recover(printed(deck)).deck
    agrees(deck, printed(deck))


@pytest.mark.parametrize(
    ("loads", "length"),
    [((0, 120, 31.6, 3.4), 40), ((175, 0, 2, 3, 2, 0), 65), ((175, 0, 2.51, 9, 2.49, 0), 80)],
    ids=["size", "equal ends", "nearly equal ends"],
)
def test_a_long_page_allows_for_the_rounding_of_its_dead_moments(loads, length):
    deck = check(loads, length).replace("A T  1 0", "A T  1 1")
    assert audit(deck).cases[0].combination == "1.4D"
    agrees(deck, printed(deck))


def test_a_long_page_allows_for_ends_whose_sums_are_equal():
    sway = "U    0  2.000       65.   1  1.000      40.   3000.  28000."
    deck = check((76.1, 238.2, 0, -7.5, -6.3, -1.2), stability=sway)
    agrees(deck, printed(deck.replace("A T  1 0", "A T  1 1")))


@pytest.mark.parametrize(
    ("loads", "length"), [((0, 201, 46, 13, 0, 39), 102), ((130, 0, -32, -21, -32, 0), 85)]
)
def test_later_load_factors_can_favour_a_mix_of_dead_and_live(loads, length):
    deck = check(loads, length)
    agrees(deck, printed(deck), code="aci318-19", scope="member")


@pytest.mark.parametrize("torn", [True, False], ids=["torn from its run", "filed behind another"])
def test_a_long_page_is_judged_without_the_problems_that_ran_before_it(torn):
    earlier = changed(long_output(3), "0.0000   0   0   9  18", "0.0600   0   0   7  18")
    before, deck = printed(earlier), long_output(5)
    page = printed(joined(earlier, deck)).removeprefix(before) if torn else before + printed(deck)
    found = recover(page)
    assert (found.status, [each.name for each in found.notices]) == (1, ["earlier-problem"])
    assert audit(page).cases[-1].verdict == audit(deck).cases[-1].verdict != Verdict.NOT_CHECKED
    altered = audit(page.replace("PG DESIGN", "PG CHOSEN")).cases[-1]
    assert altered.findings[0].name == "not-reprinted"


def test_the_shares_that_would_settle_it_are_those_that_do():
    finding = audit(archived(3)).cases[0].findings[0]
    assert finding.message.endswith("it is adequate at 0.1 to 0.6.")
    shares = (Facts(dead_share=share) for share in (0.1, 0.6, 0.7))
    cases = [audit(archived(3), facts=facts).cases[0] for facts in shares]
    assert [case.verdict for case in cases] == ["adequate", "adequate", "not-checked"]
    assert "The moments have the same dead share as the axial load." in cases[0].assumptions


def test_a_column_that_fails_only_with_unlike_dead_shares_is_not_adequate():
    deck = check((0, 100, 36, 0), length=40)
    (true,), (ours,) = audit(deck).cases, agrees(deck, printed(deck))
    assert (true.verdict, ours.verdict) == (Verdict.INADEQUATE, Verdict.NOT_CHECKED)
    assert "equally dead, it is adequate, whatever the share" in ours.findings[0].message


def test_an_unsure_scan_is_promised_no_verdict(monkeypatch):
    scanned = list(pages(printed(example(3)), ["4000."]))
    monkeypatch.setattr("column1.compare.printout.read_pages", lambda *_: scanned)
    unsure, request, *_ = audit(PDF).cases[0].findings
    assert (unsure.name, request.name) == ("unsure-reading", "dead-load")
    assert "adequate" not in request.message


@pytest.mark.parametrize("harsh", [False, True])
def test_a_sample_of_the_benchmark(harsh):
    tally = measure(15, seed=3, harsh=harsh)
    assert tally.total("reprinted") >= 14
    assert tally.total("inadequate") >= 3
    assert tally.total("wrongly adequate") == tally.total("wrongly inadequate") == 0
    assert tally.total("in range") == tally.total("ranged") > 15
    assert tally.total("undecided") < 0.5 * tally.total("decided")


@pytest.mark.parametrize(("unsure", "verdict"), [(["3000."], "not-checked"), ([], "adequate")])
def test_an_unsure_figure_keeps_a_scan_from_being_adequate(monkeypatch, unsure, verdict):
    scanned = list(pages(printed(example(2)), unsure))
    monkeypatch.setattr("column1.compare.printout.read_pages", lambda *_: scanned)
    (case,) = audit(PDF).cases
    assert case.verdict == verdict
    assert case.settled_by == (None if verdict == "adequate" else "unsure-reading")
