"""The one seam between the port and what we add to it.

The port tells `run.watch` what it is doing, and never gets an answer, so nothing that it computes
can depend on the watcher. A watcher can only stop it, by raising an exception.
"""

from column1.arithmetic.machine import Real
from column1.devices.cards import Card
from column1.port.common.flags import Fit
from column1.port.common.readings import Reading


class Watch:
    """This one ignores everything, which leaves COLUMN1 as it was, endless loops and all."""

    def enter(self, routine: str) -> None:
        """A subroutine is called."""

    def leave(self, routine: str, result: object) -> None:
        """It returns."""

    def card(self, card: Card) -> None:
        """A card, or a typed line, has been read."""

    def invalid(self, card: Card, field: str, reason: str) -> None:
        """An entry makes the program abandon the problem."""

    def reading(self, reading: Reading) -> None:
        """The program passes a place where the scanned listing can be read in two ways."""

    def note(self, **figures: Real | bool) -> None:
        """Local variables that COMMON does not keep, and our results show."""

    def misfit(self, fit: Fit) -> None:
        """REINF1 turns a set of bars down."""

    def halving(self) -> None:
        """The search for the neutral axis goes round again."""
