"""The sample decks, printouts, manual and course files, and writing them out for a user.

In a checkout they are folders beside the package. setup.py copies them into this one when it builds
a wheel, so the repository holds each file once.
"""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from column1.devices.files import replacing
from column1.devices.text import printable
from column1.errors import Column1Error

_HERE = Path(__file__).parent


class Samples(NamedTuple):
    """What became of each file. The paths are relative to `folder`."""

    folder: Path
    written: list[Path]
    unchanged: list[Path]  # already there, byte for byte
    kept: list[Path]  # already there with other contents, and left alone


def sample_root() -> Path:
    """The folder that holds cards/, golden/, course/ and docs/."""
    for root in (_HERE, _HERE.parents[1]):
        if (root / "cards" / "column1").is_dir():
            return root
    raise Column1Error("this copy of column1 has no sample files; install it again")


def samples(folder: str | os.PathLike[str], *, force: bool = False) -> Samples:
    """Write the samples into `folder`. A file that has been edited is kept, unless `force`.

    The paths are those of a checkout. port/ has a copy of each subroutine, for `verify` to swap in.
    """
    done = Samples(Path(folder), [], [], [])
    for name, original in _originals():
        target, content = done.folder / name, original.read_bytes()
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            same = target.is_file() and target.read_bytes() == content
        except OSError as error:
            in_the_way = isinstance(error, FileExistsError | NotADirectoryError)
            reason = "a file is in the way" if in_the_way else str(error.strerror).lower()
            raise Column1Error(f"cannot write {printable(str(target))}: {reason}") from None
        if same:
            done.unchanged.append(name)
        elif os.path.lexists(target) and not force:
            done.kept.append(name)
        else:
            with replacing(target) as draft:
                draft.stream.write(content)
            done.written.append(name)
    return done


def _originals() -> Iterator[tuple[Path, Path]]:
    root, package = sample_root(), _HERE.parent
    for folder in ("cards", "golden", "course", "docs"):
        for path in sorted((root / folder).rglob("*")):
            name = path.relative_to(root)
            if path.is_file() and not any(part.startswith((".", "__")) for part in name.parts):
                yield name, path
    for page in ("README.md", "LICENSE", "NOTICE"):
        yield Path(page), root / page
    for path in sorted((package / "port").rglob("[a-z]*.py")):
        if path.parent.name != "added" and path.name != "results.py":  # Those are not COLUMN1's.
            yield path.relative_to(package), path
