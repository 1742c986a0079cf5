"""An eccentric column's steel from table 51."""

from rcteach.calc import Check, Compare, Formula, Sheet, as_written
from rcteach.language import tr
from rcteach.mechanics import eccentric as ec
from rcteach.mechanics import symbols as v
from rcteach.mechanics.limit_states import RELATIVE_ARM, RELATIVE_FORCE, Rs, alpha_s, n
from rcteach.mechanics.ultimate_load import Ru
from rcteach.members import calculator
from rcteach.members.common import limit_columns
from rcteach.tables import reading
from rcteach.tables.lookups.lookup_beam import As_table
from rcteach.tables.lookups.lookup_limit_axial import Ast_table
from rcteach.tables.lu import limit_materials
from rcteach.tables.lu.limit_columns import table_51

left, right = alpha_s.sub("l", tr("α_1 in the left column")), alpha_s.sub("r", tr("α_1 in the right column"))
epsilon_l, epsilon_r = ec.epsilon.sub("l", tr("ε of the left column")), ec.epsilon.sub("r", tr("ε of the right column"))
ON_A_COLUMN = Formula(alpha_s, left)
AXIAL = Check(
    tr("Axial strength, by table"), Compare(Ast_table, "≥", ec.Ast), tr("Add steel, or enlarge the smaller side.")
)

with as_written():
    BETWEEN = reading.interpolation(alpha_s, ec.epsilon, (epsilon_l, left), (epsilon_r, right))
    STEEL = Formula(As_table, alpha_s * Ru * v.b * v.d / Rs, tr("Steel on each face")), Formula(Ast_table, 2 * As_table)


@calculator(
    tr("An eccentric column's steel, by the limit-state table"),
    inputs=(*limit_columns.ECCENTRIC, *limit_materials.LOOKED_UP),
    results=(As_table, v.As, limit_columns.eta, n, ec.epsilon, alpha_s),
    needs=limit_columns.PROVISIONS,
)
def lookup_limit_column(sheet: Sheet) -> None:
    """The steel on each of two faces, for the factored force Nu and moment Mu, from table 51 and then directly."""
    limit_columns.begin_eccentric(sheet)
    sheet.heading(tr("By table"))
    sheet.work(ec.COVER_SHARE, RELATIVE_FORCE, RELATIVE_ARM)
    table = reading.open_table(sheet, table_51, delta=sheet.known[ec.delta.name])
    first = reading.read(sheet, table, alpha_s, left, {n.name: "up", ec.epsilon.name: "down"})
    second = reading.read(sheet, table, alpha_s, right, {n.name: "up", ec.epsilon.name: "up"})
    for var, cell in ((epsilon_l, first), (epsilon_r, second)):
        sheet.put(var, table.body.columns[cell.column].at[0][1])
    sheet.work(ON_A_COLUMN if first == second else BETWEEN, *STEEL)
    sheet.heading(tr("Directly"))
    limit_columns.eccentric_steel(sheet)
    sheet.check(AXIAL)
    reading.draw(sheet, [first, second][: 1 + (first != second)], (As_table, v.As))
