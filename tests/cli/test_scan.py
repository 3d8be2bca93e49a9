"""column1 scan, and how tools/column1 adds the extras."""

import json
import os
import shutil
import subprocess
import sys

import pexpect
import pytest
from PIL import ImageDraw

from column1.scan import api
from tests.helpers import CARDS, ROOT
from tests.scan.sheets import SAMPLE, SHORT, clean, saved


@pytest.fixture
def page(tmp_path):
    clean().save(path := tmp_path / "page.png")
    return path


def test_a_bad_file_spoils_no_other(command, page, tmp_path):
    done = command("scan", page, tmp_path / "lost.png", page, "-o", tmp_path / "out.txt")
    assert (done.status, done.out, "lost.png" in done.err) == (2, "", True)
    assert (tmp_path / "out.txt").read_text() == f"{SHORT}\f\n{SHORT}"


@pytest.mark.parametrize("options", [[], ["--json"]])
def test_a_file_is_left_alone_if_nothing_is_read(command, page, tmp_path, options):
    before = page.read_bytes()
    assert command("scan", page, "-o", page, *options).status == 2
    assert command("scan", tmp_path / "lost.png", "-o", page, *options).status == 2
    assert page.read_bytes() == before


def test_json_is_what_the_function_gives(command, page):
    document = json.loads(command("scan", page, "--json").out)
    assert document == api.scan(page).to_dict()
    word = document["pages"][0]["lines"][1]["words"][1]
    assert (word["text"], word["column"], word["doubtful"]) == ("#25", 6, False)
    assert word["confidence"] > 0.9
    assert abs(word["box"]["left"] - 150) < 5


def test_a_doubtful_word_is_pointed_out(command, page):
    image = clean()
    ImageDraw.Draw(image).ellipse((146, 62, 172, 92), 0)
    image.save(page)
    done = command("scan", page)
    message, line, marks = done.err.splitlines()
    assert (done.status, "page 1, line 1" in message) == (0, True)
    assert marks.index("^") == line.index("?")
    assert command("scan", page, "--quiet").err == ""


def test_a_missing_extra_is_named(command, page, monkeypatch):
    monkeypatch.setattr(api, "find_spec", lambda _: None)
    done = command("scan", page)
    assert (done.status, "pip install '.[scan]'" in done.err) == (2, True)


def test_a_piped_scan_is_read_with_telemetry_off_and_no_downloader_loaded():
    script = """
import os, sys
from column1.cli import main

def watch(event, arguments):
    assert not event.startswith("socket.")
    if event == "import" and arguments[0] == "onnxruntime":
        assert os.environ["ORT_DISABLE_TELEMETRY"] == "1"

sys.addaudithook(watch)
main(["scan", "-"])
assert not {"rapidocr", "requests"} & set(sys.modules)
"""
    unset = {key: value for key, value in os.environ.items() if key != "ORT_DISABLE_TELEMETRY"}
    done = subprocess.run(
        [sys.executable, "-c", script],
        input=saved(clean()),
        capture_output=True,
        cwd=ROOT,
        env=unset,
    )
    assert (done.returncode, done.stdout.decode(), done.stderr) == (0, SHORT, b"")


def test_a_terminal_gets_a_progress_bar(tmp_path):
    (path := tmp_path / "two.tif").write_bytes(saved(clean(), clean(), kind="TIFF"))
    script = "from column1.cli import main, progress; progress._PATIENCE = 0; main()"
    arguments = ["-c", script, "scan", str(path), "-o", str(tmp_path / "out.txt")]
    child = pexpect.spawn(
        sys.executable, arguments, cwd=ROOT, env=os.environ | {"TERM": "xterm"}, timeout=120
    )
    child.expect("[12] of 2 pages")
    child.expect(pexpect.EOF)


# It stands in for Python, pip and column1, and notes what pip is asked to install.
STAND_IN = """#!/bin/sh
case "$*" in
"-m venv"*) rm -rf "$4"; mkdir -p "$4/bin"; cp "$0" "$4/bin/python"; cp "$0" "$4/bin/column1" ;;
"-m pip"*) for last; do :; done; echo "${last##*/}" ;;
esac
"""


def test_the_launcher_installs_each_extra_once_and_only_when_it_is_needed(tmp_path):
    root = tmp_path / "a checkout"
    for name in ("tools", "column1/arithmetic"):
        shutil.copytree(ROOT / name, root / name)
    for name in ("pyproject.toml", "setup.py"):
        shutil.copy(ROOT / name, root)
    (python := tmp_path / "python").write_text(STAND_IN)
    python.chmod(0o755)

    def installed(*arguments):
        command = [root / "tools/column1", *arguments]
        done = subprocess.run(
            command, env=os.environ | {"PYTHON": python}, capture_output=True, text=True, check=True
        )
        return [line for line in done.stderr.splitlines() if "(once)" not in line]

    deck = CARDS / "column1/example1.dat"
    assert installed("run", deck) == ["a checkout"]
    assert installed("scan", "--help") == installed("diff", deck, deck) == []
    assert installed("diff", SAMPLE, "--deck", deck) == ["a checkout[scan]"]
    assert installed("audit", SAMPLE, "--html", "report.html") == ["a checkout[plot]"]
    assert installed("scan", SAMPLE) == []
    for name in ("setup.py", "column1/arithmetic/words.py", "column1/arithmetic/doubles.pxd"):
        with (root / name).open("a") as file:
            file.write("\n")
        assert installed("scan", "-") == ["a checkout", "a checkout[scan]"]
