"""The catalogue of COLUMN1's defects. docs/defects.md lists the same names.

cards/column1/defects/NAME.dat shows each one. Code clauses are left out on purpose: the report is
the only source that we have checked.
"""

from typing import NamedTuple

from column1.notices import Level


class Defect(NamedTuple):
    """`level` is that of its notice; None is for a quirk that is only named in the results."""

    level: Level | None
    explanation: str


_UNSAFE = {
    "below-balance": "The neutral axis is never sought below balance, so any larger eccentricity "
    "is credited with the balanced load.",
    "contour-accepts": "At low biaxial load the moments are divided by the required moments, not "
    "by the capacities, so their size plays no part in the verdict.",
    "y-buckling": "There is no buckling test about y, and the negative magnifier is reset to 1.",
    "y-sway": "There is no storey stability test about y.",
    "weak-axis": "A uniaxial run ignores the y axis, however slender the column is about it.",
    "beta-d": "The creep ratio takes the larger dead moment with its sign, so a negative moment "
    "can count as none.",
    "creep": "With no end moments the creep ratio is 0, although the dead load sustains the "
    "minimum moment.",
    "no-axial-cap": "ACI's ceiling on axial load is not applied.",
    "compression-steel": "With bars in two faces, the compression bars are assumed to yield.",
    "circle-as-square": "A round section with bars in faces is analysed as the enclosing square.",
    "circle-in-oblong": "Bars in a circle are analysed as a round section as wide as the "
    "dimension that is bent, even where the section is narrower the other way.",
    "spiral-any-shape": "Type S earns the spiral's higher phi whatever the shape and bar pattern.",
    "stale-steel": "A further load case is analysed with whatever steel was last worked out, "
    "even if that belongs to another section.",
    "tension": "A negative axial load is designed for as if any section would carry it.",
}
_WARNINGS = {
    "contour-rejects": "The same load contour test rejects some loads however small they are.",
    "minimum-steel": "The 1% minimum of steel is not enforced.",
    "interior-ties": "The short output asks for interior ties by the number of bars, and not by "
    "their clear spacing.",
    "tied-circle": "A tied column with bars in a circle is given no ties.",
    "spiral-pitch": "The least clear pitch of a spiral is never tested.",
    "very-slender": "A slenderness above 100 is not flagged.",
    "arcsine": "The spiral splice formula can ask for the arcsine of a number above 1.",
    "csa-tie-25": "Tie sizes 25, 30 and 35 overrun their table, and take FSY, LUX and SPC as "
    "their diameters.",
    "stale-cover": "Under option 2 a blank cover or step keeps the last value, not the default.",
    "stale-ties": "The long output never clears the ties, so a later short output prints them.",
    "oblong-square": "A square or a circle keeps a ratio R below 1, and comes out oblong.",
}
_NOTES = {
    "csa-long-output": "CSA's tie table overruns its array and switches the long output off.",
    "frozen-dimensions": "Options 3 to 5, revisions and later designs take the last computed "
    "dimensions as entered ones.",
    "sticky-ties": "A tie that was enlarged for a rejected trial stays enlarged.",
    "second-design": "A second design or check in one problem resumes the earlier search.",
    "double-curvature": "The slenderness limit ignores the sign of M1/M2, against section 3.6.1.",
}
_QUIRKS = {
    "spiral-splices": "Degrees and radians are mixed and the test is inverted, so a spiral column "
    "is never told that it can be lap spliced.",
    "curvature": "With no moment at one end, SINGLE CURVATURE is printed for y but not for x.",
}
_STOPS = {
    "endless-loop": "The search enlarges the one free side for ever, although it cannot help.",
    "endless-growth": "The search enlarges both sides for ever, as 1% of steel outgrows the bars.",
    "many-bars": "More than 12 rows of bars on one side of an axis overrun the arrays.",
    "no-bars": "A first count of no bars puts -1 in each y-face, and the program divides by zero.",
    "zero-load": "The program divides by the axial load, even when it is zero.",
    "zero-storey-load": "About y, the program divides by SPC, even when it is zero.",
    "no-section": "A further load case with no section before it reads outside the bar table.",
    "tie-overrun": "Other tie sizes above 20, or below 0, read unrelated variables.",
    "bad-arithmetic": "Senseless data, such as a negative load, reach a root or a division.",
    "after-an-error": "After an invalid card, the next data card is read as the option, and the "
    "message never reaches the printout.",
}

DEFECTS = {
    name: Defect(level, explanation)
    for level, group in (
        (Level.UNSAFE, _UNSAFE),
        (Level.WARNING, _WARNINGS),
        (Level.NOTE, _NOTES),
        (None, _QUIRKS),
        (Level.ERROR, _STOPS),
    )
    for name, explanation in group.items()
}
