"""Which encoding a file is in: Unicode, EBCDIC, or the Apple II's ASCII with the high bit set."""

import codecs
import re
import string
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from column1.devices.records import WIDTHS, is_variable, variable_records
from column1.errors import InputError, UsageError

_SAMPLE = 2**13  # bytes enough to tell an encoding by
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _ebcdic(codec: str, swapped: Iterable[tuple[int, int]] = ()) -> str:
    """The character for each byte. File transfers add ASCII's line feed, and DOS's Ctrl-Z."""
    table = list(bytes(range(256)).decode(codec))
    for one, other in swapped:
        table[one], table[other] = table[other], table[one]
    table[0x0A], table[0x1A] = "\n", "\x1a"
    return "".join(table)


_TABLES = {
    "cp037": _ebcdic("cp037"),
    "cp500": _ebcdic("cp500"),
    "cp1047": _ebcdic("cp037", [(0x5F, 0xB0), (0xAD, 0xBA), (0xBB, 0xBD)]),  # Python has none.
    "apple": "".join(chr(byte & 0x7F) for byte in range(256)),
}
_DIFFERING = "[][!|^¢¬Ý¨]"  # These alone change places between the three EBCDIC pages.
_COMMON = string.ascii_letters + string.digits + " .,:=*#()'/+-\r\n\x85\f"
_PLAIN_BYTES = {
    "utf-8": string.printable.encode(),
    "cp037": _COMMON.encode("cp037") + b"\n\x09\x11\x19",  # and a printer's usual machine codes
    "apple": bytes(byte | 0x80 for byte in string.printable.encode()),
}


def decode(
    head: bytes, rest: Iterator[bytes], encoding: str | None, name: str
) -> tuple[Iterator[str], tuple[str, str] | None]:
    """The file's text. If an EBCDIC page was guessed, also what it leaves in doubt, and why."""
    blocks = chain([head], rest)
    sample, variable = head, is_variable(head)
    if variable:
        sample = b"".join(next(variable_records([head], name)))
    codec = _known(encoding) if encoding else _detect(sample)
    # Bytes that are not UTF-8 are kept, to be read as Windows-1252 line by line.
    convert = _decoder(codec, "surrogateescape" if codec == "utf-8" and not encoding else "strict")
    text: Iterator[str]
    if variable:
        text = (
            "".join([convert(record, True) + "\n" for record in records])
            for records in variable_records(blocks, name)
        )
    else:
        if _ends_lines_with_85(head, codec):
            blocks = chain(block.replace(b"\x85", b"\n") for block in blocks)
        text = _converted(blocks, convert)
    guess = _DIFFERING, f"read as EBCDIC code page {codec.removeprefix('cp')}"
    guessed = codec.startswith("cp") and not encoding
    return _checked(text, codec, name), guess if guessed else None


def _known(encoding: str) -> str:
    """The usual name of the encoding that the user has named."""
    ours = re.sub("^(?:ibm|cp)?[-_]?(?=[0-9]+$)", "cp", encoding.lower()).replace("cp37", "cp037")
    try:
        if ours in _TABLES:
            return ours
        "".encode(encoding)  # Refuses codecs, such as zip, that are not text encodings.
        codecs.getincrementaldecoder(encoding)
        return codecs.lookup(encoding).name
    except (LookupError, ValueError):
        raise UsageError(f"{encoding!r} is not a known text encoding") from None


def _detect(head: bytes) -> str:
    for mark, codec in _MARKS:
        if head.startswith(mark):
            return codec
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 3 and min(even, odd) <= len(head) // 50:
        return "utf-16-le" if odd > even else "utf-16-be"
    sample = head.rstrip(b"\x00\x1a")[:_SAMPLE]
    strays = {codec: len(sample.translate(None, plain)) for codec, plain in _PLAIN_BYTES.items()}
    best = min(strays, key=strays.__getitem__)
    if strays[best] > 1 + len(sample) // 8 or _is_utf_8(sample):
        return "utf-8"
    return _ebcdic_page(head) if best == "cp037" else best


def _ebcdic_page(head: bytes) -> str:
    """The page in which the most square brackets come in pairs."""
    pages = ("cp037", "cp1047", "cp500")
    texts = {page: codecs.charmap_decode(head, "strict", _TABLES[page])[0] for page in pages}
    return max(pages, key=lambda page: len(re.findall(r"\[[^][\n\x85]{0,60}\]", texts[page])))


def _is_utf_8(head: bytes) -> bool:
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head)
    except UnicodeError:
        return False
    return True


def _ends_lines_with_85(head: bytes, codec: str) -> bool:
    """EBCDIC's new line comes out of a converter as 85, which elsewhere is an ellipsis or an e."""
    pieces = head.rstrip(b"\x00\x1a").split(b"\x85")
    if len(pieces) <= 1 + head.count(b"\r") + head.count(b"\n") or max(map(len, pieces)) > 255:
        return False
    if codec in _TABLES:  # Among other small letters, or other line ends, it is an e.
        text = codecs.charmap_decode(head, "strict", _TABLES[codec])[0]
        if re.search("[a-df-z\n\x85]", text):
            return False
    few_cards = len(pieces) < 5 and len(head) % WIDTHS[0] == 0 and pieces[-1]
    return not (few_cards or codec.startswith(("utf-16", "utf-32")) or _is_utf_8(head))


def _decoder(codec: str, errors: str) -> Callable[[bytes, bool], str]:
    """Takes a block, and whether it is the last."""
    if table := _TABLES.get(codec):
        return lambda block, _: codecs.charmap_decode(block, "strict", table)[0]
    return codecs.getincrementaldecoder(codec)(errors).decode


def _converted(blocks: Iterable[bytes], convert: Callable[[bytes, bool], str]) -> Iterator[str]:
    yield from (convert(block, False) for block in blocks)
    yield convert(b"", True)


def _checked(text: Iterable[str], codec: str, name: str) -> Iterator[str]:
    try:
        yield from filter(None, text)
    except UnicodeError:
        message = f"the file is not valid {codec} text; it is damaged, or needs --encoding"
        raise InputError(message, name="bad-encoding", source=name) from None
