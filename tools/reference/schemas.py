"""JSON Schemas, from the annotations of the results that `--json` prints."""

from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

import column1
from column1.audit import audit
from column1.recover import recover
from column1.scan import scan
from column1.verify import verify
from tools.reference.source import declared, docstring

Schema = dict[str, Any]

_CARDS = Path(__file__).parents[2] / "cards"
_DECKS = {
    "column1": "column1/example1.dat",
    "rccolumn": "rccolumn/problem-01.keys",
    "ibm1620": "ibm1620/test1.dat",
    "ibm1620-list": "ibm1620/test2-listing.dat",
    "biaxial": "biaxial/ex2-2deg.dat",
    "biax2": "lsection/five-ratios-fe250.dat",
}
# JSON has no infinity, so any float can come out as null.
_SCALARS = {bool: "boolean", int: "integer", float: ["number", "null"], str: "string"}
_SCALARS[NoneType] = "null"


def schemas() -> Iterator[tuple[str, Schema]]:
    """Each by name. One result of each kind is made, only to learn its class and its keys."""
    for program, deck in _DECKS.items():
        result = column1.run(_CARDS / deck, program=program)
        problems = list[type(result.problems[0])]
        yield f"run-{program.replace('biax2', 'lsection')}", _document(result, problems=problems)
    deck = _CARDS / "column1/example2.dat"
    run = column1.run(deck)
    yield "audit", _document(audit(deck))
    yield "diff", _document(column1.diff(run.printout, run.printout))
    yield "recover", _document(recover(run.printout))
    yield "scan", _document(scan(run.to_pdf()))
    yield "verify", _document(verify(arithmetic="float64", count=0))


def _document(result: Any, **hints: Any) -> Schema:
    content, definitions = result.to_dict(), {}
    hints = get_type_hints(type(result)) | hints
    keys = {key: {"const": content.pop(key)} for key in ("format", "format_version")}
    for key, value in content.items():
        getter = getattr(getattr(type(result), key, None), "fget", None)
        hint = hints.get(key) or (get_type_hints(getter)["return"] if getter else type(value))
        keys[key] = _schema(hint, definitions)
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"{keys['format']['const'].replace('-', ' ')} --json",
        **_object(keys),
        "$defs": dict(definitions.values()),
    }


def _object(keys: Mapping[str, Schema]) -> Schema:
    return {"type": "object", "properties": keys, "required": list(keys)}


def _schema(hint: Any, definitions: dict[type, tuple[str, Schema]]) -> Schema:
    origin, arguments = get_origin(hint), get_args(hint)
    if hint in _SCALARS:
        return {"type": _SCALARS[hint]}
    if origin is Literal:
        return {"enum": list(arguments)}
    if origin in (Union, UnionType):
        return {"anyOf": [_schema(each, definitions) for each in arguments]}
    if origin and issubclass(origin, Mapping):
        return {"type": "object", "additionalProperties": _schema(arguments[1], definitions)}
    if origin is tuple and ... not in arguments:
        return {"type": "array", "prefixItems": [_schema(each, definitions) for each in arguments]}
    if origin:
        return {"type": "array", "items": _schema(arguments[0], definitions)}
    if hint not in definitions:
        taken = hint.__name__ in dict(definitions.values())
        name = f"{hint.__module__}.{hint.__name__}" if taken else hint.__name__
        definitions[hint] = name, _described({}, docstring(hint))
        definitions[hint][1].update(_definition(hint, definitions))
    return {"$ref": f"#/$defs/{definitions[hint][0]}"}


def _definition(kind: type, definitions: dict[type, tuple[str, Schema]]) -> Schema:
    if issubclass(kind, Enum):
        return {"enum": [member.value for member in kind]}
    hidden = [f.name for f in fields(kind) if "json" in f.metadata] if is_dataclass(kind) else []
    hints = get_type_hints(kind)
    return _object(
        {
            name: _described(_schema(hints[name], definitions), field.comment)
            for name, field in declared(kind).items()
            if name not in hidden
        }
    )


def _described(schema: Schema, text: str) -> Schema:
    return {"description": " ".join(text.split()), **schema} if text else schema
