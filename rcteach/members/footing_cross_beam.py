"""A cross beam of a trapezoidal footing: a double cantilever under one column."""

from dataclasses import replace

from rcteach.calc import Formula, Sheet, Var, as_written
from rcteach.calc.inputs import choice
from rcteach.calc.units import LINE_LOAD
from rcteach.codes.bases import PROVISIONS
from rcteach.codes.shear import Vu, s
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics import trapezoid as t
from rcteach.members import calculator
from rcteach.members.common import base_design, inputs, shear, trapezoids
from rcteach.members.common import trapezoid_loads as loads
from rcteach.members.common.figures import labelled
from rcteach.members.common.trapezoid_loads import reach

wu = Var("wu", LINE_LOAD, tr("upward load on the beam"), "w_u")
BEAM = base_design.Cut(tr("Beam"), v.bw, beam=True)

with as_written():
    PLACES = Formula(t.x, t.x1), Formula(t.x, t.x1 + t.S)
    LENGTH = t.WIDTH.using({}, tr("Length of the beam, which is the base's width there"))
    SPREAD = [Formula(wu, load / t.B_x) for load in loads.LOADS]
    CANTILEVER = (
        Formula(reach, (t.B_x - trapezoids.side) / 2),
        Formula(v.Mu, wu * reach**2 / 2, tr("Moment at the column's face")),
        Formula(Vu, wu * reach, tr("Shear at the column's face")),
    )


@calculator(
    tr("Cross beam of a trapezoidal footing"),
    inputs=(
        *(*loads.INPUTS, inputs.bw, inputs.h, inputs.d, inputs.hf, shear.LEGS),
        choice("column", tr("column over the beam"), "first", "second"),
    ),
    results=(t.B_x, wu, reach, v.Mu, Vu, v.As, s),
    needs=PROVISIONS,
    code="cp114",
)
def footing_cross_beam(sheet: Sheet) -> None:
    """Bottom steel and links for a beam that spreads its column's greatest load evenly across the base."""
    trapezoids.cross_beams_fit(sheet)
    inputs.in_order(sheet, v.d, v.h)
    which = ("first", "second").index(sheet.givens["column"])
    base_design.begin(sheet, *loads.FACTORED, wu)
    sheet.heading(tr("Load on the beam"))
    case = max(loads.cases(sheet, "both"), key=lambda each: each.loads(sheet)[which])
    loads.apply(sheet, case)
    sheet.note(tr("The slab pushes up on the beam with just the force that its column pushes down."))
    sheet.work(PLACES[which], LENGTH, SPREAD[which], *CANTILEVER)
    sheet.heading(tr("Bottom steel"))
    base_design.steel(sheet, BEAM, v.Mu)
    sheet.heading(tr("Links"))
    base_design.links(sheet, BEAM, Vu)

    base = trapezoids.shape(sheet)
    run, lifted = trapezoids.bearing(base, *case.resultant(sheet))
    drawn = trapezoids.with_cross_beams(sheet, trapezoids.figure(sheet, run, loads.LOADS))
    drawn = replace(drawn, lifted=lifted, marks=(base.cut(sheet[t.x]),))
    title, marked = tr("Beam {which}, cut at the dashes", which=which + 1), labelled(sheet, v.h, wu, reach, v.Mu)
    sheet.figure = trapezoids.CutAcross(drawn, title, sheet[t.B_x], sheet[trapezoids.side], *marked)
