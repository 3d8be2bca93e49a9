"""Slenderness ratios and moment magnification (4820-8510; thesis section 2.3.2 c and d)."""

from column1.arithmetic.applesoft import ONE, Float40
from column1.arithmetic.applesoft_text import printed, val
from column1.companions.rccolumn import restraint
from column1.companions.rccolumn.bracing import ask_bracing, ask_letter
from column1.companions.rccolumn.defects import Defect
from column1.companions.rccolumn.keyboard import Question
from column1.companions.rccolumn.plane import Plane, Verdict
from column1.companions.rccolumn.restraint import ColumnType, Member
from column1.companions.rccolumn.state import Axis, Run

_PI = val("3.14")
_GYRATION = val(".3")  # the radius of gyration over the depth
_CM_BASE, _CM_SLOPE = val(".6"), val(".4")
_LEAST_ECCENTRICITY, _PER_DEPTH = val(".015"), val(".03")
_SWAY_LIMIT, _METHOD_LIMIT = Float40.of(22), 100


def check_slenderness(run: Run) -> list[Plane]:
    """Magnify the moments, unless the user declines (no planes) or a plane is too slender."""
    if ask_letter(run, "DO YOU WANT TO CHECK SLENDERNESS ?", 4830, "Y/N ....", "Y") == "N":
        return []
    modulus = run.line(4870).store(4700 * run.materials.concrete.sqrt())
    ask_bracing(run, modulus)
    planes = [Plane(axis, run.framing.sways[axis]) for axis in run.choice.axes]
    kinds = 1
    if any(plane.sways for plane in planes):
        kinds = run.keyboard.number(Question(5430, "TYPES OF COLUMNS IN THE STOREY...")).whole()
    previous = "F" if run.framing.finds_factors else "I"
    method = ask_letter(run, "INPUT OR FIND K VALUES ?", 5470, "I/F...", previous)
    run.framing.finds_factors = method == "F"
    column = restraint.ask_column(run, planes, first=True)
    _compare_with_section(run, column.member[Axis.X])
    for plane in planes:
        restraint.ask_factors(run, column, plane, planes[0].length)
        _find_ratio(run, plane, column)
    for plane in planes:
        _classify(run, plane)
    slender = [plane for plane in planes if plane.verdict is Verdict.MAGNIFIED]
    if too_slender(planes) or not slender:
        return planes

    for plane in planes:  # This outlasts the problem, for an answer that is neither Y nor N.
        run.framing.sways[plane.axis] = plane.sways and plane in slender
    for plane in slender:
        _magnify_braced(run, plane, column, modulus, planes[0])
    if swaying := [plane for plane in slender if plane.sways]:
        for _ in range(1, kinds):
            _add_column_type(run, swaying, modulus, planes[0].length)
    for plane in slender:
        _magnify_moment(run, plane)
    return planes


def too_slender(planes: list[Plane]) -> list[Plane]:
    return [plane for plane in planes if plane.verdict is Verdict.TOO_SLENDER]


def _compare_with_section(run: Run, column: Member) -> None:
    width, depth = float(run.section.width), float(run.section.depth)
    if max(abs(float(column.width) - width), abs(float(column.depth) - depth)) > 0.001:
        typed = f"COLUMN-X is {printed(column.width)} x {printed(column.depth)} m"
        run.tell(Defect.COLUMN_DIFFERS, f"{typed}, and the section {width:.4g} x {depth:.4g} m")


def _find_ratio(run: Run, plane: Plane, column: ColumnType) -> None:
    axis, line = plane.axis, run.line
    plane.length = column.member[axis].length
    plane.braced_factor = run.framing.braced_factor[axis]
    plane.radius = (_GYRATION * run.section.depth_in(axis)).rounded()
    if plane.sways:
        factor = column.sway_factor[axis]
        plane.ratio = line(axis.either(6760, 7320)).store(factor * plane.length / plane.radius)
        plane.limit = _SWAY_LIMIT
        return
    _ask_end_moments(run, plane, axis.either(6710, 7270), axis.either("..", ", "))
    factor = plane.braced_factor
    plane.ratio = line(axis.either(6730, 7290)).store(factor * plane.length / plane.radius)
    plane.limit = line(axis.either(6740, 7300)).store(
        34 - 12 * plane.smaller_moment / plane.larger_moment
    )


def _ask_end_moments(run: Run, plane: Plane, line: int, separator: str) -> None:
    ask, name = run.keyboard.number, f"END MOMENT-{plane.axis}{separator}M{plane.axis}"
    plane.larger_moment = ask(Question(line, f"LARGER {name}2=", "kN m"))
    plane.smaller_moment = ask(Question(line + 10, f"SMALLER {name}1=", "kN m"))


def _classify(run: Run, plane: Plane) -> None:
    run.trace(f"slenderness {plane.axis}", ratio=plane.ratio, limit=plane.limit)
    if plane.ratio > _METHOD_LIMIT:
        plane.verdict = Verdict.TOO_SLENDER
        run.screen.show(f"THIS PROGRAM IS INSUFFICIENT IN {plane.axis}-DIRECTION")
    elif plane.ratio > plane.limit:
        plane.verdict = Verdict.MAGNIFIED
    elif plane.axis is Axis.X:
        run.screen.show("SLENDERNESS IS NEGLIGIBLE IN X-DIRECTION")
        run.screen.show("F1=", plane.ratio)
        run.screen.show("F2=", plane.limit)


def _magnify_braced(
    run: Run, plane: Plane, column: ColumnType, modulus: Float40, x_plane: Plane
) -> None:
    """Ask for the column's loads, and find its own magnifier (equation 2.20)."""
    axis, line, ask = plane.axis, run.line, run.keyboard.number
    if plane.sways:
        _ask_end_moments(run, plane, axis.either(7720, 7990), ", ")
    prompt = f"UNBRACED END MOMENT-{axis}, M{axis}3="
    plane.sway_moment = ask(Question(axis.either(7740, 8010), prompt, "kN m"))
    prompt = f"UNBRACED AXIAL LOAD-{axis}, UP{axis}="
    plane.sway_load = ask(Question(axis.either(7750, 8020), prompt, "kN"))
    dead, live = _ask_dead_and_live(run, axis)
    storey_load = Question(axis.either(7790, 8110), "TOTAL STORY LOAD, TP=", "kN")
    if plane.sways and axis is Axis.X:
        plane.storey_load = ask(storey_load)
    ratio = line(axis.either(7800, 8060)).store(plane.smaller_moment / plane.larger_moment)
    plane.moment_factor = (_CM_BASE + _CM_SLOPE * ratio).rounded()
    if plane.sways and axis is Axis.Y:
        plane.storey_load = x_plane.storey_load if run.framing.sways[Axis.X] else ask(storey_load)

    rigidity = _rigidity(run, axis, column.member[axis], modulus, dead, live)
    factor = run.framing.braced_factor[axis]
    restraint.note_lost_factor(plane, factor, plane.braced_factor)
    plane.braced_factor = factor
    plane.critical_load = line(axis.either(7860, 8150)).store(
        _PI**2 * rigidity / _length_term(factor, plane.length)
    )
    magnifier = line(axis.either(7870, 8160)).store(
        plane.moment_factor / (1 - run.loads.axial / (run.loads.phi * plane.critical_load))
    )
    run.trace(f"braced {axis}", k=factor, cm=plane.moment_factor, critical=plane.critical_load)
    run.screen.show(f"D{axis}=", magnifier)
    plane.braced_magnifier = max(magnifier, ONE)
    if plane.sways:
        _add_to_storey(run, plane, column, rigidity)


def _add_column_type(run: Run, swaying: list[Plane], modulus: Float40, x_length: Float40) -> None:
    column = restraint.ask_column(run, swaying, first=False)
    for plane in swaying:
        restraint.ask_factors(run, column, plane, x_length)
    for plane in swaying:
        dead, live = _ask_dead_and_live(run, plane.axis)
        rigidity = _rigidity(run, plane.axis, column.member[plane.axis], modulus, dead, live)
        _add_to_storey(run, plane, column, rigidity)


def _ask_dead_and_live(run: Run, axis: Axis) -> list[Float40]:
    prompt = f"DEAD AND LIVE LOAD {axis.either('MMOMENTS', 'MOMENTS')}-{axis}, DM,LM="
    return run.keyboard.numbers(Question(axis.either(7760, 8030), prompt, "kN m"), 2)


def _rigidity(
    run: Run, axis: Axis, member: Member, modulus: Float40, dead: Float40, live: Float40
) -> Float40:
    """EI in N mm2, reduced for creep (equation 2.24)."""
    sustained = run.line(axis.either(7830, 8120)).store(dead / (dead + live))
    run.line(axis.either(7840, 8130))
    # The two lines multiply in different orders, which shows in the ninth digit.
    partial = modulus * member.width * 1000 if axis is Axis.X else modulus * 1000 * member.width
    return (partial * (member.depth * 1000) ** 3 / (30 * (1 + sustained))).rounded()


def _length_term(factor: Float40, length: Float40) -> Float40:
    """The divisor of Euler's formula, scaled to give kN."""
    return 1000 * (factor * length * 1000) ** 2


def _add_to_storey(run: Run, plane: Plane, column: ColumnType, rigidity: Float40) -> None:
    axis = plane.axis
    factor, length = column.sway_factor[axis], column.member[axis].length
    plane.storey_critical_load = run.line(axis.either(7910, 8200)).store(
        column.count[axis] * _PI**2 * rigidity / _length_term(factor, length)
        + plane.storey_critical_load
    )
    run.trace(f"storey {axis}", k=factor, critical=plane.storey_critical_load)


def _magnify_moment(run: Run, plane: Plane) -> None:
    """Equations 2.21 and 2.19. The result replaces the moment that was typed with the load."""
    axis, line, loads = plane.axis, run.line, run.loads
    if plane.sways:
        magnifier = line(axis.either(8280, 8410)).store(
            1 / (1 - plane.storey_load / (loads.phi * plane.storey_critical_load))
        )
        run.screen.show(f"S{axis}=", magnifier)
        plane.sway_magnifier = max(magnifier, ONE)
    braced = _at_least_minimum(run, axis, plane.larger_moment, loads.axial, axis.either(8300, 8430))
    sway = _at_least_minimum(run, axis, plane.sway_moment, plane.sway_load, axis.either(8320, 8450))
    loads.moment[axis] = moment = line(axis.either(8340, 8470)).store(
        plane.braced_magnifier * braced + plane.sway_magnifier * sway
    )
    loads.eccentricity[axis] = line(axis.either(8350, 8480)).store(100 * moment / loads.axial)
    magnifiers = f"DB{axis} = ", plane.braced_magnifier, f"{'':11}DS{axis} = ", plane.sway_magnifier
    run.screen.show(*magnifiers)
    run.screen.show(f"M{axis} = ", moment, f"{'':13}E{axis} = ", loads.eccentricity[axis])


def minimum_eccentricity(run: Run, axis: Axis) -> Float40:
    return _LEAST_ECCENTRICITY + _PER_DEPTH * run.section.depth_in(axis)


def _at_least_minimum(run: Run, axis: Axis, moment: Float40, load: Float40, line: int) -> Float40:
    least = minimum_eccentricity(run, axis)
    if run.line(line).store(moment / load) < least:
        return run.line(line + 10).store(load * least)
    return moment
