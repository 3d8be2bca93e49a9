"""A printout as problems made of lines, each of which knows its page."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from column1.compare import layout
from column1.compare.layout import Item, Role
from column1.compare.look_alikes import skeleton
from column1.compare.noise import between_holes
from column1.compare.ocr_layout import recognised_items
from column1.compare.printout import Printout
from column1.compare.results import Ignored, Rules, Span, Tally
from column1.compare.tokens import Sort, Token, split
from column1.errors import InputError

# The companions print no page headings. A problem opens with the first of these words, once the
# one before it has come to the second.
_OPENING = re.compile(r"\s*(?:\S{1,3}\s+)?(?:RC\W*COLUMN|MATERIAL\W*TYPES)", re.IGNORECASE)
_CLOSING = re.compile(r"TO\W*CONTINUE|RESULT\W*OF\W*THE\W*LOADS", re.IGNORECASE)
_FIRST_STATEMENT = re.compile(r"\W*(?:\w\w?\s+)?TYPE\b")  # of a COLUMN1 problem


class Content(NamedTuple):
    """What a line says. Lines with the same text share one."""

    text: str
    tidy: str  # with single spaces
    tokens: tuple[Token, ...]
    key: str  # lines with equal keys need no closer look
    numbers: int
    overflows: int
    is_row: bool  # of a table


class Line(NamedTuple):
    content: Content
    number: int  # in the file
    page: int
    problem: "Problem"
    position: int  # among the problem's lines
    is_heading: bool = False

    def span(self, start: int, stop: int) -> Span:
        """Where a slice of the content's text stands in the printout."""
        return self.problem.printout.span(self.number, self.content.text, start, stop)

    def is_unsure(self, token: Token, at_most: float = 1) -> bool:
        printout = self.problem.printout
        if self.number not in printout.unsure_lines:
            return False
        _, column, length, _ = self.span(token.start, token.end)
        return printout.is_unsure(self.number, column - 1, column - 1 + length, at_most)


@dataclass(eq=False)
class Problem:
    printout: Printout = field(repr=False)
    number: int
    title: str = ""
    lines: list[Line] = field(default_factory=list, repr=False)
    # The headings of later pages that do not repeat the first, and so must be compared too.
    odd_headings: list[Line] = field(default_factory=list, repr=False)
    rules: set[int] = field(default_factory=set)  # the position of the line after each

    def add(self, content: Content, number: int, page: int, *, is_heading: bool = False) -> None:
        self.lines.append(Line(content, number, page, self, len(self.lines), is_heading))


class Contents(dict[str, Content]):
    """Splits each distinct line once. Most lines of a long printout are repeats."""

    def __init__(self, rules: Rules) -> None:
        super().__init__()
        self._rules = rules

    def __missing__(self, text: str) -> Content:
        tokens = split(text, ocr=self._rules.ocr)
        key = text if self._rules.exact else " ".join([token.key for token in tokens])
        sorts = [token.sort for token in tokens]
        counts = sorts.count(Sort.NUMBER), sorts.count(Sort.OVERFLOW)
        content = Content(text, " ".join(text.split()), tokens, key, *counts, _is_row(tokens))
        self[text] = content
        return content


def _is_row(tokens: Sequence[Token]) -> bool:
    """Whether a line is all fields. A letter may end it, as X or Y ends a row of RC.COLUMN's."""
    words = [token for token in tokens if token.sort is Sort.WORD]
    if words and (words != [tokens[-1]] or len(words[0].text) > 1):
        return False
    is_rule = len(tokens) == 1 and tokens[0].sort is Sort.OVERFLOW
    return not is_rule and any(token.is_field for token in tokens[:2])


def divide(printouts: Sequence[Printout], rules: Rules, tally: Tally) -> list[list[Problem]]:
    """The problems of each printout. One with nothing in it to compare raises InputError."""
    contents = Contents(rules)
    titles: set[str] = set()
    for printout in printouts if rules.ocr else ():
        titles |= layout.printed_titles(printout.paper.lines)
    sides = []
    for printout in printouts:
        if rules.ocr:
            items = recognised_items(printout, tally, titles)
        else:
            items = layout.items(printout.paper, tally)
        found = _problems(printout, items, contents, tally)
        tokens = (token for each in found for line in each.lines for token in line.content.tokens)
        if not any(token.sort in (Sort.WORD, Sort.NUMBER) for token in tokens):
            message = "there are no words or numbers here to compare"
            raise InputError(message, name="empty-printout", source=printout.name)
        sides.append(_verbatim(found, printout, contents) if rules.exact else found)
    return sides


def _problems(
    printout: Printout, items: Sequence[Item], contents: Contents, tally: Tally
) -> list[Problem]:
    found = [Problem(printout, 1)]
    page = 1
    headed = any(item.role is Role.HEADING for item in items)
    clocked = any(item.role is Role.CLOCK for item in items)
    closed = False
    timed = False  # A clock has been passed, so a problem has begun.
    title: Content | None = None
    for index, item in enumerate(items):
        problem = found[-1]
        if item.role is Role.TEXT:
            if not headed:
                if closed and _OPENING.match(item.text):
                    found.append(Problem(printout, len(found) + 1))
                    closed = False
                closed = closed or bool(_CLOSING.search(item.text))
            found[-1].add(contents[item.text], item.line, page)
        elif item.role is Role.RULE:
            tally.ignored[Ignored.RULES] += 1
            problem.rules.add(len(problem.lines))
        elif item.role is Role.CLOCK:
            tally.ignored[Ignored.CLOCK_LINES] += 1
            timed = True
        elif item.role is Role.NEW_PAGE:
            if problem.lines and not headed:
                tally.ignored[Ignored.PAGE_BREAKS] += 1
                page += 1
        else:
            tally.ignored[Ignored.PAGE_BREAKS] += title is not None
            page = item.page or page + 1
            content = contents[item.text.strip()]
            following = list(filter(_counts, items[index + 1 : index + 8]))[:3]
            unbegun = title is None and not any(
                _is_print(each.content.text) for each in problem.lines
            )
            if unbegun or _opens(item, problem, following, clocked):
                if title is not None or (timed and not unbegun):
                    found.append(Problem(printout, len(found) + 1))
                title, page = content, item.page or 1
                found[-1].title = content.tidy
                if content.tokens:
                    found[-1].add(content, item.line, page, is_heading=True)
            elif title is None or content.key != title.key:
                problem.odd_headings.append(Line(content, item.line, page, problem, 0, True))
    return _renumbered([problem for problem in found if problem.lines])


def _is_print(text: str) -> bool:
    return bool(between_holes(text))


def _counts(item: Item) -> bool:
    """Whether an item tells anything of what comes after a heading."""
    return item.role is not Role.RULE and (item.role is not Role.TEXT or _is_print(item.text))


def _opens(heading: Item, current: Problem, following: Sequence[Item], clocked: bool) -> bool:
    """Whether a heading opens a problem. No one sign decides, since any one may be misread."""
    text = next((item.text for item in following if item.role is Role.TEXT), "")
    signs = (
        heading.page == 1,
        heading.page == 1 and not clocked,
        any(item.role is Role.CLOCK for item in following[:2]),
        bool(current.title) and skeleton(heading.text) != skeleton(current.title),
        bool(_FIRST_STATEMENT.match(text)),
    )
    return sum(signs) >= 2


def _renumbered(found: list[Problem]) -> list[Problem]:
    for number, problem in enumerate(found, 1):
        problem.number = number
    return found


def _verbatim(found: Sequence[Problem], printout: Printout, contents: Contents) -> list[Problem]:
    """The same problems with every line of the file put back, for an exact comparison."""
    known = {line.number: line for problem in found for line in problem.lines}
    whole = [Problem(printout, problem.number, problem.title) for problem in found]
    nearest = found[0].lines[0]
    for number, text in enumerate(printout.paper.records, 1):
        nearest = known.get(number, nearest)
        is_heading = nearest.is_heading and nearest.number == number
        problem = whole[nearest.problem.number - 1]
        problem.add(contents[text], number, nearest.page, is_heading=is_heading)
    return [problem for problem in whole if problem.lines]
