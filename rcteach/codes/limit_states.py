"""The limit-state method of НиТУ 123-55, in kgf and cm. No text of it was to be had, so all of this is unconfirmed.

Its overload coefficients are in `loads`. Its homogeneity coefficients are already in the design strengths here.
"""

from rcteach.calc import Formula, as_written
from rcteach.codes import provide
from rcteach.codes.forms import constant
from rcteach.codes.ultimate_load import Rp, hf_min
from rcteach.language import tr
from rcteach.mechanics import inclined_section as crack
from rcteach.mechanics import symbols as v
from rcteach.mechanics.eccentric import Rnp
from rcteach.mechanics.limit_states import A0, A1, Ra, m
from rcteach.mechanics.ultimate_load import Ru

A0_max = A0.sub("max", tr("greatest A_0 with tension steel alone"))
s_max = crack.s.sub("max", tr("widest spacing, lest a crack pass between stirrups"))

MARKS = ("100", "150", "200", "300")
# Each mark's design strengths. The code's row А is for closely controlled concrete, and its row Б for any other.
CONCRETE = {
    "site": {Rnp: (44, 65, 80, 130), Ru: (55, 80, 100, 160), Rp: (4.0, 5.2, 6.4, 9.5)},
    "plant": {Rnp: (48, 70, 90, 140), Ru: (60, 85, 110, 170), Rp: (4.5, 5.8, 7.2, 10.5)},
}
STEELS = {"St0": 1700, "St3": 2100, "St5": 2400, "25GS": 3400}

with as_written():
    provide(
        "nitu-123-55",
        {
            f"{var.name}_{mark}_{mixed}": constant(var, strength, "mks")
            for mixed, rows in CONCRETE.items()
            for var, row in rows.items()
            for mark, strength in zip(MARKS, row, strict=True)
        }
        | {f"Ra_{steel}": constant(Ra, strength, "mks") for steel, strength in STEELS.items()}
        | {
            # The compressed zone's moment about the steel may be 0.8 of the whole section's.
            "greatest_A0": constant(A0_max, 0.4),
            "greatest_A0_flanged": (Formula(A0_max, 0.8 * (A1 + 0.5)),),
            "thinnest_flange": (Formula(hf_min, 0.1 * v.h),),
            "stirrup_conditions": constant(crack.mn, 0.8),
            "inclined_section": (crack.CONCRETE_SHARE,),
            "stirrup_gap": (Formula(s_max, 0.1 * m * Ru * v.b * v.d**2 / crack.Qu),),
        },
    )
