"""`column1 samples` writes a folder in which the manual's paths work, and loses no edit."""

import re
from importlib import import_module
from pathlib import Path

import pytest

from column1.cli.commands import COMMANDS
from column1.samples import samples
from tests.helpers import ROOT

DECK = Path("cards/column1/example1.dat")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return samples(tmp_path_factory.mktemp("samples") / "new" / "folder").folder


def test_every_sample_that_the_help_or_the_manual_names_is_written(folder):
    texts = [import_module(f"column1.cli.{name}").EXAMPLE for name in COMMANDS]
    texts += [page.read_text() for page in folder.rglob("*.md")]
    named = set(re.findall(r"(?<![\w/])(?:cards|golden|course)/[\w./*-]*[\w*]", "\n".join(texts)))
    named = {name for name in named if not re.search("PROGRAM|NAME", name)}  # placeholders
    assert len(named) > 30
    assert [name for name in sorted(named) if not any(folder.glob(name))] == []
    assert (folder / DECK).read_bytes() == (ROOT / DECK).read_bytes()
    assert (folder / "port/ties1.py").read_bytes() == (ROOT / "column1/port/ties1.py").read_bytes()


def test_an_edited_file_is_kept_and_named_until_it_is_forced(folder, command):
    (folder / DECK).write_text("mine")
    (folder / "LICENSE").unlink()
    status, out, err = command("samples", folder)
    assert (status, (folder / DECK).read_text()) == (0, "mine")
    assert re.search(r"1 written, \d+ already there, 1 kept", out)
    assert f"{folder / DECK}: differs from the sample" in err
    assert samples(folder, force=True).written == [DECK]
    assert (folder / DECK).read_bytes() == (ROOT / DECK).read_bytes()


def test_a_file_cannot_be_the_folder(tmp_path, command):
    (tmp_path / "taken").write_text("mine")
    status, _, err = command("samples", tmp_path / "taken")
    assert (status, (tmp_path / "taken").read_text()) == (2, "mine")
    assert "a file is in the way" in err
