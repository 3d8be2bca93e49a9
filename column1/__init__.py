"""COLUMN1 (Leung and Simmonds, 1984) and four companion programs, as they ran."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from column1.errors import Column1Error, InputError, UsageError
from column1.notices import Level, Notice
from column1.version import __version__ as __version__

if TYPE_CHECKING:
    from column1.api import Result
    from column1.compare import diff
    from column1.explanation import explain
    from column1.running import run
    from column1.schedule import punch

__all__ = ["Column1Error", "InputError", "Level", "Notice", "Result", "UsageError"]
__all__ += ["diff", "explain", "punch", "run"]

# These are imported on first use, so that a command waits only for what it needs.
_HOMES = {"Result": "api", "run": "running", "diff": "compare"}
_HOMES |= {"explain": "explanation", "punch": "schedule"}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'column1' has no attribute {name!r}")
    return getattr(import_module(f"column1.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_HOMES})
