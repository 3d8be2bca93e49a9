"""GEOM1's prompts, and the long output's echo of its cards."""

from column1.devices.cards import Card
from column1.port.common.flags import Pattern
from column1.port.common.run import Run

CONCRETE_PROMPT = """\
SHAPE=? CX=? CY=? R=? DCC=? CXINC=? CYINC=?
{spec}
   SHAPE : S FOR SQUARE, R FOR RECT., C FOR CIRCULAR
   DIM. IN X DIR. : (MM OR IN.)
   DIM. IN Y DIR. : (MM OR IN.)
   RATIO : (CX/CY)
   MIN. CLEAR CONCR. COVER : 0 DEFAULT TO 40 MM OR 1.5 IN.
   LENGTH INCRE. OF CX : 0 DEFAULT TO 50 MM OR 2 IN.
   LENGTH INCRE. OF CY : 0 DEFAULT TO 50 MM OR 2 IN.
"""
STEEL_PROMPT = """\
RFACE=? PG=? BMAXX=? NBS=? BSMIN=#? BSMAX=#? DS=#? NX=? NY=?
{spec}
   REINF. PATTERN : X FOR X-FACES, Y FOR Y-FACE
                    B FOR BOTH FACES, C FOR CIRCULAR
   REINF. RATIO : 0 DEFAULT TO 0.03
   MAX. PERMISSIBLE NO. BARS : 0 DEFAULT VALUE BY PROGRAM
   TOTAL NO. BARS : (NX, NY REQUIRED IF BARS IN BOTH FACES)
   MIN. BAR SIZE : 0 DEFAULT TO 15 OR 5
   MAX. BAR SIZE : 0 DEFAULT TO 35 OR 11
   MIN. LATERAL REINF. : 0 DEFAULT TO 10 OR 3
   NO. BARS IN EACH X-FACE : (NBS IS ENTERED)
   NO. BARS IN EACH Y-FACE : (NBS IS ENTERED)
"""
STABILITY_PROMPT = """\
BEND=? XBRAC=? KX=? LUX=? YBRAC=? KY=? LUY=? SPU=? SPC=?
{spec}
   BENDING : U FOR UNIAXIAL
           : B FOR BIAXIAL
   BRACING ABOUT X-AXIS : 0 FOR UNBRACED
                        : 1 FOR BRACED
   EFF. LENGTH FACTOR : (ABOUT X-AXIS)
   UNSUP. LENGTH ABOUT X-AXIS : (MM OR IN.)
   BRACING ABOUT Y-AXIS : 0 FOR UNBRACED
                        : 1 FOR BRACED
   EFF. LENGTH FACTOR : (ABOUT Y-AXIS)
   UNSUP. LENGTH ABOUT Y-AXIS : (MM OR IN.)
   SUM AXIAL DESIGN LOAD : (KN OR KIPS)
   SUM CRITICAL LOAD : (KN OR KIPS)
"""
BAD_SHAPE = "INVALID SHAPE OF CROSS-SECT. ENTERED"
SHAPE_AGAIN = f"""\
{BAD_SHAPE}
   ENTER SHAPE : S FOR SQUARE
                 R FOR RECT.
                 C FOR CIRCULAR
"""
BAD_PATTERN = "INVALID REINFORCEMENT PATTERN ENTERED"
PATTERN_AGAIN = """\
INVALID REINFORC. PATTERN ENTERED
   ENTER REINF. PATTERN : X FOR X-FACES, Y FOR Y-FACES
                          B FOR BOTH FACES, C FOR CIRCULAR
"""
BAD_BENDING = "INVALID BENDING ENTERED"
BENDING_AGAIN = f"""\
{BAD_BENDING}
   ENTER BENDING : U FOR UNIAXIAL
                 : B FOR BIAXIAL
"""
PATTERNS = {
    Pattern.X_FACES: "X-FACE ONLY",
    Pattern.Y_FACES: "Y-FACE ONLY",
    Pattern.BOTH: "BOTH FACES",
    Pattern.CIRCLE: "AROUND THE CORE DIAMETER",
}
BAR_LIMIT = "(13X,'{}{}IMUM SIZE= #',I4)"
SHAPE = "(' THE FOLLOWING GEOMETRY DATA WAS ENTERED :'//3X,'SHAPE = {}')"
DIAMETER = "(3X,'DIAMETER = ',F6.1,' IN/MM')"
SIDES = "(3X,'CX = ',F6.1,' IN/MM'/3X,'CY = ',F6.1,' IN/MM'/3X,'CX/CY = ',F6.2/)"
COVER = (
    "(3X,'MINIMUM CLEAR CONCRETE COVER = ',F5.1,' IN/MM'/"
    "3X,'CXINCR = ',F6.1,' IN/MM'/3X,'CYINCR = ',F6.1,' IN/MM')"
)
STEEL = (
    "(3X,'REINFORCEMENT = {}'/3X,'MINIMUM BAR SIZE = #',I4/3X,'MAXIMUM BAR SIZE = #',I4/"
    "3X,'SPECIFIED TOTAL NUMBER OF BARS USED = ',I4/3X,'MAXIMUM PERCENTAGE OF STEEL = ',F7.4/"
    "3X,'ENTERED MAXIMUM PERMISSIBLE NO. OF BARS IN A FACE = ',I4/"
    "3X,'MINIMUM LATERAL REINFORCEMENT DIAMETER ENTERED = # ',I3/"
    "3X,'NO. OF BARS IN X-FACE ONLY = ',I2/3X,'NO. OF BARS IN Y-FACE ONLY = ',I2)"
)
BENDING = "(3X,'BENDING = {}-AXIAL'/3X,'BRACING WHERE 0 VALUE FOR UNBRAC., 1 FOR BRAC.')"
RESTRAINT = (
    "(3X,'{0}BRACING = ',I4/3X,'ROTATIONAL RESTRAINT ABOUT {0}-AXIS BENDING = ',F7.3/"
    "3X,'UNSUPPORTED LENGTH ABOUT {0}-AXIS = ',F10.0,' IN/MM')"
)


def echo_concrete(run: Run) -> None:
    concrete = run.concrete
    assert concrete.shape
    run.page(SHAPE.format(concrete.shape.name))
    if run.circular:
        run.page(DIAMETER, concrete.cx)
    else:
        run.page(SIDES, concrete.cx, concrete.cy, concrete.aspect)
    run.page(COVER, concrete.entered_cover, concrete.entered_x_step, concrete.entered_y_step)


def echo_steel(run: Run) -> None:
    steel, sizes = run.steel, run.rules.bar_sizes
    assert steel.pattern
    bars = sizes[steel.smallest], sizes[steel.largest], steel.entered_count
    limits = steel.greatest_ratio, steel.entered_limit, steel.tie_size
    run.page(STEEL.format(PATTERNS[steel.pattern]), *bars, *limits, steel.nx, steel.ny)


def echo_stability(run: Run, card: Card) -> None:
    run.page(BENDING.format("BI" if run.biaxial else "UNI"))
    for axis in (run.x, run.y):
        bracing = card.integer(f"{axis.name}BRACING")
        run.page(RESTRAINT.format(axis.name), bracing, axis.k, axis.length)
    run.page("(1X)")


def echo_defaults(run: Run) -> None:
    concrete, steel = run.concrete, run.steel
    assert concrete.shape and steel.pattern
    run.page("(' THE FOLLOWING GEOMETRIC DATA WAS ASSIGNED BY DEFAULT :'/)")
    run.page("(2X,'PG',7X,'DCC',3X,'DSS',3X,'CXINCR',3X,'CYINCR')")
    values = steel.greatest_ratio, concrete.cover, steel.tie_diameter
    run.page("(F7.4,3X,F6.1,1X,F6.3,3X,F6.1,4X,F6.1/)", *values, concrete.x_step, concrete.y_step)
    run.page("(2X,'LONGITUDINAL REINFORCEMENT DETAILS:'/)")
    least = "MIN", steel.entered_smallest, steel.smallest
    for limit, entered, place in (least, ("MAX", steel.entered_largest, steel.largest)):
        default = "DEFAULT " if entered < 5 else ""
        run.page(BAR_LIMIT.format(default, limit), run.rules.bar_sizes[place])
    where = "" if steel.pattern is Pattern.CIRCLE else "IN "
    run.page(f"(13X,'REINFORCEMENT {where}{PATTERNS[steel.pattern]}'/)")
    run.page(f"(2X,'SPECIFIED DIMENSIONS:'//13X,'SHAPE= {concrete.shape.name}')")
    if run.circular:
        run.page("(13X,'DIAMETER = ',F6.1,' IN/MM'/)", concrete.cx)
    else:
        spec = "(13X,'CX=',F6.1,' IN/MM,',3X,'CY=',F6.1,' IN/MM,',3X,'CX/CY=',F6.2/)"
        run.page(spec, concrete.cx, concrete.cy, concrete.aspect)
