"""What we know that the original did not. Notices never appear in a printout."""

from collections.abc import Callable
from enum import StrEnum
from typing import NamedTuple


class Level(StrEnum):
    ERROR = "error"  # a problem could not be read or finished
    UNSAFE = "unsafe"  # the printed answer may overstate the column's strength
    WARNING = "warning"  # a card was probably misread, or the answer breaks a rule
    NOTE = "note"  # a repair that we made, a harmless defect, or a doubtful reading


class Notice(NamedTuple):
    """`name` is stable from release to release; the wording of `message` is not."""

    level: Level
    name: str
    message: str
    source: str = ""  # the file
    problem: int | None = None  # problems, load cases and cards count from 1
    case: int | None = None
    card: int | None = None  # the line of the file
    detail: str = ""  # further lines: the card under a ruler, the likely fix

    def __str__(self) -> str:
        places = (("problem", self.problem), ("load case", self.case), ("card", self.card))
        where = [self.source, *(f"{word} {n}" for word, n in places if n is not None)]
        place = ", ".join(filter(None, where))
        head = f"{self.level}: {place + ': ' if place else ''}{self.message} [{self.name}]"
        return "\n".join([head, *(f"    {line}" for line in self.detail.splitlines())])


Notify = Callable[[Notice], None]
