"""A deck as a web page of punched cards, each beside a table of its fields."""

from collections.abc import Iterator, Sequence
from html import escape
from importlib.resources import files

from column1.devices.text import CARD, printable
from column1.explanation import drawing
from column1.explanation.holes import Keypunch, keypunch_for
from column1.explanation.results import CardReading
from column1.notebook import notice_html, style
from column1.notices import Notice

MOST_CARDS = 1000  # A browser is slow to draw more.
Parts = Sequence[CardReading | Notice]


def document(source: str, program: str, parts: Parts) -> str:
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(source)}: cards</title></head>\n"
        f'<body style="max-width:86rem;margin:1.5rem auto">{fragment(source, program, parts)}'
        "</body></html>\n"
    )


def fragment(source: str, program: str, parts: Parts) -> str:
    """Its styles reach nothing outside it, so it can stand in a notebook."""
    keypunch = keypunch_for(program)
    css = (files(__package__) / "cards.css").read_text("utf-8")
    how = f"with the holes of an {keypunch.name} keypunch" if keypunch else "as it was typed"
    return "\n".join(
        [
            f'<div class="column1 cards">{style()}<style>{css}</style>',
            drawing.blank_card() if keypunch else "",
            f"<h1>{escape(source)}</h1>",
            f'<p class="faint">Each line {how}, and what {escape(program)} reads from it.</p>',
            *_sections(parts, keypunch),
            "</div>",
        ]
    )


def _sections(parts: Parts, keypunch: Keypunch | None) -> Iterator[str]:
    count = 0
    for part in parts:
        if isinstance(part, Notice):
            yield notice_html(part)
        elif (count := count + 1) <= MOST_CARDS:
            yield _section(part, keypunch)
        else:
            if count == MOST_CARDS + 1:
                yield f"<p>Only the first {MOST_CARDS:,} cards are drawn, but all were read.</p>"
            yield from map(notice_html, part.notices)


def _section(card: CardReading, keypunch: Keypunch | None) -> str:
    if keypunch:
        picture = drawing.draw(card, keypunch) + _caption(card, keypunch)
    else:
        picture = f'<pre class="screen">{escape(printable(card.text))}</pre>'
    rows = "".join(
        f'<tr class="{drawing.tint(index, field)}"><td>{field.columns}</td>'
        f"<th>{escape(field.name)}</th><td>{escape(field.shown)}</td>"
        f"<td>{escape(printable(field.meaning))}</td></tr>"
        for index, field in enumerate(card.fields)
    )
    return (
        f"<section><h2>{card.place.capitalize()}: {escape(card.title)} "
        f'<span class="faint">{escape(card.format)}</span></h2><div class="beside">'
        f"<figure>{picture}</figure><table><thead><tr><th>Columns</th><th>Field</th>"
        f"<th>Value</th><th>Meaning</th></tr></thead><tbody>{rows}</tbody></table></div>"
        f"{''.join(map(notice_html, card.notices))}</section>"
    )


def _caption(card: CardReading, keypunch: Keypunch) -> str:
    """What cannot go on a real card."""
    text, faults = printable(card.text), []
    if missing := sorted(set(text[:CARD]) - keypunch.holes.keys()):
        faults.append(f"The keypunch has no holes for {' '.join(missing)}.")
    if text[CARD:].strip():
        faults.append(f"The line goes on past the card's {CARD} columns.")
    return f'<figcaption class="faint">{escape(" ".join(faults))}</figcaption>' if faults else ""
