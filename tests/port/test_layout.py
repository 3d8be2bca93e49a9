"""The port can be laid beside the listing, and works without anything that we add."""

import re
from importlib import import_module
from pathlib import Path

import pytest
from mypy import api as mypy

import column1
import column1.port
from column1.api import make_job
from column1.devices.text import Source
from column1.options import check_options
from column1.port import main, sort
from column1.port.common.run import Run
from tests.helpers import CARDS, CLOCK, ROOT

FUNCTIONS = {"AGG": "dimen1", "F11": "capa11", "F12": "capa12", "F21": "capa21", "F22": "capa22"}
CALL_TREE = re.findall(r"\b[A-Z][A-Z0-9]{2,5}\b", column1.port.__doc__.split("\n\n")[1])


def test_the_folder_has_the_call_tree_s_routines_and_nothing_else():
    modules = {path.stem for path in Path(column1.port.__file__).parent.glob("[a-z]*.py")}
    released_name = {"results"}
    assert modules - released_name == {name.lower() for name in CALL_TREE if name not in FUNCTIONS}


@pytest.mark.parametrize("name", CALL_TREE)
def test_a_routine_is_found_by_its_name_and_cites_its_lines(name):
    module = import_module(f"column1.port.{FUNCTIONS.get(name, name.lower())}")
    docstrings = f"{module.__doc__} {getattr(module, name.lower()).__doc__}"
    title = "main program" if name == "MAIN" else name
    first, last = re.search(rf"{title}, lines (\d+)-(\d+)", docstrings).groups()
    assert 0 < int(first) < int(last) <= 4938


@pytest.mark.parametrize("deck", sorted(CARDS.glob("column1/example?.dat")), ids=lambda p: p.stem)
def test_the_pages_are_the_same_with_nobody_watching(deck):
    def work(run):
        main.search(run)
        main.report(run)

    pages = []
    options = check_options("column1", clock=CLOCK)
    run = Run(make_job(Source.of(deck), options, pages.append, lambda notice: None))
    for _ in main.main(run, work):
        run.job.printer.records(sort.pages(run))
    assert "".join(pages) == column1.run(deck, clock=CLOCK).printout


def test_the_trace_has_the_listing_s_order():
    trace = column1.run(CARDS / "column1/example3.dat", trace=True).trace
    called = " ".join(line.strip() for line in trace if re.fullmatch(r"  [A-Z0-9]+", line))
    trial = r"REINF1 SLEN1 (CAPAC1 CAPA1\d (ADEQU1|SLEN2 CAPAC2 CAPA2\d ADEQU2) (MODIF1 )?)?"
    ending = "TIES1 OUTPUT SORT PROBL1"
    assert re.fullmatch(f"INPUT1 MATPP1 GEOM1 LOAD1 DIMEN1 ({trial})+{ending}", called)


def test_mypy_sees_a_plain_float_among_machine_numbers(tmp_path):
    lines = ["x * x + 2", "x * 0.85", "0.85 * x", "x < 0.1", "max(x, 0.1) + x"]
    code = (ROOT / "column1/arithmetic/machine.py").read_text() + "def f(x: Real) -> None:\n"
    first = code.count("\n") + 1
    code += "".join(f"    print({line})\n" for line in lines)
    report, _, _ = mypy.run(["--config-file=", f"--cache-dir={tmp_path}", "-c", code])
    faulted = {int(number) - first for number in re.findall(r":(\d+): error", report)}
    assert faulted == {1, 2, 3, 4}
