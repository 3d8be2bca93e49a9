"""Measure column1 beside its peers, and print the table of docs/benchmark.md.

    pip install -e '.[peers,plot,scan]' && python -m tools.benchmark

It takes about forty minutes, on Linux or macOS, and wants an idle machine with two cores.
"""

import argparse
import compileall
import os
import platform
import sys
from collections.abc import Iterator
from functools import partial
from importlib.metadata import version
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import numpy as np

import column1
from column1.arithmetic.ibm370 import COMPILED
from column1.verify import decks
from tools.benchmark import peers
from tools.benchmark.auditing import auditing
from tools.benchmark.json_memory import json_memory
from tools.benchmark.measure import (
    CLOCK,
    PEAK_MEMORY,
    ROOT,
    RUN,
    Job,
    Row,
    duration,
    medians,
    output_of,
)
from tools.benchmark.notices import notices
from tools.benchmark.planted import planted
from tools.benchmark.recovering import recovering
from tools.benchmark.scan_speed import scan_memory, scan_time


def designs(_: Path) -> Iterator[Row]:
    """The problems go in decks of 20, each followed by 20 of the peer's capacities."""
    problems, peer = decks.problems(1000), peers.structuralcodes()
    texts = [decks.deck(problems[start : start + 20]) for start in range(0, 1000, 20)]
    arithmetics = "ibm370", "float64", "float32"
    turns: list[Job] = []
    for text in texts:
        turns += [partial(column1.run, text, arithmetic=name) for name in arithmetics]
        turns.append(lambda: [peer.capacity() for _ in range(20)])
    times = medians(*turns, repeats=5)
    ours, double, single, theirs = (sum(times[turn::4]) / 1000 for turn in range(4))
    what = f"A design, ibm370 ({'compiled' if COMPILED else 'pure Python'})"
    beside = f"{peer.name}, one capacity: {duration(theirs)}"
    yield Row(what, duration(ours), beside, ours / theirs, 1)
    yield Row(what, duration(ours), f"float64: {duration(double)}", ours / double, 1.5)
    yield Row(
        "A design, float32", duration(single), f"float64: {duration(double)}", single / double
    )


def start_up(_: Path) -> Iterator[Row]:
    compileall.compile_dir(ROOT / "column1", quiet=1)  # as pip does when it installs
    ours, numpy = medians(
        lambda: output_of(*RUN, ROOT / "cards/column1/example1.dat"),
        lambda: output_of(sys.executable, "-c", "import numpy"),
        repeats=101,
    )
    beside = f"`import numpy`: {duration(numpy)}"
    yield Row("Example 1, whole process", duration(ours), beside, ours / numpy, 0.8)


def solver(_: Path) -> Iterator[Row]:
    section, own = peers.section(), peers.ours()
    loads = np.random.default_rng(1984).uniform((-300, -4e3, -4e3), (1600, 4e3, 4e3), (10_000, 3)).T
    for peer, target in ((peers.structuralcodes(), 100), (peers.concreteproperties(), None)):
        gap = f"{peers.disagreement(peer):.1%} from ours"
        contour, theirs = medians(
            lambda: [own.contour() for _ in range(20)], peer.contour, repeats=7
        )
        contour /= 20
        beside = f"{peer.name}: {duration(theirs)}, up to {gap}"
        yield Row("48-point contour", duration(contour), beside, theirs / contour, target, True)
        checks, theirs = medians(lambda: section.load_factor(*loads), peer.capacity, repeats=15)
        check, beside = checks / 10_000, f"{peer.name}, one capacity: {duration(theirs)}"
        yield Row("Each of 10,000 checks", duration(check), beside, theirs / check, target, True)


def streaming(folder: Path) -> Iterator[Row]:
    peaks: dict[int, int] = {}

    def job(count: int) -> Job:
        path = folder / f"{count}.dat"
        path.write_text(decks.deck(decks.problems(count)))
        command = sys.executable, "-c", PEAK_MEMORY, *RUN, path
        return lambda: peaks.update({count: int(output_of(*command))})

    few, many = medians(job(1000), job(10_000), repeats=3)
    yield Row("10,000 problems, time", duration(many), f"1,000: {duration(few)}", many / few, 11)
    unit = 2**20 if sys.platform == "darwin" else 2**10
    small, large = (f"{peaks[count] / unit:.1f} MiB" for count in (1000, 10_000))
    ratio = peaks[10_000] / peaks[1000]
    yield Row("10,000 problems, peak memory", large, f"1,000: {small}", ratio, 1.2)


def jobs(folder: Path) -> Iterator[Row]:
    paths = [folder / f"deck{seed}.dat" for seed in range(40)]
    for seed, path in enumerate(paths):
        path.write_text(decks.deck(decks.problems(50, seed)))
    printouts: set[bytes] = set()
    one, two = medians(
        lambda: printouts.add(output_of(*RUN, *paths)),
        lambda: printouts.add(output_of(*RUN, *paths, "--jobs", 2)),
        repeats=5,
    )
    if len(printouts) != 1 or not printouts.pop():
        raise SystemExit("--jobs 2 changed the printout")
    yield Row(
        "40 decks, `--jobs 2`", duration(two), f"one job: {duration(one)}", one / two, 1.6, True
    )


def comparing(_: Path) -> Iterator[Row]:
    deck = decks.deck(decks.problems(10_000))
    printout = column1.run(deck, arithmetic="float64", clock=CLOCK).printout

    def job(count: int) -> Job:
        """One page in fifty has a changed digit, and one page is lost."""
        pages, random = printout.split("\f\n")[:count], Random(count)
        changed = [page.replace("0.0", "0.1", random.random() < 0.02) for page in pages]
        del changed[count // 3]
        archived, other = "\f\n".join(pages), "\f\n".join(changed)
        return lambda: column1.diff(archived, other)

    few, many = medians(job(1000), job(10_000), repeats=7)
    yield Row("`diff` of 10,000 pages", duration(many), f"1,000: {duration(few)}", many / few, 15)


PARTS = {part.__name__: part for part in (designs, start_up, solver, streaming, jobs, comparing)}
PARTS["json_memory"] = json_memory
PARTS["planted"] = planted
PARTS["notices"] = notices
PARTS["recovering"] = recovering
PARTS["auditing"] = auditing
PARTS |= {"scan_time": scan_time, "scan_memory": scan_memory}


def main() -> None:
    parser = argparse.ArgumentParser("python -m tools.benchmark", description=__doc__)
    parser.add_argument("--only", choices=PARTS, action="append", help="measure just this part")
    chosen = parser.parse_args().only or PARTS
    libraries = ("numpy", "structuralcodes", "concreteproperties")
    versions = ", ".join(f"{name} {version(name)}" for name in libraries)
    machine = f"{platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}, {versions}")
    print("\n| Measure | column1 | Beside | Ratio | Target |\n|---|---|---|---|---|")
    with TemporaryDirectory() as folder:
        for name in chosen:
            for row in PARTS[name](Path(folder)):
                print(row, flush=True)


if __name__ == "__main__":
    main()
