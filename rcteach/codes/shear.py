"""One-way shear by strength design.

`concrete_shear` is the simple formula for V_c, and `concrete_shear_axial` its form under an axial load. An edition
with `plain_shear` uses that in place of both where there are fewer stirrups than the minimum. `detailed_shear` is the
longer formula that a designer may choose in place of the simple one.
"""

from typing import Any

from sympy import Max, Min, Rational, sqrt

import rcteach.codes.materials  # noqa: F401
from rcteach.calc import Cases, Compare, Formula, Var, as_written
from rcteach.calc.code import Rule
from rcteach.calc.units import AREA_PER_LENGTH, FORCE, MOMENT, NUMBER, STRESS
from rcteach.codes import provide, seen
from rcteach.codes.flexure import GB_TENSION, NO_PHI
from rcteach.codes.forms import constant
from rcteach.language import tr
from rcteach.mechanics import shear
from rcteach.mechanics import symbols as v

PROVISIONS = ("phi_shear", "concrete_shear", "min_stirrups", "stirrups_needed", "max_stirrup_shear", "stirrup_spacing")

Vu, Vs, Av, fyt, s = shear.Vu, shear.Vs, shear.Av, shear.fyt, shear.s
Nu = Var("Nu", FORCE, tr("axial load, positive in compression"), "N_u")
Vc = Var("Vc", FORCE, tr("shear carried by the concrete"), "V_c")
Vs_max = Vs.sub("max", tr("most that stirrups may carry"))
Vs_half = Vs.sub("lim", tr("stirrup shear above which the spacing is halved"))
V_free = Var("V_free", FORCE, tr("factored shear above which stirrups are required"), "V_u,0")
Av_s_min = Var("Av_s_min", AREA_PER_LENGTH, tr("least stirrup area for each unit of length"), "a_v,min")
s_max = s.sub("max", tr("widest spacing allowed"))
rho_w = v.rho.sub("w", tr("ratio of tension steel"))
lambda_s = Var("lambda_s", NUMBER, tr("size-effect factor"), "λ_s")
axial = Var("axial", STRESS, tr("the axial load's share"), "σ_N")
Vc_raw = Vc.sub("0", tr("the formula's value"))
Vc_max = Vc.sub("max", tr("most that the concrete may carry"))
Mm = Var("Mm", MOMENT, tr("moment, less the axial load's relief"), "M_m")
shear_ratio = Var("shear_ratio", NUMBER, tr("ratio of shear to moment"), "r")
beta_h = Var("beta_h", NUMBER, tr("depth factor"), "β_h")
section_factor = Var("section_factor", NUMBER, tr("limit on the web's stress"), "k")

with as_written():
    WEB_RATIO = Formula(rho_w, v.As / (v.bw * v.d))


def _stirrups(
    units: str, half: float, most: float, widest: float, fy: int, floor: float, root: float = 0
) -> dict[str, Rule]:
    with as_written():
        least = Max(root * sqrt(v.fc), floor) if root else floor
        return {
            "min_stirrups": (Formula(Av_s_min, least * v.bw / fyt, units=units),),
            "stirrup_stress": constant(fyt, fy, units, tr("Greatest yield strength that may be counted")),
            "max_stirrup_shear": (Formula(Vs_max, most * sqrt(v.fc) * v.bw * v.d, units=units),),
            "stirrup_spacing": (
                Formula(Vs_half, half * sqrt(v.fc) * v.bw * v.d, units=units),
                Cases(
                    (Compare(Vs, "≤", Vs_half), Formula(s_max, Min(v.d / 2, widest), units=units)),
                    otherwise=Formula(s_max, Min(v.d / 4, widest / 2), units=units),
                ),
            ),
        }


def _until_2014(units: str, factor: float, squeeze: int, pull: float) -> dict[str, Rule]:
    """`squeeze` and `pull` are the axial stresses that double V_c, and that cancel it."""
    with as_written():

        def under(stress: float) -> Any:
            return factor * (1 + Nu / (stress * v.bw * v.h)) * sqrt(v.fc) * v.bw * v.d

        return {
            "concrete_shear": (Formula(Vc, factor * sqrt(v.fc) * v.bw * v.d, units=units),),
            "concrete_shear_axial": (
                Cases(
                    (Compare(Nu, "≥", 0), Formula(Vc, under(squeeze), units=units)),
                    otherwise=Formula(Vc, Max(0, under(pull)), units=units),
                ),
            ),
            "stirrups_needed": (Formula(V_free, v.phi * Vc / 2),),
        }


def _detailed(units: str, factors: tuple[float, float, float], pull: float) -> dict[str, Rule]:
    """The formula in V_u·d/M_u. `factors` multiply √f'c, the steel's term, and √f'c in the upper limit."""
    root, by_steel, most = factors
    with as_written():
        stress = root * sqrt(v.fc) + by_steel * rho_w * shear_ratio
        squeezed = (root * sqrt(v.fc) + by_steel * rho_w * Vu * v.d / Mm) * v.bw * v.d
        share = 1 + Nu / (pull * v.bw * v.h)
        return {
            "detailed_shear": (
                WEB_RATIO,
                Cases(
                    (Compare(v.Mu, ">", 0), Formula(shear_ratio, Min(1, Vu * v.d / v.Mu))),
                    otherwise=Formula(shear_ratio, 1),
                ),
                Formula(Vc_raw, stress * v.bw * v.d, units=units),
                Formula(Vc, Min(Vc_raw, most * sqrt(v.fc) * v.bw * v.d), tr("Within its limit"), units),
            ),
            "detailed_shear_axial": (
                WEB_RATIO,
                Formula(Mm, v.Mu - Nu * (4 * v.h - v.d) / 8),
                Formula(Vc_max, most * sqrt(v.fc) * v.bw * v.d * sqrt(share), units=units),
                Cases(
                    (Compare(Mm, ">", 0), Formula(Vc, Min(squeezed, Vc_max), units=units)),
                    otherwise=Formula(Vc, Vc_max),
                ),
            ),
        }


def _since_2019(
    units: str, factors: tuple[float, float, float, float], depth: float, floor: bool = False
) -> dict[str, Rule]:
    """`factors` multiply √f'c in: the simple formula, the one in ρ_w, the upper limit, and the need for stirrups."""
    simple, by_steel, most, needed = factors
    with as_written():
        size = Formula(lambda_s, Min(1, sqrt(2 / (1 + v.d / depth))), units=units)
        share = Formula(axial, Min(Nu / (6 * v.bw * v.h), 0.05 * v.fc))
        plain = by_steel * lambda_s * rho_w ** Rational(1, 3) * sqrt(v.fc)
        steel = by_steel * rho_w ** Rational(1, 3) * sqrt(v.fc)
        at_most = Min(Vc_raw, most * sqrt(v.fc) * v.bw * v.d)
        limited = Formula(Vc, Max(0, at_most), tr("Within its limits"), units)
        within: Formula | Cases = limited
        if floor:
            raised = Formula(Vc, Max(sqrt(v.fc) * v.bw * v.d, at_most), tr("Within its limits"), units)
            within = Cases((Compare(Nu, "<", 0), limited), otherwise=raised, quiet=True)
        detailed_axial = WEB_RATIO, share, Formula(Vc_raw, (steel + axial) * v.bw * v.d, units=units), within
        return {
            "concrete_shear": (Formula(Vc, simple * sqrt(v.fc) * v.bw * v.d, units=units),),
            "concrete_shear_axial": (
                share,
                Formula(Vc_raw, (simple * sqrt(v.fc) + axial) * v.bw * v.d, units=units),
                within,
            ),
            "detailed_shear": (WEB_RATIO, Formula(Vc_raw, steel * v.bw * v.d, units=units), within),
            "detailed_shear_axial": detailed_axial,
            "detailed_shear_tension": detailed_axial,
            "plain_shear": (size, WEB_RATIO, Formula(Vc_raw, plain * v.bw * v.d, units=units), within),
            "plain_shear_axial": (
                size,
                WEB_RATIO,
                share,
                Formula(Vc_raw, (plain + axial) * v.bw * v.d, units=units),
                within,
            ),
            "stirrups_needed": (Formula(V_free, v.phi * needed * sqrt(v.fc) * v.bw * v.d, units=units),),
        }


def _concrete_limit(units: str, fc: float) -> dict[str, Rule]:
    return {"shear_concrete": constant(v.fc, fc, units, tr("Greatest concrete strength that may be counted"))}


_ACI_14 = {
    "phi_shear": "Table 21.2.1",
    "concrete_shear": "22.5.5.1",
    "concrete_shear_axial": "22.5.6.1, 22.5.7.1",
    "shear_concrete": "22.5.3.1",
    "stirrup_stress": "Table 20.2.2.4(a)",
    "stirrups_needed": "9.6.3.1",
    "min_stirrups": "Table 9.6.3.3",
    "max_stirrup_shear": "22.5.1.2",
    "stirrup_spacing": "Table 9.7.6.2.2",
    "shear_strength": "9.5.1.1",
}
_ACI_19 = (
    _ACI_14
    | dict.fromkeys(("concrete_shear", "concrete_shear_axial", "plain_shear", "plain_shear_axial"), "Table 22.5.5.1")
    | dict.fromkeys(("detailed_shear", "detailed_shear_axial", "detailed_shear_tension"), "Table 22.5.5.1")
    | {"min_stirrups": "Table 9.6.3.4", "shear_strength": "9.5"}
)

provide(
    "aci318-77",
    {"phi_shear": constant(v.phi, 0.85)} | _until_2014("us", 2, 2000, 500) | _stirrups("us", 4, 8, 24, 60_000, 50),
)
provide(
    "aci318-14",
    {"phi_shear": constant(v.phi, 0.75)} | _concrete_limit("us", 10_000) | _stirrups("us", 4, 8, 24, 60_000, 50, 0.75),
    _ACI_14,
)
provide("aci318-19", _since_2019("us", (2, 8, 5, 1), 10), _ACI_19)
provide("aci318-25", _since_2019("us", (2, 8, 5, 1), 10, floor=True), _ACI_19 | seen("shear_strength"))
provide(
    "aci318m-19",
    _since_2019("si", (0.17, 0.66, 0.42, 0.083), 250)
    | _concrete_limit("si", 68.89)
    | _stirrups("si", 0.33, 0.66, 600, 420, 0.35, 0.062),
    _ACI_19,
)
provide(
    "tw-btr",
    _until_2014("mks", 0.53, 140, 35.2) | _stirrups("mks", 1.06, 2.12, 60, 4200, 3.5),
    seen("shear_strength") | {"phi_shear": "Art. 414"},
)
provide(
    "tw401-100",
    _until_2014("mks", 0.53, 140, 35.2)
    | _concrete_limit("mks", 702.25)
    | _stirrups("mks", 1.06, 2.12, 60, 4200, 3.5, 0.2),
    seen("concrete_shear_axial", "stirrup_stress", "shear_strength")
    | {"phi_shear": "2.3.2", "concrete_shear": "4.4.1.1", "stirrups_needed": "4.6.6.1", "min_stirrups": "4.6.6.3"}
    | {"max_stirrup_shear": "4.6.7.9", "stirrup_spacing": "4.6.5"},
)
provide(
    "tw401-112",
    _since_2019("mks", (0.53, 2.12, 1.33, 0.265), 25)
    | _concrete_limit("mks", 702.25)
    | _stirrups("mks", 1.06, 2.12, 60, 4200, 3.5, 0.2),
    _ACI_19 | seen("phi_shear", "shear_concrete", "stirrup_stress", "shear_strength"),
)
provide("aci318-77", _detailed("us", (1.9, 2500, 3.5), 500))
provide("tw-btr", _detailed("mks", (0.5, 175, 0.93), 35.2))
provide("tw401-100", _detailed("mks", (0.5, 175, 0.93), 35.2), seen("detailed_shear", "detailed_shear_axial"))

with as_written():
    _GB = {
        "phi_shear": NO_PHI,
        "shear_materials": (GB_TENSION,),
        "concrete_shear": (tr("Take the load as spread along the beam."), Formula(Vc, 0.7 * v.ft * v.bw * v.d)),
        "plain_shear": (
            Formula(beta_h, (800 / Min(Max(v.d, 800), 2000)) ** Rational(1, 4), units="si"),
            Formula(Vc, 0.7 * beta_h * v.ft * v.bw * v.d),
        ),
        "stirrups_needed": (
            tr("This code also asks for nominal stirrups in nearly every beam, whatever its shear."),
            Formula(V_free, Vc, tr("Shear above which stirrups must be designed")),
        ),
        "stirrup_stress": constant(fyt, 360, "si", tr("Greatest design strength that may be counted")),
        "min_stirrups": (
            tr(
                "Whatever the shear, the least stirrups and the widest spacing here are this code's "
                "stricter values, for V > 0.7f_t·b·h_0."
            ),
            Formula(Av_s_min, 0.24 * v.ft * v.bw / fyt),
        ),
        "max_stirrup_shear": (
            Formula(section_factor, Min(0.25, Max(0.2, 0.35 - 0.025 * v.d / v.bw))),
            Formula(Vs_max, section_factor * v.fc * v.bw * v.d - Vc),
        ),
        "stirrup_spacing": (
            Cases(
                *(
                    (Compare(v.h, "≤", h), Formula(s_max, widest, units="si"))
                    for h, widest in ((300, 150), (500, 200), (800, 250))
                ),
                otherwise=Formula(s_max, 300, units="si"),
                quiet=True,
            ),
        ),
    }
provide(
    "gb50010",
    _GB,
    seen("phi_shear", "shear_materials", "stirrup_stress", "stirrups_needed")
    | {"concrete_shear": "6.3.4", "shear_strength": "6.3.4", "plain_shear": "6.3.3", "max_stirrup_shear": "6.3.1"}
    | {"min_stirrups": "9.2.9", "stirrup_spacing": "Table 9.2.9"},
)
