"""A comparison as HTML: each place close up, and then the two printouts page beside page."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from column1 import plotting
from column1.compare import excerpts, report
from column1.compare.align import common
from column1.compare.excerpts import Mark, Picture, Text
from column1.compare.look_alikes import skeleton
from column1.compare.printout import Printout
from column1.compare.results import Difference, Findings, Span
from column1.scan.results import Page

MOST_PLACES, MOST_PAGES = 200, 40  # in a file; a notebook shows fewer places, and no pages
_MOST_IN_A_NOTEBOOK = 10
_LONGEST_PAGE = 150  # lines, after which text without page breaks is cut anyway
_HEADING = re.compile(r".*PAGE +[0-9]+\W*$")
_NEAR = 8  # lines

View = Picture | Text


class Row(NamedTuple):
    """Lines of the archive, and those of the other printout that go with them."""

    archived: range
    other: range


class Side:
    """What is shown of one printout. Each image is opened once, and none is kept."""

    def __init__(self, printout: Printout, marks: list[Mark], rows: Sequence[range]) -> None:
        self._printout, self._marks = printout, marks
        self._by_place: dict[int, list[Mark]] = defaultdict(list)
        for mark in marks:
            self._by_place[mark.number].append(mark)
        self._close: dict[int, View] = {}
        self._whole: dict[int, View] = {}  # by the number of the page
        self._starts = _page_starts(printout)
        shown = {page.number for lines in rows for page in self._pages(lines)}
        for page in printout.pages:
            self._draw(page, whole=page.number in shown)

    def _draw(self, page: Page, *, whole: bool) -> None:
        marks = [m for m in self._marks if m.span.spot and m.span.spot.page == page.number]
        image = excerpts.image_of(self._printout, page) if whole or marks else None
        if image and whole:
            self._whole[page.number] = excerpts.picture(image, page, marks)
        for number in (mark.number for mark in marks if mark.first):
            own = [mark for mark in marks if mark.number == number]
            if image:
                self._close[number] = excerpts.close_picture(image, page, own)

    def _pages(self, lines: range) -> Sequence[Page]:
        first, stop = (bisect_left(self._starts, end) for end in (lines.start, lines.stop))
        return self._printout.pages[first:stop]

    def close_up(self, number: int) -> View:
        return self._close.get(number) or excerpts.close_text(
            self._printout, self._by_place[number]
        )

    def views(self, lines: range) -> list[View]:
        pictures = [self._whole.get(page.number) for page in self._pages(lines)]
        if pictures and all(pictures):
            return [picture for picture in pictures if picture]
        return [excerpts.text(self._printout, lines, self._marks)] if lines else []


def page(found: Findings, printouts: Sequence[Printout]) -> str:
    return _render(
        "page.html", found, printouts, MOST_PLACES, _rows(*printouts) if printouts else []
    )


def fragment(found: Findings, printouts: Sequence[Printout]) -> str:
    return _render("fragment.html", found, printouts, _MOST_IN_A_NOTEBOOK, [])


def _render(
    template: str, found: Findings, printouts: Sequence[Printout], most: int, rows: list[Row]
) -> str:
    places = [*found.differences, *found.doubts]
    listed = places[:most] if printouts else []
    marks = [_marks(listed, side, printout) for side, printout in enumerate(printouts)]
    shown = _worth_showing(rows, marks)
    sides = [
        Side(printout, marks[index], [row[index] for row in shown])
        for index, printout in enumerate(printouts)
    ]
    style = "different" if found.differences or not found.ok else "same" if found else "doubtful"
    return str(
        plotting.templates("column1.compare")
        .get_template(template)
        .render(
            found=found,
            outcome=style,
            places=listed,
            unlisted=len(places) - len(listed),
            rows=shown,
            hidden=len(rows) - len(shown),
            sides=sides,
            names=("Archive", "Run" if printouts and printouts[1].from_run else "Other"),
            most=most,
            report=report,
            style=_style,
        )
    )


def _style(place: Difference) -> str:
    return "doubtful" if place.doubt else "verdict" if place.verdict else "different"


def _marks(places: Sequence[Difference], side: int, printout: Printout) -> list[Mark]:
    marks = []
    ranks: Counter[int] = Counter()
    for number, place in enumerate(places, 1):
        facing = place.archived if side else place.other
        whole_line = facing.value is not None and skeleton(facing.value) == skeleton(facing.text)
        spans = place.other_spans if side else place.archived_spans
        marks += [
            Mark(
                number,
                _style(place),
                span,
                span is spans[0],
                ranks[span.line],
                whole_line and not span.length and _starts_line(printout, span),
            )
            for span in spans
        ]
        ranks[spans[0].line] += 1
    return marks


def _starts_line(printout: Printout, span: Span) -> bool:
    return not printout.paper.lines[span.line - 1][: span.column - 1].strip()


def _worth_showing(rows: list[Row], sides: Sequence[Sequence[Mark]]) -> list[Row]:
    """Of a long printout, the pages with something marked on them; or else the first few."""
    if len(rows) <= MOST_PAGES:
        return rows
    marked = {
        bisect_right(rows, mark.span.line, key=lambda row: row[side].start) - 1
        for side, marks in enumerate(sides)
        for mark in marks
    }
    return [rows[index] for index in sorted(marked)][:MOST_PAGES] or rows[:MOST_PAGES]


def _rows(archived: Printout, other: Printout) -> list[Row]:
    """Cut both where the archive's pages begin, or the other's if that alone is a scan."""
    turned = bool(other.pages) and not archived.pages
    leader, follower = (other, archived) if turned else (archived, other)
    starts, own_starts = _page_starts(leader), _page_starts(follower)
    twins = _twin_lines(leader, follower)
    end = len(follower.paper.lines) + 1
    cuts = [1]
    for start in starts[1:]:
        at = bisect_left(twins, (start, 0))
        cut = twins[at][1] if at < len(twins) else end
        own = own_starts[bisect_right(own_starts, cut) - 1]
        snaps = follower.pages or (cut - own <= _NEAR and own > cuts[-1])
        cuts.append(max(own if snaps and cut < end else cut, cuts[-1]))
    led = [range(*ends) for ends in pairwise([*starts, len(leader.paper.lines) + 1])]
    followed = [range(*ends) for ends in pairwise([*cuts, end])]
    return list(map(Row, *((followed, led) if turned else (led, followed))))


def _page_starts(printout: Printout) -> list[int]:
    """The first line of each page: by form feeds, or else by headings."""
    lines = list(enumerate(printout.paper.lines, 1))[1:]
    starts = [number for number, line in lines if "\f" in line]
    if printout.pages:
        return [1, *starts]
    starts = starts or [n for n, line in lines if n > _NEAR and _HEADING.match(line.strip())]
    pages = pairwise([1, *starts, len(lines) + 2])
    return [line for start, stop in pages for line in range(start, stop, _LONGEST_PAGE)]


def _twin_lines(*printouts: Printout) -> list[tuple[int, int]]:
    """The numbers of lines that say the same in both."""
    ours, theirs = (
        {n: key for n, line in enumerate(printout.paper.lines, 1) if (key := skeleton(line))}
        for printout in printouts
    )
    lefts, rights = list(ours), list(theirs)
    runs = common(list(ours.values()), list(theirs.values()))
    return [(lefts[run.left + n], rights[run.right + n]) for run in runs for n in range(run.length)]
