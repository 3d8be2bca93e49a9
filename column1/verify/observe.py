"""Running our port on a deck, and noting what its subroutines leave in COMMON."""

import hashlib
import math
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from datetime import UTC, datetime
from enum import Enum
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from column1.api import make_job
from column1.devices import formats
from column1.devices.text import Source
from column1.notices import Level, Notice
from column1.options import check_options
from column1.port.added import summary
from column1.port.added.results import Problem
from column1.port.added.session import Session
from column1.port.added.watcher import Watcher
from column1.port.added.witness import WatchedRun
from column1.port.common import state
from column1.verify.results import Shown

CLOCK = datetime(1984, 1, 1, tzinfo=UTC)
_BLOCKS = {
    "control": state.Control,
    "rules": state.Rules,
    "materials": state.Materials,
    "concrete": state.Concrete,
    "steel": state.Steel,
    "loads": state.Loads,
    "x": state.Axis,
    "y": state.Axis,
}
# Each variable's name in the port, and in the original.
VARIABLES: dict[str, str | None] = {
    f"{block}.{name}": (getattr(kind, name)[0] or [None])[-(block == "y")]
    for block, kind in _BLOCKS.items()
    for name in kind.__annotations__
}
_read_common = attrgetter(*VARIABLES)
RESULT, PAGE, COMMENTS = "the return value", "unsorted", "comments"
State = dict[str, Shown | dict[int, Shown]]  # An array or a file is numbered from 0.


@dataclass
class Call:
    subroutine: str
    number: int
    before: State
    after: State | None = None  # None if it crashed, or a guard stopped it
    inner: list["Call"] = field(default_factory=list)


class Runaway(BaseException):
    """The run has called more subroutines than it was allowed."""


class Observed(NamedTuple):
    printout: str
    problems: list[Problem]
    errors: list[Notice]
    called: dict[str, int]  # how often each subroutine was
    digest: str  # of all that the `digested` subroutines left


def observe(
    cards: bytes,
    arithmetic: str | None = None,
    *,
    digested: Collection[str] = (),
    calls: list[Call] | None = None,
    most_calls: float = math.inf,
) -> Observed:
    """Every call is added to `calls` as it is made, so that they outlast a crash."""
    pages: list[str] = []
    notices: list[Notice] = []
    options = check_options(arithmetic=arithmetic, clock=CLOCK)
    session = Session(make_job(Source.of(cards), options, pages.append, notices.append))
    session.run.watch = recorder = _Recorder(session.run, digested, calls, most_calls)
    problems = list(summary.problems(session))
    errors = [notice for notice in notices if notice.level is Level.ERROR]
    digest = recorder.digest.hexdigest()
    return Observed("".join(pages), problems, errors, recorder.counts, digest)


def trace(cards: bytes, arithmetic: str | None = None) -> list[Call]:
    calls: list[Call] = []
    observe(cards, arithmetic, calls=calls)
    return calls


class _Recorder(Watcher):
    def __init__(
        self,
        run: WatchedRun,
        digested: Collection[str],
        calls: list[Call] | None,
        most_calls: float,
    ) -> None:
        super().__init__(run)
        self._digested, self._calls_left = digested, most_calls
        self._open = [] if calls is None else [Call("MAIN", 1, {}, inner=calls)]
        self._running: list[int | None] = []  # for each call, unit 6's length when it began
        self._seen: dict[str, object] = {}
        self._common: State = {}
        self.counts: dict[str, int] = {}
        self.digest = hashlib.sha256()

    def enter(self, routine: str) -> None:
        if self._witness.routines[-1] == routine:  # A user's calls ours, and the two count as one.
            self._running.append(None)
            return
        self._running.append(start := len(self._run.unsorted))
        self._calls_left -= 1
        if self._calls_left < 0:
            raise Runaway
        self.counts[routine] = self.counts.get(routine, 0) + 1
        if self._open:
            call = Call(routine, self.counts[routine], self._state(None, start))
            self._open[-1].inner.append(call)
            self._open.append(call)
        super().enter(routine)

    def leave(self, routine: str, result: object) -> None:
        if (start := self._running.pop()) is None:
            return
        if routine in self._digested:
            self.digest.update(repr(self._state(result, start)).encode())
        if self._open:
            self._open.pop().after = self._state(result, start)
        super().leave(routine, result)

    def _state(self, result: object, page_start: int) -> State:
        """COMMON, then what was returned, then the records of units 6 and 8."""
        run = self._run
        for name, value in zip(VARIABLES, _read_common(run), strict=True):
            # Converting takes most of the time, and a call changes only a few variables.
            if value is not self._seen.get(name, self) or isinstance(value, list | dict):
                self._seen[name], self._common[name] = value, _plain(value)
        found = self._common.copy()
        comments = (record for spec, values in run.comments for record in _records(spec, *values))
        found[RESULT] = _shown(result)
        found[PAGE] = dict(enumerate(record.rstrip() for record in run.unsorted[page_start:]))
        found[COMMENTS] = dict(enumerate(record.rstrip() for record in comments))
        return found


_records: Callable[..., list[str]] = lru_cache(maxsize=1024, typed=True)(formats.write)


def _plain(value: object) -> Shown | dict[int, Shown]:
    if isinstance(value, list):
        return dict(enumerate(map(_shown, value)))
    if isinstance(value, dict):
        return {key: _shown(value[key]) for key in sorted(value)}
    return _shown(value)


def _shown(value: object) -> Shown:
    """Equal numbers come out alike, whatever their type."""
    if isinstance(value, Enum):
        return f"{type(value).__name__}.{value.name}"
    if value is None or isinstance(value, bool | int):
        return value
    if hasattr(value, "__float__"):
        number = float(value)
        return int(number) if number.is_integer() else number
    return repr(value)
