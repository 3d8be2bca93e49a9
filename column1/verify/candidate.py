"""What the three kinds of candidate share, and the simplest kind: another arithmetic."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from column1.options import check_options
from column1.port.added.results import Problem
from column1.verify.divergence import at_all, beyond_rounding, first_divergence, visibly
from column1.verify.observe import Observed, observe, trace
from column1.verify.results import Divergence, Failure, Fault
from column1.verify.suite import Reference


class Candidate:
    name: str
    swapped: frozenset[str] = frozenset()  # the subroutines that are not ours

    def check(self) -> None:
        """Raise a UsageError if it is not worth trying on any deck."""

    def judge(self, deck: Reference) -> Failure | None:
        raise NotImplementedError

    def locate(self, deck: Reference) -> tuple[Divergence | None, Divergence | None]:
        """The first difference inside the program, and the first that is more than rounding."""
        return None, None

    def close(self) -> None:
        """End any process that is still running."""


class OtherArithmetic(Candidate):
    """It is our own port, guards and all, so it can safely run in this process."""

    def __init__(self, arithmetic: str) -> None:
        check_options(arithmetic=arithmetic)
        self.name, self._arithmetic = f"our port in {arithmetic}", arithmetic

    def judge(self, deck: Reference) -> Failure | None:
        return compare_runs(deck.ours, observe(deck.cards, self._arithmetic))

    def locate(self, deck: Reference) -> tuple[Divergence | None, Divergence | None]:
        ours, theirs = trace(deck.cards), trace(deck.cards, self._arithmetic)
        first = first_divergence(ours, theirs, visibly) or first_divergence(ours, theirs, at_all)
        return first, first_divergence(ours, theirs, beyond_rounding)


def compare_runs(ours: Observed, theirs: Observed) -> Failure | None:
    """Two runs of the port must print the very same characters."""
    lines = zip_longest(ours.printout.split("\n"), theirs.printout.split("\n"))
    for number, (our, their) in enumerate(lines, 1):
        if our != their:
            fault, detail = Fault.PRINTOUT, f"line {number} of the printout differs"
            for mine, other in zip_longest(_designs(ours.problems), _designs(theirs.problems)):
                if mine != other:
                    fault, detail = Fault.DESIGN, f"ours is {mine}; the candidate's is {other}"
                    break
            stops = tuple(error.message for error in theirs.errors)
            return Failure(fault, detail, "", our, their, stops)
    if ours.digest != theirs.digest:
        return Failure(Fault.COMMON, "in COMMON, or in what is returned or written")
    return None


def _designs(problems: Sequence[Problem]) -> Iterator[str]:
    for case in (case for problem in problems for case in problem.cases):
        section, bars = case.section, case.section and case.section.bars
        size = f"{section.cx:.1f} x {section.cy:.1f}, " if section else ""
        yield size + (f"{bars.count} #{bars.size}, " if bars else "") + case.verdict
