"""Run card decks or schedules, and print the pages that the original printed.

Notices go to standard error. Exit status: 0 done, even where the printout says NOT ADEQUATE;
2 bad input, or a problem that could not finish.
"""

import argparse
import sys
from collections.abc import Callable, Collection, Iterator
from contextlib import ExitStack
from functools import partial

from column1 import plotting, programs
from column1.api import make_job
from column1.cli.arguments import add_jobs, add_run_options, protect_inputs, run_options, sources
from column1.cli.batch import Emit, each_input
from column1.cli.console import Reporter, is_stdout, output
from column1.cli.products import Takers, as_chart, as_json, as_pages, as_pdf, chart_format
from column1.cli.progress import Progress
from column1.cli.streams import nobody_is_reading
from column1.devices.text import Source
from column1.errors import UsageError
from column1.job import Job, Options, Problem
from column1.running import runner

EXAMPLE = """
column1 run cards/column1/example1.dat
column1 run cards/column1/example3.dat --arithmetic float64 --json
column1 run cards/column1/schedule.csv --audit --pdf schedule.pdf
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
    add("--audit", action="store_true", help="recheck each case exactly, to settle what is unsafe")
    add("--pdf", metavar="FILE", help="also write the pages as a PDF of listing paper")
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
    takers = Takers(notice=[reporter], step=[lambda _: progress.step()])
    with ExitStack() as files:
        write = files.enter_context(output(args.output))
        if args.json:
            files.enter_context(as_json(write, options, takers, always=is_stdout(args.output)))
        else:
            as_pages(write, options, takers)
        if args.pdf:
            files.enter_context(as_pdf(args.pdf, options, takers))
        if args.plot:
            files.enter_context(as_chart(args.plot, options, takers))
        if args.punch:
            punch = files.enter_context(output(args.punch))
            takers.add(punch=lambda card: punch(card + "\n"))
        if args.trace:
            takers.add(trace=lambda line: print(line, file=sys.stderr))
        if is_stdout(args.output) and not (args.pdf or args.plot or args.punch):
            takers.add(step=_UntilUnread())
        work = partial(_run_deck, runner(options, audit=args.audit), options, frozenset(takers))
        each_input(decks, work, takers.receive, jobs=args.jobs, progress=progress)
    if reporter.unsafe and options.program == "column1" and not (args.audit or args.quiet):
        print("For the exact strength, add --audit, or run column1 audit.", file=sys.stderr)
    return reporter.status


def _run_deck(
    problems: Callable[[Job], Iterator[Problem]],
    options: Options,
    wanted: Collection[str],
    deck: Source,
    emit: Emit,
) -> None:
    def send(name: str, product: object = None) -> None:
        if name in wanted:
            emit((name, product))

    send("deck")
    trace = partial(send, "trace") if "trace" in wanted else None
    job = make_job(deck, options, partial(send, "pages"), emit, trace, partial(send, "punch"))
    for problem in problems(job._replace(wants_results="problem" in wanted)):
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


def _check(args: argparse.Namespace, options: Options) -> None:
    program = programs.load(options.program)
    if args.punch and "punch" not in program.takes:
        raise UsageError(f"{options.program} punches no cards; --punch is for ibm1620")
    if args.plot:
        if not program.plot:
            raise UsageError(f"{options.program} draws nothing; try column1 audit --html")
        if chart_format(args.plot) not in plotting.FORMATS:
            raise UsageError("the name after --plot must end in .svg, .png or .pdf")
        plotting.require("matplotlib")
    if args.pdf is not None and (not args.pdf or (is_stdout(args.pdf) and is_stdout(args.output))):
        raise UsageError("--pdf needs the name of a file, since the pages go to standard output")
    protect_inputs([args.output, args.punch, args.plot, args.pdf], args.decks)
