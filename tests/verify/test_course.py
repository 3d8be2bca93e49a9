"""Every solution in course/ passes its check, and no starting file does."""

import shutil
import subprocess
import sys

import pytest

from column1.verify import verify
from tests.helpers import CARDS, ROOT

COURSE = ROOT / "course"
WATER = COURSE / "water"
ASSIGNMENTS = ["reini1", "ties1", "capa11"]


def test_the_three_solutions_pass():
    solutions = {name: COURSE / f"solutions/{name}.py" for name in ASSIGNMENTS}
    found = verify(replace=solutions, count=60)
    assert (found.failures, found.decks > 90) == ([], True)


@pytest.mark.parametrize("name", ASSIGNMENTS)
def test_a_starting_file_loads_and_fails(name):
    decks = [CARDS / f"column1/{name}.dat" for name in ("example5", "defects/sticky-ties")]
    found = verify(decks, replace={name: COURSE / f"assignments/{name}.py"})
    assert found.smallest.failure.subroutine == name.upper()


def failed_decks(*command):
    check = [sys.executable, "-S", WATER / "check.py", *command]
    done = subprocess.run(check, capture_output=True, text=True)
    failed = [line.split(".")[0] for line in done.stdout.splitlines() if "differs" in line]
    assert (done.returncode, done.stderr) == (int(bool(failed)), "")
    assert done.stdout.endswith(f"{7 - len(failed)} of 7 decks are the same\n")
    return failed


@pytest.mark.parametrize(
    ("old", "new", "failed"),
    [
        ("", "", []),
        ('struct.unpack("f", struct.pack("f", value))[0]', "value", ["6-last-cent"]),
        (
            "if bill.used >= 500:",
            "bill.rebate = 0\n        if bill.used >= 500:",
            ["5-high-street"],
        ),
    ],
    ids=["the solution", "in doubles", "with the defect fixed"],
)
def test_water(tmp_path, old, new, failed):
    source = (COURSE / "solutions/water.py").read_text()
    assert old in source
    (tmp_path / "water.py").write_text(source.replace(old, new))
    assert failed_decks(sys.executable, "-S", tmp_path / "water.py") == failed


@pytest.mark.skipif(not shutil.which("gfortran"), reason="the printouts are stored")
def test_waters_printouts_are_what_its_fortran_prints(tmp_path):
    options = ["-std=legacy", "-O0", "-ffp-contract=off", "-o", tmp_path / "water"]
    subprocess.run(["gfortran", *options, WATER / "water.f"], check=True)
    assert failed_decks("sh", "-c", '"$0" < "$1"', tmp_path / "water") == []
