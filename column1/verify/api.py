"""Holding a candidate against our port, from Python."""

import os
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import closing
from itertools import chain
from pathlib import Path

from column1.devices.files import replacing
from column1.devices.text import Readable, Source, read_lines
from column1.errors import Column1Error, UsageError
from column1.notices import Level, Notice
from column1.verify import suite
from column1.verify.candidate import Candidate, OtherArithmetic
from column1.verify.command import Command
from column1.verify.editing import take_apart
from column1.verify.features import FEATURES, GIVEN, features
from column1.verify.results import Failure, Fault, LeftOut, Score, Smallest
from column1.verify.shrink import shrink
from column1.verify.suite import Deck, Reference
from column1.verify.swap import Swap
from column1.verify.verification import Verification

COUNT, SEED = 200, 1984
_SECONDS_TO_SHRINK = 20
Name = str | os.PathLike[str]


def verify(
    decks: Readable | Iterable[Readable] = (),
    *,
    command: Sequence[Name] | None = None,
    replace: Mapping[str, Name] | None = None,
    arithmetic: str | None = None,
    count: int | None = None,
    seed: int = SEED,
    timeout: float | None = None,
    exact: bool = False,
    save: Name | None = None,
    progress: Callable[[], object] = lambda: None,
) -> Verification:
    """Hold one candidate against our port: a `command`, files to `replace` subroutines, or another
    `arithmetic`.

    With no `decks`, it is tried on the sample decks and `count` varied ones (200).
    With `decks`, it is tried on those, and on varied ones only if `count` asks for them. `timeout`
    is in seconds for each deck, and `exact` compares a command's spacing too. The smallest failing
    deck is in the result, and is written to `save`. `progress` is called after each deck.
    """
    _check_numbers(count, seed, timeout)
    single = isinstance(decks, str | bytes | os.PathLike | Source)
    given = suite.given_decks(map(Source.of, [decks] if single else decks))  # type: ignore[arg-type]
    varied = suite.varied_decks((0 if given else COUNT) if count is None else count, seed)
    with closing(_candidate(command, replace, arithmetic, timeout, exact)) as candidate:
        candidate.check()
        tally = _Tally(candidate)
        for deck in chain(given or suite.sample_decks(), varied):
            tally.add(deck)
            progress()
        smallest = tally.gravest and _smallest(candidate, *tally.gravest, save)
    return tally.result(seed, smallest)


def _check_numbers(count: int | None, seed: int, timeout: float | None) -> None:
    if count is not None and (type(count) is not int or count < 0):
        raise UsageError(f"--count must be a whole number from 0, not {count!r}")
    if type(seed) is not int:
        raise UsageError(f"--seed must be a whole number, not {seed!r}")
    if timeout is not None and not (isinstance(timeout, int | float) and 0 < timeout <= 86400):
        raise UsageError(f"--timeout must be seconds, above 0 and at most 86400, not {timeout!r}")


def _candidate(
    command: Sequence[Name] | None,
    replace: Mapping[str, Name] | None,
    arithmetic: str | None,
    timeout: float | None,
    exact: bool,
) -> Candidate:
    if sum(map(bool, (command, replace, arithmetic))) != 1:
        raise UsageError(
            "give one candidate: -- COMMAND ARG..., --replace NAME=FILE, or --arithmetic NAME"
        )
    if isinstance(command, str):
        raise UsageError("the command must be a list of its words, such as ['./port', '{}']")
    if command:
        return Command([os.fspath(word) for word in command], timeout, exact=exact)
    return Swap(replace, timeout) if replace else OtherArithmetic(str(arithmetic))


class _Tally:
    """It keeps no printouts but one, so that any number of decks can be tried."""

    def __init__(self, candidate: Candidate) -> None:
        self._candidate = candidate
        self._tried, self._passed = Counter[str](), Counter[str]()
        self._decks = 0
        self._failures: list[Failure] = []
        self._left_out: list[LeftOut] = []
        self._notices: list[Notice] = []
        self._called: set[str] = set()
        self.gravest: tuple[Reference, Failure] | None = None

    def add(self, deck: Deck) -> None:
        swapped = self._candidate.swapped
        reference, errors = suite.reference(deck.cards, swapped)
        if deck.group == GIVEN:
            self._notices += [_left_out(error, deck) for error in errors]
        if reference is None:
            self._left_out.append(LeftOut(deck.name, "with no answer in the original"))
            return
        if swapped and not swapped.intersection(reference.ours.called):
            names = " or ".join(sorted(swapped))
            self._left_out.append(LeftOut(deck.name, f"with no call of {names}"))
            return
        self._decks += 1
        self._called.update(reference.ours.called)
        parts = take_apart(Source.of(reference.cards))
        has = {deck.group, *features(parts, reference.ours.problems)}
        self._tried.update(has)
        if failure := self._candidate.judge(reference):
            self._failures.append(failure._replace(deck=deck.name))
            found = reference, self._failures[-1]
            self.gravest = min(self.gravest or found, found, key=_rank)
        else:
            self._passed.update(has)

    def result(self, seed: int, smallest: Smallest | None) -> Verification:
        """Where nothing was compared, neither "same" nor "different" would be true."""
        idle = " or ".join(sorted(self._candidate.swapped - self._called))
        if not self._decks or (idle and not self._failures):
            why = f"no deck that can finish calls {idle}" if idle else "no problem can finish"
            raise Column1Error("\n".join([f"nothing to compare: {why}", *map(str, self._notices)]))
        scores = [Score(name, self._passed[name], self._tried[name]) for name in FEATURES]
        return Verification(
            self._candidate.name,
            seed,
            self._decks,
            self._decks - len(self._failures),
            [score for score in scores if score.decks],
            self._failures,
            smallest,
            self._left_out,
            self._notices,
        )


def _left_out(error: Notice, deck: Deck) -> Notice:
    message = f"this problem is left out, since {error.message}"
    return error._replace(level=Level.WARNING, message=message, source=deck.name)


def _rank(found: tuple[Reference, Failure]) -> tuple[int, int]:
    deck, failure = found
    return list(Fault).index(failure.fault), deck.cards.count(b"\n")


def _smallest(candidate: Candidate, deck: Reference, first: Failure, save: Name | None) -> Smallest:
    failure = first

    def fails(cards: bytes) -> bool:
        nonlocal deck, failure
        smaller, errors = suite.reference(cards, candidate.swapped)
        found = (
            candidate.judge(smaller) if smaller and not (errors or smaller.ours.errors) else None
        )
        if not (smaller and found and found.fault is first.fault):
            return False
        deck, failure = smaller, found._replace(deck=first.deck)
        return True

    if not deck.ours.errors:  # A problem with an invalid card cannot be taken apart.
        shrink(deck.cards, fails, _SECONDS_TO_SHRINK + 50 * deck.seconds)
    if save is not None:
        with replacing(Path(save)) as draft:
            draft.stream.write(deck.cards)
    text = "".join(f"{line}\n" for line in read_lines(Source.of(deck.cards)))
    return Smallest(
        text, None if save is None else os.fspath(save), failure, *candidate.locate(deck)
    )
