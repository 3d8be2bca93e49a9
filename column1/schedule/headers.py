"""The schedule's headers, each tied to a field of COLUMN1's cards."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from column1.devices.cards import Field, Layout, Value
from column1.devices.formats import Edit
from column1.port.common import layouts
from column1.schedule.units import is_unit

# The plain header of each field, then others that mean the same. The manual's names work too.
_NAMES = {
    "HEADING": "column name mark title column_name column_mark column_id",
    "CODE": "code",
    "TYPE": "type",
    "OUT": "output",
    "FPC": "fc concrete_strength",
    "FY": "fy",
    "FSY": "fy_ties fy_spiral",
    "WC": "density",
    "ES": "steel_modulus",
    "SHAPE": "shape",
    "CX": "cx width diameter",
    "CY": "cy depth",
    "R": "aspect_ratio",
    "DC": "cover",
    "CXINCR": "cx_step",
    "CYINCR": "cy_step",
    "RFACE": "pattern bar_pattern",
    "PG": "max_steel_ratio",
    "BMAXX": "max_bars",
    "NBS": "bars",
    "BSMIN": "min_bar bar_size",
    "BSMAX": "max_bar",
    "DS": "tie_size spiral_size",
    "NX": "bars_per_x_face",
    "NY": "bars_per_y_face",
    "BENDING": "bending",
    "XBRACING": "braced_x",
    "KX": "k_x",
    "LUX": "length_x",
    "YBRACING": "braced_y",
    "KY": "k_y",
    "LUY": "length_y",
    "SPU": "storey_load",
    "SPC": "storey_critical_load",
    "FACT": "loads",
    "PD": "dead",
    "PL": "live",
    "DESIGN": "task",
    **{
        f"M{kind[0]}{axis}{end[0]}".upper(): f"m{axis}_{kind}_{end}"
        for axis in "xy"
        for kind in ("dead", "live")
        for end in ("top", "bottom")
    },
}
# A spreadsheet saves TRUE and FALSE in its own language.
_YES = "yes y true wahr vrai verdadero vero verdadeiro waar prawda sant истина ja oui si sí sim"
_NO = "no n false falsch faux falso onwaar fałsz falskt ложь nein non não nee"
_YES_NO: dict[str, Value] = dict.fromkeys(_YES.split(), 1) | dict.fromkeys(_NO.split(), 0)
_SYNONYMS: dict[str, dict[str, Value]] = {
    "CODE": {"aci": "A", "aci318": "A", "csa": "C", "csaa233": "C"},
    "SHAPE": {"rectangle": "R", "circle": "C", "round": "C"},
    "RFACE": {"both": "B", "circular": "C"},
    "XBRACING": _YES_NO,
    "YBRACING": _YES_NO,
    "DESIGN": {"load": "L", "additional": "L"},
}
FEWEST_HEADERS = 3  # in a row that is to be taken for the header row
# Where a column stands. The same name in another place is another column.
WHERE = re.compile("store?y|level|floor|grid(lines?|ref)?")
# Only what cannot be a misspelt load or dimension is passed over.
IGNORED = re.compile(
    "(note|comment|remark).*|(load)?(case|combo|combination)(name|no)?|lc|description|label"
    "|uniquename|location|zone|building|project|elevation|id|no|nr|number|item|row|ref(erence)?"
    "|drawing|rev(ision)?|date|(designed|checked)?by|status|"
)
_BRACKETED = re.compile(r"(.*?)\s*[(\[](.*)[)\]]", re.DOTALL)
_LONGEST_TITLE = 200


@lru_cache(maxsize=1024)
def key(text: str) -> str:
    """A header or a word without its case, blanks and punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text)).casefold()


class Header(NamedTuple):
    title: str
    layout: Layout
    field: Field
    edit: Edit

    def words(self) -> dict[str, Value]:
        """For a field of codes, every way of writing each."""
        choices = self.field.choices or {}
        by_meaning = {key(meaning): code for code, meaning in choices.items()}
        by_code = {key(str(code)): code for code in choices}
        return by_meaning | by_code | _SYNONYMS.get(self.field.name, {})


HEADERS = {
    field.name: Header(_NAMES[field.name].split()[0], layout, field, edit)
    for layout in layouts.COLUMN_CARDS + layouts.LOAD_CARDS
    for field, edit in layout.columns
    if field.name != "NLC"  # The rows are counted for it.
}
BY_KEY = {
    key(spelling): header
    for name, header in HEADERS.items()
    for spelling in (name, *_NAMES[name].split())
}


def split_title(title: str) -> tuple[str, str]:
    """A header's key and its unit, from `fc (MPa)`, `fc MPa`, `fc_MPa` or `fc in MPa`."""
    title = title.strip()[:_LONGEST_TITLE]
    if match := _BRACKETED.fullmatch(title):
        return key(match[1]), match[2]
    if key(title) not in BY_KEY:
        for gap in re.finditer(r"[\s_,/:-]+(?:in +(?=\w))?|(?=%)", title):
            words, unit = key(title[: gap.start()]), title[gap.end() :]
            if words in BY_KEY and is_unit(unit):
                return words, unit
    return key(title), ""


def header_count(titles: Iterable[str]) -> int:
    """How many of a row's cells are headers that we know."""
    return len({split_title(title)[0] for title in titles} & BY_KEY.keys())
