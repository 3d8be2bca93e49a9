"""What a spreadsheet may mean in more than one way, and what is said about it."""

import pytest

import column1
from column1 import InputError
from column1.schedule import punch
from tests.helpers import ROOT
from tests.schedule.books import punched, xlsx

FAULTS = ROOT / "tests/faults"
HEADER = "column,code,fc,fy,shape,pattern,braced_x,k_x,length_x,loads,dead"
COLUMN = "CSA,30,400,square,both,yes,1,3000,factored"
MORE = ",,,,,,,,,factored"
DECK = punch(f"{HEADER}\nC1,{COLUMN},1000\n")


def schedule(*rows, extra=""):
    return "\n".join([HEADER + extra, *rows]) + "\n"


def test_an_empty_load_factor_takes_the_row_above(command):
    path = FAULTS / "csv-merged-loads.csv"
    [warning] = punched(path)[1]
    assert warning.startswith("warning: row 4, loads: cell N4 is empty under 'unfactored'")
    assert column1.run(path).problems[0].cases[2].pu == pytest.approx(4110, abs=0.01)
    status, out, _ = command("audit", path)
    assert (status, "0.681  inadequate" in out) == (1, True)


def test_an_empty_load_under_a_filled_one():
    rows = [f"C1,{COLUMN},1000,500", f"{MORE},900,", f"{MORE},800,", f"{MORE},700,"]
    assert punched(schedule(*rows, extra=",live"))[1] == [
        "warning: row 3, live: cell L3 is empty under '500', and is read as 0, as are the 2 cells "
        "below; CSV loses merged cells, so fill it in, or write 0 [empty-cell]"
    ]
    cells = [[cell or None for cell in row.split(",")] for row in (HEADER + ",live", *rows)]
    assert punched(xlsx(cells))[1][0].startswith("note: row 3, live: cell L3 is empty")


@pytest.mark.parametrize("nothing", ["0", "-", "\u2014"])
def test_a_load_that_is_left_out_on_purpose(nothing):
    rows = [f"C1,{COLUMN},1000,500", f"{MORE},900,{nothing}", f"{MORE},800,"]
    deck, notices = punched(schedule(*rows, extra=",live"))
    assert ("F     900.      0." in deck, notices) == (True, [])


def test_a_column_takes_nothing_from_the_one_before():
    rows = [f"C1,{COLUMN},1000,75,check,tied", f"C2,{COLUMN},1000,,,"]
    [note] = punched(schedule(*rows, extra=",cover,task,type"))[1]
    assert "row 3: the default is taken for cover (L3), task (M3), not the value in row 2" in note
    with pytest.raises(InputError, match=r"row 3, fc: a value is needed .* if it was merged"):
        punch(schedule(rows[0], rows[1].replace("30,", ","), extra=",cover,task,type"))
    with pytest.raises(InputError, match="row 3, column: 'C 1' is not the name above"):
        punch(schedule(f"C1,{COLUMN},1000", f"C 1{MORE},900"))


@pytest.mark.parametrize("name", ["punch", "run", "explain", "audit"])
@pytest.mark.parametrize(
    ("fault", "place", "cause"),
    [
        ("length-in-metres", "row 2, length_x: 7.5", "metres for mm"),
        ("psi-under-csa", "row 2, fc: 4000", "psi for MPa"),
        ("ksi-under-aci", "row 2, fy: 60", "ksi for psi"),
    ],
)
def test_a_wrong_unit_is_warned_of_by_its_row(name, fault, place, cause, command):
    _, out, err = command(name, FAULTS / f"csv-{fault}.csv")
    [line] = [line for line in (out if name == "explain" else err).splitlines() if place in line]
    assert (line[:8], cause in line, "card" in line) == ("warning:", True, False)


def test_a_notice_about_a_load_case_names_its_row():
    rows = [f"C1,{COLUMN},1000", "", f"C2,{COLUMN},1000,21"]
    text = schedule(*rows, extra=",min_bar").replace("C2,CSA,30", "C2,CSA,35")
    messages = [notice.message for notice in column1.run(text).notices if notice.name != "rounded"]
    assert any(message.startswith("row 4, min_bar: 21 is not one of") for message in messages)
    assert any(message.startswith("row 4: the result rests on") for message in messages)


def test_a_metric_bar_under_aci():
    with pytest.raises(InputError, match="row 2, min_bar: '10M' is a metric bar"):
        punch(FAULTS / "csv-metric-bar-under-aci.csv")


TWO = [f"C1,{COLUMN},1000,", f"C2,{COLUMN},1200,"]


def test_a_total_is_passed_over():
    deck, [note] = punched(FAULTS / "csv-total-row.csv")
    assert deck == punch(schedule(*TWO, extra=",case"))
    assert "row 4: the row is labelled 'Total', and is passed over" in note


@pytest.mark.parametrize("total", ["Grand total,,,,,,,,,,2200", ",,,,,,,,,SUM:,2200"])
def test_a_total_by_other_names(total):
    assert punch(schedule(*TWO, total, extra=",case")) == punch(schedule(*TWO, extra=",case"))


@pytest.mark.parametrize(
    ("rows", "why"),
    [
        ([TWO[0], f"{MORE},500,live", f"{MORE},1500,Total"], "is labelled 'Total'"),
        ([*TWO, f"{MORE},1500,Total"], "is labelled 'Total'"),
        ([*TWO, f"C2{MORE},2200,Total"], "is labelled 'Total'"),
        ([*TWO, f"{MORE},2200,"], "holds the sum of the rows above"),
    ],
)
def test_what_may_be_a_load_case_is_kept_and_queried(rows, why):
    deck, [warning] = punched(schedule(*rows, extra=",case"))
    assert deck.count("\nF ") == 3
    assert warning.startswith(f"warning: row 4: the row {why}, but is read as a load case")


def test_a_column_that_comes_again():
    [warning] = punched(FAULTS / "csv-sorted-by-case.csv")[1]
    assert "row 4, column: C1 of row 2 comes again after C2" in warning


def test_one_name_on_two_storeys_is_two_columns():
    rows = [f"C1,{COLUMN},1000,L2", f"{MORE},900,", f"C1,{COLUMN},2000,L1", f"C2,{COLUMN},1500,"]
    result = column1.run(schedule(*rows, extra=",Story"))
    found = [(problem.heading, len(problem.cases)) for problem in result.problems]
    assert found == [("C1 L2", 2), ("C1 L1", 1), ("C2", 1)]
    [warning] = punched(schedule(rows[0], f"{MORE},900,L1", extra=",Story"))[1]
    assert "row 3: its storey or grid is new, but it is read as a load case of C1" in warning


@pytest.mark.parametrize(
    "fault", ["units-row", "unit-without-brackets", "story-header", "sep-tilde"]
)
def test_what_needs_no_word(fault):
    assert punched(FAULTS / f"csv-{fault}.csv") == (DECK, [])


def test_an_accent_takes_no_column_of_its_own():
    assert punch(schedule(f"E\u0301TAGE,{COLUMN},1000")) == DECK.replace("C1", "\u00c9TAGE")


def test_a_line_break_in_a_name():
    assert punched(FAULTS / "csv-wrapped-name.csv") == (DECK.replace("C1", "C1 LEVEL 2"), [])


@pytest.mark.parametrize("title", ["fc_MPa", "fc in MPa", "f'c / N/mm2", '"fc\n(MPa)"'])
def test_a_unit_after_a_header(title):
    text = schedule(f"C1,{COLUMN},1000").replace("fc", title)
    assert punch(text) == DECK
    assert column1.run(text).ok


@pytest.mark.parametrize(
    "text",
    [
        schedule(f"C1,{COLUMN},1000").replace("length_x", "length_x m"),
        schedule(f"C1,{COLUMN},1000").replace("length_x", "length_x (')"),
        schedule("units,-,MPa,MPa,,,,,(m),,kN", f"C1,{COLUMN},1000"),
        schedule(f"C1,{COLUMN},1000").replace("3000", "3 m"),
    ],
)
def test_a_wrong_unit_is_refused_wherever_it_is_written(text):
    with pytest.raises(InputError, match="CSA takes this in mm, and nothing is converted"):
        punch(text)


@pytest.mark.parametrize(
    ("cell", "field"),
    [
        ("(120)", "-120."),
        ("120-", "-120."),
        ("120 kN·m", "120."),
        ("\uff11\uff12\uff10", "120."),
        ('"1,20,000"', "120000."),
        ("120.00000000000001", "120."),
        ("3.1E-14", "0."),
    ],
)
def test_other_ways_to_write_a_number(cell, field):
    deck, notices = punched(schedule(f"C1,{COLUMN},1000,{cell}", extra=",MDXT"))
    assert (deck.splitlines()[6][18:26].strip(), notices) == (field, [])


def test_rounding_is_noted_once_and_warned_of_if_it_is_large():
    deck, [note] = punched(FAULTS / "csv-four-decimals.csv")
    assert "F 2720.457" in deck
    assert note.startswith("note: row 2, dead: '2720.4567' is rounded to 2720.457")
    rows = [f"C1,{COLUMN},{10000 / 3},0.00123", f"{MORE},{20000 / 3},", f"{MORE},{10000 / 7},"]
    warning, note = punched(schedule(*rows, extra=",aspect_ratio"))[1]
    assert warning.startswith("warning: row 2, aspect_ratio: '0.00123' is rounded to 0.0012")
    assert "so are 2 more" in note


def test_an_unknown_header_can_be_marked_as_notes():
    with pytest.raises(InputError, match="'Weight' is unknown; call it 'notes Weight'"):
        punch(schedule(f"C1,{COLUMN},1000,5", extra=",Weight"))
    assert punch(schedule(f"C1,{COLUMN},1000,5", extra=",notes Weight")) == DECK


def test_empty_rows_up_to_a_spreadsheet_s_last_and_no_further():
    assert punch(schedule(f"C1,{COLUMN},1000") + ",,,\n" * 20_000) == DECK
    with pytest.raises(InputError, match="limit of 1,048,576 rows"):
        punch(schedule(f"C1,{COLUMN},1000") + ",\n" * 2**20)
    with pytest.raises(InputError, match="limit of 10,000"):
        punch(schedule(f"C1,{COLUMN},1000") + "\n" * 20_000)
