"""Units as people write them. None is converted, so each is only held against the code's."""

import re
import unicodedata
from functools import lru_cache

# Each unit as it is spelt on the cards, with the other ways of writing it.
_SPELLINGS = {
    "mm": "millimetres millimeters",
    "in": "inch inches",
    "kn": "",
    "kips": "kip k",
    "knm": "mkn",
    "kipft": "kipsft kft ftkip ftkips ftk",
    "mpa": "nmm2",
    "psi": "lbin2 lbfin2",
    "kgm3": "",
    "pcf": "lbft3 lbfft3",
    "%": "percent",
}
_NEITHER_CODE = (
    "m cm ft feet metres meters n mn lb lbs lbf kg kgf t tf nm nmm knmm kncm mnm kipin kipsin "
    "kin inkip inkips lbft ftlb lbin tm pa kpa gpa ksi ksf psf knm2 knm3 kgcm2 kcf"
)
_UNITS = {word: word for word in _NEITHER_CODE.split()} | {
    word: unit for unit, others in _SPELLINGS.items() for word in (unit, *others.split())
}
_SIGNS = {'"': "in", "\u201d": "in", "\u2033": "in", "'": "ft", "\u2019": "ft", "\u2032": "ft"}
_AFTER_NUMBER = re.compile(r"([^a-zA-Z]*[0-9.]) *([^\W\d].*|[%\"'])")


@lru_cache
def _spelling(text: str) -> str:
    text = _SIGNS.get(text.strip("()[] "), text)
    return re.sub(r"[^\w%]|_", "", unicodedata.normalize("NFKC", text)).casefold()


def is_unit(text: str) -> bool:
    return _spelling(text) in _UNITS


def is_percent(text: str) -> bool:
    return _UNITS.get(_spelling(text)) == "%"


def agrees(given: str, wanted: str) -> bool:
    """Whether `given` is the unit `wanted`. A dash, or nothing, says nothing against it."""
    spelling = _spelling(given)
    return not spelling or _UNITS.get(spelling) == _spelling(wanted)


def split_quantity(text: str) -> tuple[str, str]:
    """A cell's number, and any unit after it: 30 MPa, or 2.5%."""
    match = _AFTER_NUMBER.fullmatch(text)
    return (match[1], match[2]) if match and is_unit(match[2]) else (text, "")
