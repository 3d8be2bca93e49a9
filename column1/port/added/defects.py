"""The catalogue of COLUMN1's defects. docs/defects.md lists the same names."""

from column1.defects import Catalogue, error, note, unsafe, warning


class Defect(Catalogue):
    BELOW_BALANCE = unsafe(
        "The neutral axis is never sought below balance, so any larger eccentricity is credited "
        "with the balanced load."
    )
    CONTOUR_ACCEPTS = unsafe(
        "At low biaxial load the moments are divided by the required moments, not by the "
        "capacities, so their size plays no part in the verdict."
    )
    Y_BUCKLING = unsafe(
        "There is no buckling test about y, and the negative magnifier is reset to 1."
    )
    Y_SWAY = unsafe("There is no storey stability test about y.")
    WEAK_AXIS = unsafe("A uniaxial run ignores the y axis, however slender the column is about it.")
    BETA_D = unsafe(
        "The creep ratio takes the larger dead moment with its sign, so a negative moment can "
        "count as none."
    )
    CREEP = unsafe(
        "With no end moments, or small live ones, the creep ratio is 0, although the dead load "
        "sustains the minimum moment."
    )
    IGNORED_MOMENT = unsafe("A uniaxial run reads the moments about y, and never uses them.")
    SWAY_MEMBER = unsafe(
        "An unbraced column is magnified for its storey's sway, and never between its own ends."
    )
    SWAY_LIMIT = unsafe("An unbraced column whose kl/r is exactly 22 is taken as short.")
    DEAD_ALONE = unsafe("The live load is always taken to be present, even where it helps.")
    RECIPROCAL_LOAD = unsafe(
        "The two axes are combined by Bresler's reciprocal load, which is approximate."
    )
    BARS_OVERLAP = unsafe(
        "Bars that are added to make up the least number are not tested for room."
    )
    SWAPPED_BARS = unsafe("A bar size that is not in the table is checked as the next larger.")
    DOUBTFUL_INPUT = unsafe(
        "Entries that are implausible, or that disagree, are used unquestioned."
    )
    NO_AXIAL_CAP = unsafe("ACI's ceiling on axial load is not applied.")
    COMPRESSION_STEEL = unsafe("With bars in two faces, the compression bars are assumed to yield.")
    CIRCLE_AS_SQUARE = unsafe(
        "A round section with bars in faces is analysed as the enclosing square."
    )
    CIRCLE_IN_OBLONG = unsafe(
        "Bars in a circle are analysed as a round section as wide as the dimension that is bent, "
        "even where the section is narrower the other way."
    )
    SPIRAL_ANY_SHAPE = unsafe(
        "Type S earns the spiral's higher phi whatever the shape and bar pattern."
    )
    STALE_STEEL = unsafe(
        "A further load case is analysed with whatever steel was last worked out, even if that "
        "belongs to another section."
    )
    TENSION = unsafe("A negative axial load is designed for as if any section would carry it.")
    CONTOUR_REJECTS = warning(
        "The same load contour test rejects some loads however small they are."
    )
    MINIMUM_STEEL = warning("The 1% minimum of steel is not enforced.")
    INTERIOR_TIES = warning(
        "The short output asks for interior ties by the number of bars, and not by their clear "
        "spacing."
    )
    TIED_CIRCLE = warning("A tied column with bars in a circle is given no ties.")
    SPIRAL_PITCH = warning("The least clear pitch of a spiral is never tested.")
    VERY_SLENDER = warning("A slenderness above 100 is not flagged.")
    ARCSINE = warning("The spiral splice formula can ask for the arcsine of a number above 1.")
    CSA_TIE_25 = warning(
        "Tie sizes 25, 30 and 35 overrun their table, and take FSY, LUX and SPC as their diameters."
    )
    STALE_COVER = warning(
        "Under option 2 a blank cover or step keeps the last value, not the default."
    )
    STALE_TIES = warning(
        "The long output never clears the ties, so a later short output prints them."
    )
    OBLONG_SQUARE = warning("A square or a circle keeps a ratio R below 1, and comes out oblong.")
    CSA_LONG_OUTPUT = note("CSA's tie table overruns its array and switches the long output off.")
    FROZEN_DIMENSIONS = note(
        "Options 3 to 5, revisions and later designs take the last computed dimensions as entered "
        "ones."
    )
    STICKY_TIES = note("A tie that was enlarged for a rejected trial stays enlarged.")
    SECOND_DESIGN = note("A second design or check in one problem resumes the earlier search.")
    DOUBLE_CURVATURE = note(
        "The slenderness limit ignores the sign of M1/M2, against section 3.6.1."
    )
    SPIRAL_SPLICES = note(
        "Degrees and radians are mixed and the test is inverted, so a spiral column is never told "
        "that it can be lap spliced."
    )
    CURVATURE = note("With no moment at one end, SINGLE CURVATURE is printed for y but not for x.")
    ENDLESS_LOOP = error(
        "The search would never end. Enlarge the entered side or leave it blank, check the units, "
        "or allow other bars (NBS, BSMAX, BMAXX, PG)."
    )
    ENDLESS_GROWTH = error(
        "The search would never end, as both sides grow for ever. Enter CX, CY or R nearer the "
        "size that you expect, or allow other bars (NBS, BSMAX, BMAXX, PG)."
    )
    LONG_SEARCH = error(
        "It may end later, but has passed our limit on work or on size. Enter larger steps, or a "
        "size nearer the one that you expect, or allow other bars (NBS, BSMAX, BMAXX, PG)."
    )
    MANY_BARS = error(
        "The original overwrites other variables. Use fewer, larger bars (NBS, BMAXX, BSMIN)."
    )
    NO_BARS = error(
        "The program divides by zero after a first count of no bars. Allow a smaller bar (BSMIN), "
        "or give NBS, NX and NY."
    )
    ZERO_LOAD = error(
        "The program divides by the axial load. Enter PD or PL, or treat the member as a beam."
    )
    ZERO_STOREY_LOAD = error(
        "The program divides by SPC, which is zero. Enter the storey's critical load."
    )
    NO_SECTION = error(
        "The program reads outside its bar table. Make the first load case D or C, and see that "
        "its section is not refused."
    )
    TIE_OVERRUN = error(
        "That lies outside the program's table, in other variables. Set DS to 20 or less."
    )
    BAD_ARITHMETIC = error(
        "The program cannot go on. Check that the entries are positive, of a sensible size, and "
        "in the code's units (column1 explain shows them)."
    )
    AFTER_AN_ERROR = error(
        "After an invalid card, the next data card is read as the option, and the message never "
        "reaches the printout."
    )


DEFECTS = {defect.label: defect for defect in Defect}
QUIRKS = {Defect.SPIRAL_SPLICES, Defect.CURVATURE}  # named in the results, but given no notice
