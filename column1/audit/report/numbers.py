"""Numbers for a reader who will key them into a calculator."""

from column1.audit.working import figure


def result(value: float) -> str:
    """A value just as later lines of the working quote it."""
    return figure(value).strip("()")


def entered(value: float) -> str:
    """A value as it was punched, without the trace that the machine's arithmetic leaves on it."""
    whole = float(value).is_integer() and abs(value) < 1e15
    return f"{value + 0.0:.0f}" if whole else f"{float(f'{value:.6g}'):.15g}"
