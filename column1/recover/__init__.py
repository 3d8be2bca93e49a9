"""From a printout back to a deck, and what the page leaves open. See docs/recover.md."""

from column1.facts import Facts
from column1.recover.api import Recovery, recover
from column1.recover.results import Choice, Label, Origin, RecoveredProblem, Suspect

__all__ = [
    "Choice",
    "Facts",
    "Label",
    "Origin",
    "RecoveredProblem",
    "Recovery",
    "Suspect",
    "recover",
]
