"""Comparing two passages word by word and number by number.

A passage is one line, or for a scan, whose line ends mean nothing, a whole problem.
"""

from collections.abc import Iterator, Sequence

from column1.compare import doubts, misreadings, verdicts
from column1.compare.agreement import Agreement, agree
from column1.compare.align import Pair, common
from column1.compare.differences import Describer
from column1.compare.passages import Passage
from column1.compare.problems import Line
from column1.compare.quantities import Namer, is_measured
from column1.compare.results import Damage, Difference, Rules, Tally
from column1.compare.tokens import Sort, units_apart

_NEARBY = 6  # tokens on each side that are searched for the end of a difference


class Walk:
    """Goes through two passages side by side, and finds its place again after each difference."""

    def __init__(
        self,
        archived: Sequence[Line],
        other: Sequence[Line],
        rules: Rules,
        tally: Tally,
        namer: Namer,
    ) -> None:
        self._left, self._right = Passage(archived), Passage(other)
        self._rules, self._tally = rules, tally
        self._describe = Describer(self._left, self._right, namer, rules, tally)
        self._landmarks: list[Pair] | None = None

    def differences(self) -> Iterator[Difference]:
        left, right = self._left.tokens, self._right.tokens
        x = y = 0
        matched = 0, 0  # where the two last moved on together; since then, only noise was passed
        breaks = 0  # line ends passed on the left, less those on the right
        while x < len(left) or y < len(right):
            if step := self._step(x, y):
                self._count(x, y, step)
                if self._rules.ocr:
                    breaks += self._left.breaks(x, step.left) - self._right.breaks(y, step.right)
                    if step.left > x and step.right > y:
                        self._tally.damage[Damage.LINES] += abs(breaks)
                        breaks, matched = 0, step[:2]
                    yield from self._describe.unsure(range(x, step.left), range(y, step.right))
                x, y = step.left, step.right
                continue
            limit = self._landmark(x, y)
            facing = x < limit[0] and y < limit[1]
            if facing and (end := self._past_broken_number(x, y)):
                yield self._describe.broken_number(range(x, end[0]), range(y, end[1]))
            elif facing and left[x].is_field and right[y].is_field:
                self._tally.numbers += 1
                yield self._describe.numbers(x, y)
                end = x + 1, y + 1
            else:
                end = self._end_of_difference(x, y, limit)
                yield from self._describe.words(range(x, end[0]), range(y, end[1]), matched)
            x, y = matched = end

    def _step(self, x: int, y: int) -> Agreement | None:
        """How far the passages agree from here, if they do."""
        if not self._rules.ocr:
            return self._agreement(x, y)
        if misreadings.is_doubled(self._left, x) and not self._right_repeats(y):
            return self._despite_noise(x, y) or self._agreement(x, y)
        return self._agreement(x, y) or self._despite_noise(x, y)

    def _right_repeats(self, y: int) -> bool:
        return len({token.text for token in self._right.tokens[y : y + 2]}) == 1

    def _despite_noise(self, x: int, y: int) -> Agreement | None:
        left, right = self._left, self._right
        if (one := left.at(x)) and (other := right.at(y)):
            misspelt = frozenset([Damage.SPELLING])
            if stop := misreadings.past_misspelling(left, x, other):
                return Agreement(stop, y + 1, misspelt)
            if stop := misreadings.past_misspelling(right, y, one):
                return Agreement(x + 1, stop, misspelt)
        if noise := misreadings.past_noise(left, x, right, y):
            return Agreement(noise[0], y, frozenset([noise[1]]))
        if noise := misreadings.past_noise(right, y, left, x):
            return Agreement(x, noise[0], frozenset([noise[1]]))
        return None

    def _past_broken_number(self, x: int, y: int) -> Pair | None:
        if not self._rules.ocr:
            return None
        if stop := doubts.past_broken_number(self._left, x, self._right, y):
            return stop, y + 1
        if stop := doubts.past_broken_number(self._right, y, self._left, x):
            return x + 1, stop
        return None

    def _agreement(self, x: int, y: int) -> Agreement | None:
        one, other = self._left.at(x), self._right.at(y)
        both = Agreement(x + 1, y + 1)
        if one and other and one.text == other.text:
            return both
        if self._rules.exact:
            return None
        if spelt := agree(self._left.tokens, x, self._right.tokens, y, ocr=self._rules.ocr):
            return spelt
        if not (one and other and one.is_field and one.sort is other.sort):
            return None
        if (broken := self._past_broken_number(x, y)) and broken != both[:2]:
            return None  # 20,0 is not 20 and then a 0.
        if one.likeness == other.likeness or self._tolerable(x, y):
            misread = one.key != one.likeness or other.key != other.likeness
            return both._replace(damage=frozenset([Damage.LOOK_ALIKES] if misread else []))
        return None

    def _tolerable(self, x: int, y: int) -> bool:
        one, other = self._left.tokens[x], self._right.tokens[y]
        return (
            self._rules.last_digit > 0
            and is_measured(self._left.line(x), one)
            and is_measured(self._right.line(y), other)
            and units_apart(one, other) <= self._rules.last_digit
            and not (self._describe.is_ratio(x, y) and verdicts.crosses_limit(one, other))
        )

    def _count(self, x: int, y: int, step: Agreement) -> None:
        ours, theirs = self._left.tokens[x : step.left], self._right.tokens[y : step.right]
        tally = self._tally
        if step.damage:
            tally.damage.update(step.damage)
        if ours and theirs:
            sorts = [token.sort for token in theirs]
            tally.numbers += sorts.count(Sort.NUMBER)
            tally.overflows += sorts.count(Sort.OVERFLOW)
            if self._rules.last_digit and len(ours) == 1 and sorts == [Sort.NUMBER]:
                tally.tolerated += ours[0].sort is Sort.NUMBER and ours[0].value != theirs[0].value

    def _landmark(self, x: int, y: int) -> Pair:
        """The next place beyond this one at which the passages are alike, or else their ends."""
        if self._landmarks is None:
            self._landmarks = self._find_landmarks(x, y)[::-1]
        ahead = self._landmarks
        while ahead and (ahead[-1][0] < x or ahead[-1][1] < y or ahead[-1] == (x, y)):
            ahead.pop()
        return ahead[-1] if ahead else (len(self._left.tokens), len(self._right.tokens))

    def _find_landmarks(self, x: int, y: int) -> list[Pair]:
        sides = ((self._left.tokens, x), (self._right.tokens, y))
        ours, theirs = (
            {
                index: token.likeness
                for index, token in enumerate(tokens[start:], start)
                if not (self._rules.ocr and token.sort is Sort.MARK)
            }
            for tokens, start in sides
        )
        lefts, rights = list(ours), list(theirs)
        runs = common(list(ours.values()), list(theirs.values()))
        return [(lefts[run.left + n], rights[run.right + n]) for run in runs for n in range(run[2])]

    def _end_of_difference(self, x: int, y: int, limit: Pair) -> Pair:
        """The landmark, unless damaged words that agree, or two numbers, come before it."""
        left, right = self._left.tokens, self._right.tokens
        nearby = [
            (ours, theirs)
            for ours in range(x, min(limit[0], x + _NEARBY))
            for theirs in range(y, min(limit[1], y + _NEARBY))
            if Sort.MARK not in (left[ours].sort, right[theirs].sort) and (ours, theirs) != (x, y)
        ]
        for ours, theirs in sorted(nearby, key=sum):
            step = self._step(ours, theirs)
            agreed = step is not None and step.left > ours and step.right > theirs
            if agreed or (left[ours].is_field and right[theirs].is_field):
                return ours, theirs
        return limit
