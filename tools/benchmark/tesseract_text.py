"""How `diff --ocr` fares on what Tesseract reads from synthetic scans.

    python -m tools.benchmark.tesseract_text FONT.ttf... [--count N]

It needs the `tesseract` command. Each scan is read once. It is compared with its true printout,
and then with that printout after each kind of change has been planted in it.
"""

import argparse
import os
import subprocess
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import column1
from column1.compare import Comparison, Rules
from column1.compare.api import compare
from column1.compare.printout import Printout
from column1.verify import decks
from tools.benchmark.measure import CLOCK
from tools.benchmark.noisy_text import PLANTED
from tools.benchmark.synthetic_scans import WEAR, Look, scan_of

SEED = 1966
PLANTINGS = 3  # of each kind of change, in each printout


def readings(fonts: Sequence[str], count: int) -> Iterator[tuple[str, str]]:
    """Each printout, and Tesseract's text of it."""
    random = Random(SEED)
    for number, problem in enumerate(decks.problems(count, SEED)):
        printout = column1.run(decks.deck([problem]), clock=CLOCK).printout
        wear = list(WEAR.values())[number % len(WEAR)]
        look = Look(random.choice(fonts), wear, random.random() < 0.5, random.random() < 0.5)
        text = ""
        with TemporaryDirectory() as folder:
            for page in scan_of(printout, look, number):
                page.convert("L").save(image := Path(folder, "page.bmp"))
                command = ["tesseract", image, "-", "--psm", "6", "--dpi", str(wear.dpi)]
                alone = os.environ | {"OMP_THREAD_LIMIT": "1"}
                text += subprocess.run(command, capture_output=True, env=alone).stdout.decode()
        yield printout, text


def against(text: str, printout: str) -> Comparison:
    run = Printout.of_text("the run", printout, from_run=True)
    return compare(Printout.of_text("the text", text), run, Rules(ocr=True))


def outcomes(printout: str, text: str, random: Random) -> Iterator[str]:
    try:
        found = against(text, printout)
    except column1.InputError:
        yield "true matches in which Tesseract found no words"
        return
    outcome = "the same" if found else "different" if found.differences else "only doubtful"
    yield f"true matches that are {outcome}"
    if any(each.verdict for each in found.differences):
        yield "true matches with a changed verdict"
    for plant in [*PLANTED.values()] * PLANTINGS:
        if changed := plant(printout, random):
            seen = places(against(text, changed)) - places(found)
            yield f"planted changes that are {'reported' if seen else 'not reported'}"


def places(found: Comparison) -> Counter[tuple[str | None, str | None]]:
    """A misread text gives exit 1 anyway, so a change is reported only if it adds to these."""
    reported = found.differences + found.doubts
    return Counter((each.archived.value, each.other.value) for each in reported)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("fonts", nargs="+", metavar="FONT", help="a fixed-pitch font's file")
    parser.add_argument("--count", type=int, default=30, help="how many printouts")
    args = parser.parse_args()
    random = Random(SEED)
    pairs = readings(args.fonts, args.count)
    counts = Counter(outcome for pair in pairs for outcome in outcomes(*pair, random))
    for outcome, count in sorted(counts.items()):
        print(f"{count:5,}  {outcome}")


if __name__ == "__main__":
    main()
