"""The run command: its streams, files and exit status."""

import json
import os
import subprocess
import sys

import pytest

import column1
from column1.cli.commands import COMMANDS
from column1.verify.decks import deck, problems
from tests.helpers import CARDS, CLOCK, ROOT

EXAMPLES = [CARDS / f"column1/example{number}.dat" for number in range(1, 6)]
ONE = EXAMPLES[0]
PRINTOUT = column1.run(ONE, clock=CLOCK).printout
COLUMN1 = [sys.executable, "-m", "column1"]


def process(*arguments, **options):
    return subprocess.run(
        [*COLUMN1, *map(str, arguments)], capture_output=True, cwd=ROOT, **options
    )


def test_standard_input_and_source_date_epoch():
    environment = os.environ | {"SOURCE_DATE_EPOCH": "441763200"}
    done = process("run", "-", input=ONE.read_bytes(), env=environment)
    assert (done.returncode, done.stdout.decode(), done.stderr) == (0, PRINTOUT, b"")


def test_a_run_imports_no_heavy_library():
    script = (
        "import sys; from column1.cli import main; main(['run', sys.argv[1]]); "
        "heavy = {'numpy', 'matplotlib', 'rich', 'jinja2', 'json', 'dataclasses'}; "
        "print(*heavy & set(sys.modules), end='.')"
    )
    done = subprocess.run([sys.executable, "-c", script, ONE], capture_output=True, cwd=ROOT)
    assert done.stdout.endswith(b"LOADING **\n\n.")


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (None, "deck.dat: cannot read the file: no such file"),
        (b"", "deck.dat: the file is empty"),
        (b"\n\n", "deck.dat: the file is empty"),
        (b"\x7fELF\x02\x01" + bytes(range(256)) * 4, "deck.dat: this is a binary file"),
        (ONE.read_bytes()[:105], "deck.dat, card 5: the file ends where the steel card (columns"),
        (
            ONE.read_bytes().replace(b"    30.", b"    3O."),
            "deck.dat, card 3: material card, columns 1-7, FPC (concrete strength): '3O.' is not",
        ),
    ],
    ids=["missing", "empty", "blank", "binary", "cut", "letter"],
)
def test_bad_input_gives_one_message(command, tmp_path, content, complaint):
    path = tmp_path / "deck.dat"
    if content is not None:
        path.write_bytes(content)
    status, out, err = command("run", path)
    assert (status, out, err.count("error:")) == (2, "", 1)
    assert complaint in err


def test_quiet_hides_warnings_but_never_an_unsafe_result(command):
    loud, quiet = command("run", EXAMPLES[3]).err, command("run", EXAMPLES[3], "--quiet").err
    assert "warning:" in loud
    assert [line.split(":")[0] for line in quiet.splitlines()] == ["unsafe", "unsafe"]


def test_the_audit_settles_unsafe_notices_and_is_otherwise_pointed_to(command):
    weak = CARDS / "column1/defects/below-balance-design.dat"
    plain, audited = (command("run", EXAMPLES[3], weak, *more) for more in ([], ["--audit"]))
    unsafe = [line for line in audited.err.splitlines() if line.startswith("unsafe:")]
    assert unsafe
    assert all(str(weak) in line for line in unsafe)
    assert (plain.err.count("add --audit"), audited.err.count("add --audit")) == (1, 0)
    found = json.loads(command("run", weak, "--audit", "--json", "--clock", CLOCK).out)
    assert found == column1.run(weak, audit=True, clock=CLOCK).to_dict()


def test_the_pdf_is_the_same_whatever_else_is_asked_for(command, tmp_path):
    for more in ([], ["--asa"], ["--json"]):
        path = tmp_path / f"pages{more}.pdf"
        assert command("run", ONE, "--pdf", path, "--clock", CLOCK, *more).status == 0
        assert path.read_bytes() == column1.run(ONE, clock=CLOCK).to_pdf()


def test_the_trace_goes_to_standard_error(command):
    _, out, err = command("run", ONE, "--trace", "--clock", CLOCK)
    assert out == PRINTOUT
    assert "  REINF1\n" in err


def test_each_deck_starts_a_page(command):
    assert command("run", ONE, ONE, "--clock", CLOCK).out == f"{PRINTOUT}\f\n{PRINTOUT}"
    assert command("run", ONE, ONE, "--asa").out.count("\n1 SHORT TIED") == 3


@pytest.mark.parametrize("extra", [[], ["--json"], ["--trace", "--arithmetic", "float64"]])
def test_jobs_change_nothing_and_a_bad_deck_stops_no_other(tmp_path, extra):
    arguments = "run", *EXAMPLES[:2], tmp_path / "missing", "-", *EXAMPLES[3:], "--clock", CLOCK
    one, two = (
        process(*arguments, *extra, "--jobs", jobs, input=EXAMPLES[2].read_bytes())
        for jobs in (1, 2)
    )
    assert (one.returncode, one.stdout, one.stderr) == (2, two.stdout, two.stderr)
    assert two.returncode == 2
    count = (
        len(json.loads(two.stdout)["problems"])
        if "--json" in extra
        else two.stdout.count(b"PAGE 1")
    )
    assert count == 5


def test_output_replaces_a_file_and_keeps_its_mode_and_its_link(command, tmp_path):
    target, link = tmp_path / "old.txt", tmp_path / "link.txt"
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to(target)
    assert command("run", ONE, "-o", link, "--clock", CLOCK) == (0, "", "")
    assert (target.read_text(), target.stat().st_mode & 0o777) == (PRINTOUT, 0o640)
    assert sorted(tmp_path.iterdir()) == [link, target]


def test_output_is_untouched_by_a_run_that_prints_nothing_or_is_interrupted(
    command, tmp_path, monkeypatch
):
    def interrupt(self):
        raise KeyboardInterrupt

    target = tmp_path / "old.txt"
    target.write_text("old")
    assert command("run", tmp_path / "missing", "-o", target).status == 2
    monkeypatch.setattr("column1.cli.progress.Progress.step", interrupt)
    assert command("run", ONE, "-o", target).status == 130
    assert (target.read_text(), list(tmp_path.iterdir())) == ("old", [target])


@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_output_never_overwrites_an_input(command, tmp_path, link):
    path, alias = tmp_path / "deck.dat", tmp_path / "alias"
    path.write_bytes(ONE.read_bytes())
    link(path, alias)
    assert "also an input" in command("run", path, "-o", alias).err
    with path.open("rb") as file:
        assert process("run", "-", "-o", path, stdin=file).returncode == 2
    assert path.read_bytes() == ONE.read_bytes()


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["-o", "no/such/folder/out"], "cannot write no/such/folder/out"),
        (["--jobs", "0"], "1 or more"),
        (["-", "-"], "only once"),
        (["--punch", "cards.txt"], "punches no cards"),
        (["--plot", "plot.svg"], "draws nothing"),
        (["--program", "biaxial", "--plot", "plot.doc"], ".svg, .png or .pdf"),
        (["--pdf", "-"], "needs the name of a file"),
        (["--program", "biaxial", "--audit"], "only COLUMN1's columns"),
        (["--arithmetic", "vax"], "invalid choice"),
    ],
)
def test_bad_usage(command, arguments, complaint):
    status, out, err = command("run", ONE, *arguments)
    assert (status, out, complaint in err) == (2, "", True)


def test_a_closed_pipe_is_quiet(tmp_path):
    path = tmp_path / "long.dat"
    path.write_text(deck([ONE.read_text().removesuffix(" 6\n")] * 300))
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COLUMN1, "run", path], cwd=ROOT, **pipes) as child:
        assert b"PAGE 1" in child.stdout.readline()
        child.stdout.close()
        assert (child.stderr.read(), child.wait()) == (b"", 0)


def test_a_progress_bar_appears_on_a_terminal_only(command, tmp_path, monkeypatch):
    path = tmp_path / "deck.dat"
    path.write_text(deck(problems(3)))
    monkeypatch.setattr("column1.cli.progress._PATIENCE", 0)
    assert " problems" not in command("run", path, "-o", tmp_path / "out").err
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert " problems" in command("run", path, "-o", tmp_path / "out").err


@pytest.mark.parametrize("name", COMMANDS)
def test_the_help_of_every_command_has_an_example(command, name):
    status, out, _ = command(name, "--help")
    assert status == 0
    assert f"column1 {name} " in out.split("examples:")[1]


def test_pages_and_notices_are_the_same_without_typed_results(command):
    decks = sorted((CARDS / "column1/defects").glob("*.dat"))
    plain, typed = (command("run", *decks, "--clock", CLOCK, *more) for more in ([], ["--json"]))
    assert plain.err == typed.err
    assert plain.err.count("unsafe: ") > 20
