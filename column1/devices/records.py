"""A mainframe's files, which have no line ends: records of one length, or each with its own.

A variable record begins with a descriptor word of four bytes: two for its length, the word
included; one that says whether it is a piece of a longer record; and a zero. A block of records
may begin with a word of the same form.
"""

from collections.abc import Iterable, Iterator
from itertools import chain

from column1.errors import InputError

WIDTHS = (80, 133, 121, 132)  # a card; printers' lines with their control column; one without
_WORD = 4
_GOES_ON = 1  # the flag of each piece of a spanned record but the last
_LONGEST = 2**16
_PADDING = "\r\n\x85\udc85\x00\x1a"


def with_line_ends(head: str, rest: Iterator[str]) -> Iterator[str]:
    """Text that has no line ends, given them if it is records of one length.

    The length may count characters, or the bytes of UTF-8, in which an accent takes two.
    """
    following = next(rest, "")
    blocks = chain([head, following], rest)
    sample = head if following else head.rstrip(_PADDING)
    views = (False,) if sample.isascii() else (False, True)
    fits = {
        (width, in_bytes): _fit(_as_bytes(sample) if in_bytes else sample, width, not following)
        for in_bytes in views
        for width in WIDTHS
    }
    width, in_bytes = max(fits, key=fits.__getitem__)
    if not fits[width, in_bytes]:
        return blocks
    if in_bytes:
        return map(_from_bytes, _cut(map(_as_bytes, blocks), width))
    return _cut(blocks, width)


def _fit(text: str, width: int, whole: bool) -> float:
    """How well text falls into records this wide: 0 if not at all, and more as its ink lines up."""
    count = -(-len(text) // width)
    ink = [len(column) - column.count(" ") for column in (text[n::width] for n in range(width))]
    margin = 1 - min(ink[-9], ink[-1]) / count  # Column 72 is blank even before a sequence number.
    exact = whole and len(text) % width == 0
    # The last record may have lost its blanks, but then the margin must show where records end.
    ragged = margin >= 0.95 and (count > 4 or width == WIDTHS[0])
    if not (ragged or (exact and margin >= 0.5)):
        return 0
    pairs = sum(marks * (marks - 1) for marks in ink) / max(sum(ink) * (count - 1), 1)
    return pairs + (0.5 if exact else 0.01)


def _cut(blocks: Iterable[str], width: int) -> Iterator[str]:
    rest = ""
    for block in blocks:
        rest += block
        whole = len(rest) - len(rest) % width
        records = [rest[start : start + width] for start in range(0, whole, width)]
        yield "".join([record + "\n" for record in records if record.strip(_PADDING)])
        rest = rest[whole:]
    yield rest.rstrip(_PADDING)


def _as_bytes(text: str) -> str:
    """One character for each byte."""
    return text.encode("utf-8", "surrogateescape").decode("ascii", "surrogateescape")


def _from_bytes(text: str) -> str:
    return text.encode("ascii", "surrogateescape").decode("utf-8", "surrogateescape")


def is_variable(head: bytes) -> bool:
    """Whether the file begins with a chain of descriptor words, each leading to the next."""
    start = count = 0
    while count < 8 and (length := _length(head, start)):
        start, count = start + length, count + 1
    if count == 1 and start > len(head):  # One block, cut short
        return bool(_length(head, _WORD)) and is_variable(head[_WORD:])
    return count > 1 or (count == 1 and not head[start:].strip(b"\x00\x1a\r\n"))


def variable_records(blocks: Iterable[bytes], name: str) -> Iterator[list[bytes]]:
    """The data of the records that end in each block."""
    rest = pieces = b""
    count = 0
    for block in blocks:
        rest += block
        start, found = 0, []
        while 0 < (length := _length(rest, start)) <= len(rest) - start:
            for record in _unblocked(rest[start : start + length]):
                pieces += record[_WORD:]
                if not record[2] & _GOES_ON or len(pieces) > _LONGEST:
                    found.append(pieces)
                    pieces = b""
            start += length
        yield found
        rest, count = rest[start:], count + len(found)
        if len(rest) > _LONGEST:
            if rest.strip(b"\0"):
                break
            rest = bytes(_WORD)  # Padding, after which there may be only more padding
    if pieces or rest.strip(b"\x00\x1a\r\n"):
        fault = "it ends inside this record" if _length(rest, 0) else "it is damaged here"
        message = f"the file has record descriptor words (RECFM=V), but {fault}; copy it again"
        raise InputError(message, name="bad-record", source=name, card=count + 1)


def _unblocked(block: bytes) -> list[bytes]:
    """The records that exactly fill a block; or, if there are none, the one that it really is."""
    records, start = [], _WORD
    while length := _length(block, start):
        records.append(block[start : start + length])
        start += length
    return records if records and start == len(block) else [block]


def _length(data: bytes, start: int) -> int:
    """The length in the descriptor word at `start`, or 0 if there is no such word."""
    word = data[start : start + _WORD]
    length = int.from_bytes(word[:2])
    valid = len(word) == _WORD and word[2] < 4 and not word[3] and _WORD <= length < 2**15
    return length if valid else 0
