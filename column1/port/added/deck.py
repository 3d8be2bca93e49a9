"""The order of a batch deck's cards, and clear errors where a deck departs from it."""

import re

from column1.devices.cards import Card, ruled
from column1.devices.fields import tidy, without_sequence
from column1.devices.reader import CardReader
from column1.errors import InputError
from column1.port.added.witness import WatchedRun
from column1.port.common import layouts
from column1.port.common.flags import Option
from column1.port.geom1 import bar_range
from column1.port.input1 import BAR_DIAMETERS, TIE_DIAMETERS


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


def expect_load_case(run: WatchedRun) -> None:
    read = run.witness.load_cards
    run.witness.load_cards += 1
    if not run.terminal and _lone_digit(run.job.reader):
        found = f"this option card comes after {read}"
        raise _miscounted(run, found, f"set NLC to {read}, or add" if read else "add")


def expect_option(run: WatchedRun) -> None:
    reader = run.job.reader
    if run.terminal or reader.peek() is None or _lone_digit(reader):
        return
    if run.witness.invalid:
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


def doubt_steel(run: WatchedRun, card: Card) -> None:
    """Warn of entries on the steel card that GEOM1 changes without a word."""
    reader, places = run.job.reader, bar_range(run, card.integer("BSMIN"), card.integer("BSMAX"))
    for name, place in zip(("BSMIN", "BSMAX", "DS"), (*places, None), strict=True):
        sizes = (TIE_DIAMETERS if place is None else BAR_DIAMETERS)[run.code]
        if card.integer(name) not in (0, *sizes):
            taken = "" if place is None else f", and is taken as #{run.rules.bar_sizes[place]}"
            reason = f"is not one of {run.code.name}'s bar sizes{taken}"
            fix = f"use one of {', '.join(map(str, sizes))}"
            reader.doubt(card, name, "unknown-bar-size", reason, fix)
    if card.real("PG") > 0.08:
        reason = "is above the code's limit, and is taken as 0.08"
        reader.doubt(card, "PG", "steel-ratio", reason, "for 3%, punch 0.03")


def overflow(run: WatchedRun) -> InputError:
    """The error for an overflow in MATPP1, GEOM1 or LOAD1, which blames the largest entry."""
    entries = [
        (abs(entry.value), card.number, name, card)
        for card in run.witness.cards.values()
        for name, entry in card.entries.items()
        if not isinstance(entry.value, str)
    ]
    *_, name, card = max(entries)
    reason = f"makes {run.witness.routines[-1]} overflow in {run.machine.name} arithmetic"
    return run.job.reader.refuse(card, name, reason)


def reason_to_stop(run: WatchedRun) -> str:
    option = run.control.option
    if Option.ALL <= option <= Option.LOADS:
        return f"option {option} would keep an invalid card, so COLUMN1 stops; use option 1"
    return "the run has ended" if run.terminal else f"option {option} has ended the run"


def _miscounted(run: WatchedRun, found: str, remedy: str) -> InputError:
    reader, control = run.job.reader, run.card(layouts.CONTROL)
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
