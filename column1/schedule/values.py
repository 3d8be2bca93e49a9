"""From one cell to the value that goes on a card."""

import re
from contextlib import suppress
from decimal import Decimal

from column1.devices.cards import Value, punch_field
from column1.devices.formats import Edit
from column1.devices.reader import is_job_control
from column1.devices.text import printable
from column1.notices import Level
from column1.port.common import layouts
from column1.port.common.flags import Code
from column1.schedule.cells import Cell
from column1.schedule.headers import HEADERS, key
from column1.schedule.numbers import number
from column1.schedule.sheet import Row, Sheet
from column1.schedule.units import agrees, is_percent, split_quantity

MOMENTS = [name for name, header in HEADERS.items() if header.field.unit == layouts.MOMENT]
LOADS = ["PD", "PL", *MOMENTS]
_BAR_SIZES = ("BSMIN", "BSMAX", "DS")
_BAR_NUMBER = re.compile(r"(?:#|No\.?)? *([0-9]+) *(M?)|(M)([0-9]+)", re.IGNORECASE)
_NOISE = 1e-9  # what binary arithmetic leaves in a formula's value
_LARGE_ROUNDING = 0.001


class Values:
    """Reads a sheet's cells, and remembers which numbers it had to round."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._rounded: list[tuple[Row, str, float]] = []

    def code(self, row: Row) -> Code:
        return layouts.CODES[str(self._value(row, "CODE", None))]

    def of(self, row: Row, code: Code) -> dict[str, Value]:
        return {name: self._value(row, name, code) for name in row.cells}

    def tell_of_rounding(self) -> None:
        """One note stands for them all, since a sheet of formulas may have thousands."""
        if self._rounded:
            (row, name, value), *rest = self._rounded
            more = f"; so {'are' if rest[1:] else 'is'} {len(rest):,} more, by 0.1% at most"
            self._tell_rounded(Level.NOTE, row, name, value, more if rest else "")

    def _value(self, row: Row, name: str, code: Code | None) -> Value:
        header, cell = HEADERS[name], row.cells[name]
        try:
            self._check_cell(name, cell)
            if header.field.choices:
                return _choice(name, cell.text)
            if header.edit.kind == "A":
                return _heading(header.edit, cell.text)
            assert code is not None
            self._check_units(row, name, code)
            exact = _quantity(self._sheet, name, cell, code)
            value = _fitted(header.edit, exact)
        except ValueError as error:
            raise self._sheet.error(row.number, name, f"'{cell.text}' {error}") from None
        if abs(value - exact) > abs(exact) * _LARGE_ROUNDING:
            self._tell_rounded(Level.WARNING, row, name, value)
        elif value != exact:
            self._rounded.append((row, name, value))
        return value

    def _check_cell(self, name: str, cell: Cell) -> None:
        is_date = name == "HEADING" and cell.text[0].isdigit()
        if cell.fault and not is_date:
            raise ValueError(cell.fault)
        if cell.width > 1:
            places = {each: place for place, each in self._sheet.fields.items()}
            for other, place in places.items():
                if 0 < place - places[name] < cell.width:
                    title = self._sheet.titles[other]
                    raise ValueError(f"is merged with the cell under {title}; give each its own")

    def _check_units(self, row: Row, name: str, code: Code) -> None:
        """Nothing is converted, so any unit must be the one that the code uses."""
        wanted = layouts.for_code(HEADERS[name].field.unit, code)
        given = {*self._sheet.units[name], split_quantity(row.cells[name].text)[1]}
        if wanted and not all(agrees(unit, wanted) for unit in given):
            message = f"{code.name} takes this in {wanted}, and nothing is converted"
            raise self._sheet.error(row.number, name, message)

    def _tell_rounded(self, level: Level, row: Row, name: str, value: float, end: str = "") -> None:
        width = HEADERS[name].edit.width
        message = f"'{row.cells[name].text}' is rounded to {value:.12g} to fit its {width} columns"
        self._sheet.tell(level, "rounded", row.number, name, message + end)


def amount(sheet: Sheet, cell: Cell) -> Decimal:
    """A cell's number, whatever its unit, or a ValueError."""
    if cell.number is not None:
        return cell.number
    return number(split_quantity(cell.text)[0], sheet.mark)


def _choice(name: str, text: str) -> Value:
    header = HEADERS[name]
    word = key(text) if text[0].isalpha() else re.sub("[.,]0+$", "", text)
    if (value := header.words().get(word)) is None:
        raise ValueError(f"is not one of {', '.join((header.field.choices or {}).values())}")
    return value


def _heading(edit: Edit, text: str) -> str:
    if printable(text) != text:
        raise ValueError("has a control character")
    if is_job_control(text):
        raise ValueError("would be taken for an MTS command")
    punch_field(edit, text)
    return text


def _quantity(sheet: Sheet, name: str, cell: Cell, code: Code) -> float:
    if name in _BAR_SIZES and (size := _BAR_NUMBER.fullmatch(cell.text)):
        if (size[2] or size[3]) and code is Code.ACI:
            raise ValueError("is a metric bar, and ACI takes sizes in eighths of an inch, like #8")
        return int(size[1] or size[4])
    exact, unit = amount(sheet, cell), split_quantity(cell.text)[1]
    if name == "PG" and any(map(is_percent, (unit, *sheet.units[name]))):
        exact /= 100
    elif unit and not HEADERS[name].field.unit:
        raise ValueError("is not a number without a unit")
    value = float(f"{exact:.12g}")
    if abs(exact) <= _NOISE:
        value = round(value, HEADERS[name].edit.width - 1) + 0.0
    if value < 0 and name not in MOMENTS:
        raise ValueError("is negative, and only a moment may be")
    if name == "PG" and value and not 0.01 <= value <= 0.08:
        raise ValueError("is outside 0.01 to 0.08 (1% to 8%), and COLUMN1 would change it")
    if HEADERS[name].edit.kind == "F":
        return value
    if value != int(value):
        raise ValueError("is not a whole number")
    return int(value)


def _fitted(edit: Edit, value: float) -> float:
    """The value with as many of its decimals as its field has room for."""
    for rounded in (value, *(round(value, decimals) for decimals in range(edit.width, 0, -1))):
        with suppress(ValueError):
            punch_field(edit, rounded)
            return rounded
    punch_field(edit, whole := round(value, 0))
    return whole
