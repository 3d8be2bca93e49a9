"""Every sample deck and printout means the same in every record format and encoding."""

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import column1
from column1.devices import text as text_device
from column1.devices.text import Source, read_lines
from tests.devices.media import ENCODERS, MEDIA, described, fits, machine_coded, saved
from tests.helpers import ARCHIVE, CARDS, CLOCK

PROGRAMS = {"lsection": "uniax1", "test2-listing": "ibm1620-list"}
DECKS = sorted({*CARDS.glob("*/*.dat"), *CARDS.glob("rccolumn/*.keys")})
DECKS.remove(CARDS / "ibm1620/test2-listing-control.dat")  # It is one card of a deck.
PRINTOUTS = sorted(ARCHIVE.glob("*/*.txt"))
ROOMY = [medium for medium in MEDIA if medium[0] != "F 80"]
EXAMPLE = (CARDS / "column1/example2.dat").read_text().splitlines()


def name(path):
    return f"{path.parent.name}/{path.name}"


def lines_of(data, encoding=None):
    return [line.rstrip(" ") for line in read_lines(Source("saved", data), encoding)]


def pages(deck, **options):
    return column1.run(deck, clock=CLOCK, **options).printout


@pytest.mark.parametrize("path", DECKS + PRINTOUTS, ids=name)
def test_every_sample_gives_its_own_lines_from_every_medium(path):
    lines = [line.rstrip(" ") for line in path.read_text().removesuffix("\n").split("\n")]
    for form, encoding in MEDIA:
        if fits(lines, form):
            assert lines_of(saved(lines, form, encoding)) == lines, (form, encoding)


@pytest.mark.parametrize("path", DECKS, ids=name)
def test_a_deck_prints_the_same_pages(path):
    program = PROGRAMS.get(path.stem) or PROGRAMS.get(path.parent.name, path.parent.name)
    lines = path.read_text().splitlines()[: 1 if program == "uniax1" else None]
    expected = pages("\n".join(lines) + "\n", program=program)

    @settings(max_examples=2)
    @given(st.sampled_from(ROOMY))
    def check(medium):
        assert pages(saved(lines, *medium), program=program) == expected

    check()


@pytest.mark.parametrize("number", range(1, 6))
@settings(max_examples=10, phases=[Phase.generate])
@given(medium=st.sampled_from(MEDIA), control=st.sampled_from(["none", "asa", "machine"]))
def test_a_printout_is_the_same_as_its_deck(number, medium, control):
    deck = CARDS / f"column1/example{number}.dat"
    lines = pages(deck, asa=control != "none").removesuffix("\n").split("\n")
    if control == "machine" and medium[1] != "apple":
        lines = machine_coded(lines)
    found = column1.diff(saved(lines, *medium), deck=deck)
    assert found.same
    assert found.numbers_compared > 20


@pytest.mark.parametrize("path", PRINTOUTS, ids=name)
@settings(max_examples=3, phases=[Phase.generate])
@given(medium=st.sampled_from(ROOMY))
def test_an_archived_printout_is_the_same_as_itself(path, medium):
    assert column1.diff(saved(path.read_text().split("\n"), *medium), path).same


@settings(max_examples=150)
@given(
    medium=st.sampled_from(
        [medium for medium in MEDIA if medium[1] in ("utf-8", "cp037") and medium[0] != "85"]
    ),
    heading=st.text("ABCÉÅéü 019.,-()", min_size=1, max_size=30).map(str.strip),
    problems=st.integers(1, 12),
    numbered=st.booleans(),
)
def test_any_heading_and_length_of_deck(medium, heading, problems, numbered):
    lines = [heading, *EXAMPLE[1:]] * problems
    if numbered:
        lines = [f"{line:72}{n:08}" if line.isascii() else line for n, line in enumerate(lines)]
    assert lines_of(saved(lines, *medium)) == lines


@pytest.mark.parametrize("form", ["F 80", "F 133", "V", "VBS", "NL"])
def test_records_that_cross_the_reader_s_blocks(monkeypatch, form):
    monkeypatch.setattr(text_device, "_BLOCK", 2048)
    lines = ["ÉTÉ", *EXAMPLE[1:]] * 40
    for encoding in ("utf-8", "latin-1", "cp500"):
        assert lines_of(saved(lines, form, encoding)) == lines


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_card_images_of_80_characters_with_an_accent(encoding):
    lines = ["ÉTAGE 2… À CÔTÉ", *EXAMPLE[1:]]
    assert lines_of("".join(line.ljust(80) for line in lines).encode(encoding)) == lines


@pytest.mark.parametrize("page", ["cp037", "cp500", "cp1047"])
def test_the_code_page_is_told_by_its_brackets_or_by_the_user(page):
    data = saved(["COLUMN [B2]", *EXAMPLE[1:]], "F 80", page)
    guessed, told = column1.run(data), column1.run(data, encoding=page.replace("cp", "IBM-"))
    assert guessed.problems[0].heading == told.problems[0].heading == "COLUMN [B2]"
    [notice] = guessed.notices
    assert (notice.name, page[2:] in notice.message, told.notices) == ("code-page", True, [])


def test_code_page_1047_is_as_iconv_has_it():
    assert lines_of(bytes.fromhex("ADBD5FB0BABB4F5A"), "cp1047") == ["[]^¬Ý¨|!"]


@pytest.mark.parametrize(
    ("damage", "said"), [(b"\0\x50\0\0AB", "ends inside"), (b"junk", "damaged")]
)
def test_damage_after_whole_records_keeps_the_problem_before_it(damage, said):
    first = saved([*EXAMPLE[:-1], " 1"], "V", "cp037")
    with pytest.raises(column1.InputError, match=f"card 10: .*descriptor words.*{said}") as caught:
        column1.run(first + damage, clock=CLOCK)
    assert caught.value.result.printout == pages("\n".join(EXAMPLE))


def test_85_ends_lines_in_ebcdic_and_under_a_named_code_page():
    assert lines_of(saved(EXAMPLE, "85", "cp037")) == EXAMPLE
    assert lines_of(saved(EXAMPLE, "85", "latin-1"), "cp1252") == EXAMPLE


def test_padding_after_the_last_record():
    for form in ("F 80", "VB", "CR"):
        assert lines_of(saved(EXAMPLE, form, "cp037") + bytes(700)) == EXAMPLE
    assert lines_of(saved(EXAMPLE, "CR", "apple") + bytes(200)) == EXAMPLE


@pytest.mark.parametrize(
    "blank", [b"\n", b"  \r\n", b"\f\n", b" " * 80, described(b""), ENCODERS["cp037"](" \x85")]
)
def test_endless_blank_lines_are_refused_in_any_form(blank):
    start = described(b"A") if blank[0] == 0 else b"\xc1" if blank[0] == 0x40 else b""
    with pytest.raises(column1.InputError, match="than the limit of 10,000"):
        lines_of(start + blank * 50_000)
