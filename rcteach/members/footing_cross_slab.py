"""The slab of a trapezoidal footing, which spans lengthwise over two cross beams."""

from dataclasses import replace

from rcteach.calc import Sheet, Value, Var
from rcteach.calc.steps import Verdict
from rcteach.calc.units import AREA, LINE_LOAD, MOMENT, SPAN
from rcteach.codes.bases import PROVISIONS
from rcteach.codes.shear import Vu
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics import trapezoid as t
from rcteach.mechanics.ground_beam import GroundBeam
from rcteach.members import calculator
from rcteach.members.common import base_design, inputs, trapezoids
from rcteach.members.common import trapezoid_loads as loads
from rcteach.members.common.base_design import Cut
from rcteach.members.common.figures import labelled
from rcteach.members.common.strips import As_top
from rcteach.members.common.trapezoid_loads import M_top, df, x0

B0 = Var("B0", SPAN, tr("width there"), "B_0")
B_V = Var("B_V", SPAN, tr("width there"))
x_V = Var("x_V", SPAN, tr("distance to the critical section for shear"))
MOMENTS = tuple(Var(f"M{n}", MOMENT, tr("moment under column {n}", n=n), f"M_u{n}") for n in "12")
SPAN_CUT = Cut(tr("Span"), B0, df, v.hf, As_top)
UNDER = tuple(
    Cut(
        tr("Overhang {n}", n=n),
        Var(f"Bc{n}", SPAN, tr("width under column {n}", n=n), f"B_c{n}"),
        df,
        v.hf,
        Var(f"As{n}", AREA, tr("bottom steel under column {n}", n=n), f"A_s{n}"),
    )
    for n in "12"
)


def _sections(sheet: Sheet) -> list[float]:
    """Those at d from a beam's face that fall on the slab."""
    (first, second), away = trapezoids.places(sheet), sheet[v.bw] / 2 + sheet[df]
    inner = [first + away, second - away]
    return inner + [at for at in (first - away, second + away) if 0 < at < trapezoids.shape(sheet).length]


def _check_shear(sheet: Sheet, beam: GroundBeam, at: float) -> float:
    """Check the section at x, with the bars that are in tension there. Returns the share of its strength in use."""
    first, second = trapezoids.places(sheet)
    bars = As_top if beam.moment(at) < 0 else UNDER[at > (first + second) / 2].As
    loads.shear_note(sheet, beam, at, tr("d_f from a beam's face"))
    sheet.put(x_V, at)
    sheet.calc(t.WIDTH.using({t.x: x_V, t.B_x: B_V}))
    base_design.plain_shear(sheet, Cut(tr("Slab"), B_V, df, v.hf, bars), Vu)
    demand, strength = next(step for step in reversed(sheet.steps) if isinstance(step, Verdict)).comparison.numbers
    return demand / strength


def _note_crowding(sheet: Sheet, beam: GroundBeam) -> None:
    """The moment on each unit of width peaks a little way past x_0, towards the narrow end."""
    (first, second), width = trapezoids.places(sheet), trapezoids.shape(sheet).width
    worst = max(-beam.moment(at) / width(at) for at in (first + (second - first) * n / 50 for n in range(51)))
    extra = worst * sheet[B0] / sheet[M_top] - 1 if sheet[M_top] else 0.0
    if extra >= 0.01:
        sheet.note(
            tr(
                "Nearer the narrow end M/B is about {extra} % more. Leave that margin in the depth.",
                extra=f"{100 * extra:.0f}",
            )
        )


def _actions(sheet: Sheet, beam: GroundBeam) -> list[Value]:
    width = trapezoids.shape(sheet).width
    shear = max(abs(beam.shear(at)) / width(at) for at in _sections(sheet))
    return [loads.hogging(beam), *(Value(beam.moment(load.x), MOMENT) for load in beam.loads), Value(shear, LINE_LOAD)]


@calculator(
    tr("Slab over cross beams"),
    inputs=(*loads.INPUTS, inputs.bw, inputs.h, inputs.hf, inputs.size(df), trapezoids.LIVE_ON),
    results=(*loads.RESULTS, x0, M_top, *MOMENTS, As_top, *(cut.As for cut in UNDER), x_V, Vu),
    needs=PROVISIONS,
    code="cp114",
)
def footing_cross_slab(sheet: Sheet) -> None:
    """The lengthwise steel, as totals for the whole width, and one-way shear. The slab has no links."""
    trapezoids.cross_beams_fit(sheet)
    inputs.in_order(sheet, df, v.hf)
    clear = sheet[t.S] - sheet[v.bw]
    if clear <= 2 * sheet[df]:
        text = tr("The clear span, {clear}, is no more than twice df = {df}. That is a block, not a slab. Reduce df.")
        sheet.refuse(text, clear=Value(clear, SPAN))
    base_design.begin(sheet, *loads.FACTORED, *MOMENTS)
    beam = loads.pressure(sheet)
    loads.along(sheet, beam)
    sheet.heading(tr("Top steel, between the beams"))
    sheet.calc(t.WIDTH.using({t.x: x0, t.B_x: B0}))
    base_design.steel(sheet, SPAN_CUT, M_top)
    base = trapezoids.shape(sheet)
    _note_crowding(sheet, beam)
    for n, (cut, moment, at) in enumerate(zip(UNDER, MOMENTS, trapezoids.places(sheet), strict=True), 1):
        sheet.heading(tr("Bottom steel, under beam {n}", n=n))
        sheet.put(moment, beam.moment(at))
        sheet.put(cut.b, base.width(at))
        sheet.note(
            tr("The moment there is {moment}, on a width of {width}."),
            moment=sheet.known[moment.name],
            width=sheet.known[cut.b.name],
        )
        base_design.steel(sheet, cut, moment)
    sheet.heading(tr("Shear"))
    _check_shear(sheet, beam, max(_sections(sheet), key=lambda at: _check_shear(sheet.scratch(), beam, at)))
    loads.compare(sheet, ("M_top", "M_1", "M_2", "V/B"), lambda each: _actions(sheet, each))

    sheet.figure = replace(
        trapezoids.with_cross_beams(sheet, loads.figure(sheet, beam)),
        depth=labelled(sheet, v.hf)[0],
        marks=(base.cut(sheet[x_V]),),
        legend=tr("Dashes: the critical section for shear"),
        bars=((*trapezoids.places(sheet), sheet[df]), (0.0, base.length, sheet[v.hf] - sheet[df])),
    )
