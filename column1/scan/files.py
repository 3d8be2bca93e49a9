"""The pages of a PDF, TIFF, PNG or JPEG file, one at a time, within stated limits.

The file is opened afresh for each page, because both libraries keep what they have decoded.
"""

import io
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import pypdfium2 as pdfium
from PIL import Image, ImageOps

from column1.devices.text import Source
from column1.errors import InputError

MAX_PAGES = 1000
MAX_PIXELS = 100_000_000  # on one page: wide listing paper at 600 dpi has 59 million
MAX_SIDE = 30_000
_KEPT_PIXELS = 20_000_000  # A finer scan is reduced to this.
_FORMATS = ("TIFF", "PNG", "JPEG", "GIF")
# Pillow's decoders raise all of these on a damaged file.
_DAMAGE = (OSError, ValueError, EOFError, SyntaxError, TypeError, LookupError, ArithmeticError)


class Pages:
    """Pages count from 1."""

    def __init__(self, source: Source) -> None:
        self.name = source.name
        self.is_pdf = source.head().startswith(b"%PDF-")
        self._content = source.content if isinstance(source.content, Path) else source.read_bytes()

    def count(self) -> int:
        with self._opened() as file:
            count = len(file) if self.is_pdf else _frames(file) if file.format == "TIFF" else 1
        if count > MAX_PAGES:
            message = f"the file has more than the limit of {MAX_PAGES:,} pages; split it"
            raise InputError(message, name="too-many-pages", source=self.name)
        return count

    @contextmanager
    def pdf_page(self, number: int) -> Iterator[Any]:
        with self._opened(number) as file:
            yield file[number - 1]

    def image(self, number: int, *, as_text: bool = False) -> Image.Image:
        """The page as it is stored, in RGB. A PDF is drawn as finely as it was scanned."""
        with self._opened(number) as file:
            if self.is_pdf:
                page = file[number - 1]
                scale = text_scale(page) if as_text else self._scanned_scale(page, number)
                drawn: Image.Image = page.render(scale, draw_annots=False).to_pil().convert("RGB")
                return drawn
            file.seek(number - 1)
            self._check_size(file.width, file.height, number)
            return _plain(file)

    def _scanned_scale(self, page: Any, number: int) -> float:
        scales = []
        for picture in pictures_on(page):
            width, height = picture.get_px_size()
            self._check_size(width, height, number)
            _check_whole(picture)
            scales.append((area(picture), (width * height / max(area(picture), 1)) ** 0.5))
        width, height = page.get_size()
        # A scan may be stored as a coarse background under a fine mask of the print.
        large = [fine for size, fine in scales if size > width * height / 50]
        scale = max([*large, text_scale(page)])
        return float(
            min(scale, (_KEPT_PIXELS / width / height) ** 0.5, MAX_SIDE / max(width, height))
        )

    def _check_size(self, width: int, height: int, number: int) -> None:
        if width * height > MAX_PIXELS or max(width, height) > MAX_SIDE:
            raise self._too_large(f"page {number}, at {width:,} by {height:,} pixels,")

    def _too_large(self, what: str) -> InputError:
        limits = f"{MAX_PIXELS // 10**6} million pixels, or {MAX_SIDE:,} on a side"
        message = f"{what} is past the limit of {limits}; 300 dpi is enough"
        return InputError(message, name="page-too-large", source=self.name)

    @contextmanager
    def _opened(self, number: int | None = None) -> Iterator[Any]:
        what = f"page {number}" if number else "the file"
        content = self._content
        try:
            with warnings.catch_warnings(action="ignore"):
                if self.is_pdf:
                    file = pdfium.PdfDocument(content)
                else:
                    stream = content if isinstance(content, Path) else io.BytesIO(content)
                    file = Image.open(stream, formats=_FORMATS)
                with closing(file):
                    yield file
        except Image.DecompressionBombError:
            raise self._too_large(what) from None
        except (pdfium.PdfiumError, *_DAMAGE) as error:
            locks = (pdfium.raw.FPDF_ERR_PASSWORD, pdfium.raw.FPDF_ERR_SECURITY)
            if getattr(error, "err_code", None) in locks:
                message = "the PDF is encrypted; save a copy without its password"
                raise InputError(message, name="encrypted-scan", source=self.name) from None
            message = f"{what} is damaged or cut short, and cannot be read"
            raise InputError(message, name="damaged-scan", source=self.name) from None


def text_scale(page: Any) -> float:
    """Pixels to the point for a PDF page that is no scan: about 180 dpi on letter paper."""
    return float(2000 / max(page.get_size()))


def pictures_on(page: Any) -> list[Any]:
    return list(page.get_objects([pdfium.raw.FPDF_PAGEOBJ_IMAGE]))


def area(picture: Any) -> float:
    """What a picture covers of its PDF page, in square points."""
    covered = 1.0
    while picture is not None:  # It may lie in a form, which has a scale of its own.
        a, b, c, d, _, _ = picture.get_matrix().get()
        covered *= abs(a * d - b * c)
        picture = picture.container
    return covered


def _check_whole(picture: Any) -> None:
    """PDFium draws what it can of a broken JPEG and says nothing, so lines would be lost."""
    if picture.get_filters(skip_simple=True) == ["DCTDecode"]:
        data = bytes(picture.get_data(decode_simple=True))
        with Image.open(io.BytesIO(data), formats=["JPEG"]) as image:
            image.draft(None, (1, 1))
            image.load()


def _frames(file: Image.Image) -> int:
    """A damaged page is counted, so that the pages before it are read and then it is refused."""
    for count in range(1, MAX_PAGES + 1):
        try:
            file.seek(count)
        except EOFError:
            return count
        except _DAMAGE:
            return count + 1
    return MAX_PAGES + 1


def _plain(image: Image.Image) -> Image.Image:
    """Eight bits a colour, on white, the way up that the camera noted, with square pixels."""
    across, down = (float(each) for each in image.info.get("dpi", (1, 1)))
    ImageOps.exif_transpose(image, in_place=True)
    if image.mode in ("I", "F") or image.mode.startswith("I;"):
        levels = np.nan_to_num(np.asarray(image, np.float32))
        image = Image.fromarray((levels.clip(0) * (255 / (levels.max() or 1))).astype(np.uint8))
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    image = image.convert("RGB")
    stretch = across / down if 0 < down < 3 * across and across < 3 * down else 1  # as a fax has
    scale = min(1, (_KEPT_PIXELS / image.width / image.height / stretch) ** 0.5)
    size = max(1, round(image.width * scale)), max(1, round(image.height * scale * stretch))
    return image if size == image.size else image.resize(size, Image.Resampling.BILINEAR)
