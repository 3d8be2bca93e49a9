"""From a file of any kind that the audit takes to its audited problems, one at a time."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from column1 import api
from column1.audit.codes import Basis
from column1.audit.problems import Auditor
from column1.audit.results import ProblemAudit
from column1.devices.printer import FORM_FEED
from column1.devices.text import Source
from column1.errors import InputError, UsageError
from column1.facts import NO_FACTS, Facts
from column1.identify import Kind, identify
from column1.job import Options
from column1.notices import Level, Notice, Notify

PageRead = Callable[[int, int], None]  # how many pages of a scan are done, and how many it has


class Request(NamedTuple):
    """How every input is to be audited."""

    basis: Basis
    options: Options
    facts: Facts = NO_FACTS
    working: bool = False


def stream(
    source: Source, request: Request, notify: Notify, page_read: PageRead | None = None
) -> Iterator[ProblemAudit]:
    """Audit a deck, a schedule, a printout or a scan. Bad input raises InputError."""
    if identify(source, request.options.encoding).kind in (Kind.PRINTOUT, Kind.PDF, Kind.IMAGE):
        return _of_printout(source, request, notify, page_read)
    return _of_deck(source, request, notify)


def _of_deck(source: Source, request: Request, notify: Notify) -> Iterator[ProblemAudit]:
    pages: list[str] = []
    auditor = Auditor(request.basis)
    job = api.make_job(source, request.options, pages.append, notify)
    if given := request.facts.given:
        message = f"this is not a printout, so its own figures are used, and not {' '.join(given)}"
        notify(Notice(Level.WARNING, "facts-unused", message, source.name))
    for problem in api.stream(job):
        printout = "".join(pages).removeprefix(FORM_FEED)
        yield auditor.problem(problem, printout, working=request.working)
        pages.clear()


def _of_printout(
    source: Source, request: Request, notify: Notify, page_read: PageRead | None
) -> Iterator[ProblemAudit]:
    from column1.audit.printouts import audit_printout  # A deck need not wait for this.

    basis, options, facts, working = request
    try:
        for problem in audit_printout(
            source, basis, options, facts, notify, working=working, progress=page_read
        ):
            yield replace(problem, recovered=True)
    except UsageError as error:  # The scan extra is missing, which need not stop other inputs.
        raise InputError(str(error), name="unreadable-file", source=source.name) from None
