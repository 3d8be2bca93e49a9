"""Comparing a printout with another, or with the run of a deck, from Python."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import product
from typing import Any

from column1 import programs
from column1.api import make_job, stream
from column1.compare.comparer import Comparer
from column1.compare.comparison import Comparison
from column1.compare.differences import in_recognised_text
from column1.compare.printout import Printout, read_printout
from column1.compare.problems import divide
from column1.compare.results import Alternative, Damage, Ignored, Rules, Tally
from column1.devices.text import Pipe, Readable, Source, read_lines
from column1.errors import InputError, UsageError
from column1.identify import Kind, identify
from column1.job import Options
from column1.notices import Level, Notice, Notify
from column1.options import ARITHMETICS, arithmetic_name, check_options
from column1.scan.api import PageProgress

# The options that mean nothing unless a deck is run.
DECK_OPTIONS = ("arithmetic", "edition", "clock", "strict", "iterations")


def diff(
    archived: Readable,
    other: Readable | None = None,
    *,
    deck: Readable | None = None,
    ocr: bool = False,
    exact: bool = False,
    last_digit: int = 0,
    **run_options: Any,
) -> Comparison:
    """Compare an archived printout with `other`, or with what `deck` prints.

    Each is a path, bytes, or text (any string with a line end in it). A printout may be a scan,
    which implies `ocr`. `run_options` are those of `column1.run`. An empty or unreadable printout,
    or a deck that cannot be read to its end, raises InputError. A problem that cannot finish gives
    a notice, and makes `ok` and `same` false.
    """
    rules = Rules(ocr, exact, last_digit)
    check_request(other is not None, deck is not None, run_options)
    if deck is not None:
        return with_deck(Source.of(archived), Source.of(deck), rules, check_options(**run_options))
    assert other is not None
    return with_printout(Source.of(archived), Source.of(other), rules, check_options(**run_options))


def check_request(has_other: bool, has_deck: bool, run_options: dict[str, Any]) -> None:
    if has_other == has_deck:
        lost = "; if the deck is lost, column1 recover PRINTOUT rebuilds it from the page"
        advice = ", not both" if has_deck else lost
        raise UsageError(f"give another printout to compare with, or --deck DECK{advice}")
    for name in DECK_OPTIONS if has_other else ():
        if run_options.get(name) is not None and run_options[name] is not False:
            raise UsageError(f"--{name} says how a deck is run, so it needs --deck")


def with_printout(
    archived: Source,
    other: Source,
    rules: Rules,
    options: Options,
    notify: Notify | None = None,
    progress: PageProgress | None = None,
) -> Comparison:
    notices, note = _recorder(notify)
    left, right = (
        read_printout(source, options.encoding, note, progress, asa=options.asa)
        for source in (archived, other)
    )
    return replace(compare(left, right, rules), notices=notices)


def with_deck(
    archived: Source,
    deck: Source,
    rules: Rules,
    options: Options,
    notify: Notify | None = None,
    progress: PageProgress | None = None,
) -> Comparison:
    notices, note = _recorder(notify)
    archived.head()  # A missing file, or a bad deck, is found out before a scan is slowly read.
    deck = _kept(deck, options, note)
    run = _run(deck, options, note)
    if not any(run.paper.records):
        error = InputError("the deck printed nothing", name="empty-printout", source=deck.name)
        for notice in notices:
            error.add_note(str(notice))
        raise error
    paper = read_printout(archived, options.encoding, note, progress, asa=options.asa)
    found = replace(compare(paper, run, rules), notices=notices)
    if found.ok and _numbers_differ(found):
        return replace(found, alternatives=list(_alternatives(paper, deck, rules, options)))
    return found


def _recorder(notify: Notify | None) -> tuple[list[Notice], Notify]:
    notices: list[Notice] = []

    def note(notice: Notice) -> None:
        notices.append(notice)
        if notify:
            notify(notice)

    return notices, note


def _kept(deck: Source, options: Options, notify: Notify) -> Source:
    """A pipe can be read only once, and the deck may have to run again."""
    if not isinstance(deck.content, Pipe):
        return deck
    if identify(deck, options.encoding).kind is Kind.WORKBOOK:
        return Source(deck.name, deck.read_bytes())
    cards = read_lines(deck, options.encoding, notify)
    return Source(deck.name, "".join(f"{card}\n" for card in cards))


def _run(deck: Source, options: Options, notify: Notify) -> Printout:
    pages: list[str] = []
    for _ in stream(make_job(deck, options, pages.append, notify)):
        pass
    name = f"the run of {deck.name}"
    return Printout.of_text(name, "".join(pages), asa=options.asa, from_run=True)


def _numbers_differ(found: Comparison) -> bool:
    values = (f"{each.archived.value}{each.other.value}" for each in found.differences)
    return any(each.verdict for each in found.differences) or any(
        character.isdigit() for value in values for character in value
    )


def _alternatives(
    paper: Printout, deck: Source, rules: Rules, options: Options
) -> Iterator[Alternative]:
    program = programs.load(options.program)
    for arithmetic, edition in product(program.arithmetics, program.editions):
        # A program with one edition prints the same whichever was asked for.
        same_edition = edition == options.edition or len(program.editions) == 1
        if arithmetic == arithmetic_name(options) and same_edition:
            continue
        changed = options._replace(arithmetic=ARITHMETICS.get(arithmetic), edition=edition)
        notices: list[Notice] = []
        try:
            found = compare(paper, _run(deck, changed, notices.append), rules)
        except InputError as error:
            notices.append(error.notice)
        if any(notice.level is Level.ERROR for notice in notices):
            yield Alternative(arithmetic, edition.value, False, None)
        else:
            yield Alternative(arithmetic, edition.value, found.same, len(found.differences))


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A long printout is a million live objects, which Python would search again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_collector_paused()
def compare(archived: Printout, other: Printout, rules: Rules) -> Comparison:
    """Compare two printouts that have been read already."""
    if archived.scanned or other.scanned:
        if rules.exact:
            raise UsageError("--exact ignores nothing, so it cannot be used on a scan")
        rules = replace(rules, ocr=True)
    _check_programs(archived, other)
    tally = Tally()
    places = Comparer(rules, tally).differences(*divide((archived, other), rules, tally))
    if rules.ocr and not (archived.pages or other.pages):
        places = in_recognised_text(places, tally)
    # With no number in common, pages unread or the wrong file, a verdict only seems to change.
    if not tally.numbers or any(
        each.cut_short or each.is_no_printout for each in (archived, other)
    ):
        places = [each._replace(verdict=False) for each in places]
    return Comparison(
        archived.name,
        other.name,
        rules,
        [each for each in places if not each.doubt],
        tally.numbers,
        tally.tolerated,
        tally.overflows,
        {} if rules.exact else {kind: tally.ignored[kind] for kind in Ignored},
        {kind: tally.damage[kind] for kind in Damage if tally.damage[kind]},
        doubts=[each for each in places if each.doubt],
        printouts=(archived, other),
    )


def _check_programs(archived: Printout, other: Printout) -> None:
    if archived.program and other.program and archived.program != other.program:
        ours, theirs = (
            "an L-section program" if each.program == "uniax1" else each.program
            for each in (archived, other)
        )
        raise InputError(
            f"this was printed by {ours}, but {other.name} by {theirs}",
            name="wrong-program",
            source=archived.name,
            detail="fix: check the two files; with --deck, --program says whose deck it is",
        )
