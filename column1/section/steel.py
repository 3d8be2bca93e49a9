"""Reinforcement: the same curve in tension and compression, with no fracture strain.

Strengths are used as given, so pass `fy / 1.15` for the design curves of IS 456.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from column1.section.arrays import Array
from column1.section.checks import SectionError, require_positive, table
from column1.section.fixed import Fixed

# IS 456's curve for cold-worked bars: stress over fy, and the inelastic strain at that stress.
_COLD_WORKED = ((0.8, 0.0), (0.85, 1e-4), (0.9, 3e-4), (0.95, 7e-4), (0.975, 1e-3), (1.0, 2e-3))


@dataclass(frozen=True)
class ElasticPlastic:
    """Steel with a definite yield point."""

    fy: float
    es: float

    def __post_init__(self) -> None:
        require_positive(fy=self.fy, es=self.es)

    @property
    def yield_strain(self) -> float:
        return self.fy / self.es

    def stress(self, strain: Array) -> Array:
        return np.minimum(np.maximum(self.es * strain, -self.fy), self.fy)


class MultiLinear(Fixed):
    """Straight lines from the origin through (strain, stress) points, and level after the last.

    `yield_strain` is where the stress first reaches its greatest value.
    """

    def __init__(self, points: ArrayLike) -> None:
        curve = table("points", points, "strain", "stress")
        if len(curve) and not curve[0].any():
            curve = curve[1:]
        if not len(curve) or (curve[0] <= 0).any():
            raise SectionError("a steel curve must start with a positive strain and stress")
        strain, stress = curve.T
        if (np.diff(strain) <= 0).any() or (np.diff(stress) < 0).any():
            raise SectionError("along a steel curve the strain must rise and the stress never fall")
        self.points = tuple((x, y) for x, y in curve.tolist())
        self.yield_strain = float(strain[stress.argmax()])
        self._strains, self._stresses = np.vstack([-curve[::-1], curve]).T.copy()

    def __repr__(self) -> str:
        return f"MultiLinear({list(self.points)})"

    def stress(self, strain: Array) -> Array:
        stress: Array = np.interp(strain, self._strains, self._stresses)
        return stress


class ColdWorked(MultiLinear):
    """Cold-worked bars of IS 456: elastic to 0.8 `fy`, and at `fy` with 0.2% inelastic strain."""

    def __init__(self, fy: float, es: float) -> None:
        require_positive(fy=fy, es=es)
        super().__init__([(share * fy / es + extra, share * fy) for share, extra in _COLD_WORKED])


Steel = ElasticPlastic | MultiLinear
