"""The card reader that every program shares: it hands out cards, and reports each slip."""

import re
from collections import deque
from collections.abc import Callable, Collection, Iterable
from functools import lru_cache

from column1.devices.cards import Card, Entry, Layout, column_range, ruled
from column1.devices.fields import Slip, read_fields, tidy, without_sequence
from column1.devices.gaps import Gap, stands_for
from column1.devices.text import printable
from column1.errors import EndOfInput, InputError
from column1.notices import Level, Notice, Notify

_JOB_CONTROL = re.compile(r"\s*\$(RUN|ENDFILE|SIGNON|SIGNOFF)\b", re.IGNORECASE)


class CardReader:
    """Reads `lines` as the cards of the file called `name`.

    Unless `strict`, it passes over MTS command lines, and over empty lines wherever a card
    cannot be blank. `observe`, if set, is shown every card that is read.
    """

    def __init__(
        self, lines: Iterable[str], name: str, notify: Notify, *, strict: bool = False
    ) -> None:
        self.name = name
        self.strict = strict
        self.number = 0  # the line that was taken last
        self.observe: Callable[[Card], None] | None = None
        self._notify = notify
        self._lines = (
            (number, text)
            for number, text in enumerate(lines, 1)
            if strict or not is_job_control(text)
        )
        self._ahead: deque[tuple[int, str]] = deque()
        self._failure: InputError | None = None
        self._started = False
        self._gap: Gap | None = None
        self._spaced = False  # whether a blank line came before the last card

    def peek(self, skip: int = 0) -> str | None:
        """The coming card, or a later one, without taking it. None at the end of the deck."""
        index = 0
        while self._fill(index + 1):
            text = self._ahead[index][1]
            if self.strict or not _is_blank(text):
                if not skip:
                    return text
                skip -= 1
            elif index and _is_blank(self._ahead[index - 1][1]):
                del self._ahead[index]  # Only the first of a run of empty lines can matter.
                continue
            index += 1
        return None

    def at_end(self) -> bool:
        if self.peek() is None and self._failure:
            raise self._failure
        return self.peek() is None

    def fits(self, layout: Layout, skip: int = 0) -> bool:
        """Whether the coming card, or a later one, can be a card of this layout."""
        return self._likeness(layout, skip) > 0

    def line(self, wanted: str, *, may_be_blank: bool = False) -> str:
        """Take the next line as it stands. `wanted` says what it should hold, for the error."""
        blank = 0
        while self._fill(1):
            self.number, text = self._ahead.popleft()
            if may_be_blank or self.strict or not _is_blank(text):
                if blank:  # A blank line before every card is only double spacing.
                    suspect = self._started and not self._spaced
                    self._gap = Gap(self.name, blank, wanted, self.number) if suspect else None
                self._started, self._spaced = True, bool(blank)
                return text
            blank = blank or self.number
        if self._failure:
            raise self._failure
        if not self._started:
            message = f"the file is empty; it should begin with {wanted}"
            raise EndOfInput(message, name="empty-deck", source=self.name)
        message = f"the file ends where {wanted} should be"
        detail = f"card {blank} is blank, and is passed over" if blank else self._with_suspicion("")
        raise EndOfInput(
            message, name="deck-cut-short", source=self.name, card=self.number + 1, detail=detail
        )

    def read(self, layout: Layout, *, may_be_blank: bool = False) -> Card:
        """Take the next card and read its fields."""
        text = self.line(_describe(layout), may_be_blank=may_be_blank)
        if self.strict and not may_be_blank and _is_blank(text):
            self.warn("blank-card", f"{stands_for(_describe(layout))}, and is read as zeros")
        return self.parse(layout, text)

    def parse(self, layout: Layout, text: str) -> Card:
        """Read the fields of the line that was taken last."""
        reading = read_fields(layout, text, strict=self.strict)
        if reading.fatal:
            # An earlier slip that displaced the fields is the cause, and the refusal its effect.
            cause = reading.slips[-1]
            for slip in reading.slips:
                if slip.name in ("decimal-comma", "straddles-fields"):
                    cause = slip._replace(message=f"{slip.message}; then {cause.message}")
            message = f"{layout.title} card, {cause.message}"
            raise self.error(cause.name, message, _detail(reading.text, cause))
        card = self._seen(Card(layout, self.number, reading.text, reading.entries))
        if self._gap and self._gap.explains(self.number, reading.slips):
            self._notify(self._gap.error().notice._replace(level=Level.WARNING))
        for slip in reading.slips:
            self.warn(slip.name, f"{layout.title} card, {slip.message}", _detail(card.text, slip))
        return card

    def heading(self, layout: Layout, following: Layout) -> Card:
        """Take a card of free text, which may be blank, and is followed by a `following` card."""
        if self.strict:
            return self.parse_heading(layout, self.line(_describe(layout)))
        # If the `following` card is next but for an empty line, that line is the heading.
        first = self._likeness(following, 0)
        second = self._likeness(following, 1) if first else 0
        has_data = first == 2 and "." in (self.peek() or "")
        text = self.line(_describe(layout), may_be_blank=first > second or has_data)
        if first and not second and not _is_blank(text):
            message = f"this is a {following.title} card, but the {layout.title} must come first"
            fix = f"fix: put a {layout.title} line above it; an empty line will do"
            raise self.error("missing-heading", message, f"{ruled(text)}\n{fix}")
        if self._title_lines(following) and not self.fits(following):
            message = f"more than one line of text stands before the {following.title} card"
            fix = f"fix: keep one line as the {layout.title}, and remove the title above it"
            raise self.error("title-line", message, f"{ruled(text)}\n{fix}")
        return self.parse_heading(layout, text)

    def parse_heading(self, layout: Layout, text: str) -> Card:
        [(field, edit)] = layout.columns
        self._gap, self._spaced = None, False
        if not self.strict:
            text = tidy(text).strip("\f").expandtabs()
        text = without_sequence(text)
        shown = printable(text)
        entry = Entry(field, edit, 0, edit.width, edit.read(shown[: edit.width]))
        card = self._seen(Card(layout, self.number, shown, {field.name: entry}))
        if shown != text:
            message = f"control characters in the {layout.title} are printed as ?"
            self.warn("control-characters", message, ruled(text))
        if len(text) > edit.width:
            columns = column_range(edit.width, len(text))
            message = f"{layout.title} card, columns {columns}: text past the field is not read"
            fix = f"fix: shorten the {layout.title} to {edit.width} characters"
            self.warn("trailing-text", message, f"{ruled(text, edit.width, len(text))}\n{fix}")
        return card

    def finish(self, reason: str) -> None:
        """Say so if cards are left that the program will never read."""
        while not self.at_end():
            if not _is_blank(text := self.line("a card")):
                message = f"this card and any after it are not read: {reason}"
                self.warn("unread-cards", message, ruled(text))
                return

    def warn(self, name: str, message: str, detail: str = "", level: Level = Level.WARNING) -> None:
        """Give a notice about the card that was taken last."""
        self._notify(Notice(level, name, message, self.name, card=self.number, detail=detail))

    def error(self, name: str, message: str, detail: str = "") -> InputError:
        """An error, for the caller to raise, about the card that was taken last."""
        if self._gap and self._gap.taken == self.number:
            return self._gap.error(message, detail)
        detail = self._with_suspicion(detail)
        return InputError(message, name=name, source=self.name, card=self.number, detail=detail)

    def refuse(self, card: Card, name: str, reason: str) -> InputError:
        """An error, for the caller to raise, about a value that the program cannot work with."""
        field, _, start, end, value = card.entries[name]
        message = (
            f"{card.layout.title} card, columns {column_range(start, end)}, "
            f"{field.name} ({field.meaning}): {printable(str(value))} {reason}"
        )
        detail = self._with_suspicion(ruled(card.text, start, end))
        return InputError(
            message, name="bad-value", source=self.name, card=card.number, detail=detail
        )

    def check_signs(self, card: Card, positive: Collection[str], unsigned: Collection[str]) -> None:
        """Refuse a field that must be above zero, or must not be below it, if the card has one."""
        for name in card.entries:
            if name in positive and card.real(name) <= 0:
                raise self.refuse(card, name, "must be more than zero")
            if name in unsigned and card.real(name) < 0:
                raise self.refuse(card, name, "cannot be negative")

    def doubt(self, card: Card, field: str, name: str, reason: str, fix: str) -> None:
        """Warn of a value that was read correctly, but is probably not what was meant."""
        notice = self.refuse(card, field, reason).notice
        detail = f"{notice.detail}\nfix: {fix}"
        self._notify(notice._replace(level=Level.WARNING, name=name, detail=detail))

    def _with_suspicion(self, detail: str) -> str:
        return self._gap.suspected(detail, self.number) if self._gap else detail

    def _likeness(self, layout: Layout, skip: int) -> int:
        """0 if a coming card cannot be one of this layout, 1 if it has slips, and 2 if none."""
        text = self.peek(skip)
        if text is None:
            return 0
        reading = read_fields(layout, text, strict=self.strict)
        letters = [e for e in reading.entries.values() if e.edit.kind == "A" and e.field.choices]
        if reading.fatal or any(e.value not in (e.field.choices or ()) for e in letters):
            return 0
        return 1 if reading.slips else 2

    def _title_lines(self, following: Layout) -> bool:
        """Whether a few lines of prose, and then the expected card, come next."""
        for skip in range(4):
            if not re.search("[A-Za-z]{3}|[-=*#]{3}", self.peek(skip) or ""):
                return False
            if self.fits(following, skip + 1):
                return True
        return False

    def _seen(self, card: Card) -> Card:
        if self.observe:
            self.observe(card)
        return card

    def _fill(self, count: int) -> bool:
        """Look ahead. A damaged file is reported only when the program reaches the damage."""
        while len(self._ahead) < count and not self._failure:
            try:
                self._ahead.append(next(self._lines))
            except StopIteration:
                break
            except InputError as error:
                self._failure = error
        return len(self._ahead) >= count


def is_job_control(text: str) -> bool:
    return bool(_JOB_CONTROL.match(text))


def _is_blank(text: str) -> bool:
    return not without_sequence(tidy(text)).strip()


@lru_cache
def _describe(layout: Layout) -> str:
    (first, _), (last, edit) = layout.columns[0], layout.columns[-1]
    names = first.name if first is last else f"{first.name} to {last.name}"
    return f"the {layout.title} card (columns {column_range(0, edit.start + edit.width)}, {names})"


def _detail(text: str, slip: Slip) -> str:
    return f"{ruled(text, slip.start, slip.end)}\nfix: {slip.fix}"
