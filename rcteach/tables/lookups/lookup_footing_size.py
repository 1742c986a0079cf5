"""A square footing's side, depth and steel from tables 36 and 37."""

from rcteach.calc import Check, Compare, Formula, InputError, Sheet, as_written
from rcteach.language import tr
from rcteach.mechanics import stepped_pads as f
from rcteach.mechanics import symbols as v
from rcteach.mechanics.ground_symbols import Df
from rcteach.members import calculator
from rcteach.members.common import inputs, stepped_pads, ultimate_load
from rcteach.tables import reading
from rcteach.tables.lu.footings_sizes import EDGE, edge, table_37
from rcteach.tables.lu.footings_soil import table_36

m_table, qd_table, B_table, As_table = map(reading.tabled, (f.m, f.qd, f.B, f.As1))

with as_written():
    EFFECTIVE_DEPTH = Formula(v.d, v.h - edge)


@calculator(
    tr("A footing's size, by table"),
    inputs=(
        *(stepped_pads.LOAD, stepped_pads.ALLOWABLE, stepped_pads.DEPTH, stepped_pads.DEPTH_COEFFICIENT),
        *(stepped_pads.SOIL, stepped_pads.MEAN_WEIGHT, inputs.size(f.b), EDGE),
        *(ultimate_load.MARK, ultimate_load.IN_TENSION, inputs.fy, ultimate_load.SAFETY, ultimate_load.TENSION_SAFETY),
    ),
    results=(m_table, qd_table, B_table, v.h, As_table, f.m, f.qd, f.B, f.As1),
    needs=stepped_pads.PROVISIONS,
)
def lookup_footing_size(sheet: Sheet) -> None:
    """The footing for a service load N on a column b square, from tables 36 and 37 and then directly.

    Each table is read on the safe side. The direct steel is for the footing that the table chose, under the load N.
    """
    paper = sheet.scratch()
    paper.apply("footing_datum")
    sheet.heading(tr("By table"))
    # Above the datum a greater k takes more away, so the safe column is on the other side.
    rounding: dict[str, reading.Rounding] = {Df.name: "down", f.k.name: "up" if sheet[Df] < paper[f.D0] else "down"}
    correction = reading.read(sheet, reading.open_table(sheet, table_36, k=None), f.m, m_table, rounding)
    sheet.calc(f.CORRECTED.using({f.qd: qd_table, f.m: m_table}))
    stepped_pads.require_spare_pressure(sheet, sheet[qd_table])
    table, safe = reading.open_table(sheet, table_37), {f.qd.name: sheet.known[qd_table.name]}
    down: dict[str, reading.Rounding] = {f.qd.name: "down"}
    if sheet[f.b] >= min(row[-1].number for row in table.body.rows):
        sheet.refuse(tr("b = {b} is as wide as the smallest footing of table 37. Calculate it directly."))
    try:
        load = reading.read_back(sheet, table, f.N, f.N, B_table, down, **safe)
    except InputError:
        sheet.refuse(tr("Table 37 has no footing for N = {N} at q_d = {qd_tab}. Calculate it directly."))
    for of, into in ((v.h, v.h), (f.As1, As_table)):
        reading.read(sheet, table, of, into, down, **safe, B=sheet.known[B_table.name])
    advice = tr("The footing would stand above the ground. Found it deeper, or use a larger column or a higher mark.")
    sheet.check(Check(tr("Footing below ground"), Compare(v.h, "≤", Df), advice, quiet=True))
    sheet.heading(tr("Directly"))
    sheet.apply("footing_datum")
    stepped_pads.correct_for_depth(sheet)
    sheet.calc(f.SIDE)
    sheet.note(tr("The steel is for the table's footing, under the real load."))
    sheet.apply("footing_arm")
    with sheet.written({f.B: B_table}):
        sheet.work(f.NET, EFFECTIVE_DEPTH)
        sheet.work(f.TRAPEZOID.using(f.SQUARE), f.STEEL)
    reading.draw(sheet, [correction, load], (qd_table, f.qd), (B_table, f.B), (As_table, f.As1))
