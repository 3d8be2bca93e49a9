"""The catalogue of notices. cards/lsection/defects/ has a deck for each, under its name."""

from column1.defects import Catalogue, error, note, unsafe, warning


class Defect(Catalogue):
    SECTION_TOO_LARGE = error(
        "The work grows with the square of B, and at 16,777,216 a single-precision counter stops "
        "rising, so that the original never ends. Look for a misplaced decimal point, or scale "
        "B1, B and DC down together: the printed ratios hardly change."
    )
    FAR_ROW_TOO_LONG = unsafe(
        "It gives the tension steel at the end of a leg the length of a full face. The excess "
        "reaches 18%, 26%, 35% and 48% where B1/B is 0.3, 0.4, 0.5 and 0.6, and is greater still "
        "for a deeper notch."
    )
    LEVER_ARM = unsafe(
        "UNIAX1 has a wrong sign in the lever arm of the concrete beside the notch, which adds "
        "to the moment near pure compression."
    )
    STEEL_CURVE_JUMPS = unsafe(
        "The curve for cold-worked bars fits only fy = 415 with Es = 200,000, but is used for "
        "every grade except 250, so the steel is stronger than it should be."
    )
    COARSE_STRIPS = unsafe(
        "Strips are 1 mm deep, and the BIAX programs overstate a small section: by up to 5% "
        "where B is 100. Give lengths in millimetres, or scale B1, B and DC up together."
    )
    STEEL_IN_COVER = unsafe(
        "While XU is less than 1.414 DC, the BIAX programs count steel that lies in the cover."
    )
    CROSS_MOMENT = warning(
        "The UNIAX programs hold the neutral axis parallel to a face, which on an L needs a second "
        "moment that they leave out. If nothing restrains the column to supply it, even UNIAX2 is "
        "about 50% high at the worst, where B1/B is 0.6."
    )
    DROPPED_ROWS = warning(
        "The UNIAX programs find a cross row only if a counter that steps by 1 mm equals its "
        "level exactly. That lowers the results, in UNIAX2 by 40% or so, and makes them depend on "
        "the precision. Give B1, B and DC in whole millimetres."
    )
    UNITS = warning("The programs work only in millimetres and N/mm2.")
    AXIAL_LOAD_LOST = warning(
        "The listing prints TC, which is never set. --edition as-run prints the load, and --json "
        "has it in either edition."
    )
    STEEL_CURVE_DROPS = note(
        "The curve for cold-worked bars fits only fy = 415 with Es = 200,000, but is used for "
        "every grade except 250, so the steel is weaker than it should be."
    )
    ASTERISKS = note("The FORMAT's fields are too narrow; --json has the values.")
