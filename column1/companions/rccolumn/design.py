"""The least steel for a section, or the least section (1610-2140, 4460-4690; section 3.3)."""

from enum import Enum

from column1.arithmetic.applesoft import Float40
from column1.arithmetic.applesoft_text import val
from column1.companions.rccolumn import questions
from column1.companions.rccolumn.apple import Halving, Leftover
from column1.companions.rccolumn.capacity import Capacity, find_capacity
from column1.companions.rccolumn.defects import Defect
from column1.companions.rccolumn.keyboard import Question
from column1.companions.rccolumn.state import Run, Task

# Points of interaction diagrams in one depth search: a few seconds here, hours on the Apple.
MOST_WORK = 10_000

_RATIO_TOLERANCE = val(".05")


class Remedy(Enum):
    CHANGE_SECTION = "A"
    CHANGE_REINFORCEMENT_LIMIT = "B"
    RETURN_TO_MAIN_MENU = "C"


def ask_remedy(run: Run) -> Remedy:
    run.screen.block("OPTIONS:")
    for remedy in Remedy:
        run.screen.show(f"{remedy.value}) {remedy.name.replace('_', ' ')}", column=5)
    while True:
        run.screen.gap()
        answer = run.keyboard.text(Question(4580, "YOUR CHOICE ? ... ", subject="OPTIONS A, B, C:"))
        try:
            return Remedy(answer)
        except ValueError:
            run.keyboard.out_of_step(Defect.ANSWER_REFUSED)


def design_steel(run: Run) -> Capacity | None:
    """Choices 4 and 6. None if the user gives up."""
    section, limits = run.section, run.limits
    remedy = Remedy.CHANGE_SECTION
    while remedy is not Remedy.RETURN_TO_MAIN_MENU:
        if remedy is Remedy.CHANGE_SECTION:
            questions.ask_size(run, 1640, 1670)
        questions.ask_steel_limits(run)
        section.gross_area = run.line(1690).store(section.width * section.depth)
        if _carries(run, _try_ratio(run, limits.greatest_ratio, calls=1)):
            least = _try_ratio(run, limits.least_ratio, calls=1)
            return least if _carries(run, least) else _least_steel(run)
        run.screen.gap()
        run.screen.show("INSUFFICIENT CAPACITY AT MAX REINF.")
        remedy = ask_remedy(run)
    return None


def design_section(run: Run, remedy: Remedy = Remedy.CHANGE_SECTION) -> Capacity | None:
    """Choices 5 and 7, and where a column that is too slender is sent. None if given up."""
    while remedy is not Remedy.RETURN_TO_MAIN_MENU:
        if remedy is Remedy.CHANGE_SECTION:
            questions.ask_depth_range(run)
        questions.ask_steel_limits(run)
        greatest = _try_depth(run, run.limits.greatest_depth)
        if run.choice.task is Task.ANALYSIS:
            # In a check, the capacity routine reports this trial instead of returning from it.
            run.apple.leftovers.append(Leftover.FIRST_TRIAL)
            return greatest
        if _carries(run, greatest):
            return _least_section(run)
        remedy = _refuse_range(run)
    return None


def resume_section_design(run: Run, greatest: Capacity) -> Capacity | None:
    """Go on from the first trial of a design that a check left unfinished."""
    if _carries(run, greatest):
        return _least_section(run)
    return design_section(run, _refuse_range(run))


def _carries(run: Run, capacity: Capacity) -> bool:
    return capacity.design >= run.loads.axial


def _refuse_range(run: Run) -> Remedy:
    run.screen.show("NOT ADEQUATE WITH")
    run.screen.show("MAXIMUM DEPTH, REINFORCEMENT")
    return ask_remedy(run)


def _least_section(run: Run) -> Capacity:
    if not (_carries(run, _try_depth(run, run.limits.least_depth)) or _step_up(run)):
        run.section.depth = run.limits.greatest_depth  # The width and area stay the last trial's.
    return _least_steel(run)


def _step_up(run: Run) -> bool:
    """Try the depths between the least and the greatest, and say whether one will do."""
    limits, leftovers = run.limits, run.apple.leftovers
    step = limits.depth_step
    depth = run.line(2090).store(limits.least_depth + step)
    last = run.line(2090).store(limits.greatest_depth - step)
    leftovers.append(Leftover.DEPTH_LOOP)
    run.work = 0
    while not _carries(run, _try_depth(run, depth)):
        depth = run.line(2120).store(step + depth)
        if depth.compare(last) == step.compare(0):
            leftovers.pop()
            return False
        if run.work > MOST_WORK:
            steps = f"steps of {100 * float(step):.4g} cm"
            reached = f"{100 * float(depth):.6g} cm"
            raise Defect.TOO_MANY_DEPTHS.stop(f"{steps} have reached only {reached}")
    return True


def _try_depth(run: Run, depth: Float40) -> Capacity:
    """This depth with the most steel, and its width rounded up to a whole number of steps."""
    section, step = run.section, run.limits.depth_step
    section.depth = depth
    section.width = run.line(4470).store((depth / run.limits.aspect).floor() / 100)
    steps = run.line(4480).store((section.width / step).floor())
    if steps * step != section.width:
        section.width = run.line(4480).store((1 + steps) * step)
    section.gross_area = run.line(4490).store(section.width * depth)
    return _try_ratio(run, run.limits.greatest_ratio, calls=2)


def _try_ratio(run: Run, ratio: Float40, calls: int) -> Capacity:
    section, line = run.section, run.line
    run.trace("trial", width=section.width, depth=section.depth, ratio=ratio)
    section.steel_ratio, section.bars = ratio, None
    section.steel_area = area = line(4460).store(section.gross_area * ratio)
    section.web_area = line(4460).store(section.side_fraction * area)
    section.face_area = line(4460).store(area * (1 - section.side_fraction) / 2)
    return find_capacity(run, calls)


def _least_steel(run: Run) -> Capacity:
    """Halve the range of ratios until one that will do lies in a range narrower than 5%."""
    low, high, halving = run.limits.least_ratio, run.limits.greatest_ratio, Halving()
    while not halving.repeats(low, high):
        ratio = run.line(4640).store((high + low) / 2)
        capacity = _try_ratio(run, ratio, calls=2)
        if not _carries(run, capacity):
            low = ratio
            continue
        run.line(4680)
        if abs((high - low) / low) < _RATIO_TOLERANCE:
            return capacity
        high = ratio
    raise Defect.ENDLESS_STEEL_SEARCH.stop(f"the steel ratio is stuck at {float(low):.4g}")
