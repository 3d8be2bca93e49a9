"""COLUMN1's typed results, under the name by which they were released."""

from column1.port.added.results import (
    AxisInput,
    AxisResult,
    Bars,
    Inputs,
    Lateral,
    LoadCase,
    Materials,
    Problem,
    Reading,
    Section,
    Units,
)

__all__ = [
    "AxisInput",
    "AxisResult",
    "Bars",
    "Inputs",
    "Lateral",
    "LoadCase",
    "Materials",
    "Problem",
    "Reading",
    "Section",
    "Units",
]
