"""Published figures for today's codes, each within 0.5%.

They are from StructurePoint's design examples, and from McCormac and Brown, Design of Reinforced
Concrete, 9th edition. Stresses are in psi, and lengths in inches, but for the CSA column.
"""

import math
from functools import partial

import pytest

from column1.audit.codes import aci318_19 as aci
from column1.audit.codes import common, csa_a23_3_19
from column1.audit.layout import Layout
from column1.audit.strength import Load, Strength
from column1.audit.units import IMPERIAL, METRIC
from column1.port.added.results import Materials
from column1.port.common.flags import Pattern
from tests.audit.decks import SHORT_Y, SPIRAL, checked, said

near = partial(pytest.approx, rel=0.005)
member = partial(checked, "aci318-19", "member")


def two_rows(side, arm, bar_area, fc, fy, units, code):
    """A square with four bars at each of y = ±arm."""
    bars = tuple((arm * x, y) for x in (-1, -1 / 3, 1 / 3, 1) for y in (-arm, arm))
    diameter = math.sqrt(4 * bar_area / math.pi)
    layout = Layout(False, side, side, 0, Pattern.Y_FACES, 0, diameter, bars, False, 0, 0, None)
    steel_modulus = 200_000 if units.metric else 29e6
    return Strength(layout, Materials(fc, fy, fy, 0, 0, steel_modulus, 0), units, code)


@pytest.mark.parametrize(
    ("load", "moment"),
    [(622.3, 169.86), (421.9, 220.05), (270.9, 250.77), (171.6, 286.75), (0, 213.96)],
)
def test_structurepoints_tied_column(load, moment):
    strength = two_rows(16, 5.5, 1.0, 5000, 60_000, IMPERIAL, aci)
    assert strength.ceiling == near(797.7)
    assert strength.along(Load(load, moment, 0)).ratio == near(1)


def test_structurepoints_braced_column():
    stiffness = aci.stiffness(57_000 * math.sqrt(3000), 17**4 / 12, 29e6, 360, 0.40)
    critical = aci.critical_load(stiffness, 0.959, 120)
    assert (stiffness, critical) == near((10.56e9, 7871))
    cm = aci.cm(aci.end_ratio(0, 105))
    assert aci.braced_magnifier(cm, 525, 0.75, critical) == 1
    # The example's 0.66 is before that floor. Twice the Cm lifts it clear.
    assert aci.braced_magnifier(2 * cm, 525, 0.75, critical) / 2 == near(0.66)

    loads = {"FACT": "U", "PD": 175, "PL": 196.875, "MDXT": 35, "MLXT": 39.375}
    column = {"FPC": 3000, "CX": 17, "KX": 0.959, "LUX": 120} | loads
    case = member(**column)
    assert (case.pu, case.x.end_moment, case.x.slenderness) == near((525, 105, 23.45))
    # In single curvature the same column is slender, and so has a least moment.
    slender = member(**column, MDXB=35, MLXB=39.375).x
    assert (slender.beta_d, slender.minimum_moment) == near((0.40, 48.56))


def test_mccormacs_sway_column():
    sway = {"XBRACING": 0, "KX": 1.3, "LUX": 120, "SPU": 12_000, "SPC": 60_000}
    check = member(**sway, **SHORT_Y, CX=18, FACT="U", PD=185, PL=200).x
    assert (check.sway_magnifier, check.minimum_moment) == near((1.364, 51.5))
    assert aci.end_moment(97.6, check.sway_magnifier, 32) == near(141.2)


def test_structurepoints_sway_column():
    magnifier = aci.sway_magnifier(2031, 0.75, 49_976.83)
    ends = aci.end_moment(50.2, magnifier, 53.8), aci.end_moment(47.6, magnifier, 46.3)
    assert (magnifier, *ends) == near((1.057, 107.1, 96.6))


def test_mccormacs_spiral():
    least = common.least_spiral_ratio(18**2, 15**2, 4000, 60_000)
    assert (least, common.spiral_volume(0.375, 15) / least) == near((0.0132, 2.17))
    case = member(**SPIRAL, CX=18, NBS=6, BSMIN=9, BSMAX=9, DS=3)
    assert "2.18 in or less" in said(case, "spiral-ratio")  # The book rounds the wire's area down.


def test_structurepoints_csa_column():
    strength = two_rows(400, 145, 700, 35, 400, METRIC, csa_a23_3_19)
    assert strength.along(Load(0, 100, 0)).depth == near(78.56)
