"""A progress bar on standard error, which appears only once the work has proved long."""

import time
from typing import TYPE_CHECKING, Self

if TYPE_CHECKING:
    import rich.progress

_PATIENCE = 0.5  # seconds


class Progress:
    """Counts the inputs that are done, and the steps within them. `nouns` names the two."""

    def __init__(
        self, inputs: int, *, shown: bool, nouns: tuple[str, str] = ("decks", "problems")
    ) -> None:
        self._inputs = inputs
        self._nouns = nouns
        self._shown = shown
        self._inputs_done = 0
        self._steps = 0
        self._due = time.monotonic() + _PATIENCE
        self._bar: rich.progress.Progress | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar:
            self._bar.stop()

    def step(self) -> None:
        self._steps += 1
        self.refresh()

    def input_done(self) -> None:
        self._inputs_done += 1
        self.refresh()

    def refresh(self) -> None:
        if not self._shown or time.monotonic() < self._due:
            return
        self._due = time.monotonic() + 0.1
        if self._bar is None:
            self._bar = self._start()
        inputs, steps = self._nouns
        done = f"{self._inputs_done} of {self._inputs} {inputs}, " if self._inputs > 1 else ""
        self._bar.update(
            self._bar.task_ids[0],
            completed=self._inputs_done,
            description=f"{done}{self._steps:,} {steps}" if steps else done.rstrip(", "),
        )

    def _start(self) -> "rich.progress.Progress":
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

        bar = Progress(
            BarColumn(),
            TextColumn("{task.description}"),
            TimeElapsedColumn(),
            console=Console(stderr=True, soft_wrap=True),
            transient=True,
            redirect_stdout=False,
        )
        # A deck is read as it runs, so the length of a single one is not known.
        bar.add_task("", total=self._inputs if self._inputs > 1 else None)
        bar.start()
        return bar
