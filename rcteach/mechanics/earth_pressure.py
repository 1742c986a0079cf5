"""The sideways pressure of soil on a wall, by Rankine's stresses and by Coulomb's wedge. Forces are per length."""

import math
from typing import NamedTuple

from sympy import cos, sin, sqrt

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.units import ANGLE, LINE_LOAD, MOMENT_PER_WIDTH, NUMBER, PRESSURE, SPAN
from rcteach.language import tr
from rcteach.mechanics import ground_symbols

H = Var("H", SPAN, tr("height of the wall"))
gamma, c = ground_symbols.gamma, ground_symbols.c
phi = Var("phi", ANGLE, tr("soil's angle of friction"), "φ")
q = Var("q", PRESSURE, tr("surcharge"))
delta = Var("delta", ANGLE, tr("angle of wall friction"), "δ")
beta = Var("beta", ANGLE, tr("slope of the fill"), "β")
theta = Var("theta", ANGLE, tr("batter of the back, positive with the fill lying over it"), "θ")
Ka = Var("Ka", NUMBER, tr("coefficient of active pressure"), "K_a")
Kp = Var("Kp", NUMBER, tr("coefficient of passive pressure"), "K_p")
K0 = Var("K0", NUMBER, tr("coefficient of pressure at rest"), "K_0")
Pa = Var("Pa", LINE_LOAD, tr("active thrust"), "P_a")
Pp = Var("Pp", LINE_LOAD, tr("passive resistance"), "P_p")
Mo = Var("Mo", MOMENT_PER_WIDTH, tr("overturning moment"), "M_o")
y = Var("y", SPAN, tr("height of the thrust above the foot"))
r_a = Var("r_a", NUMBER, tr("root in Coulomb's active formula"))
r_p = Var("r_p", NUMBER, tr("root in Coulomb's passive formula"))

with as_written():
    ACTIVE = Formula(Ka, (1 - sin(phi)) / (1 + sin(phi)))
    PASSIVE = Formula(Kp, (1 + sin(phi)) / (1 - sin(phi)))
    AT_REST = Formula(K0, 1 - sin(phi), tr("Coefficient at rest, by Jaky's empirical rule"))
    _ROOT = sqrt(cos(beta) ** 2 - cos(phi) ** 2)
    SLOPING = Formula(
        Ka, cos(beta) * (cos(beta) - _ROOT) / (cos(beta) + _ROOT), tr("Rankine's coefficient under a slope")
    )
    THRUST = Formula(Pa, Ka * (gamma * H**2 / 2 + q * H))
    MOMENT = Formula(Mo, Ka * (gamma * H**3 / 6 + q * H**2 / 2))
    COULOMB_ACTIVE = (
        Formula(r_a, sqrt(sin(phi + delta) * sin(phi - beta) / (cos(delta + theta) * cos(theta - beta)))),
        Formula(Ka, cos(phi - theta) ** 2 / (cos(theta) ** 2 * cos(delta + theta) * (1 + r_a) ** 2)),
    )
    COULOMB_PASSIVE = (
        Formula(r_p, sqrt(sin(phi + delta) * sin(phi + beta) / (cos(delta - theta) * cos(theta - beta)))),
        Formula(Kp, cos(phi + theta) ** 2 / (cos(theta) ** 2 * cos(delta - theta) * (1 - r_p) ** 2)),
    )


def trapezoid(length: float, first: float, last: float) -> tuple[float, float]:
    """The force of a straight run of pressure, and its moment about the `last` end. Soil cannot pull, so any
    negative part counts for nothing."""
    if max(first, last) <= 0:
        return 0.0, 0.0
    if min(first, last) >= 0:
        return (first + last) * length / 2, (2 * first + last) * length**2 / 6
    pressed = length * max(first, last) / abs(first - last)
    force = max(first, last) * pressed / 2
    return force, force * (pressed / 3 if last > 0 else length - pressed / 3)


class Wedge(NamedTuple):
    """Dry soil with no cohesion behind a wall, which slips on a plane through the wall's foot."""

    H: float
    gamma: float
    q: float
    phi: float
    delta: float
    beta: float
    theta: float

    def surface(self, slip: float) -> float:
        """The length of its top, for a plane at the angle `slip` above the horizontal."""
        return self.H / math.cos(self.theta) * math.cos(slip - self.theta) / math.sin(slip - self.beta)

    def thrust(self, slip: float) -> float:
        depth = self.H * math.cos(self.theta - self.beta) / math.cos(self.theta)
        weight = self.surface(slip) * (self.gamma * depth / 2 + self.q * math.cos(self.beta))
        return weight * math.sin(slip - self.phi) / math.cos(slip - self.phi - self.delta - self.theta)

    def worst(self) -> float:
        """The plane of greatest thrust. The thrust is nil at both ends of the search, with one peak between."""
        low, high = self.phi, math.pi / 2 + self.theta
        for _ in range(60):
            middle, step = (low + high) / 2, 1e-7
            low, high = (middle, high) if self.thrust(middle + step) > self.thrust(middle) else (low, middle)
        return low
