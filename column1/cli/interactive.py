"""Answer a program's prompts at the terminal, or replay a file of typed lines.

COLUMN1 first asks for the mode: type 1. Ctrl-C, Ctrl-D or closing the terminal ends the run, and
the hard copy keeps every design that was finished.
"""

import argparse
import sys
from collections.abc import Iterator
from contextlib import ExitStack

from column1 import programs
from column1.api import make_job
from column1.cli.arguments import add_run_options, protect_inputs, run_options
from column1.cli.console import Reporter, output
from column1.cli.keyboard import keyboard_for, keys_source, open_terminal
from column1.errors import InputError, UsageError
from column1.job import Problem

EXAMPLE = """
column1 interactive --hardcopy design.txt
column1 interactive --keys cards/column1/example1-interactive.keys
column1 interactive --program rccolumn
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--keys", metavar="FILE", help="take the typed lines from this file")
    add("--hardcopy", metavar="FILE", help="write the line printer's pages here")
    add("--quiet", action="store_true", help="show only errors and unsafe results")
    add_run_options(parser, without=["iterations", "sheet"])


def main(args: argparse.Namespace) -> int:
    options = run_options(args)
    converse = programs.load(options.program).converse
    if converse is None:
        raise UsageError(f"{options.program} has no prompts; use column1 run")
    protect_inputs([args.hardcopy], [args.keys or "-"])
    reporter = Reporter(quiet=args.quiet)
    with keyboard_for(args.keys) as keyboard, ExitStack() as files:
        hardcopy = files.enter_context(output(args.hardcopy)) if args.hardcopy else lambda _: None
        job = make_job(keys_source(args.keys), options, hardcopy, reporter, typed=True)
        return attend(converse(job, open_terminal(job, keyboard, sys.stdout.write)), reporter)


def attend(dialogue: Iterator[Problem], reporter: Reporter) -> int:
    """See a dialogue through. However it ends, the caller's files are then closed whole."""
    try:
        for _ in dialogue:
            pass
    except InputError as error:
        reporter(error.notice)
    except KeyboardInterrupt:
        print(file=sys.stderr)
        return 130
    return reporter.status
