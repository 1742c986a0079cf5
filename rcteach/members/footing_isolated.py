"""A reinforced pad under one central column."""

from dataclasses import replace

from rcteach.calc import Formula, Sheet, Var, as_written
from rcteach.calc.units import FORCE, LENGTH, MOMENT, STRESS
from rcteach.codes.bases import PROVISIONS
from rcteach.codes.working_stress import shear as stress
from rcteach.language import tr
from rcteach.mechanics import pads as m
from rcteach.mechanics import punching as p
from rcteach.mechanics import symbols as v
from rcteach.mechanics.base_pressure import B, L, Point, closed, rectangle
from rcteach.members import calculator
from rcteach.members.common import base_design, inputs, pads, punching, shear
from rcteach.members.common.base_design import Cut

below = Var("below", LENGTH, tr("concrete below the bars' centre"), "h_0")
overhang_short = m.overhang.sub("short", tr("overhang")).written("l_c2")
Mu_short = Var("Mu_short", MOMENT, tr("moment the short way"), "M_u,2")
Vu_short = Var("Vu_short", FORCE, tr("one-way shear the short way"), "V_u,2")
phiVc_one_way = Var("phiVc_one_way", FORCE, tr("design strength in one-way shear"), "φV_c")
phiVc_short = Var("phiVc_short", FORCE, tr("design strength in shear the short way"), "φV_c,2")
phiVc_two_way = Var("phiVc_two_way", FORCE, tr("design punching strength"), "φV_c,p")
v_one_way = Var("v_one_way", STRESS, tr("one-way shear stress"), "v")
v_short = Var("v_short", STRESS, tr("shear stress the short way"), "v_2")

with as_written():
    DEPTH = Formula(v.h, v.d + below, tr("Overall depth, estimated"))

# A cover of 3 in or 75 mm, and one bar, in the code's own units.
_BELOW = {"us": 101.6, "mks": 100.0, "si": 100.0}
_LONG = {shear.phiVc: phiVc_one_way, stress: v_one_way}
_SHORT = {
    m.overhang: overhang_short,
    v.Mu: Mu_short,
    m.Vu_one_way: Vu_short,
    v.As: m.As_short,
    shear.phiVc: phiVc_short,
    stress: v_short,
}


@calculator(
    tr("Reinforced pad"),
    inputs=(*pads.PLAN, inputs.d, *pads.LOADS, *base_design.INPUTS, inputs.optional(inputs.h)),
    results=(
        *(m.qu, m.Vu_one_way, m.Vu_two_way, v.Mu, v.As, Vu_short, Mu_short, m.As_short, m.As_band, v.h, m.Pu, p.bo),
        *(phiVc_one_way, phiVc_short, phiVc_two_way, v_one_way, v_short, base_design.v_punch),
    ),
    needs=PROVISIONS,
)
def footing_isolated(sheet: Sheet) -> None:
    """The steel both ways in a pad B by L, and its checks in one-way shear and in punching. c1 lies along L.

    Mu, As and Vu_one_way are totals across the whole width, for bending along the longer side. Those for the other
    direction end in _short, and As_band is the part of As_short that belongs in the central band. One d serves both
    ways. Without h, the least steel is found from an estimate of it. Under working stress no load is factored.
    """
    pads.check_sizes(sheet)
    base_design.begin(sheet, Mu_short, m.Vu_one_way, Vu_short, m.Vu_two_way)
    if v.h not in sheet:
        sheet.put(below, _BELOW[sheet.code.units])
        sheet.note(tr("h was not given, and the least steel depends on it. Allow {below} for the cover and one bar."))
        sheet.calc(DEPTH)
    pads.net_pressure(sheet)
    long, short = pads.ways(sheet)
    if pads.same_both_ways(sheet):
        _cantilever(sheet, tr("Bending and one-way shear, the same both ways"), tr("Pad"), long, _LONG)
        for general, other in _SHORT.items():
            if (first := _LONG.get(general, general)) in sheet:
                sheet.put(other, sheet[first])
    else:
        _cantilever(sheet, tr("The long way: bars along {name}", name=long.side.name), tr("Long way"), long, _LONG)
        _cantilever(sheet, tr("The short way: bars along {name}", name=short.side.name), tr("Short way"), short, _SHORT)
    if pads.equal(sheet[B], sheet[L]):
        sheet.put(m.As_band, sheet[m.As_short])
    else:
        sheet.work(m.SHAPE, m.BAND)
    sheet.heading(tr("Punching, at half the effective depth from the column"))
    punches = pads.punching_force(sheet)
    if punches:
        with sheet.written({punching.phiVc: phiVc_two_way}):
            base_design.punching(sheet, m.Vu_two_way)
    _draw(sheet, punches)


def _cantilever(sheet: Sheet, heading: str, name: str, way: pads.Way, own: dict[Var, Var]) -> None:
    sheet.heading(heading)
    cut = Cut(name, b=way.width, As=own.get(v.As, v.As))
    with sheet.written(way.symbols | own):
        sheet.work(m.OVERHANG, m.MOMENT)
    base_design.steel(sheet, cut, own.get(v.Mu, v.Mu))
    with sheet.written(way.symbols | own):
        if pads.one_way_force(sheet):
            base_design.plain_shear(sheet, cut, own.get(m.Vu_one_way, m.Vu_one_way))


def _draw(sheet: Sheet, punches: bool) -> None:
    x, y = (sheet[column] / 2 + sheet[v.d] for column in (m.c1, m.c2))
    half, across = sheet[L] / 2, sheet[B] / 2
    marks: list[tuple[Point, ...]] = [closed(rectangle(sheet[p.b1], sheet[p.b2]))] if punches else []
    marks += [((x, -across), (x, across))] if x < half else []
    marks += [((-half, y), (half, y))] if y < across else []
    base = replace(
        pads.outline(sheet, m.Pu, sheet[m.qu]),
        marks=tuple(marks),
        bars=((-0.96 * half, 0.96 * half, sheet[v.h] - sheet[v.d]),),
        legend=tr("Dashed: the sections for shear") if marks else tr("No section for shear is within the pad"),
    )
    sheet.figure = pads.PadFigure(base)
