"""A retaining wall as a rigid body: its shape, its weights, the thrust on it and the pressure under it.

x runs from the toe towards the heel. The thrust is Rankine's, on the vertical plane through the end of the heel.
"""

from dataclasses import dataclass

from sympy import Abs, cos, sin, tan

from rcteach.calc import Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.units import LENGTH, LINE_LOAD, MOMENT_PER_WIDTH, SPAN, UNIT_WEIGHT
from rcteach.language import tr, tr_in
from rcteach.mechanics import base_pressure as g
from rcteach.mechanics import earth_pressure as s
from rcteach.mechanics.base_pressure import B, Point
from rcteach.mechanics.earth_pressure import H, Ka, Mo, Pa, beta, gamma, q
from rcteach.members.common import bases, inputs
from rcteach.members.common import retained_soil as soil
from rcteach.members.common.figures import Labelled

toe = Var("toe", SPAN, tr("length of the toe"), "l_t")
heel = Var("heel", SPAN, tr("length of the heel"), "l_h")
h = Var("h", LENGTH, tr("thickness of the base"))
t = Var("t", LENGTH, tr("thickness of the stem at its foot"))
t_top = t.sub("top", tr("thickness of the stem at its top"))
back = Var("back", LENGTH, tr("horizontal run of the stem's back face"), "t_b")
gamma_c = Var("gamma_c", UNIT_WEIGHT, tr("unit weight of the concrete"), "γ_c")
phi_s = Var("phi_s", s.phi.dimension, s.phi.meaning, "φ_s")  # The concrete's working has its own φ.
Hs = Var("Hs", SPAN, tr("height of the stem"), "H_s")
Hv = Var("Hv", SPAN, tr("height of the soil at the end of the heel"), "H_v")
Ph = Var("Ph", LINE_LOAD, tr("horizontal thrust"), "P_h")
Pv = Var("Pv", LINE_LOAD, tr("vertical part of the thrust"), "P_v")
W = Var("W", LINE_LOAD, tr("vertical load"))
Mr = Var("Mr", MOMENT_PER_WIDTH, tr("restoring moment"), "M_W")
x = Var("x", SPAN, tr("distance of the resultant from the toe"))

TAPER = Input(t_top, "50 mm", "30 m", optional=True)
INPUTS = (
    soil.HEIGHT,
    Input(B, "0.2 m", "60 m"),
    Input(toe, "0", "30 m"),
    Input(h, "100 mm", "5 m"),
    Input(t, "100 mm", "30 m"),
    Input(gamma_c, "10 kN/m^3", "30 kN/m^3"),
    soil.WEIGHT,
    Input(phi_s, "10 deg", "50 deg", optional=True, usual=soil.FRICTION.usual),
    Input(Ka, "0.1", "1", optional=True, usual=("0.2", "0.5")),
    soil.SURCHARGE,
)

with as_written():
    _SHAPE = Formula(Hs, H - h), Formula(heel, B - toe - t)
    _UNDER_SLOPE = (
        Formula(Hv, H + (heel + back) * tan(beta)),
        s.THRUST.using({H: Hv}, tr("Active thrust, parallel to the slope")),
        Formula(Ph, Pa * cos(beta)),
        Formula(Pv, Pa * sin(beta)),
        Formula(Mo, Ka * (gamma * Hv**3 / 6 + q * Hv**2 / 2) * cos(beta)),
    )
    _RESULTANT = Formula(x, (Mr - Mo) / W), Formula(g.e, Abs(B / 2 - x))
_PER_LENGTH = {g.P: W, g.B: 1, g.L: B}


@dataclass(frozen=True)
class WallFigure:
    H: float
    B: float
    toe: float
    h: float
    t: float
    t_top: float
    back: float
    beta: float
    surcharge: float
    loaded_heel: bool
    earth: tuple[float, float]  # the pressure at the top and at the foot
    thrust: float
    thrust_height: float
    pressure: tuple[Point, Point]  # (x, q) at the ends of the length in contact
    resultant: float
    front: float = 0.0  # the depth of soil that is counted in front
    key: float = 0.0
    counterforts: tuple[float, float] | None = None  # their spacing and thickness
    steel: tuple[tuple[str, Labelled], ...] = ()  # where each lies, and its area


def shape_and_coefficient(sheet: Sheet) -> None:
    """Refuses an impossible shape, and works out the stem's height, the heel's length and Ka."""
    inputs.in_order(sheet, h, H)
    if sheet[toe] + sheet[t] > sheet[B] * (1 + 1e-9):
        sheet.refuse(tr("toe = {toe} and t = {t} do not fit on a base of B = {B}. Shorten the toe, or widen the base."))
    inputs.in_order(sheet, t_top, t, equal=True)
    if sheet.get(back) + sheet.get(t_top, sheet[t]) > sheet[t] * (1 + 1e-9):
        sheet.refuse(
            tr("back = {back} and t_top together must be at most t = {t}. Give a smaller t_top, or reduce back.")
        )
    given = inputs.one_of(sheet, phi_s, Ka)
    sheet.heading(tr("The earth's thrust"))
    sheet.work(*_SHAPE)
    if sheet[heel] < 1e-6:
        sheet.put(heel, 0.0)
    if sheet.get(beta):
        if given is Ka:
            sheet.refuse(tr("With a sloping fill (beta), give phi_s in place of Ka."))
        inputs.in_order(sheet, beta, phi_s)
    if given is phi_s:
        sheet.calc((s.SLOPING if sheet.get(beta) else s.ACTIVE).using({s.phi: phi_s}))


def thrust(sheet: Sheet) -> None:
    """The thrust, and its moment about the toe."""
    shape_and_coefficient(sheet)
    if sheet.get(beta):
        sheet.work(*_UNDER_SLOPE)
    else:
        sheet.work(s.THRUST, s.MOMENT)
        sheet.same(Ph, Pa)


def weights(sheet: Sheet, loaded_heel: bool) -> None:
    """W and its moment about the toe. Soil over the toe is left out, since it may be dug away."""
    width, stem, concrete, earth = sheet[B], sheet[Hs], sheet[gamma_c], sheet[gamma]
    top, behind = sheet.get(t_top, sheet[t]), sheet.get(back)
    front, face, surface = sheet[t] - top - behind, sheet[toe] + sheet[t], sheet[heel] + behind
    pieces = (
        (tr_in("wall", "Base"), concrete * width * sheet[h], width / 2),
        (tr("Stem, front triangle"), concrete * front * stem / 2, sheet[toe] + 2 * front / 3),
        (tr("Stem, rectangle"), concrete * top * stem, sheet[toe] + front + top / 2),
        (tr("Stem, back triangle"), concrete * behind * stem / 2, face - 2 * behind / 3),
        (tr("Soil on the back face"), earth * behind * stem / 2, face - behind / 3),
        (tr("Soil on the heel"), earth * sheet[heel] * stem, width - sheet[heel] / 2),
        (tr("Soil in the slope"), earth * surface * (sheet.get(Hv, sheet[H]) - sheet[H]) / 2, width - surface / 3),
        (tr("Surcharge"), sheet[q] * surface * loaded_heel, width - surface / 2),
        ("P_v", sheet.get(Pv), width),
    )
    rows = [(name, weight, arm) for name, weight, arm in pieces if weight > 1e-6]
    sheet.heading(tr("The weights that hold it"))
    sheet.table(
        tr("Moments about the toe"),
        (tr_in("wall", "Piece"), tr("Weight"), tr_in("wall", "Arm"), tr_in("wall", "Moment")),
        ((name, Value(w, LINE_LOAD), Value(arm, SPAN), Value(w * arm, MOMENT_PER_WIDTH)) for name, w, arm in rows),
    )
    sheet.put(W, sum(weight for _, weight, _ in rows))
    sheet.put(Mr, sum(weight * arm for _, weight, arm in rows))
    sheet.note(tr("These add up to W = {W} and M_W = {Mr}."))
    if sheet[Mr] - sheet[Mo] <= 1e-6 * sheet[Mr]:
        sheet.refuse(
            tr(
                "The wall overturns: the resultant is outside the base. The thrust's moment about the toe "
                "is {Mo}, and the weights give only {Mr}. Increase B."
            )
        )


def base_pressure(sheet: Sheet) -> None:
    sheet.heading(tr("The pressure under the base"))
    sheet.work(*_RESULTANT)
    bases.off_centre(sheet, _PER_LENGTH)


def _contact(sheet: Sheet) -> tuple[Point, Point]:
    if sheet[x] <= sheet[B] / 2:
        return (0.0, sheet[g.q_max]), (sheet[g.contact], sheet[g.q_min])
    return (sheet[B] - sheet[g.contact], sheet[g.q_min]), (sheet[B], sheet[g.q_max])


def pressure_at(sheet: Sheet, place: float) -> float:
    """On the straight line of pressure, which is negative where the base has lifted."""
    (start, first), (end, last) = _contact(sheet)
    return first + (last - first) * (place - start) / (end - start)


def figure(sheet: Sheet, loaded_heel: bool) -> WallFigure:
    depth = sheet.get(Hv, sheet[H])
    return WallFigure(
        H=sheet[H],
        B=sheet[B],
        toe=sheet[toe],
        h=sheet[h],
        t=sheet[t],
        t_top=sheet.get(t_top, sheet[t]),
        back=sheet.get(back),
        beta=sheet.get(beta),
        surcharge=sheet[q],
        loaded_heel=loaded_heel,
        earth=(sheet[Ka] * sheet[q], sheet[Ka] * (sheet[q] + sheet[gamma] * depth)),
        thrust=sheet[Pa],
        thrust_height=sheet[Mo] / sheet[Ph],
        pressure=_contact(sheet),
        resultant=sheet[x],
    )
