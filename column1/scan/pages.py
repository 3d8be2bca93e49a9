"""One page of a file: its own text if it has any, and otherwise a reading of its picture."""

import math

import numpy as np
from PIL import Image

from column1.scan.files import Pages, text_scale
from column1.scan.pdf_text import own_text
from column1.scan.reader import read_image
from column1.scan.results import Method, Page
from column1.scan.upright import turned, turned_size


def read_page(pages: Pages, number: int) -> Page:
    if pages.is_pdf:
        with pages.pdf_page(number) as page:
            scale = text_scale(page)
            if own := own_text(page, scale):
                width, height = (math.ceil(side * scale) for side in page.get_size())
                size = turned_size(width, height, own.turned)
                return Page(pages.name, number, Method.TEXT, *size, *own)
    # Green bars are faintest in green light, and black, blue, purple and red ribbons are dark.
    grey = np.asarray(pages.image(number).getchannel("G"))
    angle, lines = read_image(grey)
    size = turned_size(grey.shape[1], grey.shape[0], angle)
    return Page(pages.name, number, Method.IMAGE, *size, round((angle + 180) % 360 - 180, 3), lines)


def upright_image(pages: Pages, page: Page) -> Image.Image:
    stored = pages.image(page.number, as_text=page.method is Method.TEXT)
    return Image.fromarray(turned(np.asarray(stored), page.turned))
