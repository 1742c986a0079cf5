"""A square footing's steel from table 23."""

from rcteach.calc import Sheet, Var
from rcteach.language import tr
from rcteach.mechanics import stepped_pads as f
from rcteach.members import calculator
from rcteach.members.common import inputs, stepped_pads, ultimate_load
from rcteach.tables import reading
from rcteach.tables.lu.footings_steel import table_23

a2 = Var("a2", f.STEEL_FACTOR, tr("steel coefficient for face 2"), "a_2")
As1_table, As2_table = map(reading.tabled, (f.As1, f.As2))


@calculator(
    tr("A footing's steel, by table"),
    inputs=(stepped_pads.LOAD, stepped_pads.SIDE, *stepped_pads.COLUMN, inputs.d, ultimate_load.SAFETY, inputs.fy),
    results=(f.a1, a2, As1_table, As2_table, f.M1, f.M2, f.As1, f.As2),
    needs=("footing_arm",),
)
def lookup_footing_steel(sheet: Sheet) -> None:
    """The steel across each face of a column b1 by b2 with the service load N, from table 23 and then directly.

    Each ratio is rounded the way that gives more steel.
    """
    stepped_pads.check_sizes(sheet)
    table, cells = reading.open_table(sheet, table_23), []
    sheet.heading(tr("By table, for face 1"))
    sheet.work(*f.RATIOS)
    rounding: dict[str, reading.Rounding] = {f.ratio2.name: "down", f.ratio1.name: "up"}
    cells.append(reading.read(sheet, table, f.a1, f.a1, rounding))
    sheet.calc(f.STEEL_BY_COEFFICIENT.using({f.As1: As1_table}))
    sheet.heading(tr("By table, for face 2"))
    sheet.note(tr("The two ratios change places."))
    exchanged = {f.ratio1.name: sheet.known[f.ratio2.name], f.ratio2.name: sheet.known[f.ratio1.name]}
    cells.append(reading.read(sheet, table, f.a1, a2, rounding, **exchanged))
    sheet.calc(f.STEEL_BY_COEFFICIENT.using({f.As1: As2_table, f.a1: a2, f.b2: f.b1}))
    sheet.heading(tr("Directly"))
    sheet.apply("footing_arm")
    sheet.work(f.NET, *stepped_pads.BOTH_FACES)
    reading.draw(sheet, cells, (As1_table, f.As1), (As2_table, f.As2))
