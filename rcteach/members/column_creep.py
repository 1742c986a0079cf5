"""How creep and shrinkage move a column's load from its concrete to its bars."""

from rcteach.calc import Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.units import FORCE, NUMBER, STRESS
from rcteach.codes.bars import Steel
from rcteach.language import tr
from rcteach.mechanics import creep
from rcteach.mechanics import symbols as v
from rcteach.mechanics.creep import Ac, Ast, Ct, P, eps_sh, f_ct, f_st
from rcteach.mechanics.transformed import MODULAR_RATIO
from rcteach.members import calculator
from rcteach.members.common import inputs, materials
from rcteach.members.common.figures import labelled

f_c0, f_s0 = Var("f_c0", STRESS, tr("concrete's stress at first")), Var("f_s0", STRESS, tr("steel's stress at first"))
P_s0, P_st = Var("P_s0", FORCE, tr("steel's force at first")), Var("P_st", FORCE, tr("steel's force in the end"))
P_c0, P_ct = Var("P_c0", FORCE, tr("concrete's force at first")), Var("P_ct", FORCE, tr("concrete's force in the end"))
eps_first, eps_end = (
    Var("eps_first", NUMBER, tr("strain at first"), "ε_first"),
    Var("eps_end", NUMBER, tr("strain in the end"), "ε_end"),
)

with as_written():
    AREA = Formula(Ac, v.b * v.h - Ast)
    AT_FIRST = Formula(f_c0, P / (Ac + v.n * Ast)), Formula(f_s0, v.n * f_c0)
    SHARES = Formula(P_c0, f_c0 * Ac), Formula(P_s0, f_s0 * Ast), Formula(eps_first, f_s0 / v.Es)
_LATER = {P_c0: P_ct, P_s0: P_st, f_c0: f_ct, f_s0: f_st, eps_first: eps_end}


@calculator(
    tr("Creep and shrinkage in a column"),
    inputs=(
        *(inputs.b, inputs.h, Steel(Ast, inputs.As.low, inputs.As.high), inputs.fc, inputs.fy),
        Input(P, "0", "1e7 kN"),
        Input(Ct, "0", "6", usual=("0", "4")),
        Input(eps_sh, "0", "0.0015", usual=("0", "0.0008")),
    ),
    results=(v.n, f_c0, f_s0, f_ct, f_st, P_s0, P_st, eps_first, eps_end),
    needs=materials.PROVISIONS,
)
def column_creep(sheet: Sheet) -> None:
    """The stresses under a sustained concentric load, at first and in the end. Compression is positive.

    This is the effective-modulus method, which takes the creep from the concrete's final stress. It is an estimate.
    """
    if sheet[Ast] > 0.1 * sheet[v.b] * sheet[v.h]:
        sheet.refuse(tr("Ast = {Ast} is over a tenth of the section's area. Check its unit, and b and h."))
    sheet.heading(tr("Materials and section"))
    sheet.apply(*materials.PROVISIONS)
    sheet.work(MODULAR_RATIO, AREA)
    sheet.heading(tr("When the load is first applied"))
    sheet.work(*AT_FIRST, *SHARES)
    if sheet[f_c0] > sheet[v.fc] / 2:
        sheet.refuse(
            tr(
                "P = {P} stresses the concrete to {f_c0}. Above half of its strength, {half}, creep is no "
                "longer in proportion to stress. Reduce P or enlarge the column."
            ),
            half=Value(sheet[v.fc] / 2, STRESS),
        )
    sheet.heading(tr("After creep and shrinkage"))
    sheet.work(creep.CREPT_RATIO, creep.CONCRETE_STRESS, creep.STEEL_STRESS)
    if sheet[f_st] > sheet[v.fy]:
        sheet.refuse(tr("The bars would pass fy = {fy}, and this method needs them elastic. Reduce P or add steel."))
    if -sheet[f_ct] > sheet[v.fr]:
        sheet.refuse(tr("Shrinkage would pull the concrete past fr = {fr} and crack it. Reduce eps_sh or Ast."))
    if sheet[f_ct] < 0:
        sheet.note(tr("The concrete is in tension: the bars hold it back as it shrinks."))
    sheet.work(*(formula.using(_LATER) for formula in SHARES))
    forces = (sheet[P_c0], sheet[P_s0]), (sheet[P_ct], sheet[P_st])
    sheet.figure = materials.CreepFigure(labelled(sheet, P)[0], (sheet[eps_first], sheet[eps_end]), forces)
