"""Making a deck smaller and plainer, for as long as it fails in the same way."""

import time
from collections.abc import Callable, Iterator
from contextlib import suppress

from column1.devices.cards import Value
from column1.devices.text import Source
from column1.port.common.flags import Option
from column1.verify.editing import Part, Punched, put_together, take_apart

# A number becomes zero, which mostly means the default, unless it is listed here.
_PLAIN: dict[str, Value] = {
    "HEADING": "SMALLEST FAILURE",
    "BENDING": "U",
    "FACT": "F",
    "XBRACING": 1,
    "KX": 1,
}
_NEEDED = {"NLC", "FPC", "FY", "FSY", "PD", "LUX"}


def shrink(deck: bytes, fails: Callable[[bytes], bool], seconds: float) -> None:
    """Offer ever smaller decks to `fails`, none twice. The last that it accepts is the least."""
    parts, tried = take_apart(Source.of(deck)), {deck}
    deadline = time.monotonic() + seconds
    for changes in (_fewer_problems, _fewer_cases, _plainer, _fewer_cases, _rounder):
        progress = True
        while progress:
            progress = False
            for changed in changes(parts):
                cards = put_together(changed)
                if cards not in tried and time.monotonic() < deadline:
                    tried.add(cards)
                    if progress := fails(cards):
                        parts = changed
                        break


def _fewer_problems(parts: list[Part]) -> Iterator[list[Part]]:
    """Without a half, then without a quarter, and so on."""
    size = len(parts) // 2
    while size:
        for start in reversed(range(0, len(parts), size)):
            yield parts[:start] + parts[start + size :]
        size //= 2


def _fewer_cases(parts: list[Part]) -> Iterator[list[Part]]:
    for index, part in enumerate(parts):
        loads = part.loads
        for start in reversed(range(0, len(loads), 2)) if len(loads) > 2 else ():
            yield _with(parts, index, part._replace(loads=loads[:start] + loads[start + 2 :]))
        yield _with(parts, index, part._replace(option=Option.ALL))


def _plainer(parts: list[Part]) -> Iterator[list[Part]]:
    def plain(name: str, value: Value) -> Value:
        return _PLAIN.get(name, value if isinstance(value, str) or name in _NEEDED else 0)

    return _each_field(parts, plain)


def _rounder(parts: list[Part]) -> Iterator[list[Part]]:
    def rounded(name: str, value: Value) -> Value:
        return float(f"{value:.1g}") if name.startswith(("P", "M", "LU", "SP")) else value

    return _each_field(parts, rounded)


def _each_field(parts: list[Part], change: Callable[[str, Value], Value]) -> Iterator[list[Part]]:
    for index, part in enumerate(parts):
        cards, split = [*part.column, *part.loads], len(part.column)
        for place, card in enumerate(cards):
            for changed in _changed_cards(card, change):
                new = (*cards[:place], changed, *cards[place + 1 :])
                yield _with(parts, index, Part(part.option, new[:split], new[split:]))


def _changed_cards(card: Punched, change: Callable[[str, Value], Value]) -> Iterator[Punched]:
    """With all its fields changed, and then with each."""
    changes = {name: change(name, value) for name, value in card.values.items()}
    for some in (changes, *({name: value} for name, value in changes.items())):
        with suppress(ValueError):  # A typed number may not fit its columns.
            if (changed := card.but(**some)) is not card:
                yield changed


def _with(parts: list[Part], index: int, part: Part) -> list[Part]:
    return [*parts[:index], part, *parts[index + 1 :]]
