"""Which defects an answer passed through, and whether they left it too low.

The defects are put right one after another, from the typed stresses to those of a full elastic
analysis. A defect is unsafe on this run only if its own step raises a stress that was typed too
low in the end. One that is harmless here, or outweighed, gets a note.
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from column1.companions.ibm1620 import elastic, settling
from column1.companions.ibm1620.analysis import STEEL_STRESS_RATIO
from column1.companions.ibm1620.defects import Defect
from column1.companions.ibm1620.elastic import Plane
from column1.companions.ibm1620.model import Axis, Column, Iteration, Peaks
from column1.companions.ibm1620.typewriter import Output
from column1.job import Job
from column1.notices import Level

_MARGIN = 0.02  # A stress is too low if it falls short by this share, and by _LEAST_PSI.
_LEAST_PSI = Peaks(5.0, 100.0)
_NAMES = ("concrete compression", "steel tension")
_PUNCHED_IN = 0.01  # A spacing has two decimals, so each can be out by this much.


class _Face(NamedTuple):
    direction: str
    length: float
    bars: int
    last_bar: float  # where the spacing puts it


class _Step(NamedTuple):
    defect: Defect
    after: Peaks
    remark: str = ""  # something that is worth a note even if the stresses hardly change


def report(job: Job, column: Column, done: Sequence[Iteration], reference: Plane | None) -> None:
    for name, length, _, last_bar in _faces(column):
        if last_bar > length + _PUNCHED_IN:
            detail = f"the spacing along {name} puts the last at {last_bar:g} in, of {length:g} in"
            Defect.BARS_OUTSIDE.tell(job, detail)
    if reference is None:
        Defect.NO_EQUILIBRIUM.tell(job, "do not use the typed stresses; check the loads and bars")
    elif _within_method(job, column, done[-1], reference):
        _apportion(job, done[-1], list(_steps(column, done, reference)))


def corner_advice(column: Column, reference: Plane) -> str | None:
    """Why the load is not one for this program, if it is not."""
    corners = reference.corners(column)
    if corners.as_required:
        return None
    if max(corners) <= 0:
        return (
            f"an elastic analysis finds the whole section compressed, by up to {-min(corners):.0f}"
            " psi: analyse it as uncracked"
        )
    if min(corners) >= 0:
        return "an elastic analysis finds the whole section in tension: check the sign of P"
    return (
        f"an elastic analysis gives {corners.a_psi:+.0f} psi at A and {corners.c_psi:+.0f} psi "
        "at C: letter the corners so that OMX and OMY are positive"
    )


def takes_wrong_side(column: Column, done: Sequence[Iteration]) -> bool:
    oblong = column.width_in != column.depth_in
    return oblong and any(iteration.computed_axis.d_towards_c_in for iteration in done)


def _within_method(job: Job, column: Column, last: Iteration, reference: Plane) -> bool:
    """Outside its method the program is right only by a lucky guess at the axis."""
    advice = corner_advice(column, reference)
    if not advice and settling.is_settled(last) and not last.corners.as_required:
        advice = f"SA is {last.corners.a_psi:+.0f} psi and SC is {last.corners.c_psi:+.0f} psi"
    if not advice:
        return True
    lucky = elastic.agree(last.corners, reference.corners(column), _MARGIN)
    verdict = (
        "the typed corner stresses hold, though" if lucky else "do not use the typed stresses;"
    )
    Defect.CORNER_SIGNS.tell(job, f"{verdict} {advice}", level=Level.NOTE if lucky else None)
    return lucky


def _typed_peaks(last: Iteration) -> Peaks:
    return Peaks(max(0.0, -min(last.corners)), max(0.0, last.steel_psi))


def _steps(column: Column, done: Sequence[Iteration], reference: Plane) -> Iterator[_Step]:
    """Until the last step, the steel stress is that of the bar at corner A."""
    last, typed = done[-1], _typed_peaks(done[-1])
    by_cover = column.cover_in, column.depth_in - column.cover_in
    by_spacing = column.cover_in, _faces(column)[1].last_bar
    plane = Plane.through(column, last.corners)
    beside_bar = max(0.0, plane.at(*by_cover))
    yield _Step(
        Defect.STEEL_STRESS_BAR_AREA,
        typed._replace(steel_tension_psi=beside_bar * STEEL_STRESS_RATIO),
    )
    yield _Step(Defect.STEEL_STRESS_RATIO, plane.peaks(column, by_cover))

    method = elastic.solve(column, product_of_inertia=False) or plane
    first, stopped = done[0].assumed_axis, not settling.is_settled(last)
    if takes_wrong_side(column, done):
        ratio = column.depth_in / column.width_in
        remark = f"each typed DDX1 is {ratio:.3g} times what its stresses give"
        plane = _rerun(column, first, len(done) if stopped else None) or method
        yield _Step(Defect.AXIS_FROM_WRONG_SIDE, plane.peaks(column, by_cover), remark)
    if stopped:
        plane = _rerun(column, first, None) or method
        yield _Step(Defect.STOPPED_EARLY, plane.peaks(column, by_cover))
    misfit = _misfit(column)
    placing = Defect.BAR_SPACING if misfit else Defect.CORNER_BAR
    yield _Step(placing, method.peaks(column, by_spacing), misfit)
    yield _Step(Defect.NO_PRODUCT_OF_INERTIA, reference.peaks(column, by_spacing))
    yield _Step(Defect.STEEL_STRESS_CORNER, reference.peaks(column))


def _rerun(column: Column, axis: Axis, count: int | None) -> Plane | None:
    """The program with DDX1 put right, for `count` iterations or until it settles, if it does."""

    def amend(axis: Axis) -> Axis:
        along_dc = axis.d_towards_c_in * column.width_in / column.depth_in
        return axis._replace(d_towards_c_in=along_dc)

    coming = settling.iterations(column, axis, Output(), amend)
    try:
        *_, last = settling.until_settled(column, islice(coming, count))
    except ArithmeticError:
        return None
    return Plane.through(column, last.corners) if count or settling.is_settled(last) else None


def _faces(column: Column) -> list[_Face]:
    return [
        _Face(name, length, bars, column.cover_in + (bars - 1) * spacing)
        for name, length, bars, spacing in (
            ("x", column.width_in, column.bars_x, column.spacing_x_in),
            ("y", column.depth_in, column.bars_y, column.spacing_y_in),
        )
    ]


def _misfit(column: Column) -> str:
    return ", and ".join(
        f"along {name} at {last_bar:g} in against {length - column.cover_in:g} in"
        for name, length, bars, last_bar in _faces(column)
        if abs(length - column.cover_in - last_bar) > bars * _PUNCHED_IN
    )


def _apportion(job: Job, last: Iteration, steps: list[_Step]) -> None:
    typed, exact = _typed_peaks(last), steps[-1].after
    as_typed = min(last.corners), last.steel_psi
    as_exact = -exact.concrete_compression_psi, exact.steel_tension_psi
    befores = [typed, *(step.after for step in steps[:-1])]
    changes: dict[Defect, list[str]] = {step.defect: [] for step in steps}
    shortfalls: dict[Defect, list[str]] = {step.defect: [] for step in steps}
    for which, name in enumerate(_NAMES):
        margin = max(_MARGIN * exact[which], _LEAST_PSI[which])
        rises = [s.after[which] - before[which] for s, before in zip(steps, befores, strict=True)]
        too_low = exact[which] - typed[which] > margin
        for step, rise in zip(steps, rises, strict=True):
            # Several small steps can add up to a shortfall; then the largest takes the blame.
            if too_low and rise >= min(margin, max(rises)):
                shortfalls[step.defect].append(
                    f"this takes {rise:.0f} psi off the {name} (typed {as_typed[which]:+.0f}, "
                    f"full elastic analysis {as_exact[which]:+.0f})"
                )
            elif abs(rise) > margin:
                changes[step.defect].append(
                    f"this takes {rise:.0f} psi off the {name}, but is outweighed"
                    if rise > 0
                    else f"this adds {-rise:.0f} psi to the {name}"
                )
    for defect, _, remark in steps:
        if details := [*filter(None, [remark]), *(shortfalls[defect] or changes[defect])]:
            level = None if shortfalls[defect] else Level.NOTE
            defect.tell(job, "; ".join([defect.explanation, *details]), level=level, explain=False)
