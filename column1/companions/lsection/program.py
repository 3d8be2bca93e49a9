"""The frame of all four listings: read a section, sweep it, and write its rows."""

from collections.abc import Iterator

from column1.companions.lsection import deck
from column1.companions.lsection.defects import Defect
from column1.companions.lsection.listings import Listing
from column1.companions.lsection.results import Problem
from column1.companions.lsection.review import review
from column1.defects import Found
from column1.devices import formats
from column1.job import Edition, Explained, Job

LARGEST_MM = 3000


def run(listing: Listing, job: Job) -> Iterator[Problem]:
    from column1.companions.lsection.sweep import sweep  # NumPy is slow to import.

    assert job.options.arithmetic is not None
    for number, card in enumerate(deck.cards(job.reader), 1):
        column = deck.column(job.reader, card)
        if column.size_mm > LARGEST_MM:
            facts = f"B is {column.size_mm:g} mm, and the limit is {LARGEST_MM}"
            Defect.SECTION_TOO_LARGE.tell(job, facts, number)
            continue
        if job.trace:
            job.trace(
                f"{listing.name} section {number}: B1={column.notch_mm:g} B={column.size_mm:g}"
            )
        curves, met = sweep(listing, column, job.options.arithmetic.name, job.trace)
        problem = Problem(number, job.reader.name, listing.name, column, curves)
        for defect, facts in (*_print(listing, job, problem), *review(listing, problem, met)):
            defect.tell(job, facts, number)
        yield problem


def explain(job: Job) -> Iterator[Explained]:
    for card in deck.cards(job.reader):
        yield Explained(card)
        deck.column(job.reader, card)


def _print(listing: Listing, job: Job, problem: Problem) -> Found:
    """Write the rows, and yield what the page has lost."""
    prints_load = listing.lists_load or job.options.edition is Edition.AS_RUN
    lines: list[str] = []
    for curve in problem.curves:
        for row in curve.rows:
            stress = () if listing.diagonal else (row.tension_stress_mpa,)
            ratios = (row.moment_ratio, row.load_ratio if prints_load else 0.0)
            values = (row.depth_mm, curve.steel_percent_over_fck, *stress, *ratios)
            lines += formats.write(listing.row_format, *values)
    job.printer.lines(lines)  # The output is a disk file, with no carriage control.
    if not prints_load:
        yield Defect.AXIAL_LOAD_LOST, "every YC is printed as zero"
    if starred := sum("*" in line for line in lines):
        yield Defect.ASTERISKS, f"asterisks stand for a value in {starred} of the rows"
