"""The statics of long footings: under a wall, under a row of columns, and under two columns."""

import math

from sympy import Max

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.units import FORCE, LENGTH, LINE_LOAD, MOMENT, PRESSURE, SPAN, UNIT_WEIGHT
from rcteach.language import tr
from rcteach.mechanics import base_pressure, punching
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import B, L, P, qa

Df = Var("Df", SPAN, tr("depth of the underside below the ground"), "D_f")
gamma_s = Var("gamma_s", UNIT_WEIGHT, tr("weight of the soil"), "γ_s")
gamma_c = Var("gamma_c", UNIT_WEIGHT, tr("weight of the concrete"), "γ_c")
qe = Var("qe", PRESSURE, tr("effective allowable pressure"), "q_e")
qu, Vu = base_pressure.qu, punching.Vu
B_req = B.sub("req", tr("width needed"))
t = Var("t", LENGTH, tr("thickness of the wall"))
w = Var("w", LINE_LOAD, tr("service load"))
wu = Var("wu", LINE_LOAD, tr("design load on each unit of length"), "w_u")
reach = Var("reach", SPAN, tr("length of the cantilever"), "l_c")
M_centre = Var("M_centre", MOMENT, tr("moment under the middle of the wall"), "M_c")

span = Var("span", SPAN, tr("distance between the columns' centres"), "l")
overhang = Var("overhang", SPAN, tr("distance from the end to the first column's centre"), "a")
M_span = Var("M_span", MOMENT, tr("moment at mid-span"), "M_mid")
M_column = Var("M_column", MOMENT, tr("moment under a column"), "M_col")
P1 = Var("P1", FORCE, tr("service load on column 1"), "P_1")
P2 = Var("P2", FORCE, tr("service load on column 2"), "P_2")
x_R = Var("x_R", SPAN, tr("distance from the left end to the resultant"))

with as_written():
    EFFECTIVE = Formula(qe, qa - gamma_c * v.h - gamma_s * (Df - v.h))
    PRESSURE_UNDER = Formula(qu, wu / B)
    PROJECTION = Formula(reach, (B - t) / 2)
    UNDER_MASONRY = Formula(reach, B / 2 - t / 4, tr("Cantilever, to halfway between the wall's face and its centre"))
    CANTILEVER_MOMENT = Formula(v.Mu, qu * v.b * reach**2 / 2)
    CANTILEVER_SHEAR = Formula(
        Vu, qu * v.b * Max((B - t) / 2 - v.d, 0), tr("Shear at the effective depth from the face")
    )
    CENTRE_MOMENT = Formula(M_centre, qu * v.b * B * (B - t) / 8)
    INNER_SPAN = Formula(M_column, w * span**2 / 12)
    TOTAL = Formula(P, P1 + P2)
    RESULTANT = Formula(x_R, overhang + P2 * span / (P1 + P2))
    CENTRED = Formula(L, 2 * x_R, tr("Length that centres the load"))


def level_reactions(count: int, spacing: float, end: float, load: float) -> list[float]:
    """What `count` equally spaced supports, kept in line, take from a uniform beam that runs `end` beyond them.

    For equal spans the three-moment equation is M[i-1] + 4·M[i] + M[i+1] = w·l²/2. Its solution is w·l²/12, plus the
    ends' departure from that, which shrinks by a factor of √3 − 2 at each support.
    """
    spans, decay = count - 1, math.sqrt(3) - 2
    inner, outer = load * spacing**2 / 12, load * end**2 / 2
    moments = [inner + (outer - inner) * (decay**i + decay ** (spans - i)) / (1 + decay**spans) for i in range(count)]
    return [
        sum(
            load * spacing / 2 + (moments[i] - moments[other]) / spacing if 0 <= other < count else load * end
            for other in (i - 1, i + 1)
        )
        for i in range(count)
    ]
