"""COLUMN1 at the terminal: from a file of typed lines, and through a pseudo-terminal."""

import io
import signal
import sys

import pytest

from tests.helpers import ARCHIVE, CARDS, ROOT, words

KEYS = CARDS / "column1/example1-interactive.keys"
TYPED = KEYS.read_text().splitlines()
FIGURE = words((ARCHIVE / "column1/example1-interactive.txt").read_text())
CLOCK = "1984-01-27T00:57:03"


@pytest.fixture
def session(command, tmp_path):
    """Type these lines; returns the status, the screen, standard error and the hard copy."""

    def run(lines):
        keys, hardcopy = tmp_path / "typed.keys", tmp_path / "hardcopy"
        keys.write_text("\n".join(lines) + "\n")
        done = command("interactive", "--keys", keys, "--hardcopy", hardcopy, "--clock", CLOCK)
        return *done, hardcopy.read_text() if hardcopy.exists() else None

    return run


def test_the_hard_copy_and_the_screen_of_the_report(session, snapshot):
    status, screen, _, hardcopy = session(TYPED)
    assert status == 0
    assert words(hardcopy) == FIGURE
    [archived] = words((ARCHIVE / "column1/example1-interactive-screen.txt").read_text())
    assert "\n".join(archived) in "\n".join(words(screen)[0])
    snapshot(screen, "column1/example1-screen.txt")


def test_each_invalid_entry_is_asked_for_again(session):
    lines = [
        *TYPED[:2],
        *("Q R  0", "C", "T"),
        *("", "30.", "0", "400.", "400."),
        *("Q" + TYPED[4][1:], "S"),
        *("Q" + TYPED[5][1:], "B"),
        *("Q" + TYPED[6][1:], "U"),
        *(TYPED[7], "Q", "D"),
        *TYPED[9:],
    ]
    status, screen, _, hardcopy = session(lines)
    assert (status, words(hardcopy)) == (0, FIGURE)
    assert [line.split()[1] for line in screen.splitlines() if line.startswith("INVALID")] == [
        *("BUILDING", "COLUMN", "CONCRETE", "LONGITUDINAL", "LONGITUDINAL", "SPIRAL"),
        *("SHAPE", "REINFORC.", "BENDING", "DESIGN"),
    ]


def test_a_revise_option_out_of_range_asks_for_every_line(session):
    status, _, errors, hardcopy = session([*TYPED[:10], "7", *TYPED[3:9], "9"])
    assert status == 0
    assert "ALTER MATERIAL PROPERTIES ONLY" in hardcopy
    assert hardcopy.count("TYPE = TIED") == 2
    assert errors.count("[unknown-code]") == 2


def test_a_guard_leaves_the_user_free_to_revise(session):
    status, _, errors, hardcopy = session([*TYPED[:7], "U", "D", "1", "5", *TYPED[7:9], "3"])
    assert (status, "[zero-load]" in errors, "0.986 TIMES" in hardcopy) == (2, True, True)


def test_a_bad_number_in_a_key_file_ends_the_run_and_keeps_the_finished_design(session):
    status, _, errors, hardcopy = session([*TYPED[:11], "B 0.,0,0,3O,", "3"])
    assert status == 2
    assert "card 12: steel card, columns 10-11, BSMIN" in errors
    assert words(hardcopy) == [FIGURE[0][:-2]]


def test_mode_0_takes_the_deck_from_the_keys(session):
    status, _, _, hardcopy = session(
        ["0", *(CARDS / "column1/example3.dat").read_text().split("\n")]
    )
    assert (status, "1.053 TIMES" in hardcopy) == (0, True)


def test_a_program_without_prompts(command):
    assert "has no prompts" in command("interactive", "--program", "biaxial").err


@pytest.fixture
def terminal(tmp_path):
    """The real command on a pseudo-terminal, answered as far as the end of the first design."""
    pexpect = pytest.importorskip("pexpect")
    hardcopy = tmp_path / "hardcopy"
    arguments = ["-m", "column1", "interactive", "--hardcopy", str(hardcopy), "--clock", CLOCK]
    child = pexpect.spawn(sys.executable, arguments, cwd=ROOT, encoding="utf-8", timeout=60)
    child.logfile_read, child.delaybeforesend = io.StringIO(), None
    prompts = ["RETURN KEY", "60 CHARACTERS", "1 FOR LONG", "29000000 PSI", "INCRE. OF CY"]
    prompts += ["EACH Y-FACE", "SUM CRITICAL", "LIVE LOAD ON BOT. :", "LIVE LOAD ON BOT.:"]
    for prompt, line in zip(prompts, TYPED, strict=False):
        child.expect_exact(prompt)  # Each prompt comes before its read.
        child.sendline(line)
    child.expect_exact("TERMINATION OF PROGRAM")

    def finish():
        child.expect(pexpect.EOF)
        child.close()
        assert "Traceback" not in child.before
        return child.exitstatus, words(hardcopy.read_text())

    yield child, finish
    child.close(force=True)


def revise_the_steel(child):
    child.sendline("1")
    child.expect_exact("ALTER LOADS ONLY")
    child.sendline("3")
    child.expect_exact("EACH Y-FACE")


def test_a_person_may_mistype_and_edit(terminal):
    child, finish = terminal
    revise_the_steel(child)
    child.sendline("B 0.,0,0,3O,")
    child.expect_exact("Type the line again.")
    child.sendline("B 0.,0,0,45\x7f\x7f30,")
    child.expect_exact("TERMINATION OF PROGRAM")
    child.sendline("3")
    assert finish() == (0, FIGURE)


@pytest.mark.parametrize(("key", "status"), [("c", 130), ("d", 2)])
def test_ctrl_c_and_ctrl_d_keep_the_finished_design(terminal, key, status):
    child, finish = terminal
    revise_the_steel(child)
    child.sendline("not a number")
    child.expect_exact("Type the line again.")
    child.sendcontrol(key)
    assert finish() == (status, [FIGURE[0][:-2]])


@pytest.mark.parametrize("hang_ups", [0, 1, 20])
def test_closing_the_terminal_keeps_the_finished_design(terminal, tmp_path, hang_ups):
    child, _ = terminal
    child.ptyproc.fileobj.close()
    for _ in range(hang_ups):  # The shell passes on one of its own, or several.
        child.kill(signal.SIGHUP)
    child.ptyproc.wait()
    assert words((tmp_path / "hardcopy").read_text()) == [FIGURE[0][:-2]]


def test_a_person_is_told_once_how_to_type_and_gets_second_chances(terminal):
    child, finish = terminal
    child.sendline("")
    child.expect_exact("Nothing was typed. Type the next option line.")
    revise_the_steel(child)
    child.sendline("B 0.,0,0,30")
    child.expect_exact("is read as 3000")
    child.expect_exact("press Return to keep it.")
    child.sendline("B 0.,0,0,30,")
    child.expect_exact("TERMINATION OF PROGRAM")
    child.sendline("9")
    child.expect_exact("press Return to keep it.")
    child.sendline("")
    assert finish() == (0, FIGURE)
    assert child.logfile_read.getvalue().count("end every number with a comma") == 1


def test_a_key_file_gets_no_advice_and_no_second_chance(session):
    status, screen, errors, _ = session([*TYPED[:9], "", "1"])
    assert (status, screen.count("TERMINATION OF PROGRAM")) == (0, 1)
    assert "[unread-cards]" in errors
    assert "Type" not in errors
    assert "every number" not in errors
