"""The table of commands, and the parser that is made from it."""

import argparse
from importlib import import_module

from column1 import __version__
from column1.arithmetic.ibm370 import COMPILED

# Each has a module here with EXAMPLE, add_arguments(parser) and main(args) -> exit status.
COMMANDS = {
    "run": "run card decks and print their pages",
    "interactive": "answer a program's prompts at the terminal",
    "mts": "run COLUMN1 with the unit assignments of its 1984 manual",
    "explain": "show how each card of a deck is read",
    "punch": "turn a column schedule (CSV or a workbook) into a deck",
    "scan": "read scanned pages into text",
    "diff": "compare a printout with an archived one",
    "recover": "rebuild a lost deck from its printout",
    "audit": "recheck COLUMN1's columns with exact mechanics",
    "verify": "hold another port of COLUMN1 against this one",
    "samples": "write out the sample decks, printouts and course files",
}


class _Formatter(argparse.RawDescriptionHelpFormatter):
    """argparse makes one for every argument, and would import shutil to size it to the terminal."""

    def __init__(self, prog: str) -> None:
        super().__init__(prog, width=78)


def parser_for(chosen: str) -> argparse.ArgumentParser:
    """Only the chosen command is imported and set up, so that `run` starts quickly."""
    parser = argparse.ArgumentParser(
        prog="column1",
        description="Run COLUMN1 (1984) and four other concrete-column programs as they ran.\n"
        "Their results are history: never use them for new design.",
        epilog="example:\n  column1 run cards/column1/example1.dat",
        formatter_class=_Formatter,
    )
    arithmetic = f"System/370 arithmetic: {'compiled' if COMPILED else 'pure Python'}"
    parser.add_argument(
        "--version", action="version", version=f"column1 {__version__} ({arithmetic})"
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        if chosen in COMMANDS and name != chosen:
            continue
        command = commands.add_parser(
            name, help=summary, formatter_class=parser.formatter_class, allow_abbrev=False
        )
        if name == chosen:
            module = import_module(f"column1.cli.{name}")
            command.description = module.__doc__
            examples = "".join(f"\n  {line}" for line in module.EXAMPLE.strip().splitlines())
            command.epilog = f"examples:{examples}"
            module.add_arguments(command)
            command.set_defaults(main=module.main)
    return parser
