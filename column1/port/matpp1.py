"""MATPP1, lines 629-787: the material card, the modulus and beta1 (Appendix A.3(d))."""

from column1.devices.cards import Layout
from column1.port.common import layouts
from column1.port.common.run import Run, subroutine

_PROMPT = """\
FPC=? FY=? FSY=? WCC=? ESS=? {spec}
   CONCRETE STR. : (MPA OR PSI)
   LONG. REINF. YIELD STRESS : (MPA OR PSI)
   SPIRAL STEEL YIELD STRESS : (MPA OR PSI)
   CONCRETE DENSITY : 0 DEFAULT TO 2400KG/CU.M OR 145 PCF
   MODULUS OF ELAST. REINF. : 0 DEFAULT TO 200000 MPA OR 29000000 PSI
"""
# For each strength: its name in messages, and the two lines that ask for it again.
_STRENGTHS = {
    "FPC": ("CONCRETE STRENGTH", "CONCRETE STRENGTH ENTERED", "CONCRETE STR."),
    "FY": ("LONGITUDINAL YIELD STRESS", "LONGITUDINAL YIELD STRESS ENTERED", "LONG. YIELD STRESS"),
    "FSY": ("SPIRAL YIELD STRESS", "SPIRAL STEEL YIELD STRESS", "SPIRAL STEEL YIELD STRESS"),
}
_FC = "6X,'CONCRETE    : COMP. STRENGTH   =',F10.0,' PSI/MPA'/"
_DENSITY = "20X,'DENSITY          =',F10.0,' PCF/KG/CUBIC METER'/"
_MODULUS = "20X,'MODULUS OF ELAS. =',F10.0,' PSI/MPA'/"
_FY = "6X,'LONG. STEEL : YIELD STRESS     =',F10.0,' PSI/MPA'/"
_FSY = "6X,'SPIRAL      : YIELD STRESS     =',F10.0,' PSI/MPA'/"
ENTERED = f"(' THE FOLLOWING MATERIAL DATA WAS ENTERED :'//{_FC}{_DENSITY}{_FY}{_MODULUS}{_FSY})"


@subroutine
def matpp1(run: Run) -> bool:
    """Returns whether the card was valid."""
    k, materials = run.k, run.materials
    card = run.read(layouts.MATERIALS, _PROMPT)
    strengths = {name: run.real(card, name) for name in _STRENGTHS}
    materials.fc, materials.fy, materials.lateral_fy = fc, fy, fsy = strengths.values()
    density, modulus = run.real(card, "WC"), run.real(card, "ES")
    run.echo(ENTERED, fc, density, fy, modulus, fsy)
    if density > k[0.1]:
        materials.density = density
    if modulus > k[0.1]:
        materials.es = modulus

    for name, (title, complaint, request) in _STRENGTHS.items():
        while strengths[name] <= 0:
            if not run.terminal:
                run.page(f"(' COMMENTS :'//6X,'THE ENTERED {title} IS INVALID'/)")
                run.watch.invalid(card, name, "is not above zero")
                return False
            prompt = f"INVALID {complaint}\n   ENTER {request} : (MPA OR PSI) {{spec}}\n"
            again = run.read(Layout(name, "(F7.0)", card.entries[name].field), prompt)
            strengths[name] = run.real(again, name)
    materials.fc, materials.fy, materials.lateral_fy = fc, fy, fsy = strengths.values()

    for warning in range_warnings(run):
        run.show(warning)
        run.echo(warning)
    weight = run.machine.power(materials.density, k[1.5])
    if run.csa:
        materials.ec = weight * k[0.043] * run.machine.sqrt(fc)
        beta1 = k[0.85] - k[0.008] * (fc - 30)
    else:
        materials.ec = weight * 33 * run.machine.sqrt(fc)
        beta1 = k[0.85] - k[0.00005] * (fc - 4000)
    materials.beta1 = min(max(beta1, k[0.65]), k[0.85])
    materials.yield_strain = fy / materials.es
    run.echo("(' THE FOLLOWING MATERIAL DATA WAS ASSIGNED BY DEFAULT :'/)")
    values = fc, materials.density, materials.ec, fy, materials.es, fsy
    run.echo(f"({_FC}{_DENSITY}{_MODULUS}{_FY}{_MODULUS}{_FSY})", *values)
    return True


def range_warnings(run: Run) -> list[str]:
    """A FORMAT for each strength outside the range that the program expects."""
    materials = run.materials
    concrete, steel = ((20, 40), (300, 400)) if run.csa else ((2000, 6000), (40000, 60000))
    entered = (materials.fc, concrete), (materials.fy, steel), (materials.lateral_fy, steel)
    return [
        f"(6X,'THE ENTERED {title} IS NOT WITHIN THE'/6X,'PREDETERMINED RANGE'/)"
        for (title, _, _), (value, (low, high)) in zip(_STRENGTHS.values(), entered, strict=True)
        if not low <= value <= high
    ]
