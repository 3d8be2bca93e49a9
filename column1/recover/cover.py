"""The covers that a short printout allows.

The cover is never printed, but the bars must fit inside it, and it moves the capacity ratio, the
spiral's pitch and the advice on splices.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from column1.devices.cards import Value
from column1.port.added.results import LoadCase, Section
from column1.ranges import RANGES
from column1.recover.cards import Cards, Fields, fitted, fixed_column, true_size
from column1.recover.page import Block, Page, Span
from column1.recover.reader import read
from column1.recover.trials import Trials

# For ACI and for CSA, commonest first.
ROUND_COVERS = (
    (1.5, 2, 1.75, 2.5, 1.25, 1, 3, 0.75, 2.25, 2.75),
    (40, 50, 30, 45, 35, 60, 25, 75, 20, 55, 65, 70),
)
OTHER_TIES = ((4, 5), (15, 6))  # for ACI and for CSA, where the page does not give the size
UNPRINTED = Span(1, 1.001)  # a magnifier too small to be mentioned
_STEPS_IN_A_UNIT = (20, 1)  # Covers are tried every twentieth of an inch, or every mm.
_SLACK = 0.001  # of the capacity ratio, for a cover between two of those
_SLACK_FOR_ODD_SIZES = 0.008
_AXIS_TOLERANCE = (0.2, 5)  # to which COLUMN1 finds the neutral axis
_HOPELESS = 4  # steps of that search, which is more than its jaggedness can account for
_MOST_CASES = 12  # More would seldom narrow the cover, and leaving some out can only widen it.


def every_cover(page: Page) -> list[float]:
    """The plausible covers, thinnest first."""
    plausible, steps = RANGES["DC"][not page.metric], _STEPS_IN_A_UNIT[page.metric]
    ends = round(plausible.least * steps), round(plausible.greatest * steps)
    return [step / steps for step in range(ends[0], ends[1] + 1)]


def odd_covers(page: Page) -> list[float]:
    """Those that are not round, likeliest first. In inches, eighths and tenths come early."""
    usual, covers = ROUND_COVERS[page.metric], every_cover(page)
    eighths = [] if page.metric else [n / 8 for n in range(5, 32)]
    return sorted(
        {*covers, *eighths} - {*usual},
        key=lambda cover: (cover not in (*eighths, round(cover, 1)), abs(cover - usual[0]), cover),
    )


class _Answer(NamedTuple):
    sections: tuple[Section, ...] | None  # None if the page rules the cover out
    hopeless: bool = False  # So is every cover that is further than this from an allowed one.


class Covers:
    """Asks COLUMN1 whether a cover could have printed a page, whatever the hidden loads were."""

    def __init__(self, page: Page, trials: Trials) -> None:
        self._trials = trials
        self._parts = [part for part in page.by_section() if is_analysed(part)]
        self._answers: dict[tuple[float, float], _Answer] = {}

    def allow(self, cover: float, tie: float = 0) -> bool:
        return self.sections(cover, tie) is not None

    def sections(self, cover: float, tie: float = 0) -> tuple[Section, ...] | None:
        """Each analysed section of the page with this cover, or None if the page rules it out."""
        return self._answer(cover, tie).sections

    def around(self, found: float, covers: Sequence[float], tie: float = 0) -> Span:
        """The thinnest and thickest of `covers` that are allowed, given one that is."""
        thinner = sorted((cover for cover in covers if cover < found), reverse=True)
        thicker = sorted(cover for cover in covers if cover > found)
        return Span(self._furthest(thinner, tie) or found, self._furthest(thicker, tie) or found)

    def _furthest(self, covers: Sequence[float], tie: float) -> float | None:
        """The last that is allowed, of covers that lead away from an allowed one.

        COLUMN1's ratio is jagged, so short of the hopeless ones each has to be tried.
        """
        stop = bisect_left(covers, True, key=lambda cover: self._answer(cover, tie).hopeless)
        return next((cover for cover in reversed(covers[:stop]) if self.allow(cover, tie)), None)

    def _answer(self, cover: float, tie: float) -> _Answer:
        if (cover, tie) not in self._answers:
            self._answers[cover, tie] = self._ask({"DC": cover} | ({"DS": tie} if tie else {}))
        return self._answers[cover, tie]

    def _ask(self, fields: Fields) -> _Answer:
        """The most telling load case goes alone and first, since it rules out most covers."""
        sections = []
        for part in self._parts:
            rated, first = _rated(part), part.cases[0]
            column = {**placing_column(part), "LUX": 0, "LUY": 0, **fields}
            for cases, extra in ((rated[:1], []), (rated[1:], [_light_load(part)])):
                loads = [*extra, *(each for case in cases for each in _extremes(case, part.axes))]
                if not loads:
                    continue
                loads[0] = {**loads[0], "DESIGN": first.words["DESIGN"]}
                results = self._trials.probe(Cards(column, loads))
                if len(results) < len(loads) or results[0].x is None:
                    return _Answer(None, hopeless=True)  # The bars do not fit.
                if extra and has_exact_size(first) and not _has_details(first, results[0]):
                    return _Answer(None, hopeless=True)
                if miss := _miss(part, cases, results[len(extra) :]):
                    return _Answer(None, hopeless=miss > _HOPELESS)
            assert results[0].section
            sections.append(results[0].section)
        return _Answer(tuple(sections))


def is_analysed(part: Page) -> bool:
    """Whether COLUMN1 found room for the bars."""
    return part.cases[0].words.get("REFUSED") not in ("bars", "size", "too few bars")


def placing_column(part: Page, lean: float = 0) -> dict[str, Value]:
    """`fixed_column`, but as lenient as a design that has raised its bars to the least number.

    COLUMN1 makes room for the number that it first thought of, and not for the one it prints.
    """
    fields = fixed_column(part, lean)
    fewest = {"X": 4, "Y": 4, "C": 6}.get(str(fields["RFACE"]))
    if part.cases[0].words["DESIGN"] == "D" and fewest and fields.get("NBS") == fewest:
        fields["NBS"] = 2
    return fields


def _rated(part: Page) -> list[Block]:
    """The cases that print a ratio. The cover moves it most where the eccentricity is greatest."""
    cases = [case for case in part.cases if "RATIO" in case and case["PU"] > 0]
    return sorted(cases, key=lambda case: -(case["MUX"] + case["MUY"]) / case["PU"])[:_MOST_CASES]


def _light_load(part: Page) -> Fields:
    """One that any section carries, so that a design goes on to its ties and splices."""
    first = part.cases[0]
    strength = part.column["FPC"] * first["CX"] * (first["CY"] or first["CX"]) / 1000
    return {"FACT": "F", "PD": round(strength / 8)}


def _extremes(case: Block, axes: str) -> Iterator[Fields]:
    """The least load at the least eccentricity, then the greatest at the greatest.

    The moments are already magnified, for a column that is given no length.
    """
    load = case.figures["PU"].span
    for end, scale in ((0, load.low / load.high), (1, load.high / load.low)):
        fields: dict[str, Value] = {"FACT": "F", "PD": fitted(load[end]), "DESIGN": "L"}
        for axis in axes:
            moment = (case.figures.get(f"MINIMUM{axis}") or case.figures[f"MU{axis}"]).span[end]
            fields[f"MD{axis}T"] = fitted(moment * magnifier(case, axis)[end] * scale, 3)
        yield fields


def magnifier(case: Block, axis: str) -> Span:
    printed = case.figures.get(f"MAGNIFIER{axis}")
    return Span(max(printed.span.low, UNPRINTED.high), printed.span.high) if printed else UNPRINTED


def _miss(part: Page, cases: Sequence[Block], results: Sequence[LoadCase]) -> float:
    """How far a printed ratio lies outside those of its extremes, in steps of COLUMN1's search."""
    slack = _SLACK if has_exact_size(part.cases[0]) else _SLACK_FOR_ODD_SIZES
    for case, light, heavy in zip(cases, results[::2], results[1::2], strict=True):
        if not (light.ratio and heavy.ratio):  # One is so light as to change the method.
            continue
        low, high = case.figures["RATIO"].span
        least, most = sorted((light.ratio, heavy.ratio))
        if (miss := max(low / most - 1, 1 - high / least)) > slack:
            depths = [axis.neutral_axis for axis in (heavy.x, heavy.y) if axis]
            return miss / sum(_AXIS_TOLERANCE[part.metric] / (depth or 1) for depth in depths)
    return 0


def has_exact_size(case: Block) -> bool:
    return all(len({*true_size(case.figures[name])}) == 1 for name in ("CX", "CY") if name in case)


def _has_details(printed: Block, case: LoadCase) -> bool:
    """Whether a finished design gets the printed pitch and the printed advice on splices."""
    if printed.words["DESIGN"] != "D" or "REFUSED" in printed:
        return True
    assert case.section and case.section.lateral
    if "PITCH" in printed and (pitch := case.section.lateral.pitch) is not None:
        low, high = printed.figures["PITCH"].span
        if not low / 1.02 <= pitch <= high * 1.02:  # Half a step of cover moves it that far.
            return False
    return printed.words.get("SPLICES") == _splices(case.comments[-5:])


@cache
def _splices(comments: tuple[str, ...]) -> Value | None:
    return read("", comments).column.words.get("SPLICES")
