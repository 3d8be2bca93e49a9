"""One run of COLUMN1: its COMMON, its arithmetic and its input and output units."""

from collections.abc import Callable, Mapping
from functools import wraps
from typing import TypeVar

from column1.arithmetic.machine import Arithmetic, Constants, Real
from column1.devices import formats
from column1.devices.cards import Card, Layout
from column1.devices.formats import Printable
from column1.devices.terminal import Terminal
from column1.job import Job
from column1.port.common import layouts
from column1.port.common.flags import Bending, Code, ColumnType, Shape
from column1.port.common.state import Axis, Concrete, Control, Loads, Materials, Rules, Steel
from column1.port.common.watch import Watch

Flag = TypeVar("Flag")
Result = TypeVar("Result")


class Run:
    """Handed to every subroutine. `k[0.85]` is the constant 0.85 in the run's number type."""

    def __init__(self, job: Job) -> None:
        assert job.options.arithmetic is not None
        self.job = job
        self.machine: Arithmetic = job.options.arithmetic
        self.k = Constants(self.machine.constant)
        self.pi = self.k[3.1415927]  # PRIME
        zero = self.k[0]
        self.control, self.rules, self.materials = Control(zero), Rules(zero), Materials(zero)
        self.concrete, self.steel, self.loads = Concrete(zero), Steel(zero), Loads(zero)
        self.x, self.y = Axis(zero, "X"), Axis(zero, "Y")
        self.heading = ""  # HED
        self.watch = Watch()
        self.terminal: Terminal | None = None  # units 4 and 7, in interactive mode (TMODE)
        self.unsorted: list[str] = []  # unit 6
        # Unit 8. Each trial throws the last one's comments away, so they are formatted late.
        self.comments: list[tuple[str, tuple[Printable, ...]]] = []
        self.last_comments: list[str] = []  # the records that SORT took from it last

    @property
    def code(self) -> Code:
        return self.control.code or Code.ACI

    @property
    def csa(self) -> bool:
        return self.control.code is Code.CSA

    @property
    def tied(self) -> bool:
        return self.control.column_type is ColumnType.TIED

    @property
    def biaxial(self) -> bool:
        return self.control.bending is Bending.BIAXIAL

    @property
    def circular(self) -> bool:
        return self.concrete.shape is Shape.CIRCULAR

    @property
    def long(self) -> bool:
        return self.control.long_output

    @property
    def bar_size(self) -> int:
        """TBS(J)"""
        return 0 if self.steel.size is None else self.rules.bar_sizes[self.steel.size]

    @property
    def bar_diameter(self) -> Real:
        """DB(J)"""
        return self.k[0] if self.steel.size is None else self.rules.bar_diameters[self.steel.size]

    def page(self, spec: str, *values: Printable) -> None:
        """Write to the printout (unit 6)."""
        self.unsorted += formats.write(spec, *values)

    def comment(self, spec: str, *values: Printable) -> None:
        """Write to the comment file (unit 8)."""
        self.comments.append((spec, values))

    def comment_records(self) -> list[str]:
        return [record for spec, values in self.comments for record in formats.write(spec, *values)]

    def show(self, spec: str, *values: Printable) -> None:
        """Write to the terminal (unit 7), in interactive mode."""
        if self.terminal:
            self.terminal.records(formats.write(spec, *values))

    def page_and_show(self, spec: str, *values: Printable) -> None:
        self.page(spec, *values)
        self.show(spec, *values)

    def comment_and_show(self, spec: str, *values: Printable) -> None:
        self.comment(spec, *values)
        self.show(spec, *values)

    def echo(self, spec: str, *values: Printable) -> None:
        """Write to the printout, in the long output only."""
        if self.control.long_output:
            self.page(spec, *values)

    def detail(self, spec: str, *values: Printable) -> None:
        """A comment that belongs to the long output only."""
        if self.control.long_output:
            self.comment_and_show(spec, *values)

    def read(self, layout: Layout, prompt: str = "") -> Card:
        """The next card (unit 5); in interactive mode, the line typed after `prompt`."""
        if self.terminal:
            self.terminal.screen(prompt.format(spec=layout.spec))
            card = self.terminal.read(layout)
        else:
            card = self.job.reader.read(layout)
        self.watch.card(card)
        return card

    def read_heading(self, prompt: str) -> None:
        reader = self.job.reader
        if self.terminal:
            self.terminal.screen(prompt)
            card = reader.parse_heading(layouts.HEADING, self.terminal.line("the heading"))
        else:
            card = reader.heading(layouts.HEADING, layouts.AFTER_HEADING[self.control.option])
        self.heading = card.word("HEADING")
        self.watch.card(card)

    def real(self, card: Card, name: str) -> Real:
        return self.machine.read(card.real(name))

    def choose(
        self, card: Card, name: str, letters: Mapping[str, Flag], invalid: str, prompt: str
    ) -> Flag | None:
        """The flag that a letter stands for. The terminal asks until it has a valid one; in
        batch, the message `invalid` is printed and the problem abandoned."""
        while card.word(name) not in letters:
            if not self.terminal:
                self.page(f"(' ',5X,'{invalid}')")
                self.watch.invalid(card, name, "is not a valid code")
                return None
            card = self.read(Layout(name, "(A2)", card.entries[name].field), prompt)
        return letters[card.word(name)]


def subroutine(function: Callable[[Run], Result]) -> Callable[[Run], Result]:
    """Marks one of the listing's subroutines, so that `run.watch` sees it called and return."""
    name = function.__name__.upper()

    @wraps(function)
    def called(run: Run) -> Result:
        run.watch.enter(name)
        result = function(run)
        run.watch.leave(name, result)
        return result

    return called
