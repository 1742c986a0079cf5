"""The working-stress and ultimate-load methods. Each test names where its expected values come from."""

import random

import pytest
from support import assert_lines_key_in, assert_results, failed, number

from rcteach import (
    InputError,
    beam_service,
    edition_comparison,
    exercise,
    ultimate_load_check,
    ultimate_load_design,
    working_stress_design,
    working_stress_shear,
)
from rcteach.codes import EDITIONS


def test_mccormac_9th_examples_2_3_and_2_4():
    beam = beam_service(b="12 in", d="17 in", As="3 in2", n=9, M="70 k-ft", fc_allow="1350 psi", fs_allow="20 ksi")
    assert_results(beam, 1e-3, kd="6.78 in", Icr="4067 in^4", f_c="1400 psi", f_s="18998 psi")
    assert_results(beam, 1e-3, M_c="67.5 kip*ft", M_s="73.7 kip*ft")
    assert failed(beam) == ["Concrete stress"]


def test_mccormac_9th_example_2_7_doubles_n_for_the_top_steel():
    beam = beam_service(b="14 in", d="17.5 in", d_c="2.5 in", As="4 in2", As_c="2 in2", n=10, M="118 k-ft")
    assert_results(beam, 2e-3, kd="6.45 in", Icr="6729 in^4", f_c="1357 psi", f_s_c="16624 psi", f_s="23253 psi")


def test_vcmaster_cracked_inertia_does_not():
    """VCmaster's US catalog, pages 81 to 83. Its figure follows from n rounded to one decimal, 8.7."""
    n = round(29e6 / (33 * 150**1.5 * 3000**0.5), 1)
    beam = beam_service(
        code="aci318-14", b="12 in", d="19.5 in", d_c="2.5 in", As="1.8 in2", As_c="0.6 in2", n=n, M="1 k-ft"
    )
    assert_results(beam, 1e-3, Icr="3770 in^4")


def test_cracked_stresses_are_in_equilibrium():
    """The stresses are summed here over thin slices."""
    rng = random.Random(10)
    for _ in range(150):
        b, bf, hf, d, d_c = 300, rng.choice([300, 600, 2500]), rng.randint(50, 200), 600, rng.uniform(40, 150)
        As, As_c, n = rng.uniform(400, 7000), rng.choice([0, 1000]), rng.uniform(6, 15)
        sizes = {name: f"{size} mm" for name, size in {"b": b, "bf": bf, "hf": hf, "d": d, "d_c": d_c}.items()}
        beam = beam_service(**sizes, As=f"{As} mm2", As_c=f"{As_c} mm2", n=n, M="100 kN*m", creep="no")
        kd, top = number(beam, "kd", "mm"), number(beam, "f_c", "MPa")
        slices = ((step + 0.5) / 10 for step in range(round(10 * kd)))
        forces = [((bf if y < hf else b) / 10 * top * (1 - y / kd), y) for y in slices]
        forces += [(As_c * (n - (d_c < kd)) * top * (1 - d_c / kd), d_c), (-As * number(beam, "f_s", "MPa"), d)]
        assert sum(force for force, _ in forces) == pytest.approx(0, abs=5)
        assert -sum(force * y for force, y in forces) == pytest.approx(1e8, rel=1e-5)
        assert_lines_key_in(beam)


@pytest.mark.parametrize(
    ("code", "given", "expected"),
    [
        ("aci318-77", {"fc": "3000 psi", "fy": "40 ksi"}, {"n": 9, "fc_allow": "1350 psi", "fs_allow": "20 ksi"}),
        ("aci318-77", {"fc": "4000 psi", "fy": "60 ksi"}, {"n": 8, "fc_allow": "1800 psi", "fs_allow": "24 ksi"}),
        (
            "tw-btr",
            {"fc": "210 ksc", "fy": "2800 ksc"},
            {"n": 9, "fc_allow": "94.5 kgf/cm^2", "fs_allow": "1400 kgf/cm^2"},
        ),
        ("cp114", {"fc": "21 MPa", "fy": "250 MPa"}, {"n": 15, "fc_allow": "7 MPa", "fs_allow": "140 MPa"}),
    ],
)
def test_permissible_stresses(code, given, expected):
    """McCormac's example 2.4, Bell's introduction, and the codes' rules worked by hand."""
    assert_results(working_stress_design(code=code, M="10 kN*m", b="300 mm", d="500 mm", **given), 1e-9, **expected)


@pytest.mark.parametrize("code", working_stress_design.codes)
def test_a_working_stress_design_passes_its_own_check(code):
    rng = random.Random(11)
    for _ in range(60):
        beam = {"code": code, "b": "300 mm", "M": f"{rng.uniform(20, 300)} kN*m"}
        beam |= {"fc": f"{rng.uniform(20, 40)} MPa", "fy": f"{rng.uniform(250, 460)} MPa"}
        if not EDITIONS[code].has("concrete_allowed"):
            beam |= {"fc_allow": f"{rng.uniform(8, 16)} MPa", "fs_allow": f"{rng.uniform(120, 200)} MPa"}
        beam["d"] = working_stress_design(**beam, d="3 m").d_req * rng.choice([1, rng.uniform(1, 2)])
        design = working_stress_design(**beam)
        check = beam_service(**beam, As=design.As, n=design.n)
        assert len(check.checks) == 2 and failed(check) == []


def test_stirrups_by_working_stress():
    """By hand. ACI: v = 166.7 psi, less 1.1 × 60. CP 114: the links carry all of 1 N/mm² over a lever arm of 6d/7."""
    american = working_stress_shear(V="40 kip", b="12 in", d="20 in", fc="3600 psi", fy="40 ksi", Av="2-#3")
    assert_results(american, 1e-9, s=f"{0.22 * 20000 / (12 * (40000 / 240 - 66))} in")
    british = working_stress_shear(
        code="cp114", V="60 kN", b="200 mm", d="350 mm", fc="21 MPa", fy="250 MPa", Av="157 mm2"
    )
    assert_results(british, 1e-9, v="1 MPa", s=f"{157 * 140 / 200} mm")


def test_an_ultimate_load_design_has_exactly_its_safety_factor():
    rng, kinds = random.Random(12), set()
    for _ in range(200):
        beam = {"b": "25 cm", "d": "55 cm", "h": "60 cm", "mark": rng.choice([110, 140, 170, 200]), "fy": "2500 ksc"}
        beam |= {
            "bf": f"{rng.uniform(30, 120)} cm",
            "hf": f"{rng.uniform(4, 14)} cm",
            "K": 1.8,
            "M": f"{rng.uniform(2, 18)} t-m",
        }
        design = ultimate_load_design(**beam)
        check = ultimate_load_check(**beam, As=design.As)
        assert check.K_actual == pytest.approx(1.8) and failed(check) == []
        kinds.add(("A_T" in design.results) + ("A0" in design.results))
    assert kinds == {0, 1, 2}
    with pytest.raises(InputError, match="tension steel alone"):
        ultimate_load_design(**beam | {"M": "90 t-m"})


@pytest.mark.parametrize(("count", "spacing"), [(1, 20), (2, 20), (4, 20), (3, 9)])
def test_bent_bars_stand_under_equal_areas(count, spacing):
    """The bent bars' part of Lu's diagram is summed here in slices of 0.1 mm."""
    sigma = 10_000 / (22 * 0.875 * 56.5)
    places = [(step + 0.5) / 100 for step in range(round(20_000 * (1 - 5 / sigma)))]
    heights = [max(0, sigma * (0.775 - x / 200) - 0.565487 * 2500 / (22 * spacing * 1.8)) for x in places]
    total, run, moments = sum(heights), 0.0, [0.0] * count
    for x, height in zip(places, heights, strict=True):
        moments[min(count - 1, int((run + height / 2) / total * count))] += x * height * count / total
        run += height
    solution = exercise("lu-shear").solve(bent=f"{count}-22φ", s=f"{spacing} cm")
    assert_results(solution, 1e-4, F0=f"{1.8 * 22 * total / 100 / (2500 * 2**0.5)} cm^2")
    assert_results(solution, 2e-3, **{f"a_{n}": f"{x} cm" for n, x in enumerate(moments, 1)})


@pytest.mark.parametrize(
    ("id", "part", "expected"),
    [
        ("lin-1-problem1", "size", {"d_req": f"{45.3304 * (52 / 25.2) ** (1 / 3)} cm"}),  # The book's run 2, scaled
        # As1 = 41.825 cm², a = 21.869 cm, Mn1 = 45.750 tf·m, Cs = 27.336 tf
        ("lin-1-problem2", "steel", {"As": f"{41.825 + 27336 / 2800} cm^2", "As_c": f"{27336 / 2621.5} cm^2"}),
        ("lin-2-problem", "beam", {"phiMn": f"{0.9 * 91.2016 * (0.5 - 0.12773 / 2)} tf*m"}),
        # As1 = 44.987 cm², a = 22.683 cm, Mn1 = 91.939 tf·m, Cs = 38.270 tf
        ("lin-3-problem", "steel", {"As": f"{44.987 + 38270 / 4200} cm^2", "As_c": f"{38270 / 3962} cm^2"}),
    ],
)
def test_lins_unanswered_problems_by_hand(id, part, expected):
    assert_results(exercise(id).solve(part), 2e-4, **expected)


@pytest.mark.parametrize(
    ("bf", "hf", "areas", "most"),
    [("200 cm", "10 cm", (107, 108, 109, 115), 121.5), ("40 cm", "35 cm", (59, 70, 76, 80), 54)],
)
def test_more_steel_never_weakens_a_t_beam_whose_flange_alone_is_past_the_limit(bf, hf, areas, most):
    """By hand, in kgf and cm. The thin flange, filled, gives 135 × 200 × 10 × 45. The thick one reaches a rectangle's
    limit first: 0.4 × 135 × 40 × 50². The last two areas take the block into the web."""
    beam = {"K": 1, "b": "20 cm", "d": "50 cm", "h": "56 cm", "bf": bf, "hf": hf, "mark": 140, "fy": "2500 ksc"}
    checks = [ultimate_load_check(M="50 tf*m", As=f"{area} cm^2", **beam) for area in areas]
    moments = [each.value("M_p").to("tf*m") for each in checks]
    assert moments[0] < most and moments[1:] == pytest.approx([most] * 3)
    assert failed(checks[-1]) == ["Maximum steel"]
    with pytest.raises(InputError, match=f"above the {2 * most:g} kgf/cm²"):  # A = M/(20 × 50²)
        ultimate_load_design(M="125 tf*m", **beam)


def test_the_comparison_says_when_an_edition_does_not_allow_the_concrete():
    """ACI 318's least strength is 2500 psi, which is 17.24 MPa."""
    beam = {"b": "300 mm", "d": "500 mm", "h": "560 mm", "MD": "40 kN*m", "ML": "20 kN*m", "fy": "400 MPa"}
    assert "Outside this code" in repr(edition_comparison(fc="17 MPa", **beam))
    assert "Outside this code" not in repr(edition_comparison(fc="25 MPa", **beam))
