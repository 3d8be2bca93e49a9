"""The comparison as a web page, and in a notebook."""

import html
import re

import pytest

import column1
from column1.compare import excerpts, side_by_side
from tests.compare.printouts import altered, deck, printed, scan
from tests.compare.test_scans import against_run


def marks(page):
    return [html.unescape(text) for text in re.findall("<mark [^>]*>(.*?)</mark>", page)]


@pytest.mark.parametrize(
    ("text", "options"),
    [(printed(1), {}), (printed(1, asa=True), {}), (scan(1), {"ocr": True})],
    ids=["plain", "with control", "recognised"],
)
def test_each_place_is_marked_close_up_and_on_its_page_on_both_sides(text, options):
    page = column1.diff(altered(text, "6304.", "6309."), deck=deck(1), **options).to_html()
    assert marks(page) == ["6309.", "6304."] * 2
    assert set(re.findall('href="#(.*?)"', page)) == set(re.findall(' id="(.*?)"', page))
    assert page.count('class="pair pages"') == 2


def test_a_place_is_found_through_markup():
    page = column1.diff(altered(scan(1), "627.", "628."), printed(1), ocr=True).to_html()
    assert marks(page)[:2] == ["628.", "627."]


def test_a_scan_is_shown_as_its_image_with_boxes(monkeypatch):
    image = pytest.importorskip("PIL.Image")
    monkeypatch.setattr(excerpts, "page_image", lambda *_: image.new("RGB", (900, 1400)))
    page = against_run(altered(printed(1), "0.986", "0.956"), unsure=["7900."]).to_html()
    assert page.count("data:image/jpeg;base64,") == 4  # two close-ups and two pages
    boxes = re.findall(r'<span class="box (\w+)" style="left:([\d.]+)%;top:([\d.]+)%', page)
    assert [style for style, *_ in boxes] == ["verdict", "doubtful"] * 2
    assert all(0 < float(edge) < 100 for _, *edges in boxes for edge in edges)
    assert not re.search(r'(?:src|href)="(?!#|data:)|<script|url\(|@import', page)


def test_users_text_stays_text():
    title = "<script>\x1b&"
    page = column1.diff(printed(3).replace("SLENDER BR", title), printed(3)).to_html()
    assert "<script" not in page
    assert "\x1b" not in page
    assert "&lt;script&gt;?&amp;" in page


def test_a_long_comparison_says_what_it_leaves_out(monkeypatch):
    monkeypatch.setattr(side_by_side, "MOST_PLACES", 2)
    monkeypatch.setattr(side_by_side, "MOST_PAGES", 3)
    jobs = [altered(printed(3), "560.", f"{load}.") for load in range(500, 510)]
    other = jobs[:5] + [altered(text, "1.41", "1.42") for text in jobs[5:]]
    page = column1.diff("\f\n".join(jobs), "\f\n".join(other)).to_html()
    assert "Not shown: 3 more." in page
    assert "8 of its pages are left out" in page
    assert marks(page) == ["1.41", "1.42"] * 4


def test_a_notebook_gets_the_outcome_and_the_close_ups():
    shown = column1.diff(altered(printed(5), "0.985", "0.965"), printed(5))._repr_html_()
    assert "Verdict changed" in shown
    assert marks(shown) == ["0.965", "0.985"]
    assert "<html" not in shown
    assert "Same: " in column1.diff(printed(5), printed(5))._repr_html_()
