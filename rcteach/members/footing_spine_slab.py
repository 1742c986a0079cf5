"""The slab of a trapezoidal footing, which cantilevers from a spine beam."""

from dataclasses import replace

from sympy import Max

from rcteach.calc import Formula, Sheet, Value, Var, as_written
from rcteach.calc.units import FORCE, MOMENT, PRESSURE, SPAN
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
from rcteach.members.common.trapezoid_loads import df, reach

STRIP = 1000.0
x_M = Var("x_M", SPAN, tr("distance to the strip with the most moment"))
x_V = Var("x_V", SPAN, tr("distance to the strip with the most shear"))
q_V = Var("q_V", PRESSURE, tr("pressure there"))
reach_V = Var("reach_V", SPAN, tr("length of the cantilever there"), "l_V")
SLAB = Cut(tr("Slab"), d=df, h=v.hf)

with as_written():
    BENDING = (
        t.WIDTH.using({t.x: x_M}),
        t.PRESSURE_AT.using(loads.DESIGN | {t.x: x_M}),
        Formula(reach, (t.B_x - v.bw) / 2),
        Formula(v.Mu, t.q_x * v.b * reach**2 / 2, tr("Moment at the beam's face")),
    )
    ELSEWHERE = (
        t.PRESSURE_AT.using(loads.DESIGN | {t.x: x_V, t.q_x: q_V}),
        Formula(reach_V, (t.WIDTH.using({t.x: x_V}).expression - v.bw) / 2),
    )
    SHEAR = Formula(Vu, t.q_x * v.b * Max(reach - df, 0), tr("Shear at d_f from the face"))


def _greatest(beam: GroundBeam, inner: float, power: int) -> tuple[float, float]:
    """The greatest pressure × overhang**power, and its x, for the overhang outside a central width `inner`."""
    (q, q_end), (first, last) = beam.spreads[0].pressures, ((b - inner) / 2 for b in beam.spreads[0].widths)
    rise, growth = q_end - q, last - first
    shares = [0.0, 1.0]
    if rise * growth < 0:  # One grows as the other shrinks, so the product may peak between the ends.
        shares.append(min(max(-(rise * first + power * growth * q) / ((power + 1) * rise * growth), 0.0), 1.0))
    found = (((q + rise * u) * max(first + growth * u, 0.0) ** power, u * beam.length) for u in shares)
    return max(found, key=lambda each: each[0])


def _actions(sheet: Sheet, beam: GroundBeam) -> tuple[Value, Value]:
    moment, force = _greatest(beam, sheet[v.bw], 2)[0] / 2, _greatest(beam, sheet[v.bw] + 2 * sheet[df], 1)[0]
    return Value(moment * STRIP, MOMENT), Value(force * STRIP, FORCE)


@calculator(
    tr("Slab on a spine beam"),
    inputs=(*loads.INPUTS, inputs.bw, inputs.h, inputs.hf, inputs.size(df), trapezoids.LIVE_ON),
    results=(*loads.RESULTS, x_M, reach, v.Mu, Vu, v.As),
    needs=PROVISIONS,
    code="cp114",
)
def footing_spine_slab(sheet: Sheet) -> None:
    """The bottom steel across the base, and its shear, in the worst strip 1 m wide."""
    trapezoids.spine_fits(sheet)
    inputs.in_order(sheet, df, v.hf)
    base_design.begin(sheet, *loads.FACTORED)
    beam = loads.pressure(sheet)
    sheet.heading(tr("Bottom steel, across the base"))
    sheet.put(v.b, STRIP)
    sheet.put(x_M, _greatest(beam, sheet[v.bw], 2)[1])
    sheet.note(tr("Take a strip with b = {b}. The moment is greatest at x_M = {x_M}."))
    sheet.work(*BENDING)
    base_design.steel(sheet, SLAB, v.Mu)
    sheet.heading(tr("Shear"))
    force, at = _greatest(beam, sheet[v.bw] + 2 * sheet[df], 1)
    if at == sheet[x_M] or not force:
        sheet.calc(SHEAR)
    else:
        sheet.put(x_V, at)
        sheet.note(tr("The shear is greatest in another strip, at x_V = {x_V}. Give it the same bars."))
        sheet.work(*ELSEWHERE, SHEAR.using({t.q_x: q_V, reach: reach_V}))
    base_design.plain_shear(sheet, SLAB, Vu)
    loads.compare(sheet, ("M", "V"), lambda each: _actions(sheet, each))

    strip = trapezoids.shape(sheet).cut(sheet[x_M])
    base = replace(trapezoids.with_spine(sheet, loads.figure(sheet, beam)), marks=(strip,))
    marked = labelled(sheet, v.hf, t.q_x, reach, v.Mu)
    sheet.figure = trapezoids.CutAcross(base, tr("The slab, cut at the dashes"), sheet[t.B_x], sheet[v.bw], *marked)
