"""Saying what a mismatch between two passages is: where, of what, and whether it is sure."""

from collections.abc import Iterator, Sequence

from column1.compare import doubts, misreadings, verdicts
from column1.compare.agreement import can_be_lost
from column1.compare.align import Pair
from column1.compare.passages import Passage
from column1.compare.quantities import Namer
from column1.compare.results import Damage, Difference, Doubt, Kind, Rules, Tally
from column1.compare.tokens import Sort, relative_change
from column1.compare.vocabulary import names_an_axis

# A reader that never saw the other printout, and favours its reading by more than two to one, is
# not likely to be wrong in just the way that agrees with it.
_GUESS = 2 / 3


class Describer:
    def __init__(
        self, archived: Passage, other: Passage, namer: Namer, rules: Rules, tally: Tally
    ) -> None:
        self._left, self._right = archived, other
        self._namer, self._ocr, self._tally = namer, rules.ocr, tally

    def is_ratio(self, x: int, y: int) -> bool:
        sides = ((self._left.tokens, x), (self._right.tokens, y))
        return any(verdicts.is_capacity_ratio(*side) for side in sides)

    def numbers(self, x: int, y: int) -> Difference:
        one, other = self._left.tokens[x], self._right.tokens[y]
        verdict = self.is_ratio(x, y) and verdicts.crosses_limit(one, other)
        found = self._difference(Kind.NUMBER, range(x, x + 1), range(y, y + 1), verdict)
        found = found._replace(relative_change=relative_change(one, other))
        if self._ocr and doubts.has_similar_digits(one, other):
            self._tally.confusable.add(found)
        return found

    def broken_number(self, ours: range, theirs: range) -> Difference:
        return _doubted(self._difference(Kind.NUMBER, ours, theirs), Doubt.UNREADABLE)

    def unsure(self, ours: range, theirs: range) -> Iterator[Difference]:
        """A number or an axis that agrees is still in doubt if it was little more than a guess."""
        unsure = self._left.unsure(ours, _GUESS) + self._right.unsure(theirs, _GUESS)
        if not (unsure and ours and theirs):
            return
        if any(
            token.sort is Sort.NUMBER for token in self._right.tokens[theirs.start : theirs.stop]
        ):
            yield self._difference(Kind.NUMBER, ours, theirs)
        elif any(names_an_axis(token.text) for token in unsure):
            yield self._difference(Kind.WORDS, ours, theirs)

    def words(self, ours: range, theirs: range, matched: Pair) -> Iterator[Difference]:
        """`matched` is where the passages last agreed. What lies since was taken for noise."""
        if self._ocr:
            trimmed = _trimmed(self._left, ours), _trimmed(self._right, theirs)
            ours, theirs = trimmed if any(trimmed) else (ours, theirs)
        if ours and theirs:
            yield self._changed(Kind.WORDS, ours, theirs)
        elif self._ocr and (blotted := self._blotted(ours, theirs, matched)):
            yield blotted
        elif ours:
            yield from (
                self._changed(Kind.MISSING, n, theirs) for n in self._said(self._left, ours)
            )
        else:
            yield from (self._changed(Kind.EXTRA, ours, n) for n in self._said(self._right, theirs))

    def _said(self, passage: Passage, span: range) -> list[range]:
        """A span line by line, but for lines that have only holes and specks on them."""
        lines = list(passage.by_line(span))
        return [line for line in lines if not self._ocr or _trimmed(passage, line)] or lines

    def _blotted(self, ours: range, theirs: range, matched: Pair) -> Difference | None:
        """Where one side lacks something, the noise just before the gap may be what is left."""
        read, gap, since = (
            (self._left, ours, matched[0]) if theirs else (self._right, theirs, matched[1])
        )
        expected = self._right.spelt(theirs) if theirs else self._left.spelt(ours)
        for index in reversed(range(since, gap.start)):
            if doubt := doubts.may_stand_for(read, index, expected):
                blot = range(index, index + 1)
                spans = (blot, theirs) if theirs else (ours, blot)
                kind = Kind.NUMBER if any(map(str.isdigit, expected[:2])) else Kind.WORDS
                return _doubted(self._difference(kind, *spans), doubt)
        return None

    def _changed(self, kind: Kind, ours: range, theirs: range) -> Difference:
        sides = [(self._left, ours), (self._right, theirs)]
        (passage, span), (facing, opposite) = sides[::-1] if theirs else sides
        replacement = facing.tokens[opposite.start : opposite.stop]
        verdict = not passage.line(span.start).is_heading and verdicts.changes_verdict(
            passage.tokens, span, replacement
        )
        found = self._difference(kind, ours, theirs, verdict)
        for (passage, span), (facing, opposite) in (sides, sides[::-1]) if self._ocr else ():
            expected = facing.tokens[opposite.start : opposite.stop]
            if doubt := doubts.doubt_of_words(passage, span, expected, verdict=verdict):
                return _doubted(found, doubt)
        return found

    def _difference(
        self, kind: Kind, ours: range, theirs: range, verdict: bool = False
    ) -> Difference:
        passage, span = (self._right, theirs) if theirs else (self._left, ours)
        mid_line = span.start > 0 and not passage.breaks(span.start - 1, span.start)
        found = Difference(
            kind,
            verdict,
            self._left.line(ours.start).problem.title,
            self._namer.name(passage.line(span.start), passage.tokens[span.start]),
            self._left.place(ours, mid_line=mid_line),
            self._right.place(theirs, mid_line=mid_line),
            archived_spans=self._left.spans(ours, mid_line=mid_line),
            other_spans=self._right.spans(theirs, mid_line=mid_line),
        )
        unsure = self._left.unsure(ours) or self._right.unsure(theirs)
        return _doubted(found, Doubt.UNSURE) if unsure else found


def in_recognised_text(places: Sequence[Difference], tally: Tally) -> list[Difference]:
    """The same places, doubting those that the engine's other slips could account for.

    Text carries no confidence, unlike a scan, so only the rest of it shows how well it was read.
    """
    slips = tally.damage[Damage.SPELLING] + tally.damage[Damage.RULES]
    poor = slips or any(each.doubt is Doubt.UNREADABLE for each in places)
    lost = {(each.heading, each.archived.value) for each in places if each.kind is Kind.MISSING}
    gained = {(each.heading, each.other.value) for each in places if each.kind is Kind.EXTRA}
    moved = lost & gained
    judged = []
    for each in places:
        if poor and each in tally.confusable:
            each = _doubted(each, Doubt.SIMILAR_DIGIT)
        elif (
            poor
            and each.kind in (Kind.MISSING, Kind.EXTRA)
            and (each.heading, each.archived.value or each.other.value) in moved
        ):
            each = _doubted(each, Doubt.MOVED)
        judged.append(each)
    return sorted(judged, key=lambda each: not each.verdict)


def _doubted(found: Difference, doubt: Doubt) -> Difference:
    return found._replace(verdict=False, doubt=found.doubt or doubt)


def _trimmed(passage: Passage, span: range) -> range:
    """A span without the punctuation and holes at its end, which are no part of the difference."""
    while span and (
        can_be_lost(passage.tokens, span[-1], None) or misreadings.is_hole(passage, span[-1])
    ):
        span = span[:-1]
    return span
