"""Naming what a number stands for, from the words around it or the heading above it."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from column1.compare import verdicts
from column1.compare.layout import CLOCK
from column1.compare.problems import Line, Problem
from column1.compare.tokens import Sort, Token

_LONGEST_NAME = 70
_REACH = 133  # characters: a printer's line. A scan may have joined any number of them.
_LEADING = " .,:=-?*("
_TRAILING = re.compile(r"(?:\.{2,}|\s\.|[\s,:=#?*(-])++$")
_UNITS = re.compile(r"\s*(?:(?:KIP-FT|KIPS|KN-M|KN|MPA|PSI|SQ\.?IN|SQ\.?MM|MM|CM|IN)\b[/., ]*)+")
_COUNTS = re.compile(r"BARS|SPACERS|NUMBER OF|NO\. OF|# OF|BRACING|OPTION|TYPES OF|TO QUIT")
_CODE = re.compile(r"DESIGN\s+CODE")
_CONTINUED = ("ONLY", "OF SECTION", "<RETURN>")  # labels that begin on the line before
_MATERIAL = ("DENSITY", "MODULUS")  # labels that belong to the material last named
_LOOK_BACK = 3  # lines
_COLUMN = re.compile(r"\S+(?: \S+)*")

# Where the words before a number do not say what it is: by the text before it, and after it.
_PHRASES = tuple(
    (re.compile(before), re.compile(after), name)
    for before, after, name in (
        (r"^\s*$", r"-.*?(BARS IN .*)", "number of {}"),
        (r"^\s*$", r"- *#", "number of bars"),
        (r"#\s*$", r"\s*(BARS IN .*)", "size of {}"),
        (r"^\s*#?\s*$", r"\s*@", "tie size"),
        (r"@\s*$", r"", "tie spacing"),
        (r"^\s*#?\s*$", r"\s*WITH", "spiral size"),
        (r"WITH\s*$", r".*PITCH", "spiral pitch"),
        (r"", r"\s*(SPACERS|SIDE BARS)", "number of {}"),
        (r"-\s*#\s*$", r"", "bar size"),
        (r"^\s*$", r"\s*SQ CM\W*\((.*)\)", "STEEL AREA, {}"),
    )
)

# The IBM 1620 types no words. Its records differ in their number of fields, and in whether these
# have decimals; the names are those of Schmitz (1961).
_TYPED_NUMBER = re.compile(r"[-+][0-9]*\.[0-9]*(?:E[-+][0-9]+)?")
_RECORDS = {
    (3, False): "SUMA SUMAX SUMAY",
    (5, False): "AC SUMAY SUMAX SMRIY SMRIX",
    (2, True): "XBAR YBAR",
    (2, False): "SMRIY SMRIX",
    (4, False): "ARKY ARKX SMRIY SMRIX",
    (6, True): "OMIY OMIX TSADY TSBCY TSDCX TSABX",
    (5, True): "SA SB SC SD SST",
    (4, True): "RPX1 RPY1 RPX2 RPY2",
}
_RECORDS_AFTER = {
    ((2, True), (3, False)): "SUMA OMYR OMXR",
    ((5, True), (4, True)): "DDY1 DDX1 DBY1 DBX1",
}


def is_measured(line: Line, token: Token) -> bool:
    """Whether a number may have been rounded: a count, a bar size or part of a name cannot."""
    if token.sort is not Sort.NUMBER or line.is_heading:
        return False
    before, after = _around(line, token)
    if _CODE.search(before):
        return False
    if "." in token.text:
        return True
    named = before[-1:].isalpha() or before.rstrip().endswith("#")
    # In a FORTRAN table, unlike RC.COLUMN's lettered rows, only an index has no point.
    lettered = line.content.tokens[-1].sort is Sort.WORD
    index = line.content.is_row and not lettered and "." in before + after
    counted = _COUNTS.search(before + after) or after.startswith(("-", ")"))
    return not (named or index or counted)


def _around(line: Line, token: Token) -> tuple[str, str]:
    text = line.content.text
    return text[max(token.start - _REACH, 0) : token.start], text[token.end : token.end + _REACH]


class _Row(NamedTuple):
    heading: Line | None  # the line of words above its table
    number: int
    above: Line | None  # the row before


class Namer:
    """Remembers each problem's tables, so that naming many numbers stays quick."""

    def __init__(self) -> None:
        self._tables: dict[Problem, list[_Row]] = {}

    def name(self, line: Line, token: Token | None = None) -> str:
        """What a token of a line is about; without a token, what the whole line is about."""
        text = line.content.text
        if line.is_heading:
            return "heading"
        if not line.content.tokens:
            return "page break" if "\f" in text else "blank line"
        if CLOCK.fullmatch(line.content.tidy):
            return "clock line"
        if line.content.is_row and len(line.content.tokens) <= _REACH:
            name = self._cell(line, token)
        elif token is not None and token.is_field:
            name = _label(line, token)
        else:
            name = ""
        name = " ".join(name.split()) or line.content.tidy
        return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 3] + "..."

    def _cell(self, line: Line, token: Token | None) -> str:
        if line.problem not in self._tables:
            self._tables[line.problem] = list(_rows(line.problem.lines))
        row = self._tables[line.problem][line.position]
        fields = [each for each in line.content.tokens if each.sort is not Sort.MARK]
        typed = None if row.heading else _typed_names(line, row.above)
        if token not in fields:
            if typed:
                return f"record of {', '.join(typed)}"
            return f"row {row.number}" + (
                f" under {row.heading.content.tidy[:_REACH]}" if row.heading else ""
            )
        index = fields.index(token)
        if typed:
            return typed[index]
        if row.heading is None:
            return f"row {row.number}, column {index + 1}"
        return f"{_column(row.heading.content.text[:_REACH], fields, index)}, row {row.number}"


def _rows(lines: Sequence[Line]) -> Iterator[_Row]:
    """Where each line would stand, were it a row of a table."""
    row = _Row(None, 1, None)
    for line in lines:
        yield row
        if line.content.is_row:
            row = _Row(row.heading, row.number + 1, line)
        elif any(token.sort is Sort.WORD for token in line.content.tokens):
            row = _Row(line, 1, None)


def _column(heading: str, fields: Sequence[Token], index: int) -> str:
    """The words over a field: by counting if that works out, and otherwise by position."""
    columns = list(_COLUMN.finditer(heading))
    numbers = sum(token.is_field for token in fields)
    for names in ([column[0] for column in columns], heading.split()):
        if len(names) == numbers > index:
            return names[index]
    field = fields[index]
    for column in columns if len(columns) > 1 else ():
        if column.start() < field.end and field.start < column.end():
            return column[0]
    return heading if numbers == 1 else f"column {index + 1} under {heading}"


def _record_shape(line: Line | None) -> tuple[int, bool] | None:
    tokens = line.content.tokens if line else ()
    if not tokens or not all(_TYPED_NUMBER.fullmatch(token.text) for token in tokens):
        return None
    return len(tokens), not any(token.text.endswith(".") for token in tokens)


def _typed_names(line: Line, above: Line | None) -> list[str]:
    shape, before = _record_shape(line), _record_shape(above)
    if shape is None:
        return []
    special = _RECORDS_AFTER.get((before, shape)) if before else None
    return (special or _RECORDS.get(shape, "")).split()


def _label(line: Line, token: Token) -> str:
    tokens = line.content.tokens
    index = bisect_left(tokens, token.start, key=lambda each: each.start)
    if verdicts.is_capacity_ratio(tokens, index):
        return "axial capacity ratio"
    before, after = _around(line, token)
    if code := _CODE.search(before):
        return code[0]
    for opening, closing, name in _PHRASES:
        if opening.search(before) and (found := closing.match(after)):
            return name.format(*found.groups())
    label = _words_before(line, index)
    above = line.problem.lines[max(line.position - _LOOK_BACK, 0) : line.position]
    earlier = [each for each in reversed(above) if each.content.tokens]
    if label.startswith(_MATERIAL):
        parts = (each.content.tidy[:_REACH].partition(":") for each in earlier)
        return next((f"{material} : {label}" for material, colon, _ in parts if colon), label)
    if earlier and label.startswith(_CONTINUED):
        count = len(earlier[0].content.tokens)
        if label.startswith("<"):  # The question is followed by its default.
            return _words_before(earlier[0], count - 1)
        return f"{earlier[0].content.tidy[:_REACH]} {label}"
    return label


def _words_before(line: Line, index: int) -> str:
    """The words since the last value, less that value's unit. A list shares its first's label."""
    text, tokens = line.content.text, line.content.tokens
    end = tokens[index].start
    start = max(end - _REACH, 0)
    for token in reversed(tokens[max(index - _REACH, 0) : index]):
        in_name = text[token.start - 1 : token.start].isalpha()  # as in P1 or MX2
        if token.start >= start and token.is_field and not in_name:
            words = text[token.end : end]
            unit = _UNITS.match(words)
            if label := _bare(words[unit.end() if unit else 0 :]):
                return label
            end = token.start
    return _bare(text[start:end])


def _bare(label: str) -> str:
    return _TRAILING.sub("", " ".join(label.split()).lstrip(_LEADING))
