"""Finding load cards that reprint each case, once the column's cards are chosen.

The page rounds the load, the moments and the magnifiers. COLUMN1's capacity ratio moves in steps,
since it halves its way to the neutral axis, so the search tries points within that rounding.
"""

from collections.abc import Generator, Iterator, Mapping
from random import Random
from typing import NamedTuple

from column1.devices.cards import Value
from column1.facts import Facts
from column1.port.added.results import LoadCase
from column1.recover.cards import Fields, fitted
from column1.recover.cover import magnifier
from column1.recover.ends import ANY_SHARE, Ends, Stiffness
from column1.recover.page import Block, Page, Span

_CORNERS = (1.0, 1.0), (-1.0, -1.0), (1.0, -1.0), (-1.0, 1.0)
_CORRECTIONS = 2  # of each point
_RANDOM_POINTS = 5  # for each axis
_THOROUGH_POINTS = 60
_LEAST_CHANGE = 0.01  # that a card can show
_INSIDE = 0.97  # of the way to the edge of a figure's rounding
_LIVE_RELIEVES_DEAD = Span(0, 20)


class Point(NamedTuple):
    load: float
    moments: Mapping[str, float]
    leans: Mapping[str, float]  # of each magnifier within its rounding
    decimals: int = 2  # of the smaller end moments and the dead ones


class LoadSearch:
    """The cards to try for one load case."""

    def __init__(
        self, page: Page, case: Block, stiffness: Mapping[str, Stiffness], facts: Facts
    ) -> None:
        self._page, self._case, self._stiffness, self._facts = page, case, stiffness, facts
        self._load = _inside(self._load_span())
        self._moments = {axis: _inside(case.figures[f"MU{axis}"].span) for axis in page.axes}

    def candidates(self, *, thorough: bool = False) -> Generator[Fields, LoadCase, None]:
        """Send back what COLUMN1 made of each, so that the next can make up the difference."""
        for point in self._points(thorough):
            corrected: Point | None = point
            for _ in range(_CORRECTIONS + 1):
                if corrected is not None:
                    corrected = self._corrected(corrected, (yield self._cards(corrected)))

    def _load_span(self) -> Span:
        """A printed minimum moment can say more of the load than PU does."""
        printed = low, high = self._case.figures["PU"].span
        for axis, (_, _, least_moment) in self._stiffness.items():
            if least_moment and (minimum := self._case.figures.get(f"MINIMUM{axis}")):
                low = max(low, minimum.span.low / least_moment)
                high = min(high, minimum.span.high / least_moment)
        return Span(low, high) if low < high else printed

    def _points(self, thorough: bool) -> Iterator[Point]:
        case, axes, random = self._case, self._page.axes, Random(0)
        load, level = self._load.clamp(case["PU"]), dict.fromkeys(axes, 0.0)
        printed = Point(load, {axis: case[f"MU{axis}"] for axis in axes}, level)
        yield printed._replace(decimals=0)
        if any(f"MAGNIFIER{axis}" in case for axis in axes):
            yield printed
        for x, y in _CORNERS[: 2 * len(axes)]:
            leans = dict(zip(axes, (x, y), strict=False))
            yield Point(load, self._moments_at(leans), leans)
        for _ in range(_THOROUGH_POINTS if thorough else _RANDOM_POINTS * len(axes)):
            moments, leans = ({axis: random.uniform(-1, 1) for axis in axes} for _ in range(2))
            yield Point(self._load.at(random.uniform(-1, 1)), self._moments_at(moments), leans)

    def _moments_at(self, leans: Mapping[str, float]) -> dict[str, float]:
        """A moment that is printed as 0 most likely was."""
        return {
            axis: self._case[f"MU{axis}"] and span.at(leans[axis])
            for axis, span in self._moments.items()
        }

    def _corrected(self, point: Point, result: LoadCase) -> Point | None:
        """Scaling the whole load keeps its eccentricity, and so keeps COLUMN1 on the same step."""
        case, load = self._case, point.load
        if result.ratio and case["RATIO"]:
            wanted = load * result.ratio / case["RATIO"]
            load = self._load.clamp(wanted)
            # Under a light load phi changes too, so part of the way may prove to be enough.
            if abs(load - point.load) < max(abs(wanted - point.load) / 2, _LEAST_CHANGE):
                return None
            scale = load / point.load
        elif result.equivalent_moment and case["EQUIVALENT"]:
            scale = case["EQUIVALENT"] / result.equivalent_moment
        else:
            return None
        moments = {
            axis: moment and self._moments[axis].clamp(moment * scale)
            for axis, moment in point.moments.items()
        }
        return Point(load, moments, point.leans) if (load, moments) != point[:2] else None

    def _cards(self, point: Point) -> Fields:
        """The load is all dead unless the user says otherwise, since that is the harder case."""
        load, share = fitted(point.load), self._facts.dead_share
        fields: dict[str, Value] = {"FACT": "F", "DESIGN": self._case.words["DESIGN"]}
        fields["PD"], fields["PL"] = _split(load, 1 if share is None else share, 2)
        for axis, moment in point.moments.items():
            # A moment too small to print can still earn its line on curvature.
            curvature = self._case.words.get(f"CURVATURE{axis}")
            bends = curvature == "DOUBLE" or (axis == "X" and curvature is not None)
            top = fitted(moment) or 0.4 * bends
            ratio, creep = self._ends(axis, load, point.leans[axis])
            bottom = fitted(ratio * top, point.decimals) if abs(ratio) < 1 else ratio * top
            if bends and not bottom:
                bottom = 0.01 if curvature == "SINGLE" else -0.01
            if share is not None:
                if abs(creep - share) > abs(creep - share * abs(ratio)):
                    top, bottom, creep = -top, -bottom, creep / abs(ratio) if ratio else share
                creep = min(creep, 1)
            for end, total in (("T", top), ("B", bottom)):
                dead, live = _split(total, creep, point.decimals)
                fields |= {f"MD{axis}{end}": dead, f"ML{axis}{end}": live}
        return fields

    def _ends(self, axis: str, load: float, lean: float) -> tuple[float, float]:
        """The end ratio and the creep: equal ends and all dead, or as near to that as fits."""
        slenderness, softness, _ = self._stiffness[axis]
        share = 1 if self._facts.dead_share is None else self._facts.dead_share
        braced, critical = self._page.is_braced(axis), Span(load * softness, load * softness)
        ends = Ends(self._case, axis, braced, Span(slenderness, slenderness), critical)
        for shares in (ANY_SHARE, _LIVE_RELIEVES_DEAD):
            allowed = list(ends.allowed(self._facts, shares))
            allowed.sort(key=lambda each: (abs(each[1].clamp(share) - share), -abs(each[0])))
            for ratio, creeps in allowed:
                if f"MAGNIFIER{axis}" not in self._case or not braced:
                    inside = creeps.low <= share <= creeps.high
                    return ratio, share if inside else _inside(creeps).clamp(share)
                factor = _inside(magnifier(self._case, axis)).at(lean)
                for creep, _ in ends.creeps(ratio, Span(factor, factor)):
                    if creeps.low <= creep <= creeps.high:
                        return ratio, creep
            if allowed:
                return allowed[0][0], allowed[0][1].at(lean)
        return next(iter(ends.ratios(self._facts)), 0), share


def _inside(span: Span) -> Span:
    return Span(span.at(-_INSIDE), span.at(_INSIDE))


def _split(total: float, share: float, decimals: int) -> tuple[float, float]:
    dead = total if share == 1 else fitted(total * share, decimals)
    return dead, fitted(total - dead)
