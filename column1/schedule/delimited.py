"""CSV as spreadsheets save it, with whatever separator their country uses."""

import csv
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice

from column1.devices.text import Source, read_lines
from column1.errors import InputError
from column1.notices import Notice, Notify
from column1.schedule.cells import TITLE_ROWS, Grid, Record, check_size, refusal, text_cell
from column1.schedule.headers import header_count

_SEPARATORS = ",;\t|"
_HINT = re.compile(r'"?sep=([^"\n])"?[\s,;]*', re.IGNORECASE)


def read_csv(source: Source, encoding: str | None, notify: Notify) -> Grid:
    """Only the top of the file is read at once, so that endless input takes no memory."""
    lines = _lines(source, encoding, notify)
    top = list(islice(lines, 2 * TITLE_ROWS))
    separators = _SEPARATORS
    if top and (hint := _HINT.fullmatch(top[0])):
        del top[0]  # Excel does not show its hint as a row.
        separators = hint[1] + separators
    separator = max(separators, key=lambda each: _most_headers(top, each))
    return Grid(_records(chain(top, lines), separator, source.name), separator)


def _lines(source: Source, encoding: str | None, notify: Notify) -> Iterator[str]:
    try:
        for line in read_lines(source, encoding, lambda notice: notify(_by_line(notice))):
            yield f"{line}\n"
    except InputError as error:
        notice = _by_line(error.notice)
        raise refusal(source.name, notice.message, notice.name) from None


def _by_line(notice: Notice) -> Notice:
    """A schedule has no cards."""
    line = f"line {notice.card}: " if notice.card else ""
    return notice._replace(message=line + notice.message, card=None)


def _most_headers(lines: list[str], separator: str) -> int:
    most = 0
    with suppress(csv.Error):
        for cells in csv.reader(lines, delimiter=separator):
            most = max(most, header_count(cells))
    return most


def _records(lines: Iterable[str], separator: str, name: str) -> Iterator[Record]:
    number = count = 0
    empty = f"{separator} \n"  # Such a line is emptied first, since there may be a million.
    lines = (line if line.strip(empty) else "\n" for line in lines)
    try:
        for number, texts in enumerate(csv.reader(lines, delimiter=separator, strict=True), 1):
            check_size(name, number, count)
            if any(texts):
                cells = {at: text_cell(text) for at, text in enumerate(texts) if text}
                count += len(cells)
                if cells := {at: cell for at, cell in cells.items() if cell.text}:
                    yield Record(number, cells)
    except csv.Error as error:
        raise refusal(name, f"row {number + 1} is not valid CSV: {error}") from None
