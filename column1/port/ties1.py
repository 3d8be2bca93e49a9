"""TIES1, lines 4272-4475: a tied column's splices and ties (sections 3.9, 3.10)."""

from column1.port.common import splices
from column1.port.common.flags import Pattern
from column1.port.common.readings import Reading
from column1.port.common.run import Run, subroutine

_TWO_FACES = {
    True: "(6X,'TIES ARE REQUIRED ON INTERMEDIATE BARS BECAUSE BAR SPACING'/"
    "6X,'EXCEEDS MAXIMUM CLEAR BAR SPACING.'/)",
    False: "(6X,'OMIT TIES ON INTERMEDIATE BARS BECAUSE BAR'/"
    "6X,'SPACING DOES NOT EXCEED MAXIMUM CLEAR BAR SPACING'/)",
}
_ONE_OF_BOTH = {
    True: "(6X,'TIES ARE REQUIRED ON INTERMEDIATE BARS IN ',A1,'FACE BECAUSE BAR'/"
    "6X,'SPACING EXCEEDS MAXIMUM CLEAR BAR SPACING.'/)",
    False: "(6X,'OMIT TIES ON INTERMEDIATE BARS IN ',A1,'FACE BECAUSE BAR'/"
    "6X,'SPACING DOES NOT EXCEED MAXIMUM CLEAR BAR SPACING'/)",
}


@subroutine
def ties1(run: Run) -> None:
    concrete, steel, widest = run.concrete, run.steel, run.rules.widest_gap
    run.detail("(6X,'SELECT TIES :'/)")
    if steel.pattern is Pattern.CIRCLE:  # It gets no ties at all (defect tied-circle).
        run.watch.reading(Reading.TIED_CIRCLE)
        return
    if not splices.forbids_laps(run):
        _recommend_splices(run)
    steel.tie_spacing = min(
        16 * run.bar_diameter, 48 * steel.tie_diameter, concrete.cx, concrete.cy
    )
    spec = "(6X,'#',I2,' @ ',F6.1,2X,'IN PROJECT UNITS SPACING'/)"
    run.detail(spec, steel.tie_size, steel.tie_spacing)

    # Only the long output looks at the spacing; the short one counts bars (defect interior-ties).
    if steel.pattern is Pattern.BOTH:
        run.detail(_ONE_OF_BOTH[steel.x_gap > widest], "X")
        run.detail(_ONE_OF_BOTH[steel.y_gap > widest], "Y")
        faces = {"X-FACE": steel.nx >= 4, "Y-FACE": steel.ny >= 2}
    else:
        run.detail(_TWO_FACES[steel.gap > widest])
        faces = {"ALTERNATE FACE": steel.count >= 8}
    for face, needs_ties in faces.items():
        if needs_ties:
            run.comment_and_show(f"(6X,'LATERAL TIES REQUIRED FOR INTERIOR BARS'/6X,'IN {face}'/)")


def _recommend_splices(run: Run) -> None:
    k, concrete, steel, bar = run.k, run.concrete, run.steel, run.bar_diameter
    if steel.pattern is Pattern.BOTH:
        bars, face = (steel.nx, concrete.cy) if steel.nx > steel.ny else (steel.ny, concrete.cx)
    else:
        bars = steel.count // 2
        face = concrete.cy if steel.pattern is Pattern.X_FACES else concrete.cx
    outside, large = 2 * (concrete.cover + steel.tie_diameter), splices.has_large_bars(run)
    gap = run.rules.least_gap
    gaps = (bars - 1) * k[1.5] * bar if large else (bars - 1) * gap
    unspliced = outside + bars * bar + gaps
    if large:
        normal = unspliced + k[1.38] * bar
    else:
        angle = run.machine.asin((1 - run.machine.power(k[0.5], k[0.5])) * bar / (gap + bar))
        normal = unspliced + (2 * gap + 2 * bar) * run.machine.cos(angle) - k[0.586] * bar - 2 * gap
    tangential = outside + (2 * bars - 1) * bar + gaps
    if face <= tangential:
        run.watch.reading(Reading.SPLICE_WIDTHS)
        if large:
            run.watch.reading(Reading.SPLICE_CONSTANTS)
    splices.recommend(run, tangential=face > tangential, normal=face > normal)
