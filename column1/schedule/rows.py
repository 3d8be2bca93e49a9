"""From cells to a schedule: the header row, any row of units, and the rows under them."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from itertools import chain

from column1.notices import Level, Notify
from column1.schedule.cells import TITLE_ROWS, Grid, Record, letters, refusal
from column1.schedule.headers import (
    BY_KEY,
    FEWEST_HEADERS,
    HEADERS,
    IGNORED,
    WHERE,
    header_count,
    key,
    split_title,
)
from column1.schedule.numbers import decimal_mark
from column1.schedule.sheet import Row, Sheet
from column1.schedule.units import is_unit, split_quantity

_DASH = re.compile("[-\u2014]+")


def read_sheet(grid: Grid, source: str, notify: Notify) -> Sheet:
    sheet = Sheet(source, grid.title, bool(grid.separator), notify)
    header, records = _find_headers(iter(grid.records), source)
    where = {place for place in sorted(header.cells) if _take_header(sheet, header, place)}
    strays: set[int] = set()
    for record in records:
        if _is_header_again(record, header) or _take_units(sheet, record):
            continue
        _check_strays(sheet, record, header, strays)
        row = _row(sheet, record, where)
        if _says_something(row, record):
            sheet.rows.append(row)
    if not sheet.rows:
        raise refusal(source, f"row {header.number} has the headers, but no load case follows")
    _tell_of_hidden(sheet, grid, header.number)
    written = (
        split_quantity(cell.text)[0]
        for row in sheet.rows
        for name, cell in row.cells.items()
        if HEADERS[name].edit.kind != "A" and cell.number is None
    )
    sheet.mark = decimal_mark(written, grid.separator)
    return sheet


def _find_headers(records: Iterator[Record], source: str) -> tuple[Record, Iterator[Record]]:
    """The first of the top rows that has the most headers, and the rows under it."""
    top: list[Record] = []
    for record in records:
        top.append(record)
        if record.number >= TITLE_ROWS:
            break
    counts = [header_count(cell.text for cell in record.cells.values()) for record in top]
    if max(counts, default=0) < FEWEST_HEADERS:
        message = "no row of headers such as column, code, fc, fy was found"
        raise refusal(source, f"{message}; column1 punch --headers lists them")
    index = counts.index(max(counts))
    return top[index], chain(top[index + 1 :], records)


def _take_header(sheet: Sheet, header: Record, place: int) -> bool:
    """Note what the cells at this place hold. True if they say where the column stands."""
    title = header.cells[place].text
    words, unit = split_title(title)
    if words not in BY_KEY:
        if not (WHERE.fullmatch(words) or IGNORED.fullmatch(words)):
            close = get_close_matches(words, BY_KEY, n=1, cutoff=0.7)
            hint = f"is {BY_KEY[close[0]].title} meant? Or " if close else ""
            message = f"the header '{title}' is unknown; {hint}call it 'notes {title}'"
            raise sheet.error(header.number, "", f"{message} to pass it over")
        return bool(WHERE.fullmatch(words))
    name = BY_KEY[words].field.name
    if name in sheet.titles:
        raise sheet.error(header.number, "", f"'{title}' and '{sheet.titles[name]}' mean the same")
    sheet.titles[name], sheet.fields[place] = title, name
    sheet.units[name].add(unit)
    return False


def _is_header_again(record: Record, header: Record) -> bool:
    """As at the top of each printed page."""
    return record.cells.keys() == header.cells.keys() and all(
        cell.text == header.cells[place].text for place, cell in record.cells.items()
    )


def _take_units(sheet: Sheet, record: Record) -> bool:
    """Whether this is a row of units. If so, they count as if they stood in the headers."""
    units = {}
    for place, name in sheet.fields.items():
        cell = record.cells.get(place)
        if cell is None or cell.continued or key(cell.text) in ("unit", "units"):
            continue
        if name != "HEADING" and is_unit(cell.text):
            units[name] = cell.text
        elif key(cell.text):
            return False
    for name, unit in units.items():
        sheet.units[name].add(unit)
    return bool(units)


def _check_strays(sheet: Sheet, record: Record, header: Record, told: set[int]) -> None:
    """A workbook may have workings beside its table. In CSV, cells have probably slipped."""
    for place in sorted(record.cells.keys() - header.cells.keys() - told):
        message = f"'{record.cells[place].text}' in cell {place + 1} has no header above it"
        if sheet.is_csv:
            raise sheet.error(
                record.number, "", f"{message}; is a decimal comma splitting a number?"
            )
        if min(header.cells) < place < max(header.cells):
            raise sheet.error(record.number, "", message)
        told.add(place)
        message = f"column {letters(place)} has no header, so its cells are not read"
        sheet.tell(Level.WARNING, "no-header", record.number, "", message)


def _row(sheet: Sheet, record: Record, where: set[int]) -> Row:
    cells, dashes, stands, remarks = {}, set(), {}, []
    for place, cell in record.cells.items():
        name = sheet.fields.get(place)
        if name is None:
            remarks.append(cell.text)
            if place in where:
                stands[place] = cell.text
        elif name != "HEADING" and _DASH.fullmatch(cell.text):
            dashes.add(name)
        else:
            cells[name] = cell
    return Row(record.number, cells, frozenset(dashes), stands, remarks)


def _says_something(row: Row, record: Record) -> bool:
    """A row of merged cells is a load case if it has a value of its own, or a load and a label."""
    if not all(cell.continued for cell in row.cells.values()):
        return True
    has_load = "PD" in row.cells or "PL" in row.cells
    return has_load and not all(cell.continued for cell in record.cells.values())


def _tell_of_hidden(sheet: Sheet, grid: Grid, header_row: int) -> None:
    """They are read, as they would be from the same sheet saved as CSV."""
    if hidden := [row.number for row in sheet.rows if row.number in grid.hidden_rows]:
        more = f"; so {'are rows' if hidden[2:] else 'is row'} {_listed(hidden[1:])}"
        message = f"the row is hidden, but is read{more if hidden[1:] else ''}"
        sheet.tell(Level.WARNING, "hidden-cells", hidden[0], "", message)
    for place, name in sheet.fields.items():
        if place in grid.hidden_places and any(name in row.cells for row in sheet.rows):
            message = f"column {letters(place)} is hidden, but is read"
            sheet.tell(Level.WARNING, "hidden-cells", header_row, name, message)


def _listed(numbers: list[int]) -> str:
    """A few row numbers, and a count of the rest."""
    shown = ", ".join(map(str, numbers[:8]))
    return f"{shown} and {len(numbers) - 8:,} more" if numbers[8:] else shown
