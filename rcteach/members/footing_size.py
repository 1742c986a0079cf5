"""The plan size of a pad, from its service load."""

import math

from sympy import sqrt

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Var, as_written
from rcteach.calc.units import NUMBER, PLAN_AREA, SPAN, UNIT_WEIGHT
from rcteach.language import tr
from rcteach.mechanics import pads as m
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import B, L, P, q, qa
from rcteach.mechanics.ground_symbols import gamma
from rcteach.mechanics.strip_footings import B_req
from rcteach.members import calculator
from rcteach.members.common import bases, inputs, pads
from rcteach.members.common.base_design import PD, PL
from rcteach.members.common.inputs import optional

wc = Var("wc", UNIT_WEIGHT, tr("unit weight of the concrete"), "γ_c")
Df = Var("Df", SPAN, tr("depth to the underside"), "D_f")
ratio = Var("ratio", NUMBER, tr("length over width"), "β")
step = Var("step", v.h.dimension, tr("step for rounding up"))
q_own = q.sub("own", tr("pressure from the pad and the soil on it"))
q_eff = q.sub("eff", tr("pressure left for the column"))
A_req = Var("A_req", PLAN_AREA, tr("area needed"))
L_req = L.sub("req", tr("length needed"))

with as_written():
    SERVICE = Formula(P, PD + PL, tr("Service load"))
    BARE, BURIED = Formula(q_own, wc * v.h, tr("Pressure from the pad")), Formula(q_own, wc * v.h + gamma * (Df - v.h))
    AREA = Formula(q_eff, qa - q_own), Formula(A_req, P / q_eff)
    SQUARE = Formula(B_req, sqrt(A_req), tr("Side of a square"))
    SHAPED = Formula(B_req, sqrt(A_req / ratio)), Formula(L_req, ratio * B_req)
    LENGTH = Formula(L_req, A_req / B)
    GROSS = Formula(q, P / (B * L) + q_own, tr("Whole pressure on the soil"))


@calculator(
    tr("Size of a pad"),
    inputs=(
        *(*pads.LOADS, bases.ALLOWABLE, inputs.h, Input(wc, "10 kN/m^3", "40 kN/m^3")),
        *(Input(Df, "0.05 m", "50 m", optional=True), Input(gamma, "5 kN/m^3", "30 kN/m^3", optional=True)),
        *(optional(pads.PLAN[0]), Input(ratio, "1", "10", optional=True), Input(step, "1 mm", "1 m", optional=True)),
        *map(optional, pads.PLAN[2:]),
    ),
    results=(P, q_eff, A_req, B, L, q),
)
def footing_size(sheet: Sheet) -> None:
    """The sides of a pad h deep, such that the whole pressure on the soil is within qa. No load is factored.

    The pad is square, unless its width B or its ratio is given. Give Df and gamma to count the soil on top of it, and
    step to round the sides up. With c1 and c2, the pad is made no smaller than its column.
    """
    if B in sheet and ratio in sheet:
        sheet.refuse(tr("Give the width B or the ratio, not both. For a square pad, give neither."))
    inputs.in_order(sheet, v.h, Df, equal=True)
    inputs.in_order(sheet, m.c2, B, equal=True)
    sheet.heading(tr("Size, from the service load"))
    sheet.work(SERVICE, BURIED if inputs.together(sheet, Df, gamma) else BARE)
    if sheet[q_own] >= sheet[qa] * (1 - 1e-6):
        sheet.refuse(
            tr(
                "The pad and the soil on it press with {q_own}, which leaves none of qa = {qa} for the "
                "column. Make the pad thinner or shallower, or find better ground."
            )
        )
    sheet.work(*AREA)
    if B in sheet:
        sheet.calc(LENGTH)
    else:
        sheet.work(*(SHAPED if ratio in sheet else (SQUARE,)))
        _adopt(sheet, B, sheet[B_req], m.c2)
    _adopt(sheet, L, sheet.get(L_req, sheet.get(B_req)), m.c1)
    sheet.note(
        tr("Rounding up to a multiple of {step}, use B = {B} and L = {L}.") if step in sheet else tr("Use {B} by {L}.")
    )
    sheet.calc(GROSS)
    sheet.check(Check(tr("Bearing pressure"), Compare(q, "≤", qa), tr("Enlarge the base.")))
    sheet.figure = pads.SizeFigure(pads.outline(sheet, P, sheet[q]))


def _adopt(sheet: Sheet, side: Var, needed: float, column: Var) -> None:
    if sheet.get(column) > needed:
        sheet.note(
            tr("{name} must be at least the column's side, {side}.", name=side.name), side=sheet.known[column.name]
        )
        needed = sheet[column]
    sheet.put(side, sheet[step] * math.ceil(needed / sheet[step] * (1 - 1e-9)) if step in sheet else needed)
