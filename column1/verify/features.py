"""The features by which a candidate is scored. A deck counts under each one that it has."""

from collections.abc import Iterator, Sequence

from column1.port.added.results import LoadCase, Problem
from column1.port.common.flags import Code, Pattern, Task, Verdict
from column1.verify.editing import Part

_PATTERNS = {
    Pattern.X_FACES: "bars in x-faces",
    Pattern.Y_FACES: "bars in y-faces",
    Pattern.BOTH: "bars in all faces",
    Pattern.CIRCLE: "bars in a circle",
}
_TASKS = {Task.DESIGN: "design", Task.CHECK: "check", Task.FURTHER_LOAD: "further load"}
EXAMPLES, DEFECTS, INVALID = "examples", "defect decks", "invalid cards"
VARIED, GIVEN = "varied decks", "your decks"
FEATURES = (
    *(GIVEN, EXAMPLES, DEFECTS, INVALID, VARIED),
    *("ACI", "CSA", "tied", "spiral", "square", "rectangular", "circular"),
    *_PATTERNS.values(),
    *("uniaxial", "biaxial", "magnified moment", "unbraced", "unfactored loads"),
    *_TASKS.values(),
    *("refused", "not adequate", "short output", "long output", "several problems"),
)


def features(parts: Sequence[Part], problems: Sequence[Problem]) -> set[str]:
    outputs = (part.value("OUT") for part in parts if part.loads)
    found = {"long output" if output == 1 else "short output" for output in outputs}
    if len(problems) > 1:
        found.add("several problems")
    for problem in (each for each in problems if each.cases):
        found |= {"CSA" if problem.code is Code.CSA else "ACI", str(problem.column_type)}
        found.update(*map(_of_case, problem.cases))
    return found


def _of_case(case: LoadCase) -> Iterator[str]:
    yield from (_TASKS[case.task], case.inputs.bending)
    if case.section:
        yield case.section.shape
        if case.section.bars:
            yield _PATTERNS[case.section.bars.pattern]
    for axis, entered in ((case.x, case.inputs.x), (case.y, case.inputs.y)):
        if axis and (axis.magnifier or 1) > 1:
            yield "magnified moment"
        if axis and not entered.braced:
            yield "unbraced"
    if not case.inputs.factored:
        yield "unfactored loads"
    if case.verdict is not Verdict.ADEQUATE:
        yield "refused" if case.verdict is Verdict.REFUSED else "not adequate"
