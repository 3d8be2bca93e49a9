"""The order of a batch deck's cards, and clear errors where a deck departs from it."""

import re

from column1.devices.cards import Layout, ruled
from column1.devices.fields import tidy, without_sequence
from column1.devices.reader import CardReader
from column1.errors import InputError
from column1.port.common import layouts
from column1.port.common.flags import Option
from column1.port.common.run import Run

_FIRST_CARD: dict[int, Layout] = {
    Option.ALL: layouts.CONTROL,
    Option.CONCRETE: layouts.CONCRETE,
    Option.STEEL: layouts.STEEL,
    Option.STABILITY: layouts.STABILITY,
    Option.LOADS: layouts.X_LOADS,
}


def skip_mode_card(reader: CardReader) -> None:
    """The mode was typed at the terminal, but people keep it at the top of the deck."""
    mode = _lone_digit(reader)
    if reader.strict or mode not in ("0", "1") or reader.fits(layouts.CONTROL, 1):
        return
    text = reader.line("the mode")
    if mode == "1":
        message = "mode 1 begins a file of typed lines, not a deck"
        fix = "fix: run it with column1 interactive --keys"
        raise reader.error("not-a-deck", message, f"{ruled(text)}\n{fix}")


def read_heading(run: Run) -> str:
    return run.job.reader.heading(layouts.HEADING, _FIRST_CARD[run.control.option]).word("HEADING")


def expect_load_case(run: Run, number: int) -> None:
    reader = run.job.reader
    if _lone_digit(reader):
        found = f"this option card comes after {number - 1}"
        raise _miscounted(run, found, f"set NLC to {number - 1}, or add" if number > 1 else "add")


def expect_option(run: Run, *, after_invalid_card: bool) -> None:
    reader = run.job.reader
    if reader.peek() is None or _lone_digit(reader):
        return
    if after_invalid_card:
        text = reader.line("the option card")
        message = (
            "after an invalid card COLUMN1 reads this one as the option, columns 1-2, and stops "
            "without printing its message"
        )
        fix = "fix: correct the invalid card"
        raise reader.error("after-an-error", message, f"{ruled(text, 0, 2)}\n{fix}")
    if reader.fits(layouts.X_LOADS) and reader.fits(layouts.Y_LOADS, 1):
        raise _miscounted(
            run, "another begins here, where the option should be", "raise NLC, or drop"
        )


def _miscounted(run: Run, found: str, remedy: str) -> InputError:
    reader, control = run.job.reader, run.witness.cards[layouts.CONTROL.title]
    text, count = reader.line("a card"), run.control.case_count
    message = (
        f"NLC (card {control.number}, columns {control.entries['NLC'].columns}) calls for "
        f"{count} load case{'s' * (count > 1)}, but {found}"
    )
    fix = f"fix: {remedy} load cards, which come in pairs; NLC holds until the next option 1"
    return reader.error("load-case-count", message, f"{ruled(text, 0, 2)}\n{fix}")


def _lone_digit(reader: CardReader) -> str:
    """The digit, if the coming card holds one and nothing else."""
    match = re.fullmatch(r"\s*0?([0-9])\s*,?\s*", without_sequence(tidy(reader.peek() or "")))
    return match[1] if match else ""
