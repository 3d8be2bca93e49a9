"""Which of the original's defects a finished problem has passed through."""

import math
from collections import Counter
from itertools import pairwise

from column1.companions.biaxial.defects import Defect
from column1.companions.biaxial.forces import BETA1
from column1.companions.biaxial.results import Column, Problem
from column1.defects import Found

_STEEL_MODULUS_KSI = 29000.0
_OFF_CENTRE = 0.001  # of a side: less than this is the rounding of coordinates
_COARSE = 1.05  # how far two ways of reading between rows may differ


def review(problem: Problem) -> Found:
    yield from _materials(problem)
    yield from _layout(problem)
    yield from _depths(problem)


def _materials(problem: Problem) -> Found:
    column = problem.column
    strength = column.concrete_strength_ksi
    moduli = [bar.modulus_ksi for bar in column.bars if bar.area_in2]
    odd = [modulus for modulus in moduli if not 0.5 < modulus / _STEEL_MODULUS_KSI < 2]
    if odd:
        yield Defect.UNITS, f"EE = {odd[0]:g} is no modulus of steel in ksi"
        strength *= _STEEL_MODULUS_KSI / odd[0]  # The modulus shows what the unit of stress is.
    elif strength > 30:
        yield Defect.UNITS, f"FC = {strength:g} is no strength of concrete in ksi"
    beta1 = max(0.65, BETA1 - 0.05 * (strength - 4))
    # Where even the shallower block would cover the whole section, its depth does not matter.
    if strength > 4 and any(row.kx + row.ky > beta1 * row.kx * row.ky for row in problem.rows):
        yield Defect.FIXED_BETA1, f"for f'c = {strength:.4g} ksi, beta1 should be {beta1:.3g}"
    if column.ultimate_strain > 0.003:
        yield Defect.NO_HOGNESTAD_CURVE, f"ECMAX is {column.ultimate_strain:g}"


def _layout(problem: Problem) -> Found:
    column, sweep = problem.column, problem.sweep
    for number, bar in enumerate(column.bars, 1):
        inside = abs(bar.x_in) <= column.width_in / 2 and abs(bar.y_in) <= column.depth_in / 2
        if bar.area_in2 and not inside:
            place = f"({bar.x_in:g}, {bar.y_in:g})"
            yield Defect.BAR_OUTSIDE, f"bar {number}, at {place}, is outside the concrete"
            break
    x, y = _plastic_centroid(column)
    if abs(x) > _OFF_CENTRE * column.width_in or abs(y) > _OFF_CENTRE * column.depth_in:
        yield Defect.PLASTIC_CENTROID, f"the plastic centroid is at ({x:.3f}, {y:.3f})"
    if min(sweep.ex_in, sweep.ey_in) < 0 and not _symmetrical(column):
        yield Defect.SIGNS_IGNORED, f"the load is at ({sweep.ex_in:g}, {sweep.ey_in:g})"


def _plastic_centroid(column: Column) -> tuple[float, float]:
    stress = 0.85 * column.concrete_strength_ksi
    forces = [((bar.yield_ksi - stress) * bar.area_in2, bar) for bar in column.bars]
    squash = stress * column.width_in * column.depth_in + sum(force for force, _ in forces)
    if not squash:
        return 0.0, 0.0
    x = sum(force * bar.x_in for force, bar in forces) / squash
    y = sum(force * bar.y_in for force, bar in forces) / squash
    return x, y


def _symmetrical(column: Column) -> bool:
    """Whether half a turn leaves the steel as it was."""

    def bars(sign: int) -> Counter[tuple[float, ...]]:
        return Counter(
            (bar.area_in2, bar.modulus_ksi, bar.yield_ksi, sign * bar.x_in, sign * bar.y_in)
            for bar in column.bars
        )

    return bars(1) == bars(-1)


def _depths(problem: Problem) -> Found:
    sweep, rows = problem.sweep, problem.rows
    depths = sweep.first_depth_ratio / sweep.depth_ratio_step
    if math.isclose(depths, len(rows) + 1) and rows[-1].load_kips > 0:
        yield Defect.LAST_DEPTH_LOST, f"EK1/DKY comes out just short of {len(rows) + 1}"
    wanted = math.hypot(sweep.ex_in, sweep.ey_in)
    for upper, lower in pairwise(row for row in rows if row.load_kips > 0):
        near, far = (row.moment_kip_in / row.load_kips for row in (upper, lower))
        if near < wanted < far:
            share = (wanted - near) / (far - near)
            by_table = upper.load_kips + share * (lower.load_kips - upper.load_kips)
            # Along a chord of the interaction diagram it is 1/P that is linear in eccentricity.
            by_chord = 1 / ((1 - share) / upper.load_kips + share / lower.load_kips)
            if by_table > _COARSE * by_chord:
                facts = (
                    f"the load lies between rows at {upper.load_kips:.0f} and "
                    f"{lower.load_kips:.0f} kips; interpolating in the table gives about "
                    f"{by_table:.0f}, and the line on the diagram {by_chord:.0f}"
                )
                yield Defect.COARSE_ROWS, facts
            return
