"""Deep beams. An edition with `strut_factors` uses a strut-and-tie model; the older ones use `deep_shear`."""

from sympy import Max, Min, sqrt

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.code import Rule
from rcteach.calc.units import FORCE, LENGTH, NUMBER, SPAN
from rcteach.codes import provide, seen
from rcteach.codes.forms import constant
from rcteach.codes.shear import WEB_RATIO, Vc, Vc_raw, Vs, fyt, rho_w, s_max
from rcteach.language import tr
from rcteach.mechanics import symbols as v

ln = Var("ln", SPAN, tr("clear span"), "l_n")
L_deep = Var("L_deep", SPAN, tr("clear span below which a beam is deep"), "l_deep")
x_c = Var("x_c", LENGTH, tr("critical section, from the support's centre"), "x_c")
arch = Var("arch", NUMBER, tr("gain from arch action"), "k")
Vn_max = Var("Vn_max", FORCE, tr("greatest nominal shear allowed"), "V_n,max")
rho_v = v.rho.sub("v", tr("ratio of vertical web steel"))
rho_h = v.rho.sub("h", tr("ratio of horizontal web steel"))
rho_v_min = rho_v.sub("min", tr("least vertical ratio"))
rho_h_min = rho_h.sub("min", tr("least horizontal ratio"))
s2_max = Var("s2_max", LENGTH, tr("widest spacing of horizontal bars"), "s_2,max")
beta_s = Var("beta_s", NUMBER, tr("strut factor"), "β_s")
beta_n = Var("beta_n", NUMBER, tr("factor for a node that anchors one tie"), "β_n")


def _web(units: str, vertical: float, parts: int, widest: float) -> Rule:
    with as_written():
        return (
            *constant(rho_v_min, vertical),
            *constant(rho_h_min, 0.0025),
            Formula(s_max, Min(v.d / 5, widest), units=units),
            Formula(s2_max, Min(v.d / parts, widest), units=units),
        )


def _empirical(units: str, root: float, by_steel: float, most: float, web: float, widest: float) -> dict[str, Rule]:
    """`most` limits V_c, and `web` limits V_n where l_n/d is below 2. Both multiply √f'c."""
    with as_written():
        stress = root * sqrt(v.fc) + by_steel * rho_w * v.d / x_c
        return {
            "deep_web": _web(units, 0.0015, 3, widest),
            "deep_limit": (Formula(Vn_max, web * sqrt(v.fc) * v.bw * v.d * (10 + Max(2, ln / v.d)) / 12, units=units),),
            "deep_shear": (
                tr("Between the support and the load, M_u/V_u is just the distance x_c."),
                WEB_RATIO,
                Formula(arch, Min(2.5, Max(1, 3.5 - 2.5 * x_c / v.d))),
                Formula(Vc_raw, arch * stress * v.bw * v.d, units=units),
                Formula(Vc, Min(Vc_raw, most * sqrt(v.fc) * v.bw * v.d), tr("Within its limit"), units),
                Formula(Vs, (rho_v * (1 + ln / v.d) + rho_h * (11 - ln / v.d)) * fyt * v.bw * v.d / 12),
            ),
        }


def _modern(units: str, most: float, widest: float) -> dict[str, Rule]:
    with as_written():
        limit = Formula(Vn_max, most * sqrt(v.fc) * v.bw * v.d, units=units)
    return {"deep_web": _web(units, 0.0025, 5, widest), "deep_limit": (limit,)}


with as_written():
    _FIVE_D, _FOUR_H = (Formula(L_deep, 5 * v.d),), (Formula(L_deep, 4 * v.h),)

provide("aci318-77", _empirical("us", 1.9, 2500, 6, 8, 18) | {"deep_span": _FIVE_D}, seen("deep_span"))
provide("tw-btr", _empirical("mks", 0.5, 175, 1.6, 2.12, 45))
provide(
    "aci318-14",
    _modern("us", 10, 12)
    | {"deep_span": _FOUR_H, "deep_shear": None, "strut_factors": constant(beta_s, 0.75) + constant(beta_n, 0.8)}
    | {"strut_factors_plain": constant(beta_s, 0.6) + constant(beta_n, 0.8)},
)
provide(
    "aci318-19",
    {"strut_factors_plain": constant(beta_s, 0.4) + constant(beta_n, 0.8)},
    {"deep_span": "9.9.1", "deep_limit": "9.9.2", "deep_web": "9.9.3, 9.9.4"},
)
provide("aci318-25", cite=seen("deep_span", "deep_limit", "deep_web"))
provide("aci318m-19", _modern("si", 0.83, 300), seen("deep_span"))
provide("tw401-100", dict.fromkeys(("deep_web", "deep_limit")))
provide("tw401-112", _modern("mks", 2.65, 30))
