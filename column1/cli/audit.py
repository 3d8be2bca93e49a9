"""Recheck COLUMN1's columns by exact mechanics, from decks, schedules, printouts or scans.

A ratio is design capacity over design load. A broken detailing rule is reported, and leaves the
verdict as it is. Exit status: 0 no case is inadequate, though some may be not checked;
1 a case is inadequate (see --fail-on); 2 bad input, or a problem that could not finish.
"""

import argparse
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from typing import TYPE_CHECKING

from column1.audit.api import Audit
from column1.audit.codes import basis_for
from column1.audit.inputs import Request, stream
from column1.audit.notices import is_rechecked
from column1.audit.report.table import Table
from column1.audit.report.wording import Title
from column1.audit.results import ProblemAudit, Scope, Standard, Verdict
from column1.audit.summary import Summary, is_omission
from column1.cli.arguments import add_jobs, add_run_options, protect_inputs, run_options, sources
from column1.cli.batch import Emit, each_input
from column1.cli.console import Reporter, binary_output, is_stdout, output, report
from column1.cli.facts import add_fact_options, facts_of
from column1.cli.progress import Progress
from column1.colour import wants_colour
from column1.devices.text import Source
from column1.errors import UsageError
from column1.notices import Notice

if TYPE_CHECKING:  # Each output is imported when it is asked for, so that the table comes sooner.
    from column1.audit.report.page import Report
    from column1.audit.report.spreadsheet import Spreadsheet
    from column1.documents import Streamed

EXAMPLE = """
column1 audit cards/column1/example1.dat
column1 audit cards/column1/defects/below-balance-design.dat --html audit.html
column1 audit cards/column1/example3.dat cards/column1/schedule.csv --csv audit.csv
column1 audit cards/column1/example3.dat --code aci318-19 --scope member --json
column1 audit golden/archive/column1/example3.txt --dead-share 0.4
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    text = "a deck, a schedule, a printout or a scan; - is standard input"
    add("inputs", nargs="+", metavar="INPUT", help=text)
    text = "the code to judge by (default: as-designed)"
    add("--code", choices=list(map(str, Standard)), default=Standard.AS_DESIGNED, help=text)
    text = "member adds the code's loads, slenderness and detailing (default for as-designed)"
    add("--scope", choices=list(map(str, Scope)), help=text)
    text = "the mildest verdict that gives exit status 1 (default: inadequate)"
    add("--fail-on", choices=[str(Verdict.INADEQUATE), str(Verdict.NOT_CHECKED)], help=text)
    add("--json", action="store_true", help="print typed results in place of the table")
    add("--working", action="store_true", help="add each calculation to the table or the JSON")
    add("--html", metavar="FILE", help="also write a printable report, with drawings and working")
    add("--csv", metavar="FILE", help="also write a row for each load case, for a spreadsheet")
    add("-o", "--output", metavar="FILE", help="write here, not to standard output")
    add("--quiet", action="store_true", help="show only the rows, errors and unread cards")
    add_jobs(parser)
    block = parser.add_argument_group("the report's title block (blank unless given)")
    for field in ("project", "engineer", "checker"):
        block.add_argument(f"--{field}", default="", metavar="NAME")
    add_fact_options(parser)
    add_run_options(parser, without=("program", "asa", "iterations"))


def main(args: argparse.Namespace) -> int:
    basis = basis_for(args.code, args.scope)
    request = Request(basis, run_options(args), facts_of(args), args.working)
    inputs = sources(args.inputs)
    _check(args)
    empty = Audit.begin(inputs, request)
    names = args.project, args.engineer, args.checker
    title = Title(empty.source, basis, request.options, *names)
    bar = sys.stderr.isatty() and not args.quiet
    progress = Progress(len(inputs), shown=bar, nouns=("inputs", "problems"))
    with ExitStack() as files:
        outputs = _Outputs(Reporter(quiet=args.quiet), progress)
        outputs.open(args, empty, title, files, bar=bar)
        work = partial(_audit_input, request, title if args.html else None)
        each_input(inputs, work, outputs.receive, jobs=args.jobs, progress=progress)
        outputs.finish(always_json=is_stdout(args.output))
    failing = Verdict.INADEQUATE, args.fail_on
    return outputs.reporter.status or int(outputs.summary.verdict in failing)


def _check(args: argparse.Namespace) -> None:
    if args.html in ("", "-"):
        raise UsageError("--html needs the name of a file")
    if args.csv == "":
        raise UsageError("--csv needs the name of a file")
    if args.csv and args.json and is_stdout(args.csv) and is_stdout(args.output):
        raise UsageError("--csv and --json cannot both go to standard output")
    if (args.project or args.engineer or args.checker) and not args.html:
        raise UsageError("the title block belongs to the report; add --html FILE")
    protect_inputs([args.output, args.html, args.csv], args.inputs)


def _audit_input(request: Request, title: Title | None, source: Source, emit: Emit) -> None:
    """Emits notices, each problem with its pages of the report, and None for a page of a scan."""
    if title:
        from column1.audit.report.page import column_pages
    for problem in stream(source, request, emit, lambda done, total: emit(None)):
        emit((problem, title and column_pages(problem, title)))


class _Outputs:
    """Hands each problem, as it comes, to every output that was asked for."""

    def __init__(self, reporter: Reporter, progress: Progress) -> None:
        self.reporter, self.summary = reporter, Summary()
        self._progress = progress
        self._omissions: list[Notice] = []
        self._tables: list[Table | Spreadsheet] = []
        self._json: Streamed | None = None
        self._report: Report | None = None

    def open(
        self, args: argparse.Namespace, empty: Audit, title: Title, files: ExitStack, *, bar: bool
    ) -> None:
        write = files.enter_context(output(args.output))
        if bar and is_stdout(args.output) and sys.stdout.isatty():
            write = files.enter_context(_held_back())
        if args.json:
            from column1.documents import Streamed

            head = {key: value for key, value in empty.to_dict().items() if key != "summary"}
            self._json = files.enter_context(closing(Streamed(write, head, "problems", "notices")))
        elif not (args.csv and is_stdout(args.csv) and is_stdout(args.output)):
            colour = is_stdout(args.output) and wants_colour(sys.stdout)
            several = len(empty.sources) > 1
            table = Table(write, title.basis, colour=colour, brief=args.quiet, named=several)
            self._tables.append(table)
        if args.csv:
            from column1.audit.report.spreadsheet import Spreadsheet

            put = files.enter_context(binary_output(args.csv))  # Its line ends are CR LF anywhere.
            self._tables.append(Spreadsheet(lambda text: put(text.encode()), title.basis))
        if args.html:
            from column1.audit.report.page import Report

            write_page = files.enter_context(output(args.html))
            self._report = files.enter_context(closing(Report(write_page, title)))

    def receive(self, event: Notice | tuple[ProblemAudit, str | None] | None) -> None:
        if event is None:
            self._progress.refresh()
        elif isinstance(event, Notice):
            self._notice(event)
        else:
            self._problem(*event)

    def _problem(self, problem: ProblemAudit, pages: str | None) -> None:
        self.summary.add(problem)
        for table in self._tables:
            table.add(problem)
        if self._json:
            self._json.add("problems", problem)
        if self._report:
            self._report.add(problem, pages)
        self._progress.step()

    def finish(self, *, always_json: bool) -> None:
        """If no problem was read, files stay as they were."""
        if self._json and (self.summary.problems or always_json):
            self._json.finish(summary=self.summary)
        if self.summary.problems:
            for each in filter(None, (*self._tables, self._report)):
                each.finish(self.summary, self._omissions)

    def _notice(self, notice: Notice) -> None:
        self.summary.note(notice)
        if self._json:
            self._json.add("notices", notice)
        if is_omission(notice):
            self._omissions.append(notice)
        if notice.name == "unread-cards":
            report(notice)
        elif not is_rechecked(notice):
            self.reporter(notice)


@contextmanager
def _held_back() -> Iterator[Callable[[str], object]]:
    """Text for a terminal waits until the progress bar has gone from it."""
    from tempfile import SpooledTemporaryFile

    with SpooledTemporaryFile(2**16, "w+", encoding="utf-8", errors="replace") as spool:
        try:
            yield spool.write
        finally:
            spool.seek(0)
            sys.stdout.writelines(spool)
