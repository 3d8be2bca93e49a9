"""The Apple's screen as the thesis's printer saw it: whole lines, never cleared or wrapped."""

from column1.arithmetic.applesoft import Float40
from column1.arithmetic.applesoft_text import printed
from column1.devices.printer import Printer
from column1.devices.terminal import Terminal


def text_of(*items: str | Float40) -> str:
    return "".join(item if isinstance(item, str) else printed(item) for item in items)


class Screen:
    """Sends each line to the terminal and the printer as soon as it is complete."""

    def __init__(self, terminal: Terminal, printer: Printer) -> None:
        self._terminal = terminal
        self._printer = printer
        self._pending = ""

    def write(self, *items: str | Float40) -> None:
        """Add to the current line."""
        self._pending += text_of(*items)

    def tab(self, column: int) -> None:
        """Move on to a column, counted from 1. Paper cannot move back."""
        self._pending = self._pending.ljust(column - 1)

    def show(self, *items: str | Float40, column: int = 1) -> None:
        """Finish the current line."""
        self.tab(column)
        line, self._pending = (self._pending + text_of(*items)).rstrip(" "), ""
        self._printer.lines([line])
        self._terminal.screen(line + "\n")

    def gap(self) -> None:
        """The two empty lines that part one block from the next (4500)."""
        self.show()
        self.show()

    def heading(self, title: str, rule: str = "=", column: int = 1) -> None:
        self.show(title, column=column)
        self.show(rule * len(title), column=column)

    def block(self, title: str) -> None:
        """A heading, after a gap."""
        self.gap()
        self.heading(title)

    def record(self, line: str) -> None:
        """Print a line that the terminal has shown already, as a person typed it."""
        self._printer.lines([line])
