"""Typed results as JSON. Within one format version, keys are added but never changed."""

import json
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from tempfile import SpooledTemporaryFile
from typing import Any

from column1.job import Options, Problem
from column1.notices import Notice
from column1.options import arithmetic_name

FORMAT_VERSION = 1


def plain(value: Any) -> Any:
    """Dataclasses, named tuples, enums and machine numbers as the types that JSON has."""
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if is_dataclass(value):
        names = (field.name for field in fields(value) if field.metadata.get("json", True))
        return {name: plain(getattr(value, name)) for name in names}
    if hasattr(value, "_asdict"):
        value = value._asdict()
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return value


def document(kind: str, **content: Any) -> dict[str, Any]:
    """What the command `kind` prints with --json."""
    return {"format": f"column1-{kind}", "format_version": FORMAT_VERSION, **plain(content)}


def run_document(
    options: Options, problems: Iterable[Problem] = (), notices: Iterable[Notice] = ()
) -> dict[str, Any]:
    return document(
        "run",
        program=options.program,
        arithmetic=arithmetic_name(options),
        edition=options.edition,
        clock=options.clock.isoformat(timespec="seconds"),
        problems=list(problems),
        notices=list(notices),
    )


def dumps(content: Mapping[str, Any]) -> str:
    return json.dumps(content, indent=2, allow_nan=False) + "\n"


class Streamed:
    """Writes what `dumps` would, for a document whose lists are too long to hold.

    The keys of `head` come first, and then the `lists`. The items of the first list are written as
    they are added, and nothing at all before them. Those of the others wait in temporary files.
    """

    def __init__(
        self, write: Callable[[str], object], head: Mapping[str, Any], *lists: str
    ) -> None:
        self.counts = dict.fromkeys(lists, 0)
        self._write = write
        head = {key: value for key, value in head.items() if key not in lists}
        self._opening = dumps(head).removesuffix("\n}\n")
        self._waiting = {
            key: SpooledTemporaryFile(2**16, "w+", encoding="ascii")  # noqa: SIM115
            for key in lists[1:]
        }

    def add(self, key: str, item: Any) -> None:
        before = "," if self.counts[key] else f',\n  "{key}": ['
        self.counts[key] += 1
        text = f"{before}\n    {_indented(item, 4)}"
        self._waiting[key].write(text) if key in self._waiting else self._put(text)

    def finish(self, **more: Any) -> None:
        """End the document, with any keys that come after its lists."""
        for key, count in self.counts.items():
            if key in self._waiting:
                with self._waiting[key] as spool:
                    spool.seek(0)
                    while block := spool.read(2**16):
                        self._put(block)
            self._put("\n  ]" if count else f',\n  "{key}": []')
        for key, value in more.items():
            self._put(f',\n  "{key}": {_indented(value, 2)}')
        self._put("\n}\n")

    def close(self) -> None:
        """Drop the temporary files of a document that will not be finished."""
        for spool in self._waiting.values():
            spool.close()

    def _put(self, text: str) -> None:
        self._write(self._opening + text)
        self._opening = ""


def _indented(value: Any, margin: int) -> str:
    return json.dumps(plain(value), indent=2, allow_nan=False).replace("\n", "\n" + " " * margin)
