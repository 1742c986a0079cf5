"""The working for one-way shear."""

from dataclasses import replace

from sympy import Max, Min

from rcteach.calc import Check, Compare, Formula, Input, Sheet, Var, as_written
from rcteach.calc.inputs import Word, choice
from rcteach.calc.units import FORCE
from rcteach.codes.bars import Steel
from rcteach.codes.shear import Av, Av_s_min, Nu, Vc, Vs, Vs_max, Vu, fyt, s, s_max
from rcteach.language import tr, tr_in
from rcteach.mechanics import shear
from rcteach.mechanics import symbols as v
from rcteach.members.common import inputs
from rcteach.members.common.figures import StirrupFigure, labelled

phiVc = Var("phiVc", FORCE, tr("design strength of the concrete alone"), "φV_c")
phiVn = Var("phiVn", FORCE, tr("design shear strength"), "φV_n")
Vs_req = Vs.sub("req", tr("shear that the stirrups must carry"))
Av_min = Av.sub("min", tr("least stirrup area at this spacing"))
s_req = s.sub("req", tr("spacing for strength"))
s_least = s.sub("a", tr("spacing at which these stirrups are just the minimum"))

LEGS = Steel(Av, "1 mm^2", "0.1 m^2")
STIRRUP_STEEL = Input(fyt, inputs.fy.low, inputs.fy.high, usual=inputs.fy.usual)
SPACING = Input(s, "10 mm", "5 m")
SHEAR = Input(Vu, "0", "1e6 kN")
# For the formulas of Vc that use them.
EXTRAS = (
    Steel(v.As, inputs.As.low, inputs.As.high, optional=True, across="bw"),
    Input(Nu, "-1e6 kN", "1e6 kN", optional=True),
    inputs.optional(inputs.h),
)
DETAILED = (
    choice(
        "Vc_rule",
        tr("formula for the concrete's share"),
        Word("simple", tr_in("formula", "simple")),
        "detailed",
        optional=True,
    ),
    inputs.optional(inputs.moment(v.Mu, "0")),
)
STIRRUPS = shear.STIRRUPS
SIZE = Check(tr("Section size"), Compare(Vs_req, "≤", Vs_max), tr("The web would crush first. Enlarge the section."))
SPACED = Check(
    tr("Stirrup spacing"),
    Compare(s, "≤", s_max),
    tr("A crack could pass between the stirrups. Space them more closely."),
)

with as_written():
    NEEDED = Formula(Vs_req, Max(0, Vu / v.phi - Vc))
    CONCRETE_ALONE = Formula(phiVc, v.phi * Vc)
    TOTAL = Formula(phiVn, v.phi * (Vc + Vs))
    LEAST_AREA = Formula(Av_min, Av_s_min * s)
    SPACING_AT_MINIMUM = Formula(s_least, Av / Av_s_min)
    SPACING_FOR = Formula(s, Av * fyt * v.d / Vs)
    CLOSEST = Formula(s, Min(s_req, s_least, s_max), tr("Spacing to use, at most"))
    WIDEST = Formula(s, Min(s_least, s_max), tr("Widest spacing that meets both rules"))


def begin(sheet: Sheet) -> None:
    inputs.in_order(sheet, v.d, v.h)
    if sheet.get(Nu):
        if not sheet.code.has("concrete_shear_axial"):
            sheet.refuse(
                tr("Shear with an axial load is not covered here under {title}. Leave Nu out.", title=sheet.code.title)
            )
        inputs.together(sheet, Nu, v.h)
        if sheet[Nu] > sheet[v.fc] * sheet[v.bw] * sheet[v.h]:
            sheet.refuse(tr("Nu = {Nu} alone would crush the section. Check its unit, or enlarge bw and h."))
    else:
        sheet.put(Nu, 0.0)
    if v.h not in sheet:
        sheet.same(v.h, v.d)  # Only a table of spacings uses it then, and the lesser depth is on the safe side.
    sheet.heading(tr("Materials"))
    if "fyt" in sheet.givens:
        sheet.limit(fyt, "stirrup_stress")
    sheet.apply(*filter(sheet.code.has, ["shear_materials"]), "phi_shear")


def concrete(sheet: Sheet, enough_stirrups: bool) -> None:
    """Vc, by the formula that the stirrups and the axial load call for."""
    plain = not enough_stirrups and sheet.code.has("plain_shear")
    sheet.heading(tr("The concrete's share, without the minimum stirrups") if plain else tr("The concrete's share"))
    strength = sheet[v.fc]
    sheet.limit(v.fc, "shear_concrete")
    rule = ("plain_shear" if plain else "concrete_shear") + ("_axial" if sheet[Nu] else "")
    if not plain and sheet.givens.get("Vc_rule") == "detailed":
        rule = _detailed_rule(sheet) or rule
    sheet.apply(rule)
    sheet.put(v.fc, strength)


def _detailed_rule(sheet: Sheet) -> str | None:
    if not sheet.code.has("detailed_shear"):
        sheet.refuse(tr("{title} has no detailed formula for Vc here. Leave Vc_rule out.", title=sheet.code.title))
    rule = "detailed_shear" + ("_axial" if sheet[Nu] > 0 else "_tension" if sheet[Nu] else "")
    if sheet.code.has(rule):
        return rule
    sheet.note(tr("This code has only one formula for a member in tension."))
    return None


def widest_spacing(sheet: Sheet, provision: str = "stirrup_spacing") -> None:
    """The limit goes by the shear required of the stirrups where that is known, and else by all that they give."""
    if Vs_req in sheet:
        sheet.notation[Vs] = Vs_req
    sheet.apply(provision)
    sheet.notation.pop(Vs, None)


def total(sheet: Sheet) -> None:
    """φVn for the stirrups on the sheet, with the checks on them."""
    if Vu in sheet and Vs_req not in sheet:
        sheet.calc(NEEDED)
    if Vs_max not in sheet:
        sheet.apply("max_stirrup_shear")
    sheet.check(SIZE if Vu in sheet else replace(SIZE, compare=Compare(Vs, "≤", Vs_max)), "max_stirrup_shear")
    sheet.calc(
        TOTAL
        if sheet[Vs] <= sheet[Vs_max]
        else TOTAL.using({Vs: Vs_max}, tr("Strength, counting no more than V_s,max"))
    )
    if s_max not in sheet:
        widest_spacing(sheet)
    sheet.check(SPACED, "stirrup_spacing")


def enough_stirrups(sheet: Sheet) -> bool:
    sheet.calc(LEAST_AREA)
    advice = tr("Use larger stirrups, or space them more closely.")
    return sheet.check(Check(tr("Minimum stirrups"), Compare(Av, "≥", Av_min), advice), "min_stirrups")


def check_strength(sheet: Sheet) -> None:
    if Vu in sheet:
        advice = tr("Add stirrups, or enlarge the section.")
        sheet.check(Check(tr("Strength"), Compare(phiVn, "≥", Vu), advice), "shear_strength")


def draw(sheet: Sheet) -> None:
    spacing = labelled(sheet, s)
    sheet.figure = StirrupFigure(labelled(sheet, v.d)[0], spacing[0] if spacing else None, labelled(sheet, Vc, Vs))
