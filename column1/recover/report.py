"""What `recover` found, as text for a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from textwrap import fill

from column1.colour import Colour, paint
from column1.compare.results import Difference
from column1.devices.text import printable
from column1.recover.results import Choice, Label, Origin, RecoveredProblem, Suspect

_WIDTH = 100
_MOST_PLACES = 10
_CHOICES = {
    Choice.SEARCHED: "COLUMN1's own search finds the printed section again.",
    Choice.BARS_SEARCHED: "The size is fixed to the printed one, and COLUMN1's own search finds "
    "the bars again.",
    Choice.FIXED: "The section is fixed to the printed one.",
    None: "It keeps cards of the problem before it.",
}
_ONE_OF_MANY = (
    "Weaker decks may print the same page. For a verdict, audit the printout, not this deck.\n"
)


def render(
    problems: Sequence[RecoveredProblem], *, colour: bool = False, brief: bool = False
) -> Iterator[str]:
    """`brief` leaves out the fields."""
    for problem in problems:
        outcome, shade = _outcome(problem)
        heading = f", {printable(problem.heading)}" if problem.heading else ""
        yield f"Problem {problem.number}{heading}: {paint(outcome, shade, on=colour)}\n"
        yield from map(_indented, _account(problem))
        if not brief:
            yield from _fields(problem.fields)
        yield "\n" * (not brief)
    counts = Counter(_outcome(problem)[0] for problem in problems)
    total = f"{len(problems)} problem{'s' * (len(problems) != 1)}"
    yield f"{total}: {', '.join(f'{count} {outcome}' for outcome, count in counts.items())}.\n"
    if any(problem.fields and not problem.long_output for problem in problems):
        yield _ONE_OF_MANY


def suspicion(suspect: Suspect) -> str:
    case = f" of load case {suspect.case}" if suspect.case else ""
    return (
        f"the {printable(suspect.quantity)}{case}, on line {suspect.line}, were "
        f"{suspect.expected.rstrip('.')} and not {suspect.printed.rstrip('.')}"
    )


def _outcome(problem: RecoveredProblem) -> tuple[str, Colour]:
    if problem.reprinted:
        return "reprinted", Colour.GREEN
    if problem.unrecovered:
        return "not recovered", Colour.RED
    return ("not reprinted", Colour.RED) if problem.differences else ("doubtful", Colour.YELLOW)


def _account(problem: RecoveredProblem) -> Iterator[str]:
    if problem.unrecovered:
        yield f"{problem.unrecovered[0].upper()}{problem.unrecovered[1:]}."
        return
    if not problem.reprinted:
        for n, suspect in enumerate(problem.suspects):
            start = "Less likely: it" if n else "Most likely misread or altered: the page"
            yield f"{start} would be reprinted if {suspicion(suspect)}."
        if problem.differences and not problem.suspects:
            yield "No one number explains this. The deck is the nearest that was found."
        elif problem.suspects:
            yield "The deck keeps the page's entries as they were read."
    places = [*problem.differences, *problem.doubts]
    yield from map(place_text, places[:_MOST_PLACES])
    if len(places) > _MOST_PLACES:
        yield f"And {len(places) - _MOST_PLACES} more places."
    yield _CHOICES[problem.section]


def place_text(difference: Difference) -> str:
    page, deck = (
        printable(" ".join((side.value or "").split())[:70]).rstrip(".,")
        for side in (difference.archived, difference.other)
    )
    if page and deck:
        what = f"{printable(difference.quantity)}: the page has {page}, and the deck prints {deck}"
    else:
        what = f"only on the page: {page}" if page else f"only from the deck: {deck}"
    advice = " The reading is unsure, so look at the paper." if difference.doubt else ""
    return f"Line {difference.archived.line}, {what}.{advice}"


def _fields(fields: Sequence[Label]) -> Iterator[str]:
    for case, group in groupby(fields, lambda label: label.case):
        labels = [label for label in group if label.field != "HEADING"]
        yield f"  {'Column' if case is None else f'Load case {case}'}\n" * bool(labels)
        for origin in Origin:
            if entries := list(_entries([each for each in labels if each.origin is origin])):
                yield _indented("; ".join(entries), f"    {origin:10}")


def _entries(labels: Sequence[Label]) -> Iterator[str]:
    """Neighbours with the same note share it, and the blank fields come last."""
    blanks = [each for each in labels if not (each.value or each.range or each.note)]
    for note, group in groupby((e for e in labels if e not in blanks), lambda label: label.note):
        yield ", ".join(map(_entry, group)) + (f" ({note})" if note else "")
    if blanks:
        yield f"blank: {' '.join(label.field for label in blanks)}"


def _entry(label: Label) -> str:
    """The no-break spaces keep a field on one line."""
    value = label.value if isinstance(label.value, str) else f"{label.value:.10g}"
    text = f"{label.field} {value if label.value or label.field != 'DC' else 'default'}"
    if label.range:
        low, high = (f"{each:.6g}" for each in label.range)
        text += f" [only {low}]" if low == high else f" [{low} to {high}]"
    return text.replace(" ", "\xa0")


def _indented(text: str, start: str = "  ") -> str:
    lines = fill(text, _WIDTH, initial_indent=start, subsequent_indent=" " * len(start))
    return lines.replace("\xa0", " ") + "\n"
