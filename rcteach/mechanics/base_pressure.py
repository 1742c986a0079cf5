"""The pressure under a rigid base, on soil that can push but not pull.

The base is L long and B wide. In plan, x runs along it and y across it.
"""

from collections.abc import Sequence
from typing import NamedTuple

from rcteach.calc import Formula, Var, as_written
from rcteach.calc.units import FORCE, PRESSURE, SPAN
from rcteach.language import tr

Point = tuple[float, float]

B = Var("B", SPAN, tr("width of the base"))
L = Var("L", SPAN, tr("length of the base"))
P = Var("P", FORCE, tr("vertical load"))
e = Var("e", SPAN, tr("eccentricity"))
e_kern = e.sub("kern", tr("greatest eccentricity with no lift-off"))
contact = Var("contact", SPAN, tr("length in contact with the soil"), "L_c")
q = Var("q", PRESSURE, tr("pressure on the soil"))
q_max = q.sub("max", tr("greatest pressure"))
q_min = q.sub("min", tr("least pressure"))
qa = Var("qa", PRESSURE, tr("allowable bearing pressure"), "q_a")
Pu = Var("Pu", FORCE, tr("design load"), "P_u")
qu = Var("qu", PRESSURE, tr("net design pressure"), "q_u")

with as_written():
    EVEN = Formula(q, P / (B * L))
    KERN = Formula(e_kern, L / 6)
    IN_CONTACT = Formula(q_max, P / (B * L) * (1 + 6 * e / L)), Formula(q_min, P / (B * L) * (1 - 6 * e / L))
    LIFTING = Formula(contact, 3 * (L / 2 - e)), Formula(q_max, 2 * P / (B * contact))


class Plane(NamedTuple):
    """The pressure level + along·x + across·y, where that is positive."""

    level: float
    along: float
    across: float

    def at(self, point: Point) -> float:
        """Negative where the base has lifted."""
        return self.level + self.along * point[0] + self.across * point[1]


def rectangle(length: float, width: float, x: float = 0.0, y: float = 0.0) -> tuple[Point, ...]:
    """Its corners, anticlockwise about the centre (x, y)."""
    return tuple((x + i * length / 2, y + j * width / 2) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1)))


def closed(outline: Sequence[Point]) -> tuple[Point, ...]:
    """An outline as a line that returns to its start."""
    return *outline, outline[0]


def kern_boundary(length: float, width: float) -> tuple[Point, ...]:
    """The closed line within which a load leaves the whole of a rectangular base in contact."""
    return closed(((length / 6, 0), (0, width / 6), (-length / 6, 0), (0, -width / 6)))


def _edges(outline: Sequence[Point]) -> list[tuple[Point, Point]]:
    return list(zip(outline, [*outline[1:], *outline[:1]], strict=True))


def pressed(outline: Sequence[Point], plane: Plane, sign: int = 1) -> tuple[Point, ...]:
    """The part of a convex outline that bears on the soil. With `sign` −1, the part that has lifted."""
    part = []
    for start, end in _edges(outline):
        first, second = sign * plane.at(start), sign * plane.at(end)
        if first > 0:
            part.append(start)
        if (first > 0) != (second > 0):
            share = first / (first - second)
            part.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
    return tuple(part)


def area_moments(outline: Sequence[Point]) -> tuple[float, float, float, float, float, float]:
    """The integrals of 1, x, y, x², xy and y² over an anticlockwise outline."""
    one = x = y = xx = xy = yy = 0.0
    for (x0, y0), (x1, y1) in _edges(outline):
        cross = x0 * y1 - x1 * y0
        one += cross / 2
        x += cross * (x0 + x1) / 6
        y += cross * (y0 + y1) / 6
        xx += cross * (x0 * x0 + x0 * x1 + x1 * x1) / 12
        xy += cross * (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1) / 24
        yy += cross * (y0 * y0 + y0 * y1 + y1 * y1) / 12
    return one, x, y, xx, xy, yy


def _balancing(outline: Sequence[Point], load: float) -> Plane:
    """The plane that balances a load at the origin, if all of this outline pushes or pulls."""
    area, x, y, xx, xy, yy = area_moments(outline)
    determinant = xx * yy - xy * xy
    along, across = (xy * y - yy * x) / determinant, (xy * x - xx * y) / determinant
    level = load / (area + along * x + across * y)
    return Plane(level, level * along, level * across)


def without_tension(outline: Sequence[Point], load: float, at: Point) -> Plane:
    """The pressure under a convex, anticlockwise outline, from a load at a point inside it.

    Balance the load on the area in contact, drop the part that comes out in tension, and go again until nothing
    changes. This is Newton's method on the three equations of equilibrium.
    """
    moved = [(x - at[0], y - at[1]) for x, y in outline]
    plane = _balancing(moved, load)
    for _ in range(200):
        last, plane = plane, _balancing(pressed(moved, plane), load)
        if all(abs(plane.at(each) - last.at(each)) <= 1e-10 * plane.level for each in pressed(moved, plane)):
            return plane._replace(level=plane.at((-at[0], -at[1])))
    raise ArithmeticError("the contact area did not settle")
