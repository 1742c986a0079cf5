"""The stiffness and the tensile strength of the materials, and their stresses at one strain."""

from sympy import Min

from rcteach.calc import Cases, Compare, Formula, Sheet, Var, as_written
from rcteach.calc.units import NUMBER, STRESS
from rcteach.language import tr
from rcteach.mechanics import stress_strain
from rcteach.mechanics import symbols as v
from rcteach.mechanics.stress_strain import eps_0, r
from rcteach.mechanics.transformed import MODULAR_RATIO
from rcteach.members import calculator
from rcteach.members.common import inputs, materials
from rcteach.members.common.figures import labelled

eps = Var("eps", NUMBER, tr("shortening strain"), "ε")
eps_cr = Var("eps_cr", NUMBER, tr("strain at which concrete cracks"), "ε_cr")
fs_cr = Var("fs_cr", STRESS, tr("steel's stress at cracking"), "f_s,cr")
f_c = Var("f_c", STRESS, tr("stress in the concrete"))
f_s = Var("f_s", STRESS, tr("stress in the steel"))

with as_written():
    CRACKING = Formula(eps_cr, v.fr / v.Ec), Formula(fs_cr, v.Es * eps_cr)
    STRESSES = (
        stress_strain.STRAIN_SHARE.using({stress_strain.eps_top: eps}),
        Cases((Compare(r, "≤", 1), Formula(f_c, stress_strain.PARABOLA)), otherwise=Formula(f_c, v.fc)),
        Formula(f_s, Min(v.Es * eps, v.fy)),
    )


@calculator(
    tr("Properties of concrete and steel"),
    inputs=(materials.fc, inputs.fy, materials.strain(eps)),
    results=(v.Ec, v.fr, v.Es, v.n, v.eps_y, eps_0, eps_cr, fs_cr, f_c, f_s),
    needs=materials.PROVISIONS,
)
def material_properties(sheet: Sheet) -> None:
    """The moduli and the modulus of rupture, for normal-weight concrete. Give eps for the stresses at that strain.

    The concrete's curve is a parabola and then level: a model, not a code's rule. n is not rounded.
    """
    materials.write_materials(sheet)
    sheet.calc(MODULAR_RATIO)
    sheet.heading(tr("Stretched together"))
    sheet.work(*CRACKING)
    if eps in sheet:
        sheet.heading(tr("Shortened together"))
        sheet.work(*STRESSES)
    strains = (sheet[v.eps_cu] * step / 30 for step in range(31))
    concrete = tuple((x, sheet[v.fc] * stress_strain.concrete_stress(x / sheet[eps_0])) for x in strains)
    steel = (0.0, 0.0), (sheet[v.eps_y], sheet[v.fy]), (0.004, sheet[v.fy])
    points = tuple((sheet[eps], sheet[stress]) for stress in (f_c, f_s) if eps in sheet)
    Ec, Es = labelled(sheet, v.Ec, v.Es)
    sheet.figure = materials.StressStrainFigure(concrete, steel, Ec, Es, points)
