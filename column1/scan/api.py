"""Reading scans from Python. The heavy libraries are imported only when a page is read."""

from collections.abc import Callable, Iterator
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

from column1.devices.text import Readable, Source
from column1.errors import InputError, UsageError
from column1.identify import Kind, expect
from column1.notices import Level, Notice, Notify
from column1.scan.results import Line, Page, Reading

if TYPE_CHECKING:
    from PIL.Image import Image

PageProgress = Callable[[int, int], object]  # the pages that are done, and how many there are


def scan(*files: Readable) -> Reading:
    """Read PDF, TIFF, PNG or JPEG files, each a path or bytes, into text.

    A file that cannot be read to its end gives a notice and makes `ok` false, and the pages before
    the trouble are kept. If not even one page can be read, InputError is raised.
    """
    if not files:
        raise UsageError("give at least one file to read")
    reading, errors = Reading([], []), []
    for file in files:
        try:
            for page in read_pages(Source.of(file), reading.notices.append):
                reading.pages.append(page)
                reading.notices.extend(doubts(page))
        except InputError as error:
            errors.append(error)
            reading.notices.append(error.notice)
    if not reading.pages:
        raise errors[0]
    return reading


def read_pages(
    source: Source, notify: Notify | None = None, progress: PageProgress | None = None
) -> Iterator[Page]:
    """The file's pages, one at a time. InputError comes after those that could be read."""
    if expect(source, Kind.PDF, Kind.IMAGE).kind is Kind.UNKNOWN:
        what = "this is not a PDF, TIFF, PNG or JPEG file" if source.head() else "the file is empty"
        raise InputError(what, name="not-a-scan", source=source.name)
    _require_extra()
    from column1.scan.files import Pages
    from column1.scan.pages import read_page

    pages = Pages(source)
    count = pages.count()
    held: list[Page] = []  # Blank pages wait, so that a file of nothing else gives nothing.
    printed = False
    for number in range(1, count + 1):
        if progress:
            progress(number - 1, count)
        held.append(read_page(pages, number))
        printed = printed or any(not w.doubtful for line in held[-1].lines for w in line.words)
        while printed and held:
            if notify and not held[0].lines:
                notify(
                    Notice(
                        Level.NOTE,
                        "blank-page",
                        f"no print was found on page {held[0].number}",
                        source.name,
                    )
                )
            yield held.pop(0)
    if not printed:
        message = "no print was found: the file is blank, or too faint or too coarse to read"
        raise InputError(message, name="blank-scan", source=source.name)
    if progress:
        progress(count, count)


def doubts(page: Page) -> Iterator[Notice]:
    """A notice for each line that has a doubtful word."""
    for line in page.lines:
        if unsure := [
            word._replace(text="^" * len(word.text)) for word in line.words if word.doubtful
        ]:
            message = f"page {page.number}, line {line.number}: unsure of this; look at the paper"
            detail = f"{line.text}\n{Line.of(line.number, unsure).text}"
            yield Notice(Level.NOTE, "doubtful-reading", message, page.source, detail=detail)


def page_image(source: Source, page: Page) -> "Image":
    """The page set upright, in RGB: the picture that its words' boxes refer to."""
    _require_extra()
    from column1.scan.files import Pages
    from column1.scan.pages import upright_image

    return upright_image(Pages(source), page)


def _require_extra() -> None:
    advice = "in the column1 checkout, run: pip install '.[scan]'"
    for module in ("rapidocr", "onnxruntime", "pypdfium2", "PIL", "cv2"):
        if find_spec(module) is None:
            raise UsageError(f"reading a scan needs {module}; {advice}")
    try:
        import_module("cv2")
    except ImportError as error:  # The desktop build of OpenCV wants libGL, which servers lack.
        advice = "replace opencv-python with opencv-python-headless"
        raise UsageError(f"OpenCV cannot be loaded ({error}); {advice}") from None
