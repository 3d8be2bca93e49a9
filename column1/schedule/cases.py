"""What goes on the cards of one column, and what must be there."""

from column1.devices.cards import Value
from column1.errors import InputError
from column1.port.common import layouts
from column1.port.common.layouts import COLUMN_CARDS
from column1.schedule.blanks import Case
from column1.schedule.headers import HEADERS
from column1.schedule.sheet import Row, Sheet
from column1.schedule.values import Values

REQUIRED = ("HEADING", "CODE", "FPC", "FY", "SHAPE", "RFACE", "XBRACING", "KX", "LUX", "FACT")
_REQUIRED_IF_BIAXIAL = ("YBRACING", "KY", "LUY")
_Y_MOMENTS = [field.name for field in layouts.Y_LOADS.fields[1:]]
_MOST_CASES = 99  # NLC has two columns
_MERGED = "; if it was merged with the cell above, fill it in, or use the workbook itself"


def read_cases(sheet: Sheet, rows: list[Row], values: Values) -> list[Case]:
    """Each row with its values. The first row's include all that is said once for a column."""
    if len(rows) > _MOST_CASES:
        message = f"a column takes {_MOST_CASES} load cases at most"
        raise sheet.error(rows[_MOST_CASES].number, "HEADING", message)
    if rows[0].number > sheet.rows[0].number and _has_only_loads(rows[0]):
        message = (
            f"'{rows[0].name}' is not the name above, so it needs its own code, fc and the rest"
        )
        raise sheet.error(rows[0].number, "HEADING", message)
    for name in REQUIRED:
        if name not in rows[0].cells:
            raise _missing(sheet, rows[0], name, f"a value is needed ({_meaning(name)})")
    code = values.code(rows[0])
    cases = [(row, values.of(row, code)) for row in rows]
    cases[0] = rows[0], _column(sheet, cases)
    for index, (row, case) in enumerate(cases):
        if not (case.get("PD") or case.get("PL")):
            raise _missing(sheet, row, "PD", "the row has no axial load, and COLUMN1 needs one")
        if index:
            case.setdefault("FACT", cases[index - 1][1]["FACT"])
            # A task that is merged over a column's rows is said once, for the whole column.
            if "DESIGN" not in row.cells or row.cells["DESIGN"].continued:
                case["DESIGN"] = "L"
        elif case.setdefault("DESIGN", "D") == "L":
            raise sheet.error(row.number, "DESIGN", "a column's first row must be design or check")
    return cases


def _meaning(name: str) -> str:
    return "the column's name" if name == "HEADING" else HEADERS[name].field.meaning


def _has_only_loads(row: Row) -> bool:
    return [name for name in row.cells if HEADERS[name].layout in COLUMN_CARDS] == ["HEADING"]


def _missing(sheet: Sheet, row: Row, name: str, message: str) -> InputError:
    was_above = any(name in each.cells for each in sheet.rows if each.number < row.number)
    may_be_merged = sheet.is_csv and was_above and name not in row.cells
    return sheet.error(row.number, name, message + _MERGED * may_be_merged)


def _column(sheet: Sheet, cases: list[Case]) -> dict[str, Value]:
    """What is said once for a column. It comes from the first row, and the rest must agree."""
    first, column = cases[0]
    about_y = [(row.number, name) for row, case in cases for name in _Y_MOMENTS if case.get(name)]
    column = {"TYPE": "T", "FSY": column["FY"], "BENDING": "B" if about_y else "U", **column}
    if about_y and column["BENDING"] == "U":
        raise sheet.error(*about_y[0], "uniaxial bending would ignore this moment")
    for name in _REQUIRED_IF_BIAXIAL if column["BENDING"] == "B" else ():
        if name not in column:
            raise _missing(sheet, first, name, "a value is needed for biaxial bending")
    for name in ("FPC", "FY", "FSY"):
        if not column[name]:
            raise sheet.error(first.number, name, "a strength must be above zero")
    for row, case in cases[1:]:
        for name, value in case.items():
            if HEADERS[name].layout in COLUMN_CARDS and value != column.get(name, 0):
                message = f"differs from row {first.number} of the same column"
                text = row.cells[name].text
                raise sheet.error(row.number, name, f"'{text}' {message}; give it its own name")
    return column | {"NLC": len(cases)}
