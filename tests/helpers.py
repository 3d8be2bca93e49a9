"""Paths and plain comparisons for the tests. Nothing here uses column1.compare."""

from pathlib import Path

ROOT = Path(__file__).parent.parent
CARDS = ROOT / "cards"
ARCHIVE = ROOT / "golden" / "archive"
SECOND_READING = ROOT / "golden" / "second-reading"
SNAPSHOTS = ROOT / "golden" / "snapshots"
VECTORS = ROOT / "golden" / "vectors"
FAULTS = ROOT / "tests" / "faults"

CLOCK = "1984-01-01T00:00:00"


def words(printout):
    """A printout as pages of single-spaced lines, without blank lines or rules of asterisks."""
    pages = [[" ".join(line.split()) for line in page.split("\n")] for page in printout.split("\f")]
    return [[line for line in page if line and line != "*" * 60] for page in pages]
