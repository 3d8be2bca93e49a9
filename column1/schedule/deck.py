"""From a schedule's rows, one for each load case, to cards in exact columns."""

import re
from collections.abc import Iterator

from column1.devices.cards import Value, punch_field
from column1.devices.reader import is_job_control
from column1.devices.text import Readable, Source, printable
from column1.notices import Notify
from column1.port.common import layouts
from column1.port.common.flags import Option
from column1.port.common.layouts import COLUMN_CARDS, LOAD_CARDS
from column1.schedule.headers import HEADERS, key
from column1.schedule.numbers import decimal_mark, number
from column1.schedule.sheet import Row, Sheet, read_sheet

Values = dict[str, Value]

REQUIRED = ("HEADING", "CODE", "FPC", "FY", "SHAPE", "RFACE", "XBRACING", "KX", "LUX", "FACT")
_REQUIRED_IF_BIAXIAL = ("YBRACING", "KY", "LUY")
_Y_MOMENTS = [field.name for field in layouts.Y_LOADS.fields[1:]]
_MAY_BE_NEGATIVE = {name for name, header in HEADERS.items() if header.field.unit == layouts.MOMENT}
_BAR_NUMBER = re.compile(r"(?:#|No\.?)? *([0-9]+)M?", re.IGNORECASE)
_UNIT_SPELLINGS = {"nmm2": "mpa", "kip": "kips", "kipsft": "kipft", "kft": "kipft", "inch": "in"}
_MOST_CASES = 99  # NLC has two columns


def punch(schedule: Readable, *, encoding: str | None = None, notify: Notify | None = None) -> str:
    """The deck for a CSV schedule. Anything that will not go on a card exactly is an InputError."""
    sheet = read_sheet(Source.of(schedule), encoding, notify)
    numeric = (
        cell.removesuffix("%").strip()
        for row in sheet.rows
        for name, cell in row.cells.items()
        if HEADERS[name].edit.kind != "A"
    )
    mark = decimal_mark(numeric, sheet.separator)
    problems = ["\n".join(_cards(sheet, rows, mark)) for rows in _columns(sheet)]
    again, stop = (layouts.OPTION.punch({"OPTION": int(n)}) for n in (Option.ALL, Option.STOP))
    return f"\n{again}\n".join(problems) + f"\n{stop}\n"


def _columns(sheet: Sheet) -> list[list[Row]]:
    """A row with no name, or the same name, is another load case of the column above."""
    columns: list[list[Row]] = []
    for row in sheet.rows:
        if columns and row.cells.get("HEADING") in (None, columns[-1][0].cells.get("HEADING")):
            columns[-1].append(row)
        else:
            columns.append([row])
    return columns


def _cards(sheet: Sheet, rows: list[Row], mark: str) -> Iterator[str]:
    if len(rows) > _MOST_CASES:
        raise sheet.error(
            rows[_MOST_CASES].number, "HEADING", "a column takes 99 load cases at most"
        )
    cases = [{name: _value(sheet, row, name, mark) for name in row.cells} for row in rows]
    column = _column(sheet, rows, cases)
    yield from (layout.punch(column) for layout in COLUMN_CARDS)
    for index, (row, case) in enumerate(zip(rows, cases, strict=True)):
        _check_units(sheet, row, str(column["CODE"]))
        case = {"FACT": column["FACT"], "DESIGN": "L" if index else "D", **case}
        if not (case.get("PD") or case.get("PL")):
            raise sheet.error(row.number, "PD", "the row has no axial load, and COLUMN1 needs one")
        if not index and case["DESIGN"] == "L":
            raise sheet.error(row.number, "DESIGN", "a column's first row must be design or check")
        yield from (layout.punch(case) for layout in LOAD_CARDS)


def _column(sheet: Sheet, rows: list[Row], cases: list[Values]) -> Values:
    """What is said once for a column. It comes from the first row, and the rest must agree."""
    first, column = rows[0].number, dict(cases[0])
    for name in REQUIRED:
        if name not in column:
            raise sheet.error(first, name, f"a value is needed ({HEADERS[name].field.meaning})")
    about_y = [
        (row.number, name)
        for row, case in zip(rows, cases, strict=True)
        for name in _Y_MOMENTS
        if case.get(name)
    ]
    column = {"TYPE": "T", "FSY": column["FY"], "BENDING": "B" if about_y else "U", **column}
    if about_y and column["BENDING"] == "U":
        raise sheet.error(*about_y[0], "uniaxial bending would ignore this moment")
    for name in _REQUIRED_IF_BIAXIAL if column["BENDING"] == "B" else ():
        if name not in column:
            raise sheet.error(first, name, "a value is needed for biaxial bending")
    for name in ("FPC", "FY", "FSY"):
        if not column[name]:
            raise sheet.error(first, name, "a strength must be above zero")
    for row, case in zip(rows[1:], cases[1:], strict=True):
        for name, value in case.items():
            if HEADERS[name].layout in COLUMN_CARDS and value != column.get(name, 0):
                message = f"differs from row {first} of the same column; give it its own name"
                raise sheet.error(row.number, name, f"'{row.cells[name]}' {message}")
    return column | {"NLC": len(rows)}


def _check_units(sheet: Sheet, row: Row, code: str) -> None:
    """Nothing is converted, so a unit in a header must be the one that the code uses."""
    for name in row.cells:
        given = key(sheet.units[name])
        wanted = layouts.for_code(HEADERS[name].field.unit, layouts.CODES[code])
        if given and wanted and _UNIT_SPELLINGS.get(given, given) != key(wanted):
            message = f"{layouts.CODES[code].name} takes this in {wanted}, and nothing is converted"
            raise sheet.error(row.number, name, message)


def _value(sheet: Sheet, row: Row, name: str, mark: str) -> Value:
    header, cell = HEADERS[name], row.cells[name]
    try:
        if header.field.choices:
            word = key(cell) if cell[0].isalpha() else re.sub("[.,]0+$", "", cell)
            if (value := header.words().get(word)) is None:
                raise ValueError(f"is not one of {', '.join(header.field.choices.values())}")
        elif header.edit.kind == "A":
            value = cell
            if printable(cell) != cell or is_job_control(cell):
                raise ValueError("has a control character, or would be taken for an MTS command")
        else:
            value = _quantity(
                name, cell + "%" * (sheet.units[name] == "%" and "%" not in cell), mark
            )
        punch_field(header.edit, value)
    except ValueError as error:
        raise sheet.error(row.number, name, f"'{cell}' {error}") from None
    return value


def _quantity(name: str, cell: str, mark: str) -> float:
    if name in ("BSMIN", "BSMAX", "DS") and (size := _BAR_NUMBER.fullmatch(cell)):
        cell = size[1]
    if name == "PG" and cell.endswith("%"):
        value = number(cell[:-1].strip(), mark) / 100
    else:
        value = number(cell, mark)
    if value < 0 and name not in _MAY_BE_NEGATIVE:
        raise ValueError("is negative, and only a moment may be")
    if name == "PG" and value and not 0.01 <= float(value) <= 0.08:
        raise ValueError("is outside 0.01 to 0.08 (1% to 8%), and COLUMN1 would change it")
    if HEADERS[name].edit.kind == "F":
        return float(value) + 0.0
    if value != int(value):
        raise ValueError("is not a whole number")
    return int(value)
