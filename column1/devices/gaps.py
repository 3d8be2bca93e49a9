"""A blank card is passed over. If trouble follows, it may have stood for a data card."""

from collections.abc import Iterable
from typing import NamedTuple

from column1.devices.fields import Slip
from column1.errors import InputError

_OUT_OF_STEP = ("unknown-code", "straddles-fields", "trailing-text")  # as the wrong card would be
_REACH = 8  # how many lines later a missing card may first be felt


def stands_for(wanted: str) -> str:
    return f"a blank card stands where {wanted} should be"


class Gap(NamedTuple):
    source: str
    number: int
    wanted: str  # the card that the program was about to read
    taken: int  # the card that it read

    def explains(self, number: int, slips: Iterable[Slip]) -> bool:
        return number == self.taken and any(slip.name in _OUT_OF_STEP for slip in slips)

    def error(self, outcome: str = "", detail: str = "") -> InputError:
        """The error for the card that was taken, laid at the blank card's door."""
        message = f"{stands_for(self.wanted)}, so card {self.taken} is read in its place"
        shown, _, remedy = detail.partition("fix: ")
        fix = f"fix: fill in card {self.number}; or, if none is missing, correct card {self.taken}"
        return InputError(
            f"{message}: {outcome}" if outcome else message,
            name="blank-card",
            source=self.source,
            card=self.number,
            detail=f"{shown}{fix}: {remedy}" if remedy else f"{detail}\n{fix}".lstrip("\n"),
        )

    def suspected(self, detail: str, number: int) -> str:
        """The detail of an error at a later card."""
        if number - self.taken > _REACH:
            return detail
        cause = f"the cause may be card {self.number}: {stands_for(self.wanted)}"
        return f"{detail}\n{cause}".lstrip("\n")
