"""What an unbraced column's magnifier says of its storey: SPU over SPC, and no more."""

from collections.abc import Mapping
from itertools import product

from column1.facts import Facts
from column1.recover.cover import UNPRINTED, magnifier
from column1.recover.ends import Stiffness
from column1.recover.page import Page, Span

_SWAY_LIMIT = 22  # of kl/r


def swaying(page: Page, stiffness: Mapping[str, Stiffness]) -> str:
    """The axes about which COLUMN1 had to ask for the storey's loads."""
    unbraced = (axis for axis in page.axes if not page.is_braced(axis))
    return "".join(axis for axis in unbraced if stiffness[axis].slenderness > _SWAY_LIMIT)


def storey_shares(page: Page, facts: Facts, axes: str = "") -> list[Span]:
    """The ranges that fit the page, lowest first; none if it had no use for them.

    `axes` are those of `swaying`, which matter only where no magnifier is printed.
    """
    unbraced = [axis for axis in page.axes if not page.is_braced(axis)]
    refusals = {case.words.get("REFUSED") for case in page.cases}
    if not unbraced or "no storey" in refusals:
        return []
    if facts.storey_share is not None:
        return [Span(facts.storey_share, facts.storey_share)]
    phi = 0.7 if page.column.words["TYPE"] == "T" else 0.75
    unstable = Span(phi * 1.001, 2 - phi)
    if "storey" in refusals:
        return [unstable]

    def shares(factors: Span) -> Span:
        return Span(*(phi * (1 - 1 / factor) for factor in factors))

    for case, axis in product(page.cases, unbraced):
        if f"MAGNIFIER{axis}" in case:
            return [shares(magnifier(case, axis))]
    if not axes:
        return []
    # About y, COLUMN1 takes an unstable storey for one that needs no magnifier.
    return [shares(UNPRINTED)] + [unstable] * (axes == "Y")
