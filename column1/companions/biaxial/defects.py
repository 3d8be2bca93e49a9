"""The catalogue of notices. cards/biaxial/defects/ has a deck for each, under its name."""

from column1.defects import Catalogue, error, note, unsafe, warning


class Defect(Catalogue):
    ZERO_ECCENTRICITY = error(
        "The program divides by both eccentricities, and its search would never end. For bending "
        "about one axis, make the other eccentricity 0.035 times as large (2 degrees), as the "
        "thesis does."
    )
    OPPOSITE_SIGNS = error(
        "EX and EY have opposite signs, but the program always compresses the corner at +x, +y, "
        "so its search would never end. Make both positive, and mirror the bars to suit."
    )
    NO_ROTATION = error(
        "The axis cannot turn towards the balance, so the search would never end. Make DTHY "
        "positive; 0.001 usually works."
    )
    SEARCH_RUNS_AWAY = error(
        "The axis has left the quadrant from 0 to 90 degrees, and the original has no limit on "
        "its search. Use a smaller DTHY; with unsymmetrical steel, also a smaller EK1."
    )
    SEARCH_STUCK = error(
        "The axis can turn no further and the moments still do not balance, so the search would "
        "never end. Change EK1 or DKY to miss this depth, or use another DTHY."
    )
    SEARCH_TOO_LONG = error(
        "The axis is still turning, in steps too small to arrive soon. Use a larger DTHY, or "
        "fewer depths; 0.001 usually works."
    )
    TOO_MANY_DEPTHS = error(
        "The arrays hold 149 depths, and the original would overwrite memory. Use a larger DKY "
        "or a smaller EK1."
    )
    TOO_MANY_BARS = error(
        "The arrays hold bars 1 to 150, and the original would overwrite memory. Number the bars "
        "from 1, and merge neighbours if there are more than 150."
    )
    ARITHMETIC_FAULT = error(
        "The original could not have gone on. Look for a value of absurd size; if there is none, "
        "change EK1 a little."
    )
    FIXED_BETA1 = unsafe(
        "The stress block is always 0.85 of the depth to the neutral axis. Above 4 ksi that is "
        "too deep, and capacity is overstated: on the thesis's second example, by 1.8% at 5 ksi "
        "and 8.5% at 8 ksi."
    )
    SIGNS_IGNORED = unsafe(
        "The program always compresses the corner at +x, +y, and this steel is not symmetrical, "
        "so the rows are for a load on the opposite side. Make EX and EY positive, and change "
        "the signs of the bars' coordinates."
    )
    BAR_OUTSIDE = unsafe(
        "The program counts such a bar in full. Coordinates are measured from the middle of the "
        "section, with B along x."
    )
    STALE_BARS = unsafe(
        "The program counts bars 1 to NBS, and takes a missing one from an earlier problem. "
        "Number the bars from 1, without gaps or repeats."
    )
    BAR_NUMBERING = warning(
        "It counts bars 1 to NBS, where NBS is the number of steel cards. Give each of "
        "them one steel card and one coordinate card."
    )
    BLANK_END_CARD = warning(
        "The thesis says that a blank card ends each list of bars, but list-directed input passes "
        "over it. End the list with a full card of zeros, or with '0 /'."
    )
    SHORT_END_CARD = warning(
        "Even the last READ of a list takes all its values. End the list with a full card of "
        "zeros, or with '0 /'."
    )
    PLASTIC_CENTROID = warning(
        "The thesis says that coordinates and eccentricities are measured from the plastic "
        "centroid, but the program measures them, and takes moments, from the middle."
    )
    NO_HOGNESTAD_CURVE = warning(
        "The thesis promises Hognestad's curve above a strain of 0.003, but the program has only "
        "the rectangular block, which keeps its full stress at any strain."
    )
    UNITS = warning(
        "The program's fields and plots are for kips, inches and ksi. Other units give right "
        "numbers only if they are consistent throughout."
    )
    COARSE_ROWS = note(
        "The program does not solve for the given eccentricity, and interpolating between rows "
        "this far apart can overstate the capacity. Use a smaller DKY."
    )
    LAST_DEPTH_LOST = note(
        "The number of depths is truncated, so the table stops one row early. Make EK1 a little "
        "larger."
    )
