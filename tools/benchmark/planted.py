"""How many one-token faults, planted at random in the port, does `verify` catch?

    python -m tools.benchmark.planted --count 20 --seed 1984

A fault in a subroutine's own module is tried through --replace. Its smallest deck is then tried
with every subroutine replaced, the others by true copies, so that the right one must be picked out.
A fault in the main program or in shared code is planted in a copy of the package, which is tried as
a command. Nothing checks first that a fault can change a result, so some cannot be caught.
"""

import argparse
import ast
import compileall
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
from tools.benchmark.measure import COMMAND, ROOT, Row

PORT = ROOT / "column1" / "port"
PAIRS = ("+ -", "* /", "+= -=", "< >", "<= >=", "== !=", "and or", "min max", "True False", "cx cy")
SWAPS = {a: b for pair in PAIRS for a, b in (pair.split(), pair.split()[::-1])}
BOUNDARIES = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
# These files declare things, or connect devices.
NOT_THE_PROGRAM = {"__init__", "flags", "layouts", "readings", "run", "state", "watch"}
FILES = sorted(
    path
    for path in (*PORT.glob("*.py"), *PORT.glob("common/*.py"))
    if path.stem not in NOT_THE_PROGRAM
)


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


def possible_faults(path: Path, *, boundaries: bool = False) -> Iterator[Planted]:
    """An operator or a name is swapped for its opposite, or a number's last digit is raised."""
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


def swapped(fault: Planted, folder: Path) -> dict[str, Path]:
    (folder / fault.path.name).write_text(fault.source(), encoding="utf-8")
    return {fault.path.stem: folder / fault.path.name}


def attempt(fault: Planted, folder: Path) -> Verification:
    if fault.path.stem in subroutines():
        return verify(replace=swapped(fault, folder))
    with TemporaryDirectory(dir=folder) as copy:
        shutil.copytree(ROOT / "column1", Path(copy, "column1"))
        Path(copy, fault.path.relative_to(ROOT)).write_text(fault.source(), encoding="utf-8")
        compileall.compile_dir(copy, quiet=1)
        start = f"import sys; sys.path.insert(0, {copy!r}); {COMMAND[-1]}"
        return verify(command=[sys.executable, "-c", start, "run", "{}"])


def blamed(found: Verification) -> str | None:
    if found.smallest is None:
        return None
    divergence = found.smallest.divergence
    return divergence.subroutine if divergence else found.smallest.failure.subroutine


def planted(
    folder: Path, count: int = 20, seed: int = 1984, *, boundaries: bool = False
) -> Iterator[Row]:
    unchanged = attempt(Planted(PORT / "main.py", 1, 0, "", ""), folder)
    passed = f"{unchanged.passed} of {unchanged.decks} decks"
    yield Row("Our own command passes", passed, "", unchanged.passed / unchanged.decks, 1, True)
    caught = replaced = named = 0
    faults = [fault for path in FILES for fault in possible_faults(path, boundaries=boundaries)]
    for fault in Random(seed).sample(faults, count):
        found = attempt(fault, folder)
        caught += not found.same
        outcome = "MISSED" if found.same else f"fails {len(found.failures)} decks"
        if found.smallest and fault.path.stem in subroutines():
            copies = {name: PORT / f"{name}.py" for name in subroutines()}
            name = blamed(verify(found.smallest.cards, replace=copies | swapped(fault, folder)))
            replaced, named = replaced + 1, named + (name == fault.path.stem.upper())
            outcome += f", blamed on {name}"
        print(f"{fault}: {outcome}", file=sys.stderr, flush=True)
    target, among = None if boundaries else 0.9, f"drawn from {len(faults):,}"
    yield Row("Planted faults caught", f"{caught} of {count}", among, caught / count, target, True)
    share = named / max(replaced, 1)
    yield Row("Right subroutine named", f"{named} of {replaced}", "by --replace", share, 1, True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser("python -m tools.benchmark.planted", description=__doc__)
    parser.add_argument("--count", type=int, default=20)
    parser.add_argument("--seed", type=int, default=1984)
    parser.add_argument("--boundaries", action="store_true", help="only swap < with <=, > with >=")
    args = parser.parse_args()
    with TemporaryDirectory() as scratch:
        print(*planted(Path(scratch), args.count, args.seed, boundaries=args.boundaries), sep="\n")
