"""Special moment frames.

`test_licence_*` use the solutions to Taiwan's structural engineer's licence exam in the study notes at
github.com/yjc5760/structural-exam-wiki (RC/raw/solutions). Those are not the examiners' answers. Columns are tested
against concreteproperties, and the rest by hand.
"""

from math import sqrt

import pytest
from peer import beam_outline, peer_section
from support import assert_results, failed, number

from rcteach import (
    InputError,
    beam_shear,
    column_confinement,
    derive,
    exercise,
    frame_beam_hoops,
    frame_column_shear,
    joint_shear,
    probable_moment,
    strong_column,
)
from rcteach.mechanics import capacity

KSC, ROOT = 0.0980665, sqrt(280)
TAIWAN = {"code": "tw401-112", "fc": "280 ksc", "fy": "4200 ksc"}
US = {"code": "aci318-19", "fc": "4000 psi", "fy": "60 ksi"}
BEAM = TAIWAN | {"bw": "45 cm", "h": "70 cm", "d": "63 cm", "As_top": "6-D25", "As_bottom": "4-D25"}
COLUMN = TAIWAN | {"c1": "60 cm", "c2": "60 cm", "bar": "D22", "n1": 4, "n2": 4, "hoop": "D13", "cover": "3.62 cm"}


def by_omega(bars, stress, b=45, d=63):
    """A moment in kgf·cm from ω(1 − ω/1.7)."""
    omega = bars * stress / (b * d * 280)
    return 280 * b * d**2 * omega * (1 - omega / 1.7)


def peer_moment(side, stress, load):
    """In tf·m, for a square column in cm with eight D29 bars, under a load in tf."""
    places = (67.05, 5 * side, 10 * side - 67.05)
    bars = [(646.9, x - 5 * side, y) for x in places for y in places if (x, y) != (5 * side, 5 * side)]
    outline = beam_outline(10 * side, 10 * side)
    section = peer_section(outline, bars, 280 * KSC, 0.85, stress * KSC, 2.04e6 * KSC, 5 * side)
    return section.ultimate_bending_capacity(n=load * 9806.65).m_x / 9806650


def hoops(beam, **more):
    hinges = probable_moment(**beam)
    return frame_beam_hoops(**beam, Mpr_1=hinges.Mpr_1, Mpr_2=hinges.Mpr_2, **more)


def test_licence_2025_question_2():
    """The notes use four legs in the end zones and two between."""
    beam = TAIWAN | {"bw": "60 cm", "h": "76 cm", "d": "67 cm", "As_top": "8-D32", "As_bottom": "6-D32"}
    assert_results(probable_moment(**beam), 1e-3, Mpr_1="188.1 tf*m", Mpr_2="148.8 tf*m")
    ends, middle = (hoops(beam, ln="9 m", wu="2 tf/m", fyt="2800 ksc", Av=f"{n * 1.27} cm^2") for n in (4, 2))
    assert_results(ends, 1e-3, Ve="46.43 tf", Vc_h="0 tf", s_req="15.39 cm", s_end="15 cm", l_hinge="152 cm")
    assert_results(middle, 3e-3, Ve_mid="43.39 tf", s_mid="21.5 cm")


def test_licence_2012_question_3():
    """The notes round a D13 leg to 1.27 cm², which is 0.24 % high."""
    column = COLUMN | {"fyt": "4200 ksc", "lu": "3 m"}
    confined = column_confinement(**column, Pu="50 tf")
    assert_results(confined, 1e-3, Ach="2783.6 cm^2", hx="16 cm", l_o="60 cm", s_end="13.32 cm", s_mid="13.32 cm")
    assert_results(confined, 3e-3, s_1="16.05 cm", rho_a=0.3095 / 52.76)
    beams = {"beams": "one", "Mpr_1": "75.52 tf*m", "Mpr_2": "41.11 tf*m"}
    sheared = frame_column_shear(**column, **beams, Av="5.08 cm^2", P_min="50 tf", P_max="50 tf")
    assert_results(sheared, 1e-3, Ve="25.17 tf", Vc_h="0 tf", s_req="34.33 cm")


def test_licence_2005_question_3():
    """A corner joint. The question gives neither the beam's depth nor its bottom bars, which do not matter."""
    beam = TAIWAN | {"bw": "60 cm", "h": "76 cm", "d": "70 cm", "As_top": "6-D25", "As_bottom": "3-D25"}
    joint = joint_shear(**beam, beams="one", c1="60 cm", c2="60 cm", H="365 cm")
    assert_results(joint, 1e-3, Mpr_1="102.86 tf*m", V_col="28.18 tf", Vu="131.5 tf", phiVn="163.85 tf")


def test_licence_2003_question_3():
    """Beams flush with the column's side. The notes count confined faces; unconfined, the factor is the same 3.9."""
    beam = TAIWAN | {"bw": "24 cm", "h": "60 cm", "d": "54 cm", "As_top": "4-D19", "As_bottom": "2-D19"}
    joint = joint_shear(**beam, c1="40 cm", c2="50 cm", H="3.5 m", offset="13 cm")
    assert_results(joint, 1e-3, Aj="960 cm^2", phiVn="53.25 tf")
    assert_results(joint, 5e-3, Vu="77.78 tf")  # They take the sagging beam's d from a rounded moment.


def test_own_seismic_1():
    hogging, sagging = by_omega(30.402, 5250), by_omega(20.268, 5250)
    shear = (hogging + sagging) / 640 + 50 * 320
    found = exercise("own-seismic-1").solve("hoops")
    assert_results(found, 1e-9, Mpr_1=f"{hogging} kgf*cm", Mpr_2=f"{sagging} kgf*cm", Ve=f"{shear} kgf")
    assert_results(found, 1e-9, s_end=f"{0.75 * 4 * 0.7133 * 4200 * 63 / shear} cm", s_mid="31.5 cm", l_hinge="140 cm")


def test_own_seismic_2():
    beams = (by_omega(30.402 + 8 * 1.267, 4200) + by_omega(20.268, 4200)) / 1e5
    below, above = peer_moment(65, 4200, 120), peer_moment(65, 4200, 90)
    found = exercise("own-seismic-2").solve()
    assert_results(found, 1e-3, Mn_below=f"{below} tf*m", Mn_above=f"{above} tf*m", ratio=(below + above) / beams)
    assert failed(found) == ["Strong column"]


def test_own_seismic_3():
    ratio = 0.2 * 14 / 12 * 680_000 / (4200 * 72 * 52)
    found = exercise("own-seismic-3").solve()
    spacings = {"s_end": f"{5 * 1.267 / (ratio * 72)} cm", "s_2": f"{4 * 1.267 / (ratio * 52)} cm"}
    assert_results(found, 1e-9, rho_sh=ratio, l_o="80 cm", s_mid="15 cm", **spacings)
    assert not failed(found)


def test_own_seismic_4():
    found = exercise("own-seismic-4").solve()
    assert_results(found, 1e-3, V_column=f"{2 * peer_moment(60, 5250, 220) / 2.8} tf")
    assert_results(found, 1e-9, Ve=f"{110 / 2.8} tf", s_shear=f"{0.75 * 3.801 * 4200 * 53.295 * 280 / 110e5} cm")


def test_own_seismic_5():
    """By the lever arms: each bar force, less the share that its own moment returns through the column."""
    shear = sum(T * (1 - (68 - T / (1.7 * 280 * 45)) / 360) for T in (30.402 * 5250, 20.268 * 5250))
    found = exercise("own-seismic-5").solve()
    assert_results(found, 1e-9, Vu=f"{shear} kgf", phiVn=f"{0.85 * 3.9 * ROOT * 50 * 65} kgf", c1_min="50.8 cm")
    assert failed(found) == ["Joint shear"]


def test_a_column_is_strongest_at_the_balance_point_if_its_loads_span_it():
    c = 53.295 * 0.003 / (0.003 + 5250 / 2.04e6)
    stresses = [min(5250, 6120 * (c - y) / c) for y in (6.705, 30, 53.295)]
    load = 238 * 60 * 0.85 * c + 6.469 * (3 * (stresses[0] - 238) + 2 * stresses[1] + 3 * stresses[2])
    found = exercise("own-seismic-4").solve(P_max="600 tf")
    assert_results(found, 1e-3, Mpr_c=f"{peer_moment(60, 5250, load / 1000)} tf*m")
    heavy = exercise("own-seismic-4").solve(P_min="500 tf", P_max="600 tf")
    assert_results(heavy, 1e-3, Mpr_c=f"{peer_moment(60, 5250, 500)} tf*m")


def test_a_columns_concrete_counts_under_enough_load_and_the_analysis_is_a_floor():
    found = exercise("own-seismic-4").solve(P_min="60 tf", Vu="80 tf")
    assert_results(found, 1e-9, Ve="80 tf", Vc_h=f"{(0.53 * ROOT + 60_000 / 21_600) * 60 * 53.295} kgf")


@pytest.mark.parametrize("code", frame_beam_hoops.codes)
@pytest.mark.parametrize("load", [0, 5, 12, 20])
def test_a_beams_hoops_pass_the_analysis(code, load):
    steel = {"Av": "2-D10", "fyt": "4200 ksc"}
    design = hoops(BEAM | {"code": code}, ln="6.4 m", wu=f"{load} tf/m", **steel)
    section = {"code": code, "bw": "45 cm", "d": "63 cm", "fc": "280 ksc"} | steel
    assert not failed(beam_shear(**section, s=design.s_mid, Vu=design.Ve_mid))
    ends = beam_shear(**section, s=design.s_end)
    assert (number(design, "Vc_h", "tf") == 0) == (load < 7.3)
    assert 0.75 * (number(ends, "Vs", "tf") + number(design, "Vc_h", "tf")) >= number(design, "Ve", "tf") * (1 - 1e-9)


@pytest.mark.parametrize(
    ("code", "fy", "diameters"),
    [
        ("tw401-112", "60 ksi", 6),
        ("tw401-112", "5000 ksc", 5.5),
        ("tw401-112", "5600 ksc", 5),
        ("aci318-19", "420 MPa", 6),
        ("aci318-25", "80 ksi", 5),
        ("aci318m-19", "550 MPa", 5),
    ],
)
def test_stronger_bars_need_closer_hoops(code, fy, diameters):
    beam = BEAM | {"code": code, "fy": fy, "As_bottom": "2-D25 + 2-D19"}
    assert_results(hoops(beam, ln="6 m", wu="0 tf/m", Av="4-D13", fyt="4200 ksc"), 1e-9, s_lim=f"{diameters * 1.91} cm")


@pytest.mark.parametrize(
    ("column", "beams", "bt", "factor"),
    [
        ("continues", "two", 18, 20),
        ("continues", "two", 17, 15),
        ("continues", "one", 18, 15),
        ("continues", "one", 0, 12),
        ("stops", "two", 18, 15),
        ("stops", "two", 0, 12),
        ("stops", "one", 18, 12),
        ("stops", "one", 0, 8),
    ],
)
def test_the_eight_rows_of_aci_table_18_8_4_3(column, beams, bt, factor):
    beam = US | {"bw": "12 in", "h": "24 in", "d": "21.5 in", "As_top": "3-#8", "As_bottom": "2-#8"}
    joint = joint_shear(**beam, c1="24 in", c2="40 in", H="12 ft", column=column, beams=beams, bt=f"{bt} in")
    assert_results(joint, 1e-9, Vn=f"{factor * sqrt(4000) * 36 * 24} lbf")
    assert_results(joint, 1e-9, **({"c1_min": "20 in"} if beams == "two" else {"ldh": f"{60000 / 65 / sqrt(4000)} in"}))
    if column == "stops":
        assert_results(joint, 1e-9, Vu=f"{75 * 0.79 * (5 if beams == 'two' else 3)} kip")


def test_a_hook_needs_room():
    joint = joint_shear(**BEAM, beams="one", c1="42 cm", c2="90 cm", H="3 m", cover="5 cm")
    assert_results(joint, 1e-9, ldh=f"{0.06 * 4200 * 2.54 / ROOT} cm")
    assert "Anchorage" in failed(joint)


def test_confinement_in_us_units_with_alternate_bars_and_high_strength():
    column = US | {"c1": "24 in", "c2": "24 in", "bar": "#8", "n1": 5, "n2": 5, "hoop": "#4", "cover": "1.5 in"}
    column |= {"fyt": "60 ksi", "lu": "14 ft", "Pu": "600 kip", "held": "alternate"}
    ratio, plain = 0.3 * (576 / 441 - 1) / 15, column_confinement(**column)
    assert_results(plain, 1e-9, hx="9.5 in", s_lim="5.5 in", l_o="28 in", s_end=f"{0.6 / (ratio * 21)} in")
    assert not failed(plain)
    strong = column_confinement(**column | {"fc": "12 ksi"})
    assert_results(strong, 1e-9, rho_c=0.2 * 1.08 * 8 / 6 * 600 / (60 * 441))
    assert failed(strong) == ["Distance between held bars", "Every bar held"]


def test_the_limits_on_a_beams_bars():
    assert failed(probable_moment(**BEAM | {"As_bottom": "2-D25"})) == ["Sagging strength"]
    heavy = BEAM | {"As_top": "8-D32", "As_bottom": "5-D32"}  # ρ = 0.0230
    assert failed(probable_moment(**heavy)) == ["Maximum steel"]
    assert not failed(probable_moment(**heavy | {"code": "aci318-19"}))
    assert "Tension steel yields" in failed(probable_moment(**heavy | {"As_top": "11-D32"}))


@pytest.mark.parametrize("id", [f"own-seismic-{n}" for n in range(1, 6)])
def test_concrete_that_would_do_elsewhere_is_too_weak_for_a_frame(id):
    """245 kgf/cm² is 3485 psi: below Taiwan's 280 kgf/cm², and above ACI's 3000 psi."""
    cases = ("tw401-112", "245 ksc"), ("tw401-112", "280 ksc"), ("aci318-25", "245 ksc"), ("aci318-25", "2900 psi")
    weak = ["Concrete for a frame" in failed(exercise(id).solve(code=code, fc=fc)) for code, fc in cases]
    assert weak == [True, False, False, True]


def test_a_lightly_loaded_top_column_is_exempt():
    """The limit is 100.8 tf."""
    joint = COLUMN | {name: given for name, given in BEAM.items() if name != "h"}
    assert not failed(strong_column(**joint, P_below="100 tf"))
    assert failed(strong_column(**joint, P_below="102 tf")) == ["Strong column"]
    caveat = "greatest factored load"
    assert [caveat in repr(strong_column(**joint, P_below=f"{P} tf")) for P in (100, 102)] == [True, False]
    outer = strong_column(**joint, P_below="100 tf", beams="one")
    assert_results(outer, 1e-9, sum_Mnb=f"{by_omega(30.402, 4200)} kgf*cm")


@pytest.mark.parametrize(
    ("id", "changes", "message"),
    [
        ("own-seismic-1", {"As_top": "40-D36"}, "deeper than d"),
        ("own-seismic-2", {"P_below": "2000 tf"}, "P_below must lie between"),
        ("own-seismic-3", {"n2": 20}, "overlap along c2"),
        ("own-seismic-4", {"P_min": "300 tf"}, "above P_max"),
        ("own-seismic-5", {"offset": "13 cm"}, "passes the column's side"),
        ("own-seismic-5", {"H": None}, "Also give H"),
        ("own-seismic-5", {"code": "tw401-100"}, "does not cover"),
    ],
)
def test_impossible_input_is_refused(id, changes, message):
    with pytest.raises(InputError, match=message):
        exercise(id).solve(**changes)


def test_the_derivations_prove_the_calculators_formulas():
    assert derive("probable-hinge").proves(*capacity.PROBABLE[capacity.HOGGING])
    assert derive("capacity-shear").proves(*capacity.BEAM_SHEAR)
    assert derive("hoop-pressure").proves(capacity.LEAST_HOOPS)
    assert derive("joint-free-body").proves(capacity.COLUMN_SHEAR, capacity.JOINT_SHEAR)
