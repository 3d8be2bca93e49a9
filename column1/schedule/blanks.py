"""Empty cells under filled ones. Each may have been merged, or meant as "the same again"."""

from itertools import pairwise

from column1.devices.cards import Value
from column1.notices import Level
from column1.port.common.layouts import COLUMN_CARDS
from column1.schedule.headers import HEADERS
from column1.schedule.sheet import Row, Sheet
from column1.schedule.values import LOADS

Case = tuple[Row, dict[str, Value]]  # a row, and what goes on its cards


def tell_of_blanks(sheet: Sheet, columns: list[list[Case]]) -> None:
    cases = [case for column in columns for case in column]
    for index, ((above, said), (row, _)) in enumerate(pairwise(cases), 1):
        for name in ("FACT", *LOADS):
            if name in above.cells and said[name] and _is_empty(row, name):
                end = index + 1
                while end < len(cases) and _is_empty(cases[end][0], name):
                    end += 1
                _tell_of_load(sheet, name, above, row, end - index - 1)
    if sheet.is_csv:
        for (above, said), (row, taken) in pairwise(column[0] for column in columns):
            changed = [name for name in above.cells if said[name] != taken.get(name, 0)]
            _tell_of_defaults(sheet, above, row, changed)


def _is_empty(row: Row, name: str) -> bool:
    return name not in row.cells and name not in row.dashes


def _tell_of_load(sheet: Sheet, name: str, above: Row, row: Row, more: int) -> None:
    """A workbook shows what is merged, so there it is only a note."""
    text = above.cells[name].text
    reading, fix = (f"'{text}' too", "") if name == "FACT" else ("0", ", or write 0")
    others = f", as {f'are the {more} cells' if more > 1 else 'is the cell'} below" if more else ""
    lost = "CSV loses merged cells, so fill it in" if sheet.is_csv else "fill it in"
    message = (
        f"cell {sheet.address(row.number, name)} is empty under '{text}', and is read as "
        f"{reading}{others}; {lost}{fix}"
    )
    level = Level.WARNING if sheet.is_csv else Level.NOTE
    sheet.tell(level, "empty-cell", row.number, name, message)


def _tell_of_defaults(sheet: Sheet, above: Row, row: Row, changed: list[str]) -> None:
    """A column takes nothing from the column before it."""
    empty = [
        f"{sheet.titles[name]} ({sheet.address(row.number, name)})"
        for name in changed
        if _is_empty(row, name) and (name == "DESIGN" or HEADERS[name].layout in COLUMN_CARDS)
    ]
    if empty:
        message = (
            f"the default is taken for {', '.join(empty)}, not the value in row {above.number}; "
            "CSV loses merged cells, so fill in any that were, or write - for the default"
        )
        sheet.tell(Level.NOTE, "empty-cell", row.number, "", message)
