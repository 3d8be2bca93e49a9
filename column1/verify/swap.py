"""A candidate that is our port with the user's subroutines. They run in a process of their own."""

import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from column1.devices.text import Source, printable
from column1.errors import UsageError
from column1.verify import processes
from column1.verify.candidate import Candidate, compare_runs
from column1.verify.divergence import NO_RETURN, first_divergence
from column1.verify.loading import File, subroutines
from column1.verify.observe import Observed, trace
from column1.verify.results import Divergence, Failure, Fault
from column1.verify.suite import LARGEST_FILE, Reference
from column1.verify.worker import Reply, Request

_START = "import sys; sys.path[:] = sys.argv[1:]; from column1.verify.worker import serve; serve()"


class Swap(Candidate):
    def __init__(self, files: Mapping[str, str | os.PathLike[str]], timeout: float | None) -> None:
        self._files = {name.lower(): _read(name.lower(), path) for name, path in files.items()}
        self.name = ", ".join(
            f"{name.upper()} from {file.name}" for name, file in self._files.items()
        )
        self.swapped = frozenset(name.upper() for name in self._files)
        self._patience = processes.Patience(timeout, least=0.2)
        self._process: subprocess.Popen[bytes] | None = None

    def check(self) -> None:
        """A file that cannot even be loaded is a slip to put right, not a score of nothing."""
        reply = self._ask(Request(self._files, None, processes.SECONDS))
        if isinstance(reply.outcome, Failure):
            raise UsageError(printable(reply.outcome.detail))

    def close(self) -> None:
        if process := self._process:
            self._process = None
            with suppress(OSError), process:
                processes.stop(process)

    def judge(self, deck: Reference) -> Failure | None:
        reply = self._ask(self._request(deck))
        failure = reply.outcome
        if isinstance(failure, Observed):
            self._patience.finished(reply.seconds - 2 * deck.seconds)
            failure = compare_runs(deck.ours, failure)
        if failure is None:
            return None
        if failure.fault is Fault.HANG and not reply.alive:
            self._patience.hung()
        only = min(self.swapped) if len(self.swapped) == 1 else None
        messages = reply.messages + failure.messages
        return failure._replace(messages=messages, subroutine=failure.subroutine or only)

    def locate(self, deck: Reference) -> tuple[Divergence | None, Divergence | None]:
        request = self._request(deck)
        reply = self._ask(request._replace(seconds=3 + 2 * request.seconds, traced=True))
        found = first_divergence(trace(deck.cards), reply.calls)
        if found and found.theirs == NO_RETURN and isinstance(reply.outcome, Failure):
            return None, None  # The crash itself says more.
        return found, None

    def _request(self, deck: Reference) -> Request:
        """Our guards would stop an endless search too, but they take seconds over each."""
        calls = 2000 + 10 * sum(deck.ours.called.values())
        limit, most = self._patience.limit(deck), processes.most_output(deck)
        return Request(self._files, deck.cards, limit, most, calls)

    def _ask(self, request: Request) -> Reply:
        """The worker stops itself when it runs too long. The timer is for when it cannot."""
        self._process = process = self._process or processes.start(
            [sys.executable, "-c", _START, *sys.path],
            stdin=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        assert process.stdin is not None
        assert process.stdout is not None
        began, backstop = time.monotonic(), request.seconds + processes.SECONDS
        timer = threading.Timer(backstop, processes.stop, [process])
        timer.start()
        try:
            pickle.dump(request, process.stdin)
            process.stdin.flush()
            reply: Reply = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            failure = Failure(Fault.CRASH, processes.ending(process.wait()))
            if time.monotonic() - began >= backstop:
                failure = Failure(Fault.HANG, processes.still_running(request.seconds))
            reply = Reply(failure, alive=False)
        finally:
            timer.cancel()
        if not reply.alive:
            self.close()
        return reply


def _read(name: str, path: str | os.PathLike[str]) -> File:
    if name not in subroutines():
        known = ", ".join(subroutines())
        raise UsageError(f"there is no subroutine {printable(name)!r}; choose from {known}")
    source = Source.at(os.fspath(path))
    return File(source.name, str(Path(path).absolute()), source.read_bytes(LARGEST_FILE))
