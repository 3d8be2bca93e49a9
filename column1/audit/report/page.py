"""The audit as one self-contained, printable HTML page, and as a fragment for a notebook."""

import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from html import escape
from tempfile import SpooledTemporaryFile
from typing import TYPE_CHECKING, Any

from column1 import plotting
from column1.audit.notices import is_rechecked
from column1.audit.report import figures, numbers, wording
from column1.audit.report.wording import Title
from column1.audit.results import ProblemAudit
from column1.audit.summary import Summary
from column1.audit.units import units_of
from column1.devices.printer import FORM_FEED
from column1.devices.text import printable
from column1.notices import Notice
from column1.options import arithmetic_name
from column1.version import __version__

if TYPE_CHECKING:
    from jinja2 import Environment

_NOTEBOOK_ROWS, _NOTEBOOK_DRAWINGS = 50, 3
_TYPESETTING = (
    (re.compile(r"'(?=_)"), "\N{PRIME}"),
    (re.compile(r" (.) (?=10\^)"), "\N{NO-BREAK SPACE}\\1\N{NO-BREAK SPACE}"),
    (re.compile(r"_([A-Za-z0-9]+)"), r"<sub>\1</sub>"),
    (re.compile(r"\^(-?[0-9]+(?:\.[0-9]+)?)"), r"<sup>\1</sup>"),
    (re.compile(r"(?<![A-Za-z])-"), "\N{MINUS SIGN}"),
)


def column_pages(problem: ProblemAudit, title: Title) -> str:
    """One column's part of the report. This is the slow part, which --jobs shares out."""
    shown = [figures.shown(problem, case, title.basis) for case in problem.cases]
    governing = figures.governing(problem)
    first = next((each for each in shown if each.case is governing), None)
    return _render("column.html", problem=problem, title=title, shown=shown, governing=first)


class Report:
    """The summary comes first but is known last, so the columns wait in a temporary file."""

    def __init__(self, write: Callable[[str], object], title: Title) -> None:
        plotting.require("jinja2")  # before any work is done
        self._write, self._title = write, title
        self._rows: list[tuple[tuple[int, float], str]] = []
        self._columns = SpooledTemporaryFile(2**20, "w+", encoding="utf-8", errors="replace")  # noqa: SIM115

    def add(self, problem: ProblemAudit, pages: str | None = None) -> None:
        """`pages` are the problem's `column_pages`, if they have been made already."""
        anchor = f"problem-{len(self._rows) + 1}"
        row = _render("row.html", problem=problem, title=self._title, anchor=anchor)
        self._rows.append((problem.rank, row))
        pages = pages or column_pages(problem, self._title)
        self._columns.write(f'<section class="sheet" id="{anchor}">\n{pages}</section>\n')

    def finish(self, summary: Summary, omissions: Sequence[Notice]) -> None:
        rows = [row for _, row in sorted(self._rows, key=lambda row: row[0])]
        front = _render(
            "front.html", title=self._title, summary=summary, omissions=omissions, rows=rows
        )
        self._write(front)
        with self._columns as columns:
            columns.seek(0)
            while block := columns.read(2**16):
                self._write(block)
        self._write("</body>\n</html>\n")

    def close(self) -> None:
        self._columns.close()


def fragment(
    problems: Sequence[ProblemAudit], title: Title, summary: Summary, omissions: Sequence[Notice]
) -> str:
    """The summary and the worst few columns' figures, styled so as to leave a notebook alone."""
    ranked = sorted(problems, key=lambda problem: problem.rank)[:_NOTEBOOK_ROWS]
    drawn = [
        (problem, figures.shown(problem, case, title.basis).figures if case else [])
        for problem in ranked[:_NOTEBOOK_DRAWINGS]
        for case in [figures.governing(problem)]
    ]
    rows = [_render("row.html", problem=problem, title=title, anchor="") for problem in ranked]
    return _render(
        "notebook.html", title=title, summary=summary, omissions=omissions, rows=rows, drawn=drawn
    )


def _render(template: str, **values: Any) -> str:
    plotting.require("jinja2")
    return _environment().get_template(template).render(values)


@cache
def _environment() -> "Environment":
    from markupsafe import Markup

    environment = plotting.templates(__package__)
    environment.filters |= {
        "entered": numbers.entered,
        "result": numbers.result,
        "maths": lambda text: Markup(_maths(text)),
        "rounded": _rounded,
        "pages": _pages,
    }
    environment.tests["rechecked"] = is_rechecked
    environment.globals |= {
        "wording": wording,
        "units_of": units_of,
        "arithmetic_name": arithmetic_name,
        "version": __version__,
    }
    return environment


@lru_cache(maxsize=512)
def _maths(text: str) -> str:
    """A line of the working as HTML, with true subscripts, powers and minus signs."""
    text = escape(text, quote=False)
    for pattern, replacement in _TYPESETTING:
        text = pattern.sub(replacement, text)
    return text


def _rounded(value: float | None, places: int | None = None) -> str:
    """A number for a table of results: without `places`, whole if it is large."""
    if value is None:
        return "\N{EN DASH}"
    return f"{value:.{int(abs(value) < 1000) if places is None else places}f}"


def _pages(printout: str) -> list[str]:
    pages = (page.strip("\n").split("\n") for page in printout.split(FORM_FEED))
    return ["\n".join(map(printable, lines)) for lines in pages if any(lines)]
