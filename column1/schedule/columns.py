"""Which rows are load cases, and of which column."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from column1.notices import Level
from column1.schedule.cells import Cell
from column1.schedule.sheet import Row, Sheet
from column1.schedule.values import amount

_TOTAL = re.compile(
    r"(.*\s)?(sub-?)?(totals?|totale|totaal|sum|summe|somme|suma|soma|gesamt\w*|\u03a3|\u2211|合计|合計):?"
    r"|(sub-?)?totals?\b.*",
    re.IGNORECASE,
)


class Column(NamedTuple):
    name: str
    where: dict[int, str]  # its storey and grid
    rows: list[Row]

    @property
    def full_name(self) -> str:
        return " ".join([self.name, *(self.where[place] for place in sorted(self.where))])


def find_columns(sheet: Sheet) -> list[Column]:
    """A row with no name, or the same name, is another load case of the column above."""
    columns: list[Column] = []
    for row in _load_cases(sheet):
        last = columns[-1] if columns else Column("", {}, [])
        name, where = row.name or last.name, last.where | row.where
        moved = where != last.where
        if not columns or name != last.name or (moved and "CODE" in row.cells):
            named = row._replace(cells={"HEADING": Cell(name), **row.cells}) if name else row
            columns.append(Column(name, where, [named]))
            continue
        if moved:
            message = f"its storey or grid is new, but it is read as a load case of {name}"
            fix = "for another column, fill in its code and the rest"
            sheet.tell(Level.WARNING, "same-column", row.number, "", f"{message}; {fix}")
        last.rows.append(row)
    if not columns:
        raise sheet.error(sheet.rows[0].number, "", "no row is a load case")
    _tell_of_repeats(sheet, columns)
    return columns


def _tell_of_repeats(sheet: Sheet, columns: list[Column]) -> None:
    firsts: dict[str, Column] = {}
    for before, column in zip([None, *columns], columns, strict=False):
        first = firsts.setdefault(column.full_name.casefold(), column)
        if before and first is not column:
            message = (
                f"{column.name} of row {first.rows[0].number} comes again after {before.name}, "
                "and is designed again for these loads alone; if it is one column, put its rows "
                "together"
            )
            sheet.tell(Level.WARNING, "column-again", column.rows[0].number, "HEADING", message)


def _load_cases(sheet: Sheet) -> Iterator[Row]:
    """The rows, less totals and captions."""
    whole, part, name = _Sum(sheet), _Sum(sheet), ""
    for row, following in zip(sheet.rows, [*sheet.rows[1:], None], strict=True):
        is_new = row.name not in ("", name)
        if is_new and _is_caption(row) and (following is None or following.name not in ("", name)):
            message = f"'{row.name}' stands alone in its row, and is passed over"
            sheet.tell(Level.WARNING, "caption-row", row.number, "", message)
            continue
        label = _total_label(row, is_new)
        has_own_name = bool(row.name) and not row.cells["HEADING"].continued
        may_be_sum = not has_own_name or label == row.name
        adds_up = may_be_sum and (whole.matches(row) or part.matches(row))
        if label and (adds_up or label not in row.remarks):
            message = f"the row is labelled '{label}', and is passed over as a total"
            sheet.tell(
                Level.NOTE if adds_up else Level.WARNING, "total-row", row.number, "", message
            )
            part = _Sum(sheet)
            continue
        if label or adds_up:
            why = f"is labelled '{label}'" if label else "holds the sum of the rows above"
            message = f"the row {why}, but is read as a load case of {name}; remove it if it is not"
            sheet.tell(Level.WARNING, "total-row", row.number, "", message)
        else:
            name = row.name or name
            whole.add(name, row)
            part.add(name, row)
        yield row


def _is_caption(row: Row) -> bool:
    """Such as LEVEL 2, or a footnote."""
    return list(row.cells) == ["HEADING"] and not row.cells["HEADING"].fault


def _total_label(row: Row, is_new: bool) -> str:
    """A row that describes a column is no total, whatever it is called."""
    if "CODE" in row.cells and not row.cells["CODE"].continued and "FPC" in row.cells:
        return ""
    texts = [cell.text for name, cell in row.cells.items() if name != "HEADING" or is_new]
    return next(filter(_TOTAL.fullmatch, texts + row.remarks), "")


class _Sum:
    """The axial loads of some rows, added up."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._names: set[str] = set()
        self._loads: dict[str, Decimal] = defaultdict(Decimal)

    def add(self, name: str, row: Row) -> None:
        self._names.add(name)
        for field, load in self._axial(row).items():
            self._loads[field] += load

    def matches(self, row: Row) -> bool:
        """The sum of one column's rows never does: dead plus live is a true load case."""
        loads = self._axial(row)
        near = (abs(load - self._loads[name]) <= load / 500 for name, load in loads.items())
        return len(self._names) > 1 and any(loads.values()) and all(near)

    def _axial(self, row: Row) -> dict[str, Decimal]:
        loads = {}
        for name in ("PD", "PL"):
            with suppress(KeyError, ValueError):
                loads[name] = amount(self._sheet, row.cells[name])
        return loads
