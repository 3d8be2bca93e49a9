"""OpenDocument's .ods, through odfdo.

Like rows and like cells are stored once, with a count that may run to the edge of the sheet, so
they are walked here as they are stored.
"""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any, BinaryIO

from odfdo import Document, Element, Table

from column1.schedule.cells import MAX_ROWS, Cell, Record
from column1.schedule.workbook.tabs import (
    Look,
    Merge,
    Tab,
    error_cell,
    stored_cell,
    uncalculated_cell,
)

_MAX_PLACES = 2**14


def tabs(file: BinaryIO) -> list[Tab]:
    document = Document(io.BytesIO(file.read()))
    return [
        Tab(table.name or "", not document.get_table_displayed(table), partial(_records, table))
        for table in document.body.tables
    ]


def _records(table: Table, look: Look) -> Iterator[Record]:
    for column, places in _runs(table, ".//table:table-column", "columns", 0, _MAX_PLACES):
        look.hidden_places.update(places if _is_hidden(column) else ())
    for row, numbers in _runs(table, ".//table:table-row", "rows", 1, MAX_ROWS + 2):
        filled: dict[int, Cell] = {}
        spans: list[tuple[int, range]] = []
        for stored, places in _runs(row, "*", "columns", 0, _MAX_PLACES):
            if not (cell := _cell(stored)).text:
                continue
            filled |= dict.fromkeys(places, cell)
            down, across = _count(stored, "rows-spanned"), _count(stored, "columns-spanned")
            if down > 1 or across > 1:
                spans.append((down, range(places.start, places.start + across)))
        for number in numbers if filled else ():
            look.merges += [Merge(range(number, number + down), places) for down, places in spans]
            if _is_hidden(row):
                look.hidden_rows.add(number)
            yield Record(number, dict(filled))


def _runs(
    parent: Element, path: str, kind: str, start: int, limit: int
) -> Iterator[tuple[Element, range]]:
    """Each stored row, column or cell, with the numbers of all that it stands for."""
    for element in Element.get_elements(parent, path):
        end = start + _count(element, f"{kind}-repeated")
        yield element, range(start, min(end, limit))
        start = end


def _count(element: Element, name: str) -> int:
    return max(element.get_attribute_integer(f"table:number-{name}") or 1, 1)


def _is_hidden(element: Element) -> bool:
    return element.get_attribute("table:visibility") in ("collapse", "filter")


def _cell(stored: Any) -> Cell:
    kind, formula = stored.type, stored.formula
    if "error" in (kind, stored.get_attribute("calcext:value-type")):
        return error_cell(_shown(stored) or "#ERROR")
    value = stored.value if kind else None
    if formula and value is None and not stored.get_elements("text:p"):
        return uncalculated_cell(formula.partition("=")[2])
    if value is None:
        return stored_cell(_shown(stored))
    return stored_cell(value, percent=kind == "percentage")


def _shown(stored: Element) -> str:
    return "\n".join(paragraph.inner_text for paragraph in stored.get_elements("text:p"))
