"""Each mistake is made here by hand, in plain arithmetic from the exercise's statement, and must be named."""

from math import pi, sqrt

import pytest
from marking_trial import measure

from rcteach import exercise
from rcteach.exercises import all_exercises
from rcteach.practice.marking.mistakes import MISTAKES
from rcteach.practice.variants import variant


def moment(As, fy, fc, b, d, block=0.85, arm=0.5):
    """kip·ft, from inches and ksi, with the steel yielding."""
    return As * fy * (d - arm * As * fy / (block * fc * b)) / 12


def steel(Mn, fy, fc, b, d):
    """in², for Mn in kip·ft: the smaller root of the couple's quadratic."""
    return 0.85 * fc * b / fy * (d - sqrt(d**2 - 24 * Mn / (0.85 * fc * b)))


def cracked(b, d, nAs):
    kd = (sqrt(nAs**2 + 2 * b * nAs * d) - nAs) / b
    return b * kd**3 / 3 + nAs * (d - kd) ** 2


# own-14-1: 14 × 22 in, d = 19.5 in, 4 in², 28 ft, 0.9 and 0.8 kip/ft
EC, IG = 57 * sqrt(4000), 14 * 22**3 / 12
ICR, MCR = cracked(14, 19.5, 4 * 29000 / EC), 7.5 * sqrt(4000) * IG / 11 / 12000
IE = ICR + (IG - ICR) * (MCR / (1.7 * 28**2 / 8)) ** 3
# own-15-2: 16 in square, k = 0.9, 20 ft, βd = 0.5, 360 kip, M1/M2 = 0.6
PC = pi**2 * 0.4 * EC * 16**4 / 12 / 1.5 / 216**2
# own-5-1: 14 in, d = 22 in, 0.22 in² at 8 in
VC, VS = 2 * sqrt(4000) * 14 * 22 / 1000, 0.22 * 60 * 22 / 8
# own-bell-2-5: 3.1 m square, a 0.5 m column, d = 0.55 m, 120 and 80 tf
QU = (1.2 * 120 + 1.6 * 80) / 3.1**2
# own-21-2: 12 × 28 in, e = 7.5 in, 280 kip
AREA, MODULUS = 12 * 28, 12 * 28**2 / 6


def sag(w, inertia):
    return 5 * w / 12 * 336**4 / (384 * EC * inertia)


def ld(psi_t=1.3, cb=1.5, Ktr=0.5):
    """own-6-2: #8 bars, 4000 psi; cb = 3/2 in, and Ktr = 40 × 0.4/(8 × 4) in."""
    return 3 * 60000 * psi_t / (40 * sqrt(4000) * min(cb + Ktr, 2.5))


PLANTED = [
    ("no-phi", "ws-3-6", "a_check.phiMn", moment(1.76, 60, 4, 16, 32.5), "kip*ft"),
    ("no-phi", "ws-3-8", "steel.As", steel(1.4 * 15 + 1.7 * 60, 40, 3, 12, 19.5), "in^2"),
    ("wrong-phi", "own-5-1", "phiVn", 0.75 * (VC + VS), "kip"),
    ("unfactored", "ws-3-8", "steel.As", steel(75 / 0.9, 40, 3, 12, 19.5), "in^2"),
    ("other-edition", "own-2-1", "old.Mu", (1.2 * 1.2 + 1.6 * 0.8) * 72, "kip*ft"),
    ("other-edition", "own-2-1", "new.Mu", (1.4 * 1.2 + 1.7 * 0.8) * 72, "kip*ft"),
    ("no-self-weight", "own-2-1", "old.Mu", (1.4 * 0.9 + 1.7 * 0.8) * 72, "kip*ft"),
    ("h-for-d", "own-9-1", "interior.phiMn", 0.9 * moment(3, 60, 3, 72, 22), "kip*ft"),
    ("a-for-c", "own-9-6", "sagging.c", 15.2 * 4200 / (0.85 * 280 * 90), "cm"),
    ("c-for-a", "ws-3-3", "a.Mn", moment(1.8, 60, 3.5, 12, 19.5, arm=0.5 / 0.85), "kip*ft"),
    ("beta1", "tw103-1", "least.beta1", 0.85, ""),
    ("assumed-yield", "own-3-1", "Mn", moment(6, 60, 3, 12, 16), "kip*ft"),
    ("assumed-yield", "own-3-2", "c", (4.74 * 60 - 1.58 * (60 - 4.25)) / (4.25 * 12 * 0.8), "in"),
    ("block-in-flange", "own-9-2", "a", 7.62 * 60 / (0.85 * 3 * 32), "in"),
    ("no-flange", "own-9-1", "interior.phiMn", 0.9 * moment(3, 60, 3, 12, 19.5), "kip*ft"),
    ("no-top-steel", "own-3-2", "c", 4.74 * 60 / (4.25 * 12 * 0.8), "in"),
    ("full-fc", "ws-3-3", "a.a", 108 / (3.5 * 12), "in"),
    ("whole-a", "ws-3-3", "a.Mn", moment(1.8, 60, 3.5, 12, 19.5, arm=1), "kip*ft"),
    ("one-leg", "own-5-1", "phiVn", 0.85 * (VC + VS / 2), "kip"),
    ("ksi-root", "own-5-1", "Vc", 2 * sqrt(4) * 14 * 22, "kip"),
    ("ksi-root", "own-5-1", "Vc", 2 * sqrt(4) * 14 * 22, "lbf"),
    ("mpa-root", "own-5-3", "Vc", 0.53 * sqrt(27.46) * 30 * 54, "kgf"),
    ("no-vc", "own-5-1", "phiVn", 0.85 * VS, "kip"),
    ("phi-on-vc", "own-exam-1", "Vs_req", 46 - 0.75 * 0.53 * sqrt(350) * 30 * 65 / 1000, "tf"),
    ("shear-at-face", "own-5-5", "Vu", 7.5 * 12, "kip"),
    ("spacing-limit", "own-exam-1", "s", 2.534 * 4200 * 65 / (46000 / 0.75 - 0.53 * sqrt(350) * 30 * 65), "cm"),
    ("gross-concrete", "own-13-1", "P0", 0.85 * 4 * 256 + 60 * 6.32, "kip"),
    ("no-cap", "own-13-1", "phiPn_max", 0.7 * (3.4 * (256 - 6.32) + 60 * 6.32), "kip"),
    ("no-k", "own-15-2", "Pc", PC * 0.81, "kip"),
    ("no-creep", "own-15-2", "Pc", PC * 1.5, "kip"),
    ("curvature-sign", "own-15-2", "Cm", 0.4, ""),
    ("no-stiffness-factor", "own-15-2", "delta", 0.84 / (1 - 360 / PC), ""),
    ("gross-inertia", "own-14-1", "delta_D", sag(0.9, IG), "in"),
    ("cracked-inertia", "own-14-1", "delta_D", sag(0.9, ICR), "in"),
    ("one-inertia", "own-14-1", "delta_L", sag(0.8, IE), "in"),
    ("no-n", "own-14-1", "Icr", cracked(14, 19.5, 4), "in^4"),
    ("top-bar", "own-6-2", "ld", ld(psi_t=1), "in"),
    ("no-ktr", "own-6-2", "ld", ld(Ktr=0), "in"),
    ("cover-only", "own-6-2", "ld", ld(cb=2.5), "in"),
    ("confinement-cap", "own-6-3", "straight.confinement", 6.5 / 2.54, ""),
    ("perimeter", "own-bell-2-5", "Vu_two_way", QU * (3.1**2 - 1.6**2), "tf"),
    ("whole-punching", "own-bell-2-5", "Vu_two_way", QU * 3.1**2, "tf"),
    ("gross-pressure", "own-bell-2-2", "A_req", 1400 / 220, "m^2"),
    ("factored-base", "own-bell-2-2", "A_req", (1.2 * 900 + 1.6 * 500) / (220 - 0.7 * 24 - 0.8 * 18), "m^2"),
    ("moment-at-centre", "own-bell-2-5", "Mu", QU * 3.1 * 1.55**2 / 2, "tf*m"),
    ("no-losses", "own-21-2", "middle.f_bottom", -280 / AREA - (280 * 7.5 - 260 * 12) / MODULUS, "ksi"),
    ("eccentricity-sign", "own-21-1", "f_top", -0.8 - (800 + 1200) / (10 * 400 / 6), "ksi"),
    ("no-axial", "own-21-1", "f_top", (800 - 1200) / (10 * 400 / 6), "ksi"),
    ("no-weight-at-transfer", "own-21-2", "middle.f_top_i", -280 / AREA + 280 * 7.5 / MODULUS, "ksi"),
    ("fpu-for-fps", "own-21-6", "bonded.phiMn", 0.9 * moment(1.53, 270, 5, 12, 24), "kip*ft"),
    ("slip-12", "ws-3-3", "a.Mn", 12 * moment(1.8, 60, 3.5, 12, 19.5), "kip*ft"),
    ("slip-100", "own-bell-2-5", "Mu", QU * 3.1 * 1.3**2 / 2, "tf*cm"),
    ("slip-1000", "own-5-1", "Vs", VS, "lbf"),
    ("unconverted", "own-21-1", "f_top", (-160 / 200 + (160 * 5 - 100) / (10 * 400 / 6)), "psi"),
]


@pytest.mark.parametrize(("mistake", "id", "step", "number", "unit"), PLANTED, ids=[case[0] for case in PLANTED])
def test_it_is_named_when_the_number_matches_and_only_then(mistake, id, step, number, unit):
    (mark,) = exercise(id).attempt(**{step: f"{number:.4g} {unit}"}).marks.values()
    assert mark.right is False and MISTAKES[mistake] in mark.mistakes
    assert MISTAKES[mistake].lesson in mark.message
    (mark,) = exercise(id).attempt(**{step: f"{number * 1.012:.4g} {unit}"}).marks.values()
    assert MISTAKES[mistake] not in mark.mistakes


def test_every_mistake_is_planted():
    assert {case[0] for case in PLANTED} == set(MISTAKES)


def test_the_marking_meets_its_targets_on_a_sample_of_variants():
    """tools/marking_trial.py measures the same on them all."""
    results, _ = measure(variant(each, 3) for each in all_exercises()[::12])
    share = {name: passed / total for name, (passed, total) in results.items()}
    assert share["right, in each unit system"] == share["right, rounded at every step"] == 1
    assert share["planted mistake named"] >= 0.9 and share["guess left unnamed"] > 0.95
