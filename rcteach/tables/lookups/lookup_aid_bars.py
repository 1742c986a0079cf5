"""How many bars of one size, and whether they fit, from the aids bar-areas and bar-widths."""

from sympy import Max, ceiling

from rcteach.calc import Formula, Sheet, Var, as_written
from rcteach.calc.units import LENGTH
from rcteach.codes.bars import Bars, BarSize, Group, OneBar, one_bar
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.floors import Ab
from rcteach.members import calculator
from rcteach.members.common import inputs, layout
from rcteach.tables import bar_tables, reading
from rcteach.tables.aids import bar_rows, usual

count_table = bar_rows.count.sub("tab", tr("number of bars, by table"))
As_bars = v.As.sub("bars", tr("area of those bars"))
b_table = layout.b_min.sub("tab", tr("least width, by table"))
BAR = BarSize(Var("bar", LENGTH, tr("bar size"), "d_b"), "3 mm", "60 mm")

with as_written():
    COUNT = Formula(layout.count, Max(2, ceiling(v.As / Ab)))


@calculator(
    tr("A beam's bars, by design aid"),
    inputs=(inputs.As, BAR, inputs.b, *bar_rows.PLACING),
    results=(count_table, As_bars, b_table, layout.count, layout.b_min),
    needs=("clear_spacing",),
)
def lookup_aid_bars(sheet: Sheet) -> None:
    """The fewest bars of one size that give the area As, and the width that they need in one row."""
    size = one_bar(sheet.givens["bar"])
    series, at = usual.series_of(size), {"bar": OneBar(size)}
    sheet.heading(tr("The bars, by table"))
    areas = reading.open_table(sheet, bar_rows.bar_areas, series=series)
    reading.read_back(sheet, areas, v.As, v.As, count_table, None, **at)
    if sheet[count_table] < 2:
        sheet.put(count_table, 2)
        sheet.note(tr("A beam needs a bar in each corner of its stirrups, so take two."))
    row = {"count": sheet.known[count_table.name], **at}
    area = reading.read(sheet, areas, v.As, As_bars, None, **row)
    widths = reading.open_table(sheet, bar_rows.bar_widths, series=series)
    width = reading.read(sheet, widths, layout.b_min, b_table, None, **row)
    sheet.heading(tr("The bars, directly"))
    sheet.put(Ab, size.area)
    bar_tables.one_row(sheet, Bars((Group(round(sheet.calc(COUNT)), size),)), bar_rows.gap)
    sheet.check(layout.FITS, "clear_spacing")
    reading.draw(sheet, [area, width], (count_table, layout.count), (b_table, layout.b_min))
