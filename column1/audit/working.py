"""Rules that can show their working.

A rule is a pure function, with its formula and its clause beside it. The audit calls each rule
through a sheet. The plain sheet only calculates; the written one also keeps a line for the reader.
So the working that is shown is the calculation that was made, and costs nothing unless asked for.

In a formula, `{P_u}` stands for the argument `pu`, and `{β_1}` for `beta1`. A formula or a unit
that depends on the deck's units is written "metric | imperial". A rule that every code shares
gives a topic in place of a clause, and each code says which clause that is.
"""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from column1.audit.results import Step

LENGTH, AREA, INERTIA = "mm | in", "mm² | in²", "mm⁴ | in⁴"
FORCE, MOMENT = "kN | kips", "kN-m | kip-ft"
STRESS, STIFFNESS = "MPa | psi", "N-mm² | lb-in²"

_SYMBOL = re.compile(r"\{(.+?)\}")
_SPELT = {"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "strain", "φ": "phi"}
_SPELLING = str.maketrans(
    _SPELT | {"θ": "theta", "ω": "omega", "Σ": "sum", "_": None, "'": None, "/": None, "²": None}
)

Function = Callable[..., float]


class Rule(NamedTuple):
    function: Function
    name: str
    symbol: str
    formula: str
    unit: str
    clause: str

    def __call__(self, *values: float) -> float:
        return self.function(*values)

    def citing(self, clause: str) -> "Rule":
        """The same formula, as another code has it."""
        return self._replace(clause=clause)


def rule(name: str, equation: str, unit: str = "", clause: str = "") -> Callable[[Function], Rule]:
    """Make a function a rule. `equation` is "symbol = formula"."""
    symbol, formula = equation.split(" = ")
    return lambda function: Rule(function, name, symbol, formula, unit, clause)


class Sheet:
    """Calculates, and writes nothing down."""

    def __call__(self, rule: Rule, *values: float) -> float:
        return rule.function(*values)

    def begin(self, group: str) -> None:
        """Start a group of lines."""

    def note(self, name: str, symbol: str, value: float, unit: str = "", clause: str = "") -> float:
        """A value that was entered, looked up or solved for, and so has no formula."""
        return value


UNWRITTEN = Sheet()


class WrittenSheet(Sheet):
    def __init__(self, clauses: Mapping[str, str], *, metric: bool) -> None:
        self._clauses = clauses
        self.steps: list[Step] = []
        self._side, self._group = 0 if metric else -1, ""

    def __call__(self, rule: Rule, *values: float) -> float:
        names = rule.function.__code__.co_varnames
        given = {_plain(name): value for name, value in zip(names, values, strict=False)}
        template = self._in_units(rule.formula)
        formula = _SYMBOL.sub(r"\1", template)
        numbers = _SYMBOL.sub(lambda symbol: figure(given[_plain(symbol[1])]), template)
        value = self.note(rule.name, rule.symbol, rule.function(*values), rule.unit, rule.clause)
        self.steps[-1] = replace(self.steps[-1], formula=formula, numbers=numbers)
        return value

    def begin(self, group: str) -> None:
        self._group = group

    def note(self, name: str, symbol: str, value: float, unit: str = "", clause: str = "") -> float:
        line = name, symbol, "", "", value, self._in_units(unit), self._clauses.get(clause, clause)
        self.steps.append(Step(self._group, *line))
        return value

    def _in_units(self, text: str) -> str:
        return text.split(" | ")[self._side]


def figure(value: float) -> str:
    """Five significant figures, in a form that can stand anywhere in a formula."""
    if abs(value) < 1e-9:
        return "0"
    digits, _, power = f"{value:.4e}".partition("e")
    if math.isfinite(value) and int(power) >= 7:
        return f"({float(digits):g} × 10^{int(power)})"
    text = f"{float(f'{value:.5g}'):.13f}".rstrip("0") if abs(value) < 1e-3 else ""
    text = text or f"{float(f'{value:.5g}'):.10g}"
    return f"({text})" if value < 0 else text


def _plain(symbol: str) -> str:
    return symbol.translate(_SPELLING).lower()
