"""The spine beam of a trapezoidal footing."""

from dataclasses import replace

from rcteach.calc import Sheet, Value, Var
from rcteach.calc.units import FORCE, MOMENT, SPAN
from rcteach.codes.bases import PROVISIONS
from rcteach.codes.shear import Vu, s
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.ground_beam import GroundBeam
from rcteach.mechanics.trapezoid import S
from rcteach.members import calculator
from rcteach.members.common import base_design, inputs, shear, trapezoids
from rcteach.members.common import trapezoid_loads as loads
from rcteach.members.common.base_design import Cut
from rcteach.members.common.figures import labelled
from rcteach.members.common.strips import As_top
from rcteach.members.common.trapezoid_loads import M_top, x0

M_bottom = Var("M_bottom", MOMENT, tr("moment that stretches the bottom"), "M_u,bot")
As_bottom = Var("As_bottom", v.As.dimension, tr("bottom steel"), "A_s,bot")


def _worst_face(sheet: Sheet, beam: GroundBeam) -> float:
    faces = (load.x + way * sheet[trapezoids.side] / 2 for load in beam.loads for way in (-1, 1))
    return max(faces, key=lambda at: abs(beam.shear(at)))


def _actions(sheet: Sheet, beam: GroundBeam) -> tuple[Value, Value, Value]:
    sagging = max(beam.moment(load.x) for load in beam.loads)
    return loads.hogging(beam), Value(sagging, MOMENT), Value(abs(beam.shear(_worst_face(sheet, beam))), FORCE)


@calculator(
    tr("Spine beam of a trapezoidal footing"),
    inputs=(
        *(*loads.INPUTS, inputs.bw, inputs.h, inputs.d, inputs.hf, shear.LEGS),
        *(inputs.optional(inputs.bf), trapezoids.LIVE_ON),
    ),
    results=(*loads.RESULTS, x0, M_top, M_bottom, Vu, As_top, As_bottom, s),
    needs=PROVISIONS,
    code="cp114",
)
def footing_spine(sheet: Sheet) -> None:
    """Steel and links for a beam that runs the length of the base. Give bf to count the slab as its flange."""
    trapezoids.spine_fits(sheet)
    inputs.in_order(sheet, v.d, v.h)
    inputs.in_order(sheet, v.hf, v.d)
    inputs.in_order(sheet, v.bw, v.bf, equal=True)
    base_design.begin(sheet, *loads.FACTORED, M_bottom)
    beam = loads.pressure(sheet)
    loads.along(sheet, beam)
    room = trapezoids.shape(sheet).width(sheet[x0])
    if sheet.get(v.bf) > room * (1 + 1e-9):
        sheet.refuse(tr("bf = {bf} is wider than the base in the span, {room}. Reduce bf."), room=Value(room, SPAN))

    sheet.heading(tr("Top steel, between the columns"))
    flange = (v.bf, v.hf) if v.bf in sheet else None
    base_design.steel(sheet, Cut(tr("Span"), v.bw, As=As_top, beam=True, flange=flange), M_top)
    sheet.heading(tr("Bottom steel, under the columns"))
    sheet.put(M_bottom, _actions(sheet, beam)[1].number)
    sheet.note(tr("The greater moment under a column is {M_bottom}. It stretches the slab, so only the web counts."))
    base_design.steel(sheet, Cut(tr("Overhang"), v.bw, As=As_bottom, beam=True), M_bottom)
    sheet.heading(tr("Links"))
    loads.shear_note(sheet, beam, _worst_face(sheet, beam), tr("a column's face"))
    base_design.links(sheet, Cut(tr("Beam"), v.bw), Vu)
    if sheet[S] - sheet[trapezoids.side] <= 4 * sheet[v.h]:
        sheet.note(
            tr("The clear span is at most four times the depth. The rules for a deep beam are not checked here.")
        )
    loads.compare(sheet, ("M_top", "M_bot", "V"), lambda each: _actions(sheet, each))

    depth, (first, second) = sheet[v.d], trapezoids.places(sheet)
    sheet.figure = replace(
        trapezoids.with_spine(sheet, loads.figure(sheet, beam)),
        depth=labelled(sheet, v.h)[0],
        bars=((first, second, depth), (0.0, beam.length, sheet[v.h] - depth)),
    )
