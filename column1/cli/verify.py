"""Hold another port of COLUMN1 against this one.

The candidate is a command, given after --; or our port with a subroutine of yours; or our port in
another arithmetic. In a command, {} stands for the deck's path; without it, the deck is standard
input. The decks are the report's examples, the defect decks and varied ones, unless you name yours.
Exit status: 0 same; 1 different; 2 trouble, such as a file that cannot be loaded.
"""

import argparse
import sys
from collections.abc import Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from column1.cli.arguments import protect_inputs, sources
from column1.cli.console import report
from column1.cli.progress import Progress
from column1.colour import wants_colour
from column1.devices.files import replacing
from column1.devices.text import printable
from column1.documents import dumps
from column1.errors import Column1Error, UsageError
from column1.notices import Level, Notice
from column1.options import ARITHMETICS
from column1.verify.api import COUNT, SEED, verify
from column1.verify.results import Smallest

EXAMPLE = """
column1 verify --count 20 -- column1 run {}
column1 verify --replace ties1=course/assignments/ties1.py
column1 verify cards/column1/arithmetic-matters.dat --arithmetic float64
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "column1 verify [DECK...] [options] [-- COMMAND ARG...]"
    add = parser.add_argument
    add("decks", nargs="*", metavar="DECK", help="try these decks instead; - is standard input")
    text = "swap a subroutine for the function of that name in FILE; may be repeated"
    add("--replace", action="append", default=[], metavar="NAME=FILE", help=text)
    add("--arithmetic", choices=ARITHMETICS, help="run our port in this arithmetic")
    text = f"how many varied decks to try (default: {COUNT}, or none if you name decks)"
    add("--count", type=int, metavar="N", help=text)
    add("--seed", type=int, default=SEED, metavar="N", help=f"which varied decks (default: {SEED})")
    text = "how long the candidate may take over a deck (default: about 10)"
    add("--timeout", type=float, metavar="SECONDS", help=text)
    add("--exact", action="store_true", help="compare a command's spacing and clock line too")
    text = "where to save the smallest failing deck (default: failure-1.dat, or the next free name)"
    add("--save", metavar="FILE", help=text)
    add("--json", action="store_true", help="print the result as JSON")
    _take_command(parser)


def _take_command(parser: argparse.ArgumentParser) -> None:
    """argparse drops the --, and would mix the command's words with the decks."""
    parse = parser.parse_known_args

    def split(words: Sequence[str], namespace: None = None) -> Any:
        end = words.index("--") if "--" in words else len(words)
        return parse(words[:end], argparse.Namespace(command=list(words[end + 1 :])))

    parser.parse_known_args = split  # type: ignore[assignment,method-assign]


def main(args: argparse.Namespace) -> int:
    files = _files(args.replace)
    protect_inputs([args.save], [*args.decks, *files.values()])
    with Progress(1, shown=sys.stderr.isatty(), nouns=("runs", "decks")) as progress:
        found = verify(
            sources(args.decks),
            command=args.command,
            replace=files,
            arithmetic=args.arithmetic,
            count=args.count,
            seed=args.seed,
            timeout=args.timeout,
            exact=args.exact,
            progress=progress.step,
        )
    for notice in found.notices:
        report(notice)
    if found.smallest:
        found = replace(found, smallest=_saved(found.smallest, args.save))
    text = dumps(found.to_dict()) if args.json else found.to_text(colour=wants_colour(sys.stdout))
    sys.stdout.write(text)
    return found.status


def _files(pairs: Sequence[str]) -> dict[str, str]:
    files: dict[str, str] = {}
    for pair in pairs:
        name, _, file = pair.partition("=")
        if not (name and file):
            raise UsageError(f"--replace takes NAME=FILE, as in ties1=ties1.py, not {pair!r}")
        if name.lower() in files:
            raise UsageError(f"{printable(name)} is replaced twice")
        files[name.lower()] = file
    return files


def _saved(smallest: Smallest, name: str | None) -> Smallest:
    """A deck that cannot be saved is still in the report, which must not be lost with it."""
    try:
        path = Path(name) if name else _free_name(smallest.cards)
        with replacing(path) as draft:
            draft.write(smallest.cards)
    except (Column1Error, OSError) as error:
        report(Notice(Level.WARNING, "not-saved", str(error)))
        return smallest
    return smallest._replace(path=str(path))


def _free_name(cards: str) -> Path:
    """No file is overwritten, and a deck that has been saved already is not saved again."""
    paths = (Path(f"failure-{number}.dat") for number in count(1))
    return next(
        path
        for path in paths
        if not path.exists() or (path.is_file() and path.read_bytes() == cards.encode())
    )
