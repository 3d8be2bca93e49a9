"""Where typed lines come from: a file, a pipe, or a person at a terminal."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial

from column1.api import Write
from column1.cli.arguments import source
from column1.cli.streams import on_signals
from column1.devices.terminal import Keyboard, Terminal
from column1.devices.text import Source
from column1.job import Job

_HINT = """\
Lines are read as punched cards, column by column, so end every number with a comma, the last too:
    30.,400.,400.,      U 1,1.0,3000.,
"""


def _is_live(keys: str | None) -> bool:
    return keys is None and sys.stdin is not None and sys.stdin.isatty()


def keys_source(keys: str | None) -> Source:
    """The typed lines: a file, a pipe, or none at all when a person is at the keyboard."""
    return Source("<terminal>", "") if _is_live(keys) else source(keys or "-")


@contextmanager
def keyboard_for(keys: str | None) -> Iterator[Keyboard | None]:
    """The person's keyboard, if there is one.

    A closing terminal ends the input and sends a signal or two, in any order. So a signal takes
    effect only at a prompt, where it cannot cut short the saving of the hard copy.
    """
    if not _is_live(keys):
        yield None
        return
    with suppress(ImportError):
        import readline  # noqa: F401 - importing it gives input() line editing
    waiting = stopped = False

    def stop(*_: object) -> None:
        nonlocal waiting, stopped
        stopped = True
        if waiting:
            waiting = False
            raise KeyboardInterrupt

    def keyboard(prompt: str) -> str:
        nonlocal waiting
        try:
            waiting = True
            if stopped:
                raise KeyboardInterrupt
            return input(prompt)
        except OSError:  # The terminal has gone.
            raise EOFError from None
        finally:
            waiting = False

    with on_signals(stop):
        yield keyboard


def open_terminal(job: Job, keyboard: Keyboard | None, screen: Write) -> Terminal:
    advise = partial(print, file=sys.stderr, flush=True)
    if keyboard and job.options.program == "column1":
        advise(_HINT)
    return Terminal(screen, job.reader, job.notify, keyboard, advise)
