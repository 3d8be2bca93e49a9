"""Nothing is lost, and no status is false, when pipes and streams close or input never ends."""

import errno
import io
import json
import os
import subprocess
import sys
from itertools import repeat

import pytest

import column1
from column1.cli import main
from column1.documents import Streamed, dumps
from tests.helpers import ARCHIVE, CARDS, CLOCK, ROOT

ONE = CARDS / "column1/example1.dat"
PRINTOUT = column1.run(ONE, clock=CLOCK).printout
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")


def shell(line):
    script = f'column1() {{ "{sys.executable}" -m column1 "$@"; }}; {line}'
    return subprocess.run(["sh", "-c", script], capture_output=True, text=True, cwd=ROOT)


class Closed(io.StringIO):
    def __init__(self, number):
        super().__init__()
        self.number = number

    def write(self, text):
        raise OSError(self.number, os.strerror(self.number))


@pytest.fixture
def late_error(tmp_path):
    path = tmp_path / "deck.dat"
    path.write_text(ONE.read_text().replace("\n 6\n", "\n 1\n") * 3 + "CUT SHORT\n")
    return path


@pytest.mark.parametrize("number", [errno.EPIPE, errno.EINVAL], ids=["POSIX", "Windows"])
def test_a_closed_pipe_leaves_the_status_and_the_files_right(
    command, monkeypatch, tmp_path, late_error, number
):
    monkeypatch.setattr(sys, "stdout", Closed(number))
    assert command("run", ONE) == (0, "", "")
    status, _, err = command("run", late_error, "--pdf", tmp_path / "pages.pdf")
    assert (status, "[deck-cut-short]" in err) == (2, True)
    assert (tmp_path / "pages.pdf").read_bytes().startswith(b"%PDF")
    keys, hardcopy = CARDS / "column1/example1-interactive.keys", tmp_path / "hardcopy"
    assert command("interactive", "--keys", keys, "--hardcopy", hardcopy).status == 0
    assert "REVISE OPTION" in hardcopy.read_text()
    other = ARCHIVE / "column1/example2.txt"
    assert command("diff", other, "--deck", ONE).status == 1


def test_a_long_run_that_nobody_reads_stops_but_not_with_0(command, monkeypatch, late_error):
    monkeypatch.setattr("column1.cli.run._MOST_UNREAD", 1)
    monkeypatch.setattr(sys, "stdout", Closed(errno.EPIPE))
    assert command("run", late_error) == (141, "", "")


def test_a_full_disk_is_an_error(command, monkeypatch):
    monkeypatch.setattr(sys, "stdout", Closed(errno.ENOSPC))
    status, _, err = command("run", ONE)
    assert (status, "cannot write to standard output: no space" in err) == (2, True)


def test_a_closed_standard_error_loses_no_page(command, monkeypatch, late_error):
    monkeypatch.setattr(sys, "stderr", Closed(errno.EPIPE))
    status, out, _ = command("run", late_error, ONE, "--trace")
    assert (status, out.count("PAGE 1")) == (2, 4)


@posix
def test_streams_that_were_closed_from_the_start(tmp_path):
    four, out = CARDS / "column1/example4.dat", tmp_path / "out"
    done = shell(f"column1 run {four} -o {out} <&- >&- 2>&-")
    assert (done.returncode, out.read_text().count("PAGE 1")) == (0, 1)
    assert "unsafe" not in out.read_text()
    done = shell(f"column1 run {four} - <&- 2>&-")
    assert (done.returncode, done.stdout.count("PAGE 1"), "unsafe" in done.stdout) == (2, 1, False)


@posix
def test_output_to_an_open_descriptor_adds_to_the_log(tmp_path):
    log = tmp_path / "log"
    log.write_text("earlier\n")
    run = f"column1 run {ONE} --clock {CLOCK}"
    shell(f"{run} -o /dev/stdout >>{log}; {run} -o /dev/fd/3 3>>{log}")
    assert log.read_text() == "earlier\n" + PRINTOUT * 2


@pytest.mark.parametrize("options", [[], ["--json"]])
@pytest.mark.parametrize("content", [None, "", "NOT A DECK\nAT ALL\n"])
def test_a_run_that_read_nothing_replaces_no_file(command, tmp_path, options, content):
    deck, old, pdf = tmp_path / "deck", tmp_path / "old", tmp_path / "old.pdf"
    if content is not None:
        deck.write_text(content)
    old.write_text("old"), pdf.write_text("old")
    assert command("run", deck, "-o", old, "--pdf", pdf, *options).status == 2
    assert (old.read_text(), pdf.read_text()) == ("old", "old")


def test_json_on_standard_output_has_the_error_of_a_run_that_read_nothing(command):
    found = json.loads(command("run", "no-such-deck", "--json").out)
    assert (found["problems"], found["notices"][0]["name"]) == ([], "unreadable-file")


@pytest.mark.parametrize("counts", [(0, 0), (0, 2), (1, 0), (3, 3000)])
def test_a_streamed_document_has_the_bytes_of_a_whole_one(counts):
    item = {"text": 'é\n"', "inner": {"list": [1.5, None], "empty": []}}
    lists = {"problems": [item] * counts[0], "notices": [item] * counts[1]}
    parts = []
    document = Streamed(parts.append, {"format": "x", "notices": []}, *lists)
    for key in reversed(lists):
        assert parts == []
        for each in lists[key]:
            document.add(key, each)
    document.finish(summary=item)
    assert "".join(parts) == dumps({"format": "x", **lists, "summary": item})


class Endless(io.RawIOBase):
    """Blank lines for ever, which fails the test if too many of them are read."""

    def __init__(self):
        self.blocks = repeat(b"\n", 8)

    def readable(self):
        return True

    def readinto(self, buffer):
        buffer[:] = next(self.blocks) * len(buffer)
        return len(buffer)


@pytest.mark.parametrize(
    "arguments",
    [
        "run -",
        "run - --strict --program biaxial",
        "explain -",
        "punch -",
        "audit -",
        "recover -",
        "interactive",
        "mts 5=-",
        f"diff - --deck {ONE}",
        f"diff {ARCHIVE}/column1/example1.txt --deck -",
    ],
)
def test_endless_blank_lines_are_refused(monkeypatch, capsys, arguments):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(Endless())))
    assert main(arguments.split()) == 2
    assert "error: <stdin>" in capsys.readouterr().err
