"""The commands and Python in the README and the manual run, and print what they show."""

import doctest
import os
import re
import subprocess
import sys

import pytest

from column1.devices.cards import column_range
from column1.port.common.readings import Reading
from column1.schedule.headers import HEADERS
from tests.helpers import ROOT

PAGES = [ROOT / "README.md", *sorted([*ROOT.glob("docs/*.md"), *ROOT.glob("course/**/*.md")])]
COMMANDS = [
    pytest.param(command, shown, id=f"{page.stem}: {command[:50]}")
    for page in PAGES
    for block in re.findall(r"^```console\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)
    for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE)
]


@pytest.mark.parametrize(("command", "shown"), COMMANDS)
def test_a_command_prints_what_is_shown(command, shown, tmp_path):
    """`tools/column1` would make an environment of its own, so this one stands in for it."""
    for name in ("cards", "golden", "course"):
        (tmp_path / name).symlink_to(ROOT / name)
    functions = 'python() { "$PYTHON" "$@"; }; column1() { python -m column1 "$@"; }; '
    done = subprocess.run(
        ["sh", "-c", functions + command.replace("tools/column1 ", "column1 ")],
        cwd=tmp_path,
        env=os.environ | {"PYTHON": sys.executable, "PYTHONPATH": str(ROOT)},
        capture_output=True,
        text=True,
    )
    assert "Traceback" not in done.stderr
    assert doctest.OutputChecker().check_output(shown, done.stdout, doctest.ELLIPSIS), done.stdout


@pytest.mark.parametrize(
    "name", ["api", "audit", "lesson", "paper", "recover", "report", "running", "scan", "verify"]
)
def test_the_python_examples(name, monkeypatch):
    monkeypatch.chdir(ROOT)
    failed, attempted = doctest.testfile(f"docs/{name}.md", module_relative=False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)


def test_every_link_leads_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            if anchor:
                titles = re.findall(r"^#+ (.*)", path.read_text().lower(), re.MULTILINE)
                slugs = [re.sub(r"[^\w -]", "", title).replace(" ", "-") for title in titles]
                assert anchor in slugs, (page.name, anchor)


def test_the_card_reference_and_the_readings_agree_with_the_code():
    cards, fidelity = ((ROOT / f"docs/{name}.md").read_text() for name in ("cards", "fidelity"))
    for name, (_, _, field, edit) in HEADERS.items():
        columns = column_range(edit.start, edit.start + edit.width)
        assert f"| {columns} | {name} | {field.meaning}" in cards
    unsettled = fidelity.split("**Settled")[0]
    assert set(re.findall(r"^\| (A\d+) \|", unsettled, re.MULTILINE)) == {
        each.label for each in Reading
    }
