"""The search for cards that reprint a short printout.

The section is fixed to the printed one, and covers are tried in turn, commonest first. Once the
loads are found, plainer cards are tried, which leave the section to COLUMN1's own search.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice, product
from typing import NamedTuple

from column1.devices.cards import Value
from column1.facts import Facts
from column1.recover import plainer
from column1.recover.cards import Cards, Fields, fitted, fixed_column, unless_default
from column1.recover.cover import (
    OTHER_TIES,
    ROUND_COVERS,
    Covers,
    has_exact_size,
    odd_covers,
    placing_column,
)
from column1.recover.ends import Stiffness, stiffnesses
from column1.recover.loads import LoadSearch
from column1.recover.page import SECTION, Page
from column1.recover.storey import storey_shares, swaying
from column1.recover.trials import Printed, Trials, WorkSpent

_LEANS = 0, 0.6, -0.6, 0.95, -0.95, 0.3, -0.3
_STOREY = 10  # columns like this one, since only the ratio of the storey's two sums shows
_GREATEST_SUM = 9_999_999  # that fits its field
_THOROUGH_COVERS = 2


class _Guess(NamedTuple):
    hidden: Fields  # the cover and the ties
    lean: float  # within the rounding of the column's figures
    thorough: bool = False  # in the search for loads


class ShortSearch:
    """`nearest` holds the cards that came closest, and `misses` the names that they got wrong."""

    def __init__(self, page: Page, facts: Facts, trials: Trials) -> None:
        self._page, self._facts, self._trials = page, facts, trials
        self._parts = list(page.by_section())
        self._materials: Fields = {}
        self.covers = Covers(page, trials)
        self.nearest = self._first_guess()
        self.misses: list[set[str]] = []
        self.first_misses: list[set[str]] = []  # with every default

    @property
    def distance(self) -> float:
        return sum(map(len, self.misses)) if self.misses else float("inf")

    def find(self, covers: Sequence[float] = ()) -> bool:
        """Whether some cards reprint the page. Naming `covers` makes it a quick look at those."""
        with suppress(WorkSpent):
            if self.attempt(self.nearest):
                return True
            self.first_misses = self.misses
            if self._refine_materials() and self.attempt(self.nearest.changed(self._materials)):
                return True
            if any(misses & {"EC", "RHO"} for misses in self.misses) and has_exact_size(
                self._page.cases[0]
            ):
                return False  # No hidden field moves these.
            if any(map(self._fit, self._guesses(covers))):
                return True
            return not covers and self._try_other_steel()
        return False

    def simplify(self) -> None:
        """Leave to COLUMN1 as much as it will find again."""
        with suppress(WorkSpent):
            for cards in plainer.likely(self._page, self.nearest):
                if self.attempt(cards):
                    return

    def _first_guess(self) -> Cards:
        cover = unless_default(self._page, "DC", self._facts.cover or 0)
        column = fixed_column(self._page) | self._restraint(0) | {"DC": cover}
        rigid = dict.fromkeys(self._page.axes, Stiffness(0, 0, 0))
        searches = [LoadSearch(self._page, case, rigid, self._facts) for case in self._page.cases]
        return Cards(column, [next(search.candidates()) for search in searches])

    def attempt(self, cards: Cards) -> bool:
        misses = self._misses(self._page, self._trials.run(cards))
        if not any(misses) or sum(map(len, misses)) < self.distance:
            self.nearest, self.misses = cards, misses
        return not any(misses)

    @staticmethod
    def _misses(page: Page, printed: Printed | None) -> list[set[str]]:
        misses = page.differences(printed.page() if printed else Page("", ""))
        for case, names in zip(page.cases, misses[1:], strict=True):
            if case.words["DESIGN"] != "D" or "REFUSED" in case:  # Any ties are an earlier one's.
                names -= {"DS", "SPACING", "PITCH", "SPACERS"}
        return misses

    def _refine_materials(self) -> bool:
        """The modulus gives away a decimal that the page drops, as in 27.6 MPa or 112.5 pcf."""
        column, page = self._page.column, self._page
        printed = self._trials.run(self.nearest) if "EC" in self.misses[0] else None
        if not (printed and printed.problem.cases and column["EC"] > 0):
            return False
        scale = column["EC"] / printed.problem.cases[0].inputs.materials.concrete_modulus
        name, power = ("FPC", 2) if page.metric else ("WC", 2 / 3)
        for decimals in (1, 2) if column[name] % 5 else (1,):
            value = round(column[name] * scale**power, decimals)
            modulus = column["EC"] / scale * (value / column[name]) ** (1 / power)
            if (
                abs(value - column[name]) <= 0.5
                and abs(modulus - column["EC"]) < 0.5 + modulus / 1e6
            ):
                self._materials = {name: value}
                return True
        return False

    def _guesses(self, covers: Sequence[float]) -> Iterator[_Guess]:
        """Round covers come first. A figure at the edge of its rounding leaves few loads that
        print it, so the likeliest covers get a thorough search before an odd one is blamed."""
        page, given = self._page, self._facts.cover
        usual = [given] if given else covers or ROUND_COVERS[page.metric]
        ties = (0,) if covers or "DS" in page.cases[0] else (0, *OTHER_TIES[page.metric])
        magnified = any(f"MAGNIFIER{axis}" in case for case in page.cases for axis in page.axes)
        leans = _LEANS if magnified or not has_exact_size(page.cases[0]) else _LEANS[:1]
        tried = set()

        def allowed(*choices: Sequence[float], thorough: bool = False) -> Iterator[_Guess]:
            for cover, tie, lean in product(*choices):
                sections = self.covers.sections(cover, tie)
                if sections is not None and (sections, lean, thorough) not in tried:
                    tried.add((sections, lean, thorough))
                    hidden = {"DC": unless_default(page, "DC", cover)}
                    yield _Guess(hidden | ({"DS": tie} if tie else {}), lean, thorough)

        yield from allowed(usual, ties, leans[: 1 if covers else 3])
        if not covers:
            odd = [] if given else odd_covers(page)
            yield from islice(allowed(usual, ties, leans[:1], thorough=True), _THOROUGH_COVERS)
            yield from allowed(odd, ties[:1], leans[:1])
            yield from allowed([*usual, *odd], ties[:1], leans)

    def _fit(self, guess: _Guess) -> bool:
        """Look for each section's loads, then try them all together."""
        hidden, lean, thorough = guess
        cases: list[Fields] = []
        common = {**self._materials, **hidden, **self._restraint(lean)}
        for part in self._parts:
            column = placing_column(part, lean) | common
            stiffness = stiffnesses(part, column, self._trials)
            common |= self._restraint(lean, swaying(part, stiffness))
            found, fits = self._loads(part, column | common, stiffness, thorough)
            cases += found
        cards = Cards(fixed_column(self._page, lean) | common, cases)
        if self.attempt(cards):
            return True
        if not fits:
            return False
        whole = cards._replace(column=placing_column(self._page, lean) | common)
        return any(map(self.attempt, (*plainer.others(self._page, cards), whole)))

    def _loads(
        self, part: Page, column: Fields, stiffness: Mapping[str, Stiffness], thorough: bool = False
    ) -> tuple[list[Fields], bool]:
        """The cases are independent, so one run tries a candidate for each that is not yet met."""
        searches = [LoadSearch(part, each, stiffness, self._facts) for each in part.cases]
        candidates = [search.candidates(thorough=thorough) for search in searches]
        cases = [next(each) for each in candidates]
        best, least = list(cases), [float("inf")] * len(cases)
        while printed := self._trials.run(Cards(column, cases)):
            spent = len(printed.problem.cases) < len(cases)
            for n, misses in enumerate(self._misses(part, printed)[1:]):
                if len(misses) < least[n]:
                    best[n], least[n] = cases[n], len(misses)
                if misses and not spent:
                    try:
                        cases[n] = candidates[n].send(printed.problem.cases[n])
                    except StopIteration:
                        spent = True
            if spent or not any(least):
                break
        return best, not any(least)

    def _try_other_steel(self) -> bool:
        """After a refusal, further loads are tested on what the last trials left behind."""
        page, start = self._page, self.nearest
        if not any("REFUSED" in case for case in page.cases):
            return False
        covers = [self._facts.cover] if self._facts.cover else ROUND_COVERS[page.metric][:4]
        for cover in covers:
            covered = start.changed({"DC": unless_default(page, "DC", cover)})
            stiffness = stiffnesses(page, {**covered.column, "PG": 0.08}, self._trials)
            for cards in plainer.others(page, covered):
                misses = self._misses(page, self._trials.run(cards))
                if not misses[1] & {*SECTION, "REFUSED"}:
                    cases, _ = self._loads(page, cards.column, stiffness)
                    if self.attempt(cards._replace(cases=cases)):
                        return True
        return False

    def _restraint(self, lean: float, axes: str = "") -> dict[str, Value]:
        """The storey's loads, and k if the user gave it, for the axes that are unbraced."""
        page, fields = self._page, dict[str, Value]()
        unbraced = [axis for axis in page.axes if not page.is_braced(axis)]
        if k := self._facts.k:
            for axis in unbraced:
                length = fitted((page.column[f"KL{axis}"] + lean / 2) / k)
                fields |= {f"K{axis}": round(k, 3), f"LU{axis}": length}
        if shares := storey_shares(page, self._facts, axes):
            load, share = _STOREY * max(case["PU"] for case in page.cases), shares[-1].at(lean)
            critical = min(load / share, _GREATEST_SUM) if share else _GREATEST_SUM
            fields |= {"SPU": fitted(critical * share, 1), "SPC": fitted(critical, 1)}
        return fields
