"""Every notice that RC.COLUMN can give. cards/rccolumn/defects/ has a key file for each."""

from column1.defects import Catalogue, error, note, unsafe, warning


class Defect(Catalogue):
    BUCKLING_PASSES = unsafe(
        "the magnifier is then negative and RC.COLUMN uses 1, so a column that buckles is "
        "treated as short"
    )
    NEGATIVE_ECCENTRICITY = unsafe(
        "RC.COLUMN counts a negative eccentricity as none; type it without its sign"
    )
    NEGATIVE_END_MOMENT = unsafe(
        "RC.COLUMN replaces it with the minimum moment; type it as positive, and give a sign "
        "only to the smaller end moment"
    )
    TENSION_LOAD = unsafe("RC.COLUMN compares it with the capacity in compression")
    LOST_K_FACTOR = unsafe(
        "RC.COLUMN stores the braced k that it finds for Y in place of the one for X; "
        "type the K values instead"
    )
    LOWER_DEPTH_IGNORED = unsafe(
        "RC.COLUMN drops a typed depth for the lower column (by line 5620 as scanned, the least "
        "certain reading), which here lowers k; type the K values instead"
    )
    Y_LENGTH_IGNORED = unsafe(
        "with typed K values RC.COLUMN uses the X length for Y, which here overstates the "
        "storey's critical load; scale KUY to make up for it"
    )
    CM_BELOW_FLOOR = unsafe(
        "RC.COLUMN omits the floor of 0.4 that the thesis states, so the magnifier is too small"
    )
    SLENDERNESS_FORGOTTEN = unsafe(
        "after that RC.COLUMN treats the column as short; check this section again with choice 3"
    )
    BAR_AREA_OVERSTATED = unsafe(
        "RC.COLUMN knows only sizes 10, 15, 20, 25, 30, 35, 45 and 55; below 20 it interpolates, "
        "and above it keeps the previous bar's area"
    )
    ABOVE_AXIAL_CEILING = unsafe(
        "RC.COLUMN applies the code's ceiling only up to an eccentricity of a tenth of the depth"
    )

    ENDLESS_BENDING_SEARCH = error(
        "the original never ends here, as the pure-bending point lies outside its search when "
        "there is too little steel for the concrete; add steel, or raise the minimum steel ratio"
    )
    ENDLESS_AXIS_SEARCH = error(
        "the original never ends here, as no neutral axis in its range gives that eccentricity; "
        "if it is huge, raise the load; if it is near a tenth of the depth, raise it or reduce "
        "the cover"
    )
    ENDLESS_STEEL_SEARCH = error(
        "the original never ends here; when only the greatest depth will do, it keeps the width "
        "and area of the trial before; raise the greatest depth by an increment or two"
    )
    TOO_MANY_DEPTHS = error(
        "the original would run for hours, or for ever; use a larger increment of depth or a "
        "narrower range"
    )
    DIVISION_BY_ZERO = error("the original stopped here too; use a value that is not zero")
    OVERFLOW = error(
        "the original stopped here too; a number passed 1.7E+38, so check the values typed"
    )
    ILLEGAL_QUANTITY = error(
        "the original stopped here too; a menu choice is beyond 32767, or a strength, load or "
        "size under a square root is negative"
    )
    RETURN_WITHOUT_GOSUB = error("the original stopped here too; after choice 3, choose 1 or 2")
    OUT_OF_MEMORY = error(
        "the original stopped here too, as each design leaves something on Applesoft's stack; "
        "put the remaining problems in a new run"
    )

    UNLISTED_BAR_SIZE = warning("RC.COLUMN knows only sizes 10, 15, 20, 25, 30, 35, 45 and 55")
    WRONG_STEEL_RATIO = warning(
        "when only the greatest depth will do, RC.COLUMN keeps the width and gross area of the "
        "trial before; go by the steel area"
    )
    DEPTH_OVER_LIMIT = warning("RC.COLUMN always tries one increment above the least depth")
    IMPOSSIBLE_SECTION = warning("RC.COLUMN does not check this, and its answer is void")
    COLUMN_DIFFERS = warning(
        "the magnifiers use the first and the capacity the second; B, H and L are in metres"
    )
    DESIGN_IN_CHECK_MENU = warning(
        "the menu after choice 3 offers only 1 and 2, and RC.COLUMN loses its way on 4 to 7"
    )
    REENTER = warning(
        "Applesoft printed ?REENTER and put the question to the next line, so later answers "
        "may be out of step"
    )
    EXTRA_IGNORED = warning(
        "Applesoft printed ?EXTRA IGNORED; a comma or colon ends a value, so write decimals with "
        "a point, and give each of the NEW VALUES a line of its own"
    )
    ANSWER_REFUSED = warning(
        "RC.COLUMN put the question to the next line, so later answers may be out of step"
    )
    MISREAD_NUMBER = warning(
        "Applesoft skips blanks in a number, stops at any other character, and reads none as 0"
    )
    UNEXPECTED_ANSWER = warning("RC.COLUMN does not ask again")

    HARMLESS_SLIP = note("this defect of RC.COLUMN does not raise the capacity here")
    Y_LENGTH_ASSUMED = note(
        "with typed K values RC.COLUMN asks for no other; if Y is longer, scale its K values"
    )
    IGNORED_ANSWER = note("if it begins the next problem, put an empty line before it")
    NO_FINAL_ZERO = note("every problem in it was run")


# What is zero, by the lines that divide by it.
_DIVISORS = (
    ((3060, 8300, 8430), "the axial load"),
    ((2760,), "the number of bars"),
    ((2370, 3990), "the section's strength, as it is before any section has been entered"),
    ((3850,), "the distance between the faces' bars"),
    ((4470,), "the ratio of depth to width"),
    ((4480,), "the increment of depth"),
    ((4680,), "the minimum steel ratio"),
    ((6730, 6760, 7290, 7320), "the section's size, as it is before any has been entered"),
    ((6740, 7300, 7800, 8060), "the larger end moment"),
    ((7830, 8120), "the sum of the dead and live load moments"),
    ((7860, 7910, 8200), "a k factor or a length"),
    ((8150,), "the length or the braced k in Y, which RC.COLUMN can lose unless it is typed"),
    ((7870, 8160, 8280, 8410), "PHI, a column's size or the number of similar columns"),
    ((8320, 8450), "the unbraced axial load, which is needed even in a braced frame"),
)


def zero_divisor(line: int) -> str:
    """The likely cause of a division by zero on this line."""
    return next((what for lines, what in _DIVISORS if line in lines), "a size or a length")
