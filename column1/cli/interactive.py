"""Answer a program's prompts at the terminal, or replay a file of typed lines.

COLUMN1 first asks for the mode: type 1. Ctrl-C, Ctrl-D or closing the terminal ends the run, and
the hard copy keeps every design that was finished.
"""

import argparse
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial

from column1 import programs
from column1.api import Write, make_job
from column1.cli.arguments import add_run_options, protect_inputs, run_options, source
from column1.cli.console import Reporter, output
from column1.cli.streams import on_signals
from column1.devices.terminal import Keyboard, Terminal
from column1.devices.text import Source
from column1.errors import InputError, UsageError
from column1.job import Job, Problem

EXAMPLE = """
column1 interactive --hardcopy design.txt
column1 interactive --keys cards/column1/example1-interactive.keys
column1 interactive --program rccolumn
"""
_HINT = """\
Lines are read as punched cards, column by column, so end every number with a comma, the last too:
    30.,400.,400.,      U 1,1.0,3000.,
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


def _is_live(keys: str | None) -> bool:
    return keys is None and sys.stdin is not None and sys.stdin.isatty()


def keys_source(keys: str | None) -> Source:
    """The typed lines: a file, a pipe, or none at all when a person is at the keyboard."""
    return Source("<terminal>", "") if _is_live(keys) else source(keys or "-")


@contextmanager
def keyboard_for(keys: str | None) -> Iterator[Keyboard | None]:
    """The person's keyboard, if there is one.

    A closing terminal ends the input and sends a signal or two, in any order. So a signal takes
    effect only at a prompt, where it cannot cut short the saving of the hard copy.
    """
    if not _is_live(keys):
        yield None
        return
    with suppress(ImportError):
        import readline  # noqa: F401 - importing it gives input() line editing
    waiting = stopped = False

    def stop(*_: object) -> None:
        nonlocal waiting, stopped
        stopped = True
        if waiting:
            waiting = False
            raise KeyboardInterrupt

    def keyboard(prompt: str) -> str:
        nonlocal waiting
        try:
            waiting = True
            if stopped:
                raise KeyboardInterrupt
            return input(prompt)
        except OSError:  # The terminal has gone.
            raise EOFError from None
        finally:
            waiting = False

    with on_signals(stop):
        yield keyboard


def open_terminal(job: Job, keyboard: Keyboard | None, screen: Write) -> Terminal:
    advise = partial(print, file=sys.stderr, flush=True)
    if keyboard and job.options.program == "column1":
        advise(_HINT)
    return Terminal(screen, job.reader, job.notify, keyboard, advise)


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
