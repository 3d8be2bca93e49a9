"""A column under one load case, and the combinations of its loads."""

from dataclasses import replace
from typing import NamedTuple

from column1.audit.codes import MemberCode
from column1.audit.codes.common import DEAD_FACTOR, LIVE_FACTOR, Combination
from column1.audit.layout import Layout
from column1.audit.units import UnitSystem
from column1.audit.working import FORCE, UNWRITTEN, Sheet, rule
from column1.port.added.results import AxisInput, Inputs


def has_storey_loads(inputs: Inputs) -> bool:
    return min(inputs.storey_load, inputs.storey_critical_load) > 0


def has_length(axis: AxisInput) -> bool:
    return axis.k > 0 and axis.length > 0


def has_moments(axis: AxisInput) -> bool:
    return any((axis.dead_top, axis.live_top, axis.dead_bottom, axis.live_bottom))


class Member(NamedTuple):
    """A column under one load case. The last two fields are matters that a deck leaves open."""

    inputs: Inputs
    layout: Layout
    units: UnitSystem
    code: MemberCode
    k_between_ends: float = 1.0  # of an unbraced column. It lies between 0.5 and 1
    margin: float = 1.0  # the share of the code's limit below which the column counts as short

    def axis(self, name: str) -> AxisInput:
        return self.inputs.x if name == "x" else self.inputs.y

    def with_axis(self, name: str, axis: AxisInput) -> "Member":
        inputs = replace(self.inputs, x=axis) if name == "x" else replace(self.inputs, y=axis)
        return self._replace(inputs=inputs)


class Loading(NamedTuple):
    """One combination. `dead` and `live` are the factors on the cards' own figures."""

    combination: Combination
    dead: float
    live: float
    pu: float
    storey_share: float  # of the storey's load as entered


@rule("Factor on the card's dead load", "γ_D = {γ} / 1.4", clause="loads")
def _dead_factor(gamma: float) -> float:
    return gamma / DEAD_FACTOR


@rule("Factor on the card's live load", "γ_L = {γ} / 1.7", clause="loads")
def _live_factor(gamma: float) -> float:
    return gamma / LIVE_FACTOR


@rule("Axial load", "P_u = {γ_D} × {P_D} + {γ_L} × {P_L}", FORCE, "loads")
def _axial_load(gamma_d: float, pd: float, gamma_l: float, pl: float) -> float:
    return gamma_d * pd + gamma_l * pl


def loading(member: Member, combination: Combination, work: Sheet = UNWRITTEN) -> Loading:
    inputs = member.inputs
    work.begin(f"Loads, {combination}")
    if inputs.factored:
        dead, live = work(_dead_factor, combination.dead), work(_live_factor, combination.live)
    else:
        dead = work.note("Factor on the dead load", "γ_D", combination.dead, clause="loads")
        live = work.note("Factor on the live load", "γ_L", combination.live, clause="loads")
    pu = work(_axial_load, dead, inputs.dead_load, live, inputs.live_load)
    # With no live load, the storey is taken to shed the same share of its load as this column.
    whole = load_of_1984(inputs)
    share = min(max(pu / whole, 0.0), 1.0) if whole > 0 and not combination.live else 1.0
    return Loading(combination, dead, live, pu, share)


def load_of_1984(inputs: Inputs) -> float:
    dead, live = (1.0, 1.0) if inputs.factored else (DEAD_FACTOR, LIVE_FACTOR)
    return _axial_load(dead, inputs.dead_load, live, inputs.live_load)
