"""Which number on a page is most likely misread or altered, when no deck reprints it.

A printout says many things twice. A number is a suspect if the rest of the page can be reprinted
without it, or with one of its digits changed. The deck is never made from the changed number.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from column1.facts import Facts
from column1.port.common import layouts
from column1.recover.cards import Cards
from column1.recover.cover import ROUND_COVERS
from column1.recover.long import LOADS, LongSearch
from column1.recover.page import SECTION, Figure, Page
from column1.recover.reader import read
from column1.recover.results import Suspect
from column1.recover.short import ShortSearch
from column1.recover.trials import Trials, WorkSpent

_MOST_NAMED = 3
_SIMILAR_DIGITS = {"08", "06", "09", "17", "14", "27", "35", "38", "39", "56", "68", "89"}
_RESULTS = (
    "EC",
    "RHO",
    "YSIZE",
    "SPACING",
    "PITCH",
    "SPACERS",
    "MINIMUMX",
    "MINIMUMY",
    "EQUIVALENT",
    "RATIO",
)
_USUALLY_ROUND = ("FPC", "FY", "WC", "ES", "CX", "CY")
_QUANTITIES = {
    **{
        field.name: f"{field.name} ({field.meaning})"
        for card in layouts.COLUMN_CARDS + layouts.LOAD_CARDS
        for field in card.fields
    },
    **{f"KL{axis}": f"effective length about {axis.lower()}" for axis in "XY"},
    **{f"MAGNIFIER{axis}": f"magnifier about {axis.lower()}" for axis in "XY"},
    **{f"MINIMUM{axis}": f"minimum moment about {axis.lower()}" for axis in "XY"},
    **{f"{axis}BARS": f"number of bars in the {axis.lower()}-faces" for axis in "XY"},
    **dict.fromkeys(("SIZE", "YSIZE"), "bar size"),
    "EC": "concrete modulus",
    "RHO": "steel ratio",
    "SPACING": "tie spacing",
    "PITCH": "pitch",
    "SPACERS": "number of spacers",
    "EQUIVALENT": "equivalent moment",
    "RATIO": "capacity ratio",
}


class Diagnosis(NamedTuple):
    suspects: tuple[Suspect, ...]
    nearest: Cards | None = None  # cards that miss the page in one result only


class _Place(NamedTuple):
    block: int  # 0 for the column, and then the load case
    name: str
    figure: Figure

    def suspect(self, expected: str) -> Suspect:
        quantity = _QUANTITIES.get(self.name, self.name)
        return Suspect(quantity, self.block or None, self.figure.line, self.figure.text, expected)


def in_short(page: Page, misses: Sequence[set[str]], facts: Facts, trials: Trials) -> Diagnosis:
    """`misses` are the names that the nearest cards got wrong."""
    covers = ROUND_COVERS[page.metric]
    found: list[tuple[float, Suspect, Cards | None]] = []
    with suppress(WorkSpent):
        for place in _places(page, [names & {*_RESULTS} for names in misses]):
            blocks = page.blocks
            blocks[place.block] = blocks[place.block].ignoring(place.name)
            search = ShortSearch(replace(page, column=blocks[0], cases=blocks[1:]), facts, trials)
            printed = trials.run(search.nearest) if search.find(covers) else None
            if printed and (figure := printed.page().blocks[place.block].figures.get(place.name)):
                cost = _unlikelihood(place, figure.text, search.nearest)
                found.append((cost, place.suspect(figure.text), search.nearest))
        for place in _places(page, _causes(page, misses)):
            for text in _one_digit_off(place.figure.text):
                search = ShortSearch(_altered(page, place.figure, text), facts, trials)
                if search.find(covers[:3]):
                    cost = _unlikelihood(place, text, search.nearest)
                    found.append((cost, place.suspect(text), None))
    found.sort(key=lambda each: each[0])
    best = {(each.quantity, each.line): each for _, each, _ in reversed(found)}
    ordered = [each for _, each, _ in found if each in best.values()]
    nearest = next((cards for _, _, cards in found if cards), None)
    return Diagnosis(tuple(ordered[:_MOST_NAMED]), nearest)


def _causes(page: Page, misses: Sequence[set[str]]) -> list[set[str]]:
    """The printed entries from which the missed results follow."""
    if "EC" in misses[0]:
        return [{"FPC", "WC"}]
    if any("RHO" in names for names in misses):
        return [set(), *({*SECTION} - {"RHO"} if "RHO" in names else set() for names in misses[1:])]
    loads = {"PU", "MUX", "MUY", "MAGNIFIERX", "MAGNIFIERY"}
    cases = [loads | {"CX", "CY", "DS"} if names else set() for names in misses[1:]]
    magnified = any(name.startswith("MAGNIFIER") for names in misses for name in names)
    return [{"FY", "FSY"} | ({"KLX", "KLY"} if magnified else set()), *cases]


def in_long(page: Page, search: LongSearch, after: Sequence[Cards], trials: Trials) -> Diagnosis:
    misses = [(n, *miss) for n, block in enumerate(search.misses) for miss in block]
    if len(misses) == 1:
        ((block, figure, expected),) = misses
        if figure and expected:
            return Diagnosis((_named(page, block, figure).suspect(expected),))
    # An entry that is echoed twice shows its right value among the misses.
    seen = {figure.text for _, figure, _ in misses if figure}
    first = misses[0][0] if misses else 0
    echoed = [set(search.nearest.column), *({*LOADS, "SPU", "SPC"} for _ in page.cases)]
    changes = [
        (place, text)
        for place in _places(page, echoed)
        for text in _one_digit_off(place.figure.text)
        if place.block in (0, first)
    ]
    changes.sort(key=lambda each: (each[0].block != first, each[1] not in seen))
    with suppress(WorkSpent):
        for place, text in changes:
            if LongSearch(_altered(page, place.figure, text), after, trials).as_echoed():
                return Diagnosis((place.suspect(text),))
    return Diagnosis(())


def _named(page: Page, block: int, number: Figure) -> _Place:
    """A number of the long output by its name, or else by the words before it."""
    for name, figure in page.blocks[block].figures.items():
        if figure.start == number.start:
            return _Place(block, name, figure)
    line = page.text[: number.start].rpartition("\n")[2]
    words = " ".join(line.rpartition("  ")[2].split() or line.split()).strip(" =#")
    return _Place(block, words or "number", number._replace(line=page.line_at(number.start)))


def _places(page: Page, names: Sequence[set[str]]) -> Iterator[_Place]:
    for n, (block, wanted) in enumerate(zip(page.blocks, names, strict=False)):
        yield from (_Place(n, name, each) for name, each in block.figures.items() if name in wanted)


def _one_digit_off(text: str) -> Iterator[str]:
    for n, old in enumerate(text):
        leading = not text[:n].strip("-") and text[n + 1 : n + 2].isdigit()
        for new in "0123456789"[leading:] if old.isdigit() else "":
            if new != old:
                yield text[:n] + new + text[n + 1 :]


def _altered(page: Page, figure: Figure, text: str) -> Page:
    before, after = page.text[: figure.start], page.text[figure.start + len(figure.text) :]
    return read(page.title, [before + text + after])


def _unlikelihood(place: _Place, expected: str, cards: Cards) -> float:
    """Low for one digit taken for a similar one, in a deck with round figures and no odd cover."""
    printed = place.figure.text
    changed = [pair for pair in zip(printed, expected, strict=False) if len({*pair}) > 1]
    if len(changed) != 1 or len(printed) != len(expected):
        cost = 4.0
    else:
        cost = 1.0 if "".join(sorted(changed[0])) in _SIMILAR_DIGITS else 1.3
    if place.name in _USUALLY_ROUND:
        cost += (_zeros(printed) - _zeros(expected)) * 0.8
    return cost + 0.7 * bool(cards.column.get("DC")) + 0.1 * (place.name not in _RESULTS)


def _zeros(text: str) -> int:
    digits = text.replace(".", "")
    return len(digits) - len(digits.rstrip("0").removesuffix("5"))
