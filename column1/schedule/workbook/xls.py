"""The .xls of Excel 97 to 2003, through xlrd."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any, BinaryIO

import xlrd

from column1.schedule.cells import Cell, Record
from column1.schedule.workbook.tabs import (
    UNCALCULATED,
    Look,
    Merge,
    Tab,
    error_cell,
    shows_percent,
    stored_cell,
)

# This format stores the same for a formula that gave "" and for one that was never calculated.
_EMPTY_RESULT = UNCALCULATED._replace(
    fault="is a formula with no stored value, or an empty one; save the workbook as .xlsx"
)


def tabs(file: BinaryIO) -> list[Tab]:
    book = xlrd.open_workbook(
        file_contents=file.read(), formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    return [
        Tab(sheet.name, bool(sheet.visibility), partial(_records, sheet)) for sheet in book.sheets()
    ]


def _records(sheet: Any, look: Look) -> Iterator[Record]:
    look.hidden_rows.update(row + 1 for row, info in sheet.rowinfo_map.items() if info.hidden)
    look.hidden_places.update(place for place, info in sheet.colinfo_map.items() if info.hidden)
    for top, bottom, left, right in sheet.merged_cells:
        look.merges.append(Merge(range(top + 1, bottom + 1), range(left, right)))
    for number, row in enumerate(sheet.get_rows(), 1):
        cells = enumerate(_cell(sheet.book, stored) for stored in row)
        if filled := {place: cell for place, cell in cells if cell.text}:
            yield Record(number, filled)


def _cell(book: Any, stored: Any) -> Cell:
    match stored.ctype:
        case xlrd.XL_CELL_TEXT if not stored.value:
            return _EMPTY_RESULT
        case xlrd.XL_CELL_ERROR:
            return error_cell(xlrd.error_text_from_code.get(stored.value, "#ERROR"))
        case xlrd.XL_CELL_BOOLEAN:
            return stored_cell(bool(stored.value))
        case xlrd.XL_CELL_DATE:
            return stored_cell(xlrd.xldate_as_datetime(stored.value, book.datemode))
        case xlrd.XL_CELL_NUMBER:
            shown = book.format_map[book.xf_list[stored.xf_index].format_key].format_str
            return stored_cell(stored.value, percent=shows_percent(shown or ""))
    return stored_cell(stored.value)
