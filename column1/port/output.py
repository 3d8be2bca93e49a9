"""OUTPUT, lines 4477-4792: the short printout of one load case, without its comments."""

from column1.arithmetic.machine import Real
from column1.port.common.flags import Pattern, Revision, Task
from column1.port.common.run import Run, subroutine
from column1.port.input1 import CODE_TITLES
from column1.port.load1 import curvature, factored_loads
from column1.port.matpp1 import range_warnings

_MATERIALS = (
    "(' MATERIAL PROPERTIES :'//"
    "6X,'CONCRETE    : COMP. STRENGTH   = ',{fc},' {stress}'/"
    "20X,'DENSITY          = ',{density}/"
    "20X,'MODULUS OF ELAS. = ',{ec},' {stress}'/"
    "6X,'LONG. STEEL : YIELD STRESS     = ',{fy},' {stress}'/"
    "20X,'MODULUS OF ELAS. = ',{es},' {stress}'/"
    "6X,A12,': YIELD STRESS     = ',{fy},' {stress}'/)"
)
CSA_MATERIALS = _MATERIALS.format(
    fc="F6.0", density="F7.0,' KG/CUBIC METER'", ec="F8.0", fy="F6.0", es="F9.0", stress="MPA"
)
ACI_MATERIALS = _MATERIALS.format(
    fc="F7.0", density="F6.0,' PCF'", ec="F11.0", fy="F8.0", es="F11.0", stress="PSI"
)
CONDITIONS = {Task.DESIGN: "DESIGN", Task.FURTHER_LOAD: "ADDITIONAL", Task.CHECK: "CHECK"}
PLACES = {
    Pattern.X_FACES: "X-FACES ONLY",
    Pattern.Y_FACES: "Y-FACES ONLY",
    Pattern.CIRCLE: "CIRCULAR",
}
CSA_UNITS = {"unit": "MM", "size": "F6.0,' MM'", "force": "KN", "moment": "KN-M"}
ACI_UNITS = {"unit": "IN.", "size": "F6.1,' IN.'", "force": "KIPS", "moment": "KIP-FT"}
TYPE = "(' TYPE = {kind}',15X,'DESIGN CODE = {code}'/)"
LENGTH = "(6X,'ABOUT {axis}-AXIS : {bracing}, EFF. LENGTH = ',F7.0,' {unit}'/)"
CONDITION = "(' {} LOAD CONDITION :'/)"
LOADS = "(6X,'PU  = ',F8.0,' {force}'/6X,'MUX = ',F8.0,' {moment},',2X,'MUY = ',F8.0,' {moment}'/)"
DIAMETER = "(' CONCRETE DIMENSION :'//6X,'DIAMETER = ',{size}/)"
SIDES = "(' CONCRETE DIMENSION :'//6X,'CX = ',{size},',',5X,'CY = ',{size}/)"
STEEL_RATIO = "(' LONGITUDINAL REINFORCEMENT :',5X,'REINFORCEMENT RATIO = ',F5.3/)"
BARS = "(6X,I2,'- #',I2,' BARS IN {place}'/)"
BARS_IN_BOTH = "(6X,I2,'- #',I2,' BARS IN X-FACES'/6X,I2,'- #',I2,' BARS IN Y-FACES'/)"
TIES = "(' TIES :'//6X,'#',I2,' @',{size},' SPACING'/)"
SPIRAL = "(' SPIRALS :'//6X,'#',I2,' WITH',{size},' PITCH AND',I2,' SPACERS'/)"


@subroutine
def output(run: Run) -> None:
    further = run.control.task is Task.FURTHER_LOAD
    match run.control.revision:
        case Revision.MATERIALS:
            blocks = [_materials, _section]
        case Revision.CONCRETE | Revision.STEEL:
            blocks = [_section]
        case Revision.STABILITY:
            blocks = [_lengths, _section]
        case Revision.LOADS:
            blocks = [_loads] if further else [_loads, _section]
        case _:
            blocks = [_loads] if further else [_type, _lengths, _materials, _loads, _section]
    for block in blocks:
        block(run)

    run.page_and_show("(' ADDITIONAL COMMENTS :'/)")
    for warning in range_warnings(run):
        run.page(warning)
    if run.x.m1:  # With no moment at one end, only y gets its line (defect curvature).
        run.page_and_show(curvature(run.x))
    if run.biaxial:
        run.page_and_show(curvature(run.y))
    run.steel.tie_spacing = run.steel.pitch = run.k[0]


def _write(run: Run, spec: str, *values: Real | int, **words: str) -> None:
    run.page_and_show(spec.format(**(CSA_UNITS if run.csa else ACI_UNITS), **words), *values)


def _type(run: Run) -> None:
    _write(run, TYPE, kind="TIED" if run.tied else "SPIRAL", code=CODE_TITLES[run.code])


def _lengths(run: Run) -> None:
    for axis in (run.x, run.y) if run.biaxial else (run.x,):
        bracing = "BRACED" if axis.braced else "UNBRACED"
        _write(run, LENGTH, axis.k * axis.length, axis=axis.name, bracing=bracing)


def _materials(run: Run) -> None:
    materials = run.materials
    values = materials.fc, materials.density, materials.ec, materials.fy, materials.es
    lateral = "TIES" if run.tied else "SPIRAL"
    spec = CSA_MATERIALS if run.csa else ACI_MATERIALS
    run.page_and_show(spec, *values, lateral, materials.lateral_fy)


def _loads(run: Run) -> None:
    assert run.control.task
    run.page(CONDITION.format(CONDITIONS[run.control.task]))
    _write(run, LOADS, *factored_loads(run))


def _section(run: Run) -> None:
    concrete = run.concrete
    if run.circular:
        _write(run, DIAMETER, concrete.cx)
    else:
        _write(run, SIDES, concrete.cx, concrete.cy)
    if not concrete.too_small:
        _bars(run)
        _lateral_steel(run)


def _bars(run: Run) -> None:
    steel, size, diameter = run.steel, run.bar_size, run.bar_diameter
    assert steel.pattern
    if steel.pattern is Pattern.BOTH:
        steel.count = 2 * (steel.nx + steel.ny)
    ratio = steel.count * run.pi * (diameter * diameter) / (run.concrete.area * 4)
    _write(run, STEEL_RATIO, ratio)
    if steel.pattern is Pattern.BOTH:
        _write(run, BARS_IN_BOTH, 2 * steel.nx, size, 2 * steel.ny, size)
    else:
        _write(run, BARS, steel.count, size, place=PLACES[steel.pattern])


def _lateral_steel(run: Run) -> None:
    steel = run.steel
    if steel.tie_spacing <= 0 and steel.pitch <= 0:
        return
    if run.tied:
        _write(run, TIES, steel.tie_size, steel.tie_spacing)
    else:
        _write(run, SPIRAL, steel.tie_size, steel.pitch, steel.spacers)
