"""The four programs as a user meets them: pages, notices, JSON, explain, trace and charts."""

import json
import pickle
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from column1 import plotting, run
from column1.api import make_job
from column1.companions.lsection import UNIAX1
from column1.companions.lsection.defects import Defect
from column1.companions.lsection.strips import count, summed
from column1.devices.text import Source
from column1.errors import InputError, UsageError
from column1.options import check_options
from tests.companions.lsection.decks import DECKS, PROGRAMS, card
from tests.helpers import ROOT

SHOWN_BY = {
    "far-row-too-long": "uniax1",
    "lever-arm": "uniax1",
    "asterisks": "uniax1",
    "cross-moment": "uniax2",
    "dropped-rows": "uniax2",
    "coarse-strips": "biax1",
    "axial-load-lost": "biax1",
}


def given_by(text, program, level=None, **options):
    notices = run(text, program=program, **options).notices
    return [notice.name for notice in notices if level in (None, notice.level)]


@pytest.mark.parametrize("program", PROGRAMS)
def test_fractional_sizes_page(program, snapshot):
    """Here the digits depend on the precision and on the order of the operations."""
    result = run(card(B1=12.3, B=20.7, DC=2.1), program=program)
    snapshot(result.printout, f"lsection/fractional-{program}.txt")


def test_the_catalogue_the_decks_and_the_manual_agree():
    manual = (ROOT / "docs" / "lsection.md").read_text()
    decks = sorted(
        path.stem for path in (DECKS / "defects").iterdir() if f"`{path.stem}`" in manual
    )
    assert decks == sorted(defect.label for defect in Defect)


@pytest.mark.parametrize("defect", Defect, ids=str)
def test_each_deck_gives_its_notice(defect):
    path, program = DECKS / "defects" / f"{defect.label}.dat", SHOWN_BY.get(defect.label, "biax2")
    edition = "as-listed" if defect is Defect.AXIAL_LOAD_LOST else "as-run"
    assert defect.label in given_by(path, program, defect.level, edition=edition)


def test_only_uniax1_on_an_l_is_unsafe_for_ordinary_sections():
    text = card(B1=0) + card()
    assert [given_by(text, program, "unsafe") for program in PROGRAMS[1:]] == [[], [], []]
    [notice] = [n for n in run(text, program="uniax1").notices if n.level == "unsafe"]
    assert notice.problem == 2
    assert "overstates the capacity of an L-section by up to 48%" in notice.message


def test_dropped_rows_are_reported_where_they_are_dropped():
    assert "dropped-rows" in given_by(card(B1=80.5), "uniax1")
    assert "dropped-rows" not in given_by(card(B1=0, B=200.5), "uniax1")
    assert "dropped-rows" not in given_by(card(B1=80.5), "biax1")
    assert "dropped-rows" not in given_by(card(B=201, DC=20.5), "uniax2")


@pytest.mark.parametrize("program", PROGRAMS)
def test_the_editions_differ_only_under_yc(program):
    ran, listed = (run(card(), program=program, edition=e) for e in ("as-run", "as-listed"))
    assert ran.problems == listed.problems
    pages = [
        [line.partition("YC=") for line in r.printout.split("\n\n")[:-1]] for r in (ran, listed)
    ]
    assert [line[0] for line in pages[0]] == [line[0] for line in pages[1]]
    if program == "biax2":
        assert (listed.printout, listed.notices) == (ran.printout, [])
    else:
        assert {float(line[2]) for line in pages[1]} == {0.0}
        assert len({line[2] for line in pages[0]}) > 100


def test_a_section_that_is_too_large_does_not_stop_the_next(command):
    done = command("run", "--program", "biax2", DECKS / "defects" / "section-too-large.dat")
    assert done.status == 2
    assert done.out == run(card(B1=0), program="biax2").printout


def test_only_ten_cards_are_read():
    result = run(card(B1=0, B=20, DC=2) * 11, program="biax2")
    assert [problem.number for problem in result.problems] == list(range(1, 11))
    assert (result.notices[-1].name, result.notices[-1].card) == ("unread-cards", 11)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"B": 0}, "columns 7-12, B .* must be more than zero"),
        ({"ES": 0}, "columns 31-40, ES"),
        ({"DC": -5}, "cannot be negative"),
        ({"B1": 200}, "must be less than B"),
        ({"DC": 60}, "no room for steel in a leg 120 mm thick"),
    ],
)
def test_values_that_the_programs_cannot_use(changes, words):
    with pytest.raises(InputError, match=f"card 2: .*{words}") as raised:
        run(card() + card(**changes), program="biax2")
    assert len(raised.value.result.problems) == 1


def test_the_shared_repairs_apply():
    typed = run("\n80.,200.,20.,20.,415.,200000.,\r\n\r\n", program="biax2")
    assert (typed.printout, typed.notices) == (run(card(), program="biax2").printout, [])
    with pytest.raises(InputError, match="empty-deck"):
        run("", program="biax2")


@pytest.mark.parametrize("program", PROGRAMS)
def test_arithmetic(program):
    def loads(arithmetic):
        [problem] = run(card(), program=program, arithmetic=arithmetic).problems
        return np.array([row.load_ratio for curve in problem.curves for row in curve.rows])

    single, double = loads(None), loads("float64")
    assert (single == single.astype(np.float32)).all()
    assert 0 < abs(single - double).max() < 1e-5
    with pytest.raises(UsageError, match="float32 or float64"):
        loads("ibm370")


def test_counters_and_sums_go_one_step_at_a_time():
    start, limit = np.float32([0.1]), np.float32([300])
    values, total = [start[0] + np.float32(1)], np.float32(0)
    while values[-1] < limit:
        values.append(values[-1] + np.float32(1))
    for value in values:
        total += value
    assert count(start, limit).tolist() == values
    assert count(limit, start).tolist() == [301]
    assert summed(np.array(values), start).force == total != np.sum(values)


def test_json_and_pickling(command):
    path = DECKS / "defects" / "asterisks.dat"
    document = json.loads(command("run", "--program", "uniax1", "--json", path).out)
    [only] = document["problems"]
    assert list(only) == ["number", "source", "program", "column", "curves"]
    assert only["curves"][-1]["rows"][0]["load_ratio"] < 0
    problems = run(path, program="uniax1").problems
    assert pickle.loads(pickle.dumps(problems)) == problems


def test_explain_and_trace():
    job = make_job(Source.of(card() * 2), check_options("uniax1"), pytest.fail, pytest.fail)
    assert [explained.card.real("B") for explained in UNIAX1.explain(job)] == [200, 200]
    result = run(card(), program="biax2", trace=True)
    assert sum(" TF=" in line for line in result.trace) == result.printout.count("XU=")


def test_numpy_is_not_imported_until_a_section_is_run():
    code = "import sys, column1.companions.lsection; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0


def test_a_chart_for_each_section_and_a_curve_for_each_steel_ratio():
    problems = run(card(B1=0) + card(), program="uniax1", edition="as-listed").problems
    figure = plotting.new_figure()
    UNIAX1.plot(problems, figure)
    for axes, problem in zip(figure.axes, problems, strict=True):
        points = [[[row.moment_ratio, row.load_ratio] for row in c.rows] for c in problem.curves]
        assert [line.get_xydata().tolist() for line in axes.lines] == points
        assert any("48%" in text.get_text() for text in axes.texts) == (problem.number == 2)


def test_plot_option_copes_with_an_overflow(command, tmp_path):
    path, picture = tmp_path / "$x^$.dat", tmp_path / "chart.svg"
    path.write_text(" 10.00 30.00  3.001.0E36415.00 200000.00\n")
    assert command("run", "--program", "biax2", path, "--plot", picture).status == 0
    assert "$x^$.dat" in picture.read_text()
    assert "Historical" in picture.read_text()


ODD = st.sampled_from(["", "-1.", ".01", "1.E36", "1.E-50", "9999.", "33.33", "X"])


@settings(max_examples=30)
@given(
    st.sampled_from(PROGRAMS),
    st.tuples(st.floats(0, 30), st.floats(40, 90), st.floats(0, 5)),
    st.dictionaries(st.integers(0, 5), ODD, max_size=2),
)
def test_any_deck_ends_with_rows_or_a_reason(program, sizes, changes):
    fields = [*(f"{size:.2f}" for size in sizes), "20.", "415.", "2.E5"]
    text = "".join(f"{changes.get(n, field)}," for n, field in enumerate(fields))
    try:
        result = run(text + "\n", program=program)
    except InputError as error:
        result = error.result
    assert ("XU=" in result.printout) == result.ok


def test_an_exact_half_is_rounded_away_from_zero():
    """0.5% of steel over an fck of 16 is exactly 0.03125."""
    assert "P1=.0313" in run(card(FCK=16), program="uniax2").printout
