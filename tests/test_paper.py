"""The listing-paper PDF, as another library reads it."""

import pypdfium2
import pytest

import column1
from column1.paper import listing_pdf
from tests.helpers import CARDS, CLOCK


def struck(pdf):
    """For each sheet, every character with its line and column, found from where it stands."""
    sheets = []
    for page in pypdfium2.PdfDocument(pdf):
        text, found = page.get_textpage(), []
        margin = (page.get_width() - 7.2 * (80 if page.get_width() < 700 else 132)) / 2
        assert page.get_height() == 66 * 12
        for index in range(text.count_chars()):
            if (character := text.get_text_range(index, 1)).strip():
                left, bottom, right, top = text.get_charbox(index, loose=True)
                line, column = 66 - (bottom + top) / 2 // 12, ((left + right) / 2 - margin) // 7.2
                found.append((int(line), int(column) + 1, character))
        sheets.append(sorted(found))
    return sheets


def lines(sheet):
    found = {}
    for line, column, character in sheet:
        found[line] = found.get(line, "").ljust(column - 1) + character
    return list(found.values())


def test_carriage_control():
    first, second = struck(listing_pdf("1A\n B\n0 C\n+ _\n-D\nXE\n1(\\\n1\n"))
    assert first == [
        (4, 1, "A"),
        (5, 1, "B"),
        (7, 2, "C"),
        (7, 2, "_"),
        (10, 1, "D"),
        (11, 1, "X"),
        (11, 2, "E"),
    ]
    assert lines(second) == ["(\\"]


@pytest.mark.parametrize(
    ("count", "used"), [(60, [(4, 63)]), (66, [(1, 66)]), (67, [(4, 63), (4, 10)])]
)
def test_a_sheet_takes_66_lines_and_a_longer_page_skips_the_fold(count, used):
    assert [(sheet[0][0], sheet[-1][0]) for sheet in struck(listing_pdf(" X\n" * count))] == used


def test_nothing_is_lost_past_the_last_column():
    [sheet] = struck(listing_pdf(" " + "0123456789" * 14))
    assert lines(sheet) == [("0123456789" * 14)[:132], "23456789"]


def test_letters_that_the_typeface_lacks_are_noted():
    notices = []
    assert lines(struck(listing_pdf(" É?", notices.append))[0]) == ["É?"]
    assert not notices
    assert lines(struck(listing_pdf(" Ж1", notices.append))[0]) == ["?1"]
    assert [notice.name for notice in notices] == ["missing-letters"]


@pytest.mark.parametrize(
    ("program", "deck", "sheets"),
    [
        ("column1", "column1/example1.dat", 2),
        ("rccolumn", "rccolumn/problem-01.keys", 2),
        ("ibm1620", "ibm1620/test1.dat", 2),
        ("ibm1620-list", "ibm1620/test2-listing.dat", 2),
        ("biaxial", "biaxial/ex2-biaxial.dat", 3),
        ("uniax2", "lsection/defects/coarse-strips.dat", None),
    ],
)
def test_every_program_s_pages_character_for_character(program, deck, sheets, command, tmp_path):
    path = tmp_path / "pages.pdf"
    command("run", CARDS / deck, "--program", program, "--clock", CLOCK, "--pdf", path)
    result = column1.run(CARDS / deck, program=program, clock=CLOCK)
    assert path.read_bytes() == result.to_pdf()
    found = struck(path.read_bytes())
    printed = [line for line in result.printout.split("\n") if line.strip()]
    assert [line for sheet in found for line in lines(sheet)] == printed
    assert len(found) == (sheets or -(-result.printout.count("\n") // 60))
