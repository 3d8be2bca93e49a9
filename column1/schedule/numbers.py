"""Numbers as spreadsheets write them, with a point or a comma for either decimals or thousands."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

_GROUPED = re.compile(  # in threes, or in India's twos and then three
    r"[-+]?[1-9][0-9]{0,2}([.,' \u2019])(?:(?:[0-9]{3}\1)*|(?:[0-9]{2}\1)+)[0-9]{3}([.,][0-9]*)?"
)
_NEGATIVE = re.compile(r"\(([^-+]+)\)|([^-+]+)-")  # as accountants write it
_MARKS = str.maketrans("\uff0d\uff0e\uff0c\u066b\u066c", "-.,. ")  # full-width and Arabic
_EITHER_WAY = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_PLAIN = re.compile(r"[-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]{1,2})?")


def decimal_mark(cells: Iterable[str], separator: str) -> str:
    """The mark that the sheet's clear numbers use; empty if they do not settle it."""
    marks = set()
    for cell in map(_plain, cells):
        if _EITHER_WAY.fullmatch(cell):
            continue
        if grouped := _GROUPED.fullmatch(cell):
            marks.add((grouped[2] or "")[:1] or {".": ",", ",": "."}.get(grouped[1], ""))
        elif _PLAIN.fullmatch(cell):
            marks.update(mark for mark in ".," if mark in cell)
    marks.discard("")
    if len(marks) == 1:
        return marks.pop()
    return "?" if separator == "," and not marks else ""


def number(cell: str, mark: str) -> Decimal:
    """`mark` is from `decimal_mark`, where ? is a comma-separated sheet that gave no clue."""
    cell = _plain(cell)
    if either := _EITHER_WAY.fullmatch(cell):
        decimal, whole = cell.replace(",", "."), cell.replace(either[1], "")
        if not mark or (mark == "?" and either[1] == ","):
            raise ValueError(f"may mean {decimal} or {whole}; write it another way")
        return Decimal(decimal if mark in (either[1], "?") else whole)
    if (grouped := _GROUPED.fullmatch(cell)) and not (grouped[2] or "").startswith(grouped[1]):
        cell = cell.replace(grouped[1], "")
    if not _PLAIN.fullmatch(cell):
        raise ValueError("is not a number")
    return Decimal(cell.replace(",", "."))


def _plain(cell: str) -> str:
    """With ASCII digits, whatever the script, and the minus sign in front."""
    if not cell.isascii():
        cell = "".join(str(unicodedata.decimal(each, each)) for each in cell).translate(_MARKS)
    negative = _NEGATIVE.fullmatch(cell)
    return f"-{(negative[1] or negative[2]).strip()}" if negative else cell
