"""Connecting a deck to its program and devices, and collecting what it produces."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from column1 import programs
from column1.devices.printer import Printer, with_control
from column1.devices.reader import CardReader
from column1.devices.text import Source, read_lines
from column1.errors import InputError
from column1.identify import Kind, expect
from column1.job import Job, Options, Problem
from column1.notices import Level, Notice, Notify

Write = Callable[[str], object]


class Result(NamedTuple):
    """Everything that one deck produced."""

    printout: str
    problems: list[Problem]
    notices: list[Notice]
    punched: str  # the cards that ibm1620 punches
    trace: list[str]  # empty unless it was asked for
    options: Options

    @property
    def ok(self) -> bool:
        """Whether every problem finished. This says nothing about a column's adequacy."""
        return all(notice.level is not Level.ERROR for notice in self.notices)

    def to_dict(self) -> dict[str, Any]:
        """What `column1 run --json` prints."""
        from column1.documents import run_document

        return run_document(self.options, self.problems, self.notices)

    def to_pdf(self) -> bytes:
        """The pages on listing paper, as `column1 run --pdf` writes them."""
        from column1.paper import listing_pdf

        return listing_pdf(self.printout if self.options.asa else with_control(self.printout))

    def _repr_html_(self) -> str:
        from column1.notebook import run_html

        return run_html(self.printout, self.notices, asa=self.options.asa)


def make_job(
    source: Source,
    options: Options,
    output: Write,
    notify: Notify,
    trace: Write | None = None,
    punch: Write = lambda card: None,
    *,
    typed: bool = False,
) -> Job:
    """Connect a deck, a schedule or `typed` lines to the devices. Another file is an InputError."""
    kinds = [Kind.KEYS] if typed else [Kind.DECK]
    if not typed and options.program == "column1":
        kinds += [Kind.SCHEDULE, Kind.WORKBOOK]
    kind, _ = expect(source, *kinds, program=options.program, encoding=options.encoding)
    printer = Printer(output, asa=options.asa)
    if kind not in (Kind.SCHEDULE, Kind.WORKBOOK):
        lines = read_lines(source, options.encoding, notify)
        reader = CardReader(lines, source.name, notify, strict=options.strict)
        return Job(options, reader, printer, notify, trace, punch)
    from column1.schedule.deck import as_deck

    sheet = options.sheet if kind is Kind.WORKBOOK else None
    deck = as_deck(source, sheet=sheet, encoding=options.encoding, notify=notify)

    def by_row(notice: Notice) -> None:
        notify(deck.locate(notice))

    reader = CardReader(deck.text.split("\n")[:-1], source.name, by_row)
    return Job(options, reader, printer, by_row, trace, punch, deck.locate)


def stream(job: Job) -> Iterator[Problem]:
    """Run a job, a problem at a time, keeping nothing."""
    try:
        yield from programs.load(job.options.program).run(job)
    except InputError as error:
        error.notice = job.locate(error.notice)
        raise


def collect(
    source: Source,
    options: Options,
    *,
    trace: bool = False,
    problems: Callable[[Job], Iterator[Problem]] = stream,
) -> Result:
    """`column1.run`, with options that have been checked already."""
    pages: list[str] = []
    cards: list[str] = []
    result = Result("", [], [], "", [], options)
    tracer = result.trace.append if trace else None

    def finished() -> Result:
        punched = "".join(f"{card}\n" for card in cards)
        return result._replace(printout="".join(pages), punched=punched)

    try:
        job = make_job(source, options, pages.append, result.notices.append, tracer, cards.append)
        result.problems.extend(problems(job))
    except InputError as error:
        result.notices.append(error.notice)
        error.result = finished()
        raise
    return finished()
