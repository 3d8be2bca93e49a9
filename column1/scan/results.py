"""What was read: pages, lines and words, each word with its place and confidence."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import accumulate, pairwise
from statistics import median
from typing import Any, NamedTuple

from column1.documents import document
from column1.notices import Level, Notice

PAGE_BREAK = "\f\n"


class Box(NamedTuple):
    """Pixels of the upright page, which `page_image` gives, from its top left corner."""

    left: int
    top: int
    right: int
    bottom: int

    @classmethod
    def around(cls, boxes: Iterable["Box"]) -> "Box":
        lefts, tops, rights, bottoms = zip(*boxes, strict=True)
        return cls(min(lefts), min(tops), max(rights), max(bottoms))


class Word(NamedTuple):
    """Characters with no blank between them. One that could not be read at all is a `?`."""

    text: str
    column: int  # of its first character; the leftmost print on the page is in column 1
    box: Box
    confidence: float  # of its least sure character, from 0 to 1
    doubtful: bool  # whether somebody should look at the paper


class Line(NamedTuple):
    number: int  # on the page, from 1 at the first print; blank lines count but are not listed
    text: str  # the words in their columns
    words: tuple[Word, ...]

    @classmethod
    def of(cls, number: int, words: Sequence[Word]) -> "Line":
        text = ""
        for word in words:
            text = text.ljust(word.column - 1) + word.text
        return cls(number, text, tuple(words))


def line_numbers(rows: Sequence[float], pitch: float) -> list[int]:
    """The number of the line at each height, blank lines counted. `pitch` is a column's width."""
    gaps = [below - above for above, below in pairwise(rows)]
    small = sorted(gaps)[len(gaps) // 5] if gaps else pitch
    spacing = max(median([gap for gap in gaps if gap <= 1.3 * small] or [pitch]), pitch)
    if spacing > 2.6 * pitch:  # No two lines are adjacent, so the usual spacing is assumed.
        spacing /= round(spacing / (1.7 * pitch))
    return list(accumulate((min(max(round(gap / spacing), 1), 500) for gap in gaps), initial=1))


class Method(StrEnum):
    IMAGE = "image"  # recognised from the picture
    TEXT = "text"  # the text that a PDF was made from, which is exact


class Page(NamedTuple):
    source: str  # the file
    number: int  # in the file, from 1
    method: Method
    width: int  # of the upright page, in pixels
    height: int
    turned: float  # degrees anticlockwise by which the stored page was set upright
    lines: tuple[Line, ...]  # none on a blank page

    @property
    def text(self) -> str:
        rows = {line.number: line.text for line in self.lines}
        return "".join(f"{rows.get(n, '')}\n" for n in range(1, max(rows, default=0) + 1))


@dataclass(frozen=True)
class Reading:
    """The outcome of `scan`."""

    pages: list[Page]
    notices: list[Notice]

    @property
    def text(self) -> str:
        """The pages as `column1 run` prints them, with a form feed between one and the next."""
        return PAGE_BREAK.join(page.text for page in self.pages)

    @property
    def ok(self) -> bool:
        """Whether every file was read to its end."""
        return all(notice.level is not Level.ERROR for notice in self.notices)

    def to_dict(self) -> dict[str, Any]:
        """What `column1 scan --json` prints."""
        return document("scan", pages=self.pages, notices=self.notices, ok=self.ok)
