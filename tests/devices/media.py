"""Lines written out as a mainframe, its emulator or an Apple II would leave them."""

import struct

_CP1047 = str.maketrans("[]^Ý¨¬", "Ý¨¬[]^")  # to the characters that cp037 has in their places
ENCODERS = {
    "utf-8": str.encode,
    "latin-1": lambda text: text.encode("latin-1"),
    "cp037": lambda text: text.encode("cp037"),
    "cp500": lambda text: text.encode("cp500"),
    "cp1047": lambda text: text.translate(_CP1047).encode("cp037"),
    "apple": lambda text: bytes(byte | 0x80 for byte in text.encode("ascii")),
}


def described(data, flags=0):
    """Data behind its descriptor word."""
    return struct.pack(">HBB", len(data) + 4, flags, 0) + data


def blocked(records, size):
    return b"".join(
        described(b"".join(records[start : start + size])) for start in range(0, len(records), size)
    )


def spanned(record):
    if len(record) < 30:
        return [described(record)]
    return [described(record[:10], 1), described(record[10:20], 3), described(record[20:], 2)]


def fixed(width):
    return lambda records, encode: b"".join(record.ljust(width, encode(" ")) for record in records)


def ended(end):
    return lambda records, encode: b"".join(record + encode(end) for record in records)


FORMATS = {
    "F 80": fixed(80),
    "F 121": fixed(121),
    "F 132": fixed(132),
    "F 133": fixed(133),
    "V": lambda records, _: b"".join(map(described, records)),
    "VB": lambda records, _: blocked([*map(described, records)], 7),
    "VB, one block": lambda records, _: blocked([*map(described, records)], 200),
    "VBS": lambda records, _: blocked([part for each in records for part in spanned(each)], 5),
    "LF": ended("\n"),
    "CRLF": ended("\r\n"),
    "CR": ended("\r"),
    "NL": ended("\x85"),
    "85": lambda records, _: b"\x85".join(records) + b"\x85",
    "ASCII LF": lambda records, _: b"\n".join(records) + b"\n",
    "ASCII CRLF": lambda records, _: b"\r\n".join(records) + b"\r\n",
}
# An Apple had no mainframe's records, and no 85.
MEDIA = [
    (form, encoding)
    for form in FORMATS
    for encoding in ENCODERS
    if encoding != "apple" or form in ("CR", "LF", "CRLF")
    if form != "85" or encoding in ("utf-8", "latin-1")  # In EBCDIC it is also the letter e.
]


def saved(lines, form, encoding):
    encode = ENCODERS[encoding]
    return FORMATS[form]([encode(line) for line in lines], encode)


def fits(lines, form):
    return not form.startswith("F ") or max(map(len, lines)) <= int(form[2:])


def machine_coded(records):
    """ASA records as they go to the printer: each with the motion that follows it, in EBCDIC."""
    codes = {"+": "\x01", " ": "\x8d", "0": "\x11", "-": "\x19", "1": "i"}
    motions = [codes[record[0]] for record in records[1:]] + [codes[" "]]
    return ["»", *(motion + record[1:] for motion, record in zip(motions, records, strict=True))]
