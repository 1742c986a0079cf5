"""The formulas of bending strength. The derivations prove them, and the calculators print them."""

from functools import cache
from typing import Literal, NamedTuple

import sympy

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.units import FORCE, FORCE_PER_DEPTH, FORCE_TIMES_DEPTH
from rcteach.language import tr
from rcteach.mechanics import symbols as v

# Whitney's rectangular block, fitted to tests.
WHITNEY = {v.alpha1: 0.85, v.eps_cu: 0.003}

k1 = Var("k1", FORCE_PER_DEPTH, tr("coefficient of c²"), "k_1")
k2 = Var("k2", FORCE, tr("coefficient of c"), "k_2")
k3 = Var("k3", FORCE_TIMES_DEPTH, tr("constant term"), "k_3")
As_req = v.As.sub("req", tr("steel needed for strength"))

with as_written():
    YIELD_STRAIN = Formula(v.eps_y, v.fy / v.Es)
    BLOCK_DEPTH = Formula(v.a, v.As * v.fy / (v.alpha1 * v.fc * v.b))
    AXIS_FROM_BLOCK = Formula(v.c, v.a / v.beta1)
    BLOCK_FROM_AXIS = Formula(v.a, v.beta1 * v.c)
    AXIS_FROM_STRAIN = Formula(v.c, v.eps_cu / (v.eps_cu + v.eps_s) * v.d)
    TENSION_STRAIN = Formula(v.eps_s, v.eps_cu * (v.d - v.c) / v.c)
    COMPRESSION_STRAIN = Formula(v.eps_c, v.eps_cu * (v.c - v.d_c) / v.c)
    ELASTIC_STRESS = Formula(v.fs, v.Es * v.eps_s)
    BLOCK_FORCE = Formula(v.Cc, v.alpha1 * v.fc * v.b * v.a)
    OVERHANG_FORCE = Formula(v.Cf, v.alpha1 * v.fc * (v.bf - v.b) * v.hf)
    NOMINAL_MOMENT = Formula(v.Mn, v.As * v.fy * (v.d - v.a / 2))
    DESIGN_MOMENT = Formula(v.phiMn, v.phi * v.Mn)
    STEEL_RATIO = Formula(v.rho, v.As / (v.b * v.d))
    STEEL_AREA = Formula(v.As, v.rho * v.b * v.d)
    BALANCED_RATIO = Formula(v.rho_b, v.alpha1 * v.beta1 * v.fc / v.fy * (v.eps_cu / (v.eps_cu + v.eps_y)))
    STRENGTH_RATIO = Formula(v.m, v.fy / (v.alpha1 * v.fc))
    RESISTANCE = Formula(v.Rn, v.rho * v.fy * (1 - v.rho * v.m / 2))
    RESISTANCE_FOR_MOMENT = Formula(v.Rn, v.Mu / (v.phi * v.b * v.d**2))
    REQUIRED_RATIO = Formula(v.rho, 1 / v.m * (1 - sympy.sqrt(1 - 2 * v.m * v.Rn / v.fy)), tr("Steel ratio needed"))
    AT_LEAST_MINIMUM = Formula(v.As, sympy.Max(As_req, v.As_min), tr("Steel to provide"))
    POSITIVE_ROOT = Formula(v.c, (-k2 + sympy.sqrt(k2**2 + 4 * k1 * k3)) / (2 * k1))


class Regime(NamedTuple):
    """Which of its straight-line laws each part of a beam obeys at failure."""

    block: Literal["rectangle", "flange", "web"]
    tension: Literal["yields", "elastic"]
    top: Literal["none", "yields", "elastic", "yields in tension"]
    displaced: bool

    @property
    def width(self) -> Var:
        return v.bf if self.block == "flange" else v.b

    @property
    def linear(self) -> bool:
        """Whether all the steel's stresses are known without knowing c."""
        return "elastic" not in (self.tension, self.top)

    def net(self, stress: sympy.Expr) -> sympy.Expr:
        """The compression steel's stress, less that of any concrete it displaces. Call inside `as_written`."""
        return stress - v.alpha1 * v.fc if self.displaced else stress


@cache
def equilibrium(regime: Regime) -> tuple[Formula, ...]:
    """C = T in this regime, solved for a if it is linear, and otherwise for c from k1·c² + k2·c − k3 = 0."""
    with as_written():
        crushing = v.Es * v.eps_cu
        top_stress = {"yields": v.fy, "elastic": crushing, "yields in tension": -v.fy}.get(regime.top)
        others = [v.Cf] if regime.block == "web" else []
        others += [] if top_stress is None else [v.As_c * regime.net(top_stress)]
        if regime.linear:
            if not others:
                return (BLOCK_DEPTH.using({v.b: regime.width}),)
            rest = sympy.Add(v.As * v.fy, *(sympy.Mul(-1, force) for force in others))
            return (Formula(v.a, rest / (v.alpha1 * v.fc * regime.width)),)
        tension = v.As * crushing if regime.tension == "elastic" else sympy.Mul(-1, v.As, v.fy)
        elastic = [v.As * crushing * v.d] if regime.tension == "elastic" else []
        elastic += [v.As_c * crushing * v.d_c] if regime.top == "elastic" else []
        return (
            Formula(k1, v.alpha1 * v.fc * regime.width * v.beta1),
            Formula(k2, sympy.Add(*others, tension)),
            Formula(k3, sympy.Add(*elastic)),
            POSITIVE_ROOT,
        )


@cache
def couple(regime: Regime) -> tuple[Formula, ...]:
    """The forces in this regime, and their moment about the tension steel."""
    with as_written():
        stress = v.fy if regime.tension == "yields" else v.fs
        tension = Formula(v.T, v.As * stress)
        if regime.block != "web" and regime.top == "none":
            return tension, NOMINAL_MOMENT.using({v.fy: stress})
        forces, moments = [tension, BLOCK_FORCE.using({v.b: regime.width})], [v.Cc * (v.d - v.a / 2)]
        if regime.block == "web":
            moments.append(v.Cf * (v.d - v.hf / 2))
        if regime.top != "none":
            forces.append(Formula(v.Cs, v.As_c * regime.net(v.fs_c)))
            moments.append(v.Cs * (v.d - v.d_c))
        return *forces, Formula(v.Mn, sympy.Add(*moments))
