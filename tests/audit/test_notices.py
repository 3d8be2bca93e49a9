"""A run's unsafe notices, judged by the audit."""

from functools import cache

import pytest

import column1
from column1.audit.problems import Auditor
from tests.audit.decks import BIAXIAL, column
from tests.helpers import CARDS
from tools.benchmark.notices import GROSS, accepted, has_unsafe_notice


@cache
def designs():
    return list(accepted(300, seed=11))


def test_no_design_is_far_too_weak_without_an_unsafe_notice():
    weak = [problem for problem, case in designs() if (case.exact_ratio or 0) < GROSS]
    assert len(weak) > 50
    assert [problem.number for problem in weak if not has_unsafe_notice(problem)] == []


def test_few_unsafe_notices_are_needless():
    verdicts = [case.verdict for problem, case in designs() if has_unsafe_notice(problem)]
    assert 0 < verdicts.count("adequate") < 0.2 * len(verdicts)


def test_the_audit_settles_every_notice():
    told = {"inadequate": set(), "adequate": set(), "not-checked": set()}
    for problem, case in designs():
        told[case.verdict].add(has_unsafe_notice(Auditor().settle(problem)))
    assert (told["inadequate"], told["adequate"]) == ({True}, {False})


def settled(deck):
    return [(n.level, n.name, n.case) for n in column1.run(deck, audit=True).notices if n.case]


def test_a_doubt_is_a_warning_unless_the_column_fails_as_far_as_is_known():
    assert ("warning", "audit-not-checked", 1) in settled(column(**BIAXIAL | {"LUY": 0}))
    sways = settled(CARDS / "column1/defects/sway-member.dat")
    assert ("unsafe", "audit-not-checked", 1) in sways


def test_each_case_is_settled_alone_and_a_rejected_one_is_left():
    notices = settled(CARDS / "column1/defects/beta-d.dat")
    assert len([notice for notice in notices if notice[1] == "audit-inadequate"]) == 1
    assert not [name for _, name, _ in settled(CARDS / "column1/example5.dat") if "audit" in name]


@pytest.mark.parametrize("number", range(1, 6))
def test_the_reports_examples_are_plausible(number):
    notices = column1.run(CARDS / f"column1/example{number}.dat").notices
    assert not {"implausible-value", "doubtful-input"} & {notice.name for notice in notices}
