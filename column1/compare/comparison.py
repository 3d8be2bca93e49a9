"""The outcome of `diff`, and the ways in which it shows itself."""

from dataclasses import dataclass, field, fields
from importlib.util import find_spec
from typing import Any

from column1.compare import report
from column1.compare.printout import Printout
from column1.compare.results import Findings
from column1.documents import document


@dataclass(frozen=True)
class Comparison(Findings):
    """The outcome of `diff`. It is true when the printouts are the same."""

    printouts: tuple[Printout, ...] = field(default=(), repr=False, compare=False)

    def __str__(self) -> str:
        return "".join(report.render(self))

    def to_dict(self) -> dict[str, Any]:
        """What `column1 diff --json` prints."""
        content = {each.name: getattr(self, each.name) for each in fields(Findings)}
        counts = {
            "ignored": {kind.value: count for kind, count in self.ignored.items()},
            "damage": {kind.value: count for kind, count in self.damage.items()},
        }
        return document("diff", same=self.same, ok=self.ok, **(content | counts))

    def to_html(self) -> str:
        """What `column1 diff --html` writes: one page that needs no other file."""
        from column1.compare import side_by_side

        return side_by_side.page(self, self.printouts)

    def _repr_html_(self) -> str | None:
        """How a notebook shows it. Without Jinja, the notebook falls back on plain text."""
        from column1.compare import side_by_side

        return side_by_side.fragment(self, self.printouts) if find_spec("jinja2") else None
