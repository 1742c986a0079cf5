"""A beam that stands on a raft's slab, and spans between its columns."""

from dataclasses import replace

from rcteach.calc import Formula, Sheet, as_written
from rcteach.codes.bases import PROVISIONS
from rcteach.codes.shear import s
from rcteach.codes.working_stress import shear as stress
from rcteach.language import tr
from rcteach.mechanics import base_pressure as g
from rcteach.mechanics import flat_slabs as f
from rcteach.mechanics import symbols as v
from rcteach.mechanics.punching import c1
from rcteach.members import calculator
from rcteach.members.common import base_design as design
from rcteach.members.common import bases, inputs, punching, rafts, shear
from rcteach.members.common import flat_slabs as slab
from rcteach.members.common.base_design import Cut, qu
from rcteach.members.common.rafts import A_bot, A_top, M_col, M_span, V_face

with as_written():
    LOAD = Formula(v.w, qu * f.l2, tr("Load from the slab"))


@calculator(
    tr("Beam of a beam-and-slab raft"),
    inputs=(
        *(*rafts.PRESSURES, slab.L1, slab.span(f.l2.written("l_2", tr("spacing of the beams"))), punching.C1),
        *(inputs.bw, inputs.h, inputs.d, inputs.bf, inputs.hf, shear.LEGS, *design.INPUTS),
    ),
    results=(qu, v.w, M_col, M_span, V_face, A_bot, A_top, stress, s),
    needs=PROVISIONS,
    code="cp114",
)
def raft_beams(sheet: Sheet) -> None:
    """One of many equal spans. The beams run one way, and the slab, hf thick, is their bottom flange over a width bf.

    qD leaves out the raft's weight. The links are of the main bars' steel. raft-slab designs the slab.
    """
    slab.require_slab(sheet, c1, f.l1)
    inputs.in_order(sheet, v.hf, v.d)
    inputs.in_order(sheet, v.bw, v.bf, equal=True)
    inputs.in_order(sheet, v.bf, f.l2, equal=True)
    design.begin(sheet, V_face)
    sheet.heading(tr("The beam's moments and shear"))
    design.design_load(sheet, qu, {"D": rafts.qD, "L": rafts.qL})
    sheet.work(LOAD, f.CLEAR_SPAN)
    rafts.interior_span(sheet)
    if sheet[f.ln] < 4 * sheet[v.h]:
        sheet.note(tr("The clear span is under four times the depth. Check this also as a deep beam."))
    sheet.heading(tr("Under a column: the slab is stretched, so the beam is a rectangle"))
    web = Cut(tr("Beam at the column"), b=v.bw, As=A_bot, beam=True)
    design.steel(sheet, web, M_col)
    sheet.heading(tr("In the span: the slab is compressed, so the beam is a T"))
    design.steel(sheet, web._replace(name=tr("Beam in the span"), As=A_top, flange=(v.bf, v.hf)), M_span)
    sheet.heading(tr("Links"))
    design.links(sheet, web._replace(name=tr("Beam")), V_face)
    l1, l2, h = sheet[f.l1], sheet[f.l2], sheet[v.h]
    sheet.figure = replace(
        rafts.two_bays(sheet, f.l1, 2 * l2, f.l2, qu, h / 7),
        columns=tuple(bases.Column(*place, sheet[c1], sheet[v.bw]) for place in g.rectangle(l1, l2)),
        blocks=(bases.Block(-l1, l1, sheet[v.hf]), bases.Block(-l1, l1, h)),
        beams=tuple(g.rectangle(2 * l1, sheet[v.bw], 0, y) for y in (-l2 / 2, l2 / 2)),
        legend=tr("The beams run along the lines of columns."),
    )
