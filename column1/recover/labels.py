"""Where each field of a recovered deck comes from: the page, an inference or an assumption."""

from collections.abc import Iterator, Mapping

from column1.facts import Facts
from column1.port.common import layouts
from column1.recover.cards import DEFAULTS, Cards, Fields, fixed_column
from column1.recover.cover import ROUND_COVERS, Covers
from column1.recover.ends import Ends, Stiffness, ends_of, stiffnesses
from column1.recover.page import Block, Page, Span
from column1.recover.results import Choice, Label, Origin
from column1.recover.storey import storey_shares
from column1.recover.trials import Trials

Known = dict[str, tuple[Origin, Span | None, str]]

_READ: tuple[Origin, None, str] = Origin.READ, None, ""
_FIXING = ("CX", "CY", "NBS", "BSMIN", "BSMAX", "NX", "NY")


def choice_of(cards: Cards) -> Choice:
    column = cards.column
    sides = sum(bool(column.get(name)) for name in ("CX", "CY"))
    if sides < (2 if column.get("SHAPE") == "R" and not column.get("R") else 1):
        return Choice.SEARCHED
    one_size = column.get("BSMIN") == column.get("BSMAX") or cards.cases[0]["DESIGN"] == "C"
    return Choice.FIXED if column.get("NBS") and one_size else Choice.BARS_SEARCHED


def of_long(page: Page, cards: Cards) -> Iterator[Label]:
    echo = Block({**page.cases[0].figures, **page.column.figures}, page.column.words)
    column = _echoed(echo, cards.column) | dict.fromkeys(("HEADING", "NLC", "OUT"), _READ)
    cases = [_echoed(*pair) for pair in zip(page.cases, cards.cases, strict=True)]
    return _labels(cards, column, cases)


def _echoed(block: Block, fields: Fields) -> Known:
    known: Known = dict.fromkeys(block.words, _READ)
    for name in fields.keys() & block.figures.keys():
        figure, defaulted = block.figures[name], f"DEFAULT {name}" in block
        if fields[name] == figure.value or defaulted:
            known[name] = _READ
        else:
            known[name] = Origin.INFERRED, figure.span, f"printed as {figure.text}"
    return known


def of_short(
    page: Page, cards: Cards, facts: Facts, trials: Trials, *, matched: bool
) -> Iterator[Label]:
    """`page` may begin with the cases of an earlier problem, which the cards go on from."""
    column = _column(page, cards.column, facts) | {
        "DC": _cover(page, cards, facts, trials, matched)
    }
    cases: list[Known] = []
    for part in page.by_section():
        fixed = {**cards.column, **fixed_column(part), "DC": cards.column.get("DC", 0)}
        stiffness = stiffnesses(part, fixed, trials)
        cases += [_case(part, case, stiffness, facts) for case in part.cases]
    return _labels(cards, column, cases[-len(cards.cases) :])


def _labels(cards: Cards, column: Known, cases: list[Known]) -> Iterator[Label]:
    values = {**cards.column, "NLC": len(cards.cases)}
    groups = [(None, cards.layouts, values, column)]
    numbered = enumerate(zip(cards.cases, cases, strict=True), 1)
    for case, group, fields, known in (
        *groups,
        *((n, layouts.LOAD_CARDS, *p) for n, p in numbered),
    ):
        for name in (field.name for card in group for field in card.fields):
            origin, span, note = known.get(name, (Origin.ASSUMED, None, ""))
            limits = (round(span.low, 3) + 0.0, round(span.high, 3) + 0.0) if span else None
            yield Label(name, case, fields.get(name, 0), origin, limits, note)


def _column(page: Page, fields: Fields, facts: Facts) -> Known:
    first = page.cases[0]
    names = [*page.column.words, "HEADING", "NLC", "OUT", "BENDING", "FY", "FSY", "ES"]
    known: Known = dict.fromkeys(
        [*names, *({"RFACE", "DS"} & {*first.words, *first.figures})], _READ
    )
    for name in ("FPC", "WC"):
        figure = page.column.figures[name]
        refined = fields[name] not in (0, figure.value)
        known[name] = (Origin.INFERRED, figure.span, "from the modulus") if refined else _READ
    known["SHAPE"] = Origin.READ, None, "" if fields["SHAPE"] == "C" else "S and R print alike"
    for name in _FIXING:
        if fields.get(name):
            known[name] = Origin.READ, None, "of the final section"
            if name in ("CX", "CY") and fields[name] != first[name]:
                known[name] = Origin.INFERRED, first.figures[name].span, "rounded on the page"
    if fields.get("NBS") and fields["NBS"] != fixed_column(page).get("NBS"):
        known["NBS"] = Origin.ASSUMED, None, "COLUMN1 raises it to the printed number"
    if fields.get("PG"):
        known["PG"] = Origin.ASSUMED, None, "the default does not give the printed bars"
    return known | _restraint(page, fields, facts)


def _restraint(page: Page, fields: Fields, facts: Facts) -> Known:
    known: Known = {}
    for axis in page.axes:
        low, high = page.column.figures[f"KL{axis}"].span
        k, note = float(fields[f"K{axis}"]), "only k times the length is printed"
        known[f"LU{axis}"] = Origin.INFERRED, Span(low / k, high / k), note
        if facts.k and not page.is_braced(axis):
            known[f"K{axis}"] = Origin.SUPPLIED, None, ""
    if (load := float(fields.get("SPU", 0))) and (shares := storey_shares(page, facts)):
        low, high = shares[-1]
        span = Span(load / high, load / low) if low else None
        origin = Origin.INFERRED if facts.storey_share is None else Origin.SUPPLIED
        known["SPC"] = origin, span, "only its ratio to SPU shows"
    return known


def _cover(
    page: Page, cards: Cards, facts: Facts, trials: Trials, matched: bool
) -> tuple[Origin, Span | None, str]:
    if facts.cover:
        return Origin.SUPPLIED, None, ""
    covers, round_ones = Covers(page, trials), ROUND_COVERS[page.metric]
    found = float(cards.column.get("DC") or DEFAULTS["DC"][page.metric])
    if not matched:
        return Origin.ASSUMED, None, ""
    tie = 0 if "DS" in page.cases[0] else float(cards.column.get("DS", 0))
    low, high = covers.around(found, round_ones, tie)
    if low <= min(round_ones) and high >= max(round_ones):
        return Origin.ASSUMED, None, "any usual cover fits the page"
    return Origin.INFERRED, Span(low, high), "of the round covers"


def _case(page: Page, case: Block, stiffness: Mapping[str, Stiffness], facts: Facts) -> Known:
    split = Origin.ASSUMED if facts.dead_share is None else Origin.SUPPLIED
    known: Known = {"DESIGN": _READ}
    known |= dict.fromkeys(("PD", "PL"), (split, None, f"only the sum is printed: {case['PU']:g}"))
    for axis in page.axes:
        ends = ends_of(page, case, axis, [stiffness[axis]])
        known |= _moments(ends, split, facts)
    return known


def _moments(ends: Ends, split: Origin, facts: Facts) -> Known:
    moment, axis = ends.case[f"MU{ends.axis}"], ends.axis
    if not moment:
        return {f"M{kind}{axis}{end}": _READ for kind in "DL" for end in "TB"}
    allowed = list(ends.allowed(facts)) or [(ratio, Span(0, 1)) for ratio in (-1.0, 1.0)]
    least = int(min(creeps.low for _, creeps in allowed) * moment)
    note = f"only the sum is printed: {moment:g}"
    known: Known = dict.fromkeys((f"MD{axis}T", f"ML{axis}T"), (split, None, note))
    if least > 0 and split is Origin.ASSUMED:
        known[f"MD{axis}T"] = Origin.INFERRED, Span(least, moment), note
        known[f"ML{axis}T"] = Origin.INFERRED, Span(0, moment - least), note
    # Either may be the whole of the smaller end's moment, or none of it.
    sums = Span(allowed[-1][0] * moment, allowed[0][0] * moment)
    parts = Span(min(*sums, 0), max(*sums, 0))
    origin = Origin.INFERRED if facts.end_ratio is None else Origin.SUPPLIED
    note = f"their sum is {min(sums) + 0.0:.0f} to {max(sums) + 0.0:.0f}" if any(sums) else ""
    return known | dict.fromkeys((f"MD{axis}B", f"ML{axis}B"), (origin, parts, note))
