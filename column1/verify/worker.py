"""The process in which a user's subroutines run. `swap` sends it decks, and it answers each.

It shields `verify` from mistakes. It is no sandbox: the files can do whatever the user can.
"""

import io
import os
import pickle
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from column1.errors import Column1Error
from column1.port.common.run import Run
from column1.verify.loading import File, Function, subroutines, swap_in
from column1.verify.observe import Call, Observed, Runaway, observe
from column1.verify.processes import last_lines, still_running
from column1.verify.results import Failure, Fault

_MEMORY = 2**31
_MIXED = "write a REAL constant as run.k[0.85], and take functions from run.machine"


class Request(NamedTuple):
    files: dict[str, File]  # by subroutine
    cards: bytes | None  # None to load the files, and run nothing
    seconds: float
    most_output: int = 2**20
    most_calls: int = 0
    traced: bool = False


class Reply(NamedTuple):
    outcome: Observed | Failure | None
    messages: tuple[str, ...] = ()  # the last lines that the files printed
    seconds: float = 0
    calls: Sequence[Call] = ()
    alive: bool = True


class _Crash(BaseException):
    """Carries a file's exception past the port, which takes some for a fault of the deck's."""


def serve() -> None:
    """Requests and replies take over the standard streams, so the files cannot disturb them."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    for stream in (0, 1):
        os.dup2(os.open(os.devnull, os.O_RDWR), stream)
    sys.dont_write_bytecode = True
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))
    subroutines()

    def send(reply: Reply) -> None:
        pickle.dump(reply, replies)
        replies.flush()

    with suppress(EOFError):
        while True:
            _Attempt(pickle.load(requests), send).make()


class _Attempt:
    """One deck. The files are loaded afresh, so that a saved deck fails by itself too."""

    def __init__(self, request: Request, send: Callable[[Reply], None]) -> None:
        self._request, self._send, self._began = request, send, time.monotonic()
        self._printed = sys.stdout = sys.stderr = io.StringIO()
        self._run: Run | None = None
        self._done = threading.Event()

    def make(self) -> None:
        watchdog = threading.Thread(target=self._watch, daemon=True)
        watchdog.start()
        calls: list[Call] = []
        outcome: Observed | Failure | None
        try:
            outcome = self._observe(calls)
        except Runaway:
            outcome = Failure(Fault.HANG, "it was still searching long after ours had finished")
        except _Crash as crash:
            outcome = self._crashed(crash.args[0])
        except BaseException as error:
            outcome = self._crashed(error)
        self._done.set()
        watchdog.join()
        seconds = time.monotonic() - self._began
        self._send(Reply(outcome, last_lines(self._printed.getvalue()), seconds, calls))

    def _observe(self, calls: list[Call]) -> Observed | None:
        files, cards, _, _, most_calls, traced = self._request
        swap_in(files, self._guarded)
        if cards is None:
            return None
        digested = [name.upper() for name in files]
        return observe(
            cards, digested=digested, calls=calls if traced else None, most_calls=most_calls
        )

    def _guarded(self, function: Function) -> Function:
        def call(run: Run) -> object:
            self._run = run
            try:
                return function(run)
            except Column1Error:
                raise
            except Exception as error:
                raise _Crash(error) from None

        return call

    def _crashed(self, error: BaseException) -> Failure:
        frames = traceback.extract_tb(error.__traceback__)
        what = f"{type(error).__name__}: {error}".removesuffix(": ")
        if isinstance(error, Column1Error):
            what = str(error)
        elif isinstance(error, SyntaxError) and error.filename:
            frames.append(traceback.FrameSummary(error.filename, error.lineno, ""))
            what = f"{type(error).__name__}: {error.msg}"
        elif isinstance(error, MemoryError):
            what = "it ran out of memory"
        elif isinstance(error, TypeError) and "float" in what:
            what += f" ({_MIXED})"
        fault = Fault.FLOOD if isinstance(error, MemoryError) else Fault.CRASH
        return self._placed(fault, " ".join(what[:300].split()), frames)

    def _watch(self) -> None:
        request = self._request
        while not self._done.wait(0.02):
            records = len(self._run.comments) + len(self._run.unsorted) if self._run else 0
            if self._printed.tell() + 10 * records > request.most_output:
                self._give_up(Fault.FLOOD, "it was stopped for writing too much")
            elif time.monotonic() - self._began > request.seconds:
                self._give_up(Fault.HANG, still_running(request.seconds))

    def _give_up(self, fault: Fault, what: str) -> None:
        frame = sys._current_frames()[threading.main_thread().ident or 0]
        failure = self._placed(fault, what, traceback.extract_stack(frame))
        self._send(Reply(failure, last_lines(self._printed.getvalue()), alive=False))
        os._exit(1)

    def _placed(self, fault: Fault, what: str, frames: Iterable[traceback.FrameSummary]) -> Failure:
        """It names the innermost line of the user's, if one was running."""
        failure = Failure(fault, what)
        for frame in frames:
            for name, file in self._request.files.items():
                if frame.filename == file.path:
                    detail = f"{file.name}, line {frame.lineno}: {what}"
                    failure = Failure(fault, detail, subroutine=name.upper())
        return failure
