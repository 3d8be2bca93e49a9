"""The arguments that several commands share."""

import argparse
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from column1.devices.files import check_outputs
from column1.devices.text import Pipe, Source
from column1.errors import UsageError
from column1.job import Edition, Options
from column1.options import ARITHMETICS, check_options
from column1.programs import PROGRAMS

_OPTIONS = Options._fields


def add_run_options(parser: argparse.ArgumentParser, *, without: Iterable[str] = ()) -> None:
    """The options that decide what a deck prints, less those named in `without`."""
    group = parser.add_argument_group("how the deck is run")
    wanted = set(_OPTIONS) - set(without)
    if "program" in wanted:
        text = f"{', '.join(PROGRAMS)} (default: column1)"
        group.add_argument("--program", choices=PROGRAMS, metavar="NAME", help=text)
    if "arithmetic" in wanted:
        text = "default: the program's own machine"
        group.add_argument("--arithmetic", choices=ARITHMETICS, help=text)
    if "edition" in wanted:
        text = "where a listing disagrees with its own results (default: as-run)"
        group.add_argument("--edition", choices=[edition.value for edition in Edition], help=text)
    if "clock" in wanted:
        text = "the time to print, as 1984-01-27T00:52:23 (default: SOURCE_DATE_EPOCH, else now)"
        group.add_argument("--clock", metavar="TIME", help=text)
    if "asa" in wanted:
        group.add_argument("--asa", action="store_true", help="keep the carriage-control column")
    if "strict" in wanted:
        text = "repair nothing: read the cards only as the original machine could"
        group.add_argument("--strict", action="store_true", help=text)
    if "iterations" in wanted:
        text = "ibm1620: how many times START is pressed (default: until the axis settles)"
        group.add_argument("--iterations", type=int, metavar="N", help=text)
    if "encoding" in wanted:
        text = "the input's encoding, such as cp850 or cp1047 (default: detected)"
        group.add_argument("--encoding", metavar="NAME", help=text)
    if "sheet" in wanted:
        text = "the sheet of a workbook (default: the one that holds a schedule)"
        group.add_argument("--sheet", metavar="NAME", help=text)


def add_jobs(parser: argparse.ArgumentParser) -> None:
    text = "work on N files at a time"
    parser.add_argument("--jobs", type=_count, default=1, metavar="N", help=text)


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("must be 1 or more")
    return int(text)


def run_options(args: argparse.Namespace) -> Options:
    given = {name: getattr(args, name, None) for name in _OPTIONS}
    return check_options(**{name: value for name, value in given.items() if value is not None})


def source(argument: str) -> Source:
    """A file named on the command line, where - is standard input."""
    if argument == "-":
        return Source("<stdin>", Pipe(sys.stdin.buffer) if sys.stdin else b"")
    return Source.at(argument)


def sources(arguments: Sequence[str]) -> list[Source]:
    if arguments.count("-") > 1:
        raise UsageError("standard input (-) can be read only once")
    return [source(argument) for argument in arguments]


def protect_inputs(outputs: Iterable[str | None], inputs: Iterable[str | None]) -> None:
    """Refuse to write over a file that the command reads, even through standard input."""
    check_outputs(
        [Path(name) for name in outputs if name not in (None, "-") and name],
        [Path("/dev/stdin" if name == "-" else name) for name in inputs if name],
    )
