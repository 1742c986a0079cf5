"""A solid slab of one span: its bars, or the load that given bars can carry."""

from functools import cache

from sympy import Max, Min

from rcteach.calc import Formula, Sheet, Var, as_written
from rcteach.calc.inputs import choice
from rcteach.calc.units import AREA
from rcteach.codes.bars import Bars, Steel, one_bar
from rcteach.codes.detailing import h_min
from rcteach.codes.shear import Vu
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.mechanics.flexure import As_req
from rcteach.mechanics.floors import CANTILEVER_MOMENT, SIMPLE_MOMENT, s, wu
from rcteach.members import calculator
from rcteach.members.common import inputs
from rcteach.members.common import slab_strip as strip
from rcteach.members.common.coefficients import wD, wL
from rcteach.members.common.floors import gravity_factors, qL
from rcteach.members.common.loads import combine
from rcteach.members.common.shear import phiVc

bars = Var("bars", AREA, tr("main bars and their spacing"), "A_s")
wu_max = wu.sub("max", tr("factored load that bending and shear allow"))
qL_max = qL.sub("max", tr("greatest live load"))

with as_written():
    # The moment, the shear, and the load that brings either to its strength.
    STATICS = {
        "simple": (
            SIMPLE_MOMENT,
            Formula(Vu, wu * (v.L / 2 - v.d), tr("Shear at d from the support")),
            Formula(wu_max, Min(8 * v.phiMn / v.L**2, phiVc / (v.L / 2 - v.d))),
        ),
        "cantilever": (
            CANTILEVER_MOMENT,
            Formula(Vu, wu * (v.L - v.d), tr("Shear at d from the support")),
            Formula(wu_max, Min(2 * v.phiMn / v.L**2, phiVc / (v.L - v.d))),
        ),
    }


@cache
def _live_load(dead: float, live: float) -> Formula:
    with as_written():
        return Formula(qL_max, Max(0, (wu_max - dead * wD) / (live * v.b)))


@calculator(
    tr("One-way slab of one span"),
    inputs=(
        *(inputs.L, choice("supports", tr("how it is held"), *STATICS), strip.STRIP, strip.THICKNESS, strip.COVER),
        *(inputs.optional(strip.MAIN_BAR), Steel(bars, bars_only=True, across="b", optional=True), strip.CROSS_BAR),
        *strip.MATERIALS_AND_LOADS,
    ),
    results=(
        *(h_min, wD, wu, v.Mu, v.d, As_req, v.As_min, strip.s_max, s, v.As, v.a, v.eps_t, v.phiMn),
        *(Vu, phiVc, qL_max, strip.As_dist, strip.s_dist),
    ),
    needs=strip.PROVISIONS,
)
def one_way_slab(sheet: Sheet) -> None:
    """A simply supported or cantilever slab under uniform load, worked on a strip b wide.

    Give the size `bar` to have the spacing chosen, or `bars`, such as #4@10 in, to have them checked. The cover is on
    the tension face. qD leaves out the slab's own weight.
    """
    given = sheet.givens[inputs.one_of(sheet, strip.bar, bars).name]
    if isinstance(given, Bars) and not given.spacing:
        sheet.refuse(tr("Give bars as a size and a spacing, such as #4@10 in or D13@20 cm."))
    moment, shear, capacity = STATICS[sheet.givens["supports"]]
    sheet.heading(tr("Thickness"))
    strip.one_span(sheet)
    sheet.heading(tr("Load and moment on the strip"))
    sheet.work(*strip.LOADS)
    combine(sheet, wu, {"D": wD, "L": wL})
    sheet.calc(moment)
    strip.prepare(sheet, given.groups[0].bar if isinstance(given, Bars) else one_bar(given))
    sheet.heading(tr("Main bars"))
    main = given if isinstance(given, Bars) else strip.choose(sheet)
    strip.verify(sheet, main)
    sheet.heading(tr("Shear"))
    sheet.calc(shear)
    strip.check_shear(sheet)
    if bars in sheet:
        _greatest_load(sheet, capacity)
    strip.draw_span(sheet, main, strip.cross_bars(sheet))


def _greatest_load(sheet: Sheet, capacity: Formula) -> None:
    sheet.heading(tr("The load that these bars can carry"))
    sheet.calc(capacity)
    empty = sheet.scratch()
    combine(empty, wu, {"D": wD})
    if empty[wu] > sheet[wu_max]:
        sheet.put(qL_max, 0.0)
        sheet.note(tr("The factored dead load alone is more than this, so the slab may carry no live load."))
    else:
        sheet.calc(_live_load(*gravity_factors(sheet)), sheet.code.cite("combinations"))
