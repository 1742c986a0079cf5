"""The bending strength of a shear wall in its own plane."""

from rcteach.calc import Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.units import AREA, FORCE, LENGTH, MOMENT
from rcteach.codes.bars import Steel
from rcteach.codes.columns import PROVISIONS, SQUASH, Ag, Ast, Pb, Pn, gamma, phiPn_max
from rcteach.codes.shear import Nu
from rcteach.language import tr, tr_in
from rcteach.mechanics import flexure
from rcteach.mechanics import symbols as v
from rcteach.mechanics.compatibility import Layer, Section, State
from rcteach.mechanics.shapes import beam_shape
from rcteach.mechanics.walls import h, lw, rho_l
from rcteach.members import calculator
from rcteach.members.common import bending, columns, inputs, walls
from rcteach.members.common.bending import EXTREME_STRAIN
from rcteach.members.common.figures import labelled
from rcteach.members.common.interaction import diagram, factored, symmetrical_spread

STRIPS = 20
As_end = Var("As_end", AREA, tr("bars at each end"), "A_s,end")
As_web = Var("As_web", AREA, tr("vertical bars between the ends"), "A_s,web")
edge = Var("edge", LENGTH, tr("end of the wall to the centre of its end bars"), "d'")

with as_written():
    AREAS = Formula(Ag, h * lw), Formula(As_web, rho_l * h * (lw - 2 * edge)), Formula(Ast, 2 * As_end + As_web)
    FAR_END = Formula(v.dt, lw - edge, tr("Depth to the far end bars"))


@calculator(
    tr("Bending strength of a shear wall"),
    inputs=(
        *(walls.THICKNESS, walls.PLAN_LENGTH, Steel(As_end, "10 mm^2", "1 m^2"), inputs.size(edge)),
        *(Input(rho_l, "0.001", "0.02", usual=("0.0012", "0.01")), inputs.fc, inputs.fy),
        *(Input(Nu, "-1e6 kN", "1e7 kN"), inputs.optional(columns.MOMENT)),
    ),
    results=(v.phiMn, v.Mn, v.c, v.phi, v.eps_t, Pn, phiPn_max),
    needs=PROVISIONS,
)
def wall_flexure(sheet: Sheet) -> None:
    """A rectangular wall as a deep column, under the load Nu. It has like bars at both ends, and rho_l between them."""
    inputs.in_order(sheet, h, lw)
    length, inset, load = sheet[lw], sheet[edge], sheet[Nu]
    if 2 * inset >= length:
        sheet.refuse(tr("edge = {edge} must be less than half of lw = {lw}. Reduce edge."))
    if load < 0:
        sheet.refuse(tr("Nu = {Nu} is a tension. Only walls with Nu of 0 or more are covered here."))
    sheet.heading(tr("The section"))
    sheet.work(*AREAS)
    if sheet[Ast] > 0.08 * sheet[Ag]:
        sheet.refuse(tr("The steel, {Ast}, is over 8 % of the wall's area, {Ag}. Reduce As_end, or increase h."))
    if sheet[As_end] >= 2 * inset * sheet[h]:
        sheet.refuse(tr("As_end = {As_end} cannot fit with its centre only {edge} from the end. Increase edge."))
    sheet.note(tr("The end bars count in compression, so tie them as you would a column's."))
    bending.write_materials(sheet)
    sheet.heading(tr("Under axial load alone"))
    sheet.calc(SQUASH)
    sheet.apply("tied", "axial_cap")
    if load > sheet[phiPn_max]:
        sheet.refuse(tr("Nu = {Nu} is above the greatest design load, {phiPn_max}. Increase h or fc."))
    step = (length - 2 * inset) / STRIPS
    web = (Layer(sheet[As_web] / STRIPS, inset + (n + 0.5) * step) for n in range(STRIPS))
    layers = (Layer(sheet[As_end], inset), *web, Layer(sheet[As_end], length - inset))
    section = Section(beam_shape(sheet[h], length), layers, bending.materials(sheet))
    state = factored(sheet, section, load)[0]
    _write_forces(sheet, section, state)
    sheet.heading(tr("Design strength"))
    sheet.put(Pb, section.strained(sheet[v.eps_y]).P)
    sheet.put(gamma, symmetrical_spread(section))
    sheet.work(FAR_END, EXTREME_STRAIN)
    sheet.apply("column_limits", "phi_column")
    sheet.calc(flexure.DESIGN_MOMENT)
    if v.Mu in sheet:
        sheet.check(columns.STRONG_ENOUGH)
    sheet.put(v.a, state.a)
    plan, thickness, block = labelled(sheet, lw, h, v.a)
    design, points = diagram(sheet, section)[1], ((sheet.get(v.Mu), load), (sheet[v.phiMn], load))
    sheet.figure = walls.WallBendingFigure(plan, thickness, inset, block, design, *points)


def _write_forces(sheet: Sheet, section: Section, state: State) -> None:
    sheet.heading(tr("The forces"))
    sheet.put(v.c, state.c)
    sheet.note(
        tr("Split the web's bars into {strips} equal strips. By trial, c = {c} makes φP_n equal to N_u.", strips=STRIPS)
    )
    middle = section.shape.height / 2
    bars = [(force, force * (middle - layer.depth)) for force, layer in zip(state.forces, section.layers, strict=True)]
    total = state.P if sheet[Nu] else 0.0, state.M
    rows = {
        tr("Concrete"): (state.concrete, state.concrete * (middle - state.concrete_depth)),
        tr("Near end bars"): bars[0],
        tr("Web bars"): (sum(force for force, _ in bars[1:-1]), sum(moment for _, moment in bars[1:-1])),
        tr("Far end bars"): bars[-1],
        tr("Sum"): total,
    }
    sheet.table(
        tr("Compression is positive"),
        (tr_in("section", "Part"), tr("Force"), tr("Moment about the centre")),
        ((name, Value(force, FORCE), Value(moment, MOMENT)) for name, (force, moment) in rows.items()),
    )
    sheet.put(Pn, total[0])
    sheet.put(v.Mn, state.M)
    sheet.note(tr("So P_n = {Pn} and M_n = {Mn}."))
