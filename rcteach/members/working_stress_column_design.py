"""The steel that a short column needs for a service load and moment."""

from rcteach.calc import Sheet
from rcteach.codes.columns import SQUASH, Ast
from rcteach.codes.working_stress import column_share
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.common import service_columns, symmetrical_columns
from rcteach.members.common.service_columns import P
from rcteach.members.common.symmetrical_columns import COUNT, OUTLINE, Ab, Column, count


@calculator(
    tr("Working-stress design of a column"),
    inputs=(*OUTLINE, COUNT, *service_columns.MATERIALS_AND_LOADS),
    results=(*service_columns.RESULTS, Ab),
    needs=service_columns.PROVISIONS,
)
def working_stress_column_design(sheet: Sheet) -> None:
    """The least symmetrical steel, in `count` like bars, for which P and M are within 40 % of the nominal strength.

    Give b, h and faces for a rectangle, or D for a circle. With two faces, the bars lie along the two of width b.
    """
    number = round(sheet[count])
    column = symmetrical_columns.read(sheet, number)
    service_columns.begin(sheet, column)
    sheet.heading(tr("The steel"))
    _find_ratio(sheet, column)
    drawn = symmetrical_columns.size_bars(sheet, column, tr("{number} bars", number=number))
    service_columns.analyse(sheet, column, drawn)


def _find_ratio(sheet: Sheet, column: Column) -> None:
    paper, share = sheet.scratch(), sheet[column_share]

    def cap(area: float) -> float:
        paper.put(Ast, area)
        paper.calc(SQUASH)
        return paper.calc(service_columns.GREATEST_LOAD)

    def strength(area: float) -> float:
        return share * column.section(sheet, area).under(sheet[P] / share).M

    by_trial = tr("By trial, the allowed curve for ρ_g = {rho_g} passes through P and M, as follows.")
    symmetrical_columns.find_ratio(sheet, (P, v.M), cap, strength, by_trial)
