"""How a run shows itself in a notebook: its notices first, and then its pages."""

from collections.abc import Sequence
from html import escape
from importlib.resources import files

from column1.devices.printer import FORM_FEED, render
from column1.devices.text import printable
from column1.notices import Level, Notice

_MOST_LINES, _MOST_NOTICES = 400, 50


def style() -> str:
    """Rules that reach only what is inside an element of the class column1."""
    return f"<style>{(files('column1') / 'notebook.css').read_text('utf-8')}</style>"


def notice_html(notice: Notice) -> str:
    line = str(notice._replace(source="", detail="")).removeprefix(notice.level)
    detail = f"<pre>{_text(notice.detail)}</pre>" if notice.detail else ""
    return f'<div class="notice {notice.level}"><b>{notice.level}</b>{_text(line)}{detail}</div>'


def run_html(printout: str, notices: Sequence[Notice], *, asa: bool) -> str:
    """A long run is cut short, but its gravest notices come first."""
    if asa:
        printout = "".join(map(render, printout.split("\n")[:-1])).removeprefix(FORM_FEED)
    lines = printout.split("\n")[:-1]
    pages = "\n".join(lines[:_MOST_LINES]).split(FORM_FEED) if lines else []
    gravest = sorted(notices, key=lambda notice: list(Level).index(notice.level))
    return "".join(
        [
            f'<div class="column1">{style()}',
            *map(notice_html, gravest[:_MOST_NOTICES]),
            _more(len(notices) - _MOST_NOTICES, "notices", "notices"),
            '<div class="pages">',
            *(f"<pre>\n{_text(page)}</pre>" for page in pages),
            "</div>",
            _more(len(lines) - _MOST_LINES, "lines", "printout"),
            "</div>",
        ]
    )


def _text(text: str) -> str:
    return "\n".join(escape(printable(line)) for line in text.split("\n"))


def _more(count: int, things: str, attribute: str) -> str:
    rest = f'<p class="faint">{count:,} more {things} are in <code>.{attribute}</code>.</p>'
    return rest if count > 0 else ""
