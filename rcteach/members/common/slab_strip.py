"""The working for a strip of solid one-way slab."""

from dataclasses import replace

from sympy import Max, Min

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Value, Var, as_written
from rcteach.calc.formula import SAME
from rcteach.calc.units import LENGTH, UNIT_WEIGHT
from rcteach.codes import flexure as flexure_code
from rcteach.codes.bars import Bar, Bars, BarSize, Group, one_bar
from rcteach.codes.detailing import cc, divisor, h_min, rho_st, s_crack
from rcteach.codes.floors import SLAB_DIVISORS, s_cross, s_main
from rcteach.codes.shear import Vu
from rcteach.language import tr
from rcteach.mechanics import flexure
from rcteach.mechanics import symbols as v
from rcteach.mechanics.flexure import As_req
from rcteach.mechanics.floors import BAR_SPACING, STRIP_STEEL, Ab, s
from rcteach.members.common import bending, floors, inputs, shear
from rcteach.members.common.coefficients import wD, wL
from rcteach.members.common.figures import labelled
from rcteach.members.common.floors import Run, SlabFigure, qD, qL, wc

PROVISIONS = (
    *flexure_code.PROVISIONS,
    *("phi_ductile", "combinations", "min_depth", "distribution_steel", "slab_spacing", "cross_bar_spacing"),
    *("crack_spacing", "clear_spacing", "phi_shear", "concrete_shear", "slab_strain"),
)
# Spacings are rounded down to a half inch or a centimetre, by the units of the code.
STEPS = {"us": 12.7, "mks": 10.0, "si": 10.0}
# Lighter concrete than this, in N/mm³, needs a thicker slab and carries less shear. It is about 134 lb/ft³.
LIGHTEST = 21e-6

cover = v.cover.written("c_c", tr("clear cover to the main bars"))
bar = Var("bar", LENGTH, tr("size of the main bars"), "d_b")
cross_bar = Var("cross_bar", LENGTH, tr("size of the cross bars"), "d_b,dist")
As_dist = v.As.sub("dist", tr("shrinkage and temperature steel"))
s_req = s.sub("req", tr("spacing that gives this area"))
s_max = s.sub("max", tr("widest spacing allowed"))
s_dist = s.sub("dist", tr("spacing of the cross bars"))
s_cracks = s_crack.written("s_cr")
gap = Var("gap", LENGTH, tr("clear distance between bars"), "s_c")

STRIP = Input(v.b.written("b", tr("width of the strip")), "100 mm", "5 m")
THICKNESS = Input(v.h.written("h", tr("thickness")), "40 mm", "2 m")
COVER = Input(cover, "5 mm", "300 mm")
MAIN_BAR, CROSS_BAR = (BarSize(size, "3 mm", "60 mm") for size in (bar, cross_bar))
MATERIALS_AND_LOADS = (inputs.fc, inputs.fy, *floors.LOADS)

THICK_ENOUGH = Check(tr("Thickness"), Compare(v.h, "≥", h_min), tr("Thicken the slab, or compute its deflection."))
LEAST_STEEL = Check(tr("Minimum steel"), Compare(v.As, "≥", v.As_min), tr("Space the bars more closely."))
CLOSE_ENOUGH = Check(tr("Bar spacing"), Compare(s, "≤", s_max), tr("Use smaller bars, more closely spaced."))
ROOM = Check(tr("Room between bars"), Compare(gap, "≥", v.clear_min), tr("Use larger bars, further apart."), quiet=True)
STRONG_ENOUGH = Check(tr("Strength"), Compare(v.phiMn, "≥", v.Mu), tr("The slab is too weak. Add steel or depth."))
TOO_MUCH_STEEL = tr("The slab would give too little warning. Thicken it, or space the bars more widely.")
NO_STIRRUPS = Check(tr("Shear"), Compare(shear.phiVc, "≥", Vu), tr("Thicken the slab."))

with as_written():
    LOADS = Formula(wD, wc * v.h * v.b + qD * v.b), Formula(wL, qL * v.b)
    DEPTH = Formula(v.d, v.h - cover - v.db / 2)
    LEAST = Formula(v.As_min, rho_st * v.b * v.h)
    WIDEST = Formula(s_max, Min(s_main, s_cracks))
    SPACING = BAR_SPACING.using({s: s_req, v.As: Max(As_req, v.As_min)})
    GAP = Formula(gap, s - v.db)


def thickness(sheet: Sheet, supports: str) -> None:
    """The least thickness for the span L."""
    if sheet[wc] < LIGHTEST * (1 - SAME):
        sheet.refuse(
            tr(
                "wc = {wc} is lightweight concrete, for which these rules on thickness and shear are "
                "unsafe. Use normal-weight concrete, of at least {least}."
            ),
            least=Value(LIGHTEST, UNIT_WEIGHT),
        )
    sheet.put(divisor, SLAB_DIVISORS[supports])
    for formula in sheet.code.provisions["min_depth"]:
        sheet.calc(formula, sheet.code.cite("slab_thickness"))


def one_span(sheet: Sheet) -> None:
    """Check the thickness of a simple span or a cantilever."""
    supports = sheet.givens["supports"]
    if sheet[v.L] <= (2 if supports == "cantilever" else 4) * sheet[v.h]:
        sheet.refuse(tr("L = {L} is so short beside h = {h} that this is a deep member. Increase L, or reduce h."))
    thickness(sheet, supports)
    sheet.check(THICK_ENOUGH, "slab_thickness")


def place_bar(sheet: Sheet, size: Bar) -> None:
    """Put the main bar on the sheet, if it fits."""
    if sheet[cover] + size.diameter + sheet[cross_bar] >= sheet[v.h]:
        sheet.refuse(tr("The bars do not fit in h = {h} with cover = {cover}. Thicken the slab, or reduce the cover."))
    for var, number in ((v.db, size.diameter), (Ab, size.area), (cc, sheet[cover]), (v.dagg, 0.0)):
        sheet.put(var, number)


def prepare(sheet: Sheet, size: Bar) -> None:
    """The depth, the materials, and the limits that hold at every section."""
    place_bar(sheet, size)
    sheet.same(v.dt, v.d)
    sheet.same(v.eps_s, v.eps_t)
    bending.write_materials(sheet)
    sheet.heading(tr("Depth, and limits on the bars"))
    sheet.calc(DEPTH)
    sheet.put(v.dt, sheet[v.d])
    sheet.apply("distribution_steel")
    sheet.calc(LEAST, sheet.code.cite("slab_steel"))
    spacing_limits(sheet)


def spacing_limits(sheet: Sheet) -> None:
    """The main bars' widest spacing and, with no working, the least gap between them."""
    sheet.notation[s_crack] = s_cracks
    sheet.apply("slab_spacing", "crack_spacing")
    if sheet.calc(WIDEST) <= sheet[v.db]:
        sheet.refuse(tr("With cover = {cover} and fy = {fy}, no spacing controls the cracks. Reduce either."))
    unseen = sheet.scratch()
    unseen.apply("clear_spacing")
    sheet.put(v.clear_min, unseen[v.clear_min])


def _rounded(sheet: Sheet, size: Bar, widest: float, name: Var) -> Bars:
    step = STEPS[sheet.code.units]
    spacing = step * int(widest / step * (1 + SAME / 10))
    if spacing - size.diameter < max(sheet[v.clear_min], size.diameter) * (1 - SAME):
        sheet.refuse(
            tr(
                "Bars of size {size} would be only {apart} apart, too close to place the concrete. "
                "Change {name}, or h.",
                size=f"{{{name.name}}}",
                name=name.name,
            ),
            apart=Value(widest, LENGTH),
        )
    return Bars((Group(sheet[v.b] / spacing, size),), spacing)


def main_bars(sheet: Sheet) -> Bars:
    """From s_req and s_max."""
    bars = _rounded(sheet, one_bar(sheet.givens["bar"]), min(sheet[s_req], sheet[s_max]), bar)
    sheet.note(tr("Take the lesser of s_req and s_max, and round it down: {bars}."), bars=bars)
    return bars


def provided(sheet: Sheet, bars: Bars) -> None:
    """The steel that these bars put in the strip."""
    sheet.put(s, bars.spacing)
    sheet.calc(STRIP_STEEL)
    sheet.put(v.As, bars)


def choose(sheet: Sheet) -> Bars:
    """The main bars for Mu, at the full φ."""
    too_thin = tr("h = {h} is too thin for a moment of {Mu} on this strip: it needs too much steel. Increase h.")
    sheet.apply("phi_ductile")
    sheet.work(flexure.RESISTANCE_FOR_MOMENT, flexure.STRENGTH_RATIO)
    if 2 * sheet[v.m] * sheet[v.Rn] >= sheet[v.fy]:
        sheet.refuse(too_thin)
    sheet.work(flexure.REQUIRED_RATIO, flexure.STEEL_AREA.using({v.As: As_req}), SPACING)
    limit = sheet.scratch()
    limit.put(v.As, 0.0)
    bending.most_steel(limit, "design_strain")
    if sheet[As_req] > limit[v.As_max]:
        sheet.refuse(too_thin)
    bars = main_bars(sheet)
    if bars.number > limit[v.As_max]:
        sheet.refuse(tr("{bars} is too much steel for h = {h}. Increase h, or use a smaller bar."), bars=bars)
    return bars


def verify(sheet: Sheet, bars: Bars) -> None:
    """The strength of the strip with these bars, and the checks on them."""
    provided(sheet, bars)
    if bending.overfull(sheet):
        sheet.refuse(tr("{As} is over half of the slab's area. Space the bars more widely, or increase h."))
    bending.strength(sheet)
    sheet.heading(tr("Checks on the main bars"))
    sheet.check(STRONG_ENOUGH, "slab_strength")
    sheet.check(LEAST_STEEL, "slab_steel")
    bending.most_steel(sheet, "slab_strain")
    for check in sheet.code.provisions["max_steel"]:
        sheet.check(replace(check, advice=TOO_MUCH_STEEL), "slab_strain")
    sheet.check(CLOSE_ENOUGH, "slab_spacing")
    sheet.calc(GAP)
    sheet.check(ROOM, "clear_spacing")


def check_shear(sheet: Sheet) -> None:
    """Vu against the concrete alone, with the tension steel As."""
    floors.plain_shear(sheet)
    sheet.calc(shear.CONCRETE_ALONE)
    sheet.check(NO_STIRRUPS, "slab_shear")


def cross_bars(sheet: Sheet) -> Bars:
    sheet.heading(tr("Shrinkage and temperature steel, at right angles to the main bars"))
    size = one_bar(sheet.givens["cross_bar"])
    sheet.put(Ab, size.area)
    sheet.calc(LEAST.using({v.As_min: As_dist}), sheet.code.cite("distribution_steel"))
    needed = sheet.calc(BAR_SPACING.using({s: s_dist, v.As: As_dist}, tr("Spacing that gives this area")))
    sheet.apply("cross_bar_spacing")
    bars = _rounded(sheet, size, min(needed, sheet[s_cross]), cross_bar)
    sheet.put(s_dist, bars.spacing)
    sheet.note(tr("Take the lesser, and round it down: {bars}."), bars=bars)
    return bars


def draw_span(sheet: Sheet, main: Bars, cross: Bars) -> None:
    """One simple span, or a cantilever."""
    L, h, cantilever = sheet[v.L], sheet[v.h], sheet.givens["supports"] == "cantilever"
    faces = ((0, 2 * h),) if cantilever else ((0, h), (L, L + h))
    span = (2 * h, 2 * h + L) if cantilever else (h / 2, L + h / 2)
    length = span[1] if cantilever else L + h
    run = Run(main, cantilever, h / 5, length - h / 5)
    depth, effective = labelled(sheet, v.h, v.d)
    sheet.figure = SlabFigure(length, faces, (cantilever,) * len(faces), (span,), depth, effective, (run,), cross)
