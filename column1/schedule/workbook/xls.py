"""The .xls of Excel 97 to 2003, through xlrd."""

import io
import struct
from collections.abc import Iterator
from functools import partial
from typing import Any, BinaryIO

import xlrd

from column1.schedule.cells import Cell, Record
from column1.schedule.workbook.tabs import (
    Look,
    Merge,
    Tab,
    error_cell,
    shows_percent,
    stored_cell,
    uncalculated_cell,
)

_FORMULA = 6  # the type of its record
_EMPTY_RESULT = 3, b"\xff\xff"  # its first byte, and its last two


def tabs(file: BinaryIO) -> list[Tab]:
    book = xlrd.open_workbook(
        file_contents=file.read(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
    )
    pending = _never_calculated(book)
    return [
        Tab(sheet.name, bool(sheet.visibility), partial(_records, sheet, pending))
        for sheet in book.sheets()
    ]


def _never_calculated(book: Any) -> bool:
    """A program that cannot calculate stores "" for every formula. xlrd shows it as text."""
    results, at = set(), book.base
    while at + 4 <= book.base + book.stream_len:
        kind, size = struct.unpack_from("<HH", book.mem, at)
        if kind == _FORMULA:
            results.add((book.mem[at + 10], bytes(book.mem[at + 16 : at + 18])))
        at += 4 + size
    return results == {_EMPTY_RESULT}


def _records(sheet: Any, pending: bool, look: Look) -> Iterator[Record]:
    look.hidden_rows.update(row + 1 for row, info in sheet.rowinfo_map.items() if info.hidden)
    look.hidden_places.update(place for place, info in sheet.colinfo_map.items() if info.hidden)
    for top, bottom, left, right in sheet.merged_cells:
        look.merges.append(Merge(range(top + 1, bottom + 1), range(left, right)))
    for number, row in enumerate(sheet.get_rows(), 1):
        cells = enumerate(_cell(sheet.book, stored, pending) for stored in row)
        if filled := {place: cell for place, cell in cells if cell.text}:
            yield Record(number, filled)


def _cell(book: Any, stored: Any, pending: bool) -> Cell:
    match stored.ctype:
        case xlrd.XL_CELL_TEXT if pending and not stored.value:
            return uncalculated_cell()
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
