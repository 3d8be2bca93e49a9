"""Kinds of file, a PDF's own text, and what is refused."""

import io
import struct
import zlib

import numpy as np
import pydyf
import pypdfium2
import pytest
from PIL import Image

import column1
from column1.devices.text import Source
from column1.scan import files
from column1.scan.api import page_image, scan
from column1.scan.results import Method
from tests.helpers import CARDS, CLOCK
from tests.scan.sheets import SHORT, clean, saved, words

BLANK = Image.new("L", (400, 300), 250)
LOCKED = b"""%%PDF-1.4
1 0 obj <</Type /Catalog /Pages 2 0 R>> endobj
2 0 obj <</Type /Pages /Kids [] /Count 0>> endobj
trailer <</Root 1 0 R /ID [<00> <00>]
/Encrypt <</Filter /Standard /V 1 /R 2 /P -4 /O <%b> /U <%b>>>>>
""" % (b"11" * 32, b"22" * 32)


def transparent():
    image = Image.new("RGBA", clean().size)
    image.putalpha(clean().point(lambda grey: 255 - grey))
    return image


def fax():
    image = clean()
    return image.resize((image.width, image.height // 2))


def png_header(width, height):
    def chunk(body):
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    header = b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(header) + chunk(b"IDAT")


def with_hidden_text(image):
    """As a scanner makes it: the picture, and behind that a bad reading."""
    document, content = pydyf.PDF(), pydyf.Stream()
    size = {"Width": image.width, "Height": image.height, "BitsPerComponent": 8}
    picture = pydyf.Stream(
        [image.tobytes()], {"Subtype": "/Image", "ColorSpace": "/DeviceGray", **size}
    )
    content.stream += [b"BT 3 Tr /F 9 Tf 9 9 Td (PU = 1258. KN) Tj ET 200 0 0 140 0 0 cm /I Do"]
    font = pydyf.Dictionary({"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Courier"})
    for each in (picture, content):
        document.add_object(each)
    resources = {
        "Font": pydyf.Dictionary({"F": font}),
        "XObject": pydyf.Dictionary({"I": picture.reference}),
    }
    page = {"Type": "/Page", "Parent": document.pages.reference, "Contents": content.reference}
    page |= {"MediaBox": pydyf.Array([0, 0, 200, 140]), "Resources": pydyf.Dictionary(resources)}
    document.add_page(pydyf.Dictionary(page))
    document.write(stream := io.BytesIO())
    return stream.getvalue()


@pytest.mark.parametrize(
    "make",
    [
        lambda: saved(clean().convert("CMYK"), kind="JPEG"),
        lambda: saved(clean().convert("1", dither=0), kind="TIFF", compression="group4"),
        lambda: saved(fax(), kind="TIFF", dpi=(200, 100)),
        lambda: saved(Image.fromarray(np.asarray(clean(), np.uint16) * 200 + 900)),
        lambda: saved(transparent()),
        lambda: with_hidden_text(clean()),
    ],
    ids=["CMYK", "black and white", "fax", "16 bits", "transparent", "hidden text"],
)
def test_ways_to_store_a_page(make):
    [page] = scan(make()).pages
    assert (page.text, page.method) == (SHORT, Method.IMAGE)


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
def test_a_pdf_made_from_text_gives_that_text(rotation):
    result = column1.run(CARDS / "column1/example1.dat", clock=CLOCK)
    document = pypdfium2.PdfDocument(result.to_pdf())
    for page in document:
        page.set_rotation(rotation)
    document.save(stream := io.BytesIO())
    reading = scan(stream.getvalue())
    assert reading.text.rstrip() == result.printout.rstrip()
    page = reading.pages[0]
    assert (page.method, page.turned) == (Method.TEXT, rotation)
    image = page_image(Source.of(stream.getvalue()), page).convert("L")
    assert image.size == (page.width, page.height)
    assert all(image.crop(word.box).getextrema()[0] < 128 for word in words(page))


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (b"", "not-a-scan"),
        (b"just some words\n", "not-a-scan"),
        ((CARDS / "column1/example1.dat").read_bytes(), "wrong-file"),
        (b"%PDF-1.4 and no more", "damaged-scan"),
        (b"II*\0\xff\xff\xff\x7f", "damaged-scan"),
        (saved(clean())[:900], "damaged-scan"),
        (saved(clean(), kind="JPEG")[:2000], "damaged-scan"),
        (LOCKED, "encrypted-scan"),
        (saved(BLANK), "blank-scan"),
        (saved(BLANK, BLANK, kind="PDF"), "blank-scan"),
        (saved(Image.new("L", (1, 1))), "blank-scan"),
        (saved(Image.effect_noise((300, 300), 60)), "blank-scan"),
        (png_header(11_000, 11_000), "page-too-large"),
        (png_header(90_000, 90_000), "page-too-large"),
        (png_header(40_000, 10), "page-too-large"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(content, name):
    with pytest.raises(column1.InputError) as refusal:
        scan(content)
    assert refusal.value.notice.name == name


@pytest.mark.parametrize("kind", ["PDF", "TIFF"])
def test_too_many_pages_are_refused_before_any_is_read(kind, monkeypatch):
    monkeypatch.setattr(files, "MAX_PAGES", 2)
    with pytest.raises(column1.InputError, match="limit of 2 pages"):
        scan(saved(clean(), clean(), clean(), kind=kind))


def test_the_pages_before_the_damage_are_kept():
    tiff, pdf = (saved(clean(), clean(), kind=kind) for kind in ("TIFF", "PDF"))
    end = pdf.rindex(b"\xff\xd9")  # of the second page's JPEG
    for content in (tiff[:-20_000], pdf[: end - 1500] + bytes(1502) + pdf[end + 2 :]):
        reading = scan(content)
        assert (reading.text, reading.ok) == (SHORT, False)
        assert "page 2 is damaged" in reading.notices[-1].message


def test_a_blank_page_keeps_its_place():
    reading = scan(saved(BLANK, clean(), kind="TIFF"))
    assert (reading.text, reading.ok) == ("\f\n" + SHORT, True)
    assert [notice.name for notice in reading.notices] == ["blank-page"]
