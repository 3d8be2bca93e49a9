"""INPUT1, lines 426-627: the control card, and the code's constants (Appendix A.3(c))."""

from column1.arithmetic.machine import Real
from column1.port.common import layouts
from column1.port.common.flags import Code
from column1.port.common.run import Run, subroutine

BAR_DIAMETERS = {
    Code.CSA: {15: 16.0, 20: 19.5, 25: 25.2, 30: 29.9, 35: 35.7, 45: 43.7, 55: 56.4},
    Code.ACI: {5: 0.625, 6: 0.75, 7: 0.875, 8: 1.0, 9: 1.128, 10: 1.27, 11: 1.41}
    | {14: 1.693, 18: 2.257},
}
TIE_DIAMETERS = {
    Code.CSA: {6: 6.0, 10: 11.3, **BAR_DIAMETERS[Code.CSA]},
    Code.ACI: {3: 0.375, 4: 0.5, **BAR_DIAMETERS[Code.ACI]},
}

_PROMPT = """\
CODE=? TYPE=? OUTPUT LAYOUT=? {spec}
   CODE: TYPE C FOR CAN3-A23.3-M77
              A FOR ACI 318-77
   TYPE: TYPE T FOR TIED
              S FOR SPIRAL
   OUTPUT: TYPE 0 FOR SHORT
                1 FOR LONG
"""
_BAD_CODE = "INVALID BUILDING CODE ENTERED"
_CODE_AGAIN = f"{_BAD_CODE}\n   ENTER CODE: C FOR CSA\n               A FOR ACI\n"
_BAD_TYPE = "INVALID COLUMN TYPE ENTERED"
_TYPE_AGAIN = f"{_BAD_TYPE}\n   ENTER TYPE: T FOR TIED\n               S FOR SPIRAL\n"
CODE_TITLES = {Code.CSA: "CSA A23.3-M77", Code.ACI: "ACI 318-77"}
LONG_TYPE = "(' TYPE = {kind}'/' DESIGN CODE = {code}'/)"


@subroutine
def input1(run: Run) -> bool:
    """Returns whether the card was valid."""
    control = run.control
    card = run.read(layouts.TYPED_CONTROL if run.terminal else layouts.CONTROL, _PROMPT)
    control.case_count = 1 if run.terminal else max(card.integer("NLC"), 1)
    control.long_output = card.integer("OUT") == 1
    control.code = run.choose(card, "CODE", layouts.CODES, _BAD_CODE, _CODE_AGAIN)
    if control.code is None:
        return False
    control.column_type = run.choose(card, "TYPE", layouts.TYPES, _BAD_TYPE, _TYPE_AGAIN)
    if control.column_type is None:
        return False
    run.echo(LONG_TYPE.format(kind=control.column_type.name, code=CODE_TITLES[control.code]))
    _load_code(run, control.code)
    if run.csa:  # Its tie table overruns the array, and word 45 is TOUT (defect csa-long-output).
        control.long_output = False
    return True


def _load_code(run: Run, code: Code) -> None:
    k, rules = run.k, run.rules

    def by_code(csa: float, aci: float) -> Real:
        return k[csa if code is Code.CSA else aci]

    # The tables are written over, not replaced: entries of the other code survive.
    bars = BAR_DIAMETERS[code]
    rules.bar_sizes[: len(bars)] = bars
    rules.bar_diameters[: len(bars)] = [k[diameter] for diameter in bars.values()]
    rules.tie_diameters |= {size: k[diameter] for size, diameter in TIE_DIAMETERS[code].items()}
    rules.phi = k[0.70 if run.tied else 0.75]
    rules.axial_factor = k[0.80 if run.tied else 0.85]
    rules.least_side = by_code(200, 8)
    rules.least_gap = by_code(40, 1.5)
    rules.widest_gap = by_code(150, 6)
    rules.least_eccentricity = by_code(25, 1)
    rules.least_spiral = by_code(6, 0.5)
    rules.least_clear_pitch = by_code(25, 1)
    rules.greatest_clear_pitch = by_code(75, 3)
    rules.moment_unit = by_code(1_000_000, 12_000)
    rules.axis_tolerance = by_code(5, 0.2)
    run.materials.density = by_code(2400, 145)
    run.materials.es = by_code(200_000, 29_000_000)
    run.concrete.cover = by_code(40, 1.5)
    run.concrete.x_step = run.concrete.y_step = by_code(50, 2)
