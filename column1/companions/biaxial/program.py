"""The main program of COLUMN: read and echo a problem, sweep it, and print the table."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import partial

from column1.companions.biaxial import deck, pages
from column1.companions.biaxial.bars import BarArrays
from column1.companions.biaxial.results import Column, Problem, Sweep
from column1.companions.biaxial.review import review
from column1.companions.biaxial.search import Search
from column1.devices.listed import ListLayout, ListReader, Record
from column1.errors import GuardError
from column1.job import Explained, Job
from column1.notices import Level

Cards = Mapping[ListLayout, list[Record]]


def run(job: Job) -> Iterator[Problem]:
    arrays = BarArrays()
    for number, cards in enumerate(_read_problems(job), 1):
        try:
            yield _solve(job, number, cards, arrays)
        except GuardError as guard:
            job.tell(Level.ERROR, guard.name, str(guard), number)


def explain(job: Job) -> Iterator[Explained]:
    for record in deck.records(ListReader(job.reader)):
        yield from map(Explained, record.cards)


def _read_problems(job: Job) -> Iterator[Cards]:
    """Each problem's records, less the two that end its lists of bars."""
    cards: Cards = defaultdict(list)
    for record in deck.records(ListReader(job.reader), partial(pages.print_headings, job.printer)):
        if not deck.ends_list(record):
            pages.echo(job.printer, record)
            cards[record.layout].append(record)
        elif record.layout is deck.STEEL:
            pages.print_bar_count(job.printer, len(cards[deck.STEEL]))
        if record.layout is deck.PLOT:
            yield cards
            cards = defaultdict(list)


def _solve(job: Job, number: int, cards: Cards, arrays: BarArrays) -> Problem:
    [concrete], [load], [axis] = cards[deck.CONCRETE], cards[deck.ECCENTRICITY], cards[deck.AXIS]
    bars = arrays.store(cards[deck.STEEL], cards[deck.COORDINATES])
    for defect, facts in arrays.review(cards[deck.STEEL], cards[deck.COORDINATES]):
        defect.tell(job, facts, number)
    width, depth, strength, strain = map(concrete.real, ("B", "H", "FC", "ECMAX"))
    column = Column(width, depth, strength, strain, bars)
    sweep = Sweep(*map(load.real, ("EX", "EY")), *map(axis.real, ("EK1", "DKY", "DTHY")))
    if job.trace:
        job.trace(f"COLUMN  problem {number}: {width:g} by {depth:g}, {len(bars)} bars")
    assert job.options.arithmetic is not None
    # The original prints no row until it has them all.
    rows = tuple(Search(column, sweep, job.options.arithmetic, job.trace).rows())
    pages.print_results(job.printer, rows)
    option = cards[deck.PLOT][0].integer("NOPT")
    problem = Problem(number, job.reader.name, column, sweep, option, rows)
    for defect, facts in review(problem):
        defect.tell(job, facts, number)
    return problem
