"""A precast pile, bent by its own weight as it is handled."""

from sympy import Max

from rcteach.calc import Formula, Input, Sheet, Var, as_written
from rcteach.calc.inputs import choice
from rcteach.calc.units import NUMBER, STRESS
from rcteach.codes.bases import PROVISIONS
from rcteach.language import tr
from rcteach.mechanics import piles as p
from rcteach.mechanics import symbols as v
from rcteach.mechanics.flexure import As_req
from rcteach.mechanics.rafts import wc
from rcteach.members import calculator
from rcteach.members.common import base_design, inputs, piles
from rcteach.members.common.figures import labelled

impact = Var("impact", NUMBER, tr("factor for jolts"), "k_i")
M_max = v.M.sub("max", tr("greatest moment"))
f_gross = Var("f_gross", STRESS, tr("bending stress, if uncracked"), "f_t")

with as_written():
    WEIGHT = Formula(v.w, impact * wc * v.b**2, tr("Weight, with the allowance for jolts"))
    GREATEST = Formula(M_max, Max(p.M_hog, p.M_sag)), Formula(f_gross, 6 * M_max / v.b**3)


@calculator(
    tr("Lifting and pitching a pile"),
    inputs=(
        choice("handling", tr("lifting by two slings, or pitching by one"), "lifting", "pitching"),
        *(piles.LENGTH, Input(v.b, "100 mm", "2 m"), inputs.d, Input(wc, "10 kN/m^3", "40 kN/m^3")),
        *(Input(impact, "1", "3", usual=("1", "2")), Input(p.a, "0", "75 m", optional=True), *base_design.INPUTS),
    ),
    results=(v.w, p.a, p.M_hog, p.M_sag, M_max, f_gross, As_req),
    needs=PROVISIONS,
    code="cp114",
)
def pile_lifting(sheet: Sheet) -> None:
    """The moments in a square pile of side b, and the steel for each face. Leave a out to have the best place found.

    Pitching is at its worst as it starts, with the pile level and its toe on the ground. The bars in the compressed
    face are neglected. Driving, and the finished pile, may need more steel than this.
    """
    handling, length = sheet.givens["handling"], sheet[p.Lp]
    inputs.in_order(sheet, v.d, v.b)
    if sheet.get(p.a) >= length / 2:
        sheet.refuse(tr("a = {a} reaches the middle of a pile {Lp} long, so the pile would tip. Reduce a."))
    sheet.heading(tr("Moments"))
    sheet.calc(WEIGHT)
    if p.a not in sheet:
        sheet.calc(p.BEST_SLING[handling])
    sheet.work(p.HOGGING, *p.SAGGING[handling], *GREATEST)
    base_design.begin(sheet)
    sheet.heading(tr("Steel in each face"))
    base_design.design_load(sheet, v.Mu, {"D": M_max})
    base_design.steel(sheet, base_design.Cut(tr("Pile"), h=v.b, beam=True), v.Mu)
    sheet.note(tr("That is for handling alone. Driving, and the finished pile, may need more."))

    a, w = sheet[p.a], sheet[v.w]
    slings = (a, length - a) if handling == "lifting" else (a,)
    pull = w * length / 2 if handling == "lifting" else w * length - sheet[p.R_toe]
    places = sorted({length * step / 40 for step in range(41)} | {*slings, pull / w})
    moments = tuple((x, sum(pull * max(x - at, 0) for at in slings) - w * x**2 / 2) for x in places)
    whole, end = labelled(sheet, p.Lp, p.a)
    sheet.figure = piles.LiftingFigure(whole, end, slings, moments)
