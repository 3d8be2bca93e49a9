"""Decks that once got a wrong verdict, or a right one in silence. They are model-made."""

import pytest
from pytest import approx

import column1
from column1.audit import audit
from tests.audit.decks import kinds, said
from tests.audit.worse import BASES
from tests.helpers import FAULTS

DECKS = FAULTS / "audit"
IMPLAUSIBLE = {
    "length-in-metres": ("LUX", "metres for mm"),
    "psi-in-csa": ("FPC", "psi for MPa"),
    "fc-40000": ("FPC", "an extra zero"),
    "fy-120-ksi": ("FY", "a wrong digit or unit"),
    "k-half-unbraced": ("KX", "the least for an unbraced column"),
}
# The verdict, the exact ratio, and a finding with its kind.
RIGHT = {
    "sway-member": ("not-checked", 0.146, "sway-member", "doubt"),
    "sway-member-if-braced": ("inadequate", 0.146, "strength", "failure"),
    "creep-1kipft-live": ("inadequate", 0, "x-buckling", "failure"),
    "creep-none": ("inadequate", 0, "x-buckling", "failure"),
    "min-ecc-y": ("inadequate", 0.921, "strength", "failure"),
    "min-ecc-y-described": ("inadequate", 0.921, "weak-axis", "gap"),
    "dead-live-cancel": ("inadequate", 0.394, "strength", "failure"),
    "dead-alone": ("inadequate", 0.394, "strength", "failure"),
    "barsize-10M": ("inadequate", 0.924, "swapped-bars", "gap"),
    "spiral-3-becomes-4": ("adequate", 1.362, "spiral-size", "breach"),
    "ties-3-on-11": ("adequate", 1.764, "tie-size", "breach"),
    "nbs-mismatch": ("not-checked", 1.288, "bar-count-mismatch", "doubt"),
    "six-bars-a-face": ("adequate", 1.646, "interior-ties", "met"),
    "weak-axis-buckles": ("not-checked", 1.104, "weak-axis", "doubt"),
    "uniax-my": ("inadequate", 0.582, "strength", "failure"),
    "reciprocal-load-y-bars": ("inadequate", 0.918, "reciprocal-load", "gap"),
    "design-moment-round": ("inadequate", 0.901, "sway-limit", "gap"),
    "contour-but-strong": ("adequate", 65.782, "contour-accepts", "gap"),
}


def case_of(name):
    [case] = audit(DECKS / f"{name}.dat").cases
    return case


def notices_of(name, level, **options):
    notices = column1.run(DECKS / f"{name}.dat", **options).notices
    return {notice.name: notice for notice in notices if notice.level == level}


def test_every_deck_has_a_test():
    tested = {*RIGHT, *IMPLAUSIBLE, "two-decks", "audit-aborts"}
    assert {path.stem for path in DECKS.iterdir()} == tested


@pytest.mark.parametrize("name", RIGHT)
def test_the_verdict_and_its_reason(name):
    case, (verdict, ratio, finding, kind) = case_of(name), RIGHT[name]
    assert (case.verdict, case.exact_ratio) == (verdict, approx(ratio, abs=0.0006))
    assert kinds(case)[finding] == kind


@pytest.mark.parametrize(("code", "scope"), BASES)
def test_no_code_passes_a_column_that_is_in_doubt_or_far_too_weak(code, scope):
    weak = "sway-member", "creep-1kipft-live", "dead-live-cancel", "uniax-my", "weak-axis-buckles"
    for name in (*weak, "nbs-mismatch", *IMPLAUSIBLE):
        assert audit(DECKS / f"{name}.dat", code, scope=scope).cases[0].verdict != "adequate"


def test_what_the_results_rest_on():
    assert case_of("creep-1kipft-live").x.beta_d == approx(160 / 170)
    assert case_of("dead-live-cancel").combination == "1.4D"
    assert case_of("barsize-10M").section.bar_diameter == 11.3
    assert case_of("spiral-3-becomes-4").section.lateral_size == 3
    assert case_of("ties-3-on-11").section.lateral_size == 3
    assert "Every second bar in the y-faces" in said(case_of("six-bars-a-face"), "interior-ties")
    assert "NBS" in notices_of("nbs-mismatch", "warning")["bar-count-mismatch"].message


@pytest.mark.parametrize("name", IMPLAUSIBLE)
def test_an_implausible_value_is_named_with_its_slip_and_never_passes(name, command):
    field, slip = IMPLAUSIBLE[name]
    case = case_of(name)
    assert case.verdict == "not-checked"
    for verb in ("run", "explain", "audit"):
        _, *streams = command(verb, DECKS / f"{name}.dat")
        warnings = "".join(streams).splitlines()
        assert any(f" {field} (" in line and slip in line for line in warnings)
    assert slip in said(case, "implausible-value")


def test_unread_cards_and_an_absurd_problem_are_not_checked(command):
    done = command("audit", DECKS / "two-decks.dat", "--quiet")
    assert "unread-cards" in done.err
    assert "1 not checked" in done.out
    verdicts = [problem.verdict for problem in audit(DECKS / "audit-aborts.dat").problems]
    assert verdicts == ["inadequate", "not-checked", "inadequate"]


def test_a_doubt_fails_the_command_only_if_asked(command):
    deck = DECKS / "weak-axis-buckles.dat"
    assert command("audit", deck).status == 0
    assert command("audit", deck, "--fail-on", "not-checked").status == 1


@pytest.mark.parametrize(
    ("name", "notice"),
    [
        ("sway-member", "sway-member"),
        ("creep-1kipft-live", "creep"),
        ("min-ecc-y", "weak-axis"),
        ("barsize-10M", "swapped-bars"),
        ("nbs-mismatch", "doubtful-input"),
        ("length-in-metres", "doubtful-input"),
        ("uniax-my", "ignored-moment"),
    ],
)
def test_a_plain_run_says_that_it_is_unsafe(name, notice):
    assert notice in notices_of(name, "unsafe")


@pytest.mark.parametrize("name", ["reciprocal-load-y-bars", "design-moment-round"])
def test_the_audit_adds_an_unsafe_notice_to_the_run(name):
    notice = notices_of(name, "unsafe", audit=True)["audit-inadequate"]
    assert f"{RIGHT[name][1]}" in notice.message
    assert (notice.problem, notice.case) == (1, 1)


def test_the_audit_turns_a_needless_alarm_into_a_note():
    assert "contour-accepts" in notices_of("contour-but-strong", "unsafe")
    assert not notices_of("contour-but-strong", "unsafe", audit=True)
    assert (
        "65.78" in notices_of("contour-but-strong", "note", audit=True)["contour-accepts"].message
    )
