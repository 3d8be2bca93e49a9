"""Is there a load, or a way of bending, that COLUMN1 left out, and that the column may fail under?

Each is judged by an estimate, and let pass unless it would take the ratio below about 0.97.
"""

import math
from contextlib import suppress

from column1.defects import Found
from column1.port.added.defects import Defect
from column1.port.added.estimate import Bent, Estimate
from column1.port.added.strength_defects import force
from column1.port.added.witness import EnteredAxis, WatchedRun
from column1.port.common.flags import Verdict

_TOO_WEAK = 0.97  # an estimated ratio
_TRIFLE = 1.01  # a smaller change is let pass


def member_defects(run: WatchedRun, verdict: Verdict) -> Found:
    # Only absurd entries fail the arithmetic, and those have a notice of their own.
    with suppress(ArithmeticError, ValueError):
        if run.witness.trial.method and run.loads.axial > 0 and not run.concrete.too_small:
            yield from _Review(run, verdict).defects()


class _Review:
    def __init__(self, run: WatchedRun, verdict: Verdict) -> None:
        self._run, self._accepted, self._estimate = run, verdict is Verdict.ADEQUATE, Estimate(run)
        self._axes = {"x": run.entered(run.x), "y": run.entered(run.y)}
        self._load = self._estimate.load()
        analysed = (axis for axis in (run.x, run.y) if axis.name in run.witness.trial.axes)
        self._used = {axis.name.lower(): float(axis.moment) for axis in analysed if axis.moment}

    def defects(self) -> Found:
        bent = {name: self._estimate.bend(name, self._axes[name]) for name in self._used}
        moments = {name: each.moment for name, each in bent.items()}
        understated = [name for name in bent if moments[name] > _TRIFLE * self._used[name]]
        found = []
        if understated and self._fails(self._load, moments, self._used):
            found = [each for name in understated for each in self._understated(name, bent[name])]
        yield from found
        if not self._run.biaxial:
            yield from self._weak_axis(told_of_x=bool(found))
        if self._accepted:
            yield from self._dead_alone(moments)

    def _fails(self, load: float, moments: dict[str, float], beside: dict[str, float]) -> bool:
        """Whether the column is too weak for a load, and weaker than for the moments `beside`."""
        ratio = self._estimate.ratio(load, moments)
        return ratio < _TOO_WEAK and ratio * _TRIFLE < self._estimate.ratio(self._load, beside)

    def _understated(self, name: str, bent: Bent) -> Found:
        axis, taken = self._axes[name], float((self._run.x if name == "x" else self._run.y).beta_d)
        critical = force(self._run, bent.critical_load)
        buckles = self._load >= bent.critical_load
        if axis.braced and bent.beta_d > taken + 0.005:
            defect, cause = Defect.CREEP, "the end moments are small, or absent"
            if max(axis.dead_top, axis.dead_bottom) < -min(axis.dead_top, axis.dead_bottom):
                defect, cause = Defect.BETA_D, "the larger dead moment is negative"
            effect = "with creep the column buckles" if buckles else "the magnifier is too low"
            ratio = f"the creep ratio about {name} is taken as {taken:.2f}, not {bent.beta_d:.2f}"
            yield defect, f"{ratio}, because {cause}; {effect}"
        elif self._accepted and not axis.braced and bent.bows:
            times = f"{bent.moment / self._used[name]:.1f} times the moment that was used"
            effect = f"buckle at roughly {critical}" if buckles else f"carry roughly {times}"
            reason = f"with k = 1 between its own ends, the column would {effect} about {name}"
            yield Defect.SWAY_MEMBER, f"{reason}; only the storey's sway is checked"
        elif (
            self._accepted and not axis.braced and math.isclose(bent.slenderness, 22, rel_tol=1e-5)
        ):
            yield Defect.SWAY_LIMIT, f"kl/r about {name} is exactly 22, and the sway is left out"

    def _weak_axis(self, *, told_of_x: bool) -> Found:
        """The deck need not describe the y axis, so take it to be held as x is, unless it does."""
        (x, y), ignored = self._axes.values(), "a uniaxial run ignores that axis"
        if y.dead_top or y.live_top or y.dead_bottom or y.live_bottom:
            yield Defect.IGNORED_MOMENT, f"the cards give a moment about y, but {ignored}"
        held = x if min(y.k, y.length) <= 0 else y
        bare = EnteredAxis(held.braced, held.k, held.length)
        unless = ""
        if held is x:
            if told_of_x and self._run.concrete.cx >= self._run.concrete.cy:
                return  # A guess would only say the same again.
            every = f"{held.length * (held.k if held.braced else 1):g} {self._run.length_unit}"
            unless = f" unless it is held about y more closely than every {every}"
        bent = self._estimate.bend("y", bare)
        if not self._fails(self._load, {"y": bent.moment}, self._used):
            return
        short = self._estimate.bend("y", bare._replace(k=0))
        if self._load >= bent.critical_load:
            critical = force(self._run, bent.critical_load)
            reason = f"under its minimum moment, the column buckles about y near {critical}"
        elif self._fails(self._load, {"y": short.moment}, self._used):
            reason, unless = "the minimum moment about y is likely to govern, at any length", ""
        else:
            reason = "the magnified minimum moment about y is likely to govern"
        yield Defect.WEAK_AXIS, f"{reason}{unless}; {ignored}"

    def _dead_alone(self, with_live: dict[str, float]) -> Found:
        load, bend = self._estimate.load(live=False), self._estimate.bend
        moments = {name: bend(name, self._axes[name], live=False).moment for name in with_live}
        # A lighter load that is no more eccentric can do no harm.
        lighter = all(moments[n] * self._load <= with_live[n] * load * _TRIFLE for n in moments)
        if not (lighter and 0 <= load <= self._load) and self._fails(load, moments, with_live):
            reason = "the column is likely to fail under the dead load alone"
            yield Defect.DEAD_ALONE, f"{reason}; the live load is always taken to be present"
