"""The soil pressure under a given trapezoidal base."""

from dataclasses import replace

from rcteach.calc import Compare, Formula, Sheet, as_written
from rcteach.language import tr
from rcteach.mechanics import trapezoid as t
from rcteach.mechanics.base_pressure import L, P, contact, e, q_max
from rcteach.members import calculator
from rcteach.members.common import bases, trapezoids
from rcteach.members.common.trapezoids import q_own

with as_written():
    ENDS = [Formula(each.symbol, q_own + each.expression) for each in (t.LEFT_PRESSURE, t.RIGHT_PRESSURE)]


@calculator(
    tr("Pressure under a trapezoidal footing"),
    inputs=(*trapezoids.LAYOUT, *trapezoids.WIDTHS, bases.ALLOWABLE, trapezoids.OWN_WEIGHT, trapezoids.LIVE_ON),
    results=(P, t.x_R, t.A, t.x_G, t.I_G, e, t.q1, t.q2, q_max, contact),
)
def footing_trapezoid_pressure(sheet: Sheet) -> None:
    """The service pressure at each end, with live load on either column or both. The base's weight is even."""
    trapezoids.seat(sheet)
    sheet.heading(tr("The resultant"))
    trapezoids.service_loads(sheet)
    sheet.heading(tr("The base"))
    trapezoids.properties(sheet)
    sheet.heading(tr("The pressure"))
    sheet.work(*ENDS)
    weight = sheet[q_own] * sheet[t.A]
    at = (sheet[P] * sheet[t.x_R] + weight * sheet[t.x_G]) / (sheet[P] + weight)
    run, lifted = trapezoids.bearing(trapezoids.shape(sheet), sheet[P] + weight, at)
    sheet.put(contact, sheet[L])
    if lifted:
        lighter = min(t.q1, t.q2, key=sheet.__getitem__)
        sheet.decide(
            Compare(lighter, "<", 0), tr("that end lifts, since soil cannot pull."), tr("that end just bears.")
        )
        sheet.put(contact, run[1][0] if lighter is t.q2 else sheet[L] - run[1][0])
        sheet.put(t.q1, run[0][1])
        sheet.put(t.q2, run[-1][1])
        sheet.note(
            tr(
                "Drop the part in tension, balance the loads and the base's weight on the rest, and repeat "
                "until nothing changes. A length of {contact} then bears, with q_1 = {q1} and q_2 = {q2}."
            )
        )
    sheet.put(q_max, max(sheet[t.q1], sheet[t.q2]))
    sheet.check(bases.BEARING)
    centroid = trapezoids.shape(sheet).cut(sheet[t.x_G])
    legend = tr("Dot: resultant. Dashes: centroid. Blue: lifted") if lifted else tr("Dot: resultant. Dashes: centroid")
    sheet.figure = replace(trapezoids.figure(sheet, run), lifted=lifted, marks=(centroid,), legend=legend)
