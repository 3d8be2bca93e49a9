"""The built wheel runs every program from outside the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile

import column1
from column1.programs import PROGRAMS
from tests.helpers import CARDS, CLOCK, ROOT

DECKS = {
    "column1": "column1/example1.dat",
    "rccolumn": "rccolumn/problem-01.keys",
    "ibm1620": "ibm1620/test1.dat",
    "ibm1620-list": "ibm1620/test2-listing.dat",
    "biaxial": "biaxial/ex2-2deg.dat",
    **dict.fromkeys(("uniax1", "uniax2", "biax1", "biax2"), "lsection/five-ratios-fe250.dat"),
}


def test_the_wheel_runs_every_program_and_the_audit(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    for name in ("column1", "cards", "golden", "course", "docs"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("*.so", "__pyc*"))
    for name in ("pyproject.toml", "setup.py", "README.md", "LICENSE", "NOTICE"):
        shutil.copy(ROOT / name, source)
    build = [
        sys.executable,
        "-m",
        "build",
        "--wheel",
        "--no-isolation",
        "--outdir",
        tmp_path,
        source,
    ]
    no_compiler = os.environ | {"CC": "no-such-compiler"}
    subprocess.run(build, check=True, capture_output=True, cwd=tmp_path, env=no_compiler)
    [wheel] = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
    [entry_points] = site.glob("*.dist-info/entry_points.txt")
    assert "column1 = column1.cli:main" in entry_points.read_text()
    assert "License-Expression: MIT" in entry_points.with_name("METADATA").read_text()

    def installed(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site)}
        command = [sys.executable, *map(str, arguments)]
        return subprocess.check_output(command, cwd=tmp_path, env=environment).decode()

    assert installed("-c", "import column1; print(column1.__file__)").startswith(str(site))
    for program in PROGRAMS:
        deck = CARDS / DECKS[program]
        printed = installed("-m", "column1", "run", deck, "--program", program, "--clock", CLOCK)
        assert printed == column1.run(deck, program=program, clock=CLOCK).printout != ""
    installed("-m", "column1", "samples", ".")
    solution = "reini1=course/solutions/reini1.py"
    assert "Same" in installed("-m", "column1", "verify", "--count", 0, "--replace", solution)
    installed("-m", "column1", "audit", "cards/column1/example3.dat", "--html", "report.html")
    assert "<svg" in (tmp_path / "report.html").read_text()
