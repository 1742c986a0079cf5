"""Founding depth, bearing capacity and settlement, against published examples and other methods."""

import math
import random

import numpy as np
import pytest
from scipy import integrate, optimize
from support import assert_lines_key_in, assert_results, failed, number

from rcteach import InputError, bearing_capacity, founding_depth, settlement_consolidation, settlement_immediate
from rcteach.exercises import all_exercises
from rcteach.mechanics.bearing import slip_line
from rcteach.mechanics.half_space import across_circle, across_rectangle
from rcteach.practice.marking.questions import questions

SAND = {
    "theory": "general",
    "shape": "strip",
    "B": "2 m",
    "Df": "1 m",
    "c": "0 kPa",
    "phi": 30,
    "gamma": "18 kN/m^3",
    "FS": 3,
}
CLAY = SAND | {"c": "50 kPa", "phi": 0}
ELASTIC = {"shape": "square", "B": "1 m", "q": "1000 kPa", "E": "1000 MPa", "nu": 0}  # A factor of 1 is 1 mm.
LAYERS = {"H": "2, 4 m", "gamma": "18, 19 kN/m^3", "Cc": "0, 0.3", "e0": 0.9, "Dw": "2 m", "dsigma": "50 kPa"}


@pytest.mark.parametrize("soil", [{"phi": 20}, {"phi": 25, "Nc": 17.69, "Nq": 7.44, "Ngamma": 3.64}])
def test_das_foundation_engineering_3_1(soil):
    """With our factors for 20°, and with the book's, which must override those of another angle."""
    pad = {
        "theory": "terzaghi",
        "shape": "square",
        "B": "5 ft",
        "Df": "3 ft",
        "gamma": "115 pcf",
        "c": "320 psf",
        "FS": 4,
    }
    assert_results(bearing_capacity(**pad, **soil), 5e-4, Pa="67269 lbf", Nc=17.69, Nq=7.44, Ngamma=3.64)


@pytest.mark.parametrize(("width", "allowed"), [(3, 1106), (4.6, 1242)])
def test_fhwa_gec6_example_b1(width, allowed):
    """The manual multiplies the weight term by 0.9 for water, by a rule that is not ours."""
    given = {
        "shape": "square",
        "B": f"{width} m",
        "Df": "2.3 m",
        "phi": 35,
        "gamma": "19.6 kN/m^3",
        "depth_factors": "no",
    }
    pad = bearing_capacity(**SAND | given)
    assert_results(pad, 1e-3, Nq=33.3, Ngamma=48.0, q_q="2553 kPa")
    assert (number(pad, "q_q", "kPa") + 0.9 * number(pad, "q_g", "kPa")) / 3 == pytest.approx(allowed, rel=2e-3)


@pytest.mark.parametrize(("theory", "factor"), [("general", 5.1416), ("terzaghi", 5.7124)])
@pytest.mark.parametrize("phi", [0, 1e-12, 0.011])
def test_no_friction_gives_the_classical_factor(theory, factor, phi):
    strip = bearing_capacity(**CLAY | {"theory": theory, "phi": phi, "Df": "0 m"})
    assert_results(strip, 1e-3, q_ult=f"{50 * factor} kPa")
    assert_lines_key_in(strip)


def test_undrained_clay_uses_total_stress():
    """By hand: 50 × 5.1416 × (1 + 0.4 × 0.5) net, and 20 kPa of saturated overburden."""
    strip = bearing_capacity(**CLAY, Dw="0 m", gamma_sat="20 kN/m^3")
    assert_results(strip, 1e-4, q_net="308.5 kPa", q_ult="328.5 kPa")
    assert "not above the base" in str(bearing_capacity(**CLAY, Dw="1 m").to_dict())


@pytest.mark.parametrize(("depth", "q0", "weight"), [(0, 10, 10), (0.5, 14, 10), (1, 18, 10), (2, 18, 14), (3, 18, 18)])
def test_the_water_table(depth, q0, weight):
    """By hand, with the tabulated factors 18.40 and 22.40."""
    wet = {"Dw": f"{depth} m", "gamma_sat": "20 kN/m^3", "gamma_w": "10 kN/m^3", "depth_factors": "no"}
    assert_results(bearing_capacity(**SAND, **wet), 2e-4, q_ult=f"{q0 * 18.40 + weight * 22.40} kPa")


def test_every_correction_at_once():
    """By hand for 30°, with factors 30.14, 18.40 and 22.40; k = atan 1.5 = 0.9828."""
    pad = bearing_capacity(
        **SAND | {"shape": "rectangle", "L": "4 m", "Df": "3 m", "c": "10 kPa", "beta": 15, "P": "9000 kN"}
    )
    terms = 301.4 * 1.3053 * 1.3000 * 25 / 36, 54 * 18.40 * 1.2887 * 1.2837 * 25 / 36, 18 * 22.40 * 0.8 * 0.25
    assert_results(pad, 3e-4, q_c=f"{terms[0]} kPa", q_q=f"{terms[1]} kPa", q_g=f"{terms[2]} kPa")
    assert_results(pad, 3e-4, Pa_net=f"{(sum(terms) - 54) / 3 * 8} kN")
    assert failed(pad) == ["Bearing"]
    assert_lines_key_in(pad)


def test_terzaghis_circle():
    """1.3cNc + qNq + 0.3γBNγ, with the tabulated factors for 30°."""
    pad = bearing_capacity(**SAND | {"theory": "terzaghi", "shape": "circle", "c": "10 kPa"})
    assert_results(pad, 3e-4, Pa=f"{(13 * 37.16 + 18 * 22.46 + 0.3 * 36 * 19.13) * math.pi / 3} kN")


def test_prandtls_slip_line_in_clay():
    """It is 0.707B deep, and comes up one width beyond the edge."""
    line = slip_line(1, 0, math.pi / 4)
    assert (*line[0], max(y for _, y in line), line[-1][0]) == pytest.approx((0, 0.5, 0.5**0.5, 1.5))


def test_rankines_depth_and_a_neighbour():
    """At 30° the stress ratio is a third, so 162 kPa needs 18 kPa beside it."""
    sand = {"q": "162 kPa", "gamma": "18 kN/m^3", "phi": 30, "D_frost": "0.5 m"}
    assert_results(founding_depth(**sand), 1e-9, Df="1 m")
    assert_results(founding_depth(**sand, D_next="3 m", gap="2 m", run=2), 1e-9, Df="2 m", D_low="4 m")
    assert failed(founding_depth(**sand, D_next="0.5 m", gap="0.5 m", run=2)) == ["Neighbour not undermined"]
    assert_results(founding_depth(D_clay="0.9 m"), 1e-9, Df="0.9 m")


@pytest.mark.parametrize("aspect", [1, 2, 5])
def test_a_rectangle_against_boussinesq_integrated(aspect):
    """The rigid base is solved as 24 × 24 patches, finer at the edges, that all settle alike."""
    base = settlement_immediate(**ELASTIC | {"shape": "rectangle", "L": f"{aspect} m"})
    quarter = integrate.dblquad(lambda x, y: 1 / math.hypot(x, y), 0, 0.5, 0, aspect / 2, epsabs=1e-6)[0] / math.pi
    assert_results(base, 1e-5, S_centre=f"{4 * quarter} mm", S_corner=f"{2 * quarter} mm")
    assert across_rectangle(0, aspect) == pytest.approx(4 * quarter, rel=1e-5)

    edges = -np.cos(np.linspace(0, math.pi, 25)) / 2
    x0, y0 = (each.ravel() for each in np.meshgrid(edges[:-1], aspect * edges[:-1]))
    x1, y1 = (each.ravel() for each in np.meshgrid(edges[1:], aspect * edges[1:]))

    def corner(x, y):
        x, y = x - (x0 + x1)[:, None] / 2, y - (y0 + y1)[:, None] / 2
        return (x * np.arcsinh(y / abs(x)) + y * np.arcsinh(x / abs(y))) / math.pi

    influence, share = corner(x1, y1) - corner(x0, y1) - corner(x1, y0) + corner(x0, y0), (x1 - x0) * (y1 - y0) / aspect
    assert_results(base, 3e-3, S_mean=f"{influence.sum(axis=1) @ share} mm")
    assert_results(base, 0.02, Si=f"{1 / (np.linalg.solve(influence, np.ones(len(share))) @ share)} mm")


def test_a_circle():
    """Timoshenko and Goodier's results; a rigid die sinks P(1 − ν²)/(BE). Far away the load acts as a point."""
    base = settlement_immediate(shape="circle", B="2 m", P="1000 kN", E="10 MPa", nu=0.5, S_allow="25 mm")
    assert_results(base, 1e-3, Si="37.5 mm", S_centre="47.75 mm", S_edge="30.40 mm", S_mean="40.53 mm")
    assert failed(base) == ["Settlement"]
    assert [across_circle(x) for x in (0, 0.5, 20)] == pytest.approx([1, 2 / math.pi, 1 / 80], rel=1e-3)
    assert_results(settlement_immediate(**ELASTIC, Ip=0.5), 1e-9, Si="0.5 mm")


def test_das_geotechnical_engineering_11_4():
    """Its answers have two figures."""
    site = {
        "H": "2, 4, 4 m",
        "gamma": "14, 18, 19 kN/m^3",
        "Cc": "0, 0, 0.27",
        "e0": 0.8,
        "Dw": "2 m",
        "dsigma": "100 kPa",
    }
    assert round(number(settlement_consolidation(**site), "Sc", "m"), 2) == 0.21
    over = settlement_consolidation(**site, Cs="0, 0, 0.045", sigma_p="0, 0, 170 kPa")
    assert round(number(over, "Sc", "m"), 3) == 0.047


def test_das_foundation_engineering_11_12():
    """A pile group's equivalent raft, 33 ft down, part of the way through the first clay."""
    group = settlement_consolidation(
        **{
            "H": "6, 48, 12, 6 ft",
            "gamma": "105, 115, 120, 122 pcf",
            "Cc": "0, 0.3, 0.2, 0.25",
            "e0": "0, 0.82, 0.7, 0.75",
        },
        **{"Dw": "6 ft", "gamma_w": "62.4 pcf", "P": "500000 lb", "B": "6 ft", "L": "9 ft", "Df": "33 ft"},
    )
    assert round(number(group, "Sc", "in"), 1) == 9.6


def test_every_stress_history_against_the_curve_integrated():
    rng = random.Random(1)
    for _ in range(30):
        start, added, past = rng.uniform(40, 100), rng.uniform(5, 100), rng.uniform(20, 200)
        slope = lambda s, past=past: (0.05 if s < past else 0.3) / s / math.log(10)  # noqa: E731
        fall = integrate.quad(slope, start, start + added, points=[min(max(past, start), start + added)])[0]
        stresses = {"sigma0": f"{start} kPa", "dsigma": f"{added} kPa", "sigma_p": f"{past} kPa"}
        assert_results(settlement_consolidation(H="2 m", Cc=0.3, Cs=0.05, e0=1, **stresses), 1e-7, Sc=f"{fall} m")


def test_a_given_stress_in_a_layer_that_the_load_cuts_is_for_the_part_below():
    """By hand: 8 m of the 20 m lie below D_f, and 8000 × 0.3/2 × log10(210/160) = 141.72 mm."""

    def warned(solution):
        return any("middle of that part" in step["text"] for step in solution.to_dict()["steps"])

    clay = {"H": "20 m", "Cc": 0.3, "e0": 1, "sigma0": "160 kPa", "dsigma": "50 kPa"}
    cut = settlement_consolidation(**clay, Df="12 m")
    assert_results(cut, 1e-4, Sc="141.72 mm")
    assert warned(cut) and not warned(settlement_consolidation(**clay, Df="0 m"))


def test_each_logarithm_is_printed_with_its_base():
    def keyed(solution):
        assert_lines_key_in(solution)
        return [step.get("substituted") or "" for step in solution.to_dict()["steps"]]

    clay = {"H": "2 m", "Cc": 0.3, "Cs": 0.05, "e0": 1, "sigma0": "50 kPa", "dsigma": "50 kPa"}
    for past, line in (
        (0, "0.3 × log10(100/50)"),
        (120, "0.05 × log10(100/50)"),
        (80, "0.05 × log10(80/50) + 0.3 × log10(100/80)"),
    ):
        assert line in keyed(settlement_consolidation(**clay, sigma_p=f"{past} kPa"))
    assert any("ln(1 + √(1 + 1^2))" in line for line in keyed(settlement_immediate(**ELASTIC)))


def test_the_second_state_of_an_exercise_is_marked_too():
    """By hand, from the statements: the flooded sand, and the drained clay."""
    by_id = {each.id: each for each in all_exercises()}
    for name, expected in (("own-bell-1-2", [375.1, 182.4]), ("own-bell-1-3", [739.5, 1421.9])):
        answers = [float(each.answer.text("si").split()[0]) for each in questions(by_id[name])[2:]]
        assert answers == pytest.approx(expected, rel=1e-3)


def test_slices_tend_to_the_integral():
    def strain(depth):
        return 0.3 / 1.9 * math.log10(1 + 800 / (depth + 1) / (depth + 2) / (36 + 9.19335 * (depth - 2)))

    pad = LAYERS | {"dsigma": None, "P": "800 kN", "B": "2 m", "L": "3 m", "Df": "1 m", "slices": 10}
    assert_results(settlement_consolidation(**pad), 3e-3, Sc=f"{integrate.quad(strain, 2, 6)[0]} m")


def test_a_strip_loaded_to_its_allowable_load_passes():
    width = optimize.brentq(lambda B: number(bearing_capacity(**SAND | {"B": f"{B} m"}), "wa_net", "kN/m") - 600, 1, 5)
    assert [bearing_capacity(**SAND | {"B": f"{width * k} m"}, w="600 kN/m").ok for k in (0.99, 1)] == [False, True]


@pytest.mark.parametrize(
    ("calculator", "given", "message"),
    [
        (bearing_capacity, SAND | {"phi": 0}, "no strength"),
        (bearing_capacity, SAND | {"theory": "terzaghi", "beta": 5}, "vertical load"),
        (bearing_capacity, SAND | {"shape": "rectangle"}, "Also give L"),
        (bearing_capacity, SAND | {"shape": "rectangle", "L": "1 m"}, "swap"),
        (bearing_capacity, SAND | {"Dw": "1 m"}, "Also give gamma_sat"),
        (bearing_capacity, SAND | {"Dw": "1 m", "gamma_sat": "12 kN/m^3"}, "full weight"),
        (bearing_capacity, SAND | {"P": "100 kN"}, "as w"),
        (bearing_capacity, SAND | {"phi": 5, "beta": 45}, "no net load"),
        (founding_depth, {}, "at least one"),
        (founding_depth, {"q": "100 kPa"}, "also give gamma"),
        (founding_depth, {"gap": "1 m"}, "also give D_next"),
        (founding_depth, {"q": "100 kPa", "gamma": "18 kN/m^3", "phi": 0}, "for sand"),
        (settlement_immediate, ELASTIC | {"P": "1 kN"}, "not both"),
        (settlement_consolidation, LAYERS | {"Cc": 0.3}, "one for each layer"),
        (settlement_consolidation, LAYERS | {"dsigma": None}, "either the net load"),
        (settlement_consolidation, LAYERS | {"gamma": None}, "either the unit weights"),
        (settlement_consolidation, LAYERS | {"dsigma": None, "P": "9 kN"}, "Also give B"),
        (settlement_consolidation, LAYERS | {"gamma": None, "sigma0": "0, 50 kPa", "slices": 2}, "Make slices 1"),
        (settlement_consolidation, LAYERS | {"gamma": None, "sigma0": "50, 0 kPa"}, "sigma0 must"),
        (settlement_consolidation, LAYERS | {"gamma": "18, 9 kN/m^3"}, "float"),
        (settlement_consolidation, LAYERS | {"e0": 0}, "e0 must"),
        (settlement_consolidation, LAYERS | {"sigma_p": "0, 90 kPa"}, "give it a Cs"),
        (settlement_consolidation, LAYERS | {"Df": "6 m"}, "No compressible"),
        (settlement_consolidation, LAYERS | {"Cc": "0, 9"}, "would fall"),
    ],
)
def test_refusals(calculator, given, message):
    with pytest.raises(InputError, match=message):
        calculator(**given)
