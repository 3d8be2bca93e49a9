"""Run a COLUMN1 deck, and recheck every load case by exact mechanics.

A ratio is design capacity over design load. A broken detailing rule is reported, and leaves the
verdict as it is. Exit status: 0 no case is inadequate, though some may be not checked;
1 a case is inadequate; 2 bad input, or a problem that could not finish.
"""

import argparse
import sys
from contextlib import ExitStack

from column1 import plotting
from column1.audit import Audit, Standard, table
from column1.audit.api import stream
from column1.audit.notices import is_rechecked
from column1.cli.arguments import add_run_options, protect_inputs, run_options, source
from column1.cli.console import Reporter, output
from column1.cli.progress import Progress
from column1.colour import wants_colour
from column1.documents import dumps
from column1.errors import InputError, UsageError
from column1.notices import Notice

EXAMPLE = """
column1 audit cards/column1/example1.dat
column1 audit cards/column1/defects/below-balance-design.dat --html audit.html
column1 audit cards/column1/example3.dat --code aci318-19 --json
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("deck", metavar="DECK", help="a COLUMN1 deck; - is standard input")
    add(
        "--code",
        choices=[standard.value for standard in Standard],
        default=Standard.AS_DESIGNED,
        help="aci318-19 covers section strength only (default: as-designed)",
    )
    add("--json", action="store_true", help="print typed results in place of the table")
    add("--html", metavar="FILE", help="also write a printable report, with drawings")
    add("-o", "--output", metavar="FILE", help="write here, not to standard output")
    add("--quiet", action="store_true", help="show only the rows, and of the notices only errors")
    add_run_options(parser, without=("program", "asa", "iterations"))


def main(args: argparse.Namespace) -> int:
    if args.html in ("", "-"):
        raise UsageError("--html needs the name of a file")
    if args.html:
        plotting.require("matplotlib")
        plotting.require("jinja2")
    protect_inputs([args.output, args.html], [args.deck])
    with ExitStack() as files:
        write = files.enter_context(output(args.output))
        write_page = files.enter_context(output(args.html)) if args.html else None
        result = _audit(args)
        if write_page and result.problems:
            write_page(result.to_html())
        if args.json and (result.problems or args.output in (None, "-")):
            write(dumps(result.to_dict()))
        elif result.problems:
            colour = args.output in (None, "-") and wants_colour(sys.stdout)
            write(table.render(result, colour=colour, brief=args.quiet))
    return int(result.inadequate) if result.ok else 2


def _audit(args: argparse.Namespace) -> Audit:
    deck, reporter = source(args.deck), Reporter(quiet=args.quiet)
    result = Audit(deck.name, Standard(args.code), run_options(args), [], [])

    def notify(notice: Notice) -> None:
        result.notices.append(notice)
        if not is_rechecked(notice):
            reporter(notice)

    with Progress(1, shown=sys.stderr.isatty() and not args.quiet) as progress:
        try:
            for problem in stream(deck, result.options, result.code, notify):
                result.problems.append(problem)
                progress.step()
        except InputError as error:
            notify(error.notice)
    return result
