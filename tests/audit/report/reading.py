"""An HTML report, read as a person would read it: its words, its tables and its figures."""

from collections import Counter
from html.parser import HTMLParser

_TYPED = str.maketrans({"\N{MINUS SIGN}": "-", "\N{PRIME}": "'", "\N{NO-BREAK SPACE}": " "})


class Page(HTMLParser):
    """`tables` has each table's class and rows. A subscript is typed with _, and a power with ^."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.text, self.tables = Counter(), [], "", []
        self._open, self._in_unit = [], False
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.tags[tag] += 1
        self.attributes += attrs
        if tag == "table":
            self._open.append([])
            self.tables.append((dict(attrs).get("class"), self._open[-1]))
        elif tag == "tr":
            self._open[-1].append([])
        elif tag in ("td", "th"):
            self._open[-1][-1].append("")
        elif tag in ("sub", "sup"):
            self.handle_data("_" if tag == "sub" else "^")
        elif ("class", "unit") in attrs:
            self.handle_data(" [")

    def handle_endtag(self, tag):
        if tag == "table":
            self._open.pop()

    def handle_data(self, data):
        self.text += data
        if self._open and self._open[-1] and self._open[-1][-1]:
            self._open[-1][-1][-1] += data.translate(_TYPED).strip("\n")

    @property
    def figures(self):
        return [label.replace(":", ",").split(",")[0] for label in self.values("aria-label")]

    def values(self, *names):
        return [value for name, value in self.attributes if name in names]

    def rows(self, kind):
        """Those of every table of a class, without their headings."""
        return [row for name, rows in self.tables if name == kind for row in rows[1:]]

    def records(self, kind):
        """The rows of the first such table, by heading. A short row continues the one above."""
        headings, *rows = next(rows for name, rows in self.tables if name == kind)
        names = [heading.split(" [")[0] for heading in headings]
        return [dict(zip(names[-len(row) :], row, strict=True)) for row in rows]
