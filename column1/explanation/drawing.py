"""A punched card in SVG, to the true scale. Lengths are in thousandths of an inch."""

from collections.abc import Iterator, Sequence
from html import escape

from column1.devices.text import CARD, printable
from column1.explanation.holes import ROWS, Keypunch
from column1.explanation.results import CardReading, FieldReading

_WIDTH, _HEIGHT = 7375, 3250
_FIRST, _PITCH, _ROW = 251, 87, 250  # the centre of column 1, and the steps across and down
_HOLE_WIDTH, _HOLE_HEIGHT = 55, 125
_LETTER, _TIER = 76, 165  # of the fields' names: the width of a letter, and the step between lines
_OUTLINE = "M150 0H7275q100 0 100 100V3150q0 100-100 100H100q-100 0-100-100V260z"


def blank_card() -> str:
    """What is printed on every card. It stands once in a page, and each card refers to it."""
    columns = range(1, CARD + 1)
    across = " ".join(str(_x(column)) for column in columns)
    digits = "".join(
        f'<text x="{across}" y="{_y(digit) + 34}" font-size="96">{str(digit) * CARD}</text>'
        for digit in range(10)
    )
    numbers = "".join(
        f'<text x="{_x(column)}" y="{_y(row) + 143}" font-size="50">{column}</text>'
        for row in (0, 9)
        for column in columns
    )
    zones = "".join(f'<text x="115" y="{_y(n) + 26}" font-size="72">{n}</text>' for n in (12, 11))
    return (
        '<svg width="0" height="0" aria-hidden="true" style="position:absolute"><defs>'
        '<g id="column1-digits" fill="#7d7258" text-anchor="middle" font-family="sans-serif">'
        f"{digits}{numbers}{zones}</g></defs></svg>"
    )


def draw(card: CardReading, keypunch: Keypunch) -> str:
    """The card with its holes, and a band for each field."""
    text = printable(card.text[:CARD])
    fields = [field for field in card.fields if field.first_column <= CARD]
    tiers = _tiers(fields)
    height = _HEIGHT + 120 + _TIER * (max(tiers, default=0) + 1)
    return "".join(
        [
            f'<svg viewBox="-10 -10 {_WIDTH + 20} {height}" role="img" '
            f'aria-label="{escape(card.place)}: {escape(text)}">',
            f'<path class="stock" d="{_OUTLINE}"/>',
            *(
                _band(field, tier, tint(index, field))
                for index, (field, tier) in enumerate(zip(fields, tiers, strict=True))
            ),
            '<use href="#column1-digits"/>',
            _typing(text),
            f'<path class="holes" d="{"".join(_holes(text, keypunch))}"/></svg>',
        ]
    )


def tint(index: int, field: FieldReading) -> str:
    """The CSS class of a field's band, and of its row in the table."""
    return "doubted" if field.doubted else f"tint{index % 2}"


def _x(column: int) -> int:
    return _FIRST + (column - 1) * _PITCH


def _y(row: int) -> int:
    return (ROWS.index(row) + 1) * _ROW


def _holes(text: str, keypunch: Keypunch) -> Iterator[str]:
    for column, character in enumerate(text, 1):
        for row in keypunch.holes.get(character, ()):
            left, top = _x(column) - _HOLE_WIDTH / 2, _y(row) - _HOLE_HEIGHT / 2
            yield f"M{left:g} {top:g}h{_HOLE_WIDTH}v{_HOLE_HEIGHT}h-{_HOLE_WIDTH}z"


def _typing(text: str) -> str:
    """The keypunch prints each character above its column."""
    typed = {column: each for column, each in enumerate(text, 1) if not each.isspace()}
    across = " ".join(str(_x(column)) for column in typed)
    return f'<text class="typed" x="{across}" y="148">{escape("".join(typed.values()))}</text>'


def _edges(field: FieldReading) -> tuple[float, float]:
    return _x(field.first_column) - _PITCH / 2, _x(min(field.last_column, CARD)) + _PITCH / 2


def _tiers(fields: Sequence[FieldReading]) -> list[int]:
    """The line under the card on which each field's name clears the names before it."""
    ends: dict[int, float] = {}
    tiers = []
    for field in fields:
        middle, half = sum(_edges(field)) / 2, len(field.name) * _LETTER / 2
        tier = next(n for n in range(len(ends) + 1) if n not in ends or ends[n] < middle - half)
        ends[tier] = middle + half + _LETTER / 2
        tiers.append(tier)
    return tiers


def _band(field: FieldReading, tier: int, style: str) -> str:
    left, right = _edges(field)
    middle, below = (left + right) / 2, _HEIGHT + 35
    return (
        f'<g class="{style}"><title>{escape(f"{field.name}: {field.meaning}")}</title>'
        f'<rect x="{left:g}" y="5" width="{right - left:g}" height="{_HEIGHT - 10}"/>'
        f'<path d="M{left + 10:g} {below}v40H{right - 10:g}v-40M{middle:g} {below + 40}'
        f'v{tier * _TIER}"/>'
        f'<text x="{middle:g}" y="{below + 165 + tier * _TIER}">{escape(field.name)}</text></g>'
    )
