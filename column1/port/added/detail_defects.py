"""Did this answer's detailing, or the data behind it, rest on a defect?"""

import math

from column1.defects import Found
from column1.port.added.defects import Defect
from column1.port.added.witness import WatchedRun
from column1.port.common import layouts
from column1.port.common.flags import Pattern, Shape, Step, Task, Verdict
from column1.port.geom1 import DEFAULT_TIE, overrun_ties


def inherited_defects(run: WatchedRun) -> Found:
    """What a load case takes over from earlier ones. Ask before it is solved."""
    if run.control.task is Task.FURTHER_LOAD:
        return
    concrete, witness = run.concrete, run.witness
    if run.steel.step is not Step.FRESH:
        yield Defect.SECOND_DESIGN, "the search for bars goes on from the earlier load case's"
    if witness.designed_size:
        reason = f"the {run.size} that was designed earlier is taken as entered"
        yield Defect.FROZEN_DIMENSIONS, reason
    card = run.card(layouts.CONCRETE)
    kept = {"DC": concrete.cover, "CXINCR": concrete.x_step, "CYINCR": concrete.y_step}
    for name, value in kept.items():
        field = card.entries[name].field
        default = float(layouts.for_code(field.default, run.code))
        matters = name == "DC" or not (card.real("CX") and card.real("CY"))
        if matters and card.real(name) <= 0.1 and float(value) != default:
            reason = f"{name} is blank, and keeps the earlier {value:g} in place of {default:g}"
            yield Defect.STALE_COVER, reason


def detail_defects(run: WatchedRun, verdict: Verdict) -> Found:
    concrete, steel = run.concrete, run.steel
    yield from _curvature(run, verdict)
    if run.control.task is Task.FURTHER_LOAD or concrete.too_small:
        return
    designed = run.control.task is Task.DESIGN and verdict is Verdict.ADEQUATE
    if steel.tie_size in overrun_ties(run):
        diameter = f"{steel.tie_diameter:g} {run.length_unit}"
        yield Defect.CSA_TIE_25, f"the #{steel.tie_size} ties are taken to be {diameter} thick"
    if concrete.shape is not Shape.RECTANGULAR and concrete.cx != concrete.cy:
        yield Defect.OBLONG_SQUARE, f"the {concrete.shape} section has come out as {run.size}"
    untied = run.tied and steel.pattern is Pattern.CIRCLE
    leftover = steel.tie_spacing > 0 or steel.pitch > 0
    if leftover and not run.long and (not designed or untied):
        yield Defect.STALE_TIES, "the ties or spiral in the printout belong to an earlier problem"
    if verdict is Verdict.ADEQUATE:
        ratio = float(steel.area) / float(concrete.area)
        if ratio < 0.00999:
            yield Defect.MINIMUM_STEEL, f"the steel ratio is {ratio:.4f}, below the minimum of 0.01"
    if designed:
        yield from _ties(run) if run.tied else _spiral(run)
    if run.witness.trial.undefined_arcsine:
        reason = "the bars are too close for the splice formula, whose arcsine is undefined"
        yield Defect.ARCSINE, f"{reason}; what MTS then did is not known, and no comment is printed"


def _curvature(run: WatchedRun, verdict: Verdict) -> Found:
    if not run.long and run.x.m2 and not run.x.m1:
        yield Defect.CURVATURE, "no curvature is printed for x, since one end has no moment"
    for axis in (run.x, run.y):
        if not (notes := run.witness.trial.axes.get(axis.name)):
            continue
        about, slenderness = f"about {axis.name.lower()}", float(notes.slenderness)
        if verdict is Verdict.ADEQUATE and slenderness > 100:
            reason = f"kl/r {about} is {slenderness:.0f}; above 100 a magnifier is not enough"
            yield Defect.VERY_SLENDER, reason
        if notes.critical_load is not None and axis.m2 and (run.long or notes.magnifier > 1):
            limit = 34 - 12 * float(axis.m1) / float(axis.m2)
            if slenderness < limit:
                reason = f"kl/r {about} is {slenderness:.0f}, and is called slender"
                yield Defect.DOUBLE_CURVATURE, f"{reason}, although the limit is {limit:.0f}"


def _ties(run: WatchedRun) -> Found:
    steel = run.steel
    if steel.pattern is Pattern.CIRCLE:
        reason = "the column needs ties, but none are designed for bars in a circle"
        yield Defect.TIED_CIRCLE, reason
        return
    entered = run.card(layouts.STEEL).integer("DS") or DEFAULT_TIE[run.code]
    if not run.csa and run.bar_size <= 10 and steel.tie_size > entered >= 3:
        reason = f"the ties were enlarged to #{steel.tie_size} for bars that were not chosen"
        yield Defect.STICKY_TIES, reason
    # A face whose one interior bar gets no comment, and the clear spacing beside that bar.
    faces = [(steel.count // 2 == 3, steel.gap)]
    if steel.pattern is Pattern.BOTH:
        faces = [(steel.nx == 3, steel.x_gap), (steel.ny == 1, steel.y_gap)]
    wide = [gap for silent, gap in faces if silent and gap > run.rules.widest_gap]
    if wide and not run.long:
        need = f"bars {max(wide):.1f} {run.length_unit} apart need interior ties"
        rule = f"section 3.10 of the report (above {run.rules.widest_gap:g})"
        yield Defect.INTERIOR_TIES, f"{need} by {rule}, and the printout does not say so"


def _spiral(run: WatchedRun) -> Found:
    steel, bar = run.steel, float(run.bar_diameter)
    clear = float(steel.pitch) - float(steel.tie_diameter)
    if clear < float(run.rules.least_clear_pitch):
        yield (
            Defect.SPIRAL_PITCH,
            f"the clear pitch is {clear:.2f} {run.length_unit}, below the least of "
            f"{run.rules.least_clear_pitch:g}; choose a larger spiral (DS)",
        )
    inner_ring = float(run.concrete.cx) - 2 * float(steel.inset) - 2 * bar
    centres = max(2.5 * bar, float(run.rules.least_gap) + bar)
    lappable = run.bar_size <= (35 if run.csa else 11)
    if lappable and steel.count and inner_ring * math.sin(math.pi / steel.count) >= centres:
        yield Defect.SPIRAL_SPLICES, "lap splices would fit, but the program never recommends them"
