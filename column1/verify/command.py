"""A candidate that is any command: it is given a deck, and prints on standard output."""

import os
import re
import shlex
import subprocess
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import zip_longest
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO

from column1.compare.api import diff
from column1.devices.text import Source, printable, read_lines
from column1.errors import Column1Error, UsageError
from column1.verify import processes
from column1.verify.candidate import Candidate
from column1.verify.observe import CLOCK
from column1.verify.results import Failure, Fault
from column1.verify.suite import Reference

_HEADING = re.compile(r"PAGE *\d+\s*$")
_CLOCK = re.compile(r"\d\d?:\d\d:\d\d")


class Command(Candidate):
    def __init__(self, words: Sequence[str], timeout: float | None, *, exact: bool) -> None:
        self.name, self._words, self._exact = shlex.join(words), words, exact
        self._patience = processes.Patience(timeout, least=1)
        self._folder = TemporaryDirectory(prefix="column1-", ignore_cleanup_errors=True)

    def close(self) -> None:
        self._folder.cleanup()

    def judge(self, deck: Reference) -> Failure | None:
        limit, most, began = (
            self._patience.limit(deck),
            processes.most_output(deck),
            time.monotonic(),
        )
        process = self._start(deck.cards)
        try:
            output, messages = (
                _Drain(pipe, most, process) for pipe in (process.stdout, process.stderr)
            )
            with suppress(subprocess.TimeoutExpired):
                process.wait(limit)
            status = process.poll()
        finally:
            processes.stop(process)
        printed, said = output.result(), messages.result()
        if max(len(printed), len(said)) > most:
            return Failure(Fault.FLOOD, f"it was stopped after printing {most / 2**20:.0f} MiB")
        if status is None:
            self._patience.hung()
            failure: Failure | None = Failure(Fault.HANG, processes.still_running(limit))
        elif status < 0 or (status and not deck.ours.errors):  # An invalid card excuses it.
            failure = Failure(Fault.CRASH, processes.ending(status))
        else:
            self._patience.finished(time.monotonic() - began)
            failure = _compare(deck.ours.printout, printed, exact=self._exact)
        last = processes.last_lines(said.decode(errors="replace"))
        return failure and failure._replace(messages=last)

    def _start(self, cards: bytes) -> subprocess.Popen[bytes]:
        """The command gets a copy of the deck, and the time that our own run prints."""
        path = Path(self._folder.name, "deck.dat")
        path.write_bytes(cards)
        words = [word.replace("{}", str(path)) for word in self._words]
        environment = os.environ | {"SOURCE_DATE_EPOCH": str(int(CLOCK.timestamp()))}
        with path.open("rb") as file:
            given = file if words == list(self._words) else subprocess.DEVNULL
            try:
                return processes.start(words, stdin=given, stderr=subprocess.PIPE, env=environment)
            except (OSError, ValueError) as error:
                reason = (getattr(error, "strerror", None) or str(error)).lower()
                hint = "; give its words one by one, without quotes" * (" " in words[0])
                raise UsageError(f"cannot run {printable(words[0])}: {reason}{hint}") from None


class _Drain(threading.Thread):
    """Reads a pipe to its end, or kills a process that writes more than `most` bytes to it."""

    def __init__(self, pipe: IO[bytes] | None, most: int, process: subprocess.Popen[bytes]) -> None:
        super().__init__(daemon=True)
        assert pipe is not None
        self._pipe, self._most, self._process, self._data = pipe, most, process, bytearray()
        self.start()

    def run(self) -> None:
        with self._pipe:
            while block := os.read(self._pipe.fileno(), 2**16):
                self._data += block
                if len(self._data) > self._most:
                    self._process.kill()
                    return

    def result(self) -> bytes:
        self.join(processes.SECONDS)  # A process that has left the group may hold the pipe open.
        return bytes(self._data)


def _compare(ours: str, printed: bytes, *, exact: bool) -> Failure | None:
    """As `diff` compares, and then the page breaks, which it overlooks."""
    if printed.replace(b"\r\n", b"\n") == ours.encode():
        return None
    if not printed.strip():
        return Failure(Fault.PRINTOUT, "it printed nothing on standard output")
    try:
        found = diff(ours, printed, exact=exact)
        lines = list(read_lines(Source.of(printed)))
    except Column1Error:
        return Failure(Fault.PRINTOUT, "what it printed cannot be read as a printout")
    if found.differences:
        first = found.differences[0]
        our, their = (
            None if side.value is None else side.text for side in (first.archived, first.other)
        )
        what = f"line {first.archived.line} of our printout differs ({first.quantity})"
        return Failure(Fault.DESIGN if first.verdict else Fault.PRINTOUT, what, "", our, their)
    if not found.same:
        return Failure(Fault.PRINTOUT, "its printout cannot be shown to be the same")
    for page, (mine, other) in enumerate(zip_longest(_breaks(ours.split("\n")), _breaks(lines)), 1):
        if mine != other:
            return Failure(Fault.PRINTOUT, f"its page {page} does not begin as ours does")
    return None


def _breaks(lines: Sequence[str]) -> Iterator[tuple[int, str]]:
    """Each page's number, and how many lines of words come before it."""
    worded = (line for line in lines if re.search("[A-Z]", line) and not _CLOCK.search(line))
    for count, line in enumerate(worded):
        if heading := _HEADING.search(line):
            yield count, "".join(heading[0].split())
