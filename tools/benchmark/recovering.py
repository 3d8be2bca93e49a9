"""How often a lost deck is recovered, how its audit compares with the true one, and how fast.

    python -m tools.benchmark.recovering [PROBLEMS [SEED]]

prints the table of docs/recover.md, and then the same for the harsh decks of lost_decks.py.
"""

import sys
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from statistics import median

import column1
from column1.audit import CaseAudit, Verdict, audit
from column1.audit.dead_shares import WHATEVER_THE_SHARE
from column1.recover import recover
from column1.verify import decks as designs
from tools.benchmark import lost_decks
from tools.benchmark.measure import CLOCK, Row, duration

PROBLEMS, SEED = 1000, 1983
_LAST_PLACE = 0.0005  # of a ratio as it is shown


@dataclass
class Tally:
    """`counts` is keyed by the kind of output, short or long, and by what is counted."""

    counts: Counter[tuple[str, str]] = field(default_factory=Counter)
    wanted: Counter[str] = field(default_factory=Counter)  # facts that undecided cases ask for
    costs: list[float] = field(default_factory=list)  # of a problem, in designs
    seconds: list[float] = field(default_factory=list)

    def total(self, what: str) -> int:
        return self.counts["short", what] + self.counts["long", what]

    def add_case(self, output: str, true: CaseAudit, ours: CaseAudit) -> None:
        decided, verdicts = true.verdict is not Verdict.NOT_CHECKED, (true.verdict, ours.verdict)
        ranged = ours.ratio_range is not None and true.exact_ratio is not None
        low, high = ours.ratio_range or (0, 0)
        # The verdict if the axial load and the moments were assumed to be equally dead.
        said = " ".join(finding.message for finding in ours.findings)
        assumed = next((v for v, text in WHATEVER_THE_SHARE.items() if text in said), ours.verdict)
        facts = {
            "undecided if assumed": decided and assumed is Verdict.NOT_CHECKED,
            "wrong if assumed": (true.verdict, assumed) == (Verdict.INADEQUATE, Verdict.ADEQUATE),
            "adequate": true.verdict is Verdict.ADEQUATE,
            "decided": decided,
            "undecided": decided and ours.verdict is Verdict.NOT_CHECKED,
            "inadequate": true.verdict is Verdict.INADEQUATE,
            "wrongly adequate": verdicts == (Verdict.INADEQUATE, Verdict.ADEQUATE),
            "wrongly inadequate": verdicts == (Verdict.ADEQUATE, Verdict.INADEQUATE),
            "doubted": not decided,
            "doubted but adequate": not decided and ours.verdict is Verdict.ADEQUATE,
            "ranged": ranged,
            "in range": ranged and low - _LAST_PLACE <= true.exact_ratio <= high + _LAST_PLACE,
        }
        self.counts.update((output, name) for name, holds in facts.items() if holds)
        if facts["undecided"]:
            self.wanted[ours.settled_by or ours.findings[0].name] += 1


def measure(problems: int, seed: int, *, audited: bool = True, harsh: bool = False) -> Tally:
    """After each deck five designs are timed, so that a slow spell falls on both alike."""
    tally, decks = Tally(), lost_decks.decks(problems, seed, harsh=harsh)
    size = lost_decks.PROBLEMS_IN_A_DECK
    yardstick, designing = designs.problems(size * len(decks), seed), 0.0
    for n, deck in enumerate(decks):
        printout = column1.run(deck, clock=CLOCK).printout
        start = time.process_time()
        recovered = recover(printout).problems
        middle = time.process_time()
        column1.run(designs.deck(yardstick[n * size :][:size]))
        designing += time.process_time() - middle
        tally.seconds.append((middle - start) / len(recovered))
        outputs = ["long" if problem.long_output else "short" for problem in recovered]
        for output, problem in zip(outputs, recovered, strict=True):
            tally.counts[output, "problems"] += 1
            tally.counts[output, "reprinted"] += problem.reprinted
        audits = (audit(each).problems if audited else [] for each in (deck, printout))
        for output, true, ours in zip(outputs, *audits, strict=audited):
            for pair in zip(true.cases, ours.cases, strict=True):
                tally.add_case(output, *pair)
    tally.costs = [each * len(yardstick) / designing for each in tally.seconds]
    return tally


def recovering(_: Path) -> Iterator[Row]:
    tally = measure(PROBLEMS, SEED, audited=False)
    ours, cost = median(tally.seconds), median(tally.costs)
    beside = f"a design: {duration(ours / cost)}"
    yield Row("Recovering a problem, median", duration(ours), beside, cost, 20)


_ROWS = (
    ("Problems reprinted exactly", "reprinted", "problems"),
    ("Inadequate with the true deck, and called adequate", "wrongly adequate", "inadequate"),
    ("Adequate with the true deck, and called inadequate", "wrongly inadequate", "adequate"),
    ("Decided by the true deck, and left not checked", "undecided", "decided"),
    ("Not checked with the true deck, and called adequate", "doubted but adequate", "doubted"),
    ("True exact ratio within the range given", "in range", "ranged"),
    ("Left not checked, if one dead share were assumed", "undecided if assumed", "decided"),
    ("Wrongly adequate, if one dead share were assumed", "wrong if assumed", "inadequate"),
)


def main(problems: int = PROBLEMS, seed: int = SEED) -> None:
    for harsh in (False, True):
        _show(measure(problems, seed, harsh=harsh))


def _show(tally: Tally) -> None:
    print("| | Short | Long | Both |\n|---|---|---|---|")
    for title, part, whole in _ROWS:
        pairs = [
            (tally.counts[each, part], tally.counts[each, whole]) for each in ("short", "long")
        ]
        pairs.append((tally.total(part), tally.total(whole)))
        cells = (f"{some:,} of {every:,} ({some / (every or 1):.1%})" for some, every in pairs)
        print(f"| {title} | {' | '.join(cells)} |")
    print(f"\nUndecided cases ask for: {dict(tally.wanted.most_common())}")
    print(f"A problem takes a median of {median(tally.costs):.1f} designs' time.\n")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
