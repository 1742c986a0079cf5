"""The steel that a short column needs for an axial load and a moment."""

from rcteach.calc import Formula, Sheet, Var, as_written
from rcteach.calc.units import NUMBER
from rcteach.codes.columns import PROVISIONS, SQUASH, Ag, Ast, Pu, gamma, phiPn_max, rho_g
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.common import bending, columns, inputs, symmetrical_columns
from rcteach.members.common.cage import edge
from rcteach.members.common.interaction import factored
from rcteach.members.common.symmetrical_columns import Ab, Column, count

Ku = Var("Ku", NUMBER, tr("load on the chart's scale"), "K_u")
Ru = Var("Ru", NUMBER, tr("moment on the chart's scale"), "R_u")

with as_written():
    CHART = (
        Formula(gamma, (v.h - 2 * edge) / v.h),
        Formula(Ku, Pu / (v.fc * Ag)),
        Formula(Ru, v.Mu / (v.fc * Ag * v.h)),
    )


@calculator(
    tr("Steel for a column"),
    inputs=(
        *(*symmetrical_columns.OUTLINE, symmetrical_columns.COUNT, inputs.fc, inputs.fy),
        *(columns.LOAD, columns.MOMENT, columns.TIES),
    ),
    results=(Ast, rho_g, Ab, gamma, Ku, Ru, v.c, v.phi, v.phiMn, phiPn_max),
    needs=PROVISIONS,
)
def column_design(sheet: Sheet) -> None:
    """The least symmetrical steel, in `count` like bars, whose design curve takes in Pu and Mu.

    Give b, h and faces for a rectangle, or D for a circle. With two faces, the bars lie along the two of width b.
    """
    column = symmetrical_columns.read(sheet, round(sheet[count]))
    sheet.heading(tr("Entering the chart"))
    sheet.work(column.gross, *CHART)
    _find_ratio(sheet, column)
    drawn = symmetrical_columns.size_bars(sheet, column)
    sheet.heading(tr("A check of that steel"))
    columns.analyse(sheet, column.shape, column.layers(sheet[Ast]), column.block, drawn)


def _find_ratio(sheet: Sheet, column: Column) -> None:
    paper = sheet.scratch()
    bending.write_materials(paper)
    paper.apply(sheet.givens["ties"])

    def cap(area: float) -> float:
        paper.put(Ast, area)
        paper.calc(SQUASH)
        paper.apply("axial_cap")
        return paper[phiPn_max]

    def strength(area: float) -> float:
        state, phi = factored(paper, column.section(paper, area), sheet[Pu])
        return phi * state.M

    by_trial = tr("By trial, the design curve for ρ_g = {rho_g} passes through that point.")
    symmetrical_columns.find_ratio(sheet, (Pu, v.Mu), cap, strength, by_trial)
