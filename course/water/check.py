"""Hold your WATER against the stored printouts. Your command is given each deck's path.

python course/water/check.py python my_water.py
"""

import subprocess
import sys
from itertools import zip_longest
from pathlib import Path

HERE = Path(__file__).parent
SECONDS = 20


def fault(command: list[str], deck: Path) -> str:
    """What is wrong with the run of one deck. Only blanks at the end of a line are forgiven."""
    try:
        done = subprocess.run([*command, str(deck)], stdout=subprocess.PIPE, timeout=SECONDS)
    except subprocess.TimeoutExpired:
        return f"still running after {SECONDS} seconds"
    if done.returncode:
        return f"ended with status {done.returncode}"
    stored = (HERE / "printouts" / f"{deck.stem}.txt").read_text().splitlines()
    printed = [line.rstrip(" ") for line in done.stdout.decode(errors="replace").splitlines()]
    for number, (theirs, yours) in enumerate(zip_longest(stored, printed), 1):
        if theirs != yours:
            return f"line {number} differs\n    stored: {theirs!r}\n    yours:  {yours!r}"
    return ""


def main(command: list[str]) -> int:
    decks = sorted((HERE / "decks").glob("*.dat"))
    if not command or not decks:
        print(__doc__ if decks else f"error: there are no decks in {HERE}", file=sys.stderr)
        return 2
    passed = 0
    for deck in decks:
        try:
            found = fault(command, deck)
        except OSError as error:
            print(f"error: {error.filename or command[0]}: {error.strerror}", file=sys.stderr)
            return 2
        print(f"{deck.name}: {found or 'same'}", flush=True)
        passed += not found
    print(f"{passed} of {len(decks)} decks are the same")
    return int(passed < len(decks))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
