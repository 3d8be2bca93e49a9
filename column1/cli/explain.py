"""Show each card of a deck under a column ruler, with every field as it is read.

A schedule is shown as the cards that it makes. Nothing is designed. Warnings appear under the card
that they are about. Exit status: 0, or 2 if the deck cannot be run as it stands.
"""

import argparse
from contextlib import ExitStack

from column1.cli.arguments import add_run_options, protect_inputs, run_options, source
from column1.cli.console import is_stdout, output, report
from column1.errors import InputError, UsageError
from column1.explanation import CardReading, page, text
from column1.explanation.api import notices_in, stream
from column1.notices import Level, Notice

EXAMPLE = """
column1 explain cards/column1/example5.dat
column1 explain cards/column1/example5.dat --html cards.html
column1 explain cards/ibm1620/test1.dat --program ibm1620
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("deck", metavar="DECK", help="a deck or a schedule; - is standard input")
    add("-o", "--output", metavar="FILE", help="write here, not to standard output")
    add("--html", metavar="FILE", help="also draw each card as a punched card, in a web page")
    add_run_options(parser, without=["arithmetic", "edition", "clock", "asa", "iterations"])


def main(args: argparse.Namespace) -> int:
    options, deck = run_options(args), source(args.deck)
    if args.html == "" or (args.html and is_stdout(args.html) and is_stdout(args.output)):
        raise UsageError("--html needs the name of a file")
    protect_inputs([args.output, args.html], [args.deck])
    errors: list[Notice] = []
    drawn: list[CardReading | Notice] = []
    cards = 0
    with ExitStack() as files:
        write = files.enter_context(output(args.output))
        write_page = files.enter_context(output(args.html)) if args.html else None
        try:
            for part in stream(deck, options):
                write(text.describe(part))
                errors += [notice for notice in notices_in(part) if notice.level is Level.ERROR]
                cards += isinstance(part, CardReading)
                if write_page:  # One card too many makes the page say that it is cut short.
                    drawn += [part] if cards <= page.MOST_CARDS + 1 else notices_in(part)
        except InputError as error:
            errors.append(error.notice)
            drawn.append(error.notice)
        if write_page and cards:
            write_page(page.document(deck.name, options.program, drawn))
    for notice in errors:
        report(notice)
    return 2 if errors else 0
