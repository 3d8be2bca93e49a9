"""The line printer. Column 1 of a record is carriage control, and is not printed."""

from collections.abc import Callable, Iterable

from column1.devices import formats

FORM_FEED = "\f\n"
_ADVANCE = {" ": "", "0": "\n", "-": "\n\n", "1": FORM_FEED, "+": ""}


def render(record: str) -> str:
    """A record as text. Text cannot be overprinted, so `+` takes a line of its own."""
    advance = _ADVANCE.get(record[:1])
    if advance is None:  # MTS single-spaces on an unknown code, and prints it.
        return record.rstrip(" ") + "\n"
    return advance + record[1:].rstrip(" ") + "\n"


def with_control(text: str) -> str:
    """Rendered text as records again, which move the paper in the same way."""
    records = "".join([f" {line}\n" for line in text.split("\n")[:-1]])
    return records.replace(f" {FORM_FEED} ", "1")


class Printer:
    """Sends records to `output` as text; with `asa`, as they are, control column and all."""

    def __init__(self, output: Callable[[str], object], *, asa: bool = False) -> None:
        self._output = output
        self._asa = asa
        self._started = False

    def write(self, spec: str, *values: formats.Printable) -> None:
        """One WRITE statement."""
        self.records(formats.write(spec, *values))

    def lines(self, lines: Iterable[str]) -> None:
        """Lines from a device that has no carriage control, such as a typewriter."""
        self.records(" " + line for line in lines)

    def records(self, records: Iterable[str]) -> None:
        if self._asa:
            text = "".join([(record.rstrip(" ") or " ") + "\n" for record in records])
        else:
            text = "".join(map(render, records))
        if text:
            self._output(text if self._started else text.removeprefix(FORM_FEED))
            self._started = True
