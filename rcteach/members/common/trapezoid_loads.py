"""The design loads on a trapezoidal base, the pressure that balances them, and its shear and moment.

One combination serves both columns, and the pressure is found afresh for it, so that the diagrams close.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from sympy import Add, Mul

from rcteach.calc import Formula, Sheet, Value, Var, as_written
from rcteach.calc.units import FORCE, LENGTH, LINE_LOAD, MOMENT, PRESSURE, SPAN
from rcteach.codes.shear import Vu
from rcteach.language import tr, tr_in
from rcteach.mechanics import trapezoid as t
from rcteach.mechanics.base_pressure import P, e
from rcteach.mechanics.ground_beam import GroundBeam, Load, Spread
from rcteach.members.common import base_design, trapezoids
from rcteach.members.common.bases import BaseFigure
from rcteach.members.common.trapezoids import DEAD, LIVE, LOADED

INPUTS = (*trapezoids.LAYOUT, *trapezoids.WIDTHS, *base_design.INPUTS)

LOADS = tuple(Var(f"Pu{n}", FORCE, tr("design load on column {n}", n=n), f"P_u{n}") for n in "12")
qu1 = Var("qu1", PRESSURE, tr("net pressure at the left end"), "q_u1")
qu2 = Var("qu2", PRESSURE, tr("net pressure at the right end"), "q_u2")
x0 = Var("x0", SPAN, tr("distance to zero shear"), "x_0")
M_top = Var("M_top", MOMENT, tr("moment that stretches the top"), "M_u,top")
df = Var("df", LENGTH, tr("effective depth of the slab"), "d_f")
reach = Var("reach", SPAN, tr("length of the cantilever"), "l")
FACTORED = (*LOADS, qu1, qu2, M_top)
RESULTS = (*LOADS, e, qu1, qu2)
DESIGN = {t.P1: LOADS[0], t.P2: LOADS[1], P: base_design.Pu, t.q1: qu1, t.q2: qu2}

_RESULTANT = [t.TOTAL.using(DESIGN, t.TOTAL.title), t.RESULTANT.using(DESIGN)]
_PRESSURES = [t.LEFT_PRESSURE.using(DESIGN), t.RIGHT_PRESSURE.using(DESIGN)]
_LINE_LOADS = [each.using(DESIGN | {t.x: x0}) for each in t.LINE_LOADS]
_SPAN_MOMENT = t.SPAN_MOMENT.using(DESIGN | {t.x: x0})
with as_written():
    _HOGGING = Formula(M_top, -t.M_x)


class Case(NamedTuple):
    """The factors on dead and live load, and the columns that have live load."""

    dead: float
    live: float
    on: str

    def loads(self, sheet: Sheet) -> list[float]:
        each = zip(DEAD, LIVE, LOADED[self.on], strict=True)
        return [self.dead * sheet[dead] + self.live * sheet[live] * on for dead, live, on in each]

    def resultant(self, sheet: Sheet) -> tuple[float, float]:
        """Its size and its distance from the left end."""
        first, second = self.loads(sheet)
        return first + second, sheet[t.x1] + second * sheet[t.S] / (first + second)

    def beam(self, sheet: Sheet) -> GroundBeam | None:
        """None if the straight line of net pressure falls below zero."""
        base = trapezoids.shape(sheet)
        ends = base.end_pressures(*self.resultant(sheet))
        if min(ends) < -1e-9 * max(ends):
            return None
        loads = tuple(map(Load, trapezoids.places(sheet), self.loads(sheet)))
        return GroundBeam(base.length, loads, (Spread(0.0, base.length, ends, (base.left, base.right)),))


def cases(sheet: Sheet, on: str) -> list[Case]:
    """The code's combinations of dead and live load, with live load on these columns."""
    if base_design.elastic(sheet):
        return [Case(1, 1, on)]
    rules = (rule for rule in sheet.code.provisions["combinations"] if set(rule.when) <= {"D", "L"})
    return [Case(rule.scale * rule.factors["D"], rule.scale * rule.factors.get("L", 0), on) for rule in rules]


def _heaviest(sheet: Sheet, on: str) -> Case:
    return max(cases(sheet, on), key=lambda case: sum(case.loads(sheet)))


@cache
def _factored(case: Case) -> tuple[Formula, ...]:
    formulas = []
    with as_written():
        for result, dead, live, on in zip(LOADS, DEAD, LIVE, LOADED[case.on], strict=True):
            terms = [(case.dead, dead), (case.live if on else 0, live)]
            formulas.append(Formula(result, Add(*(load if k == 1 else Mul(k, load) for k, load in terms if k))))
    return tuple(formulas)


def apply(sheet: Sheet, case: Case) -> None:
    for formula in _factored(case):
        sheet.calc(formula, None if base_design.elastic(sheet) else sheet.code.cite("combinations"))


def pressure(sheet: Sheet) -> GroundBeam:
    """Work out the design loads and the net pressure under them."""
    case = _heaviest(sheet, sheet.givens["live"])
    sheet.heading(tr("Loads and net pressure"))
    if len(cases(sheet, case.on)) > 1:
        sheet.note(tr("Use one combination for both columns: the one with the greatest total."))
    apply(sheet, case)
    sheet.work(*_RESULTANT)
    trapezoids.properties(sheet)
    sheet.work(*_PRESSURES)
    beam = case.beam(sheet)
    if beam is None:
        sheet.refuse(
            tr(
                "The column loads alone would lift the {end} end: their resultant is {off} from the "
                "centroid. That is not covered here. Change B1 and B2 to bring the centroid nearer to it, "
                "or use a strap footing.",
                end=tr_in("end of a base", "left") if sheet[e] > 0 else tr_in("end of a base", "right"),
            ),
            off=Value(abs(sheet[e]), SPAN),
        )
    return beam


def _span_peak(beam: GroundBeam) -> float | None:
    """Where the top is stretched most, if it is stretched at all."""
    first, second = (load.x for load in beam.loads)
    return next((at for at in beam.zero_shears() if first < at < second and beam.moment(at) < 0), None)


def hogging(beam: GroundBeam) -> Value:
    peak = _span_peak(beam)
    return Value(0.0 if peak is None else -beam.moment(peak), MOMENT)


def along(sheet: Sheet, beam: GroundBeam) -> None:
    """x_0, M_top, and a table that shows the diagrams closing."""
    sheet.heading(tr("Shear and moment along the base"))
    (first, second), peak = trapezoids.places(sheet), _span_peak(beam)
    stations = [
        (tr("Left end"), 0.0, False),
        (tr("Left of column 1"), first, False),
        (tr("Right of column 1"), first, True),
    ]
    stations += [] if peak is None else [(tr("Zero shear"), peak, False)]
    stations += [(tr("Left of column 2"), second, False), (tr("Right of column 2"), second, True)]
    small = 1e-9 * sheet[base_design.Pu]
    rows = []
    for name, at, after in (*stations, (tr("Right end"), beam.length, True)):
        shear, moment = beam.shear(at, after), beam.moment(at)
        shear, moment = shear if abs(shear) > small else 0.0, moment if abs(moment) > small * beam.length else 0.0
        load = Value(beam.spreads[0].at(at), LINE_LOAD)
        rows.append((name, Value(at, SPAN), load, Value(shear, FORCE), Value(moment, MOMENT)))
    sheet.table(
        tr("The line load is w = q·B. A negative moment stretches the top"),
        (tr_in("place", "At"), "x", "w", "V", "M"),
        rows,
    )
    if peak is None:
        sheet.note(tr("The overhangs are so long that the top is nowhere stretched. It gets the least steel."))
        sheet.put(x0, (first + second) / 2)
        sheet.put(M_top, 0.0)
        return
    sheet.put(x0, peak)
    sheet.note(tr("By trial, the soil's push from the left end equals the load on column 1 at x_0 = {x0}."))
    sheet.work(*_LINE_LOADS, _SPAN_MOMENT, _HOGGING)


def compare(sheet: Sheet, header: Sequence[str], actions: Callable[[GroundBeam], Sequence[Value]]) -> None:
    """A table of these actions under every combination and every arrangement of the live load."""
    rows: list[Sequence[str | Value]] = []
    for on in LOADED:
        each = cases(sheet, on)
        for case in [max(each)] if on == "neither" else [case for case in each if case.live]:
            beam = case.beam(sheet)
            rows.append((tr_in("choice", on), *(actions(beam) if beam else [tr("an end lifts")] * len(header))))
    sheet.heading(tr("Other arrangements of the live load"))
    sheet.table(
        tr("The design above is for live = {live}", live=tr_in("choice", sheet.givens["live"])),
        (tr("Live load on"), *header),
        rows,
    )
    sheet.note(tr("If another arrangement can happen and gives more, choose it and design that section again."))


def shear_note(sheet: Sheet, beam: GroundBeam, at: float, where: str) -> None:
    sheet.put(Vu, abs(beam.shear(at)))
    sheet.note(
        tr("The critical section is {where}, at x = {at}. The shear there is {Vu}.", where=where), at=Value(at, SPAN)
    )


def figure(sheet: Sheet, beam: GroundBeam) -> BaseFigure:
    """The base with its net pressure, shear and moment."""
    shear, moment = beam.diagrams()
    drawn = trapezoids.figure(sheet, ((0.0, sheet[qu1]), (beam.length, sheet[qu2])), LOADS)
    return replace(drawn, shear=shear, moment=moment)
