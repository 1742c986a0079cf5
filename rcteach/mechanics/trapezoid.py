"""A rigid base that is a trapezoid in plan, under two columns on its centre line.

x runs from the left end, which is B_1 wide and nearer to column 1. Signs are those of `ground_beam`.
"""

from typing import NamedTuple

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.units import FORCE, LINE_LOAD, MOMENT, PLAN_AREA, PLAN_INERTIA, PRESSURE, SPAN
from rcteach.language import tr
from rcteach.mechanics.base_pressure import L, P, Point, e

B1 = Var("B1", SPAN, tr("width at the left end"), "B_1")
B2 = Var("B2", SPAN, tr("width at the right end"), "B_2")
x1 = Var("x1", SPAN, tr("distance from the left end to column 1"), "x_1")
S = Var("S", SPAN, tr("spacing of the columns"))
P1 = Var("P1", FORCE, tr("load on column 1"), "P_1")
P2 = Var("P2", FORCE, tr("load on column 2"), "P_2")
x_R = Var("x_R", SPAN, tr("distance to the resultant"))
x_G = Var("x_G", SPAN, tr("distance to the centroid"))
A = Var("A", PLAN_AREA, tr("area of the base"))
I_G = Var("I_G", PLAN_INERTIA, tr("second moment of area about the centroid"))
q1 = Var("q1", PRESSURE, tr("pressure at the left end"), "q_1")
q2 = Var("q2", PRESSURE, tr("pressure at the right end"), "q_2")
x = Var("x", SPAN, tr("distance from the left end"))
B_x = Var("B_x", SPAN, tr("width there"))
q_x = Var("q_x", PRESSURE, tr("pressure there"))
w_end = Var("w_end", LINE_LOAD, tr("line load at the left end"))
w_mid = Var("w_mid", LINE_LOAD, tr("line load halfway to the cut"))
w_cut = Var("w_cut", LINE_LOAD, tr("line load at the cut"))
V_x = Var("V_x", FORCE, tr("shear at the cut"))
M_x = Var("M_x", MOMENT, tr("moment at the cut"))

with as_written():
    TOTAL = Formula(P, P1 + P2, tr("Total load"))
    RESULTANT = Formula(x_R, x1 + P2 * S / P, tr("Distance to the resultant, by moments about column 1"))
    AREA = Formula(A, (B1 + B2) * L / 2)
    CENTROID = Formula(x_G, L * (B1 + 2 * B2) / (3 * (B1 + B2)))
    INERTIA = Formula(I_G, L**3 * (B1**2 + 4 * B1 * B2 + B2**2) / (36 * (B1 + B2)))
    LEFT_WIDTH = Formula(B1, 2 * A / L * (2 - 3 * x_R / L))
    RIGHT_WIDTH = Formula(B2, 2 * A / L * (3 * x_R / L - 1))
    OFFSET = Formula(e, x_R - x_G, tr("Eccentricity, positive to the right"))
    LEFT_PRESSURE = Formula(q1, P / A - P * e * x_G / I_G)
    RIGHT_PRESSURE = Formula(q2, P / A + P * e * (L - x_G) / I_G)
    WIDTH = Formula(B_x, B1 + (B2 - B1) * x / L)
    PRESSURE_AT = Formula(q_x, q1 + (q2 - q1) * x / L)
    LINE_LOADS = (
        Formula(w_end, q1 * B1),
        Formula(w_mid, (q1 + (q2 - q1) * x / (2 * L)) * (B1 + (B2 - B1) * x / (2 * L))),
    )
    SPAN_SHEAR = Formula(V_x, x * (w_end + 4 * w_mid + w_cut) / 6 - P1)
    SPAN_MOMENT = Formula(M_x, x**2 * (w_end + 2 * w_mid) / 6 - P1 * (x - x1))


class Trapezoid(NamedTuple):
    length: float
    left: float
    right: float

    def width(self, at: float) -> float:
        return self.left + (self.right - self.left) * at / self.length

    def band(self, start: float, end: float) -> tuple[Point, ...]:
        """The corners of the part between two cuts, anticlockwise."""
        first, last = self.width(start) / 2, self.width(end) / 2
        return (start, -first), (end, -last), (end, last), (start, first)

    def cut(self, at: float) -> tuple[Point, ...]:
        """The two ends of a line right across the base."""
        return (at, -self.width(at) / 2), (at, self.width(at) / 2)

    @property
    def outline(self) -> tuple[Point, ...]:
        return self.band(0.0, self.length)

    def end_pressures(self, load: float, at: float) -> tuple[float, float]:
        """Under a load on the centre line, if the soil could pull as well as push."""
        known = {L: self.length, B1: self.left, B2: self.right, P: load, x_R: at}
        for formula in (AREA, CENTROID, INERTIA, OFFSET, LEFT_PRESSURE, RIGHT_PRESSURE):
            known[formula.symbol] = formula(*(known[var] for var in formula.arguments))
        return known[q1], known[q2]
