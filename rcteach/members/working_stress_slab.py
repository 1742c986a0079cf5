"""The bars for a solid slab of one span, by the working-stress method."""

from rcteach.calc import Check, Compare, Formula, Sheet, as_written
from rcteach.calc.formula import SAME
from rcteach.calc.inputs import choice
from rcteach.codes.bars import Bars, one_bar
from rcteach.codes.detailing import h_min
from rcteach.codes.working_stress import PROVISIONS, shear, v_allow
from rcteach.language import tr
from rcteach.mechanics import cracked
from rcteach.mechanics import symbols as v
from rcteach.mechanics.flexure import As_req
from rcteach.mechanics.floors import s
from rcteach.members import calculator
from rcteach.members import working_stress_design as beam
from rcteach.members.common import inputs, working_stress
from rcteach.members.common import slab_strip as strip
from rcteach.members.common.coefficients import wD, wL
from rcteach.members.working_stress_shear import V

with as_written():
    LOAD = Formula(v.w, wD + wL, tr("Service load, with no factors"))
    STATICS = {
        "simple": (
            Formula(v.M, v.w * v.L**2 / 8),
            Formula(V, v.w * (v.L / 2 - v.d), tr("Shear at d from the support")),
        ),
        "cantilever": (
            Formula(v.M, v.w * v.L**2 / 2),
            Formula(V, v.w * (v.L - v.d), tr("Shear at d from the support")),
        ),
    }
    SHEAR_STRESS = Formula(shear, V / (v.b * v.d))


@calculator(
    tr("Working-stress design of a slab"),
    inputs=(
        *(inputs.L, choice("supports", tr("how it is held"), *STATICS), strip.STRIP, strip.THICKNESS, strip.COVER),
        *(strip.MAIN_BAR, strip.CROSS_BAR, *strip.MATERIALS_AND_LOADS),
    ),
    results=(
        *(h_min, v.w, v.M, v.d, beam.d_req, As_req, v.As_min, strip.s_max, s, v.As),
        *(shear, v_allow, strip.As_dist, strip.s_dist),
    ),
    needs=(
        *(*PROVISIONS, "shear_allowed", "min_depth", "distribution_steel"),
        *("slab_spacing", "cross_bar_spacing", "crack_spacing", "clear_spacing"),
    ),
)
def working_stress_slab(sheet: Sheet) -> None:
    """A simply supported or cantilever slab under uniform service load, worked on a strip b wide.

    The cover is on the tension face. qD leaves out the slab's own weight.
    """
    moment, end_shear = STATICS[sheet.givens["supports"]]
    sheet.heading(tr("Thickness, load and moment"))
    strip.one_span(sheet)
    strip.place_bar(sheet, one_bar(sheet.givens["bar"]))
    sheet.work(*strip.LOADS, LOAD, moment, strip.DEPTH)
    working_stress.balanced(sheet)
    sheet.work(cracked.MOMENT_FACTOR, beam.DEPTH)
    if sheet[beam.d_req] > sheet[v.d] * (1 + SAME):
        sheet.refuse(tr("M = {M} would overstress the concrete: it needs d = {d_req}, and has {d}. Increase h."))
    main = _main_bars(sheet)
    sheet.heading(tr("Shear"))
    sheet.work(end_shear, SHEAR_STRESS)
    sheet.calc(sheet.code.provisions["shear_allowed"][0], sheet.code.cite("shear_allowed"))
    sheet.check(Check(tr("Shear"), Compare(shear, "≤", v_allow), tr("Thicken the slab.")), "shear_allowed")
    strip.draw_span(sheet, main, strip.cross_bars(sheet))


def _main_bars(sheet: Sheet) -> Bars:
    sheet.heading(tr("Main bars"))
    sheet.calc(beam.AREA.using({v.As: As_req}))
    sheet.apply("distribution_steel")
    sheet.calc(strip.LEAST, sheet.code.cite("slab_steel"))
    sheet.calc(strip.SPACING)
    strip.spacing_limits(sheet)
    bars = strip.main_bars(sheet)
    strip.provided(sheet, bars)
    return bars
