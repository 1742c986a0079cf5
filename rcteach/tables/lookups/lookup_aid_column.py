"""A column's steel from the aids column-rect and column-circular."""

from rcteach.calc import Check, Compare, Sheet, Value, Var
from rcteach.calc.formula import SAME
from rcteach.calc.units import NUMBER
from rcteach.codes.columns import Ast, gamma, rho_g
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.members import calculator, column_circular, column_rect
from rcteach.members.column_design import CHART, Ku, Ru, column_design
from rcteach.members.common.cage import D
from rcteach.members.common.symmetrical_columns import STEEL
from rcteach.tables import reading
from rcteach.tables.aids import column_charts
from rcteach.tables.model import Tabulated

gamma_table = gamma.sub("tab", tr("spread that the table is made for"))
rho_table = v.rho.sub("tab", tr("steel ratio, by table"))
Ast_table = Ast.sub("tab", tr("all the steel, by table"))


def _numbers(*names: str) -> list[Var]:
    return [Var(name, NUMBER, tr("a value in the table")) for name in names]


K_1, K_2, R_a, R_b = _numbers("K_1", "K_2", "R_a", "R_b")
_RATIOS = [v.rho.sub(n, tr("a column's steel ratio")) for n in "12"]
_MOMENTS = [Var(f"R_{n}", NUMBER, tr("that column's R_u at this load")) for n in "12"]

BETWEEN_ROWS = [reading.interpolation(R, Ku, (K_1, R_a), (K_2, R_b)) for R in _MOMENTS]
BETWEEN_COLUMNS = reading.interpolation(rho_table, Ru, *zip(_MOMENTS, _RATIOS, strict=True))


def _at_load(sheet: Sheet, table: Tabulated, row: int, column: int, which: int) -> float | None:
    """A column's R_u between this row and the next, unless either is blank. `which` picks the symbols."""
    body = table.body
    above, below = body.cell(row, column), body.cell(row + 1, column)
    if not (isinstance(above, Value) and isinstance(below, Value)):
        return None
    for var, value in ((R_a, above), (R_b, below), (_RATIOS[which], body.columns[column].at[0][1])):
        sheet.put(var, value)
    sheet.note(
        tr("The column for ρ_g = {ratio} has {R_a} and {R_b} in those rows."), ratio=body.columns[column].at[0][1]
    )
    return sheet.calc(BETWEEN_ROWS[which])


def _interpolate(sheet: Sheet, table: Tabulated) -> reading.Reading:
    body = table.body
    row = next((n for n, (load,) in enumerate(body.rows[1:]) if load.number >= sheet[Ku] * (1 - SAME)), None)
    if row is None:
        sheet.refuse(tr("K_u = {Ku} is beyond the table's last row. Enlarge the column."))
    sheet.put(K_1, body.rows[row][0])
    sheet.put(K_2, body.rows[row + 1][0])
    sheet.note(tr("K_u lies between the rows for K_1 = {K_1} and K_2 = {K_2}."))

    def moment(column: int) -> float | None:
        return _at_load(sheet.scratch(), table, row, column, 0)

    enough = (n for n in range(len(body.columns)) if (found := moment(n)) is not None and found >= sheet[Ru])
    column = next(enough, None)
    if column is None:
        sheet.refuse(tr("No column of the table reaches R_u = {Ru} at K_u = {Ku}. Enlarge the column's section."))
    between = column > 0 and _at_load(sheet, table, row, column - 1, 0) is not None
    _at_load(sheet, table, row, column, 1)
    if between:
        sheet.calc(BETWEEN_COLUMNS)
    else:
        sheet.put(rho_table, sheet[_RATIOS[1]])
        sheet.note(
            tr("That is enough, and there are no entries to its left to interpolate from. Take ρ_tab = {rho_tab}.")
        )
    return reading.Reading(table, row + (2 * sheet[Ku] > sheet[K_1] + sheet[K_2]), column)


@calculator(
    tr("A column's steel, by design aid"),
    inputs=tuple(column_design.inputs.values()),
    results=(gamma, Ku, Ru, rho_table, Ast_table, rho_g, Ast),
    needs=column_design.needs,
)
def lookup_aid_column(sheet: Sheet) -> None:
    """The steel for Pu and Mu, by interpolating in a column table, and then directly. The inputs are column-design's.

    As with a printed set of charts, the table is the one for γ rounded down to a multiple of 0.05.
    """
    direct = sheet.scratch()
    column_design.work(direct)
    sheet.apply("materials")
    sheet.heading(tr("By table"))
    if circular := D in sheet:
        sheet.same(v.h, D)
    sheet.work(column_circular.GROSS if circular else column_rect.GROSS, *CHART)
    low, high = column_charts.SPREAD.limits
    if sheet[gamma] < low * (1 - SAME):
        sheet.refuse(tr("γ = {gamma} is less than any table's. Reduce edge, or enlarge the column."))
    sheet.put(gamma_table, min(high, int(20 * sheet[gamma] * (1 + SAME)) / 20))
    sheet.note(
        tr("Use the table for γ = {gamma_tab}. Bars taken closer to the centre than they are err on the safe side.")
    )
    aid = column_charts.circular if circular else column_charts.rectangular
    cell = _interpolate(sheet, reading.open_table(sheet, aid, gamma=sheet.known[gamma_table.name]))
    sheet.calc(STEEL[0].using({Ast: Ast_table, rho_g: rho_table}))
    sheet.heading(tr("Directly"))
    sheet.put(rho_g, direct[rho_g])
    sheet.note(tr("By trial with the true γ, as in the calculator column-design, the least steel is ρ_g = {rho_g}."))
    sheet.calc(STEEL[0])
    advice = tr("Where φ changes, interpolation can overstate the strength. Use the direct answer.")
    sheet.check(Check(tr("Enough steel by table"), Compare(rho_table, "≥", rho_g), advice))
    reading.draw(sheet, [cell], (rho_table, rho_g), (Ast_table, Ast))
