"""--jobs: each worker records what an input produced, and the records are replayed in order."""

import copyreg
import pickle
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from multiprocessing import active_children
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from column1.arithmetic.machine import Arithmetic
from column1.devices.text import Pipe, Source
from column1.errors import Column1Error
from column1.options import ARITHMETICS

_Emit = Callable[[Any], None]
_Work = Callable[[Source, _Emit], object]
_MOST_WORKERS = 61  # Windows allows no more.


@contextmanager
def worked_ahead(
    sources: Sequence[Source], work: _Work, jobs: int, idle: Callable[[], object]
) -> Iterator[_Work]:
    """Start on every source, and give a stand-in for `work`, to be called for each in turn.

    `idle` is called now and then while a source is waited for.
    """
    # Workers look the arithmetic up by name, since its functions cannot be sent to them.
    copyreg.pickle(Arithmetic, lambda arithmetic: (_arithmetic, (arithmetic.name,)))
    sys.stdout.flush()
    with TemporaryDirectory(prefix="column1-") as spool:
        workers = min(jobs, len(sources), _MOST_WORKERS)
        pool = ProcessPoolExecutor(workers, initializer=_leave_signals_to_parent)
        try:
            pending = deque(
                None  # Only this process can read its standard input or its pipes.
                if isinstance(source.content, Pipe)
                else pool.submit(_record, work, source, Path(spool, str(index)))
                for index, source in enumerate(sources)
            )

            def replay(source: Source, emit: _Emit) -> None:
                future = pending.popleft()
                while future and not wait([future], timeout=0.2).done:
                    idle()
                _replay(future.result(), emit) if future else work(source, emit)

            yield replay
        except BrokenProcessPool:
            raise Column1Error("a worker process was killed; try again without --jobs") from None
        finally:
            for worker in active_children():
                worker.terminate()
            pool.shutdown(cancel_futures=True)


def _arithmetic(name: str) -> Arithmetic:
    return ARITHMETICS[name]


def _leave_signals_to_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _record(work: _Work, source: Source, path: Path) -> Path:
    """The record goes to a file, so that no printout is held in memory."""
    with path.open("wb") as file:
        work(source, lambda event: pickle.dump(event, file))
    return path


def _replay(path: Path, emit: _Emit) -> None:
    with path.open("rb") as file:
        while file.peek(1):
            emit(pickle.load(file))
    path.unlink()
