"""Printout against printout: what `column1 diff` does, for every program."""

from column1.compare.api import diff
from column1.compare.comparison import Comparison
from column1.compare.results import (
    Alternative,
    Damage,
    Difference,
    Doubt,
    Ignored,
    Kind,
    Place,
    Rules,
    Span,
    Spot,
)

__all__ = [
    "Alternative",
    "Comparison",
    "Damage",
    "Difference",
    "Doubt",
    "Ignored",
    "Kind",
    "Place",
    "Rules",
    "Span",
    "Spot",
    "diff",
]
