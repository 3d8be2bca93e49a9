"""A printout as a PDF of green-bar listing paper: 66 lines to the sheet, in real text."""

import io
from collections.abc import Iterator
from typing import NamedTuple

import pydyf

from column1.notices import Level, Notice, Notify

FORM_LINES = 66
_SKIPPED = 3  # lines that the printer leaves on each side of a fold
_ADVANCE = {" ": 1, "0": 2, "-": 3, "+": 0}

# In points. Courier at 12 points has the printer's ten characters and six lines to the inch.
_LINE, _CHARACTER = 12, 7.2
_HEIGHT = FORM_LINES * _LINE
_STRIP = 36  # the edge with the sprocket holes, and the step from one hole to the next
_BAR, _EDGE, _HOLE = (0.89, 0.95, 0.89), (0.70, 0.80, 0.70), (0.86, 0.87, 0.88)


class _Form(NamedTuple):
    columns: int
    width: float


_NARROW, _WIDE = _Form(80, 9.5 * 72), _Form(132, 14.875 * 72)
Strikes = list[tuple[int, str]]  # text, with the line that it is struck on, from 1


def listing_pdf(printout: str, notify: Notify | None = None) -> bytes:
    """The PDF of a printout that has its carriage-control column, as from `run(asa=True)`.

    The same printout always gives the same bytes.
    """
    sheets = [sheet for page in _pages(printout) for sheet in _sheets(page)]
    while len(sheets) > 1 and not sheets[-1]:
        sheets.pop()
    widest = max((len(text) for sheet in sheets for _, text in sheet), default=0)
    form = _NARROW if widest <= _NARROW.columns else _WIDE
    if notify and _encoded(printout).count(b"?") > printout.count("?"):
        message = "the PDF's typeface has only Western European letters; others are printed as ?"
        notify(Notice(Level.NOTE, "missing-letters", message))
    return _document(sheets, form)


def _pages(printout: str) -> list[Strikes]:
    """What is printed from one page eject to the next."""
    pages: list[Strikes] = [[]]
    line = 0
    for record in printout.removesuffix("\n").split("\n"):
        control, text = record[:1], record[1:]
        if control == "1":
            if line:
                pages.append([])
            line = 1
        elif control in _ADVANCE:
            line = max(line + _ADVANCE[control], 1)
        else:  # MTS single-spaces on an unknown code, and prints it.
            line, text = line + 1, record
        for start in range(0, len(text := text.rstrip()), _WIDE.columns):
            line += start > 0
            pages[-1].append((line, text[start : start + _WIDE.columns]))
    return pages


def _sheets(page: Strikes) -> Iterator[Strikes]:
    """A page that fits is kept on one sheet. A longer one runs on, clear of each fold."""
    length = page[-1][0] if page else 0
    if length <= FORM_LINES:
        top = min(_SKIPPED, (FORM_LINES - length) // 2)
        yield [(top + line, text) for line, text in page]
        return
    used = FORM_LINES - 2 * _SKIPPED
    sheets: list[Strikes] = [[] for _ in range(0, length, used)]
    for line, text in page:
        number, above = divmod(line - 1, used)
        sheets[number].append((_SKIPPED + above + 1, text))
    yield from sheets


def _document(sheets: list[Strikes], form: _Form) -> bytes:
    pdf, size = pydyf.PDF(), pydyf.Array([0, 0, form.width, _HEIGHT])
    paper = _blank_paper(form)
    paper.extra.update(Type="/XObject", Subtype="/Form", BBox=size)
    font = _entries(
        Type="/Font", Subtype="/Type1", BaseFont="/Courier", Encoding="/WinAnsiEncoding"
    )
    pdf.add_object(paper)
    pdf.add_object(font)
    resources = _entries(
        Font=_entries(Print=font.reference), XObject=_entries(Paper=paper.reference)
    )
    pdf.add_object(resources)
    for sheet in sheets:
        pdf.add_object(content := _printed(sheet, form))
        page = _entries(Type="/Page", Parent=pdf.pages.reference, MediaBox=size)
        page.update(Contents=content.reference, Resources=resources.reference)
        pdf.add_page(page)
    pdf.info["Creator"] = pydyf.String("column1")
    pdf.write(file := io.BytesIO())
    return file.getvalue()


def _entries(**entries: object) -> pydyf.Dictionary:
    return pydyf.Dictionary(entries)


def _printed(sheet: Strikes, form: _Form) -> pydyf.Stream:
    left = (form.width - form.columns * _CHARACTER) / 2
    content = pydyf.Stream(compress=True)
    content.draw_x_object("Paper")
    content.begin_text()
    content.set_font_size("Print", _LINE)
    for line, text in sheet:
        content.set_text_matrix(1, 0, 0, 1, left, _HEIGHT - line * _LINE + 2.5)
        content.show_text_string(_encoded(text))
    content.end_text()
    return content


def _encoded(text: str) -> bytes:
    return text.encode("cp1252", "replace")


def _blank_paper(form: _Form) -> pydyf.Stream:
    """It has no line numbers, which would get into text that is copied from the page."""
    paper = pydyf.Stream(compress=True)
    paper.set_color_rgb(*_BAR)
    for bottom in range(0, _HEIGHT, 6 * _LINE):
        paper.rectangle(_STRIP + 6, bottom, form.width - 2 * _STRIP - 12, 3 * _LINE)
    paper.fill()
    paper.set_color_rgb(*_EDGE, stroke=True)
    paper.set_line_width(0.5)
    paper.set_dash([1.5, 2.5], 0)
    for x in (_STRIP, form.width - _STRIP):
        paper.move_to(x, 0)
        paper.line_to(x, _HEIGHT)
    paper.stroke()
    # A line of no length with round ends is a disc.
    paper.set_color_rgb(*_HOLE, stroke=True)
    paper.set_dash([], 0)
    paper.set_line_cap(1)
    paper.set_line_width(72 * 5 / 32)
    for x in (_STRIP / 2, form.width - _STRIP / 2):
        for y in range(_STRIP // 2, _HEIGHT, _STRIP):
            paper.move_to(x, y)
            paper.line_to(x, y + 0.01)
    paper.stroke()
    return paper
