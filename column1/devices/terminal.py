"""The terminal: a screen, and a keyboard that is either a person or a file of typed lines."""

from collections.abc import Callable, Iterable

from column1.devices.cards import Card, Layout
from column1.devices.fields import read_fields
from column1.devices.printer import FORM_FEED, render
from column1.devices.reader import CardReader
from column1.devices.text import printable
from column1.errors import EndOfInput, InputError
from column1.notices import Level, Notify

Keyboard = Callable[[str], str]


class Terminal:
    """A dialogue with one user.

    `keyboard` shows a prompt and returns the line typed after it, as `input` does. Without one,
    the lines come from `reader`, and are echoed as a terminal would have shown them.
    `advise` shows a person what is ours to say, apart from the program's own screen.
    """

    def __init__(
        self,
        screen: Callable[[str], object],
        reader: CardReader,
        notify: Notify,
        keyboard: Keyboard | None = None,
        advise: Callable[[str], object] = lambda advice: None,
    ) -> None:
        self.screen = screen
        self.reader = reader
        self._notify = notify
        self._keyboard = keyboard
        self._advise = advise

    @property
    def live(self) -> bool:
        """Whether a person is typing, who can be asked again."""
        return self._keyboard is not None

    def records(self, records: Iterable[str]) -> None:
        """Show FORTRAN records, less their carriage control."""
        self.screen("".join(map(render, records)).replace(FORM_FEED, "\n"))

    def line(self, wanted: str, prompt: str = "") -> str:
        """The next typed line. `wanted` says what it should hold, in case there is none."""
        if self._keyboard is None:
            text = self.reader.line(wanted, may_be_blank=True)
            self.screen(prompt + printable(text).rstrip(" ") + "\n")
            return text
        try:
            text = self._keyboard(prompt)
        except EOFError:
            message = f"input ended where {wanted} should be"
            raise EndOfInput(message, name="end-of-input", source=self.reader.name) from None
        self.reader.number += 1
        return text

    def read(self, layout: Layout) -> Card:
        """A typed line, read as a card. A person is asked again for one that went wrong."""
        doubted = None
        while True:
            text = self.line(f"the {layout.title} line")
            if not self.live:
                return self.reader.parse(layout, text)
            if not text.strip():
                if doubted:
                    return doubted
                self._advise(f"Nothing was typed. Type the {layout.title} line.")
                continue
            try:
                card = self.reader.parse(layout, text)
            except InputError as error:
                self._notify(error.notice._replace(level=Level.WARNING))
                self._advise("That line cannot be read. Type the line again.")
                doubted = None
                continue
            if not self._is_doubtful(layout, text):
                return card
            self._advise(
                "That line was probably misread. Type it again, or press Return to keep it."
            )
            doubted = card

    def _is_doubtful(self, layout: Layout, text: str) -> bool:
        """A wrong code letter does not count, since the program itself asks for that again."""
        reading = read_fields(layout, text, strict=self.reader.strict)
        letters = {entry.start for entry in reading.entries.values() if entry.edit.kind == "A"}
        return any(s.name != "unknown-code" or s.start not in letters for s in reading.slips)
