"""The pressure under a rigid, rectangular raft whose column loads are not symmetrical."""

from collections import defaultdict
from collections.abc import Sequence

from sympy import Abs

from rcteach.calc import Check, Compare, Formula, Sheet, Value, Var, as_written
from rcteach.calc.inputs import Several
from rcteach.calc.units import FORCE, MOMENT, NUMBER, PRESSURE, SPAN
from rcteach.language import tr
from rcteach.mechanics import base_pressure as g
from rcteach.mechanics.base_pressure import B, L, P, Plane
from rcteach.mechanics.two_moments import kern
from rcteach.members import calculator
from rcteach.members.common import bases, rafts
from rcteach.members.common.figures import Labelled, labelled
from rcteach.members.common.rafts import total, xs

ys = Var("y", SPAN, tr("column's distance from the near edge"))
W = Var("W", FORCE, tr("raft's own weight"))
Sx = Var("Sx", MOMENT, tr("sum of each load times its x"), "S_x")
Sy = Var("Sy", MOMENT, tr("sum of each load times its y"), "S_y")
ex = Var("ex", SPAN, tr("eccentricity along the raft"), "e_x")
ey = Var("ey", SPAN, tr("eccentricity across the raft"), "e_y")
bearing = Var("bearing", NUMBER, tr("share of the area that bears"), "η")
_CORNERS = (tr("near left"), tr("near right"), tr("far right"), tr("far left"))

with as_written():
    RESULTANT = (
        Formula(P, total + W),
        Formula(ex, (Sx - total * L / 2) / P),
        Formula(ey, (Sy - total * B / 2) / P),
        Formula(kern, 6 * Abs(ex) / L + 6 * Abs(ey) / B),
    )
    EXTREMES = Formula(g.q_max, g.q * (1 + kern)), Formula(g.q_min, g.q * (1 - kern))


@calculator(
    tr("Pressure under a raft"),
    inputs=(
        *(bases.plan_size(L), bases.plan_size(B), rafts.LOADS, rafts.PLACES, Several(ys, "0", "200 m")),
        *(bases.load(W, "0"), bases.ALLOWABLE),
    ),
    results=(P, ex, ey, kern, g.q, g.q_max, g.q_min, bearing),
)
def raft_pressure(sheet: Sheet) -> None:
    """Service loads on up to 20 columns. x runs along L and y along B, both from the near left corner."""
    columns = rafts.columns(sheet, (xs, L), (ys, B))
    sheet.heading(tr("The resultant"))
    sheet.put(Sx, sum(x * force for x, _, force in columns))
    sheet.put(Sy, sum(y * force for _, y, force in columns))
    kinds = FORCE, SPAN, SPAN, MOMENT, MOMENT
    rows: list[tuple[str | Value, ...]] = [
        (str(n), *map(Value, (force, x, y, force * x, force * y), kinds)) for n, (x, y, force) in enumerate(columns, 1)
    ]
    sheet.table(tr("Moments about the near left corner"), (tr("Column"), "P", "x", "y", "P·x", "P·y"), rows)
    sheet.note(tr("The sums are ΣP = {total}, S_x = {Sx} and S_y = {Sy}. The raft's own weight acts at its centre."))
    sheet.work(*RESULTANT)
    if max(abs(sheet[ex]) / sheet[L], abs(sheet[ey]) / sheet[B]) > 0.4999:
        sheet.refuse(tr("The resultant is on the edge of the raft, which would overturn. Extend it past the columns."))
    sheet.heading(tr("The pressure"))
    sheet.calc(g.EVEN.using({}, tr("Mean pressure")))
    outline, resultant = g.rectangle(sheet[L], sheet[B]), (sheet[ex], sheet[ey])
    plane = g.without_tension(outline, sheet[P], resultant)
    corners = [max(plane.at(corner), 0.0) for corner in outline]
    sheet.put(bearing, g.area_moments(g.pressed(outline, plane))[0] / (sheet[L] * sheet[B]))
    if sheet.check(Check(tr("The whole raft bears"), Compare(kern, "≤", 1), tr("Extend the raft on the heavy side."))):
        sheet.work(*EXTREMES)
    else:
        sheet.put(g.q_max, max(corners))
        sheet.put(g.q_min, 0.0)
        sheet.note(
            tr(
                "Soil cannot pull, so part of the raft lifts. The load is balanced on the rest, by trial, "
                "until that part stops changing. It is {bearing} of the area, and q_max = {q_max}."
            )
        )
    sheet.table(tr("At the corners"), _CORNERS, [[Value(q, PRESSURE) for q in corners]])
    sheet.check(bases.BEARING)
    _draw(sheet, columns, plane, corners)


def _draw(sheet: Sheet, columns: Sequence[Sequence[float]], plane: Plane, corners: Sequence[float]) -> None:
    length, width = sheet[L], sheet[B]
    outline, side, edge = g.rectangle(length, width), min(length, width) / 22, width / (2 if sheet[ey] > 1e-6 else -2)
    lines: dict[float, float] = defaultdict(float)
    for x, _, force in columns:
        lines[x] += force
    ends = [-length / 2, length / 2]
    if plane.at((ends[0], edge)) * plane.at((ends[1], edge)) < 0:
        ends.insert(1, -plane.at((0, edge)) / plane.along)
    sheet.figure = bases.BaseFigure(
        (outline,),
        tuple(
            bases.Column(x - length / 2, y - width / 2, side, side, Labelled(total, lines[x])) for x, y, _ in columns
        ),
        (bases.Block(-length / 2, length / 2, length / 25),),
        (tuple((x, max(plane.at((x, edge)), 0.0)) for x in ends),),
        ((-length / 2, length / 2, labelled(sheet, L)[0]),),
        labelled(sheet, B),
        marks=(g.kern_boundary(length, width),),
        lifted=g.pressed(outline, plane, -1),
        resultant=(sheet[ex], sheet[ey]),
        corners=tuple(corners),
        legend=tr("Dashed: the kern. Section: the far edge.")
        if edge > 0
        else tr("Dashed: the kern. Section: the near edge."),
    )
