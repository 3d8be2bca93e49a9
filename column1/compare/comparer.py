"""Comparing two printouts: problem with problem, then line with line."""

from collections.abc import Iterator, Sequence

from column1.compare import verdicts
from column1.compare.align import common, gaps
from column1.compare.look_alikes import skeleton
from column1.compare.pairing import between, pair_lines, problem_keys, stretches
from column1.compare.passages import before, place, whole
from column1.compare.problems import Line, Problem
from column1.compare.quantities import Namer
from column1.compare.results import Difference, Kind, Rules, Tally
from column1.compare.walk import Walk


class Comparer:
    def __init__(self, rules: Rules, tally: Tally) -> None:
        self._rules, self._tally = rules, tally
        self._namer = Namer()

    def differences(self, left: Sequence[Problem], right: Sequence[Problem]) -> list[Difference]:
        found: list[Difference] = []
        keys = problem_keys(left, right)
        for ours, theirs, length in gaps(common(*keys), len(left), len(right)):
            for xs, ys in stretches(left, right, ours, theirs):
                if xs and ys:
                    found += self._problems([left[x] for x in xs], [right[y] for y in ys])
                else:
                    found += [_lone_problem(left[x], _near(right, ys.start), False) for x in xs]
                    found += [_lone_problem(right[y], _near(left, xs.start), True) for y in ys]
            for step in range(length):
                one, other = left[ours.stop + step], right[theirs.stop + step]
                if one.printout.unsure_lines or other.printout.unsure_lines:
                    found += self._problems([one], [other])
                else:
                    self._count(one.lines)
        return sorted(found, key=lambda difference: not difference.verdict)

    def _count(self, lines: Sequence[Line]) -> None:
        self._tally.numbers += sum(line.content.numbers for line in lines)
        self._tally.overflows += sum(line.content.overflows for line in lines)

    def _walk(self, left: Sequence[Line], right: Sequence[Line]) -> list[Difference]:
        return list(Walk(left, right, self._rules, self._tally, self._namer).differences())

    def _problems(self, left: Sequence[Problem], right: Sequence[Problem]) -> list[Difference]:
        ours, theirs = ([line for each in side for line in each.lines] for side in (left, right))
        found = self._walk(ours, theirs) if self._rules.ocr else list(self._lines(ours, theirs))
        found += self._odd_headings(left, right, reverse=False)
        found += self._odd_headings(right, left, reverse=True)
        return sorted(found, key=lambda difference: difference.archived.line)

    def _odd_headings(
        self, problems: Sequence[Problem], facing: Sequence[Problem], *, reverse: bool
    ) -> Iterator[Difference]:
        """Pages may break anywhere, so a heading need only be among the other side's."""
        headings = {
            skeleton(line.content.text): line
            for problem in facing
            for line in (*problem.odd_headings, problem.lines[0])
        }
        for index, problem in enumerate(problems):
            first = facing[min(index, len(facing) - 1)].lines[0]
            for line in problem.odd_headings:
                twin = headings.get(skeleton(line.content.text), first)
                if twin.is_heading:
                    yield from self._walk([twin], [line]) if reverse else self._walk([line], [twin])
                else:
                    yield self._lone_line(line, twin, reverse)

    def _lines(self, left: Sequence[Line], right: Sequence[Line]) -> Iterator[Difference]:
        keys = ([line.content.key for line in side] for side in (left, right))
        for ours, theirs, length in gaps(common(*keys), len(left), len(right)):
            pairs = pair_lines(left, right, ours, theirs) if ours and theirs else []
            for xs, ys, paired in between(pairs, ours, theirs):
                for x in xs:
                    yield self._lone_line(left[x], right[min(ys.start, len(right) - 1)], False)
                for y in ys:
                    yield self._lone_line(right[y], left[min(xs.stop, len(left) - 1)], True)
                if paired:
                    yield from self._line(left[xs.stop], right[ys.stop])
            self._count(left[ours.stop : ours.stop + length])

    def _line(self, left: Line, right: Line) -> list[Difference]:
        found = self._walk([left], [right])
        if self._rules.exact and not found and left.content.text != right.content.text:
            places = place(left, left.content.text), place(right, right.content.text)
            name = self._namer.name(right)
            spacing = Difference(Kind.SPACING, False, left.problem.title, name, *places)
            return [spacing._replace(archived_spans=(whole(left),), other_spans=(whole(right),))]
        return found

    def _lone_line(self, line: Line, near: Line, extra: bool) -> Difference:
        tokens, text = line.content.tokens, line.content.text
        verdict = not line.is_heading and verdicts.changes_verdict(tokens, range(len(tokens)), ())
        value = text if self._rules.exact else line.content.tidy
        kind, title = (
            (Kind.EXTRA, near.problem.title) if extra else (Kind.MISSING, line.problem.title)
        )
        found = _one_sided(kind, title, self._namer.name(line), value, [line], near)
        return found._replace(verdict=verdict)


def _lone_problem(problem: Problem, near: Line, extra: bool) -> Difference:
    kind = Kind.EXTRA_PROBLEM if extra else Kind.MISSING_PROBLEM
    name = f"whole problem, {len(problem.lines)} lines"
    value = problem.title or problem.lines[0].content.tidy
    return _one_sided(kind, problem.title, name, value, problem.lines, near)


def _one_sided(
    kind: Kind, title: str, name: str, value: str, lines: Sequence[Line], near: Line
) -> Difference:
    sides = [
        (place(lines[0], value), tuple(map(whole, lines))),
        (place(near, None), (before(near),)),
    ]
    (archived, ours), (other, theirs) = (
        sides[::-1] if kind in (Kind.EXTRA, Kind.EXTRA_PROBLEM) else sides
    )
    return Difference(kind, False, title, name, archived, other, None, None, ours, theirs)


def _near(problems: Sequence[Problem], index: int) -> Line:
    return problems[index].lines[0] if index < len(problems) else problems[-1].lines[-1]
