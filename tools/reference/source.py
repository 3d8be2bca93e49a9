"""What a class's source says about its fields."""

import inspect
import re
from dataclasses import fields, is_dataclass
from typing import NamedTuple


class Declared(NamedTuple):
    annotation: str
    comment: str


def declared(kind: type) -> dict[str, Declared]:
    """The public fields of a dataclass or named tuple, each with the comment above or beside it."""
    names = [f.name for f in fields(kind)] if is_dataclass(kind) else getattr(kind, "_fields", ())
    ours = [base for base in kind.__mro__ if base.__module__.startswith("column1")]
    text = "".join(inspect.getsource(base) for base in ours)
    found = {}
    for name in names:
        pattern = rf"^((?:    #.*\n)*)    {name}: (.+?)(?: = .*?)?(?:  # (.*))?$"
        if not name.startswith("_") and (match := re.search(pattern, text, re.MULTILINE)):
            comment = match[3] or " ".join(match[1].replace("#", "").split())
            found[name] = Declared(match[2].strip('"'), comment)
    return found


def docstring(thing: object) -> str:
    """Its own, and not the signature that a dataclass or named tuple is given by default."""
    text = inspect.cleandoc(getattr(thing, "__doc__", None) or "")
    return "" if text.startswith(f"{getattr(thing, '__name__', '')}(") else text
