"""The audit: its time beside a plain run, its memory, and the time of its HTML report."""

import compileall
import sys
from collections.abc import Iterator
from functools import partial
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile, is_zipfile

from column1.verify import decks
from tools.benchmark.measure import (
    CLOCK,
    COMMAND,
    PEAK_MEMORY,
    ROOT,
    RUN,
    Row,
    duration,
    medians,
    output_of,
)

_AUDIT = [*COMMAND, "audit", "--clock", CLOCK]
_MATPLOTLIB_RELEASE = "98e0914"  # the last commit whose report drew only the worst columns


def auditing(folder: Path) -> Iterator[Row]:
    compileall.compile_dir(ROOT / "column1", quiet=1)  # as pip does when it installs
    yield from _beside_run(folder)
    yield from _memory(folder)
    yield from _report(folder)


def _deck(folder: Path, count: int) -> Path:
    path = folder / f"audit{count}.dat"
    path.write_text(decks.deck(decks.problems(count)))
    return path


def _beside_run(folder: Path) -> Iterator[Row]:
    example = ROOT / "cards/column1/example1.dat"
    for name, deck, repeats in (
        ("1,000 problems", _deck(folder, 1000), 5),
        ("example 1", example, 21),
    ):
        ours, run = medians(
            partial(output_of, *_AUDIT, deck), partial(output_of, *RUN, deck), repeats=repeats
        )
        yield Row(f"`audit` of {name}", duration(ours), f"`run`: {duration(run)}", ours / run, 2)


def _memory(folder: Path) -> Iterator[Row]:
    unit = 2**20 if sys.platform == "darwin" else 2**10
    for flags in ([], ["--json"]):
        few, many = (
            int(output_of(sys.executable, "-c", PEAK_MEMORY, *_AUDIT, *flags, _deck(folder, count)))
            for count in (1000, 10_000)
        )
        what = f"`{' '.join(['audit', *flags])}` of 10,000 problems, peak memory"
        yield Row(what, f"{many / unit:.1f} MiB", f"1,000: {few / unit:.1f} MiB", many / few, 1.2)


def _report(folder: Path) -> Iterator[Row]:
    """The earlier report is taken from the history, so this needs a full clone."""
    archive = BytesIO(output_of("git", "archive", "--format=zip", _MATPLOTLIB_RELEASE, "column1"))
    if not is_zipfile(archive):
        raise SystemExit(
            f"this clone lacks commit {_MATPLOTLIB_RELEASE}; run git fetch --unshallow"
        )
    earlier = folder / "earlier"
    ZipFile(archive).extractall(earlier)
    compileall.compile_dir(earlier, quiet=1)
    python, flag, program, *arguments = *_AUDIT, _deck(folder, 200), "--html"
    from_earlier = f"import sys; sys.path.insert(0, {str(earlier)!r}); {program}"
    pages = folder / "now.html", folder / "earlier.html"
    ours, theirs = medians(
        partial(output_of, python, flag, program, *arguments, pages[0]),
        partial(output_of, python, flag, from_earlier, *arguments, pages[1]),
        repeats=3,
    )
    now, before = (page.read_text("utf-8").count('aria-label="Section') for page in pages)
    beside = f"commit {_MATPLOTLIB_RELEASE}: {duration(theirs)}, {before} sections drawn"
    what = f"HTML report of 200 problems, {now} sections drawn"
    yield Row(what, duration(ours), beside, ours / theirs, 1)
