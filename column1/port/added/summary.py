"""Copying the state of a run into typed results."""

import math
from collections.abc import Iterator

from column1.arithmetic.machine import Real
from column1.port.added import readings, results
from column1.port.added.session import Session
from column1.port.added.witness import WatchedRun, decimal
from column1.port.common import layouts
from column1.port.common.flags import Pattern, Task, Verdict
from column1.port.common.readings import Reading
from column1.port.common.state import Axis
from column1.port.load1 import factored_loads


def problems(session: Session) -> Iterator[results.Problem]:
    run, witness = session.run, session.run.witness
    cases: list[results.LoadCase] = []
    session.on_case = lambda verdict, defects: cases.append(_load_case(run, verdict, defects))
    for finished in session.problems():
        code, rests_on = run.control.code, sorted(witness.readings, key=lambda each: each.number)
        units = results.Units(*(layouts.for_code(unit, run.code) for unit in layouts.UNITS))
        yield results.Problem(
            number=witness.problem,
            source=run.job.reader.name,
            heading=run.heading.strip(),
            code=code,
            column_type=run.control.column_type if code else None,
            units=units if code else None,
            finished=finished,
            cases=tuple(cases),
            readings=tuple(map(_reading, rests_on)),
            notices=tuple(witness.notices),
        )
        cases.clear()


def _reading(reading: Reading) -> results.Reading:
    confidence = "guess" if reading.number in readings.GUESSES else "inferred"
    return results.Reading(reading.label, reading.adopted, confidence)


def _load_case(run: WatchedRun, verdict: Verdict, defects: list[str]) -> results.LoadCase:
    assert run.control.task
    trial, stopped = run.witness.trial, verdict is Verdict.STOPPED
    figures = trial.ratio, trial.contour_index, trial.equivalent_moment
    ratio, index, equivalent = (None if each is None else float(each) for each in figures)
    pu, mux, muy = map(float, factored_loads(run))
    return results.LoadCase(
        number=run.witness.cases + 1,
        task=run.control.task,
        inputs=_inputs(run),
        pu=pu,
        mux=mux,
        muy=muy,
        verdict=verdict,
        section=None if stopped else _section(run, verdict),
        x=_axis_result(run, run.x),
        y=_axis_result(run, run.y),
        method=trial.method,
        ratio=ratio,
        contour_index=index,
        equivalent_moment=equivalent,
        trials=run.witness.trials,
        comments=tuple(line for record in run.comment_records() if (line := record.strip())),
        defects=tuple(defects),
    )


def _inputs(run: WatchedRun) -> results.Inputs:
    assert run.control.bending
    materials, concrete = run.materials, run.card(layouts.CONCRETE)
    stability, x_loads = run.card(layouts.STABILITY), run.card(layouts.X_LOADS)
    return results.Inputs(
        materials=results.Materials(
            fc=decimal(materials.fc),
            fy=decimal(materials.fy),
            lateral_fy=decimal(materials.lateral_fy),
            density=decimal(materials.density),
            concrete_modulus=float(materials.ec),
            steel_modulus=decimal(materials.es),
            beta1=round(float(materials.beta1), 5),
        ),
        bending=run.control.bending,
        factored=x_loads.word("FACT") == "F",
        dead_load=x_loads.real("PD"),
        live_load=x_loads.real("PL"),
        x=results.AxisInput(*run.entered(run.x)),
        y=results.AxisInput(*run.entered(run.y)),
        storey_load=stability.real("SPU"),
        storey_critical_load=stability.real("SPC"),
        entered_cx=concrete.real("CX"),
        entered_cy=concrete.real("CY"),
        greatest_steel_ratio=decimal(run.steel.greatest_ratio),
        entered_aspect=concrete.real("R"),
        entered_steel=results.EnteredSteel(
            *map(run.card(layouts.STEEL).integer, ("NBS", "BSMIN", "BSMAX", "DS", "NX", "NY"))
        ),
    )


def _section(run: WatchedRun, verdict: Verdict) -> results.Section:
    concrete, steel = run.concrete, run.steel
    assert concrete.shape and steel.pattern
    outline = concrete.shape, decimal(concrete.cx), decimal(concrete.cy), decimal(concrete.cover)
    if concrete.too_small:
        return results.Section(*outline, bars=None, lateral=None)
    both, diameter = steel.pattern is Pattern.BOTH, decimal(run.bar_diameter)
    area = run.bar_count * math.pi * diameter**2 / 4
    bars = results.Bars(
        pattern=steel.pattern,
        size=run.bar_size,
        diameter=diameter,
        count=run.bar_count,
        per_x_face=steel.nx if both else None,
        per_y_face=steel.ny if both else None,
        area=area,
        ratio=area / float(concrete.area),
    )
    designed = run.control.task is Task.DESIGN and verdict is Verdict.ADEQUATE
    has_ties = designed and run.tied and steel.pattern is not Pattern.CIRCLE
    has_spiral = designed and not run.tied
    lateral = results.Lateral(
        size=steel.tie_size,
        diameter=decimal(steel.tie_diameter),
        spacing=decimal(steel.tie_spacing) if has_ties else None,
        pitch=decimal(steel.pitch) if has_spiral else None,
        spacers=steel.spacers if has_spiral else None,
    )
    return results.Section(*outline, bars, lateral)


def _axis_result(run: WatchedRun, axis: Axis) -> results.AxisResult | None:
    notes = run.witness.trial.axes.get(axis.name)
    if notes is None:
        return None

    def scaled(value: Real | int, unit: Real | int = 1) -> float | None:
        return float(value) / float(unit) if notes.analysed else None

    return results.AxisResult(
        slenderness=float(notes.slenderness),
        magnifier=scaled(notes.magnifier),
        minimum_eccentricity_governs=notes.minimum_governs,
        design_moment=scaled(axis.moment, run.rules.moment_unit),
        axial_capacity=scaled(axis.axial_capacity, 1000),
        moment_capacity=scaled(axis.moment_capacity, run.rules.moment_unit),
        balanced_load=scaled(axis.balanced_load, 1000),
        neutral_axis=scaled(axis.neutral_axis),
    )
