import csv
import math
import operator
import runpy
from pathlib import Path
from random import Random

import pytest

from column1.arithmetic import words
from column1.arithmetic.ibm370 import COMPILED, IBM370, Short, system370
from column1.arithmetic.ieee import FLOAT32, FLOAT64, Single
from tests.helpers import VECTORS

INSTRUCTIONS = {"AE": operator.add, "SE": operator.sub, "ME": operator.mul, "DE": operator.truediv}
# The class as it is where there was no compiler.
PURE = runpy.run_path(Path(words.__file__).with_name("words.py"))["Short"]


@pytest.mark.parametrize("kind", [Short, PURE], ids=["installed", "pure"])
def test_every_vector_from_the_emulated_machine(kind):
    with (VECTORS / "ibm370.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 2000
    for row in rows:
        a, b = (kind.from_word(int(row[name], 16)) for name in "ab")
        assert f"{INSTRUCTIONS[row['op']](a, b).word:08X}" == row["result"], row


@pytest.mark.skipif(not COMPILED, reason="the installer found no C compiler")
def test_compiled_and_pure_python_give_the_same_bits_and_the_same_errors():
    def outcomes(kind, first, second, integer):
        a, b = kind.from_word(first), kind.from_word(second)
        pairs = (a, b), (a, integer), (integer, a)
        jobs = [(operation, *pair) for operation in INSTRUCTIONS.values() for pair in pairs]
        jobs += [(abs, a), (operator.neg, a), (kind.of, first / 7), (kind.nearest, -first / 7)]
        for function, *values in jobs:
            try:
                yield function(*values).word
            except ArithmeticError as error:
                yield type(error)

    random = Random(370)
    for _ in range(3000):
        first = random.getrandbits(32)
        nearby = first ^ random.getrandbits(random.randint(1, 26)) ^ random.getrandbits(1) << 31
        second = random.choice([random.getrandbits(32), nearby, nearby, 0])
        values = first, second, random.randint(-1, 1) * random.getrandbits(random.randint(1, 40))
        assert list(outcomes(Short, *values)) == list(outcomes(PURE, *values)), values


def test_one_guard_digit():
    assert (1 - Short.of(16.0**-6)).word == 0x40FFFFFF
    assert (1 - Short.of(16.0**-7)).word == 0x41100000


def test_the_power_goes_through_alog_and_exp():
    assert IBM370.power(Short.of(145), Short.of(1.5)).word == 0x436D2084
    assert IBM370.power(Short.of(2400), Short.of(1.5)).word == 0x451CB478
    assert IBM370.sqrt(Short.of(4000)).word == 0x423F3EDD


def test_conversions_chop_unless_switched():
    assert IBM370.constant(0.1).word == IBM370.read(0.1).word == 0x40199999
    rounding = system370(round_input=True)
    assert (rounding.constant(0.1).word, rounding.read(0.1).word) == (0x40199999, 0x4019999A)
    assert system370(round_constants=True).constant(-0.1).word == 0xC019999A


def test_the_ends_of_the_range():
    largest, smallest = Short.from_word(0x7FFFFFFF), Short.from_word(0x00100000)
    assert (largest.word, smallest.word) == (0x7FFFFFFF, 0x00100000)
    assert (smallest / 2).word == 0
    assert (smallest + smallest).word == 0x00200000
    with pytest.raises(OverflowError):
        largest * 2
    with pytest.raises(ZeroDivisionError):
        largest / 0
    with pytest.raises(ValueError, match="32-bit"):
        Short.from_word(2**32)


@pytest.mark.parametrize("kind", [Short, Single])
@pytest.mark.parametrize("operation", INSTRUCTIONS.values())
def test_a_plain_float_is_refused_on_either_side_and_an_integer_is_converted(kind, operation):
    number = kind.of(0.3)
    for pair in ((number, 0.1), (0.1, number)):
        with pytest.raises(TypeError, match="cannot be mixed with float"):
            operation(*pair)
    assert operation(7, number) == operation(kind.of(7), number)
    assert type(operation(7, number)) is type(operation(number, 7)) is kind


@pytest.mark.parametrize("kind", [Short, Single])
def test_no_other_operator_returns_a_plain_float(kind):
    number = kind.of(0.3)
    assert {type(value) for value in (-number, +number, abs(number), sum([number]))} == {kind}
    for operation in (operator.pow, operator.mod, operator.floordiv, divmod):
        with pytest.raises(TypeError):
            operation(number, 2)


def test_single_precision_rounds_to_even():
    assert Single.of(2.0**24) + 1 == 2.0**24
    assert Single.of(2.0**24) + 3 == 2.0**24 + 4
    assert FLOAT32.sqrt(2) == 1.4142135381698608
    assert FLOAT64.sqrt(2) == math.sqrt(2)
