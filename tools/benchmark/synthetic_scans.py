"""Render a printout as worn, scanned line-printer paper. The pages are kinder than real ones.

    python -m tools.benchmark.synthetic_scans PRINTOUT.txt OUT.pdf --font FILE --wear poor --bars

The same arguments give the same pixels.
"""

import argparse
import io
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageFont

CPI, LPI = 10, 6  # characters and lines to the inch
LEFT, TOP = 0.9, 0.5  # margins, in inches
GREEN = (208, 232, 206)


class Wear(NamedTuple):
    dpi: int
    jitter: float  # of a character up and down, in inches (standard deviation)
    ink: float  # mean darkness of the ribbon, 0 to 1
    uneven: float  # how much the ribbon and the hammers vary
    blur: float  # inches
    skew: float  # greatest, in degrees
    noise: float  # grey levels
    specks: int  # on a page
    quality: int  # JPEG


WEAR = {
    "good": Wear(300, 0.002, 0.90, 0.08, 0.0020, 0.3, 3, 10, 85),
    "fair": Wear(240, 0.005, 0.75, 0.16, 0.0028, 0.8, 6, 60, 65),
    "poor": Wear(200, 0.008, 0.60, 0.25, 0.0036, 1.5, 9, 200, 45),
}


class Look(NamedTuple):
    font: str  # a fixed-pitch TrueType or OpenType file
    wear: Wear = WEAR["fair"]
    bars: bool = False  # green-bar paper
    holes: bool = False  # sprocket holes
    ruled: bool = False  # a printed rule under every second line
    slashed: bool = False  # a stroke through every zero
    faded: bool = False  # patches where the print has lost up to 60% of its ink
    turned: int = 0  # degrees anticlockwise: a page stored sideways or upside down


def scan_of(printout: str, look: Look, seed: int = 0) -> list[Image.Image]:
    """One image for each page."""
    random = np.random.default_rng(seed)
    pages = [page.removeprefix("\n").rstrip() for page in printout.split("\f") if page.strip()]
    return [_page(page.upper().expandtabs().split("\n"), look, random) for page in pages]


def save(pages: list[Image.Image], path: Path, dpi: int, quality: int = 90) -> None:
    """Only PDF and TIFF hold more than one page."""
    first, *rest = pages
    if path.suffix == ".pdf":
        facts = {"title": "Synthetic scan", "creationDate": None, "modDate": None}
        coding = {"resolution": dpi, "quality": quality, "optimize": True}
        first.save(path, save_all=True, append_images=rest, **coding, **facts)
    elif path.suffix in (".tif", ".tiff"):
        first.save(path, save_all=True, append_images=rest, dpi=(dpi, dpi))
    elif rest:
        raise ValueError(f"{path} cannot hold {len(pages)} pages")
    else:
        first.save(path, dpi=(dpi, dpi), quality=quality, compress_level=1)


def _page(lines: list[str], look: Look, random: np.random.Generator) -> Image.Image:
    wear = look.wear
    inches = max(9.5, 2 * LEFT + max(map(len, lines)) / CPI), max(11, 2 * TOP + len(lines) / LPI)
    size = round(inches[0] * wear.dpi), round(inches[1] * wear.dpi)
    ink = _ink(lines, size, look, random)
    image = Image.fromarray((_paper(size, look, random) * (1 - ink)[..., None]).astype(np.uint8))
    angle = random.uniform(-wear.skew, wear.skew)
    image = image.rotate(angle, Image.Resampling.BILINEAR, fillcolor=(235, 235, 235))
    image = image.filter(ImageFilter.GaussianBlur(wear.blur * wear.dpi))
    grain = wear.noise * random.standard_normal((size[1], size[0], 1), dtype=np.float32)
    image = Image.fromarray(np.clip(np.asarray(image) + grain, 0, 255).astype(np.uint8))
    squeezed = io.BytesIO()
    image.save(squeezed, "JPEG", quality=wear.quality)
    return Image.open(squeezed).rotate(look.turned, expand=True)


def _ink(
    lines: list[str], size: tuple[int, int], look: Look, random: np.random.Generator
) -> np.ndarray:
    """How much ink is on each pixel, 0 to 1."""
    wear, dpi = look.wear, look.wear.dpi
    advance = ImageFont.truetype(look.font, 1000).getlength("0") / 1000
    font = ImageFont.truetype(look.font, dpi / CPI / advance * 0.95)
    page = Image.new("L", size)
    draw = ImageDraw.Draw(page)
    columns = max(map(len, lines))
    timing = random.normal(0, wear.jitter * 0.7, columns)  # Each column has its own hammer.
    force = random.normal(0, wear.uneven * 0.4, columns)
    for row, line in enumerate(lines):
        for column, letter in enumerate(line):
            if letter == " ":
                continue
            x = LEFT + column / CPI + random.normal(0, wear.jitter * 0.25)
            y = TOP + (row + 1) / LPI + timing[column] + random.normal(0, wear.jitter * 0.7)
            dark = np.clip(wear.ink + force[column] + random.normal(0, wear.uneven * 0.3), 0.25, 1)
            for struck in "0/" if letter == "0" and look.slashed else letter:
                draw.text((x * dpi, y * dpi), struck, int(255 * dark), font, anchor="ls")
    spread = np.asarray(page.filter(ImageFilter.GaussianBlur(0.003 * dpi)), np.float32) / 255
    ribbon = 0.4 * _blotches(size, dpi, random) + 0.8 * _blotches(size, dpi / 70, random)
    if look.faded:
        spread *= 1 - np.clip(0.4 * _blotches(size, dpi / 2, random), 0, 0.6)
    return np.clip(1.35 * spread * (1 + wear.uneven * ribbon), 0, 0.95)


def _blotches(size: tuple[int, int], across: float, random: np.random.Generator) -> np.ndarray:
    """Smooth noise of about unit spread, with features so many pixels across."""
    shape = int(size[1] / across) + 2, int(size[0] / across) + 2
    coarse = Image.fromarray(random.standard_normal(shape, dtype=np.float32))
    return np.asarray(coarse.resize(size, Image.Resampling.BILINEAR)) * 1.5


def _paper(size: tuple[int, int], look: Look, random: np.random.Generator) -> np.ndarray:
    dpi, (width, height) = look.wear.dpi, size
    sheet = Image.new("RGB", size, (246, 243, 232))
    draw = ImageDraw.Draw(sheet)
    left, right, top, bottom = 0.55 * dpi, width - 0.55 * dpi, (TOP + 0.035) * dpi, height - dpi / 2

    def dot(x: float, y: float, radius: float, grey: int) -> None:
        draw.ellipse((x - radius, y - radius, x + radius, y + radius), (grey,) * 3)

    for y in np.arange(top, bottom, dpi) if look.bars else ():
        draw.rectangle((left, y, right, y + dpi / 2), GREEN)
    for y in np.arange(top, bottom, 2 * dpi / LPI) if look.ruled else ():
        draw.line((left, y, right, y), (120, 130, 120), max(dpi // 150, 1))
    for y in np.arange(dpi / 4, height, dpi / 2) if look.holes else ():
        for x in dpi / 4, width - dpi / 4:
            dot(x, y, 0.078 * dpi, 45)
    for _ in range(look.wear.specks):
        x, y = random.uniform(0, width), random.uniform(0, height)
        dot(x, y, random.uniform(0.002, 0.008) * dpi, int(random.uniform(70, 190)))
    return np.asarray(sheet, np.float32)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("printout", type=Path)
    parser.add_argument("out", type=Path, help="a .pdf, .tif, .png or .jpg file")
    parser.add_argument("--font", required=True)
    parser.add_argument("--wear", choices=WEAR, default="fair")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--turned", type=int, default=0)
    flags = ("bars", "holes", "ruled", "slashed", "faded")
    for flag in flags:
        parser.add_argument(f"--{flag}", action="store_true")
    args = parser.parse_args()
    look = Look(args.font, WEAR[args.wear], *(getattr(args, flag) for flag in flags), args.turned)
    save(scan_of(args.printout.read_text(), look, args.seed), args.out, look.wear.dpi)


if __name__ == "__main__":
    main()
