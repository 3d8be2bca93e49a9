"""Small pages for the tests, drawn in a font that Matplotlib ships."""

import io

from matplotlib import get_data_path
from PIL import Image, ImageDraw, ImageFont

from column1.scan.api import scan
from tests.helpers import ROOT

SAMPLE = ROOT / "golden" / "scans" / "synthetic" / "example1.pdf"
MONO = f"{get_data_path()}/fonts/ttf/DejaVuSansMono.ttf"
PROPORTIONAL = f"{get_data_path()}/fonts/ttf/DejaVuSans.ttf"
SHORT = "PU = 7256. KN\n\n  8- #25 BARS\n"
PITCH, LEAD, EDGE = 18, 32, 60  # of a clean page, in pixels


def clean(text=SHORT, font=MONO, pale=(), close=()):
    """`pale` lists the characters that are barely printed, and `close` those set to the left."""
    lines = text.split("\n")
    size = 2 * EDGE + PITCH * max(map(len, lines)), 2 * EDGE + LEAD * len(lines)
    image = Image.new("L", size, 255)
    draw, face = ImageDraw.Draw(image), ImageFont.truetype(font, 29)
    for row, line in enumerate(lines):
        for column, piece in enumerate(line if font == MONO else [line]):
            place = EDGE + PITCH * column - 4 * (piece in close), EDGE + LEAD * row
            draw.text(place, piece, 205 if piece in pale else 0, face)
    return image


def saved(*images, kind="PNG", **options):
    stream = io.BytesIO()
    more = {"save_all": True, "append_images": images[1:]} if images[1:] else {}
    images[0].save(stream, kind, **more, **options)
    return stream.getvalue()


def read(image):
    [page] = scan(saved(image, kind="TIFF")).pages
    return page


def words(page):
    return [word for line in page.lines for word in line.words]
