"""Putting a user's function in the place of one of our subroutines. Only the worker does this."""

import inspect
import pkgutil
import sys
from collections.abc import Callable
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


def swap_in(name: str, file: File, wrap: Callable[[Function], Function]) -> None:
    """Load the file afresh, and give its function to every module that calls ours.

    The subroutine's own module keeps ours, for a file that builds on it.
    """
    yours = sys.modules[f"your_{name}"] = ModuleType(f"your_{name}")
    yours.__file__ = file.path
    exec(_compiled(file), vars(yours))
    function = getattr(yours, name, None)
    if not callable(function) or function is subroutines()[name]:
        raise UsageError(f"{file.name} must define a function {name}(run)")
    wrapped = wrap(_unmarked(function))
    wrapped.__name__ = name
    for title, module in list(sys.modules.items()):
        is_caller = title.startswith("column1.port.") and title != f"column1.port.{name}"
        if is_caller and inspect.isfunction(getattr(module, name, None)):
            setattr(module, name, subroutine(wrapped))
    if name == "sort":  # Its second half runs later, when the problem ends.
        sort.pages = getattr(yours, "pages", sort.pages)


def _unmarked(function: Function) -> Function:
    """The file need not use @subroutine, and a call must not be watched twice."""
    is_marked = getattr(function, "__code__", None) is sort.sort.__code__
    return vars(function)["__wrapped__"] if is_marked else function


@cache
def _compiled(file: File) -> CodeType:
    text = "".join(f"{line}\n" for line in read_lines(Source(file.name, file.content)))
    sys.path.append(str(Path(file.path).parent))  # It may import a module from beside it.
    return compile(text, file.path, "exec", dont_inherit=True)
