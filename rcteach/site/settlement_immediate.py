"""The elastic settlement of a base, which happens as it is loaded."""

from sympy import pi

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Var, as_written
from rcteach.calc.inputs import choice
from rcteach.calc.units import LENGTH, NUMBER
from rcteach.language import tr
from rcteach.mechanics import half_space as e
from rcteach.mechanics.base_pressure import EVEN, B, P, q
from rcteach.mechanics.ground_symbols import nu
from rcteach.members import calculator
from rcteach.members.common import ground
from rcteach.members.common.bases import plan_size
from rcteach.members.common.figures import Labelled

Ip = Var("Ip", NUMBER, tr("influence factor for a rigid base"), "I_p")
Si = Var("Si", LENGTH, tr("immediate settlement of a rigid base"), "S_i")
S_centre = Var("S_centre", LENGTH, tr("settlement at the centre of a flexible load"))
S_mean = Var("S_mean", LENGTH, tr("mean settlement of a flexible load"))
S_corner = Var("S_corner", LENGTH, tr("settlement at a corner of a flexible load"))
S_edge = Var("S_edge", LENGTH, tr("settlement at the edge of a flexible load"))

with as_written():
    PRESSURES = {"rectangle": EVEN, "square": Formula(q, P / B**2), "circle": Formula(q, 4 * P / (pi * B**2))}
    MEAN = Formula(S_mean, e.S_0 * e.I_mean)
    RECTANGLE = (
        *(e.RECTANGLE_CENTRE, e.RECTANGLE_MEAN),
        *(Formula(S_centre, e.S_0 * e.I_centre), Formula(S_corner, S_centre / 2), MEAN),
    )
    CIRCLE = e.CIRCLE_MEAN, Formula(S_centre, e.S_0), Formula(S_edge, 2 * S_centre / pi), MEAN
    RIGID_CIRCLE = Formula(Ip, pi / 4)
    RIGID_RECTANGLE = Formula(Ip, 0.93 * e.I_mean, tr("Influence factor for a rigid base (our approximation)"))
    RIGID = Formula(Si, e.S_0 * Ip)
LIMIT = Check(tr("Settlement"), Compare(Si, "≤", ground.S_allow), tr("Lower the pressure, or found on stiffer ground."))


@calculator(
    tr("Immediate settlement"),
    inputs=(
        choice("shape", tr("shape of the base"), "square", "circle", "rectangle"),
        plan_size(B),
        ground.LONG_SIDE,
        Input(q.written("q", tr("net pressure")), "1 kPa", "20 MPa", optional=True),
        ground.NET_LOAD,
        Input(e.E, "0.2 MPa", "100 GPa"),
        Input(nu, "0", "0.5", usual=("0.1", "0.5")),
        Input(Ip, "0.01", "10", optional=True),
        ground.SETTLEMENT_LIMIT,
    ),
    results=(Si, S_centre, S_corner, S_edge, S_mean, Ip, q),
)
def settlement_immediate(sheet: Sheet) -> None:
    """A base on the surface of deep, uniform, elastic ground. Give the net pressure q, or the net load P.

    B is a circle's diameter. Ip, if given, replaces the rigid base's factor, as from a chart for a thin layer.
    """
    shape = sheet.givens["shape"]
    if (q in sheet) == (P in sheet):
        sheet.refuse(tr("Give either the net pressure q or the net load P, and not both."))
    length = ground.plan_length(sheet, shape)
    sheet.heading(tr("A flexible load"))
    if P in sheet:
        sheet.calc(PRESSURES[shape])
    sheet.calc(e.UNIT_SETTLEMENT)
    if shape == "rectangle":
        sheet.calc(e.ASPECT)
    elif shape == "square":
        sheet.put(e.m, 1.0)
        sheet.note(tr("For a square, the length over the width is m = 1."))
    sheet.work(*(CIRCLE if shape == "circle" else RECTANGLE))
    sheet.heading(tr("A rigid base"))
    if Ip not in sheet:
        sheet.calc(RIGID_CIRCLE if shape == "circle" else RIGID_RECTANGLE)
    sheet.calc(RIGID)
    if sheet[Si] > sheet[B] / 10:
        sheet.note(
            tr("That is over a tenth of the width. The soil would not stay elastic: check its bearing capacity.")
        )
    if ground.S_allow in sheet:
        sheet.check(LIMIT)
    places = [step / 20 for step in range(-30, 31)]
    factors = [e.across_circle(x) if shape == "circle" else e.across_rectangle(x, sheet[e.m]) for x in places]
    dish = tuple((x, factor * sheet[e.S_0]) for x, factor in zip(places, factors, strict=True))
    sheet.figure = ground.DishFigure(shape, Labelled(B, sheet[B]), length, dish, sheet[Si])
