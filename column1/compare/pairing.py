"""Which problem of one printout goes with which of the other, and which line with which."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from column1.compare.align import Pair, Run, common, gaps, similar
from column1.compare.look_alikes import skeleton
from column1.compare.problems import Line, Problem
from column1.compare.tokens import Sort

_ALIKE = 0.45  # Lines with less in common are one lost and one added, not one changed.
_REMEMBERED = 512  # sets of features: more than the band that is searched at a time

Features = frozenset[Hashable]


def problem_keys(*sides: Sequence[Problem]) -> list[list[int]]:
    numbers: dict[Hashable, int] = {}

    def number(problem: Problem) -> int:
        parts = (problem.lines, problem.odd_headings)
        key = tuple(tuple([line.content.key for line in part]) for part in parts)
        return numbers.setdefault(key, len(numbers))

    return [[number(problem) for problem in side] for side in sides]


def between(
    pairs: Sequence[Pair], ours: range, theirs: range
) -> Iterator[tuple[range, range, int]]:
    """`gaps`, for single pairs within two ranges."""
    runs = [Run(x - ours.start, y - theirs.start, 1) for x, y in pairs]
    for xs, ys, paired in gaps(runs, len(ours), len(theirs)):
        yield _within(ours, xs), _within(theirs, ys), paired


def _within(whole: range, part: range) -> range:
    return range(whole.start + part.start, whole.start + part.stop)


def stretches(
    left: Sequence[Problem], right: Sequence[Problem], ours: range, theirs: range
) -> list[tuple[range, range]]:
    """Unequal problems, in groups that are compared as one. A group may lack one side.

    A damaged heading can move the start of a problem, or hide it. So a pair whose titles differ
    joins the group before it, and so does a lone problem that makes up its neighbour's length.
    """
    groups: list[tuple[range, range]] = []

    def surplus(xs: range, ys: range) -> int:
        return sum(_size(left[x]) for x in xs) - sum(_size(right[y]) for y in ys)

    last_surplus = 0
    for xs, ys, paired in between(_pair_problems(left, right, ours, theirs), ours, theirs):
        pieces = [(xs, ys)] if xs or ys else []
        if paired:
            pieces.append((range(xs.stop, xs.stop + 1), range(ys.stop, ys.stop + 1)))
        for xs, ys in pieces:
            own = surplus(xs, ys)
            if groups:
                before = groups[-1]
                if xs and ys and all(before):
                    joins = skeleton(left[xs[0]].title) != skeleton(right[ys[0]].title)
                else:
                    joins = abs(last_surplus + own) < min(abs(last_surplus), abs(own)) / 4
                if joins:
                    groups[-1] = range(before[0].start, xs.stop), range(before[1].start, ys.stop)
                    last_surplus += own
                    continue
            groups.append((xs, ys))
            last_surplus = own
    return groups


def _size(problem: Problem) -> int:
    return sum(len(line.content.tokens) for line in problem.lines)


def _pair_problems(
    left: Sequence[Problem], right: Sequence[Problem], ours: range, theirs: range
) -> list[Pair]:
    """By title where a title names one problem on each side, and otherwise by content."""
    if not ours or not theirs:
        return []
    titles = [skeleton(left[x].title) for x in ours], [skeleton(right[y].title) for y in theirs]
    counts = Counter(titles[0]), Counter(titles[1])
    names = (
        [title if counts[0][title] == counts[1][title] == 1 else object() for title in side]
        for side in titles
    )
    overlap = _overlap(lambda x: _problem_features(left[x]), lambda y: _problem_features(right[y]))

    def by_content(xs: range, ys: range) -> list[Pair]:
        return similar(
            _within(ours, xs),
            _within(theirs, ys),
            lambda x, y: 0.01 + overlap(x, y),  # Any two problems may be a pair.
            lambda: (titles[0][xs.start : xs.stop], titles[1][ys.start : ys.stop]),
        )

    pairs: list[Pair] = []
    for xs, ys, length in gaps(common(*names), len(ours), len(theirs)):
        pairs += by_content(xs, ys)
        pairs += [(ours[xs.stop + n], theirs[ys.stop + n]) for n in range(length)]
    return pairs


def pair_lines(
    left: Sequence[Line], right: Sequence[Line], ours: range, theirs: range
) -> list[Pair]:
    if (
        len(ours) == len(theirs) == 1
        and left[ours[0]].content.tokens
        and right[theirs[0]].content.tokens
    ):
        return [(ours[0], theirs[0])]
    overlap = _overlap(lambda x: _line_features(left[x]), lambda y: _line_features(right[y]))

    def score(x: int, y: int) -> float:
        if left[x].is_heading and right[y].is_heading:
            return 1 + overlap(x, y)
        if _squeezed(left[x]) == _squeezed(right[y]):
            return 1
        return shared if (shared := overlap(x, y)) >= _ALIKE else 0

    def outlines() -> tuple[list[str], list[str]]:
        return [_outline(left[x]) for x in ours], [_outline(right[y]) for y in theirs]

    return similar(ours, theirs, score, outlines)


def _overlap(
    left: Callable[[int], Features], right: Callable[[int], Features]
) -> Callable[[int, int], float]:
    """Scores two items from 0 to 1, by the share of their features that both have."""
    ours, theirs = lru_cache(_REMEMBERED)(left), lru_cache(_REMEMBERED)(right)

    def score(x: int, y: int) -> float:
        one, other = ours(x), theirs(y)
        return 2 * len(one & other) / (len(one) + len(other) or 1)

    return score


def _problem_features(problem: Problem) -> Features:
    tokens = (token for line in problem.lines for token in line.content.tokens)
    words = [token.likeness for token in tokens if token.sort is not Sort.MARK]
    return frozenset(pairwise(words))


def _line_features(line: Line) -> Features:
    """Its words; and of each field, its position (twice over), leading figures and value."""
    tokens = line.content.tokens
    features: list[Hashable] = [token.likeness for token in tokens if token.sort is Sort.WORD]
    for position, token in enumerate(token for token in tokens if token.is_field):
        figures, _, scale = token.likeness.partition("e")
        features += [position, (position,), (position, figures[:2], scale), (position, token.key)]
    return frozenset(features or [token.text[0] for token in tokens])


def _squeezed(line: Line) -> str:
    return "".join(line.content.text.split())


def _outline(line: Line) -> str:
    return "".join(["9" if token.is_field else token.text for token in line.content.tokens])
