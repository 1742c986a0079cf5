"""A rectangular beam from first crack to crushing."""

from rcteach.calc import Check, Compare, Formula, Sheet, Var, as_written
from rcteach.calc.units import AREA, INERTIA, LENGTH, NUMBER
from rcteach.language import tr, tr_in
from rcteach.mechanics import stress_strain as curves
from rcteach.mechanics import symbols as v
from rcteach.mechanics.stress_strain import CrackedRectangle, eps_0, eps_top, kappa
from rcteach.mechanics.transformed import MODULAR_RATIO
from rcteach.members import calculator
from rcteach.members.common import bending, inputs, materials
from rcteach.members.common.figures import labelled

A_add = Var("A_add", AREA, tr("concrete that the bars are worth, less their own area"))
c_cr = Var("c_cr", LENGTH, tr("depth of the neutral axis before cracking"))
I_un = Var("I_un", INERTIA, tr("second moment of the uncracked section"))
eps_top_cr = eps_top.sub("cr", tr("strain at the top when the beam cracks"))
kappa_cr = kappa.sub("cr", tr("curvature at cracking"))
M_y, kappa_y = v.M.sub("y", tr("moment at first yield")), kappa.sub("y", tr("curvature at first yield"))
M_crush, kappa_crush = v.M.sub("crush", tr("moment at crushing")), kappa.sub("crush", tr("curvature at crushing"))
c_crush = v.c.sub("crush", tr("depth of the neutral axis at crushing"))
eps_s_crush = v.eps_s.sub("crush", tr("steel's strain at crushing"))
ductility = Var("ductility", NUMBER, tr("curvature ductility"), "μ")
_STAGES = {
    "uncracked": tr_in("stage", "uncracked"),
    "cracked": tr_in("stage", "cracked"),
    "yielded": tr_in("stage", "steel yielded"),
    "crushing": tr_in("stage", "crushing"),
}
AT_YIELD = {v.M: M_y, kappa: kappa_y}
AT_CRUSHING = {v.M: M_crush, kappa: kappa_crush, v.c: c_crush, v.eps_s: eps_s_crush, eps_top: v.eps_cu}

with as_written():
    CRACKING = (
        MODULAR_RATIO,
        Formula(A_add, (v.n - 1) * v.As),
        Formula(c_cr, (v.b * v.h**2 / 2 + A_add * v.d) / (v.b * v.h + A_add)),
        Formula(I_un, v.b * v.h**3 / 12 + v.b * v.h * (c_cr - v.h / 2) ** 2 + A_add * (v.d - c_cr) ** 2),
        Formula(v.Mcr, v.fr * I_un / (v.h - c_cr)),
        Formula(kappa_cr, v.Mcr / (v.Ec * I_un)),
        Formula(eps_top_cr, kappa_cr * c_cr),
    )
    UNCRACKED = (
        Formula(v.c, c_cr),
        curves.CURVATURE_FROM_TOP,
        curves.STEEL_STRAIN,
        Formula(v.M, v.Ec * I_un * kappa),
    )
    DUCTILITY = Formula(ductility, kappa_crush / kappa_y)

SURVIVES = Check(
    tr("Survives cracking"), Compare(M_crush, "≥", v.Mcr), tr("It would fail at its first crack. Add steel.")
)
YIELDS = Check(tr("Steel yields first"), Compare(eps_s_crush, "≥", v.eps_y), tr("It would crush without warning."))


@calculator(
    tr("Moment and curvature"),
    inputs=(inputs.b, inputs.h, inputs.d, inputs.As, materials.fc, inputs.fy, materials.strain(eps_top)),
    results=(v.Mcr, kappa_cr, M_y, kappa_y, M_crush, kappa_crush, c_crush, eps_s_crush, ductility, v.M, kappa, v.c),
    needs=materials.PROVISIONS,
)
def moment_curvature(sheet: Sheet) -> None:
    """Cracking, first yield and crushing under a short-term load. Give eps_top for one more point of the curve.

    Before cracking the section is elastic, and its bars are counted. Afterwards it is a section at a crack, with no
    tension in the concrete. The steel does not harden or break. This shows behaviour: for design, use beam-flexure.
    """
    inputs.in_order(sheet, v.d, v.h)
    if sheet[v.As] > 0.1 * sheet[v.b] * sheet[v.d]:
        sheet.refuse(
            tr("As = {As} is over a tenth of b times d, which no beam could hold. Check its unit, and b and d.")
        )
    if sheet[v.d] < 0.6 * sheet[v.h]:
        sheet.refuse(tr("d = {d} is under 0.6 of h = {h}, so these are hardly tension bars. Increase d or reduce h."))
    materials.write_materials(sheet)
    beam = CrackedRectangle(*(sheet[var] for var in (v.b, v.d, v.As, v.fc, v.fy, v.Es, eps_0)))
    sheet.heading(tr("First crack"))
    sheet.work(*CRACKING)
    top_at_yield = beam.yields_at(sheet[v.eps_cu])
    if top_at_yield:
        sheet.heading(tr("First yield"))
        sheet.put(eps_top, top_at_yield)
        sheet.note(tr("By trial, the steel just yields when ε_top = {eps_top}. The lines below confirm it."))
        _cracked(sheet, True, AT_YIELD)
    sheet.heading(tr("Crushing"))
    _cracked(sheet, top_at_yield is not None, AT_CRUSHING)
    if top_at_yield:
        sheet.calc(DUCTILITY)
    if sheet[eps_s_crush] > 0.05:
        sheet.note(tr("At so great a strain a real bar would have hardened, and might have broken."))
    sheet.check(SURVIVES)
    sheet.check(YIELDS)
    stage = _chosen_point(sheet, top_at_yield)
    _draw(sheet, beam, top_at_yield, stage)


def _cracked(sheet: Sheet, yielded: bool, names: dict[Var, Var]) -> None:
    sheet.work(curves.STRAIN_SHARE.using(names), curves.MEAN, curves.CENTROID)
    axis = (curves.AXIS_YIELDED,) if yielded else (curves.SHORTHAND, curves.AXIS_ELASTIC)
    sheet.work(*(formula.using(names) for formula in (*axis, curves.STEEL_STRAIN)))
    check = Compare(names.get(v.eps_s, v.eps_s), "≥", v.eps_y)
    sheet.decide(check, tr("the steel is at f_y, as assumed."), tr("the steel is elastic, as assumed."))
    sheet.work(curves.COUPLE.using(names), curves.CURVATURE_FROM_TOP.using(names))


def _chosen_point(sheet: Sheet, top_at_yield: float | None) -> str:
    """Works out M, κ and c at the given top strain, or else takes those at crushing, and names the stage."""
    if eps_top.name not in sheet.givens:
        for var, at_crushing in AT_CRUSHING.items():
            sheet.put(var, sheet[at_crushing])
        return "crushing"
    sheet.put(eps_top, sheet.givens[eps_top.name])
    sheet.heading(tr("At the chosen strain"))
    if sheet.decide(Compare(eps_top, "≤", eps_top_cr), tr("the beam has not cracked."), tr("the beam has cracked.")):
        sheet.work(*UNCRACKED)
        return "uncracked"
    yielded = top_at_yield is not None and sheet[eps_top] >= top_at_yield
    _cracked(sheet, yielded, {})
    return "crushing" if sheet[eps_top] > 0.999 * sheet[v.eps_cu] else "yielded" if yielded else "cracked"


def _draw(sheet: Sheet, beam: CrackedRectangle, top_at_yield: float | None, stage: str) -> None:
    first, last, c = sheet[eps_top_cr], sheet[v.eps_cu], sheet[v.c]
    tops = [first + (last - first) * (step / 40) ** 1.5 for step in range(41)]
    tops += [top_at_yield] if top_at_yield and top_at_yield > first else []
    curve = tuple((state.kappa, state.M) for state in map(beam.at, sorted(tops)))
    if stage == "uncracked":
        slope = sheet[v.Ec] * sheet[kappa] / sheet[v.fc]
        stresses = [(slope * (c - depth), depth) for depth in (0, c, sheet[v.h])]
    else:
        share = sheet[eps_top] / sheet[eps_0]
        stresses = [(curves.concrete_stress(share * (1 - step / 16)), c * step / 16) for step in range(17)]
    sheet.figure = materials.CurvatureFigure(
        bending.cross_section(sheet),
        labelled(sheet, v.c)[0],
        tuple(stresses),
        min(1, sheet[v.eps_s] / sheet[v.eps_y]),
        _STAGES[stage],
        (sheet[kappa_cr], sheet[v.Mcr]),
        curve,
        (sheet[kappa_y], sheet[M_y]) if top_at_yield and top_at_yield > first else None,
        (sheet[kappa], sheet[v.M]),
    )
