"""Each model-made file of tests/faults/ stands for a kind of trouble, and is run end to end."""

import sys

import pytest

from tests.helpers import ARCHIVE, CARDS, CLOCK, FAULTS, ROOT

TWO, FIVE = CARDS / "column1/example2.dat", CARDS / "column1/example5.dat"
PLAIN = "column,code,fc,fy,shape,pattern,braced_x,k_x,length_x,loads,dead\n"
PLAIN += "C1,CSA,30,400,square,both,yes,1,3000,factored,1000\n"

# The command, where {} is the file; its status; and what it must say on either stream.
SAYS = {
    "csv-merged-loads.csv": ("audit {}", 1, "0.681", "cell N4"),
    "csv-length-in-metres.csv": ("punch {}", 0, "length_x", "metres"),
    "csv-psi-under-csa.csv": ("punch {}", 0, "psi for MPa"),
    "csv-ksi-under-aci.csv": ("run {}", 2, "ksi for psi"),
    "csv-metric-bar-under-aci.csv": ("punch {}", 2, "'10M' is a metric bar"),
    "csv-total-row.csv": ("punch {}", 0, "[total-row]"),
    "csv-sorted-by-case.csv": ("punch {}", 0, "comes again after C2"),
    "csv-four-decimals.csv": ("punch {}", 0, "rounded to 2720.457"),
    "csv-wrapped-name.csv": ("punch {}", 0, "C1 LEVEL 2\n"),
    "wrong-printout-to-run.txt": ("run {}", 2, "looks like a printout"),
    "wrong-deck-to-diff.dat": (f"diff {ARCHIVE}/column1/example5.txt {{}}", 2, "--deck"),
    "wrong-program-biaxial.dat": ("run {}", 2, "--program biaxial"),
    "printout-fba133.txt": (f"diff {{}} --deck {FIVE}", 0, "Same", "22 numbers"),
    "printout-machine-control.txt": (f"diff {{}} --deck {FIVE}", 0, "Same", "22 numbers"),
    "printout-overprint.txt": (f"diff {{}} --deck {FIVE}", 0, "Same", "22 numbers"),
    "deck-cp1047-heading.dat": ("run {} --encoding cp1047", 0, "COLUMN [B2]"),
    "deck-left-justified-exponent.dat": ("run {}", 2, "zeros in the exponent", "right-justify"),
    "deck-blank-card.dat": ("run {}", 2, "card 5: a blank card stands where the steel card"),
    "deck-exponent-then-blank.dat": ("audit {}", 0, "read as 5e-08", "[blank-in-exponent]"),
    "float32-density.dat": ("run {} --arithmetic float32", 2, "WC (concrete density)", "overflow"),
    "fine-steps-long-output.dat": ("run {}", 0, "CX =   47.0  CY =   47.0"),
}
# Two commands that must print the same.
SAME = {
    "csv-units-row.csv": ("punch {}", "punch PLAIN"),
    "csv-unit-without-brackets.csv": ("punch {}", "punch PLAIN"),
    "csv-story-header.csv": ("punch {}", "punch PLAIN"),
    "csv-sep-tilde.csv": ("punch {}", "punch PLAIN"),
    "wrong-xlsx-to-punch.xlsx": ("punch {}", f"punch {CARDS}/column1/schedule.csv"),
    "wrong-csv-to-run.csv": ("run {}", f"run {CARDS}/column1/example1.dat"),
    "deck-ebcdic-rdw.dat": ("run {}", f"run {TWO}"),
    "deck-ebcdic-commas.dat": ("run {}", "run {} --encoding cp037"),
    "deck-ebcdic-ascii-newlines.dat": ("run {}", f"run {TWO}"),
    "keys-apple-high-bit.keys": (
        "run {} --program rccolumn",
        f"run {CARDS}/rccolumn/problem-01.keys --program rccolumn",
    ),
}
# How many of the file's lines are typed at a terminal, and what must then be on the screen.
TYPED = {
    "one-design.keys": (9, "TERMINATION OF PROGRAM"),
    "return-quits.keys": (10, "Nothing was typed"),
    "no-last-comma.keys": (4, "press Return to keep it"),
}


@pytest.fixture
def given(command, monkeypatch, tmp_path):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "PLAIN").write_text(PLAIN)
    return lambda line, name: command(*(word.format(FAULTS / name) for word in line.split()))


def test_every_file_is_tried():
    assert sorted([*SAYS, *SAME, *TYPED]) == sorted(path.name for path in FAULTS.glob("*.*"))


@pytest.mark.parametrize("name", SAYS)
def test_what_is_said(given, name):
    line, status, *phrases = SAYS[name]
    done = given(line, name)
    assert done.status == status
    assert [phrase for phrase in phrases if phrase not in done.out + done.err] == []


@pytest.mark.parametrize("name", SAME)
def test_what_is_printed(given, name):
    found, expected = (given(line, name) for line in SAME[name])
    assert (found.status, found.out, found.err) == (0, expected.out, "")
    assert found.out


@pytest.mark.parametrize("name", TYPED)
def test_what_is_typed_before_the_terminal_is_closed(tmp_path, name):
    pexpect = pytest.importorskip("pexpect")
    count, shown = TYPED[name]
    hardcopy = tmp_path / "hardcopy"
    arguments = ["-m", "column1", "interactive", "--hardcopy", str(hardcopy), "--clock", CLOCK]
    child = pexpect.spawn(sys.executable, arguments, cwd=ROOT, encoding="utf-8", timeout=60)
    child.expect_exact("end every number with a comma")
    child.expect_exact("RETURN KEY")
    child.send("".join((FAULTS / name).read_text().splitlines(keepends=True)[:count]))
    child.expect_exact(shown)
    child.ptyproc.fileobj.close()
    child.ptyproc.wait()
    assert hardcopy.exists() == (count >= 9)
    assert not hardcopy.exists() or "0.986 TIMES" in hardcopy.read_text()
