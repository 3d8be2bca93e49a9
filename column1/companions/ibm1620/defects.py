"""The catalogue of notices. cards/ibm1620/defects/ has a deck for each, under its name."""

from column1.defects import Catalogue, error, note, unsafe, warning


class Defect(Catalogue):
    STEEL_STRESS_BAR_AREA = unsafe("SST multiplies its bending terms by the bar area AS")
    STEEL_STRESS_RATIO = unsafe("SST uses a modular ratio of 10, whatever AN is")
    STEEL_STRESS_CORNER = unsafe("SST is for the bar at corner A, but another carries more")
    AXIS_FROM_WRONG_SIDE = unsafe("the axis's distance DDX1 is scaled by DY in place of DX")
    STOPPED_EARLY = unsafe("the run was stopped by --iterations before the axis settled")
    BAR_SPACING = unsafe(
        "the far bars are placed by spacing for the centroid, but by cover for the inertia"
    )
    CORNER_BAR = unsafe("bars near corners B and D can be put on the wrong side of the axis")
    NO_PRODUCT_OF_INERTIA = unsafe("the cracked section's product of inertia is left out")
    CORNER_SIGNS = unsafe(
        "the method needs corner A in tension and corner C in compression, and does not check"
    )
    BARS_OUTSIDE = unsafe("bars that lie outside the concrete are counted in its strength")
    NO_EQUILIBRIUM = unsafe("an elastic analysis finds no stresses that carry this load")
    MODULAR_RATIOS = warning("ANM1 is meant to be AN less one")
    FIELD_OVERFLOW = warning(
        "a number is too wide for its field, and the 1961 printouts do not show what happened then"
    )
    BARS_OUT_OF_ORDER = warning("each table should start at the bar J = 1, I = 1")
    ASSUMED_FORM = note("the 1961 printouts do not show how such a number was typed")
    AXIS_NEVER_SETTLES = error("the neutral axis does not settle")
    DIVISION_BY_ZERO = error("the program divides by zero")
    OVERFLOW = error("a number passes the machine's limit of 1E99")
    TOO_MUCH_WORK = error("the run would pass the limit on work")
    NO_CONTROL_CARD = error("a control card with NI and NJ must come before punched cards")
    CARDS_OUT_OF_STEP = error("the punched cards do not agree with the control card")
