"""The problem menu, and the course of each choice (1240-1550, 2210-2380; thesis section 3.1.3)."""

from column1.arithmetic.applesoft import ILLEGAL_QUANTITY, ApplesoftError
from column1.companions.rccolumn import design, questions
from column1.companions.rccolumn.apple import Leftover
from column1.companions.rccolumn.capacity import Capacity, find_capacity
from column1.companions.rccolumn.defects import Defect
from column1.companions.rccolumn.keyboard import Question
from column1.companions.rccolumn.plane import Plane
from column1.companions.rccolumn.report import show_results
from column1.companions.rccolumn.results import Problem, finished_problem
from column1.companions.rccolumn.review import review
from column1.companions.rccolumn.slenderness import check_slenderness, too_slender
from column1.companions.rccolumn.state import Choice, Run, Task

QUIT, CHECK = 0, 3

_CHOICES = {
    1: Choice(Task.ANALYSIS, biaxial=False),
    2: Choice(Task.ANALYSIS, biaxial=True),
    4: Choice(Task.STEEL_DESIGN, biaxial=False),
    5: Choice(Task.SECTION_DESIGN, biaxial=False),
    6: Choice(Task.STEEL_DESIGN, biaxial=True),
    7: Choice(Task.SECTION_DESIGN, biaxial=True),
}
_ANALYSES = ("1) UNIAXIAL", "2) BI-AXIAL", "3) CHECK A DESIGN")
_DESIGNS = (
    "4) UNIAXIAL, INPUTSECTION",
    "5) UNIAXIAL, FIND SECTION",
    "6) BI-AXIAL, INPUTSECTION",
    "7) BI-AXIAL, FIND SECTION",
)
_INTEGER_LIMIT = 2**15


def ask_menu(run: Run, *, checking: bool = False) -> int:
    """The number that is typed at the full menu, or at the short one for a check."""
    screen = run.screen
    screen.show("RC.COLUMN 1.0")
    screen.heading("PROBLEM MENU:")
    groups = (
        {"ANALYSIS": _ANALYSES[:2]} if checking else {"ANALYSIS": _ANALYSES, "DESIGN": _DESIGNS}
    )
    for title, items in groups.items():
        screen.gap()
        screen.show(title)
        screen.write("-" * len(title))
        for item in items:
            screen.show(item, column=10)
    screen.gap()
    question = Question(1420, "     OR '0' TO QUIT, ... ", subject="ENTER TYPE OF PROBLEM")
    screen.show(question.subject)
    typed = run.keyboard.number(question)
    if abs(typed) >= _INTEGER_LIMIT:
        raise ApplesoftError(ILLEGAL_QUANTITY)
    return typed.whole()


def take_choice(run: Run, number: int, *, checking: bool) -> bool:
    """Make this number the problem in hand, or refuse it."""
    if number not in _CHOICES:
        questions.refuse(run)
        return False
    run.choice = _CHOICES[number]._replace(checking=checking)
    if checking and run.choice.task is not Task.ANALYSIS:
        run.keyboard.remark(Defect.DESIGN_IN_CHECK_MENU)
    return True


def solve(run: Run) -> Problem | None:
    """The problem in hand, from its loads to its results. None if the user gives it up."""
    run.trace(f"problem {run.number}: {'check' if run.choice.checking else run.choice.task.value}")
    questions.ask_loads(run)
    planes: list[Plane] = []
    if run.choice.checking:
        planes = check_slenderness(run)
        if too_slender(planes):
            capacity = design.design_section(run, design.ask_remedy(run))
        else:
            capacity = _check(run)
    else:
        capacity = _analyse_or_design(run)
    if capacity is None:
        return None
    show_results(run, capacity)
    if run.choice.task is not Task.ANALYSIS:
        run.apple.leftovers.append(Leftover.DESIGN_REPORT)
    review(run, capacity, planes)
    return finished_problem(run, capacity, planes)


def _analyse_or_design(run: Run) -> Capacity | None:
    questions.ask_materials(run)
    if run.choice.task is Task.STEEL_DESIGN:
        return design.design_steel(run)
    if run.choice.task is Task.SECTION_DESIGN:
        return design.design_section(run)
    questions.ask_section(run)
    return find_capacity(run)


def _check(run: Run) -> Capacity | None:
    capacity = find_capacity(run)
    if run.choice.task is Task.ANALYSIS:
        return capacity
    # A design's number at the short menu: the capacity routine returns to whatever earlier
    # problems left on the stack. After a design's report comes the dialogue of an analysis.
    while run.line(2380).stray_return() is Leftover.DESIGN_REPORT:
        questions.ask_section(run)
        capacity = find_capacity(run)
    return design.resume_section_design(run, capacity)
