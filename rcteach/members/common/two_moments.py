"""What the calculators for a base under two moments share: inputs, design loads, the pressure and its picture."""

from dataclasses import replace

from rcteach.calc import Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.units import MOMENT, SPAN
from rcteach.language import tr
from rcteach.mechanics import base_pressure as g
from rcteach.mechanics import pads
from rcteach.mechanics import punching as p
from rcteach.mechanics import symbols as v
from rcteach.mechanics import two_moments as t
from rcteach.mechanics.base_pressure import Plane, Point
from rcteach.members.common import base_design, inputs
from rcteach.members.common.base_design import PD, PL, Pu
from rcteach.members.common.bases import BaseFigure, Block, Column, load, plan_size
from rcteach.members.common.figures import labelled

Mux = Var("Mux", MOMENT, tr("factored moment along L"), "M_u,x")
Muy = Var("Muy", MOMENT, tr("factored moment along B"), "M_u,y")

PLAN = plan_size(g.L), plan_size(g.B)
MOMENTS = inputs.moment(t.Mx, "0"), inputs.moment(t.My, "0")
WEIGHT = Input(t.q_w, "0", "500 kPa")
FOOTING = (
    *PLAN,
    *map(inputs.size, (pads.c1, pads.c2)),
    *(inputs.h, inputs.d, load(PD), load(PL, "0"), *MOMENTS, WEIGHT, *base_design.INPUTS),
)

with as_written():
    _FACTORED = Formula(Mux, t.Mx * Pu / (PD + PL)), Formula(Muy, t.My * Pu / (PD + PL))


def outline(sheet: Sheet) -> tuple[Point, ...]:
    return g.rectangle(sheet[g.L], sheet[g.B])


def pressure(sheet: Sheet, force: float, at: Point, resultant: str = tr("The resultant")) -> Plane:
    """The pressure from a force at this point. `resultant` is what a refusal calls that force."""
    for off, side in zip(at, (g.L, g.B), strict=True):
        if off >= sheet[side] / 2 * (1 - 1e-4):
            sheet.refuse(
                tr(
                    "{resultant} is outside the base: it is {off} from the centre along {name}, "
                    "and the edge is at {edge}. The base would overturn. Increase {name}, or add weight.",
                    resultant=resultant,
                    name=side.name,
                ),
                off=Value(off, SPAN),
                edge=Value(sheet[side] / 2, SPAN),
            )
    return g.without_tension(outline(sheet), force, at)


def lifts(sheet: Sheet, plane: Plane) -> bool:
    return plane.at(outline(sheet)[0]) < -1e-6 * plane.level


def design_pressure(sheet: Sheet, *factored: Var) -> Plane:
    """Begin a design, and return the whole pressure on the soil: the design loads' and the base's own weight's."""
    for smaller, larger in ((v.d, v.h), (p.c1, g.L), (p.c2, g.B)):
        inputs.in_order(sheet, smaller, larger)
    base_design.begin(sheet, Mux, Muy, *factored)
    sheet.heading(tr("Design loads"))
    base_design.design_load(sheet, Pu, {"D": PD, "L": PL})
    if base_design.elastic(sheet):
        sheet.put(Mux, sheet[t.Mx])
        sheet.put(Muy, sheet[t.My])
    else:
        sheet.note(tr("The moments are taken to be dead and live in the same shares as the load."))
        sheet.work(*_FACTORED)
    sheet.calc(pads.PRESSURE_UNDER.using({}, tr("Mean net pressure")))
    force = sheet[Pu] + sheet[t.q_w] * sheet[g.B] * sheet[g.L]
    plane = pressure(sheet, force, (sheet[Mux] / force, sheet[Muy] / force), tr("The resultant of the design loads"))
    if lifts(sheet, plane):
        sheet.note(
            tr(
                "Part of the base lifts. So the pressure is found with no tension, counting the weight q_w "
                "unfactored, and is summed over the area in contact. The weight is then taken off again."
            )
        )
    else:
        sheet.note(tr("The whole base bears. So its weight goes straight into the soil, and bends nothing."))
    return plane


def net_force(sheet: Sheet, plane: Plane, part: tuple[Point, ...]) -> tuple[float, float, float]:
    """As `two_moments.resultant`, less the weight of that part of the base."""
    force, x, y = t.resultant(part, plane)
    weight = t.resultant(part, Plane(sheet[t.q_w], 0, 0))
    return force - weight[0], x - weight[1], y - weight[2]


def figure(sheet: Sheet, plane: Plane, force: Var, column: Point, depth: float) -> BaseFigure:
    """The plan with its corner pressures, and the pressure along its most heavily loaded side L."""
    corners, half, side = outline(sheet), sheet[g.L] / 2, sheet[g.B] / 2
    low, high = plane.at((-half, side)), plane.at((half, side))
    start = (-half, low) if low >= 0 else (-half + 2 * half * low / (low - high), 0.0)
    return BaseFigure(
        outlines=(corners,),
        columns=(Column(0, 0, *column, labelled(sheet, force)[0], moment=sheet[t.Mx]),),
        blocks=(Block(-half, half, depth),),
        pressures=((start, (half, high)),),
        along=((-half, half, labelled(sheet, g.L)[0]),),
        across=labelled(sheet, g.B),
        lifted=g.pressed(corners, plane, -1) if lifts(sheet, plane) else (),
        corners=tuple(round(max(plane.at(corner), 0.0), 9) for corner in corners),
        caption=tr("Pressure along the top edge of the plan"),
    )


def footing_figure(sheet: Sheet, plane: Plane, marks: tuple[tuple[Point, ...], ...], legend: str) -> BaseFigure:
    drawn = figure(sheet, plane, Pu, (sheet[p.c1], sheet[p.c2]), sheet[v.h])
    bars = ((-0.48 * sheet[g.L], 0.48 * sheet[g.L], sheet[v.h] - sheet[v.d]),)
    caption = tr("Top edge's pressure, with the base's weight")
    return replace(drawn, depth=labelled(sheet, v.h)[0], marks=marks, bars=bars, legend=legend, caption=caption)
