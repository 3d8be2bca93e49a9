"""Scans in place of text: unsure words, places on the page, and damage part of the way through."""

import re

import pytest

import column1
from column1 import InputError, UsageError
from column1.compare import Doubt, Rules, printout
from column1.compare.api import compare
from column1.compare.printout import Printout
from column1.devices.text import Source
from column1.scan.results import Box, Line, Method, Page, Word
from tests.compare.printouts import altered, changes, deck, printed

PDF = b"%PDF-1.4\n"


def pages(text, unsure=(), method=Method.IMAGE, confidence=0.5):
    """What a reader would give for this text, with 10 pixels to a column and 20 to a line."""

    def word(found, row):
        box = Box(10 * found.start(), 20 * row, 10 * found.end(), 20 * row + 15)
        return Word(
            found[0],
            found.start() + 1,
            box,
            confidence if found[0] in unsure else 1,
            found[0] in unsure,
        )

    for number, sheet in enumerate(text.split("\f\n"), 1):
        rows = enumerate(sheet.split("\n"), 1)
        words = {row: [word(each, row) for each in re.finditer(r"\S+", line)] for row, line in rows}
        lines = tuple(Line.of(row, found) for row, found in words.items() if found)
        yield Page("scan", number, method, 900, 1400, 0.0, lines)


def against_run(text, unsure=(), rules=None, **options):
    scan = Printout.of_pages(Source("scan", PDF), list(pages(text, unsure, **options)))
    return compare(scan, Printout.of_text("run", printed(1), from_run=True), rules or Rules())


def test_a_scan_implies_ocr_and_cannot_be_exact():
    text = altered(printed(1), "STRENGTH", "STRENGIH")
    found = against_run(text)
    assert (found.same, found.rules.ocr) == (True, True)
    with pytest.raises(UsageError, match="scan"):
        against_run(text, rules=Rules(exact=True))


def test_the_own_text_of_a_pdf_is_not_taken_to_be_misread():
    assert against_run(printed(1), method=Method.TEXT).same
    found = against_run(altered(printed(1), "STRENGTH", "STRENGIH"), method=Method.TEXT)
    assert changes(found) == [("STRENGIH", "STRENGTH")]


def test_a_difference_has_its_box_on_the_page():
    (found,) = against_run(altered(printed(1), "0.906", "0.986")).differences
    row, line = next(
        (row, line)
        for row, line in enumerate(printed(1).split("\f\n")[1].split("\n"), 1)
        if "0.906" in line
    )
    left = 10 * line.index("0.906")
    assert found.verdict
    assert [span.spot for span in found.archived_spans] == [
        (2, row, (left, 20 * row, left + 50, 20 * row + 15))
    ]
    (span,) = found.other_spans
    assert printed(1).split("\n")[span.line - 1][span.column - 1 :][: span.length] == "0.906"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("0.986", "0.956"),
        ("0.986", "0.986"),  # It agrees with the run, but the run may not vouch for it.
        ("0.986", "0.9?6"),
        ("X-FACES", "X-FACES"),
        ("DOUBLE", "SINGLF"),
        ("NOT", "???"),
        ("NOT", "?"),
        ("** SECTION IS NOT ADEQUATE FOR THIS LOADING **", "???"),
    ],
)
def test_an_unsure_reading_is_doubtful_and_never_a_verdict(old, new):
    found = against_run(altered(printed(1), old, new), unsure=[new])
    assert (found.status, found.differences) == (1, [])
    assert [(each.doubt, each.verdict) for each in found.doubts] == [(Doubt.UNSURE, False)]
    assert "Doubtful: scan and run match but for 1 doubtful place" in str(found)


def test_a_likely_reading_is_doubted_only_where_it_disagrees():
    assert against_run(printed(1), unsure=["0.986"], confidence=0.8).same
    found = against_run(altered(printed(1), "0.986", "0.956"), unsure=["0.956"], confidence=0.8)
    assert (found.differences, len(found.doubts)) == ([], 1)


def test_an_unsure_word_that_is_the_programs_own_needs_no_look():
    assert against_run(printed(1), unsure=["STRENGTH", "=", "PAGE", "1984"]).same


def test_pages_before_the_damage_are_compared_but_give_no_verdict(monkeypatch):
    def damaged(*_):
        yield next(pages(printed(1)))
        raise InputError("page 2 is damaged")

    monkeypatch.setattr(printout, "read_pages", damaged)
    found = column1.diff(PDF, deck=deck(1))
    assert (found.status, found.notices[-1].message) == (2, "page 2 is damaged")
    assert found.numbers_compared > 20
    assert not any(each.verdict for each in found.differences)
