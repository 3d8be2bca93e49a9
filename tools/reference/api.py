"""The reference of the Python API, from each public module's names and docstrings."""

import ast
import inspect
import re
import textwrap
from collections.abc import Iterator
from enum import Enum
from importlib import import_module
from types import UnionType
from typing import get_args

from tools.reference.source import declared, docstring

# Each page's title and modules. One that is not in SOME_NAMES gives all of its `__all__`.
PAGES = {
    "run": ("Running a deck", "column1 column1.explanation"),
    "results": ("COLUMN1's results", "column1.port.results"),
    "audit": ("Auditing", "column1.audit"),
    "paper": ("Printouts and scans", "column1.compare column1.scan column1.recover"),
    "teaching": ("Checking a port", "column1.verify column1.samples"),
    "section": ("The section solver", "column1.section"),
    "machine": (
        "Arithmetic, FORMAT and programs",
        "column1.arithmetic.ibm370 column1.devices.formats column1.job column1.cli",
    ),
}
SOME_NAMES = {
    "column1.explanation": "Explanation CardReading FieldReading",
    "column1.port.results": "Problem LoadCase Inputs Materials AxisInput Section Bars Lateral "
    "AxisResult Units Reading",
    "column1.samples": "samples Samples",
    "column1.arithmetic.ibm370": "system370",
    "column1.devices.formats": "write edits",
    "column1.job": "Program",
    "column1.cli": "main",
}


def pages() -> Iterator[tuple[str, str]]:
    for page, (title, modules) in PAGES.items():
        blocks = [f"# {title}", "Part of the [Python API](../api.md). Made from the code."]
        for module_name in modules.split():
            module = import_module(module_name)
            names = SOME_NAMES.get(module_name, "").split() or module.__all__
            things = {name: getattr(module, name) for name in names}
            for name in sorted(things, key=lambda name: inspect.isclass(things[name])):
                describe = _class if inspect.isclass(things[name]) else _function
                blocks += [f"## `{module_name}.{name}`", *describe(things[name])]
        yield page, "\n\n".join(filter(None, blocks)) + "\n"


def _signature(function: object, name: str = "") -> str:
    """As it is written in the source, where the annotations have their short names."""
    [node] = ast.parse(textwrap.dedent(inspect.getsource(function))).body
    node.args.args = [each for each in node.args.args if each.arg not in ("self", "cls")]
    returns = "" if name else f" -> {ast.unparse(node.returns)}"
    arguments = re.sub(r"(: [^=]+)=", r"\1 = ", ast.unparse(node.args))
    return f"{name or node.name}({arguments}){returns}".replace("'", '"')


def _code(text: str) -> str:
    lines = textwrap.wrap(
        text.replace(", ", ",\n").replace(" ", "\0"), 92, subsequent_indent="    "
    )
    return "```python\n" + "\n".join(lines).replace("\0", " ") + "\n```"


def _function(function: object) -> list[str]:
    if isinstance(function, UnionType):
        return [f"Any of {', '.join(f'`{kind.__name__}`' for kind in get_args(function))}."]
    return [_code(_signature(function)), docstring(function)]


def _class(kind: type) -> list[str]:
    if issubclass(kind, Enum):
        return [docstring(kind), f"One of {', '.join(f'`{each.value}`' for each in kind)}."]
    rows = {f"{name}: {field.annotation}": field.comment for name, field in declared(kind).items()}
    written = not rows and inspect.isfunction(vars(kind).get("__init__"))
    made = written and inspect.getmodule(kind.__init__).__name__.startswith("column1")
    for name, member in inspect.getmembers_static(kind):
        function = getattr(member, "fget", None) or getattr(member, "func", None)
        called = getattr(member, "__func__", member)
        ours = str(getattr(function or called, "__module__", "")).startswith("column1")
        if name.startswith("_") or not ours:
            continue
        if function:
            rows[_signature(function).replace("() ->", ":")] = docstring(function)
        elif inspect.isfunction(called):
            rows[_signature(called)] = docstring(called)
    members = [f"- `{name}` {' '.join(text.split())}".rstrip() for name, text in rows.items()]
    return [
        _code(_signature(kind.__init__, kind.__name__)) if made else "",
        docstring(kind),
        "\n".join(members),
    ]
