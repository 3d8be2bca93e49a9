"""Applesoft's INPUT, from a person or a key file, with a notice wherever it misleads."""

import re
from collections.abc import Callable
from typing import NamedTuple

from column1.arithmetic.applesoft import Float40
from column1.arithmetic.applesoft_text import printed, scan
from column1.companions.rccolumn.apple import Apple
from column1.companions.rccolumn.defects import Defect
from column1.companions.rccolumn.screen import Screen
from column1.devices.fields import tidy
from column1.devices.terminal import Terminal
from column1.devices.text import printable
from column1.errors import EndOfInput

_BUFFER = 239  # Applesoft drops any characters after these.
_STRING = re.compile(r'(?> *(?:"([^"]*)"? *|([^,:]*)))([,:].*)?', re.DOTALL)
_PLAIN_NUMBER = re.compile(r" *[-+]? *(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:E[-+]?[0-9]+)? *")


class Question(NamedTuple):
    line: int  # of the listing
    prompt: str
    unit: str = ""
    subject: str = ""  # what was printed above a prompt that does not say what it is for

    def __str__(self) -> str:
        return " ".join(f"{self.subject} {self.prompt}".split())


class Keyboard:
    """Puts questions. `observe`, if set, is shown each typed line with the question it answers."""

    def __init__(self, terminal: Terminal, screen: Screen, apple: Apple) -> None:
        self.observe: Callable[[Question, str], None] | None = None
        self._terminal = terminal
        self._screen = screen
        self._apple = apple
        self._question = Question(0, "")
        self._typed = ""

    def number(self, question: Question) -> Float40:
        return self.numbers(question, 1)[0]

    def numbers(self, question: Question, count: int) -> list[Float40]:
        """Numbers parted by commas. Any slip starts the whole question again."""
        while (values := self._numbers(question, count)) is None:
            self._screen.show("?REENTER")
            self.out_of_step(Defect.REENTER)
        return values

    def text(self, question: Question) -> str:
        """A string, less its leading blanks or its quotation marks."""
        while not (match := _STRING.fullmatch(self._take(question))):
            self._screen.show("?REENTER")
            self.out_of_step(Defect.REENTER)
        quoted, plain, rest = match.groups("")
        self._drop(rest)
        return quoted or plain

    def letter(self, question: Question, letters: str, otherwise: str) -> str:
        """One of two letters. The program takes any other answer as `otherwise`."""
        answer = self.text(question)
        if answer in list(letters):
            return answer
        self.remark(Defect.UNEXPECTED_ANSWER, f" is taken as {otherwise}")
        return otherwise

    def value_of(self, text: str, line: int) -> Float40:
        """VAL of the answer just given, which refuses nothing."""
        self._apple.line(line)
        number, _ = scan(text)
        self._check_reading(text, number)
        return number

    def out_of_step(self, finding: Defect, outcome: str = " is refused") -> None:
        """Remark on what a person sees on the screen and corrects, but a key file cannot."""
        if not self._terminal.live:
            self.remark(finding, outcome)

    def remark(self, finding: Defect, outcome: str = "") -> None:
        """Give a notice about the line that was typed last."""
        typed = f"'{printable(self._typed[:40])}'" if self._typed else "an empty line"
        finding.warn(self._terminal.reader, f'{typed} at "{self._question}"{outcome}')

    def _numbers(self, question: Question, count: int) -> list[Float40] | None:
        values: list[Float40] = []
        rest = ""
        for _ in range(count):
            if rest.startswith(","):
                rest = rest[1:]
            else:
                more = question._replace(prompt="??", subject=str(question))
                rest = self._take(more if values else question)
                if not rest:
                    return None
            field = re.split("[,:]", rest)[0]
            number, stray = scan(field)
            if stray:
                return None
            values.append(number.rounded())
            self._check_reading(field, number)
            rest = rest[len(field) :]
        self._drop(rest)
        return values

    def _check_reading(self, text: str, number: Float40) -> None:
        if not _PLAIN_NUMBER.fullmatch(text):
            self.remark(Defect.MISREAD_NUMBER, f" gives {printed(number)}")

    def _drop(self, rest: str) -> None:
        if rest:
            self._screen.show("?EXTRA IGNORED")
            self.out_of_step(Defect.EXTRA_IGNORED, " holds too much")

    def _take(self, question: Question) -> str:
        self._apple.line(question.line)
        terminal, wanted = self._terminal, f'the answer to "{question}"'
        try:
            if terminal.live:
                typed = terminal.line(wanted, question.prompt)
            else:  # The terminal would echo the line as it was saved, not as it is read.
                typed = terminal.reader.line(wanted, may_be_blank=True)
        except EndOfInput:
            if terminal.live:
                terminal.screen("\n")
            self._echo(question.prompt)
            raise
        if not terminal.reader.strict:
            typed = tidy(typed).replace("\t", " ").rstrip(" ").upper()
        self._question, self._typed = question, typed[:_BUFFER]
        self._echo(question.prompt + printable(self._typed))
        if self.observe:
            self.observe(question, self._typed)
        if len(typed) > _BUFFER:
            self.remark(Defect.MISREAD_NUMBER, f" is cut to {_BUFFER} characters")
        return self._typed

    def _echo(self, line: str) -> None:
        if self._terminal.live:
            self._screen.record(line)
        else:
            self._screen.show(line)
