"""How all five programs catalogue their defects, and tell of them."""

from collections.abc import Callable, Iterator
from enum import Enum

from column1.devices.reader import CardReader
from column1.errors import GuardError
from column1.job import Job
from column1.notices import Level


def _entry(level: Level) -> Callable[[str], tuple[Level, str]]:
    return lambda explanation: (level, explanation)


error, unsafe, warning, note = map(_entry, (Level.ERROR, Level.UNSAFE, Level.WARNING, Level.NOTE))


class Catalogue(Enum):
    """The base of a program's list of defects. A member is written `NAME = unsafe("Why.")`.

    cards/PROGRAM/defects/ has an input that shows each, under its label.
    """

    def __init__(self, level: Level, explanation: str) -> None:
        self.level = level
        self.explanation = explanation

    @property
    def label(self) -> str:
        """The notice's name: the member's, in lower case with hyphens."""
        return self.name.lower().replace("_", "-")

    def message(self, facts: str) -> str:
        """What happened in this run, and then what is always so."""
        return f"{facts}. {self.explanation[0].upper()}{self.explanation[1:].rstrip('.')}."

    def tell(
        self,
        job: Job,
        facts: str,
        problem: int = 1,
        case: int | None = None,
        *,
        level: Level | None = None,  # for a run on which the defect does less harm than it can
        explain: bool = True,  # False if the facts already give the cause
    ) -> None:
        message = self.message(facts) if explain else facts
        job.tell(level or self.level, self.label, message, problem, case)

    def warn(self, reader: CardReader, facts: str, detail: str = "") -> None:
        """`tell`, about the card that was taken last."""
        reader.warn(self.label, self.message(facts), detail, self.level)

    def stop(self, facts: str) -> GuardError:
        """An error, for the caller to raise, that ends this problem and no other."""
        return GuardError(self.label, self.message(facts))


Found = Iterator[tuple[Catalogue, str]]  # the defects that an answer passed through, with the facts
