"""LOAD1, lines 1156-1444: the load cards, the factored loads and the curvature (section 3.3)."""

from column1.arithmetic.machine import Real
from column1.devices.cards import Card
from column1.port.common import layouts
from column1.port.common.flags import Task
from column1.port.common.run import Run, subroutine
from column1.port.common.state import Axis

_X_PROMPT = """\
FACT=? PD=? PL=? MDXT=? MLXT=? MDXB=? MLXB=?
{spec}
   FACT : U FOR UNFACTORED LOADING ENTERED
          F FOR FACTORED LOADING ENTERED
   AXIAL DEAD AND LIVE LOAD : (KN OR KIPS)
   MOM. ABOUT X-AXIS - DEAD LOAD ON TOP : (KN-M OR KIP-FT)
                       LIVE LOAD ON TOP : (KN-M OR KIP-FT)
                       DEAD LOAD ON BOT. : (KN-M OR KIP-FT)
                       LIVE LOAD ON BOT. : (KN-M OR KIP-FT)
"""
_TASK_CHOICES = """\
DESIGN : D FOR PROGRAM DESIGNS A SECT.
          : L FOR ADQ. CHECK OF SELECTED SECT.(MULT. LOAD CASES)
          : C FOR A CHECK OF ENTERED SECT.
"""
_Y_PROMPT = f"""\
DESIGN=? MDYT=? MLYT=? MDYB=? MLYB=? {{spec}}
   {_TASK_CHOICES}\
   MOM. ABOUT Y-AXIS - DEAD LOAD ON TOP : (KN-M OR KIP-FT)
                       LIVE LOAD ON TOP : (KN-M OR KIP-FT)
                       DEAD LOAD ON BOT.: (KN-M OR KIP-FT)
                       LIVE LOAD ON BOT.: (KN-M OR KIP-FT)
"""
_BAD_TASK = "INVALID DESIGN CONDITION ENTERED"
_TASK_AGAIN = f"{_BAD_TASK}\n   ENTER {_TASK_CHOICES}"
CONDITIONS = {
    Task.DESIGN: "DESIGN",
    Task.FURTHER_LOAD: "ADEQUACY CHECK FOR MULTIPLE LOAD CASE",
    Task.CHECK: "CHECK OF ENTERED SECTION",
}
AXIAL_LOADS = (
    "(3X,'THE FOLLOWING LOADING DATA WAS ENTERED :'//3X,'LOADING = {}FACTORED'/"
    "3X,'AXIAL DEAD LOAD = ',F8.0,' KIPS/KN'/3X,'AXIAL LIVE LOAD = ',F8.0,' KIPS/KN')"
)
END_MOMENT = "(3X,'{}= ',F8.0,' KIP-FT/KN-M')"
STOREY = (
    "(3X,'SUMMATION OF PU FOR ALL COLUMN IN A STOREY = ',F8.0,' KIPS/KN'/"
    "3X,'SUMMATION OF CRITICAL LOAD FOR ALL COLUMN IN A STOREY=',F8.0,' KIPS/KN')"
)
CONDITION = "(3X,'CONDITION= {}'/)"
FACTORED_LOADS = (
    "(3X,'LOAD CONDITION :'//2X,'PU = ',F8.0,' KIPS/KN'/"
    "2X,'MUX= ',F8.0,' KIP-FT/KN-M,',2X,'MUY= ',F8.0,' KIP-FT/KN-M'/)"
)
CURVATURE = "(6X,'COLUMN DEFLECTS IN {} CURVATURE ABOUT {}-AXIS'/)"


@subroutine
def load1(run: Run) -> bool:
    """Returns whether the cards were valid."""
    k, loads, thousand = run.k, run.loads, run.k[1000]
    first = run.read(layouts.X_LOADS, _X_PROMPT)
    factored = first.word("FACT") == "F"  # Any other letter means unfactored.
    dead, live = run.real(first, "PD") * thousand, run.real(first, "PL") * thousand
    run.echo(AXIAL_LOADS.format("" if factored else "UN"), dead / thousand, live / thousand)
    x_moments = _moments(run, first)
    _echo_moments(run, x_moments)

    second = run.read(layouts.Y_LOADS, _Y_PROMPT)
    y_moments = _moments(run, second)
    run.control.task = task = run.choose(second, "DESIGN", layouts.TASKS, _BAD_TASK, _TASK_AGAIN)
    if task is None:
        return False
    _echo_moments(run, y_moments)
    run.echo(STOREY, loads.storey_load / thousand, loads.storey_critical / thousand)
    run.echo(CONDITION.format(CONDITIONS[task]))

    factors = (k[1], k[1]) if factored else (k[1.4], k[1.7])
    loads.axial = factors[0] * dead + factors[1] * live
    _set_ends(run, run.x, x_moments, factors)
    if run.biaxial:
        _set_ends(run, run.y, y_moments, factors)
    else:
        run.y.m2 = k[0]
    if run.long:
        run.page_and_show(FACTORED_LOADS, *factored_loads(run))
    return True


def factored_loads(run: Run) -> tuple[Real, Real, Real]:
    """PU, MUX and MUY, in the units of the cards."""
    unit = run.rules.moment_unit
    return run.loads.axial / run.k[1000], abs(run.x.m2) / unit, abs(run.y.m2) / unit


def curvature(axis: Axis) -> str:
    """The FORMAT that says how the column bends."""
    double = axis.m1 < 0 < axis.m2 or axis.m2 < 0 < axis.m1
    return CURVATURE.format("DOUBLE" if double else "SINGLE", axis.name)


def _moments(run: Run, card: Card) -> dict[str, Real]:
    names = [name for name in card.entries if name.startswith("M")]
    return {name: run.real(card, name) * run.rules.moment_unit for name in names}


def _echo_moments(run: Run, moments: dict[str, Real]) -> None:
    for name, moment in moments.items():
        run.echo(END_MOMENT.format(name), moment / run.rules.moment_unit)


def _set_ends(run: Run, axis: Axis, moments: dict[str, Real], factors: tuple[Real, Real]) -> None:
    dead_top, live_top, dead_bottom, live_bottom = moments.values()
    dead_factor, live_factor = factors
    top = dead_factor * dead_top + live_factor * live_top
    bottom = dead_factor * dead_bottom + live_factor * live_bottom
    axis.m1, axis.m2 = (bottom, top) if abs(top) >= abs(bottom) else (top, bottom)
    if axis.m2 == 0:
        axis.beta_d = run.k[0]
        return
    # The larger dead moment is chosen with its sign, so 0 beats -60 (defect beta-d).
    axis.beta_d = abs(dead_factor * max(dead_top, dead_bottom) / axis.m2)
    if run.long:
        run.page_and_show(curvature(axis))
