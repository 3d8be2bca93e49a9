"""What a printout says, with its layout and the noise of a scan taken out, for a reader of it."""

from collections.abc import Iterator
from typing import NamedTuple

from column1.compare import misreadings, noise
from column1.compare.look_alikes import AS_DIGITS
from column1.compare.passages import Passage
from column1.compare.printout import Printout
from column1.compare.problems import Line, Problem, divide
from column1.compare.results import Rules, Tally
from column1.compare.tokens import Sort
from column1.compare.vocabulary import respelt


class Statement(NamedTuple):
    text: str
    line: int  # of the file
    page: int
    unsure: tuple[str, ...] = ()  # the words in it that the reader of a scan doubted


class Statements(NamedTuple):
    """One problem's lines, without headings, rules and clocks."""

    title: str
    lines: list[Statement]


def statements(printout: Printout, *, ocr: bool = False) -> list[Statements]:
    """With `ocr`, which a scan implies, the text is also cleaned. No digit is ever changed."""
    ocr = ocr or printout.scanned
    (problems,) = divide([printout], Rules(ocr=ocr), Tally())
    return [Statements(_title(each, ocr), list(_lines(each, ocr))) for each in problems]


def _title(problem: Problem, ocr: bool) -> str:
    heading = next((line for line in problem.lines if line.is_heading), None)
    if heading is None or not (ocr and problem.printout.has_holes):
        return heading.content.text if heading else ""
    passage = Passage([heading])
    kept = [each for n, each in enumerate(passage.tokens) if not misreadings.is_hole(passage, n)]
    return heading.content.text[kept[0].start : kept[-1].end] if kept else ""


def _lines(problem: Problem, ocr: bool) -> Iterator[Statement]:
    for line in problem.lines:
        text = "".join(_cleaned(line)).strip().upper() if ocr else line.content.text
        if not line.is_heading and any(map(str.isalnum, text)):
            unsure = tuple(token.text for token in line.content.tokens if line.is_unsure(token))
            yield Statement(text, line.number, line.page, unsure)


def _cleaned(line: Line) -> Iterator[str]:
    passage = Passage([line])
    index = 0
    while (token := passage.at(index)) is not None:
        stop, text = index + 1, token.text
        if misreadings.is_hole(passage, index) or misreadings.is_speck(passage, index):
            text = " "
        elif token.sort is Sort.NUMBER and token.key != token.likeness:
            text = text.translate(AS_DIGITS)
        elif noise.may_hide_print(passage.tokens, index) and not text.isascii():
            text = "?"
        elif token.sort is not Sort.MARK:
            for end in reversed(list(misreadings.piece_ends(passage, index))):
                last = passage.tokens[end - 1]
                if last.sort is not Sort.MARK and (
                    word := respelt(passage.spelt(range(index, end)))
                ):
                    stop, text = end, word
                    break
        yield " " * token.spaced + text
        index = stop
