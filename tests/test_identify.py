"""Every kind of file is told from every other, and each command names the one that takes it."""

import io
import os
import sys
from threading import Thread

import pytest

import column1
from column1.devices.text import Pipe, Source, read_lines
from column1.identify import Kind, expect, identify
from column1.verify.decks import deck, problems
from tests.devices.media import saved
from tests.helpers import ARCHIVE, CARDS, FAULTS, ROOT, SNAPSHOTS

DECK = CARDS / "column1/example1.dat"
SAMPLES = {
    "column1/**/*.dat": (Kind.DECK, "column1"),
    "column1/*.keys": (Kind.KEYS, "column1"),
    "column1/*.csv": (Kind.SCHEDULE, None),
    "biaxial/**/*.dat": (Kind.DECK, "biaxial"),
    "ibm1620/test?.dat": (Kind.DECK, "ibm1620"),
    "ibm1620/test2-listing.dat": (Kind.DECK, "ibm1620-list"),
    "lsection/*.dat": (Kind.DECK, "uniax1"),
    "rccolumn/*.keys": (Kind.KEYS, "rccolumn"),
    "../golden/archive/column1/*.txt": (Kind.PRINTOUT, "column1"),
    "../golden/scans/column1/*.txt": (Kind.PRINTOUT, "column1"),
    "../golden/archive/rccolumn/*.txt": (Kind.PRINTOUT, "rccolumn"),
    "../golden/snapshots/biaxial/*.txt": (Kind.PRINTOUT, "biaxial"),
    "../golden/snapshots/lsection/*.txt": (Kind.PRINTOUT, "uniax1"),
    "../golden/archive/ibm1620/test?.txt": (Kind.PRINTOUT, "ibm1620"),
    "../golden/archive/ibm1620/*-listing.txt": (Kind.PRINTOUT, "ibm1620-list"),
    "../docs/images/*.png": (Kind.IMAGE, None),
    "../tests/faults/*.xlsx": (Kind.WORKBOOK, None),
}


@pytest.mark.parametrize("pattern", SAMPLES)
def test_the_samples(pattern):
    assert {identify(Source.of(path)) for path in CARDS.glob(pattern)} == {SAMPLES[pattern]}


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (column1.run(DECK).to_pdf(), Kind.PDF),
        (b"\xff\xd8\xff\xe0" + bytes(40), Kind.IMAGE),
        (b"II*\0" + bytes(40), Kind.IMAGE),
        (b"Story,Label,Case,P,M2,M3\nL1,C1,Dead,900,10,20\n", Kind.SCHEDULE),
        (saved(DECK.read_text().splitlines(), "VB", "cp500"), Kind.DECK),
        (b"", Kind.UNKNOWN),
        (b"Dear Sir,\nthe deck is in the post.\n", Kind.UNKNOWN),
        (b"PK\x03\x04 word/document.xml", Kind.UNKNOWN),
        ((SNAPSHOTS / "column1/example4.json").read_bytes(), Kind.UNKNOWN),
    ],
    ids=range(9),
)
def test_other_files(content, kind):
    assert identify(Source.of(content)).kind is kind


@pytest.mark.parametrize(
    "heading", ["1", "column, code, fc, fy", "TYPE = TIED  PAGE 1", "", "%PDF-"]
)
def test_a_heading_does_not_make_a_deck_something_else(heading):
    cards = DECK.read_text().replace("SHORT TIED COLUMN1 (BRACED)", heading)
    assert column1.run(cards.encode()).problems[0].heading == heading


@pytest.mark.parametrize("mode", ["0", "", "2"])
def test_a_deck_after_any_batch_mode_is_also_typed_lines(mode):
    assert expect(Source.of(f"{mode}\n{DECK.read_text()}"), Kind.KEYS).kind is Kind.KEYS


def test_a_pipe_is_still_whole_after_it_has_been_looked_at():
    text = deck(problems(20)) * 30
    source = Source("pipe", Pipe(io.BytesIO(text.encode())))
    assert identify(source) == expect(source, Kind.DECK) == (Kind.DECK, "column1")
    assert list(read_lines(source)) == text.splitlines()
    with pytest.raises(column1.InputError, match="only once"):
        source.read_bytes()


@pytest.mark.skipif(sys.platform == "win32", reason="no named pipes")
def test_a_named_pipe(tmp_path):
    os.mkfifo(path := tmp_path / "pipe")
    Thread(target=path.write_bytes, args=[(CARDS / "column1/schedule.csv").read_bytes()]).start()
    assert len(column1.run(path).problems[0].cases) == 3


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["run", ARCHIVE / "column1/example1.txt"], "column1 recover "),
        (["run", ARCHIVE / "rccolumn/problem-01.txt"], "--deck DECK --program rccolumn"),
        (["run", ROOT / "docs/images/audit.png"], "column1 scan "),
        (["run", CARDS / "column1/example1-interactive.keys"], "column1 interactive --keys "),
        (["run", CARDS / "ibm1620/test1.dat"], "--program ibm1620"),
        (["run", CARDS / "lsection/five-ratios-fe250.dat"], "--program uniax1 (or uniax2,"),
        (["run", DECK, "--program", "biaxial"], "a deck for column1, not a deck for biaxial"),
        (["run", FAULTS / "wrong-xlsx-to-punch.xlsx", "--program", "biax1"], "column1 punch "),
        (["explain", CARDS / "biaxial/ex1-2deg.dat"], "--program biaxial"),
        (["interactive", "--keys", DECK], "column1 run "),
        (["interactive", "--keys", CARDS / "rccolumn/problem-01.keys"], "--program rccolumn"),
        (["mts", f"4={CARDS / 'column1/schedule.csv'}"], "looks like a schedule"),
    ],
)
def test_the_right_command_is_named(command, arguments, advice):
    status, out, err = command(*arguments)
    assert (status, out, err.count("error:")) == (2, "", 1)
    assert advice in err
