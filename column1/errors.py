"""The errors that a user can cause. The command line prints them and exits with status 2."""

from typing import Any

from column1.notices import Level, Notice


class Column1Error(Exception):
    """Something is wrong with the input or the request; the message says what to change."""


class UsageError(Column1Error, ValueError):
    """An option is unknown, or does not apply to the chosen program."""


class InputError(Column1Error):
    """A file cannot be read any further.

    `notice` has the cause and the place. When `column1.run` raises this error, `result` holds
    the problems that finished before it.
    """

    def __init__(
        self,
        message: str,
        *,
        name: str = "bad-input",
        source: str = "",
        card: int | None = None,
        detail: str = "",
    ) -> None:
        self.notice = Notice(Level.ERROR, name, message, source, card=card, detail=detail)
        self.result: Any = None  # a column1.Result, whose module is built on this one
        super().__init__(str(self.notice).removeprefix("error: "))


class EndOfInput(InputError):
    """The cards, or the typed lines, ran out while the program was waiting for more."""


class GuardError(Column1Error):
    """A problem was stopped where the original would hang, run away or overwrite memory."""

    def __init__(self, name: str, message: str) -> None:
        super().__init__(message)
        self.name = name
