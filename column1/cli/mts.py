"""Run COLUMN1 with the unit assignments of the manual's $RUN command.

  4  the keyboard (default *SOURCE*), which gives the mode first: 0 batch, 1 interactive
  5  the deck, for batch mode
  6  the last problem's printout before it is cut into pages
  7  the screen (default *SINK*)
  8  the last load case's comments
  9  the sorted printout (default: standard output, in batch mode)

*SOURCE* is standard input, *SINK* standard output and *DUMMY* nothing. If 5 is given and the
keyboard has nothing to say, batch mode is assumed.
"""

import argparse
import re
from contextlib import ExitStack

from column1.api import Write, make_job
from column1.cli.arguments import add_run_options, protect_inputs, run_options, source
from column1.cli.console import Reporter, output
from column1.cli.interactive import attend
from column1.cli.keyboard import keyboard_for, keys_source, open_terminal
from column1.devices.printer import Printer
from column1.devices.terminal import Terminal
from column1.devices.text import printable
from column1.errors import UsageError
from column1.port.added.session import Session
from column1.port.main import is_interactive

EXAMPLE = """
echo 0 | column1 mts 5=cards/column1/example1.dat 6=UNSORT 8=MESS 9=SORT
column1 mts '4=*SOURCE*' '7=*SINK*' 6=UNSORT 8=MESS 9=SORT
"""
_DUMMY = "*DUMMY*"
_INPUTS, _OUTPUTS = "45", "6789"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("units", nargs="*", metavar="UNIT=FILE", help="for units 4 to 9")
    parser.add_argument("--quiet", action="store_true", help="show only errors and unsafe results")
    add_run_options(parser, without=["program", "iterations", "sheet"])


def main(args: argparse.Namespace) -> int:
    options, units = run_options(args), _assignments(args.units)
    keys = None if units.get("4", "-") == "-" else units["4"]
    reporter = Reporter(quiet=args.quiet)
    with ExitStack() as typing, ExitStack() as files:

        def connect(unit: str, default: str = _DUMMY) -> Write:
            name = units.get(unit, default)
            return (lambda text: None) if name == _DUMMY else files.enter_context(output(name))

        job = make_job(keys_source(keys), options, lambda pages: None, reporter, typed=True)
        keyboard = typing.enter_context(keyboard_for(keys))
        terminal = open_terminal(job, keyboard, connect("7", "-"))
        if _asks_for_interactive(terminal, has_deck="5" in units):
            printer = Printer(connect("9"), asa=options.asa)
            program = Session(job._replace(printer=printer), terminal)
        elif "5" not in units:
            raise UsageError("batch mode reads its deck from unit 5; add 5=DATAFILE")
        elif units["5"] == "-" and keys is None and not terminal.live:  # It follows the mode.
            program = Session(job._replace(printer=Printer(connect("9", "-"), asa=options.asa)))
        else:
            typing.close()  # No prompt is to come, so Ctrl-C must not wait for one.
            program = Session(make_job(source(units["5"]), options, connect("9", "-"), reporter))
        status = attend(program.problems(), reporter)
        Printer(connect("6"), asa=options.asa).records(program.run.unsorted)
        Printer(connect("8"), asa=options.asa).records(program.run.last_comments)
        return status


def _asks_for_interactive(terminal: Terminal, *, has_deck: bool) -> bool:
    if has_deck and not terminal.live and terminal.reader.at_end():
        return False
    return is_interactive(terminal)


def _assignments(arguments: list[str]) -> dict[str, str]:
    """Each unit's file, with - for the standard streams."""
    units: dict[str, str] = {}
    for argument in arguments:
        if argument.upper() in ("$RUN", "COLUMN1"):
            continue
        match = re.fullmatch(r"([4-9])==?(.+)", argument)
        if not match:
            raise UsageError(f"'{printable(argument)}' is not UNIT=FILE, with a unit from 4 to 9")
        unit, name = match.groups()
        if unit in units:
            raise UsageError(f"unit {unit} is assigned twice")
        allowed = {"*SOURCE*": "-"} if unit in _INPUTS else {"*SINK*": "-", _DUMMY: _DUMMY}
        if re.fullmatch(r"\*\w+\*", name) and name.upper() not in allowed:
            raise UsageError(f"unit {unit} takes a file, or {' or '.join(allowed)}")
        units[unit] = allowed.get(name.upper(), name)
    outputs = [units[unit] for unit in _OUTPUTS if units.get(unit, _DUMMY) != _DUMMY]
    protect_inputs(outputs, [units.get("4", "-"), units.get("5")])
    return units
