"""Mending the top of a COLUMN1 page: its title, page number, rule and clock.

These come in a known order, so each can be told by its place even when it is badly misread.
Nothing is passed over that has a quantity or the program's words in it.
"""

import re
from collections.abc import Sequence, Set
from difflib import SequenceMatcher
from functools import lru_cache

from column1.compare.layout import Item, Role
from column1.compare.look_alikes import skeleton
from column1.compare.noise import between_holes, looks_like_rule, says_nothing
from column1.compare.results import Damage, Tally
from column1.compare.vocabulary import is_known, known_words, respelt

_MISREAD_PAGE = re.compile(r"\s(P\S{2,4})(?: *[^\s=]{1,3}){0,3}\s*$", re.IGNORECASE)
_WORD = re.compile("[A-Za-z]{2,}")
_TIME = re.compile(r"[\w@]{2}\s?[:;]\s?[\w@]{2}")
_YEAR = re.compile(r"(?:1\S{3}|\S9\S\S|20\S\S)\W*$")
_FEWEST_CLOCK_DIGITS, _LONGEST_CLOCK = 6, 32
_SHORTEST_RULE = 6  # characters; less than this may be a word
_LIKE_TITLE = 0.75
_LOOK_AHEAD = 4  # items


def mend_page_tops(items: Sequence[Item], titles: Set[str], tally: Tally) -> list[Item]:
    mender = _Mender(titles, tally)
    for index, item in enumerate(items):
        mender.add(item, items[index + 1 : index + 1 + _LOOK_AHEAD])
    return mender.items


class _Mender:
    def __init__(self, titles: Set[str], tally: Tally) -> None:
        self.items: list[Item] = []
        self._titles, self._tally = set(titles), tally
        self._heading: int | None = None  # where the last one is among the items
        self._top: list[Role] | None = None  # what has followed it, until the first statement

    def add(self, item: Item, following: Sequence[Item]) -> None:
        if item.role is Role.PAGE_NUMBER:
            self._page_number(item, following)
            return
        if item.role is Role.TEXT and not _is_debris(item):
            mended = self._at_top(item) or self._as_heading(item, following)
            if mended is None:
                self._top = None
            item = mended or item
        if item.role is Role.HEADING:
            self._open(item)
            return
        if self._top is not None:
            self._top.append(item.role)
        self.items.append(item)

    def _open(self, heading: Item) -> None:
        last = None if self._heading is None else self.items[self._heading]
        if last and self._top == [] and not last.text.strip() and not heading.page:
            heading = heading._replace(page=self.items.pop().page)  # The number was read first.
            self._tally.damage[Damage.PAGE_NUMBERS] += 1
        self._heading, self._top = len(self.items), []
        self._titles |= {skeleton(heading.text)} - {""}
        self.items.append(heading)

    def _at_top(self, item: Item) -> Item | None:
        if self._top is None or Role.CLOCK in self._top:
            return None
        if _is_clock(item.text):
            return Item(Role.CLOCK, item.line)
        garbled = says_nothing(item.text) and len(item.text.strip()) >= _SHORTEST_RULE
        untitled = self._heading is not None and not self.items[self._heading].text.strip()
        due = Role.RULE not in self._top and not untitled
        if _is_stars(item.text):
            return Item(Role.RULE, item.line)
        if looks_like_rule(item.text) or (garbled and due):
            self._tally.damage[Damage.RULES] += 1
            return Item(Role.RULE, item.line)
        return None

    def _as_heading(self, item: Item, following: Sequence[Item]) -> Item | None:
        """A title whose page number is lost, misread or somewhere else."""
        if not self._titles:
            return None
        page = _MISREAD_PAGE.search(item.text)
        if page and "PAGE" not in (page[1].upper(), respelt(page[1])):
            page = None
        title = item.text[: page.start()] if page else item.text
        inner = between_holes(title)
        readings = {title, title[inner.start :], title[inner.start : inner.stop]}
        known = any(skeleton(reading) in self._titles for reading in readings)
        # A title made only of the program's words could as well be one of its statements.
        if _rule_follows(following):
            found = known or page or (_has_own_words(title) and self._is_like_title(title))
        else:
            first = known and self._is_first_on_page(len(self.items))
            found = first or (known and (page or _has_own_words(title)))
        if not found:
            return None
        self._tally.damage[Damage.PAGE_NUMBERS] += bool(page)
        return Item(Role.HEADING, item.line, title)

    def _page_number(self, number: Item, following: Sequence[Item]) -> None:
        """PAGE n, with no title beside it."""
        index = self._last_inked(len(self.items))
        before = self.items[index] if index >= 0 else None
        if before and before.role is Role.TEXT:
            first = self._is_first_on_page(index)
            if first or _rule_follows(following) or self._is_like_title(before.text):
                self.items[index:] = self.items[index + 1 :]
                self._tally.damage[Damage.LINES] += 1
                self._open(Item(Role.HEADING, before.line, before.text, number.page))
                return
        elif before is None or before.role is Role.NEW_PAGE:
            self._open(number._replace(role=Role.HEADING))
            return
        self._tally.damage[Damage.PAGE_NUMBERS] += 1
        if self._heading is not None and self._top is not None:
            self.items[self._heading] = self.items[self._heading]._replace(page=number.page)

    def _last_inked(self, stop: int) -> int:
        return next((n for n in reversed(range(stop)) if not _is_debris(self.items[n])), -1)

    def _is_first_on_page(self, index: int) -> bool:
        before = self._last_inked(index)
        return before < 0 or self.items[before].role is Role.NEW_PAGE

    def _is_like_title(self, text: str) -> bool:
        if self._heading is None:
            return self._is_first_on_page(len(self.items))
        running = skeleton(self.items[self._heading].text)
        return SequenceMatcher(None, skeleton(text)[:200], running[:200]).ratio() >= _LIKE_TITLE


def _is_debris(item: Item) -> bool:
    """Whether a line has nothing in it but specks and holes."""
    return item.role is Role.TEXT and not (
        (skeleton(item.text) or _is_stars(item.text)) and between_holes(item.text)
    )


def _has_own_words(text: str) -> bool:
    return not all(map(is_known, _WORD.findall(text)))


def _is_stars(text: str) -> bool:
    return "*" in text and not re.search("[A-Za-z0-9]", text)


def _rule_follows(following: Sequence[Item]) -> bool:
    """Whether the next thing printed is a rule or a clock, as it is after a heading."""
    for item in following:
        if item.role is not Role.TEXT:
            return item.role in (Role.RULE, Role.CLOCK)
        if not _is_debris(item):
            return looks_like_rule(item.text) or _is_clock(item.text)
    return False


@lru_cache(1024)
def _is_clock(text: str) -> bool:
    inner = between_holes(text)
    clock = "".join(text[inner.start : inner.stop].split())
    return (
        len(clock) <= _LONGEST_CLOCK
        and sum(map(str.isdigit, clock)) >= _FEWEST_CLOCK_DIGITS
        and bool(_TIME.search(clock) or (_YEAR.search(clock) and _WORD.search(clock)))
        and not any(len(word) > 3 for word in known_words(text))
        and "=" not in clock
    )
