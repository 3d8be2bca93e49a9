"""The drawings and diagrams."""

import math
import re
from dataclasses import replace
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

from column1.audit import audit
from column1.audit.codes import basis_for
from column1.audit.report import curves, figures, svg
from column1.audit.report.diagrams import plane
from column1.audit.strength import Load, Strength
from column1.audit.units import units_of
from column1.port.common.layouts import LOAD_CARDS
from column1.verify.decks import deck, problems
from tests.audit.decks import COLUMN, SPIRAL, column

BIAXIAL = {"BENDING": "B", "YBRACING": 1, "KY": 1, "LUY": 100, "MDYT": 80, "MLYT": 40}
WALL = {"SHAPE": "R", "CX": 60, "CY": 8, "RFACE": "Y", "NBS": 16, "NX": 0, "NY": 0}
ODD = [SPIRAL | BIAXIAL | {"NBS": 7}, WALL, WALL | {"CX": 8, "CY": 60, "RFACE": "X"}]
ODD += [{"PD": -100, "PL": 0}, {"LUX": 900}, {"MDXT": 9000}, {"CX": 8, "NBS": 20, "NX": 6, "NY": 4}]


def crowded():
    loads = [COLUMN | {"PD": 300 + 25 * (n // 2), "DESIGN": "L"} for n in range(8)]
    further = "".join(f"{layout.punch(each)}\n" for each in loads for layout in LOAD_CARDS)
    return column(NLC=9).removesuffix(" 6\n") + further + " 6\n"


def solved(code):
    for problem in audit([deck(problems(14, seed=3)), *(column(**o) for o in ODD)], code).problems:
        if (case := problem.cases[0]).capacity:
            units, section = units_of(problem.design_code), basis_for(code).section
            yield case, Strength(case.section, case.inputs.materials, units, section)


def distance(point, line):
    """From a point to a line of points, as a share of the line's size."""
    size = complex(*(max(map(abs, values)) for values in zip(*line, strict=True)))
    target, *points = (complex(x / size.real, y / size.imag) for x, y in (point, *line))
    return min(
        abs(a + (b - a) * min(max(((target - a) / (b - a)).real, 0), 1) - target)
        for a, b in pairwise(points)
        if a != b
    )


@pytest.mark.parametrize("code", ["as-designed", "aci318-19", "csa-a23.3-19"])
def test_the_lines_agree_with_the_ratios(code):
    contours = 0
    for case, strength in solved(code):
        found = case.capacity
        _, design = curves.diagram(strength, plane(case), tension=case.pu < 0)
        capacity = found.ratio * math.hypot(found.mx, found.my), found.ratio * case.pu
        assert distance(capacity, [(0, design[0][1]), *design]) < 0.01
        if found.mx and found.my and case.section.symmetrical:
            for mx, my in curves.contour(strength, case.pu, plane(case))[1:-1:4]:
                assert strength.along(Load(case.pu, mx, my)).ratio == pytest.approx(1, abs=0.02)
                contours += 1
    assert contours > 10


def text_boxes(picture):
    for text in ElementTree.fromstring(picture).iter("text"):
        x, y, width = float(text.get("x")), float(text.get("y")), 0.55 * 12 * len(text.text)
        start = -width * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
        if text.get("transform"):
            yield x - 9, y - start - width, x + 2, y - start
        else:
            yield x + start, y - 9, x + start + width, y + 2


@pytest.mark.parametrize(
    "text", [crowded(), deck(problems(12)), *(column(**each) for each in ODD)], ids=len
)
def test_no_label_is_cut_off_or_printed_over_another(text):
    drawn = 0
    for problem in audit(text).problems:
        case = figures.governing(problem)
        for figure in figures.shown(problem, case, basis_for()).figures if case else ():
            boxes = list(text_boxes(figure.svg))
            for left, top, right, bottom in boxes:
                assert 0 <= left < right <= figure.width and 0 <= top < bottom <= svg.HEIGHT
            for a, b in combinations(boxes, 2):
                assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1], figure.caption
            drawn += 1
    assert drawn


def test_the_governing_diagram_numbers_the_other_loads_in_its_plane():
    [problem] = audit(crowded()).problems
    _, diagram = figures.shown(problem, figures.governing(problem), basis_for()).figures
    labels = re.findall(r">([1-9](?:, [1-9])*)</text>", diagram.svg)
    assert len(set(", ".join(labels).split(", "))) == 8


def test_a_claim_that_would_dwarf_the_diagram_is_named_and_not_drawn():
    [problem] = audit(column()).problems
    case = replace(problem.cases[0], legacy_ratio=500.0)
    _, diagram = figures.shown(problem, case, basis_for()).figures
    assert "Capacity claimed in 1984: 500.000, off the diagram" in diagram.legend
