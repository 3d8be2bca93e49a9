"""A command is held to our printout, whatever it does instead."""

import json
import sys
import time
from contextlib import closing, suppress
from pathlib import Path

import pytest

import column1
from column1.verify import Fault
from column1.verify.command import Command
from column1.verify.suite import reference
from tests.helpers import CARDS, CLOCK, ROOT

EXAMPLE1, EXAMPLE2 = (CARDS / f"column1/example{number}.dat" for number in (1, 2))
OURS = [sys.executable, "-m", "column1", "run"]


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))


def script(text):
    return [sys.executable, "-S", "-c", text]


def printing(tmp_path, text):
    (tmp_path / "printout").write_bytes(text.encode())
    return script("import sys; sys.stdout.buffer.write(open('printout', 'rb').read())")


@pytest.mark.parametrize("words", [["{}"], ["-", "--asa", "--clock", "2001-02-03T04:05:06"]])
def test_our_own_command_passes_by_path_or_on_standard_input(command, words):
    status, out, _ = command("verify", EXAMPLE1, "--count", 3, "--json", "--", *OURS, *words)
    found = json.loads(out)
    assert (status, found["same"], found["passed"], found["smallest"]) == (0, True, 4, None)
    assert {"feature": "varied decks", "passed": 3, "decks": 3} in found["features"]


@pytest.mark.parametrize(
    ("old", "new", "same", "exactly"),
    [
        ("\n", "\r\n", True, True),
        ("MUX =", "MUX  =", True, False),
        ("00:00:00", "12:34:56", True, False),
        ("0.953", "0.954", False, False),
        ("IS NOT ADEQUATE", "IS ADEQUATE", False, False),
        ("PAGE   2", "PAGE   3", False, False),
    ],
)
def test_what_counts_as_a_difference(tmp_path, old, new, same, exactly):
    deck = CARDS / "column1/example4.dat"
    printout = column1.run(deck, clock=CLOCK).printout
    assert old in printout
    candidate = Command(printing(tmp_path, printout.replace(old, new)), None, exact=False)
    strict = Command(printing(tmp_path, printout.replace(old, new)), None, exact=True)
    ours, _ = reference(deck.read_bytes(), ())
    with closing(candidate), closing(strict):
        assert (candidate.judge(ours) is None, strict.judge(ours) is None) == (same, exactly)


def test_a_page_break_in_another_place_is_a_difference(tmp_path):
    deck = CARDS / "column1/example4.dat"
    first, second = column1.run(deck, clock=CLOCK).printout.split("\f\n")
    heading, rule, rest = second.split("\n", 2)
    head, tail = first.rsplit("     IN X-FACE", 1)
    moved = f"{head}\f\n{heading}\n{rule}\n     IN X-FACE{tail}{rest}"
    with closing(Command(printing(tmp_path, moved), None, exact=False)) as candidate:
        assert "page 2" in candidate.judge(reference(deck.read_bytes(), ())[0]).detail


@pytest.mark.parametrize(
    ("misdeed", "fault"),
    [
        ("import time; time.sleep(600)", Fault.HANG),
        ("sys.stdout.write(open('printout').read()); sys.exit('gave up')", Fault.CRASH),
        ("import os; os.kill(os.getpid(), 9)", Fault.CRASH),
        ("while True: print('more' * 999)", Fault.FLOOD),
        ("while True: print('more' * 999, file=sys.stderr)", Fault.FLOOD),
        ("pass", Fault.PRINTOUT),
        ("sys.stdout.buffer.write(bytes(range(256)) * 9)", Fault.PRINTOUT),
    ],
)
def test_a_deck_that_goes_wrong_fails_and_the_next_is_tried(tmp_path, misdeed, fault):
    printing(tmp_path, column1.run(EXAMPLE2, clock=CLOCK).printout)
    text = f"import sys\nif sys.stdin.read() == open({str(EXAMPLE1)!r}).read():\n {misdeed}\n"
    text += "else: sys.stdout.write(open('printout').read())"
    ours = [reference(deck.read_bytes(), ())[0] for deck in (EXAMPLE1, EXAMPLE2)]
    timeout = 0.3 if fault is Fault.HANG else None
    with closing(Command(script(text), timeout, exact=False)) as candidate:
        assert candidate.judge(ours[0]).fault is fault
    with closing(Command(script(text), None, exact=False)) as candidate:
        assert candidate.judge(ours[1]) is None


def test_a_crash_is_shrunk_saved_and_does_not_end_the_run(tmp_path, command):
    (tmp_path / "failure-1.dat").write_text("mine")
    printing(tmp_path, column1.run(EXAMPLE2, clock=CLOCK).printout)
    text = "import sys\nif 'SPIRAL' not in sys.stdin.read(): sys.exit('\\x1b[2Jgave up')\n"
    text += "sys.stdout.write(open('printout').read())"
    status, out, _ = command("verify", EXAMPLE1, EXAMPLE2, "--", *script(text))
    assert (status, "passes 1 of 2 decks" in out, "?[2Jgave up" in out) == (1, True, True)
    assert (tmp_path / "failure-1.dat").read_text() == "mine"
    assert len((tmp_path / "failure-2.dat").read_text().splitlines()) == 9


@pytest.mark.skipif(sys.platform != "linux", reason="it looks in /proc")
def test_what_a_command_starts_is_ended_with_it(tmp_path):
    ours, _ = reference(EXAMPLE2.read_bytes(), ())
    with closing(
        Command(["sh", "-c", "sleep 600 & echo $! > pid"], None, exact=False)
    ) as candidate:
        assert candidate.judge(ours).fault is Fault.PRINTOUT
    status = Path("/proc", (tmp_path / "pid").read_text().strip(), "stat")
    with suppress(FileNotFoundError, ProcessLookupError):
        for _ in range(600):  # A killed process still needs its turn to die.
            if status.read_text().split()[2] in "ZX":
                return
            time.sleep(0.05)
        pytest.fail("the command's child is still running")


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ([], "give one candidate"),
        (["--arithmetic", "float64", "--", "port"], "give one candidate"),
        (["--", "no-such-port"], "cannot run no-such-port"),
        (["--count", "-1", "--", "port"], "--count must be"),
        (["--timeout", "nan", "--", "port"], "--timeout must be"),
        (["missing.dat", "--", "port"], "missing.dat"),
        ([CARDS / "column1/defects/zero-load.dat", "--", "port"], "nothing to compare"),
        ([EXAMPLE1, "--save", EXAMPLE1, "--", "port"], "is also an input"),
        (["--replace", "ties1"], "NAME=FILE"),
        (["--replace", "ties9=x.py"], "choose from adequ1"),
        (["--replace", "ties1=missing.py"], "missing.py"),
    ],
)
def test_a_request_that_cannot_be_met_is_neither_same_nor_different(command, arguments, said):
    status, out, err = command("verify", *arguments)
    assert (status, out) == (2, "")
    assert said in err
