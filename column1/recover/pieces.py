"""Cutting a printout into problems, and telling the whole ones from fragments."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import pairwise
from typing import NamedTuple

from column1.compare.api import compare
from column1.compare.look_alikes import AS_DIGITS
from column1.compare.printout import Printout
from column1.compare.results import Difference, Rules
from column1.compare.statements import Statement, statements
from column1.devices.carriage import Paper
from column1.port.common.flags import Option
from column1.recover.long import option_of
from column1.recover.page import Figure, Page
from column1.recover.reader import read

_PAGE_NUMBER = re.compile(r"PAGE\s*(\d{1,4})\b")
_ECHOES = (
    ("FPC", "materials"),
    ("SHAPE", "concrete card"),
    ("RFACE", "steel card"),
    ("BENDING", "stability card"),
)
_CONFIRMED = ("FPC", "WC", "EC", "RHO", "SPACING", "SPACERS", "_")  # by the rest of the page
_LEAST_FOREIGN = 4  # lines after a problem's end, to be taken for something else


class Compared(NamedTuple):
    differences: tuple[Difference, ...]
    doubts: tuple[Difference, ...]
    foreign: int | None  # the first of some lines at the end that are no part of the problem


class Piece(NamedTuple):
    """A stretch of the file that should be one problem."""

    printout: Printout
    start: int  # the number of lines before it
    stop: int
    page: Page
    headed: bool  # whether it begins at a first page
    unsure: tuple[Figure, ...]  # those that the reader of a scan doubted

    @property
    def line(self) -> int:
        lines = self.printout.paper.lines
        return next(n for n in range(self.start, self.stop) if lines[n].strip()) + 1

    @property
    def text(self) -> str:
        lines = self.printout.paper.lines[self.line - 1 : self.stop]
        return "\n".join(lines).removeprefix("\f") + "\n"

    def flaw(self) -> str | None:
        """Why no cards can be made from it."""
        page = self.page
        if not (page.cases or page.column.words or page.column.figures):
            return "it holds nothing that COLUMN1 prints of a column"
        if not self.headed and "CODE" not in page.column:
            return "it is a fragment, without the problem's first page"
        if missing := _long_lacks(page) if page.long else _short_lacks(page):
            if page.unread and not page.long:
                first, last = page.unread
                return f"{missing} cannot be found, so proofread lines {first} to {last}"
            return f"it is a fragment, or too badly read: {missing} cannot be found"
        for number, case in enumerate(page.cases, 1):
            if "VERDICT" not in case and "REFUSED" not in case:
                return f"it is a fragment, or too badly read: load case {number} has no result"
        return None

    def compared(self, printed: str) -> Compared:
        """With what some cards print, as `diff --ocr` would."""
        whole, cut = self.printout, slice(self.start, self.stop)
        numbers = range(self.start + 1, self.stop + 1)
        scanned = {
            n - self.start: whole.scanned_lines[n] for n in numbers if n in whole.scanned_lines
        }
        paper = Paper(whole.paper.records[cut], whole.paper.lines[cut], 0)
        archived = replace(whole, paper=paper, scanned_lines=scanned, cut_short=False)
        run = Printout.of_text("the recovered deck", printed or "NOTHING\n", from_run=True)
        if not (found := compare(archived, run, Rules())) and not whole.scanned:
            found = compare(archived, run, Rules(ocr=True))
        differences, doubts = (
            (*map(self._placed, each),) for each in (found.differences, found.doubts)
        )
        if (foreign := self._foreign([*differences, *doubts])) is not None:
            differences, doubts = (
                tuple(place for place in each if place.archived.line < foreign)
                for each in (differences, doubts)
            )
        return Compared(differences, doubts, foreign)

    def _foreign(self, places: list[Difference]) -> int | None:
        """Where the page goes on after all that the cards print, and with no phrase of a deck's."""
        tail = [each for each in places if each.archived.line > self.page.line_at(self.page.end)]
        if not tail or any(each.other.value for each in tail):
            return None
        first = min(each.archived.line for each in tail)
        return first if sum(line >= first for line in self.page.lines) >= _LEAST_FOREIGN else None

    def _placed(self, difference: Difference) -> Difference:
        """With its lines counted from the top of the file again."""
        place = difference.archived._replace(line=difference.archived.line + self.start)
        spans = (span._replace(line=span.line + self.start) for span in difference.archived_spans)
        return difference._replace(archived=place, archived_spans=tuple(spans))


def pieces(printout: Printout) -> Iterator[Piece]:
    start = 0
    for title, lines in statements(printout, ocr=True):
        parts = list(_parts(printout.paper.lines, title, lines))
        for part in parts:
            page = read(title, [each.text for each in part], [each.line for each in part])
            start = _top(printout.paper.lines, start, part[0].line - 1)
            top = " ".join(printout.paper.lines[start : part[0].line - 1]).upper()
            headed = part[0].page == 1 and (len(parts) == 1 or bool(_PAGE_NUMBER.search(top)))
            page.title = title[:60] if headed or "CODE" in page.column else ""
            headed = headed and bool(top.strip())
            yield Piece(printout, start, part[-1].line, page, headed, tuple(_unsure(page, part)))
            start = part[-1].line


def _top(paper: Sequence[str], start: int, stop: int) -> int:
    """The last problem may have ended with a page that has nothing on it but its heading."""
    headings = [n for n in range(start, stop) if _PAGE_NUMBER.search(paper[n].upper())]
    return headings[-2] + 1 if len(headings) > 1 else start


def _unsure(page: Page, lines: list[Statement]) -> Iterator[Figure]:
    """A deck that is made from a figure cannot confirm it, as a deck from elsewhere would."""
    doubted = {each.line: " ".join(each.unsure).translate(AS_DIGITS) for each in lines}
    for block in page.blocks:
        for name, figure in block.figures.items():
            if name not in _CONFIRMED and figure.text.rstrip(".") in doubted[figure.line]:
                yield figure


def _parts(paper: Sequence[str], title: str, lines: list[Statement]) -> Iterator[list[Statement]]:
    """Cut wherever a page does not follow on from the one before."""
    part = lines[:1]
    for before, after in pairwise(lines):
        between = " ".join(paper[before.line : after.line - 1]).upper()
        if (heading := _PAGE_NUMBER.search(between)) and not (
            int(heading[1]) == before.page + 1 and _is_title(between[: heading.start()], title)
        ):
            yield part
            part = []
        part.append(after)
    if part:
        yield part


def _is_title(text: str, title: str) -> bool:
    """Allowing for a few misread letters, but not for another problem's number."""
    ours, theirs = (re.sub(r"\W", "", each.upper()) for each in (text, title))
    alike = SequenceMatcher(None, ours, theirs).ratio() > 0.7
    return theirs in ours or (alike and ours[-1:] == theirs[-1:])


def continues(page: Page) -> bool:
    """Whether a problem keeps cards of the one before it, which its own page does not show."""
    if page.long:
        return option_of(page) is not Option.ALL
    return bool(page.cases) and page.cases[0].words["DESIGN"] == "L"


def _short_lacks(page: Page) -> str | None:
    if not page.cases:
        return "a load condition"
    wanted = {"CODE": "the design code", "KLX": "the effective length about x"}
    wanted |= dict.fromkeys(("FPC", "WC", "FY", "ES", "FSY"), "the material properties")
    if any(case["MUY"] or "CURVATUREY" in case for case in page.cases):
        wanted["KLY"] = "the effective length about y"
    for name, what in wanted.items() if not continues(page) else ():
        if name not in page.column:
            return what
    for number, case in enumerate(page.cases, 1):
        needed = ["PU", "MUX", "MUY"]
        if case.words["DESIGN"] != "L":
            needed += ["CX"] if case.words.get("REFUSED") == "size" else ["CX", "SIZE"]
        if not all(name in case for name in needed):
            return f"the loads or the section of load case {number}"
    return None


def _long_lacks(page: Page) -> str | None:
    for name, what in _ECHOES[option_of(page) - 1 :]:
        if name not in page.column:
            return f"the echo of the {what}"
    if not page.cases or not all("PD" in case and "DESIGN" in case for case in page.cases):
        return "the echo of the loads"
    return None
