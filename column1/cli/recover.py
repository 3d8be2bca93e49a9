"""Rebuild a lost COLUMN1 deck from its printout, run it, and say whether it reprints the page.

The deck goes to standard output and the account of it to standard error; with -o, the account
goes to standard output. Each field is labelled as read, inferred, assumed or supplied.
Exit status: 0 reprinted; 1 not reprinted; 2 bad input, or part of the file is not a whole problem.
"""

import argparse
import sys

from column1.cli.arguments import add_run_options, protect_inputs, run_options, source
from column1.cli.console import Reporter, is_stdout, output
from column1.cli.facts import add_fact_options, facts_of
from column1.cli.progress import Progress
from column1.cli.scan import page_progress
from column1.colour import wants_colour
from column1.documents import dumps
from column1.recover.api import recovery
from column1.recover.report import render

EXAMPLE = """
column1 recover golden/archive/column1/example1.txt -o example1.dat
column1 recover golden/scans/column1/example3.txt --dead-share 0.4 --json
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("printout", metavar="PRINTOUT", help="text or a scan; - is standard input")
    add("-o", "--output", metavar="DECK", help="write the deck here, not to standard output")
    add("--json", action="store_true", help="print the deck and the account as JSON")
    add("--quiet", action="store_true", help="leave out the fields, and notices but for errors")
    add_fact_options(parser)
    add_run_options(
        parser, without=("program", "edition", "clock", "strict", "iterations", "sheet")
    )


def main(args: argparse.Namespace) -> int:
    facts, options = facts_of(args), run_options(args)
    protect_inputs([args.output], [args.printout])
    to_file, reporter = not is_stdout(args.output), Reporter(quiet=args.quiet)
    with (
        output(args.output) as write,
        page_progress(shown=not args.quiet) as pages,
        Progress(1, shown=sys.stderr.isatty() and not args.quiet) as problems,
    ):
        found, _ = recovery(source(args.printout), options, facts, reporter, pages, problems.step)
        if to_file or not args.json:
            write(found.deck)
    if args.json:
        sys.stdout.write(dumps(found.to_dict()))
    else:
        sys.stdout.flush()
        stream = sys.stdout if to_file else sys.stderr
        stream.writelines(render(found.problems, colour=wants_colour(stream), brief=args.quiet))
    return found.status
