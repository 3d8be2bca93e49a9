"""What the pages of one problem say, as figures and words under the names of the cards' fields.

Beside the fields there are KLX and KLY (k times the length), EC (the concrete's modulus), PU, MUX,
MUY, RHO (the steel ratio), SIZE (of the bars), and the figures of the comments.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

from column1.devices.cards import Value

SECTION = ("CX", "CY", "RHO", "NBS", "XBARS", "YBARS", "SIZE")


class Span(NamedTuple):
    low: float
    high: float

    def at(self, lean: float) -> float:
        """The low end at -1, the middle at 0 and the high end at 1."""
        return self.low + (self.high - self.low) * (lean + 1) / 2

    def clamp(self, value: float) -> float:
        return min(max(value, self.low), self.high)


class Figure(NamedTuple):
    """A printed number."""

    text: str
    decimals: int | None  # None for a count or a bar size, which is exact
    line: int  # of the file
    start: int  # in the page's text

    @property
    def value(self) -> float:
        return int(self.text) if self.decimals is None else float(self.text)

    @property
    def span(self) -> Span:
        """The values that round to it. None has the other sign."""
        half = 0 if self.decimals is None else 0.5 / 10**self.decimals
        return Span(self.value - half if self.value else 0, self.value + half)


@dataclass
class Block:
    """The part of a page about the column, or about one load case."""

    figures: dict[str, Figure] = field(default_factory=dict)
    words: dict[str, Value] = field(default_factory=dict)
    ignored: frozenset[str] = frozenset()  # figures that a deck need not reprint

    def __contains__(self, name: str) -> bool:
        return name in self.figures or name in self.words

    def __getitem__(self, name: str) -> float:
        """A figure's value, or 0 if it is not printed."""
        return self.figures[name].value if name in self.figures else 0

    def differences(self, other: "Block") -> set[str]:
        ours, theirs = self._said(), other._said()
        return {name for name, _ in ours ^ theirs} - self.ignored

    def _said(self) -> set[tuple[str, Value]]:
        return {*self.words.items(), *((name, each.value) for name, each in self.figures.items())}

    def ignoring(self, name: str) -> Self:
        figures = {key: figure for key, figure in self.figures.items() if key != name}
        return replace(self, figures=figures, ignored=self.ignored | {name})


@dataclass
class Page:
    """One problem, however many sheets of paper it took."""

    title: str
    text: str
    lines: Sequence[int] = ()  # where each line of the text stands in the file
    column: Block = field(default_factory=Block)
    cases: list[Block] = field(default_factory=list)
    unread: tuple[int, int] | None = None  # the first lines with figures that fit no phrase
    end: int = 0  # of the last phrase that was recognised

    def line_at(self, position: int) -> int:
        return self.lines[self.text.count("\n", 0, position)] if self.lines else 0

    @property
    def long(self) -> bool:
        return any("OUT" in block for block in self.blocks)

    @property
    def metric(self) -> bool:
        return self.column.words.get("CODE") == "C"

    @property
    def axes(self) -> str:
        return "XY" if "KLY" in self.column else "X"

    @property
    def blocks(self) -> list[Block]:
        return [self.column, *self.cases]

    def is_braced(self, axis: str) -> bool:
        return self.column.words[f"{axis}BRACING"] == 1

    def differences(self, other: "Page") -> list[set[str]]:
        """The names on which two pages disagree, for the column and then for each load case."""
        theirs = other.blocks + [Block()] * len(self.cases)
        return [ours.differences(each) for ours, each in zip(self.blocks, theirs, strict=False)]

    def by_section(self) -> Iterator["Page"]:
        """The page, cut before each load case that prints a section of its own."""
        starts = [n for n, case in enumerate(self.cases) if case.words["DESIGN"] != "L"]
        for start, stop in zip(starts, [*starts[1:], None], strict=True):
            yield replace(self, cases=self.cases[start:stop])
