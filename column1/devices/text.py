"""Bytes to lines, however the file was saved. Decks, printouts and schedules all come this way."""

import codecs
import io
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import BinaryIO, NamedTuple, Self

from column1.errors import InputError, UsageError
from column1.notices import Level, Notice, Notify

MAX_BYTES = 2**30
MAX_LINE = 2**16
MAX_BLANK_LINES = 10_000  # in a row
CARD = 80
_BLOCK = 2**17  # The first block decides the encoding, and is longer than any permitted line.

_LINE_END = re.compile("\r\n|[\r\n\x85]")  # 85 is EBCDIC's new line
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_BINARY = re.compile("[\x00-\x06\x0e-\x19\x1c-\x1f](?<![\r\n\x85].)")  # Column 1 may be control.
_RAW_BYTE = "[\udc80-\udcff]"  # one that is not UTF-8


def printable(text: str) -> str:
    """Text that is safe on a terminal, with every character still in its column."""
    return _CONTROL.sub("?", text)


class Pipe:
    """A stream, or a file that is really one. It keeps its first block, to be looked at again."""

    def __init__(self, origin: Path | BinaryIO) -> None:
        self._origin = origin
        self._head: bytes | None = None
        self._spent = False

    def blocks(self) -> Iterator[bytes]:
        stream = self._origin.open("rb") if isinstance(self._origin, Path) else self._origin
        self._origin = stream
        if self._head is None:
            self._head = stream.read(_BLOCK)
        yield self._head
        if len(self._head) == _BLOCK:
            if self._spent:
                raise ValueError("a pipe can be read only once")
            self._spent = True
            yield from iter(lambda: stream.read(_BLOCK), b"")


class Source(NamedTuple):
    """A named file, stream, block of bytes or text."""

    name: str
    content: Path | Pipe | bytes | str

    @classmethod
    def of(cls, given: "Readable") -> Self:
        """A string with a line end in it is the text itself; any other string is a path."""
        if isinstance(given, Source):
            return cls(*given)
        if isinstance(given, bytes):
            return cls("<bytes>", given)
        if isinstance(given, str) and (not given or _LINE_END.search(given)):
            return cls("<text>", given)
        if not isinstance(given, str | os.PathLike):
            raise UsageError(f"expected text, bytes or a path, not {type(given).__name__}")
        return cls.at(os.fspath(given))

    @classmethod
    def at(cls, name: str) -> Self:
        """The file of this name."""
        path = Path(name)
        with suppress(OSError):  # Reading it will give the reason.
            if path.exists() and not path.is_file():
                return cls(printable(name), Pipe(path))
        return cls(printable(name), path)

    def head(self) -> bytes:
        """The first bytes. Looking at them uses nothing up, even in a pipe."""
        return next(self.blocks(MAX_BYTES))

    def read_bytes(self, limit: int = MAX_BYTES) -> bytes:
        """The whole of a file that is not text, such as a workbook or a scan."""
        return b"".join(self.blocks(limit))

    def blocks(self, limit: int) -> Iterator[bytes]:
        content, size = self.content, 0
        try:
            if isinstance(content, Path):
                self._within(content.stat().st_size, limit)
                with content.open("rb") as file:
                    yield from Source(self.name, Pipe(file)).blocks(limit)
                return
            if isinstance(content, str):
                content = content.encode(errors="replace")
            pipe = Pipe(io.BytesIO(content)) if isinstance(content, bytes) else content
            for block in pipe.blocks():
                size += len(block)
                self._within(size, limit)
                yield block
        except (OSError, ValueError) as error:
            reason = getattr(error, "strerror", None) or str(error)
            message = f"cannot read the file: {reason.lower()}"
            raise InputError(message, name="unreadable-file", source=self.name) from None

    def _within(self, size: int, limit: int) -> None:
        if size > limit:
            message = f"the file is larger than the limit of {limit // 2**20:,} MiB; split it"
            raise InputError(message, name="file-too-large", source=self.name)


Readable = str | bytes | os.PathLike[str] | Source


def read_lines(
    source: Source,
    encoding: str | None = None,
    notify: Notify | None = None,
    *,
    overprints: bool = False,
) -> Iterator[str]:
    """The file's lines without their ends, read as they are needed.

    With `overprints`, a carriage return stays in its line if the file's lines end another way.
    """
    text, doubtful, guess = _decode(source, encoding)
    blanks = 0
    for number, line in enumerate(_lines(text, source.name, overprints), 1):
        if not line.isascii() or doubtful != _RAW_BYTE:
            # A printer's machine code in column 1 says nothing about the code page.
            if notify and doubtful and re.search(doubtful, line[overprints:]):
                message = f"{guess}; --encoding names another"
                notify(Notice(Level.NOTE, "code-page", message, source.name, card=number))
                notify = None
            line = line.removeprefix("\ufeff")  # Files joined end to end keep their marks.
            if re.search(_RAW_BYTE, line):
                line = _from_windows(line.encode("utf-8", "surrogateescape"))
        # DOS ends a file with Ctrl-Z, and tapes pad the last block.
        kept = line.rstrip("\x00\x1a").lstrip("\x1a")
        blanks = 0 if kept.strip() else blanks + 1 + len(line) // 256
        if blanks > MAX_BLANK_LINES:
            message = f"more blank lines follow one another than the limit of {MAX_BLANK_LINES:,}"
            raise InputError(message, name="endless-blanks", source=source.name, card=number)
        if kept or not line:
            yield kept


def _decode(source: Source, encoding: str | None) -> tuple[Iterator[str], str, str]:
    """The text; a pattern for the characters that rest on a guess; and that guess, in words."""
    windows = _RAW_BYTE, "not UTF-8, so read as Windows-1252"
    if isinstance(source.content, str):
        return iter([source.content]), *windows
    blocks = source.blocks(MAX_BYTES)
    head = next(blocks)
    if head.isascii() and b"\0" not in head and not encoding:  # Nearly every file, so no import.
        return codecs.iterdecode(chain([head], blocks), "utf-8", "surrogateescape"), *windows
    from column1.devices.code_pages import decode

    text, guess = decode(head, blocks, encoding, source.name)
    return text, *(guess or windows)


def _from_windows(line: bytes) -> str:
    """Windows-1252. Its five unused bytes stand for themselves, as they do under Windows."""
    text = line.decode("cp1252", "surrogateescape")
    return re.sub(_RAW_BYTE, lambda unused: chr(ord(unused[0]) & 0xFF), text)


def _lines(text: Iterator[str], name: str, overprints: bool) -> Iterator[str]:
    head = next(text, "").removeprefix("\ufeff")
    unbroken = head.rstrip("\r\n\x85\x00\x1a")
    if len(unbroken) > CARD and not _LINE_END.search(unbroken):
        from column1.devices.records import with_line_ends

        text = with_line_ends(head, text)
        head = next(text, "")
    body = head.rstrip("\x00\x1a") or head.rstrip("\x1a")
    if body.count("\x00") > 16 or len(_BINARY.findall(body)) > 4 + len(body) // 20:
        raise InputError("this is a binary file, not text", name="binary-file", source=name)
    end = _LINE_END
    if overprints and 4 * (head.count("\n") + head.count("\x85")) > len(end.findall(head)):
        end = re.compile("\r?[\n\x85]")
    return _split(chain([head], text), end, name)


def _split(blocks: Iterator[str], end: re.Pattern[str], name: str) -> Iterator[str]:
    rest, count = "", 0
    for block in blocks:
        text = rest + block
        held = "\r" if text.endswith("\r") else ""  # Its LF may be in the next block.
        *lines, rest = end.split(text.removesuffix(held).replace("\r\r\n", "\n"))
        for line in lines:
            count += 1
            yield _within_limit(line, count, name)
        rest = _within_limit(rest, count + 1, name) + held
    if rest:
        yield rest.removesuffix("\r")


def _within_limit(line: str, number: int, name: str) -> str:
    if len(line) > MAX_LINE:
        message = f"the line is longer than the limit of {MAX_LINE:,} characters"
        raise InputError(message, name="line-too-long", source=name, card=number)
    return line
