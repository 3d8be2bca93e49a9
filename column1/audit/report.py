"""The audit as one self-contained, printable HTML page."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from column1 import __version__, plotting
from column1.audit import notices, wording
from column1.audit.api import Audit
from column1.audit.results import ProblemAudit, Standard, Verdict
from column1.audit.units import units_of
from column1.devices.printer import FORM_FEED
from column1.devices.text import printable
from column1.options import arithmetic_name
from column1.section import SectionError

# A figure costs far more time and space than the rest of a problem, so the worst get them first.
MOST_FIGURES, MOST_FIGURES_EACH = 80, 8


class Picture(NamedTuple):
    caption: str
    svg: str  # ours alone: no text from the deck enters a figure


class Pictures(NamedTuple):
    drawn: list[Picture]
    complete: bool


def render(audit: Audit) -> str:
    plotting.require("matplotlib")
    plotting.require("jinja2")
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader("column1.audit", "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"figure": _figure, "pages": _pages, "printable": printable}
    ranked = sorted(audit.problems, key=lambda problem: problem.rank)
    return environment.get_template("report.html").render(
        audit=audit,
        outcome=_outcome(audit),
        ranked=ranked,
        pictures=dict(_pictures(ranked, audit.code)),
        notices=[notice for notice in audit.notices if not notices.is_rechecked(notice)],
        is_rechecked=notices.is_rechecked,
        units_of=units_of,
        wording=wording,
        as_designed=audit.code is Standard.AS_DESIGNED,
        arithmetic=arithmetic_name(audit.options),
        version=__version__,
    )


def _outcome(audit: Audit) -> str:
    """The style of the page's first line, which is green only if nothing at all is amiss."""
    if audit.inadequate:
        return Verdict.INADEQUATE
    sound = all(p.verdict is Verdict.ADEQUATE and not p.breaks_a_rule for p in audit.problems)
    return Verdict.ADEQUATE if sound and audit.ok and audit.problems else Verdict.NOT_CHECKED


def _pictures(ranked: list[ProblemAudit], standard: Standard) -> Iterator[tuple[int, Pictures]]:
    from column1.audit.figures import inline_svg, plans

    left = MOST_FIGURES
    for problem in ranked:
        if left <= 0:
            yield problem.number, Pictures([], not any(case.section for case in problem.cases))
            continue
        wanted = list(islice(plans(problem, standard), MOST_FIGURES_EACH + 1))
        drawn = []
        for index, plan in enumerate(wanted[:MOST_FIGURES_EACH]):
            try:
                drawn.append(Picture(plan.caption, inline_svg(plan, f"p{problem.number}f{index}")))
            except SectionError as error:
                drawn.append(Picture(f"{plan.caption}: not drawn ({error})", ""))
        left -= len(drawn)
        yield problem.number, Pictures(drawn, len(drawn) == len(wanted))


def _figure(value: float | None, places: int | None = None) -> str:
    """A number for a table: without `places`, whole if it is large."""
    if value is None:
        return "\N{EN DASH}"
    return f"{value:,.{int(abs(value) < 100) if places is None else places}f}"


def _pages(printout: str) -> list[str]:
    pages = (page.strip("\n").split("\n") for page in printout.split(FORM_FEED))
    return ["\n".join(map(printable, lines)) for lines in pages if any(lines)]
