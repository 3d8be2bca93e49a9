"""A schedule's rows under their headers, and how a message names one of its cells."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from column1.devices.text import printable
from column1.errors import InputError
from column1.notices import Level, Notice, Notify
from column1.schedule.cells import Cell, letters, refusal
from column1.schedule.headers import (
    HEADERS,
)


class Row(NamedTuple):
    number: int  # as the spreadsheet shows it
    cells: dict[str, Cell]  # those that have a value, by the name of their card field
    dashes: frozenset[str]  # fields that are left out on purpose
    where: dict[int, str]  # its storey and grid
    remarks: list[str]  # the cells that are passed over

    @property
    def name(self) -> str:
        return self.cells["HEADING"].text if "HEADING" in self.cells else ""


@dataclass
class Sheet:
    source: str
    title: str  # empty unless the workbook has several
    is_csv: bool
    notify: Notify
    titles: dict[str, str] = field(default_factory=dict)  # as they were written, by field name
    fields: dict[int, str] = field(default_factory=dict)  # by place
    units: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    rows: list[Row] = field(default_factory=list)
    mark: str = ""  # from `decimal_mark`

    def error(self, row: int, name: str, message: str) -> InputError:
        """An error about a row, or with the `name` of a field, about one of its cells."""
        return refusal(self.source, f"{position(self.title, self.titles, row, name)}: {message}")

    def tell(self, level: Level, kind: str, row: int, name: str, message: str) -> None:
        text = printable(f"{position(self.title, self.titles, row, name)}: {message}")
        self.notify(Notice(level, kind, text, self.source))

    def address(self, row: int, name: str) -> str:
        """A cell as the spreadsheet calls it, such as N4."""
        [place] = (place for place, each in self.fields.items() if each == name)
        return f"{letters(place)}{row}"


def position(sheet: str, titles: dict[str, str], row: int, name: str = "") -> str:
    """How every message names a row or a cell."""
    title = titles.get(name) or (HEADERS[name].title if name in HEADERS else "")
    return ", ".join(filter(None, [sheet and f"sheet '{sheet}'", f"row {row}", title]))
