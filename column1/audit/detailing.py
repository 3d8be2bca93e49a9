"""Does the section keep the rules for bars, ties and spirals?

Every rule gives a finding, even when it is met.
"""

import math
from collections.abc import Iterator

from column1.audit.codes import common
from column1.audit.member import Member
from column1.audit.results import Finding, Kind
from column1.port.added.results import LoadCase
from column1.port.common.flags import Pattern, Task

Ruling = tuple[str, Kind, str]  # a finding, but for its clause

LEAST_STEEL, GREATEST_STEEL = 0.01, 0.08
_SLACK = 1.001  # A figure that COLUMN1 set at its limit reaches us rounded.


class Detailer:
    """The rules of the member's code. `origin` is the case that designed or entered the section."""

    def __init__(self, member: Member, origin: LoadCase) -> None:
        self._member, self._origin = member, origin
        self._layout, self._length = member.layout, member.units.length
        self._limits = member.code.detailing(member.units.metric)

    def findings(self) -> Iterator[Finding]:
        steel, bars, ties, spirals = self._limits.clauses
        groups = [(steel, self._steel()), (bars, self._bars())]
        if self._layout.confined:
            groups.append((spirals, self._spiral()))
        elif not self._layout.spiral:
            groups += [(ties, self._ties()), (ties, self._interior_ties())]
        for clause, found in groups:
            yield from (Finding(*finding, clause) for finding in found)

    def _steel(self) -> Iterator[Ruling]:
        ratio = self._layout.steel_ratio
        too_much = ratio > GREATEST_STEEL * _SLACK
        limits = f"the limits are {LEAST_STEEL:.0%} and {GREATEST_STEEL:.0%}"
        name = "maximum-steel" if too_much else "minimum-steel"
        met = not too_much and ratio * _SLACK >= LEAST_STEEL
        yield name, _kind(met), f"The steel ratio is {ratio:.2%}; {limits}."

    def _bars(self) -> Iterator[Ruling]:
        layout, limits, length, count = (
            self._layout,
            self._limits,
            self._length,
            len(self._layout.bars),
        )
        fewest = 4
        if layout.pattern is Pattern.CIRCLE:
            fewest = 6 if layout.spiral else limits.fewest_in_tied_circle
        need = f"{'even, and ' * limits.even_bars}at least {fewest}"
        met = count >= fewest and not (limits.even_bars and count % 2)
        yield "bar-count", _kind(met), f"The number of bars is {count}; it must be {need}."

        if count > 1 and layout.fits:
            least = max(1.5 * layout.bar_diameter, limits.least_gap)
            statement = f"The closest bars are {length(layout.least_gap)} clear; the least is"
            met = layout.least_gap * _SLACK >= least
            yield "bar-spacing", _kind(met), f"{statement} {length(least)}."

        cover = min(layout.covers) - layout.lateral_diameter
        if layout.embedded == layout.bars and cover * _SLACK < layout.cover:
            statement = f"The bars leave {length(cover)} of cover, where the deck asks for"
            yield "cover", Kind.BREACH, f"{statement} {length(layout.cover)}."

    def _thickness(self, name: str, least: float, what: str) -> Ruling:
        size, diameter = self._layout.lateral_size, self._layout.lateral_diameter
        unit = self._member.units.length_unit
        statement = (
            f"The #{size} {what} {diameter:g} {unit} thick; the least is {least:.3g} {unit}."
        )
        return name, _kind(diameter * _SLACK >= least), statement

    def _ties(self) -> Iterator[Ruling]:
        layout, member, length = self._layout, self._member, self._length
        least = member.code.least_tie(layout.bar_diameter, member.units.metric)
        if layout.lateral_size in member.units.diameters:
            yield self._thickness("tie-size", least, f"ties round #{layout.bar_size} bars are")
        sizes = layout.bar_diameter, layout.lateral_diameter, min(layout.cx, layout.cy)
        most, spacing = common.greatest_tie_spacing(*sizes), layout.lateral_spacing
        limit = f"the greatest is {length(most)}"
        if spacing is not None:
            statement = f"The tie spacing is {length(spacing)}; {limit}."
            yield "tie-spacing", _kind(0 < spacing <= most * _SLACK), statement
        elif self._origin.task is Task.DESIGN:
            yield "tied-circle", Kind.BREACH, f"COLUMN1 gave these bars no tie spacing; {limit}."
        else:
            yield "tie-spacing", Kind.NOT_CHECKED, f"The deck gives no tie spacing; {limit}."

    def _interior_ties(self) -> Iterator[Ruling]:
        """Every second bar needs a tie, and so does any that is too far from one that has."""
        layout, widest = self._layout, self._member.units.widest_untied_gap
        gaps = {name: gap for name in "xy" if (gap := layout.untied_gap(name))}
        wide = [f"{n}-faces ({self._length(gap)})" for n, gap in gaps.items() if gap > widest]
        long = [f"{n}-faces" for n, gap in gaps.items() if gap <= widest and layout.face(n)[3:]]
        limit, omitted = self._length(widest), "interior-ties" in self._origin.defects
        needs = [
            f"Interior bars are more than {limit} clear in the {' and '.join(wide)}, and need ties "
            "of their own."
        ] * bool(wide)
        if long and not omitted:
            needs.append(f"Every second bar in the {' and '.join(long)} needs a tie.")
        need = " ".join(needs)
        if not needs:
            if gaps:
                statement = f"Each interior bar is beside a corner bar, and within {limit} clear"
                yield "interior-ties", Kind.MET, f"{statement}, so it may go without a tie."
        elif omitted:
            yield "interior-ties", Kind.BREACH, f"{need} The printout leaves some of these out."
        elif self._origin.task is Task.DESIGN:
            yield "interior-ties", Kind.MET, f"{need} The printout asks for interior ties."
        else:
            yield "interior-ties", Kind.NOT_CHECKED, f"{need} The deck cannot show them."

    def _spiral(self) -> Iterator[Ruling]:
        layout, length, materials = self._layout, self._length, self._member.inputs.materials
        core, wire = layout.cx - 2 * layout.cover, layout.lateral_diameter
        if core <= wire:
            return
        yield self._thickness("spiral-size", self._limits.least_spiral, "spiral is")
        areas = layout.area, math.pi * core**2 / 4
        needed = common.least_spiral_ratio(*areas, materials.fc, materials.lateral_fy)
        volume, pitch = common.spiral_volume(wire, core), layout.lateral_spacing
        (least, most), unearned = self._limits.clear_pitch, "The spiral's phi is not earned."
        if not pitch:
            widest = min(volume / needed, most + wire)
            statement = f"The deck gives no pitch, which must be {length(widest)} or less"
            if (widest - wire) * _SLACK >= least:
                yield "spiral-ratio", Kind.NOT_CHECKED, f"{statement} to earn the spiral's phi."
            else:
                too_close = f"That is less than {length(least)} clear. {unearned}"
                yield "spiral-ratio", Kind.DOUBT, f"{statement}. {too_close}"
            return
        statement = f"The spiral ratio is {volume / pitch:.2%}; the least is {needed:.2%}."
        if volume / pitch * _SLACK >= needed:
            yield "spiral-ratio", Kind.MET, statement
        else:
            yield "spiral-ratio", Kind.DOUBT, f"{statement} {unearned}"
        statement = f"The clear pitch is {length(pitch - wire)}; the limits are {length(least)} and"
        met = least / _SLACK <= pitch - wire <= most * _SLACK
        yield "spiral-pitch", _kind(met), f"{statement} {length(most)}."


def _kind(met: bool) -> Kind:
    return Kind.MET if met else Kind.BREACH
