"""A counterfort wall: its stem and heel span along the wall, between ribs that tie the two together."""

from dataclasses import replace

from sympy import Max, Min, atan, cos, sin

from rcteach.calc import Formula, Input, Sheet, Var, as_written
from rcteach.calc.inputs import choice
from rcteach.calc.units import ANGLE, AREA, AREA_PER_WIDTH, FORCE, LENGTH, MOMENT, PRESSURE, SPAN, STRESS
from rcteach.codes.retaining_walls import PROVISIONS, earth
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import B
from rcteach.mechanics.earth_pressure import Ka, gamma, q
from rcteach.mechanics.flexure import As_req
from rcteach.members import calculator
from rcteach.members.common import base_design, inputs
from rcteach.members.common import retaining_wall as wall
from rcteach.members.common import wall_concrete as concrete
from rcteach.members.common.retaining_wall import Hs, heel, t
from rcteach.members.common.wall_concrete import M_heel, M_stem, V_heel, V_stem, b, edge, w_heel

S = Var("S", SPAN, tr("spacing of the counterforts, centre to centre"))
t_c = Var("t_c", LENGTH, tr("thickness of a counterfort"))
ln = Var("ln", SPAN, tr("clear span"), "l_n")
p = Var("p", PRESSURE, tr("pressure at the foot of the stem"), "p_u")
q_up = Var("q_up", PRESSURE, tr("least pressure under the heel"))
w_net = Var("w_net", PRESSURE, tr("net downward load on the heel"), "w_u,net")
M_span = Var("M_span", MOMENT, tr("moment at midspan"))
As_stem_span = Var("As_stem_span", AREA, tr("steel in the stem at midspan"), "A_s,front")
As_heel_span = Var("As_heel_span", AREA, tr("steel in the heel at midspan"), "A_s,bottom")
M_rib = Var("M_rib", MOMENT, tr("design moment on one counterfort"))
V_rib = Var("V_rib", FORCE, tr("shear left for the concrete, after the tie's horizontal pull"))
alpha = Var("alpha", ANGLE, tr("slope of the counterfort's back"), "α")
z = Var("z", SPAN, tr("lever arm, from the middle of the stem square to the tie"))
T = Var("T", FORCE, tr("force in the tie"))
f_tie = Var("f_tie", STRESS, tr("design stress in the steel"), "f_sd")
As_tie = Var("As_tie", AREA, tr("steel in the tie"), "A_s,tie")
d_rib = Var("d_rib", LENGTH, tr("effective depth of the counterfort"), "d_r")
A_horizontal = Var("A_horizontal", AREA_PER_WIDTH, tr("horizontal bars that hold the stem, at its foot"), "A_h")
A_vertical = Var(
    "A_vertical", AREA_PER_WIDTH, tr("vertical bars that hold the heel, where its load is greatest"), "A_v"
)

with as_written():
    _SPAN = Formula(ln, S - t_c)
    _PRESSURE = Formula(p, earth * Ka * (gamma * Hs + q))
    _NET = Formula(w_net, w_heel - q_up)
    _AT_SUPPORT = Formula(M_stem, p * b * ln**2 / 12, tr("Moment at a counterfort")), Formula(V_stem, p * b * ln / 2)
    _AT_MIDSPAN = Formula(M_span, p * b * ln**2 / 16, tr("Moment at midspan, by a customary coefficient"))
    _RIB = (
        Formula(M_rib, earth * Ka * (gamma * Hs**3 / 6 + q * Hs**2 / 2) * S),
        Formula(alpha, atan(Hs / heel)),
        Formula(z, (heel + t / 2) * sin(alpha) - edge),
    )
    _STRENGTH = Formula(f_tie, v.phi * v.fy)
    _TIE = Formula(T, M_rib / z), Formula(As_tie, T / f_tie)
    _DEPTH = Formula(d_rib, t + heel - edge)
    _AT_LEAST = (
        Formula(v.As_min, v.rho_min * t_c * d_rib),
        Formula(As_tie, Max(As_req, Min(v.As_min, 4 * As_req / 3)), tr("Steel to provide in the tie")),
    )
    _HANGERS = (
        Formula(
            A_horizontal, Max(p * S / f_tie, 0.0025 * t_c), tr("Horizontal bars that hold the stem, and act as links")
        ),
        Formula(A_vertical, Max(w_net * S / f_tie, 0.0025 * t_c), tr("Vertical bars that hold the heel")),
    )
    _SHEAR = Formula(V_rib, earth * Ka * (gamma * Hs**2 / 2 + q * Hs) * S - T * cos(alpha))


def _stem(sheet: Sheet) -> None:
    sheet.heading(tr("The stem's lowest strip: steel at the back by each counterfort, and at the front between them"))
    sheet.work(_PRESSURE, *_AT_SUPPORT, concrete.STEM_DEPTH)
    cut = base_design.Cut(tr("Stem"), d=concrete.d_stem, h=t, As=concrete.As_stem)
    # The allowance that some codes make for a cantilever stem is not for a slab that spans.
    concrete.section(sheet, cut, M_stem, V_stem, "plain_shear" if sheet.code.has("plain_shear") else "concrete_shear")
    sheet.calc(_AT_MIDSPAN)
    concrete.show(sheet, "stem span", cut._replace(name=tr("Stem's span"), As=As_stem_span), M_span)


def _net_load(sheet: Sheet) -> None:
    if w_net in sheet:
        return
    concrete.heel_load(sheet)
    if base_design.elastic(sheet):
        sheet.put(q_up, max(0, min(wall.pressure_at(sheet, at) for at in (sheet[B], sheet[B] - sheet[heel]))))
        sheet.note(tr("The least pressure under the heel is q_up = {q_up}."))
        sheet.calc(_NET)
    else:
        sheet.same(w_net, w_heel)


def _heel(sheet: Sheet) -> None:
    sheet.heading(tr("The heel's worst strip: steel at the top by each counterfort, and at the bottom between them"))
    _net_load(sheet)
    load = sheet.local(w_net)
    sheet.work(*(each.using({p: load, M_stem: M_heel, V_stem: V_heel}) for each in _AT_SUPPORT))
    cut = base_design.Cut(tr("Heel"), d=concrete.d_base, h=wall.h, As=concrete.As_heel)
    concrete.section(sheet, cut, M_heel, V_heel)
    sheet.calc(_AT_MIDSPAN.using({p: load}))
    concrete.show(sheet, "heel span", cut._replace(name=tr("Heel's span"), As=As_heel_span), M_span)


def _tie(sheet: Sheet) -> None:
    if not sheet.code.has("min_steel"):
        sheet.work(*_TIE, _DEPTH)
        return
    force, area = _TIE
    sheet.work(force, area.using({As_tie: As_req}), _DEPTH)
    sheet.apply("min_steel")
    sheet.note(tr("A beam has its least steel, or else a third more than it needs. That waiver is unconfirmed."))
    sheet.work(*_AT_LEAST)


def _counterfort(sheet: Sheet) -> None:
    sheet.heading(tr("The counterfort: a tie along its sloping back"))
    sheet.work(*_RIB)
    if sheet[z] <= sheet[edge]:
        sheet.refuse(
            tr("With a stem only {Hs} high, the tie has almost no lever arm. Increase H, or use wall-cantilever.")
        )
    if base_design.elastic(sheet):
        sheet.same(f_tie, v.fs_allow)
    else:
        sheet.apply("phi_ductile")
        sheet.calc(_STRENGTH)
    _tie(sheet)
    concrete.add_bars(sheet, "tie", As_tie)
    sheet.calc(_SHEAR)
    sheet.put(V_rib, abs(sheet[V_rib]))
    base_design.plain_shear(sheet, base_design.Cut(tr("Counterfort"), t_c, d_rib, As=As_tie), V_rib, "concrete_shear")
    sheet.heading(tr("The bars that join it to the slabs"))
    sheet.calc(_PRESSURE)
    _net_load(sheet)
    sheet.note(
        tr("Each area is for both faces together. We use at least 0.25 % of the concrete, which is our own choice.")
    )
    sheet.work(*_HANGERS)


_MEMBERS = {"stem": _stem, "toe": concrete.design_toe, "heel": _heel, "counterfort": _counterfort}


@calculator(
    tr("A counterfort retaining wall"),
    inputs=(
        *concrete.INPUTS,
        Input(S, "0.5 m", "15 m"),
        Input(t_c, "100 mm", "3 m"),
        choice("member", tr("member to design"), "all", *_MEMBERS, default="all"),
    ),
    results=(*concrete.RESULTS, As_stem_span, As_heel_span, M_rib, T, As_tie, V_rib, A_horizontal, A_vertical),
    needs=PROVISIONS,
)
def wall_counterfort(sheet: Sheet) -> None:
    """An inner bay, in strips b wide that span one way. Give phi_s or Ka.

    The fill is level and drained, and any surcharge covers the heel. Each counterfort is a triangle from the top of
    the stem to the end of the heel, and is weighed as soil.
    """
    inputs.in_order(sheet, t_c, S)
    chosen = sheet.givens["member"]
    concrete.begin(sheet, chosen != "stem", p, w_net)
    if sheet[heel] < sheet[t]:
        sheet.refuse(tr("The heel is only {heel} long. Counterforts need at least t = {t}. Increase B, or reduce toe."))
    assert isinstance(sheet.figure, wall.WallFigure)
    sheet.figure = replace(sheet.figure, counterforts=(sheet[S], sheet[t_c]))
    if chosen in ("all", "stem", "heel"):
        sheet.calc(_SPAN)
    for name, design in _MEMBERS.items():
        if chosen in ("all", name):
            design(sheet)
