"""A comparison in words, with or without a terminal's colours."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import TypeVar

from column1.colour import Colour, paint
from column1.compare.results import Damage, Difference, Doubt, Findings, Ignored, Kind, Place, Span
from column1.devices.text import printable
from column1.options import ARITHMETICS

_Paint = Callable[[tuple[Colour, ...], str], str]
_Counted = TypeVar("_Counted")

_BOLD, _RED, _GREEN = (Colour.BOLD,), (Colour.RED,), (Colour.GREEN,)
_ALARM, _CAUTION = (Colour.BOLD, Colour.MAGENTA), (Colour.BOLD, Colour.YELLOW)
_IGNORED = {
    Ignored.BLANK_LINES: "blank line",
    Ignored.RULES: "rule",
    Ignored.CARRIAGE_CONTROL: "carriage-control code",
    Ignored.CLOCK_LINES: "clock line",
    Ignored.PAGE_BREAKS: "page break",
}
_DAMAGE = {
    Damage.LINES: "joined or split line",
    Damage.BLANKS: "lost or added blank",
    Damage.TABS: "tabbed line",
    Damage.MARKUP: "marked-up line",
    Damage.PUNCTUATION: "lost or added mark",
    Damage.LOOK_ALIKES: "look-alike character",
    Damage.CASE: "lower-case word",
    Damage.SPECKS: "speck",
    Damage.HOLES: "sprocket hole",
    Damage.RULES: "garbled rule",
    Damage.SPELLING: "misspelt word",
    Damage.PAGE_NUMBERS: "displaced or misread page number",
}
DOUBTS = {
    Doubt.UNSURE: "the scan is hard to read here",
    Doubt.UNREADABLE: "this looks misread",
    Doubt.STRAY: "this may be a speck or a hole",
    Doubt.SIMILAR_DIGIT: "these digits are often confused, and other text is misread",
    Doubt.MOVED: "the line may have been read out of order",
}


def render(found: Findings, *, colour: bool = False) -> Iterator[str]:
    """The report's lines, with their ends."""

    def painted(colours: tuple[Colour, ...], text: str) -> str:
        return paint(printable(text), *colours, on=colour)

    for difference in (*found.differences, *found.doubts):
        yield from (f"{line}\n" for line in _difference(difference, painted))
        yield "\n"
    yield painted(_BOLD, outcome(found)) + "\n"
    yield from (f"{printable(line)}\n" for line in summary(found))


def _difference(difference: Difference, paint: _Paint) -> Iterator[str]:
    archived, other = difference.archived, difference.other
    alarm = paint(_ALARM, "VERDICT CHANGED") + "  " if difference.verdict else ""
    if difference.doubt:
        alarm = paint(_CAUTION, "DOUBTFUL") + "  "
    yield alarm + paint(_BOLD, f"{problem_of(difference)}: {difference.quantity}")
    ours, theirs = where(archived, difference.archived_spans), where(other, difference.other_spans)
    for name, place, spot, code in (
        ("archived", archived, ours, _RED),
        ("other", other, theirs, _GREEN),
    ):
        line = f"  {name:8}  {spot:{max(len(ours), len(theirs))}}  "
        if place.value is None:
            yield line + "(nothing)"
            continue
        quoted = difference.kind is Kind.SPACING or not place.value.strip()
        line += paint(code, repr(place.value) if quoted else place.value)
        if place is other and difference.relative_change is not None:
            line += f"  ({percentage(difference.relative_change)})"
        yield line
    if difference.doubt:
        yield f"  Look at the paper: {DOUBTS[difference.doubt]}."


def problem_of(difference: Difference) -> str:
    archived, other = difference.archived, difference.other
    heading = f" ({difference.heading})" if difference.heading else ""
    return f"problem {other.problem if archived.value is None else archived.problem}{heading}"


def where(place: Place, spans: Sequence[Span]) -> str:
    """In a scan, the page of the file and the line on it; in text, the line of the file."""
    if spans and (spot := spans[0].spot):
        return f"scan page {spot.page}, line {spot.line}"
    return f"page {place.page}, line {place.line}"


def percentage(change: float) -> str:
    percent = Decimal(f"{change:.3g}").scaleb(2)
    return f"{percent:+,f}%" if abs(percent.adjusted()) < 9 else f"{percent:+e}%"


def outcome(found: Findings) -> str:
    names = f"{found.archived} and {found.other}"
    count = _count(len(found.differences), "difference")
    if not found.ok:
        return (
            f"Trouble: a problem did not finish, or a page was not read; {count} between {names}."
        )
    if found.same:
        return f"Same: {names} match."
    doubts = _count(len(found.doubts), "doubtful place")
    if not found.differences:
        return f"Doubtful: {names} match but for {doubts}; look at the paper."
    verdicts = sum(difference.verdict for difference in found.differences)
    changed = f", {verdicts:,} of them in a verdict" if verdicts else ""
    return (
        f"Different: {count} between {names}{changed}{f'; and {doubts}' if found.doubts else ''}."
    )


def summary(found: Findings) -> Iterator[str]:
    compared = f"Compared {_count(found.numbers_compared, 'number')}"
    if found.rules.last_digit:
        allowed = _count(found.rules.last_digit, "unit")
        compared += f"; {found.numbers_tolerated:,} passed only by {allowed} in the last place"
    yield compared + "."
    if found.differences and not found.numbers_compared:
        yield "No number could be lined up with another, so one file may not be the printout meant."
    if found.overflows:
        yield f"Could not compare {_count(found.overflows, 'field')} of asterisks on both sides."
    if found.rules.exact:
        yield "Ignored nothing."
    else:
        yield f"Ignored {', '.join(['spacing', *_counts(found.ignored, _IGNORED)])}."
    if found.rules.ocr:
        damage = ", ".join(_counts(found.damage, _DAMAGE)) or "none"
        yield f"Scan damage, not counted as differences: {damage}."
    for tried in found.alternatives:
        options = f"--arithmetic {tried.arithmetic} --edition {tried.edition}"
        if tried.arithmetic not in ARITHMETICS:
            options = f"--edition {tried.edition}"
        if tried.same:
            yield f"With {options} the deck matches."
        elif tried.differences is None:
            yield f"With {options} the deck does not finish."
        else:
            yield f"With {options}: {_count(tried.differences, 'difference')}."


def _counts(counts: Mapping[_Counted, int], nouns: Mapping[_Counted, str]) -> list[str]:
    return [_count(counts[kind], noun) for kind, noun in nouns.items() if counts.get(kind)]


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
