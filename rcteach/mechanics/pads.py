"""The statics of a pad under one central column. The net pressure is even, and each side is a cantilever.

`side`, `column` and `width` describe either direction: the pad's and the column's sides along it, and the pad's across.
"""

from sympy import Max, Min, sqrt

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.units import AREA, FORCE, LENGTH, NUMBER, SPAN, STRESS
from rcteach.language import tr
from rcteach.mechanics import base_pressure
from rcteach.mechanics import punching as p
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import B, L

c1, c2 = p.c1.written("c_1", tr("column side along L")), p.c2.written("c_2", tr("column side along B"))
side = Var("side", SPAN, tr("side of the pad"), "l")
column = Var("column", LENGTH, tr("side of the column"), "c")
width = Var("width", SPAN, tr("width of the cantilever"), "b")
overhang = Var("overhang", SPAN, tr("overhang"), "l_c")
Pu, qu = base_pressure.Pu, base_pressure.qu
Vu_one_way = Var("Vu_one_way", FORCE, tr("one-way shear"), "V_u")
Vu_two_way = Var("Vu_two_way", FORCE, tr("punching force"), "V_u,p")
V_face = Var("V_face", FORCE, tr("shear at the column's face"), "V_f")
f_t = Var("f_t", STRESS, tr("bending tension"))
ft_allow = Var("ft_allow", STRESS, tr("tension allowed"), "f_t,allow")
h_bend = Var("h_bend", LENGTH, tr("depth that the tension needs"), "h_t")
beta = Var("beta", NUMBER, tr("pad's long side over its short side"), "β")
As_short = Var("As_short", AREA, tr("steel the short way"), "A_s,2")
As_band = Var("As_band", AREA, tr("steel in the central band"), "A_s,band")

with as_written():
    PRESSURE_UNDER = Formula(qu, Pu / (B * L))
    OVERHANG = Formula(overhang, (side - column) / 2)
    MOMENT = Formula(v.Mu, qu * width * overhang**2 / 2, tr("Moment at the column's face"))
    FACE_SHEAR = Formula(V_face, qu * width * overhang)
    ONE_WAY = Formula(Vu_one_way, qu * width * (overhang - v.d))
    TWO_WAY = Formula(Vu_two_way, qu * (B * L - p.b1 * p.b2))
    TWO_WAY_CLIPPED = Formula(Vu_two_way, qu * (B * L - Min(p.b1, L) * Min(p.b2, B)))
    TENSION = Formula(f_t, 3 * qu * overhang**2 / v.h**2)
    DEPTH_FOR_TENSION = Formula(h_bend, overhang * sqrt(3 * qu / ft_allow))
    SHAPE = Formula(beta, Max(B, L) / Min(B, L))
    BAND = Formula(As_band, 2 * As_short / (beta + 1))
