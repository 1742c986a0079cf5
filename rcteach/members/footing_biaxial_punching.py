"""Punching of a pad whose column carries two moments."""

from sympy import Rational, sqrt

from rcteach.calc import Formula, Sheet, Value, Var, as_written
from rcteach.calc.units import FORCE, INERTIA, NUMBER
from rcteach.codes.bases import PROVISIONS
from rcteach.codes.punching import vc
from rcteach.language import tr
from rcteach.mechanics import base_pressure as g
from rcteach.mechanics import punching as p
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.common import base_design, punching
from rcteach.members.common import two_moments as base
from rcteach.members.common.base_design import Pu, qu

Vp = Var("Vp", FORCE, tr("shear on the perimeter"), "V_u,p")
V_eff = Var("V_eff", FORCE, tr("even shear that gives the worst corner's stress"), "V_u,eff")
gamma_x, gamma_y = (Var(f"gamma_{a}", NUMBER, tr("share of M_{a} carried by shear", a=a), f"γ_{a}") for a in "xy")
Jx, Jy = (Var(f"J{a}", INERTIA, tr("polar property for M_{a}", a=a), f"J_{a}") for a in "xy")

with as_written():
    _SHEAR = Formula(Vp, Pu - qu * p.b1 * p.b2)
    _SHARE = Formula(gamma_x, 1 - 1 / (1 + Rational(2, 3) * sqrt(p.b1 / p.b2)))
    _EFFECTIVE = Formula(
        V_eff, Vp + p.bo * v.d * (gamma_x * base.Mux * p.b1 / (2 * Jx) + gamma_y * base.Muy * p.b2 / (2 * Jy))
    )
_POLAR, _TURNED = p.POLAR["interior"][1], {p.b1: p.b2, p.b2: p.b1}
_PROPERTIES = (
    *(_SHARE, _SHARE.using(_TURNED | {gamma_x: gamma_y})),
    *(_POLAR.using({p.Jc: Jx}), _POLAR.using(_TURNED | {p.Jc: Jy})),
)


@calculator(
    tr("Punching of a pad under two moments"),
    inputs=base.FOOTING,
    results=(Pu, p.bo, Vp, V_eff, base_design.v_punch, vc, punching.phiVc),
    needs=PROVISIONS,
    code="cp114",
)
def footing_biaxial_punching(sheet: Sheet) -> None:
    """Two-way shear at d/2 from a central column, at the corner where both moments add to it.

    Its inputs are footing-biaxial's. The soil inside the perimeter is not taken off the moments, which is safe.
    """
    plane = base.design_pressure(sheet, Vp, V_eff)
    sheet.heading(tr("The critical perimeter"))
    punching.perimeter(sheet)
    for side, edge in ((p.b1, g.L), (p.b2, g.B)):
        if sheet[side] >= sheet[edge]:
            sheet.refuse(
                tr(
                    "The perimeter is {side} along {name}, so it lies outside the base and cannot punch. "
                    "Check one-way shear with footing-biaxial, or increase {name}.",
                    name=edge.name,
                ),
                side=Value(sheet[side], edge.dimension),
            )
    inside = g.rectangle(sheet[p.b1], sheet[p.b2])
    if base.lifts(sheet, plane):
        sheet.put(Vp, abs(sheet[Pu] - base.net_force(sheet, plane, inside)[0]))
        sheet.note(tr("The load, less the net pressure inside the perimeter, leaves a shear of {Vp}."))
    else:
        sheet.calc(_SHEAR)
    sheet.heading(tr("The moments' share"))
    if not sheet.code.has("moment_transfer"):
        sheet.note(
            tr(
                "We know of no rule for this in {title}, and borrow the empirical one of ACI 318.",
                title=sheet.code.title,
            )
        )
    sheet.work(*_PROPERTIES, _EFFECTIVE)
    base_design.punching(sheet, V_eff)
    sheet.figure = base.footing_figure(
        sheet, plane, (g.closed(inside),), tr("Dashed: critical perimeter. Blue: lifted.")
    )
