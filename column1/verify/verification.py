"""The outcome of `verify`, as an object, as text and as JSON."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from column1.colour import Colour, paint
from column1.devices.text import printable
from column1.documents import document
from column1.notices import Notice
from column1.verify.report import FAULTS, failure_lines, score_lines
from column1.verify.results import Failure, Fault, LeftOut, Score, Smallest


@dataclass(frozen=True)
class Verification:
    """The outcome of `verify`. It is true when the candidate passed every deck."""

    candidate: str
    seed: int
    decks: int  # how many were scored
    passed: int
    features: list[Score]
    failures: list[Failure]
    smallest: Smallest | None
    left_out: list[LeftOut]
    notices: list[Notice]

    @property
    def same(self) -> bool:
        return self.passed == self.decks > 0

    @property
    def status(self) -> int:
        """The command's exit status: 0 same, 1 different."""
        return int(not self.same)

    def __bool__(self) -> bool:
        return self.same

    def __str__(self) -> str:
        return self.to_text()

    def to_text(self, *, colour: bool = False) -> str:
        """What `column1 verify` prints: the verdict, the scores, and the one failure to look at."""
        verdict, shade = ("Same", Colour.GREEN) if self.same else ("Different", Colour.RED)
        passed = f"{printable(self.candidate)} passes {self.passed} of {_decks(self.decks)}"
        reasons = Counter(each.reason for each in self.left_out)
        lines = [f"{paint(verdict, Colour.BOLD, shade, on=colour)}: {passed}."]
        for fault in Fault:
            if names := [each.deck for each in self.failures if each.fault is fault]:
                some = printable(", ".join(names[:2] + ["..."] * (len(names) > 2)))
                lines.append(f"  {FAULTS[fault].capitalize()}: {_decks(len(names))} ({some})")
        lines += [f"  Left out: {_decks(count)} {reason}" for reason, count in reasons.items()]
        lines += ["", *score_lines(self.features, colour)]
        if self.smallest:
            lines += ["", *map(printable, failure_lines(self.smallest))]
        return "".join(f"{line.rstrip()}\n" for line in lines)

    def to_dict(self) -> dict[str, Any]:
        """What `column1 verify --json` prints."""
        return document("verify", same=self.same, **vars(self))


def _decks(count: int) -> str:
    return f"{count} deck{'s' * (count != 1)}"
