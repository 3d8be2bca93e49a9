"""Reading a problem's text by the FORMATs that printed it."""

import re
from collections.abc import Sequence
from functools import cache

from column1.devices.formats import Edit, parts
from column1.recover.page import Block, Figure, Page
from column1.recover.phrases import Phrase, Place, phrases

# A page's heading, the rule under it and a blank line; on the first page, the clock as well.
_HEADING = re.compile(r"\A(?:\f\n)?(?:.*\n){4}|\f\n(?:.*\n){3}")
_FIGURE = re.compile(r"=\s*\d")


def read(title: str, lines: Sequence[str], numbers: Sequence[int] = ()) -> Page:
    """`lines` have no page headings, and `numbers` say where each stands in the file."""
    page = Page(title, "\n".join(lines), numbers)
    pattern, by_last_group = _scanner()
    for match in pattern.finditer(page.text):
        assert match.lastindex
        phrase, edits = by_last_group[match.lastindex]
        if phrase.place is Place.END:
            break
        if phrase.place is Place.NEW_CASE:
            page.cases.append(Block())
        block = page.cases[-1] if page.cases and phrase.place is not Place.COLUMN else page.column
        groups = enumerate(zip(phrase.fields, edits, strict=True), match.lastindex - len(edits))
        if not page.unread and _FIGURE.search(page.text, page.end, match.start()):
            page.unread = page.line_at(page.end) + bool(page.end), page.line_at(match.start() - 1)
        letter, page.end = "", match.end()
        for group, (name, edit) in groups:
            if edit.kind == "A":
                letter = match[group]
            elif "*" not in match[group]:
                start, decimals = match.start(group), edit.decimals if edit.kind == "F" else None
                figure = Figure(match[group], decimals, page.line_at(start), start)
                block.figures.setdefault(name.replace("?", letter), figure)
        for name, word in phrase.words.items():
            block.words.setdefault(name.replace("?", letter), word)
    return page


def read_run(printout: str) -> Page:
    """One problem as the port has just printed it."""
    return read("", [_HEADING.sub("", printout)])


@cache
def _scanner() -> tuple[re.Pattern[str], dict[int, tuple[Phrase, list[Edit]]]]:
    """One pattern for all the phrases. Each ends in an empty group, which tells them apart."""
    patterns, by_last_group, groups = [], {}, 0
    for phrase in phrases():
        pieces = _pieces(phrase.specs)
        edits = [piece for piece in pieces if isinstance(piece, Edit)]
        groups += len(edits) + 1
        by_last_group[groups] = phrase, edits
        patterns.append(pattern_of(phrase.specs) + "()")
    return re.compile("|".join(patterns)), by_last_group


def pattern_of(specs: Sequence[str]) -> str:
    """What some FORMATs print, with any spacing and punctuation, and a group for each field."""
    first, *others = _pieces(specs)
    return "".join((_pattern(first), *map(_lenient, others))).removeprefix(r"\W*+")


def _pieces(specs: Sequence[str]) -> list[str | Edit]:
    return [piece for spec in specs for record in parts(spec) for piece in record]


def _lenient(piece: str | Edit) -> str:
    """A name as short as PU is easily misread, and its place in the phrase says what it is."""
    is_name = isinstance(piece, str) and re.fullmatch(r" +[A-Z]{2,3} *= ?", piece)
    return r"\W*?[A-Z]{0,3}+" if is_name else _pattern(piece)


def _pattern(piece: str | Edit) -> str:
    if isinstance(piece, str):
        return "".join(rf"\W*+{letter}" for letter in piece if letter.isalnum())
    if piece.kind == "A":
        return rf"\W*+([A-Z]{{1,{piece.width}}}?)"
    if piece.kind == "I":
        return r"\W*?(\d{1,9}+|\*++)"
    fraction = r"|-?\.\d{1,9}+" if piece.decimals else ""
    return rf"\W*?(-?\d{{1,12}}+\.?+\d{{0,9}}+{fraction}|\*++)"
