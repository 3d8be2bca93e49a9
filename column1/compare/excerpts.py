"""A part of a printout, ready to show: a picture with boxes on it, or text with marks in it."""

import base64
import io
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from column1.compare.printout import Printout
from column1.compare.results import Span
from column1.devices.text import printable
from column1.errors import InputError
from column1.scan.api import page_image
from column1.scan.results import Box, Page

if TYPE_CHECKING:
    from PIL.Image import Image

_CLOSE_COLUMNS = 42  # the least that a close-up shows of a line
_NARROWEST_PAGE, _WIDEST_TEXT = 70, 133  # columns; a longer line wraps
_MOST_CLOSE_LINES = 6
_WIDEST_PICTURE = 1200  # pixels
_JPEG_QUALITY = 70


class Mark(NamedTuple):
    """One line's share of a difference or a doubt."""

    number: int  # of the place in the page's list
    style: str
    span: Span
    first: bool  # It carries the number.
    rank: int  # among the numbers in the margin of its line
    between_lines: bool  # It shows where whole lines are lacking.


class Piece(NamedTuple):
    text: str
    mark: Mark | None = None


class Text(NamedTuple):
    lines: list[list[Piece]]
    columns: int


class Frame(NamedTuple):
    """A box, in percentages of its picture."""

    mark: Mark
    left: float
    top: float
    width: float
    height: float


class Picture(NamedTuple):
    jpeg: str  # in base 64
    frames: list[Frame]


def text(printout: Printout, numbers: Iterable[int], marks: Sequence[Mark]) -> Text:
    """These lines, whole."""
    lines = {number: _shown(printout, number) for number in numbers}
    widths = sorted(map(len, lines.values()))
    # A garbled rule may be far longer than any other line. It is left to wrap.
    columns = max([_NARROWEST_PAGE, *widths[-3:-2]])
    return _marked(lines, marks, 0, widths[-1])._replace(columns=min(columns, _WIDEST_TEXT))


def close_text(printout: Printout, marks: Sequence[Mark]) -> Text:
    """The marked characters, with what stands around them."""
    spans = [mark.span for mark in marks[:_MOST_CLOSE_LINES]]
    numbers = [span.line for span in spans]
    for step, number in ((-1, numbers[0]), (1, numbers[-1])):
        near = range(number + step, number + 4 * step, step)
        inked = (n for n in near if 0 < n <= len(printout.paper.lines) and _shown(printout, n))
        numbers.append(next(inked, number))
    lines = {number: _shown(printout, number) for number in sorted(numbers)}
    start = min(span.column - 1 for span in spans)
    stop = max(span.column - 1 + span.length for span in spans)
    widest = max(map(len, lines.values()))
    if widest <= 3 * _CLOSE_COLUMNS // 2:
        margin = min((len(line) - len(line.lstrip()) for line in lines.values() if line), default=0)
        return _marked(lines, marks, min(margin, start), max(widest, stop))
    start = max(start - _CLOSE_COLUMNS, 0)
    return _marked(lines, marks, start, min(stop + _CLOSE_COLUMNS // 2, start + 2 * _WIDEST_TEXT))


def _shown(printout: Printout, number: int) -> str:
    line = printout.paper.lines[number - 1]
    return printable(line.replace("\f", " ").replace("\t", " ")).rstrip()


def _marked(lines: dict[int, str], marks: Sequence[Mark], start: int, stop: int) -> Text:
    ordered = sorted(marks, key=lambda mark: mark.span[:3])
    by_line = {line: list(group) for line, group in groupby(ordered, lambda mark: mark.span.line)}
    rows = [list(_pieces(line[:stop], by_line.get(n, []), start)) for n, line in lines.items()]
    return Text(rows, min(stop - start, _WIDEST_TEXT))


def _pieces(line: str, marks: Sequence[Mark], column: int) -> Iterator[Piece]:
    for mark in marks:
        start = max(mark.span.column - 1, column)
        yield Piece(line[column:start])
        column = max(mark.span.column - 1 + mark.span.length, start)
        yield Piece(line[start:column], mark)
    yield Piece(line[column:])


def image_of(printout: Printout, page: Page) -> "Image | None":
    """None if the file has gone since it was read. Its text is then shown instead."""
    try:
        return page_image(printout.source, page) if printout.source else None
    except InputError:
        return None


def picture(image: "Image", page: Page, marks: Sequence[Mark]) -> Picture:
    """The printed part of a page."""
    boxes = [word.box for line in page.lines for word in line.words]
    if not boxes:
        return _cropped(image, Box(0, 0, *image.size), marks)
    pitch = _pitch(page)
    printed = Box.around(boxes)
    wide = printed._replace(right=max(printed.right, printed.left + 60 * pitch))
    return _cropped(
        image, _grown(wide._replace(right=wide.right + 2 * pitch), 2 * pitch, 2 * pitch), marks
    )


def close_picture(image: "Image", page: Page, marks: Sequence[Mark]) -> Picture:
    """The marked words enlarged, with the lines above and below."""
    pitch = _pitch(page)
    box = Box.around(mark.span.spot.box for mark in marks[:_MOST_CLOSE_LINES] if mark.span.spot)
    spare = max(_CLOSE_COLUMNS * pitch - (box.right - box.left), 4 * pitch)
    numbers = {mark.span.spot.line for mark in marks if mark.span.spot}
    margin = (
        min(line.words[0].box.left for line in page.lines if line.number in numbers) - 2 * pitch
    )
    left = max(box.left - spare * 5 // 6, margin)  # A number's label is before it.
    window = box._replace(left=left, right=left + box.right - box.left + spare)
    return _cropped(image, _grown(window, 0, 7 * pitch // 2), marks)


def _pitch(page: Page) -> int:
    """Pixels to a character."""
    words = [word for line in page.lines for word in line.words]
    width = sum(word.box.right - word.box.left for word in words)
    return max(width // sum(len(word.text) for word in words), 1)


def _grown(box: Box, across: int, down: int) -> Box:
    return Box(box.left - across, box.top - down, box.right + across, box.bottom + down)


def _cropped(image: "Image", window: Box, marks: Sequence[Mark]) -> Picture:
    left, top = max(window.left, 0), max(window.top, 0)
    width = max(min(window.right, image.width) - left, 1)
    height = max(min(window.bottom, image.height) - top, 1)
    crop = image.crop((left, top, left + width, top + height))
    crop.thumbnail((_WIDEST_PICTURE, 2 * _WIDEST_PICTURE))
    file = io.BytesIO()
    crop.save(file, "JPEG", quality=_JPEG_QUALITY)
    frames = [
        Frame(
            mark,
            100 * (box.left - left) / width,
            100 * (box.top - top) / height,
            100 * (box.right - box.left) / width,
            100 * (box.bottom - box.top) / height,
        )
        for mark in marks
        if mark.span.spot and (box := mark.span.spot.box).top < top + height
    ]
    return Picture(base64.b64encode(file.getvalue()).decode(), frames)
