"""Running one column through the analysis program (Schmitz's operating steps 7 to 12)."""

from collections.abc import Iterator
from itertools import islice

from column1.companions.ibm1620 import deck, elastic, review, settling
from column1.companions.ibm1620.defects import Defect
from column1.companions.ibm1620.model import Analysis, Axis, Column, Iteration
from column1.companions.ibm1620.typewriter import Console
from column1.job import Job

Failure = tuple[Defect, str]


def run(job: Job) -> Iterator[Analysis]:
    column, axis = deck.read_column(job.reader)
    if abs(column.tension_ratio - 1 - column.compression_ratio) > 0.005:
        detail = f"AN is {column.tension_ratio:g} and ANM1 is {column.compression_ratio:g}"
        Defect.MODULAR_RATIOS.tell(job, detail)
    if excess := _excess_work(column, job.options.iterations):
        Defect.TOO_MUCH_WORK.tell(job, excess)
    else:
        yield from _analyse(job, column, axis)
    deck.finish(job.reader)


def _analyse(job: Job, column: Column, axis: Axis) -> Iterator[Analysis]:
    done, failure = _press_start(job, column, axis)
    reference = elastic.solve(column)
    if failure:
        defect, detail = failure
        advice = _cause(defect, column, done, reference)
        job.tell(defect.level, defect.label, f"{defect.message(detail)} {advice}.", 1)
        return
    review.report(job, column, done, reference)
    check = reference.peaks(column) if reference else None
    yield Analysis(1, job.reader.name, column, tuple(done), settling.is_settled(done[-1]), check)


def _excess_work(column: Column, wanted: int | None) -> str | None:
    most = settling.most_iterations(column)
    bars = deck.bar_count(column.bars_x, column.bars_y)
    if not most:
        return f"{bars:,} bars are more than {settling.MOST_BAR_ITERATIONS:,}; check NI and NJ"
    if wanted and wanted > most:
        return f"with {bars:,} bars, --iterations can be at most {most:,}"
    return None


def _press_start(job: Job, column: Column, axis: Axis) -> tuple[list[Iteration], Failure | None]:
    console, wanted = Console(job), job.options.iterations
    coming = settling.iterations(column, axis, console)
    done: list[Iteration] = []
    failure = None
    try:
        done.extend(islice(coming, wanted) if wanted else settling.until_settled(column, coming))
    except ZeroDivisionError as error:
        failure = Defect.DIVISION_BY_ZERO, f"in iteration {len(done) + 1}, {error}"
    except OverflowError:
        failure = Defect.OVERFLOW, f"iteration {len(done) + 1} was stopped"
    console.report_doubts(1)
    if not (failure or wanted or settling.is_settled(done[-1])):
        failure = _unsettled(column, done)
    return done, failure


def _unsettled(column: Column, done: list[Iteration]) -> Failure:
    tried = [iteration.assumed_axis for iteration in done]
    if done[-1].computed_axis in tried:
        cycle = done[tried.index(done[-1].computed_axis) :]
        stresses = [iteration.corners.c_psi for iteration in cycle]
        return Defect.AXIS_NEVER_SETTLES, (
            f"it goes round {len(cycle)} positions for ever, "
            f"with SC from {min(stresses):.0f} to {max(stresses):.0f} psi"
        )
    moving = f"the axis still moves {settling.movement(done[-1]):.3g} in at iteration {len(done)}"
    if len(done) < settling.MOST_TO_SETTLE:
        bars = deck.bar_count(column.bars_x, column.bars_y)
        return Defect.TOO_MUCH_WORK, f"{moving}, the last allowed with {bars:,} bars"
    return Defect.AXIS_NEVER_SETTLES, moving


def _cause(
    defect: Defect, column: Column, done: list[Iteration], reference: elastic.Plane | None
) -> str:
    """The likely reason for a failure, and what to change."""
    if defect is Defect.TOO_MUCH_WORK:
        return "Check NI and NJ, or put the last axis on card 2 and run again"
    if defect is Defect.OVERFLOW and not done:
        return "Check the size of the numbers on the cards"
    if reference is None:
        return f"Check the loads and the bars: {Defect.NO_EQUILIBRIUM.explanation}"
    if advice := review.corner_advice(column, reference):
        return f"The method needs corner A in tension and corner C in compression, but {advice}"
    if not done:
        return "Assume another neutral axis on card 2"
    if review.takes_wrong_side(column, done):
        return (
            f"Here {Defect.AXIS_FROM_WRONG_SIDE.explanation}: try exchanging x and y on the cards"
        )
    return "Assume another neutral axis on card 2, or choose where to stop with --iterations"
