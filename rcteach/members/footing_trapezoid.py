"""The trapezoid whose centroid lies under the resultant of two columns."""

from dataclasses import replace

from rcteach.calc import Check, Compare, Formula, Sheet, Value, Var, as_written
from rcteach.calc.formula import SAME
from rcteach.calc.units import NUMBER, PRESSURE, SPAN
from rcteach.language import tr
from rcteach.mechanics import trapezoid as t
from rcteach.mechanics.base_pressure import L, P, qa
from rcteach.members import calculator
from rcteach.members.common import bases, inputs, trapezoids
from rcteach.members.common.trapezoids import q_own, side

q_net = Var("q_net", PRESSURE, tr("pressure left for the columns"))
position = Var("position", NUMBER, tr("resultant's place, as a share of the length"), "ξ")
B_seat = Var("B_seat", SPAN, tr("least width under a column"))

with as_written():
    NET = Formula(q_net, qa - q_own)
    NEEDED = Formula(t.A, P / q_net, tr("Area needed"))
    POSITION = Formula(position, t.x_R / L)
SEATED = Check(
    tr("Room for the columns"), Compare(B_seat, "≥", side), tr("The end is too narrow. Use a strap footing.")
)


@calculator(
    tr("Shape of a trapezoidal footing"),
    inputs=(*trapezoids.LAYOUT, bases.ALLOWABLE, trapezoids.OWN_WEIGHT),
    results=(P, t.x_R, position, t.A, t.B1, t.B2),
)
def footing_trapezoid(sheet: Sheet) -> None:
    """The end widths of a base of given length that presses evenly on the soil under the full service load."""
    trapezoids.fit(sheet)
    inputs.in_order(sheet, q_own, qa)
    sheet.heading(tr("The resultant"))
    trapezoids.service_loads(sheet)
    if abs(sheet.calc(POSITION) - 1 / 2) >= 1 / 6 - SAME:
        sheet.refuse(
            tr(
                "No trapezoid exists. The resultant is {x_R} from the left end, and must lie inside the "
                "middle third of the length, from {low} to {high}. Extend the base past the heavier column "
                "or shorten it at the other. If you cannot, use two pads joined by a strap beam (a balanced"
                " footing)."
            ),
            low=Value(sheet[L] / 3, SPAN),
            high=Value(2 * sheet[L] / 3, SPAN),
        )
    sheet.note(tr("That is between 1/3 and 2/3, so a trapezoid exists."))
    sheet.heading(tr("The shape"))
    sheet.work(NET, NEEDED, t.LEFT_WIDTH, t.RIGHT_WIDTH)
    sheet.put(B_seat, trapezoids.narrowest_seat(sheet))
    sheet.check(SEATED)
    base = trapezoids.shape(sheet)
    thirds = tuple(base.cut(base.length * n / 3) for n in (1, 2))
    drawn = trapezoids.figure(sheet, ((0.0, sheet[qa]), (base.length, sheet[qa])))
    sheet.figure = replace(drawn, across=(), marks=thirds, legend=tr("Dot: resultant. Dashes: middle third"))
