"""The diagram of diagonal tension: shared between the main bars, stirrups and bent bars, and cut up among those."""

from functools import cache
from typing import Any

from sympy import Rational, sqrt

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.units import AREA, LENGTH, NUMBER, STRESS, Dimension
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.ultimate_load import K

STRESS_TIMES_LENGTH = Dimension(tr("force per length"), "lbf/in", "kgf/cm", "N/mm")

sigma = Var("sigma", STRESS, tr("diagonal tension at the support"), "σ")
sigma_c = sigma.sub("c", tr("diagonal tension that concrete may carry"))
sigma_end = Var("sigma_end", STRESS, tr("diagonal tension beside the point load"), "σ'")
sigma_l = sigma.sub("l", tr("share of the main bars, if they are well anchored"))
sigma_w = sigma.sub("ox", tr("mean stress for stirrups and bent bars together"))
sigma_x = sigma.sub("x", tr("stress that the stirrups carry"))
sigma_o = sigma.sub("o", tr("mean stress for the bent bars"))
sigma_m = sigma.sub("m", tr("bent bars' stress, averaged over all of x"))
Av = Var("Av", AREA, tr("area of a stirrup's legs"), "F_x")
s = Var("s", LENGTH, tr("stirrup spacing"), "a_x")
bent = Var("bent", AREA, tr("bars bent up"), "F_b")
share = Var("x_over_a", NUMBER, tr("share of the half-span that needs web steel"), "ξ")
x = Var("x", LENGTH, tr("length that needs web steel"))
x0 = x.sub("0", tr("length that needs bent bars"))
y, y0 = Var("y", STRESS, tr("stress for the bent bars at the support")), Var("y_0", STRESS, tr("and at the far end"))
omega = Var("omega", STRESS_TIMES_LENGTH, tr("area of the bent bars' diagram"), "ω")
omega_b = omega.sub("b", tr("area of the diagram that the bars can carry"))
F0 = Var("F0", AREA, tr("area of bent bars needed"), "F_0")

with as_written():
    LENGTHS = Formula(share, 1 - sigma_c / sigma), Formula(x, share * v.L / 2)
    PEAK = Formula(sigma, sigma_c / (1 - share))
    WEB_STRESS = Formula(sigma_w, (sigma + sigma_c) / 2 - sigma_l)
    STIRRUP_STRESS = Formula(sigma_x, Av * v.fy / (v.b * s * K))
    NEAR_END = Formula(y, sigma - sigma_l - sigma_x)
    FAR_END = Formula(y0, sigma_c - sigma_l - sigma_x)
    WHOLE_LENGTH = Formula(x0, x)
    TRIANGLE = Formula(x0, x * y / (y - y0)), Formula(y0, 0, tr("The diagram ends at zero"))
    BENT_STRESS = Formula(sigma_o, (y + y0) / 2)
    DIAGRAM = Formula(omega, sigma_o * x0)
    SPREAD_STRESS = Formula(sigma_m, omega / x)
    BENT_AREA = Formula(F0, K * v.b * sigma_o * x0 / (v.fy * sqrt(2)))
    CARRIED = Formula(omega_b, bent * v.fy * sqrt(2) / (K * v.b))

AREA_FOR_DIAGRAM = BENT_AREA.using({sigma_o: omega, x0: 1})


@cache
def position(n: int) -> Var:
    return Var(f"a_{n}", LENGTH, tr("distance from the support to bar {n}", n=n))


@cache
def cut(n: int) -> Var:
    return Var(f"e_{n}", LENGTH, tr("distance to cut {n}", n=n))


@cache
def height(n: int) -> Var:
    return Var(f"y_{n}", STRESS, tr("stress at cut {n}", n=n))


@cache
def fraction(n: int) -> Var:
    return Var(f"t_{n}", NUMBER, tr("share of the area that lies before cut {n}", n=n))


@cache
def cutting(n: int, before: Any, level: bool) -> tuple[Formula, Formula]:
    """The height and the place of the cut that has the share `before` of the area on the support's side of it."""
    with as_written():
        if level:
            return Formula(height(n), y), Formula(cut(n), before * x0)
        return Formula(height(n), sqrt(y**2 - before * (y**2 - y0**2))), Formula(
            cut(n), x0 * (y - height(n)) / (y - y0)
        )


@cache
def centroid(n: int, last: bool) -> Formula:
    """Of the nth piece, from the support."""
    far, end = (y0, x0) if last else (height(n), cut(n))
    near = height(n - 1) if n > 1 else y
    with as_written():
        within = (end - cut(n - 1) if n > 1 else end) / 3 * ((near + 2 * far) / (near + far))
        return Formula(position(n), cut(n - 1) + within if n > 1 else within)


@cache
def _stated(n: int, before: Rational) -> Formula:
    return Formula(fraction(n), float(before))


def slices(shares: list[Any], level: bool = False) -> list[Formula]:
    """Cuts the trapezoid at each of these shares of its area, and finds each piece's centroid.

    A `level` diagram is a rectangle, in which a cut's height does not tell where it is. A share such as
    1/3 is written into its formula. Bars of mixed sizes give ones such as 249/298, which have a line of their own, so
    that every mixture uses the same formulas and none has to be compiled anew.
    """
    lines: list[Formula] = []
    for n, before in enumerate(shares, 1):
        if isinstance(before, Rational) and before.q > len(shares) + 1:
            lines += [_stated(n, before), *cutting(n, fraction(n), level)]
        else:
            lines += cutting(n, before, level)
        lines.append(centroid(n, False))
    return [*lines, centroid(len(shares) + 1, True)]
