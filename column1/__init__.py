"""COLUMN1 (Leung and Simmonds, 1984) and four companion programs, as they ran."""

from typing import TYPE_CHECKING, Any

from column1.api import Result
from column1.errors import Column1Error, InputError, UsageError
from column1.notices import Level, Notice
from column1.running import run
from column1.version import __version__ as __version__

if TYPE_CHECKING:
    from column1.compare import diff


__all__ = ["Column1Error", "InputError", "Level", "Notice", "Result", "UsageError", "diff", "run"]


def __getattr__(name: str) -> Any:
    """`diff` is imported on first use, so that a run does not wait for it."""
    if name == "diff":
        from column1.compare import diff

        return diff
    raise AttributeError(f"module 'column1' has no attribute {name!r}")
