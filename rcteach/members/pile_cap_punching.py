"""Punching of a pile cap, by the column and by a corner pile."""

import math

from sympy import Min, pi

from rcteach.calc import Formula, Sheet, Var, as_written
from rcteach.calc.units import NUMBER
from rcteach.codes.bases import PROVISIONS
from rcteach.language import tr
from rcteach.mechanics import punching as p
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import Point, closed, rectangle
from rcteach.mechanics.piles import D
from rcteach.members import calculator
from rcteach.members.common import base_design, pile_caps, punching
from rcteach.members.common.pile_caps import Lx, Ly, Qu, edge
from rcteach.members.common.piles import ny

outside = Var("outside", NUMBER, tr("piles outside the perimeter"), "n_p")
V_punch = Var("V_punch", p.Vu.dimension, tr("design punching shear"), "V_u,p")
bo_pile = Var("bo_pile", p.bo.dimension, tr("critical perimeter at a corner pile"), "b_o,pile")

with as_written():
    SHEAR = Formula(V_punch, outside * Qu)
    CORNER = Formula(bo_pile, Min(pi * (D + v.d), pi * (D + v.d) / 4 + 2 * edge))


@calculator(
    tr("Punching of a pile cap"),
    inputs=pile_caps.INPUTS,
    results=(Qu, p.bo, V_punch, bo_pile),
    needs=PROVISIONS,
    code="cp114",
)
def pile_cap_punching(sheet: Sheet) -> None:
    """Two-way shear at d/2 from the column, and at d/2 from a corner pile, in a cap with two or more rows.

    Perimeters that take in several piles together are not tried.
    """
    if sheet[ny] == 1:
        sheet.refuse(tr("A cap on one row of piles shears across its width, as a beam. Use pile-cap, or increase ny."))
    pile_caps.begin(sheet, V_punch)
    sheet.heading(tr("Round the column"))
    punching.perimeter(sheet)
    marks: list[tuple[Point, ...]] = []
    if sheet[p.b1] < sheet[Lx] and sheet[p.b2] < sheet[Ly]:
        sheet.put(outside, sum(pile_caps.share_outside(sheet, _clear(sheet, at)) for at in pile_caps.centres(sheet)))
        sheet.note(pile_caps.PART_OF_A_PILE)
        sheet.calc(SHEAR)
        base_design.punching(sheet, V_punch, name=tr("Punching at the column"), size=True)
        marks.append(closed(rectangle(sheet[p.b1], sheet[p.b2])))
    else:
        sheet.note(tr("This perimeter runs off the cap, so the column cannot punch through on it."))
    sheet.heading(tr("Round a corner pile"))
    sheet.note(tr("Take the shorter of a whole circle, and a quarter circle that runs on to the two edges."))
    sheet.calc(CORNER)
    with sheet.written({p.bo: bo_pile, p.c1: D, p.c2: D}):
        base_design.punching(sheet, Qu, "corner", tr("Punching at a corner pile"), size=True)
    pile_caps.draw(sheet, [*marks, _corner(sheet)], tr("Dashed: d/2 from the column and a pile"))


def _clear(sheet: Sheet, centre: Point) -> float:
    """How far a point is outside the column's perimeter; negative inside it."""
    x, y = abs(centre[0]) - sheet[p.b1] / 2, abs(centre[1]) - sheet[p.b2] / 2
    return math.hypot(x, y) if min(x, y) > 0 else max(x, y)


def _corner(sheet: Sheet) -> tuple[Point, ...]:
    (x, y), radius = pile_caps.centres(sheet)[0], (sheet[D] + sheet[v.d]) / 2
    whole = sheet[bo_pile] > 2 * math.pi * radius * (1 - 1e-9)
    angles = [step * math.pi / 16 for step in range(33 if whole else 9)]
    arc = tuple((x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles)
    return arc if whole else ((x + radius, y - sheet[edge]), *arc, (x - sheet[edge], y + radius))
