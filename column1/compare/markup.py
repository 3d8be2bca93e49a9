"""The Markdown, LaTeX and HTML that some text recognition wraps around what it reads."""

import html
import re
import unicodedata
from functools import lru_cache

_DASH = re.compile("[\xad\u2010-\u2015\u2212]")
_QUOTE = re.compile("[\u2018\u2019\u201c\u201d\u2032]")
_FENCE = re.compile(r"\s*(?:```|~~~)(?:text|txt|plaintext|markdown|latex|math|fortran)?\s*")
_BOLD_LINE = re.compile(r"\s*\*\*(?![\s*]\*\*|\s)(.*[^\s])\*\*\s*")
_TABLE_ROW = re.compile(r"^\s*\|.*\|\s*$|\\\\")
_ENTITY = re.compile(r"&#?\w{1,8};")
# Only commands and tags that arrange text are listed. Any other is left, and is read as a word.
_SEPARATOR = re.compile(
    r"\\(?:begin\{(?:array|tabular)\}\{[lcr| ]*\}|(?:begin|end)\{[a-z]+\*?\})"
    r"|\\(?:q?quad|hline|newline)(?![a-z])|\\[\\,;: ]|(?<![0-9])[|&$](?![0-9])"
    r"|</?(?:br|hr|p|pre|table|thead|tbody|tr|td|th) ?/?>"
)
_WRAPPING = re.compile(
    r"(?:\\(?:text(?:bf|it|rm|tt)?|math(?:bf|it|rm|tt)|operatorname|mbox|left|right)(?![a-z])"
    r"|\\[()\[\]!]|\\(?![A-Za-z])|[_^{}`\u200b]|</?(?:b|i|u|em|strong|sub|sup|code)>)+"
)


@lru_cache(1024)
def without_markup(text: str) -> str:
    """A line without its Markdown, LaTeX and HTML, and with plain dashes and quotes."""
    if _FENCE.fullmatch(text):
        return ""
    if bold := _BOLD_LINE.fullmatch(text):
        text = bold[1]
    text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    if not text.isascii():
        text = _QUOTE.sub("'", _DASH.sub("-", unicodedata.normalize("NFKC", text)))
    # Outside LaTeX and tables, $ may be a misread 5, ~ a minus, | a 1 and & an 8.
    if "$" in text and text.count("$") % 2 == 0:
        text = text.replace("~", " ").replace("$", "{}")
    if _TABLE_ROW.search(text):
        text = text.replace("|", " ").replace("&", " ")
    return _WRAPPING.sub(_unwrap, _SEPARATOR.sub(" ", text))


def _unwrap(markup: re.Match[str]) -> str:
    """Nothing, unless that would make two numbers into one."""
    text, (start, end) = markup.string, markup.span()
    return " " if text[start - 1 : start].isdigit() and text[end : end + 1].isdigit() else ""
