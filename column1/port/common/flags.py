"""COLUMN1's integer flags, as enums. Each docstring gives the FORTRAN variable."""

from enum import Enum, IntEnum, StrEnum


class Code(StrEnum):
    """TCODE. The code also fixes the units."""

    CSA = "csa-a23.3-m77"
    ACI = "aci-318-77"


class ColumnType(StrEnum):
    """TTYPE"""

    TIED = "tied"
    SPIRAL = "spiral"


class Shape(StrEnum):
    """TSHAPE"""

    SQUARE = "square"
    RECTANGULAR = "rectangular"
    CIRCULAR = "circular"


class Pattern(StrEnum):
    """TRFACE. The x-faces are CY long, at x = ±CX/2; the y-faces are CX long, at y = ±CY/2."""

    X_FACES = "x-faces"
    Y_FACES = "y-faces"
    BOTH = "both-faces"
    CIRCLE = "circle"


class Bending(StrEnum):
    """TBEND"""

    UNIAXIAL = "uniaxial"
    BIAXIAL = "biaxial"


class Task(StrEnum):
    """TDESIG"""

    DESIGN = "design"
    FURTHER_LOAD = "further-load"
    CHECK = "check"


class Verdict(StrEnum):
    """What became of a load case."""

    ADEQUATE = "adequate"
    NOT_ADEQUATE = "not-adequate"
    REFUSED = "refused"  # COLUMN1 gave up, and its comments say why
    STOPPED = "stopped"  # by one of our guards, so nothing was printed


class Method(StrEnum):
    """How the adequacy of a section was judged."""

    UNIAXIAL = "uniaxial"
    BRESLER = "bresler"
    LOAD_CONTOUR = "load-contour"


class Freedom(IntEnum):
    """TDIMFG: which dimensions the program may change."""

    NONE = 1
    CY = 2
    CX = 3
    IN_RATIO = 4
    EITHER = 5


class Step(Enum):
    """TMODAS: where REINF1 takes up the search."""

    FRESH = 0
    NEXT_SIZE = 1
    MORE_BARS = 2


class Fit(Enum):
    """What came of trying one bar size and number in the section. The listing has only jumps."""

    PLACED = 0
    TOO_FEW = 1
    TOO_MANY = 2
    CROWDED_ALONG_CX = 3
    CROWDED_ALONG_CY = 4
    TOO_MUCH_STEEL = 5


class Slenderness(Enum):
    """TSLEN1 and TSLEN2"""

    MAGNIFIED = 1
    REFUSED = 2
    ENLARGED = 3


class Option(IntEnum):
    """TPROB: the card from which the next problem is read."""

    ALL = 1
    CONCRETE = 2
    STEEL = 3
    STABILITY = 4
    LOADS = 5
    STOP = 6


class Revision(IntEnum):
    """TREVIS: the one line that is typed again."""

    MATERIALS = 1
    CONCRETE = 2
    STEEL = 3
    STABILITY = 4
    LOADS = 5
