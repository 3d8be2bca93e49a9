"""How many one-token faults, planted at random in the port, does `verify` catch?

    python -m tools.benchmark.planted --count 20 --seed 1984

A fault in a subroutine's own module is tried through --replace, and must be blamed on that
subroutine. One in the main program or in shared code is planted in a copy of the package, which is
tried as a command. Nothing checks first that a fault can change a result, so some cannot be caught.
"""

import argparse
import ast
import io
import shutil
import sys
import tokenize
from collections.abc import Iterator
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import NamedTuple

from column1.verify import Verification, verify
from column1.verify.loading import subroutines
from tools.benchmark.measure import ROOT, Row

PORT = ROOT / "column1" / "port"
PAIRS = ("+ -", "* /", "+= -=", "< >", "<= >=", "== !=", "and or", "min max", "True False", "cx cy")
SWAPS = {a: b for pair in PAIRS for a, b in (pair.split(), pair.split()[::-1])}
BOUNDARIES = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
# These files declare things, or connect devices.
NOT_THE_PROGRAM = {"__init__", "flags", "layouts", "readings", "run", "state", "watch"}


class Planted(NamedTuple):
    path: Path
    line: int
    column: int
    old: str
    new: str

    def __str__(self) -> str:
        return f"{self.path.relative_to(PORT).as_posix()}:{self.line}: {self.old} to {self.new}"

    def source(self) -> str:
        lines = self.path.read_text(encoding="utf-8").splitlines(keepends=True)
        line, end = lines[self.line - 1], self.column + len(self.old)
        lines[self.line - 1] = line[: self.column] + self.new + line[end:]
        return "".join(lines)


def possible_faults(*, boundaries: bool = False) -> Iterator[Planted]:
    """An operator or a name is swapped for its opposite, or a number's last digit is raised."""
    for path in sorted([*PORT.glob("*.py"), *PORT.glob("common/*.py")]):
        if path.stem in NOT_THE_PROGRAM:
            continue
        text = path.read_text(encoding="utf-8")
        skipped = {line for lines in _outside_batch(ast.parse(text)) for line in lines}
        for token in tokenize.generate_tokens(io.StringIO(text).readline):
            new = (BOUNDARIES if boundaries else SWAPS).get(token.string)
            if token.type == tokenize.NUMBER and not boundaries:
                new = token.string[:-1] + str((int(token.string[-1]) + 1) % 10)
            if new and token.start[0] not in skipped:
                fault = Planted(path, *token.start, token.string, new)
                if _compiles(fault.source()):
                    yield fault


def _outside_batch(tree: ast.AST) -> Iterator[range]:
    """The lines that serve only the terminal or our own notices: no deck's printout uses them."""

    def only_tells(node: ast.AST) -> bool:
        if isinstance(node, ast.If):
            at_terminal = ast.unparse(node.test) == "run.terminal" and not node.orelse
            return at_terminal or all(map(only_tells, node.body + node.orelse))
        calls = ("run.watch.", "run.show(")
        return isinstance(node, ast.Expr) and ast.unparse(node).startswith(calls)

    for node in ast.walk(tree):
        dialogue = isinstance(node, ast.FunctionDef) and node.name in ("is_interactive", "_revise")
        if isinstance(node, ast.stmt) and (dialogue or only_tells(node)):
            yield range(node.lineno, (node.end_lineno or node.lineno) + 1)


def _compiles(source: str) -> bool:
    try:
        ast.parse(source)
    except SyntaxError:
        return False
    return True


def attempt(fault: Planted, folder: Path, count: int | None = None) -> Verification:
    name = fault.path.stem
    if name in subroutines():
        (folder / fault.path.name).write_text(fault.source(), encoding="utf-8")
        return verify(replace={name: folder / fault.path.name}, count=count)
    with TemporaryDirectory(dir=folder) as copy:
        shutil.copytree(ROOT / "column1", Path(copy, "column1"))
        Path(copy, fault.path.relative_to(ROOT)).write_text(fault.source(), encoding="utf-8")
        start = f"import sys; sys.path.insert(0, {copy!r}); import column1.__main__"
        return verify(command=[sys.executable, "-c", start, "run", "{}"], count=count)


def blamed(found: Verification) -> str | None:
    if found.smallest is None:
        return None
    divergence = found.smallest.divergence
    return divergence.subroutine if divergence else found.smallest.failure.subroutine


def planted(
    folder: Path, count: int = 20, seed: int = 1984, *, boundaries: bool = False
) -> Iterator[Row]:
    caught = swapped = named = 0
    faults = list(possible_faults(boundaries=boundaries))
    for fault in Random(seed).sample(faults, count):
        found = attempt(fault, folder)
        caught += not found.same
        swapped += not found.same and fault.path.stem in subroutines()
        named += blamed(found) == fault.path.stem.upper()
        outcome = "MISSED" if found.same else f"{len(found.failures)} decks, {blamed(found)}"
        print(f"{fault}: {outcome}", file=sys.stderr, flush=True)
    target, among = None if boundaries else 0.9, f"drawn from {len(faults):,}"
    yield Row("Planted faults caught", f"{caught} of {count}", among, caught / count, target, True)
    share = named / max(swapped, 1)
    yield Row("Right subroutine named", f"{named} of {swapped}", "by --replace", share, 1, True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser("python -m tools.benchmark.planted", description=__doc__)
    parser.add_argument("--count", type=int, default=20)
    parser.add_argument("--seed", type=int, default=1984)
    parser.add_argument("--boundaries", action="store_true", help="only swap < with <=, > with >=")
    args = parser.parse_args()
    with TemporaryDirectory() as scratch:
        print(*planted(Path(scratch), args.count, args.seed, boundaries=args.boundaries), sep="\n")
