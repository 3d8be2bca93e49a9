"""Under any noise, a real change is reported; and noise alone changes no verdict."""

import os
from functools import cache
from random import Random

import pytest

import column1
from column1.compare import Damage, Doubt, Rules, diff, vocabulary
from column1.compare.api import compare
from column1.compare.printout import Printout
from column1.compare.statements import statements
from tests.compare.printouts import EXAMPLES, altered, printed
from tests.helpers import CARDS, ROOT, SECOND_READING
from tools.benchmark.noisy_text import PLANTED, forgivable, ruinous

SEEDS = range(int(os.environ.get("COLUMN1_NOISE_SEEDS", "25")))
ENGINES = ROOT / "golden" / "ocr"
COMPANIONS = {
    "rccolumn": "rccolumn/problem-01.keys",
    "ibm1620": "ibm1620/test1.dat",
    "biaxial": "biaxial/ex2-biaxial.dat",
    "uniax2": "lsection/defects/lever-arm.dat",
}


@cache
def printouts():
    others = (column1.run(CARDS / deck, program=name).printout for name, deck in COMPANIONS.items())
    long = column1.run(SECOND_READING / "column1" / "070.dat").printout
    return [
        *map(printed, EXAMPLES),
        *("\n".join(text.split("\n")[:120]) for text in (long, *others)),
    ]


def against_run(read, run):
    sides = Printout.of_text("read", read), Printout.of_text("run", run, from_run=True)
    return compare(*sides, Rules(ocr=True))


def doubts(found):
    return [(each.archived.value, each.other.value) for each in found.doubts]


def from_engine(number):
    (text,) = ENGINES.glob(f"{number}-*.txt")
    return diff(text, deck=text.with_suffix(".dat"), ocr=True)


@pytest.mark.parametrize(
    ("number", "doubted"),
    [
        (1, []),
        (2, []),
        (3, []),
        (4, [(".27691.", "27691.")]),
        (5, [("©", "0.")]),
        (6, [("Po", "PU")]),
        (7, [("5109.", "5100.")]),
        (
            8,
            [
                ("£6606.", "6000."),
                ("208.", "200."),
                ("356.", "350."),
                ("X", "CX"),
                ("20.8", "20.0"),
            ],
        ),
    ],
)
def test_what_real_engines_made_of_true_matches(number, doubted):
    found = from_engine(number)
    assert (found.differences, doubts(found), found.status) == ([], doubted, bool(doubted))
    assert not any(each.verdict for each in found.doubts)


@pytest.mark.parametrize("noise", [forgivable, ruinous])
@pytest.mark.parametrize("change", PLANTED)
def test_a_planted_change_is_never_forgiven(change, noise):
    for seed in SEEDS:
        random = Random(f"{change} {seed}")
        shuffled = random.sample(printouts(), len(printouts()))
        planted = ((text, PLANTED[change](text, random)) for text in shuffled)
        paper, run = random.sample(next(pair for pair in planted if pair[1]), 2)
        assert not against_run(noise(paper, random), run).same, seed


@pytest.mark.parametrize("change", PLANTED)
def test_a_planted_change_is_never_forgiven_in_what_an_engine_read(change):
    for number in (1, 2, 3):
        (path,) = ENGINES.glob(f"{number}-*.txt")
        run = column1.run(path.with_suffix(".dat")).printout
        for seed in SEEDS[:4]:
            if changed := PLANTED[change](run, Random(seed)):
                assert not against_run(path.read_text(), changed).same, seed


def test_noise_alone_is_no_difference():
    for seed in range(25):
        random = Random(seed)
        text = random.choice(printouts())
        found = against_run(forgivable(text, random), text)
        assert (found.differences, found.doubts) == ([], []), seed


def test_ruinous_noise_changes_no_verdict():
    for seed in SEEDS:
        random = Random(seed)
        text = printed(random.choice(EXAMPLES))
        assert not any(
            each.verdict for each in against_run(ruinous(text, random), text).differences
        ), seed


@pytest.mark.parametrize(
    "read",
    ["72S?.", "7?56.", "725©.", "72 56.", "7,256.", ".7256.", "?", "7Z56.", "725&.", "$256."],
)
def test_a_digit_is_never_repaired_from_the_run(read):
    """Whichever digit the run has, the outcome is the same doubt, and what was read is shown."""
    paper = altered(printed(1), "7256.", read)
    for due in ("7256.", "7250.", "7056."):
        found = against_run(paper, altered(printed(1), "7256.", due))
        assert (found.status, found.differences) == (1, [])
        ((shown, other),) = doubts(found)
        assert (shown.rstrip("."), other) == (read.rstrip("."), due)


@pytest.mark.parametrize(
    ("read", "run"),
    [
        ("NBRACED", "BRACED"),
        ("UBRACED", "BRACED"),
        ("U BRACED", "BRACED"),
        ("??BRACED", "BRACED"),
        ("二二BRACED", "BRACED"),
        ("UNBRACEO", "BRACED"),
        ("MUK = 1.", "MUX = 1."),
        ("MUV = 1.", "MUY = 1."),
        ("ABOUTY-AXIS", "ABOUT X-AXIS"),
        ("NEUTRAL XAXIS", "NEUTRAL AXIS"),
        ("IS N ADEQUATE", "IS ADEQUATE"),
        ("IS NO ADEQUATE", "IS NOT ADEQUATE"),
        ("IS ??? ADEQUATE", "IS ADEQUATE"),
        ("PU = 4@. KN", "PU = 4. KN"),
        ("PU = $0. KN", "PU = 0. KN"),
        ("PU = |5. KN", "PU = 5. KN"),
        ("PU = ·5 KN", "PU = 5 KN"),
        ("PU = 一 5. KN", "PU = 5. KN"),
        ("4BARS", "BARS"),
        ("CX = 20,5 IN", "CX = 20.0 IN"),
    ],
)
def test_what_may_hide_a_change_is_not_forgiven(read, run):
    found = against_run(f"A 1. {read}\n", f"A 1. {run}\n")
    assert not found.same
    assert not any(each.verdict for each in found.differences)


@pytest.mark.parametrize(
    ("read", "run", "damage"),
    [
        ("DESIGN CANNOT SE COMPLETED", "DESIGN CANNOT BE COMPLETED", Damage.SPELLING),
        ("UNBRACEO", "UNBRACED", Damage.SPELLING),
        ("STRENG7H", "STRENGTH", Damage.SPELLING),
        ("AD£QUATE", "ADEQUATE", Damage.SPELLING),
        ("MuUY = 1.", "MUY = 1.", Damage.SPELLING),
        ("DENSITY 二 145.", "DENSITY = 145.", Damage.SPECKS),
        ("RESULTS\nSSeseees\nB = 30", "RESULTS\n=======\nB = 30", Damage.RULES),
    ],
)
def test_each_kind_of_noise_is_counted(read, run, damage):
    found = against_run(read + "\n", run + "\n")
    assert (found.same, found.damage[damage]) == (True, 1)


def test_a_garbled_line_is_a_rule_only_where_a_rule_belongs():
    garbled = altered(printed(3), "TIES :\n", "TIES :\nKKK RK 2K eK KKK EK OK KKK\n")
    assert against_run(garbled, printed(3)).status == 1


def test_a_digit_in_the_margin_is_a_hole_only_on_holed_paper_and_away_from_numbers():
    holes = "@\n" * 6
    stray = altered(printed(1), "THE APPLIED AXIAL LOAD", "8 THE APPLIED AXIAL LOAD")
    assert against_run(stray, printed(1)).differences
    assert against_run(stray + holes, printed(1)).same
    (doubt,) = against_run(altered(printed(1), " 4- #25", "2 4- #25") + holes, printed(1)).doubts
    assert doubt.doubt is Doubt.STRAY


def test_a_word_of_a_title_may_be_anything():
    run = altered(printed(3), "SLENDER BRACED", "NORTH SIDE    ")
    assert doubts(against_run(run.replace("SIDE", "SITE"), run)) == [("SITE", "SIDE")]


@pytest.mark.parametrize("read", ["0.906", "00.906"])
def test_similar_digits_are_doubted_only_in_text_that_is_misread_elsewhere(read):
    paper = altered(printed(1), "0.986", read)
    assert [each.verdict for each in against_run(paper, printed(1)).differences] == [True]
    found = against_run(altered(paper, "STRENGTH", "STRENGIH"), printed(1))
    assert (found.differences, doubts(found), found.status) == ([], [(read, "0.986")], 1)


def test_the_vocabulary_has_every_word_that_is_printed():
    texts = [*printouts(), *(path.read_text() for path in SECOND_READING.glob("column1/*.txt"))]
    problems = (each for text in texts for each in statements(Printout.of_text("", text)))
    said = " ".join(line.text for problem in problems for line in problem.lines)
    words = {word for word in "".join(c if c.isalpha() else " " for c in said).split() if word[1:]}
    assert {word for word in words if not vocabulary.is_known(word)} == set()


def test_statements_are_cleaned_but_keep_their_digits():
    (path,) = ENGINES.glob("6-*.txt")
    (problem,) = statements(
        Printout.of_text("", path.read_text() + "COMP. STRENGIH 3O9.\n"), ocr=True
    )
    said = [line.text for line in problem.lines]
    assert problem.title == "DECK 032 PROBLEM 1"
    assert said[1] == "ABOUT X-AXIS : BRACED, EFF, LENGTH = 4000. MM"
    assert said[-1] == "COMP. STRENGTH 309."
    assert "8- #15 BARS IN CIRCULAR" in said
