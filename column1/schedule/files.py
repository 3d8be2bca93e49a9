"""Opening a schedule, whichever way it was saved."""

from column1.devices.text import Source, printable
from column1.identify import Kind, expect
from column1.notices import Level, Notice, Notify
from column1.schedule.cells import Grid, refusal
from column1.schedule.delimited import read_csv


def read_grid(source: Source, title: str | None, encoding: str | None, notify: Notify) -> Grid:
    if expect(source, Kind.SCHEDULE, Kind.WORKBOOK, encoding=encoding).kind is not Kind.WORKBOOK:
        if title is not None:
            raise refusal(source.name, "this is not a workbook; leave out --sheet", "which-sheet")
        return read_csv(source, encoding, notify)
    from column1.schedule.workbook.book import MAX_UNPACKED, read_workbook

    grid, hidden = read_workbook(source.read_bytes(MAX_UNPACKED), source.name, title)
    for other in hidden:
        message = f"the hidden sheet '{other}' holds a schedule too, and is not read"
        notify(Notice(Level.WARNING, "hidden-cells", printable(message), source.name))
    return grid
