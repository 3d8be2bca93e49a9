"""A quick second look at a finished load case, to decide whether a defect matters.

It is good to a few percent about one axis, and to a tenth about both. The audit has the exact
answer, and shares nothing with this. Forces are in newtons or pounds, and lengths in mm or inches.
"""

import math
from typing import NamedTuple

from column1.port.added.witness import EnteredAxis, WatchedRun, decimal
from column1.port.common import layouts
from column1.port.common.flags import Pattern


class Bent(NamedTuple):
    """One axis. The moment is infinite if the column is unstable."""

    moment: float
    slenderness: float = 0.0
    beta_d: float = 0.0
    critical_load: float = math.inf  # between the ends, times phi
    bows: bool = False  # the magnifier between the ends is the one that counts


class Estimate:
    def __init__(self, run: WatchedRun) -> None:
        materials, card = run.materials, run.card(layouts.X_LOADS)
        self._run, self._round, self._phi = run, run.circular, decimal(run.rules.phi)
        self._fc, self._fy, self._beta1 = map(float, (materials.fc, materials.fy, materials.beta1))
        self._ec, self._es = float(materials.ec), float(materials.es)
        self._depths = {"x": decimal(run.concrete.cy), "y": decimal(run.concrete.cx)}
        self._area = math.prod(self._depths.values()) * (math.pi / 4 if self._round else 1)
        self._bar = math.pi * float(run.bar_diameter) ** 2 / 4
        self._steel = run.bar_count * self._bar
        self._rows = {name: self._place(name) for name in "xy"}
        self._factors = dead, live = (1.0, 1.0) if card.word("FACT") == "F" else (1.4, 1.7)
        self._dead, self._live = 1000 * dead * card.real("PD"), 1000 * live * card.real("PL")

    def load(self, *, live: bool = True) -> float:
        return self._dead + live * self._live

    def bend(self, name: str, axis: EnteredAxis, *, live: bool = True) -> Bent:
        """The design moment as the report means it to be, with or without the live load."""
        dead, alive = (factor * float(self._run.rules.moment_unit) for factor in self._factors)
        top = dead * axis.dead_top + live * alive * axis.live_top
        bottom = dead * axis.dead_bottom + live * alive * axis.live_bottom
        m1, m2 = (top, bottom) if abs(top) < abs(bottom) else (bottom, top)
        load, depth = self.load(live=live), self._depths[name]
        metric = max(depth / (10 if self._run.tied else 20), 25)
        least = load * (metric if self._run.csa else 0.6 + 0.03 * depth)
        moment = max(abs(m2), least)
        if load <= 0 or min(axis.k, axis.length) <= 0:
            return Bent(moment)

        radius, ends = depth / (4 if self._round else 12**0.5), m1 / m2 if m2 else 1.0
        slenderness = axis.k * axis.length / radius
        sway = self._sway(load) if not axis.braced and slenderness >= 22 else 1.0
        length = axis.k * axis.length if axis.braced else axis.length
        if length / radius < 34 - 12 * ends:
            return Bent(moment * sway, slenderness)
        share, bars = self._dead / load, sum(area * z * z for area, z in self._rows[name])
        stiffness = 0.2 * self._ec * self._area * radius**2 + self._es * bars
        euler = self._phi * (math.pi / length) ** 2 * stiffness
        sustained = max(dead * abs(axis.dead_top), dead * abs(axis.dead_bottom), share * least)
        beta_d = min(max(sustained / moment, share * (load * (1 + share) >= euler)), 1.0)
        critical = euler / (1 + beta_d)
        own = max(0.6 + 0.4 * ends, 0.4) / (1 - load / critical) if load < critical else math.inf
        return Bent(moment * max(own, sway), slenderness, beta_d, critical, own > sway)

    def ratio(self, load: float, moments: dict[str, float]) -> float:
        """Capacity over load, with the two axes combined by Bresler's reciprocal load."""
        if math.inf in moments.values():
            return 0.0
        axial = max(load, 0) / (0.85 * self._fc * self._area + self._fy * self._steel)
        shares = (1 / self._about(name, load, m) - axial for name, m in moments.items() if m)
        return self._phi / (axial + sum(shares))

    def _about(self, name: str, load: float, moment: float) -> float:
        """The nominal ratio about one axis, by halving on the depth of the neutral axis."""
        depth, rows = self._depths[name], self._rows[name]
        block, fy, crushing = 0.85 * self._fc, self._fy, 0.003 * self._es
        low, high = 0.0, 1.5 * depth
        for _ in range(9):
            c = (low + high) / 2
            edge = max(depth / 2 - self._beta1 * c, -depth / 2)
            p, m = self._concrete(depth, edge)
            p, m = block * p, block * m
            for area, z in rows:
                stress = crushing * (1 - (depth / 2 - z) / c)
                stress = (fy if stress > fy else max(stress, -fy)) - block * (z > edge)
                p, m = p + area * stress, m + area * stress * z
            low, high = (c, high) if p * moment < m * load else (low, c)
        return math.hypot(p, 3 * m / depth) / math.hypot(load, 3 * moment / depth)

    def _concrete(self, depth: float, edge: float) -> tuple[float, float]:
        """The area beyond `edge`, which is measured from the centre, and its first moment."""
        half = depth / 2
        if self._round:
            chord = math.sqrt(half * half - edge * edge)
            return half * half * math.acos(edge / half) - edge * chord, 2 / 3 * chord**3
        area = self._area * (half - edge) / depth
        return area, area * (half + edge) / 2

    def _sway(self, load: float) -> float:
        storey, critical = map(self._run.card(layouts.STABILITY).real, ("SPU", "SPC"))
        if min(storey, critical) <= 0:
            return 1.0
        share = storey * min(load / self.load(), 1) / critical
        return 1 / (1 - share / self._phi) if share < self._phi else math.inf

    def _place(self, name: str) -> list[tuple[float, float]]:
        """The rows of bars, each as its area and its distance from the axis."""
        run, steel = self._run, self._run.steel
        inset = run.concrete.cover + steel.tie_diameter + run.bar_diameter / 2
        reach, pair = self._depths[name] / 2 - float(inset), 2 * self._bar
        if steel.pattern is Pattern.CIRCLE:  # as eight bars, in four rows
            return [(self._steel / 4, reach * z) for z in (0.924, 0.383, -0.383, -0.924)]
        if steel.pattern is Pattern.BOTH:
            rows = steel.nx if name == "x" else steel.ny + 2
        else:
            rows = steel.count // 2 if (steel.pattern is Pattern.X_FACES) == (name == "x") else 2
        inner = [(pair, reach * (2 * row / (rows - 1) - 1)) for row in range(1, rows - 1)]
        outer = (self._steel - pair * len(inner)) / 2
        return [(outer, reach), *inner, (outer, -reach)]
