"""One side of a comparison: a text file, a scan, or what a deck has just printed."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from functools import cached_property
from typing import NamedTuple, Self

from column1.compare.noise import shows_holes
from column1.compare.results import Span, Spot
from column1.compare.vocabulary import is_known
from column1.devices.carriage import Paper, obey, read_paper
from column1.devices.text import Pipe, Source
from column1.errors import InputError
from column1.identify import Kind, expect, identify
from column1.notices import Notify
from column1.scan.api import PageProgress, read_pages
from column1.scan.results import Box, Line, Method, Page, Word

_OPENING_LINES = 100
_WORD = re.compile("[A-Za-z]{3,}")
_LONGEST_MATCHED = 400  # characters, beyond which text is not traced back through its markup


class ScannedLine(NamedTuple):
    page: Page
    line: Line


@dataclass(frozen=True, eq=False)
class Printout:
    """Lines count from 1. Those of a scan are the lines that `column1 scan` prints."""

    name: str
    paper: Paper
    from_run: bool = False  # A run is never misread, so nothing in it is taken for noise.
    source: Source | None = None  # of a scan, so that its pages can be shown
    pages: Sequence[Page] = ()
    scanned_lines: Mapping[int, ScannedLine] = field(default_factory=dict)
    cut_short: bool = False

    @classmethod
    def of_text(cls, name: str, text: str, *, asa: bool = False, from_run: bool = False) -> Self:
        return cls(name, obey(text.removesuffix("\n").split("\n"), asa=asa), from_run)

    @classmethod
    def of_pages(cls, source: Source, pages: Sequence[Page]) -> Self:
        lines: list[str] = []
        scanned: dict[int, ScannedLine] = {}
        for index, page in enumerate(pages):
            lines += ["\f"] if index else []
            scanned |= {len(lines) + line.number: ScannedLine(page, line) for line in page.lines}
            lines += page.text.split("\n")[:-1]
        return cls(source.name, Paper(lines, lines, 0), False, source, pages, scanned)

    @property
    def scanned(self) -> bool:
        """Whether it was read from pictures, and so may be misread."""
        return any(page.method is Method.IMAGE for page in self.pages)

    @cached_property
    def program(self) -> str | None:
        """Whose printout it is, if its first lines show that."""
        found = identify(Source(self.name, "\n".join(self.paper.lines[:_OPENING_LINES])))
        return found.program if found.kind is Kind.PRINTOUT else None

    @cached_property
    def is_no_printout(self) -> bool:
        """Whether most of its first words are no program's, as in a letter or a JSON file."""
        words = _WORD.findall(" ".join(self.paper.lines[:_OPENING_LINES]))
        return (
            not self.program
            and sum(word.isupper() and is_known(word) for word in words) < len(words) / 2
        )

    @cached_property
    def has_holes(self) -> bool:
        return not self.from_run and shows_holes(self.paper.lines)

    @cached_property
    def unsure_lines(self) -> frozenset[int]:
        return frozenset(
            number
            for number, (_, line) in self.scanned_lines.items()
            if any(word.doubtful for word in line.words)
        )

    def is_unsure(self, line: int, start: int, stop: int, at_most: float = 1) -> bool:
        """Whether the reader doubted a word in this slice, with `at_most` this confidence."""
        return line in self.unsure_lines and any(
            word.doubtful and word.confidence <= at_most
            for word in _within(self.scanned_lines[line].line, start, stop)
        )

    def span(self, line: int, cleaned: str, start: int, stop: int) -> Span:
        """Where a slice of `cleaned`, which was made from this line, stands in the line itself."""
        start, stop = _traced(self.paper.lines[line - 1], cleaned, start, stop)
        spot = None
        if found := self.scanned_lines.get(line):
            spot = Spot(found.page.number, found.line.number, _box(found.line, start, stop))
        return Span(line, start + 1, stop - start, spot)


def read_printout(
    source: Source,
    encoding: str | None = None,
    notify: Notify | None = None,
    progress: PageProgress | None = None,
    *,
    asa: bool = False,
) -> Printout:
    """Read text or a scan. A file of another kind, such as a deck, raises InputError.

    Where a scan is damaged part of the way through, `notify` gets the error, and the pages before
    the damage are kept.
    """
    kind = expect(source, Kind.PRINTOUT, Kind.PDF, Kind.IMAGE, encoding=encoding).kind
    if kind not in (Kind.PDF, Kind.IMAGE):
        return Printout(source.name, read_paper(source, encoding, notify, asa=asa))
    if isinstance(source.content, Pipe):  # Its pages may be wanted again, to show them.
        source = Source(source.name, source.read_bytes())
    pages: list[Page] = []
    try:
        pages.extend(read_pages(source, notify, progress))
    except InputError as error:
        if not (notify and any(page.lines for page in pages)):
            raise
        notify(error.notice)
        return replace(Printout.of_pages(source, pages), cut_short=True)
    return Printout.of_pages(source, pages)


def _traced(line: str, cleaned: str, start: int, stop: int) -> tuple[int, int]:
    if (offset := line.find(cleaned)) >= 0:
        return start + offset, stop + offset
    if len(line) > _LONGEST_MATCHED:
        return 0, len(line)
    blocks = SequenceMatcher(None, cleaned, line, autojunk=False).get_matching_blocks()
    columns = [
        block.b + step
        for block in blocks
        for step in range(block.size)
        if start <= block.a + step < max(stop, start + 1)
    ]
    if not columns:
        return (0, len(line)) if stop > start else (len(line), len(line))
    return columns[0], columns[-1] + 1 if stop > start else columns[0]


def _within(line: Line, start: int, stop: int) -> list[Word]:
    return [word for word in line.words if start < _end(word) and word.column - 1 < stop]


def _end(word: Word) -> int:
    return word.column - 1 + len(word.text)


def _box(line: Line, start: int, stop: int) -> Box:
    """The box around the words in a slice. Where there are none, the edge of the nearest."""
    if stop > start and (words := _within(line, start, stop)):
        return Box.around(word.box for word in words)
    word = next((word for word in line.words if _end(word) >= start), line.words[-1])
    edge = word.box.left if start < _end(word) else word.box.right
    return word.box._replace(left=edge, right=edge)
