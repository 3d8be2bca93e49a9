"""The audit as CSV."""

import csv
import io

import pytest

from column1.audit import audit
from column1.audit.report.spreadsheet import as_text
from tests.audit.decks import column, shipped
from tests.helpers import CARDS


def rows(result):
    return list(csv.DictReader(io.StringIO(result.to_csv().removeprefix("\ufeff"), newline="")))


def test_there_is_a_row_for_each_load_case():
    result = shipped("example1")
    assert result.to_csv().startswith("\ufeffsource,problem,heading,case,verdict,")
    names = "case", "verdict", "exact_ratio", "within_tolerance", "pu", "force_unit"
    assert [tuple(row[name] for name in names) for row in rows(result)] == [
        ("1", "adequate", "0.989", "yes", "7256", "kN"),
        ("2", "adequate", "1.009", "", "6304", "kN"),
        ("3", "inadequate", "0.901", "", "7900", "kN"),
    ]


def test_what_was_left_unchecked_has_a_row_too(tmp_path):
    result = audit(
        [column() + column(), CARDS / "column1/defects/endless-loop.dat", tmp_path / "missing.dat"]
    )
    found = [(row["verdict"], row["findings"]) for row in rows(result)[1:]]
    assert {"unfinished", "unread-cards", "unreadable-file"} <= {name for _, name in found}
    assert {verdict for verdict, _ in found} == {"not-checked"}


def test_a_heading_stays_one_cell_of_text():
    [row] = rows(audit(column(HEADING='=A1, "B"')))
    assert row["heading"] == '\'=A1, "B"'


@pytest.mark.parametrize(
    "text", ["=A1", "+1", "-C4", "@SUM(A1)", " =A1", "007", "3-4", "1/2", "2E5", "MAR-3", "true"]
)
def test_what_a_spreadsheet_would_change_is_marked_as_text(text):
    assert as_text(text) == f"'{text}"


@pytest.mark.parametrize("text", ["", "C-4", "E5", "4B", "MARKET 3", "A=B", "COLONNE É; 2"])
def test_other_text_is_left_alone(text):
    assert as_text(text) == text


def test_a_formula_cannot_hide_behind_a_tab_or_a_semicolon():
    assert as_text("\t=A1;=B2") == "?=A1;'=B2"
