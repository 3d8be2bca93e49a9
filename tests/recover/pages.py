"""Printouts to recover, made from the report's examples and from small decks."""

import column1
from tests.helpers import ARCHIVE, CARDS, CLOCK


def archived(number):
    return (ARCHIVE / f"column1/example{number}.txt").read_text()


def example(number):
    return (CARDS / f"column1/example{number}.dat").read_text()


def printed(deck):
    return column1.run(deck, clock=CLOCK).printout


def changed(text, old, new):
    assert old in text
    return text.replace(old, new, 1)


def joined(*decks):
    return "".join(deck.removesuffix(" 6\n") + " 1\n" for deck in decks[:-1]) + decks[-1]


def field(problem, name, case=None):
    (label,) = [each for each in problem.fields if (each.field, each.case) == (name, case)]
    return label


def long_output(number):
    lines = example(number).split("\n")
    lines[1] = f"{lines[1][:6]} 1"
    return "\n".join(lines)


SWAY = """\
SWAY
A T  1 0
  4000. 60000. 60000.
R   20.0  20.0 0.00  2.0
B  0.0000   0   8   9   9  0 3 1
U    0  1.500      180.   0  0.000        0.   5000.  30000.
U     170.    120.     40.     30.    -20.    -10.
C
 6
"""
