"""Copying the state of a finished load case into typed results."""

import math

from column1.arithmetic.machine import Real
from column1.port.added import results
from column1.port.added.witness import WatchedRun
from column1.port.common import layouts
from column1.port.common.flags import Code, Pattern, Task, Verdict
from column1.port.common.state import Axis
from column1.port.load1 import factored_loads


def units(code: Code) -> results.Units:
    kinds = [layouts.LENGTH, layouts.AREA, layouts.FORCE, layouts.MOMENT]
    kinds += [layouts.STRESS, layouts.DENSITY]
    return results.Units(*(layouts.for_code(kind, code) for kind in kinds))


def load_case(
    run: WatchedRun, number: int, verdict: Verdict, defects: list[str]
) -> results.LoadCase:
    """Call this before OUTPUT, which clears the ties."""
    assert run.control.task
    trial, stopped = run.witness.trial, verdict is Verdict.STOPPED
    pu, mux, muy = map(float, factored_loads(run))
    return results.LoadCase(
        number=number,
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
        ratio=_optional(trial.ratio),
        contour_index=_optional(trial.contour_index),
        equivalent_moment=_optional(trial.equivalent_moment),
        trials=run.witness.trials,
        comments=(),
        defects=tuple(defects),
    )


def _optional(value: Real | None) -> float | None:
    return None if value is None else float(value)


def _decimal(value: Real) -> float:
    """An entered or tabulated value without the machine's noise: 11.3, not 11.299999."""
    return float(f"{float(value):.6g}")


def _inputs(run: WatchedRun) -> results.Inputs:
    assert run.control.bending
    materials, cards = run.materials, run.witness.cards
    concrete, stability = cards[layouts.CONCRETE.title], cards[layouts.STABILITY.title]
    x_loads, y_loads = cards[layouts.X_LOADS.title], cards[layouts.Y_LOADS.title]
    x, y = (
        results.AxisInput(
            axis.braced,
            stability.real(f"K{axis.name}"),
            stability.real(f"LU{axis.name}"),
            *(card.real(name) for name in card.entries if name.startswith("M")),
        )
        for axis, card in ((run.x, x_loads), (run.y, y_loads))
    )
    return results.Inputs(
        materials=results.Materials(
            fc=_decimal(materials.fc),
            fy=_decimal(materials.fy),
            lateral_fy=_decimal(materials.lateral_fy),
            density=_decimal(materials.density),
            concrete_modulus=float(materials.ec),
            steel_modulus=_decimal(materials.es),
            beta1=round(float(materials.beta1), 5),
        ),
        bending=run.control.bending,
        factored=x_loads.word("FACT") == "F",
        dead_load=x_loads.real("PD"),
        live_load=x_loads.real("PL"),
        x=x,
        y=y,
        storey_load=stability.real("SPU"),
        storey_critical_load=stability.real("SPC"),
        entered_cx=concrete.real("CX"),
        entered_cy=concrete.real("CY"),
        greatest_steel_ratio=_decimal(run.steel.greatest_ratio),
        entered_aspect=concrete.real("R"),
        entered_steel=results.EnteredSteel(
            *map(cards[layouts.STEEL.title].integer, ("NBS", "BSMIN", "BSMAX", "DS", "NX", "NY"))
        ),
    )


def _section(run: WatchedRun, verdict: Verdict) -> results.Section:
    concrete, steel = run.concrete, run.steel
    assert concrete.shape and steel.pattern
    outline = concrete.shape, _decimal(concrete.cx), _decimal(concrete.cy), _decimal(concrete.cover)
    if concrete.too_small:
        return results.Section(*outline, bars=None, lateral=None)
    both, diameter = steel.pattern is Pattern.BOTH, _decimal(run.bar_diameter)
    count = 2 * (steel.nx + steel.ny) if both else steel.count
    area = count * math.pi * diameter**2 / 4
    bars = results.Bars(
        pattern=steel.pattern,
        size=run.bar_size,
        diameter=diameter,
        count=count,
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
        diameter=_decimal(steel.tie_diameter),
        spacing=_decimal(steel.tie_spacing) if has_ties else None,
        pitch=_decimal(steel.pitch) if has_spiral else None,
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
