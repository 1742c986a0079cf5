"""The service load that a short column may carry."""

from rcteach.calc import Sheet
from rcteach.codes.columns import Ast
from rcteach.language import tr
from rcteach.members import calculator
from rcteach.members.common import cage, service_columns, symmetrical_columns


@calculator(
    tr("Working-stress check of a column"),
    inputs=(*symmetrical_columns.OUTLINE, cage.BARS, *service_columns.MATERIALS_AND_LOADS),
    results=service_columns.RESULTS,
    needs=service_columns.PROVISIONS,
)
def working_stress_column(sheet: Sheet) -> None:
    """Checks a service load P and moment M against 40 % of the nominal strength, with no φ.

    Give b, h and faces for a rectangle, or D for a circle. With two faces, the bars lie along the two of width b.
    """
    count, bar = cage.like_bars(sheet)
    column, bars = symmetrical_columns.read(sheet, count, bar.diameter), sheet.givens["bars"]
    service_columns.begin(sheet, column)
    sheet.put(Ast, bars.number)
    service_columns.analyse(sheet, column, column.drawn(sheet, bars, bar.diameter))
