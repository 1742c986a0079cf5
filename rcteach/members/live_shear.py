"""The greatest live-load shear that a given beam may carry."""

from functools import cache

from sympy import Max, Min

from rcteach.calc import Check, Compare, Formula, Sheet, as_written
from rcteach.codes.shear import PROVISIONS, V_free, Vc, Vs, Vs_half, Vs_max, Vu
from rcteach.language import tr
from rcteach.mechanics import symbols as v
from rcteach.members import calculator
from rcteach.members.common import inputs, shear
from rcteach.members.common.loads import combine
from rcteach.members.factored_shear import DEAD_SHEAR, VD, VL

Vu_max = Vu.sub("max", tr("greatest factored shear allowed"))
VL_n = VL.sub("n", tr("live shear by strength alone"))
VL_max = VL.sub("max", tr("greatest live shear allowed"))
DEAD_ALONE = Check(
    tr("Dead load alone"), Compare(Vu, "≤", Vu_max), tr("No live load is allowed. Add stirrups."), quiet=True
)

with as_written():
    STRENGTH = Formula(shear.phiVn, v.phi * (Vc + Min(Vs, Vs_max)))
    COUNTED = Formula(shear.Vs_req, Vs_half, tr("Most that the stirrups may be asked to carry"))
    IN_FULL, IN_PART = Formula(Vu_max, shear.phiVn), Formula(Vu_max, v.phi * (Vc + shear.Vs_req))
    NONE_LEFT = Formula(VL_max, 0)
    WITHOUT = Formula(Vu_max, Min(V_free, v.phi * Vc))


@cache
def _left_over(dead: float, live: float) -> Formula:
    with as_written():
        return Formula(VL_max, Max(0, (Vu_max - dead * VD) / live))


@calculator(
    tr("Greatest live shear"),
    inputs=(
        *(inputs.bw, inputs.d, inputs.fc, shear.STIRRUP_STEEL, shear.LEGS, shear.SPACING, DEAD_SHEAR),
        *(shear.EXTRAS[0], inputs.optional(inputs.h)),
    ),
    results=(VL_max, VL_n, Vu_max, shear.phiVn, Vc, Vs, Vs_half),
    needs=(*PROVISIONS, "combinations"),
)
def live_shear(sheet: Sheet) -> None:
    """The service live shear that may join VD: by strength alone, and within the code's rules for the stirrups.

    The newer codes need As where there are fewer stirrups than the minimum. Their limit on the distance between a
    stirrup's legs is not checked.
    """
    rule = next(each for each in sheet.code.provisions["combinations"] if each.factors.keys() == {"D", "L"})
    left_over = _left_over(rule.factors["D"], rule.factors["L"])
    citation = sheet.code.cite("combinations")
    shear.begin(sheet)
    sheet.apply("min_stirrups")
    enough = shear.enough_stirrups(sheet)
    shear.concrete(sheet, enough)
    sheet.heading(tr("By strength alone"))
    sheet.calc(shear.STIRRUPS)
    sheet.apply("max_stirrup_shear")
    sheet.calc(STRENGTH)
    sheet.calc(left_over.using({VL_max: VL_n, Vu_max: shear.phiVn}), citation)

    sheet.heading(tr("Within the rules for stirrups"))
    allowed = _usable(sheet)
    if not (sheet.check(shear.SPACED, "stirrup_spacing") and enough):
        sheet.note(tr("These stirrups break a rule, so allow only the shear that needs none."))
        sheet.apply("stirrups_needed")
        allowed = WITHOUT
    sheet.calc(allowed)
    sheet.calc(left_over, citation)
    dead = sheet.scratch()
    combine(dead, Vu, {"D": VD})
    sheet.put(Vu, dead[Vu])
    if not sheet.check(DEAD_ALONE, "combinations"):
        sheet.calc(NONE_LEFT)
    shear.draw(sheet)


def _usable(sheet: Sheet) -> Formula:
    """Stirrups that are too far apart for all their strength may still carry the shear that their spacing allows."""
    sheet.apply("stirrup_spacing")
    if Vs_half in sheet and sheet[Vs] > sheet[Vs_half]:
        close = tr("the stirrups are close enough to count in full.")
        if not sheet.decide(
            shear.SPACED.compare, close, tr("at this spacing, count on them for no more than V_s,lim.")
        ):
            sheet.calc(COUNTED)
            shear.widest_spacing(sheet)
            return IN_PART
    return IN_FULL
