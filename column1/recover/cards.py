"""The cards of a candidate problem, and those that fix its section to the printed one."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from column1.devices.cards import Layout, Value
from column1.port.common import layouts
from column1.port.common.flags import Option
from column1.ranges import RANGES
from column1.recover.page import Block, Figure, Page, Span

Fields = Mapping[str, Value]

# What a blank means, for ACI and for CSA, so that `metric` can be the index.
DEFAULTS = {
    field.name: tuple(float(text) for text in reversed(field.default.split(" | ")))
    for layout in layouts.COLUMN_CARDS
    for field in layout.fields
    if " | " in field.default
}
STEEL_RATIOS = (0.03, 0.04, 0.05, 0.06, 0.08, 0.02, 0.025, 0.035, 0.015, 0.01)  # commonest first


class Cards(NamedTuple):
    column: Fields
    cases: Sequence[Fields]
    option: int = Option.ALL  # on the card before them

    @property
    def layouts(self) -> tuple[Layout, ...]:
        """The column's cards that its option reads."""
        skipped = 1 if self.option == Option.ALL else self.option + 1
        return layouts.HEADING, *layouts.COLUMN_CARDS[skipped:]

    def changed(self, fields: Fields) -> "Cards":
        return self._replace(column={**self.column, **fields})

    def punched(self) -> str:
        column = {**self.column, "NLC": len(self.cases)}
        lines = [_punch(card, column) for card in self.layouts]
        lines += [_punch(card, case) for case in self.cases for card in layouts.LOAD_CARDS]
        return "".join(f"{line}\n" for line in lines)


def _punch(card: Layout, fields: Fields) -> str:
    return _punch_once(card, tuple(fields.get(field.name) for field in card.fields))


@lru_cache(maxsize=256)
def _punch_once(card: Layout, values: tuple[Value | None, ...]) -> str:
    """Most of a candidate's cards are those of the one before."""
    pairs = zip(card.fields, values, strict=True)
    return card.punch({field.name: value for field, value in pairs if value is not None})


def deck_of(problems: Sequence[Cards]) -> str:
    options = [*(cards.option for cards in problems[1:]), Option.STOP]
    return "".join(
        f"{cards.punched()}{layouts.OPTION.punch({'OPTION': int(option)})}\n"
        for cards, option in zip(problems, options, strict=False)
    )


def unless_default(page: Page, name: str, value: float) -> float:
    return 0 if value == DEFAULTS[name][page.metric] else value


def fitted(value: float, decimals: int = 2, width: int = 8) -> float:
    """A value with no more decimals than its field has room for."""
    return round(value, max(min(decimals, width - len(f"{value:.0f}") - 1), 0))


def true_size(figure: Figure) -> Span:
    """What a printed dimension stands for. Whole inches and fives of mm are taken as exact."""
    step = 1 if figure.decimals else 5
    return figure.span if figure.value % step else Span(figure.value, figure.value)


def fixed_column(page: Page, lean: float = 0) -> dict[str, Value]:
    """The cards that leave COLUMN1 no choice but the first section of a short printout.

    `lean` moves the lengths and sizes within their rounding.
    """
    column, first = page.column, page.cases[0]
    fields: dict[str, Value] = {"HEADING": page.title, **column.words}
    fields |= {name: column[name] for name in ("FPC", "FY", "FSY")}
    fields |= {name: unless_default(page, name, column[name]) for name in ("WC", "ES")}
    for name in ("CX", "CY"):
        if name in first:
            fields[name] = fitted(true_size(first.figures[name]).at(lean), 2, 6)
    fields["SHAPE"] = "C" if "CY" not in first else "S" if fields["CX"] == fields["CY"] else "R"
    fields["BENDING"] = "B" if "Y" in page.axes else "U"
    for axis in page.axes:
        length = column[f"KL{axis}"]
        k = _length_factor(page, axis, length)
        fields |= {f"K{axis}": k, f"LU{axis}": length and fitted((length + lean / 2) / k)}
    return fields | _fixed_steel(page, first)


def _length_factor(page: Page, axis: str, length: float) -> float:
    """1, unless that would leave a length that draws a warning."""
    plausible = RANGES["LUX"][not page.metric]
    if 0 < length <= plausible.least and page.is_braced(axis):
        return 0.5
    return 2 if length >= plausible.greatest else 1


def _fixed_steel(page: Page, case: Block) -> dict[str, Value]:
    if "SIZE" not in case:  # A dimension was refused before any bars were chosen.
        return {"RFACE": "B" if "CY" in case else "C"}
    size, faces = case["SIZE"], (int(case["XBARS"]) // 2, int(case["YBARS"]) // 2)
    fields: dict[str, Value] = {"RFACE": case.words["RFACE"], "BSMIN": size, "BSMAX": size}
    fields |= {"NBS": case["NBS"] or 2 * sum(faces), "NX": faces[0], "NY": faces[1]}
    # Larger bars, and any spiral under ACI, get the next size without being asked.
    unasked = not page.metric and (size > 10 or page.column.words["TYPE"] == "S")
    tie = 0 if unasked and case["DS"] == 4 else unless_default(page, "DS", case["DS"])
    return fields | {"DS": tie, "PG": _steel_ratio(case)}


def _steel_ratio(case: Block) -> float:
    """The commonest PG that lets the printed bars pass, or stops them if COLUMN1 refused them."""
    low, high = case.figures["RHO"].span if "RHO" in case else (0.08, 0.08)
    refused = case.words.get("REFUSED") == "bars"
    suitable = (ratio for ratio in STEEL_RATIOS if (ratio <= low if refused else ratio >= high))
    ratio = next(suitable, 0.01 if refused else 0.08)
    return 0 if ratio == STEEL_RATIOS[0] else ratio
