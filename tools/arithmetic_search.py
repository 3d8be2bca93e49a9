"""Search varied problems for those whose design depends on the arithmetic.

python -m tools.arithmetic_search 10000
"""

import argparse

import column1
from column1.port.added.results import Problem
from column1.verify import decks


def design(problem: Problem) -> str:
    [case] = problem.cases
    if case.section is None or case.section.bars is None:
        return case.verdict
    section, bars = case.section, case.section.bars
    return f"{section.cx:g} x {section.cy:g}, {bars.count} #{bars.size}, {case.verdict}"


def main() -> None:
    parser = argparse.ArgumentParser("python -m tools.arithmetic_search", description=__doc__)
    parser.add_argument("count", type=int, help="how many problems to try")
    parser.add_argument("--decks", action="store_true", help="print the cards of each one found")
    args = parser.parse_args()
    cards = decks.problems(args.count)
    hexadecimal, single, double = (
        [design(problem) for problem in column1.run(decks.deck(cards), arithmetic=name).problems]
        for name in ("ibm370", "float32", "float64")
    )
    for text, *designs in zip(cards, hexadecimal, single, double, strict=True):
        if len(set(designs)) > 1:
            print(text if args.decks else text.split("\n")[0], *designs, sep=" | ")
    for name, other in (("float32", single), ("float64", double)):
        changed = sum(ours != theirs for ours, theirs in zip(hexadecimal, other, strict=True))
        print(f"{name} changes {changed} of {args.count} designs")


if __name__ == "__main__":
    main()
