"""Slips that fixed columns would punish silently are read as in 1984 with a warning, or refused."""

from random import Random

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import column1
from column1.devices.cards import Field, Layout
from column1.devices.fields import read_fields
from column1.port.common import layouts
from tests.helpers import CARDS, CLOCK

DECK = (CARDS / "column1/example5.dat").read_text()
CLEAN = column1.run(DECK, clock=CLOCK).printout
CONCRETE = "R   15.0  24.0"


def outcome(old, new, **options):
    assert old in DECK
    try:
        return column1.run(DECK.replace(old, new, 1), clock=CLOCK, **options)
    except column1.InputError as error:
        return error.result


@pytest.mark.parametrize(
    ("old", "new", "name", "said", "fix"),
    [
        ("A T  2", "A T 2 ", "left-justified", "columns 5-6, NLC", "punch ' 2' in columns 5-6"),
        (CONCRETE, "R   15.0    24", "implied-point", "'24' is read as 2.4", "'  24.0'"),
        (CONCRETE, "R 15.,24,", "implied-point", "'24' is read as 2.4", "type '24.,'"),
        (CONCRETE, "R   15.0  2 4.", "blank-in-number", "read as 204", "one number"),
        (CONCRETE, "R     15.0 24.", "straddles-fields", "'15.0' runs past column 8", "inside"),
        (CONCRETE, "R   15,0  24,0", "decimal-comma", "only '15' is read", "write 15.0"),
        ("  3000.", " 3,000.", "decimal-comma", "only '3' is read", "write 3000."),
        ("F     400.", "f,400,0,1,2,3,4,5,", "trailing-text", "after the last field", "FORMAT"),
        ("\nC\n", "\nC" + " " * 40 + "note\n", "trailing-text", "columns 42-45", "FORMAT"),
        ("CHECK", "CHECK" + "." * 40, "trailing-text", "columns 61-63", "60 characters"),
        ("F     400.", "E     400.", "unknown-code", "FACT", "F (factored)"),
        ("    266.", "2660E-1 ", "blank-in-exponent", "is read as 2.66e-07", "' 2660E-1'"),
        ("    266.", "2660.-1 ", "blank-in-exponent", "zeros in the exponent", "right-justify"),
        (" 50000. 50000.", " 50000. 5.E4", "bad-number", "zeros in the exponent", "'   5.E4'"),
        ("U    1", "U    2", "unknown-code", "XBRACING", "1 (braced)"),
        ("   6   8", "  6.   8", "bad-number", "NBS (number of bars): '6.' is not a whole", "I4"),
        ("  3000.", "  300l.", "bad-number", "FPC", "write 3001."),
    ],
)
def test_a_slip_is_shown_under_a_ruler_with_its_fix(old, new, name, said, fix):
    notice = outcome(old, new).notices[0]
    ruler, card, marks, advice = notice.detail.split("\n")
    assert (notice.name, ruler[:10], set(marks.strip())) == (name, "....+....1", {"^"})
    assert card == DECK.replace(old, new, 1).split("\n")[notice.card - 1].rstrip().upper()
    assert said in notice.message
    assert fix in advice


def test_an_exponent_that_ends_its_field_is_no_slip():
    for typed in ("  2.66E2", "2.66E2,"):
        assert outcome("    266.", typed).notices == column1.run(DECK).notices


@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize("number", range(2, 11))
def test_a_blank_card_in_place_of_any_data_card_is_named(number, strict):
    cards = DECK.split("\n")
    cards[number - 1] = " " * 80
    first = next(
        n for n in outcome(DECK, "\n".join(cards), strict=strict).notices if n.level != "note"
    )
    assert (first.name, first.card) == ("blank-card", number)


def test_double_spacing_is_not_blamed_for_a_slip():
    [notice] = outcome(DECK, DECK.replace("3000.", "3OOO.").replace("\n", "\n\n")).notices
    assert (notice.name, notice.card, "blank" in str(notice)) == ("bad-number", 5, False)


def test_a_slip_is_read_as_the_machine_read_it_even_when_strict():
    for strict in (False, True):
        result = outcome(CONCRETE, "R   15.0   240", strict=strict)
        assert (result.printout, result.notices[0].name) == (CLEAN, "implied-point")
    assert " 150.0 IN." in outcome(CONCRETE, "R   15    24.0").printout


@pytest.mark.parametrize("card", ["R\t15\t24", "R\t15.0\t24.0\t\t", "R   15.0  24.0\t"])
def test_tabs_with_one_valid_reading(card):
    assert outcome(CONCRETE, card).printout == CLEAN
    assert outcome(CONCRETE, card, strict=True).printout != CLEAN


def test_tabs_that_unexpand_put_in():
    result = outcome("U    1  1.000      100.", "U    1\t1.000\t   100.")
    assert result.printout == CLEAN
    assert "stops every 8 columns" in result.notices[0].message


@pytest.mark.parametrize(("card", "how"), [("R\t15.0", "more than one"), ("R\tX\t9", "no reading")])
def test_other_tabs_are_refused(card, how):
    [notice] = outcome(CONCRETE, card).notices
    assert (notice.level, notice.name, how in notice.message) == ("error", "tabs", True)


def test_full_fields_may_touch():
    reading = read_fields(layouts.STEEL, "B 0.01234  20  40   8  11  41210")
    assert ([entry.value for entry in reading.entries.values()][-3:], reading.slips) == (
        [4, 12, 10],
        [],
    )


def test_the_comma_of_the_report_and_a_comma_before_a_gap():
    entries = read_fields(layouts.STEEL, "B 0.,0,0,30,", strict=True).entries
    assert [entry.value for entry in entries.values()] == ["B", 0, 0, 0, 30, 0, 0, 0, 0]
    gapped = Layout("control", "(I3,2X,I3)", Field("NI", ""), Field("NJ", ""))
    assert [entry.value for entry in read_fields(gapped, "12,13,").entries.values()] == [12, 13]


def damaged(random):
    data = bytearray((CARDS / f"column1/example{random.randint(1, 5)}.dat").read_bytes())
    for _ in range(random.randint(1, 4)):
        at, length = random.randrange(len(data) + 1), random.choice([0, 1, 1, 1, 5, 60])
        debris = [b"", b" ", b"\t", b",", b".", b"-", b"9", b"E", b"\n", b"\r", random.randbytes(2)]
        data[at : at + length] = random.choice(debris)
    return bytes(data)


@settings(max_examples=300)
@example(14420, True)  # a tab where a code letter belongs
@given(st.integers(0, 2**32), st.booleans())
def test_a_damaged_deck_gives_results_or_a_clear_error(seed, strict):
    try:
        result = column1.run(damaged(Random(seed)), arithmetic="float64", strict=strict)
        assert result.problems
    except column1.InputError as error:
        result = error.result
        assert error.notice.card or error.notice.name in (
            "binary-file",
            "bad-encoding",
            "empty-deck",
        )
    shown = result.printout.replace("\f", "") + "".join(map(str, result.notices))
    assert not set(shown) & (set(map(chr, range(32))) - {"\n"})
