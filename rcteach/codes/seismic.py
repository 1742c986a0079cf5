"""Special moment frames of normal-weight concrete, in the editions from 2019 on.

`joint_factors` gives V_n over √f'c·A_j, by how many of three things hold: the column is continuous, the beam is
continuous, and cross beams confine the joint.
"""

from collections.abc import Sequence
from typing import Any

from sympy import Max, Min, sqrt

from rcteach.calc import Cases, Check, Compare, Formula, Var, as_written
from rcteach.calc.units import AREA, FORCE, LENGTH, MOMENT, NUMBER, SPAN
from rcteach.codes import provide, seen
from rcteach.codes.columns import Ag, Pu, rho_g
from rcteach.codes.forms import constant
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.capacity import HOGGING, LEAST_HOOPS, SAGGING, Ve, f_pr, rho_sh
from rcteach.mechanics.confinement import Ach
from rcteach.mechanics.floors import ln
from rcteach.mechanics.shear import fyt, s

c1 = Var("c1", LENGTH, tr("column's depth, along the beams"), "c_1")
c2 = Var("c2", LENGTH, tr("column's width, across them"), "c_2")
lu = Var("lu", SPAN, tr("column's clear height"), "l_u")
k_b = Var("k_b", NUMBER, tr("bar diameters allowed between hoops"))

Mn_half = Var("Mn_half", MOMENT, tr("least sagging strength at the face"), "M_n,min")
ln_min = ln.sub("min", tr("shortest clear span"))
V_half = Var("V_half", FORCE, tr("half of the design shear"), "V_half")
l_hinge = Var("l_hinge", LENGTH, tr("length with close hoops, from each face"), "l_h")
s_first = s.sub("first", tr("first hoop, from the face, at most"))
s_limit = s.sub("lim", tr("widest spacing in a hinge"))

sum_Mnb = Var("sum_Mnb", MOMENT, tr("beams' strength at the joint"), "ΣM_nb")
sum_Mnc = Var("sum_Mnc", MOMENT, tr("columns' strength at the joint"), "ΣM_nc")
M_req = Var("M_req", MOMENT, tr("strength that the columns need"), "M_req")
P_light = Var("P_light", FORCE, tr("load below which a top column is exempt"), "P_lim")
P_low = Var("P_low", FORCE, tr("load below which the concrete's share is lost"), "P_lim")
P_high = Var("P_high", FORCE, tr("load above which the stricter rules apply"), "P_lim")

c_least = Var("c_least", LENGTH, tr("column's shorter side"), "c_min")
aspect = Var("aspect", NUMBER, tr("shorter side over longer"), "r")
l_o = Var("l_o", LENGTH, tr("length with close hoops, from each joint"))
hx = Var("hx", LENGTH, tr("widest distance between held bars"), "h_x")
s_o = s.sub("o", tr("spacing allowed for that distance"))
s_mid = s.sub("mid", tr("widest spacing between the end zones"))
n_bars = Var("n_bars", NUMBER, tr("number of bars"), "n")
n_held = Var("n_held", NUMBER, tr("bars held by a hoop's corner or a crosstie"), "n_l")
k_f, k_n = (
    Var("k_f", NUMBER, tr("factor for the concrete's strength")),
    Var("k_n", NUMBER, tr("factor for the bars held")),
)
rho_a = Var("rho_a", NUMBER, tr("ratio to make up for the lost cover"), "ρ_a")
rho_b = Var("rho_b", NUMBER, tr("least ratio in any column"), "ρ_b")
rho_c = Var("rho_c", NUMBER, tr("ratio for the axial load"), "ρ_c")

bj = Var("bj", LENGTH, tr("effective width of the joint"), "b_j")
offset = Var("offset", LENGTH, tr("beam's axis from the column's"), "e")
Aj = Var("Aj", AREA, tr("effective area of the joint"), "A_j")
gamma = Var("gamma", NUMBER, tr("joint's strength factor"), "γ")
Vn = Var("Vn", FORCE, tr("nominal strength of the joint"), "V_n")
bt_min = Var("bt_min", LENGTH, tr("narrowest cross beam that confines"), "b_t,min")
c1_min = c1.sub("min", tr("least depth of the column"))
ldh = Var("ldh", LENGTH, tr("length to anchor a hooked bar"), "l_dh")

CROWDED = tr("The hinge would be brittle and crowded. Enlarge the beam.")
WEAK = tr("Special moment frames need stronger concrete.")
MORE_TIES = tr("Add bars and crossties.")

with as_written():
    _EVERYWHERE = {
        "probable_stress": (Formula(f_pr, 1.25 * v.fy),),
        "frame_sagging": (
            Formula(Mn_half, HOGGING.Mn / 2),
            Check(
                tr("Sagging strength"), Compare(SAGGING.Mn, "≥", Mn_half), tr("The moment reverses. Add bottom bars.")
            ),
        ),
        "frame_span": (
            Formula(ln_min, 4 * v.d),
            Check(
                tr("Clear span"),
                Compare(ln, "≥", ln_min),
                tr("So short a beam fails in shear. Reduce its depth."),
                True,
            ),
        ),
        "hinge_length": (Formula(l_hinge, 2 * v.h),),
        "hinge_concrete": (Formula(V_half, Ve / 2),),
        "column_hinge_concrete": (Formula(P_low, Ag * v.fc / 20),),
        "strong_column": (Formula(M_req, 1.2 * sum_Mnb),),
        "top_column": (Formula(P_light, Ag * v.fc / 10),),
        "frame_column_steel": (
            Check(tr("Minimum steel"), Compare(rho_g, "≥", 0.01), tr("Add bars."), quiet=True),
            Check(tr("Maximum steel"), Compare(rho_g, "≤", 0.06), tr("Enlarge the column."), quiet=True),
        ),
        "heavy_column": (Formula(P_high, 0.3 * Ag * v.fc),),
        "hoop_ratio": (
            Formula(rho_a, 0.3 * (Ag / Ach - 1) * v.fc / fyt),
            LEAST_HOOPS.using({rho_sh: rho_b}),
        ),
        "joint_area": (Formula(bj, Min(v.bw + c1, c2 - 2 * offset)), Formula(Aj, bj * c1)),
        "joint_confined": (Formula(bt_min, 0.75 * c1),),
        "phi_joint": constant(v.phi, 0.85),
    }


# By how many grades of steel an edition has: the bar diameters between hoops, and through a joint, for each grade.
_BAR_DIAMETERS = {2: ((6, 5), (20, 26)), 3: ((6, 5.5, 5), (20, 23, 26))}


def _by_grade(symbol: Var, units: str, tops: Sequence[float], values: Sequence[Any]) -> Cases:
    """The first value up to the first of `tops`, and so on. Each top lies a little above its grade, so that the same
    bar named in other units stays in that grade."""
    above = (
        (Compare(v.fy, ">", top, units), Formula(symbol, value)) for top, value in zip(tops, values[1:], strict=True)
    )
    return Cases(*reversed(list(above)), otherwise=Formula(symbol, values[0]), quiet=True)


def _in_units(
    units: str,
    *,
    grades: tuple[float, ...],
    strongest: int,
    hoops: tuple[int, int, int],
    column: tuple[int, int, int, int],
    concrete: tuple[int, int, int],
    joint: tuple[float, ...],
    hook: Any,
    most_steel: Formula | None = None,
) -> dict[str, Any]:
    """`hoops` is the first hoop's place, the least s_o and the widest spacing, which is also the shortest hook.

    `column` is its least side, its least l_o, and h_x under a heavy load and a light one. `concrete` is the least
    f'c, the f'c that counts as high, and the divisor in k_f. `most_steel` is for an edition that does not limit a
    beam's steel by its grade alone.
    """
    first, close, widest = hoops
    side, length, hx_heavy, hx_light = column
    weakest, high, divisor = concrete
    between_hoops, through_joint = _BAR_DIAMETERS[len(grades) + 1]
    with as_written():
        diameters = _by_grade(k_b, units, grades, between_hoops)
        depths = [Max(n * v.db, v.h / 2) for n in through_joint]
        advice = tr("Special moment frames may not use this steel.")
        return {
            "frame_steel": (Check(tr("Grade of the bars"), Compare(v.fy, "≤", strongest, units), advice, quiet=True),),
            "frame_concrete": (
                Check(tr("Concrete for a frame"), Compare(v.fc, "≥", weakest, units), WEAK, quiet=True),
            ),
            "frame_ratio": (most_steel or _by_grade(v.rho_max, units, grades, (0.025, 0.02)),),
            "hoop_shear_stress": constant(fyt, strongest, units, tr("Greatest yield strength that may be counted")),
            "beam_hoops": (
                diameters,
                Formula(s_limit, Min(v.d / 4, k_b * v.db, widest), units=units),
                *constant(s_first, first, units),
            ),
            "frame_column_size": (
                Formula(c_least, Min(c1, c2)),
                Check(tr("Column size"), Compare(c_least, "≥", side, units), tr("Enlarge the column."), quiet=True),
                Formula(aspect, c_least / Max(c1, c2)),
                Check(tr("Column shape"), Compare(aspect, "≥", 0.4), tr("Make the column squarer."), quiet=True),
            ),
            "confined_length": (Formula(l_o, Max(c1, c2, lu / 6, length), units=units),),
            "high_strength": Compare(v.fc, ">", high, units),
            "held_bars": (Check(tr("Distance between held bars"), Compare(hx, "≤", hx_light, units), MORE_TIES),),
            "held_bars_heavy": (
                Check(tr("Distance between held bars"), Compare(hx, "≤", hx_heavy, units), MORE_TIES),
                Check(tr("Every bar held"), Compare(n_held, "≥", n_bars), tr("Give every bar a crosstie.")),
            ),
            "hoop_ratio_heavy": (
                Formula(k_f, Max(1, v.fc / divisor + 0.6), units=units),
                Formula(k_n, n_held / (n_held - 2)),
                Formula(rho_c, 0.2 * k_f * k_n * Pu / (fyt * Ach)),
            ),
            "column_hoops": (
                diameters,
                Formula(s_o, Min(widest, Max(close, close + (hx_light - hx) / 3)), units=units),
                Formula(s_limit, Min(c_least / 4, k_b * v.db, s_o), units=units),
            ),
            "column_middle": (Formula(s_mid, Min(k_b * v.db, widest), units=units),),
            "joint_factors": tuple(constant(gamma, factor) for factor in joint),
            "joint_strength": (Formula(Vn, gamma * sqrt(v.fc) * Aj, units=units),),
            "joint_depth": (
                _by_grade(c1_min, units, grades, depths),
                Check(tr("Joint depth"), Compare(c1, "≥", c1_min), tr("Deepen the column, or use smaller beam bars.")),
            ),
            "joint_hook": (Formula(ldh, Max(hook, 8 * v.db, widest), units=units),),
        }


with as_written():
    _US = _in_units(
        "us",
        grades=(61_000,),
        strongest=80_000,
        hoops=(2, 4, 6),
        column=(12, 18, 8, 14),
        concrete=(3000, 10_000, 25_000),
        joint=(8, 12, 15, 20),
        hook=v.fy * v.db / (65 * sqrt(v.fc)),
    )
    _SI = _in_units(
        "si",
        grades=(425,),
        strongest=550,
        hoops=(50, 100, 150),
        column=(300, 450, 200, 350),
        concrete=(21, 70, 175),
        joint=(0.7, 1.0, 1.2, 1.7),
        hook=v.fy * v.db / (5.4 * sqrt(v.fc)),
    )
    _TAIWAN = _in_units(
        "mks",
        grades=(4300, 5050),
        strongest=5600,
        hoops=(5, 10, 15),
        column=(30, 45, 20, 35),
        concrete=(280, 700, 1750),
        joint=(2.1, 3.2, 3.9, 5.3),
        hook=0.06 * v.fy * v.db / sqrt(v.fc),
        most_steel=Formula(v.rho_max, Min((v.fc + 100) / (4 * v.fy), 0.025), units="mks"),
    )

_ACI = {
    "frame_concrete": "Table 19.2.1.1",
    "frame_span": "18.6.2.1",
    "frame_ratio": "18.6.3.1",
    "frame_sagging": "18.6.3.2",
    "hinge_length": "18.6.4.1",
    "beam_hoops": "18.6.4.4",
    "probable_stress": "18.6.5.1, 18.8.2.1",
    "hinge_concrete": "18.6.5.2",
    "frame_column_size": "18.7.2.1",
    "top_column": "18.7.3.1",
    "strong_column": "18.7.3.2",
    "frame_column_steel": "18.7.4.1",
    "confined_length": "18.7.5.1",
    "held_bars": "18.7.5.2",
    "held_bars_heavy": "18.7.5.2",
    "column_hoops": "18.7.5.3",
    "heavy_column": "Table 18.7.5.4",
    "hoop_ratio": "Table 18.7.5.4",
    "hoop_ratio_heavy": "Table 18.7.5.4",
    "column_middle": "18.7.5.5",
    "column_hinge_concrete": "18.7.6.2.1",
    "joint_depth": "18.8.2.3",
    "joint_factors": "Table 18.8.4.3",
    "joint_strength": "Table 18.8.4.3",
    "joint_hook": "18.8.5.1",
    "phi_joint": "21.2.4.4",
}
# For these, only the 2025 edition's wording was seen.
_RECALLED = (
    *("frame_span", "frame_ratio", "frame_sagging", "frame_column_size", "top_column", "frame_column_steel"),
    *("confined_length", "held_bars", "held_bars_heavy", "heavy_column", "hoop_ratio", "hoop_ratio_heavy"),
    *("column_middle", "column_hoops", "joint_depth", "hinge_length", "frame_concrete"),
)

provide("aci318-19", _EVERYWHERE | _US, _ACI | seen("joint_confined") | {"joint_area": "15.4.2.4"}, _RECALLED)
provide("aci318-25", None, _ACI)
provide("aci318m-19", _SI, _ACI, unconfirmed=_ACI)
provide(
    "tw401-112",
    _TAIWAN,
    seen("probable_stress", "hinge_concrete", "hoop_shear_stress", "joint_area", "phi_joint")
    | {"frame_ratio": "18.3.3.1", "hinge_length": "18.3.4.1", "beam_hoops": "18.3.4.4"}
    | {"frame_column_size": "18.4.2.1", "strong_column": "18.4.3.2", "frame_column_steel": "18.4.4.1"}
    | {"confined_length": "18.4.5.1", "column_hoops": "18.4.5.3", "column_middle": "18.4.5.5"}
    | dict.fromkeys(("held_bars", "held_bars_heavy"), "18.4.5.2")
    | dict.fromkeys(("heavy_column", "hoop_ratio", "hoop_ratio_heavy"), "Table 18.4.5.4")
    | {"column_hinge_concrete": "18.4.6.2.1", "joint_depth": "18.5.2.3", "joint_hook": "18.5.5"}
    | dict.fromkeys(("joint_factors", "joint_strength"), "Table 18.5.4.3"),
    # 5.3, 3.9 and 3.2 were seen, but not 2.1, nor the table's own wording of which joint takes which.
    unconfirmed=("joint_factors",),
)
