"""Turn a column schedule into a COLUMN1 deck, so that nobody has to count columns.

The schedule is CSV, or an .xlsx, .xls or .ods workbook, with one row for each load case. A row with
the same column name as the one above, or with none, is a further load case of that column.
"""

import argparse

from column1.cli.arguments import protect_inputs, source
from column1.cli.console import output, report
from column1.errors import UsageError
from column1.schedule import punch
from column1.schedule.cases import REQUIRED
from column1.schedule.headers import HEADERS

EXAMPLE = """
column1 punch cards/column1/schedule.csv -o schedule.dat
column1 punch cards/column1/schedule.xlsx --sheet Columns
column1 punch --headers
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("schedule", nargs="?", metavar="SCHEDULE", help="- is standard input")
    add("-o", "--output", metavar="FILE", help="write here, not to standard output")
    add("--sheet", metavar="NAME", help="a workbook's sheet (default: the one with a schedule)")
    add("--encoding", metavar="NAME", help="a CSV file's encoding (default: detected)")
    add("--headers", action="store_true", help="list the headers that a schedule may have")


def main(args: argparse.Namespace) -> int:
    if args.headers:
        text = _headers()
    elif args.schedule is None:
        raise UsageError("name a schedule to punch; --headers says what it may hold")
    else:
        protect_inputs([args.output], [args.schedule])
        text = punch(source(args.schedule), sheet=args.sheet, encoding=args.encoding, notify=report)
    with output(args.output) as write:
        write(text)
    return 0


def _headers() -> str:
    lines = [f"{'header':22}{'field':10}meaning (* needed; units are CSA | ACI)"]
    for name, (title, _, field, _) in HEADERS.items():
        words = ", ".join(field.choices.values()) if field.choices else field.unit
        meaning = f"{field.meaning}: {words}" if words else field.meaning
        lines.append(f"{title + ' *' * (name in REQUIRED):22}{name:10}{meaning}")
    return "\n".join(lines) + "\n"
