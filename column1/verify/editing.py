"""A deck as a list of problems, so that parts of it can be dropped or changed."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from column1 import programs
from column1.api import make_job
from column1.devices.cards import Card, Layout, Value
from column1.devices.text import Source
from column1.options import check_options
from column1.port.common import layouts
from column1.port.common.flags import Option
from column1.verify.decks import FIRST_CARD


class Punched(NamedTuple):
    """A card keeps its own text until one of its fields is changed."""

    layout: Layout
    values: Mapping[str, Value]
    text: str

    def but(self, **changes: Value) -> "Punched":
        values = {**self.values, **changes}
        return self if values == self.values else self._of(values)

    def _of(self, values: Mapping[str, Value]) -> "Punched":
        return Punched(self.layout, values, self.layout.punch(values))


class Part(NamedTuple):
    """One problem, with the cards that it inherits, so that it can stand without the others."""

    option: int  # the one that led to it
    column: tuple[Punched, ...]  # the heading, and the five cards after it
    loads: tuple[Punched, ...]  # two for each load case

    def value(self, name: str) -> Value:
        return next(card.values[name] for card in self.column if name in card.values)


def take_apart(deck: Source) -> list[Part]:
    job = make_job(deck, check_options(), lambda page: None, lambda notice: None)
    parts: list[Part] = []
    option, column = int(Option.ALL), dict[Layout, Punched]()
    for explained in programs.load("column1").explain(job):
        card = _punched(explained.card)
        if card.layout is layouts.OPTION:
            option = int(card.values["OPTION"])
        elif card.layout in layouts.LOAD_CARDS:
            loads = (*parts[-1].loads, card)
            parts[-1] = Part(option, tuple(column.values()), loads)
        else:
            column[card.layout] = card
            if card.layout is layouts.HEADING:
                parts.append(Part(option, (), ()))
    return parts


def _punched(card: Card) -> Punched:
    values = {name: entry.value for name, entry in card.entries.items()}
    return Punched(card.layout, values, card.text.rstrip())


def put_together(parts: Sequence[Part]) -> bytes:
    """A problem is given all its cards if it comes first, or its number of load cases is new."""
    lines: list[str] = []
    cases = 0
    for part in parts:
        heading, control, *others = part.column
        option = part.option if len(part.loads) == 2 * cases else Option.ALL
        cases = len(part.loads) // 2
        column = [heading, control.but(NLC=cases), *others]
        cards = [heading, *column[FIRST_CARD[option] :], *part.loads]
        lines += [f" {option}", *(card.text for card in cards)]
    return "\n".join([*lines[1:], f" {Option.STOP}", ""]).encode()
