"""A concentrically loaded column after creep and shrinkage, by the effective modulus. Compression is positive."""

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.units import AREA, FORCE, NUMBER, STRESS
from rcteach.language import tr
from rcteach.mechanics import symbols as v

P = Var("P", FORCE, tr("sustained load"))
Ast = Var("Ast", AREA, tr("all the steel"), "A_st")
Ac = Var("Ac", AREA, tr("area of the concrete"), "A_c")
Ct = Var("Ct", NUMBER, tr("creep coefficient"), "C_t")
eps_sh = Var("eps_sh", NUMBER, tr("free shrinkage strain"), "ε_sh")
n_t = Var("n_t", NUMBER, tr("modular ratio after creep"))
f_ct = Var("f_ct", STRESS, tr("concrete's stress in the end"))
f_st = Var("f_st", STRESS, tr("steel's stress in the end"))

with as_written():
    CREPT_RATIO = Formula(n_t, (1 + Ct) * v.n)
    CONCRETE_STRESS = Formula(f_ct, (P - eps_sh * v.Es * Ast) / (Ac + n_t * Ast))
    STEEL_STRESS = Formula(f_st, n_t * f_ct + eps_sh * v.Es)
