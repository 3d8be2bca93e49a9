"""Excel and OpenDocument workbooks. Those in saved/ were saved by LibreOffice Calc 7.4."""

import csv
import datetime
import io
import random
import subprocess
import sys
import zipfile

import odfdo
import openpyxl
import pytest
import xlsxwriter

from column1 import InputError
from column1.schedule import punch
from column1.schedule.workbook.book import MAX_UNPACKED
from tests.helpers import CARDS, ROOT
from tests.schedule.books import ods, ods_of, punched, saved, xls, xlsx

SAVED = ROOT / "tests/schedule/saved"
HEADERS = "column code fc fy shape pattern braced_x k_x length_x loads dead live task".split()  # noqa: SIM905
ROW = ["C1", "CSA", 30, 400, "square", "both", True, 1, 3000, "factored", 1000, 500, "design"]
DECK = punch(xlsx([HEADERS, ROW]))
each_kind = pytest.mark.parametrize("write", [xlsx, xls, ods])
each_suffix = pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])

# What the workbooks in saved/ say, with nothing merged, hidden or calculated
PLAIN = """\
column,code,fc,fy,shape,cx,pattern,bars,min_bar,PG,task,braced_x,k_x,length_x,loads,dead,live,MDXT,MDXB
C1,CSA,30,400,square,450,y-faces,8,25,0.04,check,yes,0.875,3000,factored,1500,1000,80.5,-40.25
C1,,,,,,,,,,,,,,unfactored,1000,450,60,60
C1,,,,,,,,,,,,,,unfactored,1100,700,0,0
C2 GRID B,CSA,35,400,square,,both,,,0.025,design,yes,1,3250,unfactored,2100,700,95,95
"""


def changed(**cells):
    return [HEADERS, [cells.get(header, value) for header, value in zip(HEADERS, ROW, strict=True)]]


def test_the_sample_workbook_is_the_sample_schedule():
    assert punched(CARDS / "column1/schedule.xlsx") == (punch(CARDS / "column1/schedule.csv"), [])


@each_suffix
def test_merges_formulas_and_hidden_cells_as_calc_saves_them(suffix):
    deck, notices = punched(SAVED / f"calc.{suffix}")
    assert deck == punch(PLAIN)
    assert notices[:3] == [
        "warning: the hidden sheet 'Superseded' holds a schedule too, and is not read "
        "[hidden-cells]",
        "warning: sheet 'Columns', row 6: the row is hidden, but is read [hidden-cells]",
        "warning: sheet 'Columns', row 3, fy: column E is hidden, but is read [hidden-cells]",
    ]


@pytest.mark.parametrize("locale", ["de_CH", "de_DE", "en_US", "fr_FR", "pt_BR", "ru_RU"])
def test_the_same_sheet_saved_as_csv_in_each_country(locale):
    encoding = "cp1251" if locale == "ru_RU" else None
    assert punch(SAVED / f"calc-{locale}.csv", encoding=encoding) == punch(PLAIN)


def random_schedule(seed):
    """Rows in which every cell is filled, and merges of cells that are alike down the sheet."""
    chance, rows = random.Random(seed), []
    for number in range(4):
        strength, task = chance.choice([25, 27.5]), chance.choice(["design", "check"])
        for case in range(chance.randint(1, 4)):
            loads = [chance.choice(["factored", "unfactored"]), chance.choice([900, 1.125e3])]
            loads += [chance.choice([0, 1.125, 650]), "further-load" if case else task]
            rows.append([f"C{number}", "CSA", strength, *ROW[3:9], *loads])
    merges = []
    for place in range(len(HEADERS)):
        top = 0
        for number, row in enumerate([*rows, None]):
            if row is None or row[place] != rows[top][place] or chance.random() < 0.2:
                merges += [(top + 1, place, number, place)] * (number - top > 1)
                top = number
    return [HEADERS, *rows], merges


@each_kind
@pytest.mark.parametrize("seed", range(8))
def test_a_merged_workbook_gives_the_deck_of_its_csv(write, seed):
    rows, merges = random_schedule(seed)
    csv.writer(text := io.StringIO()).writerows(rows)
    for top, place, bottom, _ in merges:
        for row in rows[top + 1 : bottom + 1]:
            row[place] = None
    assert merges
    assert punched(write(rows, merges)) == (punch(text.getvalue()), [])


@each_kind
def test_a_merged_task_is_said_once_for_each_column(write):
    more = [None] * 9 + ["factored", 800, 100, None]
    rows = [*changed(task="check"), more, ["C2", *ROW[1:-1], None], more]
    cards = punch(write(rows, [(1, 12, 4, 12)])).splitlines()
    assert [cards[number][0] for number in (7, 9, 18, 20)] == ["C", "L", "C", "L"]


@each_kind
def test_a_row_of_merged_cells_is_a_load_case_only_if_it_adds_something(write):
    merges = [(1, place, 3, place) for place in range(11)]
    deck = punch(write([*changed(), [None] * 11 + ["-"], [None]], merges))
    assert [card[:18] for card in deck.splitlines()[6:-1:2]] == [
        "F    1000.    500.",
        "F    1000.      0.",
    ]


@each_kind
def test_a_stored_number_has_no_doubtful_decimal_mark(write):
    assert "  1.125" in punch(write(changed(k_x=1.125)))
    with pytest.raises(InputError, match=r"may mean 1\.125 or 1125"):
        punch(write(changed(k_x="1.125")))


@each_kind
def test_a_formula_with_no_stored_value(write):
    with pytest.raises(InputError, match=r"row 2, live: '=.*' is a formula with no stored value"):
        punch(write(changed(live="=250*2")))


@pytest.mark.parametrize("stored", [0, 500])
def test_a_zero_that_stands_in_for_a_formula_s_value(stored):
    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADERS)
        sheet.write_row(1, 0, ROW)
        sheet.write_formula("L2", "=250*2", None, stored)
    if stored:
        assert punch(file.getvalue()) == DECK
    else:
        with pytest.raises(InputError, match=r"'=250\*2' is a formula with no stored value"):
            punch(file.getvalue())


@each_suffix
def test_a_formula_s_error_on_a_sheet_that_is_named(suffix, command):
    status, out, err = command("punch", SAVED / f"calc.{suffix}", "--sheet", "superseded")
    assert (status, out) == (2, "")
    assert "sheet 'Superseded', row 2, dead: '#DIV/0!' is the error" in err


@pytest.mark.parametrize("write", [xlsx, ods])
def test_a_number_that_became_a_date(write):
    with pytest.raises(InputError, match="row 2, k_x: '2024-01-02' is a date"):
        punch(write(changed(k_x=datetime.date(2024, 1, 2))))


@each_kind
def test_a_cell_merged_across_two_headers(write):
    with pytest.raises(InputError, match="row 2, dead: '1000' is merged with the cell under live"):
        punch(write(changed(live=None), [(1, 10, 1, 11)]))


@each_kind
def test_a_caption_across_the_table_and_workings_beside_it(write):
    deck, notices = punched(write([HEADERS, ["LEVEL 2"], [*ROW, None, 42]], [(1, 0, 1, 12)]))
    assert deck == DECK
    assert "row 3: column O has no header" in notices[0]
    assert "row 2: 'LEVEL 2' stands alone" in notices[1]


@pytest.mark.parametrize("name", ["punch", "run", "explain", "audit"])
def test_one_of_several_schedules_must_be_chosen(name, command, tmp_path):
    book = openpyxl.Workbook()
    for title in ("Level 1", "Level 2"):
        sheet = book.create_sheet(title)
        for row in changed(column=f"AT {title}"):
            sheet.append(row)
    (path := tmp_path / "levels.xlsx").write_bytes(saved(book))
    status, out, err = command(name, path)
    assert (status, out, "'Level 1', 'Level 2'; choose one with --sheet" in err) == (2, "", True)
    status, out, _ = command(name, path, "--sheet", "Level 2")
    assert (status < 2, "AT Level 2" in out, "AT Level 1" in out) == (True, True, False)
    assert "there is 'Sheet', 'Level 1', 'Level 2'" in command(name, path, "--sheet", "Roof").err


def test_csv_has_no_sheets():
    with pytest.raises(InputError, match="not a workbook"):
        punch(PLAIN, sheet="Columns")


@pytest.mark.parametrize("write", [xlsx, ods])
def test_a_workbook_that_unpacks_past_the_limit(write):
    with zipfile.ZipFile(file := io.BytesIO(write(changed())), "a", zipfile.ZIP_DEFLATED) as book:
        book.writestr("padding", bytes(MAX_UNPACKED), compresslevel=1)
    with pytest.raises(InputError, match="unpacks to more than the limit of 64 MiB"):
        punch(file.getvalue())


def test_a_small_file_that_stands_for_a_whole_sheet_of_cells():
    table, row = odfdo.Table("Sheet"), odfdo.Row()
    table.set_values([HEADERS])
    row.append(odfdo.Cell(1, repeated=16_000))
    row.repeated = 1_000_000
    table.append(row)
    with pytest.raises(InputError, match="limit of 5,000,000 cells"):
        punch(ods_of(table))


@each_suffix
def test_a_workbook_that_is_cut_short(suffix):
    whole = (SAVED / f"calc.{suffix}").read_bytes()
    with pytest.raises(InputError, match="the workbook is damaged"):
        punch(whole[: len(whole) // 2])


def test_a_workbook_with_a_password():
    start = (SAVED / "calc.xls").read_bytes()[:512]
    with pytest.raises(InputError, match="has a password"):
        punch(start + "EncryptedPackage".encode("utf-16-le"))


def test_a_library_is_imported_only_for_its_own_kind_and_a_pipe_will_do():
    script = (
        "import sys; from column1.cli import main; main(['punch', '-']);"
        "print(sorted({'odfdo', 'openpyxl', 'xlrd'} & set(sys.modules)))"
    )
    for schedule, libraries in (
        (PLAIN.encode(), []),
        ((SAVED / "calc.xls").read_bytes(), ["xlrd"]),
    ):
        out = subprocess.check_output([sys.executable, "-c", script], input=schedule, cwd=ROOT)
        assert out.decode().splitlines() == [*punch(PLAIN).splitlines(), str(libraries)]
