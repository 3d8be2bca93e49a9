"""How each card of a deck is read: as typed results, as text, and drawn as punched cards."""

from column1.explanation.api import Explanation, explain
from column1.explanation.results import CardReading, FieldReading

__all__ = ["CardReading", "Explanation", "FieldReading", "explain"]
