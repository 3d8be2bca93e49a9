"""The table of plausible ranges, and the slips that it names."""

import pytest

from column1.ranges import RANGES, implausible


def found(metric=False, **values):
    return list(implausible(values, metric=metric))


@pytest.mark.parametrize(
    ("metric", "field", "value", "slip", "meant"),
    [
        (True, "LUX", 8, "metres for mm", "8000"),
        (True, "LUY", 144, "inches for mm", "3658"),
        (False, "LUX", 12, "feet for inches", "144"),
        (False, "LUX", 3000, "mm for inches", "118.1"),
        (True, "FPC", 4000, "psi for MPa", "27.58"),
        (False, "FPC", 4, "ksi for psi", "4000"),
        (False, "FPC", 40000, "an extra zero", "4000"),
        (False, "FY", 400, "MPa for psi", "58020"),
        (False, "ES", 29000, "ksi for psi", "29000000"),
        (False, "WC", 2400, "kg/m3 for pcf", "149.8"),
        (False, "DC", 40, "mm for inches", "1.575"),
        (True, "CX", 0.4, "metres for mm", "400"),
        (False, "CY", -20, "a stray minus sign", "20"),
        (False, "KX", 0.001, "decimal point", "1"),
        (False, "KX", 0.8, "a braced column's k", "XBRACING"),
    ],
)
def test_the_likely_slip_is_named(metric, field, value, slip, meant):
    [entry] = found(metric, **{field: value})
    assert str(entry).startswith(f"{field} of {value:g} is ")
    assert slip in entry.reason
    assert meant in entry.fix.split()


@pytest.mark.parametrize("metric", [True, False])
@pytest.mark.parametrize("field", RANGES)
def test_each_range_holds_its_ends_and_no_more(field, metric):
    least, greatest, *_ = RANGES[field][not metric]
    values = (least * 0.99, least, greatest, greatest * 1.01, 0)
    assert [len(found(metric, **{field: value})) for value in values] == [1, 0, 0, 1, 0]


@pytest.mark.parametrize(
    ("bracing", "k", "count"), [(1, 0.49, 1), (1, 0.5, 0), (0, 0.99, 1), (0, 1, 0), (0, 12, 1)]
)
def test_k_is_judged_by_its_own_axis(bracing, k, count):
    assert len(found(XBRACING=1 - bracing, YBRACING=bracing, KY=k)) == count
