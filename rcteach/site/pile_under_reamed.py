"""A large bored pile in clay, with or without an enlarged base."""

from sympy import Min

from rcteach.calc import Formula, Input, Sheet, Var, as_written
from rcteach.calc.units import LENGTH, SPAN
from rcteach.language import tr, tr_in
from rcteach.mechanics import piles as p
from rcteach.members import calculator
from rcteach.members.common import inputs, piles
from rcteach.members.common.figures import labelled

Db = Var("Db", LENGTH, tr("diameter of the base"), "D_b")
Ls = Var("Ls", SPAN, tr("length of shaft that grips"), "L_s")
F_s = p.F.sub("s", tr("factor on the shaft"))
F_b = p.F.sub("b", tr("factor on the base"))
Q_overall = Var("Q_overall", p.Q_ult.dimension, tr("load allowed by the overall factor"), "Q_a1")
Q_separate = Var("Q_separate", p.Q_ult.dimension, tr("load allowed by the separate factors"), "Q_a2")

with as_written():
    ALLOWED = (
        Formula(Q_overall, p.Q_ult / p.F),
        Formula(Q_separate, p.Qs / F_s + p.Qb / F_b),
        Formula(p.Q_allow, Min(Q_overall, Q_separate)),
    )


@calculator(
    tr("A large or under-reamed pile"),
    inputs=(
        *(piles.D, Input(Db, "100 mm", "10 m"), piles.LENGTH, Input(Ls, "0", "150 m")),
        *(piles.CU, piles.CB, piles.ADHESION, piles.NC, piles.SAFETY, Input(F_s, "1", "10"), Input(F_b, "1", "10")),
    ),
    results=(p.Qs, p.Qb, p.Q_ult, Q_overall, Q_separate, p.Q_allow),
)
def pile_under_reamed(sheet: Sheet) -> None:
    """The lesser of the loads allowed by one overall factor, and by separate factors on shaft and base.

    Ls leaves out the under-ream and any shaft that cannot be trusted to grip. For a straight pile, make Db equal to D.
    """
    inputs.in_order(sheet, p.D, Db, equal=True)
    inputs.in_order(sheet, Ls, p.Lp, equal=sheet[Db] <= sheet[p.D] * (1 + 1e-9))
    if sheet[p.Lp] < 4 * sheet[Db] * (1 - 1e-9):
        sheet.note(tr("The base is less than four of its diameters deep, so N_c may be less than the customary 9."))
    girth, area = p.SECTION["round"]
    sheet.heading(tr("Shaft and base"))
    sheet.work(girth, area.using({p.D: Db}), p.CLAY_SHAFT.using({p.Lp: Ls}), p.CLAY_BASE, p.ULTIMATE)
    sheet.heading(tr("The allowable load"))
    sheet.work(*ALLOWED)
    parts = {p.Qs: tr_in("pile", "Shaft"), p.Qb: tr_in("pile", "Base")}
    loads = piles.named_loads(sheet, parts | {Q_overall: tr("Overall factor"), Q_separate: tr("Separate factors")})
    sheet.figure = piles.PileFigure("clay", labelled(sheet, p.Lp, p.D, Db), sheet[Ls], loads)
