"""A square footing's steps and weight from table 38."""

from rcteach.calc import Sheet
from rcteach.language import tr
from rcteach.mechanics import stepped_pads as f
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.common import inputs, stepped_pads
from rcteach.tables import reading
from rcteach.tables.lu.footings_sizes import table_38

t_table, G_table = map(reading.tabled, (f.t, f.G))


@calculator(
    tr("A footing's steps and weight, by table"),
    inputs=(
        stepped_pads.SIDE,
        inputs.h,
        inputs.size(f.b),
        stepped_pads.CONCRETE,
        stepped_pads.DEPTH,
        stepped_pads.SOIL,
    ),
    results=(t_table, G_table, f.n, f.rise, f.t, f.V, f.G, f.gamma_m),
)
def lookup_footing_steps(sheet: Sheet) -> None:
    """The steps of a footing under a column b square, and its weight, from table 38 and then directly.

    The table is read at the next side and depth up. The mean unit weight counts the column below ground as backfill.
    """
    stepped_pads.check_sizes(sheet)
    sheet.heading(tr("By table"))
    table = reading.open_table(sheet, table_38)
    rounding: dict[str, reading.Rounding] = {f.B.name: "up", v.h.name: "up"}
    reading.read(sheet, table, f.t, t_table, rounding)
    weight = reading.read(sheet, table, f.G, G_table, rounding)
    sheet.heading(tr("Directly"))
    stepped_pads.lay_out_steps(sheet, square=True)
    sheet.calc(f.MEAN_WEIGHT)
    reading.draw(sheet, [weight], (t_table, f.t), (G_table, f.G))
