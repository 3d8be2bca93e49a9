"""How often a run's unsafe notices miss a weak column, or alarm over a sound one.

The exact audit is the judge. docs/defects.md has the figures.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random

import column1
from column1.audit.problems import Auditor
from column1.audit.results import CaseAudit, Verdict
from column1.devices.cards import Value
from column1.notices import Level
from column1.port.added.results import Problem
from column1.verify import decks
from tools.benchmark.measure import Row

GROSS = 0.85

Design = Callable[[Random, str], dict[str, Value]]
Count = tuple[str, int, int, str, float | None]  # what, how many, among how many what, and a target


def varied(random: Random, heading: str) -> dict[str, Value]:
    """A plausible design, less regular than the benchmark's own.

    Its loads are light or heavy, and mostly dead or mostly live. Some moments are missing, large
    or opposed, some storeys are near buckling, and some uniaxial decks describe the y axis.
    """
    values, choice, uniform = decks.design(random, heading), random.choice, random.uniform
    metric = values["CODE"] == "C"
    unfactored = random.random() < 0.4
    scale = choice((1, 1, 1, 0.5, 0.2)) / (1.5 if unfactored else 1)
    load, dead = (float(values["PD"]) + float(values["PL"])) * scale, uniform(0.2, 1)
    values |= {"PD": round(load * dead), "PL": round(load * (1 - dead)), "FACT": "FU"[unfactored]}
    for axis in "XY":
        size = scale * choice((0, 0.1, 1, 1, 1, 1, 2, -1))
        dead = choice((dead, dead, uniform(0, 1), uniform(0, 1), 0, 1.5))
        for end in "TB":
            total = 2 * float(values.get(f"MD{axis}{end}", 0)) * size
            values[f"MD{axis}{end}"] = round(total * dead)
            values[f"ML{axis}{end}"] = round(total * (1 - dead))
    if "SPU" in values:
        values["SPC"] = round(float(values["SPU"]) * uniform(3, 15))
    if values["BENDING"] == "U" and random.random() < 0.2:
        length = float(values["LUX"]) * choice((0.5, 1, 1))
        values |= {"YBRACING": 1, "KY": 1, "LUY": round(length)}
    values["DC"] = choice((0, 0, 50, 60) if metric else (0, 0, 2, 2.5))
    if random.random() < 0.2:
        values["FPC"] = choice((20, 55) if metric else (2500, 8000))
    return values


def accepted(count: int, seed: int, design: Design = varied) -> Iterator[tuple[Problem, CaseAudit]]:
    """Those of `count` designs that COLUMN1 accepts."""
    random, auditor = Random(seed), Auditor()
    parts = [decks.cards(design(random, f"DESIGN {n}")) for n in range(count)]
    for problem in column1.run(decks.deck(parts)).problems:
        for case in auditor.problem(problem).cases:
            if case.legacy_verdict == "adequate":
                yield problem, case


def has_unsafe_notice(problem: Problem) -> bool:
    return any(notice.level is Level.UNSAFE for notice in problem.notices)


def notices(_: Path) -> Iterator[Row]:
    for name, design in (("Regular", decks.design), ("Irregular", varied)):
        cases = list(accepted(2000, 1984, design))
        for what, count, among, of, target in _counts(cases):
            yield Row(
                f"{name} designs: {what}", f"{count}", f"{among:,} {of}", count / among, target
            )


def _counts(cases: list[tuple[Problem, CaseAudit]]) -> Iterator[Count]:
    silent = [case for problem, case in cases if not has_unsafe_notice(problem)]
    alarms = [case.verdict for problem, case in cases if has_unsafe_notice(problem)]
    gross = sum((case.exact_ratio or 0) < GROSS for case in silent)
    yield f"exact ratio below {GROSS}, with no unsafe notice", gross, len(cases), "accepted", 0
    missed = sum(case.verdict is Verdict.INADEQUATE for case in silent)
    yield "inadequate, with no unsafe notice", missed, len(cases), "accepted", None
    yield "adequate", alarms.count(Verdict.ADEQUATE), len(alarms), "with an unsafe notice", None
    settled = [(has_unsafe_notice(Auditor().settle(p)), case.verdict) for p, case in cases]
    wrong = settled.count((False, Verdict.INADEQUATE)) + settled.count((True, Verdict.ADEQUATE))
    yield "missed or needless with `--audit`", wrong, len(cases), "accepted", 0
    verdicts = Counter(_cause(case) for _, case in cases)
    for verdict, count in verdicts.most_common():
        yield verdict, count, len(cases), "accepted", None


def _cause(case: CaseAudit) -> str:
    doubted = case.verdict is Verdict.NOT_CHECKED
    return f"in doubt, `{case.findings[0].name}`" if doubted else f"verdict {case.verdict}"
