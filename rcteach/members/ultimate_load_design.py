"""Steel for a slab or beam by the ultimate-load method."""

from rcteach.calc import Compare, Formula, Sheet, as_written
from rcteach.codes.ultimate_load import A_max, K
from rcteach.language import tr
from rcteach.mechanics import flexure
from rcteach.mechanics import symbols as v
from rcteach.mechanics.ultimate_flanges import A0, A_T, FULL_FLANGE, OVERHANG_STEEL, OVERHANGS, p1
from rcteach.mechanics.ultimate_load import PERCENTAGE, A, p
from rcteach.members import calculator
from rcteach.members.common import inputs, ultimate_load

A2 = A.sub("2", tr("coefficient left for the web"))
p2 = p.sub("2", tr("steel for the web"))

with as_written():
    COEFFICIENT = Formula(A, K * v.M / (v.b * v.d**2))
    WEB_SHARE = Formula(A2, A - A0)
    BOTH_PARTS = Formula(p, p1 + p2)
    THIRD_KIND = OVERHANG_STEEL, WEB_SHARE, PERCENTAGE.using({p: p2, A: A2}), BOTH_PARTS


@calculator(
    tr("Ultimate-load design of a beam"),
    inputs=(inputs.moment(v.M), ultimate_load.SAFETY, *ultimate_load.SECTION),
    results=(v.As, A, p, A_T, A0, p1, p2),
    needs=ultimate_load.PROVISIONS,
)
def ultimate_load_design(sheet: Sheet) -> None:
    """The tension steel for which a rectangle or a T breaks at K times the service moment M. A flange needs h.

    The code's table of least steel is not known to us, and is not applied.
    """
    flanged = ultimate_load.begin(sheet)
    sheet.heading(tr("Steel"))
    steel(sheet, flanged)
    ultimate_load.draw(sheet, flanged)


def steel(sheet: Sheet, flanged: bool) -> None:
    """From M to the tension steel, where `flanged` says whether a flange counts."""
    sheet.calc(COEFFICIENT)
    if flanged:
        sheet.calc(FULL_FLANGE)
    if flanged and not sheet.decide(
        Compare(A, "≤", A_T),
        tr("the block stays in the flange. This is the second kind: a rectangle as wide as the flange."),
        tr("the block enters the web. This is the third kind: the overhangs take their share first."),
    ):
        sheet.calc(OVERHANGS)
        _within(sheet, web=True)
        sheet.work(*THIRD_KIND, flexure.STEEL_AREA.using({v.rho: p}))
    else:
        width = v.bf if flanged else v.b
        if flanged:
            sheet.calc(COEFFICIENT.using({v.b: v.bf}, tr("Moment coefficient, on the flange's width")))
        _within(sheet, web=False)
        sheet.work(PERCENTAGE, flexure.STEEL_AREA.using({v.rho: p, v.b: width}))


def _within(sheet: Sheet, web: bool) -> None:
    ultimate_load.greatest_coefficient(sheet, web)
    if sheet[A] > sheet[A_max] * (1 + 1e-9):
        sheet.refuse(tr("M = {M} gives A = {A}, above the {A_max} allowed with tension steel alone. Enlarge b or d."))
