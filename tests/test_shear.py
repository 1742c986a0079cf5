"""One-way shear. Each test names where its expected values come from."""

import random

import pytest
from support import assert_lines_key_in, assert_results, failed, number

from rcteach import InputError, beam_shear, shear_range, simple_span, stirrup_design

US = {"bw": "12 in", "d": "30 in", "fc": "4900 psi"}  # √f'c is 70, so √f'c·bw·d is 25.2 kip


def test_wight_7th_example_6_1m():
    """The book's coefficients are 1/6 and 2/3, where ACI 318M-19 has 0.17 and 0.66."""
    beam = {"code": "aci318m-19", "bw": "300 mm", "d": "610 mm", "fc": "25 MPa", "fyt": "300 MPa"}
    given = beam_shear(**beam, Av="142 mm2", s="300 mm")
    assert_results(given, 0.004, Vc=f"{153 * 0.17 * 6} kN", Vs="86.6 kN", Vs_max=f"{610 * 0.66 * 1.5} kN")
    # The shear is raised by our extra Vc, so that the stirrups carry the book's 373 − 152.5 kN.
    design = stirrup_design(**beam, Av="258 mm2", Vu=f"{0.75 * (373 - 152.5 + 155.55)} kN")
    assert_results(design, 0.005, s_req="215 mm")


def test_vcmaster_stirrups():
    """VCmaster's US catalog, pages 84 to 86. It finds that 0.39 in² is needed at 6 in."""
    Vu = simple_span(L="30 ft", w="4.5 klf").R_left * (1 - 20 / 180)
    design = stirrup_design(code="aci318-14", bw="13 in", d="20 in", fc="3000 psi", fyt="40 ksi", Vu=Vu, Av="0.39 in2")
    assert_results(design, 0.001, Vc="28.5 kip", Vs_req="51.5 kip", Vs_max="113.9 kip")
    assert round(0.39 * 6 / number(design, "s_req", "in"), 2) == 0.39


def test_vcmaster_axial_compression():
    """VCmaster's US catalog, pages 19 to 21."""
    beam = beam_shear(
        code="aci318-14",
        bw="12 in",
        h="16 in",
        d="13.75 in",
        fc="4 ksi",
        Nu="10000 lb",
        Av="2-#3",
        s="6 in",
        fyt="60 ksi",
    )
    assert_results(beam, 0.001, Vc="21.4 kip", Vs_max="83.5 kip")


@pytest.mark.parametrize(
    ("code", "changes", "kips"),
    [
        ("aci318-77", {}, 2 * 25.2),
        ("aci318-14", {"Nu": "-100 kip"}, 2 * 25.2 * (1 - 250 / 500)),
        ("aci318-14", {"Nu": "-300 kip"}, 0),
        ("aci318-14", {"fc": "14400 psi"}, 2 * 36),
        ("aci318-19", {"As": "2.88 in2"}, 8 * 0.5**0.5 * 0.2 * 25.2),
        ("aci318-19", {"As": "2.88 in2", "Av": "0.02 in2"}, 8 * 0.5**0.5 * 0.2 * 25.2),
        ("aci318-19", {"Av": "2-#4"}, 2 * 25.2),
        ("aci318-19", {"Av": "2-#4", "Nu": "120 kip"}, (140 + 50) * 0.36),
        ("aci318-19", {"Av": "2-#4", "Nu": "1000 kip"}, 5 * 25.2),
        ("aci318-19", {"As": "0.36 in2"}, 8 * 0.5**0.5 * 0.1 * 25.2),
        ("aci318-25", {"As": "0.36 in2"}, 25.2),
        ("aci318-25", {"As": "0.36 in2", "Nu": "-24 kip"}, 8 * 0.5**0.5 * 0.1 * 25.2 - 3.6),
    ],
)
def test_each_formula_for_the_concrete(code, changes, kips):
    """By hand, with a gross area of 400 in²."""
    stirrups = {"s": "10 in", "fyt": "60 ksi"} if "Av" in changes else {}
    beam = beam_shear(code=code, h="33-1/3 in", **US | stirrups | changes)
    assert_results(beam, 1e-9, Vc=f"{kips} kip")
    assert_lines_key_in(beam)


def test_the_code_decides_the_coefficient_and_the_units_typed_do_not():
    """By hand: 2√f'c in psi, 0.53√f'c in kgf/cm² and 0.17√f'c in MPa are 0.8303, 0.8299 and 0.85 MPa here."""
    for fc in ("25 MPa", "3625.943 psi", "254.929 kgf/cm2"):
        for code, kN in (("aci318-19", 83.03), ("tw401-112", 82.99), ("aci318m-19", 85)):
            beam = beam_shear(code=code, bw="250 mm", d="400 mm", fc=fc, Av="2-D10", s="150 mm", fyt="280 MPa")
            assert_results(beam, 1e-4, Vc=f"{kN} kN")


def test_gb50010():
    """By hand: 0.7 × 1.43 × 250 × 460, 270 × 100.53 × 460/150, and 0.25 × 14.3 × 250 × 460 less the first."""
    beam = {"code": "gb50010", "bw": "250 mm", "d": "460 mm", "fc": "c30"}
    assert_results(
        beam_shear(**beam, Av="2φ8", s="150 mm", fyt="HPB300"),
        1e-4,
        Vc="115.115 kN",
        phiVn="198.355 kN",
        Vs_max="296.01 kN",
    )
    assert_results(beam_shear(**beam | {"d": "1600 mm"}), 1e-4, Vc=f"{400.4 * 0.5**0.25} kN")
    with pytest.raises(InputError, match="axial load is not covered"):
        beam_shear(**beam, Nu="100 kN", h="500 mm")


def test_what_may_be_counted_is_limited():
    """By hand: fyt counts as 60 ksi, and Vs as no more than 8 × 25.2 kip."""
    assert_results(beam_shear(**US, Av="2-#4", s="10 in", fyt="80 ksi"), 1e-9, Vs="72 kip")
    crowded = beam_shear(**US, Av="2-#5", s="3 in", fyt="60 ksi")
    assert_results(crowded, 1e-9, phiVn=f"{0.75 * 10 * 25.2} kip")
    assert failed(crowded) == ["Section size"]


def test_missing_and_impossible_input():
    for changes, message in (({}, "give As"), ({"Nu": "9 kip"}, "give h"), ({"Av": "2-#3"}, "give s")):
        with pytest.raises(InputError, match=message):
            beam_shear(code="aci318-19", **US | changes)
    with pytest.raises(InputError, match="more than the 189 kip allowed"):
        stirrup_design(**US, Vu="200 kip", Av="2-#4", fyt="60 ksi")


@pytest.mark.parametrize("code", stirrup_design.codes)
def test_a_design_passes_its_own_check(code):
    rng = random.Random(8)
    for _ in range(100):
        bw, d = rng.uniform(200, 500), rng.uniform(300, 1400)
        beam = {"bw": f"{bw} mm", "d": f"{d} mm", "h": f"{d + 70} mm", "fc": f"{rng.uniform(18, 80)} MPa", "code": code}
        beam |= {"fyt": f"{rng.uniform(240, 550)} MPa", "Av": rng.choice(["2-D10", "2-D13", "4-D13"])}
        beam |= {
            "Vu": f"{rng.uniform(0, 2.1) * bw * d} N",
            "Nu": f"{rng.choice([0, 0 if code == 'gb50010' else 300])} kN",
        }
        design = stirrup_design(**beam)
        assert failed(design) == failed(beam_shear(**beam, s=design.s)) == []
        assert failed(beam_shear(**beam, s=design.s * 1.01, As="4-D25")), "no wider spacing passes"


def test_large_stirrups_keep_to_the_halved_spacing():
    """By hand: √f'c·bw·d is 10 kip, so V_c is 20 kip, and above V_s = 40 kip the spacing is halved to d/4.

    At d/2 these stirrups would carry 0.62 × 60 × 2 = 74.4 kip, and they reach the limit of 80 kip at 9.3 in.
    """
    beam = shear_range(code="aci318-19", bw="10 in", d="20 in", fc="2500 psi", fyt="60 ksi", Av="2-#5")
    assert_results(beam, 1e-9, Vs_min="74.4 kip", s_max="10 in", s_1="10 in", s_2="5 in")
    assert_results(beam, 1e-9, phiVn_min=f"{0.75 * (20 + 40)} kip", phiVn_max=f"{0.75 * (20 + 80)} kip")
    assert_lines_key_in(beam)


@pytest.mark.parametrize("code", ["aci318-77", "aci318-19", "tw401-112", "gb50010"])
@pytest.mark.parametrize("legs", ["2-#3", "2-#4", "2-#5"])
def test_both_ends_of_the_range_pass_their_own_analysis(code, legs):
    beam = {"code": code, "bw": "10 in", "d": "20 in", "fc": "3000 psi", "fyt": "60 ksi", "Av": legs}
    ends = shear_range(**beam)
    for spacing, strength in ((ends.s_1, ends.phiVn_min), (ends.s_2, ends.phiVn_max)):
        assert failed(beam_shear(**beam, s=spacing, Vu=strength)) == []
