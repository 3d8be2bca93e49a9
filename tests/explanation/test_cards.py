"""`explain` from Python, and its page of punched cards."""

import re
from xml.etree import ElementTree

import pytest

from column1 import InputError
from column1.explanation import explain, page
from column1.explanation.holes import IBM_026, IBM_029
from tests.helpers import CARDS

FIVE = CARDS / "column1/example5.dat"


def drawings(html):
    return [ElementTree.fromstring(svg) for svg in re.findall("<svg viewBox.*?</svg>", html)]


def holes(drawing):
    """The rows punched in each column, by measuring: 0.087 in. across, and 0.25 in. down."""
    found = {}
    path = drawing.find("path[@class='holes']").get("d")
    for x, y in re.findall(r"M([\d.]+) ([\d.]+)", path):
        row = [12, 11, *range(10)][round(float(y) / 250) - 1]
        found.setdefault(round((float(x) - 224) / 87) + 1, set()).add(row)
    return found


def ebcdic(rows):
    """The byte that a card reader makes of a column, by the rule that EBCDIC was built on."""
    zone = frozenset(rows) & {12, 11, 0} if len(rows) > 1 else frozenset()
    digits = sorted(set(rows) - zone)
    zones = {(12,): 0, (11,): 1, (0,): 2, (): 3, (0, 12): -4, (11, 12): -3, (0, 11): -2}
    return (0x40 if len(digits) == 2 else 0xC0) + 16 * zones[tuple(sorted(zone))] + sum(digits)


def test_the_029_s_holes_are_those_of_ebcdic():
    exceptions = {" ": (), "&": (12,), "-": (11,), "/": (0, 1), "\\": (0, 2, 8)}
    for character, rows in IBM_029.holes.items():
        if character in exceptions:
            assert rows == exceptions[character]
        else:
            assert bytes([ebcdic(rows)]).decode("cp037") == character
    for keypunch in (IBM_026, IBM_029):
        assert len(set(map(frozenset, keypunch.holes.values()))) == len(keypunch.holes)


def test_a_card_is_drawn_with_its_holes_and_its_fields(command, tmp_path):
    status, out, _ = command("explain", FIVE, "--html", tmp_path / "cards.html")
    html = (tmp_path / "cards.html").read_text("utf-8")
    assert (status, out, html) == (0, str(explain(FIVE)), explain(FIVE).to_html())
    assert len(drawings(html)) == 11
    concrete = drawings(html)[3]  # R   15.0  24.0
    point = {12, 3, 8}
    expected = {1: {11, 9}, 5: {1}, 6: {5}, 7: point, 8: {0}, 11: {2}, 12: {4}, 13: point, 14: {0}}
    assert holes(concrete) == expected
    bands = {band.findtext("text"): band.find("rect") for band in concrete.findall("g")}
    assert (float(bands["CY"].get("x")), float(bands["CY"].get("width"))) == (903.5, 6 * 87)


def test_typed_fields():
    concrete = explain(FIVE).cards[3]
    assert concrete.fields[2] == ("CY", 9, 14, 24.0, "in", "depth", False)
    assert (concrete.number, concrete.title, concrete.row) == (4, "concrete", None)


def test_a_doubted_field_stands_out():
    found = explain(FIVE.read_text().replace("  15.0", "    15"))
    assert [field.name for card in found.cards for field in card.fields if field.doubted] == ["CX"]
    [band] = drawings(found.to_html())[3].findall("g[@class='doubted']")
    assert (band.findtext("text"), found.ok, found.notices[0].name) == ("CX", True, "implied-point")


def test_a_schedule_s_cards_name_their_rows():
    found = explain(CARDS / "column1/schedule.xlsx")
    assert [card.row for card in found.cards] == [5] * 8 + [6, 6, 7, 7, 7]
    assert "card 9 (row 6): first load" in str(found)


def test_the_cards_before_an_error_are_kept_and_drawn(command, tmp_path):
    (deck := tmp_path / "deck.dat").write_text(FIVE.read_text().replace("400.", "4OO."))
    with pytest.raises(InputError) as raised:
        explain(deck)
    assert (len(raised.value.result.cards), raised.value.result.ok) == (6, False)
    assert command("explain", deck, "--html", tmp_path / "cards.html").status == 2
    assert 'class="notice error"' in (tmp_path / "cards.html").read_text("utf-8")


def test_no_page_is_written_for_no_cards_or_over_the_deck(command, tmp_path):
    (kept := tmp_path / "kept").write_text(FIVE.read_text())
    assert command("explain", tmp_path / "missing", "--html", kept).status == 2
    assert command("explain", kept, "--html", kept).status == 2
    assert kept.read_text() == FIVE.read_text()


def test_a_heading_stays_text():
    html = explain(FIVE.read_text().replace("RECT.", '<script>"é\x1b')).to_html()
    assert ("<script" in html, "\x1b" in html, "no holes for é" in html) == (False, False, True)
    assert drawings(html)[0].findtext("text").startswith('<script>"é?')


def test_a_long_deck_is_cut_short_but_not_its_warnings(command, tmp_path, monkeypatch):
    monkeypatch.setattr(page, "MOST_CARDS", 2)
    (deck := tmp_path / "deck.dat").write_text(FIVE.read_text().replace("  24.0", "    24"))
    command("explain", deck, "--html", tmp_path / "cards.html")
    html = (tmp_path / "cards.html").read_text("utf-8")
    assert (len(drawings(html)), "first 2 cards" in html, "implied-point" in html) == (
        2,
        True,
        True,
    )


@pytest.mark.parametrize(
    ("program", "deck", "how"),
    [
        ("rccolumn", "rccolumn/problem-01.keys", "as it was typed"),
        ("ibm1620", "ibm1620/test1.dat", "IBM 026"),
        ("ibm1620-list", "ibm1620/test2-listing.dat", "IBM 026"),
        ("biaxial", "biaxial/ex2-biaxial.dat", "IBM 029"),
        ("biax2", "lsection/five-ratios-fe415.dat", "IBM 029"),
    ],
)
def test_every_program(program, deck, how):
    found = explain(CARDS / deck, program=program)
    html = found._repr_html_()
    assert (how in html, "no holes" in html) == (True, False)
    assert len(drawings(html)) == len(found.cards) * (program != "rccolumn")
