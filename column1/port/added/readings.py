"""Which doubtful readings a result rests on. A subroutine notes those that it passes through."""

from column1.port.added.witness import WatchedRun
from column1.port.common import layouts
from column1.port.common.flags import Option, Pattern, Revision, Task, Verdict
from column1.port.common.readings import Reading

# By number. The other readings are inferred, from a twin routine or from the report's prose.
GUESSES = {1, 6, 9, 14, 15, 16, 23, 32, 33, 38, 39, 40, 41, 42, 44}
NOTICED = {1, 6, 9, 15, 23, 32, 33}  # These bear on a strength or a size, and in few enough runs.


def note_readings(run: WatchedRun, verdict: Verdict) -> None:
    """Note the readings that follow from a finished load case's data."""
    control, materials, steel = run.control, run.materials, run.steel
    smallest = run.card(layouts.STEEL).integer("BSMIN")
    designed = control.task is Task.DESIGN and verdict is Verdict.ADEQUATE
    about_y = "Y" in run.witness.trial.axes
    highest_fc, highest_fy = (40, 10**9) if run.csa else (6000, 60000)
    prints_lengths = control.task is not Task.FURTHER_LOAD or control.revision == Revision.STABILITY
    met = {
        Reading.BAR_DIAMETERS: not run.csa and run.bar_size in (9, 14),
        Reading.TIE_TABLE_INDEX: steel.tie_size in (6, 14, 18) and run.csa == (steel.tie_size == 6),
        Reading.CSA_BETA1: run.csa and materials.fc > 30,
        Reading.STRENGTH_RANGES: materials.fc > highest_fc
        or max(materials.fy, materials.lateral_fy) > highest_fy,
        Reading.LARGEST_CSA_BAR: run.csa and smallest >= 46,
        Reading.OPTION_5: control.option == Option.LOADS,
        Reading.CSA_AXIS_TOLERANCE: run.csa,
        Reading.BALANCED_LOAD_Y: about_y and steel.pattern in (Pattern.BOTH, Pattern.CIRCLE),
        Reading.SEGMENT_MOMENT_Y: run.biaxial and steel.pattern is Pattern.CIRCLE,
        Reading.CSA_SPIRAL_LAPS: designed and run.csa and not run.tied and run.bar_size >= 45,
        Reading.CSA_Y_LENGTH_LINE: run.csa and run.biaxial and run.x.braced and prints_lengths,
        Reading.CURVATURE_LINE: not run.long and not run.x.m1,
        Reading.LONG_OUTPUT_HEADINGS: run.long,
        Reading.LONG_OUTPUT_PITCH: run.long and designed and not run.tied,
        Reading.COMMENT_UNIT: run.long or verdict is Verdict.REFUSED,
    }
    run.witness.readings.update(name for name, is_met in met.items() if is_met)
