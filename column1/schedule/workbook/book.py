"""Opening a workbook, choosing the sheet that holds the schedule, and filling its merged cells."""

import io
import warnings
import zipfile
from bisect import bisect_left
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from itertools import takewhile

from column1.errors import InputError
from column1.schedule.cells import TITLE_ROWS, Grid, Record, check_size, refusal
from column1.schedule.headers import FEWEST_HEADERS, header_count
from column1.schedule.workbook.tabs import Look, Merge, Tab

MAX_UNPACKED = 64 * 2**20
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def read_workbook(content: bytes, name: str, title: str | None) -> tuple[Grid, list[str]]:
    """The schedule's sheet, and the titles of hidden sheets that hold schedules too."""
    with _damage_refused(name):
        module = import_module(f"{__package__}.{_kind(content, name)}")
        tabs: list[Tab] = module.tabs(io.BytesIO(content))
        schedules = [tab for tab in tabs if title is None and _has_headers(tab)]
        tab = _only(schedules, tabs, name) if title is None else _named(title, tabs, name)
        look, records, count = Look(), [], 0
        for record in tab.records(look):
            check_size(name, record.number, count := count + len(record.cells))
            records.append(record)
    records.sort(key=lambda record: record.number)
    _fill(records, look.merges, name, count)
    shown = tab.title if len(tabs) > 1 else ""
    grid = Grid(records, "", shown, look.hidden_rows, look.hidden_places)
    return grid, [other.title for other in schedules if other is not tab]


@contextmanager
def _damage_refused(name: str) -> Iterator[None]:
    """The libraries raise errors of every class for a damaged file, and warn of what they skip."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except ImportError as error:
        message = f"reading this workbook needs {error.name}; run: pip install {error.name}"
        raise refusal(name, message, "missing-library") from None
    except Exception as error:
        message = "the workbook is damaged, or is of a kind that cannot be read"
        advice = "open it in a spreadsheet program, and save it as .xlsx or CSV"
        raise refusal(name, f"{message} ({error!s:.100}); {advice}", "bad-workbook") from None


def _kind(content: bytes, name: str) -> str:
    """What the file is, whatever it is called. It is measured before anything is unpacked."""
    if not content.startswith(b"PK"):
        if _ENCRYPTED in content:
            raise _locked(name)
        return "xls"
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        _check_unpacked(sum(part.file_size for part in archive.infolist()), name)
        parts = archive.namelist()
        if "encrypted-package" in parts or (
            "META-INF/manifest.xml" in parts
            and b"encryption-data" in archive.read("META-INF/manifest.xml")
        ):
            raise _locked(name)
    if "content.xml" in parts:
        return "ods"
    if any(part.endswith("workbook.xml") for part in parts):
        return "xlsx"
    message = "this is not an .xlsx, .xls or .ods workbook; save the schedule as one, or as CSV"
    raise refusal(name, message, "bad-workbook")


def _check_unpacked(size: int, name: str) -> None:
    if size > MAX_UNPACKED:
        message = f"the workbook unpacks to more than the limit of {MAX_UNPACKED // 2**20} MiB"
        raise refusal(name, f"{message}; save the schedule's sheet alone", "file-too-large")


def _locked(name: str) -> InputError:
    return refusal(name, "the workbook has a password; save a copy without one", "bad-workbook")


def _has_headers(tab: Tab) -> bool:
    top = takewhile(lambda record: record.number <= TITLE_ROWS, tab.records(Look()))
    return any(
        header_count(cell.text for cell in record.cells.values()) >= FEWEST_HEADERS
        for record in top
    )


def _only(schedules: list[Tab], tabs: list[Tab], name: str) -> Tab:
    """To take the first of several would leave columns unchecked, and look like an all-clear."""
    shown = [tab for tab in schedules if not tab.hidden]
    if len(shown) > 1:
        message = f"several sheets hold a schedule: {_titles(shown)}"
    elif schedules and not shown:
        message = f"only a hidden sheet holds a schedule: {_titles(schedules)}"
    else:
        return (shown or tabs)[0]
    raise refusal(name, f"{message}; choose one with --sheet", "which-sheet")


def _named(title: str, tabs: list[Tab], name: str) -> Tab:
    for tab in sorted(tabs, key=lambda tab: tab.title != title):
        if tab.title.strip().casefold() == title.strip().casefold():
            return tab
    raise refusal(name, f"no sheet is called '{title}'; there is {_titles(tabs)}", "which-sheet")


def _titles(tabs: list[Tab]) -> str:
    return ", ".join(f"'{tab.title}'" for tab in tabs)


def _fill(records: list[Record], merges: list[Merge], name: str, count: int) -> None:
    """Give each row of a merged cell its value. What the merge covers up is not read."""
    numbers = [record.number for record in records]
    for rows, places in merges:
        covered = records[bisect_left(numbers, rows.start) : bisect_left(numbers, rows.stop)]
        check_size(name, 0, count := count + len(covered))
        first = covered[0] if covered and covered[0].number == rows.start else None
        cell = first.cells.get(places.start) if first else None
        for record in covered:
            for place in [place for place in record.cells if place in places]:
                del record.cells[place]
            if cell:
                filled = cell._replace(width=len(places), continued=record is not first)
                record.cells[places.start] = filled
