"""Working through many inputs, one by one or several at a time, with the same output either way."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from functools import partial
from typing import Any

from column1.cli.progress import Progress
from column1.devices.text import Source
from column1.errors import InputError

Emit = Callable[[Any], None]
Work = Callable[[Source, Emit], object]


def each_input(
    sources: Sequence[Source], work: Work, receive: Emit, *, jobs: int = 1, progress: Progress
) -> None:
    """Call `work(source, emit)` for each source. All that it emits reaches `receive`, in order.

    With several `jobs`, `work` runs in other processes, so it and what it emits must be fit to
    pickle. Bad input ends one source and no other: its notice is emitted.
    """
    work = partial(_attempt, work)
    with ExitStack() as stack:
        stack.enter_context(progress)
        if jobs > 1 and len(sources) > 1:
            from column1.cli.parallel import worked_ahead

            work = stack.enter_context(worked_ahead(sources, work, jobs, progress.refresh))
        for source in sources:
            work(source, receive)
            progress.input_done()


def _attempt(work: Work, source: Source, emit: Emit) -> None:
    try:
        work(source, emit)
    except InputError as error:
        emit(error.notice)
