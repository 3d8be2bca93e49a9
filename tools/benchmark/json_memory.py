"""Whether `run --json` streams: its peak memory on a deck, and on one ten times as long."""

import sys
from collections.abc import Iterator
from pathlib import Path

from column1.verify import decks
from tools.benchmark.measure import PEAK_MEMORY, RUN, Row, output_of


def json_memory(folder: Path) -> Iterator[Row]:
    peaks = []
    for count in (1000, 10_000):
        path = folder / f"{count}.dat"
        path.write_text(decks.deck(decks.problems(count)))
        peak = int(output_of(sys.executable, "-c", PEAK_MEMORY, *RUN, "--json", path))
        peaks.append(peak / (2**20 if sys.platform == "darwin" else 2**10))
    few, many = peaks
    what = "`run --json` of 10,000 problems, peak memory"
    yield Row(what, f"{many:.1f} MiB", f"1,000: {few:.1f} MiB", many / few, 1.2)
