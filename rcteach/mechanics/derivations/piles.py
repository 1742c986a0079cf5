"""Piles: the energy of a blow, the best places for slings, and the statics of a cap."""

import sympy

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.derivation import Derivation
from rcteach.calc.formula import exact
from rcteach.calc.units import NUMBER
from rcteach.language import tr
from rcteach.mechanics import pile_groups as g
from rcteach.mechanics import piles as p
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import Pu
from rcteach.mechanics.derivations import derivation, solved
from rcteach.mechanics.punching import c1


@derivation(tr("The energy left after the blow"))
def pile_blow(page: Derivation) -> None:
    before, hammer, pile = (Var(name, NUMBER, tr("speed")) for name in ("v", "v_h", "v_p"))
    with as_written():
        momentum = tr("The hammer arrives at speed v. Afterwards it has v_h, and the pile v_p. Momentum is kept:")
        share = tr("η is the share of the kinetic energy that is left:")
        equations = [
            page.state(momentum, p.W * before, p.W * hammer + p.Wp * pile),
            page.state(tr("They part at e times the speed at which they met:"), pile - hammer, p.e * before),
            page.state(share, p.eta, (p.W * hammer**2 + p.Wp * pile**2) / (p.W * before**2)),
        ]
    speeds = solved(equations[:2], hammer, pile)
    page.conclude(tr("Eliminating the speeds:"), p.eta, equations[2].rhs.subs(speeds), p.BLOW)


@derivation(tr("Hiley's formula"))
def hiley(page: Derivation) -> None:
    page.recall(tr("The hammer falls h, and keeps a share k_h of its energy. A share η of that survives:"), p.ENERGY)
    with as_written():
        text = tr("The force rises steadily to Q_ult over the elastic movement C, and then stays there over the set s:")
        work = page.state(text, p.energy, p.Q_ult * p.C / 2 + p.Q_ult * p.s_set)
    page.conclude(tr("So:"), p.Q_ult, solved([work], p.Q_ult)[p.Q_ult], p.HILEY)


def _best_sling(page: Derivation, handling: str, sagging: sympy.Expr) -> None:
    text = tr(
        "Moving a sling inward raises one moment and lowers the other. So the greater is least when they are equal:"
    )
    page.state(text, p.M_hog, p.M_sag)
    share = sympy.Dummy(positive=True)
    difference = (exact(p.HOGGING.expression) - sagging).subs({p.a: share, p.Lp: 1, v.w: 1})
    (root,) = (each for each in sympy.solve(difference, share) if each < sympy.S.Half)
    page.conclude(tr("One root lies between the end and the middle:"), p.a, root * p.Lp, p.BEST_SLING[handling])


@derivation(tr("Lifting a pile with two slings"))
def pile_lifting_points(page: Derivation) -> None:
    page.recall(tr("Each end is a cantilever of length a:"), p.HOGGING)
    with as_written():
        text = tr("Each sling carries half of the weight. Take moments about the middle, for one half:")
        middle = page.state(text, p.M_sag, v.w * p.Lp / 2 * (p.Lp / 2 - p.a) - v.w * p.Lp**2 / 8)
    _best_sling(page, "lifting", middle.rhs)


@derivation(tr("Pitching a pile with one sling"))
def pile_pitching_point(page: Derivation) -> None:
    page.recall(tr("The head is a cantilever of length a:"), p.HOGGING)
    with as_written():
        text = tr("The toe rests on the ground. Take moments about the sling:")
        turning = page.state(text, p.R_toe * (p.Lp - p.a), v.w * p.Lp * (p.Lp / 2 - p.a))
    peak = page.recall(tr("The span's moment is greatest where the shear is zero:"), p.SAGGING["pitching"][1])
    _best_sling(page, "pitching", peak.rhs.subs(solved([turning], p.R_toe)))


@derivation(tr("The ties in a pile cap"))
def pile_cap_truss(page: Derivation) -> None:
    with as_written():
        text = tr(
            "Cut the cap down its middle. Half of the load comes down c_1/4 from the cut, and goes into"
            " the piles s/2 from it. The ties and the thrust under the column, z apart, balance that "
            "couple:"
        )
        couple = page.state(text, g.Tx * g.z, Pu / 2 * (g.s / 2 - c1 / 4))
    page.conclude(tr("So the ties that cross the cut carry, in all:"), g.Tx, solved([couple], g.Tx)[g.Tx], g.TIE)


def _solve_pair(
    page: Derivation, equations: list[sympy.Eq], determinant: Formula, first: Formula, second: Formula
) -> None:
    """Prove the formulas for two unknowns, and show the determinant that they share only once."""
    found = solved(equations, first.symbol, second.symbol)
    page.conclude(tr("Solving the pair:"), first.symbol, found[first.symbol], determinant, first)
    page.symbol, page.result = second.symbol, found[second.symbol]
    assert page.proves(determinant, second)
    page.recall("", second)


@derivation(tr("How a rigid cap shares out two moments"))
def pile_loads(page: Derivation) -> None:
    with as_written():
        text = tr(
            "Each pile carries P/N + k_x·x + k_y·y. Multiply by x, and add up. The sum of x is zero, so P drops out:"
        )
        equations = [
            page.state(text, g.My_c, g.kx * g.Sxx + g.ky * g.Sxy),
            page.state(tr("Multiply by y, and add up:"), g.Mx_c, g.kx * g.Sxy + g.ky * g.Syy),
        ]
    _solve_pair(page, equations, *g.TILT)


@derivation(tr("The elastic centre of a group of raking piles"))
def pile_elastic_centre(page: Derivation) -> None:
    with as_written():
        text = tr(
            "Turn the cap about the centre. Each row's force is in proportion to k·r. They have no horizontal sum:"
        )
        equations = [
            page.state(text, g.Sxs - g.x0 * g.Ssc - g.z0 * g.Sss, 0),
            page.state(tr("And they have no vertical sum:"), g.Sxc - g.x0 * g.Scc - g.z0 * g.Ssc, 0),
        ]
    _solve_pair(page, equations, *g.ELASTIC_CENTRE)
