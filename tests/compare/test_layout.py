"""Pages, problems and carriage control; and files that hold nothing to compare."""

import re

import pytest

import column1
from column1 import InputError
from column1.compare import Ignored, Kind, diff
from tests.compare.printouts import EXAMPLES, RULE, altered, changes, deck, printed
from tests.helpers import ARCHIVE, CARDS

both_ways = pytest.mark.parametrize("ocr", [False, True])
COMPANIONS = [
    ("ibm1620", "ibm1620/test1.dat"),
    ("biaxial", "biaxial/ex2-biaxial.dat"),
    ("rccolumn", "rccolumn/problems-12-15.keys"),
]


def repaginated(text, length):
    """One problem, with a page break after every `length` lines."""
    title = text.partition("\n")[0].rpartition("PAGE")[0]
    first, *body = re.sub(r"\f\n.*PAGE.*\n", "", text).splitlines(keepends=True)
    for page, start in reversed(list(enumerate(range(length, len(body), length), 2))):
        body.insert(start, f"\f\n{title}PAGE {page:3}\n{RULE}\n\n")
    return first + "".join(body)


def job(titles):
    text = printed(3)
    return "\f\n".join(altered(text, "SLENDER BRACED", f"{title:14}") for title in titles)


@pytest.mark.parametrize("number", EXAMPLES)
def test_the_archive_matches_its_deck(number):
    found = diff(ARCHIVE / "column1" / f"example{number}.txt", deck=deck(number))
    assert found.same
    assert found.ignored[Ignored.CLOCK_LINES] == 2
    assert not found.damage


@both_ways
@pytest.mark.parametrize("length", [4, 7, 30])
def test_pages_may_break_anywhere(length, ocr):
    assert diff(repaginated(printed(4), length), printed(4), ocr=ocr).same


@both_ways
def test_a_difference_has_its_place_on_both_sides(ocr):
    other = altered(printed(1), "7900.", "7990.")
    (found,) = diff(ARCHIVE / "column1" / "example1.txt", other, ocr=ocr).differences
    assert found.archived == (1, 2, 43, "7900.", "PU = 7900. KN")
    assert found.other.page == 2
    assert "7990." in other.split("\n")[found.other.line - 1]
    assert (found.heading, found.quantity) == ("SHORT TIED COLUMN1 (BRACED)", "PU")


@both_ways
def test_the_words_of_every_heading_are_compared(ocr):
    text = printed(1)
    assert changes(diff(text, text.replace("SHORT", "SQUAT"), ocr=ocr)) == [("SHORT", "SQUAT")]
    second = "SQUAT".join(text.rsplit("SHORT", 1))
    (found,) = diff(text, second, ocr=ocr).differences
    assert (found.quantity, found.other.page, found.other.value) == ("heading", 2, "SQUAT")
    assert not diff(second, text, ocr=ocr).same
    assert diff(second, second, ocr=ocr).same


@both_ways
@pytest.mark.parametrize("title", ["", "X" * 60, "SEE PAGE 12", "NOT ADEQUATE?"])
def test_awkward_titles(title, ocr):
    text = printed(1).replace(f"{'SHORT TIED COLUMN1 (BRACED)':60}", f"{title:60}")
    assert diff(repaginated(text, 9), text, ocr=ocr).same
    found = diff(text, printed(1), ocr=ocr)
    assert {(each.quantity, each.verdict) for each in found.differences} == {("heading", False)}


@both_ways
def test_page_numbers_are_not_compared(ocr):
    text = job(["A", "A", "B"])
    numbers = iter(range(5, 9))
    assert diff(re.sub("PAGE 1", lambda _: f"PAGE {next(numbers)}", text), text, ocr=ocr).same


@both_ways
def test_a_problem_dropped_and_another_added(ocr):
    found = diff(job("ABCDE"), job("ACDXE"), ocr=ocr)
    assert [(each.kind, each.heading) for each in found.differences] == [
        (Kind.MISSING_PROBLEM, "B COLUMN (ACI)"),
        (Kind.EXTRA_PROBLEM, "X COLUMN (ACI)"),
    ]


@both_ways
def test_problems_with_one_title_are_paired_by_content(ocr):
    problems = [altered(printed(3), "560.", f"{load}.") for load in range(500, 560)]
    other = [altered(text, "3644149.", "3644147.") for text in problems]
    del other[20]
    found = diff("\f\n".join(problems), "\f\n".join(other), ocr=ocr)
    lost = [each for each in found.differences if each.kind is not Kind.NUMBER]
    assert [(each.kind, each.archived.problem) for each in lost] == [(Kind.MISSING_PROBLEM, 21)]
    assert len(found.differences) == 60


def test_a_lost_heading_does_not_lose_its_problem():
    text = job("ABC")
    found = diff(re.sub(r" B +COLUMN.*\n", "", text), text)
    assert changes(found) == [(None, "B COLUMN (ACI)")]


def test_a_dropped_row_among_rows_that_all_differ():
    rows = [f"{n}.25 {n * 7}.5" for n in range(100, 400)]
    other = [row.replace(".25", ".26") for row in rows if not row.startswith("250.")]
    found = diff("\n".join(rows), "\n".join(other), last_digit=1)
    assert changes(found) == [("250.25 1750.5", None)]


def test_joined_lines_need_ocr():
    assert not diff("PU = 1. KN\nMUX = 2.\n", "PU = 1. KN MUX = 2.\n").same


@both_ways
@pytest.mark.parametrize(("program", "cards"), [("column1", "column1/example4.dat"), *COMPANIONS])
def test_every_program_with_and_without_carriage_control(program, cards, ocr):
    raw = column1.run(CARDS / cards, program=program, asa=True).printout
    assert diff(raw, deck=CARDS / cards, program=program, ocr=ocr).same
    plain = column1.run(CARDS / cards, program=program).printout
    assert diff(plain, deck=CARDS / cards, program=program, asa=True, ocr=ocr).same
    last = list(re.finditer("[1-8]", plain))[-1]
    changed = f"{plain[: last.start()]}9{plain[last.end() :]}"
    assert [each.kind for each in diff(raw, changed, ocr=ocr).differences] == [Kind.NUMBER]


def test_problems_of_a_screen_transcript_are_counted():
    text = column1.run(CARDS / "rccolumn/problems-12-15.keys", program="rccolumn").printout
    found = diff(text, text.replace("RESULTS", "ANSWERS"))
    assert [each.archived.problem for each in found.differences] == [1, 2, 3, 4]


def test_every_control_code():
    raw = "1TITLE  PAGE 1\n0PU = 1.\n-MUX = 2.\n+MUY = 3.\n"
    assert diff(raw, "TITLE  PAGE 1\nPU = 1.\nMUX = 2.\nMUY = 3.\n").same


@pytest.mark.parametrize(
    ("one", "other"),
    [("-1503.090\n +12.491\n", "+1503.090\n +12.491\n"), ("1 2.5\n  3.5\n", "0 2.5\n  3.5\n")],
)
def test_a_sign_or_digit_in_column_one_is_not_control(one, other):
    assert not diff(one, other).same


@pytest.mark.parametrize(
    ("old", "new", "quantity"),
    [
        ("PU  =", "PU =", "PU = 7256. KN"),
        ("KN\n", "KN \n", "PU = 7256. KN"),
        ("0.986", " .986", "axial capacity ratio"),
        ("00:00:00", "00:00:01", "clock line"),
        ("PAGE 1", "PAGE 7", "heading"),
        ("TIES :\n\n", "TIES :\n", "blank line"),
        ("\f\n", "", "page break"),
        (RULE + "\n", "", RULE),
    ],
)
def test_exact_ignores_nothing(old, new, quantity):
    other = altered(printed(1), old, new)
    assert diff(printed(1), other).same
    assert [each.quantity for each in diff(printed(1), other, exact=True).differences] == [quantity]
    assert diff(other, other, exact=True).same


@pytest.mark.parametrize("rules", [{}, {"ocr": True}, {"exact": True}])
@pytest.mark.parametrize(
    "nothing", ["", " \n\n", "\f\n", RULE + "\n", "00:52:23 JAN 27, 1984\n", "PAGE 1\n", "| , |\n"]
)
def test_nothing_never_matches(nothing, rules):
    for pair in ((nothing, nothing), (nothing, printed(1)), (printed(1), nothing)):
        with pytest.raises(InputError, match="no words or numbers"):
            diff(*pair, **rules)


@both_ways
def test_unrelated_files_differ(ocr):
    assert not diff("Dear Sir,\n", "Yours faithfully\n", ocr=ocr)
    assert not diff(printed(1), printed(1) + "\f\n" + printed(1), ocr=ocr)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp037", "cp1252"])
def test_encodings(encoding):
    text = printed(1).replace("SHORT", "BÉTON")
    assert diff(text.replace("\n", "\r\n").encode(encoding), text).same
