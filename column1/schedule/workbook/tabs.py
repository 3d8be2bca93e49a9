"""What the reader of each kind of workbook hands over."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date, time, timedelta
from decimal import Decimal
from math import isfinite
from typing import NamedTuple

from column1.schedule.cells import Cell, Record, text_cell


class Merge(NamedTuple):
    rows: range  # from 1
    places: range  # from 0


@dataclass
class Look:
    """How a sheet is shown. It is complete only when all its records have been read."""

    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_places: set[int] = field(default_factory=set)


class Tab(NamedTuple):
    """One sheet of a workbook, not yet read."""

    title: str
    hidden: bool
    records: Callable[[Look], Iterator[Record]]


def stored_cell(value: object, *, percent: bool = False) -> Cell:
    """A cell from the value that the workbook stores, whatever digits its format shows."""
    if isinstance(value, bool):
        return Cell(str(value).upper())
    if isinstance(value, int | float | Decimal) and isfinite(value):
        digits = f"{value * 100 if percent else value:.15g}"
        return Cell(digits + "%" * percent, Decimal(digits))
    if isinstance(value, date | time | timedelta):
        shown = str(value).removesuffix(" 00:00:00")
        return Cell(shown, fault="is a date or a time; format the cell as text, and type it again")
    return text_cell("" if value is None else str(value))


def uncalculated_cell(formula: str = "") -> Cell:
    fix = "open the workbook in a spreadsheet program, recalculate it and save it"
    return Cell(f"={formula or '...':.60}", fault=f"is a formula with no stored value; {fix}")


def error_cell(text: str) -> Cell:
    return Cell(text, fault="is the error that its formula gave")


def shows_percent(number_format: str) -> bool:
    """A % in quotes or after a backslash is only shown, and does not scale the number."""
    return "%" in "".join(number_format.replace("\\%", "").split('"')[::2])
