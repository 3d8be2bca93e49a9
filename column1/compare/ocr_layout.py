"""The headings, clocks and rules of recognised text, where they may be split or run together."""

import re
from collections.abc import Iterator, Set

from column1.compare.layout import MONTH, RULE, Item, Role, inked, page_number
from column1.compare.look_alikes import DIGIT, LOOK_ALIKES, skeleton
from column1.compare.markup import without_markup
from column1.compare.noise import between_holes
from column1.compare.page_tops import mend_page_tops
from column1.compare.printout import Printout
from column1.compare.results import Damage, Tally

_TIME = rf"{DIGIT}{DIGIT}?\s?[:;. ]\s?{DIGIT}{{2}}\s?[:;. ]\s?{DIGIT}{{2}}|[0-9]{{6}}"
_MONTH = MONTH.replace("O", "[O0]").replace("S", "[S5]")
_CLOCK = re.compile(
    rf"(?<![0-9.])(?:{_TIME})[\s*]*+(?i:{_MONTH})[.\s]*+{DIGIT}{DIGIT}?[,.\s]*+"
    rf"{DIGIT}{{4}}(?![0-9])"
)
_PAGE = re.compile(
    rf"(?i:PAGE)[\s:.]*+([0-9]{{1,6}}+(?![:{LOOK_ALIKES}]|\.[0-9])|{DIGIT}{{1,3}}+(?![\w:])"
    rf"|[0-9]{{1,3}}+(?=[A-Z])|\*{{3,4}}(?!\*))"
)
_RULE = re.compile(r"[-=_*:+\s]{3,}")
_JOINED_RULE = re.compile(r"\*{40,}")  # far wider than any field
_UNFINISHED = re.compile(rf"(?i:PAGE)\s*+$|{DIGIT}{DIGIT}:{DIGIT}{DIGIT}:")
_CLOCK_WORDS = 4  # and so the most lines that a clock can be split into
_LONGEST_TITLE = 160  # twice a card, for a title that a scan has spread out
_PAGE_MARGIN = 40  # further in than this, a page number stands where the printer put it


def recognised_items(printout: Printout, tally: Tally, titles: Set[str]) -> list[Item]:
    """The items of a printout. `titles` are the skeletons of headings known from either side."""
    found: list[Item] = []
    title = None
    for item in _rejoined(list(_cleaned(inked(printout.paper, tally), tally)), tally):
        if item.role is not Role.TEXT:
            found.append(item)
            continue
        text, start = item.text, 0
        for page in _page_numbers(text, titles):
            before, start = text[start : page.start()], page.end()
            found.extend(_around_clocks(item.line, before, tally))
            number = page_number(page[1])
            in_place = not skeleton(before) and len(before) > _PAGE_MARGIN
            heading = _take_title(
                found, item.line, titles, None if number == 1 else title, in_place
            )
            tally.damage[Damage.LINES] += heading.line != item.line
            found.append(heading._replace(page=number))
            title = skeleton(heading.text) if heading.role is Role.HEADING else title
        found.extend(_around_clocks(item.line, text[start:], tally))
    return found if printout.from_run else mend_page_tops(found, titles, tally)


def _cleaned(paper: Iterator[Item], tally: Tally) -> Iterator[Item]:
    for item in paper:
        if item.role is not Role.TEXT:
            yield item
            continue
        text = without_markup(item.text)
        if RULE.fullmatch(item.text) or (_RULE.fullmatch(text) and "--" in text):
            yield Item(Role.RULE, item.line)
            continue
        tally.damage[Damage.TABS] += "\t" in item.text
        tally.damage[Damage.MARKUP] += text != item.text
        for index, part in enumerate(_JOINED_RULE.split(text)):
            if index:
                yield Item(Role.RULE, item.line)
            if part.strip():
                yield Item(Role.TEXT, item.line, part)


def _rejoined(paper: list[Item], tally: Tally) -> Iterator[Item]:
    """Put a clock, or PAGE and its number, back on one line."""
    index = 0
    while index < len(paper):
        item, taken = paper[index], 1
        if _UNFINISHED.search(item.text):
            for count in range(2, _CLOCK_WORDS + 1):
                text = " ".join(part.text for part in paper[index : index + count])
                spans = (
                    found.span() for pattern in (_PAGE, _CLOCK) for found in pattern.finditer(text)
                )
                seam = len(text) - len(paper[min(index + count, len(paper)) - 1].text) - 1
                if any(start < seam < end for start, end in spans):
                    taken = count
            item = item._replace(text=" ".join(part.text for part in paper[index : index + taken]))
            tally.damage[Damage.LINES] += taken - 1
        yield item
        index += taken


def _page_numbers(text: str, titles: Set[str]) -> list[re.Match[str]]:
    """Each PAGE n in a line, but for those that are part of a title, as in SEE PAGE 12."""
    pages = list(_PAGE.finditer(text))
    if len(pages) > 1 and (
        pages[-1].start() < _LONGEST_TITLE or skeleton(text[: pages[-1].start()]) in titles
    ):
        return pages[-1:]
    return pages


def _around_clocks(line: int, text: str, tally: Tally) -> Iterator[Item]:
    parts = _CLOCK.split(text)
    for index, part in enumerate(parts):
        if index:
            yield Item(Role.CLOCK, line)
        if part.strip():
            tally.damage[Damage.LINES] += len(parts) > 1 and bool(skeleton(part))
            yield Item(Role.TEXT, line, part)


def _take_title(
    found: list[Item], line: int, titles: Set[str], running: str | None, in_place: bool
) -> Item:
    """Remove from the end of `found` the title that goes with the page number on `line`."""
    tail: list[Item] = []
    while found and found[-1].role is Role.TEXT and _length(tail) < _LONGEST_TITLE:
        tail.insert(0, found.pop())
    start = _known_title(tail, line, titles, running)
    if start is None:
        beside = bool(tail) and tail[-1].line == line
        if not (beside and _could_be_title(tail[-1].text)):
            found.extend(tail)
            return Item(Role.HEADING if in_place or running == "" else Role.PAGE_NUMBER, line)
        start = len(tail) - 1, 0
    index, column = start
    first = tail[index]
    found.extend(tail[:index])
    if first.text[:column].strip():
        found.append(first._replace(text=first.text[:column]))
    title = " ".join([first.text[column:], *(item.text for item in tail[index + 1 :])])
    return Item(Role.HEADING, first.line, title)


def _could_be_title(text: str) -> bool:
    return bool(skeleton(text)) and (text.strip().isupper() or bool(between_holes(text)))


def _known_title(
    tail: list[Item], line: int, titles: Set[str], running: str | None
) -> tuple[int, int] | None:
    """Where the longest known title starts that ends the text: the item, and the column in it."""
    start, after = None, ""
    for index in reversed(range(len(tail))):
        text = tail[index].text
        whole = skeleton(text) + after
        if whole and (whole in titles or whole == running):
            if tail[index].line == line:
                return index, 0
            start = (index, 0) if whole != after else start
        else:
            for column in reversed(range(max(len(text) - _LONGEST_TITLE, 0), len(text))):
                if text[column].isalnum():
                    candidate = skeleton(text[column:]) + after
                    if candidate in titles or candidate == running:
                        start = index, column
        after = whole
    return start


def _length(tail: list[Item]) -> int:
    return sum(len(item.text.strip()) for item in tail)
