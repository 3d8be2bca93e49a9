"""Run card decks and print the pages that the original printed.

Notices go to standard error. Exit status: 0 done, even where the printout says NOT ADEQUATE;
2 bad input, or a problem that could not finish.
"""

import argparse
import sys
from collections.abc import Callable, Collection, Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from column1 import plotting, programs
from column1.api import Write, make_job, stream
from column1.cli.arguments import add_jobs, add_run_options, protect_inputs, run_options, sources
from column1.cli.batch import Emit, each_input
from column1.cli.console import Reporter, binary_output, is_stdout, output
from column1.cli.progress import Progress
from column1.cli.streams import nobody_is_reading
from column1.devices.printer import FORM_FEED
from column1.devices.text import Source
from column1.errors import UsageError
from column1.job import Options, Problem
from column1.notices import Notice

EXAMPLE = """
column1 run cards/column1/example1.dat
column1 run cards/column1/example3.dat --arithmetic float64 --json
column1 run cards/ibm1620/test1.dat --program ibm1620 --iterations 3
"""
_MOST_UNREAD = 2000  # problems
_CUT_SHORT = 141  # as the shell reports any program that a closed pipe has ended


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("decks", nargs="+", metavar="DECK", help="a deck or a schedule; - is standard input")
    add("-o", "--output", metavar="FILE", help="write here, not to standard output")
    add("--json", action="store_true", help="print typed results in place of the pages")
    add("--trace", action="store_true", help="show each subroutine and trial on standard error")
    add("--quiet", action="store_true", help="show only errors and unsafe results")
    add_jobs(parser)
    add("--punch", metavar="FILE", help="ibm1620: write the punched detail cards")
    add("--plot", metavar="FILE", help="biaxial, L-sections: draw the charts (.svg, .png, .pdf)")
    add_run_options(parser)


def main(args: argparse.Namespace) -> int:
    options, decks = run_options(args), sources(args.decks)
    _check(args, options)
    reporter = Reporter(quiet=args.quiet)
    # A bar would break up what is going to the same terminal.
    busy = args.trace or (sys.stdout.isatty() and is_stdout(args.output))
    progress = Progress(len(decks), shown=sys.stderr.isatty() and not (args.quiet or busy))
    takers = _Takers(notice=[reporter], step=[lambda _: progress.step()])
    drawn: list[Problem] = []
    with ExitStack() as files:
        write = files.enter_context(output(args.output))
        if args.json:
            files.enter_context(_document(write, options, takers, always=is_stdout(args.output)))
        else:
            paper = _Paper(write, asa=options.asa)
            takers.add(deck=paper.next_deck, pages=paper.write)
        if args.punch:
            punch = files.enter_context(output(args.punch))
            takers.add(punch=lambda card: punch(card + "\n"))
        if args.trace:
            takers.add(trace=lambda line: print(line, file=sys.stderr))
        if args.plot:
            takers.add(problem=drawn.append)
        if is_stdout(args.output) and not (args.punch or args.plot):
            takers.add(step=_UntilUnread())
        work = partial(_run_deck, options, frozenset(takers))
        each_input(decks, work, takers.receive, jobs=args.jobs, progress=progress)
    if drawn:
        _plot(Path(args.plot), options, drawn)
    return reporter.status


class _Takers(dict[str, list[Callable[[Any], object]]]):
    """Who takes each product of a run, by the product's name."""

    def add(self, **takers: Callable[[Any], object]) -> None:
        for name, taker in takers.items():
            self.setdefault(name, []).append(taker)

    def receive(self, event: Notice | tuple[str, object]) -> None:
        name, product = ("notice", event) if isinstance(event, Notice) else event
        for taker in self[name]:
            taker(product)


def _run_deck(options: Options, wanted: Collection[str], deck: Source, emit: Emit) -> None:
    def send(name: str, product: object = None) -> None:
        if name in wanted:
            emit((name, product))

    send("deck")
    trace = partial(send, "trace") if "trace" in wanted else None
    job = make_job(deck, options, partial(send, "pages"), emit, trace, partial(send, "punch"))
    for problem in stream(job):
        send("problem", problem)
        send("step")


class _UntilUnread:
    """Ends a long run whose reader has left, when there is no file to finish either."""

    def __init__(self) -> None:
        self._left = _MOST_UNREAD

    def __call__(self, _: None) -> None:
        self._left -= nobody_is_reading()
        if self._left < 0:
            raise SystemExit(_CUT_SHORT)


class _Paper:
    """Starts each deck's printout on a new page."""

    def __init__(self, write: Write, *, asa: bool) -> None:
        self._write = write
        self._asa = asa
        self._used = False
        self._feed = False

    def next_deck(self, _: None) -> None:
        self._feed = self._used

    def write(self, text: str) -> None:
        if self._feed:
            text = "1" + text[1:] if self._asa else FORM_FEED + text
        self._used, self._feed = True, False
        self._write(text)


@contextmanager
def _document(write: Write, options: Options, takers: _Takers, *, always: bool) -> Iterator[None]:
    """Write JSON as the run goes on. If it reads no problem, write nothing, unless `always`."""
    from column1.documents import Streamed, run_document

    with closing(Streamed(write, run_document(options), "problems", "notices")) as document:
        takers.add(problem=partial(document.add, "problems"))
        takers.add(notice=partial(document.add, "notices"))
        yield
        if always or document.counts["problems"]:
            document.finish()


def _check(args: argparse.Namespace, options: Options) -> None:
    program = programs.load(options.program)
    if args.punch and "punch" not in program.takes:
        raise UsageError(f"{options.program} punches no cards; --punch is for ibm1620")
    if args.plot:
        if not program.plot:
            raise UsageError(f"{options.program} draws nothing; try column1 audit --html")
        if _plot_format(Path(args.plot)) not in plotting.FORMATS:
            raise UsageError("the name after --plot must end in .svg, .png or .pdf")
        plotting.require("matplotlib")
    protect_inputs([args.output, args.punch, args.plot], args.decks)


def _plot_format(path: Path) -> str:
    return path.suffix.lower().removeprefix(".")


def _plot(path: Path, options: Options, problems: list[Problem]) -> None:
    draw = programs.load(options.program).plot
    assert draw is not None
    figure = plotting.new_figure()
    draw(problems, figure)
    with binary_output(str(path)) as write:
        write(plotting.render(figure, _plot_format(path)))
