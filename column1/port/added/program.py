"""COLUMN1's entry in the table of programs."""

from collections.abc import Iterator

from column1.devices.cards import Card
from column1.devices.terminal import Terminal
from column1.job import Edition, Explained, Job, Problem, Program, as_read
from column1.notices import Level
from column1.port.added.session import Session
from column1.port.common import layouts
from column1.port.common.run import Run
from column1.port.main import is_interactive


def _run(job: Job, terminal: Terminal | None = None) -> Iterator[Problem]:
    if not job.wants_results:
        return Session(job, terminal).problems()
    from column1.port.added import summary  # Its dataclasses would take a fifth of a short run.

    return summary.problems(Session(job, terminal))


def _converse(job: Job, terminal: Terminal) -> Iterator[Problem]:
    if is_interactive(terminal):
        return _run(job, terminal)
    if terminal.live:
        raise job.reader.error(
            "no-deck", "batch mode needs a deck; use column1 run, or column1 mts"
        )
    message = "batch mode: the lines that follow are the deck, and its pages go to the hard copy"
    job.reader.warn("batch-mode", message, level=Level.NOTE)
    return _run(job)


def _explain(job: Job) -> Iterator[Explained]:
    cards: list[Card] = []
    job.reader.observe = cards.append
    session = Session(job, solve=False)
    return (_explained(session.run, card) for card in as_read(session.problems(), cards))


def _explained(run: Run, card: Card) -> Explained:
    """The card in its problem's units. Under option 2 a blank keeps the last problem's value."""
    code, fields = run.control.code, card.layout.fields
    if code is None:
        return Explained(card)
    units = {field.name: layouts.for_code(field.unit, code) for field in fields}
    defaults = {field.name: layouts.for_code(field.default, code) for field in fields}
    if card.layout is layouts.CONCRETE:
        concrete = run.concrete
        in_use = {"DC": concrete.cover, "CXINCR": concrete.x_step, "CYINCR": concrete.y_step}
        for name, value in in_use.items():
            if float(value) != float(defaults[name]):
                defaults[name] = f"{value:g}, kept from the last problem"
    return Explained(card, units, defaults)


COLUMN1 = Program(
    run=_run,
    explain=_explain,
    converse=_converse,
    arithmetics=("ibm370", "float32", "float64"),
    editions=tuple(Edition),
)
