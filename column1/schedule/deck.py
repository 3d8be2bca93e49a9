"""From a schedule to cards in exact columns, and from a place in those cards back to its row."""

import re
from collections import Counter
from typing import NamedTuple

from column1 import ranges
from column1.devices.text import Readable, Source, printable
from column1.notices import Level, Notice, Notify
from column1.port.common import layouts
from column1.port.common.flags import Option
from column1.port.common.layouts import COLUMN_CARDS, LOAD_CARDS
from column1.schedule.blanks import Case, tell_of_blanks
from column1.schedule.cases import read_cases
from column1.schedule.columns import Column, find_columns
from column1.schedule.files import read_grid
from column1.schedule.headers import HEADERS
from column1.schedule.rows import read_sheet
from column1.schedule.sheet import Sheet, position
from column1.schedule.values import Values

_ABOUT_A_FIELD = re.compile(r"[\w ]+ card, columns [-0-9]+, (\w+) \(.*?\): (.*)", re.DOTALL)


class Deck(NamedTuple):
    """A schedule's cards, and the rows that they came from."""

    text: str
    card_rows: list[int]
    case_rows: list[list[int]]  # of each problem
    sheet: str
    titles: dict[str, str]

    def locate(self, notice: Notice) -> Notice:
        """A notice about the deck, reworded for someone who has seen only the schedule."""
        name, message, detail = "", notice.message, notice.detail
        if notice.card:
            row = self.card_rows[min(notice.card, len(self.card_rows)) - 1]
            if about := _ABOUT_A_FIELD.fullmatch(message):
                name, message = about.groups()
            detail = "\n".join(line for line in detail.splitlines() if line.startswith("fix: "))
        elif notice.problem:
            row = self.case_rows[notice.problem - 1][(notice.case or 1) - 1]
        else:
            return notice
        place = printable(position(self.sheet, self.titles, row, name))
        return notice._replace(message=f"{place}: {message}", card=None, detail=detail)


def punch(
    schedule: Readable,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    notify: Notify | None = None,
) -> str:
    """The deck for a schedule: CSV, or an .xlsx, .xls or .ods workbook.

    `sheet` names a workbook's sheet. `notify` is given each Notice about a doubtful cell or row.
    What cannot go on a card is an InputError that names the row.
    """
    table, columns = _read(Source.of(schedule), sheet, encoding, notify)
    for (row, values), *_ in columns:
        given = {name: values[name] for name in row.cells}
        for name, value, reason, fix in ranges.implausible(given, metric=values["CODE"] == "C"):
            table.tell(Level.WARNING, ranges.NOTICE, row.number, name, f"{value:g} {reason}; {fix}")
    return _deck(table, columns).text


def as_deck(
    source: Source,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    notify: Notify | None = None,
) -> Deck:
    """Like `punch`, for a deck that is to be run. COLUMN1's own warnings then cover the ranges."""
    return _deck(*_read(source, sheet, encoding, notify))


def _read(
    source: Source, title: str | None, encoding: str | None, notify: Notify | None
) -> tuple[Sheet, list[list[Case]]]:
    notify = notify or (lambda notice: None)
    sheet = read_sheet(read_grid(source, title, encoding, notify), source.name, notify)
    values, found = Values(sheet), find_columns(sheet)
    columns = [read_cases(sheet, column.rows, values) for column in found]
    _tell_apart(found, columns)
    tell_of_blanks(sheet, columns)
    values.tell_of_rounding()
    return sheet, columns


def _tell_apart(found: list[Column], columns: list[list[Case]]) -> None:
    """Where one name stands on several storeys or grids, those go in the heading too."""
    places = Counter(name for name, _ in {(column.name, column.full_name) for column in found})
    for column, ((_, values), *_) in zip(found, columns, strict=True):
        if places[column.name] > 1:
            values["HEADING"] = printable(column.full_name)[: HEADERS["HEADING"].edit.width]


def _deck(sheet: Sheet, columns: list[list[Case]]) -> Deck:
    cards: list[tuple[str, int]] = []
    for cases in columns:
        first, column = cases[0]
        cards += [(layout.punch(column), first.number) for layout in COLUMN_CARDS]
        cards += [(layout.punch(case), row.number) for row, case in cases for layout in LOAD_CARDS]
        option = Option.STOP if cases is columns[-1] else Option.ALL
        cards.append((layouts.OPTION.punch({"OPTION": int(option)}), cases[-1][0].number))
    return Deck(
        text="".join(f"{card}\n" for card, _ in cards),
        card_rows=[row for _, row in cards],
        case_rows=[[row.number for row, _ in cases] for cases in columns],
        sheet=sheet.title,
        titles=sheet.titles,
    )
