"""From a spreadsheet's schedule to a deck."""

import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

import column1
from column1.devices.fields import read_fields
from column1.port.common.layouts import COLUMN_CARDS, LOAD_CARDS
from column1.schedule import punch
from column1.schedule.headers import HEADERS
from tests.helpers import CARDS, CLOCK

SAMPLE = CARDS / "column1/schedule.csv"
TEXT = SAMPLE.read_text()
DECK = punch(SAMPLE)
HEADER, *ROWS = TEXT.splitlines()


def test_the_sample_reproduces_example_1(command, tmp_path):
    deck = tmp_path / "schedule.dat"
    assert command("punch", SAMPLE, "-o", deck) == (0, "", "")
    example = column1.run(CARDS / "column1/example1.dat", clock=CLOCK)
    assert command("run", deck, "--clock", CLOCK) == (0, example.printout, "")


SAVED = {
    "semicolons and decimal commas": TEXT.replace(",", ";").replace(".", ","),
    "thousands points": TEXT.replace(",", ";").replace(".", ",").replace(";1880", ";1.880"),
    "thousands commas": TEXT.replace(",1880", ',"1,880"'),
    "thousands spaces": TEXT.replace(",1880", ",1\u202f880.0"),
    "quoted decimal comma": TEXT.replace("1.0", '"1,0"'),
    "tabs": TEXT.replace(",", "\t"),
    "excel's hint": "sep=;\n" + TEXT.replace(",", ";"),
    "byte-order mark and crlf": "\ufeff" + TEXT.replace("\n", "\r\n"),
    "header case": "\n".join([HEADER.upper().replace("_", " "), *ROWS]),
    "the manual's names": TEXT.replace("mx_dead_top", "MDXT").replace(",fc,", ",FPC,"),
    "units": TEXT.replace(",fc,", ",f'c (N/mm\u00b2),").replace(",dead,", ",Dead [kN],"),
    "title and blank rows": "Schedule, level 2\n,,,\n" + TEXT.replace("\n", "\n\n,,,\n"),
    "repeated header": "\n".join([HEADER, ROWS[0], HEADER, *ROWS[1:]]),
    "names left out": "\n".join([HEADER, ROWS[0], *(row[row.index(",") :] for row in ROWS[1:])]),
    "notes and empty cells": "\n".join([HEADER + ",Notes,,", *(r + ',"a,\nb",,' for r in ROWS)]),
    "letters and blanks": TEXT.replace("CSA,tied", " c , T ").replace("yes", "TRUE"),
    "unicode minus": TEXT.replace("-", "\u2212"),
}


@pytest.mark.parametrize("form", SAVED)
def test_csv_as_spreadsheets_save_it(form):
    assert punch(SAVED[form].encode()) == punch(SAVED[form].encode("utf-16")) == DECK


def with_column(title, value):
    return "\n".join([f"{HEADER},{title}", f"{ROWS[0]},{value}", *ROWS[1:]])


@pytest.mark.parametrize(
    ("title", "value", "card"),
    [
        ("max steel ratio", "2.5%", "B  0.0250"),
        ("PG (%)", "4", "B  0.0400"),
        ("min_bar", "30M", "  30"),
    ],
)
def test_an_engineer_s_notation(title, value, card):
    assert card in punch(with_column(title, value)).split("\n")[4]


@pytest.mark.parametrize(
    ("schedule", "complaint"),
    [
        (TEXT.replace("2160", "123456789"), "row 3, live: '123456789' does not fit"),
        (TEXT.replace("SHORT", "S" * 40), "row 2, column: .* does not fit the 60 columns"),
        (TEXT.replace("SHORT", "$RUN "), "row 2, column: .* MTS command"),
        (TEXT.replace("2160", "#REF!"), "row 3, live: '#REF!' is not a number"),
        (TEXT.replace("2160", "-2160"), "row 3, live: '-2160' is negative"),
        (TEXT.replace("1880,2160", ","), "row 3, dead: the row has no axial load"),
        (TEXT.replace("1.0", "1").replace("2160", '"2,160"'), "may mean 2.160 or 2160"),
        (TEXT.replace("1.0", "1,0"), "row 2: '50' in cell 18 has no header"),
        (TEXT.replace("square", "oval"), "row 2, shape: 'oval' is not one of square, rect"),
        (TEXT.replace(",30,", ",,"), "row 2, fc: a value is needed"),
        (TEXT.replace(",30,", ",0,"), "row 2, fc: a strength must be above zero"),
        (TEXT.replace("length_x", "length_x (m)"), "CSA takes this in mm"),
        (TEXT.replace("length_x", "lenght_x"), "'lenght_x' is unknown; is length_x meant"),
        (TEXT.replace("(BRACED),,,,", "(BRACED),,,35,", 1), "row 3, fc: '35' differs from row 2"),
        (TEXT.replace("2000", '"2000'), "row 4 is not valid CSV"),
        (with_column("FPC", "30"), "'FPC' and 'fc' mean the same"),
        (with_column("bars", "8.5"), "not a whole number"),
        (with_column("max_steel_ratio", "3"), "outside 0.01 to 0.08"),
        (with_column("task", "L"), "first row must be design or check"),
        (with_column("my_dead_top", "5"), "row 2, braced_y: a value is needed for biaxial"),
        (with_column("my_dead_top,bending", "5,uniaxial"), "would ignore this moment"),
        ("\n".join([HEADER, *[ROWS[0]] * 100]), "row 101, column: a column takes 99 load cases"),
        (HEADER + "\n", "no load case follows"),
        ("a,b,c\n1,2,3\n", "no row of headers"),
    ],
    ids=lambda value: value[-30:],
)
def test_what_cannot_be_punched_exactly_is_refused(schedule, complaint):
    with pytest.raises(column1.InputError, match=complaint):
        punch(schedule)


def test_the_command_lists_every_header_and_needs_a_schedule(command):
    assert len(command("punch", "--headers").out.splitlines()) == 1 + len(HEADERS)
    assert command("punch").status == 2


def values_for(name):
    _, _, field, edit = HEADERS[name]
    special = {
        "HEADING": st.from_regex(r"[A-Z0-9]([A-Z0-9 ,;\"<=-]{0,58}[A-Z])?", fullmatch=True),
        "BENDING": st.just("B"),
        "DESIGN": st.sampled_from("DC"),
        "PG": st.integers(1000, 8000).map(lambda n: n / 100_000),
    }
    if name in special:
        return special[name]
    if field.choices:
        return st.sampled_from(list(field.choices))
    if edit.kind == "I":
        return st.integers(0, 10**edit.width - 1)
    least = -(10 ** (edit.width - 2)) + 1 if name[0] == "M" else 1
    digits = st.integers(least, 10 ** (edit.width - 1) - 1)
    return st.builds(lambda n, places: n / 10**places, digits, st.integers(0, edit.width - 2))


@given(st.fixed_dictionaries({name: values_for(name) for name in HEADERS}))
def test_punch_then_read_gives_back_the_same_values(values):
    sheet = io.StringIO()
    csv.writer(sheet).writerows([[HEADERS[name].title for name in values], values.values()])
    heading, *cards, option = punch(sheet.getvalue()).splitlines()
    assert (heading, option) == (values["HEADING"], " 6")
    for layout, card in zip(COLUMN_CARDS[1:] + LOAD_CARDS, cards, strict=True):
        reading = read_fields(layout, card, strict=True)
        assert reading.slips == []
        for name, entry in reading.entries.items():
            assert entry.value == values.get(name, 1)
