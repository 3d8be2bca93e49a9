"""Excel's .xlsx and .xlsm, through openpyxl.

Its public reader either loads every sheet whole or leaves out merged cells and hidden rows, and
gives a formula or its value but not both. So this module uses the parser underneath.
"""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any, BinaryIO

from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.reader.excel import ExcelReader
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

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

_TRUE = ("1", "true")
_CALCULATE_ON_LOAD = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")


def tabs(file: BinaryIO) -> list[Tab]:
    reader = ExcelReader(file, read_only=True, data_only=True, keep_links=False)
    reader.read()
    # A program that cannot calculate stores 0 for each formula, and asks Excel to do it.
    pending = bool(_CALCULATE_ON_LOAD.search(reader.archive.read(reader.parser.workbook_part_name)))
    return [
        Tab(sheet.title, sheet.sheet_state != "visible", partial(_records, sheet, pending))
        for sheet in reader.wb.worksheets
    ]


class _Parser(WorkSheetParser):  # type: ignore[misc]
    def __init__(self, xml: BinaryIO, sheet: Any, pending: bool) -> None:
        book = sheet.parent
        super().__init__(xml, sheet._shared_strings, True, book.epoch, book._date_formats)
        self._sheet = sheet
        self._pending = pending

    def parse_cell(self, element: Any) -> tuple[int, Cell]:
        found = super().parse_cell(element)
        place, value = found["column"] - 1, found["value"]
        if (formula := element.findtext(FORMULA_TAG)) is not None:
            gives_text = element.get("t") == "str" and element.find(VALUE_TAG) is not None
            if (value is None and not gives_text) or (self._pending and not value):
                return place, uncalculated_cell(formula)
        if found["data_type"] == "e":
            return place, error_cell(str(value))
        if isinstance(value, str):
            value = value.replace("_x000D_", "\r")
        shown = ReadOnlyCell(self._sheet, **found).number_format if found["style_id"] else ""
        return place, stored_cell(value, percent=shows_percent(shown))


def _records(sheet: Any, pending: bool, look: Look) -> Iterator[Record]:
    with sheet._get_source() as xml:
        parser = _Parser(xml, sheet, pending)
        for number, cells in parser.parse():
            filled = {place: cell for place, cell in cells if cell.text}
            if _is_hidden(parser.row_dimensions.pop(str(number), {})):
                look.hidden_rows.add(number)
            if filled:
                yield Record(number, filled)
    for columns in filter(_is_hidden, parser.column_dimensions.values()):
        look.hidden_places.update(range(int(columns["min"]) - 1, min(int(columns["max"]), 2**14)))
    for merged in parser.merged_cells.mergeCell if parser.merged_cells else ():
        left, top, right, bottom = merged.bounds
        look.merges.append(Merge(range(top, bottom + 1), range(left - 1, right)))


def _is_hidden(attributes: dict[str, str]) -> bool:
    return attributes.get("hidden") in _TRUE
