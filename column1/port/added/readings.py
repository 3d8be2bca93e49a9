"""The doubtful readings of the scanned listing that no printout settles.

docs/fidelity.md gives the evidence for each, and the readings that a printout does settle. A
subroutine notes a reading where the search passes through it; the rest are noted here.
"""

from column1.port.added.witness import WatchedRun
from column1.port.common import layouts
from column1.port.common.flags import Option, Pattern, Revision, Task, Verdict
from column1.port.common.readings import Reading

GUESSES = {
    "A1": "a short ACI column's least eccentricity about x is 0.6 + 0.03h, as the printouts show "
    "for y; the listing takes CSA's (--edition as-listed)",
    "A6": "#9 and #14 bars have their standard diameters, 1.128 and 1.693 in.",
    "A9": "CSA's beta1 falls by 0.008 for each MPa above 30; the scan has 0.005",
    "A14": "R is 1 if either moment is zero, and not only if both are",
    "A15": "a square or a circle keeps a ratio R below 1",
    "A16": "the first number of bars is rounded to the nearest, not up",
    "A23": "after buckling, CX follows CY in the ratio of the moments",
    "A32": "CSA's pitch is at most a sixth of the core; the scan has an eighth",
    "A33": "CSA's heavy spiral, for counting spacers, begins at 19.5 mm",
    "A38": "a tied column with bars in a circle gets no ties",
    "A39": "the ABOUT Y-AXIS line is printed for a CSA column that is braced about x",
    "A40": "no curvature is printed for x when one end has no moment",
    "A41": "the long output's slenderness and modification headings reach the printout",
    "A42": "the long output does not print an ACI spiral's pitch",
    "A44": "pages after the first hold 51 lines below their heading",
}
_BY_TWIN_OR_PROSE = {
    "A2": "a short ACI column's least eccentricity about y is 0.6 + 0.03h, as in Fig. 4.4.2; "
    "the listing takes CSA's (--edition as-listed)",
    "A4": "a slender column about y has 0.6 in its least eccentricity and in Cm",
    "A7": "the tie table is indexed by bar number",
    "A8": "the tie table has 20 words, so CSA's sizes overrun it",
    "A10": "strengths above 6000 psi, 60000 psi and 40 MPa draw a comment",
    "A11": "a smallest CSA bar of 46 or more selects #55",
    "A12": "option 5 starts a new problem",
    "A13": "with no dimensions entered, CX squared is the area times MUY/MUX",
    "A18": "with no dimensions entered, the smaller side grows",
    "A21": "after buckling, the new area depends on R",
    "A22": "a section that grows in an entered ratio has CX equal to CY times R",
    "A24": "CSA's search for the neutral axis stops below 5 mm",
    "A25": "the balanced load about y includes the extreme compression bars",
    "A26": "the moment of a circle's segment about y has cubes, as about x",
    "A30": "the load contour's B25 begins at 0.485 for heavy steel",
    "A34": "a CSA spiral column may not lap bars above #35",
    "A35": "the splice formulas have 2.5 and 1.38 bar diameters",
    "A36": "#8 and #25 bars take the splice formulas for large bars",
    "A37": "a face is compared with the splice widths just computed",
    "A43": "messages from REINF1 onwards go to the comment file",
}
READINGS = GUESSES | _BY_TWIN_OR_PROSE  # each with the reading that we adopt
# Guesses that bear on a strength or a size, in few enough runs to be worth a notice.
NOTICED = {Reading(name) for name in ("A1", "A6", "A9", "A15", "A23", "A32", "A33")}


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
