"""Opening a schedule, whichever way it was saved."""

from pathlib import Path

from column1.devices.text import Source, printable
from column1.errors import UsageError
from column1.notices import Level, Notice, Notify
from column1.schedule.cells import Grid
from column1.schedule.delimited import read_csv


def read_grid(source: Source, title: str | None, encoding: str | None, notify: Notify) -> Grid:
    content = source.content
    if isinstance(content, Path) and content.is_file():
        content = content.read_bytes()
    if not (isinstance(content, bytes) and content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11"))):
        if title is not None:
            raise UsageError(f"{source.name} is not a workbook, so it has no sheets to choose from")
        return read_csv(source, encoding, notify)
    from column1.schedule.workbook.book import read_workbook

    grid, hidden = read_workbook(content, source.name, title)
    for other in hidden:
        message = f"the hidden sheet '{other}' holds a schedule too, and is not read"
        notify(Notice(Level.WARNING, "hidden-cells", printable(message), source.name))
    return grid
