"""Pictures of print come back as the text that was printed, or as doubtful."""

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageOps

import column1
from column1.devices.text import Source
from column1.scan import characters
from column1.scan.api import page_image, scan
from column1.scan.recogniser import ALPHABET
from tests.helpers import CARDS
from tests.scan.sheets import (
    EDGE,
    LEAD,
    MONO,
    PITCH,
    PROPORTIONAL,
    SAMPLE,
    SHORT,
    clean,
    read,
    saved,
    words,
)
from tools.benchmark.synthetic_scans import WEAR, Look, scan_of

TEXT = """\
 COLUMN B2                PAGE 1
********************************

     PU  =    7250. KN,  E = -1.05
      8- #25 BARS IN X-FACES

** NOT ADEQUATE **
"""


def test_the_sample_is_read_character_for_character():
    printout = column1.run(CARDS / "column1/example1.dat", clock="1984-01-27T00:52:23").printout
    reading = scan(SAMPLE)
    assert (reading.text.rstrip(), reading.notices) == (printout.rstrip(), [])


@pytest.mark.parametrize(
    "look",
    [
        Look(MONO, WEAR["poor"], bars=True, holes=True, turned=90),
        Look(MONO, WEAR["poor"], ruled=True, faded=True, turned=180),
        Look(MONO, WEAR["fair"]._replace(dpi=200), holes=True, slashed=True, turned=270),
    ],
)
def test_worn_paper_any_way_up(look):
    page = read(scan_of(TEXT, look, seed=1)[0])
    assert page.text == TEXT
    assert not any(word.doubtful for word in words(page) if "*" not in word.text)
    assert abs((page.turned + look.turned + 180) % 360 - 180) < 2


@pytest.mark.parametrize(
    "change",
    [
        ImageOps.invert,
        lambda image: image.rotate(9, expand=True, fillcolor=255),
        lambda image: ImageOps.expand(image, 80, 10),
        lambda image: image.point(lambda grey: 190 + grey // 4),
        lambda image: image.reduce(2),
        lambda image: image.resize((4 * image.width, 4 * image.height)),
    ],
    ids=["negative", "skewed", "black border", "pale", "coarse", "fine"],
)
def test_what_a_scanner_does_to_a_page(change):
    assert read(change(clean())).text == SHORT


@pytest.mark.parametrize("sign", "*-=")
def test_a_short_page_that_is_mostly_a_rule(sign):
    text = f" BLOCK C      PAGE 2\n{sign * 60}\n"
    assert read(clean(text)).text == text


def test_a_short_page_on_ruled_paper():
    text = f" BLOCK C      PAGE 2\n{'*' * 60}\n"
    assert read(scan_of(text, Look(MONO, WEAR["poor"], ruled=True), seed=4)[0]).text == text


def test_print_that_all_touches_a_ruled_line():
    image = Image.new("L", (1700, 2200), 255)
    image.paste(clean("BLOCK C  PAGE 2"))
    for y in range(EDGE + 27, 2200, 2 * LEAD):
        ImageDraw.Draw(image).line((30, y, 1670, y), 120, 2)
    assert read(image).text == "BLOCK C  PAGE 2\n"


def test_a_plus_whose_upright_is_faint_is_no_minus():
    image = clean("A = +994  B = -27\n", pale="+")
    ImageDraw.Draw(image).line(
        (EDGE + 4 * PITCH + 4, EDGE + 18, EDGE + 4 * PITCH + 12, EDGE + 18), 130, 2
    )
    assert read(image).text == "A = +994  B = -27\n"


def test_a_faded_digit_and_point_are_not_lost():
    assert read(clean(pale="7.")).text == SHORT


def test_type_that_keeps_to_no_grid():
    text = "YIELD STRESS WITH MINIMUM TIES = 411. MPA\nLIMIT IN MILLIMETRES = 1.17\n"
    assert read(clean(text, PROPORTIONAL).rotate(180)).text.split() == text.split()


def test_a_box_is_where_the_word_is_on_the_upright_page():
    source = Source("turned", saved(clean().rotate(93, expand=True, fillcolor=255)))
    [page] = scan(source).pages
    image = page_image(source, page)
    assert image.size == (page.width, page.height)
    number = words(page)[2]
    assert (number.text, number.column) == ("7256.", 6)
    assert read(ImageOps.expand(image.crop(number.box), 30, "white")).text == "7256.\n"


def test_a_blot_on_a_number_makes_it_doubtful():
    image, left = clean(), EDGE + 5 * PITCH
    ImageDraw.Draw(image).ellipse((left - 4, EDGE + 2, left + PITCH + 4, EDGE + LEAD), 0)
    [number] = [word for word in words(read(image)) if "6." in word.text]
    assert (number.text[0], number.doubtful) == ("?", True)


def test_one_digit_struck_over_another_is_doubtful():
    rest = " = 1234567890 AND 9876543210\n"
    image = clean("X 147" + rest)
    image.paste(0, mask=ImageOps.invert(clean("X 127" + rest)))
    assert [word.doubtful for word in words(read(image))] == [False, True, *[False] * 4]


def test_a_digit_that_the_recogniser_is_wrongly_sure_of_is_doubtful(monkeypatch):
    """The page's other threes show that this one is no eight."""
    honest = characters.read_row

    def mistaken(row):
        chances = honest(row)
        if len(row) == 3:
            chances[1] = np.array([each == "8" for each in ALPHABET])
        return chances

    monkeypatch.setattr(characters, "read_row", mistaken)
    *others, last = words(read(clean("LOADS 3838 AND 8383 OR 383\n131\n")))
    assert last.doubtful
    assert not any(word.doubtful for word in others)


def test_a_mirrored_page_gives_no_sure_number():
    try:
        found = words(read(ImageOps.mirror(clean(TEXT))))
    except column1.InputError:
        found = []
    assert not [word for word in found if any(map(str.isdigit, word.text)) and not word.doubtful]


def test_only_a_line_printers_characters_come_out():
    text = read(clean("PRICE IN ÉCUS → 12 ± 3 ■ ЖУК\nAND THE NEXT LINE IS PLAIN\n")).text
    assert set(text) <= set(ALPHABET + " \n")
    assert text.startswith("PRICE IN ECUS")


def test_points_that_the_type_sets_close_to_their_digits_are_kept():
    text = "CX = 18.5 IN. CY = 24.5 IN.\nRATIO = 0.024 AND 1.003\nPU = 7256. KN\n"
    assert read(clean(text, close=".")).text == text
