"""A base under a column with a moment in one plane: its pressure, its best offset and its least length."""

from sympy import Abs, Max

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Var, as_written
from rcteach.calc.units import SPAN
from rcteach.language import tr
from rcteach.mechanics import base_pressure as g
from rcteach.mechanics import eccentric_base as base
from rcteach.mechanics.eccentric_base import M, M_c, offset, w
from rcteach.mechanics.two_moments import WHOLE_LOAD, N, q_w
from rcteach.members import calculator
from rcteach.members.common import bases, inputs
from rcteach.members.common.figures import labelled

c1 = Var("c1", SPAN, tr("column's side along the base"), "c_1")
offset_even = Var("offset_even", SPAN, tr("offset that would make the pressure even"), "a_even")
L_req = g.L.sub("req", tr("least length"))

with as_written():
    _EVEN = Formula(offset_even, M / g.P)
    _LEAST = Formula(L_req, Max(base.L_q, base.L_k, 2 * Abs(offset) + c1), tr("Least length, with room for the column"))
    _LOAD = WHOLE_LOAD.using({q_w: w})
    _ECCENTRICITY = Formula(g.e, M_c / N)


@calculator(
    tr("Length and soil pressure of a base with a moment"),
    inputs=(
        bases.load(g.P),
        Input(M, "-1e7 kN*m", "1e7 kN*m"),
        bases.plan_size(g.B),
        inputs.optional(bases.plan_size(g.L)),
        Input(c1, "0.1 m", "10 m"),
        bases.ALLOWABLE,
        Input(offset, "-50 m", "50 m", default="0 m", usual=("0 m", "1 m")),
        Input(w, "0", "1 MPa", default="0 kPa", usual=("0 kPa", "60 kPa")),
    ),
    results=(offset_even, base.L_q, base.L_k, L_req, N, g.e, g.q_max, g.q_min, g.contact),
)
def footing_eccentric(sheet: Sheet) -> None:
    """The plan and the soil pressure, under a service load and a moment along L. No concrete is designed here.

    Leave L out to take the least length that holds the column, keeps the whole base bearing, and stays within qa. For
    the steel and the shear under a central column, use footing-biaxial and footing-biaxial-punching with My = 0.
    """
    inputs.in_order(sheet, w, g.qa)
    sheet.heading(tr("The offset and the length"))
    sheet.work(_EVEN, base.ABOUT_CENTRE, base.NET, base.FOR_PRESSURE, base.FOR_CONTACT, _LEAST)
    if g.L not in sheet:
        sheet.put(g.L, sheet[L_req])
        sheet.note(tr("No length was given, so take L = {L}."))
    elif 2 * abs(sheet[offset]) + sheet[c1] > sheet[g.L] * (1 + 1e-9):
        sheet.refuse(tr("With offset = {offset}, the column overhangs a base of L = {L}. Reduce offset or increase L."))
    sheet.heading(tr("The pressure"))
    sheet.work(_LOAD, _ECCENTRICITY)
    bases.off_centre(sheet, {g.P: N})
    sheet.check(bases.BEARING)
    sheet.check(Check(tr("No lift-off"), Compare(g.e, "≤", g.e_kern), tr("Lengthen the base, or change the offset.")))
    sheet.figure = _figure(sheet)


def _figure(sheet: Sheet) -> bases.BaseFigure:
    length, width, contact = sheet[g.L], sheet[g.B], sheet[g.contact]
    side = 1 if sheet[M] >= sheet[g.P] * sheet[offset] else -1
    run = sorted([(side * length / 2, sheet[g.q_max]), (side * (length / 2 - contact), sheet[g.q_min])])
    load, along, across = labelled(sheet, g.P, g.L, g.B)
    return bases.BaseFigure(
        outlines=(g.rectangle(length, width),),
        columns=(bases.Column(-sheet[offset], 0, sheet[c1], min(sheet[c1], width), load, sheet[M]),),
        blocks=(bases.Block(-length / 2, length / 2, length / 7),),
        pressures=(tuple(run),),
        along=((-length / 2, length / 2, along),),
        across=(across,),
        marks=tuple(((x, -width / 2), (x, width / 2)) for x in (-length / 6, length / 6)),
        lifted=g.rectangle(length - contact, width, -side * contact / 2) if contact < length else (),
        resultant=(side * sheet[g.e], 0),
        legend=tr("Dot: the resultant. Dashes: the middle third"),
    )
