"""Write out the sample decks, printouts, manual and course files.

Inside FOLDER, every path in these examples and in the manual works as it is written.
A file that you have edited is kept, and named on standard error.
"""

import argparse

from column1.cli.console import report
from column1.devices.text import printable
from column1.notices import Level, Notice
from column1.samples import samples

EXAMPLE = """
column1 samples column1-samples
column1 samples column1-samples --force
"""

_CONTENTS = """\
  cards/   decks; in that folder, try: column1 run cards/column1/example1.dat
  golden/  printouts and scans to compare with
  docs/    the manual; students start at docs/lesson.md
  course/  assignments; teachers start at course/README.md
  port/    a copy of each subroutine, to read, edit and try with column1 verify"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", metavar="FOLDER", help="where to put them; made if need be")
    parser.add_argument("--force", action="store_true", help="replace files that have been edited")


def main(args: argparse.Namespace) -> int:
    done = samples(args.folder, force=args.force)
    for name in done.kept:
        message = "differs from the sample, so it was kept; delete it, or --force replaces them all"
        report(Notice(Level.WARNING, "edited-sample", message, printable(str(done.folder / name))))
    counts = {"written": done.written, "already there": done.unchanged, "kept": done.kept}
    summary = ", ".join(f"{len(names)} {what}" for what, names in counts.items() if names)
    print(f"Files in {printable(str(done.folder))}: {summary}.\n{_CONTENTS}")
    return 0
