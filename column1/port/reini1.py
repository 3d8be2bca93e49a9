"""REINI1, lines 2154-2186: enlarge the ties or spiral to suit the bars (section 3.10)."""

from column1.port.common.run import Run, subroutine


@subroutine
def reini1(run: Run) -> None:
    """They never shrink again (defect sticky-ties)."""
    k, steel = run.k, run.steel
    if not run.tied:
        too_thin = steel.tie_diameter <= run.rules.least_spiral
        replacement = (6 if run.csa else 4), run.rules.least_spiral
    elif run.csa:
        # The limit is 0.3 times the bar's number, not its diameter.
        too_thin = steel.tie_diameter <= (k[11.3] if run.bar_size > 30 else k[0.3] * run.bar_size)
        replacement = 10, k[11.3]
    else:
        too_thin = run.bar_size > 10 and steel.tie_diameter <= k[0.5]
        replacement = 4, k[0.5]
    if too_thin:
        steel.tie_size, steel.tie_diameter = replacement
