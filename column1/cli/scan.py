"""Read scanned printouts into text that keeps their lines and columns, for you to proofread.

Each doubtful word is named on standard error. A PDF that was made from text gives that text.
Exit status: 0 done, even with doubtful words; 2 a file could not be read to its end.
"""

import argparse
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager

from column1.cli.arguments import protect_inputs, sources
from column1.cli.console import Reporter, is_stdout, output
from column1.cli.progress import Progress
from column1.devices.text import Source
from column1.documents import Streamed, document
from column1.errors import InputError
from column1.notices import Notice, Notify
from column1.scan.api import PageProgress, doubts, read_pages
from column1.scan.results import PAGE_BREAK, Page

EXAMPLE = """
column1 scan golden/scans/synthetic/example1.pdf
column1 scan page1.tif page2.tif -o printout.txt
column1 scan golden/scans/synthetic/example1.pdf --json
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", metavar="FILE", help="PDF, TIFF, PNG or JPEG; - is standard input")
    add("-o", "--output", metavar="FILE", help="write here, not to standard output")
    add("--json", action="store_true", help="give each word with its place and confidence")
    add("--quiet", action="store_true", help="show only errors")


def main(args: argparse.Namespace) -> int:
    files = sources(args.files)
    protect_inputs([args.output], args.files)
    reporter = Reporter(quiet=args.quiet)
    # A bar would break up what is going to the same terminal.
    busy = sys.stdout.isatty() and is_stdout(args.output)
    with output(args.output) as write, page_progress(shown=not (args.quiet or busy)) as progress:
        if not args.json:
            for index, page in enumerate(_pages(files, reporter, progress)):
                write(PAGE_BREAK * (index > 0) + page.text)
            return reporter.status
        with closing(Streamed(write, document("scan"), "pages", "notices")) as json:

            def notify(notice: Notice) -> None:
                reporter(notice)
                json.add("notices", notice)

            for page in _pages(files, notify, progress):
                json.add("pages", page)
            if json.counts["pages"] or is_stdout(args.output):
                json.finish(ok=not reporter.failed)
    return reporter.status


def _pages(files: Sequence[Source], notify: Notify, progress: PageProgress) -> Iterator[Page]:
    """Trouble ends one file and no other."""
    for file in files:
        try:
            for page in read_pages(file, notify, progress):
                yield page
                for notice in doubts(page):
                    notify(notice)
        except InputError as error:
            notify(error.notice)


@contextmanager
def page_progress(*, shown: bool = True) -> Iterator[PageProgress]:
    """What `read_pages` takes to draw a bar for each file, if standard error is a terminal."""
    shown = shown and sys.stderr.isatty()
    bar = Progress(0, shown=False)
    with ExitStack() as stack:

        def advance(done: int, count: int) -> None:
            nonlocal bar
            if done == 0:
                stack.close()
                bar = stack.enter_context(Progress(count, shown=shown, nouns=("pages", "")))
            else:
                bar.input_done()
            if done == count:
                stack.close()

        yield advance
