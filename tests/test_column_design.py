"""Designing short columns, their ties and spirals, and biaxial bending. Each test names its expected values' source."""

import math
import random
from collections import Counter

import pytest
from peer import biaxial_moments
from support import assert_results, failed, number

from rcteach import (
    InputError,
    column_biaxial,
    column_circular,
    column_design,
    column_rect,
    column_spiral,
    column_ties,
    figure,
)

MATERIALS = {"fc": "5 ksi", "fy": "60 ksi"}
SQUARE = {"b": "16 in", "h": "16 in", **MATERIALS}
DESIGN = {**SQUARE, "edge": "2.5 in", "count": 8, "faces": "two", "Pu": "400 kip", "Mu": "200 kip*ft"}
CORNER = {**SQUARE, "bars": "8-#9", "faces": "four", "edge": "2.5 in", "ex": "4 in", "ey": "6 in"}
TIES = {"b": "16 in", "h": "16 in", "bars": "8-#8", "faces": "four", "tie": "#3", "cover": "1.5 in"}
SPIRAL = {"D": "18 in", "bars": "6-#9", "spiral": "#3", "cover": "1.5 in", "fc": "4 ksi", "fyt": "60 ksi"}


@pytest.mark.parametrize(("phi", "Pn", "Mn"), [(0.65, 957.4, 261.33), (0.65, 649.1, 338.54), (0.9, 0, 237.73)])
def test_design_recovers_structurepoints_tied_column(phi, Pn, Mn):
    """StructurePoint, Interaction Diagram: Tied Reinforced Concrete Column, which has 8 in² of steel."""
    loads = {"Pu": f"{phi * Pn} kip", "Mu": f"{phi * Mn} kip*ft"}
    assert_results(column_design(**DESIGN | loads), 1e-3, Ast="8 in^2", phi=phi)


def test_design_recovers_structurepoints_spiral_column():
    """StructurePoint, Interaction Diagram: Circular Spiral Reinforced Concrete Column, which has 8-#10."""
    givens = {"D": "20 in", "edge": "2.635 in", "count": 8, "ties": "spiral", **MATERIALS}
    assert_results(column_design(**givens, Pu="642.2 kip", Mu="281.43 kip*ft"), 2e-3, Ast="10.16 in^2")
    assert_results(column_design(**givens, Pu="1212.3 kip", Mu="0 kip*ft"), 1e-3, Ast="10.16 in^2")


@pytest.mark.parametrize("code", column_design.codes)
def test_every_design_passes_its_own_check_with_none_to_spare(code):
    rng, solved = random.Random(code), 0
    for _ in range(25):
        b, h, fc, rows = rng.uniform(300, 700), rng.uniform(300, 900), rng.uniform(21, 55), rng.choice([2, 3, 4])
        shared = {"code": code, "b": f"{b} mm", "h": f"{h} mm", "fc": f"{fc} MPa", "fy": f"{rng.uniform(280, 540)} MPa"}
        shared |= {"Pu": f"{rng.uniform(0, 0.7) * fc * b * h} N", "Mu": f"{rng.uniform(0, 0.2) * fc * b * h**2} N*mm"}
        try:
            design = column_design(**shared, edge="60 mm", count=4 * (rows - 1), faces="four")
        except InputError as error:
            assert "most steel allowed" in str(error)
            continue
        bars = Counter(
            60 + (h - 120) * j / (rows - 1) for j in range(rows) for _ in range(2 if j % (rows - 1) else rows)
        )
        for share in (1, 0.98):
            layers = "; ".join(f"{share * n * number(design, 'Ab', 'mm^2')} mm^2 @ {y} mm" for y, n in bars.items())
            assert column_rect(**shared, layers=layers).ok == (share == 1)
        solved += design.ok
    assert solved > 10


def test_a_load_above_the_cap_fails_a_check():
    column = column_circular(D="20 in", bars="8-#10", edge="2.6 in", **MATERIALS, Pu="1500 kip", Mu="1 kip*ft")
    assert failed(column) == ["Axial load"]


def test_the_plastic_centroid_by_hand():
    """Concrete 3.4 × 336 at 12 in, and bars of 2 and 4 in² at 56.6 ksi."""
    section = {"b": "14 in", "h": "24 in", "layers": "2-#9 @ 2.5 in; 4-#9 @ 21.5 in", "fc": "4 ksi", "fy": "60 ksi"}
    depth = (1142.4 * 12 + 113.2 * 2.5 + 226.4 * 21.5) / 1482
    assert_results(column_rect(**section, e="0 in", about="plastic-centroid"), 1e-9, y_p=f"{depth} in", Pn="1482 kip")


@pytest.mark.parametrize(("ex", "ey"), [(100, 150), (30, 400), (500, 500), (40, 20), (250, 10)])
def test_biaxial_strength_against_concreteproperties(ex, ey):
    """Given our load and angle, it must find the moments that the eccentricities ask for."""
    givens = {"b": "400 mm", "h": "600 mm", "bars": "8-25φ", "faces": "four", "edge": "60 mm"}
    column = column_biaxial(code="aci318m-19", **givens, fc="25 MPa", fy="420 MPa", ex=f"{ex} mm", ey=f"{ey} mm")
    bars = [(math.pi * 25**2 / 4, x, y) for x in (-140, 0, 140) for y in (-240, 0, 240) if x or y]
    load = number(column, "Pn", "N")
    moments = biaxial_moments(400, 600, bars, 25, 0.85, 420, 2e5, math.radians(column.tilt), load)
    assert moments == pytest.approx((load * ex, load * ey), abs=1e-3 * load * math.hypot(ex, ey))


def test_biaxial_about_one_axis_is_structurepoints_balanced_point():
    column = column_biaxial(**CORNER | {"faces": "two", "ex": "0 in", "ey": f"{385.81 * 12 / 416.8} in"})
    assert_results(column, 5e-4, Pn="416.8 kip", Pn_bresler="416.8 kip", P0="1534 kip")


@pytest.mark.parametrize(
    ("changes", "s_max", "crossties", "faults"),
    [
        ({}, 16, 0, []),
        ({"b": "12 in", "h": "24 in"}, 12, 1, []),
        ({"b": "24 in", "h": "24 in", "bars": "16-#11"}, 18, 2, ["Bar size"]),
        ({"bars": "12-#9", "faces": "two", "s": "17 in"}, 16, 2, ["Tie spacing", "Bar spacing"]),
    ],
)
def test_ties_by_hand(changes, s_max, crossties, faults):
    ties = column_ties(**TIES | changes)
    assert_results(ties, 1e-9, s_max=f"{s_max} in", crossties=crossties)
    assert failed(ties) == faults


def test_the_spiral_by_its_volume():
    """One turn, along the bar's centre line, over the 15 in core that it wraps."""
    spiral = column_spiral(**SPIRAL)
    share = 0.11 * math.pi * 14.625 / (math.pi * 7.5**2 * number(spiral, "s_max", "in"))
    assert share == pytest.approx(0.45 * (324 / 225 - 1) * 4 / 60)
    assert failed(column_spiral(**SPIRAL, s="2.5 in")) == ["Greatest pitch"]
    assert failed(column_spiral(**SPIRAL | {"fc": "8 ksi", "bars": "5-#9"})) == ["Number of bars", "Room for concrete"]


@pytest.mark.parametrize("code", column_spiral.codes)
def test_the_spacings_found_pass_their_own_checks(code):
    rng = random.Random(code)
    for _ in range(10):
        size = f"{rng.uniform(16, 36)} in"
        for solve, givens in ((column_spiral, SPIRAL | {"D": size}), (column_ties, TIES | {"b": size})):
            assert solve(code=code, **givens, s=solve(code=code, **givens).s_max).ok


@pytest.mark.parametrize(
    ("solve", "givens", "message"),
    [
        (column_design, DESIGN | {"Pu": "3000 kip"}, "less than Pu"),
        (column_design, DESIGN | {"Mu": "2000 kip*ft"}, "less than Mu"),
        (column_design, DESIGN | {"edge": "8 in"}, "less than half"),
        (column_design, DESIGN | {"count": 6, "faces": "four"}, "4, 8, 12"),
        (column_design, DESIGN | {"count": 4, "ties": "spiral"}, "at least 6"),
        # By hand: the least steel, 2.56 in², is four bars 0.90 in across. Their centres must be 0.45 in inside.
        (column_design, DESIGN | {"count": 4, "edge": "0.4 in", "Mu": "0 kip*ft"}, "stand outside"),
        # StructurePoint's 8 in², as 60 bars, are 0.41 in across. Their centres would be 11/29 = 0.38 in apart.
        (column_design, DESIGN | {"count": 60, "Pu": "421.9 kip", "Mu": "220 kip*ft"}, "overlap"),
        (column_design, DESIGN | {"faces": None}, "also give faces"),
        (column_design, DESIGN | {"D": "20 in"}, "exactly one"),
        (column_rect, SQUARE | {"layers": "4-#9 @ 13 in", "c": "5 in", "Mu": "9 kip*ft"}, "Give Pu in place of c"),
        (column_biaxial, CORNER | {"bars": "4-#9 + 4-#8"}, "one size"),
        (column_biaxial, CORNER | {"edge": "7.5 in"}, "overlap"),
        (column_biaxial, CORNER | {"fy": "100 ksi"}, "cannot yield"),
        (column_ties, TIES | {"s": "0.3 in"}, "overlap"),
        (column_spiral, SPIRAL | {"s": "0.3 in"}, "overlap"),
        (column_spiral, SPIRAL | {"cover": "8 in"}, "cannot be spread"),
    ],
)
def test_refusals(solve, givens, message):
    with pytest.raises(InputError, match=message):
        solve(**givens)


def test_the_chart_refuses_bars_outside_the_section():
    with pytest.raises(InputError, match="gamma"):
        figure("column-design-chart", **MATERIALS, gamma=1.2)
