"""One run of RC.COLUMN, from a key file or at a terminal, and the ways in which it can end."""

from collections.abc import Iterator

from column1.arithmetic.applesoft import ApplesoftError
from column1.companions.rccolumn import menu
from column1.companions.rccolumn.defects import Defect, zero_divisor
from column1.companions.rccolumn.keyboard import Question
from column1.companions.rccolumn.results import Problem
from column1.companions.rccolumn.state import Run
from column1.devices.cards import Card, Entry, Field, Layout
from column1.devices.printer import Printer
from column1.devices.terminal import Terminal
from column1.devices.text import printable
from column1.errors import EndOfInput, GuardError
from column1.job import Explained, Job, as_read
from column1.notices import Level

_PAUSE = Question(8560, "HIT <RETURN> TO CONTINUE...")


def run(job: Job) -> Iterator[Problem]:
    """Print the screen that a key file gives, with its answers echoed."""
    return converse(job, _unseen_terminal(job))


def converse(job: Job, terminal: Terminal) -> Iterator[Problem]:
    """The dialogue at a terminal. The printer has each line as soon as the screen has it."""
    return _session(Run(job, terminal), live=terminal.live)


def explain(job: Job) -> Iterator[Explained]:
    """Each typed line with its prompt. Prompts depend on results, so the problems are solved."""
    cards: list[Explained] = []
    silent = Run(job._replace(printer=Printer(lambda _: None)), _unseen_terminal(job))
    silent.keyboard.observe = lambda question, typed: cards.append(
        _explained(question, typed, job.reader.number)
    )
    return as_read(_session(silent, live=False), cards)


def _unseen_terminal(job: Job) -> Terminal:
    return Terminal(lambda _: None, job.reader, job.notify)


def _explained(question: Question, typed: str, number: int) -> Explained:
    text = printable(typed)
    answer = Field("ANSWER" if text else "RETURN", str(question), question.unit)
    layout = Layout("typed line", f"(A{max(len(text), 1)})", answer)
    [(_, edit)] = layout.columns
    entry = Entry(answer, edit, 0, edit.width, text)
    return Explained(Card(layout, number, text, {answer.name: entry}))


def _session(run: Run, *, live: bool) -> Iterator[Problem]:
    """A stop sends a person back to the menu. It ends a key file, whose place is then lost."""
    while True:
        try:
            yield from _problems(run, live=live)
        except ApplesoftError as error:
            _show_stop(run, error)
        except GuardError as error:
            run.job.tell(Level.ERROR, error.name, str(error), run.number)
        else:
            if not live:
                run.job.reader.finish("the 0 before it ended the run")
            return
        if not live:
            run.job.reader.finish("the run has stopped")
            return
        run.apple.leftovers.clear()


def _show_stop(run: Run, error: ApplesoftError) -> None:
    line, finding = run.apple.line_number, Defect[str(error).replace(" ", "_")]
    stop = f"?{error} ERROR IN {line}"
    run.screen.show()
    run.screen.show(stop)
    cause = f", dividing by {zero_divisor(line)}" if finding is Defect.DIVISION_BY_ZERO else ""
    run.tell(finding, stop + cause)


def _problems(run: Run, *, live: bool) -> Iterator[Problem]:
    """Problems until the user quits, or the keys end between two problems."""
    checking = begun = False
    while True:
        try:
            number = menu.ask_menu(run, checking=checking)
        except EndOfInput:
            if not live and (checking or not begun):
                raise
            break
        if number == menu.QUIT:
            return
        if number != menu.CHECK and menu.take_choice(run, number, checking=checking):
            begun = True
            if problem := menu.solve(run):
                yield problem
                run.number += 1
                if not _pause(run):
                    break
        checking = number == menu.CHECK
    if not live:
        Defect.NO_FINAL_ZERO.warn(run.job.reader, "the file ends without the 0 that quits")


def _pause(run: Run) -> bool:
    """Wait for RETURN after a result, and say whether it came."""
    try:
        if run.keyboard.text(_PAUSE):
            run.keyboard.out_of_step(Defect.IGNORED_ANSWER, " is ignored")
    except EndOfInput:
        return False
    return True
