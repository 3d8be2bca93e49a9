"""Putting a user's function in the place of one of our subroutines. Only the worker does this."""

import pkgutil
import sys
from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from pathlib import Path
from types import CodeType, ModuleType
from typing import NamedTuple

import column1.port
from column1.devices.text import Source, read_lines
from column1.errors import UsageError
from column1.port import sort
from column1.port.common.run import Run, subroutine

Function = Callable[[Run], object]
_MARK = sort.sort.__code__  # All functions that @subroutine has marked share it.


class File(NamedTuple):
    name: str  # as the user gave it
    path: str
    content: bytes


@cache
def subroutines() -> dict[str, Function]:
    """Each is a marked function in the module of its own name."""
    names = [each.name for each in pkgutil.iter_modules(column1.port.__path__) if not each.ispkg]
    found = {name: getattr(import_module(f"column1.port.{name}"), name, None) for name in names}
    return {name: each for name, each in found.items() if each and hasattr(each, "__wrapped__")}


def swap_in(files: Mapping[str, File], wrap: Callable[[Function], Function]) -> None:
    """Load the files afresh, and give each function to every module that calls ours, the other
    files included. A subroutine's own module keeps ours, for a file that builds on it.
    """
    functions = {name: _load(name, file) for name, file in files.items()}
    callers = [each for each in sys.modules if each.startswith(("column1.port.", "your_"))]
    for name, function in functions.items():
        wrapped = wrap(function)
        wrapped.__name__ = name
        for caller in set(callers) - {f"column1.port.{name}", f"your_{name}"}:
            found = getattr(sys.modules[caller], name, None)
            if getattr(found, "__code__", None) is _MARK:
                setattr(sys.modules[caller], name, subroutine(wrapped))


def _load(name: str, file: File) -> Function:
    yours = sys.modules[f"your_{name}"] = ModuleType(f"your_{name}")
    yours.__file__ = file.path
    exec(_compiled(file), vars(yours))
    function: Function | None = getattr(yours, name, None)
    if not callable(function) or function is subroutines()[name]:
        raise UsageError(f"{file.name} must define a function {name}(run)")
    if name == "sort":  # Its second half runs later, when the problem ends.
        sort.pages = getattr(yours, "pages", sort.pages)
    # The file need not use @subroutine, and a call must not be watched twice.
    is_marked = getattr(function, "__code__", None) is _MARK
    return vars(function)["__wrapped__"] if is_marked else function


@cache
def _compiled(file: File) -> CodeType:
    text = "".join(f"{line}\n" for line in read_lines(Source(file.name, file.content)))
    sys.path.append(str(Path(file.path).parent))  # It may import a module from beside it.
    return compile(text, file.path, "exec", dont_inherit=True)
