"""What the user knows of a column that its printout does not show."""

from typing import NamedTuple, Self

from column1.errors import UsageError

_LIMITS = {
    "dead_share": (0, 1),
    "end_ratio": (-1, 1),
    "cover": (0.2, 999),
    "k": (1, 99),
    "storey_share": (0, 99),
}


class Facts(NamedTuple):
    """Each holds for every problem of a short printout. A long one shows them all itself."""

    dead_share: float | None = None  # of the factored load, and of the factored moments
    end_ratio: float | None = None  # the smaller end moment over the larger; negative if double
    cover: float | None = None  # clear, in the units of the page
    k: float | None = None  # the effective length factor about an unbraced axis
    storey_share: float | None = None  # SPU over SPC

    def checked(self) -> Self:
        for name, value in zip(self._fields, self, strict=True):
            low, high = _LIMITS[name]
            if value is not None and not (type(value) in (int, float) and low <= value <= high):
                raise UsageError(f"{option(name)} must be from {low} to {high}, not {value!r}")
        return self

    @property
    def given(self) -> list[str]:
        """As they are typed on the command line."""
        pairs = zip(self._fields, self, strict=True)
        return [f"{option(name)} {value:g}" for name, value in pairs if value is not None]


NO_FACTS = Facts()


def option(name: str) -> str:
    return f"--{name.replace('_', '-')}"
