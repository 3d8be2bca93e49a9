"""Compare an archived printout with another, or with the run of a deck.

A printout may be text, or a scan (PDF, TIFF, PNG or JPEG). Words and numbers are compared. Spacing,
blank lines, rules, carriage control, the clock line and page breaks are not. A changed verdict is
listed first. A place that may only be misread is listed last, as doubtful: look at the paper.
Exit status: 0 same; 1 different or doubtful; 2 trouble, such as an empty file or a deck that fails.
"""

import argparse
import sys

from column1 import plotting
from column1.cli.arguments import add_run_options, protect_inputs, run_options, source
from column1.cli.console import Reporter, is_stdout, output
from column1.cli.scan import page_progress
from column1.colour import wants_colour
from column1.compare.api import check_request, with_deck, with_printout
from column1.compare.report import render
from column1.compare.results import Rules
from column1.documents import dumps
from column1.errors import UsageError

EXAMPLE = """
column1 diff golden/archive/column1/example1.txt --deck cards/column1/example1.dat
column1 diff golden/scans/column1/example3.txt --deck cards/column1/example3.dat --ocr
column1 diff golden/scans/column1/example2.txt golden/archive/column1/example2.txt --ocr --json
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("archived", metavar="ARCHIVED", help="the printout, as text or a scan; - is standard input")
    add("other", nargs="?", metavar="OTHER", help="the printout to compare it with")
    add("--deck", metavar="DECK", help="run this deck, and compare with what it prints")
    add(
        "--ocr",
        action="store_true",
        help="forgive the damage that scanning does to text; a scan implies it",
    )
    add("--exact", action="store_true", help="ignore nothing: compare every character")
    text = "allow N units in the last printed place"
    add("--last-digit", type=int, default=0, metavar="N", help=text)
    add("--json", action="store_true", help="print the comparison as JSON")
    add("--html", metavar="FILE", help="also write a page that shows the two side by side")
    add("--quiet", action="store_true", help="of the notices, show only errors and unsafe results")
    add_run_options(parser)


def main(args: argparse.Namespace) -> int:
    rules = Rules(args.ocr, args.exact, args.last_digit)
    check_request(args.other is not None, args.deck is not None, vars(args))
    compare, second = (with_printout, args.other) if args.deck is None else (with_deck, args.deck)
    if args.archived == second == "-":
        raise UsageError("standard input (-) can be read only once")
    sources = source(args.archived), source(second)
    if args.html is not None:
        _check_page(args, [args.archived, second])
    with page_progress(shown=not args.quiet) as progress:
        found = compare(*sources, rules, run_options(args), Reporter(quiet=args.quiet), progress)
    if args.json:
        sys.stdout.write(dumps(found.to_dict()))
    elif args.html is None or not is_stdout(args.html):
        sys.stdout.writelines(render(found, colour=wants_colour(sys.stdout)))
    if args.html is not None:
        with output(args.html) as write:
            write(found.to_html())
    return found.status


def _check_page(args: argparse.Namespace, inputs: list[str]) -> None:
    """Refuse at once what would fail only after a scan had been read."""
    plotting.require("jinja2")
    protect_inputs([args.html], inputs)
    if args.json and is_stdout(args.html):
        raise UsageError("--json and --html cannot both use standard output; give --html a file")
