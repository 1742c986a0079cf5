"""Bending by the ultimate-load method: a uniform stress R_u over the whole compressed zone."""

from sympy import sqrt

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.units import NUMBER, PERCENT, STRESS
from rcteach.language import tr
from rcteach.mechanics import symbols as v

Ru = Var("Ru", STRESS, tr("concrete's strength in bending"), "R_u")
K = Var("K", NUMBER, tr("safety factor"))
K_actual = K.sub("actual", tr("safety factor that it has"))
A = Var("A", STRESS, tr("moment coefficient"))
p = Var("p", PERCENT, tr("steel percentage"))

# The symbols of Soviet and Chinese books.
CHINESE = {
    var: var.written(label)
    for var, label in {v.d: "h_0", v.a: "x", v.fy: "σ_T", v.As: "F_a", v.bf: "b_n", v.hf: "h_n"}.items()
} | {v.As_c: v.As_c.written("F'_a"), v.d_c: v.d_c.written("a'", tr("distance from each face to its bars"))}

with as_written():
    BLOCK = Formula(v.a, v.As * v.fy / (Ru * v.b))
    WEB_BLOCK = Formula(v.a, (v.As * v.fy - Ru * (v.bf - v.b) * v.hf) / (Ru * v.b))
    PERCENTAGE = Formula(p, Ru / v.fy * (1 - sqrt(1 - 2 * A / Ru)))
    COEFFICIENT_OF_STEEL = Formula(A, p * v.fy * (1 - 0.5 * p * v.fy / Ru))
