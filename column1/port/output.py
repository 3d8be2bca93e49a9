"""OUTPUT, lines 4477-4792: the short printout of one load case, without its comments."""

from column1.port.common.flags import Pattern, Revision, Task
from column1.port.common.run import Run, subroutine
from column1.port.input1 import code_title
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
_CSA_MATERIALS = _MATERIALS.format(
    fc="F6.0", density="F7.0,' KG/CUBIC METER'", ec="F8.0", fy="F6.0", es="F9.0", stress="MPA"
)
_ACI_MATERIALS = _MATERIALS.format(
    fc="F7.0", density="F6.0,' PCF'", ec="F11.0", fy="F8.0", es="F11.0", stress="PSI"
)
_CONDITIONS = {Task.DESIGN: "DESIGN", Task.FURTHER_LOAD: "ADDITIONAL", Task.CHECK: "CHECK"}
_PLACES = {
    Pattern.X_FACES: "X-FACES ONLY",
    Pattern.Y_FACES: "Y-FACES ONLY",
    Pattern.CIRCLE: "CIRCULAR",
}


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


def _length_field(run: Run) -> str:
    return "F6.0,' MM'" if run.csa else "F6.1,' IN.'"


def _type(run: Run) -> None:
    kind = "TIED" if run.tied else "SPIRAL"
    run.page_and_show(f"(' TYPE = {kind}',15X,'DESIGN CODE = {code_title(run)}'/)")


def _lengths(run: Run) -> None:
    unit = "MM" if run.csa else "IN."
    for axis in (run.x, run.y) if run.biaxial else (run.x,):
        bracing = "BRACED" if axis.braced else "UNBRACED"
        spec = f"(6X,'ABOUT {axis.name}-AXIS : {bracing}, EFF. LENGTH = ',F7.0,' {unit}'/)"
        run.page_and_show(spec, axis.k * axis.length)


def _materials(run: Run) -> None:
    materials = run.materials
    values = materials.fc, materials.density, materials.ec, materials.fy, materials.es
    lateral = "TIES" if run.tied else "SPIRAL"
    spec = _CSA_MATERIALS if run.csa else _ACI_MATERIALS
    run.page_and_show(spec, *values, lateral, materials.lateral_fy)


def _loads(run: Run) -> None:
    assert run.control.task
    force, moment = ("KN", "KN-M") if run.csa else ("KIPS", "KIP-FT")
    run.page(f"(' {_CONDITIONS[run.control.task]} LOAD CONDITION :'/)")
    run.page_and_show(
        f"(6X,'PU  = ',F8.0,' {force}'/"
        f"6X,'MUX = ',F8.0,' {moment},',2X,'MUY = ',F8.0,' {moment}'/)",
        *factored_loads(run),
    )


def _section(run: Run) -> None:
    concrete, length = run.concrete, _length_field(run)
    run.page_and_show("(' CONCRETE DIMENSION :'/)")
    if run.circular:
        run.page_and_show(f"(6X,'DIAMETER = ',{length}/)", concrete.cx)
    else:
        run.page_and_show(
            f"(6X,'CX = ',{length},',',5X,'CY = ',{length}/)", concrete.cx, concrete.cy
        )
    if not concrete.too_small:
        _bars(run)
        _lateral_steel(run)


def _bars(run: Run) -> None:
    steel, size, diameter = run.steel, run.bar_size, run.bar_diameter
    assert steel.pattern
    if steel.pattern is Pattern.BOTH:
        steel.count = 2 * (steel.nx + steel.ny)
    ratio = steel.count * run.pi * (diameter * diameter) / (run.concrete.area * 4)
    run.page_and_show("(' LONGITUDINAL REINFORCEMENT :',5X,'REINFORCEMENT RATIO = ',F5.3/)", ratio)
    bars = "6X,I2,'- #',I2,' BARS IN '"
    if steel.pattern is Pattern.BOTH:
        spec = f"({bars},'X-FACES'/{bars},'Y-FACES'/)"
        run.page_and_show(spec, 2 * steel.nx, size, 2 * steel.ny, size)
    else:
        run.page_and_show(f"({bars},'{_PLACES[steel.pattern]}'/)", steel.count, size)


def _lateral_steel(run: Run) -> None:
    steel, length = run.steel, _length_field(run)
    if steel.tie_spacing <= 0 and steel.pitch <= 0:
        return
    if run.tied:
        spec = f"(' TIES :'//6X,'#',I2,' @',{length},' SPACING'/)"
        run.page_and_show(spec, steel.tie_size, steel.tie_spacing)
    else:
        spec = f"(' SPIRALS :'//6X,'#',I2,' WITH',{length},' PITCH AND',I2,' SPACERS'/)"
        run.page_and_show(spec, steel.tie_size, steel.pitch, steel.spacers)
