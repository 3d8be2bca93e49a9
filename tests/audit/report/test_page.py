"""The HTML report, and the fragment for a notebook."""

import sys
from random import Random

import pytest

from column1.audit import audit
from column1.verify.decks import cards, deck, odd_deck
from tests.audit.decks import COLUMN, column, shipped
from tests.audit.report.reading import Page


@pytest.mark.parametrize(
    ("name", "figures", "outcome"),
    [
        ("example1", ["Section", "Interaction diagram"] * 3, "inadequate"),
        ("example2", ["Section", "Interaction diagram"], "adequate"),
        ("example4", ["Section", "Interaction diagram", "Load contour"] * 3, "not-checked"),
        ("y-buckling", ["Section", "Interaction diagram"], "inadequate"),
        ("endless-loop", [], "not-checked"),
    ],
)
def test_a_page_stands_alone_with_its_figures_and_printout(name, figures, outcome):
    result = shipped(name)
    page = Page(result.to_html())
    assert page.figures == figures
    assert f"outcome {outcome}" in page.values("class")
    assert all(line in page.text for line in result.problems[0].printout.splitlines())
    identifiers = page.values("id")
    assert len(identifiers) == len(set(identifiers))
    assert set(page.values("href", "xlink:href", "src")) <= {f"#{each}" for each in identifiers}


def test_a_heading_and_a_file_name_stay_text(tmp_path):
    heading = '<script>alert("&amp;")</script>{{ 7*7 }} $x^2$'
    path = tmp_path / "<i>.dat"
    path.write_text(column(HEADING=heading))
    page = Page(audit(path).to_html(project=heading, engineer="<i>", checker="<i>"))
    assert (page.tags["script"], page.tags["i"]) == (0, 0)
    assert f"1. {heading}" in page.text
    assert "<i>.dat" in page.text


def test_the_worst_columns_come_first_and_every_one_is_drawn():
    changes = [{}, {"LUX": 0}, {"PD": 1500}, {"PD": 500}]
    page = Page(audit(deck([cards(COLUMN | change) for change in changes])).to_html())
    assert page.values("href") == ["#problem-3", "#problem-2", "#problem-4", "#problem-1"]
    assert page.figures == ["Section", "Interaction diagram"] * 4


def test_the_title_block_is_blank_unless_given_and_heads_every_column():
    result = audit([column(), column()])
    assert result.to_html().count("<dd></dd>") == 3 * 3
    filled = result.to_html(project="Pier 4", engineer="Eng", checker="Chk")
    assert [filled.count(f"<dd>{name}</dd>") for name in ("Pier 4", "Eng", "Chk", "")] == [
        3,
        3,
        3,
        0,
    ]
    assert Page(filled).values("id") == ["summary", "basis", "problem-1", "problem-2"]


def test_the_input_is_echoed_as_entered():
    changes = {"FACT": "U", "PD": 123.5, "MDXB": -40.25, "XBRACING": 0, "KX": 1.15}
    page = Page(audit(column(**changes, SPU=6000, SPC=42000)).to_html())
    assert page.rows("loads")[0] == [
        *("1", "unfactored,uniaxial", "123.5", "300", "6000", "42000"),
        *("x, unbraced", "1.15", "100", "100", "100", "-40.25", "0"),
    ]


def test_a_heading_keeps_the_asterisk_of_the_tolerance():
    html = shipped("example1").to_html()
    assert 'adequate">adequate*</span></h2>' not in html.replace("\n", "")
    html = shipped("example4").to_html()
    assert 'adequate">adequate*</span></h2>' in html.replace("\n", "")


def test_unread_cards_are_on_the_front_page_which_is_then_not_green():
    page = Page(audit(column() + column()).to_html())
    assert "outcome not-checked" in page.values("class")
    assert page.text.index("unread-cards") < page.text.index("Summary, worst first")


def test_odd_decks_are_drawn_and_tabled():
    random = Random(1984)
    result = audit([odd_deck(random) for _ in range(25)], arithmetic="float64")
    page = Page(result.to_html())
    assert page.figures.count("Section") == sum(bool(case.section) for case in result.cases) > 10
    assert "A figure could not be drawn" not in page.text
    assert result.to_csv().count("\r\n") > len(result.cases)


def test_a_notebook_shows_the_summary_and_the_worst_few(monkeypatch):
    result = audit(deck([cards(COLUMN | {"PD": 200 * n}) for n in range(1, 6)]))
    page = Page(result._repr_html_())
    assert [row[0] for row in page.rows("summary")] == [f"{n}. PLAIN" for n in (5, 4, 3, 2, 1)]
    assert page.figures == ["Section", "Interaction diagram"] * 3
    assert not (page.tags["body"] or page.values("id"))
    monkeypatch.setitem(sys.modules, "jinja2", None)
    assert result._repr_html_() is None
