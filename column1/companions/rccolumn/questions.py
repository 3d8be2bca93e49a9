"""The questions about loads, materials, section and steel (2560-3350, 4270-4410, 1850-1960)."""

from column1.arithmetic.applesoft import Float40
from column1.arithmetic.applesoft_text import val
from column1.companions.rccolumn.defects import Defect
from column1.companions.rccolumn.keyboard import Question
from column1.companions.rccolumn.screen import text_of
from column1.companions.rccolumn.state import Bars, Run

STEEL_MODULUS = 200_000  # K29, MPa

_BETA1_MOST, _BETA1_LEAST, _BETA1_SLOPE = val(".85"), val(".65"), val(".008")
_TABLED_BAR_AREAS = ((30, val(".0007")), (45, val(".0015")), (55, val(".0025")))


def refuse(run: Run, reason: str = "") -> None:
    run.screen.gap()
    run.screen.show(reason, "RE - ENTER")
    run.keyboard.out_of_step(Defect.ANSWER_REFUSED)


def new_value(run: Run, label: str, current: Float40, line: int, unit: str = "") -> Float40 | None:
    """Show a value and offer to change it (4270). None keeps it."""
    subject = text_of(label, " = ", current)
    for shown in subject.splitlines():
        run.screen.show(shown)
    run.screen.show()
    answer = run.keyboard.text(Question(4270, "<RETURN> OR NEW VALUE, ... ", unit, subject))
    return run.keyboard.value_of(answer, line) if answer else None


def revised(run: Run, label: str, current: Float40, line: int, unit: str = "") -> Float40:
    typed = new_value(run, label, current, line, unit)
    return current if typed is None else typed.rounded()


def _hundredths(run: Run, label: str, current: Float40, line: int) -> Float40:
    """Revise a value that is kept as a hundredth of what is shown, such as metres for cm."""
    typed = new_value(run, label, current * 100, line)
    return current if typed is None else (typed / 100).rounded()


def ask_loads(run: Run) -> None:
    screen, loads = run.screen, run.loads
    _ask_phi(run)
    screen.block("INPUT THE LOADS")
    screen.gap()
    loads.axial = run.keyboard.number(Question(2990, "AXIAL LOAD, PN, ... ", "kN"))
    by_moment = _wants_moments(run)
    for axis in run.choice.axes:
        screen.gap()
        if by_moment:
            question = Question(axis.either(3050, 3070), f"MOMENT, M{axis}, ... ", "kN m")
            moment = run.keyboard.number(question)
            eccentricity = run.line(axis.either(3060, 3080)).store(moment / loads.axial * 100)
        else:
            question = Question(axis.either(3100, 3120), f"ECCENTRICITY, E{axis},...CM = ")
            eccentricity = run.keyboard.number(question)
            moment = run.line(axis.either(3110, 3130)).store(loads.axial * eccentricity / 100)
        loads.moment[axis], loads.eccentricity[axis] = moment, eccentricity


def _ask_phi(run: Run) -> None:
    while (typed := new_value(run, "CAPACITY REDUCTION FACTOR", run.loads.phi, 2930)) is not None:
        phi = typed.rounded()
        if not (phi < 0 or phi > 1):
            run.loads.phi = phi
            run.screen.show("NEW PHI = ", phi)
            return
        run.keyboard.out_of_step(Defect.ANSWER_REFUSED)


def _wants_moments(run: Run) -> bool:
    question = Question(3010, "ECCENTRICITY (M/E), ... ", subject="DO YOU WANT TO ENTER MOMENT OR")
    while True:
        run.screen.gap()
        run.screen.show(question.subject)
        answer = run.keyboard.text(question)
        if answer in ("M", "E"):
            return answer == "M"
        refuse(run)


def ask_materials(run: Run) -> None:
    materials = run.materials
    run.screen.block("INPUT MATERIAL PROPERTIES")
    run.screen.gap()
    if (typed := new_value(run, "CONCRETE STRENGTH, MPA", materials.concrete, 3250)) is not None:
        materials.concrete = typed.rounded()
        beta1 = run.line(3260).store(_BETA1_MOST - _BETA1_SLOPE * (materials.concrete - 30))
        materials.beta1 = min(max(beta1, _BETA1_LEAST.rounded()), _BETA1_MOST.rounded())
    if (typed := new_value(run, "STEEL YIELD STRESS, MPA", materials.steel, 3330)) is not None:
        materials.steel = typed.rounded()
        materials.yield_strain = run.line(3340).store(materials.steel / STEEL_MODULUS)


def ask_size(run: Run, width_line: int, depth_line: int) -> None:
    section = run.section
    section.width = _hundredths(run, "SECTION WIDTH, CM", section.width, width_line)
    section.depth = _hundredths(run, "SECTION DEPTH, CM", section.depth, depth_line)


def ask_section(run: Run) -> None:
    """The section of an analysis, with its bars."""
    section = run.section
    run.screen.block("ENTER THE SECTION GEOMETRY")
    ask_size(run, 2600, 2630)
    section.gross_area = run.line(2640).store(section.width * section.depth)
    _ask_cover(run)
    bars = _ask_bars(run)
    section.side_fraction = sides = run.line(2760).store(bars.at_sides / bars.total)
    section.bar_area = _bar_area(run, bars.size)
    section.steel_area = area = run.line(2820).store(section.bar_area * bars.total)
    section.steel_ratio = run.line(2820).store(area / (section.width * section.depth))
    section.web_area = run.line(2830).store(area * sides)
    section.face_area = run.line(2830).store((1 - sides) * area / 2)
    section.bars = bars


def _ask_bars(run: Run) -> Bars:
    def ask(line: int, prompt: str) -> Float40:
        run.screen.gap()
        return run.keyboard.number(Question(line, prompt))

    run.screen.block("INPUT THE REINFORCEMENT PATTERN")
    size = ask(2720, "BARSIZE,... ")
    total = ask(2730, "NUMBER OF BARS,... ")
    while (at_sides := ask(2740, "NUMBER OF SIDE BARS, ...")) > total:
        refuse(run, "IMPOSSIBLE !, ")
    return Bars(size, total, at_sides)


def _bar_area(run: Run, size: Float40) -> Float40:
    """Two formulas and a table cover the metric sizes. Any other above 20 changes nothing."""
    if size <= 20:
        return run.line(2770).store((size * 20 - 100) / 1_000_000)
    if size in (25, 35):
        return run.line(2780).store((size**2 - 125 - (size - 25) ** 2) / 1_000_000)
    tabled = (area.rounded() for listed, area in _TABLED_BAR_AREAS if size == listed)
    return next(tabled, run.section.bar_area)


def ask_depth_range(run: Run) -> None:
    limits = run.limits
    limits.least_depth = _hundredths(run, "LEAST DEPTH, CM", limits.least_depth, 1870)
    limits.greatest_depth = _hundredths(run, "GREATEST DEPTH, CM", limits.greatest_depth, 1900)
    limits.depth_step = _hundredths(run, "INCREMENT OF DEPTH, CM", limits.depth_step, 1930)
    run.screen.show()
    limits.aspect = _hundredths(run, "RATIO OF DEPTH TO WIDTH", limits.aspect, 1960)


def ask_steel_limits(run: Run) -> None:
    limits, section = run.limits, run.section
    run.screen.show()
    limits.least_ratio = revised(run, "MINIMUM STEEL RATIO", limits.least_ratio, 4300)
    run.screen.show()
    limits.greatest_ratio = revised(run, "MAXIMUM STEEL RATIO", limits.greatest_ratio, 4330)
    run.screen.show()
    label = "FRACTION OF STEEL AT SIDES\nOF SECTION"
    section.side_fraction = revised(run, label, section.side_fraction, 4370)
    _ask_cover(run)


def _ask_cover(run: Run) -> None:
    run.screen.show()
    run.section.cover = _hundredths(run, "COVER TO BAR CENTERLINE, CM", run.section.cover, 4400)
