"""The allowable load of a rectangular group of piles."""

from sympy import Max, Min, atan

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Var, as_written
from rcteach.calc.formula import Degrees
from rcteach.calc.units import ANGLE, FORCE, NUMBER, SPAN
from rcteach.language import tr, tr_in
from rcteach.mechanics import pile_groups as g
from rcteach.mechanics import piles as p
from rcteach.mechanics.base_pressure import P
from rcteach.members import calculator
from rcteach.members.common import bases, inputs, piles
from rcteach.members.common.figures import labelled
from rcteach.members.common.inputs import optional
from rcteach.members.common.piles import nx, ny

theta = Var("theta", ANGLE, tr("angle for the spacing"), "θ")
Eg = Var("Eg", NUMBER, tr("efficiency of the group"), "E_g")
Bg = Var("Bg", SPAN, tr("width of the group"), "B_g")
Lg = Var("Lg", SPAN, tr("length of the group"), "L_g")
Nc_block = Var("Nc_block", NUMBER, tr("bearing factor of the block"), "N_c,block")
Q_sum = Var("Q_sum", FORCE, tr("sum of the piles' ultimate loads"))
Q_reduced = Var("Q_reduced", FORCE, tr("that sum, times the efficiency"), "Q_eff")
Q_block = Var("Q_block", FORCE, tr("ultimate load of the block"))
z_raft = Var("z_raft", SPAN, tr("depth of the equivalent raft"), "D_f")
Qg_allow = Var("Qg_allow", FORCE, tr("allowable load of the group"), "Q_a,group")

with as_written():
    EFFICIENCY = (
        Formula(Q_sum, nx * ny * p.Q_ult),
        Formula(theta, atan(p.D / g.s)),
        Formula(
            Eg,
            1 - theta / Degrees(90) * ((nx - 1) * ny + (ny - 1) * nx) / (nx * ny),
            tr("Efficiency, by the empirical rule of Converse and Labarre"),
        ),
        Formula(Q_reduced, Eg * Q_sum),
    )
    OUTLINE = Formula(Bg, (Min(nx, ny) - 1) * g.s + p.D), Formula(Lg, (Max(nx, ny) - 1) * g.s + p.D)
    BLOCK = (
        Formula(
            Nc_block,
            5 * (1 + 0.2 * Bg / Lg) * (1 + 0.2 * Min(p.Lp / Bg, 2.5)),
            tr("Bearing factor of the block, by Skempton's empirical rule (unconfirmed)"),
        ),
        Formula(Q_block, 2 * (Bg + Lg) * p.Lp * p.cu + Nc_block * p.cb * Bg * Lg),
    )
    RAFT = Formula(z_raft, 2 * p.Lp / 3, tr("Friction piles settle as a raft B_g by L_g, at this customary depth"))
    IN_CLAY, IN_SAND = Formula(Qg_allow, Min(Q_reduced, Q_block) / p.F), Formula(Qg_allow, Q_reduced / p.F)


@calculator(
    tr("Allowable load of a pile group"),
    inputs=(
        *(Input(count, "1", "10", usual=("1", "8"), whole=True) for count in (nx, ny)),
        *(piles.SPACING, piles.SHAPE, piles.D, piles.LENGTH, Input(p.Q_ult, "0.1 kN", "1e7 kN"), piles.SAFETY),
        *map(optional, (piles.CU, piles.CB, bases.load(P))),
    ),
    results=(Q_sum, Eg, Q_reduced, Bg, Lg, Nc_block, Q_block, Qg_allow, z_raft),
)
def pile_group(sheet: Sheet) -> None:
    """The piles' ultimate loads times an efficiency, or the load that fails them as one block, whichever is less.

    Q_ult is one pile's, as from pile-capacity. The block is tried in clay only: give cu and cb. P is checked if given.
    Bg, Lg and z_raft are the B, L and Df for settlement-consolidation, if friction acts over the piles' whole length.
    """
    piles.require_apart(sheet)
    if sheet[nx] * sheet[ny] < 2:
        sheet.refuse(tr("One pile is not a group. Increase nx or ny, or use pile-capacity."))
    clay = inputs.together(sheet, p.cu, p.cb)
    sheet.heading(tr("The piles fail one by one"))
    sheet.work(*EFFICIENCY)
    sheet.heading(tr("The group as one block"))
    sheet.work(*OUTLINE)
    if clay:
        sheet.work(*BLOCK)
    else:
        sheet.note(tr("Block failure is not checked. In clay it must be: give cu and cb."))
    sheet.heading(tr("The allowable load"))
    sheet.calc(IN_CLAY if clay else IN_SAND)
    if P in sheet:
        sheet.check(Check(tr("Load on the group"), Compare(P, "≤", Qg_allow), tr("Use more piles, or longer ones.")))
    sheet.calc(RAFT)
    ultimate = {Q_sum: tr("Sum"), Q_reduced: tr_in("pile", "Reduced"), Q_block: tr_in("pile", "Block")}
    loads = piles.named_loads(sheet, ultimate | {Qg_allow: tr("Allowable")})
    centres = g.grid(round(sheet[nx]), round(sheet[ny]), sheet[g.s])
    sheet.figure = piles.GroupFigure(centres, sheet.givens["shape"] == "square", labelled(sheet, p.D, g.s, p.Lp), loads)
