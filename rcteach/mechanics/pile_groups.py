"""Pin-ended piles under a rigid cap. Compression is positive."""

import math
from collections.abc import Iterable

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.units import FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, PLAN_AREA, PLAN_INERTIA, SPAN
from rcteach.language import tr
from rcteach.mechanics.base_pressure import P, Pu
from rcteach.mechanics.punching import c1

N = Var("N", NUMBER, tr("number of piles"))
s = Var("s", SPAN, tr("spacing of the piles"))

# Upright piles in plan. The sums are taken about the piles' centroid.
Mx = Var("Mx", MOMENT, tr("moment that presses the +y side down"), "M_x")
My = Var("My", MOMENT, tr("moment that presses the +x side down"), "M_y")
Mx_c = Var("Mx_c", MOMENT, tr("moment about the centroid, pressing the +y side down"), "M_x,c")
My_c = Var("My_c", MOMENT, tr("moment about the centroid, pressing the +x side down"), "M_y,c")
Sxx = Var("Sxx", PLAN_AREA, tr("sum of x², from the centroid"), "S_xx")
Syy = Var("Syy", PLAN_AREA, tr("sum of y², from the centroid"), "S_yy")
Sxy = Var("Sxy", PLAN_AREA, tr("sum of x·y, from the centroid"), "S_xy")
det_plan = Var("det_plan", PLAN_INERTIA, tr("determinant"), "Δ")
kx = Var("kx", LINE_LOAD, tr("growth of the pile load along x"), "k_x")
ky = Var("ky", LINE_LOAD, tr("growth of the pile load along y"), "k_y")

# Raking piles in one plane. θ is a pile's angle from the vertical, and k a row's stiffness beside one upright pile's.
H = Var("H", FORCE, tr("horizontal load, towards +x"))
Sss = Var("Sss", NUMBER, tr("sum of k·sin²θ"), "S_1")
Ssc = Var("Ssc", NUMBER, tr("sum of k·sinθ·cosθ"), "S_2")
Scc = Var("Scc", NUMBER, tr("sum of k·cos²θ"), "S_3")
Sxs = Var("Sxs", SPAN, tr("sum of k·x·sinθ·cosθ"), "S_4")
Sxc = Var("Sxc", SPAN, tr("sum of k·x·cos²θ"), "S_5")
det_rake = Var("det_rake", NUMBER, tr("determinant"), "Δ")
x0 = Var("x0", SPAN, tr("place of the elastic centre"), "x_0")
z0 = Var("z0", SPAN, tr("height of the elastic centre above the heads"), "z_0")
u = Var("u", FORCE, tr("sway of the centre, times one pile's stiffness"))
w = Var("w", FORCE, tr("settlement of the centre, times one pile's stiffness"))

# The truss in a cap
z = Var("z", LENGTH, tr("lever arm of the truss"))
Tx = Var("Tx", FORCE, tr("force in the ties along x"), "T_x")

with as_written():
    TILT = (
        Formula(det_plan, Sxx * Syy - Sxy**2),
        Formula(kx, (My_c * Syy - Mx_c * Sxy) / det_plan),
        Formula(ky, (Mx_c * Sxx - My_c * Sxy) / det_plan),
    )
    TILT_OF_A_ROW = Formula(kx, My_c / (Sxx + Syy)), Formula(ky, Mx_c / (Sxx + Syy))
    ELASTIC_CENTRE = (
        Formula(det_rake, Sss * Scc - Ssc**2),
        Formula(x0, (Sxc * Sss - Sxs * Ssc) / det_rake),
        Formula(z0, (Sxs * Scc - Sxc * Ssc) / det_rake),
    )
    SHIFT = Formula(u, (H * Scc - P * Ssc) / det_rake), Formula(w, (P * Sss - H * Ssc) / det_rake)
    TIE = Formula(Tx, Pu * (2 * s - c1) / (8 * z))


def total(terms: Iterable[float]) -> float:
    """A sum, which is exactly zero where its terms cancel but for rounding."""
    each = list(terms)
    found = math.fsum(each)
    return found if abs(found) > 1e-12 * sum(map(abs, each)) else 0.0


def grid(along: int, across: int, spacing: float) -> tuple[tuple[float, float], ...]:
    """The centres of a rectangular group, from its middle."""
    xs, ys = ([(index - (count - 1) / 2) * spacing for index in range(count)] for count in (along, across))
    return tuple((x, y) for y in ys for x in xs)
