"""A sheet's cells, in one form for CSV and for every kind of workbook."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from decimal import Decimal
from typing import NamedTuple

from column1.devices.fields import tidy
from column1.devices.text import printable
from column1.errors import InputError

MAX_ROWS = 2**20  # as in Excel, which may save every one of them, empty
MAX_CELLS = 5_000_000
TITLE_ROWS = 50  # how far down the header row may be
_BREAK = re.compile(r"\s*[\t\r\n\v\u2028]\s*")


class Cell(NamedTuple):
    text: str
    number: Decimal | None = None  # where a workbook stores one, so no decimal mark is in doubt
    fault: str = ""  # why the cell has no value that can be used
    width: int = 1  # how many columns it is merged across
    continued: bool = False  # it is merged with the cell above, and repeats it


class Record(NamedTuple):
    """A row that is not empty."""

    number: int  # as the spreadsheet shows it
    cells: dict[int, Cell]  # those that are not empty, by their place, from 0


class Grid(NamedTuple):
    records: Iterable[Record]
    separator: str = ""  # none in a workbook
    title: str = ""  # the sheet's, if the workbook has several
    hidden_rows: Collection[int] = ()
    hidden_places: Collection[int] = ()


def text_cell(text: str) -> Cell:
    """Text that was wrapped in its cell is put on one line, with each accent on its letter."""
    return Cell(_BREAK.sub(" ", unicodedata.normalize("NFC", tidy(text))).strip())


def letters(place: int) -> str:
    """What a spreadsheet calls the column at this place: A for 0, AA for 26."""
    more, last = divmod(place, 26)
    return (letters(more - 1) if more else "") + chr(ord("A") + last)


def refusal(source: str, message: str, name: str = "bad-schedule") -> InputError:
    return InputError(printable(message), name=name, source=source)


def check_size(source: str, row: int, cells: int) -> None:
    if row > MAX_ROWS or cells > MAX_CELLS:
        limit = f"{MAX_ROWS:,} rows, empty or not" if row > MAX_ROWS else f"{MAX_CELLS:,} cells"
        raise refusal(source, f"the schedule is past the limit of {limit}", "file-too-large")
