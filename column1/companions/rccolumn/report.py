"""The results on the screen (2400-2510, 4030-4260). Every figure is cut short, never rounded."""

from column1.arithmetic.applesoft import Float40
from column1.companions.rccolumn.capacity import Capacity
from column1.companions.rccolumn.state import Run, Task

_RULE = "-" * 39


def kind_of_bending(biaxial: bool) -> str:
    return "BI-AXIAL" if biaxial else "UNIAXIAL"


def show_results(run: Run, capacity: Capacity) -> None:
    choice, screen, bars = run.choice, run.screen, run.section.bars
    _show_section(run)
    if choice.task is not Task.ANALYSIS:
        _show_design(run)
        return
    if bars and not choice.checking:
        screen.show(bars.total, "- #", bars.size, "'S, ", bars.at_sides, " SIDE BARS")
    else:
        screen.show()
        _show_steel(run)
    _show_verdict(run, capacity)


def _show_section(run: Run) -> None:
    screen, section = run.screen, run.section
    screen.block("RESULTS")
    screen.gap()
    screen.write("F'C = ", run.materials.concrete, " MPA")
    screen.show("B = ", section.width * 100, " CM.", column=20)
    screen.write("FY  = ", run.materials.steel, " MPA")
    screen.show("H = ", section.depth * 100, " CM.", column=20)
    screen.show("D' = ", section.cover * 100, " CM.", column=20)
    screen.gap()


def _show_design(run: Run) -> None:
    choice, screen = run.choice, run.screen
    found = ", FOUND SECTION" if choice.task is Task.SECTION_DESIGN else ""
    screen.show(kind_of_bending(choice.biaxial), " COLUMN DESIGN", found)
    if found or not choice.checking:
        _show_loads(run)
    _show_steel(run)


def _show_loads(run: Run) -> None:
    screen, loads = run.screen, run.loads
    screen.show(_RULE)
    screen.show(f"{'LOAD':14}{'MOMENT':10}ECCEN.")
    screen.show(_RULE)
    screen.write(loads.axial.floor())
    for axis in run.choice.axes:
        screen.tab(17)
        screen.write(loads.moment[axis].floor())
        screen.tab(27)
        run.line(axis.either(4170, 4200))
        screen.write((loads.eccentricity[axis] * 100).floor() / 100)
        screen.show(axis, column=35)
    screen.show(_RULE)
    screen.show()


def _show_steel(run: Run) -> None:
    screen, section = run.screen, run.section

    def show_area(line: int, area: Float40, scale: int, place: str) -> None:
        run.line(line)
        screen.show((area * scale).floor() / 100, f" SQ CM., ({place})")

    run.line(4220)
    screen.write("RHO        =")
    screen.show((section.steel_ratio * 1000).floor() / 1000)
    screen.write("STEEL AREA =")
    show_area(4230, section.steel_area, 1_000_000, "TOTAL")
    screen.tab(14)
    show_area(4240, section.face_area, 1_000_000, "EACH FACE")
    screen.tab(14)
    show_area(4250, section.web_area, 500_000, "EACH SIDE")


def _show_verdict(run: Run, capacity: Capacity) -> None:
    screen, loads = run.screen, run.loads
    screen.show()
    screen.heading(f"{kind_of_bending(run.choice.biaxial)} COLUMN ANALYSIS", rule="-")
    screen.show()
    screen.write("APPLIED LOAD -- ", loads.axial.floor(), " KN ")
    screen.show("PHI = ", loads.phi, column=28)
    screen.show()
    screen.write("CAPACITY ------ ", capacity.design.floor(), " KN ")
    if capacity.design < loads.axial:
        screen.heading("NOT ADEQUATE", column=28)
    else:
        screen.heading("ADEQUATE", column=32)
