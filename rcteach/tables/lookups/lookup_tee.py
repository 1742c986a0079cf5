"""A T-beam's steel from tables 4 to 7, 9, 10 and 1."""

from rcteach.calc import Check, Compare, Formula, Sheet, as_written
from rcteach.language import tr
from rcteach.mechanics import flexure
from rcteach.mechanics import symbols as v
from rcteach.mechanics.ultimate_flanges import A0, A_T, p1
from rcteach.mechanics.ultimate_load import A, p
from rcteach.members import calculator
from rcteach.members.common import inputs, ultimate_load
from rcteach.members.ultimate_load_design import A2, BOTH_PARTS, COEFFICIENT, WEB_SHARE, p2, steel
from rcteach.tables import reading
from rcteach.tables.lookups.lookup_beam import As_table, p_table
from rcteach.tables.lu import flexure_tees as tees
from rcteach.tables.lu.flexure_coefficient import table_1
from rcteach.tables.lu.flexure_constants import p_max
from rcteach.tables.model import DesignTable, Tabulated

A_web = A.sub("w", tr("moment coefficient, on the web's width"))
A_flange = A.sub("n", tr("moment coefficient, on the flange's width"))
A_T_table, A0_table, p1_table, p2_table = map(reading.tabled, (A_T, A0, p1, p2))

_SMALLER: dict[str, reading.Rounding] = {tees.thickness.name: "down", tees.breadth.name: "down"}
_MOST_STEEL = Check(tr("Maximum steel"), Compare(p_table, "≤", p_max), tr("Enlarge the section."))

with as_written():
    RATIOS = Formula(tees.thickness, v.hf / v.d), Formula(tees.breadth, v.bf / v.b)


@calculator(
    tr("A T-beam's steel, by table"),
    inputs=(
        *(inputs.moment(v.M), ultimate_load.SAFETY, inputs.b, inputs.h, inputs.d, inputs.bf, inputs.hf),
        *(ultimate_load.MARK, inputs.fy),
    ),
    results=(A_web, A_T_table, A0_table, p1_table, p2_table, p_table, As_table, v.As),
    needs=ultimate_load.PROVISIONS,
)
def lookup_tee(sheet: Sheet) -> None:
    """The tension steel of a T-beam of any kind for a service moment M, from the tables and then directly.

    The flange's two ratios are rounded down to the tables' own, which is on the safe side.
    """
    flanged = ultimate_load.begin(sheet)
    sheet.heading(tr("By table"))
    sheet.calc(COEFFICIENT.using({A: A_web}))
    cells = _with_flange(sheet) if flanged else [_rectangle(sheet, on_flange=False)]
    sheet.heading(tr("Directly"))
    steel(sheet, flanged)
    reading.draw(sheet, cells, (As_table, v.As))


def _open(sheet: Sheet, for_110: DesignTable, for_others: DesignTable) -> Tabulated:
    return reading.open_table(sheet, for_110 if sheet.givens["mark"] == "110" else for_others)


def _rectangle(sheet: Sheet, on_flange: bool) -> reading.Reading:
    cell = reading.read_back(sheet, reading.open_table(sheet, table_1), A, A_flange if on_flange else A_web, p_table)
    sheet.calc(flexure.STEEL_AREA.using({v.As: As_table, v.rho: p_table, v.b: v.bf if on_flange else v.b}))
    return cell


def _with_flange(sheet: Sheet) -> list[reading.Reading]:
    sheet.work(*RATIOS)
    test = reading.read(sheet, _open(sheet, tees.table_4, tees.table_5), A_T, A_T_table, _SMALLER)
    if sheet.decide(
        Compare(A_web, "≤", A_T_table), tr("it is of the second kind."), tr("take it as of the third kind.")
    ):
        sheet.calc(COEFFICIENT.using({A: A_flange, v.b: v.bf}))
        return [test, _rectangle(sheet, on_flange=True)]
    overhangs = _open(sheet, tees.table_6, tees.table_7)
    share = reading.read(sheet, overhangs, A0, A0_table, _SMALLER)
    reading.read(sheet, overhangs, p1, p1_table, _SMALLER)
    A2_table = A2.sub("tab", A2.meaning)
    sheet.calc(WEB_SHARE.using({A2: A2_table, A: A_web, A0: A0_table}))
    web = reading.read_back(sheet, reading.open_table(sheet, table_1), A, A2_table, p2_table)
    sheet.calc(BOTH_PARTS.using({p: p_table, p1: p1_table, p2: p2_table}))
    reading.read(sheet, _open(sheet, tees.table_9, tees.table_10), p_max, p_max, _SMALLER)
    sheet.check(_MOST_STEEL, "greatest_A_flanged")
    sheet.calc(flexure.STEEL_AREA.using({v.As: As_table, v.rho: p_table}))
    return [share, web]
