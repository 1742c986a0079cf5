"""Shear in a prestressed simple span."""

from sympy import Max, Min

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.formula import SAME
from rcteach.calc.units import LINE_LOAD, MOMENT, NUMBER, SPAN
from rcteach.codes import prestress as code
from rcteach.codes.shear import Av, Vc, Vs, Vs_max, Vu, fyt, s, s_max
from rcteach.language import tr
from rcteach.mechanics import prestress as p
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.common import inputs, prestress, shear
from rcteach.members.common.inputs import optional
from rcteach.members.common.loads import combine
from rcteach.members.factored_moment import wD, wL
from rcteach.members.stirrup_design import choose_spacing

x = Var("x", SPAN, tr("distance from the support"))
wu = Var("wu", LINE_LOAD, tr("factored load"), "w_u")
e_x = p.e.sub("x", tr("eccentricity at this section"))
theta = Var("theta", NUMBER, tr("the tendon's slope"), "θ")
Md = Var("Md", MOMENT, tr("moment from unfactored dead load"), "M_d")

with as_written():
    THROUGHOUT = Formula(p.Pe, p.Aps * p.fse), Formula(code.f_pc, p.Pe / p.A), p.SAG
    AT_SECTION = (
        Formula(Vu, wu * (v.L / 2 - x)),
        Formula(e_x, p.e_end + 4 * p.sag * x * (v.L - x) / v.L**2),
        Formula(v.d, Max(p.y_t + e_x, 0.8 * v.h)),
    )
    BENDING = (
        Formula(code.Vd, wD * (v.L / 2 - x)),
        Formula(Md, wD * x * (v.L - x) / 2),
        Formula(code.Vi, Vu - code.Vd),
        Formula(code.Mmax, wu * x * (v.L - x) / 2 - Md),
        Formula(code.f_pe, p.Pe / p.A + p.Pe * e_x / p.S_b),
        Formula(code.f_d, Md / p.S_b),
    )
    LIFT = Formula(theta, 4 * p.sag * (v.L - 2 * x) / v.L**2), Formula(code.Vp, p.Pe * theta)
    LESSER = Formula(Vc, Min(code.Vci, code.Vcw))

SIZE = Check(tr("Section size"), Compare(shear.Vs_req, "≤", Vs_max), tr("The web would crush first. Thicken it."))


@calculator(
    tr("Shear in a prestressed beam"),
    inputs=(
        *(inputs.b, inputs.h, inputs.L, Input(x, "0", inputs.L.high), Input(wD, "1 N/m", "1e5 kN/m")),
        *(inputs.line_load(wL), prestress.TENDON, *map(prestress.tendon_stress, (p.fse, p.fpu))),
        *(prestress.ECCENTRICITY, prestress.END_ECCENTRICITY, inputs.fc),
        *(optional(shear.LEGS), optional(shear.STIRRUP_STEEL), *prestress.FLANGES),
    ),
    results=(code.Vci, code.Vcw, Vc, Vu, code.Vp, code.Mcre, shear.Vs_req, s, s_max, shear.phiVn),
    needs=("flexure_shear", "web_shear", "prestress_stirrup_spacing", "phi_shear", "min_stirrups", "combinations"),
)
def prestress_shear(sheet: Sheet) -> None:
    """The concrete's share at x, in a uniformly loaded simple span with a parabolic or straight tendon.

    b is the web's width, e the eccentricity at midspan, and wD includes the beam's weight. The whole prestress is
    taken to act at x, which is not so near the end of a pretensioned beam. Give Av and fyt for the stirrups' spacing.
    """
    stirrups = inputs.together(sheet, Av, fyt)
    inputs.in_order(sheet, p.fse, p.fpu)
    prestress.gross_section(sheet)
    first, last = sheet[v.h] / 2, sheet[v.L] / 2
    _within_range(sheet, first, last)
    sheet.same(v.bw, v.b)
    sheet.heading(tr("Load and prestress"))
    combine(sheet, wu, {"D": wD, "L": wL})
    sheet.work(*THROUGHOUT)
    sheet.note(
        tr("The whole force is taken to act here. Within 50 diameters of a pretensioned strand's end, less does.")
    )
    sheet.apply("phi_shear")
    strength = sheet[v.fc]
    sheet.limit(v.fc, "shear_concrete")
    trial, rows = sheet.scratch(), []
    for step in range(17):
        trial.put(x, first + (last - first) * (step / 16) ** 1.5)
        rows.append(_concrete(trial))
    here = _concrete(sheet)
    sheet.put(v.fc, strength)
    sheet.heading(tr("What is left for the stirrups"))
    sheet.work(LESSER, shear.NEEDED)
    sheet.apply("max_stirrup_shear")
    if sheet.check(SIZE, "max_stirrup_shear") and stirrups:
        _spacing(sheet)
    sheet.figure = prestress.ShearEnvelope(prestress.with_tendon(sheet), tuple(rows), here)


def _within_range(sheet: Sheet, first: float, last: float) -> None:
    if sheet[v.L] <= 4 * sheet[v.h]:
        sheet.refuse(tr("L = {L} is no more than 4h, so this is a deep beam. Increase L, or reduce h."))
    if not first * (1 - SAME) <= sheet[x] <= last * (1 + SAME):
        sheet.refuse(
            tr("x = {x} must be from h/2 = {first} to midspan, {last}. Nearer the support, use the result at h/2."),
            first=Value(first, SPAN),
            last=Value(last, SPAN),
        )
    if sheet[p.e] < sheet[p.e_end]:
        sheet.refuse(tr("The tendon must be straight, or sag. Make e = {e} at least e_end = {e_end}."))
    if sheet[p.y_t] < sheet.get(v.hf) or sheet[p.y_b] < sheet.get(prestress.hb):
        sheet.refuse(tr("The centroid, {y_t} below the top, is in a flange. It must be in the web: reduce hf or hb."))


def _concrete(sheet: Sheet) -> tuple[float, ...]:
    sheet.work(*AT_SECTION)
    sheet.heading(tr("A bending crack that turns"))
    sheet.work(*BENDING)
    sheet.apply("flexure_shear")
    sheet.heading(tr("A crack that starts in the web"))
    sheet.work(*LIFT)
    sheet.apply("web_shear")
    return sheet[x], sheet[code.Vci], sheet[code.Vcw], sheet[Vu] / sheet[v.phi]


def _spacing(sheet: Sheet) -> None:
    sheet.limit(fyt, "stirrup_stress")
    choose_spacing(sheet, "prestress_stirrup_spacing")
    sheet.calc(shear.TOTAL if sheet.calc(shear.STIRRUPS) <= sheet[Vs_max] else shear.TOTAL.using({Vs: Vs_max}))
    shear.check_strength(sheet)
