"""Running somebody else's code, which may never end or never stop printing."""

import os
import signal
import subprocess
import sys
from contextlib import suppress
from typing import Any

from column1.verify.suite import Reference

SECONDS = 10
_LAST_LINES = 8


class Patience:
    """How long a candidate may take over a deck, unless the user has said.

    One that has hung has failed already. The wait is then halved each time, down to `least` or ten
    times its slowest finished deck, so that a hundred hangs do not take all afternoon.
    """

    def __init__(self, given: float | None, least: float) -> None:
        self._given, self._least, self._seconds = given, least, float(SECONDS)

    def limit(self, deck: Reference) -> float:
        return self._given or min(SECONDS, max(self._seconds, self._least)) + 20 * deck.seconds

    def finished(self, seconds: float) -> None:
        self._least = max(self._least, 10 * seconds)

    def hung(self) -> None:
        self._seconds /= 2


def most_output(deck: Reference) -> int:
    return 2**20 + 10 * len(deck.ours.printout)


def last_lines(text: str) -> tuple[str, ...]:
    return tuple(line[:200] for line in text[-4000:].splitlines() if line.strip())[-_LAST_LINES:]


def start(command: list[str], **options: Any) -> subprocess.Popen[bytes]:
    """In a group of its own, so that `stop` also ends whatever it has started."""
    return subprocess.Popen(command, stdout=subprocess.PIPE, start_new_session=True, **options)


def stop(process: subprocess.Popen[bytes]) -> None:
    with suppress(OSError):
        if sys.platform != "win32":
            os.killpg(process.pid, signal.SIGKILL)
        elif process.poll() is None:
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True)
    process.kill()
    process.wait()


def ending(status: int) -> str:
    if status < 0:
        return f"it was ended by signal {-status} ({signal.strsignal(-status)})"
    return f"it ended with status {status}"


def still_running(seconds: float) -> str:
    return f"it was still running after {seconds:.1f} seconds"
