"""Recovering a deck from Python."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from column1.compare.printout import read_printout
from column1.devices.text import Readable, Source
from column1.documents import document
from column1.errors import InputError
from column1.facts import NO_FACTS, Facts
from column1.identify import identify
from column1.job import Options
from column1.notices import Level, Notice, Notify
from column1.options import check_options
from column1.recover.rebuild import Rebuilder, Rebuilt
from column1.recover.report import render, suspicion
from column1.recover.results import RecoveredProblem
from column1.scan.api import PageProgress


class Recovery(NamedTuple):
    """A deck, and how far each problem of the printout bears it out."""

    source: str
    deck: str
    problems: list[RecoveredProblem]
    notices: list[Notice]

    @property
    def ok(self) -> bool:
        """Whether the whole printout was made into cards."""
        return all(notice.level is not Level.ERROR for notice in self.notices)

    @property
    def reprinted(self) -> bool:
        return self.ok and all(problem.reprinted for problem in self.problems)

    @property
    def status(self) -> int:
        """The command's exit status: 0 reprinted, 1 not, 2 part of the file was of no use."""
        return int(not self.reprinted) if self.ok else 2

    def to_dict(self) -> dict[str, Any]:
        """What `column1 recover --json` prints."""
        return document("recover", reprinted=self.reprinted, ok=self.ok, **self._asdict())

    def __str__(self) -> str:
        return "".join(render(self.problems))


def recover(
    printout: Readable,
    *,
    facts: Facts = NO_FACTS,
    arithmetic: str | None = None,
    encoding: str | None = None,
    asa: bool = False,
) -> Recovery:
    """Rebuild the deck of a COLUMN1 printout: a path, bytes or text, which may be a scan.

    A file with no whole problem in it raises InputError. A fragment among whole problems gives a
    notice, and makes `ok` false.
    """
    options = check_options(arithmetic=arithmetic, encoding=encoding, asa=asa)
    return recovery(Source.of(printout), options, facts)[0]


def recovery(
    source: Source,
    options: Options,
    facts: Facts,
    notify: Notify | None = None,
    progress: PageProgress | None = None,
    step: Callable[[], object] | None = None,
) -> tuple[Recovery, list[Rebuilt]]:
    """`recover`, with the search's own record of each problem.

    `progress` follows the pages of a scan, and `step` is called after each problem.
    """
    notices: list[Notice] = []

    def note(notice: Notice) -> None:
        notices.append(notice)
        if notify:
            notify(notice)

    rebuilder = Rebuilder(options._replace(asa=False), facts.checked())
    printout = read_printout(source, options.encoding, note, progress, asa=options.asa)
    deck = rebuilder.rebuild(printout, step)
    problems = rebuilder.problems
    if not deck:
        raise _nothing_to_recover(source, options, problems)
    for problem in problems:
        for level, name, message in _warnings(problem, facts):
            note(Notice(level, name, message, source.name, problem.number))
    return Recovery(source.name, deck, [each.result for each in problems], notices), problems


def _nothing_to_recover(source: Source, options: Options, problems: list[Rebuilt]) -> InputError:
    program = identify(source, options.encoding).program
    if program not in (None, "column1"):
        message = f"this was printed by {program}, and only COLUMN1's decks can be recovered"
        return InputError(message, name="other-program", source=source.name)
    reason = f": {problems[0].flaw}" if problems else ""
    return InputError(
        f"no whole COLUMN1 problem can be read here{reason}", name="fragment", source=source.name
    )


def _warnings(problem: Rebuilt, facts: Facts) -> Iterator[tuple[Level, str, str]]:
    piece, result = problem.piece, problem.result
    if problem.flaw:
        lines = f"lines {piece.line} to {piece.stop}"
        yield Level.ERROR, "fragment", f"{lines} are left out of the deck: {problem.flaw}"
    if problem.foreign:
        message = f"lines {problem.foreign} to {piece.stop} are left out of the deck"
        yield Level.ERROR, "fragment", f"{message}: no COLUMN1 deck prints them"
    for figure in piece.unsure:
        message = f"the reading of {figure.text} on line {figure.line} is unsure"
        yield Level.WARNING, "unsure-reading", f"{message}, so look at the paper"
    if result.reprinted and problem.odd_cover and not facts.cover:
        message = f"no round cover reprints the page, but {problem.odd_cover:g} does"
        if result.suspects:
            message += f". So would a round one if {suspicion(result.suspects[0])}"
        yield Level.WARNING, "odd-cover", message
    if problem.lacks_history:
        message = "the page and its deck differ only in the announcement of a new trial"
        yield Level.NOTE, "earlier-problem", f"{message}, which an earlier problem decides"
    if facts.given and problem.page.long:
        message = f"a long printout shows its own cards, so {' '.join(facts.given)} is not used"
        yield Level.NOTE, "facts-unused", message
    elif facts.given and result.differences:
        message = f"the page was not reprinted; it may contradict {' '.join(facts.given)}"
        yield Level.WARNING, "facts-contradicted", message
