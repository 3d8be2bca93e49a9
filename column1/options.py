"""Checking the options of a run, for the command line and for Python alike."""

import os
from datetime import UTC, datetime

from column1 import programs
from column1.arithmetic.ibm370 import IBM370
from column1.arithmetic.ieee import FLOAT32, FLOAT64
from column1.arithmetic.machine import Arithmetic
from column1.errors import UsageError
from column1.job import Edition, Options

ARITHMETICS = {machine.name: machine for machine in (IBM370, FLOAT32, FLOAT64)}


def check_options(
    program: str = "column1",
    *,
    arithmetic: str | Arithmetic | None = None,
    edition: str = Edition.AS_RUN,
    clock: datetime | str | None = None,
    asa: bool = False,
    strict: bool = False,
    iterations: int | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Options:
    """Options that the program can honour, or a UsageError."""
    chosen = programs.load(program)
    name = arithmetic.name if isinstance(arithmetic, Arithmetic) else arithmetic
    if name is not None and name not in chosen.arithmetics:
        offered = " or ".join(chosen.arithmetics)
        raise UsageError(f"{program} runs in {offered} arithmetic, not {name!r}")
    if not isinstance(arithmetic, Arithmetic):
        arithmetic = ARITHMETICS.get(name or chosen.arithmetics[0])
    if edition not in list(Edition):
        raise UsageError(f"there is no edition {edition!r}; choose as-run or as-listed")
    if iterations is not None:
        if "iterations" not in chosen.takes:
            raise UsageError(f"{program} takes no number of iterations")
        if type(iterations) is not int or iterations < 1:
            raise UsageError(f"iterations must be a whole number from 1, not {iterations!r}")
    time = _time(clock)
    return Options(
        program, arithmetic, Edition(edition), time, asa, strict, iterations, encoding, sheet
    )


def arithmetic_name(options: Options) -> str:
    if options.arithmetic:
        return options.arithmetic.name
    return programs.load(options.program).arithmetics[0]


def _time(clock: datetime | str | None) -> datetime:
    if isinstance(clock, datetime):
        return clock
    if clock is not None:
        try:
            return datetime.fromisoformat(clock)
        except (ValueError, TypeError):
            raise UsageError(f"the clock {clock!r} is not like 1984-01-27T00:52:23") from None
    if epoch := os.environ.get("SOURCE_DATE_EPOCH"):
        try:
            return datetime.fromtimestamp(int(epoch), UTC)
        except (ValueError, OverflowError, OSError):
            raise UsageError(f"SOURCE_DATE_EPOCH is {epoch!r}, not a time in seconds") from None
    return datetime.now()
