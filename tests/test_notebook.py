"""Results in a notebook, and the notebook that comes with the course."""

import os
import re
from html import unescape

import nbformat
from nbclient import NotebookClient

import column1
from tests.helpers import CARDS, CLOCK, ROOT

ONE = CARDS / "column1/example1.dat"


def pages(html):
    return [unescape(page) for page in re.findall("<pre>\n(.*?)</pre>", html, re.DOTALL)]


def test_a_result_shows_its_pages_whether_or_not_it_has_carriage_control():
    result = column1.run(ONE, clock=CLOCK)
    assert "\f\n".join(pages(result._repr_html_())) + "\n" == result.printout
    assert column1.run(ONE, clock=CLOCK, asa=True)._repr_html_() == result._repr_html_()


def test_an_unsafe_result_says_so_above_its_pages():
    html = column1.run(CARDS / "column1/defects/below-balance-design.dat")._repr_html_()
    assert html.index("<b>unsafe</b>") < html.index("PAGE 1")


def test_a_heading_stays_text_and_a_long_run_is_cut_short():
    problem = ONE.read_text().replace("SHORT", "<script>").removesuffix(" 6\n")
    html = column1.run(" 1\n".join([problem] * 6) + " 6\n")._repr_html_()
    assert ("<script" in html, "more lines are in <code>.printout" in html) == (False, True)


def test_the_tour_runs_and_shows_each_kind_of_result(tmp_path):
    tour = nbformat.read(ROOT / "course/tour.ipynb", as_version=4)
    nbformat.validate(tour)
    for name in ("cards", "golden"):
        (tmp_path / name).symlink_to(ROOT / name)
    (folder := tmp_path / "course").mkdir()
    environment = os.environ | {"PYTHONPATH": str(ROOT), "IPYTHONDIR": str(tmp_path)}
    NotebookClient(tour, timeout=300).execute(cwd=folder, env=environment)
    outputs = [output for cell in tour.cells for output in cell.get("outputs", ())]
    shown = [
        output.data["text/html"] for output in outputs if "text/html" in output.get("data", ())
    ]
    expected = ["IBM 029", "PAGE 1", "Same", "3155924", "unsafe", "0.137", "PAGE 1"]
    assert [word in html for word, html in zip(expected, shown, strict=True)] == [True] * 7
    assert (folder / "schedule.pdf").read_bytes().startswith(b"%PDF")
