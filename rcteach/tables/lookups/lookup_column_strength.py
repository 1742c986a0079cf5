"""An eccentric column's strength from tables 19 and 21."""

from sympy import Min

from rcteach.calc import Compare, Formula, Sheet, Value, as_written
from rcteach.calc.formula import SAME
from rcteach.language import tr
from rcteach.mechanics import eccentric as ec
from rcteach.mechanics import symbols as v
from rcteach.mechanics.ultimate_load import Ru
from rcteach.members import calculator
from rcteach.members.common import inputs
from rcteach.members.common import ultimate_columns as column
from rcteach.members.common import ultimate_eccentric as eccentric
from rcteach.tables import column_reading, reading
from rcteach.tables.column_reading import TABLED
from rcteach.tables.lu.columns_eccentric import table_21

Nu_table, A_table = TABLED[ec.Nu], TABLED[ec.A_c]
TABLED_ARM = {ec.e_c: TABLED[ec.e_c]}
EACH_FACE = v.As.written("F_a", tr("steel on each face"))
C1, C2 = ec.C.sub("1", tr("C in the column below")), ec.C.sub("2", tr("C in the column above"))
A_low, A_high = ec.A_c.sub("1", tr("A' of the column below")), ec.A_c.sub("2", tr("A' of the column above"))
C_min = ec.C.sub("min", tr("least C at which F'_a yields"))

with as_written():
    ARM = Formula(ec.epsilon, TABLED[ec.e] / v.d)
    BETWEEN = reading.interpolation(ec.C, A_table, (A_low, C1), (A_high, C2))
    BELOW = Formula(ec.C, C1)
    LEAST = Formula(C_min, ec.x_min / v.d)
    STRENGTH = Formula(Nu_table, ec.C * Ru * v.b * v.d)
    # The table's C is a little low, so the block may be deep enough after all.
    LESSER = Formula(Nu_table, Min(STRENGTH.expression, ec.STRENGTH_ABOUT_TOP.using(TABLED_ARM).expression))


@calculator(
    tr("An eccentric column's strength, by table"),
    inputs=(*column.COLUMN, inputs.steel(EACH_FACE)),
    results=(A_table, ec.epsilon, ec.C, Nu_table, ec.Nu, column.K_actual),
    needs=column.PROVISIONS,
)
def lookup_column_strength(sheet: Sheet) -> None:
    """The force that breaks a column with As on each of two faces at a large eccentricity, by table and directly."""
    sheet.put(v.As_c, sheet[v.As])
    slender = eccentric.begin_column(sheet)
    sheet.notation[v.As] = EACH_FACE
    column_reading.magnify(sheet, slender)
    cells = [column_reading.steel_share(sheet)]
    sheet.calc(ARM)
    cells.append(_interpolate(sheet))
    sheet.calc(LEAST)
    doubt = tr("F'_a may not yield. Also take moments about it, and keep the lesser force.")
    outside = sheet[TABLED[ec.e_c]] > 0  # A force between the bars always has a deep block.
    shallow = outside and sheet.decide(Compare(ec.C, "<", C_min), doubt, tr("F'_a yields, and the table holds."))
    sheet.calc(LESSER if shallow else STRENGTH)
    sheet.heading(tr("Directly"))
    eccentric.magnify(sheet, slender)
    eccentric.column_strength(sheet)
    column.check_factor(sheet)
    eccentric.axial_strength(sheet)
    eccentric.check_axial(sheet)
    reading.draw(sheet, cells, (Nu_table, ec.Nu))


def _interpolate(sheet: Sheet) -> reading.Reading:
    """C, from the column on each side of A'. Where the one above is blank or missing, the one below serves."""
    table = reading.open_table(sheet, table_21)
    if sheet[ec.epsilon] < table.body.rows[0][0].number * (1 - SAME):
        sheet.refuse(tr("ε = {epsilon} is below the first row of table 21. Calculate it directly."))
    wanted = sheet.known[A_table.name]
    below = reading.read(sheet, table, ec.C, C1, {"epsilon": "up", "A_c": "down"}, A_c=wanted)
    heads = [heading.at[0][1] for heading in table.body.columns[below.column : below.column + 2]]
    if len(heads) < 2 or not isinstance(table.body.cell(below.row, below.column + 1), Value):
        sheet.calc(BELOW)
        return below
    sheet.put(A_low, heads[0])
    sheet.put(A_high, heads[1])
    reading.read(sheet, table, ec.C, C2, {"epsilon": "up"}, A_c=heads[1])
    sheet.calc(BETWEEN)
    return below
