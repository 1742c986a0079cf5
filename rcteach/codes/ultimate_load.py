"""The ultimate-load method of 規結-6-55, as Lu's book gives it, in kgf and cm. One factor K carries all the safety."""

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.units import NUMBER, STRESS
from rcteach.codes import provide, seen
from rcteach.codes.forms import constant
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.diagonal_tension import sigma, sigma_c, sigma_l
from rcteach.mechanics.ultimate_flanges import A0
from rcteach.mechanics.ultimate_load import K as K
from rcteach.mechanics.ultimate_load import Ru
from rcteach.mechanics.ultimate_tension import Rp as Rp

K1 = Var("K1", NUMBER, tr("safety factor on diagonal tension"), "K_1")
A_max = Var("A_max", STRESS, tr("greatest A with tension steel alone"))
hf_min = v.hf.sub("min", tr("thinnest flange that counts"))
z = Var("z", v.d.dimension, tr("lever arm"))
sigma_max = sigma.sub("max", tr("greatest diagonal tension, even with web steel"))

# Each mark is a cube strength. Its strengths in bending and in tension follow.
MARKS = {"110": (110, 11), "140": (135, 13), "170": (155, 15), "200": (180, 17)}

with as_written():
    provide(
        "cn-6-55",
        {f"Ru_{mark}": constant(Ru, bending, "mks") for mark, (bending, _) in MARKS.items()}
        | {f"Rp_{mark}": constant(Rp, tension, "mks") for mark, (_, tension) in MARKS.items()}
        | {
            # The compressed zone's moment about the steel may be 0.8 of the whole section's.
            "greatest_A": (Formula(A_max, 0.4 * Ru),),
            "greatest_A_flanged": (Formula(A_max, 0.8 * (A0 + 0.5 * Ru)),),
            "thinnest_flange": (Formula(hf_min, 0.1 * v.h),),
            "diagonal_arm": (Formula(z, 0.875 * v.d),),
            "diagonal_limits": (Formula(sigma_c, Rp / K1), Formula(sigma_max, Ru / 7)),
            "main_bar_share": (Formula(sigma_l, 0.225 * sigma),),
        },
        seen("Ru_110", "Ru_140", "Rp_110", "thinnest_flange", "diagonal_arm", "diagonal_limits", "main_bar_share"),
    )
