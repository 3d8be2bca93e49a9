"""How well synthetic scans are read, and whether `diff` then says the right thing.

    apt-get install fonts-linuxlibertine fonts-lmodern fonts-mplus fonts-oxygen fonts-paratype \\
        fonts-urw-base35
    python -m tools.benchmark.scan_accuracy

The reader was tuned on none of these fonts. It takes about seven minutes.
"""

import argparse
import pickle
import re
from collections import Counter
from collections.abc import Callable, Iterator
from difflib import SequenceMatcher
from itertools import product
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import NamedTuple

import column1
from column1.compare.api import compare
from column1.compare.comparison import Comparison
from column1.compare.printout import Printout
from column1.compare.results import Rules
from column1.devices.text import Source
from column1.scan import Page, scan
from column1.verify import decks
from tools.benchmark.measure import CLOCK, ROOT
from tools.benchmark.synthetic_scans import WEAR, Look, save, scan_of

FONTS = (
    "MplusCodeLatin60-Regular.otf",
    "LinLibertine_M.otf",
    "lmmono10-regular.otf",
    "NimbusMonoPS-Regular.otf",
    "OxygenMono-Regular.ttf",
    "PTM55F.ttf",
)
# Bars, holes and ruled lines
PAPERS = ((False, False, False), (True, True, False), (False, False, True), (True, True, True))
COMPANIONS = (
    ("ibm1620", "cards/ibm1620/test1.dat"),
    ("rccolumn", "cards/rccolumn/problem-01.keys"),
)
COLUMNS = (
    "Scans",
    "Numbers",
    "exact",
    "wrong, doubted",
    "wrong, not doubted",
    "True matches",
    "exit 0",
    "Changes",
    "reported",
    "False verdicts",
)
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)")
_NOT_COMPARED = re.compile(r"PAGE +\d|\d\d:\d\d:\d\d|^\W*$")
_WORDS = {
    "TIED": "SPIRAL",
    " BRACED": " UNBRACED",
    "UNBRACED": "BRACED",
    "X-": "Y-",
    "SINGLE": "DOUBLE",
    "DOUBLE": "SINGLE",
    " NOT ": " ",
    "LOAD": "SPAN",
}


class Change(NamedTuple):
    text: str  # the whole printout, changed
    line: int  # where, from 1


def _digit(line: str, random: Random) -> str | None:
    """A digit becomes one that looks like it."""
    if not (places := [found.start() for found in re.finditer(r"\d", line)]):
        return None
    at = random.choice(places)
    return line[:at] + "8778965138"[int(line[at])] + line[at + 1 :]


def _bar_size(line: str, _: Random) -> str | None:
    found = re.search(r"(?<=#) ?\d+", line)
    size = found and {"8": "9", "9": "8", "25": "35", "30": "20"}.get(found[0].strip(), "18")
    return found and f"{line[: found.start()]}{size}{line[found.end() :]}"


def _word(line: str, random: Random) -> str | None:
    words = [word for word in _WORDS if word in line]
    return line.replace(word := random.choice(words), _WORDS[word], 1) if words else None


def _line(line: str, _: Random) -> str | None:
    return ""


Edit = Callable[[str, Random], str | None]
EDITS: tuple[Edit, ...] = (_digit, _bar_size, _word, _line)


def planted(printout: str, edit: Edit, random: Random) -> Change | None:
    """None if no line of the printout can take this change."""
    lines = printout.split("\n")
    for index in random.sample(range(len(lines)), len(lines)):
        new = None if _NOT_COMPARED.search(lines[index]) else edit(lines[index], random)
        if new is not None and new != lines[index]:
            return Change("\n".join([*lines[:index], new, *lines[index + 1 :]]), index + 1)
    return None


def printout_for(seed: int) -> str:
    """Eleven in twelve are COLUMN1's."""
    if seed % 12 == seed // 12 % 12:
        program, deck = COMPANIONS[seed // 12 % len(COMPANIONS)]
        return column1.run(ROOT / deck, program=program).printout.upper()
    random = Random(seed)
    while True:
        deck = decks.deck([decks.cards(decks.design(random, f"BLOCK C COLUMN {seed}"))])
        if (result := column1.run(deck, clock=CLOCK)).ok:
            return result.printout


def read(paper: str, look: Look, seed: int, cache: Path) -> list[Page]:
    kept = cache / f"{seed}.pickle"
    if not kept.exists():
        images = scan_of(paper, look, seed)
        kinds = (".pdf", ".tif", ".png", ".jpg") if len(images) == 1 else (".pdf", ".tif")
        path = cache / f"scan{Random(seed).choice(kinds)}"
        save(images, path, look.wear.dpi)
        kept.write_bytes(pickle.dumps(scan(path).pages))
        path.unlink()
    pages: list[Page] = pickle.loads(kept.read_bytes())
    return pages


def numbers_read(paper: str, pages: list[Page]) -> Counter[str]:
    """Each printed number against the words that were read in its place."""
    printed = paper.split()
    words = [word for page in pages for line in page.lines for word in line.words]
    counts: Counter[str] = Counter()
    matcher = SequenceMatcher(None, printed, [word.text for word in words], autojunk=False)
    for _, start, stop, first, last in matcher.get_opcodes():
        wanted = Counter(_NUMBER.findall(" ".join(printed[start:stop])))
        got = Counter(_NUMBER.findall(" ".join(word.text for word in words[first:last])))
        doubted = any(word.doubtful for word in words[first:last])
        counts["Numbers"] += wanted.total()
        counts["exact"] += (wanted & got).total()
        counts["wrong, doubted" if doubted else "wrong, not doubted"] += (wanted - got).total()
    return counts


def compared(pages: list[Page], run: str) -> Comparison:
    archived = Printout.of_pages(Source("scan", b""), pages)
    return compare(archived, Printout.of_text("run", run, from_run=True), Rules())


def outcome(found: Comparison, change: Change | None, run: str) -> Counter[str]:
    """A change counts as reported only between the lines of words before it and after it."""
    if change is None:
        near = range(0)
        counts = Counter({"True matches": 1, "exit 0": int(found.status == 0)})
    else:
        lines = run.split("\n")
        worded = [n for n, line in enumerate(lines, 1) if not _NOT_COMPARED.search(line)]
        before = max((n for n in worded if n < change.line), default=1)
        near = range(before, min((n for n in worded if n > change.line), default=len(lines)) + 1)
        places = {each.other.line for each in (*found.differences, *found.doubts)}
        counts = Counter(
            Changes=1, reported=int(found.status == 1 and any(n in near for n in places))
        )
    verdicts = (each.other.line for each in found.differences if each.verdict)
    counts["False verdicts"] = sum(line not in near for line in verdicts)
    return counts


def trials(fonts: list[Path], first_seed: int, cache: Path) -> Iterator[tuple[str, Counter[str]]]:
    """Every font on every paper at every wear, and then once more with a change on the paper."""
    for seed, (font, wear, paper) in enumerate(
        product(fonts, WEAR, (*PAPERS, None)), start=first_seed
    ):
        random, run = Random(seed), printout_for(seed)
        slashed, faded = random.random() < 0.25, random.random() < 0.25
        turned = random.choice((0, 0, 0, 90, 180, 270))
        look = Look(str(font), WEAR[wear], *paper or random.choice(PAPERS), slashed, faded, turned)
        changes = [change for edit in EDITS if (change := planted(run, edit, random))]
        on_paper = None if paper else changes[seed % len(changes)]
        printed = on_paper.text if on_paper else run
        pages = read(printed, look, seed, cache)
        counts = numbers_read(printed, pages) + outcome(compared(pages, run), on_paper, run)
        for change in changes if paper else ():  # These are planted in the run.
            counts += outcome(compared(pages, change.text), change, change.text)
        yield wear, counts + Counter(Scans=1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fonts", type=Path, default="/usr/share", help="a folder to search")
    parser.add_argument("--seed", type=int, default=6000, help="of the first scan")
    parser.add_argument("--cache", type=Path, help="a folder that keeps the readings for a rerun")
    args = parser.parse_args()
    fonts = [path for name in FONTS for path in sorted(args.fonts.rglob(name))[:1]]
    if len(fonts) < len(FONTS):
        parser.error(f"{args.fonts} must hold all of {', '.join(FONTS)}; see --help")
    totals: dict[str, Counter[str]] = {wear: Counter() for wear in (*WEAR, "all")}
    with TemporaryDirectory() as folder:
        for wear, counts in trials(fonts, args.seed, args.cache or Path(folder)):
            totals[wear] += counts
            totals["all"] += counts
    print(f"| Wear | {' | '.join(COLUMNS)} |\n|{'---|' * (len(COLUMNS) + 1)}")
    for wear, counts in totals.items():
        print(f"| {wear} | {' | '.join(f'{counts[name]:,}' for name in COLUMNS)} |")


if __name__ == "__main__":
    main()
