"""From a file of any kind that the audit takes to its audited problems, one at a time."""

from collections.abc import Iterator
from typing import NamedTuple

from column1 import api
from column1.audit.codes import Basis
from column1.audit.problems import Auditor
from column1.audit.results import ProblemAudit
from column1.devices.printer import FORM_FEED
from column1.devices.text import Source
from column1.job import Options
from column1.notices import Notify


class Request(NamedTuple):
    """How every input is to be audited."""

    basis: Basis
    options: Options
    working: bool = False


def stream(source: Source, request: Request, notify: Notify) -> Iterator[ProblemAudit]:
    """Audit a deck or a schedule, keeping nothing."""
    pages: list[str] = []
    auditor = Auditor(request.basis)
    for problem in api.stream(api.make_job(source, request.options, pages.append, notify)):
        printout = "".join(pages).removeprefix(FORM_FEED)
        yield auditor.problem(problem, printout, working=request.working)
        pages.clear()
