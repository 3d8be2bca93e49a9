"""The doubtful places of the scanned listing that no printout settles, and how each is read.

docs/fidelity.md gives the evidence for each, under its published name: A22 for number 22.
"""

from enum import Enum


class Reading(Enum):
    def __init__(self, number: int, adopted: str) -> None:
        self.number, self.label, self.adopted = number, f"A{number}", adopted

    SHORT_ECCENTRICITY_X = (
        1,
        "a short ACI column's least eccentricity about x is 0.6 + 0.03h, as the printouts "
        "show for y; the listing takes CSA's (--edition as-listed)",
    )
    SHORT_ECCENTRICITY_Y = (
        2,
        "a short ACI column's least eccentricity about y is 0.6 + 0.03h, as in Fig. "
        "4.4.2; the listing takes CSA's (--edition as-listed)",
    )
    SLENDER_CONSTANTS_Y = 4, "a slender column about y has 0.6 in its least eccentricity and in Cm"
    BAR_DIAMETERS = 6, "#9 and #14 bars have their standard diameters, 1.128 and 1.693 in."
    TIE_TABLE_INDEX = 7, "the tie table is indexed by bar number"
    TIE_TABLE_LENGTH = 8, "the tie table has 20 words, so CSA's sizes overrun it"
    CSA_BETA1 = 9, "CSA's beta1 falls by 0.008 for each MPa above 30; the scan has 0.005"
    STRENGTH_RANGES = 10, "strengths above 6000 psi, 60000 psi and 40 MPa draw a comment"
    LARGEST_CSA_BAR = 11, "a smallest CSA bar of 46 or more selects #55"
    OPTION_5 = 12, "option 5 starts a new problem"
    SIZE_FROM_MOMENTS = 13, "with no dimensions entered, CX squared is the area times MUY/MUX"
    RATIO_WITHOUT_MOMENT = 14, "R is 1 if either moment is zero, and not only if both are"
    OBLONG_SQUARE = 15, "a square or a circle keeps a ratio R below 1"
    FIRST_BAR_COUNT = 16, "the first number of bars is rounded to the nearest, not up"
    SMALLER_SIDE_GROWS = 18, "with no dimensions entered, the smaller side grows"
    AREA_AFTER_BUCKLING = 21, "after buckling, the new area depends on R"
    GROWTH_IN_RATIO = 22, "a section that grows in an entered ratio has CX equal to CY times R"
    WIDTH_AFTER_BUCKLING = 23, "after buckling, CX follows CY in the ratio of the moments"
    CSA_AXIS_TOLERANCE = 24, "CSA's search for the neutral axis stops below 5 mm"
    BALANCED_LOAD_Y = 25, "the balanced load about y includes the extreme compression bars"
    SEGMENT_MOMENT_Y = 26, "the moment of a circle's segment about y has cubes, as about x"
    CONTOUR_HEAVY_STEEL = 30, "the load contour's B25 begins at 0.485 for heavy steel"
    CSA_PITCH = 32, "CSA's pitch is at most a sixth of the core; the scan has an eighth"
    CSA_HEAVY_SPIRAL = 33, "CSA's heavy spiral, for counting spacers, begins at 19.5 mm"
    CSA_SPIRAL_LAPS = 34, "a CSA spiral column may not lap bars above #35"
    SPLICE_CONSTANTS = 35, "the splice formulas have 2.5 and 1.38 bar diameters"
    LARGE_BAR_BOUNDARY = 36, "#8 and #25 bars take the splice formulas for large bars"
    SPLICE_WIDTHS = 37, "a face is compared with the splice widths just computed"
    TIED_CIRCLE = 38, "a tied column with bars in a circle gets no ties"
    CSA_Y_LENGTH_LINE = (
        39,
        "the ABOUT Y-AXIS line is printed for a CSA column that is braced about x",
    )
    CURVATURE_LINE = 40, "no curvature is printed for x when one end has no moment"
    LONG_OUTPUT_HEADINGS = (
        41,
        "the long output's slenderness and modification headings reach the printout",
    )
    LONG_OUTPUT_PITCH = 42, "the long output does not print an ACI spiral's pitch"
    COMMENT_UNIT = 43, "messages from REINF1 onwards go to the comment file"
    LATER_PAGE_LENGTH = 44, "pages after the first hold 51 lines below their heading"
