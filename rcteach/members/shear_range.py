"""The least and the greatest shear strength that stirrups of one size can give a beam."""

from sympy import Min

from rcteach.calc import Compare, Formula, Sheet, as_written
from rcteach.codes.shear import PROVISIONS, Vc, Vs, Vs_half, Vs_max, s, s_max
from rcteach.language import tr
from rcteach.members import calculator
from rcteach.members.common import inputs, shear
from rcteach.members.common.figures import Gauge, labelled

Vs_min = Vs.sub("min", tr("shear carried by the minimum stirrups"))
phiVn_min = shear.phiVn.sub("min", tr("with the minimum stirrups"))
phiVn_max = shear.phiVn.sub("max", tr("with the most that may be counted"))
s_wide = s.sub("1", tr("widest spacing that meets both rules"))
s_close = s.sub("2", tr("spacing that gives the greatest strength"))
s_halved = s.sub("lim", tr("widest spacing allowed at so great a shear"))
CLOSE = shear.SPACING_FOR.using({s: s_close, Vs: Vs_max})

with as_written():
    CLOSE_WITHIN_LIMIT = Formula(s_close, Min(CLOSE.expression, s_halved))


@calculator(
    tr("Range of a beam's shear strength"),
    inputs=(inputs.bw, inputs.d, inputs.fc, shear.STIRRUP_STEEL, shear.LEGS, *shear.EXTRAS),
    results=(phiVn_min, phiVn_max, shear.phiVc, Vc, Vs_min, Vs_max, shear.s_least, s_max, s_wide, s_close),
    needs=PROVISIONS,
)
def shear_range(sheet: Sheet) -> None:
    """φVn with stirrups of area Av at their widest allowed spacing, and at the closest that adds any strength.

    Most codes halve the widest spacing where the stirrups carry a great shear. Both results keep to that rule.
    """
    shear.begin(sheet)
    shear.concrete(sheet, enough_stirrups=True)
    sheet.calc(shear.CONCRETE_ALONE)
    sheet.heading(tr("With the minimum stirrups"))
    sheet.apply("min_stirrups")
    sheet.calc(shear.SPACING_AT_MINIMUM)
    sheet.put(shear.Vs_req, 0.0)
    sheet.note(tr("The beam needs none of their strength, so the wider limit on spacing applies."))
    shear.widest_spacing(sheet)
    sheet.work(shear.WIDEST.using({s: s_wide}), shear.STIRRUPS.using({Vs: Vs_min, s: s_wide}))
    halves = Vs_half in sheet
    in_full = not halves or sheet.decide(
        Compare(Vs_min, "≤", Vs_half),
        tr("the stirrups are close enough to count in full."),
        tr("at this spacing, count on them for no more than V_s,lim."),
    )
    sheet.calc(shear.TOTAL.using({shear.phiVn: phiVn_min, Vs: Vs_min if in_full else Vs_half}, tr("Design strength")))
    sheet.heading(tr("With the most stirrups"))
    sheet.apply("max_stirrup_shear")
    if sheet[Vs_min] > sheet[Vs_max]:
        sheet.refuse(tr("Av = {Av} gives more than may be counted even at the widest spacing. Use smaller stirrups."))
    sheet.calc(shear.TOTAL.using({shear.phiVn: phiVn_max, Vs: Vs_max}, tr("Design strength")))
    if halves:
        with sheet.written({Vs: Vs_max, s_max: s_halved}):
            sheet.apply("stirrup_spacing")
    sheet.calc(CLOSE_WITHIN_LIMIT if halves else CLOSE)
    allowed = sheet[phiVn_min], sheet[phiVn_max]
    sheet.figure = Gauge(
        labelled(sheet, shear.phiVc)[0], labelled(sheet, phiVn_min, phiVn_max), allowed, tr("with stirrups")
    )
