"""Every design load that a column must carry, and the one that governs."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from column1.audit.member import Loading, Member, has_moments, loading
from column1.audit.results import AxisCheck, Capacity
from column1.audit.slenderness import Bending
from column1.audit.strength import Load, Strength
from column1.port.common import flags


class Demand(NamedTuple):
    """Both axes under one combination."""

    loads: Loading
    x: Bending
    y: Bending

    @property
    def axes(self) -> tuple[tuple[str, AxisCheck], tuple[str, AxisCheck]]:
        return ("x", self.x.check), ("y", self.y.check)

    @property
    def stable(self) -> bool:
        return self.x.check.design_moment is not None and self.y.check.design_moment is not None

    @property
    def greatest(self) -> Load:
        """Both design moments at once, least moments included."""
        mx, my = self.x.check.design_moment, self.y.check.design_moment
        return Load(self.loads.pu, mx or 0.0, my or 0.0)

    def design_loads(self, bending: flags.Bending) -> list[Load]:
        """The least moment acts about one axis at a time.

        A biaxial deck has it beside the real moment about the other axis. A uniaxial deck
        says nothing of how the column bends about y, so there it acts alone.
        """
        pu, mx, my = self.greatest
        beside = self.x.applied if bending is flags.Bending.BIAXIAL else 0.0
        first, second = Load(pu, mx, self.y.applied), Load(pu, beside, my)
        if second.my == first.my:
            return [first] if any(first) else []
        return [second] if second.mx == first.mx else [first, second]


class Outcome(NamedTuple):
    """How a member fares. An unstable one has no capacity, and a ratio of 0."""

    member: Member
    demands: tuple[Demand, ...]
    governing: Demand
    capacity: Capacity | None
    ratio: float

    def overmagnified(self) -> Iterator[tuple[Demand, str, float]]:
        """Each axis whose magnifier is above the code's limit."""
        for demand in self.demands:
            for name, check in demand.axes:
                if check.magnifier and check.magnifier > self.member.code.GREATEST_MAGNIFIER:
                    yield demand, name, check.magnifier

    def fails(self, least_ratio: float) -> bool:
        return not self.ratio >= least_ratio or any(self.overmagnified())


def demands_of(member: Member) -> tuple[Demand, ...]:
    """With the live load, and then without it, unless that is the same."""
    inputs, (full, dead) = member.inputs, member.code.COMBINATIONS
    live = inputs.live_load, inputs.x.live_top, inputs.x.live_bottom
    differs = any((*live, inputs.y.live_top, inputs.y.live_bottom)) or full.dead != dead.dead
    loadings = [loading(member, each) for each in ((full, dead) if differs else (full,))]
    return tuple(
        Demand(loads, Bending(member, loads, "x"), Bending(member, loads, "y"))
        for loads in loadings
    )


def _changed(demand: Demand, before: Member, member: Member) -> Demand:
    """The same combination, with only an axis that differs worked again."""
    x, y = (
        old if member.axis(name) is before.axis(name) else Bending(member, demand.loads, name)
        for name, old in (("x", demand.x), ("y", demand.y))
    )
    return Demand(demand.loads, x, y)


def outcome_of(
    member: Member, strength: Strength, below: float = math.inf, like: Outcome | None = None
) -> Outcome:
    """The worst design load. One whose ratio is known not to be `below` is never solved.

    `like` is the outcome of a member that differs from this in one axis at most.
    """
    if like:
        demands = tuple(_changed(demand, like.member, member) for demand in like.demands)
    else:
        demands = demands_of(member)
    for demand in demands:
        if not demand.stable:
            return Outcome(member, demands, demand, None, 0.0)
    worst = Outcome(member, demands, demands[0], None, below)
    for demand in demands:
        for load in demand.design_loads(member.inputs.bending):
            if strength.at_least(load) < worst.ratio:
                capacity = strength.along(load)
                if capacity.ratio < worst.ratio:
                    worst = Outcome(member, demands, demand, capacity, capacity.ratio)
    return worst


def bends_about_y(member: Member) -> bool:
    """Whether the cards load that axis."""
    return member.inputs.bending is flags.Bending.BIAXIAL or has_moments(member.inputs.y)
