"""Walls, and the ties of a column in shear. Each test names where its expected values come from."""

import random

import pytest
from peer import beam_outline, peer_section
from support import assert_results, failed, number

from rcteach import InputError, beam_shear, column_shear, wall_bearing, wall_flexure, wall_shear

US = {"h": "8 in", "fc": "3000 psi", "fy": "60 ksi", "bar": "#4", "code": "aci318-14"}
BEARING = US | {"lc": "16 ft", "k": 0.8, "Pu": "64.8 kip", "e": "0 in", "spacing": "7 ft", "seat": "10 in"}
BEARING |= {"curtains": 1}
SHEAR = US | {"lw": "10 ft", "hw": "14 ft", "Vu": "240 kip", "curtains": 2}
DETAILED = SHEAR | {"Vc_rule": "detailed", "Nu": "0 kip", "Mu": "3360 kip*ft"}
BENDING = {"h": "200 mm", "lw": "4 m", "As_end": "1200 mm2", "edge": "200 mm", "rho_l": 0.004, "Nu": "1000 kN"}
BENDING |= {"fc": "25 MPa", "fy": "420 MPa", "code": "aci318m-19"}
COLUMN = {"bw": "40 cm", "h": "50 cm", "d": "44 cm", "fc": "225 kgf/cm2", "fyt": "2800 kgf/cm2", "code": "tw-btr"}
TIES = {"bar": "D25", "tie": "D10", "legs": 2}


def test_a_bearing_wall_under_beams():
    """By hand, in kip and in. Each beam loads 10 + 4 × 8 in of wall, and the widest spacing is 18 in."""
    wall = wall_bearing(**BEARING)
    strength, bearing = 0.55 * 0.65 * 3 * 42 * 8 * (1 - (0.8 * 192 / (32 * 8)) ** 2), 0.65 * 0.85 * 3 * 10 * 8
    assert_results(wall, 1e-9, h_min=f"{192 / 25} in", le="42 in", phiPn=f"{strength} kip", phiBn=f"{bearing} kip")
    assert_results(wall, 1e-9, rho_l=0.0012, rho_t=0.002, s_l="18 in", s_t=f"{0.2 / (0.002 * 8)} in")
    assert wall.ok


def test_a_spread_load_under_the_old_rule():
    """By hand, in the older form: 0.55 × 0.7 × 210 × 100 × 20 × (1 − (400/(40 × 20))²)."""
    given = {"code": "tw-btr", "h": "20 cm", "lc": "4 m", "fc": "210 kgf/cm2", "spacing": "1 m", "seat": None}
    assert_results(wall_bearing(**BEARING | given), 1e-9, phiPn="121275 kgf")


@pytest.mark.parametrize("change", [{"bar": "#6"}, {"fy": "40 ksi"}])
def test_large_or_weak_bars_need_the_higher_ratios(change):
    """ACI 318-25, Table 11.6.1."""
    assert_results(wall_bearing(**BEARING | change), 1e-9, rho_l=0.0015, rho_t=0.0025)
    assert wall_bearing(**BEARING | {"bar": "#5"}).rho_l == pytest.approx(0.0012)


@pytest.mark.parametrize(
    ("change", "checks"),
    [
        ({"h": "7.5 in"}, ["Thickness"]),
        ({"h": "12 in"}, ["One curtain"]),
        ({"Pu": "140 kip"}, ["Bearing"]),
        ({"Pu": "100 kip", "e": "1.2 in"}, ["Bearing"]),
        ({"Pu": "240 kip"}, ["Axial strength", "Bearing"]),
    ],
)
def test_a_bearing_wall_that_fails(change, checks):
    assert failed(wall_bearing(**BEARING | change)) == checks


def test_a_shear_wall_by_the_detailed_formulas():
    """By hand, in lbf and in, with d = 96. At the critical section, 60 in up, Mu/Vu − lw/2 is 108 − 60."""
    wall, root, area = wall_shear(**DETAILED, s="12 in"), 3000**0.5, 8 * 96
    web, bending = 3.3 * root * area, (0.6 + 120 * 1.25 / 48) * root * area
    assert_results(wall, 1e-9, Vc=f"{web} lbf", Vc_f=f"{bending} lbf", Vn_max=f"{10 * root * area} lbf")
    widest, rho_t = 0.4 * 60_000 * 96 / (240_000 / 0.75 - web), 0.4 / (8 * 12)
    rho_l = 0.0025 + 0.5 * (2.5 - 1.4) * (rho_t - 0.0025)
    assert_results(wall, 1e-9, s_t=f"{widest} in", rho_t=rho_t, rho_l=rho_l, s_l=f"{0.4 / (8 * rho_l)} in")
    assert wall.ok and failed(wall_shear(**DETAILED, s="14 in")) == ["Spacing chosen", "Shear strength"]


def test_the_detailed_formulas_with_an_axial_load():
    """By hand, with √f'c = 50 psi and h·d = 768 in². At 6720 kip·ft, Mu/Vu − lw/2 is 216 in at the critical section."""
    given = DETAILED | {"fc": "2500 psi", "Nu": "96 kip"}
    web, bending = 165 * 768 + 96_000 / 5, (30 + 120 * (62.5 + 20) / 216) * 768
    assert_results(wall_shear(**given | {"Mu": "6720 kip*ft"}), 1e-9, Vc_w=f"{web} lbf", Vc=f"{bending} lbf")
    assert_results(wall_shear(**given | {"Mu": "1000 kip*ft"}), 1e-9, Vc=f"{web} lbf")


def test_a_tall_wall_with_the_least_shear_steel():
    """By hand, in lbf and in: Vn = (2√f'c + 0.0025·fy)·h·lw. Vu is between φVc/2 and φVc."""
    given = {"h": "10 in", "lw": "18 ft", "hw": "54 ft", "fc": "4 ksi", "Vu": "121 kip", "code": "aci318-19"}
    wall = wall_shear(**SHEAR | given)
    Vc, Vs = 2 * 4000**0.5 * 2160, 0.0025 * 60_000 * 2160
    assert_results(wall, 1e-9, Vc=f"{Vc} lbf", phiVn=f"{0.75 * (Vc + Vs)} lbf", s_t="16 in", rho_l=0.0025)


@pytest.mark.parametrize(("hw", "alpha"), [(10, 3), (15, 3), (17.5, 2.5), (20, 2)])
def test_a_squat_wall_is_stronger_since_2019(hw, alpha):
    """ACI 318-25, 11.5.4.3."""
    wall = wall_shear(**SHEAR | {"code": "aci318-25", "fc": "2500 psi", "hw": f"{hw} ft"})
    assert_results(wall, 1e-9, Vc=f"{alpha * 50 * 960} lbf", Vn_max=f"{8 * 50 * 960} lbf")


@pytest.mark.parametrize(
    ("metric", "us"), [("tw401-100", "aci318-14"), ("tw401-112", "aci318-19"), ("aci318m-19", "aci318-19")]
)
def test_the_metric_coefficients_are_the_us_ones_rounded(metric, us):
    for given in (SHEAR, SHEAR | {"hw": "30 ft"}, DETAILED, DETAILED | {"Mu": "9000 kip*ft"}):
        ours, theirs = (wall_shear(**given | {"code": code}) for code in (metric, us))
        assert_results(ours, 0.025, **{name: f"{number(theirs, name, 'N')} N" for name in ("Vc", "Vn_max")})


def test_a_designed_wall_carries_its_shear():
    """The bars are analysed as a beam's stirrups, with d = 0.8·lw."""
    rng = random.Random(19)
    for _ in range(20):
        Vu, hw = rng.uniform(70, 310), rng.uniform(3, 40)
        wall = wall_shear(**SHEAR | {"Vu": f"{Vu} kip", "hw": f"{hw} ft"})
        s = number(wall, "s_t", "in")
        beam = beam_shear(code="aci318-14", bw="8 in", d="96 in", fc="3 ksi", fyt="60 ksi", Av="0.4 in2", s=f"{s} in")
        assert number(beam, "phiVn", "kip") >= Vu * (1 - 1e-9) and s <= 18 * (1 + 1e-9)
        assert 0.0025 <= wall.rho_l <= wall.rho_t


def test_light_shear_needs_only_a_bearing_walls_steel():
    """φVc/2 is 31.5 kip, by hand."""
    assert_results(wall_shear(**SHEAR | {"Vu": "31 kip"}), 1e-9, rho_l=0.0012, rho_t=0.002)
    assert_results(wall_shear(**SHEAR | {"Vu": "32 kip"}), 1e-9, rho_l=0.0025, rho_t=0.0025)


def test_bending_against_concreteproperties():
    """With the web's steel as 12 real bars, 300 mm apart. Both loads leave the wall tension-controlled."""
    bars = [(1200, 0, 200), (1200, 0, 3800)] + [(240, 0, 350 + 300 * n) for n in range(12)]
    theirs = peer_section(beam_outline(200, 4000), bars, 25, 0.85, 420, 2e5, 2000)
    for Nu in (0, 2e6):
        expected = theirs.ultimate_bending_capacity(n=Nu / 0.9).m_x
        assert_results(wall_flexure(**BENDING | {"Nu": f"{Nu} N"}), 3e-3, phiMn=f"{0.9 * expected} N*mm")
    assert failed(wall_flexure(**BENDING, Mu="9000 kN*m")) == ["Moment strength"]


def test_column_ties_for_shear():
    """By hand: Vc = 0.53 × 1.5 × 15 × 40 × 44 kgf. The design is then analysed by beam-shear."""
    loads = {"Vu": "30 tf", "Nu": "140 tf"}
    column = column_shear(**COLUMN, **TIES, **loads)
    s = 1.4266 * 2800 * 44 / (30_000 / 0.85 - 20_988)
    assert_results(column, 1e-9, Vc="20988 kgf", s=f"{s} cm", s_hold="40 cm")
    assert_results(beam_shear(**COLUMN, Nu="140 tf", Av="2-D10", s=column.s), 1e-9, phiVn="30 tf")


def test_thin_main_bars_can_set_the_ties_spacing():
    """By hand: 16 × 1.27 cm is less than d/2."""
    column = column_shear(**COLUMN, **TIES | {"bar": "D13"}, Vu="5 tf", Nu="140 tf")
    assert_results(column, 1e-9, s_shear="22 cm", s="20.32 cm")


@pytest.mark.parametrize(
    ("calculator", "given", "message"),
    [
        (wall_bearing, BEARING | {"e": "1.4 in"}, "more than h/6"),
        (wall_bearing, BEARING | {"k": 2}, "reaches 32h"),
        (wall_bearing, BEARING | {"seat": "8 ft"}, "at most spacing"),
        (wall_bearing, BEARING | {"h": "3 in", "lc": "5 ft", "bar": "#8", "curtains": 2}, "do not fit"),
        (wall_shear, SHEAR | {"Vu": "316 kip"}, "315.5 kip allowed"),
        (wall_shear, SHEAR | {"Nu": "-1 kip"}, "tension"),
        (wall_shear, SHEAR | {"Nu": "3000 kip"}, "crush"),
        (wall_shear, SHEAR | {"h": "2 ft", "lw": "1.5 ft"}, "less than lw"),
        (wall_shear, SHEAR | {"h": "9 ft", "bar": "6 mm"}, "two diameters"),
        (wall_shear, DETAILED | {"Mu": None}, "Also give Mu"),
        (wall_flexure, BENDING | {"edge": "2 m"}, "half of lw"),
        (wall_flexure, BENDING | {"edge": "10 mm", "As_end": "50 cm2"}, "cannot fit"),
        (wall_flexure, BENDING | {"Nu": "-1 kN"}, "tension"),
        (wall_flexure, BENDING | {"Nu": "12000 kN"}, "greatest design load"),
        (wall_flexure, BENDING | {"As_end": "400 cm2"}, "over 8 %"),
        (column_shear, COLUMN | TIES | {"Vu": "90 tf", "Nu": "0 tf"}, "any stirrups"),
    ],
)
def test_refusals(calculator, given, message):
    with pytest.raises(InputError, match=message):
        calculator(**given)
