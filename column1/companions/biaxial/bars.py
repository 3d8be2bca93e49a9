"""The main program's arrays of bars, which are never cleared between problems."""

from collections.abc import Iterable, Sequence

from column1.companions.biaxial.defects import Defect
from column1.companions.biaxial.results import Bar
from column1.defects import Found
from column1.devices.listed import Record

MOST_BARS = 150


class BarArrays:
    """A, EMODS, FY, X and Y, by bar number. A place that was never set holds zero."""

    def __init__(self) -> None:
        self._steel: dict[int, tuple[float, float, float]] = {}
        self._places: dict[int, tuple[float, float]] = {}

    def store(self, steel: Sequence[Record], places: Sequence[Record]) -> tuple[Bar, ...]:
        """Take one problem's cards, and return the bars that the program will count."""
        for number in _numbers([*steel, *places]):
            if not 1 <= number <= MOST_BARS:
                raise Defect.TOO_MANY_BARS.stop(f"a bar is numbered {number}")
        if len(steel) > MOST_BARS:
            raise Defect.TOO_MANY_BARS.stop(f"there are {len(steel)} steel cards")
        for card in steel:
            self._steel[card.integer("NBN")] = (card.real("AS"), card.real("EE"), card.real("YSS"))
        for card in places:
            self._places[card.integer("NBN")] = (card.real("XX"), card.real("YY"))
        return tuple(
            Bar(*self._steel.get(number, (0.0, 0.0, 0.0)), *self._places.get(number, (0.0, 0.0)))
            for number in range(1, len(steel) + 1)
        )

    def review(self, steel: Sequence[Record], places: Sequence[Record]) -> Found:
        """Where the bars that were stored are not the ones that the cards describe."""
        counted = set(range(1, len(steel) + 1))
        described, placed = set(_numbers(steel)), set(_numbers(places))
        no_steel, no_place = counted - described, counted - placed
        if stale := no_steel & self._steel.keys():
            yield Defect.STALE_BARS, f"earlier steel is used for {_listed(stale)}"
        slips = {
            "an area of zero": no_steel - self._steel.keys(),
            "coordinates of zero": no_place - self._places.keys(),
            "an earlier problem's coordinates": no_place & self._places.keys(),
        }
        facts = [
            f"the program takes {what} for {_listed(bars)}" for what, bars in slips.items() if bars
        ]
        if ignored := (described | placed) - counted:
            facts.append(f"the program ignores {_listed(ignored)}")
        if facts:
            yield Defect.BAR_NUMBERING, "; ".join(facts)


def _numbers(records: Iterable[Record]) -> list[int]:
    return [record.integer("NBN") for record in records]


def _listed(numbers: set[int]) -> str:
    return ("bars " if len(numbers) > 1 else "bar ") + ", ".join(map(str, sorted(numbers)))
