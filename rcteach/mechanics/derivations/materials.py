"""From the materials' curves to a section: the compression zone, the neutral axis, and creep in a column."""

import sympy

from rcteach.calc import Var, as_written
from rcteach.calc.derivation import Derivation
from rcteach.calc.units import NUMBER
from rcteach.language import tr
from rcteach.mechanics import creep, stress_strain
from rcteach.mechanics import symbols as v
from rcteach.mechanics.derivations import derivation, solved
from rcteach.mechanics.stress_strain import PARABOLA, k1, k2, r
from rcteach.mechanics.transformed import MODULAR_RATIO


def _zone(level: bool, power: int) -> sympy.Expr:
    """The stress over f'c times its depth to this power, summed over a zone of unit depth whose top is at r."""
    x = sympy.Dummy("x")
    arm = (1 - x / r) ** power
    rising = sympy.integrate((PARABOLA.subs(r, x) / v.fc * arm).expand(), (x, 0, 1 if level else r))
    return sympy.expand((rising + (sympy.integrate(arm, (x, 1, r)) if level else 0)) / r)


@derivation(tr("The size of the compression"))
def compression_zone_force(page: Derivation) -> None:
    with as_written():
        page.state(
            tr("Write the mean stress in the compressed zone as k_1 times the strength."), v.C, k1 * v.fc * v.b * v.c
        )
    page.recall(tr("Measure the top fibre's strain against the strain at the peak."), stress_strain.STRAIN_SHARE)
    text = tr("Strain grows evenly from the axis to the top, so k_1 is the curve's mean height up to r. While r ≤ 1:")
    page.conclude(text, k1, _zone(False, 0), stress_strain.MEAN_RISING)
    page.conclude(tr("Beyond that, the level part joins in:"), k1, _zone(True, 0), stress_strain.MEAN_LEVEL)


@derivation(tr("The position of the compression"))
def compression_zone_centroid(page: Derivation) -> None:
    text = tr("C acts at the centroid of the stresses, at k_2 times c below the top. While r ≤ 1:")
    page.conclude(text, k2, _zone(False, 1) / _zone(False, 0), stress_strain.CENTROID_RISING)
    page.conclude(tr("Beyond that:"), k2, _zone(True, 1) / _zone(True, 0), stress_strain.CENTROID_LEVEL)


@derivation(tr("The neutral axis at any strain of the top fibre"))
def axis_at_any_strain(page: Derivation) -> None:
    with as_written():
        forces = page.state(tr("No axial force acts, so C equals T."), k1 * v.fc * v.b * v.c, v.As * v.fs)
    strains = page.recall(
        tr("The strain diagram is a straight line. By similar triangles,"), stress_strain.STEEL_STRAIN
    )
    elastic = forces.subs(v.fs, v.Es * strains.rhs)
    positive = {symbol: sympy.Dummy(positive=True) for symbol in elastic.free_symbols - {v.c}}
    roots = sympy.solve(elastic.xreplace(positive), v.c)
    (depth,) = (each for each in roots if each.subs(dict.fromkeys(positive.values(), 1)) > 0)
    depth = depth.xreplace({dummy: symbol for symbol, dummy in positive.items()})
    with as_written():
        page.state(tr("While the steel is elastic,"), v.fs, v.Es * v.eps_s)
    text = tr("Those three make a quadratic in c. With s as a shorthand, its positive root is:")
    page.conclude(text, v.c, depth, stress_strain.SHORTHAND, stress_strain.AXIS_ELASTIC)
    text = tr("Once the steel has yielded its stress is f_y, and the first equation is enough:")
    page.conclude(text, v.c, solved([forces.subs(v.fs, v.fy)], v.c)[v.c], stress_strain.AXIS_YIELDED)


@derivation(tr("A column after creep and shrinkage"))
def column_after_creep(page: Derivation) -> None:
    eps = Var("eps", NUMBER, tr("shortening strain"), "ε")
    with as_written():
        text = tr("The concrete's strain is its elastic strain, C_t times as much again from creep, and its shrinkage.")
        concrete = page.state(text, eps, (1 + creep.Ct) * creep.f_ct / v.Ec + creep.eps_sh)
        steel = page.state(tr("The bars are bonded to it, and have the same strain."), eps, creep.f_st / v.Es)
        load = page.state(tr("Together they carry the load."), creep.P, creep.f_ct * creep.Ac + creep.f_st * creep.Ast)
    found = solved([concrete, steel, load], eps, creep.f_ct, creep.f_st)
    ratios = MODULAR_RATIO, creep.CREPT_RATIO
    text = tr("Solve the three. The moduli appear as a ratio, which creep enlarges:")
    page.conclude(text, creep.f_ct, found[creep.f_ct], *ratios, creep.CONCRETE_STRESS)
    stress = solved([concrete, steel], eps, creep.f_st)[creep.f_st]
    in_ratio = stress.subs(v.Ec, (1 + creep.Ct) * v.Es / creep.n_t)
    page.conclude(tr("The first two then give the steel's stress:"), creep.f_st, in_ratio, creep.STEEL_STRESS)
