"""A swapped subroutine is held to our COMMON, and a planted fault is traced to it."""

from contextlib import closing

import pytest

from column1.errors import Column1Error
from column1.verify import Fault, verify
from column1.verify.loading import subroutines
from column1.verify.suite import reference
from column1.verify.swap import Swap
from tests.helpers import CARDS, ROOT
from tools.benchmark import planted

PORT = ROOT / "column1" / "port"
EXAMPLES = sorted((CARDS / "column1").glob("example*.dat"))
SPIRAL, TIED = EXAMPLES[1:3]
STICKY = CARDS / "column1/defects/sticky-ties.dat"
COPIES = {name: PORT / f"{name}.py" for name in subroutines()}


@pytest.fixture
def file(tmp_path):
    def write(name, body):
        path = tmp_path / f"{name}.py"
        ours = f"from column1.port.{name} import {name} as ours"
        path.write_text(f"{ours}\ndef {name}(run):\n    {body}\n")
        return {name: path}

    return write


def test_copies_of_all_our_subroutines_pass():
    assert {"capa11", "reini1", "sort", "ties1"} < set(COPIES)
    assert verify(EXAMPLES, count=8, replace=COPIES).same


@pytest.mark.parametrize(
    ("name", "old", "new", "fortran"),
    [
        ("ties1", "48 * steel", "47 * steel", "SPACE"),
        ("matpp1", "k[0.00005]", "k[0.00006]", "B1"),
        ("reini1", "= 4, k[0.5]", "= 5, k[0.5]", "TDSSS"),
        ("input1", "1.128", "1.125", "DB(5)"),
        ("adequ1", "SELECTED')}/)", "CHOSEN')}/)", "unit 8"),
    ],
)
def test_a_fault_is_traced_past_the_subroutines_that_call_or_follow_it(
    tmp_path, name, old, new, fortran
):
    source = COPIES[name].read_text(encoding="utf-8")
    assert old in source
    (tmp_path / "faulty.py").write_text(source.replace(old, new), encoding="utf-8")
    others = {each: COPIES[each] for each in ("reinf1", "output")}
    found = verify([*EXAMPLES[2:4], STICKY], replace=others | {name: tmp_path / "faulty.py"})
    first = found.smallest.divergence
    assert (found.status, first.subroutine, first.fortran) == (1, name.upper(), fortran)
    assert first.ours != first.theirs


def test_the_benchmark_plants_one_token_and_has_it_caught(tmp_path):
    fault = next(each for each in planted.possible_faults(PORT / "modif1.py") if each.old == "+=")
    assert fault.source() == COPIES["modif1"].read_text().replace("+=", "-=", 1)
    found = verify(EXAMPLES, replace=planted.swapped(fault, tmp_path))
    assert planted.blamed(found) == "MODIF1"


def test_a_difference_that_is_never_printed_still_fails(file):
    found = verify(TIED, replace=file("ties1", "ours(run); run.steel.spacers = 7"))
    first = found.smallest.divergence
    assert [failure.fault for failure in found.failures] == [Fault.COMMON]
    assert (first.variable, first.ours, first.theirs) == ("steel.spacers", 0, 7)
    assert "in NSPACR (run.steel.spacers)" in str(found)


def test_the_saved_deck_is_small_and_fails_by_itself(file, tmp_path):
    body = "ours(run); run.steel.tie_spacing += run.steel.nx > 2 and run.csa and 1 or 0"
    replace, saved = file("ties1", body), tmp_path / "small.dat"
    found = verify(EXAMPLES, count=12, replace=replace, save=saved)
    scores = {score.feature: score for score in found.features}
    assert 0 < found.passed < found.decks
    assert scores["CSA"].passed < scores["CSA"].decks
    assert saved.read_text() == found.smallest.cards
    assert len(saved.read_text().splitlines()) == 9
    assert not verify(saved, replace=replace)


@pytest.mark.parametrize(
    ("misdeed", "fault", "said"),
    [
        ("run.concrete.cx * 0.5", Fault.CRASH, "line 3: TypeError"),
        ("1 / 0", Fault.CRASH, "line 3: ZeroDivisionError"),
        ("input()", Fault.CRASH, "line 3: EOFError"),
        ("__import__('sys').exit(0)", Fault.CRASH, "line 3: SystemExit"),
        ("__import__('os')._exit(0)", Fault.CRASH, "status 0"),
        ("__import__('time').sleep(600)", Fault.HANG, "line 3: it was still running"),
        ("any(print('more' * 99) for _ in iter(int, 1))", Fault.FLOOD, "too much"),
        ("any(run.comment('(1X)') for _ in iter(int, 1))", Fault.FLOOD, "too much"),
    ],
)
def test_a_deck_that_goes_wrong_fails_and_the_next_is_tried(file, misdeed, fault, said):
    replace = file("ties1", f"{misdeed} if 'SLENDER' in run.heading else ours(run)")
    other, tied = (reference(deck.read_bytes(), ["TIES1"])[0] for deck in (EXAMPLES[3], TIED))
    with closing(Swap(replace, 1 if fault is Fault.HANG else None)) as candidate:
        failure = candidate.judge(tied)
        assert (failure.fault, failure.subroutine, said in failure.detail) == (fault, "TIES1", True)
        assert candidate.judge(other) is None


def test_a_wrong_value_is_named_although_the_crash_comes_later(file):
    found = verify(TIED, replace=file("matpp1", "ours(run); run.materials.ec = 1.5; return True"))
    assert found.failures[0].fault in (Fault.CRASH, Fault.PRINTOUT)
    assert (found.smallest.divergence.fortran, found.smallest.divergence.theirs) == ("EC", 1.5)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("def ties1(run)\n", "line 1: SyntaxError"),
        ("def ties(run): pass\n", r"must define a function ties1\(run\)"),
        ("def ties1(run): pass\n", "no deck that can finish calls TIES1"),
    ],
)
def test_a_file_that_is_never_run_does_not_pass(tmp_path, text, said):
    (tmp_path / "mine.py").write_text(text)
    with pytest.raises(Column1Error, match=said):
        verify(SPIRAL, replace={"ties1": tmp_path / "mine.py"})
