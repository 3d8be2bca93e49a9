"""SPIRS1, lines 4129-4270: a spiral column's splices, pitch and spacers (sections 3.9, 3.10)."""

from column1.arithmetic.machine import Real
from column1.port.common import splices
from column1.port.common.readings import Reading
from column1.port.common.run import Run, subroutine
from column1.port.common.sizing import circle_area


@subroutine
def spirs1(run: Run) -> None:
    run.detail("(' SELECT SPIRAL :'/)")
    if not splices.forbids_laps(run):
        _recommend_splices(run)
    run.steel.pitch = _pitch(run)
    run.steel.spacers = _spacers(run)
    run.detail("(6X,'NUMBER OF SPACERS REQUIRED= ',I3/)", run.steel.spacers)


def _recommend_splices(run: Run) -> None:
    bar, cx, asin = run.bar_diameter, run.concrete.cx, run.machine.asin
    centres = run.k[2.5] * bar if splices.has_large_bars(run) else run.rules.least_gap + bar
    outside = 2 * (run.concrete.cover + run.steel.tie_diameter)
    inner_ring, ring = cx - 3 * bar - outside, cx - bar - outside
    if min(abs(inner_ring), abs(ring)) < centres:
        # IBM's library takes such an arcsine as zero and goes on, and no comment results.
        run.watch.note(undefined_arcsine=True)
        return
    # These divide 180 by an angle in radians, and the tests are the wrong way round: a splice is
    # recommended only where there are far too many bars for one (defect spiral-splices).
    most_normal = int(180 / asin(centres / inner_ring) + run.k[0.51])
    most_tangential = int(180 / (asin(centres / ring) + asin(bar / ring)) + run.k[0.51])
    count = run.steel.count
    splices.recommend(run, tangential=count > most_tangential, normal=count > most_normal)


def _pitch(run: Run) -> Real:
    k, rules, wire = run.k, run.rules, run.steel.tie_diameter
    core = run.concrete.cx - 2 * run.concrete.cover
    strengths = run.materials.fc / run.materials.lateral_fy
    least_ratio = k[0.45] * (run.concrete.area / circle_area(run, core) - 1) * strengths
    by_ratio = run.pi * (wire * wire) * (core - wire) / (core * core * least_ratio)
    # The difference of the two limits is taken as the greatest pitch (defect spiral-pitch).
    pitch = min(by_ratio, (wire + rules.greatest_clear_pitch) - (wire + rules.least_clear_pitch))
    if run.csa and core / 8 < pitch:
        run.watch.reading(Reading.CSA_PITCH)
    return min(pitch, core / 6) if run.csa else pitch


def _spacers(run: Run) -> int:
    cx, wire = run.concrete.cx, run.steel.tie_diameter
    small, large, large_if_heavy, heavy = (500, 750, 600, 19.5) if run.csa else (20, 30, 24, 0.625)
    if run.csa and wire == 16:
        run.watch.reading(Reading.CSA_HEAVY_SPIRAL)
    if wire >= run.k[heavy]:
        return 3 if cx <= large_if_heavy else 4
    if cx < small:
        return 2
    return 3 if cx < large else 4
