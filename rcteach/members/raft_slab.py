"""The slab of a raft, spanning one way between beams or walls."""

from dataclasses import replace

from rcteach.calc import Formula, Sheet, as_written
from rcteach.codes.bases import PROVISIONS
from rcteach.codes.working_stress import shear as stress
from rcteach.language import tr
from rcteach.mechanics import base_pressure as g
from rcteach.mechanics import flat_slabs as f
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.common import base_design as design
from rcteach.members.common import bases, inputs, rafts, shear
from rcteach.members.common import flat_slabs as slab
from rcteach.members.common.base_design import Cut
from rcteach.members.common.rafts import A_bot, A_top, M_col, M_span, V_face

qu = design.qu.written("q_u,slab", tr("design pressure on the slab"))

with as_written():
    LOAD = Formula(v.w, qu * v.b, tr("Load on the strip")), Formula(f.ln, f.l2 - v.bw)


@calculator(
    tr("Slab of a beam-and-slab raft"),
    inputs=(
        *(*rafts.PRESSURES, slab.span(f.l2.written("l_2", tr("spacing of the beams or walls"))), inputs.bw),
        *(inputs.size(v.b.written("b", tr("width of the strip"))), inputs.h, inputs.d, *design.INPUTS),
    ),
    results=(qu, M_col, M_span, V_face, A_bot, A_top, stress, shear.phiVc),
    needs=PROVISIONS,
    code="cp114",
)
def raft_slab(sheet: Sheet) -> None:
    """A strip b wide, in one of many equal spans between beams or walls bw wide. qD leaves out the slab's weight."""
    slab.require_slab(sheet, v.bw, f.l2)
    design.begin(sheet, qu, V_face)
    sheet.heading(tr("The slab's moments and shear"))
    design.design_load(sheet, qu, {"D": rafts.qD, "L": rafts.qL})
    sheet.work(*LOAD)
    rafts.interior_span(sheet)
    sheet.heading(tr("Bottom steel, under the supports"))
    support = Cut(tr("Slab at the support"), As=A_bot)
    design.steel(sheet, support, M_col)
    sheet.heading(tr("Top steel, in the span"))
    design.steel(sheet, Cut(tr("Slab in the span"), As=A_top), M_span)
    sheet.heading(tr("Shear"))
    design.plain_shear(sheet, support._replace(name=tr("Slab")), V_face)
    span = sheet[f.l2]
    width = 1.5 * max(span, sheet[v.b])
    sheet.figure = replace(
        rafts.two_bays(sheet, f.l2, width, v.b, qu, sheet[v.h] / 5),
        columns=tuple(bases.Column(x, 0, sheet[v.bw], width) for x in (-span / 2, span / 2)),
        beams=(g.rectangle(2 * span, sheet[v.b]),),
        legend=tr("Dark: beams or walls. Shaded: the strip."),
    )
