"""Compare an archived printout with another, or with the run of a deck.

Words and numbers are compared. Spacing, blank lines, rules, carriage control, the clock line and
page breaks are not. A changed verdict is listed first.
Exit status: 0 same; 1 different; 2 trouble, such as an empty file or a deck that fails.
"""

import argparse
import sys

from column1.cli.arguments import add_run_options, run_options, source
from column1.cli.console import Reporter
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
    add("archived", metavar="ARCHIVED", help="the archived printout; - is standard input")
    add("other", nargs="?", metavar="OTHER", help="the printout to compare it with")
    add("--deck", metavar="DECK", help="run this deck, and compare with what it prints")
    add("--ocr", action="store_true", help="forgive the damage that scanning does to text")
    add("--exact", action="store_true", help="ignore nothing: compare every character")
    text = "allow N units in the last printed place"
    add("--last-digit", type=int, default=0, metavar="N", help=text)
    add("--json", action="store_true", help="print the comparison as JSON")
    add("--quiet", action="store_true", help="of the notices, show only errors and unsafe results")
    add_run_options(parser)


def main(args: argparse.Namespace) -> int:
    rules = Rules(args.ocr, args.exact, args.last_digit)
    check_request(args.other is not None, args.deck is not None, vars(args))
    compare, second = (with_printout, args.other) if args.deck is None else (with_deck, args.deck)
    if args.archived == second == "-":
        raise UsageError("standard input (-) can be read only once")
    reporter = Reporter(quiet=args.quiet)
    found = compare(source(args.archived), source(second), rules, run_options(args), reporter)
    if args.json:
        sys.stdout.write(dumps(found.to_dict()))
    else:
        sys.stdout.writelines(render(found, colour=wants_colour(sys.stdout)))
    return found.status
