"""What `run` makes of its decks: pages, JSON, a PDF, a chart. Each takes what it needs."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from column1 import plotting, programs
from column1.api import Write
from column1.cli.console import binary_output
from column1.devices.printer import FORM_FEED, with_control
from column1.job import Options, Problem
from column1.notices import Notice


class Takers(dict[str, list[Callable[[Any], object]]]):
    """Who takes each product of a run, by the product's name."""

    def add(self, **takers: Callable[[Any], object]) -> None:
        for name, taker in takers.items():
            self.setdefault(name, []).append(taker)

    def receive(self, event: Notice | tuple[str, object]) -> None:
        name, product = ("notice", event) if isinstance(event, Notice) else event
        for taker in self[name]:
            taker(product)


def as_pages(write: Write, options: Options, takers: Takers) -> None:
    """Each deck's printout starts on a new page."""
    used = feed = False

    def next_deck(_: None) -> None:
        nonlocal feed
        feed = used

    def take(text: str) -> None:
        nonlocal used, feed
        if feed:
            text = "1" + text[1:] if options.asa else FORM_FEED + text
        used, feed = True, False
        write(text)

    takers.add(deck=next_deck, pages=take)


@contextmanager
def as_json(write: Write, options: Options, takers: Takers, *, always: bool) -> Iterator[None]:
    """Write JSON as the run goes on. If it reads no problem, write nothing, unless `always`."""
    from column1.documents import Streamed, run_document

    with closing(Streamed(write, run_document(options), "problems", "notices")) as document:
        takers.add(problem=partial(document.add, "problems"))
        takers.add(notice=partial(document.add, "notices"))
        yield
        if always or document.counts["problems"]:
            document.finish()


@contextmanager
def as_pdf(name: str, options: Options, takers: Takers) -> Iterator[None]:
    from column1.paper import listing_pdf

    pages: list[str] = []
    as_pages(pages.append, options, takers)
    with binary_output(name) as write:
        yield
        if text := "".join(pages):
            write(listing_pdf(text if options.asa else with_control(text), takers.receive))


@contextmanager
def as_chart(name: str, options: Options, takers: Takers) -> Iterator[None]:
    problems: list[Problem] = []
    takers.add(problem=problems.append)
    with binary_output(name) as write:
        yield
        if problems and (draw := programs.load(options.program).plot):
            figure = plotting.new_figure()
            draw(problems, figure)
            write(plotting.render(figure, chart_format(name)))


def chart_format(name: str) -> str:
    return Path(name).suffix.lower().removeprefix(".")
