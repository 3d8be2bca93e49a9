"""Some lines of a printout as one run of tokens."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from column1.compare.problems import Line
from column1.compare.results import Place, Span
from column1.compare.tokens import Token


def place(line: Line, value: str | None) -> Place:
    return Place(line.problem.number, line.page, line.number, value, line.content.tidy)


def whole(line: Line) -> Span:
    text = line.content.text
    return line.span(
        len(text) - len(text.lstrip()), max(len(text.rstrip()), len(text) - len(text.lstrip()))
    )


def before(line: Line) -> Span:
    return whole(line)._replace(length=0)


class Passage:
    """The tokens of some lines, end to end. There is at least one line."""

    def __init__(self, lines: Sequence[Line]) -> None:
        self.tokens = [token for line in lines for token in line.content.tokens]
        self._lines = [line for line in lines for _ in line.content.tokens] or [lines[0]]
        printout = lines[0].problem.printout
        self.may_be_misread = not printout.from_run
        self._has_unsure = any(line.number in printout.unsure_lines for line in lines)

    def line(self, index: int) -> Line:
        return self._lines[min(index, len(self._lines) - 1)]

    def at(self, index: int) -> Token | None:
        return self.tokens[index] if index < len(self.tokens) else None

    def breaks(self, start: int, stop: int) -> int:
        """How many lines begin after the token at `start`, up to the one at `stop`."""
        return sum(self.line(n).number != self.line(n + 1).number for n in range(start, stop))

    def starts_line(self, index: int) -> bool:
        return index == 0 or self.line(index) is not self.line(index - 1)

    def follows_rule(self, index: int) -> bool:
        line, past_end = self.line(index), index >= len(self.tokens)
        if not (past_end or self.starts_line(index)):
            return False
        return line.position + past_end in line.problem.rules

    def spelt(self, span: range, blank: str = "") -> str:
        tokens = self.tokens[span.start : span.stop]
        return "".join([blank * token.spaced + token.text for token in tokens]).strip()

    def unsure(self, span: range, at_most: float = 1) -> list[Token]:
        """The tokens here that the reader of a scan was not sure of."""
        if not self._has_unsure:
            return []
        return [self.tokens[n] for n in span if self.line(n).is_unsure(self.tokens[n], at_most)]

    def by_line(self, span: range) -> Iterator[range]:
        for _, group in groupby(span, lambda index: self.line(index).number):
            indices = list(group)
            yield range(indices[0], indices[-1] + 1)

    def place(self, span: range, *, mid_line: bool = False) -> Place:
        """`mid_line` says that what an empty span lacks belongs after the token before it."""
        if not span:
            return place(self.line(max(span.start - mid_line, 0)), None)
        return place(self.line(span.start), self.spelt(span, " "))

    def spans(self, span: range, *, mid_line: bool = False) -> tuple[Span, ...]:
        """Where these tokens stand in the printout; for none, where they would."""
        if span:
            return tuple(
                self.line(part[0]).span(self.tokens[part[0]].start, self.tokens[part[-1]].end)
                for part in self.by_line(span)
            )
        if not self.tokens:
            return (self.line(0).span(0, 0),)
        after = span.start > 0 and (mid_line or span.start >= len(self.tokens))
        token = self.tokens[span.start - after]
        column = token.end if after else token.start
        return (self.line(span.start - after).span(column, column),)
