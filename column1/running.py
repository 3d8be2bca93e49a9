"""`column1.run`, which stands above the audit, since it may call on it."""

from collections.abc import Callable, Iterator
from datetime import datetime

from column1.api import Result, collect, stream
from column1.arithmetic.machine import Arithmetic
from column1.devices.text import Readable, Source
from column1.errors import UsageError
from column1.job import Edition, Job, Options, Problem
from column1.notices import Level, Notice
from column1.options import check_options


def run(
    deck: Readable,
    *,
    program: str = "column1",
    arithmetic: str | Arithmetic | None = None,
    edition: str = Edition.AS_RUN,
    clock: datetime | str | None = None,
    asa: bool = False,
    strict: bool = False,
    trace: bool = False,
    audit: bool = False,
    iterations: int | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Result:
    """Run a deck or a schedule: a path, its bytes, or its text (any string with a line end in it).

    A deck that cannot be read to its end raises InputError, whose `result` has the problems that
    did finish. A problem that cannot finish gives a notice, and makes `Result.ok` false.
    `audit` rechecks each of COLUMN1's cases exactly, so that only a real failure is called unsafe.
    """
    options = check_options(
        program,
        arithmetic=arithmetic,
        edition=edition,
        clock=clock,
        asa=asa,
        strict=strict,
        iterations=iterations,
        encoding=encoding,
        sheet=sheet,
    )
    return collect(Source.of(deck), options, trace=trace, problems=runner(options, audit=audit))


def runner(options: Options, *, audit: bool) -> Callable[[Job], Iterator[Problem]]:
    """The function that takes a job through its problems."""
    if audit and options.program != "column1":
        raise UsageError(f"only COLUMN1's columns can be audited, not those of {options.program}")
    return _audited if audit else stream


def _audited(job: Job) -> Iterator[Problem]:
    """`stream`, with each unsafe notice held back until the audit has settled it."""
    from column1.audit.problems import Auditor

    def unless_unsafe(notice: Notice) -> None:
        if notice.level is not Level.UNSAFE:
            job.notify(notice)

    auditor = Auditor()
    for problem in stream(job._replace(notify=unless_unsafe, wants_results=True)):
        settled = auditor.settle(problem)
        for notice in settled.notices:
            if notice.level is Level.UNSAFE or notice not in problem.notices:
                job.notify(notice)
        yield settled
