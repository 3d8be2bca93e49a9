"""Carriage control is obeyed line by line, and never takes a sign or a digit away."""

import pytest

import column1
from column1.devices.carriage import obey, read_paper
from column1.devices.text import Source
from tests.devices.media import machine_coded
from tests.helpers import ARCHIVE, CARDS, CLOCK, words

DECK = CARDS / "column1/example1.dat"
PLAIN = column1.run(DECK, clock=CLOCK).printout
ASA = column1.run(DECK, clock=CLOCK, asa=True).printout.splitlines()
TYPE = next(place for place, record in enumerate(ASA) if record.startswith(" TYPE"))


def shown(paper):
    return [page for page in words("\n".join(paper.lines)) if page]


def changed(*records):
    return [*ASA[:TYPE], *records, *ASA[TYPE + 1 :]]


@pytest.mark.parametrize("control", "0-23456789ABC")
def test_spacing_and_channel_codes(control):
    paper = obey(changed(control + ASA[TYPE][1:]))
    assert (shown(paper), paper.controls) == (words(PLAIN), len(ASA))


def test_a_form_feed_as_well_as_a_1_or_in_its_place():
    for start in ("\f1", "\f "):
        records = [start + record[1:] if record[0] == "1" else record for record in ASA]
        assert shown(obey(records)) == words(PLAIN)
    assert shown(obey([*ASA, "\f"])) == words(PLAIN)


def test_a_line_without_control_keeps_its_first_character():
    strays = ["EXECUTION BEGINS", "COST = $1.20", "12.5 SECONDS", "-3 LEFT"]
    paper = obey([*strays, *ASA])
    assert paper.lines[:4] == strays
    assert paper.lines[4:] == obey(ASA).lines


@pytest.mark.parametrize("path", sorted(ARCHIVE.glob("*/*.txt")), ids=lambda path: path.name)
def test_a_printout_without_control_is_left_alone(path):
    lines = path.read_text().split("\n")
    assert obey(lines)[1:] == (lines, 0)


def test_a_title_that_begins_with_a_1_is_not_control():
    lines = ["1 MAIN STREET   PAGE 1", *(line.strip() for line in PLAIN.split("\n")[1:])]
    assert obey(lines).lines == lines


@pytest.mark.parametrize("codec", ["cp037", "latin-1", "cp1252"])
def test_machine_codes_whether_translated_or_not(codec):
    records = machine_coded(changed(ASA[TYPE], "+" + ASA[TYPE][1:]))
    records = [
        record[0].encode("cp037").decode(codec, "replace") + record[1:] for record in records
    ]
    assert shown(obey(records)) == words(PLAIN)


@pytest.mark.parametrize(
    "struck",
    [
        " TYPE = TIED\n+TYPE = TIED\n+TYPE",
        " TYPE = TIED\n+____   ____",
        " ____   ____\n+TYPE = TIED",
        " TYPE =\n+       TIED",
        " TYPE = TIED\rTYPE = TIED",
        " TYPE = TIED\r TYPE = TIED",
        " TYPE = TIED\r+TYPE = TIED",
        " T\bTY\bYPE = _\bT_\bIE\b_D\b_",
    ],
)
def test_an_overprinted_line_is_one_line(struck):
    paper = read_paper(Source.of(f"1 TITLE  PAGE 1\n{struck}\n END\n"))
    assert shown(paper) == [["TITLE PAGE 1", "TYPE = TIED", "END"]]
    assert paper.lines[-1] == "END"
    assert len(paper.lines) == len(paper.records)


@pytest.mark.parametrize("struck", [" PU = 400.\n+PU = 900.", " PU = 400.\rPU = 900."])
def test_an_overprint_that_disagrees_hides_nothing(struck):
    text = " ".join(read_paper(Source.of(f"1 TITLE  PAGE 1\n{struck}\n END\n")).lines)
    assert ("400." in text, "900." in text) == (True, True)


def test_every_line_struck_three_times():
    bold = "".join(f"{line}\r{line}\r{line}\n" for line in PLAIN.splitlines() if line.strip())
    assert shown(read_paper(Source.of(bold))) == words(PLAIN.replace("\f", ""))


def test_carriage_returns_alone_still_end_lines():
    assert read_paper(Source.of("A\rA\rB\r")).lines == ["A", "A", "B"]


def test_the_limit(monkeypatch):
    monkeypatch.setattr("column1.devices.carriage.MAX_LINES", 10)
    with pytest.raises(column1.InputError, match="more lines than the limit of 10"):
        read_paper(Source.of("A\n" * 11))
