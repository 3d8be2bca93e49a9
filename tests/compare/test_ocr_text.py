"""--ocr: what it forgives, and what it never may."""

import re
import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from column1.compare import Damage, diff
from tests.compare.printouts import EXAMPLES, altered, changes, deck, printed, scan

examples = st.sampled_from(EXAMPLES)
CLOCK_OR_PAGE = re.compile(r"\d\d:\d\d:\d\d \w+ \d+, \d{4}|PAGE \d")
WORD = re.compile(r"(?<![\\a-z])[A-Za-z]+|\d[\d.]*")  # LaTeX's commands are not words


@pytest.mark.parametrize("number", EXAMPLES)
def test_the_scanned_figures_match_their_decks(number):
    found = diff(scan(number), deck=deck(number), ocr=True)
    assert (found.same, found.differences) == (True, [])
    assert found.damage[Damage.LINES]
    assert found.numbers_compared == diff(printed(number), printed(number)).numbers_compared


@settings(max_examples=80)
@given(examples, st.data())
def test_any_changed_digit_is_reported(number, data):
    text = scan(number)
    masked = CLOCK_OR_PAGE.sub(lambda found: " " * len(found[0]), text)
    at = data.draw(st.sampled_from([found.start() for found in re.finditer(r"\d", masked)]))
    digit = data.draw(st.sampled_from("0123456789".replace(text[at], "")))
    (found,) = diff(text[:at] + digit + text[at + 1 :], printed(number), ocr=True).differences
    assert found.archived.line == text.count("\n", 0, at) + 1
    assert digit in found.archived.value


@settings(max_examples=80)
@given(examples, st.data())
def test_any_dropped_word_is_reported(number, data):
    text = scan(number)
    masked = CLOCK_OR_PAGE.sub(lambda found: " " * len(found[0]), text)
    start, end = data.draw(st.sampled_from([found.span() for found in WORD.finditer(masked)]))
    assert not diff(text[:start] + text[end:], printed(number), ocr=True).same


@settings(max_examples=40)
@given(examples, st.integers(12, 200), st.sets(st.sampled_from("015")), st.booleans())
def test_damage_alone_is_no_difference_and_hides_none(number, width, misread, lower):
    def damaged(text):
        text = " ".join((text.lower() if lower else text).split())
        text = textwrap.fill(text, width, break_long_words=False, break_on_hyphens=False)
        return text.translate({ord(digit): "OlS"["015".index(digit)] for digit in misread}) + "\n"

    text = printed(number)
    assert diff(damaged(text), text, ocr=True).same
    wrong = altered(text, "STRENGTH   =", "STRENGTH   = -")
    found = diff(damaged(wrong), text, ocr=True)
    assert len(found.differences + found.doubts) == 1


@pytest.mark.parametrize(
    ("scanned", "clean", "damage"),
    [
        ("PU = 1.\nKN", "PU = 1. KN", Damage.LINES),
        ("PROJECT UNITSFOR", "PROJECT UNITS FOR", Damage.BLANKS),
        ("IS0.986", "IS 0.986", Damage.BLANKS),
        ("E = 4. 71", "E = 4.71", Damage.BLANKS),
        ("MUX = - 491.", "MUX = -491.", Damage.BLANKS),
        ("PU\t=\t1.", "PU = 1.", Damage.TABS),
        (r"$M_{UX} = 627. \text{ KN-M}$", "MUX = 627. KN-M", Damage.MARKUP),
        ("| PU | 1. |\n|---|---|", "PU 1.", Damage.MARKUP),
        ("```text\nP<sub>U</sub> &lt;RETURN&gt;\n```", "PU <RETURN>", Damage.MARKUP),
        ("**** NOT ADEQUATE ****", "** NOT ADEQUATE **", Damage.MARKUP),
        ("MUX = \u2212491.", "MUX = -491.", Damage.MARKUP),
        ("3 @ 18.0 IN SPACING", "# 3 @ 18.0 IN. SPACING", Damage.PUNCTUATION),
        ("8-25 BARS", "8- #25 BARS", Damage.PUNCTUATION),
        ("## PU 650 KN", "PU = 650. KN", Damage.PUNCTUATION),
        ("CAPACITY - 2154", "CAPACITY ------ 2154", Damage.PUNCTUATION),
        ("QUIT, .-. 1", "QUIT, ... 1", Damage.PUNCTUATION),
        ("X +29.302.", "X +29.302", Damage.PUNCTUATION),
        ("CX = 6SO. MM", "CX = 650. MM", Damage.LOOK_ALIKES),
        ("MUY = O. KN", "MUY = 0. KN", Damage.LOOK_ALIKES),
        ("X = O.5O", "X = .5", Damage.LOOK_ALIKES),
        ("#lO", "#10", Damage.LOOK_ALIKES),
        ("5ECT1ON I5 N0T", "SECTION IS NOT", Damage.LOOK_ALIKES),
        ("30. MPa", "30. MPA", Damage.CASE),
    ],
)
def test_each_kind_of_damage_is_counted(scanned, clean, damage):
    for pair in ((scanned, clean), (clean, scanned)):
        found = diff(*(text + "\n" for text in pair), ocr=True)
        assert found.same
        assert found.damage[damage]


@pytest.mark.parametrize(
    ("scanned", "clean"),
    [
        ("MUX = 491.", "MUX = -491."),
        ("MUX = - 491.", "MUX = 491."),
        ("MUX = -\n491.", "MUX = 491."),
        ("MUX = $-$491.", "MUX = 491."),
        ("MUX = -**491.**", "MUX = 491."),
        ("MUX = \u2013491.", "MUX = 491."),
        ("MUX = ~491.", "MUX = 491."),
        ("MUX = -SO. KN", "MUX = 50. KN"),
        ("VALUE, ...-.5", "VALUE, ... .5"),
        ("VALUE, .. - 5", "VALUE, ... 5"),
        ("LOAD -- 2220", "LOAD -- -2220"),
        ("IS 0986 TIMES", "IS 0.986 TIMES"),
        ("IS 0 986 TIMES", "IS 0.986 TIMES"),
        ("IS 0,986 TIMES", "IS 0.986 TIMES"),
        ("IS 9.86 TIMES", "IS 0.986 TIMES"),
        ("CX = 200 IN", "CX = 20.0 IN"),
        ("CX = l.S IN", "CX = 15 IN"),
        ("PHI.7", "PHI 7"),
        ("PHI = .S", "PHI = 5"),
        ("X 1_0", "X 10"),
        ("X 1,5", "X 15"),
        ("X 3O.", "X 3."),
        ("X 6SO.", "X 680."),
        ("X B.", "X 8."),
        (r"IS \text{NOT} ADEQUATE", "IS ADEQUATE"),
        ("IS <NOT> ADEQUATE", "IS ADEQUATE"),
        ("UNBRACED", "BRACED"),
        ("X-AXIS", "Y-AXIS"),
    ],
)
def test_what_is_never_forgiven(scanned, clean):
    for pair in ((scanned, clean), (clean, scanned)):
        assert not diff(*(text + "\n" for text in pair), ocr=True).same


def test_a_lost_not_is_a_changed_verdict():
    (found,) = diff(altered(scan(5), "NOT ", ""), printed(5), ocr=True).differences
    assert (found.verdict, found.archived.value, found.other.value) == (True, None, "NOT")


def test_a_wrong_digit_beside_a_look_alike():
    text = altered(scan(1), "6304.", "63O9.")
    assert changes(diff(text, printed(1), ocr=True)) == [("63O9.", "6304.")]
    assert diff(text, printed(1), ocr=True, last_digit=5).same


@pytest.mark.parametrize("seam", ["\n", " ", ""])
def test_several_scanned_problems(seam):
    scans = seam.join(scan(number).strip() for number in EXAMPLES)
    runs = "\f\n".join(printed(number) for number in EXAMPLES)
    assert diff(scans, runs, ocr=True).same
    (found,) = diff(altered(scans, "0.953", "0.958"), runs, ocr=True).differences
    assert (found.archived.problem, found.archived.page) == (4, 2)
