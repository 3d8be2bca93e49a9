"""The HTML page."""

from collections import Counter
from html.parser import HTMLParser

import pytest

from column1.audit import audit
from column1.verify.decks import cards, deck
from tests.audit.decks import COLUMN, column, shipped


class Page(HTMLParser):
    def __init__(self, result):
        super().__init__()
        self.tags, self.attributes, self.text = Counter(), [], ""
        self.feed(result.to_html())

    def handle_starttag(self, tag, attrs):
        self.tags[tag] += 1
        self.attributes += attrs

    def handle_data(self, data):
        self.text += data

    @property
    def figures(self):
        return [label.replace(":", ",").split(",")[0] for label in self.values("aria-label")]

    def values(self, *names):
        return [value for name, value in self.attributes if name in names]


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
    page = Page(result)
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
    page = Page(audit(path))
    assert (page.tags["script"], page.tags["i"]) == (0, 0)
    assert f"1. {heading}" in page.text
    assert "<i>.dat" in page.text


def test_the_worst_columns_come_first_and_every_one_is_drawn():
    changes = [{}, {"LUX": 0}, {"PD": 1500}, {"PD": 500}]
    page = Page(audit(deck([cards(COLUMN | change) for change in changes])))
    assert page.values("href") == ["#problem-3", "#problem-2", "#problem-4", "#problem-1"]
    assert page.figures == ["Section", "Interaction diagram"] * 4
