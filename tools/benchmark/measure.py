"""What every part of the benchmark shares: its row of the table, and ways to measure."""

import gc
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import NamedTuple

ROOT = Path(__file__).parents[2]
CLOCK = "1984-01-01T00:00:00"
COMMAND = [sys.executable, "-c", "import sys; from column1.cli import main; sys.exit(main())"]
RUN = [*COMMAND, "run", "--quiet", "--clock", CLOCK]
# A child starts with its parent's peak memory, so a small go-between does the measuring.
PEAK_MEMORY = (
    "import resource, subprocess as s, sys; s.run(sys.argv[1:], stdout=s.DEVNULL); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)

Job = Callable[[], object]


class Row(NamedTuple):
    what: str
    ours: str
    beside: str
    ratio: float
    target: float | None = None
    at_least: bool = False

    def __str__(self) -> str:
        target = "none"
        if self.target is not None:
            met = self.ratio >= self.target if self.at_least else self.ratio <= self.target
            sign = "≥" if self.at_least else "≤"
            target = f"{sign} {self.target:g}, {'met' if met else '**missed**'}"
        ratio = f"{self.ratio:,.0f}" if self.ratio >= 100 else f"{self.ratio:.2f}"
        return f"| {self.what} | {self.ours} | {self.beside} | {ratio} | {target} |"


def medians(*jobs: Job, repeats: int) -> list[float]:
    """Seconds for each job. They take turns, so that a slow spell falls on all alike."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(repeats):
        for job, taken in zip(jobs, times, strict=True):
            gc.collect()  # No job pays for the garbage of the one before.
            start = time.perf_counter()
            job()
            taken.append(time.perf_counter() - start)
    return [median(taken) for taken in times]


def duration(seconds: float) -> str:
    if seconds < 1e-4:
        return f"{seconds * 1e6:.0f} µs"
    return f"{seconds * 1e3:.3g} ms" if seconds < 1 else f"{seconds:.3g} s"


def output_of(*command: object) -> bytes:
    return subprocess.run(list(map(str, command)), capture_output=True, cwd=ROOT).stdout
