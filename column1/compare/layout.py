"""Telling what a printout says from what merely lays it out: rules, clocks and headings."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple

from column1.compare.look_alikes import AS_DIGITS, skeleton
from column1.compare.results import Ignored, Tally
from column1.devices.carriage import Paper


class Role(Enum):
    TEXT = auto()
    HEADING = auto()
    CLOCK = auto()
    NEW_PAGE = auto()
    RULE = auto()
    PAGE_NUMBER = auto()  # that text recognition has parted from its title


class Item(NamedTuple):
    role: Role
    line: int
    text: str = ""  # of a heading, its title alone
    page: int = 0  # of a heading; 0 if its field overflowed or was not read


MONTH = "(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)"
CLOCK = re.compile(rf"\s*\d\d?: ?\d\d?: ?\d\d?\s*{MONTH}\.?\s*\d\d?\s*,\s*\d{{4}}\s*")
_HEADING = re.compile(r"PAGE\s*+([0-9]{1,6}|\*+)\s*+$")
RULE = re.compile(r"\s*+(?:\*{3,}|(?:\* ){2,}\*|[-=_]{2}[-=_\s]*+|(?:[-=_] ){2,}[-=_])\s*")
_TITLE_FIELD = 61  # columns before PAGE


def printed_titles(lines: Sequence[str]) -> set[str]:
    """The skeletons of the titles whose headings are laid out as the printer left them."""
    headings = (_HEADING.search(line) for line in lines if "  PAGE" in line)
    titles = (found.string[: found.start()] for found in headings if found)
    return {skeleton(title) for title in titles if len(title) <= _TITLE_FIELD} - {""}


def items(paper: Paper, tally: Tally) -> list[Item]:
    """A printout that is as the program wrote it."""
    found = []
    for item in inked(paper, tally):
        text = item.text
        if RULE.fullmatch(text):
            found.append(Item(Role.RULE, item.line))
        elif ":" in text and CLOCK.fullmatch(text):
            found.append(Item(Role.CLOCK, item.line))
        elif "PAGE" in text and (page := _HEADING.search(text)):
            found.append(Item(Role.HEADING, item.line, text[: page.start()], page_number(page[1])))
        else:
            found.append(item)
    return found


def inked(paper: Paper, tally: Tally) -> Iterator[Item]:
    """The lines that have ink on them, and the page throws between them."""
    tally.ignored[Ignored.CARRIAGE_CONTROL] += paper.controls
    for number, line in enumerate(paper.lines, 1):
        if "\f" in line:
            for index, part in enumerate(line.split("\f")):
                if index:
                    yield Item(Role.NEW_PAGE, number)
                if part.strip():
                    yield Item(Role.TEXT, number, part)
        elif line.strip():
            tally.ignored[Ignored.SPACING] += "  " in line or line != line.strip()
            yield Item(Role.TEXT, number, line)
        else:
            tally.ignored[Ignored.BLANK_LINES] += 1


def page_number(page: str) -> int:
    return 0 if "*" in page else int(page.translate(AS_DIGITS))
