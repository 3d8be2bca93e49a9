"""Where two runs of the port part: the first subroutine to leave something different."""

import math
from collections.abc import Callable, Iterator, Sequence

from column1.verify.observe import COMMENTS, PAGE, RESULT, VARIABLES, Call, State
from column1.verify.results import Divergence, Shown

Differs = Callable[[Shown, Shown], bool]
_UNITS = {PAGE: "unit 6", COMMENTS: "unit 8"}
_NUMBERED_FROM_ONE = {"rules.tie_diameters"}
NO_RETURN = "(it never returned)"


def at_all(ours: Shown, theirs: Shown) -> bool:
    return ours != theirs


def visibly(ours: Shown, theirs: Shown) -> bool:
    """Enough to show in a third decimal. Two arithmetics differ by less from the first constant."""
    return ours != theirs and not _close(ours, theirs, abs_tol=0.0005)


def beyond_rounding(ours: Shown, theirs: Shown) -> bool:
    return visibly(ours, theirs) and not _close(ours, theirs, rel_tol=0.001)


def _close(ours: Shown, theirs: Shown, **tolerance: float) -> bool:
    numbers = isinstance(ours, int | float) and isinstance(theirs, int | float)
    return numbers and math.isclose(float(ours or 0), float(theirs or 0), **tolerance)


def first_divergence(
    ours: Sequence[Call], theirs: Sequence[Call], differs: Differs = at_all
) -> Divergence | None:
    """A call is blamed only if none of the calls that it makes is to blame.

    Calls are paired while they begin alike. A swapped subroutine need not make the calls that ours
    does, so two that are not alike put the blame back on their caller.
    """
    for our, their in zip(ours, theirs, strict=False):
        if our.subroutine != their.subroutine or any(_changes(our.before, their.before, differs)):
            return None
        stopped: State = {**(our.after or {}), RESULT: NO_RETURN}
        if changes := list(_changes(our.after or {}, their.after or stopped, differs)):
            names = list(dict.fromkeys(fortran or name for name, fortran, *_ in changes))
            blamed = Divergence(our.subroutine, our.number, *changes[0], tuple(names[1:]))
            return first_divergence(our.inner, their.inner, differs) or blamed
    return None


def _changes(
    ours: State, theirs: State, differs: Differs
) -> Iterator[tuple[str, str | None, Shown, Shown]]:
    for name, our in ours.items():
        their, fortran = theirs[name], VARIABLES.get(name)
        if our == their or (name in _UNITS and differs is beyond_rounding):
            continue
        if isinstance(our, dict) and isinstance(their, dict):
            for place in sorted(our.keys() | their.keys()):
                if differs(our.get(place), their.get(place)):
                    element = f"{fortran}({place + (name not in _NUMBERED_FROM_ONE)})"
                    names = (
                        (name, _UNITS[name]) if name in _UNITS else (f"{name}[{place}]", element)
                    )
                    yield *names, our.get(place), their.get(place)
        elif isinstance(our, dict) or isinstance(their, dict):
            yield name, fortran, str(our), str(their)
        elif differs(our, their):
            yield name, fortran, our, their
