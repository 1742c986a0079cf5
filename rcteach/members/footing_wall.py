"""A strip footing under a wall."""

from rcteach.calc import Formula, Input, Sheet, Var, as_written
from rcteach.calc.inputs import choice
from rcteach.calc.units import LINE_LOAD
from rcteach.codes.bases import PROVISIONS
from rcteach.codes.detailing import rho_st
from rcteach.codes.working_stress import shear as shear_stress
from rcteach.language import tr
from rcteach.mechanics import strip_footings as f
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import B, qa, rectangle
from rcteach.mechanics.flexure import As_req
from rcteach.members import calculator
from rcteach.members.common import base_design, bases, inputs, shear, strips
from rcteach.members.common.bases import BaseFigure, Block, Column
from rcteach.members.common.figures import labelled

wD = Var("wD", LINE_LOAD, tr("dead load, with the wall's own weight"), "w_D")
wL = Var("wL", LINE_LOAD, tr("live load"), "w_L")
strip = v.b.written("b", tr("length of wall that is designed"))
As_dist = v.As.sub("dist", tr("distribution steel, in the whole width"))

with as_written():
    _WIDTH = Formula(f.B_req, (wD + wL) / f.qe)
    _DISTRIBUTION = Formula(As_dist, rho_st * B * v.h)


@calculator(
    tr("Wall footing"),
    inputs=(
        *(choice("wall", tr("what the wall is made of"), "concrete", "masonry"), inputs.size(f.t)),
        *(Input(wD, "0.1 kN/m", "1e5 kN/m"), inputs.line_load(wL), bases.ALLOWABLE, bases.plan_size(f.Df)),
        *(Input(each, "0", "40 kN/m^3") for each in (f.gamma_s, f.gamma_c)),
        *(strips.WIDTH, inputs.h, inputs.d, Input(strip, "100 mm", "10 m", default="1 m"), *base_design.INPUTS),
    ),
    results=(f.qe, f.B_req, B, f.qu, f.reach, v.Mu, As_req, v.As, As_dist, f.Vu, shear.phiVc, shear_stress),
    needs=PROVISIONS,
)
def footing_wall(sheet: Sheet) -> None:
    """A footing of even thickness, with a wall on its centre line that brings no moment.

    qa is the gross pressure allowed. Leave B out to take just the width needed. Mu, Vu and As are for a length b of the
    wall; As_dist runs along the wall, and is for the whole width. The bars' anchorage is not checked.
    """
    inputs.in_order(sheet, v.d, v.h)
    inputs.in_order(sheet, v.h, f.Df, equal=True)
    sheet.heading(tr("Width, from the service load"))
    if sheet.calc(f.EFFECTIVE) <= 1e-6 * sheet[qa]:
        sheet.refuse(tr("The footing and the soil on it use up all of qa = {qa}. Reduce Df, or find stronger ground."))
    strips.settle_width(sheet, _WIDTH, f.t)
    base_design.begin(sheet, f.wu)
    sheet.heading(tr("Bending"))
    base_design.design_load(sheet, f.wu, {"D": wD, "L": wL})
    sheet.calc(f.PRESSURE_UNDER)
    masonry = sheet.givens["wall"] == "masonry"
    if masonry:
        sheet.note(tr("Masonry hardly stiffens the footing, so the critical section is under the wall (unconfirmed)."))
    sheet.work(f.UNDER_MASONRY if masonry else f.PROJECTION, f.CANTILEVER_MOMENT)
    cut = base_design.Cut(tr("Footing"))
    base_design.steel(sheet, cut, v.Mu)
    sheet.calc(_DISTRIBUTION, sheet.code.cite("distribution_steel"))
    sheet.heading(tr("Shear"))
    sheet.calc(f.CANTILEVER_SHEAR)
    base_design.plain_shear(sheet, cut, f.Vu)
    sheet.figure = _figure(sheet)


def _figure(sheet: Sheet) -> BaseFigure:
    half, length = sheet[B] / 2, sheet[v.b]
    cuts = half - sheet[f.reach], -sheet[f.t] / 2 - sheet[v.d]
    return BaseFigure(
        outlines=(rectangle(2 * half, length),),
        columns=(Column(0, 0, sheet[f.t], length, labelled(sheet, f.wu)[0]),),
        blocks=(Block(-half, half, sheet[v.h]),),
        pressures=(((-half, sheet[f.qu]), (half, sheet[f.qu])),),
        along=tuple((-half, half, width) for width in labelled(sheet, B) if B.name in sheet.givens),
        across=labelled(sheet, v.b),
        depth=labelled(sheet, v.h)[0],
        marks=tuple(((x, -length / 2), (x, length / 2)) for x in cuts if x > -half),
        bars=((-0.95 * half, 0.95 * half, sheet[v.h] - sheet[v.d]),),
        legend=tr("Dashed: shear (left), moment (right)") if cuts[1] > -half else tr("Dashed: the section for moment"),
    )
