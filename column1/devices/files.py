"""Writing a file so that it is either whole or untouched."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from column1.devices.text import printable
from column1.errors import Column1Error, UsageError


def check_outputs(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Refuse an output that is also an input, or another output, under any name."""
    taken = [(path, "an input") for path in inputs]
    for output in outputs:
        for path, role in taken:
            if _same_file(output, path):
                raise UsageError(f"{printable(str(output))} is also {role}; choose another name")
        taken.append((output, "another output"))


def _same_file(one: Path, other: Path) -> bool:
    try:
        return one.is_file() and one.samefile(other) if one.exists() else _real(one) == _real(other)
    except OSError:
        return False


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def descriptor(path: Path) -> int | None:
    """The open file that a name such as /dev/stdout or /dev/fd/3 stands for."""
    with suppress(OSError):
        for _ in range(8):  # Follow links, but not the last one, which leads to the file itself.
            if path.name.isdecimal() and _real(path.parent) == _real(Path("/dev/fd")):
                return int(path.name)
            path = path.parent / path.readlink()
    return None


class Draft:
    """The future contents of a file. Set `keep` to False to leave the file as it was."""

    def __init__(self, stream: BinaryIO) -> None:
        self.stream = stream
        self.keep = True

    def write(self, text: str) -> None:
        self.stream.write(text.encode())


@contextmanager
def replacing(path: Path) -> Iterator[Draft]:
    """Write beside `path`, and take its place only when the block ends without an error."""
    try:
        # A device or a pipe cannot be replaced, and a file that the shell opened is not ours to.
        number = descriptor(path)
        if number is not None or (path.exists() and not path.is_file()):
            with path.open("wb") if number is None else os.fdopen(os.dup(number), "wb") as stream:
                yield Draft(stream)
            return
        target = _real(path)
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(0, "Permission denied")
        temporary = target.with_name(f".column1-{os.urandom(6).hex()}.tmp")
        try:
            with temporary.open("xb") as stream:
                yield (draft := Draft(stream))
                stream.flush()
                os.fsync(stream.fileno())
            if draft.keep:
                with suppress(FileNotFoundError):
                    temporary.chmod(target.stat().st_mode)
                temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        reason = (error.strerror or str(error)).lower()
        raise Column1Error(f"cannot write {printable(str(path))}: {reason}") from None
