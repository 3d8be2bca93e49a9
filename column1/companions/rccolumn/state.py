"""What one run remembers. The original clears nothing between problems, and neither do we."""

# ruff: noqa: RUF009 - the two functions that give defaults here return dataclass fields

from dataclasses import dataclass, field
from enum import Enum, StrEnum
from typing import NamedTuple, TypeVar

from column1.arithmetic.applesoft import ZERO, Float40
from column1.arithmetic.applesoft_text import val
from column1.companions.rccolumn.apple import Apple
from column1.companions.rccolumn.keyboard import Keyboard
from column1.companions.rccolumn.screen import Screen
from column1.defects import Catalogue
from column1.devices.terminal import Terminal
from column1.job import Job

T = TypeVar("T")


class Axis(StrEnum):
    """X bends the section in the plane of its depth, and Y in the plane of its width."""

    X = "X"
    Y = "Y"

    def either(self, for_x: T, for_y: T) -> T:
        return for_x if self is Axis.X else for_y


class Task(Enum):
    ANALYSIS = "analysis"
    STEEL_DESIGN = "steel-design"
    SECTION_DESIGN = "section-design"


class Choice(NamedTuple):
    """A choice from the menu."""

    task: Task  # PT%
    biaxial: bool  # BX%
    checking: bool = False  # CK%: it was made after choice 3

    @property
    def axes(self) -> list[Axis]:
        return list(Axis) if self.biaxial else [Axis.X]


def _at_first(constant: str) -> Float40:
    """A field that the program sets when it starts (1130-1160)."""
    return field(default=val(constant).rounded())


def _each_axis(value: T) -> dict[Axis, T]:
    return field(default_factory=lambda: dict.fromkeys(Axis, value))


@dataclass
class Loads:
    phi: Float40 = _at_first(".7")  # PHI
    axial: Float40 = ZERO  # PN, kN
    moment: dict[Axis, Float40] = _each_axis(ZERO)  # MX, MY: kN m
    eccentricity: dict[Axis, Float40] = _each_axis(ZERO)  # EX, EY: cm


@dataclass
class Materials:
    concrete: Float40 = _at_first("30")  # FPC, MPa
    steel: Float40 = _at_first("400")  # FY, MPa
    beta1: Float40 = _at_first(".85")  # Z1
    yield_strain: Float40 = _at_first(".002")  # EPY


class Bars(NamedTuple):
    size: Float40  # BS
    total: Float40  # BN
    at_sides: Float40  # BF


@dataclass
class Section:
    """In metres. The steel is smeared into an I: two faces, and a web that is both sides."""

    width: Float40 = ZERO  # B
    depth: Float40 = ZERO  # H
    cover: Float40 = _at_first(".05")  # DP, to the centres of the bars
    gross_area: Float40 = ZERO  # AG
    steel_ratio: Float40 = ZERO  # RHO
    steel_area: Float40 = ZERO  # AS
    side_fraction: Float40 = ZERO  # RS
    face_area: Float40 = ZERO  # AE
    web_area: Float40 = ZERO  # AF
    bar_area: Float40 = ZERO  # BA
    bars: Bars | None = None  # None when the steel was designed

    def depth_in(self, axis: Axis) -> Float40:
        return axis.either(self.depth, self.width)


@dataclass
class Limits:
    """The range of a design."""

    least_ratio: Float40 = _at_first(".01")  # RN
    greatest_ratio: Float40 = _at_first(".04")  # RX
    least_depth: Float40 = ZERO  # HN, m
    greatest_depth: Float40 = ZERO  # HM
    depth_step: Float40 = _at_first(".05")  # HI
    aspect: Float40 = _at_first(".02")  # HB: a hundredth of depth over width


@dataclass
class Framing:
    """The values that one slenderness check can inherit from the one before."""

    sways: dict[Axis, bool] = _each_axis(False)  # SX%, SY%
    finds_factors: bool = False  # FI%
    braced_factor: dict[Axis, Float40] = _each_axis(ZERO)  # KB, BK
    lower_column_depth: Float40 = ZERO  # H6


class Run:
    """The devices and the memory of one run."""

    def __init__(self, job: Job, terminal: Terminal) -> None:
        self.job = job
        self.apple = Apple()
        self.line = self.apple.line
        self.screen = Screen(terminal, job.printer)
        self.keyboard = Keyboard(terminal, self.screen, self.apple)
        self.loads = Loads()
        self.materials = Materials()
        self.section = Section()
        self.limits = Limits()
        self.framing = Framing()
        self.choice = Choice(Task.ANALYSIS, biaxial=False)
        self.number = 1  # of the problem in hand; one that is given up keeps no number
        self.work = 0  # points of interaction diagrams, counted for the guard on the depth search

    def tell(self, finding: Catalogue, particulars: str) -> None:
        finding.tell(self.job, particulars, self.number)

    def trace(self, step: str, **values: Float40) -> None:
        if self.job.trace:
            shown = (f"{name}={float(value):.6g}" for name, value in values.items())
            self.job.trace(" ".join([step, *shown]))
